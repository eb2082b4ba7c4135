package netsim.endpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import netsim.platform.Hardware;
import netsim.platform.Platform;
import netsim.platform.Profiles;
import netsim.simulation.BenchmarkResult;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationResult;
import netsim.simulation.SimulationSettings;
import netsim.simulation.shortcut.Shortcut;
import netsim.testing.Platforms;
import netsim.testing.RandomPlatforms;
import netsim.testing.Script;
import netsim.units.Times;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Trains against their oracle, single packets. */
class TrainsTest {
    private static final int TRIALS = 80;

    @ParameterizedTest
    @ValueSource(strings = {"exchange", "point-to-point", "many-to-one", "one-to-many", "ring"})
    void trainsAgreeWithSinglePacketsOnRandomProfiles(String benchmark) {
        Random random = new Random(benchmark.hashCode());
        List<String> misses = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            Platform platform = RandomPlatforms.draw(random);
            long bytes = (long) (platform.get(Hardware.PACKET_SIZE) * RandomPlatforms.between(random, 0.5, 2000));
            BenchmarkSettings settings =
                    Benchmarks.settings(benchmark).withBytes(bytes).with(BenchmarkParameter.REPETITIONS, 6);
            if (settings.takes(BenchmarkParameter.SENDERS)) {
                settings = settings.with(BenchmarkParameter.SENDERS, 2 + random.nextInt(3));
            }

            BenchmarkResult trains = BenchmarkRunner.simulate(platform, settings, SimulationSettings.DEFAULT);
            BenchmarkResult packets =
                    BenchmarkRunner.simulate(platform, settings, SimulationSettings.DEFAULT.withExact(true));

            double ratio = trains.time() / packets.time();
            if (Math.abs(ratio - 1) > 0.02) {
                misses.add(ratio + " times as long for " + settings + " on\n" + Profiles.toYaml(platform));
            }
        }
        assertThat(misses).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"torus:8x5", "fat-tree:8x5:4"})
    void anIncastOverATopologyGoesAtTheSinksRate(String topology) {
        BenchmarkSettings settings = Benchmarks.settings("many-to-one")
                .withBytes(4096)
                .with(BenchmarkParameter.NODES, 40)
                .with(BenchmarkParameter.REPETITIONS, 64);
        Platform platform = Profiles.load("ibm-sp2").set("network.topology=" + topology);

        assertThat(BenchmarkRunner.simulate(platform, settings, SimulationSettings.DEFAULT)
                        .time())
                .isCloseTo(39 * 4096 / 32.4e6 * Times.SECOND, withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model=hop-by-hop",
                "routing=adaptive",
                "model=analytical",
                "model=combined",
                "model=variable-delay",
                "model=topology-dependent"
            })
    void trainsAgreeWithSinglePacketsOverATopologyOfManyRanks(String network) {
        Random random = new Random(network.hashCode());
        List<String> topologies = List.of("torus:8x5", "fat-tree:8x5:4", "dragonfly:2x4x5");
        for (String benchmark : List.of("many-to-one", "one-to-many", "ring", "bcast", "gather", "allreduce")) {
            Platform platform = RandomPlatforms.draw(random)
                    .set("network." + network, "network.topology=" + topologies.get(random.nextInt(3)));
            long bytes = (long) (platform.get(Hardware.PACKET_SIZE) * RandomPlatforms.between(random, 30, 300));
            BenchmarkSettings settings = Benchmarks.settings(benchmark)
                    .withBytes(bytes)
                    .with(BenchmarkParameter.NODES, 40)
                    .with(BenchmarkParameter.REPETITIONS, 1);

            assertAgreement(platform, settings, 3);
        }
    }

    /** Far neighbours answer a rendezvous later, and the messages to near ones must not keep a growing lead. */
    @Test
    void messagesThatStartApartShareAnAdapterEvenly() {
        Platform platform = Profiles.load("infiniband-100").set("network.topology=torus:8x6");
        BenchmarkSettings halo = Benchmarks.settings("halo")
                .withBytes(819_200)
                .with(BenchmarkParameter.NODES, 48)
                .with(BenchmarkParameter.REPETITIONS, 2);

        assertAgreement(platform, halo, 3);
    }

    /** Trains of a few packets are the ones that a wrong time for the last packet but one would slow the most. */
    @ParameterizedTest
    @ValueSource(ints = {32, 48, 64})
    void shortTrainsKeepThePaceOfATwoWayLimit(int packets) {
        Platform platform = Platforms.ideal("hardware.two-way-bandwidth=1.9GB/s");

        assertAgreement(platform, Benchmarks.settings("osu_bibw").withBytes(1000L * packets), 0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 48})
    void aTwoWayLimitBelowTheWiresRateIsPaidOnce(int packets) {
        Platform platform = Platforms.ideal("hardware.two-way-bandwidth=500MB/s");

        // 1 us of latency, and 2 us for each packet.
        assertThat(Simulation.run(platform, new Script(2).message(0, 1, 1000L * packets))
                        .time())
                .isEqualTo((1 + 2L * packets) * Times.MICROSECOND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"halo", "bcast", "scatter", "gather", "allgather", "allreduce", "many-to-one"})
    void trainsAgreeWithSinglePacketsAmongManyRanksWithoutATopology(String benchmark) {
        Random random = new Random(benchmark.hashCode());
        for (int trial = 0; trial < 6; trial++) {
            Platform platform = RandomPlatforms.draw(random);
            int ranksPerNode = 1 << random.nextInt(4);
            long bytes = (long) (platform.get(Hardware.PACKET_SIZE) * RandomPlatforms.between(random, 2, 80));
            BenchmarkSettings settings = Benchmarks.settings(benchmark)
                    .withBytes(bytes / Long.BYTES * Long.BYTES)
                    .with(BenchmarkParameter.NODES, 48 / ranksPerNode)
                    .with(BenchmarkParameter.RANKS_PER_NODE, ranksPerNode)
                    .with(BenchmarkParameter.REPETITIONS, 1);

            assertAgreement(platform, settings, 3);
        }
    }

    @Test
    void aLargeJobThatIsCheapKeepsItsShortTrains() {
        Platform platform = Profiles.load("slingshot").set("noise.message-jitter=0us");

        BenchmarkSettings bcast =
                Benchmarks.settings("bcast").withBytes(114_680).with(BenchmarkParameter.NODES, 1100);

        assertAgreement(platform, bcast, 3);
        assertThat(BenchmarkRunner.simulate(platform, bcast, SimulationSettings.DEFAULT)
                        .result()
                        .shortcuts())
                .doesNotContain(Shortcut.LONG_TRAINS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"model=dedicated", "model=topology-dependent"})
    void longTrainsAreDeclaredAsARoughShortCut(String network) {
        // The slow node rules out the other short cuts.
        Platform platform = Platforms.ideal(
                "network." + network, "processor.slow-nodes.0.node=1", "processor.slow-nodes.0.slowdown=2");
        BenchmarkSettings ring = Benchmarks.settings("ring")
                .with(BenchmarkParameter.NODES, 1025)
                .with(BenchmarkParameter.REPETITIONS, 300);

        BenchmarkResult trains = BenchmarkRunner.simulate(platform, ring.withBytes(1500), SimulationSettings.DEFAULT);
        BenchmarkResult packets = BenchmarkRunner.simulate(platform, ring.withBytes(800), SimulationSettings.DEFAULT);

        assertThat(trains.result().shortcuts()).containsExactly(Shortcut.LONG_TRAINS);
        assertThat(trains.warnings()).containsExactly(Shortcut.LONG_TRAINS.warning());
        assertThat(packets.warnings()).isEmpty();
        assertThat(BenchmarkRunner.simulate(
                                platform, ring.withBytes(1500), SimulationSettings.DEFAULT.withEveryMessage(true))
                        .warnings())
                .isEmpty();
    }

    /** Node 0 takes 100 kB from each of two others and sends as much, all through 1 GB/s. */
    @Test
    void sendsDelayAMessageThatTheReceiverStaysWith() {
        SimulationResult result = twoInAndOneOut("4000B");

        assertThat((double) result.time()).isCloseTo(300.0 * Times.MICROSECOND, withinPercentage(2));
        assertThat(result.warnings()).isEmpty();
    }

    /** Here both messages are in the adapter before the send has ended, and can no longer be delayed. */
    @Test
    void aRunThatEndsAboveTheTwoWayLimitSaysSo() {
        SimulationResult result = twoInAndOneOut("1MB");

        assertThat(result.time()).isLessThan(297 * Times.MICROSECOND);
        assertThat(result.warnings()).singleElement().asString().contains(Hardware.TWO_WAY_BANDWIDTH.key());
    }

    private static SimulationResult twoInAndOneOut(String adapterBuffer) {
        Script script = new Script(4)
                .then(0, op -> op.ireceive(1, 0, 0, 100_000, 1))
                .then(0, op -> op.ireceive(2, 0, 0, 100_000, 1))
                .message(0, 3, 100_000)
                .then(0, op -> op.await(1));
        for (int sender = 1; sender <= 2; sender++) {
            script.then(sender, op -> op.isend(0, 0, 0, 100_000, 1)).then(sender, op -> op.await(1));
        }
        return Simulation.run(
                Platforms.ideal(
                        "hardware.two-way-bandwidth=1GB/s",
                        "hardware.arbitration=last-sender",
                        "hardware.adapter-buffer=" + adapterBuffer),
                script);
    }

    private static void assertAgreement(Platform platform, BenchmarkSettings settings, double percent) {
        double exact = BenchmarkRunner.simulate(platform, settings, SimulationSettings.DEFAULT.withExact(true))
                .time();

        assertThat(BenchmarkRunner.simulate(platform, settings, SimulationSettings.DEFAULT)
                        .time())
                .as("%s", settings)
                .isCloseTo(exact, withinPercentage(percent));
    }
}
