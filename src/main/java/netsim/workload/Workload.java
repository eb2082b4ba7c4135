package netsim.workload;

import java.util.Optional;

/** A program for a number of ranks. An instance serves one simulation. */
public interface Workload extends AutoCloseable {
    /** The most ranks in one simulation. */
    int MOST_RANKS = 1 << 24;

    int ranks();

    /** Called once for each rank, by the thread that will run it. */
    OperationStream stream(int rank);

    /** Where a rank started the send or receive with this {@link Operation#label}, or the empty string. */
    default String positionOf(int rank, int label) {
        return "";
    }

    /** Why the streams cannot run on several threads at once, or the empty string if they can. */
    default String whySequential() {
        return "";
    }

    /** Whether a message that nobody receives, or a receive that is left open, is an error. */
    default boolean requiresMatching() {
        return true;
    }

    /** Only a workload that runs sequentially can have any. */
    default Optional<OutsideEvents> outsideEvents() {
        return Optional.empty();
    }

    /** Releases files and threads. The simulation calls it, however it ends. */
    @Override
    default void close() {}
}
