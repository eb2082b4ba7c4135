package netsim.simulation.shortcut;

import static netsim.simulation.shortcut.Machines.flat;
import static netsim.simulation.shortcut.Machines.job;
import static netsim.simulation.shortcut.Machines.withLevels;
import static org.assertj.core.api.Assertions.assertThat;

import netsim.platform.Platform;
import netsim.units.Sizes;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import org.junit.jupiter.api.Test;

/** One small case for each short cut and each of its limits, with a budget for which the job is large. */
class EachShortcutTest {
    private static final Budget SMALL = new Budget(10_000);

    @Test
    void aFanIsToldFromFewerNodes() {
        BenchmarkSettings gather = job("imb_gather", "linear-sync", 250, 14, 64 * Sizes.KIB);

        assertClose(flat(), gather.with(BenchmarkParameter.ROOT, 777), Shortcut.FEWER_NODES);
        assertClose(flat(), job("osu_scatter", "linear", 256, 16, 64 * Sizes.KIB), Shortcut.FEWER_NODES);
    }

    @Test
    void soIsAChainAndATreeInSegments() {
        assertClose(flat(), job("osu_bcast", "pipeline", 256, 16, 256 * Sizes.KIB), Shortcut.FEWER_NODES);
        assertClose(
                withLevels(), job("osu_reduce", "", 256, 32, 32 * Sizes.KIB), new Budget(60_000), Shortcut.FEWER_NODES);
    }

    @Test
    void aFewSegmentsStandForMany() {
        assertClose(flat(), job("osu_reduce", "", 13, 56, 256 * Sizes.KIB), Shortcut.STEADY_STEPS);
        assertClose(flat(), job("imb_bcast", "split-binary", 64, 4, 4 * Sizes.MIB), Shortcut.STEADY_STEPS);
    }

    @Test
    void nodesThatALeadersTreeReachesTogetherAreAlike() {
        assertClose(withLevels(), job("osu_bcast", "two-level", 256, 64, 1024), Shortcut.ALIKE_NODES);
    }

    @Test
    void ranksThatAreDealtInTurnShiftRoundTheRing() {
        assertClose(flat(), job("osu_barrier", "dissemination", 70, 36, 0).withCyclic(true), Shortcut.ALIKE_NODES);
        assertClose(flat(), job("imb_exchange", "", 4, 64, 8).withCyclic(true), Shortcut.ALIKE_NODES);
    }

    @Test
    void fewerElementsThanRanksLeaveNodesAlike() {
        assertClose(flat(), job("osu_reduce_scatter", "pairwise", 16, 32, 64), Shortcut.ALIKE_NODES);
    }

    @Test
    void flippingBitsKeepsTheDistances() {
        assertClose(withLevels(), job("osu_alltoall", "pairwise-xor", 64, 8, 4096), Shortcut.STEADY_STEPS);
    }

    @Test
    void theFarthestNodeSetsThePaceOfAPairwiseExchange() {
        assertClose(withLevels(), job("osu_alltoall", "pairwise", 50, 7, 32 * Sizes.KIB), Shortcut.ALIKE_NODES);
    }

    @Test
    void aBarrierIsNotCutFromACallThatWaitsBehindItsMessages() {
        Platform slowAdapter = flat("hardware.message-rate=1.5 M/s", "collectives.library=open-mpi");
        BenchmarkSettings gather = job("osu_gatherv", "", 32, 128, 256);

        assertThat(compare(slowAdapter, gather, Budget.DEFAULT).shortcuts()).isEmpty();
        assertThat(compare(slowAdapter, gather, SMALL).shortcuts()).contains(Shortcut.CUT_QUEUES);
    }

    @Test
    void leadersAloneCanEnterAStageTooFarApart() {
        BenchmarkSettings allreduce = job("osu_allreduce", "shared-segment", 13, 56, Sizes.MIB);

        assertThat(compare(flat(), allreduce, Budget.DEFAULT)).matches(ShortAndFull::isClose);
    }

    @Test
    void stagesWithinTheNodesAreCutOffTheEndsOfACall() {
        assertClose(withLevels(), job("osu_allreduce", "two-level", 96, 64, 8), Shortcut.ALIKE_NODES);
        assertClose(withLevels(), job("osu_barrier", "two-level", 200, 32, 0), Shortcut.ALIKE_NODES);
    }

    /** Of the 256 blocks, 100 have one element more than the eager limit of 16 KiB. */
    @Test
    void blocksAstrideTheEagerLimitAreNotAlike() {
        long even = 256 * 16 * Sizes.KIB;

        assertRoughIfLarge(flat(), job("osu_allreduce", "ring", 32, 8, even + 100 * 4), Shortcut.UNLIKE_SIZES);
        assertClose(flat(), job("osu_allreduce", "ring", 32, 8, even - 100 * 4), Shortcut.ALIKE_NODES);
    }

    @Test
    void whatMayBeRoughIsTakenOnlyPastTheBudgetAndSaysSo() {
        assertRoughIfLarge(withLevels(), job("osu_alltoall", "bruck", 100, 12, 1024), Shortcut.TYPICAL_DISTANCES);
        assertRoughIfLarge(
                withLevels(), job("osu_allgather", "ring", 48, 4, 32 * Sizes.KIB), Shortcut.TYPICAL_DISTANCES);
        assertRoughIfLarge(
                withLevels("network.leaf-nodes=6"),
                job("imb_allreduce", "rabenseifner", 64, 32, 1024),
                Shortcut.TYPICAL_DISTANCES);
        assertRoughIfLarge(withLevels(), job("imb_exchange", "", 128, 16, 1024), Shortcut.TYPICAL_DISTANCES);
        assertRoughIfLarge(flat(), job("osu_alltoall", "scattered", 16, 12, 32 * Sizes.KIB), Shortcut.NODES_IN_STEP);
        assertRoughIfLarge(flat(), job("osu_alltoall", "pairwise", 64, 9, 64).withCyclic(true), Shortcut.UNLIKE_STEPS);
        assertRoughIfLarge(flat(), job("osu_alltoall", "linear-in-order", 8, 32, 64), Shortcut.UNLIKE_STEPS);
        assertRoughIfLarge(flat(), job("osu_alltoall", "linear-in-order", 64, 4, 64), Shortcut.UNSETTLED_TREND);
        assertRoughIfLarge(flat(), job("osu_bcast", "scatter-allgather", 512, 8, 4096), Shortcut.COMMON_START);
        assertRoughIfLarge(
                flat("software.transport=byte-stream", "noise.message-jitter=100ns"),
                job("osu_allgather", "ring", 8, 32, 64),
                Shortcut.SAMPLED_JITTER);
        assertRoughIfLarge(
                flat("software.transport=byte-stream"),
                job("imb_bcast", "split-binary:1KiB", 64, 4, Sizes.MIB),
                Shortcut.UNLIKE_STEPS);
    }

    private static void assertClose(Platform platform, BenchmarkSettings settings, Shortcut expected) {
        assertClose(platform, settings, SMALL, expected);
    }

    private static void assertClose(Platform platform, BenchmarkSettings settings, Budget budget, Shortcut expected) {
        ShortAndFull both = compare(platform, settings, budget);

        assertThat(both).matches(ShortAndFull::isClose).matches(found -> !found.isRough());
        assertThat(both.shortcuts()).contains(expected);
    }

    private static void assertRoughIfLarge(Platform platform, BenchmarkSettings settings, Shortcut expected) {
        ShortAndFull large = compare(platform, settings, SMALL);

        assertThat(large.shortcuts()).as(large.what()).contains(expected);
        assertThat(large.extraMessages()).isZero();
        assertThat(ShortAndFull.of("round", platform, settings, Budget.DEFAULT).stream())
                .allMatch(both -> both.isClose() && !both.isRough());
    }

    private static ShortAndFull compare(Platform platform, BenchmarkSettings settings, Budget budget) {
        return ShortAndFull.of("round", platform, settings, budget).orElseThrow();
    }
}
