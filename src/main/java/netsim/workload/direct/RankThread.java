package netsim.workload.direct;

import java.util.Arrays;
import java.util.List;
import netsim.workload.direct.threads.Killed;
import netsim.workload.direct.threads.ProgramThread;

/** The thread that runs a rank's main method. */
final class RankThread extends ProgramThread {
    /** Reserved, not used up. It is generous because instrumentation makes frames larger. */
    private static final long STACK_BYTES = 8L << 20;

    /** Threads that a rank starts inherit this group, and so name their rank when they die. */
    private static final ThreadGroup GROUP = new ThreadGroup("ranks") {
        @Override
        public void uncaughtException(Thread thread, Throwable thrown) {
            RankProcess owner = RankProcess.find();
            if (owner != null && !(thrown instanceof Killed)) {
                owner.console.err().println("a thread of " + StackLocations.failure(owner.rank(), thrown));
            }
        }
    };

    RankThread(Runnable main, int rank) {
        super(GROUP, main, "rank " + rank, STACK_BYTES, false);
        setDaemon(false);
    }

    /** The live threads of ranks, in this run or another. */
    static List<Thread> all() {
        Thread[] threads = new Thread[2 * GROUP.activeCount() + 1];
        return Arrays.stream(threads, 0, GROUP.enumerate(threads)).toList();
    }
}
