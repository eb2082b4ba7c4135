package netsim;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import netsim.analysis.comparison.Contender;
import netsim.analysis.comparison.Crossovers;
import netsim.analysis.comparison.Experiment;
import netsim.analysis.comparison.Standings;
import netsim.analysis.layout.JobLayout;
import netsim.error.InputException;
import netsim.simulation.BenchmarkResult;
import netsim.simulation.SimulationSettings;
import netsim.simulation.job.Parallelism;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;

/** A pattern of messages and its layout on a cluster. Each {@code with} method returns a changed copy. */
public final class Benchmark {
    private final BenchmarkSettings settings;
    private final SimulationSettings options;

    private Benchmark(BenchmarkSettings settings, SimulationSettings options) {
        this.settings = settings;
        this.options = options;
    }

    public static List<String> names() {
        return Benchmarks.names();
    }

    /** A benchmark of {@code netsim predict}, such as "exchange", "allreduce" or "osu_bw". */
    public static Benchmark named(String name) {
        SimulationSettings options = SimulationSettings.DEFAULT.withParallelism(Parallelism.AUTO);
        return new Benchmark(Benchmarks.settings(name), options);
    }

    public Benchmark withNodes(int nodes) {
        return new Benchmark(settings.with(BenchmarkParameter.NODES, nodes), options);
    }

    public Benchmark withRanksPerNode(int ranks) {
        return new Benchmark(settings.with(BenchmarkParameter.RANKS_PER_NODE, ranks), options);
    }

    /** The number of senders in many-to-one, or receivers in one-to-many. */
    public Benchmark withSenders(int senders) {
        return new Benchmark(settings.with(BenchmarkParameter.SENDERS, senders), options);
    }

    /** One of {@link #algorithms}, or "best" for the fastest at each size, in place of the profile's choice. */
    public Benchmark withAlgorithm(String algorithm) {
        return new Benchmark(settings.withAlgorithm(algorithm), options);
    }

    /** Whether every packet moves on its own instead of in trains, which is slower. */
    public Benchmark withExact(boolean exact) {
        return new Benchmark(settings, options.withExact(exact));
    }

    /** Whether every node and every step is simulated, also where they repeat, which is slower. */
    public Benchmark withEveryMessage(boolean everyMessage) {
        return new Benchmark(settings, options.withEveryMessage(everyMessage));
    }

    public Benchmark withSeed(long seed) {
        return new Benchmark(settings.with(BenchmarkParameter.SEED, seed), options.withSeed(seed));
    }

    public String name() {
        return settings.name();
    }

    /** The algorithms to choose from; none unless this is a collective. */
    public List<String> algorithms() {
        return settings.benchmark().algorithms();
    }

    /** The prediction for messages of so many bytes. */
    public Prediction predict(Profile profile, long bytes) {
        return curve(profile, bytes).get(0);
    }

    /** The predictions at these sizes in bytes, in their order, or with none given at the benchmark's usual sizes. */
    public List<Prediction> curve(Profile profile, long... sizes) {
        WatchedProfile watched = profile.watched();
        List<Contender> alone = contenders(List.of(watched));
        List<BenchmarkResult> results = new Experiment(settings, options)
                .explained(alone, false)
                .curves(alone, orUsual(sizes), () -> {})
                .get(0);
        return watched.predictions(results);
    }

    /** Compares two or more profiles at these sizes in bytes, or with none given at the benchmark's usual sizes. */
    public Comparison compare(List<Profile> profiles, long... sizes) {
        if (profiles.size() < 2) {
            throw new InputException("nothing to compare with; give two or more profiles");
        }
        List<Long> ascending = orUsual(sizes).stream().distinct().sorted().toList();
        List<WatchedProfile> watched = profiles.stream().map(Profile::watched).toList();
        List<Contender> contenders = contenders(watched);
        Experiment experiment = new Experiment(settings, options).explained(contenders, false);
        List<List<BenchmarkResult>> curves = experiment.curves(contenders, ascending, () -> {});
        List<Standings> standings = Standings.bySize(curves);
        List<Crossovers.LeadChange> changes = Crossovers.find(experiment, contenders, ascending, standings);
        List<List<Prediction>> predictions = IntStream.range(0, watched.size())
                .mapToObj(index -> watched.get(index).predictions(curves.get(index)))
                .toList();
        return new Comparison(profiles, ascending, predictions, standings, changes);
    }

    @Override
    public String toString() {
        return name();
    }

    private List<Contender> contenders(List<WatchedProfile> profiles) {
        return profiles.stream()
                .map(profile -> new Contender(
                        profile.platform().name(), profile.platform(), JobLayout.DEFAULT, settings.algorithm()))
                .toList();
    }

    private List<Long> orUsual(long... sizes) {
        return sizes.length == 0
                ? settings.benchmark().defaultSizes()
                : Arrays.stream(sizes).boxed().toList();
    }
}
