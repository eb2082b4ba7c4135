package netsim.workload.direct.threads;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import netsim.workload.direct.bytecode.Replaces;

/** What a program calls to sleep. A rank's main thread sleeps on simulated time even if its other threads do not. */
public final class SleepHooks {
    private SleepHooks() {}

    @Replaces(Thread.class)
    public static void sleep(long millis) throws InterruptedException {
        sleep(millis, 0);
    }

    @Replaces(Thread.class)
    public static void sleep(long millis, int nanos) throws InterruptedException {
        sleepNanos(ThreadHooks.nanos(millis, nanos));
    }

    @Replaces(Thread.class)
    public static void sleep(Duration duration) throws InterruptedException {
        sleepNanos(Math.max(0, TimeUnit.NANOSECONDS.convert(duration)));
    }

    @Replaces(TimeUnit.class)
    public static void sleep(TimeUnit unit, long duration) throws InterruptedException {
        if (duration > 0) {
            sleepNanos(unit.toNanos(duration));
        }
    }

    private static void sleepNanos(long nanos) throws InterruptedException {
        Strand strand = Strand.current();
        if (strand == null) {
            TimeUnit.NANOSECONDS.sleep(nanos);
            return;
        }
        Wait wait = new Wait(() -> false, Waits.picos(nanos));
        wait.interruptible = true;
        wait.sleeps = true;
        strand.await(wait);
        if (Thread.interrupted()) {
            throw new InterruptedException("sleep interrupted");
        }
    }
}
