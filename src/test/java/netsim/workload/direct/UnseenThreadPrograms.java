package netsim.workload.direct;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import mpi.MPI;

/** Programs that are loaded by a computed name, so that their threads stay on simulated time. */
final class UnseenThreadPrograms {
    private UnseenThreadPrograms() {}

    static void forkJoin() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        ForkJoinPool pool = new ForkJoinPool(1);
        pool.execute(done::countDown);
        done.await();
        pool.shutdown();
    }

    static void swallowedRefusal() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        ForkJoinPool pool = new ForkJoinPool(1);
        pool.execute(() -> {
            try {
                MPI.COMM_WORLD.Barrier();
            } catch (IllegalStateException swallowed) {
                done.countDown();
            }
        });
        done.await();
        pool.shutdown();
    }
}
