package netsim.network.lossless;

import static netsim.topology.Topology.NONE;

import java.util.Arrays;
import java.util.Objects;
import netsim.engine.Entity;
import netsim.engine.Event;
import netsim.engine.Partition;
import netsim.network.Train;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.TransitModel;
import netsim.network.statistics.NetworkCounters;
import netsim.network.statistics.NetworkCounters.Sum;
import netsim.network.statistics.NetworkStatistics.LinkUse;
import netsim.topology.Topology;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/**
 * A switch with a buffer at each input, in which a packet keeps its room until its tail has left. A link that is free
 * chooses among the packets that have credits, from all inputs. A buffer gives out one packet at a time, so the link
 * may then have to wait for it. Packets that wait for credits hold up all others once they fill the buffer.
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

        /** By place, the port to its node; made on first use. */
        final @Nullable OutputPort[] exits;

        /** By input, when its buffer can give out another packet. */
        final long[] inputFree;

        Shared(BufferLayout layout, TransitModel.Exit exit, NetworkCounters counters) {
            this.layout = layout;
            this.exit = exit;
            this.counters = counters;
            credits = new CreditReturns(layout);
            exits = new OutputPort[layout.topology.nodes()];
            inputFree = new long[layout.topology.linkLimit() + layout.topology.nodes()];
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
        if (event instanceof Train packet) {
            route(packet);
        } else if (event instanceof Credit credit) {
            refill(credit);
        } else {
            OutputPort port = (OutputPort) event;
            port.isScheduled = false;
            serve(port);
        }
    }

    void report(NetworkCounters into) {
        for (OutputPort port : ports) {
            if (port != null && port.bytes != 0) {
                into.links.add(new LinkUse(port.link, port.busy, port.bytes));
            }
        }
    }

    private void route(Train packet) {
        if (packet.lane == CreditReturns.FROM_NODE) {
            packet.entered = now();
        }
        int link = topology.route(at, packet.to());
        if (link == NONE) {
            enqueue(packet, exitPort(packet.to()), 0);
        } else if (!fabric.adapts || !adapt(packet)) {
            enqueue(packet, port(link, packet), Math.max(0, topology.channelClass(at, link, packet.to())));
        }
    }

    private void refill(Credit credit) {
        OutputPort port = Objects.requireNonNull(ports[credit.lane / layout.lanes - firstLink]);
        port.lanes[credit.lane % layout.lanes].room += credit.bytes;
        shared.credits.recycle(credit);
        serve(port);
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
                long cost = fabric.routeCost(packet, Math.max(0, port.free - now()) + port.backlog, detour);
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
        best.lanes[layout.adaptiveLane].room -= packet.wireBytes;
        enqueue(packet, best, layout.adaptiveLane);
        return true;
    }

    private void enqueue(Train packet, OutputPort port, int index) {
        Lane lane = port.lanes[index];
        if (port.backlog == 0 && port.free <= now() && lane.hasCredit() && !lane.isReady()) {
            lane.passed(input(packet));
            start(packet, port, lane);
            return;
        }
        lane.add(input(packet), packet);
        port.backlog += fabric.work(packet, port.link);
        serve(port);
    }

    /** Starts what can start now, and has the port come back when its link is free if more is ready. */
    private void serve(OutputPort port) {
        while (!port.isScheduled) {
            Lane lane = port.nextLane();
            if (lane == null) {
                return;
            }
            if (port.free > now()) {
                port.isScheduled = true;
                schedule(port, port.free);
            } else {
                Train packet = lane.remove();
                port.backlog -= fabric.work(packet, port.link);
                start(packet, port, lane);
            }
        }
    }

    private void start(Train packet, OutputPort port, Lane lane) {
        long work = fabric.work(packet, port.link);
        fabric.resendOn(packet, port.link);
        leave(packet, work);
        if (port.link == Fabric.NODES_LINK) {
            port.free = packet.head + Times.round(packet.wireBytes * layout.drainPerByte);
            packet.shift(layout.exit);
            shared.exit.deliver(this, packet, packet.head);
            return;
        }
        port.served(lane);
        port.free = packet.head + work;
        port.busy += work;
        port.bytes += packet.wireBytes;
        lane.room -= lane.reserves ? 0 : packet.wireBytes;

        packet.lane = lane.number;
        packet.idleHead += fabric.extraTransit(packet, port.link);
        packet.shift(fabric.flight(port.link));
        fabric.storeFrom(packet, port.link);
        send(packet, fabric.nodes + topology.target(port.link), packet.head);
    }

    /** Moves a packet's head and tail to when they leave its buffer, and gives its room back. */
    private void leave(Train packet, long work) {
        int input = input(packet);
        long start = Math.max(now(), shared.inputFree[input]);
        // A slow link ahead does not keep a buffer from giving out packets as fast as they can come in.
        long arriving = fabric.work(packet, input < topology.linkLimit() ? input : Fabric.NODES_LINK);
        shared.inputFree[input] = start + Math.min(work, arriving);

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

    /** The link that a packet came by; those from nodes are numbered after those between switches. */
    private int input(Train packet) {
        return packet.lane == CreditReturns.FROM_NODE
                ? topology.linkLimit() + packet.from()
                : packet.lane / layout.lanes;
    }

    /** A link on which deterministic routes need no classes keeps its buffer whole. */
    private OutputPort port(int link, Train packet) {
        OutputPort port = ports[link - firstLink];
        if (port == null) {
            boolean whole = !fabric.adapts && topology.channelClass(at, link, packet.to()) == NONE;
            long room = layout.laneBuffer(link, whole ? 1 : layout.lanes);
            Lane[] lanes = new Lane[layout.lanes];
            Arrays.setAll(
                    lanes,
                    index ->
                            new Lane(layout.lane(link, index), room, index == layout.adaptiveLane, layout.oldestFirst));
            port = new OutputPort(link, lanes);
            ports[link - firstLink] = port;
        }
        return port;
    }

    /** A node needs no credits: it takes each packet as fast as it can. */
    private OutputPort exitPort(int place) {
        OutputPort port = shared.exits[place];
        if (port == null) {
            port = new OutputPort(
                    Fabric.NODES_LINK, new Lane(0, Long.MAX_VALUE, /* reserves= */ false, layout.oldestFirst));
            shared.exits[place] = port;
        }
        return port;
    }
}
