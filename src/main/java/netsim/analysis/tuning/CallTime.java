package netsim.analysis.tuning;

import java.util.List;
import netsim.simulation.BenchmarkResult;
import netsim.units.Times;

/**
 * A collective's time in a benchmark's loop, in picoseconds. OSU reports the first figure and IMB the second, and an
 * application waits for something between them.
 *
 * @param mean over the ranks
 * @param slowest of the rank that took longest
 * @param warnings of its simulation
 */
public record CallTime(double mean, double slowest, List<String> warnings) {
    /** How much longer either figure may become for a gain in the other. */
    private static final double TOLERANCE = 1.02;

    static CallTime of(BenchmarkResult result) {
        return new CallTime(
                figure(result, "mean_time_us"),
                figure(result, "max_time_us"),
                result.result().warnings());
    }

    /** What tuning makes shortest. */
    public double typical() {
        return Math.sqrt(mean * slowest);
    }

    boolean isNoWorseThan(CallTime other) {
        return mean <= TOLERANCE * other.mean && slowest <= TOLERANCE * other.slowest;
    }

    /** Whether both figures are shorter than the other's by more than this share. */
    boolean saves(double share, CallTime other) {
        return mean < (1 - share) * other.mean && slowest < (1 - share) * other.slowest;
    }

    private static double figure(BenchmarkResult result, String key) {
        return Times.MICROSECOND
                * result.figures().stream()
                        .filter(figure -> figure.key().equals(key))
                        .findFirst()
                        .orElseThrow()
                        .value();
    }
}
