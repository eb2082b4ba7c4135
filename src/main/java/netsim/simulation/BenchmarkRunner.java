package netsim.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import netsim.endpoint.Outcome;
import netsim.endpoint.adapter.TrainLength;
import netsim.endpoint.node.Feature;
import netsim.endpoint.path.Cause;
import netsim.endpoint.path.CriticalPath;
import netsim.endpoint.path.Detail;
import netsim.network.statistics.NetworkStatistics;
import netsim.platform.NetworkSettings;
import netsim.platform.Platform;
import netsim.simulation.estimate.Estimate;
import netsim.simulation.job.IdleSettings;
import netsim.simulation.job.Parallelism;
import netsim.simulation.shortcut.ShortRun;
import netsim.simulation.shortcut.Shortcut;
import netsim.simulation.shortcut.ShortcutPlan;
import netsim.simulation.shortcut.Shortcuts;
import netsim.topology.Placement;
import netsim.units.Rates;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkDefinition;
import netsim.workload.benchmark.BenchmarkFigure;
import netsim.workload.benchmark.BenchmarkSettings;

/** Simulates a benchmark and works out its figures. */
public final class BenchmarkRunner {
    /** A shorter run is over before more threads would start, and would only pay for being split. */
    private static final double SHORTEST_SPLIT_SECONDS = 0.7;

    /** A simulation, and the time that the benchmark reports of it. */
    private record Simulated(SimulationResult result, double time) {}

    private BenchmarkRunner() {}

    /** A fresh workload, which can also be sent to worker processes. */
    public static Workload workload(Platform platform, BenchmarkSettings settings, Placement placement) {
        return new BenchmarkWorkload(platform, settings, placement);
    }

    public static BenchmarkResult predict(Platform platform, BenchmarkSettings settings, SimulationSettings options) {
        return predict(platform, settings, settings.placement(), options);
    }

    /** With a placement of the caller's, which must have the settings' number of ranks. */
    public static BenchmarkResult predict(
            Platform platform, BenchmarkSettings settings, Placement placement, SimulationSettings options) {
        BenchmarkResult main = simulate(platform, settings, placement, options);
        Optional<BenchmarkDefinition> companion = settings.benchmark().companion();
        if (companion.isEmpty()) {
            return main;
        }
        SimulationSettings unobserved =
                options.withDetail(Detail.TOTALS).withObservers(SimulationSettings.DEFAULT.observers());
        List<BenchmarkFigure> figures = new ArrayList<>(main.figures());
        figures.addAll(simulate(platform, settings.withBenchmark(companion.get()), placement, unobserved)
                .figures());
        return new BenchmarkResult(
                settings, main.estimate(), main.bandwidth(), List.copyOf(figures), main.causes(), main.result());
    }

    /** As {@link #predict}, but without the figures that take a second simulation. */
    public static BenchmarkResult simulate(Platform platform, BenchmarkSettings settings, SimulationSettings options) {
        return simulate(platform, settings, settings.placement(), options);
    }

    public static BenchmarkResult simulate(
            Platform platform, BenchmarkSettings settings, Placement placement, SimulationSettings options) {
        Simulated run = run(Estimate.toSimulate(platform, settings), settings, placement, options);
        SimulationResult result = run.result();
        BenchmarkDefinition benchmark = settings.benchmark();
        double time = run.time();
        Estimate estimate = Estimate.of(platform, settings, time);
        return new BenchmarkResult(
                settings,
                estimate,
                Rates.megabytesPerSecond(benchmark.bytesMoved(settings), estimate.time()),
                benchmark.figures(settings, result.outcome().readings(), time).stream()
                        .map(figure -> time > 0 ? figure.slowedBy(estimate.time() / time) : figure)
                        .toList(),
                benchmark.followsCriticalPath() ? estimate.causes(causes(result, time)) : Map.of(),
                result);
    }

    static Optional<ShortcutPlan> shortcuts(
            Platform platform, BenchmarkSettings settings, Placement placement, SimulationSettings options) {
        if (!options.allowsShortcuts() || placement.ranks() < Shortcuts.FEWEST_RANKS) {
            return Optional.empty();
        }
        Workload workload = workload(platform, settings, placement);
        Simulation.checkSize(placement, workload);
        return Shortcuts.find(options.job(platform, placement, workload), settings);
    }

    private static Simulated run(
            Platform platform, BenchmarkSettings settings, Placement placement, SimulationSettings options) {
        Optional<ShortcutPlan> plan = shortcuts(platform, settings, placement, options);
        TrainLength trains = TrainChoice.of(platform, settings, placement, options, plan);
        if (trains != options.trains()) {
            Simulated rough = run(platform, settings, placement, options.withTrains(trains));
            return rough.result().outcome().used(Feature.TRAINS)
                    ? new Simulated(rough.result().with(Shortcut.LONG_TRAINS), rough.time())
                    : rough;
        }
        ShortRun shortened = plan.flatMap(ShortcutPlan::run).orElse(null);
        if (shortened == null) {
            SimulationResult full = Simulation.run(
                    platform,
                    placement,
                    workload(platform, settings, placement),
                    unsplitIfShort(platform, settings, placement, options));
            return new Simulated(
                    full, settings.benchmark().time(settings, full.outcome().readings(), full.time()));
        }
        Outcome outcome = shortened.outcome();
        IdleSettings.note(platform, placement, outcome, NetworkStatistics.NONE);
        List<String> warnings = Stream.of(
                        DefaultValueWarnings.of(platform, outcome).stream(),
                        AdapterWarnings.of(outcome).stream(),
                        shortened.shortcuts().stream().filter(Shortcut::isRough).map(Shortcut::warning))
                .flatMap(each -> each)
                .toList();
        return new Simulated(
                new SimulationResult(
                        outcome, NetworkStatistics.NONE, shortened.events(), shortened.shortcuts(), warnings),
                shortened.time());
    }

    private static SimulationSettings unsplitIfShort(
            Platform platform, BenchmarkSettings settings, Placement placement, SimulationSettings options) {
        Parallelism parallelism = options.parallelism();
        boolean wouldSplit = parallelism.isAutomatic()
                && parallelism.processes() == 1
                && parallelism.networkThreads() == 0
                // The estimate knows nothing of what a topology costs.
                && !platform.settings().has(NetworkSettings.TOPOLOGY)
                && !platform.settings().has(NetworkSettings.MODEL)
                && parallelism.threadsFor(placement.nodes()) > 1;
        return wouldSplit && ExpectedCost.secondsInFull(platform, settings, placement) < SHORTEST_SPLIT_SECONDS
                ? options.withParallelism(Parallelism.SEQUENTIAL)
                : options;
    }

    /** Shares the time out as the whole run's critical path is. */
    private static Map<Cause, Double> causes(SimulationResult result, double time) {
        CriticalPath path = result.outcome().criticalPath().orElse(null);
        if (path == null) {
            return Map.of();
        }
        Map<Cause, Double> causes = new EnumMap<>(Cause.class);
        for (Cause cause : Cause.values()) {
            causes.put(cause, time * path.picos(cause) / Math.max(1, path.total()));
        }
        return Collections.unmodifiableMap(causes);
    }
}
