package netsim.workload.direct;

import static netsim.units.Times.NANOSECOND;
import static org.assertj.core.api.Assertions.assertThat;

import netsim.testing.Ranks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sum or a product has a latency of 1 ns. A loop of n charged instructions hides its first 256 / n trips. */
class ChainStallsTest {
    private static final String LATENCY = "instructions.float-latency=1 ns";

    @ParameterizedTest
    @CsvSource({
        "filter, 1872", // (1000 - 256 / 4) trips of 2 steps
        "testLast, 1872",
        "twoLoops, 3744",
        "twoSums, 964", // They go side by side, and the product is ready early: 1000 - 256 / 7.
        "quotient, 4680", // (1000 - 256 / 4) * (4 + 1)
        "everyOtherTrip, 936", // Each variable takes 2 steps in 2 trips.
        "secondExit, 1928", // (1000 - 256 / 7) * 2
        "shortLoops, 0",
        "independent, 0",
        "branching, 0"
    })
    void aTripWaitsForTheOneBefore(String program, long nanos) {
        assertThat(picos(program, LATENCY)).isEqualTo(nanos * NANOSECOND);
    }

    @Test
    void aTripTakesTheLongerOfItsChainAndItsInstructions() {
        // The test of the loop runs 1001 times. At 0.5 ns a stalled trip takes 1.5 ns more; at 3 ns none stalls.
        assertThat(picos("filter", LATENCY, "instructions.branch=0.5 ns")).isEqualTo(1001 * 500 + 936 * 1500);
        assertThat(picos("filter", LATENCY, "instructions.branch=3 ns")).isEqualTo(1001 * 3000);
    }

    @Test
    void withoutALatencyInTheProfileNothingStalls() {
        assertThat(picos("filter")).isZero();
    }

    @Test
    void stallsAndMissesAddUp() {
        // Of 8,000 B with a cache of 4,000 B, 3/4 are read from memory at 1 ns each.
        assertThat(picos("twoSums", LATENCY, "node.cores=1", "node.cache-per-core=4000 B", "node.miss-cost=2 ns/B"))
                .isEqualTo((964 + 6000) * NANOSECOND);
    }

    /** Less what starting a program takes. */
    private static long picos(String program, String... changes) {
        return Ranks.run(Ranks.free(changes), 1, Programs.class, program).picos()
                - Ranks.run(Ranks.free(changes), 1, Programs.class, "nothing").picos();
    }

    static final class Programs {
        static double result;

        private Programs() {}

        static void nothing() {}

        static void filter() {
            double x = 0;
            for (int i = 0; i < 1000; i++) {
                x = 0.5 * x + 1;
            }
            result = x;
        }

        static void testLast() {
            double x = 0;
            int i = 0;
            do {
                x = 0.5 * x + 1;
            } while (++i < 1000);
            result = x;
        }

        static void twoLoops() {
            double x = 0;
            int i = 0;
            while (i < 1000) {
                x = 0.5 * x + 1;
                i++;
            }
            while (i > 0) {
                x = 0.5 * x + 1;
                i--;
            }
            result = x;
        }

        static void twoSums() {
            double[] data = new double[1000];
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < 1000; i++) {
                double value = data[i];
                sum += value;
                squares += value * value * 2;
            }
            result = sum + squares;
        }

        static void quotient() {
            double x = 1;
            for (int i = 0; i < 1000; i++) {
                x = 1 / x + 1;
            }
            result = x;
        }

        static void everyOtherTrip() {
            double older = 0;
            double newer = 0;
            for (int i = 0; i < 1000; i++) {
                double next = 0.5 * older + 1;
                older = newer;
                newer = next;
            }
            result = newer;
        }

        static void secondExit() {
            double x = 0;
            for (int i = 0; i < 5000; i++) {
                if (-x <= -1000) {
                    break;
                }
                x = 1.0 * x + 1;
            }
            result = x;
        }

        static void shortLoops() {
            for (int point = 0; point < 100; point++) {
                double x = 0;
                for (int i = 0; i < 10; i++) {
                    x = 0.5 * x + 1;
                }
                result = x;
            }
        }

        static void independent() {
            double[] data = new double[1000];
            for (int i = 0; i < 1000; i++) {
                double x = 0.5 * data[i] + 1;
                data[i] += x * x;
            }
        }

        static void branching() {
            double x = 0;
            for (int i = 0; i < 1000; i++) {
                x = i % 2 == 0 ? 0.5 * x : 1;
            }
            result = x;
        }
    }
}
