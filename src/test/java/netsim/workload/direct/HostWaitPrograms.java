package netsim.workload.direct;

import static mpi.MPI.COMM_WORLD;
import static mpi.MPI.INT;
import static netsim.testing.Ranks.Start.rank;
import static netsim.workload.direct.Threads.start;
import static netsim.workload.direct.Threads.work;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Exchanger;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** The programs of {@link HostWaitsTest}. */
final class HostWaitPrograms {
    private static final Object LOCK = new Object();
    private static int input;

    private HostWaitPrograms() {}

    static void daemonReadsInput() throws InterruptedException {
        Thread reader = new Thread(() -> {
            synchronized (LOCK) {
                input = -2; // It no longer holds the monitor when it blocks.
            }
            try {
                input = System.in.read();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        reader.setDaemon(true);
        reader.start();
        Thread.sleep(1);
        synchronized (LOCK) {
            work(3);
        }
        System.out.println(input);
    }

    /** The reader comes back only in real time, while rank 1 keeps the simulator busy. */
    static void readerSendsToAPollingRank() throws InterruptedException, IOException {
        int[] value = new int[1];
        if (rank() == 1) {
            while (COMM_WORLD.Iprobe(0, 0) == null) {
                Thread.sleep(1);
            }
            COMM_WORLD.Recv(value, 0, 1, INT, 0, 0);
            System.out.println(value[0]);
            return;
        }
        PipedOutputStream out = new PipedOutputStream();
        PipedInputStream in = new PipedInputStream(out);
        Thread reader = start(() -> COMM_WORLD.Send(new int[] {in.read()}, 0, 1, INT, 1, 0));
        Thread.sleep(1);
        out.write(7);
        out.close();
        reader.join();
    }

    static void slowInputWithinALimit() throws Exception {
        FutureTask<Integer> task = new FutureTask<>(() -> System.in.read());
        new Thread(task).start();
        System.out.println(task.get(1, TimeUnit.HOURS));
    }

    static void twoInputsWithinLimits() throws Exception {
        slowInputWithinALimit();
        work(1);
        slowInputWithinALimit();
    }

    static void anotherRankGuardsAgainstAHang() throws Exception {
        if (rank() == 0) {
            slowInputWithinALimit();
        } else {
            new Timer(true)
                    .schedule(
                            new TimerTask() {
                                @Override
                                public void run() {
                                    System.exit(9);
                                }
                            },
                            TimeUnit.MINUTES.toMillis(10));
        }
        COMM_WORLD.Barrier();
    }

    static void interruptedOnTheHost() throws InterruptedException {
        Thread waiter = start(() -> {
            try {
                new Exchanger<String>().exchange("nobody comes");
            } catch (InterruptedException expected) {
                System.out.println("interrupted");
            }
        });
        waiter.join(20);
        waiter.interrupt();
        waiter.join();
    }

    static void monitorInsideTheJdk() throws InterruptedException {
        List<Integer> list = Collections.synchronizedList(new ArrayList<>());
        start(() -> {
            synchronized (list) {
                Thread.sleep(5);
                list.add(1);
            }
        });
        Thread.sleep(1);
        list.add(2);
        System.out.println(list);
    }

    static void poolBesideAThread() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        ForkJoinPool pool = new ForkJoinPool(1);
        Thread waiter = start(done::await);
        pool.execute(() -> {
            try {
                Thread.sleep(50);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
            done.countDown();
        });
        waiter.join();
        pool.shutdown();
        System.out.println("done");
    }
}
