package netsim.dsm.pattern;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import netsim.dsm.program.DsmProgram;
import netsim.error.InputException;
import netsim.io.Suggestions;
import org.jspecify.annotations.Nullable;

/** The programs of the Wind Tunnel paper's Table 2, as patterns of loads and stores. The defaults are its sizes. */
public enum DsmPattern {
    FFT("a complex FFT", "points", 1 << 16, 1 << 24, 0),
    LU("a blocked LU factorisation", "rows", 512, 8192, 0),
    RADIX("a radix sort", "keys", 1 << 18, 1 << 24, 0),
    TOMCATV("a mesh generator", "rows", 512, 8192, 4),
    WATER("a simulation of water", "molecules", 4096, 1 << 21, 3);

    private static final String PREFIX = "dsm-";

    /** The paper's smallest machine. */
    public static final int USUAL_RANKS = 32;

    private static final int MOST_REPETITIONS = 1_000_000;

    private final String subject;
    private final String unit;
    private final int paperSize;
    private final int largestSize;

    /** Zero for a program that runs once. */
    private final int paperRepetitions;

    DsmPattern(String subject, String unit, int paperSize, int largestSize, int paperRepetitions) {
        this.subject = subject;
        this.unit = unit;
        this.paperSize = paperSize;
        this.largestSize = largestSize;
        this.paperRepetitions = paperRepetitions;
    }

    /** Whether a word is meant as one of these. As for benchmarks, case does not matter and _ is a hyphen. */
    public static boolean isMeant(String word) {
        return plain(word).startsWith(PREFIX);
    }

    public static Optional<DsmPattern> find(String word) {
        return Stream.of(values())
                .filter(pattern -> pattern.label().equals(plain(word)))
                .findFirst();
    }

    public static DsmPattern named(String word) {
        return find(word).orElseThrow(() -> Suggestions.unknown("benchmark", word, labels()));
    }

    public static List<String> labels() {
        return Stream.of(values()).map(DsmPattern::label).toList();
    }

    public String label() {
        return PREFIX + plain(name());
    }

    public String description() {
        return "Shared memory: the loads and stores of " + subject + ", with " + paperSize + " " + unit + ".";
    }

    /** A size or a number of repetitions that is null is the paper's. */
    public DsmProgram program(int ranks, @Nullable Long elements, @Nullable Long repetitions, long seed) {
        if (repetitions != null && paperRepetitions == 0) {
            throw new InputException("--repetitions: " + label() + " has no such setting; leave it out");
        }
        int repeats = repetitions == null ? paperRepetitions : inRange("--repetitions", repetitions, MOST_REPETITIONS);
        int size = elements == null ? paperSize : inRange("--elements", elements, largestSize);
        return switch (this) {
            case FFT -> {
                int side = (int) Math.sqrt(size);
                require(side > 1 && side * side == size && Integer.bitCount(side) == 1, size, "a power of 4");
                yield new FftPattern(label(), fitting(ranks, side, "rows of points"), side);
            }
            case LU -> {
                require(size % LuPattern.TILE == 0, size, "a multiple of " + LuPattern.TILE);
                int tiles = size / LuPattern.TILE;
                yield LuPattern.of(label(), fitting(ranks, tiles * tiles, "tiles"), tiles);
            }
            case RADIX -> new RadixPattern(label(), fitting(ranks, size, unit), size, seed);
            case TOMCATV -> {
                require(size >= 3, size, "3 or more");
                yield new TomcatvPattern(label(), fitting(ranks, size, unit), size, repeats);
            }
            case WATER -> {
                int side = (int) Math.round(Math.cbrt((double) size / WaterPattern.PER_CELL));
                int cells = side * side * side;
                require(side >= 3 && cells * WaterPattern.PER_CELL == size, size, "the cube of an even number from 6");
                yield new WaterPattern(label(), fitting(ranks, cells, "cells"), side, repeats);
            }
        };
    }

    public boolean repeats() {
        return paperRepetitions > 0;
    }

    /** About how long one core takes to simulate {@link #program}: its steps, at what each takes on 32 nodes. */
    public double expectedSeconds(@Nullable Long elements, @Nullable Long repetitions) {
        double size = elements == null ? paperSize : (double) elements;
        double repeats = repetitions == null ? paperRepetitions : (double) repetitions;
        return switch (this) {
            case FFT -> 5e-6 * size;
            case LU -> 15e-9 * size * size * size;
            case RADIX -> 5e-6 * size;
            case TOMCATV -> 1e-6 * size * size * repeats;
            case WATER -> 100e-6 * size * repeats;
        };
    }

    private void require(boolean suits, int size, String rule) {
        if (!suits) {
            throw new InputException("--elements: " + label() + " cannot have " + size + " " + unit + "; give " + rule
                    + ", such as " + paperSize);
        }
    }

    private int fitting(int ranks, int pieces, String what) {
        if (ranks > DsmProgram.MOST_RANKS) {
            throw new InputException(ranks + " nodes are past the limit of " + DsmProgram.MOST_RANKS
                    + " for shared memory; simulate fewer");
        }
        if (ranks > pieces) {
            throw new InputException(label() + " has " + pieces + " " + what + " to share among " + ranks
                    + " nodes; lower --nodes or raise --elements");
        }
        return ranks;
    }

    private static int inRange(String option, long value, int most) {
        if (value < 1 || value > most) {
            throw new InputException(option + ": " + value + " is out of range; give a value from 1 to " + most);
        }
        return (int) value;
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
