package netsim.workload.direct;

import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Lets real-time threads that are not daemons finish after their ranks, as a JVM would, but not for ever. */
final class LateThreads {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    /** Threads that all wait without a time limit for so many polls, as an idle pool does, will not go on. */
    private static final int IDLE_POLLS = 40;

    private LateThreads() {}

    /** Returns the threads that have not ended. A thread inherits the class loader of its rank. */
    static List<Thread> await(Set<ClassLoader> ranks) {
        long start = System.nanoTime();
        int idle = 0;
        while (true) {
            List<Thread> left = RankThread.all().stream()
                    .filter(thread -> !(thread instanceof RankThread))
                    .filter(thread -> !thread.isDaemon() && ranks.contains(thread.getContextClassLoader()))
                    .toList();
            idle = left.stream().allMatch(thread -> thread.getState() == Thread.State.WAITING) ? idle + 1 : 0;
            if (left.isEmpty() || idle > IDLE_POLLS || System.nanoTime() - start > PATIENCE_NANOS) {
                return left;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }
}
