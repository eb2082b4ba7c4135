package netsim.launch;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A program for MPJ Express. Other hosts must see its class path, the library and Java at the same paths. */
public record MpjProgram(List<Path> classPath, List<String> jvmOptions, String mainClass, List<String> arguments) {
    /** The library cannot start where the host's own name does not resolve, so there Java gets a hosts file. */
    private static final String RESOLVE_OWN_NAME = "getent hosts \"$(uname -n)\" >/dev/null 2>&1; "
            + "if [ $? = 2 ] && file=$(mktemp); then echo \"127.0.0.1 $(uname -n) localhost\" >\"$file\"; "
            + "exec 4<\"$file\"; rm \"$file\"; set -- -Djdk.net.hosts.file=/dev/fd/4 \"$@\"; fi; exec \"$0\" \"$@\"";

    public MpjProgram {
        classPath = List.copyOf(classPath);
        jvmOptions = List.copyOf(jvmOptions);
        arguments = List.copyOf(arguments);
    }

    /** A command up to, but without, the name of the main class. */
    List<String> java(MpjInstallation mpj, List<Path> fullClassPath) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<String> words = new ArrayList<>(List.of("env", "MPJ_HOME=" + mpj.home()));
        words.addAll(ChildJava.variables(System.getenv()));
        words.addAll(List.of("sh", "-c", RESOLVE_OWN_NAME, java.toString()));
        words.addAll(ChildJava.frugalOptions());
        words.addAll(jvmOptions);
        words.addAll(List.of("-cp", joined(fullClassPath)));
        return words;
    }

    public static String joined(List<Path> classPath) {
        return classPath.stream()
                .map(entry -> entry.toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
