package netsim.analysis.health;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import netsim.measurement.Measurement;
import netsim.measurement.Sample;
import netsim.units.Sizes;

/** The two things that a pair's table says of the way between its nodes. */
public enum Measure {
    /** It differs between healthy pairs, by the switches between them. */
    LATENCY(2, 0.4),
    /** A lone pair should get its links' full rate, so the usual value is among the best. */
    BANDWIDTH(1, 0.25);

    private static final long SHORT_MESSAGE = 64;
    private static final long LONG_MESSAGE = 16 * Sizes.KIB;

    /** How many times the user's tolerance applies, as a factor. */
    final int tolerances;

    /** The share of the pairs that are quicker than the usual one. */
    final double usualQuantile;

    Measure(int tolerances, double usualQuantile) {
        this.tolerances = tolerances;
        this.usualQuantile = usualQuantile;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The rows that show it, the most telling first. */
    List<Sample> rowsOf(Measurement table) {
        Comparator<Sample> bySize = Comparator.comparingLong(Sample::bytes);
        if (this == BANDWIDTH) {
            return table.samples().stream()
                    .filter(row -> row.bytes() >= LONG_MESSAGE)
                    .sorted(bySize.reversed())
                    .toList();
        }
        return PairRun.pingPongTrips(table) == 0
                ? List.of()
                : table.samples().stream()
                        .filter(row -> row.bytes() <= SHORT_MESSAGE)
                        .sorted(bySize)
                        .toList();
    }
}
