package netsim.cli.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import netsim.analysis.comparison.Contender;
import netsim.analysis.comparison.Experiment;
import netsim.network.model.NetworkModels;
import netsim.platform.Platform;
import netsim.report.ProgressBar;
import netsim.simulation.ExpectedCost;
import netsim.simulation.SimulationSettings;
import netsim.topology.Placement;
import netsim.units.Sizes;
import netsim.workload.trace.Trace;
import netsim.workload.trace.format.ParsedTrace.Sends;

/**
 * Says, before a simulation, what it will cost if it will take long. Whatever it expects, it leaves the run's remedies
 * with the terminal, for {@link LongRunWatch}.
 */
public final class CostNotice {
    private static final double LONG_SECONDS = 10;
    private static final double BYTES_OF_THE_JVM = 100 * Sizes.MIB;

    /** Below these, and with no setting that lengthens it, a run is over before its cost would be known. */
    private static final int FEWEST_RANKS_COSTED = 64;

    private static final int FEWEST_RUNS_COSTED = 1000;

    private CostNotice() {}

    /** For runs that go side by side. Returns the seconds that each adds, or nothing if all are surely short. */
    static List<Double> ofCurves(
            Experiment experiment, List<Contender> contenders, List<Long> sizes, Terminal terminal) {
        SimulationSettings options = experiment.options();
        List<ExpectedCost> costs = costs(experiment, contenders, sizes);
        Remedies remedies = new Remedies().addForShortcuts(options);
        costs.stream()
                .filter(unused -> !options.exact() && !options.everyMessage())
                .flatMap(cost -> cost.obstacle().stream())
                .findFirst()
                .ifPresent(obstacle -> remedies.add("do without " + obstacle + ", which rules out short cuts"));
        remedies.addForBenchmark(experiment, contenders, sizes).addIf(contenders.size() > 1, Remedies.FEWER_CASES);
        int lanes = lanes(costs, options);
        announce(costs, lanes, remedies, terminal);
        return costs.stream().map(cost -> cost.seconds() / lanes).toList();
    }

    /** For a command that simulates every message of each job at each size, one run after another. */
    public static void ofFullRuns(
            Experiment experiment, List<Contender> jobs, List<Long> sizes, Remedies own, Terminal terminal) {
        Experiment full =
                new Experiment(experiment.settings(), experiment.options().withEveryMessage(true));
        announce(costs(full, jobs, sizes), 1, own.addForBenchmark(experiment, jobs, sizes), terminal);
    }

    /** For a trace that is replayed once on each platform. {@code placements} goes by their index. */
    public static void ofTrace(
            Trace trace,
            List<Platform> platforms,
            IntFunction<Placement> placements,
            SimulationSettings options,
            Remedies own,
            Terminal terminal) {
        // Where the format gives no totals, a message is taken to be a short send and its receive.
        Sends sends = trace.sends().orElse(new Sends(trace.operations() / 2, 0));
        List<ExpectedCost> costs = ExpectedCost.sampled(
                platforms.size(),
                options,
                run -> ExpectedCost.of(
                        platforms.get(run), trace.operations(), sends, placements.apply(run), options.trains()));
        ofRuns(costs, options, own.addForPackets(options, platforms).add(Remedies.SHORTER_TRACE), terminal);
    }

    /** For any runs that go side by side. */
    public static void ofRuns(
            List<ExpectedCost> costs, SimulationSettings options, Remedies remedies, Terminal terminal) {
        announce(costs, lanes(costs, options), remedies, terminal);
    }

    private static int lanes(List<ExpectedCost> costs, SimulationSettings options) {
        return Math.min(costs.size(), options.parallelism().mostThreads());
    }

    private static List<ExpectedCost> costs(Experiment experiment, List<Contender> contenders, List<Long> sizes) {
        boolean mayBeLong = experiment.mostRanks(contenders) >= FEWEST_RANKS_COSTED
                || (long) contenders.size() * sizes.size() >= FEWEST_RUNS_COSTED
                || experiment.options().exact()
                || Remedies.LENGTHENING.stream().anyMatch(experiment.settings()::has)
                || contenders.stream()
                        .anyMatch(contender -> NetworkModels.of(
                                        contender.platform().settings().unwatched())
                                .followsRoutes());
        return mayBeLong ? experiment.costs(contenders, sizes) : List.of();
    }

    private static void announce(List<ExpectedCost> costs, int lanes, Remedies remedies, Terminal terminal) {
        terminal.setRemedy(remedies.text());
        double longest = costs.stream().mapToDouble(ExpectedCost::seconds).max().orElse(0);
        double seconds = Math.max(
                longest, costs.stream().mapToDouble(ExpectedCost::seconds).sum() / Math.max(1, lanes));
        if (seconds < LONG_SECONDS) {
            return;
        }
        double messages = costs.stream().mapToDouble(ExpectedCost::messages).sum();
        double bytes = BYTES_OF_THE_JVM
                + lanes * costs.stream().mapToDouble(ExpectedCost::bytes).max().orElse(0);
        String cost = messages == 0
                ? "take about " + ProgressBar.duration(seconds)
                : String.format(
                        Locale.ROOT,
                        "simulate about %,.0f messages, in about %s and %s of memory",
                        new BigDecimal(messages).round(new MathContext(2)),
                        ProgressBar.duration(seconds),
                        Sizes.formatRounded(Math.ceil(bytes / Sizes.MIB) * Sizes.MIB));
        terminal.forecast("this will " + cost + ". To make it cheaper, " + remedies.text() + ".", seconds);
    }
}
