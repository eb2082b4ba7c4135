package netsim.network.fabric;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import netsim.error.InputException;
import netsim.network.Train;
import netsim.platform.Hardware;
import netsim.platform.NetworkSettings;
import netsim.platform.Settings;
import netsim.topology.Grid;
import netsim.topology.HostNumbers;
import netsim.topology.SimGridCluster;
import netsim.topology.Topologies;
import netsim.topology.Topology;
import netsim.topology.wiring.Cable;
import netsim.units.Times;

/**
 * A platform's topology and the arithmetic of its links and switches, with every default worked out. The nearest two
 * nodes are the wire latency apart, and each further hop adds a switch's and a link's delay. Times are picoseconds.
 */
public final class Fabric {
    /** In place of a link's number: the link between a node and its switch, as a route ends with. */
    public static final int NODES_LINK = Topology.NONE;

    private static final int USUAL_FLITS = 16;
    private static final int LEAST_USUAL_FLIT_BYTES = 16;
    private static final int MOST_DEFAULT_FLITS = 256;
    private static final int LEAST_USUAL_DEPTH = 8;
    private static final int MOST_DEPTH = 1 << 30;

    public final Settings settings;
    public final Topology topology;

    /** The nodes in use. */
    public final int nodes;

    public final long hop;

    /** The transit time of a route with no hops. */
    public final long base;

    public final boolean storesPackets;
    public final boolean adapts;

    /** A full packet's time on a link. */
    final long fullPacket;

    private final long packetSize;
    private final long turn;
    private final double perByte;
    private final double nodePerByte;
    private final double flitBytes;
    private final double linkRate;
    private final List<Cable> cables;
    private final Topologies.LoadedTopology loaded;

    private Fabric(Settings settings, Topologies.LoadedTopology loaded, int nodes) {
        this.settings = settings;
        this.nodes = nodes;
        Optional<SimGridCluster> cluster = loaded.cluster();
        topology = loaded.topology();
        long wireLatency = settings.get(Hardware.WIRE_LATENCY);
        int leastHops = topology.leastHops();
        long switchDelay = settings.find(NetworkSettings.SWITCH_DELAY)
                .orElse(cluster.isPresent() ? 0 : wireLatency / (3 + leastHops));
        long linkLatency = settings.find(NetworkSettings.LINK_LATENCY)
                .orElse(cluster.map(SimGridCluster::linkLatency).orElse(0L));
        hop = switchDelay + linkLatency;
        base = Math.max(switchDelay, wireLatency - Times.times(leastHops, hop));
        turn = settings.get(NetworkSettings.TURN_DELAY);
        this.loaded = loaded;
        cables = topology.cables();
        linkRate = settings.find(NetworkSettings.LINK_BANDWIDTH)
                .or(() -> cluster.map(SimGridCluster::linkBandwidth))
                .filter(rate -> topology.wiredLinks() > 0)
                .orElse(adapterRate(settings));
        nodePerByte = Times.SECOND / adapterRate(settings);
        perByte = Times.SECOND / linkRate;
        packetSize = settings.get(Hardware.PACKET_SIZE);
        fullPacket = wire(packetSize);
        flitBytes = settings.find(NetworkSettings.FLIT_SIZE)
                .map(Long::doubleValue)
                .orElse((double) packetSize / defaultFlits());
        storesPackets = settings.get(NetworkSettings.SWITCHING).equals(NetworkSettings.STORE_AND_FORWARD);
        adapts = settings.get(NetworkSettings.ROUTING).equals(NetworkSettings.ADAPTIVE);
        if (adapts && !topology.adapts()) {
            throw settings.complaint(
                    NetworkSettings.ROUTING,
                    topology.name() + " has no adaptive routing; use another topology, or deterministic");
        }
        settings.use().ifPresent(use -> remarks(wireLatency).forEach(use::remark));
    }

    /** Refuses a topology that is faulty, too small for the nodes, or unfit for the routing. */
    public static Fabric of(Settings settings, int nodes) {
        Topologies.LoadedTopology loaded = load(settings, nodes);
        if (loaded.topology().nodes() < nodes) {
            throw settings.complaint(
                    NetworkSettings.TOPOLOGY,
                    loaded.topology().name() + " has " + loaded.topology().nodes() + " nodes, but " + nodes
                            + " are in use; make it larger, leave its sizes out, or use fewer nodes");
        }
        return new Fabric(settings, loaded, nodes);
    }

    /** With all the topology's nodes in use; one without sizes is fitted to so many. */
    public static Fabric whole(Settings settings, int nodesIfUnsized) {
        Topologies.LoadedTopology loaded = load(settings, nodesIfUnsized);
        return new Fabric(settings, loaded, loaded.topology().nodes());
    }

    /** Looks hosts up in a platform's topology. */
    public static HostNumbers hosts(Settings settings) {
        return new HostNumbers(load(settings, 1).hosts().get());
    }

    /** What the topology's file left open, as sentences. */
    public List<String> assumptions() {
        return loaded.assumptions();
    }

    /** Whether some links have their own rate or latency, which only a model that follows each link can use. */
    public boolean hasUnlikeLinks() {
        return !cables.isEmpty();
    }

    /** The time of so many bytes on a link between switches, or on {@link #NODES_LINK}. */
    public long wire(int link, long bytes) {
        return Times.round(bytes
                * (link == NODES_LINK ? nodePerByte : cables.isEmpty() ? perByte : Times.SECOND / linkRate(link)));
    }

    /** In bytes a second. */
    public double linkRate(int link) {
        return cables.isEmpty() ? linkRate : cables.get(link).rate(linkRate);
    }

    private double slowestLinkRate() {
        return cables.stream().mapToDouble(cable -> cable.rate(linkRate)).min().orElse(linkRate);
    }

    /** The time of so many bytes on the slowest link. */
    public double slowestWire(long bytes) {
        return bytes * (Times.SECOND / slowestLinkRate());
    }

    /** Whether one node alone can send more than some link carries. */
    public boolean hasSlowLinks() {
        return topology.wiredLinks() > 0 && slowestLinkRate() < adapterRate(settings);
    }

    /** The time in which a head, or a credit, gets from one end of a link to the other. */
    public long flight(int link) {
        return cables.isEmpty() ? hop : hop + cables.get(link).extraLatency();
    }

    public long packetSize() {
        return packetSize;
    }

    public Topology topology() {
        return topology;
    }

    /** A switch's and a link's delay together. */
    public long hop() {
        return hop;
    }

    /** A flit's time on a link; on a link of unlimited rate, a part of a hop. */
    public long cycle() {
        return Math.max(2, perByte > 0 ? Times.round(flitBytes * perByte) : hop / USUAL_FLITS);
    }

    public double flitBytes() {
        return flitBytes;
    }

    /** A wormhole head's cycles from one switch to the next: one to get a virtual channel, the rest on its way. */
    public long hopCycles() {
        return Math.max(2, Math.round((double) hop / cycle()));
    }

    /** The flits that one virtual channel holds. */
    public int bufferFlits() {
        double channels = settings.get(NetworkSettings.VIRTUAL_CHANNELS);
        long flits = settings.find(NetworkSettings.BUFFER_FLITS)
                .or(() -> settings.find(NetworkSettings.BUFFER_SIZE)
                        .map(bytes -> (long) Math.ceil(bytes / channels / flitBytes)))
                .orElse(Math.max(LEAST_USUAL_DEPTH, 2 * hopCycles()));
        return (int) Math.min(MOST_DEPTH, flits);
    }

    /**
     * What adaptive routing minimises. A detour loads a second global link, so its wait counts double, as in UGAL.
     *
     * @param detour the hops that a link adds to the route
     */
    public long routeCost(Train train, long wait, int detour) {
        return detour > 0 ? 2 * wait + detour * (hop + first(train)) : wait;
    }

    /** The longest that a route's changes of dimension take. */
    public long mostTurning() {
        return topology instanceof Grid grid ? turn * (grid.dimensions() - 1) : 0;
    }

    long wire(long bytes) {
        return Times.round(bytes * perByte);
    }

    /** The time on a link of a train's first packet. */
    public long first(Train train) {
        return train.packets == 1 ? wire(train.wireBytes) : fullPacket;
    }

    public long last(Train train) {
        return wire(train.wireBytes - (train.packets - 1) * packetSize);
    }

    /** The time for which a train occupies a link. */
    public long work(Train train) {
        return Times.times(train.packets - 1, fullPacket) + last(train);
    }

    public long first(Train train, int link) {
        return wire(link, train.packets == 1 ? train.wireBytes : packetSize);
    }

    public long last(Train train, int link) {
        return wire(link, train.wireBytes - (train.packets - 1) * packetSize);
    }

    public long work(Train train, int link) {
        return Times.times(train.packets - 1, first(train, link)) + last(train, link);
    }

    /**
     * From the first bit to the last of each of a train's packets, as they reach their node through an idle network.
     */
    long serialisation(Train train, int hops, boolean atOwnRates) {
        long slowest = work(train, NODES_LINK);
        if (hops == 0 || storesPackets) {
            return slowest;
        }
        if (cables.isEmpty() || !atOwnRates) {
            return Math.max(slowest, work(train));
        }
        int link = topology.route(topology.entry(train.from()), train.to());
        for (; link != Topology.NONE; link = topology.route(topology.target(link), train.to())) {
            slowest = Math.max(slowest, work(train, link));
        }
        return slowest;
    }

    /** The part of a train's transit that is not in its hops. Turns are charged here, as it enters. */
    public long entry(Train train) {
        return turn > 0 && topology instanceof Grid grid ? base + turn * grid.turns(train.from(), train.to()) : base;
    }

    /** The time that a head takes through an idle cut-through network. */
    public long transit(Train train, int hops) {
        return entry(train) + Times.times(hops, hop);
    }

    public long leastTransit() {
        return base + topology.leastHops() * hop;
    }

    /** The same over all pairs of nodes. */
    public long meanTransit(double meanHops) {
        return base + Times.round(meanHops * hop + (topology instanceof Grid grid ? turn * grid.meanTurns() : 0));
    }

    /** How long a train's head waits for the rest of its packet, in all switches of a route of so many hops. */
    public long storing(Train train, double hops) {
        return storesPackets ? first(train, NODES_LINK) + Times.round(hops * first(train)) : 0;
    }

    /** What one link adds to a head's transit beyond the usual, by a latency or a rate of its own. */
    public long extraTransit(Train train, int link) {
        return flight(link) - hop + (storesPackets ? first(train, link) - first(train) : 0);
    }

    /** If switches store packets, a train's head waits until its first one has come in by a link. */
    public void storeFrom(Train train, int link) {
        if (storesPackets) {
            train.head += first(train, link);
        }
    }

    /** If switches store packets, a train's last one has yet to go out by a link. */
    public void resendOn(Train train, int link) {
        if (storesPackets) {
            train.tail = Math.max(train.tail + last(train, link), train.head + work(train, link));
        }
    }

    /** Moves a train all the way through an idle network. */
    public void crossIdle(Train train, double hops, long transit) {
        train.shift(transit);
        if (storesPackets) {
            train.head += storing(train, hops);
            train.tail += Times.round(hops * last(train));
        }
        if (hops > 0) {
            train.tail = Math.max(train.tail, train.head + work(train) - (storesPackets ? first(train) : 0));
        }
        resendOn(train, NODES_LINK);
    }

    /** So many hops of a full packet, as the default of a period or a cost. */
    public long packetHops(int count) {
        return Math.max(Times.NANOSECOND, Times.times(count, hop + fullPacket));
    }

    /** Few enough to simulate quickly, but enough that a hop can last the two cycles that a wormhole switch needs. */
    private long defaultFlits() {
        long usual = Math.min(USUAL_FLITS, Math.max(1, packetSize / LEAST_USUAL_FLIT_BYTES));
        long forHop = hop == 0 ? 1 : (2 * fullPacket + hop - 1) / hop;
        return Math.max(usual, Math.min(forHop, Math.min(packetSize, MOST_DEFAULT_FLITS)));
    }

    /** Where this is not the network that the user wrote. */
    private List<String> remarks(long wireLatency) {
        List<String> remarks =
                new ArrayList<>(settings.isUsersOwn(NetworkSettings.TOPOLOGY) ? loaded.adjustments() : List.of());
        remarks.replaceAll(sentence -> settings.text(NetworkSettings.TOPOLOGY) + ": " + sentence);
        boolean given = Stream.of(Hardware.WIRE_LATENCY, NetworkSettings.SWITCH_DELAY, NetworkSettings.LINK_LATENCY)
                .anyMatch(settings::isUsersOwn);
        if (given
                && wireLatency > 0
                && leastTransit() > wireLatency
                && loaded.cluster().isEmpty()) {
            remarks.add("hardware.wire-latency is overridden: the delays of switches and links put the nearest nodes "
                    + Times.format((double) leastTransit()) + " apart");
        }
        return remarks;
    }

    private static double adapterRate(Settings settings) {
        return settings.get(Hardware.WIRE_BANDWIDTH) * settings.get(Hardware.ADAPTERS);
    }

    private static Topologies.LoadedTopology load(Settings settings, int nodes) {
        try {
            return Topologies.load(besideProfile(settings), nodes, adapterRate(settings));
        } catch (InputException e) {
            throw settings.complaint(NetworkSettings.TOPOLOGY, String.valueOf(e.getMessage()));
        }
    }

    /** A profile names a topology's file from its own folder. */
    private static String besideProfile(Settings settings) {
        String text = settings.get(NetworkSettings.TOPOLOGY).strip();
        String place = settings.place(NetworkSettings.TOPOLOGY);
        int colon = place.lastIndexOf(':');
        if (colon < 0 || text.isEmpty() || Topologies.isShape(text)) {
            return text;
        }
        try {
            Path beside = Path.of(place.substring(0, colon)).resolveSibling(text);
            return Files.exists(beside) ? beside.toString() : text;
        } catch (InvalidPathException notAPath) {
            return text;
        }
    }
}
