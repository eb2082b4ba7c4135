package netsim.cli.command;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import netsim.analysis.comparison.Contender;
import netsim.analysis.comparison.Experiment;
import netsim.analysis.speedup.MachinePrices;
import netsim.analysis.speedup.SpeedupForecast;
import netsim.cli.console.CostNotice;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Remedies;
import netsim.cli.console.Subcommand;
import netsim.cli.console.Terminal;
import netsim.cli.option.BenchmarkOptions;
import netsim.cli.option.DsmSubject;
import netsim.cli.option.LayoutOptions;
import netsim.cli.option.OutputOptions;
import netsim.cli.option.PlatformOptions;
import netsim.cli.option.SpeedupFormulaOptions;
import netsim.cli.option.TraceOptions;
import netsim.dsm.DsmJob;
import netsim.engine.parallel.forecast.BspDemand;
import netsim.engine.parallel.forecast.BspHost;
import netsim.error.InputException;
import netsim.platform.InputUse;
import netsim.platform.Platform;
import netsim.presentation.SpeedupReport;
import netsim.report.ProgressBar;
import netsim.report.Report;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.ParallelismSurvey;
import netsim.simulation.SimulationSettings;
import netsim.simulation.job.Parallelism;
import netsim.topology.Placement;
import netsim.units.Sizes;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.trace.Trace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Predict the speed-up and the cost of simulating in parallel: for a workload, from one sequential"
                + " run and a probe of this machine; or from the terms of Marín's formula.",
        footer = {
            "  netsim speedup alltoall --platform ibm-sp2 --nodes 256 --sizes 1KiB",
            "  netsim speedup halo --platform ibm-sp2 --nodes 4096 --sizes 8 --prices chassis=2000,processor=150",
            "  netsim speedup --processors 8 --slackness 0.001 --locality 1 --event-cost 12us --gap 0.43us"
                    + " --barrier 208.2us",
            "  netsim speedup --processors 8 --slackness 0,0.001,0.005,0.01 --locality 0,0.5,1 --plot slackness.svg"
        })
public final class SpeedupCommand implements Subcommand {
    private static final int MOST_PROCESSORS = 1 << 16;
    private static final int MOST_ROWS = 32;

    @Parameters(arity = "0..1", paramLabel = "BENCHMARK|TRACE", description = "The workload to simulate.")
    private @Nullable Path subject;

    @Option(
            names = {"--processors", "--threads"},
            paramLabel = "P",
            split = ",",
            description = "The numbers of processors to predict for (default: 2, 4, 8, 16 and this machine's).")
    private @Nullable List<Integer> processors;

    @Mixin
    private SpeedupFormulaOptions figures;

    @Option(
            names = "--prices",
            paramLabel = "PRICES",
            description = "A machine's prices, as in chassis=2000,processor=150,memory=3/GiB (default: Sun's of 1997).")
    private @Nullable String prices;

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            description = "The memory that the simulation needs (default: measured, or 1GiB without a workload).")
    private @Nullable String memory;

    @Mixin
    private PlatformOptions platforms;

    @Mixin
    private BenchmarkOptions benchmark;

    @Mixin
    private TraceOptions reading;

    @Mixin
    private LayoutOptions layout;

    @Option(names = "--exact", description = "Simulate each packet separately instead of in groups (trains).")
    private boolean exact;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices (default: 1).")
    private long seed = SimulationSettings.DEFAULT.seed();

    @Mixin
    private OutputOptions output;

    @Override
    public int run(Terminal terminal) {
        int cores = Runtime.getRuntime().availableProcessors();
        List<Integer> counts = counts(cores);
        int headlined = processors == null ? cores : Collections.max(counts);
        MachinePrices priceList = prices();
        long givenMemory = givenMemory();
        figures.checkHost(counts);
        Report report;
        SpeedupReport writer;
        if (subject == null && platforms.isGiven()) {
            throw new InputException("--platform needs a workload; name a benchmark or a trace");
        }
        if (subject == null && exact) {
            terminal.warn(InputUse.noEffect(List.of("--exact"), "without a workload nothing is simulated"));
        }
        if (subject == null && figures.sweeps(counts)) {
            writer = new SpeedupReport(priceList, givenMemory, headlined);
            report = writer.ofSweep(figures.sweep(headlined), figures.host(counts, headlined));
        } else if (subject == null) {
            List<BspDemand> demands =
                    counts.stream().map(count -> figures.demand(counts, count)).toList();
            List<BspHost> hosts =
                    counts.stream().map(count -> figures.host(counts, count)).toList();
            writer = new SpeedupReport(priceList, givenMemory, headlined);
            report = writer.ofTerms(counts, demands, hosts);
        } else {
            ParallelismSurvey survey = survey(subject, counts, terminal);
            writer = new SpeedupReport(priceList, memory == null ? survey.memory() : givenMemory, headlined);
            report = writer.ofSurvey(survey, SpeedupForecast.of(survey, count -> figures.host(counts, count), cores));
        }
        report.note(writer.costNote(prices != null));
        if (figures.probesThisMachine() && Collections.max(counts) > cores) {
            report.note(
                    "Beyond this machine's " + cores + " cores, the figures assume a larger machine of the same kind.");
        }
        output.emit(report, terminal);
        return ExitStatus.DONE;
    }

    private List<Integer> counts(int cores) {
        if (processors == null) {
            return IntStream.of(2, 4, 8, 16, cores).distinct().sorted().boxed().toList();
        }
        int most = subject == null ? MOST_PROCESSORS : Parallelism.MOST_THREADS;
        if (processors.isEmpty()
                || processors.size() > MOST_ROWS
                || processors.stream()
                                .filter(count -> count >= 1 && count <= most)
                                .distinct()
                                .count()
                        < processors.size()) {
            throw new InputException("--processors: give up to " + MOST_ROWS + " different numbers from 1 to " + most);
        }
        return processors;
    }

    private ParallelismSurvey survey(Path name, List<Integer> counts, Terminal terminal) {
        if (figures.describesWorkload()) {
            throw new InputException("balance, slackness, locality, words and granularity are measured in the"
                    + " workload's run; leave out those options, or the workload");
        }
        Platform platform = platforms.one();
        SimulationSettings options = SimulationSettings.DEFAULT.withExact(exact).withSeed(seed);
        if (DsmSubject.isNamedBy(name.toString())) {
            reading.refuseForSharedMemory();
            DsmJob job = new DsmSubject(name.toString(), benchmark, options, terminal)
                    .onlyJob(platform, layout.one(), terminal);
            return surveyWithProgress(terminal, () -> job.survey(counts));
        }
        if (!BenchmarkOptions.isTrace(name.toString())) {
            Experiment experiment = benchmark.experiment(name.toString(), layout.one(), options);
            return surveyWithProgress(terminal, () -> survey(experiment, platform, counts, terminal));
        }
        Trace trace = reading.open(List.of(name), terminal);
        Placement placement = layout.one().place(trace, platform, seed);
        CostNotice.ofTrace(trace, List.of(platform), run -> placement, options, new Remedies(), terminal);
        return surveyWithProgress(
                terminal,
                () -> ParallelismSurvey.take(
                        platform, placement, trace.workload(platform, placement::nodeOf), options, counts));
    }

    private static ParallelismSurvey surveyWithProgress(Terminal terminal, Supplier<ParallelismSurvey> run) {
        try (ProgressBar progress = terminal.progress("", 0)) {
            progress.label("simulating on one thread");
            return run.get();
        }
    }

    private ParallelismSurvey survey(
            Experiment experiment, Platform platform, List<Integer> counts, Terminal terminal) {
        BenchmarkSettings settings = experiment.settings();
        List<Long> sizes = benchmark.sizes(settings);
        List<String> algorithms = benchmark.algorithms(settings);
        if (sizes.size() != 1 || algorithms.size() != 1) {
            throw new InputException("speedup studies one simulation; give one size, as in --sizes 1KiB, and at most"
                    + " one algorithm");
        }
        Contender job = new Contender("", platform, layout.one(), algorithms.get(0));
        CostNotice.ofFullRuns(experiment, List.of(job), sizes, new Remedies(), terminal);
        BenchmarkSettings sized = settings.withBytes(sizes.get(0)).withAlgorithm(algorithms.get(0));
        Placement placement =
                layout.one().place(platform, sized, experiment.options().seed());
        return ParallelismSurvey.take(
                platform,
                placement,
                BenchmarkRunner.workload(platform, sized, placement),
                experiment.options(),
                counts);
    }

    private MachinePrices prices() {
        try {
            return MachinePrices.parse(Objects.requireNonNullElse(prices, MachinePrices.SUN_1997));
        } catch (InputException e) {
            throw e.at("--prices");
        }
    }

    private long givenMemory() {
        try {
            return memory == null ? Sizes.GIB : Sizes.parse(memory);
        } catch (InputException e) {
            throw e.at("--memory");
        }
    }
}
