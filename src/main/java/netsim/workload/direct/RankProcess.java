package netsim.workload.direct;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArraySet;
import netsim.error.InputException;
import netsim.platform.InstructionCosts;
import netsim.platform.NodeSettings;
import netsim.units.Times;
import netsim.workload.direct.threads.ProgramThread;
import netsim.workload.direct.threads.Strand;
import netsim.workload.direct.threads.ThreadHooks;
import netsim.workload.direct.threads.ThreadScheduler;
import org.jspecify.annotations.Nullable;

/** What an operating system's process is to a real rank: its classes, its threads, its streams and its end. */
public final class RankProcess implements ThreadScheduler.Owner {
    /** Lets the threads that the JDK starts for a rank find it. */
    private static final InheritableThreadLocal<@Nullable RankProcess> INHERITED = new InheritableThreadLocal<>() {
        @Override
        protected @Nullable RankProcess childValue(@Nullable RankProcess parent) {
            if (parent != null
                    && !StackWalker.getInstance().walk(frames -> frames.anyMatch(JdkSubstitutes::isConstructor))) {
                parent.scheduler.noteOutsiders();
            }
            return parent;
        }
    };

    /** Threads that shared a core for less than this are not worth a warning. */
    private static final long LEAST_CROWDED_TIME = 100 * Times.MICROSECOND;

    /** How long threads may go on after main has returned. */
    private static final long LONGEST_AFTER_FINALIZE = 10_000 * Times.MILLISECOND;

    private static final long LONGEST_BEFORE_FINALIZE = 3_600_000 * Times.MILLISECOND;
    private static final long UNSET = -1;

    final RankConsole console;
    final Random random;
    final ThreadScheduler scheduler;
    final RankStream stream;

    private final ProgramRun run;
    private final int rank;
    private final RankLoader loader;
    private final Strand mainStrand;
    private final OperationQueue queue;
    private final Watchdog watchdog;
    private final Set<String> deeds = new CopyOnWriteArraySet<>();
    private volatile boolean killed;

    /** Whether its time has ended, and only threads that were asleep then are left to finish. */
    private volatile boolean lingering;

    private volatile @Nullable InputException refusal;
    private boolean mainReturned;
    private long cutOffTime = UNSET;
    private boolean cutOff;

    /** By the host's clock. */
    private @Nullable Long lastGraceEnd;

    private boolean ended;
    private boolean betweenInitAndFinalize;
    private String oddEnding = "";
    private @Nullable Throwable failure;

    /** Computation takes {@code stretch} times as long on this rank's node as the cost table says. */
    RankProcess(ProgramRun run, int rank, double stretch) {
        this.run = run;
        this.rank = rank;
        random = new Random(new SplittableRandom(run.program.seed() * UserProgram.MOST_RANKS + rank).nextLong());
        loader = run.classes.loaderFor(rank);
        loader.useCache(run.shares.cache(rank));
        scheduler = new ThreadScheduler(
                this,
                run.shares.cores(rank),
                stretch,
                run.platform().get(InstructionCosts.POLL),
                run.classes.inRealTime);
        mainStrand = scheduler.add(new RankThread(this::live, rank));
        queue = new OperationQueue(this, run.running, stretch);
        stream = new RankStream(this, run.payloads, queue);
        console = new RankConsole(run.streams, rank, this::beforeOutput, () -> killed);
        watchdog = new Watchdog(this, run.hostWaits, run.streams.err());
    }

    /** The rank that the calling thread belongs to. */
    public static RankProcess current() {
        RankProcess process = find();
        if (process == null) {
            throw new IllegalStateException(
                    "this mpi package is a simulator's; start the program with \"netsim run\", or"
                            + " to use the real MPJ Express, put mpj.jar before netsim.jar on the class path");
        }
        return process;
    }

    static @Nullable RankProcess find() {
        Strand strand = Strand.current();
        return strand == null ? INHERITED.get() : (RankProcess) strand.process();
    }

    /** What the calling thread uses MPI through. Threads that run in real time take turns with the main thread's. */
    Strand callersStrand() {
        Strand strand = Strand.current();
        if (strand != null || scheduler.isInRealTime()) {
            return strand == null ? mainStrand : strand;
        }
        String complaint = "rank " + rank + " (" + StackLocations.line(new Throwable().getStackTrace())
                + ") uses MPI or exits in a thread that the JDK started, which is not on simulated time; use Thread or"
                + " Executors, or --thread-time real";
        refusal = new InputException(complaint); // A pool may swallow what is thrown here.
        throw new IllegalStateException(complaint);
    }

    /** Whether the calling thread is the one that runs a rank's main method. */
    public static boolean isMainThread() {
        return Thread.currentThread() instanceof RankThread;
    }

    public int rank() {
        return rank;
    }

    public ProgramRun run() {
        return run;
    }

    public ClassLoader classLoader() {
        return loader;
    }

    /** Whether MPI is in use, so that ending now deserves a warning. */
    public void setUsingMpi(boolean using) {
        betweenInitAndFinalize = using;
        cutOffTime = UNSET;
    }

    public boolean isUsingMpi() {
        return betweenInitAndFinalize;
    }

    /** Ends the whole run. It never returns. */
    public void abort(int code) {
        stop("Abort", code, true);
    }

    /** Ends the rank, and with a status other than 0 the whole run. It never returns. */
    void exit(String how, int status) {
        stop(how, status, status != 0);
    }

    private void stop(String how, int status, boolean fails) {
        String deed = "rank " + rank + " (" + StackLocations.line(new Throwable().getStackTrace()) + ") called " + how
                + "(" + status + ")";
        end(deed + " before MPI.Finalize", fails ? new InputException(deed + ", which ends the run") : null);
    }

    @Override
    public long takeComputation() {
        long picos = loader.takeComputation();
        return lingering ? 0 : picos;
    }

    @Override
    public void queueComputation(long picos) {
        queue.addComputation(picos);
    }

    @Override
    public boolean hasQueued() {
        return queue.hasAddedInTurn();
    }

    @Override
    public void remark(String deed) {
        deeds.add(deed);
    }

    @Override
    public void checkOn(ProgramThread thread, long nanos) {
        throwRefusal();
        watchdog.check(thread, nanos);
    }

    @Override
    public void setOtherThreads(boolean any) {
        run.hostWaits.noteThreads(this);
        loader.checkLoopsWith(any ? ThreadHooks::looping : null);
    }

    @Override
    public void noteOutsiders() {
        run.hostWaits.watch(this);
    }

    @Override
    public void noteReturn() {
        run.hostWaits.noteReturn();
    }

    @Override
    public long computationSoFar() {
        return lingering ? 0 : loader.computationSoFar();
    }

    /** What the user should know that the rank does. */
    Set<String> deeds() {
        return deeds;
    }

    boolean hasEnded() {
        return ended;
    }

    boolean hasMainReturned() {
        return mainReturned;
    }

    void remarkOnLeftover(String state) {
        remark("ended while " + state + ", which would keep a JVM alive; join the thread, shut its executor down, or"
                + " make it a daemon");
    }

    /** A remark on a rank that ended while it used MPI, or the empty string. */
    String oddEnding() {
        return oddEnding;
    }

    String position() {
        return StackLocations.ofAll(scheduler.threads());
    }

    /**
     * For the simulator, once the queue is empty: lets a thread queue more, or returns false if none can go on. Then
     * the rank may have ended.
     */
    boolean resume(long clock) {
        throwRefusal();
        loader.resetClock();
        do {
            if (!ended && (!mainReturned || outlivesMain(clock)) && queue.startTurn(clock)) {
                return true;
            }
        } while (linger() || awaitBlockedThread());
        if (!ended && mainReturned && (cutOff || !mayStillWork())) {
            endAfterMain();
        }
        if (ended) {
            conclude(clock);
        }
        return false;
    }

    void kill() {
        console.finish();
        killed = true;
        scheduler.kill();
    }

    private void throwRefusal() {
        InputException complaint = refusal;
        if (complaint != null) {
            throw complaint;
        }
    }

    /** Whether threads keep the rank alive. They get only so long, or one that never stops would hang the run. */
    private boolean outlivesMain(long clock) {
        if (cutOffTime == UNSET) {
            cutOffTime = clock + (betweenInitAndFinalize ? LONGEST_BEFORE_FINALIZE : LONGEST_AFTER_FINALIZE);
        }
        cutOff = clock > cutOffTime;
        Thread left = cutOff ? null : scheduler.firstNonDaemon();
        if (left != null) {
            watchdog.noteOutliving(left, betweenInitAndFinalize ? "an hour" : "10 s");
        }
        return left != null;
    }

    /** Gives a thread that is blocked on the host one grace to finish in, before its rank ends without it. */
    private boolean awaitBlockedThread() {
        if (ended
                || !mainReturned
                || cutOff
                || mayStillWork()
                || !scheduler.host().hasBlockedNonDaemon()) {
            return false;
        }
        if (lastGraceEnd == null) {
            lastGraceEnd = scheduler.host().graceEnd();
        }
        run.hostWaits.pause();
        return System.nanoTime() < lastGraceEnd;
    }

    /** Wakes a thread that sleeps past the rank's end. That takes no time, or an endless timer would set the result. */
    private boolean linger() {
        boolean wakes = !ended && mainReturned && !cutOff && !betweenInitAndFinalize && scheduler.skipSleep();
        if (wakes) {
            lingering = true;
        }
        return wakes;
    }

    /** A JVM waits for all threads but daemons. Here none is waited for that can only wait, once MPI is finalized. */
    private boolean mayStillWork() {
        return scheduler.firstNonDaemon() != null
                && (betweenInitAndFinalize ? scheduler.canWake() : scheduler.isWorking());
    }

    private void endAfterMain() {
        ended = true;
        oddEnding = betweenInitAndFinalize ? "rank " + rank + " ended without calling MPI.Finalize" : "";
        Thread left = scheduler.firstNonDaemon();
        if (left != null) {
            remarkOnLeftover("its thread " + StackLocations.ofThread(left)
                    + (cutOff
                            ? " ran on, for the last " + (betweenInitAndFinalize ? "hour" : "10 s")
                                    + " of the predicted time"
                            : " was waiting"));
        } else if (lingering) {
            remark("had a thread that slept past the end of main; it finished, but the predicted time leaves that out;"
                    + " join the thread to count it");
        }
    }

    private void conclude(long clock) {
        console.finish();
        if (scheduler.crowdedTime() > Math.max(LEAST_CROWDED_TIME, clock / 10)
                && run.platform().find(NodeSettings.CORES).isEmpty()) {
            remark("has threads that computed at once, and they shared one core; if a node has more, set node.cores");
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException complaint) {
            throw complaint;
        }
    }

    /** The work of the rank's first thread. */
    private void live() {
        INHERITED.set(this);
        Thread.currentThread().setContextClassLoader(loader);
        Throwable thrown = runMain();
        if (thrown != null && !killed) {
            end("", complaint(thrown));
        }
        mainStrand.settle();
        mainReturned = true;
    }

    private @Nullable Throwable runMain() {
        try {
            Method main = run.classes.mainMethod(loader);
            loader.takeComputation();
            main.invoke(null, (Object) arguments());
            return null;
        } catch (InvocationTargetException e) {
            return e.getCause();
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            return e;
        }
    }

    /** MPJ Express puts three arguments of its own first, and programs count on it. */
    private String[] arguments() {
        List<String> arguments = new ArrayList<>(List.of("" + rank, "" + run.ranks(), "netsim"));
        arguments.addAll(run.program.arguments());
        return arguments.toArray(new String[0]);
    }

    private Throwable complaint(Throwable thrown) {
        try {
            return thrown instanceof OutOfMemoryError
                    ? thrown
                    : new InputException(StackLocations.failure(rank, thrown));
        } catch (RuntimeException | Error unexpected) {
            return unexpected;
        }
    }

    /**
     * Never returns, since unwinding would run the program's finally blocks. A failure waits for its simulated time, so
     * that the earliest one is reported, after all earlier output.
     */
    private void end(String remark, @Nullable Throwable fault) {
        Strand strand = callersStrand();
        strand.enterLibrary();
        strand.settle();
        if (fault != null) {
            stream.addCatchUp();
        }
        failure = fault;
        oddEnding = betweenInitAndFinalize && fault == null ? remark : "";
        ended = true;
        strand.drain();
    }

    /** Holds a line back until its simulated time. The thread holds the stream's lock, so it keeps its turn. */
    private void beforeOutput() {
        Strand strand = Strand.current();
        if (strand != null && !scheduler.hasOutsiders() && !strand.isInLibrary()) {
            strand.enterLibrary();
            if (strand.isAlone()) {
                strand.settle();
            }
            stream.addCatchUp();
            strand.drain();
            strand.leaveLibrary();
        }
    }
}
