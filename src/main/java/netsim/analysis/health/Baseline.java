package netsim.analysis.health;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import netsim.analysis.validation.Validator;
import netsim.error.InputException;
import netsim.measurement.Measurement;
import netsim.measurement.Measurements;
import netsim.measurement.Sample;
import netsim.platform.Platform;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.SimulationSettings;
import netsim.workload.benchmark.BenchmarkSettings;

/** What a pair's times are held against. */
public abstract class Baseline {
    /** Among fewer pairs there is no telling which is the odd one. */
    static final int FEWEST_PEERS = 3;

    private final String name;

    private Baseline(String name) {
        this.name = name;
    }

    /** As it follows "against". */
    public String name() {
        return name;
    }

    /** The time of a row on a healthy pair, if that is known. */
    abstract OptionalDouble time(PairRun run, Sample row);

    /** Whether it holds each pair's own time, and so allows for the switches between its nodes. */
    boolean knowsEachPair() {
        return false;
    }

    /** The nodes that it knows by name. */
    List<String> hosts() {
        return List.of();
    }

    static Baseline ofPeers(List<PairRun> runs) {
        UsualTimes usual = new UsualTimes(runs, PairRun::loop, FEWEST_PEERS, Measure.BANDWIDTH.usualQuantile);
        return new Baseline("the other pairs") {
            @Override
            OptionalDouble time(PairRun run, Sample row) {
                return usual.at(run, row.bytes());
            }
        };
    }

    public static Baseline of(Platform platform) {
        Map<List<Object>, Double> predicted = new HashMap<>();
        return new Baseline("the profile \"" + platform.name() + "\"") {
            @Override
            OptionalDouble time(PairRun run, Sample row) {
                Measurement table = run.table();
                BenchmarkSettings settings = Validator.settings(table, row);
                return OptionalDouble.of(predicted.computeIfAbsent(
                        List.of(table.benchmark(), settings),
                        unused -> BenchmarkRunner.predict(
                                        Validator.asMeasured(platform, table), settings, SimulationSettings.DEFAULT)
                                .time()));
            }
        };
    }

    /** Each pair's own earlier time, or else the usual one of that run. */
    public static Baseline ofEarlier(Measurements earlier) {
        List<PairRun> runs = PairRuns.of(earlier).runs();
        if (runs.isEmpty()) {
            throw new InputException("no table there times two nodes; name an earlier run of the same benchmarks");
        }
        UsualTimes own = new UsualTimes(runs, run -> List.of(run.loop(), run.pair()), 1, 0.5);
        UsualTimes usual = new UsualTimes(runs, PairRun::loop, 1, 0.5);
        return new Baseline("the earlier run") {
            @Override
            OptionalDouble time(PairRun run, Sample row) {
                OptionalDouble time = own.near(run, row.bytes());
                return time.isPresent() ? time : usual.near(run, row.bytes());
            }

            @Override
            boolean knowsEachPair() {
                return true;
            }

            @Override
            List<String> hosts() {
                return PairRun.hostsOf(runs);
            }
        };
    }

    /** By size, a quantile of the times of the runs that have the same key. */
    private static final class UsualTimes {
        /** The pairs probe chooses its own size, and from this one up a message's time is nearly proportional to it. */
        private static final long SCALES = 1 << 16;

        private final Function<PairRun, Object> key;
        private final Map<Object, NavigableMap<Long, Double>> times = new HashMap<>();

        UsualTimes(List<PairRun> runs, Function<PairRun, Object> key, int fewest, double quantile) {
            this.key = key;
            Map<Object, Map<Long, List<Double>>> all = new HashMap<>();
            for (PairRun run : runs) {
                Map<Long, List<Double>> bySize = all.computeIfAbsent(key.apply(run), unused -> new HashMap<>());
                for (Sample row : run.table().samples()) {
                    bySize.computeIfAbsent(row.bytes(), unused -> new ArrayList<>())
                            .add(row.time());
                }
            }
            all.forEach((alike, bySize) -> bySize.forEach((bytes, some) -> {
                if (some.size() >= fewest) {
                    times.computeIfAbsent(alike, unused -> new TreeMap<>())
                            .put(bytes, Ranked.of(some, Double::doubleValue).at(quantile));
                }
            }));
        }

        OptionalDouble at(PairRun run, long bytes) {
            Double time = curve(run).get(bytes);
            return time == null ? OptionalDouble.empty() : OptionalDouble.of(time);
        }

        OptionalDouble near(PairRun run, long bytes) {
            NavigableMap<Long, Double> curve = curve(run);
            if (curve.size() == 1 && Math.min(bytes, curve.firstKey()) >= SCALES) {
                return OptionalDouble.of(curve.firstEntry().getValue() * bytes / curve.firstKey());
            }
            return at(run, bytes);
        }

        private NavigableMap<Long, Double> curve(PairRun run) {
            return times.getOrDefault(key.apply(run), new TreeMap<>());
        }
    }
}
