package netsim.workload.direct.threads;

import static netsim.workload.direct.threads.Strand.FOREVER;

import java.lang.management.MonitorInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import netsim.units.Times;
import netsim.workload.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Gives a rank's threads their turns. On the host one runs at a time, the one that has waited longest first, so the
 * order depends on simulated time alone. On the simulated clock those that compute share the rank's cores evenly.
 */
public final class ThreadScheduler {
    /** What the threads need from their rank. Times are picoseconds. */
    public interface Owner {
        /** The computation since the last call. */
        long takeComputation();

        /** For the simulator: a lower bound on that. */
        long computationSoFar();

        void queueComputation(long picos);

        /** Whether operations were queued in this turn. */
        boolean hasQueued();

        /** The user should know that the rank does this. */
        void remark(String deed);

        /** Called now and then while a thread keeps its turn, with the host's nanoseconds since the last call. */
        void checkOn(ProgramThread thread, long nanos);

        /** Whether a thread other than the main one is alive. */
        void setOtherThreads(boolean any);

        /** From any thread: the rank has threads that the JDK runs. */
        void noteOutsiders();

        /** From a thread that was blocked on the host and now waits for a turn. */
        void noteReturn();
    }

    /** The limits of {@link #skipSleep}, which end timers that would run for ever. */
    private static final long MOST_SKIPPED = 10_000 * Times.MILLISECOND;

    private static final int MOST_SKIPS = 1000;

    final Owner process;

    /** How many times longer computation takes than the cost table says. */
    final double stretch;

    final long pollCost;
    final Notifications notifications = new Notifications();

    /** Whether it has several threads. */
    volatile boolean threaded;

    /** Rises whenever a thread may have changed what another can see. */
    long changes;

    private final int cores;
    private final boolean inRealTime;

    /** The longest waiting first. */
    private final List<Strand> live = new ArrayList<>(1);

    private final HostDependence host = new HostDependence(this, live);
    private final List<Wait> working = new ArrayList<>(0);
    private final Map<String, Integer> numbers = new HashMap<>();
    private @Nullable Strand keeper;
    private @Nullable Strand running;
    private volatile boolean hasOutsiders;
    private boolean hasOthers;
    private long now;
    private long crowdedTime;

    /** How far the threads' clock is ahead of the simulator's. */
    private long skipped;

    private int skips;

    /** In real time only the first thread is added, and the host runs the others as it likes. */
    public ThreadScheduler(Owner process, int cores, double stretch, long pollCost, boolean inRealTime) {
        this.inRealTime = inRealTime;
        this.process = process;
        this.cores = cores;
        this.stretch = stretch;
        this.pollCost = pollCost;
    }

    public synchronized Strand add(ProgramThread thread) {
        Strand strand = new Strand(this, thread, live.isEmpty());
        live.add(strand);
        countThreads();
        return strand;
    }

    public HostDependence host() {
        return host;
    }

    public boolean isInRealTime() {
        return inRealTime;
    }

    public boolean isThreaded() {
        return threaded;
    }

    /** For how long more threads computed than there are cores. */
    public long crowdedTime() {
        return crowdedTime;
    }

    /** The rank has threads that the JDK runs in real time. */
    public void noteOutsiders() {
        boolean isNews = !hasOutsiders && !inRealTime;
        hasOutsiders = true;
        if (isNews) {
            host.startGrace();
            process.noteOutsiders();
            process.remark("uses threads that the JDK starts, as a ForkJoinPool does; they run in real time and add"
                    + " their work to the rank's clock, so times may be wrong and differ from run to run; use Thread"
                    + " or Executors, or --thread-time real");
        }
    }

    public boolean hasOutsiders() {
        return hasOutsiders;
    }

    /** The rank's time at the start of this turn. */
    public long now() {
        return now;
    }

    public List<Thread> threads() {
        return live.stream().<Thread>map(strand -> strand.thread).toList();
    }

    /** The first thread that would keep a JVM from ending. */
    public @Nullable Thread firstNonDaemon() {
        for (Strand strand : live) {
            if (!strand.daemon) {
                return strand.thread;
            }
        }
        return null;
    }

    /** For the simulator, once the queue is empty: gives a thread the turn, or returns false if none can go on. */
    public boolean startTurn(long clock) {
        Strand next = keeper;
        keeper = null;
        advanceTo(clock + skipped);
        for (int i = 0; next == null && i < live.size(); i++) {
            if (canGoOn(live.get(i))) {
                next = live.remove(i);
                live.add(next);
            }
        }
        if (next == null) {
            return false;
        }
        next.wait = null;
        running = next;
        next.handoff.grant();
        return true;
    }

    /** For the simulator: whether the turn that it gave is still going on. */
    public boolean isRunning() {
        return running != null && running.handoff.isThreadsTurn();
    }

    /** For the simulator: waits for the end of the turn, or until polling finds that it has waited enough. */
    public void awaitTurn(@Nullable BooleanSupplier enough) {
        Strand strand = Objects.requireNonNull(running);
        strand.handoff.awaitReturn(nanos -> process.checkOn(strand.thread, nanos), enough);
    }

    /** For the simulator, during a turn; see {@link Strand#sendAway}. */
    public boolean sendAway(MonitorInfo[] held, BooleanSupplier stillBlocked) {
        boolean sent = Objects.requireNonNull(running).sendAway(held, stillBlocked);
        if (sent) {
            host.startGrace();
        }
        return sent;
    }

    /** For the simulator: whether a thread can go on, given that the host may have changed anything. */
    public boolean looksAgain() {
        if (isRunning()) {
            return false;
        }
        changes++;
        return live.stream().anyMatch(strand -> strand.wait != null && canGoOn(strand));
    }

    /**
     * For the simulator, during a turn: if the rank's only thread is in the program's own code, keeps it from leaving
     * that for a moment, and shows the observer its computation that is not queued yet, apart from the latest.
     */
    public void observe(LongConsumer observer) {
        Objects.requireNonNull(running).observe(observer);
    }

    public boolean isWorking() {
        return !working.isEmpty();
    }

    /** Whether time or a message can end some thread's wait. */
    public boolean canWake() {
        return isWorking() || isInMpi() || nextWake() != FOREVER;
    }

    /** Sets the operation that lets time pass until a thread may be able to go on. */
    public boolean idle(Operation operation) {
        long wake = nextWake();
        if (isInMpi() || wake == FOREVER || (!isWorking() && host.exists())) {
            long deadline = onSimulatorsClock(wake);
            return isWorking() ? operation.workUntil(deadline) : operation.awaitAny(deadline);
        }
        return isWorking() ? operation.compute((long) Math.ceil((wake - now) / stretch)) : operation.sleep(wake - now);
    }

    /** If none computes and one that is no daemon will wake soon, moves the threads' clock alone to the next waking. */
    public boolean skipSleep() {
        if (isWorking() || skips == MOST_SKIPS || live.stream().noneMatch(this::isWorthWaking)) {
            return false;
        }
        skips++;
        skipped += nextWake() - now;
        return true;
    }

    private boolean isWorthWaking(Strand strand) {
        long left = strand.wait == null || strand.daemon ? 0 : strand.wait.deadline() - now;
        return left > 0 && left <= MOST_SKIPPED - skipped;
    }

    public synchronized void kill() {
        live.forEach(strand -> strand.handoff.kill());
    }

    synchronized void remove(Strand strand) {
        strand.ended = true;
        live.remove(strand);
        countThreads();
        changes++;
    }

    long onSimulatorsClock(long time) {
        return time == FOREVER ? time : time - skipped;
    }

    void keepTurn(Strand strand) {
        keeper = strand;
    }

    /** Counts from 0 for each kind of name. */
    int nextNumber(String kind) {
        return numbers.merge(kind, 1, Integer::sum) - 1;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isQueuedFor(Object resource) {
        for (Strand other : live) {
            if (other.wait != null && other.wait.resource == resource) {
                return true;
            }
        }
        return false;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isFree(Object monitor, Strand asker) {
        for (Strand other : live) {
            if (other != asker
                    && other.monitors.contains(monitor)
                    && (other.wait == null || other.wait.monitor != monitor)) {
                return false;
            }
        }
        return true;
    }

    private void countThreads() {
        threaded = live.size() > 1;
        if (hasOthers != (threaded || (!live.isEmpty() && !live.get(0).isMain))) {
            hasOthers = !hasOthers;
            process.setOtherThreads(hasOthers);
        }
    }

    private boolean canGoOn(Strand strand) {
        Wait wait = strand.wait;
        return wait == null
                || (wait.isOver(now, strand.interrupted) && (wait.monitor == null || isFree(wait.monitor, strand)));
    }

    /** Work and time limits begin here, after the operations that their threads queued before them. */
    private void advanceTo(long clock) {
        for (Wait wait : working) {
            wait.work -= (clock - now) * speed();
        }
        crowdedTime += working.size() > cores ? clock - now : 0;
        now = clock;
        working.clear();
        for (Strand strand : live) {
            Wait wait = strand.wait;
            if (wait != null) {
                wait.begin(now);
                if (wait.isWorking()) {
                    working.add(wait);
                }
            }
        }
    }

    private double speed() {
        return Math.min(1, (double) cores / working.size());
    }

    boolean isInMpi() {
        for (Strand strand : live) {
            if (strand.wait != null && strand.wait.inMpi && !strand.wait.isWorking()) {
                return true;
            }
        }
        return false;
    }

    /** A time limit that has passed belongs to a thread that still needs its monitor. */
    private long nextWake() {
        long wake = FOREVER;
        for (Strand strand : live) {
            Wait wait = strand.wait;
            if (wait != null && wait.isWorking()) {
                wake = Math.min(wake, now + Math.max(1, Math.round(wait.work / speed())));
            } else if (wait != null && wait.deadline() > now) {
                wake = Math.min(wake, wait.deadline());
            }
        }
        return wake;
    }
}
