package netsim.analysis.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import netsim.error.InputException;
import netsim.measurement.LinkTest;
import netsim.measurement.Measurement;
import netsim.measurement.Measurements.Skipped;
import netsim.measurement.RankLayout;
import netsim.measurement.Sample;
import netsim.platform.CalibrationRecord;
import netsim.platform.Hardware;
import netsim.platform.Key;
import netsim.platform.NodeSettings;
import netsim.platform.Platform;
import netsim.platform.Settings;
import netsim.platform.Software;
import netsim.simulation.BenchmarkResult;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.ExpectedCost;
import netsim.simulation.ParallelRuns;
import netsim.simulation.SimulationSettings;
import netsim.simulation.shortcut.Shortcut;
import netsim.topology.CoreDistance;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;

/** Predicts measurements on a platform, by simulating the loop that made each row. */
public final class Validator {
    /** The default limit on the messages of one table, which keeps it to about half a minute. */
    public static final long MOST_MESSAGES = 20_000_000;

    private final Platform platform;
    private final SimulationSettings options;
    private final long mostMessages;
    private final Map<BenchmarkSettings, ExpectedCost> knownCosts = new ConcurrentHashMap<>();

    public Validator(Platform platform, SimulationSettings options, long mostMessages) {
        this.platform = platform;
        this.options = options;
        this.mostMessages = mostMessages;
    }

    /** The settings that repeat one row of a measurement. */
    public static BenchmarkSettings settings(Measurement measurement, Sample sample) {
        RankLayout layout = measurement.layout();
        Optional<LinkTest> link = LinkTest.named(measurement.benchmark());
        BenchmarkSettings settings = Benchmarks.settings(
                        link.map(LinkTest::loop).orElse(measurement.benchmark()))
                .withBytes(sample.bytes())
                .withAlgorithm(measurement.algorithm())
                .withCyclic(layout.cyclic())
                .with(BenchmarkParameter.RANKS, layout.ranks())
                .with(BenchmarkParameter.NODES, layout.nodes())
                .with(BenchmarkParameter.RANKS_PER_NODE, layout.ranksPerNode());
        settings = stated(
                settings,
                BenchmarkParameter.WINDOW,
                link.isPresent() ? LinkTest.STREAM_MESSAGES : measurement.window());
        settings = stated(settings, BenchmarkParameter.GROUP_SIZE, measurement.groupSize());
        settings = stated(
                settings, BenchmarkParameter.BACK_TO_BACK, measurement.pacing().backToBack() ? 1 : 0);
        settings = stated(
                settings, BenchmarkParameter.ROTATING_ROOT, measurement.pacing().rotatingRoot() ? 1 : 0);
        settings = stated(settings, BenchmarkParameter.ELEMENT_SIZE, measurement.elementBytes());
        // A lone rank's rounds are all alike, and a probe may have timed millions.
        settings = stated(settings, BenchmarkParameter.REPETITIONS, layout.ranks() > 1 ? sample.repetitions() : 0);
        return stated(settings, BenchmarkParameter.DELAY, sample.delay());
    }

    /** The platform with a pair's two ranks bound as far apart as they were measured, or without MPI if it was. */
    public static Platform asMeasured(Platform platform, Measurement measurement) {
        if (LinkTest.named(measurement.benchmark()).isPresent()) {
            return belowMpi(platform);
        }
        CoreDistance distance = measurement.layout().distance();
        return distance == CoreDistance.SAME_CACHE
                ? platform
                : new Platform(NodeSettings.cutDownTo(platform.settings(), distance));
    }

    /** One adapter and its link: no software costs, no protocols, and nothing that was learnt from MPI's times. */
    private static Platform belowMpi(Platform platform) {
        Settings settings = platform.settings()
                .with(Software.SEND_COST, 0L)
                .with(Software.RECV_COST, 0L)
                .with(Software.PACKETIZATION_COST, 0L)
                .with(Software.PACKET_COPY_COST, 0L);
        for (Key key : List.of(
                Software.EAGER_LIMIT,
                Software.SIZE_RANGES,
                Software.TRANSPORT,
                Hardware.STRIPE_FROM,
                CalibrationRecord.MEASURED,
                CalibrationRecord.INTERVALS)) {
            settings = settings.without(key);
        }
        return new Platform(settings);
    }

    /** Skips by name the tables that are past the limit, or that the platform cannot run. */
    public Validation validate(List<Measurement> measurements) {
        return validate(measurements, () -> {});
    }

    /** The same, and calls {@code rowDone}, from any thread, for each row that is simulated or skipped. */
    public Validation validate(List<Measurement> measurements, Runnable rowDone) {
        List<Validation.Table> tables = new ArrayList<>();
        List<Skipped> skipped = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        Set<Shortcut> shortcuts = EnumSet.noneOf(Shortcut.class);
        // Tables that differ only in their hosts or conditions stand together, and need the same simulations.
        List<Object> lastLoops = List.of();
        List<BenchmarkResult> results = List.of();
        for (Measurement measurement : measurements) {
            try {
                List<Object> loops = loops(measurement);
                if (loops.equals(lastLoops)) {
                    measurement.samples().forEach(unused -> rowDone.run());
                } else {
                    affordableCosts(measurement);
                    results = simulate(measurement, rowDone);
                    lastLoops = loops;
                }
                tables.add(new Validation.Table(measurement, points(measurement, results)));
                results.forEach(result -> shortcuts.addAll(result.result().shortcuts()));
                results.forEach(result -> warnings.addAll(result.result().warnings()));
            } catch (InputException e) {
                skipped.add(new Skipped(measurement.title(), measurement.source(), String.valueOf(e.getMessage())));
                measurement.samples().forEach(unused -> rowDone.run());
            }
        }
        return new Validation(List.copyOf(tables), List.copyOf(skipped), shortcuts, List.copyOf(warnings));
    }

    /** Long messages take longest, so they start first, and the cores finish together. */
    private List<BenchmarkResult> simulate(Measurement measurement, Runnable rowDone) {
        List<Sample> longestFirst = new ArrayList<>(measurement.samples());
        Collections.reverse(longestFirst);
        List<BenchmarkResult> results = new ArrayList<>(ParallelRuns.map(longestFirst, options, (sample, share) -> {
            BenchmarkResult result =
                    BenchmarkRunner.simulate(asMeasured(platform, measurement), settings(measurement, sample), share);
            rowDone.run();
            return result;
        }));
        Collections.reverse(results);
        return results;
    }

    private static List<ValidatedRow> points(Measurement measurement, List<BenchmarkResult> results) {
        List<ValidatedRow> points = new ArrayList<>();
        for (BenchmarkResult result : results) {
            BenchmarkSettings settings = result.settings();
            points.add(new ValidatedRow(
                    measurement.samples().get(points.size()),
                    result.estimate(),
                    settings.benchmark().bytesMoved(settings)));
        }
        return List.copyOf(points);
    }

    /** What the rows that {@link #validate} will simulate cost. */
    public List<ExpectedCost> costs(List<Measurement> measurements) {
        Map<List<Object>, List<ExpectedCost>> costs = new LinkedHashMap<>();
        for (Measurement measurement : measurements) {
            try {
                costs.computeIfAbsent(loops(measurement), unused -> affordableCosts(measurement));
            } catch (InputException ignored) {
                // The table costs nothing: validation skips it, and says why.
            }
        }
        return costs.values().stream().flatMap(List::stream).toList();
    }

    /** Equal for tables that need the same simulations. */
    private static List<Object> loops(Measurement measurement) {
        return List.of(
                measurement.benchmark(),
                measurement.layout(),
                measurement.samples().stream()
                        .map(sample -> settings(measurement, sample))
                        .toList());
    }

    private List<ExpectedCost> affordableCosts(Measurement measurement) {
        List<ExpectedCost> costs = new ArrayList<>();
        double messages = 0;
        for (Sample sample : measurement.samples()) {
            ExpectedCost cost = knownCosts.computeIfAbsent(
                    settings(measurement, sample),
                    settings -> ExpectedCost.of(platform, settings, settings.placement(), options));
            costs.add(cost);
            messages += cost.messages();
            if (messages > (double) mostMessages) {
                throw new InputException("it takes more than the limit of " + mostMessages
                        + " messages; raise --max-messages, or choose fewer sizes");
            }
        }
        return costs;
    }

    private static BenchmarkSettings stated(BenchmarkSettings settings, BenchmarkParameter parameter, long value) {
        return value > 0 && settings.takes(parameter) ? settings.with(parameter, value) : settings;
    }
}
