package netsim.simulation;

import java.util.Optional;
import netsim.endpoint.adapter.TrainLength;
import netsim.platform.Platform;
import netsim.simulation.shortcut.ShortcutPlan;
import netsim.topology.Placement;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.RunCost;

/** Gives a benchmark long trains where short ones cost too much. Work decides, so it is the same on every computer. */
final class TrainChoice {
    /** Up to so many ranks, trains are short however long the run is. */
    private static final int MOST_RANKS = 1024;

    /** In short messages, after the other short cuts. */
    private static final long MOST_WORK = 300_000;

    private TrainChoice() {}

    static TrainLength of(
            Platform platform,
            BenchmarkSettings settings,
            Placement placement,
            SimulationSettings options,
            Optional<ShortcutPlan> shortcuts) {
        if (options.trains() != TrainLength.SHORT || !options.allowsShortcuts() || placement.ranks() <= MOST_RANKS) {
            return options.trains();
        }
        double work = shortcuts
                .map(plan -> plan.share() * plan.fullWork())
                .orElseGet(() ->
                        RunCost.of(platform, settings, placement, MOST_WORK).events() / RunCost.EVENTS_PER_MESSAGE);
        return work > MOST_WORK ? TrainLength.LONG : TrainLength.SHORT;
    }
}
