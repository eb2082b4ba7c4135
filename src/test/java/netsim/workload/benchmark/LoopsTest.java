package netsim.workload.benchmark;

import static netsim.testing.Platforms.ideal;
import static netsim.units.Times.MICROSECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Random;
import netsim.error.InputException;
import netsim.platform.Platform;
import netsim.simulation.BenchmarkResult;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationSettings;
import netsim.testing.Platforms;
import netsim.workload.Workload;
import netsim.workload.benchmark.application.ApplicationBenchmarks;
import netsim.workload.benchmark.application.HaloExchange;
import netsim.workload.benchmark.catalogue.Benchmarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On links of 1 ns a byte and 1 us, so that a message of 1000 B takes 2 us, and further ones 1 us each. */
class LoopsTest {
    private static final Platform COSTLY = ideal("software.send-cost=3us", "software.recv-cost=5us");

    @ParameterizedTest
    @CsvSource({
        // benchmark, nodes, microseconds, bytes counted
        "exchange, 2, 4, 2000",
        "osu_latency, 2, 2, 1000",
        "osu_multi_lat, 6, 2, 1000",
        "imb_pingpong, 2, 2, 1000",
        "imb_pingping, 2, 2, 1000",
        "two-way, 2, 2, 2000",
        "ring, 5, 2, 1000",
        "imb_sendrecv, 5, 2, 2000",
        "imb_exchange, 5, 3, 4000",
        "halo, 9, 5, 4000",
        "point-to-point, 2, 1.001, 1000",
        "multi-pair, 4, 1.001, 2000",
        "many-to-one, 4, 3.001, 3000",
        "one-to-many, 4, 3.001, 3000",
        // 64 messages, a latency, and for most a reply of 4 B or 1 B with its own latency
        "osu_bw, 2, 1.0313125, 1000",
        "osu_bibw, 2, 1.015625, 2000",
        "osu_mbw_mr, 6, 1.0313125, 3000",
        "imb_uniband, 6, 1.0312656, 3000",
        "imb_biband, 6, 1.0312656, 6000"
    })
    void timeAndBandwidthAreThoseOfTheRealProgram(String name, int nodes, double micros, double counted) {
        BenchmarkResult result = run(ideal(), on(name, nodes));

        assertThat(result.time() / MICROSECOND).isCloseTo(micros, withinPercentage(0.01));
        assertThat(result.bandwidth()).isCloseTo(counted / micros, withinPercentage(0.01));
    }

    @Test
    void probesTimeOneCall() {
        assertThat(micros(COSTLY, on("send", 2))).isEqualTo(3);
        assertThat(micros(COSTLY, on("recv", 2))).isEqualTo(5);
        assertThat(micros(ideal("processor.copy-bandwidth=2GB/s"), on("bcopy", 1)))
                .isEqualTo(0.5);
        assertThat(micros(ideal("processor.reduction-cost=3ns/B"), on("reduce-local", 1)))
                .isEqualTo(3);
        assertThat(micros(ideal("processor.flop-rate=1Gflop/s"), on("flop-rate", 1)))
                .isEqualTo(0.25);
    }

    @Test
    void aLateReceiverHoldsUpOnlyASendPastTheEagerLimit() {
        Platform platform = COSTLY.set("software.eager-limit=1000B");
        BenchmarkSettings late = on("late-send", 2).with(BenchmarkParameter.DELAY, 5000 * MICROSECOND);

        assertThat(micros(platform, late)).isEqualTo(3);
        assertThat(micros(platform, late.withBytes(1001))).isCloseTo(5000, withinPercentage(1));
    }

    @Test
    void pairsThatShareALinkCannotBeatIt() {
        BenchmarkSettings pairs = on("osu_mbw_mr", 2).with(BenchmarkParameter.RANKS_PER_NODE, 16);

        assertThat(run(ideal(), pairs).bandwidth()).isBetween(990.0, 1000.0);
    }

    @Test
    void repetitionsAreReallySimulated() {
        BenchmarkResult stream = run(ideal(), on("many-to-one", 3).with(BenchmarkParameter.REPETITIONS, 10));

        assertThat(stream.result().outcome().messages()).isEqualTo(2 + 2 * 10);
        assertThat(stream.time() / MICROSECOND).isEqualTo((1 + 2 * 10 + 1) / 10.0);
    }

    @Test
    void aCollectiveByNameIsExactlyOneCall() {
        BenchmarkResult bcast =
                run(ideal(), on("bcast", 8).withAlgorithm("binomial").withBytes(8));

        assertThat(bcast.result().outcome().messages()).isEqualTo(7);
        assertThat(bcast.time() / MICROSECOND).isCloseTo(3 * 1.008, withinPercentage(0.01));
    }

    @Test
    void osuReportsTheMeanRankAndImbTheSlowest() {
        // The root returns at once. The other rank leaves the barrier 1 us before it, and so waits 1 + 2 us.
        assertThat(micros(ideal(), on("imb_bcast", 2))).isEqualTo(3);
        assertThat(micros(ideal(), on("osu_bcast", 2))).isEqualTo(1.5);
    }

    @Test
    void reduceScattersSizeIsTheVectorInOsuAndOldImbButOneBlockInNewImb() {
        double block = micros(ideal(), on("imb_reduce_scatter", 4).withAlgorithm("ring"));

        for (String name : new String[] {"osu_reduce_scatter", "imb_reduce_scatter_2018"}) {
            assertThat(micros(ideal(), on(name, 4).withAlgorithm("ring").withBytes(4000)))
                    .isEqualTo(block);
        }
        assertThat(block).isEqualTo(3 * 2);
    }

    @Test
    void withoutBarriersAFixedRootStreamsAndARotatingOnePlaysPingPong() {
        BenchmarkSettings bcast =
                on("imb_bcast", 2).with(BenchmarkParameter.BACK_TO_BACK, 1).with(BenchmarkParameter.REPETITIONS, 100);

        assertThat(micros(ideal(), bcast)).isEqualTo(1.01);
        assertThat(micros(ideal(), bcast.with(BenchmarkParameter.ROTATING_ROOT, 1)))
                .isEqualTo(2);
    }

    @Test
    void groupsRunSideBySide() {
        BenchmarkResult alone = run(ideal(), on("imb_allreduce", 4));
        BenchmarkResult two = run(ideal(), on("imb_allreduce", 9).with(BenchmarkParameter.GROUP_SIZE, 4));

        assertThat(two.time()).isEqualTo(alone.time());
        assertThat(two.result().outcome().messages())
                .isEqualTo(2 * alone.result().outcome().messages());
    }

    @Test
    void haloGridsAreAsEvenAsTheRanksAllow() {
        assertThat(HaloExchange.extents(on("halo", 12))).containsExactly(3, 4);
        assertThat(HaloExchange.extents(on("halo", 7))).containsExactly(7);
        assertThat(HaloExchange.extents(on("halo", 64).with(BenchmarkParameter.DIMENSIONS, 3)))
                .containsExactly(4, 4, 4);
    }

    @ParameterizedTest
    @CsvSource({
        "osu_mbw_mr, 8, 16",
        "imb_biband, 8, 16",
        "osu_allreduce, 6, 16",
        "imb_bcast, 6, 16",
        "imb_sendrecv, 6, 240"
    })
    void theDefaultIterationsReachTheSteadyState(String name, int ranksPerNode, int many) {
        BenchmarkSettings settings = on(name, 2).with(BenchmarkParameter.RANKS_PER_NODE, ranksPerNode);

        assertThat(micros(COSTLY, settings))
                .isCloseTo(micros(COSTLY, settings.with(BenchmarkParameter.REPETITIONS, many)), withinPercentage(4));
    }

    @Test
    void everyBenchmarkFinishesOnAnyLayoutEvenWithoutBuffering() {
        Random random = new Random(1);
        Platform rendezvous = COSTLY.set("software.eager-limit=0B");
        for (BenchmarkDefinition benchmark : Benchmarks.all()) {
            if (ApplicationBenchmarks.all().stream()
                    .anyMatch(other -> other.name().equals(benchmark.name()))) {
                continue;
            }
            BenchmarkSettings settings = on(benchmark.name(), 2 + random.nextInt(4))
                    .with(BenchmarkParameter.RANKS_PER_NODE, 1 + random.nextInt(3))
                    .with(BenchmarkParameter.REPETITIONS, 2)
                    .withCyclic(random.nextBoolean());

            assertThat(run(rendezvous, settings).time())
                    .as(settings.toString())
                    .isFinite()
                    .isNotNegative();
        }
    }

    @Test
    void aWorkloadIsBuiltAgainFromItsSerialForm() throws IOException, ClassNotFoundException {
        BenchmarkSettings settings = on("ring", 3).with(BenchmarkParameter.REPETITIONS, 5);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(BenchmarkRunner.workload(ideal(), settings, settings.placement()));
        }

        Workload copy = (Workload) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        assertThat(Simulation.run(ideal(), copy).time()).isEqualTo(5 * 2 * MICROSECOND);
    }

    @Test
    void mistakesAreRefusedWithTheRemedy() {
        assertThat(Benchmarks.named("OSU-Latency").name()).isEqualTo("osu_latency");
        assertThat(Benchmarks.names()).doesNotHaveDuplicates();
        assertRefused(() -> Benchmarks.named("exchnage"), "did you mean \"exchange\"");
        assertRefused(
                () -> on("exchange", 2).with(BenchmarkParameter.SENDERS, 2), "--senders: exchange has no such setting");
        assertRefused(() -> on("exchange", 0), "--nodes: 0 is out of range");
        assertRefused(() -> run(ideal(), on("exchange", 1)), "at least 2 ranks");
        assertRefused(() -> run(ideal(), on("many-to-one", 3).with(BenchmarkParameter.SENDERS, 3)), "needs 4 ranks");
        assertRefused(
                () -> on("ring", 1 << 20)
                        .with(BenchmarkParameter.RANKS_PER_NODE, 1 << 20)
                        .ranks(),
                "past the limit");
    }

    /** Each rank's link carries a block for each of its 2, or 8, neighbours. */
    @Test
    void aNeighbourhoodCollectiveSendsABlockToEachNeighbourInTheGrid() {
        BenchmarkSettings grid =
                on("osu_ineighbor_alltoall", 16).withBytes(100_000).with(BenchmarkParameter.DIMENSIONS, 2);

        assertThat(micros(Platforms.ideal(), on("osu_neighbor_allgather", 8))).isCloseTo(1 + 2, withinPercentage(1));
        assertThat(micros(Platforms.ideal(), grid)).isCloseTo(1 + 8 * 100, withinPercentage(5));
        assertRefused(() -> run(Platforms.ideal(), grid.with(BenchmarkParameter.NODES, 8)), "at least 3 ranks");
    }

    /** Open MPI's blocking allreduce on four ranks doubles twice; its non-blocking one goes up a tree and down. */
    @Test
    void nonBlockingCollectivesHaveTheirOwnAlgorithms() {
        Platform openMpi = Platforms.ideal("collectives.library=open-mpi");

        assertThat(on("osu_allreduce", 4).benchmark().algorithm(on("osu_allreduce", 4), openMpi, rank -> rank))
                .isEqualTo("recursive-doubling");
        assertThat(on("osu_iallreduce", 4).benchmark().algorithm(on("osu_iallreduce", 4), openMpi, rank -> rank))
                .isEqualTo("binomial");
    }

    private static void assertRefused(Runnable action, String message) {
        assertThatThrownBy(action::run).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    private static BenchmarkSettings on(String name, int nodes) {
        return Benchmarks.settings(name).withBytes(1000).with(BenchmarkParameter.NODES, nodes);
    }

    private static BenchmarkResult run(Platform platform, BenchmarkSettings settings) {
        return BenchmarkRunner.predict(platform, settings, SimulationSettings.DEFAULT);
    }

    private static double micros(Platform platform, BenchmarkSettings settings) {
        return run(platform, settings).time() / MICROSECOND;
    }
}
