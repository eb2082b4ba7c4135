package netsim.cli;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Terminal;
import netsim.error.DeadlockException;
import netsim.error.InputException;
import netsim.io.Suggestions;
import netsim.units.Sizes;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into a message and an exit status. */
final class Failures {
    static final int MOST_CAUSES = 16;

    private Failures() {}

    static int report(Throwable failure, Terminal terminal) {
        if (isShuttingDown()) {
            return ExitStatus.INTERRUPTED;
        }
        // Executors and picocli wrap what is thrown inside them.
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
            if (cause instanceof DeadlockException) {
                terminal.complain(String.valueOf(cause.getMessage()));
                return ExitStatus.DEADLOCK;
            }
            Optional<String> complaint = complaint(cause);
            if (complaint.isPresent()) {
                terminal.complain(complaint.get()
                        + HostLimits.localeAdvice(complaint.get(), cause)
                                .map(advice -> "\n" + advice)
                                .orElse("")
                        + HostLimits.childAdvice(complaint.get())
                                .map(advice -> "\n" + advice)
                                .orElse(""));
                return ExitStatus.BAD_INPUT;
            }
        }
        terminal.complain("internal error: " + failure + "\nThis is a bug in netsim. Please report it with the"
                + " command, its input, and what it prints with NETSIM_DEBUG=1 in the environment.");
        if (System.getenv("NETSIM_DEBUG") != null) {
            failure.printStackTrace(terminal.err());
        }
        return ExitStatus.INTERNAL_ERROR;
    }

    /** After Ctrl-C, children are ended and files removed; what fails because of that is no news to the user. */
    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread());
            return false;
        } catch (IllegalStateException e) {
            return true;
        }
    }

    private static Optional<String> complaint(Throwable cause) {
        if (cause instanceof InputException) {
            return Optional.of(String.valueOf(cause.getMessage()));
        }
        if (cause instanceof ParameterException usage) {
            return Optional.of(
                    usage(usage) + "\nTry \"" + usage.getCommandLine().getCommandName() + " --help\".");
        }
        if (cause instanceof OutOfMemoryError) {
            return Optional.of(outOfMemory(String.valueOf(cause.getMessage())));
        }
        if (cause instanceof InvalidPathException path) {
            return Optional.of(Suggestions.quote(path.getInput()) + " is not a usable path here; check it");
        }
        if (cause instanceof UncheckedIOException io) {
            return Optional.of("cannot read or write a file: " + io.getMessage());
        }
        return Optional.empty();
    }

    private static String outOfMemory(String reason) {
        Optional<String> limit = HostLimits.memoryLimit();
        if (reason.contains("native thread")) {
            return "the system allows no more threads; use fewer ranks or threads, or raise the limit with ulimit -u"
                    + limit.map(known -> ", or " + known).orElse("");
        }
        long heap = Runtime.getRuntime().maxMemory();
        long suggested = Math.max(16, 2 * (heap / Sizes.GIB + 1));
        return "out of memory: this job needs more than Java's heap of " + Sizes.formatRounded((double) heap)
                + limit.map(known -> ", within " + known + "; raise that, use a compute node")
                        .orElse("; give it more, for example with NETSIM_JAVA_OPTS=-Xmx" + suggested + "g")
                + ", or make the job smaller";
    }

    private static String usage(ParameterException failure) {
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (!word.startsWith("-")) {
                return "unexpected argument " + Suggestions.quote(word) + "; put a value with spaces in quotes";
            }
            List<String> options = List.copyOf(
                    failure.getCommandLine().getCommandSpec().optionsMap().keySet());
            return String.valueOf(Suggestions.unknown("option", word.split("=", 2)[0], options)
                    .getMessage());
        }
        if (failure.getCause() instanceof InputException bad && failure.getArgSpec() instanceof OptionSpec option) {
            return option.longestName() + ": " + bad.getMessage();
        }
        return String.valueOf(failure.getMessage())
                .replace("is not an int", "is not a whole number up to " + Integer.MAX_VALUE)
                .replace("is not a long", "is not a whole number")
                .replace("is not a double", "is not a number such as 1.5");
    }
}
