package netsim.network.lossless;

import static netsim.topology.Topology.NONE;

import java.util.Objects;
import netsim.engine.Entity;
import netsim.engine.Event;
import netsim.engine.Partition;
import netsim.network.Train;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.TransitModel;
import netsim.network.lossless.OutputPort.Lane;
import netsim.network.statistics.NetworkCounters;
import netsim.network.statistics.NetworkCounters.Sum;
import netsim.network.statistics.NetworkStatistics.LinkUse;
import netsim.topology.Topology;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/**
 * A switch with a buffer at each input, in which a packet keeps its room until its tail has left. Packets start from a
 * buffer in the order in which they get credits. So one that waits for a busy link holds up those behind it, and those
 * that wait for credits hold up the rest once they fill the buffer.
 *
 * <p>Adaptive routing is Duato's. A packet takes any of its links on which the adaptive lane has room now, and
 * otherwise waits for its deterministic route.
 */
final class BufferedSwitch extends Entity {
    /** What the switches of a partition share. Each element of the arrays is one switch's alone. */
    static final class Shared {
        final BufferLayout layout;
        final CreditReturns credits;
        final TransitModel.Exit exit;
        final NetworkCounters counters;

        /** When a packet last started from a buffer: by lane, and by the place of the node that feeds it. */
        final long[] laneStart;

        final long[] nodeStart;

        /** By place, when its node can take another packet. */
        final long[] exitFree;

        Shared(BufferLayout layout, TransitModel.Exit exit, NetworkCounters counters) {
            this.layout = layout;
            this.exit = exit;
            this.counters = counters;
            credits = new CreditReturns(layout);
            laneStart = new long[layout.topology.linkLimit() * layout.lanes];
            nodeStart = new long[layout.topology.nodes()];
            exitFree = new long[layout.topology.nodes()];
        }
    }

    private final Shared shared;
    private final BufferLayout layout;
    private final Fabric fabric;
    private final Topology topology;
    private final int at;
    private final int firstLink;

    /** Made on first use. */
    private final @Nullable OutputPort[] ports;

    BufferedSwitch(int id, Partition partition, Shared shared) {
        super(id, partition);
        this.shared = shared;
        layout = shared.layout;
        fabric = layout.fabric;
        topology = layout.topology;
        at = id - fabric.nodes;
        firstLink = topology.firstLink(at);
        ports = new OutputPort[topology.firstLink(at + 1) - firstLink];
    }

    @Override
    protected void handle(Event event) {
        if (event instanceof Credit credit) {
            refill(credit);
            return;
        }
        Train packet = (Train) event;
        int link = topology.route(at, packet.to());
        if (link == NONE) {
            deliver(packet);
        } else if (!fabric.adapts || !adapt(packet)) {
            OutputPort port = port(link, packet);
            Lane lane = port.lanes[Math.max(0, topology.channelClass(at, link, packet.to()))];
            if (lane.room > 0) {
                forward(packet, port, lane);
            } else {
                lane.add(packet);
            }
        }
    }

    void report(NetworkCounters into) {
        for (OutputPort port : ports) {
            if (port != null && port.bytes != 0) {
                into.links.add(new LinkUse(port.link, port.busy, port.bytes));
            }
        }
    }

    private void refill(Credit credit) {
        OutputPort port = Objects.requireNonNull(ports[credit.lane / layout.lanes - firstLink]);
        Lane lane = port.lanes[credit.lane % layout.lanes];
        lane.room += credit.bytes;
        shared.credits.recycle(credit);
        while (lane.room > 0 && lane.hasWaiting()) {
            forward(lane.remove(), port, lane);
        }
    }

    /** Sends a packet on in an adaptive lane, if one has room. One that has had to leave those makes no detour. */
    private boolean adapt(Train packet) {
        boolean mayDetour = packet.lane == CreditReturns.FROM_NODE || packet.lane % layout.lanes == layout.adaptiveLane;
        OutputPort best = null;
        long least = Long.MAX_VALUE;
        int count = topology.alternatives(at, packet.to());
        for (int index = 0; index < count && least > 0; index++) {
            int link = topology.alternative(at, packet.from(), packet.to(), index);
            if (link != NONE) {
                OutputPort port = port(link, packet);
                int detour = topology.detour(at, link, packet.to());
                long cost = fabric.routeCost(packet, Math.max(0, port.free - now()), detour);
                if (cost < least && port.lanes[layout.adaptiveLane].room > 0 && (detour <= 0 || mayDetour)) {
                    least = cost;
                    best = port;
                }
            }
        }
        if (best == null) {
            return false;
        }
        int detour = topology.detour(at, best.link, packet.to());
        if (detour != 0) {
            shared.counters.add(Sum.HOPS, 1, detour);
            packet.congestion += detour * fabric.hop;
        }
        forward(packet, best, best.lanes[layout.adaptiveLane]);
        return true;
    }

    private void forward(Train packet, OutputPort port, Lane lane) {
        long work = fabric.work(packet, port.link);
        fabric.resendOn(packet, port.link);
        leave(packet, port.free, work);
        port.free = packet.head + work;
        port.busy += work;
        port.bytes += packet.wireBytes;
        lane.room -= packet.wireBytes;

        packet.lane = lane.number;
        packet.idleHead += fabric.extraTransit(packet, port.link);
        packet.shift(fabric.flight(port.link));
        fabric.storeFrom(packet, port.link);
        send(packet, fabric.nodes + topology.target(port.link), packet.head);
    }

    private void deliver(Train packet) {
        long[] exitFree = shared.exitFree;
        fabric.resendOn(packet, Fabric.NODES_LINK);
        leave(packet, exitFree[packet.to()], fabric.work(packet, Fabric.NODES_LINK));
        exitFree[packet.to()] = packet.head + Times.round(packet.wireBytes * layout.drainPerByte);
        packet.shift(layout.exit);
        shared.exit.deliver(this, packet, packet.head);
    }

    /** Moves a packet's head and tail to when they leave by a link, and gives its room back. */
    private void leave(Train packet, long linkFree, long work) {
        boolean fromNode = packet.lane == CreditReturns.FROM_NODE;
        long[] starts = fromNode ? shared.nodeStart : shared.laneStart;
        int buffer = fromNode ? packet.from() : packet.lane;
        long start = Math.max(Math.max(now(), linkFree), starts[buffer]);
        starts[buffer] = start;

        long idleTail = Math.max(packet.tail, packet.head + work);
        if (start > packet.head) {
            shared.counters.add(Sum.DELAYED_HOPS, 1, 1);
            shared.counters.add(Sum.HOP_WAIT, 1, start - packet.head);
        }
        packet.head = start;
        packet.tail = Times.checked(Math.max(packet.tail, start + work));
        packet.congestion += packet.tail - idleTail;
        shared.credits.release(this, packet);
    }

    /** A link on which deterministic routes need no classes keeps its buffer whole. */
    private OutputPort port(int link, Train packet) {
        OutputPort port = ports[link - firstLink];
        if (port == null) {
            boolean whole = !fabric.adapts && topology.channelClass(at, link, packet.to()) == NONE;
            port = new OutputPort(layout, link, whole ? 1 : layout.lanes);
            ports[link - firstLink] = port;
        }
        return port;
    }
}
