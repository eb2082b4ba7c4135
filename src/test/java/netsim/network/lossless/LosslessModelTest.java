package netsim.network.lossless;

import static netsim.units.Times.MICROSECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import netsim.endpoint.path.Cause;
import netsim.endpoint.path.CriticalPath;
import netsim.endpoint.path.Detail;
import netsim.error.InputException;
import netsim.platform.Platform;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationResult;
import netsim.simulation.SimulationSettings;
import netsim.testing.Cli;
import netsim.testing.Platforms;
import netsim.testing.RandomPlatforms;
import netsim.testing.Script;
import netsim.topology.Placement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A byte takes 1 ns on every link, a packet holds 1000, and the nearest nodes are 1 us apart. */
class LosslessModelTest {
    private static final String LAB = "-p scripts/lab-cluster.yaml --format json --threads 1 ";

    @Test
    void aSlowLinkHoldsBackTheSender() {
        Script script = new Script(2).message(0, 1, 1_000_000);
        Platform platform = Platforms.ideal("network.topology=backbone", "network.link-bandwidth=250MB/s");

        Simulation.run(platform.set("network.buffer-size=16000B"), script);

        // The send returns once all is gone but 16 packets in the switch and 4 in the adapter; each takes 4 us.
        assertThat(script.finish(0)).isCloseTo((1000 - 16 - 4) * 4 * MICROSECOND, withinPercentage(0.2));
        assertThat(script.finish(1)).isEqualTo(4001 * MICROSECOND);

        Simulation.run(platform, script);

        assertThat(script.finish(0)).as("hop by hop").isLessThan(1000 * MICROSECOND);
    }

    @Test
    void theWaitForCreditsIsBlamedOnTheNetwork() {
        Platform platform = lossless("network.topology=backbone", "network.link-bandwidth=250MB/s");

        CriticalPath path = Simulation.run(
                        platform,
                        Placement.block(2, 1),
                        new Script(2).message(0, 1, 1_000_000),
                        SimulationSettings.DEFAULT.withDetail(Detail.CAUSES))
                .outcome()
                .criticalPath()
                .orElseThrow();

        // Of 4 ms, the bytes take 1 on the node's own link.
        assertThat(path.picos(Cause.NETWORK)).isGreaterThan(2900 * MICROSECOND);
    }

    @Test
    void aBufferOfOnePacketAllowsOneInEachRoundTrip() {
        Platform platform =
                Platforms.ideal("network.topology=mesh:2", "network.switch-delay=250ns", "network.buffer-size=1000B");

        SimulationResult result = Simulation.run(platform, new Script(2).message(0, 1, 100_000));

        // A head takes 0.25 us to the buffer, the packet 1 us to leave it, and the credit 0.25 us to return.
        assertThat(result.time()).isEqualTo(99 * 1_500_000 + 2 * MICROSECOND);
    }

    @Test
    void theDefaultBuffersNeverSlowALoneStream() {
        Random random = new Random(1);
        String[] networks = {"torus:4x4", "fat-tree:2x8", "dragonfly:2x2x4", "crossbar"};
        for (int trial = 0; trial < 40; trial++) {
            Platform platform = RandomPlatforms.draw(random)
                    .set(
                            "network.topology=" + networks[trial % networks.length],
                            "network.switching=" + (random.nextBoolean() ? "cut-through" : "store-and-forward"));
            Script script = new Script(16).message(0, 10, 500_000);

            assertThat(Simulation.run(platform.set("network.model=lossless"), script)
                            .time())
                    .as("trial %d", trial)
                    .isCloseTo(Simulation.run(platform, script).time(), withinPercentage(1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void aVictimGoesAtThePaceOfTheIncastsSenderThatSharesItsLink(int senders) {
        String victim = "predict incast-victim " + LAB + "--topology fat-tree:16x4 --sizes 1MiB --senders " + senders;
        double oneWay = 1048576 / 4064.0 * 4096 / 12_500;

        JsonNode lossless = Cli.line(victim + " --network lossless").json();
        JsonNode unlimited = Cli.line(victim).json();

        // Outward it gets one packet through for each of that sender's; the way back is clear.
        assertThat(lossless.findValue("time_us").asDouble()).isCloseTo((senders + 1) * oneWay, withinPercentage(10));
        assertThat(lossless.findValue("alone_us").asDouble()).isCloseTo(2 * oneWay, withinPercentage(3));
        assertThat(unlimited.findValue("time_us").asDouble()).isLessThan(2.5 * oneWay);
    }

    @ParameterizedTest
    @CsvSource({"fat-tree:16x4:4, 8", "fat-tree:16x4:4, 1MiB", "fat-tree:8x8:2, 8"})
    void agreesWithTheWormholeModelOnCrossTraffic(String topology, String size) {
        String pair = "predict cross-traffic " + LAB + "--repetitions 1 --topology " + topology + " --sizes " + size;

        assertThat(micros(pair + " --network lossless"))
                .isCloseTo(micros(pair + " --network wormhole"), withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({
        "torus:6x6, deterministic",
        "torus:6x6, adaptive",
        "dragonfly:2x2x9, deterministic",
        "dragonfly:1x3x3x4, adaptive",
        "fat-tree:4x3x3:2, adaptive"
    })
    void aSaturatedNetworkWithTheSmallestBuffersDrains(String topology, String routing) {
        int lanes = (topology.startsWith("fat-tree") ? 1 : 2) + (routing.equals("adaptive") ? 1 : 0);
        Script script = new Script(36);
        for (int rank = 0; rank < 36; rank++) {
            for (int step = 1; step < 36; step++) {
                int to = (rank + step) % 36;
                int from = (rank + 36 - step) % 36;
                script.then(rank, op -> op.isend(to, 0, 0, 3500, 1)).then(rank, op -> op.ireceive(from, 0, 0, 3500, 1));
            }
            script.then(rank, op -> op.await(1));
        }
        Platform platform = Platforms.ideal(
                "network.topology=" + topology, "network.routing=" + routing, "network.buffer-size=" + lanes + "000B");

        assertThat(Simulation.run(platform, script).network().delivered()).isEqualTo(36 * 35 * 4);
    }

    @Test
    void followsTheRateOfEachLinkInAFile(@TempDir Path folder) throws IOException {
        Path links = Files.writeString(folder.resolve("links.txt"), "0 a\n1 c\na b 2GB/s\nb c 100MB/s\n");
        Script script = new Script(2).message(0, 1, 100_000);

        assertThat(Simulation.run(lossless("network.topology=" + links), script).time())
                .isCloseTo(1001 * MICROSECOND, withinPercentage(0.2));
    }

    @Test
    void syntheticTrafficSaturatesAtTheRateOfTheSharedLink() {
        JsonNode run = Cli.line("traffic --topology backbone:8 --network lossless --load 0.5 --format json")
                .json();

        assertThat(run.findValue("accepted").asDouble()).isCloseTo(1.0 / 8, withinPercentage(2));
    }

    @Test
    void unfitBuffersAreRefused() {
        assertThatThrownBy(() -> Simulation.run(
                        Platforms.ideal("network.topology=torus:4", "network.buffer-size=1500B"), new Script(4)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("write at least 2000 B");
        assertThatThrownBy(() -> Platforms.ideal("network.buffer-size=8KiB", "network.buffer-flits=8"))
                .hasMessageContaining("keep one of them");
    }

    private static Platform lossless(String... changes) {
        return Platforms.ideal(changes).set("network.model=lossless");
    }

    private static double micros(String command) {
        return Cli.line(command).json().findValue("time_us").asDouble();
    }
}
