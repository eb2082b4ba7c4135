package netsim.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import netsim.endpoint.adapter.TrainLength;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.network.model.NetworkModels;
import netsim.network.traffic.SyntheticTraffic;
import netsim.platform.Platform;
import netsim.simulation.estimate.Estimate;
import netsim.simulation.job.Parallelism;
import netsim.simulation.shortcut.ShortcutPlan;
import netsim.simulation.shortcut.Shortcuts;
import netsim.topology.Placement;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.RunCost;
import netsim.workload.trace.format.ParsedTrace.Sends;

/**
 * About what a run will cost to simulate, with the short cuts that hold for it. Times and memory are a rough guide, for
 * a recent machine.
 *
 * @param messages those that will be simulated; 0 if only the time is known
 * @param seconds on one core
 * @param bytes of memory
 * @param obstacle what in the platform or the placement rules out all short cuts
 */
public record ExpectedCost(double messages, double seconds, double bytes, Optional<String> obstacle) {
    private static final double SECONDS_PER_EVENT = 150e-9;
    /** Ranks that share a node seldom act at the same moment, and the event queue is slower on scattered times. */
    private static final double SECONDS_PER_EVENT_ON_SHARED_NODES = 300e-9;

    private static final double SECONDS_PER_RANK = 500e-9;

    /** Calls that are under way together soon outgrow the caches. */
    private static final double SECONDS_PER_OPEN_CALL = 600e-9;

    private static final double BYTES_PER_RANK = 1200;
    private static final double BYTES_PER_OPEN_CALL = 150;
    /** One rank's; a run that has more is reckoned too cheap, but is still far past what needs a warning. */
    private static final long MOST_MESSAGES_COUNTED = 1 << 25;

    private static final int MOST_RUNS_COSTED = 47;

    public static ExpectedCost of(
            Platform platform, BenchmarkSettings settings, Placement placement, SimulationSettings options) {
        Platform simulated = Estimate.toSimulate(platform, settings);
        Optional<ShortcutPlan> plan = BenchmarkRunner.shortcuts(simulated, settings, placement, options);
        TrainLength trains = TrainChoice.of(simulated, settings, placement, options, plan);
        RunCost full = RunCost.of(
                platform, settings, placement, MOST_MESSAGES_COUNTED, new CrossingCost(platform, placement, trains));
        double share = plan.map(ShortcutPlan::share).orElse(1.0);
        return new ExpectedCost(
                share * full.messages(),
                seconds(full, share, placement),
                placement.ranks() * BYTES_PER_RANK + share * full.openCalls() * BYTES_PER_OPEN_CALL,
                Shortcuts.obstacle(simulated, placement));
    }

    /** Of a trace, from its totals. In those a collective is one operation, whatever it sends. */
    public static ExpectedCost of(
            Platform platform, long operations, Sends sends, Placement placement, TrainLength trains) {
        double each =
                new CrossingCost(platform, placement, trains).meanEvents(sends.bytes() / Math.max(1, sends.messages()));
        double events = placement.nodes() > 1 ? sends.messages() * each : 0;
        return ofSeconds(seconds(new RunCost(0, Math.max((double) operations, events), 0), 1, placement));
    }

    /** Of synthetic traffic, for each unit of its load. */
    public static ExpectedCost of(SyntheticTraffic traffic) {
        Fabric fabric = traffic.fabric();
        double packets = (double) fabric.nodes * traffic.cycles() / traffic.packetFlits();
        NetworkModel model = NetworkModels.of(fabric.settings.unwatched());
        double each = CrossingCost.ofTrain(model, fabric.topology.meanHops(), traffic.packetFlits());
        return ofSeconds(packets * each * SECONDS_PER_EVENT);
    }

    /** The cost of each of so many runs. Of very many, some stand for the next few. */
    public static List<ExpectedCost> sampled(int runs, SimulationSettings options, IntFunction<ExpectedCost> ofRun) {
        int stride = (runs - 1) / MOST_RUNS_COSTED + 1;
        List<Integer> costed = IntStream.iterate(0, run -> run < runs, run -> run + stride)
                .boxed()
                .toList();
        SimulationSettings here =
                options.withParallelism(new Parallelism(options.parallelism().threads()));
        List<ExpectedCost> costs = ParallelRuns.map(costed, here, (run, unused) -> ofRun.apply(run));
        return IntStream.range(0, runs).mapToObj(run -> costs.get(run / stride)).toList();
    }

    public static ExpectedCost ofSeconds(double seconds) {
        return new ExpectedCost(0, seconds, 0, Optional.empty());
    }

    /** Whether a message's cost under this model grows with its size without limit. */
    public static boolean movesSinglePackets(NetworkModel model) {
        return model.resolution().compareTo(NetworkModel.Resolution.BUFFERS) <= 0;
    }

    /** Of so many such runs, one after another. */
    public ExpectedCost times(double runs) {
        return new ExpectedCost(runs * messages, runs * seconds, bytes, obstacle);
    }

    /** On one core, with no short cut and no topology. */
    static double secondsInFull(Platform platform, BenchmarkSettings settings, Placement placement) {
        CrossingCost crossing = new CrossingCost(platform, placement, TrainLength.SHORT);
        return seconds(RunCost.of(platform, settings, placement, MOST_MESSAGES_COUNTED, crossing), 1, placement);
    }

    private static double seconds(RunCost full, double share, Placement placement) {
        double perEvent = placement.ranks() > placement.nodes() ? SECONDS_PER_EVENT_ON_SHARED_NODES : SECONDS_PER_EVENT;
        return share * (full.events() * perEvent + full.openCalls() * SECONDS_PER_OPEN_CALL)
                + placement.ranks() * SECONDS_PER_RANK;
    }
}
