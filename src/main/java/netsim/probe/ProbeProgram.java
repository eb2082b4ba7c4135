package netsim.probe;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import netsim.io.Bundled;
import netsim.io.Suggestions;

/** The bundled probe programs. */
public enum ProbeProgram {
    NODE("calibration", 0),
    NOISE("calibration", 3),
    CACHE("calibration", 2),
    BCOPY("calibration", 1),
    REDUCE_LOCAL("calibration", 1),
    FLOP_RATE("calibration", 0.5),
    INSTRUCTIONS("calibration", 6),
    SEND("calibration", 3),
    RECV("calibration", 3),
    LATE_SEND("calibration", 3),
    DISTANCES("calibration", 8),
    EXCHANGE("microbenchmarks", 5),
    POINT_TO_POINT("microbenchmarks", 10),
    TWO_WAY("microbenchmarks", 4),
    MULTI_PAIR("microbenchmarks", 4),
    MANY_TO_ONE("microbenchmarks", 4),
    PAIRS("microbenchmarks", 10),
    COLLECTIVES("microbenchmarks", 12);

    private final String folder;
    private final double weight;

    ProbeProgram(String folder, double weight) {
        this.folder = folder;
        this.weight = weight;
    }

    public static ProbeProgram named(String name) {
        for (ProbeProgram program : values()) {
            if (program.label().equalsIgnoreCase(name.strip().replace('_', '-'))) {
                return program;
            }
        }
        throw Suggestions.unknown(
                "probe", name, Arrays.stream(values()).map(ProbeProgram::label).toList());
    }

    /** The benchmark's name, and the C program's. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The costs of Java's instructions have no twin in C, and Java cannot move a rank to another core. */
    public boolean existsFor(MpiFamily library) {
        return Bundled.exists(library == MpiFamily.MPJ ? javaSource() : cSource());
    }

    /** Whether the user's sizes apply to it. */
    boolean takesSizes() {
        return this != NODE && this != NOISE && this != CACHE && this != INSTRUCTIONS && this != PAIRS;
    }

    String mainClass() {
        return Arrays.stream(label().split("-", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }

    String javaSource() {
        return folder + "/java/" + mainClass() + ".java";
    }

    String cSource() {
        return folder + "/c/" + label() + ".c";
    }

    /** Its claim on the time budget, beside the others'. */
    double weight() {
        return weight;
    }
}
