package netsim.cli.command;

import static netsim.network.model.DedicatedNetwork.DEDICATED;
import static netsim.network.model.HopByHopModel.HOP_BY_HOP;
import static netsim.network.model.VariableDelayModel.VARIABLE_DELAY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import netsim.analysis.comparison.Contender;
import netsim.analysis.comparison.Experiment;
import netsim.analysis.network.ModelAdvice;
import netsim.cli.console.Commands;
import netsim.cli.console.CostNotice;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Remedies;
import netsim.cli.console.Subcommand;
import netsim.cli.console.Terminal;
import netsim.cli.option.BenchmarkOptions;
import netsim.cli.option.LayoutOptions;
import netsim.cli.option.OutputOptions;
import netsim.cli.option.PlatformOptions;
import netsim.cli.option.SimulationOptions;
import netsim.cli.option.TraceOptions;
import netsim.error.InputException;
import netsim.network.fabric.NetworkModel;
import netsim.network.fabric.NetworkModel.Resolution;
import netsim.network.model.NetworkModels;
import netsim.platform.NetworkSettings;
import netsim.platform.Platform;
import netsim.presentation.AdviceReport;
import netsim.report.ProgressBar;
import netsim.simulation.BenchmarkResult;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationResult;
import netsim.simulation.SimulationSettings;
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
        description = "Say whether the network between the adapters matters to a workload, and which model of it is"
                + " enough. It simulates hop by hop with and without contention, and without a network, and checks the"
                + " model that it recommends against hop by hop.",
        footer = {
            "  netsim advise alltoall --platform ibm-sp2 --nodes 64 --topology mesh:8x8",
            "  netsim advise radix --platform cray-t3d --models all",
            "  netsim advise app.trace --platform my.yaml --topology fat-tree:16x8:4 --ranks-per-node 4"
        })
public final class AdviseCommand implements Subcommand {
    /** In place of a benchmark's long default list. */
    private static final List<Long> FEW_SIZES = List.of(8L, 4 * Sizes.KIB, 256 * Sizes.KIB);

    @Parameters(paramLabel = "BENCHMARK|TRACE", description = "A benchmark (see \"netsim predict --list\") or a trace.")
    private String subject;

    @Mixin
    private PlatformOptions platforms;

    @Option(
            names = "--models",
            paramLabel = "MODEL",
            split = ",",
            description = "Also list the error and the run time of these models, or of \"all\".")
    private @Nullable List<String> models;

    @Mixin
    private BenchmarkOptions benchmark;

    @Mixin
    private LayoutOptions layout;

    @Mixin
    private TraceOptions reading;

    @Mixin
    private SimulationOptions simulation;

    @Mixin
    private OutputOptions output;

    @Override
    public int run(Terminal terminal) {
        List<NetworkModel> tabled = tabledModels();
        // The placement may follow the topology, which the dedicated model would hide.
        Platform given = platforms.one();
        Platform platform = NetworkModels.of(given.settings().unwatched()).resolution() == Resolution.BUFFERS
                ? given
                : given.with(NetworkSettings.MODEL, HOP_BY_HOP.name());
        List<AdviceReport.AdvisedWorkload> cases = BenchmarkOptions.isTrace(subject)
                ? List.of(adviseOnTrace(platform, terminal))
                : adviseOnBenchmark(platform, terminal);
        AdviceReport.AdvisedWorkload worst = cases.stream()
                .max(Comparator.comparingDouble(each -> each.advice().congestionShare()))
                .orElseThrow();
        try (ProgressBar progress = terminal.progress("models", tabled.size())) {
            for (NetworkModel model : tabled) {
                worst.advice().retime(model);
                progress.advance();
            }
        }
        output.emit(AdviceReport.of(cases, worst, tabled, output.wantsCharts()), terminal, platform);
        return ExitStatus.DONE;
    }

    private AdviceReport.AdvisedWorkload adviseOnTrace(Platform platform, Terminal terminal) {
        benchmark.refuseForTrace();
        SimulationSettings options = simulation.options();
        Trace trace = reading.open(List.of(Commands.path(subject)), terminal);
        Placement placement = layout.one().place(trace, platform, options.seed());
        CostNotice.ofTrace(trace, toBeTried(platform), run -> placement, options, remedies(), terminal);
        try (ProgressBar progress = terminal.progress("runs", ModelAdvice.RUNS)) {
            ModelAdvice advice = new ModelAdvice(
                    platform,
                    changed -> {
                        SimulationResult result =
                                Simulation.run(changed, placement, trace.workload(changed, placement::nodeOf), options);
                        return new ModelAdvice.TimedResult((double) result.time(), result);
                    },
                    progress::advance);
            return new AdviceReport.AdvisedWorkload(trace.name(), null, advice);
        }
    }

    private List<AdviceReport.AdvisedWorkload> adviseOnBenchmark(Platform platform, Terminal terminal) {
        // The models are compared by their events too, so none may take a short cut.
        Experiment experiment =
                benchmark.experiment(subject, layout.one(), simulation.options().withEveryMessage(true));
        List<String> algorithms = benchmark.algorithms(experiment.settings());
        if (algorithms.size() != 1) {
            throw new InputException("--algorithm: advise takes one algorithm; run it once for each");
        }
        List<Long> sizes = benchmark.sizes(experiment.settings());
        if (sizes.size() > FEW_SIZES.size()
                && sizes.equals(experiment.settings().benchmark().defaultSizes())) {
            sizes = FEW_SIZES;
        }
        List<Contender> jobs = toBeTried(platform).stream()
                .map(changed -> new Contender("", changed, layout.one(), algorithms.get(0)))
                .toList();
        CostNotice.ofFullRuns(experiment, jobs, sizes, remedies(), terminal);
        List<AdviceReport.AdvisedWorkload> cases = new ArrayList<>();
        try (ProgressBar progress = terminal.progress("runs", (long) ModelAdvice.RUNS * sizes.size())) {
            for (long bytes : sizes) {
                BenchmarkSettings sized = experiment.settings().withBytes(bytes).withAlgorithm(algorithms.get(0));
                Placement placement =
                        layout.one().place(platform, sized, experiment.options().seed());
                ModelAdvice advice = new ModelAdvice(
                        platform,
                        changed -> {
                            BenchmarkResult result =
                                    BenchmarkRunner.simulate(changed, sized, placement, experiment.options());
                            return new ModelAdvice.TimedResult(result.time(), result.result());
                        },
                        progress::advance);
                cases.add(new AdviceReport.AdvisedWorkload(sized.name() + " at " + Sizes.format(bytes), bytes, advice));
            }
        }
        return cases;
    }

    /** The platform under each model that will be simulated; its own stands for the one to be recommended. */
    private List<Platform> toBeTried(Platform platform) {
        Stream<Platform> others = Stream.concat(
                        Stream.of(DEDICATED, VARIABLE_DELAY, HOP_BY_HOP), tabledModels().stream())
                .distinct()
                .map(model -> platform.with(NetworkSettings.MODEL, model.name()));
        return Stream.concat(others, Stream.of(platform)).toList();
    }

    private Remedies remedies() {
        return models == null ? new Remedies() : new Remedies("leave lossless and wormhole out of --models");
    }

    private List<NetworkModel> tabledModels() {
        if (models == null) {
            return List.of();
        }
        if (models.stream().anyMatch("all"::equalsIgnoreCase)) {
            return ModelAdvice.models();
        }
        List<NetworkModel> named = new ArrayList<>(List.of(HOP_BY_HOP));
        for (String model : models) {
            try {
                named.add(NetworkModels.named(model));
            } catch (InputException e) {
                throw e.at("--models");
            }
        }
        return named.stream().distinct().toList();
    }
}
