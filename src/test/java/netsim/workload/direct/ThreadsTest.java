package netsim.workload.direct;

import static netsim.testing.Ranks.free;
import static netsim.units.Times.MICROSECOND;
import static netsim.units.Times.MILLISECOND;
import static netsim.units.Times.NANOSECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Stream;
import netsim.error.DeadlockException;
import netsim.error.InputException;
import netsim.platform.Platform;
import netsim.testing.Platforms;
import netsim.testing.Ranks;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only a sum of doubles takes time here, 1 ms. A message of one int takes 1 us and 4 ns. */
class ThreadsTest {
    private static final long ONE_INT = MICROSECOND + 4 * NANOSECOND;

    @TestFactory
    Stream<DynamicTest> eachWaitEndsAtItsSimulatedTime() {
        return Arrays.stream(WaitPrograms.class.getDeclaredMethods())
                .filter(method -> method.getParameterCount() == 0 && !method.isSynthetic())
                .map(Method::getName)
                .sorted()
                .map(name -> dynamicTest(
                        name,
                        () -> assertThat(Ranks.run(cores(4), 1, WaitPrograms.class, name)
                                        .warnings())
                                .isEmpty()));
    }

    @Test
    void aThreadInRecvDoesNotKeepAnotherFromSending() {
        Ranks ranks = run(2, "listener");

        assertThat(ranks.lines()).containsExactlyInAnyOrder("rank 0 got 11", "rank 1 got 10");
        assertThat(ranks.picos()).isEqualTo(300 * MILLISECOND + ONE_INT);
        assertThat(ranks.warnings()).isEmpty();
    }

    @Test
    void aThreadReceivesWhileAnotherSleeps() {
        assertThat(run(2, "sleeper").lines()).containsExactly("after two seconds: 7");
    }

    @Test
    void aListenerAnswersWhileAnotherThreadComputes() {
        // There and back, in nanoseconds, though rank 0 computes for 50 ms.
        assertThat(run(2, "answerDuringWork").lines()).containsExactly("2008");
    }

    @Test
    void severalThreadsProbeAtOnce() {
        assertThat(run(2, "probes").lines()).containsExactly("tag 2 at 2 ms", "tag 1 at 5 ms");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mpj-express", "mpich", "open-mpi"})
    void collectivesOfTwoCommunicatorsOverlap(String library) {
        Ranks ranks = Ranks.run(free("collectives.library=" + library), 5, ThreadPrograms.class, "collectives");

        assertThat(ranks.lines()).hasSize(5).containsOnly("10 100");
    }

    @Test
    void aPollingListenerStopsWhenTold() {
        Ranks ranks = run(2, "pollingListener");

        assertThat(ranks.lines()).containsExactly("3 messages");
        assertThat(ranks.picos()).isCloseTo(4 * MILLISECOND, withinPercentage(0.2));
    }

    @ParameterizedTest
    @CsvSource({"1, 60", "2, 35", "4, 30"})
    void threadsShareTheRanksCores(int cores, long millis) {
        // Work of 10, 20 and 30 ms. On two cores all three run at 2/3 for 15 ms, and the longest has 20 ms left.
        assertThat(Ranks.run(cores(cores), 1, ThreadPrograms.class, "threeWorkers")
                        .picos())
                .isEqualTo(millis * MILLISECOND);
    }

    @Test
    void aRaceHasTheSameOutcomeInEveryRun() {
        Ranks first = Ranks.run(Platforms.ideal("node.cores=4"), 3, ThreadPrograms.class, "race");

        assertThat(first.lines())
                .hasSize(3)
                .allMatch(line -> line.length() == 4 * 20 && !line.matches("(?:(.)\\1{19})+"));
        for (int i = 0; i < 5; i++) {
            assertThat(Ranks.run(Platforms.ideal("node.cores=4"), 3, ThreadPrograms.class, "race"))
                    .isEqualTo(first);
        }
    }

    @Test
    void aRankOutlivesItsMainThreadButNotForADaemon() {
        Ranks ranks = run(1, "outlive");

        assertThat(ranks.lines()).containsExactly("done");
        assertThat(ranks.picos()).isEqualTo(5 * MILLISECOND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plainFlag", "plainInt", "plainReference", "plainElement"})
    void aLoopSeesAFlagThatIsNotVolatile(String program) {
        // Trips take 1 ms, and the flag is set after 4.5 ms.
        assertThat(run(1, program).lines()).containsExactly("5");
    }

    @Test
    void aLoopThatCostsNothingGivesUpItsTurnAtTheSameTripInEveryRun() {
        assertThat(run(1, "freeLoop")).isEqualTo(run(1, "freeLoop"));
    }

    @Test
    void aLoopGivesUpItsTurnWhenTheHostTimesIt() {
        assertThat(Ranks.run(free(), 1, ThreadPrograms.class, "freeLoop", UserProgram.Timing.HOST)
                        .lines())
                .hasSize(1);
    }

    @Test
    void aThreadThatComputesForEverGetsTenSeconds() {
        Ranks ranks = run(1, "endlessWorker");

        // A loop is checked after each 2% of its work.
        assertThat(ranks.picos()).isBetween(10_000 * MILLISECOND, 10_201 * MILLISECOND);
        assertThat(ranks.warnings())
                .singleElement()
                .asString()
                .contains("in a loop ran on, for the last 10 s of the predicted time");
    }

    @Test
    void aThreadThatSleepsPastTheEndFinishesUncounted() {
        Ranks ranks = run(1, "lateSleeper");

        assertThat(ranks.lines()).containsExactly("saved at 5");
        assertThat(ranks.picos()).isZero();
        assertThat(ranks.warnings()).singleElement().asString().contains("the predicted time leaves that out");
    }

    @Test
    void anEndlessTimerGetsTenSeconds() {
        Ranks ranks = run(1, "endlessTimer");

        assertThat(ranks.lines()).containsExactly("3000", "6000", "9000");
        assertThat(ranks.picos()).isZero();
        assertThat(ranks.warnings()).singleElement().asString().contains("would keep a JVM alive");
    }

    @Test
    void aMomentOnOneCoreIsNoWarning() {
        assertThat(Ranks.run(free("instructions.float=1 ns"), 1, ThreadPrograms.class, "threeWorkers")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aStackTraceGoesToTheRanksConsole() {
        assertThat(run(1, "stackTrace").lines()).first().asString().startsWith("mpi.MPIException");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mpiInAPool", "poolBesideAnExecutor", "exchanger"})
    void whatCannotBeSimulatedRunsInRealTime(String program) {
        Ranks ranks = Ranks.run(2, RealTimePrograms.class, program);

        assertThat(ranks.lines()).containsExactlyInAnyOrder("0", "1");
        assertThat(ranks.warnings()).first().asString().contains("RealTimePrograms uses java.", "ran in real time");
    }

    @Test
    void aPoolInRealTimeCanEndTheRun() {
        assertThatThrownBy(() -> Ranks.run(1, RealTimePrograms.class, "exitInAPool"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("called System.exit(4), which ends the run");
    }

    @Test
    void anExceptionEndsOnlyItsThread() {
        assertThat(run(1, "throwing").lines())
                .startsWith("a thread of rank 0 threw java.lang.IllegalStateException: boom")
                .endsWith("main goes on");
    }

    @Test
    void aDeadlockOfThreadsShowsEachOne() {
        assertThatThrownBy(() -> run(1, "deadlock"))
                .isInstanceOf(DeadlockException.class)
                .hasMessageFindingMatch("\"main\" at ThreadPrograms.java:\\d+, in synchronized;"
                        + " \"Thread-0\" at ThreadPrograms.java:\\d+, in Probe;"
                        + " \"Thread-1\" at ThreadPrograms.java:\\d+, in a loop that only")
                .hasMessageContaining("waits to probe a message from rank 0 with tag 9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "idlePool | rank 0 ended while its thread \"pool-1-thread-1\" was waiting",
                "parallelStream | rank 0 uses a parallel stream",
                "forkJoin | rank 0 uses threads that the JDK starts",
                "threeWorkers | rank 0 has threads that computed at once, and they shared one core"
            })
    void whatIsNotSimulatedIsAWarning(String program, String warning) {
        assertThat(Ranks.run(free("instructions.float=1 ms"), 1, ThreadPrograms.class, program)
                        .warnings())
                .singleElement()
                .asString()
                .startsWith(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "swallowedRefusal | uses MPI or exits in a thread that the JDK started",
                "twoInOneCollective | another thread of this rank is in a collective of the same communicator",
                "exitFromThread | called System.exit(3), which ends the run"
            })
    void aMistakeIsNamed(String program, String complaint) {
        assertThatThrownBy(() -> run(2, program))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint)
                .hasMessageContaining("ThreadPrograms.java:");
    }

    private static Ranks run(int ranks, String program) {
        return Ranks.run(cores(4), ranks, ThreadPrograms.class, program);
    }

    private static Platform cores(int count) {
        return free("instructions.float=1 ms", "node.cores=" + count);
    }
}
