package netsim.cli.console;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import netsim.error.InputException;
import netsim.io.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The table of commands. Classes are named as text, so that start-up loads only the one in use. */
public final class Commands {
    /**
     * {@code remedy} says how to make a long run cheaper, unless the run has its own {@link Remedies}. It is empty for
     * a command that does not simulate.
     */
    public record Entry(String name, String className, String summary, String remedy) {
        Entry(String name, String className, String summary) {
            this(name, className, summary, "");
        }
    }

    static final String SMALLER_JOB = "simulate a smaller job";

    public static final List<Entry> ALL = List.of(
            new Entry("platforms", "PlatformsCommand", "List the bundled profiles, or print one"),
            new Entry("probe", "ProbeCommand", "Run the probes and microbenchmarks on real nodes"),
            new Entry(
                    "calibrate",
                    "CalibrateCommand",
                    "Make a profile from probe results or OSU, IMB or NetPIPE logs",
                    "leave out the logs of the largest jobs"),
            new Entry(
                    "validate",
                    "ValidateCommand",
                    "Compare a profile's predictions with measurements",
                    "give fewer logs"),
            new Entry(
                    "health",
                    "HealthCommand",
                    "Find the slow node, link or switch in the timings of many pairs",
                    "give fewer logs"),
            new Entry("predict", "PredictCommand", "Predict a benchmark's time and bandwidth", SMALLER_JOB),
            new Entry("compare", "CompareCommand", "Compare platforms, settings or collective algorithms", SMALLER_JOB),
            new Entry("tune", "TuneCommand", "Write the best collective algorithms for Open MPI or MPICH", SMALLER_JOB),
            new Entry("replay", "ReplayCommand", "Predict an application from its trace", Remedies.SHORTER_TRACE),
            new Entry("record", "RecordCommand", "Trace an MPI program"),
            new Entry("export", "ExportCommand", "Write a benchmark or a trace in another trace format", SMALLER_JOB),
            new Entry(
                    "run",
                    "RunCommand",
                    "Run an MPJ Express program on a simulated cluster",
                    "give the program less to do, or lower -np"),
            new Entry("advise", "AdviseCommand", "Say which network model a workload needs", SMALLER_JOB),
            new Entry(
                    "traffic", "TrafficCommand", "Load a network with synthetic traffic", "give a smaller --topology"),
            new Entry("speedup", "SpeedupCommand", "Predict the speed-up of parallel simulation", SMALLER_JOB),
            new Entry("completion", "CompletionCommand", "Print a completion script for bash or zsh"));

    private static final int HELP_WIDTH = 100;

    private Commands() {}

    public static List<String> names() {
        return ALL.stream().map(Entry::name).toList();
    }

    /** How to make the named command cheaper; empty if it does not simulate, or is no command. */
    public static Optional<String> remedy(String name) {
        for (Entry entry : ALL) {
            if (entry.name().equalsIgnoreCase(name) && !entry.remedy().isEmpty()) {
                return Optional.of(entry.remedy());
            }
        }
        return Optional.empty();
    }

    /** The parser of the named command, with a fresh {@link Subcommand} as its user object. */
    public static CommandLine parser(String name) {
        for (Entry entry : ALL) {
            if (entry.name().equals(name.toLowerCase(Locale.ROOT))) {
                return parser(entry);
            }
        }
        throw Suggestions.unknown("command", name, names());
    }

    private static CommandLine parser(Entry entry) {
        Subcommand command = create(entry);
        CommandLine parser = new CommandLine(command)
                .setCommandName("netsim " + entry.name())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setSeparator("=")
                .registerConverter(Path.class, Commands::path);
        parser.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .footerHeading("%nExamples:%n");
        command.configure(parser);
        return parser;
    }

    private static Subcommand create(Entry entry) {
        try {
            return Class.forName("netsim.cli.command." + entry.className())
                    .asSubclass(Subcommand.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the command " + entry.name(), e);
        }
    }

    public static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException(
                    Suggestions.quote(text) + " is not a usable path here; check it, and the locale's encoding", e);
        }
    }
}
