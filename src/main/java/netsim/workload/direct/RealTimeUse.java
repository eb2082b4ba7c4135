package netsim.workload.direct;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;

/** A class of the program that names a part of the JDK which works only if threads run in real time. */
record RealTimeUse(String user, String used) {
    private static final Pattern STARTS_OWN_THREADS = Pattern.compile("java/util/concurrent/(ForkJoin(Pool|Task)"
            + "|Recursive(Task|Action)|CountedCompleter|SubmissionPublisher|Executors\\.newWorkStealingPool)"
            + "|java/nio/channels/Asynchronous\\w+Channel|com/sun/net/httpserver/Https?Server");

    private static final Pattern WAITS_ON_HOST = Pattern.compile(
            "java/util/concurrent/(Exchanger|locks/(StampedLock|AbstractQueued(Long)?Synchronizer))|java/io/Piped\\w+"
                    + "|javax?/net/[\\w/]*Socket|java/nio/channels/(\\w*SocketChannel|DatagramChannel|Selector|Pipe)");

    private static final Pattern MAKES_THREADS = Pattern.compile("java/lang/Thread\\.<init>|java/util/Timer"
            + "|java/util/concurrent/(Executors|\\w*ThreadPoolExecutor|CompletableFuture)");

    private static final Pattern CLASS_NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$/]{0,250}");

    /** Tags of the constant pool. */
    private static final int CLASS = 7;

    private static final int STRING = 8;
    private static final int METHOD = 10;

    /**
     * Searches all classes that the roots lead to. Strings count too, since reflection finds classes by them.
     *
     * @param roots words that may be names of classes
     * @param classFiles the program's, by internal name
     */
    static Optional<RealTimeUse> find(List<String> roots, Function<String, Optional<byte[]>> classFiles) {
        ArrayDeque<String> unread = new ArrayDeque<>();
        roots.forEach(root -> unread.add(root.replace('.', '/')));
        Set<String> seen = new HashSet<>(unread);
        Optional<RealTimeUse> wait = Optional.empty();
        boolean makesThreads = false;
        while (!unread.isEmpty() && !(makesThreads && wait.isPresent())) {
            String type = unread.remove();
            for (String name : mayBeProgramClass(type) ? namesIn(type, classFiles) : List.<String>of()) {
                if (!seen.add(name)) {
                    continue;
                }
                if (STARTS_OWN_THREADS.matcher(name).matches()) {
                    return of(type, name);
                }
                if (wait.isEmpty() && WAITS_ON_HOST.matcher(name).matches()) {
                    wait = of(type, name);
                }
                makesThreads |= MAKES_THREADS.matcher(name).matches();
                unread.add(name);
            }
        }
        return makesThreads ? wait : Optional.empty();
    }

    String warning() {
        return user + " uses " + used + ", which cannot be put on simulated time, so all threads ran in real time and"
                + " took turns in MPI; times may be wrong and differ from run to run; if that code never runs,"
                + " use --thread-time simulated";
    }

    String warningOfSpeed() {
        return "--threads gains little, because " + user + " mentions " + used + "; no thread was started, so use"
                + " --thread-time simulated";
    }

    private static Optional<RealTimeUse> of(String user, String used) {
        return Optional.of(new RealTimeUse(user.replace('/', '.'), used.replace('/', '.')));
    }

    private static boolean mayBeProgramClass(String name) {
        return !name.startsWith("java/")
                && CLASS_NAME.matcher(name).matches()
                && !RankLoader.isMpjExpress(name.replace('/', '.'));
    }

    /** Classes and strings as {@code a/B}, and methods as {@code a/B.method}. */
    private static List<String> namesIn(String type, Function<String, Optional<byte[]>> classFiles) {
        try {
            return classFiles
                    .apply(type)
                    .map(bytes -> namesIn(new ClassReader(bytes)))
                    .orElse(List.of());
        } catch (RuntimeException reportedOnLoading) {
            return List.of();
        }
    }

    private static List<String> namesIn(ClassReader reader) {
        List<String> names = new ArrayList<>();
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            int tag = offset == 0 ? 0 : reader.readByte(offset - 1);
            if (tag == CLASS || tag == STRING) {
                names.add(reader.readUTF8(offset, buffer).replace('.', '/'));
            } else if (tag == METHOD) {
                int nameAndType = reader.getItem(reader.readUnsignedShort(offset + 2));
                names.add(reader.readClass(offset, buffer) + "." + reader.readUTF8(nameAndType, buffer));
            }
        }
        return names;
    }
}
