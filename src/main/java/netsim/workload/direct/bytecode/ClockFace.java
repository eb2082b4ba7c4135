package netsim.workload.direct.bytecode;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** How netsim reaches a rank's own copy of {@link TargetClock}. Times are picoseconds. */
public interface ClockFace extends LongSupplier {
    /** The computation after which a loop is checked at the latest, 100 us. */
    long LOOP_QUANTUM = 100_000_000;

    /** Reads the clock and sets it back to zero. */
    @Override
    long getAsLong();

    /** Reads it from another thread, which may see an earlier value. */
    long soFar();

    /** Makes the rank's loops call this now and then, or with null no longer. */
    void checkLoopsWith(@Nullable Runnable check);
}
