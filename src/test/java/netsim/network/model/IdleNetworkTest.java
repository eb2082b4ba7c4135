package netsim.network.model;

import static netsim.units.Times.NANOSECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import netsim.platform.Platform;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationResult;
import netsim.testing.Platforms;
import netsim.testing.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One message from node 0 to node 15. A byte takes 1 ns, the nearest nodes are 1000 ns apart, and a hop adds 100. */
class IdleNetworkTest {
    /** The hops of that route and of the shortest, and the mean from any node to the 15 others. */
    record Route(String topology, int hops, int leastHops, double meanHops) {
        double transit(double over) {
            return 1000 + 100 * (over - leastHops);
        }
    }

    static Stream<Route> routes() {
        return Stream.of(
                new Route("crossbar:16", 0, 0, 0),
                new Route("backbone:16", 1, 1, 1),
                new Route("mesh:4x4", 6, 1, 40 / 15.0),
                new Route("torus:4x4", 2, 1, 32 / 15.0),
                new Route("hypercube:4", 4, 1, 32 / 15.0),
                new Route("fat-tree:4x4:2", 2, 0, 12 * 2 / 15.0),
                new Route("butterfly:2x4", 3, 3, 3),
                new Route("dragonfly:2x1x8", 1, 0, 14 / 15.0));
    }

    @ParameterizedTest
    @MethodSource("routes")
    void modelsThatFollowTheRouteTakeItsTransitAndTheBytes(Route route) {
        for (String model :
                new String[] {"hop-by-hop", "lossless", "wormhole", "analytical", "combined", "variable-delay"}) {
            SimulationResult result = send(route.topology(), model, 800);

            assertThat(nanos(result)).as(model).isEqualTo(route.transit(route.hops()) + 800);
            assertThat(result.network().meanDelay()).as(model).isZero();
            assertThat(result.network().meanLatency()).as(model).isEqualTo((double) result.time());
        }
    }

    @ParameterizedTest
    @MethodSource("routes")
    void aLongMessageStreamsAtTheFullRate(Route route) {
        for (String model : new String[] {"hop-by-hop", "lossless", "wormhole", "variable-delay"}) {
            SimulationResult result = send(route.topology(), model, 100_300);

            assertThat(nanos(result)).as(model).isEqualTo(route.transit(route.hops()) + 100_300);
            assertThat(result.network().meanDelay()).as(model).isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("routes")
    void storeAndForwardAddsAPacketAtEverySwitch(Route route) {
        for (String model : new String[] {"hop-by-hop", "lossless", "variable-delay"}) {
            for (int bytes : new int[] {800, 100_300}) {
                SimulationResult result = send(route.topology(), model, bytes, "network.switching=store-and-forward");

                assertThat(nanos(result))
                        .as(model)
                        .isEqualTo(route.transit(route.hops()) + bytes + (route.hops() + 1) * Math.min(bytes, 1000));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("routes")
    void uniformModelsIgnoreTheRoute(Route route) {
        String topology = route.topology();

        assertThat(nanos(send(topology, "topology-dependent", 800)))
                .isCloseTo(route.transit(route.meanHops()) + 800, within(0.001));
        assertThat(nanos(send(topology, "average-delay", 800, "network.delay=1234ns")))
                .isEqualTo(1234 + 800);
        assertThat(nanos(send(topology, "constant-delay", 800, "network.flit-size=20B")))
                .isEqualTo(100 * 20 + 800);
        assertThat(nanos(send(topology, "dedicated", 800))).isEqualTo(1000 + 800);
    }

    @Test
    void aChangeOfDimensionCostsTheTurnDelay() {
        for (String model : new String[] {"hop-by-hop", "lossless", "wormhole", "variable-delay"}) {
            assertThat(nanos(send("hypercube:4", model, 800, "network.turn-delay=40ns")))
                    .isEqualTo(1000 + 3 * 100 + 3 * 40 + 800);
        }
    }

    @Test
    void aSlowLinkSetsThePace() {
        for (String model : new String[] {"hop-by-hop", "lossless", "variable-delay"}) {
            assertThat(nanos(send("backbone:16", model, 800, "network.link-bandwidth=250MB/s")))
                    .isEqualTo(1000 + 4 * 800);
        }
    }

    @Test
    void aTopologyWithoutAModelGoesHopByHopAndAHopDefaultsToAQuarterOfTheLatency() {
        SimulationResult result =
                Simulation.run(Platforms.ideal("network.topology=mesh"), new Script(16).message(0, 15, 800));

        assertThat(nanos(result)).isEqualTo(1000 + 5 * 250 + 800);
        assertThat(result.network().links()).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hop-by-hop", "lossless", "wormhole", "analytical", "combined", "variable-delay"})
    void aCrossbarHasNoLinkWhoseRateCouldMatter(String model) {
        SimulationResult result = send("crossbar:16", model, 800, "network.link-bandwidth=100MB/s");

        assertThat(nanos(result)).isEqualTo(1000 + 800);
        assertThat(result.network().meanLatency()).isEqualTo((double) result.time());
    }

    /**
     * The packet takes 0.8 us on a node's link, and 8 us or 0.2 us on each of two others, unless it stays on its leaf.
     */
    @ParameterizedTest
    @CsvSource({
        "fat-tree:16x2, 100MB/s, cut-through, 1800",
        "fat-tree:16x2, 100MB/s, store-and-forward, 2600",
        "fat-tree:4x4, 100MB/s, cut-through, 9200",
        "fat-tree:4x4, 100MB/s, store-and-forward, 18800",
        "fat-tree:4x4, 4GB/s, cut-through, 2000",
        "fat-tree:4x4, 4GB/s, store-and-forward, 3200"
    })
    void eachLinkOfARouteTakesItsOwnTime(String topology, String rate, String switching, double nanos) {
        for (String model : new String[] {"hop-by-hop", "lossless", "variable-delay"}) {
            SimulationResult result =
                    send(topology, model, 800, "network.link-bandwidth=" + rate, "network.switching=" + switching);

            assertThat(nanos(result)).as(model).isEqualTo(nanos);
            assertThat(result.network().meanLatency()).as(model).isEqualTo((double) result.time());
        }
    }

    @ParameterizedTest
    @CsvSource({"fat-tree:16x2", "fat-tree:4x4"})
    void aLoneWormsLatencyIsItsTime(String topology) {
        SimulationResult result = send(topology, "wormhole", 800, "network.link-bandwidth=100MB/s");

        assertThat(result.network().meanLatency()).isEqualTo((double) result.time());
    }

    private static SimulationResult send(String topology, String model, long bytes, String... more) {
        Platform platform = Platforms.ideal(
                        "network.topology=" + topology,
                        "network.model=" + model,
                        "network.switch-delay=80ns",
                        "network.link-latency=20ns",
                        "network.flit-size=10B")
                .set(more);
        return Simulation.run(platform, new Script(16).message(0, 15, bytes));
    }

    private static double nanos(SimulationResult result) {
        return (double) result.time() / NANOSECOND;
    }
}
