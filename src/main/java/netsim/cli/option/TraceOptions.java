package netsim.cli.option;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import netsim.cli.console.Remedies;
import netsim.cli.console.Terminal;
import netsim.error.InputException;
import netsim.platform.InputUse;
import netsim.report.ProgressBar;
import netsim.units.Rates;
import netsim.workload.trace.Trace;
import netsim.workload.trace.format.TraceFormat;
import netsim.workload.trace.format.TraceSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a trace. */
public final class TraceOptions extends OptionGroup {
    @Option(names = "--clock", paramLabel = "RATE", description = "The clock of a PEPE trace's times (default: 1GHz).")
    private @Nullable String clock;

    @Option(
            names = "--first-row",
            paramLabel = "0|1",
            description = "The number of a PEPE trace's first row (default: the one that fits its dependencies).")
    private @Nullable Integer firstRow;

    @Option(names = "--ignore-unmatched", description = "Allow messages that are never received.")
    private boolean ignoresUnmatched;

    /** Whether a word that is no benchmark's name was meant as a path, not as a misspelt one. */
    public static boolean namesFile(String subject) {
        try {
            return Files.exists(Path.of(subject)) || subject.matches(".*[./\\\\].*");
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    public void refuseForSharedMemory() {
        if (clock != null || firstRow != null || ignoresUnmatched) {
            throw new InputException("--clock, --first-row and --ignore-unmatched apply to traces of messages,"
                    + " not to shared memory; leave them out");
        }
    }

    /** Reads the trace and prints its warnings. */
    public Trace open(List<Path> paths, Terminal terminal) {
        markConsulted();
        if (firstRow != null && firstRow != 0 && firstRow != 1) {
            throw new InputException("--first-row: " + firstRow + " is out of range; write 0 or 1");
        }
        TraceSettings settings = new TraceSettings(
                cyclesPerSecond(), firstRow == null ? TraceSettings.INFER : firstRow, ignoresUnmatched);
        terminal.setRemedy(Remedies.SHORTER_TRACE);
        try (ProgressBar progress = terminal.progress("", 0)) {
            progress.label("reading the trace");
            Trace trace = Trace.open(paths, settings);
            trace.warnings().forEach(terminal::warn);
            if (trace.format() != TraceFormat.PEPE && (clock != null || firstRow != null)) {
                List<String> given = clock == null
                        ? List.of("--first-row")
                        : firstRow == null ? List.of("--clock") : List.of("--clock", "--first-row");
                terminal.warn(InputUse.noEffect(given, "this is not a PEPE trace"));
            }
            return trace;
        }
    }

    private double cyclesPerSecond() {
        try {
            double rate = clock == null ? TraceSettings.DEFAULT.clock() : Rates.parseFrequency(clock);
            if (rate < 1) {
                throw new InputException("the clock is below 1 Hz; write for example 25MHz");
            }
            return rate;
        } catch (InputException e) {
            throw e.at("--clock");
        }
    }
}
