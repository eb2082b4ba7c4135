package netsim.workload.direct;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import netsim.error.InputException;
import netsim.platform.Platform;
import netsim.workload.direct.bytecode.Instrumenter;
import netsim.workload.direct.bytecode.TargetClock;
import org.jspecify.annotations.Nullable;

/** A program's class files, each read and instrumented once, however many ranks define it. */
final class ProgramClasses {
    /** The domain says which jar or folder the class came from, for programs that look for files beside it. */
    @SuppressWarnings("ArrayRecordComponent")
    record ClassFile(byte[] bytes, @Nullable ProtectionDomain domain) {}

    final boolean inRealTime;

    /** Why the threads run in real time, if netsim chose that. */
    final Optional<RealTimeUse> realTimeUse;

    private final UserProgram.Timing timing;
    private final ClassPath classPath;
    private final Instrumenter instrumenter;
    private final Map<String, ClassFile> prepared = new HashMap<>();

    /** Only finds files; it never defines a class. */
    private final URLClassLoader files;

    /** Checks the main class and then serves rank 0, so that a debugger meets no copy that never runs. */
    private final RankLoader firstLoader;

    ProgramClasses(UserProgram program, Platform platform) {
        timing = program.timing();
        classPath = new ClassPath(program.classPath(), program.main());
        files = new URLClassLoader(classPath.urls(), null);
        List<String> roots = new ArrayList<>(List.of(classPath.mainClass()));
        roots.addAll(program.arguments());
        realTimeUse = program.threadTime() == UserProgram.ThreadTime.AUTO
                ? RealTimeUse.find(roots, this::original)
                : Optional.empty();
        inRealTime = realTimeUse.isPresent() || program.threadTime() == UserProgram.ThreadTime.REAL;
        instrumenter = new Instrumenter(
                inRealTime ? JdkSubstitutes.IN_REAL_TIME : JdkSubstitutes.REPLACEMENTS,
                this::original,
                timing == UserProgram.Timing.TABLE ? platform : null);
        firstLoader = new RankLoader(this);
        try {
            checkMainClass();
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    RankLoader loaderFor(int rank) {
        return rank == 0 ? firstLoader : new RankLoader(this);
    }

    UserProgram.Timing timing() {
        return timing;
    }

    URLClassLoader files() {
        return files;
    }

    synchronized List<String> warnings() {
        return instrumenter.warnings().stream().sorted().toList();
    }

    Method mainMethod(RankLoader loader) throws ClassNotFoundException, NoSuchMethodException {
        Method main = Class.forName(classPath.mainClass(), false, loader).getMethod("main", String[].class);
        if (!Modifier.isStatic(main.getModifiers())) {
            throw new NoSuchMethodException("main");
        }
        main.setAccessible(true);
        return main;
    }

    synchronized ClassFile find(String name) throws ClassNotFoundException {
        ClassFile file = prepared.get(name);
        if (file == null) {
            try {
                file = prepare(name);
            } catch (IOException e) {
                throw new ClassNotFoundException(name + " (" + e.getMessage() + ")", e);
            }
            prepared.put(name, file);
        }
        return file;
    }

    void close() {
        try {
            files.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<byte[]> original(String internalName) {
        try (InputStream in = files.getResourceAsStream(internalName + ".class")) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException reportedOnLoading) {
            return Optional.empty();
        }
    }

    private ClassFile prepare(String name) throws IOException, ClassNotFoundException {
        if (name.equals(TargetClock.class.getName())) {
            try (InputStream in = Objects.requireNonNull(TargetClock.class.getResourceAsStream("TargetClock.class"))) {
                return new ClassFile(in.readAllBytes(), null);
            }
        }
        String path = name.replace('.', '/') + ".class";
        URL url = files.findResource(path);
        if (url == null) {
            throw new ClassNotFoundException(name);
        }
        URLConnection connection = url.openConnection();
        // The JDK's cache would keep a jar open, and serve its old contents to a later run in this process.
        connection.setUseCaches(false);
        URL origin = connection instanceof JarURLConnection jar
                ? jar.getJarFileURL()
                : new URL(url, "./" + "../".repeat(path.split("/", -1).length - 1));
        try (InputStream in = connection.getInputStream()) {
            return new ClassFile(
                    instrumenter.instrument(name, in.readAllBytes()),
                    new ProtectionDomain(new CodeSource(origin, (CodeSigner[]) null), null));
        }
    }

    private void checkMainClass() {
        String name = classPath.mainClass();
        try {
            mainMethod(firstLoader);
        } catch (ClassNotFoundException e) {
            throw classPath.mainClassNotFound();
        } catch (NoSuchMethodException e) {
            throw new InputException(
                    name + " has no method \"public static void main(String[])\"; name the class that has", e);
        } catch (UnsupportedClassVersionError e) {
            int release = Runtime.version().feature();
            throw new InputException(
                    name + " was compiled for a later Java than this one; compile it with --release " + release, e);
        } catch (LinkageError | SecurityException e) {
            throw new InputException(
                    "cannot load " + name + ": " + e + "; check that -cp has the root of its package and all that it"
                            + " needs",
                    e);
        }
    }
}
