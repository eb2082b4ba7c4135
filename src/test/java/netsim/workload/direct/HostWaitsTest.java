package netsim.workload.direct;

import static netsim.testing.Ranks.free;
import static netsim.units.Times.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import netsim.testing.Ranks;
import netsim.workload.direct.UserProgram.ThreadTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Threads that block on the host. Only a sum of doubles takes time here, 1 ms. */
class HostWaitsTest {
    @Test
    void aDaemonThatWaitsForInputHoldsUpNobody() {
        CompletableFuture<Integer> input = new CompletableFuture<>();
        Ranks ranks = run(1, "daemonReadsInput", ThreadTime.SIMULATED, awaiting(() -> input));
        input.complete(-1);

        assertThat(ranks.lines()).containsExactly("-2");
        assertThat(ranks.picos()).isEqualTo((1 + 3) * MILLISECOND);
        assertThat(ranks.warnings())
                .singleElement()
                .asString()
                .contains("waited on the host (HostWaitPrograms.java:", "differ from run to run");
    }

    @Test
    void inputThatIsThereIsReadWithinTheTurn() {
        Ranks ranks = run(1, "daemonReadsInput", ThreadTime.SIMULATED, new ByteArrayInputStream(new byte[] {7}));

        assertThat(ranks.lines()).containsExactly("7");
        assertThat(ranks.warnings()).isEmpty();
    }

    @Test
    void aTimeLimitDoesNotPassWhileInputIsOnItsWay() {
        Ranks ranks = run(1, "slowInputWithinALimit", ThreadTime.SIMULATED, slowSevens());

        assertThat(ranks.lines()).containsExactly("7");
        assertThat(ranks.picos()).isZero();
    }

    @Test
    void aTimeLimitThatWasMetDoesNotMoveTheClockLater() {
        Ranks ranks = run(1, "twoInputsWithinLimits", ThreadTime.SIMULATED, slowSevens());

        assertThat(ranks.lines()).containsExactly("7", "7");
        assertThat(ranks.picos()).isEqualTo(MILLISECOND);
    }

    @Test
    void anotherRanksTimerDoesNotFireWhileInputIsOnItsWay() {
        Ranks ranks = run(2, "anotherRankGuardsAgainstAHang", ThreadTime.SIMULATED, slowSevens());

        assertThat(ranks.lines()).containsExactly("7");
        assertThat(ranks.picos()).isLessThan(MILLISECOND);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | readerSendsToAPollingRank | 7",
                "1 | interruptedOnTheHost | interrupted",
                "1 | monitorInsideTheJdk | [1, 2]",
                "1 | poolBesideAThread | done"
            })
    void aWaitThatIsNotSimulatedEndsAsInAJvm(int ranks, String program, String line) {
        Ranks run = run(ranks, program, ThreadTime.SIMULATED, InputStream.nullInputStream());

        assertThat(run.lines()).containsExactly(line);
        assertThat(run.warnings()).singleElement().asString().contains("differ from run to run");
    }

    @ParameterizedTest
    @CsvSource({"REAL, threads ran in real time", "AUTO, use --thread-time simulated"})
    void realTimeIsAWarning(ThreadTime time, String warning) {
        assertThat(run(1, "interruptedOnTheHost", time, InputStream.nullInputStream())
                        .warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    /** Each read lasts long enough to lose the turn, though the results are the same if it does not. */
    private static InputStream slowSevens() {
        return awaiting(() -> new CompletableFuture<Integer>().completeOnTimeout(7, 900, TimeUnit.MILLISECONDS));
    }

    private static InputStream awaiting(Supplier<CompletableFuture<Integer>> input) {
        return new InputStream() {
            @Override
            public int read() {
                return input.get().join();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                throw new UnsupportedOperationException();
            }
        };
    }

    private static Ranks run(int ranks, String program, ThreadTime time, InputStream in) {
        Ranks.Options options = new Ranks.Options(UserProgram.Timing.TABLE, time, 1, in);
        return Ranks.run(free("instructions.float=1 ms"), ranks, HostWaitPrograms.class, program, options);
    }
}
