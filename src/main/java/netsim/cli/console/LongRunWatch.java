package netsim.cli.console;

import java.util.Optional;
import netsim.report.ProgressBar;

/**
 * Says on standard error that a command is still at work, once it has taken longer than it said it would. Most costs
 * cannot be known beforehand, and in a batch job or a pipe there is no progress bar.
 */
public final class LongRunWatch {
    /** The longest that a command works without having said so. */
    static final double SILENT_SECONDS = 30;

    /** Each notice comes this many times later than the one before, so that a day's run leaves few lines. */
    private static final double SPACING = 4;

    private static final double FORECAST_SLACK = 2;
    private static final long CHECK_MILLIS = 1000;

    private final Terminal terminal;
    private final String remedy;
    private double due = SILENT_SECONDS;

    LongRunWatch(Terminal terminal, String remedy) {
        this.terminal = terminal;
        this.remedy = remedy;
    }

    /** Watches until the process ends. {@code remedy} holds until the command has set a better one. */
    public static void start(Terminal terminal, String remedy) {
        Thread thread = new Thread(new LongRunWatch(terminal, remedy)::watch, "netsim-long-run");
        thread.setDaemon(true);
        thread.start();
    }

    /** What to say after so many seconds of work, if anything. */
    Optional<String> noticeAfter(double seconds) {
        if (seconds < Math.max(due, FORECAST_SLACK * terminal.forecastSeconds())) {
            return Optional.empty();
        }
        boolean first = due == SILENT_SECONDS;
        due = SPACING * seconds;
        return Optional.of("still at work after " + ProgressBar.duration(seconds)
                + terminal.progressSoFar().map(status -> " (" + status + ")").orElse("") + "."
                + (first ? " To make it cheaper, " + terminal.remedy().orElse(remedy) + "." : ""));
    }

    private void watch() {
        long started = System.nanoTime();
        try {
            while (true) {
                Thread.sleep(CHECK_MILLIS);
                noticeAfter((double) (System.nanoTime() - started) / 1e9).ifPresent(terminal::complain);
            }
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }
}
