package netsim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import netsim.units.Sizes;

/** The settings of a login node that make a sound command fail, so that the complaint can name them. */
final class HostLimits {
    /** What Java puts for a byte that the locale's encoding does not have. */
    private static final char UNDECODED = '\ufffd';

    private static final Pattern MEMORY_LIMIT = Pattern.compile("(?m)^Max (address space|data size) +(\\d{1,18}) ");

    private HostLimits() {}

    /** A line to add to a complaint about a file, if the locale has garbled its name or the working folder's. */
    static Optional<String> localeAdvice(String complaint, Throwable failure) {
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        boolean unicode = encoding.equalsIgnoreCase("UTF-8");
        boolean refused = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(Failures.MOST_CAUSES)
                .anyMatch(InvalidPathException.class::isInstance);
        boolean garbled = (complaint + System.getProperty("user.dir")).indexOf(UNDECODED) >= 0;
        if (!(refused && !unicode) && !(garbled && complaint.contains("no such file"))) {
            return Optional.empty();
        }
        return Optional.of(
                unicode
                        ? "A name in the path is not in UTF-8, the locale's encoding; rename it."
                        : "The locale's encoding, " + encoding
                                + ", lacks a letter in the path; run with LC_ALL=C.UTF-8, or rename the file.");
    }

    /** A line to add to the complaint that a program has failed, since few say that it was for want of memory. */
    static Optional<String> childAdvice(String complaint) {
        return complaint.contains(" ended with status ")
                ? memoryLimit()
                        .map(limit -> "Programs started here have only " + limit
                                + "; if that is the cause, raise it or use a compute node.")
                : Optional.empty();
    }

    /** The lowest limit on this process's memory, as in "the 2 GiB that ulimit -v allows"; empty if there is none. */
    static Optional<String> memoryLimit() {
        try {
            return memoryLimit(Files.readString(Path.of("/proc/self/limits")));
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }

    static Optional<String> memoryLimit(String limits) {
        return MEMORY_LIMIT
                .matcher(limits)
                .results()
                .min(Comparator.comparingLong(limit -> Long.parseLong(limit.group(2))))
                .map(limit -> "the " + Sizes.formatRounded((double) Long.parseLong(limit.group(2))) + " that \"ulimit -"
                        + (limit.group(1).equals("data size") ? "d" : "v") + "\" allows");
    }
}
