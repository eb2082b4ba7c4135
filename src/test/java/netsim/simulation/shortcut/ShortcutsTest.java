package netsim.simulation.shortcut;

import static netsim.simulation.shortcut.Machines.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import netsim.endpoint.path.Cause;
import netsim.endpoint.path.Detail;
import netsim.platform.Platform;
import netsim.platform.Profiles;
import netsim.simulation.BenchmarkResult;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.SimulationSettings;
import netsim.simulation.job.Parallelism;
import netsim.testing.Cli;
import netsim.topology.Placement;
import netsim.units.Sizes;
import netsim.units.Times;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import org.junit.jupiter.api.Test;

class ShortcutsTest {
    private static final Platform FLAT = Machines.flat("collectives.library=mpich");
    private static final SimulationSettings EXPLAINED = SimulationSettings.DEFAULT.withDetail(Detail.CAUSES);

    @Test
    void aWholeMachinesAllToAllTakesItsBytesOverOneLink() {
        long ranks = 1024 * 128;
        long packetsOfANode = 128 * (ranks - 128) * 16;
        double wireSeconds = packetsOfANode * 4160 / 10e9;

        BenchmarkResult result =
                BenchmarkRunner.simulate(FLAT, job("alltoall", "pairwise", 1024, 128, 64 * Sizes.KIB), EXPLAINED);

        assertThat(Times.toSeconds(result.time())).isCloseTo(wireSeconds, withinPercentage(1));
        assertThat(result.result().outcome().messages()).isEqualTo(ranks * (ranks - 1));
        assertThat(result.result().outcome().criticalPath().orElseThrow().total())
                .isEqualTo(result.result().time());
        assertThat(result.bottleneck()).contains(Cause.WIRE);
        assertThat(result.result().shortcuts()).containsExactly(Shortcut.ALIKE_NODES, Shortcut.STEADY_STEPS);
    }

    @Test
    void aBarrierOn65536NodesTakesSixteenRounds() {
        long round = (1500 + 2500 + 1500) * Times.NANOSECOND;

        BenchmarkResult result = BenchmarkRunner.simulate(
                Profiles.load("loggops"), job("barrier", "dissemination", 1 << 16, 1, 0), EXPLAINED);

        assertThat(result.time()).isEqualTo(16.0 * round);
        assertThat(result.result().outcome().messages()).isEqualTo(16L << 16);
        assertThat(result.result().events()).isLessThan(100);
    }

    @Test
    void aShiftAndAFlipOfBitsShareOneSimulation() {
        BenchmarkSettings settings = job("osu_allreduce", "recursive-doubling", 128, 16, 64);

        for (boolean cyclic : List.of(false, true)) {
            BenchmarkSettings placed = settings.withCyclic(cyclic);
            BenchmarkResult quick = BenchmarkRunner.simulate(FLAT, placed, EXPLAINED);
            BenchmarkResult full = BenchmarkRunner.simulate(FLAT, placed, EXPLAINED.withEveryMessage(true));

            assertThat(quick.result().shortcuts()).containsExactly(Shortcut.ALIKE_NODES);
            assertThat(full.result().shortcuts()).isEmpty();
            assertThat(quick.time()).isCloseTo(full.time(), withinPercentage(0.5));
            full.causes()
                    .forEach((cause, time) ->
                            assertThat(quick.causes().get(cause)).isCloseTo(time, within(0.02 * full.time())));
        }
    }

    @Test
    void theWaitForTheSlowestMessageGrowsWithTheJob() {
        Platform noisy = FLAT.set("noise.message-jitter=250ns");
        BenchmarkSettings settings = job("osu_barrier", "dissemination", 2048, 16, 0);
        double quick = 0;
        double full = 0;
        for (int seed = 1; seed <= 2; seed++) {
            SimulationSettings seeded = SimulationSettings.DEFAULT.withSeed(seed);
            quick += BenchmarkRunner.simulate(noisy, settings, seeded).time();
            full += BenchmarkRunner.simulate(noisy, settings, seeded.withEveryMessage(true))
                    .time();
        }

        assertThat(quick).isNotEqualTo(full).isCloseTo(full, withinPercentage(3));
    }

    @Test
    void whatMakesNodesUnlikeRulesThemOut() {
        BenchmarkSettings settings = job("osu_alltoall", "pairwise", 8, 32, 8);
        Placement block = settings.placement();
        Platform slowNode = Profiles.parse(
                Machines.TEXT.replace("processor:\n", "processor:\n  slow-nodes: [{node: 3, slowdown: 2}]\n"),
                "slow.yaml");

        assertThat(taken(FLAT, settings, block)).isNotEmpty();
        assertThat(taken(slowNode, settings, block)).isEmpty();
        assertThat(taken(FLAT.set("network.topology=torus:4x2"), settings, block))
                .isEmpty();
        assertThat(taken(FLAT, settings, Placement.random(256, 8, 32, 1))).isEmpty();
        assertThat(taken(FLAT, settings.with(BenchmarkParameter.RANKS, 250), Placement.block(250, 32)))
                .isEmpty();
        assertThat(taken(FLAT, settings.withAlgorithm("send-first"), block)).isEmpty();
    }

    @Test
    void aRootServesAWholeMachineOneRankAtATime() {
        long away = 1023 * 128;
        double wireSeconds = away * 256.0 * 4160 / 10e9;

        BenchmarkResult result =
                BenchmarkRunner.simulate(FLAT, job("scatter", "linear-nonblocking", 1024, 128, Sizes.MIB), EXPLAINED);

        assertThat(Times.toSeconds(result.time())).isCloseTo(wireSeconds, withinPercentage(1));
        assertThat(result.result().outcome().messages()).isEqualTo(1024 * 128 - 1);
        assertThat(result.bottleneck()).contains(Cause.WIRE);
        assertThat(result.result().shortcuts()).containsExactly(Shortcut.FEWER_NODES);
    }

    @Test
    void aRoughShortCutNamesItsSizesAndWarns() {
        Cli result = Cli.line("predict osu_alltoall -p loggops --algorithm linear-in-order --nodes 2048"
                + " --sizes 8 --format json");

        assertThat(result.json().get("rough_bytes").toString()).isEqualTo("[8]");
        assertThat(result.err()).contains("a short cut may be off by more than 3%");
    }

    @Test
    void threadsChangeNothing() {
        BenchmarkSettings settings = job("osu_bcast", "", 64, 64, 1024);

        BenchmarkResult alone = BenchmarkRunner.simulate(FLAT, settings, EXPLAINED);
        BenchmarkResult split = BenchmarkRunner.simulate(FLAT, settings, EXPLAINED.withParallelism(new Parallelism(3)));

        assertThat(split.result().shortcuts()).isNotEmpty();
        assertThat(split.time()).isEqualTo(alone.time());
        assertThat(split.causes()).isEqualTo(alone.causes());
    }

    private static Set<Shortcut> taken(Platform platform, BenchmarkSettings settings, Placement placement) {
        return BenchmarkRunner.simulate(platform, settings, placement, SimulationSettings.DEFAULT)
                .result()
                .shortcuts();
    }
}
