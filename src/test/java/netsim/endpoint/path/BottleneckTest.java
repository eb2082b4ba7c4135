package netsim.endpoint.path;

import static netsim.testing.Platforms.ideal;
import static netsim.testing.RandomPlatforms.between;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import netsim.platform.Hardware;
import netsim.platform.NetworkSettings;
import netsim.platform.Parameter;
import netsim.platform.Platform;
import netsim.platform.Processor;
import netsim.platform.Settings;
import netsim.platform.Software;
import netsim.simulation.BenchmarkResult;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.SimulationSettings;
import netsim.testing.Cli;
import netsim.testing.RandomPlatforms;
import netsim.units.Times;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bottleneck that a prediction names, against simulating again with each part of the machine made faster. */
class BottleneckTest {
    private static final List<String> BENCHMARKS = List.of(
            "point-to-point", "exchange", "many-to-one", "one-to-many", "ring", "osu_bibw", "alltoall", "allreduce");

    private static final List<String> TOPOLOGIES =
            List.of("fat-tree:2x3:2", "fat-tree:3x2:3", "torus:3x2", "mesh:6", "dragonfly:1x2x3", "backbone");

    private static final List<Cause> PARTS =
            List.of(Cause.COMPUTE, Cause.SOFTWARE, Cause.COPY, Cause.DMA, Cause.WIRE, Cause.NETWORK);

    /** Gains within this share of the time count as equal. */
    private static final double TIE = 0.05;

    /**
     * The critical path tells what a small change would gain. Doubling may gain less, where it brings out another stage
     * that was nearly as slow, so a few cases in a hundred differ.
     */
    @Test
    void doublingTheNamedBottleneckHelpsMostOnRandomProfiles() {
        Random random = new Random(18);
        int trials = Integer.getInteger("trials", 300);
        int right = 0;
        for (int trial = 0; trial < trials; trial++) {
            Platform platform = draw(random, "hop-by-hop");
            BenchmarkSettings settings = drawBenchmark(random, 1_000_000);
            right += shortfall(platform, settings, gains(platform, settings)) <= TIE ? 1 : 0;
        }

        assertThat(right).isGreaterThanOrEqualTo(95 * trials / 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hop-by-hop", "lossless"})
    void aPartThatIsFarSlowerThanTheRestIsAlwaysNamed(String model) {
        Random random = new Random(4);
        int clear = 0;
        for (int trial = 0; trial < 100; trial++) {
            Platform platform = faster(draw(random, model), PARTS.get(random.nextInt(PARTS.size())), 0.01);
            BenchmarkSettings settings = drawBenchmark(random, 20_000);
            Map<Cause, Double> gains = gains(platform, settings);
            if (Collections.max(gains.values()) > 0.4) {
                assertThat(shortfall(platform, settings, gains))
                        .as("trial %d: %s", trial, gains)
                        .isLessThanOrEqualTo(TIE);
                clear++;
            }
        }

        assertThat(clear).isGreaterThan(25);
    }

    @Test
    void aLimitOnBothDirectionsIsTheAdaptersAndNotTheWires() {
        BenchmarkResult oneWay = predict(ideal("hardware.two-way-bandwidth=100MB/s"), megabyte("point-to-point"));
        BenchmarkResult bothWays = predict(ideal("hardware.two-way-bandwidth=1.25GB/s"), megabyte("ring"));

        assertThat(oneWay.causes().get(Cause.DMA)).isCloseTo(1e6 / 100e6 * Times.SECOND, withinPercentage(1));
        assertThat(bothWays.causes().get(Cause.DMA)).isCloseTo(2e6 / 1.25e9 * Times.SECOND, withinPercentage(2));
    }

    @Test
    void aSlowLinkBetweenSwitchesIsTheNetworksEvenForOnePacket() {
        Platform platform = ideal("network.topology=mesh:2", "network.link-bandwidth=10MB/s");

        BenchmarkResult result = predict(platform, megabyte("osu_latency").withBytes(1000));

        assertThat(result.causes().get(Cause.NETWORK))
                .isCloseTo((1000 / 10e6 - 1000 / 1e9) * Times.SECOND, withinPercentage(1));
    }

    /** A megabyte takes 1 ms on the wire and 1.8 ms on the link, and a faster wire would gain nothing. */
    @Test
    void soIsALinkWithARateFromTheTopologysFile(@TempDir Path folder) throws IOException {
        Path links = Files.writeString(folder.resolve("links.txt"), "0 a\n1 b\na b 550MB/s\n");

        assertThat(predict(ideal("network.topology=" + links), megabyte("osu_latency"))
                        .bottleneck())
                .contains(Cause.NETWORK);
    }

    /** Each leaf's one link carries 8 x 56 messages, and a node's own link 63. */
    @ParameterizedTest
    @ValueSource(strings = {"hop-by-hop", "lossless"})
    void anOversubscribedTreeIsTheNetworksEvenIfItsLinksHaveTheWiresRate(String model) {
        String allToAll = "predict alltoall -p infiniband-100 --nodes 64 --sizes 64KiB --network " + model;

        Cli tree = Cli.line(allToAll + " --topology fat-tree:8x8:8").succeeded();
        Cli crossbar = Cli.line(allToAll + " --topology crossbar").succeeded();

        assertThat(tree.out() + tree.err())
                .containsIgnoringWhitespaces("the bottleneck is network congestion")
                .contains("network.link-bandwidth");
        assertThat(crossbar.out() + crossbar.err()).doesNotContain("network congestion", "network.link-bandwidth");
    }

    /** Four megabytes pass the sink's DMA port in 16 ms, while their backlog waits in the switch. */
    @Test
    void aBacklogFromAReceiversDmaIsNotTheNetworks() {
        Platform platform =
                ideal("network.topology=crossbar", "network.model=lossless", "hardware.dma-bandwidth=250MB/s");

        BenchmarkResult result = predict(platform, megabyte("many-to-one").with(BenchmarkParameter.NODES, 5));

        assertThat(result.causes().get(Cause.DMA)).isCloseTo(result.time(), withinPercentage(2));
    }

    @Test
    void aReceiverThatCopiesMoreSlowlyThanTheWireSetsThePace() {
        Platform platform = ideal("software.size-ranges.0.from=0", "software.size-ranges.0.recv-per-byte=1.5ns/B");

        BenchmarkResult result = predict(platform, megabyte("point-to-point"));

        assertThat(result.causes().get(Cause.COPY)).isCloseTo(1e6 * 1.5 * Times.NANOSECOND, withinPercentage(1));
    }

    private static BenchmarkSettings megabyte(String benchmark) {
        return Benchmarks.settings(benchmark).withBytes(1_000_000);
    }

    /** The share of the time that doubling the best part gains beyond doubling the one named. */
    private static double shortfall(Platform platform, BenchmarkSettings settings, Map<Cause, Double> gains) {
        Cause named = predict(platform, settings).bottleneck().orElseThrow();
        // The endpoint is the receiver's end of the wire.
        return Collections.max(gains.values()) - gains.getOrDefault(named == Cause.ENDPOINT ? Cause.WIRE : named, 0.0);
    }

    /** A faster wire may speed up the links between switches too. Against the network, it gets no credit for that. */
    private static Map<Cause, Double> gains(Platform given, BenchmarkSettings settings) {
        BenchmarkResult result = predict(given, settings);
        Platform platform = result.bottleneck().orElseThrow() == Cause.NETWORK ? withOwnLinkRate(given) : given;
        double time = result.time();
        Map<Cause, Double> gains = new EnumMap<>(Cause.class);
        PARTS.forEach(part ->
                gains.put(part, 1 - predict(faster(platform, part, 2), settings).time() / time));
        return gains;
    }

    private static Platform draw(Random random, String model) {
        Platform platform = RandomPlatforms.draw(random);
        double wire = platform.get(Hardware.WIRE_BANDWIDTH);
        double packetTime = platform.get(Hardware.PACKET_SIZE) / wire;
        Settings settings = platform.settings()
                .with(Hardware.TWO_WAY_BANDWIDTH, wire * between(random, 0.2, 10))
                .with(Hardware.MESSAGE_RATE, between(random, 0.05, 50) / packetTime)
                .with(Processor.REDUCTION_COST, between(random, 0.02, 2) * Times.SECOND / wire);
        if (random.nextInt(4) > 0) {
            settings = settings.with(NetworkSettings.TOPOLOGY, TOPOLOGIES.get(random.nextInt(TOPOLOGIES.size())))
                    .with(NetworkSettings.MODEL, model);
            // Otherwise the links have the wire's rate.
            if (random.nextBoolean()) {
                settings = settings.with(NetworkSettings.LINK_BANDWIDTH, wire * between(random, 0.1, 4));
            }
        }
        return new Platform(settings);
    }

    private static BenchmarkSettings drawBenchmark(Random random, int mostBytes) {
        BenchmarkSettings settings = Benchmarks.settings(BENCHMARKS.get(random.nextInt(BENCHMARKS.size())))
                .withBytes(4 * (long) between(random, 2, mostBytes / 4.0))
                .with(BenchmarkParameter.REPETITIONS, 2);
        boolean pair = List.of("point-to-point", "exchange", "osu_bibw").contains(settings.name());
        return pair ? settings : settings.with(BenchmarkParameter.NODES, 6);
    }

    private static BenchmarkResult predict(Platform platform, BenchmarkSettings settings) {
        return BenchmarkRunner.simulate(platform, settings, SimulationSettings.DEFAULT.withDetail(Detail.CAUSES));
    }

    private static Platform faster(Platform platform, Cause part, double factor) {
        Settings given = part == Cause.NETWORK ? withOwnLinkRate(platform).settings() : platform.settings();
        return new Platform(
                switch (part) {
                    case COMPUTE -> scaled(given, 1 / factor, List.of(Processor.REDUCTION_COST));
                    case SOFTWARE ->
                        shortened(
                                given,
                                factor,
                                List.of(Software.SEND_COST, Software.RECV_COST, Software.PACKETIZATION_COST));
                    case COPY -> shortened(given, factor, List.of(Software.PACKET_COPY_COST));
                    case DMA ->
                        scaled(
                                given,
                                factor,
                                List.of(Hardware.DMA_BANDWIDTH, Hardware.TWO_WAY_BANDWIDTH, Hardware.MESSAGE_RATE));
                    case WIRE ->
                        shortened(
                                scaled(given, factor, List.of(Hardware.WIRE_BANDWIDTH)),
                                factor,
                                List.of(Hardware.WIRE_LATENCY));
                    case NETWORK -> scaled(given, factor, List.of(NetworkSettings.LINK_BANDWIDTH));
                    case ENDPOINT, NOISE, UNEXPLAINED -> throw new IllegalArgumentException(part + " is not a part");
                });
    }

    private static Platform withOwnLinkRate(Platform platform) {
        double rate = platform.find(NetworkSettings.LINK_BANDWIDTH).orElse(platform.get(Hardware.WIRE_BANDWIDTH));
        return new Platform(platform.settings().with(NetworkSettings.LINK_BANDWIDTH, rate));
    }

    private static Settings scaled(Settings settings, double factor, List<Parameter<Double>> values) {
        Settings changed = settings;
        for (Parameter<Double> value : values) {
            changed = settings.has(value) ? changed.with(value, settings.get(value) * factor) : changed;
        }
        return changed;
    }

    private static Settings shortened(Settings settings, double factor, List<Parameter<Long>> times) {
        Settings changed = settings;
        for (Parameter<Long> time : times) {
            changed = changed.with(time, (long) (settings.get(time) / factor));
        }
        return changed;
    }
}
