package netsim.workload.direct.threads;

import static netsim.workload.direct.threads.Strand.FOREVER;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Tells the simulator when to wait in real time for a rank's threads that are blocked on the host, or that the JDK
 * runs. Such a thread may never come back, as one that waits for "quit" on standard input; so where the rank may well
 * go on without it, it only gets a grace.
 */
public final class HostDependence {
    public static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final ThreadScheduler scheduler;
    private final List<Strand> live;
    private long graceEnd = System.nanoTime();

    HostDependence(ThreadScheduler scheduler, List<Strand> live) {
        this.scheduler = scheduler;
        this.live = live;
    }

    /** Whether something on the host may end a simulated wait. */
    public boolean exists() {
        return blockedThread() != null
                || (scheduler.hasOutsiders() && scheduler.isThreaded() && !scheduler.isInRealTime());
    }

    public @Nullable Thread blockedThread() {
        for (Strand strand : live) {
            if (strand.isAway()) {
                return strand.thread;
            }
        }
        return null;
    }

    /** Whether one that is blocked would keep a JVM from ending. */
    public boolean hasBlockedNonDaemon() {
        return live.stream().anyMatch(strand -> strand.isAway() && !strand.daemon);
    }

    /** Once nothing else is left to simulate: whether the rank waits for the host, and not just for a message. */
    public boolean isAwaited() {
        return exists() && (hasBlockedNonDaemon() || !scheduler.isInMpi());
    }

    /** By the host's clock. */
    public long graceEnd() {
        return graceEnd;
    }

    /** Whether the run probably cannot go on without a blocked thread of this rank, so that no timer should race. */
    public boolean holdsAll() {
        return exists() && (System.nanoTime() < graceEnd || live.stream().anyMatch(this::isMainAndStuck));
    }

    /**
     * The earliest time limit that must not pass yet, by the simulator's clock. It may be a limit on a blocked thread,
     * which needs real time.
     *
     * @param holdsAll whether {@link #holdsAll} is true of any rank
     */
    public long heldDeadline(boolean holdsAll) {
        if (!holdsAll && !exists()) {
            return FOREVER;
        }
        long earliest = FOREVER;
        for (Strand strand : live) {
            Wait wait = strand.wait;
            if (wait != null
                    && (strand.isMain ? !wait.sleeps : holdsAll)
                    && wait.deadline() > scheduler.now()
                    && wait.isEarlyOnHost()) {
                earliest = Math.min(earliest, scheduler.onSimulatorsClock(wait.deadline()));
            }
        }
        return earliest;
    }

    void startGrace() {
        graceEnd = System.nanoTime() + GRACE_NANOS;
    }

    private boolean isMainAndStuck(Strand strand) {
        Wait wait = strand.wait;
        return strand.isMain
                && wait != null
                && (strand.isAway() || !(wait.sleeps || scheduler.isInMpi() || scheduler.isWorking()));
    }
}
