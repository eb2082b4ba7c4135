package netsim.workload.direct;

import static netsim.testing.Ranks.Start.rank;
import static netsim.testing.Ranks.free;
import static netsim.units.Times.MICROSECOND;
import static netsim.units.Times.MILLISECOND;
import static netsim.units.Times.NANOSECOND;
import static netsim.units.Times.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import mpi.MPI;
import mpi.Request;
import netsim.platform.Platform;
import netsim.testing.Platforms;
import netsim.testing.Ranks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockTest {
    @Test
    void everyShapeOfLoopIsChargedForEachTrip() {
        // Counting up, down by 3, with a branch, with its test last, and nested: 1000 + 334 + 500 + 10 + 20 * 30 sums.
        assertThat(run(free("instructions.float=1 ns"), 1, "loops").picos()).isEqualTo(2444 * NANOSECOND);
    }

    @Test
    void aLoopsTestRunsOnceMoreThanItsBody() {
        assertThat(run(free("instructions.branch=1 ns"), 1, "hundredTrips").picos())
                .isEqualTo(101 * NANOSECOND);
    }

    @Test
    void workBeforeACaughtExceptionCountsOnce() {
        assertThat(run(free("instructions.float=1 ns"), 1, "throwing").picos()).isEqualTo(2 * 10 * NANOSECOND);
    }

    @Test
    void bulkCallsOfTheJdkCostByTheByte() {
        // The arrays of Start.main aside: 8000 B made, 800 copied, 80 filled, 8000 cloned, and 2 rows of 50 B with 8 B.
        long start = run(free("instructions.bulk=1 ns/B"), 1, "hundredTrips").picos();

        assertThat(run(free("instructions.bulk=1 ns/B"), 1, "bulk").picos() - start)
                .isEqualTo(16_988 * NANOSECOND);
    }

    @Test
    void sortingCostsNLogN() {
        assertThat(run(free("instructions.sort-step=1 ns"), 1, "sort").picos()).isEqualTo(1024 * 10 * NANOSECOND);
    }

    @Test
    void aFasterProcessorShortensComputationButNotSleep() {
        Ranks ranks = run(free("instructions.float=1 us", "processor.speed=2"), 1, "clocks");

        // 100 sums of 0.5 us, 3 ms and 2 s.
        assertThat(ranks.lines()).containsExactly("50000", "3050000", "2003");
    }

    @Test
    void aMessageTakesTheLatencyAndItsLength() {
        assertThat(run(free(), 2, "thousandBytes").picos()).isEqualTo(MICROSECOND + 1000 * NANOSECOND);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 1 GB/s, 10 us, 1000", // With a core of its own, the thread costs nothing.
        "1, 1 GB/s, 10 us, 1010", // From the first of 11 packets to the last is 10 us.
        "1, 1 GB/s, 50 ns, 15", // Of 5 us, 2 come before the first packet, and 3 after the last at 12 us.
        "1, 1 MB/s, 200 us, 27000", // Of 10 ms, the rank loses a slice of 4 and half of the rest.
        "1, 1 MB/s, 20 us, 11001" // That half is enough for it to finish before the message.
    })
    void aSpinningReceiverThreadTakesTheCoreForASliceAndThenHalfOfIt(
            int cores, String wire, String hundredthOfTheWork, long micros) {
        Platform platform = free(
                "instructions.float=" + hundredthOfTheWork,
                "hardware.wire-bandwidth=" + wire,
                "software.receiver-thread=spinning",
                "node.cores=" + cores);

        assertThat(run(platform, 2, "receiveDuringWork").picos()).isEqualTo(micros * MICROSECOND);
    }

    @Test
    void aSpinningReceiverThreadDoesNotLengthenASleep() {
        assertThat(run(free("software.receiver-thread=spinning", "node.cores=1"), 2, "receiveDuringSleep")
                        .picos())
                .isEqualTo(MILLISECOND);
    }

    @Test
    void aLoopOnTheClockEndsEvenIfComputationIsFree() {
        assertThat(run(free(), 1, "spinOnTheClock").picos()).isCloseTo(10 * MICROSECOND, withinPercentage(0.1));
    }

    @Test
    void aLoopThatOnlyPollsEndsWhenTheMessageArrives() {
        // Three messages, an hour apart: too long for polls of 200 ns to be simulated one by one.
        assertThat(run(free(), 2, "spinOnPolls").picos()).isEqualTo(3 * 3600 * SECOND + MICROSECOND + 4 * NANOSECOND);
    }

    @Test
    void aLoopThatMayGiveUpSeesTheMessageSoonAfterItArrives() {
        assertThat(run(free(), 2, "pollWithALimit").picos()).isCloseTo(2 * MILLISECOND, withinPercentage(0.2));
    }

    @Test
    void aLoopThatWorksBetweenPollsPaysForEach() {
        assertThat(run(free(), 1, "workAndPoll").picos()).isEqualTo(2500 * 200 * NANOSECOND);
    }

    @Test
    void twoRunsAgreeEvenWithUnseededRandomNumbers() {
        Ranks first = run(Platforms.ideal(), 4, "randomWork");

        assertThat(run(Platforms.ideal(), 4, "randomWork")).isEqualTo(first);
        assertThat(first.lines()).hasSize(4).doesNotHaveDuplicates();
    }

    @Test
    void hostTimingIgnoresTheTable() {
        Ranks ranks = Ranks.run(free(), 1, Programs.class, "sort", UserProgram.Timing.HOST);

        assertThat(ranks.picos()).isPositive();
    }

    private static Ranks run(Platform platform, int ranks, String program) {
        return Ranks.run(platform, ranks, Programs.class, program);
    }

    static final class Programs {
        static double sum;

        private Programs() {}

        static void loops() {
            for (int i = 0; i < 1000; i++) {
                sum += i;
            }
            for (int i = 1000; i > 0; i -= 3) {
                sum += i;
            }
            for (long i = 0; i < 1000; i++) {
                if (i % 2 == 0) {
                    sum += 1;
                }
            }
            int trips = 0;
            do {
                sum += 1;
            } while (++trips < 10);
            for (int i = 0; i < 20; i++) {
                for (int j = 0; j < 30; j++) {
                    sum += j;
                }
            }
            // An object whose argument branches, straight after a loop, is the hard case for stack frames.
            new StringBuilder(sum > 0 ? "a" : "b").reverse();
        }

        static void hundredTrips() {
            for (int i = 0; i < 100; i++) {
                sum += i;
            }
        }

        static void throwing() {
            for (int i = 0; i < 10; i++) {
                try {
                    sum += 1;
                    throw new IllegalStateException();
                } catch (IllegalStateException e) {
                    sum += 1;
                }
            }
        }

        static void bulk() {
            double[] numbers = new double[1000];
            System.arraycopy(numbers, 0, numbers, 500, 100);
            Arrays.fill(numbers, 10, 20, 1.0);
            sum = numbers.clone().length + new byte[2][50].length;
        }

        static void sort() {
            Arrays.sort(new int[1024]);
        }

        static void clocks() throws InterruptedException {
            LongSupplier clock = System::nanoTime;
            long start = System.currentTimeMillis();
            hundredTrips();
            System.out.println(clock.getAsLong());
            Thread.sleep(3);
            System.out.println(System.nanoTime());
            TimeUnit.SECONDS.sleep(2);
            System.out.println(System.currentTimeMillis() - start);
        }

        static void thousandBytes() {
            if (rank() == 0) {
                MPI.COMM_WORLD.Send(new int[250], 0, 250, MPI.INT, 1, 0);
            } else {
                MPI.COMM_WORLD.Recv(new int[250], 0, 250, MPI.INT, 0, 0);
            }
        }

        static void receiveDuringWork() {
            if (rank() == 0) {
                MPI.COMM_WORLD.Send(new byte[11_000], 0, 11_000, MPI.BYTE, 1, 0);
                return;
            }
            Request request = MPI.COMM_WORLD.Irecv(new byte[11_000], 0, 11_000, MPI.BYTE, 0, 0);
            hundredTrips();
            request.Wait();
        }

        static void receiveDuringSleep() throws InterruptedException {
            if (rank() == 0) {
                MPI.COMM_WORLD.Send(new byte[11_000], 0, 11_000, MPI.BYTE, 1, 0);
                return;
            }
            Request request = MPI.COMM_WORLD.Irecv(new byte[11_000], 0, 11_000, MPI.BYTE, 0, 0);
            Thread.sleep(1);
            request.Wait();
        }

        static void spinOnTheClock() {
            while (MPI.Wtime() < 10e-6) {
                sum++;
            }
        }

        static void spinOnPolls() throws InterruptedException {
            int[] data = new int[1];
            for (int i = 0; rank() == 0 && i < 3; i++) {
                TimeUnit.HOURS.sleep(1);
                MPI.COMM_WORLD.Isend(data, 0, 1, MPI.INT, 1, 0);
            }
            if (rank() == 1) {
                long polls = 0;
                while (MPI.COMM_WORLD.Iprobe(MPI.COMM_WORLD.Rank() - 1, 0) == null) {
                    polls++;
                }
                MPI.COMM_WORLD.Recv(data, 0, 1, MPI.INT, 0, 0);
                Request request = MPI.COMM_WORLD.Irecv(data, 0, 1, MPI.INT, 0, 0);
                Object status = null;
                while (status == null) {
                    status = request.Test();
                }
                Request[] requests = {MPI.COMM_WORLD.Irecv(data, 0, 1, MPI.INT, 0, 0)};
                boolean done = false;
                while (!done) {
                    done = Request.Testall(requests) != null;
                }
                sum = polls;
            }
        }

        static void pollWithALimit() throws InterruptedException {
            if (rank() == 0) {
                Thread.sleep(2);
                MPI.COMM_WORLD.Send(new int[1], 0, 1, MPI.INT, 1, 0);
            }
            for (int i = 0; rank() == 1 && i < 6000 && MPI.COMM_WORLD.Iprobe(0, 0) == null; i++) {
                Thread.onSpinWait();
            }
        }

        static void workAndPoll() {
            for (int i = 0; i < 2500 && MPI.COMM_WORLD.Iprobe(0, 0) == null; i++) {
                sum = sum * 0.5 + i;
            }
        }

        static void randomWork() {
            for (int i = new Random().nextInt(1000); i > 0; i--) {
                sum += Math.random();
            }
            System.out.println(sum);
        }
    }
}
