package netsim.workload;

import java.util.function.IntPredicate;

/** What happens in real time and can let a rank go on, such as input for a thread of a running program. */
public interface OutsideEvents {
    /**
     * Called before the simulated clock moves on. It may wait in real time.
     *
     * @param next the time of the next event, or {@code Long.MAX_VALUE} if the run would end
     * @param wake ends the {@link Operation#awaitAny} that a rank is in, and tells whether it was in one
     * @return whether a rank was woken, so that the clock stays where it is
     */
    boolean admitBefore(long next, IntPredicate wake);
}
