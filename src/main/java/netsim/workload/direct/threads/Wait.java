package netsim.workload.direct.threads;

import static netsim.workload.direct.threads.Strand.FOREVER;

import java.util.function.BooleanSupplier;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/** What keeps a thread from its turn: first its computation, and then a condition, for at most so many picoseconds. */
final class Wait {
    private static final long NOT_BEGUN = -1;

    /** Picoseconds on a core of its own. */
    double work;

    boolean inMpi;
    boolean interruptible;
    boolean sleeps;

    /** What the thread queues for, behind those that came earlier. */
    @Nullable
    Object resource;

    /** The monitor that it gives up meanwhile, and must have again to go on. */
    @Nullable
    Object monitor;

    private final BooleanSupplier ready;
    private final long timeout;
    private long deadline = NOT_BEGUN;

    /** By the host's clock, in nanoseconds. */
    private long begunOnHost;

    Wait(BooleanSupplier ready, long timeout) {
        this.ready = ready;
        this.timeout = timeout;
    }

    static Wait none() {
        return new Wait(() -> true, 0);
    }

    static Wait inMpi(BooleanSupplier ready, long timeout) {
        Wait wait = new Wait(ready, timeout);
        wait.inMpi = true;
        return wait;
    }

    boolean isWorking() {
        return work >= 0.5;
    }

    /** Starts the time limit, once the work is done. */
    void begin(long now) {
        if (deadline == NOT_BEGUN && !isWorking()) {
            deadline = timeout > Times.LIMIT - now ? FOREVER : now + timeout;
            begunOnHost = timeout == 0 || timeout == FOREVER || inMpi ? 0 : System.nanoTime();
        }
    }

    long deadline() {
        return deadline == NOT_BEGUN ? FOREVER : deadline;
    }

    /** Whether it has a time limit of the program's that has not yet passed in real time. */
    boolean isEarlyOnHost() {
        return !inMpi
                && timeout > 0
                && deadline() != FOREVER
                && System.nanoTime() - begunOnHost < timeout / Times.NANOSECOND;
    }

    boolean isOver(long now, boolean interrupted) {
        return !isWorking() && (now >= deadline || (interruptible && interrupted) || ready.getAsBoolean());
    }

    Thread.State state() {
        if (isWorking() || inMpi || timeout == 0) {
            return Thread.State.RUNNABLE;
        }
        return timeout == FOREVER ? Thread.State.WAITING : Thread.State.TIMED_WAITING;
    }
}
