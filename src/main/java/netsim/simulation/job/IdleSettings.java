package netsim.simulation.job;

import static netsim.endpoint.node.Feature.COMPUTATION;
import static netsim.endpoint.node.Feature.COPY;
import static netsim.endpoint.node.Feature.FLOPS;
import static netsim.endpoint.node.Feature.NETWORK;
import static netsim.endpoint.node.Feature.REDUCTION;
import static netsim.endpoint.node.Feature.SELF_MESSAGE;
import static netsim.endpoint.node.Feature.SHARED_MEMORY;

import java.util.Optional;
import java.util.stream.Stream;
import netsim.endpoint.Outcome;
import netsim.endpoint.node.Feature;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.network.fabric.NetworkModel.Resolution;
import netsim.network.model.NetworkModels;
import netsim.network.statistics.NetworkStatistics;
import netsim.platform.CollectiveRules;
import netsim.platform.Hardware;
import netsim.platform.Key;
import netsim.platform.Keys;
import netsim.platform.NetworkSettings;
import netsim.platform.NodeSettings;
import netsim.platform.NoiseSettings;
import netsim.platform.Platform;
import netsim.platform.Processor;
import netsim.platform.Settings;
import netsim.platform.SharedMemory;
import netsim.platform.Software;
import netsim.topology.Placement;
import netsim.topology.Topologies;

/**
 * Tells, of the values that every simulation reads as it is built, those that a finished run had no occasion to use. A
 * verdict never rests on the value itself, since a value that turns something off has had its effect.
 */
public final class IdleSettings {
    private static final String NO_TOPOLOGY = "the dedicated network has no topology and no links between switches;"
            + " give a --topology and another --network, or none";

    private static final String NO_LINK_CROSSED = "no packet crosses a link between two switches";

    private final Settings settings;
    private final Placement placement;
    private final Outcome outcome;
    private final NetworkStatistics network;

    private IdleSettings(Settings settings, Placement placement, Outcome outcome, NetworkStatistics network) {
        this.settings = settings;
        this.placement = placement;
        this.outcome = outcome;
        this.network = network;
    }

    /** Adds a run, or one process's part of it, to its platform's account of use, if one is kept. */
    public static void note(Platform platform, Placement placement, Outcome outcome, NetworkStatistics network) {
        platform.settings().use().ifPresent(use -> {
            IdleSettings run = new IdleSettings(platform.settings().unwatched(), placement, outcome, network);
            use.values().stream()
                    .filter(value -> !value.key().isEmpty())
                    .forEach(value -> value.judge(run.whyIdle(Keys.named(value.key(), ""))));
            run.missingCores().ifPresent(use::remark);
        });
    }

    private Optional<String> whyIdle(Key key) {
        return switch (key.key().split("\\.", 2)[0]) {
            case "hardware", "software", "noise" -> ofTransport(key);
            case "network" -> ofNetwork(key).or(() -> unless(crossesNodes(), "no message leaves its node"));
            case "shared-memory" ->
                unless(
                        staysInNode()
                                || (isOneOf(key, SharedMemory.PEER_COST, SharedMemory.NODE_BANDWIDTH)
                                        && mayShareNodes()),
                        "no message stays within a node; see --ranks-per-node");
            case "node" ->
                unless(
                        isOneOf(key, NodeSettings.CORES) || staysInNode() || used(COPY, REDUCTION),
                        "nothing is copied or reduced in a node's memory");
            case "processor" -> ofProcessor(key);
            // The selector of algorithms outweighs this.
            case "collectives" -> Optional.of("no collective is called");
            default -> Optional.empty();
        };
    }

    private Optional<String> ofTransport(Key key) {
        if (isOneOf(key, NoiseSettings.STALL_LENGTH, NoiseSettings.STALL_INTERVAL)) {
            return Optional.empty();
        }
        if (isOneOf(key, Hardware.STRIPE_FROM) && settings.get(Hardware.ADAPTERS) == 1) {
            return Optional.of("a node has one adapter; see hardware.adapters");
        }
        // Elsewhere the count also sets the rate of the links between switches.
        if (isOneOf(key, Hardware.ADAPTERS)
                && !mayShareNodes()
                && !settings.has(Hardware.STRIPE_FROM)
                && !NetworkModels.of(settings).hasTopology()
                && (placement.nodes() <= settings.get(NetworkSettings.LEAF_NODES)
                        || settings.get(NetworkSettings.LEVEL_TAPER) == 1)) {
            return Optional.of("a node's only rank uses one adapter; see hardware.stripe-from");
        }
        return unless(crossesNodes() || servesWithinNode(key), "no message leaves its node");
    }

    /** Whether it stands in for a value of shared memory or of the processor that the profile leaves out. */
    private boolean servesWithinNode(Key key) {
        return isOneOf(key, Software.PROGRESS, Software.TRANSPORT)
                || (isOneOf(key, Software.SEND_COST) && !settings.has(SharedMemory.SEND_COST))
                || (isOneOf(key, Software.RECV_COST) && !settings.has(SharedMemory.RECV_COST))
                || (isOneOf(key, Software.EAGER_LIMIT) && !settings.has(SharedMemory.EAGER_LIMIT))
                || (isOneOf(key, Software.PACKET_COPY_COST, Hardware.PACKET_SIZE, Hardware.PACKET_HEADER)
                        && !settings.has(Processor.COPY_BANDWIDTH));
    }

    private Optional<String> ofProcessor(Key key) {
        if (isOneOf(key, Processor.SPEED)) {
            return unless(
                    used(COMPUTATION, FLOPS),
                    "the workload does not compute; reductions follow processor.reduction-cost");
        }
        if (isOneOf(key, Processor.FLOP_RATE)) {
            return unless(used(FLOPS), "the workload counts no floating-point operations");
        }
        if (isOneOf(key, Processor.REDUCTION_COST)) {
            return unless(used(REDUCTION), "nothing is reduced");
        }
        boolean copiesMessages =
                isOneOf(key, Processor.COPY_BANDWIDTH) && staysInNode() && !settings.has(SharedMemory.BANDWIDTH);
        return unless(
                isOneOf(key, Processor.SLOW_NODES) || used(COPY) || copiesMessages,
                "no collective copies within a rank");
    }

    private Optional<String> ofNetwork(Key key) {
        NetworkModel model = NetworkModels.of(settings);
        if (isOneOf(key, NetworkSettings.MODEL)) {
            return Optional.empty();
        }
        if (isOneOf(key, NetworkSettings.LEAF_NODES, NetworkSettings.LEVEL_LATENCY, NetworkSettings.LEVEL_TAPER)) {
            return model.hasTopology() ? Optional.of("a topology takes the place of leaves and levels") : ofLevels(key);
        }
        if (!model.hasTopology()) {
            return Optional.of(NO_TOPOLOGY);
        }
        Resolution resolution = model.resolution();
        boolean hasGivenDelay = resolution == Resolution.UNIFORM_DELAY && settings.has(NetworkSettings.DELAY);
        boolean used;
        if (isOneOf(key, NetworkSettings.ROUTING)) {
            used = resolution.compareTo(Resolution.QUEUES_WHEN_BUSY) <= 0;
        } else if (isOneOf(key, NetworkSettings.RECONFIGURATION)) {
            used = model.followsRoutes();
        } else if (isOneOf(key, NetworkSettings.SWITCHING)) {
            used = resolution != Resolution.FLITS && !hasGivenDelay;
        } else if (isOneOf(key, NetworkSettings.FLIT_SIZE)) {
            used = resolution.compareTo(Resolution.QUEUES) < 0
                    || (resolution == Resolution.UNIFORM_DELAY && !hasGivenDelay);
        } else {
            used = !hasGivenDelay || isOneOf(key, NetworkSettings.DELAY);
        }
        return used ? ofLinks(key, resolution) : Optional.of("the " + model.name() + " model does without it");
    }

    private Optional<String> ofLevels(Key key) {
        if (isOneOf(key, NetworkSettings.LEAF_NODES)) {
            return unless(
                    settings.get(NetworkSettings.LEVEL_LATENCY) > 0 || settings.get(NetworkSettings.LEVEL_TAPER) > 1,
                    "there is no network.level-latency or level-taper");
        }
        return unless(
                placement.nodes() > settings.get(NetworkSettings.LEAF_NODES),
                "all the job's nodes are on one leaf switch; see network.leaf-nodes");
    }

    private Optional<String> ofLinks(Key key, Resolution resolution) {
        String topology = settings.get(NetworkSettings.TOPOLOGY);
        if (isOneOf(key, NetworkSettings.TURN_DELAY)) {
            return unless(
                    !Topologies.isShape(topology) || Topologies.isGrid(topology),
                    "only a mesh, torus or hypercube has turns");
        }
        if (isOneOf(key, NetworkSettings.LINK_BANDWIDTH)
                && Fabric.of(settings, placement.nodes()).topology().wiredLinks() == 0) {
            return Optional.of(NO_LINK_CROSSED);
        }
        // Elsewhere the links also set a cycle or a period.
        boolean onlyWhenCrossed = (resolution == Resolution.QUEUES || isOneOf(key, NetworkSettings.ROUTING))
                && !settings.get(NetworkSettings.RECONFIGURATION)
                && isOneOf(key, NetworkSettings.LINK_BANDWIDTH, NetworkSettings.LINK_LATENCY, NetworkSettings.ROUTING);
        return unless(!onlyWhenCrossed || network.packets() == 0 || network.meanHops() > 0, NO_LINK_CROSSED);
    }

    private Optional<String> missingCores() {
        int ranks = (placement.ranks() - 1) / placement.nodes() + 1;
        return settings.isUsersOwn(NodeSettings.CORES) && ranks > settings.get(NodeSettings.CORES)
                ? Optional.of("node.cores is " + settings.text(NodeSettings.CORES)
                        + ", but a node has more ranks; each is simulated with a core of its own")
                : Optional.empty();
    }

    /** What goes to switches that reduce it does not pass the adapters, but takes their times as its defaults. */
    private boolean crossesNodes() {
        return used(NETWORK) || (placement.nodes() > 1 && settings.has(CollectiveRules.SWITCH_LATENCY));
    }

    private boolean staysInNode() {
        return used(SHARED_MEMORY, SELF_MESSAGE);
    }

    private boolean mayShareNodes() {
        return !(placement instanceof Placement.Block block && block.ranksPerNode() == 1);
    }

    private boolean used(Feature... any) {
        return Stream.of(any).anyMatch(outcome::used);
    }

    private static boolean isOneOf(Key key, Key... keys) {
        return Stream.of(keys).anyMatch(other -> other.key().equals(key.key()));
    }

    private static Optional<String> unless(boolean used, String reason) {
        return used ? Optional.empty() : Optional.of(reason);
    }
}
