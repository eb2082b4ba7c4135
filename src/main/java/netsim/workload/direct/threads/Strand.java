package netsim.workload.direct.threads;

import java.lang.management.MonitorInfo;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import netsim.units.Times;
import netsim.workload.direct.bytecode.ClockFace;
import org.jspecify.annotations.Nullable;

/**
 * One thread on simulated time. It runs on the host until it needs something from another thread or from MPI; then it
 * waits, first for as long as its computation takes and then for that. Times are picoseconds.
 *
 * <p>Where threads run in real time, a rank has only one strand, which belongs to whichever thread is in the library.
 */
public final class Strand {
    public static final long FOREVER = Long.MAX_VALUE;

    /** After a wait, so many accesses to shared data happen at their exact times. */
    private static final int EXACT_ACCESSES = 16;

    /** Later ones may be early by this, or by a thousandth of the work since the wait, which saves most switches. */
    private static final long LEAST_QUANTUM = Times.MICROSECOND;

    private static final int QUANTA = 1000;

    /** A loop gives up its turn after {@link ClockFace#LOOP_QUANTUM}, or this fraction of the work since the wait. */
    private static final int LOOP_QUANTA = 50;

    /** After so much work, a thread gives up its turn even under a lock of the JDK. */
    private static final long LONGEST_TURN = 1000 * Times.MILLISECOND;

    final ThreadScheduler scheduler;
    final ProgramThread thread;
    final TurnHandoff handoff;
    final HeldMonitors monitors = new HeldMonitors();
    final boolean daemon;
    final boolean isMain;

    /** Null while it can go on at once. */
    @Nullable
    Wait wait;

    /** The interrupt status while it waits. */
    volatile boolean interrupted;

    /** The permit of {@code LockSupport}. */
    volatile boolean unparked;

    volatile boolean ended;
    boolean entered;

    /** Whether it lost its turn while blocked on the host, and whether it has since asked for another. */
    private volatile boolean away;

    private volatile boolean back;

    /** Whether it is in a loop that changes nothing, and the rank's count of changes at its last trip. */
    boolean spinning;

    long changesSeen;
    long yields;

    /** Held in the library, so that the simulator sees the thread's clock and queue only between calls. */
    private final ReentrantLock bookkeeping = new ReentrantLock();

    /** Computation that has run on the host but not yet on the simulated clock. */
    private long owed;

    private long workSinceWait;
    private long accessesSinceWait;
    private long quantum;
    private long loopQuantum = ClockFace.LOOP_QUANTUM;
    private long freeLoopChecks;
    private long lastReading = -1;
    private int libraryDepth;

    Strand(ThreadScheduler scheduler, ProgramThread thread, boolean isMain) {
        this.isMain = isMain;
        this.scheduler = scheduler;
        this.thread = thread;
        handoff = new TurnHandoff(thread);
        daemon = thread.isDaemon();
        thread.strand = this;
    }

    /** Null if the calling thread is not on simulated time. Otherwise it has the turn when this returns. */
    public static @Nullable Strand current() {
        Strand strand = Thread.currentThread() instanceof ProgramThread thread ? thread.strand : null;
        if (strand != null && strand.away) {
            strand.comeBack();
        }
        return strand;
    }

    public static boolean isWaitingForTurn(Thread thread) {
        return (LockSupport.getBlocker(thread) instanceof TurnHandoff awaited && !awaited.isThreadsTurn())
                || (thread instanceof ProgramThread simulated && simulated.isWaitingInMonitor());
    }

    /** Whether a thread with this stack is passing or awaiting the turn. */
    public static boolean isHandingOver(StackTraceElement[] stack) {
        return Arrays.stream(stack).anyMatch(frame -> frame.getClassName().equals(TurnHandoff.class.getName()));
    }

    public ThreadScheduler.Owner process() {
        return scheduler.process;
    }

    public boolean isAlone() {
        return !scheduler.threaded;
    }

    /** From here to {@link #leaveLibrary} the thread's work on the host is free. Calls may nest. */
    public void enterLibrary() {
        handoff.requireAlive();
        bookkeeping.lock();
        if (away) {
            comeBack();
        }
        if (ended || handoff.isKilled()) {
            abandonLibrary();
            throw new Killed();
        }
        collect();
        libraryDepth++;
    }

    public void leaveLibrary() {
        if (!bookkeeping.isHeldByCurrentThread()) {
            return; // It is unwinding.
        }
        if (--libraryDepth == 0) {
            scheduler.process.takeComputation();
        }
        bookkeeping.unlock();
    }

    public boolean isInLibrary() {
        return libraryDepth > 0;
    }

    public void charge(long picos) {
        owed += picos;
    }

    /** The thread's clock. Two readings always differ, so that a loop on the clock ends. */
    public long now() {
        share();
        enterLibrary();
        try {
            if (scheduler.process.hasQueued()) {
                settle();
                drain();
            }
            double stretch = scheduler.stretch;
            if (scheduler.now() + Times.round(owed * stretch) <= lastReading) {
                owed += (long) Math.ceil(Times.NANOSECOND / stretch);
            }
            lastReading = Math.max(lastReading, scheduler.now() + Times.round(owed * stretch));
            return lastReading;
        } finally {
            leaveLibrary();
        }
    }

    /** Puts the computation so far before whatever is queued next. The rank's other threads may run meanwhile. */
    public void settle() {
        enterLibrary();
        if (owed > 0 && isAlone()) {
            scheduler.process.queueComputation(takeOwed());
        } else if (owed > 0) {
            workSinceWait += owed;
            pass(Wait.none());
        }
        leaveLibrary();
    }

    /** Waits for the queued operations, and lets no other thread run meanwhile. */
    public void drain() {
        enterLibrary();
        scheduler.keepTurn(this);
        handOver(null);
        leaveLibrary();
    }

    /** The computation that {@link #settle} would put in. */
    public long owed() {
        return owed;
    }

    /** Waits in the MPI library, which meanwhile makes progress. The condition must only read. */
    public void awaitInMpi(BooleanSupplier ready, long timeout) {
        await(Wait.inMpi(ready, timeout));
    }

    void await(Wait next) {
        workSinceWait = 0;
        accessesSinceWait = 0;
        quantum = 0;
        loopQuantum = ClockFace.LOOP_QUANTUM;
        pass(next);
    }

    /** Precedes an access to what other threads may see, and lets them catch up with this one's clock. */
    void share() {
        if (away) {
            comeBack();
        }
        if (isAlone() || libraryDepth > 0) {
            return;
        }
        collect();
        if (++accessesSinceWait % QUANTA == 0 && owed == 0) {
            owed = LEAST_QUANTUM; // Where computation is free, a loop would otherwise keep the turn for ever.
        }
        if (owed <= quantum) {
            return;
        }
        if (mustKeepTurn()) {
            quantum = 2 * owed;
        } else {
            settle();
            quantum = accessesSinceWait < EXACT_ACCESSES ? 0 : Math.max(LEAST_QUANTUM, workSinceWait / QUANTA);
        }
    }

    /** As {@link #share}, but rarer, since the loop probably shares nothing. */
    void checkLoop() {
        if (libraryDepth > 0) {
            return;
        }
        long before = owed;
        collect();
        freeLoopChecks = owed == before ? freeLoopChecks + 1 : 0;
        if (freeLoopChecks == QUANTA) {
            freeLoopChecks = 0;
            owed += loopQuantum;
        }
        if (owed < loopQuantum) {
            return;
        }
        if (mustKeepTurn()) {
            loopQuantum = 2 * owed;
        } else {
            workSinceWait += isAlone() ? owed : 0;
            settle();
            if (isAlone()) {
                drain(); // It has outlived main, and the rank may end without it.
            }
            loopQuantum = Math.max(ClockFace.LOOP_QUANTUM, workSinceWait / LOOP_QUANTA);
        }
    }

    boolean isAway() {
        return away;
    }

    boolean isOnHost() {
        return away && !back;
    }

    /**
     * For the simulator: ends the turn of a thread that is blocked on the host, unless it is in the library. When it
     * wakes, it runs beside the others until it next needs a turn.
     *
     * @param held the monitors that it holds
     * @param stillBlocked asked once the thread can no longer pass a hook
     */
    boolean sendAway(MonitorInfo[] held, BooleanSupplier stillBlocked) {
        if (!bookkeeping.tryLock()) {
            return false;
        }
        try {
            away = true;
            away = !ended && handoff.isThreadsTurn() && stillBlocked.getAsBoolean();
            if (away) {
                monitors.keepOnly(held);
                owed += scheduler.process.computationSoFar();
                if (owed > 0 && isAlone()) {
                    scheduler.process.queueComputation(takeOwed());
                }
                wait = new Wait(() -> back, FOREVER);
                wait.work = takeOwed() * scheduler.stretch;
                scheduler.changes++;
                handoff.release();
            }
            return away;
        } finally {
            bookkeeping.unlock();
        }
    }

    void spawn(ProgramThread child) {
        handoff.requireAlive();
        if (isAlone()) {
            settle();
            drain();
        } else {
            share();
        }
        scheduler.add(child);
    }

    /** The whole life of the thread. */
    void live() {
        entered = true;
        restoreInterrupt();
        scheduler.process.takeComputation();
        try {
            runToEnd();
            enterLibrary();
            settle();
            scheduler.remove(this);
            leaveLibrary();
            handoff.release();
        } catch (Killed over) {
            ended = true;
        }
    }

    void observe(LongConsumer observer) {
        if (bookkeeping.tryLock()) {
            try {
                if (isAlone() && !scheduler.hasOutsiders() && !scheduler.isInRealTime()) {
                    observer.accept(owed);
                }
            } finally {
                bookkeeping.unlock();
            }
        }
    }

    Thread.State state() {
        Wait current = wait;
        return ended ? Thread.State.TERMINATED : current == null ? Thread.State.RUNNABLE : current.state();
    }

    @SuppressWarnings("DoNotCall") // This is that thread.
    private void runToEnd() {
        try {
            thread.run();
        } catch (Throwable thrown) { // Checked ones too, which other languages throw undeclared.
            handoff.requireAlive();
            try {
                thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
            } catch (RuntimeException | Error ignoredAsByTheJvm) {
                handoff.requireAlive();
            }
        }
    }

    private boolean mustKeepTurn() {
        return owed < LONGEST_TURN && JdkLocks.mayBeHeld();
    }

    private void comeBack() {
        bookkeeping.lock();
        try {
            if (away) {
                back = true;
                scheduler.process.noteReturn();
                if (handoff.awaitGrant()) {
                    interrupted = true;
                }
                away = false;
                back = false;
                restoreInterrupt();
            }
        } catch (Killed over) {
            abandonLibrary();
            throw over;
        }
        bookkeeping.unlock();
    }

    private void pass(Wait next) {
        enterLibrary();
        if (isAlone()) {
            settle();
        }
        next.work = takeOwed() * scheduler.stretch;
        wait = next;
        handOver(next.monitor);
        leaveLibrary();
    }

    private void handOver(@Nullable Object monitor) {
        monitors.forgetReleased();
        scheduler.changes += spinning ? 0 : 1;
        interrupted |= Thread.interrupted();
        try {
            if (handoff.runSimulator(monitor)) {
                interrupted = true;
            }
        } catch (Killed over) {
            abandonLibrary();
            throw over;
        }
        restoreInterrupt();
    }

    /** Lets the threads that wait for the library unwind too. */
    private void abandonLibrary() {
        while (bookkeeping.isHeldByCurrentThread()) {
            bookkeeping.unlock();
        }
    }

    private void restoreInterrupt() {
        if (interrupted) {
            if (thread.equals(Thread.currentThread())) {
                thread.interruptOnHost();
            } else {
                Thread.currentThread().interrupt();
            }
            interrupted = false;
        }
    }

    private void collect() {
        if (libraryDepth == 0) {
            owed += scheduler.process.takeComputation();
        }
    }

    private long takeOwed() {
        long picos = owed;
        owed = 0;
        return picos;
    }
}
