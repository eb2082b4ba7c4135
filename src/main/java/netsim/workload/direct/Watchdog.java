package netsim.workload.direct;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import netsim.error.InputException;
import netsim.workload.direct.threads.ProgramThread;
import netsim.workload.direct.threads.Strand;
import netsim.workload.direct.threads.ThreadScheduler;
import org.jspecify.annotations.Nullable;

/**
 * Finds a thread that keeps its turn without using the processor, and takes the turn from it. This is the last resort
 * for every wait that is not simulated: input, another process, a socket, a lock inside the JDK.
 */
final class Watchdog {
    /** Long enough that reading a file on a busy host does not count, since a run that loses a turn may not repeat. */
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** For a rank's only thread, which holds up no other of its rank, and for one that is probably just slow. */
    private static final long LONG_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);

    /** A blocked thread may use this much, as for a trickle of input. */
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private static final long NOTICE_NANOS = TimeUnit.SECONDS.toNanos(10);

    /** A thread's use of the processor, over as many turns as it has used hardly any. */
    private static final class Usage {
        long atStart;
        long latest = -1;
        long idleFor;

        /** Returns whether the thread has not run at all since the last reading. */
        boolean add(long reading, long nanos) {
            boolean still = reading == latest;
            latest = reading;
            idleFor += nanos;
            if (reading - atStart > IDLE_NANOS) {
                atStart = reading;
                idleFor = 0;
            }
            return still;
        }
    }

    private final RankProcess process;
    private final ThreadScheduler scheduler;
    private final HostWaits hostWaits;
    private final PrintStream notices;
    private final Map<Thread, Usage> usages = new WeakHashMap<>(1);
    private long turnBegan = -1;
    private long turnNanos;
    private boolean noticeGiven;

    /** By the host's clock. */
    private @Nullable Long outlivingSince;

    Watchdog(RankProcess process, HostWaits hostWaits, PrintStream notices) {
        this.process = process;
        this.hostWaits = hostWaits;
        this.notices = notices;
        scheduler = process.scheduler;
    }

    /** The thread has kept its turn for so many more nanoseconds. */
    void check(ProgramThread thread, long nanos) {
        if (!hostWaits.anyThreads() && thread.stateOnHost() == Thread.State.RUNNABLE) {
            return;
        }
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        Usage usage = usages.computeIfAbsent(thread, unused -> new Usage());
        if (!usage.add(threads.getThreadCpuTime(thread.getId()), nanos)) {
            noteBusy(thread, nanos);
        } else if (usage.idleFor >= PATIENCE_NANOS || !hostWaits.places.isEmpty()) {
            ThreadInfo info = threads.getThreadInfo(new long[] {thread.getId()}, true, false)[0];
            if (info == null || info.isSuspended() || RankConsole.isWriting(info.getStackTrace())) {
                usage.idleFor = 0; // A debugger or a pager stops the whole run.
            } else if (!sendAway(thread, info, usage) && isHopeless(thread, info, usage)) {
                refuseHeldLock(thread, info);
            }
        }
    }

    private boolean sendAway(Thread thread, ThreadInfo info, Usage usage) {
        StackTraceElement[] stack = info.getStackTrace();
        if (!hostWaits.anyThreads() || stack.length == 0 || Strand.isHandingOver(stack)) {
            return false;
        }
        String call = StackLocations.innermost(stack);
        String place = call + " " + stack[0];
        long patience = scheduler.isThreaded() && !isProbablySlow(info.getThreadState(), info.isInNative(), stack)
                ? PATIENCE_NANOS
                : LONG_PATIENCE_NANOS;
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        if ((usage.idleFor < patience && !hostWaits.places.contains(place))
                || waitsForAnotherRank(thread, info)
                || !scheduler.sendAway(
                        info.getLockedMonitors(), () -> threads.getThreadCpuTime(thread.getId()) == usage.latest)) {
            return false;
        }
        usages.remove(thread);
        hostWaits.places.add(place);
        hostWaits.watch(process);
        process.remark("had a thread that waited on the host" + (call.isEmpty() ? "" : " (" + call + ")")
                + "; the others went on meanwhile, so times may be wrong and differ from run to run");
        return true;
    }

    /**
     * Whether the thread loads a class, or is ready to run and lacks only a processor or memory. One that waits for
     * another's static initialiser looks the same, so it must still lose its turn in the end.
     */
    static boolean isProbablySlow(Thread.State state, boolean inNative, StackTraceElement[] stack) {
        return (state == Thread.State.RUNNABLE && !inNative)
                || Arrays.stream(stack).anyMatch(frame -> frame.getClassName().equals(RankLoader.class.getName()));
    }

    /** In a run with threads, only one that is within MPI cannot be sent away in the end. */
    private boolean isHopeless(Thread thread, ThreadInfo info, Usage usage) {
        boolean mayYetGo = hostWaits.anyThreads() && !waitsForAnotherRank(thread, info);
        return usage.idleFor >= (mayYetGo ? 2 * LONG_PATIENCE_NANOS : PATIENCE_NANOS);
    }

    private static boolean waitsForAnotherRank(Thread thread, ThreadInfo info) {
        return thread instanceof RankThread && waitingOwner(info) instanceof RankThread;
    }

    /** Long work and an endless loop look alike, so this is only a notice. */
    private void noteBusy(Thread thread, long nanos) {
        turnNanos = turnBegan == scheduler.now() ? turnNanos + nanos : 0;
        turnBegan = scheduler.now();
        if (turnNanos >= NOTICE_NANOS && scheduler.isThreaded() && !noticeGiven) {
            noticeGiven = true;
            notices.println("netsim: " + who(thread.getStackTrace()) + " has computed for 10 s while its other threads"
                    + " wait; if it loops inside the JDK until one of them acts, use --thread-time real");
        }
    }

    /** The thread keeps the rank alive after main, which until the limit can take the host as long for each rank. */
    void noteOutliving(Thread thread, String limit) {
        if (outlivingSince == null) {
            outlivingSince = System.nanoTime();
        } else if (System.nanoTime() - outlivingSince > NOTICE_NANOS && hostWaits.isFirstToOutliveMain()) {
            notices.println("netsim: main has returned in rank " + process.rank() + ", but its thread "
                    + StackLocations.ofThread(thread) + " runs on, for up to " + limit
                    + " of simulated time; if it never ends, make it a daemon");
        }
    }

    private void refuseHeldLock(Thread thread, ThreadInfo info) {
        Thread owner = waitingOwner(info);
        if (owner != null && stillNeeds(thread, owner)) {
            throw new InputException(who(info.getStackTrace()) + " needs a lock that " + owner.getName()
                    + " holds while it waits; ranks share strings and the objects of the JDK and of MPI, so synchronize"
                    + " on an object that the program made"
                    + (scheduler.isThreaded() ? ", or use --thread-time real" : ""));
        }
    }

    /** The thread that holds the lock which this one needs, if it is waiting for its turn. */
    private static @Nullable Thread waitingOwner(ThreadInfo info) {
        if (info.getLockOwnerId() < 0) {
            return null;
        }
        return RankThread.all().stream()
                .filter(other -> other.getId() == info.getLockOwnerId() && Strand.isWaitingForTurn(other))
                .findFirst()
                .orElse(null);
    }

    /** The owner may have let go before it began to wait, and the thread may have ended its turn. */
    private boolean stillNeeds(Thread thread, Thread owner) {
        ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId());
        return info != null && info.getLockOwnerId() == owner.getId() && scheduler.isRunning();
    }

    private String who(StackTraceElement[] stack) {
        return "rank " + process.rank() + " (" + StackLocations.innermost(stack) + ")";
    }
}
