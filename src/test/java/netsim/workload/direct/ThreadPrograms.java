package netsim.workload.direct;

import static mpi.MPI.COMM_WORLD;
import static mpi.MPI.INT;
import static netsim.testing.Ranks.Start.expect;
import static netsim.testing.Ranks.Start.rank;
import static netsim.workload.direct.Threads.millis;
import static netsim.workload.direct.Threads.start;
import static netsim.workload.direct.Threads.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import mpi.Intracomm;
import mpi.MPI;
import mpi.MPIException;
import org.jspecify.annotations.Nullable;

/** The programs of {@link ThreadsTest}. */
final class ThreadPrograms {
    static volatile int seen;
    static volatile boolean stop;
    static boolean plainStop;
    static int plainLevel;
    static @Nullable String plainResult;

    private ThreadPrograms() {}

    static void listener() throws InterruptedException {
        Thread listener = start(() -> System.out.println("rank " + rank() + " got " + receive(MPI.ANY_SOURCE, 0)));
        listener.join(300);
        send(10 + rank(), 1 - rank(), 0);
        listener.join();
    }

    static void sleeper() throws InterruptedException {
        if (rank() == 1) {
            send(7, 0, 0);
            return;
        }
        start(() -> seen = receive(1, 0));
        Thread.sleep(2000);
        System.out.println("after two seconds: " + seen);
    }

    static void answerDuringWork() throws InterruptedException {
        if (rank() == 0) {
            start(() -> send(receive(1, 0), 1, 0));
            work(50);
            return;
        }
        Thread.sleep(10);
        long before = System.nanoTime();
        send(1, 0, 0);
        receive(0, 0);
        System.out.println(System.nanoTime() - before);
    }

    static void probes() throws InterruptedException {
        if (rank() == 1) {
            Thread.sleep(2);
            send(0, 0, 2);
            Thread.sleep(3);
            send(0, 0, 1);
            return;
        }
        Thread other = start(() -> probe(2));
        probe(1);
        other.join();
    }

    /** Even ranks begin with one communicator and odd ranks with the other, so one at a time would deadlock. */
    static void collectives() throws InterruptedException {
        Intracomm second = (Intracomm) COMM_WORLD.clone();
        int[] sums = new int[2];
        Thread other = start(() -> {
            Thread.sleep(rank() % 2 * 2L);
            second.Allreduce(new int[] {10 * rank()}, 0, sums, 1, 1, INT, MPI.SUM);
        });
        Thread.sleep(1);
        COMM_WORLD.Allreduce(new int[] {rank()}, 0, sums, 0, 1, INT, MPI.SUM);
        if (rank() > 0) {
            other.join();
        }
        COMM_WORLD.Barrier();
        other.join();
        System.out.println(sums[0] + " " + sums[1]);
    }

    static void pollingListener() throws InterruptedException {
        if (rank() == 1) {
            for (int i = 0; i < 3; i++) {
                Thread.sleep(1);
                send(1, 0, 0);
            }
            return;
        }
        Thread listener = start(() -> {
            int count = 0;
            while (!stop) {
                if (COMM_WORLD.Iprobe(1, 0) != null) {
                    count += receive(1, 0);
                }
            }
            System.out.println(count + " messages");
        });
        Thread.sleep(4);
        stop = true;
        listener.join();
    }

    static void threeWorkers() throws InterruptedException {
        for (Thread worker : List.of(start(() -> work(10)), start(() -> work(20)), start(() -> work(30)))) {
            worker.join();
        }
    }

    static void race() throws InterruptedException {
        StringBuilder order = new StringBuilder();
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            int tag = i;
            threads.add(start(() -> {
                for (int round = 0; round < 20; round++) {
                    work(new Random().nextInt(10_000));
                    COMM_WORLD.Sendrecv_replace(new int[1], 0, 1, INT, (rank() + 1) % 3, tag, MPI.ANY_SOURCE, tag);
                    synchronized (order) {
                        order.append(tag);
                    }
                }
            }));
        }
        for (Thread thread : threads) {
            thread.join();
        }
        System.out.println(order);
    }

    static void outlive() {
        Thread daemon = new Thread(() -> System.out.println(work(9)));
        daemon.setDaemon(true);
        daemon.start();
        start(() -> {
            work(5);
            System.out.println("done");
        });
    }

    static void throwing() throws InterruptedException {
        Thread thread = new Thread(() -> {
            throw new IllegalStateException("boom");
        });
        thread.start();
        thread.join();
        System.out.println("main goes on");
    }

    static void deadlock() throws InterruptedException {
        Object lock = new Object();
        start(() -> {
            synchronized (lock) {
                COMM_WORLD.Probe(0, 9);
            }
        });
        start(() -> {
            while (!stop) {
                Thread.onSpinWait();
            }
        });
        Thread.sleep(1);
        synchronized (lock) {
            stop = true;
        }
    }

    static void idlePool() throws InterruptedException, ExecutionException {
        Executors.newSingleThreadExecutor().submit(() -> work(1)).get();
    }

    static void parallelStream() {
        expect(IntStream.range(0, 100).parallel().sum(), 4950);
        expect(List.of(1, 2).parallelStream().parallel().isParallel(), false);
    }

    static void forkJoin() throws ReflectiveOperationException {
        runUnseen("forkJoin");
    }

    static void swallowedRefusal() throws ReflectiveOperationException {
        runUnseen("swallowedRefusal");
    }

    private static void runUnseen(String program) throws ReflectiveOperationException {
        Class.forName(ThreadPrograms.class.getName().replace(".Thread", ".UnseenThread"))
                .getDeclaredMethod(program)
                .invoke(null);
    }

    static void plainFlag() throws InterruptedException {
        Thread worker = start(() -> {
            int trips = 0;
            while (!plainStop && trips < 1000) {
                trips += work(1);
            }
            System.out.println(trips);
        });
        Thread.sleep(4, 500_000);
        plainStop = true;
        worker.join();
    }

    static void freeLoop() {
        start(() -> plainLevel = 1);
        long trips = 0;
        while (level() == 0) {
            trips++;
        }
        System.out.println(trips);
    }

    private static int level() {
        return plainLevel;
    }

    static void plainInt() throws InterruptedException {
        loopUntilChanged(() -> plainLevel > 0, () -> plainLevel = 1);
    }

    static void plainReference() throws InterruptedException {
        loopUntilChanged(() -> plainResult != null, () -> plainResult = "done");
    }

    static void plainElement() throws InterruptedException {
        int[] flags = new int[1];
        loopUntilChanged(() -> flags[0] > 0, () -> flags[0] = 1);
    }

    private static void loopUntilChanged(BooleanSupplier changed, Runnable change) throws InterruptedException {
        Thread worker = start(() -> {
            int trips = 0;
            while (!changed.getAsBoolean() && trips < 1000) {
                trips += work(1);
            }
            System.out.println(trips);
        });
        Thread.sleep(4, 500_000);
        change.run();
        worker.join();
    }

    static void endlessWorker() {
        start(() -> {
            while (plainLevel == 0) {
                work(1);
            }
        });
    }

    static void lateSleeper() {
        start(() -> {
            Thread.sleep(5);
            System.out.println("saved at " + millis());
        });
    }

    static void endlessTimer() {
        start(() -> {
            while (!stop) {
                Thread.sleep(3000);
                System.out.println(millis());
                work(1);
            }
        });
    }

    static void stackTrace() {
        try {
            send(0, 99, 0);
        } catch (MPIException e) {
            e.printStackTrace();
        }
    }

    static void twoInOneCollective() throws InterruptedException {
        start(COMM_WORLD::Barrier);
        Thread.sleep(0, 1);
        COMM_WORLD.Barrier();
    }

    static void exitFromThread() throws InterruptedException {
        start(() -> System.exit(3));
        Thread.sleep(Long.MAX_VALUE);
    }

    private static void probe(int tag) {
        System.out.println("tag " + COMM_WORLD.Probe(1, tag).tag + " at " + millis() + " ms");
        receive(1, tag);
    }

    private static void send(int value, int to, int tag) {
        COMM_WORLD.Send(new int[] {value}, 0, 1, INT, to, tag);
    }

    private static int receive(int from, int tag) {
        int[] value = new int[1];
        COMM_WORLD.Recv(value, 0, 1, INT, from, tag);
        return value[0];
    }
}
