package netsim.simulation.shortcut;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import netsim.platform.Platform;
import netsim.simulation.BenchmarkResult;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.SimulationSettings;
import netsim.simulation.estimate.Estimate;
import netsim.topology.Placement;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.RunCost;

/**
 * A benchmark with short cuts, beside the same with every message.
 *
 * @param error of the time with short cuts, in percent
 * @param extraMessages those that the short cuts count too many
 */
record ShortAndFull(String what, double error, long extraMessages, Set<Shortcut> shortcuts) {
    /** Empty if no short cut is planned. It fails if one is planned and then leaves a message unmatched. */
    static Optional<ShortAndFull> of(String machine, Platform platform, BenchmarkSettings settings, Budget budget) {
        Platform simulated = Estimate.toSimulate(platform, settings);
        Placement placement = settings.placement();
        Workload workload = BenchmarkRunner.workload(simulated, settings, placement);
        String what = String.format(
                Locale.ROOT,
                "%s %s/%s %dx%d%s %d B %s",
                machine,
                settings.name(),
                settings.benchmark().algorithm(settings, platform, placement::nodeOf),
                settings.nodes(),
                settings.ranksPerNode(),
                settings.cyclic() ? " cyclic" : "",
                settings.bytes(),
                settings.given());
        return Shortcuts.find(SimulationSettings.DEFAULT.job(simulated, placement, workload), settings, budget)
                .map(plan -> plan.run().orElseThrow(() -> new AssertionError("unmatched messages in " + what)))
                .map(quick -> {
                    BenchmarkResult full = BenchmarkRunner.simulate(
                            platform, settings, SimulationSettings.DEFAULT.withEveryMessage(true));
                    return new ShortAndFull(
                            what,
                            100 * (quick.time() / full.estimate().simulated() - 1),
                            quick.outcome().messages() - full.result().outcome().messages(),
                            quick.shortcuts());
                });
    }

    static double events(Platform platform, BenchmarkSettings settings) {
        return RunCost.of(platform, settings, settings.placement(), 1 << 20).events();
    }

    boolean isRough() {
        return shortcuts.stream().anyMatch(Shortcut::isRough);
    }

    boolean isClose() {
        return Math.abs(error) <= 3 && extraMessages == 0;
    }

    boolean isHonest() {
        return isClose() || (isRough() && extraMessages == 0);
    }
}
