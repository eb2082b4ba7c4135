package netsim.cli.command;

import java.io.FileDescriptor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import netsim.analysis.application.ApplicationAnalysis;
import netsim.analysis.comparison.PlatformVariant;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Subcommand;
import netsim.cli.console.Terminal;
import netsim.cli.option.AnalysisOptions;
import netsim.cli.option.LayoutOptions;
import netsim.cli.option.OutputOptions;
import netsim.cli.option.PlatformOptions;
import netsim.cli.option.SimulationOptions;
import netsim.error.InputException;
import netsim.io.AtomicFile;
import netsim.io.Suggestions;
import netsim.platform.CollectiveRules;
import netsim.platform.InstructionCosts;
import netsim.platform.Platform;
import netsim.presentation.ApplicationReport;
import netsim.presentation.SweepReport;
import netsim.report.Report;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationResult;
import netsim.simulation.SimulationSettings;
import netsim.simulation.job.Parallelism;
import netsim.topology.Placement;
import netsim.workload.collective.library.MpiLibraries;
import netsim.workload.direct.ProgramRun;
import netsim.workload.direct.ProgramStreams;
import netsim.workload.direct.UserProgram;
import netsim.workload.trace.TraceExport;
import netsim.workload.trace.format.TraceFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Run an unmodified MPJ Express program on a simulated cluster, and predict its time.",
            "The program really runs, with your permissions."
                    + " With --format csv or json, its output goes to standard error."
        },
        footer = {
            "  netsim run --platform ibm-sp2 -np 64 -cp app.jar Main",
            "  netsim run --platform mine.yaml -np 16 --ranks-per-node 4 --html sor.html -cp classes Sor 1024 100",
            "  netsim run --platform ibm-sp2 -np 8 --timing host --trace app.trace app.jar"
        })
public final class RunCommand implements Subcommand {
    /** A program may write files, so it is never run again unasked, as a short trace would be. */
    private static final long NEVER_CHEAP = Long.MAX_VALUE / 2;

    @Parameters(index = "0", paramLabel = "MAIN", description = "The main class, or an executable jar.")
    private String main = "";

    @Parameters(index = "1..*", paramLabel = "ARG", description = "The program's arguments: all that follows MAIN.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = {"-np", "--ranks"},
            paramLabel = "N",
            description = "The number of ranks (default: --nodes times --ranks-per-node).")
    private @Nullable Integer ranks;

    @Option(
            names = {"-cp", "--class-path"},
            paramLabel = "PATH",
            description = "The program's jars and folders, as for java (default: the current folder).")
    private String classPath = ".";

    @Option(
            names = "--timing",
            paramLabel = "HOW",
            description = "How computation is timed: table (default) uses the profile's costs; host measures it here.")
    private String timing = "table";

    @Option(
            names = "--thread-time",
            paramLabel = "HOW",
            description = "Whether the program's threads run on simulated or real time. auto (default) is real only if"
                    + " the program mentions ForkJoinPool, sockets or the like.")
    private String threadTime = "auto";

    @Option(names = "--trace", paramLabel = "FILE", description = "Also save the run's trace, for \"netsim replay\".")
    private @Nullable Path trace;

    @Mixin
    private PlatformOptions platforms;

    @Mixin
    private LayoutOptions layout;

    @Mixin
    private AnalysisOptions analysis;

    @Mixin
    private SimulationOptions simulation;

    @Mixin
    private OutputOptions output;

    @Override
    public void configure(CommandLine parser) {
        parser.setStopAtPositional(true);
    }

    @Override
    public int run(Terminal terminal) {
        List<PlatformVariant> variants = platforms.variants();
        if (variants.size() > 1 && (analysis.wantsTimeline() || trace != null)) {
            throw new InputException(
                    "--timeline and --trace show one run; give one platform and one value for each key");
        }
        if (trace != null) {
            AtomicFile.requireWritable(trace);
        }
        warnOfLateOptions(terminal);
        UserProgram program = new UserProgram(
                classPath,
                main,
                arguments,
                ranks(),
                timing(),
                threadTime(),
                simulation.options().seed(),
                ranksAtOnce(terminal));
        Report report = new Report();
        if (variants.size() > 1) {
            sweep(program, variants, report, terminal);
        } else {
            analyse(program, withLibrary(variants.get(0).platform()), report, terminal);
        }
        report.quietValue("timing", program.timing().name().toLowerCase(Locale.ROOT));
        output.emit(report, terminal, variants.get(0).platform());
        return ExitStatus.DONE;
    }

    private void analyse(UserProgram program, Platform platform, Report report, Terminal terminal) {
        SimulationSettings options = settings();
        Placement placement = place(program, platform);
        ApplicationAnalysis watcher = analysis.start(program.ranks(), output);
        SimulationResult result = runAloud(program, platform, placement, watcher.observing(options), terminal);
        ApplicationReport.fill(report, main, platform, result, watcher);
        watcher.writeTimeline().ifPresent(report::warn);
        if (program.timing() == UserProgram.Timing.TABLE && !InstructionCosts.areGiven(platform)) {
            report.note(
                    platform.name() + " has no cost table, so computation ran at the speed of a recent server core.");
        }
        analysis.addSensitivity(
                report,
                platform,
                result,
                NEVER_CHEAP,
                options,
                (better, runOptions) -> runSilently(program, better, placement, runOptions, terminal));
    }

    private void sweep(UserProgram program, List<PlatformVariant> variants, Report report, Terminal terminal) {
        List<SimulationResult> results = new ArrayList<>();
        for (PlatformVariant variant : variants) {
            Platform platform = withLibrary(variant.platform());
            results.add(runAloud(program, platform, place(program, platform), settings(), terminal));
        }
        SweepReport.fill(report, main, variants, results);
    }

    /** Warnings go out at once, because they may explain a deadlock. */
    private SimulationResult runAloud(
            UserProgram program,
            Platform platform,
            Placement placement,
            SimulationSettings options,
            Terminal terminal) {
        ProgramStreams streams = output.isForPeople()
                ? new ProgramStreams(System.in, terminal.out(), terminal.err(), FileDescriptor.out)
                : new ProgramStreams(System.in, terminal.err(), terminal.err(), FileDescriptor.err);
        ProgramRun run = new ProgramRun(program, platform, placement::nodeOf, streams);
        try {
            if (trace == null) {
                return Simulation.run(platform, placement, run, options);
            }
            TraceExport export = TraceExport.of(run, TraceFormat.NETSIM);
            SimulationResult result = Simulation.run(platform, placement, export, options);
            export.writeTo(trace).forEach(terminal::warn);
            if (run.hadThreads()) {
                terminal.warn("a trace has one thread for each rank, so " + trace
                        + " keeps this run's order of calls, and its replay may take another time");
            }
            return result;
        } finally {
            run.warnings().forEach(terminal::warn);
        }
    }

    /** One at a time, since the runs may write the same files. */
    private synchronized SimulationResult runSilently(
            UserProgram program,
            Platform platform,
            Placement placement,
            SimulationSettings options,
            Terminal terminal) {
        ProgramRun run = new ProgramRun(program, platform, placement::nodeOf, ProgramStreams.silent());
        SimulationResult result = Simulation.run(platform, placement, run, options);
        run.warnings().forEach(terminal::warn); // It may have lost a turn where the first run did not.
        return result;
    }

    private Placement place(UserProgram program, Platform platform) {
        return layout.one()
                .place(
                        program.ranks(),
                        platform,
                        () -> new ProgramRun(program, platform, rank -> rank, ProgramStreams.silent()),
                        program.seed());
    }

    private static Platform withLibrary(Platform platform) {
        return platform.find(CollectiveRules.LIBRARY).isPresent()
                ? platform
                : platform.with(CollectiveRules.LIBRARY, MpiLibraries.MPJ_EXPRESS.name());
    }

    private int ranks() {
        if (ranks == null && layout.one().nodes().isEmpty()) {
            throw new InputException("no number of ranks; add for example -np 4, before the main class");
        }
        long count = ranks != null
                ? ranks
                : (long) layout.one().nodes().getAsInt()
                        * layout.one().ranksPerNode().orElse(1);
        if (count < 1 || count > UserProgram.MOST_RANKS) {
            throw new InputException("-np: " + count + " is out of range; a program runs on 1 to "
                    + UserProgram.MOST_RANKS + " ranks, because each takes a thread");
        }
        return (int) count;
    }

    /** Only when asked, because ranks that run at once can race for a file, as they would on a cluster. */
    private int ranksAtOnce(Terminal terminal) {
        int threads = Math.max(1, simulation.options().parallelism().threads());
        if (threads > 1 && timing() == UserProgram.Timing.HOST) {
            terminal.warn(
                    "running sequentially: with --timing host, ranks that ran at once would slow each other down");
            return 1;
        }
        return threads;
    }

    /** The threads go to the ranks, and the simulator keeps to one. */
    private SimulationSettings settings() {
        SimulationSettings options = simulation.options();
        return options.parallelism().processes() > 1 ? options : options.withParallelism(Parallelism.SEQUENTIAL);
    }

    private UserProgram.Timing timing() {
        return switch (timing.toLowerCase(Locale.ROOT)) {
            case "table" -> UserProgram.Timing.TABLE;
            case "host" -> UserProgram.Timing.HOST;
            default ->
                throw Suggestions.unknown("timing", timing, List.of("table", "host"))
                        .at("--timing");
        };
    }

    private UserProgram.ThreadTime threadTime() {
        return switch (threadTime.toLowerCase(Locale.ROOT)) {
            case "simulated" -> UserProgram.ThreadTime.SIMULATED;
            case "real" -> UserProgram.ThreadTime.REAL;
            case "auto" -> UserProgram.ThreadTime.AUTO;
            default ->
                throw Suggestions.unknown("thread time", threadTime, List.of("simulated", "real", "auto"))
                        .at("--thread-time");
        };
    }

    private void warnOfLateOptions(Terminal terminal) {
        for (String option :
                List.of("--format", "--html", "--set", "--trace", "--timeline", "--timing", "--thread-time")) {
            if (arguments.contains(option)) {
                terminal.warn(option + " follows the main class, so the program gets it; netsim's options come first");
            }
        }
    }
}
