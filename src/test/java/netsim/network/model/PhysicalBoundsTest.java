package netsim.network.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.platform.Hardware;
import netsim.platform.NetworkSettings;
import netsim.platform.Parameter;
import netsim.platform.Platform;
import netsim.platform.Software;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationResult;
import netsim.testing.RandomPlatforms;
import netsim.testing.Script;
import netsim.topology.Topology;
import netsim.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What no model may do, on random profiles, topologies and messages. The bounds are worked from the messages alone. */
class PhysicalBoundsTest {
    private static final int TRIALS = 24;
    private static final int NODES = 12;
    private static final int HANDLE = 1;
    private static final double ROUNDING = 0.999;
    private static final double UNWARNED_OVERRUN = 1.01;
    private static final List<String> TOPOLOGIES =
            List.of("torus:4x3", "mesh:12", "fat-tree:4x3:4", "backbone", "dragonfly:2x2x3", "butterfly:2x4");

    private record Message(int from, int to, long bytes) {}

    private record Improvement(String name, UnaryOperator<Platform> change) {}

    /**
     * Not the adapter's buffer: by the paper's rule, each packet that it holds costs the processor its packetization.
     */
    private static final List<Improvement> IMPROVEMENTS = List.of(
            doubled(Hardware.WIRE_BANDWIDTH),
            doubled(Hardware.DMA_BANDWIDTH),
            doubled(Hardware.TWO_WAY_BANDWIDTH),
            doubled(Hardware.MESSAGE_RATE),
            doubled(NetworkSettings.LINK_BANDWIDTH),
            scaled(Hardware.WIRE_LATENCY, 0.5),
            scaled(NetworkSettings.SWITCH_DELAY, 0.5),
            scaled(NetworkSettings.BUFFER_SIZE, 2),
            scaled(Software.SEND_COST, 0.5));

    static Stream<String> models() {
        return NetworkModels.all().stream().map(NetworkModel::name);
    }

    @ParameterizedTest
    @MethodSource("models")
    void noAdapterGoesAboveItsRatesNorAnyLinkWithoutAWarning(String name) {
        NetworkModel model = NetworkModels.named(name);
        Random random = new Random(name.hashCode());
        int warned = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Platform platform = draw(random, name, trial);
            List<Message> messages = messages(random, platform);
            Script script = atOnce(messages);

            SimulationResult result = Simulation.run(platform, script);

            for (int node = 0; node < NODES; node++) {
                assertThat((double) script.finish(node))
                        .as("trial %d, node %d", trial, node)
                        .isGreaterThanOrEqualTo(ROUNDING * leastToReceive(platform, messages, node));
                assertThat((double) result.time())
                        .as("trial %d, node %d", trial, node)
                        .isGreaterThanOrEqualTo(ROUNDING * leastToSend(platform, messages, node));
            }
            if (result.warnings().contains(model.overloadWarning())) {
                warned++;
            } else if (model.hasTopology()) {
                assertThat((double) result.time())
                        .as("trial %d", trial)
                        .isGreaterThanOrEqualTo(ROUNDING * leastOnLinks(platform, messages));
            }
        }
        if (model.queuesAtLinks()) {
            assertThat(warned).isZero();
        } else if (model.resolution().compareTo(NetworkModel.Resolution.ESTIMATED_WAITS) >= 0 && model.hasTopology()) {
            assertThat(warned).as("the trials overload some link").isPositive();
        }
    }

    /** Few trials come near this limit, so there are many. */
    @Test
    void noAdapterGoesAboveItsTwoWayLimitWithoutAWarning() {
        Random random = new Random(2);
        int atTheLimit = 0;
        int warned = 0;
        for (int trial = 0; trial < 1000; trial++) {
            Platform platform = draw(random, "dedicated", trial);
            List<Message> messages = messages(random, platform);
            SimulationResult result = Simulation.run(platform, atOnce(messages));
            double least = IntStream.range(0, NODES)
                    .mapToDouble(node -> leastBothWays(platform, messages, node))
                    .max()
                    .orElseThrow();

            if (result.warnings().stream().anyMatch(warning -> warning.contains(Hardware.TWO_WAY_BANDWIDTH.key()))) {
                warned++;
            } else {
                assertThat(UNWARNED_OVERRUN * result.time())
                        .as("trial %d", trial)
                        .isGreaterThanOrEqualTo(least);
                atTheLimit += result.time() < 1.05 * least ? 1 : 0;
            }
        }
        assertThat(atTheLimit).isPositive();
        assertThat(warned).isBetween(1, 20);
    }

    /** One message is under way at a time, so there is no order to change. */
    @ParameterizedTest
    @ValueSource(strings = {"dedicated", "hop-by-hop", "lossless", "variable-delay"})
    void betterHardwareIsNeverSlowerForALoneMessage(String model) {
        Random random = new Random(model.hashCode());
        for (int trial = 0; trial < TRIALS; trial++) {
            Platform platform = draw(random, model, trial);
            Script script = atOnce(messages(random, platform).subList(0, 1));
            long before = Simulation.run(platform, script).time();

            for (Improvement better : IMPROVEMENTS) {
                // A two-way limit just above the wire's rate delays a message's second packet; one below paces it.
                double onePacket = platform.get(Hardware.PACKET_SIZE) / platform.get(Hardware.WIRE_BANDWIDTH);
                double slack = better.name().equals(Hardware.TWO_WAY_BANDWIDTH.key()) ? onePacket * Times.SECOND : 0;
                assertThat(ROUNDING
                                * Simulation.run(better.change().apply(platform), script)
                                        .time())
                        .as("trial %d, %s", trial, better.name())
                        .isLessThanOrEqualTo(before + slack);
            }
        }
    }

    /** A change of order can leave another message for last, which then has its way to go alone. */
    @ParameterizedTest
    @ValueSource(strings = {"dedicated", "hop-by-hop", "lossless", "variable-delay"})
    void betterHardwareLosesNoMoreThanOneMessageUnderContention(String model) {
        Random random = new Random(model.hashCode());
        List<String> misses = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            Platform platform = draw(random, model, trial);
            List<Message> messages = messages(random, platform);
            long before = Simulation.run(platform, atOnce(messages)).time();
            long longest = messages.stream()
                    .mapToLong(message ->
                            Simulation.run(platform, atOnce(List.of(message))).time())
                    .max()
                    .orElseThrow();

            for (Improvement better : IMPROVEMENTS) {
                long after = Simulation.run(better.change().apply(platform), atOnce(messages))
                        .time();
                if (after > before + longest) {
                    misses.add("trial " + trial + ", " + better.name() + ": " + (double) after / before);
                }
            }
        }
        assertThat(misses).isEmpty();
    }

    /** Every parameter that another's default follows is given, so that an improvement changes one thing. */
    private static Platform draw(Random random, String model, int trial) {
        Platform drawn = RandomPlatforms.draw(random);
        double wire = drawn.get(Hardware.WIRE_BANDWIDTH);
        long packet = drawn.get(Hardware.PACKET_SIZE);
        return drawn.set("network.model=" + model, "network.topology=" + TOPOLOGIES.get(trial % TOPOLOGIES.size()))
                .with(Software.SEND_COST, (long) (packet / wire * Times.SECOND * between(random, 0.1, 10)))
                .with(Software.RECV_COST, (long) (packet / wire * Times.SECOND * between(random, 0.1, 10)))
                .with(Hardware.TWO_WAY_BANDWIDTH, wire * between(random, 0.8, 3))
                .with(Hardware.MESSAGE_RATE, wire / packet * between(random, 0.02, 10))
                .with(NetworkSettings.LINK_BANDWIDTH, wire * between(random, 0.1, 3))
                .with(NetworkSettings.SWITCH_DELAY, drawn.get(Hardware.WIRE_LATENCY) / 10)
                .with(NetworkSettings.BUFFER_SIZE, (long) (packet * between(random, 2, 40)));
    }

    /** In half of the trials, most go to one node. */
    private static List<Message> messages(Random random, Platform platform) {
        boolean incast = random.nextBoolean();
        List<Message> messages = new ArrayList<>();
        for (int count = 0; count < 16; count++) {
            int to = incast && random.nextInt(4) > 0 ? 0 : random.nextInt(NODES);
            int from = (to + 1 + random.nextInt(NODES - 1)) % NODES;
            messages.add(
                    new Message(from, to, (long) (platform.get(Hardware.PACKET_SIZE) * between(random, 0.5, 200))));
        }
        return messages;
    }

    private static Script atOnce(List<Message> messages) {
        Script script = new Script(NODES);
        for (Message message : messages) {
            script.then(message.to(), op -> op.ireceive(message.from(), 0, 0, message.bytes(), HANDLE));
        }
        for (Message message : messages) {
            script.then(message.from(), op -> op.isend(message.to(), 0, 0, message.bytes(), HANDLE));
        }
        for (int node = 0; node < NODES; node++) {
            script.then(node, op -> op.await(HANDLE));
        }
        return script;
    }

    private static double leastToReceive(Platform platform, List<Message> messages, int node) {
        return leastOneWay(
                platform,
                messages.stream().filter(message -> message.to() == node).toList());
    }

    private static double leastToSend(Platform platform, List<Message> messages, int node) {
        return leastOneWay(
                platform,
                messages.stream().filter(message -> message.from() == node).toList());
    }

    private static double leastBothWays(Platform platform, List<Message> messages, int node) {
        double bytes = messages.stream()
                .filter(message -> message.from() == node || message.to() == node)
                .mapToDouble(message -> wireBytes(platform, message))
                .sum();
        return Times.SECOND * bytes / platform.get(Hardware.TWO_WAY_BANDWIDTH);
    }

    private static double leastOneWay(Platform platform, List<Message> messages) {
        double bytes = messages.stream()
                .mapToDouble(message -> wireBytes(platform, message))
                .sum();
        double rate = Math.min(platform.get(Hardware.WIRE_BANDWIDTH), platform.get(Hardware.DMA_BANDWIDTH));
        return Times.SECOND * Math.max(bytes / rate, (messages.size() - 1) / platform.get(Hardware.MESSAGE_RATE));
    }

    private static double leastOnLinks(Platform platform, List<Message> messages) {
        Topology topology = Fabric.of(platform.settings(), NODES).topology();
        double[] bytes = new double[topology.linkLimit()];
        double most = 0;
        for (Message message : messages) {
            int link = topology.route(topology.entry(message.from()), message.to());
            for (; link != Topology.NONE; link = topology.route(topology.target(link), message.to())) {
                bytes[link] += wireBytes(platform, message);
                most = Math.max(most, bytes[link]);
            }
        }
        return Times.SECOND * most / platform.get(NetworkSettings.LINK_BANDWIDTH);
    }

    private static double wireBytes(Platform platform, Message message) {
        double header = platform.get(Hardware.PACKET_HEADER);
        return message.bytes() + header * Math.ceil(message.bytes() / (platform.get(Hardware.PACKET_SIZE) - header));
    }

    private static double between(Random random, double least, double most) {
        return RandomPlatforms.between(random, least, most);
    }

    private static Improvement doubled(Parameter<Double> rate) {
        return new Improvement(
                rate.key(),
                platform -> platform.with(rate, 2 * platform.find(rate).orElseThrow()));
    }

    private static Improvement scaled(Parameter<Long> amount, double factor) {
        return new Improvement(
                amount.key(),
                platform -> platform.with(
                        amount, (long) (factor * platform.find(amount).orElseThrow())));
    }
}
