package netsim.cli.command;

import java.nio.file.Path;
import java.util.List;
import netsim.analysis.comparison.Contender;
import netsim.analysis.comparison.Experiment;
import netsim.cli.console.CostNotice;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Remedies;
import netsim.cli.console.Subcommand;
import netsim.cli.console.Terminal;
import netsim.cli.option.BenchmarkOptions;
import netsim.cli.option.LayoutOptions;
import netsim.cli.option.PlatformOptions;
import netsim.cli.option.TraceOptions;
import netsim.error.InputException;
import netsim.io.AtomicFile;
import netsim.io.Suggestions;
import netsim.platform.Platform;
import netsim.report.ProgressBar;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationResult;
import netsim.simulation.SimulationSettings;
import netsim.simulation.job.Parallelism;
import netsim.topology.Placement;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;
import netsim.workload.trace.Trace;
import netsim.workload.trace.TraceExport;
import netsim.workload.trace.format.TraceFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a benchmark or a trace in netsim's, GOAL or PEPE's format. Collectives become the messages"
                + " of the algorithms that the platform chooses.",
        footer = {
            "  netsim export bcast --nodes 64 --sizes 1KiB --platform loggops --to goal -o bcast.goal",
            "  netsim export examples/traces/halo.trace --platform ibm-sp2 --to pepe -o halo.pepe"
        })
public final class ExportCommand implements Subcommand {
    private static final List<TraceFormat> FORMATS = List.of(TraceFormat.NETSIM, TraceFormat.GOAL, TraceFormat.PEPE);
    private static final SimulationSettings OPTIONS =
            SimulationSettings.DEFAULT.withParallelism(Parallelism.SEQUENTIAL);

    @Parameters(paramLabel = "BENCHMARK|TRACE", description = "A benchmark (see \"netsim predict --list\") or a trace.")
    private String subject;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write; it is compressed if the name ends in .gz.")
    private Path output;

    @Option(names = "--to", paramLabel = "FORMAT", description = "netsim (default), goal or pepe.")
    private String format = TraceFormat.NETSIM.label();

    @Mixin
    private PlatformOptions platforms;

    @Mixin
    private BenchmarkOptions benchmark;

    @Mixin
    private LayoutOptions layout;

    @Mixin
    private TraceOptions reading;

    @Override
    public int run(Terminal terminal) {
        AtomicFile.requireWritable(output);
        Platform platform = platforms.one();
        if (Benchmarks.find(subject).isPresent() || !TraceOptions.namesFile(subject)) {
            Experiment experiment = benchmark.experiment(subject, layout.one(), OPTIONS);
            BenchmarkSettings settings = oneRun(experiment.settings());
            Contender job = new Contender("", platform, layout.one(), settings.algorithm());
            CostNotice.ofFullRuns(experiment, List.of(job), List.of(settings.bytes()), new Remedies(), terminal);
            Placement placement =
                    layout.one().place(platform, settings, experiment.options().seed());
            export(settings.workload(platform, placement::nodeOf), platform, placement, terminal);
        } else {
            Trace trace = reading.open(List.of(Path.of(subject)), terminal);
            Placement placement = layout.one().place(trace, platform, OPTIONS.seed());
            CostNotice.ofTrace(trace, List.of(platform), run -> placement, OPTIONS, new Remedies(), terminal);
            export(trace.workload(platform, placement::nodeOf), platform, placement, terminal);
        }
        return ExitStatus.DONE;
    }

    private BenchmarkSettings oneRun(BenchmarkSettings settings) {
        List<Long> sizes = benchmark.sizes(settings);
        List<String> algorithms = benchmark.algorithms(settings);
        if (sizes.size() > 1 || algorithms.size() > 1) {
            throw new InputException(
                    "a trace holds one run; give one size, as in --sizes 1KiB, and at most one algorithm");
        }
        return settings.withBytes(sizes.get(0)).withAlgorithm(algorithms.get(0));
    }

    private void export(Workload workload, Platform platform, Placement placement, Terminal terminal) {
        TraceExport export = TraceExport.of(workload, chosenFormat());
        SimulationResult result;
        try (ProgressBar progress = terminal.progress("simulating", 0)) {
            result = Simulation.run(platform, placement, export, OPTIONS);
            progress.label("writing");
            export.writeTo(output).forEach(terminal::warn);
        }
        terminal.complain("wrote " + output + ": " + export.ranks() + " ranks, "
                + result.outcome().messages() + " messages");
    }

    private TraceFormat chosenFormat() {
        return FORMATS.stream()
                .filter(known -> known.label().equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                                "format",
                                format,
                                FORMATS.stream().map(TraceFormat::label).toList())
                        .at("--to"));
    }
}
