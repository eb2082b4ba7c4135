package netsim.workload.direct;

import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import netsim.workload.OutsideEvents;
import netsim.workload.direct.threads.HostDependence;
import netsim.workload.direct.threads.Strand;
import org.jspecify.annotations.Nullable;

/**
 * Connects the simulator with the threads of a run that are blocked on the host. It wakes their ranks when they come
 * back, and keeps the simulated clock still where it would otherwise reach a time limit or a deadlock without them.
 */
final class HostWaits implements OutsideEvents {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    /** So often the conditions of waits are read, since a thread on the host can change them unnoticed. */
    private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private static final long NOTICE_NANOS = TimeUnit.SECONDS.toNanos(10);

    /** The places where threads have been blocked, and probably will be again. */
    final Set<String> places = new HashSet<>();

    private final PrintStream notices;
    private final Set<RankProcess> ranks = ConcurrentHashMap.newKeySet();
    private final Set<RankProcess> ranksWithThreads = ConcurrentHashMap.newKeySet();
    private volatile boolean returned;
    private volatile @Nullable Thread simulator;

    /** No time limit before this simulated time is held. */
    private long horizon = Strand.FOREVER;

    /** By the host's clock. */
    private long lastLook = System.nanoTime();

    private @Nullable Long stalledSince;
    private boolean noticeGiven;
    private boolean outlivingNoticed;

    HostWaits(PrintStream notices) {
        this.notices = notices;
    }

    void noteThreads(RankProcess rank) {
        ranksWithThreads.add(rank);
    }

    /** Whether any rank has started a thread on simulated time. */
    boolean anyThreads() {
        return !ranksWithThreads.isEmpty();
    }

    /** True only once, so that one notice stands for all ranks. */
    boolean isFirstToOutliveMain() {
        boolean first = !outlivingNoticed;
        outlivingNoticed = true;
        return first;
    }

    void watch(RankProcess rank) {
        ranks.add(rank);
    }

    void noteReturn() {
        returned = true;
        LockSupport.unpark(simulator);
    }

    /** None of the rank's threads can go on, and they may have new time limits. */
    void noteIdle(RankProcess rank) {
        horizon = Math.min(horizon, rank.scheduler.host().heldDeadline(true));
    }

    @Override
    public boolean admitBefore(long next, IntPredicate wake) {
        while (!ranks.isEmpty()) {
            if (wakeAny(wake)) {
                return true;
            }
            if (!(next == Strand.FOREVER ? mayGoOn() : isHeld(next))) {
                break;
            }
            pause();
        }
        return false;
    }

    void pause() {
        simulator = Thread.currentThread();
        LockSupport.parkNanos(POLL_NANOS);
    }

    private boolean wakeAny(IntPredicate wake) {
        if (returned) {
            returned = false;
            stalledSince = null;
        } else if (System.nanoTime() - lastLook < LOOK_NANOS) {
            return false;
        }
        ranks.removeIf(RankProcess::hasEnded);
        boolean woken = false;
        for (RankProcess rank : ranks) {
            woken |= rank.scheduler.looksAgain() && wake.test(rank.rank());
        }
        lastLook = System.nanoTime();
        return woken;
    }

    private boolean isHeld(long next) {
        if (next >= horizon) {
            horizon = heldDeadline(true);
        }
        return next >= horizon && (idle(ranks).anyMatch(HostDependence::holdsAll) || next >= heldDeadline(false));
    }

    private long heldDeadline(boolean holdsAll) {
        return Stream.concat(idle(ranks), idle(ranksWithThreads))
                .mapToLong(host -> host.heldDeadline(holdsAll))
                .min()
                .orElse(Strand.FOREVER);
    }

    /** With no event left: whether to wait longer before calling that a deadlock. */
    private boolean mayGoOn() {
        if (stalledSince == null) {
            stalledSince = System.nanoTime();
        }
        long stalled = System.nanoTime() - stalledSince;
        if (stalled > NOTICE_NANOS && !noticeGiven) {
            giveNotice();
        }
        return idle(ranks)
                .anyMatch(stalled < HostDependence.GRACE_NANOS ? HostDependence::exists : HostDependence::isAwaited);
    }

    private static Stream<HostDependence> idle(Set<RankProcess> among) {
        return among.stream()
                .filter(rank -> !rank.scheduler.isRunning() && !rank.hasEnded())
                .map(rank -> rank.scheduler.host());
    }

    private void giveNotice() {
        noticeGiven = true;
        ranks.stream()
                .filter(rank -> rank.scheduler.host().isAwaited())
                .findFirst()
                .ifPresent(rank -> notices.println("netsim: for 10 s all ranks have waited, and rank " + rank.rank()
                        + " waits on the host, as for input: " + rank.position()));
    }
}
