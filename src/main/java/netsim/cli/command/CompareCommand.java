package netsim.cli.command;

import java.util.List;
import netsim.analysis.comparison.BenchmarkCurves;
import netsim.analysis.comparison.Contender;
import netsim.analysis.comparison.Experiment;
import netsim.analysis.comparison.JobComparison;
import netsim.analysis.comparison.Lineup;
import netsim.analysis.comparison.TraceComparison;
import netsim.cli.console.Commands;
import netsim.cli.console.CostNotice;
import netsim.cli.console.CurvesWithProgress;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Remedies;
import netsim.cli.console.Subcommand;
import netsim.cli.console.Terminal;
import netsim.cli.option.BenchmarkOptions;
import netsim.cli.option.DsmSubject;
import netsim.cli.option.LayoutOptions;
import netsim.cli.option.OutputOptions;
import netsim.cli.option.PlatformOptions;
import netsim.cli.option.SimulationOptions;
import netsim.cli.option.TraceOptions;
import netsim.error.InputException;
import netsim.presentation.ComparisonReport;
import netsim.presentation.ShortcutNote;
import netsim.presentation.TraceComparisonReport;
import netsim.report.ProgressBar;
import netsim.report.Report;
import netsim.simulation.SimulationSettings;
import netsim.workload.trace.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Compare platforms, values of a key, or a collective's algorithms: their times, their ratios to"
                + " the first, and the sizes at which the winner changes.",
        footer = {
            "  netsim compare exchange --platform ibm-sp2 --platform alpha-farm",
            "  netsim compare point-to-point --platform ibm-sp2 --set software.system-buffer=8KiB,64KiB",
            "  netsim compare bcast --platform ibm-sp2 --nodes 16 --algorithm all --html bcast.html",
            "  netsim compare allreduce -p infiniband-100 -p slingshot --nodes 2..256 --algorithm best",
            "  netsim compare app.trace --platform old.yaml --platform new.yaml --ranks-per-node 32"
        })
public final class CompareCommand implements Subcommand {
    @Parameters(paramLabel = "BENCHMARK|TRACE", description = "A benchmark (see \"netsim predict --list\") or a trace.")
    private String subject;

    @Mixin
    private PlatformOptions platforms;

    @Mixin
    private BenchmarkOptions benchmark;

    @Mixin
    private LayoutOptions layout;

    @Option(names = "--breakdown", description = "Also show where the time went at each size.")
    private boolean breakdown;

    @Mixin
    private TraceOptions reading;

    @Mixin
    private SimulationOptions simulation;

    @Mixin
    private OutputOptions output;

    @Override
    public int run(Terminal terminal) {
        output.emit(compare(terminal), terminal);
        return ExitStatus.DONE;
    }

    private Report compare(Terminal terminal) {
        if (DsmSubject.isNamedBy(subject)) {
            reading.refuseForSharedMemory();
            Lineup lineup = lineup();
            return new DsmSubject(subject, benchmark, simulation.options(), terminal)
                    .run(lineup, terminal)
                    .report(breakdown, output.wantsCharts());
        }
        return BenchmarkOptions.isTrace(subject) ? compareTrace(terminal) : compareBenchmark(terminal);
    }

    private Report compareTrace(Terminal terminal) {
        benchmark.refuseForTrace();
        Lineup lineup = lineup();
        Trace trace = reading.open(List.of(Commands.path(subject)), terminal);
        SimulationSettings options = simulation.options();
        CostNotice.ofTrace(
                trace,
                lineup.contenders().stream().map(Contender::platform).toList(),
                run -> lineup.contender(run)
                        .layout()
                        .unoptimised()
                        .place(trace, lineup.contender(run).platform(), options.seed()),
                options,
                new Remedies().addIf(lineup.size() > 2, Remedies.FEWER_CASES),
                terminal);
        try (ProgressBar progress = terminal.progress("replaying", lineup.size())) {
            TraceComparison comparison = TraceComparison.replay(trace, lineup, options, progress::advance);
            return TraceComparisonReport.of(comparison, output.wantsCharts());
        }
    }

    private Report compareBenchmark(Terminal terminal) {
        Experiment experiment = benchmark.experiment(subject, simulation.options());
        Lineup lineup = ofSeveral(benchmark.lineup(experiment, platforms.variants(), layout.all()));
        List<Long> sizes = benchmark.sizes(experiment.settings(), lineup).stream()
                .distinct()
                .sorted()
                .toList();
        BenchmarkCurves curves = CurvesWithProgress.predict(
                experiment.explained(lineup.contenders(), breakdown), lineup, sizes, terminal);
        ComparisonReport comparison;
        try (ProgressBar progress = terminal.progress("", 0)) {
            progress.label("finding where the winner changes");
            comparison = new ComparisonReport(curves, JobComparison.of(curves));
        }
        return ShortcutNote.add(comparison.report(breakdown, output.wantsCharts()), curves);
    }

    private Lineup lineup() {
        return ofSeveral(Lineup.of(platforms.variants(), layout.all(), List.of("")));
    }

    private static Lineup ofSeveral(Lineup lineup) {
        if (lineup.size() < 2) {
            throw new InputException("nothing to compare with; add a second --platform, several values in --set, or"
                    + " for a collective --algorithm all");
        }
        return lineup;
    }
}
