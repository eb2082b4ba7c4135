package netsim.workload.direct.threads;

import static netsim.workload.direct.threads.Waits.UNLIMITED;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import netsim.workload.direct.bytecode.Replaces;
import org.jspecify.annotations.Nullable;

/** What a program calls in place of the methods of threads and monitors, and at the points of {@code SharingPoints}. */
@SuppressWarnings("ThreadPriorityCheck")
public final class ThreadHooks {
    private static final int NANOS_PER_MILLI = 1_000_000;

    /** A thread's pause in {@code yield} grows by one poll's cost after so many, as in a loop of polls. */
    private static final int YIELDS_PER_STEP = 1000;

    private ThreadHooks() {}

    /** Precedes an access to what the rank's other threads may see. */
    public static void share() {
        Strand strand = Strand.current();
        if (strand != null) {
            strand.share();
        }
    }

    /** Called now and then in any loop of a rank that has threads besides its main one. */
    public static void looping() {
        Strand strand = Strand.current();
        if (strand != null) {
            strand.checkLoop();
        }
    }

    /** Precedes the entry to a monitor, and returns when that will not block. */
    public static void entering(@Nullable Object monitor) {
        Strand strand = Strand.current();
        if (strand == null || monitor == null) {
            return;
        }
        if (!strand.isAlone() && !Thread.holdsLock(monitor)) {
            Waits.uninterruptibly(monitor, () -> strand.scheduler.isFree(monitor, strand));
        }
        strand.monitors.add(monitor);
    }

    /** Ends a trip of a loop that changes nothing. If no other thread did either, the next trip would be the same. */
    public static void spinning() {
        Strand strand = Waits.simulated();
        if (strand == null) {
            return;
        }
        ThreadScheduler scheduler = strand.scheduler;
        if (!strand.spinning) {
            strand.spinning = true;
            scheduler.changes++;
        } else if (strand.changesSeen == scheduler.changes) {
            strand.await(new Wait(() -> strand.changesSeen != scheduler.changes, Strand.FOREVER));
        }
        strand.changesSeen = scheduler.changes;
    }

    /** Follows such a loop. */
    public static void spun() {
        Strand strand = Strand.current();
        if (strand != null) {
            strand.spinning = false;
        }
    }

    /** Precedes a call that hands work to threads of the JDK. */
    public static void forking() {
        Strand strand = Strand.current();
        if (strand != null) {
            strand.scheduler.noteOutsiders();
        }
    }

    /** Begins each {@code run} of a thread. If the JVM made the call, this runs the thread and returns true. */
    public static boolean runsAsThread(Thread thread) {
        Strand strand = Strand.current();
        if (strand == null || strand.entered || !strand.thread.equals(thread)) {
            return false;
        }
        strand.live();
        return true;
    }

    /** Counts from 0 in each rank, for the names of threads and pools. */
    public static int nextNumber(String kind) {
        Strand strand = Strand.current();
        return strand == null ? 0 : strand.scheduler.nextNumber(kind);
    }

    @Replaces(value = Thread.class, method = "yield")
    public static void giveWay() {
        Strand strand = Strand.current();
        if (strand == null) {
            Thread.yield();
        } else if (!strand.isAlone() && !strand.spinning && !JdkLocks.mayBeHeld()) {
            strand.await(new Wait(() -> false, strand.scheduler.pollCost * (1 + strand.yields++ / YIELDS_PER_STEP)));
        }
    }

    @Replaces(Thread.class)
    public static void join(Thread thread) throws InterruptedException {
        join(thread, 0, 0);
    }

    @Replaces(Thread.class)
    public static void join(Thread thread, long millis) throws InterruptedException {
        join(thread, millis, 0);
    }

    @Replaces(Thread.class)
    public static void join(Thread thread, long millis, int nanos) throws InterruptedException {
        if (strandOf(thread) == null) {
            thread.join(millis, nanos);
        } else if (isAlive(thread)) {
            Waits.until(() -> !isAlive(thread), limit(millis, nanos));
        }
    }

    @Replaces(Thread.class)
    public static boolean join(Thread thread, Duration limit) throws InterruptedException {
        timedJoin(TimeUnit.NANOSECONDS, thread, TimeUnit.NANOSECONDS.convert(limit));
        return !isAlive(thread);
    }

    @Replaces(TimeUnit.class)
    public static void timedJoin(TimeUnit unit, Thread thread, long limit) throws InterruptedException {
        if (limit > 0) {
            join(thread, unit.toNanos(limit) / NANOS_PER_MILLI, (int) (unit.toNanos(limit) % NANOS_PER_MILLI));
        }
    }

    @Replaces(Thread.class)
    public static boolean isAlive(Thread thread) {
        Strand strand = strandOf(thread);
        return strand == null ? thread.isAlive() : !strand.ended;
    }

    @Replaces(Thread.class)
    public static boolean isDaemon(Thread thread) {
        Strand strand = strandOf(thread);
        return strand == null ? thread.isDaemon() : strand.daemon;
    }

    @Replaces(value = Object.class, method = "wait")
    public static void waitIn(Object monitor) throws InterruptedException {
        waitIn(monitor, 0, 0);
    }

    @Replaces(value = Object.class, method = "wait")
    public static void waitIn(Object monitor, long millis) throws InterruptedException {
        waitIn(monitor, millis, 0);
    }

    /** The end of a thread notifies those that wait on it. */
    @Replaces(value = Object.class, method = "wait")
    @SuppressWarnings("WaitNotInLoop") // The loop is the program's.
    public static void waitIn(Object monitor, long millis, int nanos) throws InterruptedException {
        Strand strand = Waits.simulated();
        if (strand == null
                || strand.scheduler.hasOutsiders() // Their notifications are the JVM's.
                || !Thread.holdsLock(monitor)
                || strand.thread.isInterrupted()) {
            monitor.wait(millis, nanos);
            return;
        }
        long limit = Waits.picos(limit(millis, nanos));
        Strand awaited = monitor instanceof Thread thread && isAlive(thread) ? strandOf(thread) : null;
        strand.share();
        Notifications.Ticket ticket = strand.scheduler.notifications.join(monitor);
        Wait wait = new Wait(() -> ticket.isNotified() || (awaited != null && awaited.ended), limit);
        wait.interruptible = true;
        wait.monitor = monitor;
        strand.await(wait);
        strand.scheduler.notifications.leave(monitor, ticket);
        if (!ticket.isNotified() && Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    @Replaces(TimeUnit.class)
    public static void timedWait(TimeUnit unit, Object monitor, long limit) throws InterruptedException {
        if (limit > 0) {
            waitIn(monitor, unit.toNanos(limit) / NANOS_PER_MILLI, (int) (unit.toNanos(limit) % NANOS_PER_MILLI));
        }
    }

    @Replaces(value = Object.class, method = "notify")
    public static void notifyOne(Object monitor) {
        monitor.notify();
        notifySimulated(monitor, 1);
    }

    @Replaces(value = Object.class, method = "notifyAll")
    public static void notifyEvery(Object monitor) {
        monitor.notifyAll();
        notifySimulated(monitor, Integer.MAX_VALUE);
    }

    @Replaces(LockSupport.class)
    public static void park() {
        parkNanos(UNLIMITED);
    }

    @Replaces(LockSupport.class)
    public static void park(@Nullable Object blocker) {
        parkNanos(UNLIMITED);
    }

    @Replaces(LockSupport.class)
    public static void parkNanos(@Nullable Object blocker, long nanos) {
        parkNanos(nanos);
    }

    @Replaces(LockSupport.class)
    public static void parkNanos(long nanos) {
        Strand strand = Strand.current();
        if (strand == null) {
            LockSupport.parkNanos(nanos);
        } else if (Waits.await(null, () -> strand.unparked, nanos, true)) {
            strand.unparked = false;
        }
    }

    @Replaces(LockSupport.class)
    public static void unpark(@Nullable Thread thread) {
        Strand strand = strandOf(thread);
        if (strand == null) {
            LockSupport.unpark(thread);
        } else {
            strand.unparked = true;
        }
    }

    private static void notifySimulated(Object monitor, int most) {
        Strand strand = Strand.current();
        if (strand != null) {
            strand.scheduler.notifications.notify(monitor, most);
        }
    }

    private static @Nullable Strand strandOf(@Nullable Thread thread) {
        return thread instanceof ProgramThread simulated ? simulated.strand : null;
    }

    private static long limit(long millis, int nanos) {
        return millis == 0 && nanos == 0 ? UNLIMITED : nanos(millis, nanos);
    }

    static long nanos(long millis, int nanos) {
        if (millis < 0 || nanos < 0 || nanos >= NANOS_PER_MILLI) {
            throw new IllegalArgumentException("timeout value is out of range");
        }
        return millis >= UNLIMITED / NANOS_PER_MILLI ? UNLIMITED : millis * NANOS_PER_MILLI + nanos;
    }
}
