package netsim.platform;

import static netsim.platform.Parameter.derived;
import static netsim.platform.Parameter.optional;
import static netsim.platform.ValueType.COUNT;
import static netsim.platform.ValueType.FLAG;
import static netsim.platform.ValueType.NUMBER;
import static netsim.platform.ValueType.SIZE;
import static netsim.platform.ValueType.TEXT;
import static netsim.platform.ValueType.TIME;

import java.util.List;
import netsim.units.Times;

/** The parameters of the network between the adapters. */
public final class NetworkSettings {
    public static final String CUT_THROUGH = "cut-through";
    public static final String STORE_AND_FORWARD = "store-and-forward";
    public static final String DETERMINISTIC = "deterministic";
    public static final String ADAPTIVE = "adaptive";

    /** Keeps the delays of the longest route far below the limit on simulated time. */
    private static final long LONGEST_HOP = Times.SECOND / 10;

    public static final Parameter<String> MODEL = derived(
            "network.model",
            ValueType.declaredChoice("network.model"),
            "dedicated; hop-by-hop if there is a topology; lossless if there is a buffer-size",
            "How switches and links are simulated; see docs/networks.md.");
    public static final Parameter<Long> LEAF_NODES = optional(
                    "network.leaf-nodes",
                    COUNT.orUnlimited(Long.MAX_VALUE),
                    Long.MAX_VALUE,
                    "For the dedicated model: the job's nodes on a leaf switch, and the switches under a higher one.")
            .atLeast(2L);
    public static final Parameter<Long> LEVEL_LATENCY = optional(
                    "network.level-latency",
                    TIME,
                    0L,
                    "For the dedicated model: more latency for each level of switches above the leaves.")
            .atMost(LONGEST_HOP);
    public static final Parameter<Double> LEVEL_TAPER = optional(
                    "network.level-taper",
                    NUMBER,
                    1.0,
                    "For the dedicated model: how many times less of its links' rate a node gets at each such level.")
            .atLeast(1.0)
            .atMost(1000.0);
    public static final Parameter<String> TOPOLOGY = optional(
            "network.topology",
            TEXT,
            "fat-tree",
            "A shape such as torus:8x8, or a fabric's file; see docs/networks.md. Without"
                    + " sizes, a shape is sized to fit.");
    public static final Parameter<Double> LINK_BANDWIDTH = derived(
                    "network.link-bandwidth",
                    Hardware.BANDWIDTH_OR_UNLIMITED,
                    "wire-bandwidth times adapters",
                    "The rate of a link between two switches, in each direction.")
            .atLeast(1.0);
    public static final Parameter<Long> LINK_LATENCY = optional(
                    "network.link-latency", TIME, 0L, "The time on a link between two switches.")
            .atMost(LONGEST_HOP);
    public static final Parameter<Long> SWITCH_DELAY = derived(
                    "network.switch-delay",
                    TIME,
                    "wire-latency / (3 + the hops between the nearest nodes)",
                    "The time for a packet's head to pass an idle switch.")
            .atMost(LONGEST_HOP);
    public static final Parameter<Long> TURN_DELAY = optional(
                    "network.turn-delay", TIME, 0L, "In a mesh, torus or hypercube: the time to change dimension.")
            .atMost(LONGEST_HOP);
    public static final Parameter<String> SWITCHING = optional(
            "network.switching",
            ValueType.choice(CUT_THROUGH, STORE_AND_FORWARD),
            CUT_THROUGH,
            "Whether a switch forwards a packet before all of it has arrived. Wormhole switches always do.");
    public static final Parameter<String> ROUTING = optional(
            "network.routing",
            ValueType.choice(DETERMINISTIC, ADAPTIVE),
            DETERMINISTIC,
            "Adaptive routing takes the least busy link towards the destination.");
    public static final Parameter<Long> DELAY = derived(
            "network.delay",
            TIME,
            "100 cycles for constant-delay; the topology's mean for average-delay",
            "Every packet's transit time in the constant-delay and average-delay models.");

    public static final Parameter<Long> EPOCH = derived(
                    "network.epoch",
                    TIME,
                    "10 hops of a full packet",
                    "How often the analytical and combined models measure the load.")
            .atLeast(Times.NANOSECOND);
    public static final Parameter<Double> UP_THRESHOLD = optional(
            "network.up-threshold",
            NUMBER,
            0.5,
            "The combined model switches to hop-by-hop when any node's delay exceeds this share of transit.");
    public static final Parameter<Double> DOWN_THRESHOLD = derived(
            "network.down-threshold",
            NUMBER,
            "half the up-threshold",
            "The combined model switches back to analytical when no node's delay exceeds this share.");

    public static final Parameter<Long> BUFFER_SIZE = derived(
                    "network.buffer-size",
                    SIZE,
                    "virtual-channels times buffer-flits, or enough to keep a link full",
                    "What a switch holds for each link into it, in the lossless and wormhole models.")
            .atLeast(1L);
    public static final Parameter<Long> FLIT_SIZE = derived(
                    "network.flit-size",
                    SIZE,
                    "about a 16th of a packet",
                    "What a link moves in one cycle of the wormhole model.")
            .atLeast(1L);
    public static final Parameter<Long> VIRTUAL_CHANNELS = optional(
                    "network.virtual-channels", COUNT, 4L, "The virtual channels of a wormhole link.")
            .atLeast(1L)
            .atMost(64L);
    public static final Parameter<Long> BUFFER_FLITS = derived(
                    "network.buffer-flits",
                    COUNT,
                    "a share of buffer-size; without it 8, or enough to keep a link full",
                    "The flits that one virtual channel holds.")
            .atLeast(1L)
            .atMost(1L << 30);
    public static final Parameter<Long> INJECTION_CHANNELS = optional(
                    "network.injection-channels",
                    COUNT,
                    1L,
                    "The packets that a node may send at once in the wormhole model.")
            .atLeast(1L)
            .atMost(64L);
    public static final Parameter<Long> RECEPTION_CHANNELS = derived(
                    "network.reception-channels",
                    COUNT,
                    "virtual-channels",
                    "The packets that a node may receive at once in the wormhole model.")
            .atLeast(1L)
            .atMost(64L);

    public static final Parameter<Boolean> RECONFIGURATION = optional(
            "network.reconfiguration",
            FLAG,
            false,
            "Whether nodes swap positions to get closer to the nodes that they exchange most data with.");
    public static final Parameter<Long> RECONFIGURATION_PERIOD = derived(
                    "network.reconfiguration-period",
                    TIME,
                    "200 hops of a full packet",
                    "How often nodes consider swapping positions.")
            .atLeast(Times.NANOSECOND);
    public static final Parameter<Double> RECONFIGURATION_THRESHOLD = optional(
                    "network.reconfiguration-threshold",
                    NUMBER,
                    0.1,
                    "The share of the two nodes' cost (bytes times hops) that a swap must save.")
            .atMost(1.0);
    public static final Parameter<Long> RECONFIGURATION_COST = derived(
            "network.reconfiguration-cost",
            TIME,
            "10 hops of a full packet",
            "How long traffic to and from two nodes pauses while they swap.");

    static final List<Key> KEYS = List.of(
            MODEL,
            LEAF_NODES,
            LEVEL_LATENCY,
            LEVEL_TAPER,
            TOPOLOGY,
            LINK_BANDWIDTH,
            LINK_LATENCY,
            SWITCH_DELAY,
            TURN_DELAY,
            SWITCHING,
            ROUTING,
            DELAY,
            EPOCH,
            UP_THRESHOLD,
            DOWN_THRESHOLD,
            BUFFER_SIZE,
            FLIT_SIZE,
            VIRTUAL_CHANNELS,
            BUFFER_FLITS,
            INJECTION_CHANNELS,
            RECEPTION_CHANNELS,
            RECONFIGURATION,
            RECONFIGURATION_PERIOD,
            RECONFIGURATION_THRESHOLD,
            RECONFIGURATION_COST);

    private NetworkSettings() {}

    /** Refuses values that contradict one another. */
    static void check(Settings settings) {
        if (settings.has(BUFFER_SIZE) && settings.has(BUFFER_FLITS)) {
            throw settings.complaint(BUFFER_SIZE, "and network.buffer-flits both size the buffers; keep one of them");
        }
        if (settings.find(DOWN_THRESHOLD).orElse(0.0) > settings.get(UP_THRESHOLD)) {
            throw settings.complaint(
                    DOWN_THRESHOLD,
                    "is above network.up-threshold, so the models would alternate; write at most "
                            + settings.text(UP_THRESHOLD));
        }
    }
}
