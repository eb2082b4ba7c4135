package netsim.cli.console;

import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import netsim.report.ProgressBar;
import org.jspecify.annotations.Nullable;

/** One invocation's arguments and streams. Results go to {@link #out}; progress and warnings to {@link #err}. */
public final class Terminal {
    private final List<String> arguments;
    private final PrintStream out;
    private final PrintStream err;
    private final boolean interactive;
    private final Set<String> warned = new LinkedHashSet<>();
    private Supplier<List<String>> lastWarnings = List::of;
    private volatile @Nullable ProgressBar latestProgress;
    private volatile double forecastSeconds;
    private volatile @Nullable String remedy;

    public Terminal(List<String> arguments, PrintStream out, PrintStream err, boolean interactive) {
        this.arguments = arguments;
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    public List<String> arguments() {
        return arguments;
    }

    public PrintStream out() {
        return out;
    }

    public PrintStream err() {
        return err;
    }

    /** The command as it could be typed again. */
    public String commandLine() {
        StringJoiner line = new StringJoiner(" ").add("netsim");
        for (String word : arguments) {
            line.add(word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
        }
        return line.toString();
    }

    /** Prints a warning, unless it has been printed before. */
    public synchronized void warn(String warning) {
        if (warned.add(warning)) {
            complain("warning: " + warning);
        }
    }

    /** Sets what gives the warnings that can be known only when the work is done. */
    public void warnAfterWork(Supplier<List<String>> source) {
        lastWarnings = source;
    }

    /** Prints those warnings, before the results. */
    public void workIsDone() {
        lastWarnings.get().forEach(this::warn);
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warned);
    }

    public void complain(String message) {
        out.flush();
        err.print((interactive ? ProgressBar.ERASE : "") + "netsim: " + message.replaceAll("[\\p{Cc}&&[^\n\t]]", "?")
                + "\n");
        err.flush();
    }

    /** A bar to close when the work ends; a total of zero means that its length is unknown. */
    public ProgressBar progress(String label, long total) {
        ProgressBar started = ProgressBar.start(err, interactive, label, total);
        latestProgress = started;
        return started;
    }

    /** Says what the work ahead will cost, which includes so many further seconds. */
    synchronized void forecast(String notice, double seconds) {
        forecastSeconds += seconds;
        complain(notice);
    }

    /** Sets what would make the work under way cheaper, in place of the command's general advice. */
    public void setRemedy(String remedy) {
        this.remedy = remedy;
    }

    Optional<String> remedy() {
        return Optional.ofNullable(remedy);
    }

    double forecastSeconds() {
        return forecastSeconds;
    }

    Optional<String> progressSoFar() {
        return Optional.ofNullable(latestProgress).flatMap(ProgressBar::status);
    }
}
