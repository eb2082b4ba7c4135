package netsim.workload.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import netsim.workload.direct.bytecode.TargetClock;

/** Finds the program's own lines in a stack, and words a rank's failure with them. */
final class StackLocations {
    private static final int MOST_FRAMES = 12;
    private static final int MOST_THREADS = 6;
    private static final int MOST_CAUSES = 5;

    /** Calls and classes that Open MPI's package {@code mpi} has and MPJ Express's lacks. */
    private static final Pattern OPEN_MPI_API = Pattern.compile(
            "\\bmpi\\.\\w+\\.(get(Rank|Size|Group|Source|Tag|Count|ProcessorName)|InitThread|isInitialized|wtime|slice"
                    + "|new\\w+Buffer|barrier|bcast|reduce|gatherv?|scatterv?|i?[aA]ll[A-Z]\\w+|i[A-Z]\\w+"
                    + "|sendRecv|split|dup"
                    + "|create[A-Z]\\w+|wait(For|All|Any))\\(|\\bmpi\\.\\w+\\.(send|recv)\\(java.lang.Object, int, mpi"
                    + "|^mpi\\.(CartComm|GraphComm|Win|File|Info|UserFunction|Struct)$");

    private StackLocations() {}

    /** Such as "Sor.java:41, in Recv"; empty if no frame is the program's. */
    static String innermost(StackTraceElement[] stack) {
        for (int i = 0; i < stack.length; i++) {
            if (isProgram(stack[i])) {
                return line(stack[i]) + (i > 0 ? ", in " + callName(stack[i - 1]) : "");
            }
        }
        return "";
    }

    /** Where each of a rank's threads is, by name if there are several. */
    static String ofAll(List<Thread> threads) {
        if (threads.size() == 1) {
            return innermost(threads.get(0).getStackTrace());
        }
        List<String> places = threads.stream()
                .sorted(Comparator.comparingLong(Thread::getId))
                .map(StackLocations::ofThread)
                .toList();
        return String.join("; ", places.subList(0, Math.min(places.size(), MOST_THREADS)))
                + (places.size() > MOST_THREADS ? "; " + (places.size() - MOST_THREADS) + " more threads" : "");
    }

    static String ofThread(Thread thread) {
        String place = innermost(thread.getStackTrace());
        return '"'
                + (thread instanceof RankThread ? "main" : thread.getName())
                + '"'
                + (place.isEmpty() ? "" : " at " + place);
    }

    /** The program's innermost line alone. */
    static String line(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .filter(StackLocations::isProgram)
                .map(StackLocations::line)
                .findFirst()
                .orElse("");
    }

    /** The complaint about something that a rank threw and did not catch. */
    static String failure(int rank, Throwable thrown) {
        String missing = missingFromApi(thrown);
        if (OPEN_MPI_API.matcher(missing).find()) {
            return "rank " + rank + " uses " + missing + ", which belongs to Open MPI's Java bindings; netsim runs only"
                    + " programs for MPJ Express, whose package is also named mpi; port the calls (getRank is Rank, and"
                    + " bcast is Bcast with an offset), or trace the program with \"netsim record\"" + frames(thrown);
        }
        if (!missing.isEmpty()) {
            return "rank " + rank + " uses " + missing + ", which netsim's MPJ Express API does not have; see"
                    + " docs/direct-execution.md for what it has" + frames(thrown);
        }
        StringBuilder text = new StringBuilder("rank " + rank + " threw " + thrown);
        if (thrown instanceof NoClassDefFoundError && thrown.getCause() instanceof ClassNotFoundException) {
            return text + "; add its jar or folder to -cp" + frames(thrown);
        }
        text.append(frames(thrown));
        Throwable cause = thrown.getCause();
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
            text.append("\ncaused by ").append(cause).append(frames(cause));
        }
        return text.toString();
    }

    /** Some hooks are not named as the program knows them. */
    private static String callName(StackTraceElement frame) {
        return switch (frame.getMethodName()) {
            case "entering" -> "synchronized";
            case "trip", "countedTrip" -> "a loop";
            case "waitIn" -> "wait";
            case "spinning" -> "a loop that only another thread can end";
            default -> frame.getMethodName();
        };
    }

    private static String missingFromApi(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof NoClassDefFoundError && RankLoader.isMpjExpress(message.replace('/', '.'))) {
            return message.replace('/', '.');
        }
        if (thrown instanceof NoSuchMethodError && message.matches(".*\\b(mpi|mpjbuf)\\.\\w+\\.[\\w<>]+\\(.*")) {
            return message;
        }
        return "";
    }

    private static String frames(Throwable thrown) {
        List<String> lines = new ArrayList<>();
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (isProgram(frame)) {
                lines.add("\n  in " + frame.getClassName() + "." + frame.getMethodName() + ", " + line(frame));
            }
        }
        int shown = Math.min(lines.size(), MOST_FRAMES);
        return String.join("", lines.subList(0, shown))
                + (lines.size() > shown ? "\n  and " + (lines.size() - shown) + " more calls" : "");
    }

    private static boolean isProgram(StackTraceElement frame) {
        return RankLoader.NAME.equals(frame.getClassLoaderName())
                && !frame.getClassName().contains("$$Lambda")
                && !frame.getClassName().equals(TargetClock.class.getName());
    }

    private static String line(StackTraceElement frame) {
        return frame.getFileName() != null && frame.getLineNumber() > 0
                ? frame.getFileName() + ":" + frame.getLineNumber()
                : frame.getClassName() + "." + frame.getMethodName() + ", compiled without line numbers";
    }
}
