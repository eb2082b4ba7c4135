package netsim.launch;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a JVM that netsim starts needs in order to run where this one does: on a login node, or through ssh. */
public final class ChildJava {
    private ChildJava() {}

    /** Those of this JVM's options that keep its reservations within a limit on the address space. */
    public static List<String> frugalOptions() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("-XX:(CompressedClassSpaceSize|ReservedCodeCacheSize)=.*"))
                .toList();
    }

    /**
     * As {@code NAME=VALUE}, what a remote shell would not pass on: the locale, by which Java reads file names, and the
     * cap on malloc's reservations.
     */
    static List<String> variables(Map<String, String> environment) {
        Stream<String> locale = Stream.of("LC_ALL", "LC_CTYPE", "LANG")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .limit(1)
                .map(value -> "LC_ALL=" + value);
        Stream<String> arenas =
                Stream.ofNullable(environment.get("MALLOC_ARENA_MAX")).map(value -> "MALLOC_ARENA_MAX=" + value);
        return Stream.concat(locale, arenas).toList();
    }
}
