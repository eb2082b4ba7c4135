package netsim.cli.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import netsim.analysis.comparison.Contender;
import netsim.analysis.comparison.Experiment;
import netsim.network.model.NetworkModels;
import netsim.platform.Platform;
import netsim.simulation.ExpectedCost;
import netsim.simulation.SimulationSettings;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;

/** What would make one run cheaper. Each remedy names only what that run was given, or can be given. */
public final class Remedies {
    /** For several platforms, swept values, layouts or algorithms. */
    public static final String FEWER_CASES = "try fewer cases at once";

    public static final String SHORTER_TRACE = "shorten the trace";

    static final List<BenchmarkParameter> LENGTHENING =
            List.of(BenchmarkParameter.REPETITIONS, BenchmarkParameter.WINDOW, BenchmarkParameter.ELEMENTS);

    private final List<String> phrases = new ArrayList<>();
    private final String simplerNetwork;

    public Remedies() {
        this("use --network hop-by-hop");
    }

    /** {@code simplerNetwork} says how to do without a model that follows every packet. */
    public Remedies(String simplerNetwork) {
        this.simplerNetwork = simplerNetwork;
    }

    public Remedies add(String phrase) {
        return addIf(true, phrase);
    }

    public Remedies addIf(boolean applies, String phrase) {
        if (applies && !phrases.contains(phrase)) {
            phrases.add(phrase);
        }
        return this;
    }

    /** For network models that follow every packet. */
    public Remedies addForNetworks(List<Platform> platforms) {
        return addIf(platforms.stream().anyMatch(Remedies::movesSinglePackets), simplerNetwork);
    }

    /** The same, and for {@code --exact}. */
    public Remedies addForPackets(SimulationSettings options, List<Platform> platforms) {
        return addIf(options.exact(), "leave out --exact").addForNetworks(platforms);
    }

    /** For a command that takes short cuts unless it is told not to. */
    public Remedies addForShortcuts(SimulationSettings options) {
        return addIf(options.everyMessage(), "leave out --every-message");
    }

    Remedies addForBenchmark(Experiment experiment, List<Contender> contenders, List<Long> sizes) {
        List<Platform> platforms = contenders.stream().map(Contender::platform).toList();
        addForPackets(experiment.options(), platforms);
        Stream.concat(LENGTHENING.stream(), Stream.of(BenchmarkParameter.SENDERS, BenchmarkParameter.RANKS))
                .forEach(setting -> addIf(experiment.settings().has(setting), "lower " + setting.flag()));
        for (Contender contender : contenders) {
            BenchmarkSettings job = contender.layout().applyTo(experiment.settings());
            addIf(job.has(BenchmarkParameter.NODES) && job.nodes() > 2, "give fewer --nodes");
            addIf(job.has(BenchmarkParameter.RANKS_PER_NODE) && job.ranksPerNode() > 1, "lower --ranks-per-node");
            addIf(contender.wantsBest(), "name an --algorithm");
            addIf(!contender.layout().equals(contender.layout().unoptimised()), "leave out --placement optimised");
        }
        boolean sizeCounts = experiment.options().exact() || platforms.stream().anyMatch(Remedies::movesSinglePackets);
        return addIf(sizeCounts, "give smaller --sizes").addIf(sizes.size() > 1 && !sizeCounts, "give fewer --sizes");
    }

    /** As it follows "To make it cheaper,". */
    String text() {
        return phrases.isEmpty() ? Commands.SMALLER_JOB : String.join(", or ", phrases);
    }

    private static boolean movesSinglePackets(Platform platform) {
        return ExpectedCost.movesSinglePackets(
                NetworkModels.of(platform.settings().unwatched()));
    }
}
