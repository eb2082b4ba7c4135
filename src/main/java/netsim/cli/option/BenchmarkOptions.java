package netsim.cli.option;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import netsim.analysis.comparison.CollectiveChoice;
import netsim.analysis.comparison.Contender;
import netsim.analysis.comparison.Experiment;
import netsim.analysis.comparison.Lineup;
import netsim.analysis.comparison.PlatformVariant;
import netsim.analysis.layout.JobLayout;
import netsim.cli.console.Commands;
import netsim.error.InputException;
import netsim.platform.InputUse;
import netsim.simulation.SimulationSettings;
import netsim.units.Sizes;
import netsim.units.Times;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that shape a built-in benchmark. */
public final class BenchmarkOptions extends OptionGroup {
    public static final String SIZES_ARE_IDLE = InputUse.noEffect(List.of("--sizes"), "a barrier carries no data");

    @Spec
    private CommandSpec declared;

    @Option(
            names = "--sizes",
            paramLabel = "SIZES",
            description =
                    "Message sizes: a list such as 8,1KiB, or a doubling range such as 1B..8MiB (the usual default).")
    private @Nullable String sizes;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            split = ",",
            description = "A collective's algorithm. Give several, or \"all\", to compare them. In predict and"
                    + " compare, \"best\" is the fastest at each size and \"default\" the library's choice.")
    private @Nullable List<String> algorithms;

    @Option(
            names = "--ranks",
            paramLabel = "N",
            description = "The total number of ranks, if they do not fill the nodes.")
    private @Nullable Long ranks;

    @Option(
            names = "--senders",
            paramLabel = "K",
            description = "The number of senders in many-to-one, or receivers in one-to-many.")
    private @Nullable Long senders;

    @Option(names = "--root", paramLabel = "RANK", description = "The root of a collective (default: 0).")
    private @Nullable Long root;

    @Option(
            names = "--element-size",
            paramLabel = "BYTES",
            description = "The size of a reduction's datatype, which libraries choose by (default: 4).")
    private @Nullable Long elementSize;

    @Option(names = "--window", paramLabel = "N", description = "The messages in flight in a bandwidth benchmark.")
    private @Nullable Long window;

    @Option(names = "--dimensions", paramLabel = "D", description = "The dimensions of the grid of ranks, 1 to 3.")
    private @Nullable Long dimensions;

    @Option(
            names = "--group-size",
            paramLabel = "N",
            description = "The ranks in each concurrent group, as with IMB's -multi.")
    private @Nullable Long groupSize;

    @Option(
            names = "--delay",
            paramLabel = "TIME",
            description = "How long the receiver computes first in late-send and recv.")
    private @Nullable String delay;

    @Option(
            names = "--elements",
            paramLabel = "N",
            description =
                    "Keys per rank in radix; messages per iteration in test1 and test2; the problem's size in dsm-*.")
    private @Nullable Long elements;

    @Option(names = "--repetitions", paramLabel = "N", description = "The timed iterations of the benchmark's loop.")
    private @Nullable Long repetitions;

    private boolean sizesAreIdle;

    @Override
    List<String> ownWarnings() {
        return sizesAreIdle ? List.of(SIZES_ARE_IDLE) : List.of();
    }

    /** Whether a word that may name either is a trace's path. A misspelt benchmark has no dot or slash. */
    public static boolean isTrace(String subject) {
        return Benchmarks.find(subject).isEmpty()
                && (subject.matches(".*[./\\\\].*") || Files.exists(Commands.path(subject)));
    }

    /** Refuses the first of these options that was given, since a trace fixes its own ranks and messages. */
    public void refuseForTrace() {
        for (OptionSpec option : declared.options()) {
            if (!option.originalStringValues().isEmpty()) {
                throw new InputException(option.longestName() + " applies to a benchmark, not a trace; leave it out");
            }
        }
    }

    /** Refuses the first of these options that was given, unless it is one of those that the workload takes. */
    void refuseAllBut(String workload, String... taken) {
        markConsulted();
        for (OptionSpec option : declared.options()) {
            if (!option.originalStringValues().isEmpty() && !List.of(taken).contains(option.longestName())) {
                throw new InputException(option.longestName() + ": " + workload + " has no such setting; leave it out");
            }
        }
    }

    @Nullable
    Long elements() {
        return elements;
    }

    @Nullable
    Long repetitions() {
        return repetitions;
    }

    /** The named benchmark as these options and one layout shape it. */
    public Experiment experiment(String name, JobLayout layout, SimulationSettings options) {
        return new Experiment(layout.applyTo(experiment(name, options).settings()), options);
    }

    /** The named benchmark as these options shape it, for contenders that have their own layouts. */
    public Experiment experiment(String name, SimulationSettings options) {
        markConsulted();
        BenchmarkSettings settings = Benchmarks.settings(name).with(BenchmarkParameter.SEED, options.seed());
        settings = with(settings, BenchmarkParameter.RANKS, ranks);
        settings = with(settings, BenchmarkParameter.SENDERS, senders);
        settings = with(settings, BenchmarkParameter.ROOT, root);
        settings = with(settings, BenchmarkParameter.ELEMENT_SIZE, elementSize);
        settings = with(settings, BenchmarkParameter.WINDOW, window);
        settings = with(settings, BenchmarkParameter.DIMENSIONS, dimensions);
        settings = with(settings, BenchmarkParameter.GROUP_SIZE, groupSize);
        settings = with(settings, BenchmarkParameter.ELEMENTS, elements);
        settings = with(settings, BenchmarkParameter.REPETITIONS, repetitions);
        settings = with(settings, BenchmarkParameter.DELAY, delay == null ? null : picos(delay));
        return new Experiment(settings, options);
    }

    /** Against the nodes, a few of the usual sizes say as much as all of them. */
    public List<Long> sizes(BenchmarkSettings settings, Lineup lineup) {
        List<Long> all = sizes(settings);
        return sizes == null && lineup.sweepsNodes()
                ? Stream.of(0, all.size() / 2, all.size() - 1)
                        .distinct()
                        .map(all::get)
                        .toList()
                : all;
    }

    public List<Long> sizes(BenchmarkSettings settings) {
        try {
            List<Long> all = sizes == null ? settings.benchmark().defaultSizes() : Sizes.parseList(sizes);
            long element = settings.get(BenchmarkParameter.ELEMENT_SIZE, 1);
            List<Long> whole = all.stream().filter(size -> size % element == 0).toList();
            if (whole.isEmpty() || (sizes != null && whole.size() < all.size())) {
                throw new InputException(
                        "a size is not a whole number of elements; give multiples of " + element + " B");
            }
            sizesAreIdle = settings.benchmark().defaultSizes().equals(List.of(0L)) && !all.equals(List.of(0L));
            return whole;
        } catch (InputException e) {
            throw e.at("--sizes");
        }
    }

    /** The algorithms asked for, where the empty string is the platform's own choice. */
    public List<String> algorithms(BenchmarkSettings settings) {
        return algorithms(settings, List.of(JobLayout.DEFAULT));
    }

    /** The contenders. Beside each algorithm with its usual segments, "all" has what the libraries really choose. */
    public Lineup lineup(Experiment experiment, List<PlatformVariant> variants, List<JobLayout> layouts) {
        BenchmarkSettings settings = experiment.settings();
        Set<String> names = new LinkedHashSet<>(algorithms(settings, layouts));
        if (wantsAll(settings)) {
            Lineup unforced = Lineup.of(variants, layouts, List.of(""));
            names.addAll(experiment.librariesChoices(unforced.contenders(), sizes(settings, unforced)));
        }
        return Lineup.of(variants, layouts, List.copyOf(names));
    }

    private boolean wantsAll(BenchmarkSettings settings) {
        return algorithms != null
                && !settings.benchmark().algorithms().isEmpty()
                && algorithms.stream().anyMatch("all"::equalsIgnoreCase);
    }

    /** "All" leaves out those that are not algorithms of their own in any of the layouts. */
    private List<String> algorithms(BenchmarkSettings settings, List<JobLayout> layouts) {
        if (algorithms == null) {
            return List.of("");
        }
        boolean all = wantsAll(settings);
        List<String> usual = !all
                ? List.of()
                : layouts.stream()
                        .map(layout -> CollectiveChoice.candidates(layout.applyTo(settings)))
                        .max(Comparator.comparingInt(List::size))
                        .orElseThrow();
        return algorithms.stream()
                .map(String::strip)
                .flatMap(name -> all && name.equalsIgnoreCase("all") ? usual.stream() : Stream.of(name))
                .map(name -> name.equalsIgnoreCase(Contender.DEFAULT) ? "" : name)
                .distinct()
                .toList();
    }

    private static BenchmarkSettings with(
            BenchmarkSettings settings, BenchmarkParameter setting, @Nullable Long value) {
        return value == null ? settings : settings.with(setting, value);
    }

    private static long picos(String delay) {
        try {
            return Times.parse(delay);
        } catch (InputException e) {
            throw e.at("--delay");
        }
    }
}
