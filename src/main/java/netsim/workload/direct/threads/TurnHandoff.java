package netsim.workload.direct.threads;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Passes the turn between the simulator and one thread. What either wrote before passing it, the other sees. */
@SuppressWarnings("ThreadPriorityCheck") // Yielding only saves time; parking is what makes it correct.
final class TurnHandoff {
    /**
     * The turn often comes back within microseconds. Yielding for that long is much cheaper than sleeping and being
     * woken, and unlike a busy loop it lets the other thread run where both share a core.
     */
    private static final int YIELDS = 40;

    private static final int YIELDS_PER_POLL = 4;
    private static final long LONGEST_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final long FIRST_CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
    private static final long LONGEST_CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    /** A thread that catches so many {@link Killed} errors will never unwind. */
    private static final int MOST_KILLS = 1000;

    private final ProgramThread thread;
    private volatile boolean threadsTurn;
    private volatile boolean killed;
    private volatile @Nullable Thread simulator;

    /** The one that handed over last, which is another only if threads run in real time. */
    private volatile Thread waiter;

    /** Whether the thread has been given the turn but has yet to wake, which on a busy host takes long. */
    private volatile boolean waking;

    private boolean started;
    private volatile boolean inMonitor;
    private int kills;

    TurnHandoff(ProgramThread thread) {
        this.thread = thread;
        waiter = thread;
    }

    boolean isKilled() {
        return killed;
    }

    boolean isThreadsTurn() {
        return threadsTurn;
    }

    /** For the simulator: lets the thread run. */
    void grant() {
        simulator = Thread.currentThread();
        boolean interrupts = inMonitor;
        waking = started;
        threadsTurn = true;
        if (!started) {
            started = true;
            thread.startOnHost();
        } else if (interrupts) {
            thread.interruptOnHost();
        } else {
            LockSupport.unpark(waiter);
        }
    }

    /**
     * For the simulator: waits until the thread hands back.
     *
     * @param watchdog called at growing intervals meanwhile, with the nanoseconds of each
     * @param enough polled, and ends the wait early
     */
    void awaitReturn(LongConsumer watchdog, @Nullable BooleanSupplier enough) {
        for (int i = 0; i < YIELDS && threadsTurn; i++) {
            if (enough != null && i % YIELDS_PER_POLL == YIELDS_PER_POLL - 1 && enough.getAsBoolean()) {
                return;
            }
            Thread.yield();
        }
        boolean interrupted = false;
        long start = threadsTurn ? System.nanoTime() : 0;
        long checked = start;
        long interval = FIRST_CHECK_NANOS;
        while (threadsTurn && (enough == null || !enough.getAsBoolean())) {
            long waited = System.nanoTime() - start;
            LockSupport.parkNanos(this, enough == null ? interval : Math.min(LONGEST_POLL_NANOS, waited / 2 + 1));
            interrupted |= Thread.interrupted();
            if (threadsTurn && System.nanoTime() - checked >= interval) {
                // Not the time that has passed, in which the whole JVM may have stood still.
                watchdog.accept(waking && thread.stateOnHost() != Thread.State.BLOCKED ? 0 : interval);
                interval = Math.min(2 * interval, LONGEST_CHECK_NANOS);
                checked = System.nanoTime();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * For the thread: lets the simulator run until the turn comes again.
     *
     * @param monitor one to give up meanwhile, as {@link Object#wait} does
     * @return whether the host interrupted it meanwhile
     * @throws Killed if the turn will never come
     */
    boolean runSimulator(@Nullable Object monitor) {
        requireAlive();
        waiter = Thread.currentThread();
        inMonitor = monitor != null;
        release();
        if (monitor != null) {
            waitIn(monitor);
        }
        return awaitGrant();
    }

    /** The second half of {@link #runSimulator}, for a thread whose turn was taken from it. */
    boolean awaitGrant() {
        for (int i = 0; i < YIELDS && !threadsTurn; i++) {
            Thread.yield();
        }
        boolean interrupted = false;
        while (!threadsTurn && !killed) {
            LockSupport.park(this);
            interrupted |= Thread.interrupted();
        }
        waking = false;
        requireAlive();
        return interrupted;
    }

    /** Ends the turn without waiting for another. */
    void release() {
        threadsTurn = false;
        LockSupport.unpark(simulator);
    }

    void kill() {
        killed = true;
        if (inMonitor) {
            thread.interruptOnHost();
        }
        LockSupport.unpark(waiter);
    }

    void requireAlive() {
        if (killed) {
            for (kills++; kills > MOST_KILLS; Thread.interrupted()) {
                LockSupport.park(this);
            }
            throw new Killed();
        }
    }

    /** Only an interrupt ends the wait, because the simulator can send one without taking the monitor. */
    private void waitIn(Object monitor) {
        try {
            while (!killed) {
                monitor.wait();
            }
        } catch (InterruptedException granted) {
            inMonitor = false;
        }
    }
}
