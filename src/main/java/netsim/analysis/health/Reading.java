package netsim.analysis.health;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import netsim.analysis.validation.Validator;
import netsim.measurement.Sample;
import netsim.measurement.TableSource;
import netsim.workload.benchmark.BenchmarkSettings;

/**
 * One measure of one pair, beside what was expected of it.
 *
 * @param time picoseconds: one way for the latency, and for one byte for the bandwidth
 * @param excess the logarithm of that time over the expected one
 */
public record Reading(NodePair pair, Measure measure, double time, double excess, TableSource source) {
    /** The median of so many sizes is proof against one disturbed row. */
    private static final int ROWS = 3;

    /** How many times as long as expected it took. */
    public double slowdown() {
        return Math.exp(excess);
    }

    public double expectedTime() {
        return time / slowdown();
    }

    Reading less(double usualExcess) {
        return new Reading(pair, measure, time, excess - usualExcess, source);
    }

    /** One for each pair and measure: the median of a benchmark's repeats, and the worst of the benchmarks. */
    static List<Reading> allOf(List<PairRun> runs, Baseline baseline) {
        Map<List<Object>, List<Reading>> repeats = new LinkedHashMap<>();
        for (PairRun run : runs) {
            for (Measure measure : Measure.values()) {
                of(run, measure, baseline)
                        .ifPresent(reading -> repeats.computeIfAbsent(
                                        List.of(run.pair(), measure, run.loop()), unused -> new ArrayList<>())
                                .add(reading));
            }
        }
        Map<List<Object>, Reading> worst = new LinkedHashMap<>();
        for (List<Reading> some : repeats.values()) {
            Reading usual = median(some);
            worst.merge(
                    List.of(usual.pair, usual.measure), usual, (one, other) -> other.excess > one.excess ? other : one);
        }
        return List.copyOf(worst.values());
    }

    /** Of an even count the quicker, since a disturbance only ever slows a run. */
    static Reading median(List<Reading> some) {
        return some.stream()
                .sorted(Comparator.comparingDouble(Reading::excess))
                .toList()
                .get((some.size() - 1) / 2);
    }

    static List<Reading> only(Measure measure, List<Reading> readings) {
        return readings.stream().filter(reading -> reading.measure == measure).toList();
    }

    private static Optional<Reading> of(PairRun run, Measure measure, Baseline baseline) {
        List<Reading> rows = new ArrayList<>();
        for (Sample row : measure.rowsOf(run.table())) {
            if (rows.size() < ROWS) {
                baseline.time(run, row)
                        .ifPresent(expected -> rows.add(new Reading(
                                run.pair(),
                                measure,
                                row.time() / units(run, measure, row),
                                Math.log(row.time() / expected),
                                run.table().source())));
            }
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(median(rows));
    }

    /** The trips or the bytes in a row's time. */
    private static double units(PairRun run, Measure measure, Sample row) {
        if (measure == Measure.LATENCY) {
            return PairRun.pingPongTrips(run.table());
        }
        BenchmarkSettings settings = Validator.settings(run.table(), row);
        return settings.benchmark().bytesMoved(settings);
    }
}
