package netsim.network.model;

import static netsim.units.Times.MICROSECOND;
import static netsim.units.Times.NANOSECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.SplittableRandom;
import netsim.error.InputException;
import netsim.network.statistics.NetworkStatistics;
import netsim.platform.Platform;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationResult;
import netsim.simulation.SimulationSettings;
import netsim.testing.Cli;
import netsim.testing.Platforms;
import netsim.testing.Script;
import netsim.topology.Placement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A byte takes 1 ns on every link, a packet holds 1000, and the nearest nodes are 1 us apart. */
class ContentionTest {
    private static final String ONE_LINK = "network.topology=backbone";

    @Test
    void theSecondPacketWaitsForTheFirst() {
        Script script = new Script(4).message(0, 1, 1000).message(2, 3, 1000);

        NetworkStatistics statistics =
                Simulation.run(Platforms.ideal(ONE_LINK), script).network();

        assertThat(script.finish(1)).isEqualTo(2 * MICROSECOND);
        assertThat(script.finish(3)).isEqualTo(3 * MICROSECOND);
        assertThat(statistics.meanDelay()).isEqualTo(0.5 * MICROSECOND);
        assertThat(statistics.meanHopWait()).isEqualTo(1.0 * MICROSECOND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hop-by-hop", "lossless", "wormhole"})
    void threeStreamsShareALinkEvenly(String model) {
        Script script =
                new Script(6).message(0, 1, 500_000).message(2, 3, 500_000).message(4, 5, 500_000);

        Simulation.run(Platforms.ideal(ONE_LINK, "network.model=" + model), script);

        for (int receiver : new int[] {1, 3, 5}) {
            assertThat(script.finish(receiver)).isCloseTo(1501 * MICROSECOND, withinPercentage(2));
        }
    }

    @Test
    void aShortMessageWaitsForAPacketAndNotForATrain() {
        Script script = new Script(4)
                .message(0, 1, 100_000_000)
                .then(2, op -> op.sleep(50_000 * MICROSECOND))
                .message(2, 3, 10);

        Simulation.run(Platforms.ideal(ONE_LINK), script);

        assertThat(script.finish(3) - 50_001 * MICROSECOND).isBetween(10 * NANOSECOND, 1010 * NANOSECOND);
    }

    @Test
    void otherNodesBacklogsDoNotStarveAShortWormholeMessage() {
        Script script =
                new Script(12).then(10, op -> op.sleep(300 * MICROSECOND)).message(10, 11, 10);
        for (int from = 0; from < 10; from += 2) {
            script.message(from, from + 1, 200_000);
        }

        Simulation.run(Platforms.ideal(ONE_LINK, "network.model=wormhole"), script);

        // Each of five senders has at most 4 packets ahead of it, of 1 us each; their own queues hold 700.
        assertThat(script.finish(11) - 301 * MICROSECOND).isLessThan(20 * MICROSECOND);
    }

    @Test
    void eventsFollowMessagesAndNotBytes() {
        Platform platform = Platforms.ideal("network.topology=mesh:4");
        long small =
                Simulation.run(platform, new Script(4).message(0, 3, 1L << 24)).events();
        long large =
                Simulation.run(platform, new Script(4).message(0, 3, 1L << 36)).events();

        assertThat(large).isLessThan(2 * small);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void trainsAgreeWithSinglePackets(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Script script = new Script(16);
        for (int from = 0; from < 8; from++) {
            long start = random.nextLong(100 * MICROSECOND);
            script.then(from, op -> op.sleep(start)).message(from, 8 + (from + seed) % 8, random.nextLong(600_000));
        }
        Platform platform = Platforms.ideal("network.topology=mesh:8x2", "network.link-bandwidth=700MB/s");

        SimulationResult exact = Simulation.run(
                platform, Placement.random(16, 16, 1, seed), script, SimulationSettings.DEFAULT.withExact(true));
        SimulationResult trains =
                Simulation.run(platform, Placement.random(16, 16, 1, seed), script, SimulationSettings.DEFAULT);

        assertThat(trains.time()).isCloseTo(exact.time(), withinPercentage(2));
    }

    @Test
    void adaptiveRoutingGoesRoundABusyLink() {
        // In a 3x2 mesh, 0 to 2 fills the link from 1 to 2, which is also the first of the route from 1 to 5.
        Script script = new Script(6)
                .message(0, 2, 100_000)
                .then(1, op -> op.sleep(5 * MICROSECOND))
                .message(1, 5, 90_000);

        long fixed = Simulation.run(Platforms.ideal("network.topology=mesh:3x2"), script)
                .time();
        long adaptive = Simulation.run(Platforms.ideal("network.topology=mesh:3x2", "network.routing=adaptive"), script)
                .time();

        assertThat(fixed).isCloseTo(191 * MICROSECOND, withinPercentage(2));
        assertThat(adaptive).isCloseTo(101 * MICROSECOND, withinPercentage(2));
    }

    /** This load is near the threshold, so trains and single packets may decide differently. Neither may in silence. */
    @ParameterizedTest
    @ValueSource(strings = {"", " --exact"})
    void theCombinedModelChangesOverOrWarns(String grouping) {
        String halo = "predict halo -p infiniband-100 --nodes 48 --sizes 800KiB --repetitions 2"
                + " --topology dragonfly:2x4x6 --threads 1 --format json" + grouping + " --network ";
        double queued =
                Cli.line(halo + "hop-by-hop").json().findValue("time_us").asDouble();

        JsonNode combined = Cli.line(halo + "combined").json();

        if (!combined.get("warnings")
                .toString()
                .contains(NetworkModels.named("combined").overloadWarning())) {
            assertThat(combined.findValue("time_us").asDouble()).isCloseTo(queued, withinPercentage(10));
        }
    }

    @Test
    void agarwalsFormulaGivesItsWorkedValue() {
        // Half load on a 16-ary 2-cube with 4 hops in each dimension: (0.5 / 0.5) x 3/16 x (1 + 1/2).
        assertThat(MachineLoad.cubeWait(0.5, 4, 2)).isCloseTo(0.28125, within(1e-12));
        assertThat(MachineLoad.cubeWait(0.5, 0.5, 2)).isZero();
    }

    @Test
    void theCombinedModelChangesOverForABurstAndBackAfterIt() {
        Script script = new Script(8);
        for (int pair = 0; pair < 8; pair += 2) {
            for (int i = 0; i < 200; i++) {
                script.message(pair, pair + 1, 1000);
            }
        }
        script.then(0, op -> op.sleep(2000 * MICROSECOND)).message(0, 1, 8);
        Platform platform = Platforms.ideal(ONE_LINK, "network.model=combined", "network.epoch=2us");

        SimulationResult combined = Simulation.run(platform, script);
        long burst = script.finish(7);
        SimulationResult never = Simulation.run(platform.set("network.up-threshold=1000"), script);

        assertThat(combined.network().modelChanges()).isEqualTo(2);
        assertThat(burst).isCloseTo(800 * MICROSECOND, withinPercentage(10));
        assertThat(never.network().modelChanges()).isZero();
        assertThat(script.finish(7)).isLessThan(250 * MICROSECOND);
    }

    @Test
    void reconfigurationBringsPartnersTogetherAtItsCost() {
        Script script = new Script(8);
        for (int i = 0; i < 20; i++) {
            script.message(0, 7, 100).message(7, 0, 100);
        }
        Platform platform = Platforms.ideal(
                "network.topology=mesh:8",
                "network.switch-delay=500ns",
                "network.reconfiguration=on",
                "network.reconfiguration-period=8us",
                "network.reconfiguration-cost=10us");

        SimulationResult result = Simulation.run(platform, script);

        // Two messages cross 7 hops in 4.1 us each; the third waits until 18 us, and the other 38 take 1.1 us each.
        assertThat(result.time()).isEqualTo(18_000 * NANOSECOND + 38 * 1100 * NANOSECOND);
        assertThat(result.network().swaps())
                .containsExactly(new NetworkStatistics.Swap(8 * MICROSECOND, 0, 6, 7 * 100, 100));
        assertThat(Simulation.run(platform.set("network.reconfiguration-threshold=0.9"), script)
                        .time())
                .isEqualTo(40 * 4100 * NANOSECOND);
    }

    @Test
    void contradictionsAreRefused() {
        assertRefused("has 4 nodes, but 6 are in use", "network.topology=mesh:2x2");
        assertRefused("no adaptive routing", "network.topology=butterfly", "network.routing=adaptive");
        assertRefused("detours", "network.topology=dragonfly", "network.routing=adaptive", "network.model=wormhole");
        assertRefused("above network.up-threshold", "network.up-threshold=50%", "network.down-threshold=250%");
        assertRefused(
                "write at least 3",
                "network.topology=torus:6",
                "network.model=wormhole",
                "network.routing=adaptive",
                "network.virtual-channels=2");
    }

    private static void assertRefused(String cause, String... changes) {
        assertThatThrownBy(() -> Simulation.run(Platforms.ideal(changes), new Script(6)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
