package netsim.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import netsim.analysis.application.ApplicationAnalysis;
import netsim.analysis.comparison.PlatformVariant;
import netsim.analysis.layout.JobLayout;
import netsim.cli.console.CostNotice;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Remedies;
import netsim.cli.console.Subcommand;
import netsim.cli.console.Terminal;
import netsim.cli.option.AnalysisOptions;
import netsim.cli.option.LayoutOptions;
import netsim.cli.option.OutputOptions;
import netsim.cli.option.PlatformOptions;
import netsim.cli.option.SimulationOptions;
import netsim.cli.option.TraceOptions;
import netsim.error.InputException;
import netsim.platform.Platform;
import netsim.presentation.ApplicationReport;
import netsim.presentation.SweepReport;
import netsim.report.ProgressBar;
import netsim.report.Report;
import netsim.simulation.ParallelRuns;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationResult;
import netsim.simulation.SimulationSettings;
import netsim.topology.Placement;
import netsim.units.Times;
import netsim.workload.trace.Trace;
import netsim.workload.trace.format.TraceFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Predict an application's time from its trace, and show where the time goes.",
        footer = {
            "  netsim replay examples/traces/halo.trace --platform ibm-sp2",
            "  netsim replay app.trace.gz --platform mine.yaml --ranks-per-node 32 --html app.html",
            "  netsim replay examples/traces/broadcast.goal --platform loggops --timeline broadcast.json"
        })
public final class ReplayCommand implements Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "TRACE",
            description = "A trace in netsim's, GOAL, SimGrid's or PEPE's format, or an OTF2 archive's .otf2 file."
                    + " A SimGrid trace may be several files, a folder or a list file.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private PlatformOptions platforms;

    @Mixin
    private LayoutOptions layout;

    @Mixin
    private AnalysisOptions analysis;

    @Mixin
    private TraceOptions reading;

    @Mixin
    private SimulationOptions simulation;

    @Mixin
    private OutputOptions output;

    @Override
    public int run(Terminal terminal) {
        List<PlatformVariant> variants = platforms.variants();
        if (variants.size() > 1 && analysis.wantsTimeline()) {
            throw new InputException("--timeline shows one run; give one platform and one value for each key");
        }
        Trace trace = reading.open(paths, terminal);
        Report report = new Report();
        try (ProgressBar progress = terminal.progress("replaying", variants.size() > 1 ? variants.size() : 0)) {
            if (variants.size() > 1) {
                sweep(trace, variants, report, progress, terminal);
            } else {
                analyse(trace, variants.get(0).platform(), report, terminal);
            }
        }
        output.emit(report, terminal, variants.get(0).platform());
        return ExitStatus.DONE;
    }

    private void analyse(Trace trace, Platform platform, Report report, Terminal terminal) {
        SimulationSettings options = simulation.options();
        Placement placement = place(trace, platform, options);
        CostNotice.ofTrace(trace, List.of(platform), run -> placement, options, new Remedies(), terminal);
        ApplicationAnalysis watcher = analysis.start(trace.ranks(), output);
        SimulationResult result = replay(trace, platform, placement, watcher.observing(options));
        ApplicationReport.fill(report, trace.name(), platform, result, watcher);
        watcher.writeTimeline().ifPresent(report::warn);
        report.quietValue("trace_format", trace.format().label()).quietValue("operations", trace.operations());
        if (trace.format() == TraceFormat.OTF2) {
            // To hold against otf2-print, which shows a collective as one event.
            trace.sends()
                    .ifPresent(sends -> report.value("point_to_point_messages", sends.messages())
                            .value("point_to_point_bytes", sends.bytes()));
        }
        trace.elapsed().ifPresent(picos -> report.value("recorded_time_us", Times.toMicros((double) picos)));
        analysis.addSensitivity(
                report,
                platform,
                result,
                trace.operations(),
                options,
                (better, runOptions) -> replay(trace, better, placement, runOptions));
    }

    private void sweep(
            Trace trace, List<PlatformVariant> variants, Report report, ProgressBar progress, Terminal terminal) {
        SimulationSettings options = simulation.options();
        List<Platform> each = variants.stream().map(PlatformVariant::platform).toList();
        JobLayout plain = layout.one().unoptimised();
        CostNotice.ofTrace(
                trace,
                each,
                run -> plain.place(trace, each.get(run), options.seed()),
                options,
                new Remedies().add(Remedies.FEWER_CASES),
                terminal);
        List<SimulationResult> results = ParallelRuns.map(variants, options, (variant, runOptions) -> {
            SimulationResult result =
                    replay(trace, variant.platform(), place(trace, variant.platform(), runOptions), runOptions);
            progress.advance();
            return result;
        });
        SweepReport.fill(report, trace.name(), variants, results);
    }

    private Placement place(Trace trace, Platform platform, SimulationSettings options) {
        return layout.one().place(trace, platform, options.seed());
    }

    private static SimulationResult replay(
            Trace trace, Platform platform, Placement placement, SimulationSettings options) {
        return Simulation.run(platform, placement, trace.workload(platform, placement::nodeOf), options);
    }
}
