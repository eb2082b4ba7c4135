package netsim.dsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import netsim.dsm.node.Activity;
import netsim.dsm.node.MissCause;
import netsim.dsm.node.RankAccount;
import netsim.dsm.trace.AddressTrace;
import netsim.error.DeadlockException;
import netsim.platform.Platform;
import netsim.simulation.SimulationSettings;
import netsim.testing.Platforms;
import netsim.topology.Placement;
import netsim.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On links of 1 ns a byte and 1 us. Times are nanoseconds. */
class MissTimesTest {
    private static final long HIT = 5;
    private static final long MEMORY = 150;
    private static final long TLB = 250;
    private static final long FAULT = 10_000;
    private static final long CONTROLLER = 100;
    private static final long SHORT_MESSAGE = 1000 + 16;
    private static final long BLOCK_MESSAGE = 1000 + 16 + 64;
    private static final long TWO_HOPS = 3 * CONTROLLER + SHORT_MESSAGE + MEMORY + BLOCK_MESSAGE;

    @TempDir
    Path folder;

    @Test
    void aTwoHopMissGoesToTheHomeAndBack() throws IOException {
        DsmResult result = inTurn(2, "0 store 0x0; 1 load 0x0");

        assertThat(only(result, Activity.TWO_HOP_MISS))
                .isEqualTo(CONTROLLER + SHORT_MESSAGE + CONTROLLER + MEMORY + BLOCK_MESSAGE + CONTROLLER);
        assertThat(result.count(Activity.THREE_HOP_MISS)).isZero();
        assertThat(result.count(MissCause.COLD)).isOne();
    }

    @Test
    void aThreeHopMissIsForwardedToTheOwner() throws IOException {
        for (String access : List.of("load", "store")) {
            DsmResult result = inTurn(3, "0 store 0x0; 1 store 0x0; 2 " + access + " 0x0");

            assertThat(only(result, Activity.THREE_HOP_MISS))
                    .isEqualTo(4 * CONTROLLER + 2 * SHORT_MESSAGE + MEMORY + BLOCK_MESSAGE);
        }
    }

    @Test
    void theHomeGetsItsBlockBackInTwoHops() throws IOException {
        RankAccount home =
                inTurn(2, "0 store 0x0; 1 store 0x0; 0 load 0x0").accounts().get(0);

        assertThat(nanos(home, Activity.TWO_HOP_MISS)).isEqualTo(TWO_HOPS);
        assertThat(home.count(MissCause.COHERENCE)).isOne();
    }

    @Test
    void aSecondReaderGetsTheHomesCopyAndKeepsItInItsCache() throws IOException {
        RankAccount second = inTurn(3, "0 store 0x0; 1 load 0x0; 2 load 0x0; 2 load 0x0")
                .accounts()
                .get(2);

        assertThat(nanos(second, Activity.TWO_HOP_MISS)).isEqualTo(TWO_HOPS);
        assertThat(second.count(Activity.LOCAL_MISS)).isZero();
    }

    @Test
    void aRequestIsHeldBackUntilTheHomeHasItsCopyAgain() throws IOException {
        // Ranks 2 and 3 learn the page's home by a miss each, and then ask for rank 1's block at the same moment.
        DsmResult result = inTurn(4, "0 store 0x0; 1 store 0x0; 2 load 0x40; 3 load 0x80; 2 load 0x0\n3 load 0x0");

        long first = only(result, Activity.THREE_HOP_MISS);
        long report = BLOCK_MESSAGE + CONTROLLER;
        long answer = CONTROLLER + MEMORY + BLOCK_MESSAGE + CONTROLLER;
        assertThat(first).isEqualTo(4 * CONTROLLER + 2 * SHORT_MESSAGE + MEMORY + BLOCK_MESSAGE);
        assertThat(nanos(result.accounts().get(3), Activity.TWO_HOP_MISS))
                .isEqualTo(TWO_HOPS + first + report + answer);
    }

    @Test
    void aStoreToACopyMovesNoBlock() throws IOException {
        RankAccount writer =
                inTurn(2, "0 store 0x0; 1 load 0x0; 1 store 0x0").accounts().get(1);

        assertThat(nanos(writer, Activity.TWO_HOP_MISS)).isEqualTo(TWO_HOPS + 3 * CONTROLLER + 2 * SHORT_MESSAGE);
    }

    @Test
    void aStoreToACopyWaitsForTheLastAcknowledgement() throws IOException {
        DsmResult result = inTurn(4, "0 store 0x0; 1 load 0x0; 2 load 0x0; 3 load 0x0; 1 store 0x0");

        // The second invalidation leaves 16 ns after the first, and its acknowledgement then waits for the controller.
        assertThat(only(result, Activity.THREE_HOP_MISS)).isEqualTo(4 * CONTROLLER + 3 * SHORT_MESSAGE + CONTROLLER);
        assertThat(result.count(MissCause.UPGRADE)).isOne();
    }

    @Test
    void messagesPayForHeadersAndBothAdaptersButForNoSoftware() throws IOException {
        DsmResult result = inTurn(
                2,
                "0 store 0x0; 1 load 0x0",
                "hardware.packet-header=8B",
                "hardware.dma-bandwidth=2GB/s",
                "software.send-cost=1ms",
                "software.recv-cost=1ms");

        long request = 12 + 24 + 1000 + 12;
        long answer = 44 + 88 + 1000 + 44;
        assertThat(only(result, Activity.TWO_HOP_MISS)).isEqualTo(3 * CONTROLLER + MEMORY + request + answer);
    }

    @Test
    void aBlockInSeveralCellsIsThereWithTheLast() throws IOException {
        DsmResult result = inTurn(
                2,
                "0 store 0x0; 1 load 0x0",
                "hardware.packet-size=53B",
                "hardware.packet-header=5B",
                "hardware.fixed-cells=true");

        assertThat(only(result, Activity.TWO_HOP_MISS))
                .isEqualTo(3 * CONTROLLER + MEMORY + (1000 + 53) + (1000 + 2 * 53));
    }

    @Test
    void theNetworkModelGivesTheTimeOfACrossing() throws IOException {
        DsmResult result = inTurn(2, "0 store 0x0; 1 load 0x0", "network.model=constant-delay", "network.delay=7us");

        assertThat(only(result, Activity.TWO_HOP_MISS)).isEqualTo(3 * CONTROLLER + MEMORY + (7000 + 16) + (7000 + 80));
    }

    @Test
    void theFirstToUseAPageBecomesItsHomeByAskingItsKeeper() throws IOException {
        DsmResult result = run(2, "1 store 0x0; 1 load 0x8");

        long fault = FAULT + 3 * CONTROLLER + 2 * SHORT_MESSAGE;
        assertThat(result.time()).isEqualTo((TLB + fault + MEMORY + 2 * HIT) * Times.NANOSECOND);
        assertThat(result.messages()).isEqualTo(2);
        assertThat(result.wireBytes()).isEqualTo(2 * 16);
    }

    @Test
    void aSetOfTheCacheDropsItsLeastRecentlyUsedBlock() throws IOException {
        // Blocks 0, 2 and 4 share one of the two sets. Block 4 drops 2, so only the second and third use of 0 hit.
        DsmResult result = run(
                1,
                "0 load 0x0; 0 load 0x80; 0 load 0x40; 0 load 0x0; 0 load 0x100; 0 load 0x0; 0 load 0x80",
                "dsm.cache-size=256B",
                "dsm.cache-ways=2");

        assertThat(result.count(Activity.LOCAL_MISS)).isEqualTo(7 - 2);
    }

    @Test
    void anInvalidatedBlockMakesRoomInItsSet() throws IOException {
        RankAccount reader = inTurn(
                        2,
                        "0 store 0x0; 1 load 0x0; 1 load 0x40; 0 store 0x40; 1 load 0x80; 1 load 0x0",
                        "dsm.cache-size=128B",
                        "dsm.cache-ways=2")
                .accounts()
                .get(1);

        assertThat(reader.count(Activity.LOCAL_MISS)).isZero();
    }

    @Test
    void setsThatAreNoPowerOfTwoAreAllUsed() throws IOException {
        DsmResult result = run(
                1,
                "0 load 0x0; 0 load 0x40; 0 load 0x80; 0 load 0x0; 0 load 0x40; 0 load 0xc0; 0 load 0x80; 0 load 0x0",
                "dsm.cache-size=192B",
                "dsm.cache-ways=1");

        // Each of the four blocks misses once, and block 0 again after block 3 took its set.
        assertThat(result.count(Activity.LOCAL_MISS)).isEqualTo(4 + 1);
    }

    @Test
    void aBlockThatLeftTheCacheIsStillInTheNodesOwnMemory() throws IOException {
        RankAccount reader = inTurn(
                        2, "0 store 0x0; 1 load 0x0; 1 load 0x40; 1 load 0x0", "dsm.cache-size=64B", "dsm.cache-ways=1")
                .accounts()
                .get(1);

        assertThat(reader.count(Activity.TWO_HOP_MISS)).isEqualTo(2);
        assertThat(nanos(reader, Activity.LOCAL_MISS)).isEqualTo(MEMORY);
    }

    @Test
    void theTlbDropsItsOldestEntryAndThePageStays() throws IOException {
        DsmResult result =
                run(1, "0 load 0x0; 0 load 0x1000; 0 load 0x0; 0 load 0x2000; 0 load 0x0", "dsm.tlb-entries=2");

        assertThat(result.count(Activity.TLB_MISS)).isEqualTo(4);
        assertThat(result.count(Activity.PAGE_FAULT)).isEqualTo(3);
    }

    @Test
    void aLockPassesToTheNextWhenItIsReleased() throws IOException {
        DsmResult result = run(2, "0 lock 0; 0 compute 5000; 0 unlock 0; 1 lock 0; 1 unlock 0");

        assertThat(nanos(result.accounts().get(1), Activity.LOCK))
                .isEqualTo(CONTROLLER + 5000 + CONTROLLER + SHORT_MESSAGE + CONTROLLER);
    }

    @Test
    void threeRanksHoldALockOneAfterAnother() throws IOException {
        DsmResult result = run(
                3,
                "0 lock 0; 0 compute 5000; 0 unlock 0; 1 lock 0; 1 compute 5000; 1 unlock 0;"
                        + " 2 lock 0; 2 compute 5000; 2 unlock 0");

        long fromKeeper = 2 * CONTROLLER + SHORT_MESSAGE;
        long throughKeeper = 3 * CONTROLLER + 2 * SHORT_MESSAGE;
        assertThat(result.time()).isEqualTo((CONTROLLER + 3 * 5000 + fromKeeper + throughKeeper) * Times.NANOSECOND);
    }

    @Test
    void aBarrierWaitsForASlowNode() throws IOException {
        DsmResult result = run(2, "1 compute 4000; 0 barrier; 1 barrier", "processor.speed=0.5");

        assertThat(result.time()).isEqualTo((8000 + 3 * CONTROLLER + 2 * SHORT_MESSAGE) * Times.NANOSECOND);
    }

    @Test
    void locksTakenInOppositeOrdersDeadlock() {
        assertThatThrownBy(() -> run(
                        2,
                        "0 lock 1; 1 lock 2; 0 barrier; 1 barrier; 0 lock 2; 1 lock 1;"
                                + " 0 unlock 1; 0 unlock 2; 1 unlock 1; 1 unlock 2"))
                .isInstanceOf(DeadlockException.class)
                .hasMessageContainingAll("rank 0 waits for lock 2", "rank 1 waits for lock 1");
    }

    private static long only(DsmResult result, Activity miss) {
        assertThat(result.count(miss)).isOne();
        return Math.round(result.time(miss)) / Times.NANOSECOND;
    }

    private static long nanos(RankAccount account, Activity activity) {
        return account.time(activity) / Times.NANOSECOND;
    }

    /** Starts the accesses about a millisecond apart, so that each has the machine to itself. */
    private DsmResult inTurn(int ranks, String accesses, String... changes) throws IOException {
        String pause = IntStream.range(0, ranks)
                .mapToObj(rank -> ";" + rank + " compute 1e6")
                .collect(Collectors.joining());
        return run(ranks, accesses.replace(";", pause + ";"), changes);
    }

    private DsmResult run(int ranks, String lines, String... changes) throws IOException {
        Path file = Files.writeString(
                folder.resolve("trace"),
                "netsim-addresses 1\nranks " + ranks + "\n" + lines.replace(';', '\n') + "\nend");
        Platform platform = Platforms.ideal(
                        "dsm.hit-time=" + HIT + "ns",
                        "dsm.memory-time=" + MEMORY + "ns",
                        "dsm.tlb-miss-time=" + TLB + "ns",
                        "dsm.page-fault-time=" + FAULT + "ns",
                        "dsm.controller-time=" + CONTROLLER + "ns")
                .set(changes);
        return new DsmJob(platform, Placement.block(ranks, 1), AddressTrace.read(file)).run(SimulationSettings.DEFAULT);
    }
}
