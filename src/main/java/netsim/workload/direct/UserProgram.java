package netsim.workload.direct;

import java.util.List;

/**
 * An MPJ Express program, and how to run it.
 *
 * @param classPath folders and jars, written as for {@code java -cp}
 * @param main the main class, or a jar whose manifest names it
 * @param seed for the random numbers that the program does not seed itself
 * @param atOnce how many ranks may compute on the host at the same time
 */
public record UserProgram(
        String classPath,
        String main,
        List<String> arguments,
        int ranks,
        Timing timing,
        ThreadTime threadTime,
        long seed,
        int atOnce) {
    /** Each rank takes a thread and a copy of the program's classes. */
    public static final int MOST_RANKS = 16_384;

    /** Where the time of computation comes from. */
    public enum Timing {
        /** The profile's cost table, which gives the same result on any host. */
        TABLE,
        /** The processor time that the rank's thread takes on this host. */
        HOST
    }

    /** Which time the threads that a rank starts run on. */
    public enum ThreadTime {
        SIMULATED,
        REAL,
        /** Real only if the program mentions a part of the JDK that is not simulated. */
        AUTO
    }
}
