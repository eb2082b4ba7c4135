package netsim.network.model;

import java.util.ArrayList;
import java.util.List;
import netsim.engine.Entity;
import netsim.engine.Event;
import netsim.engine.Partition;
import netsim.network.Network;
import netsim.network.Train;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.network.fabric.TransitModel;
import netsim.network.statistics.NetworkCounters;
import netsim.network.statistics.NetworkCounters.Sum;
import netsim.network.statistics.NetworkStatistics.LinkUse;
import netsim.topology.Topology;
import netsim.units.Times;

/**
 * Tsai's exact model: a train queues for each link of its route, in buffers without limit. Each switch is an entity,
 * and a hop is one event. The last switch has none, because the queue for a node's own link is its adapter's.
 */
public final class HopByHopModel implements TransitModel {
    public static final NetworkModel HOP_BY_HOP = NetworkModel.switched(
            "hop-by-hop",
            "Packets queue for each link of their route, in buffers without limit.",
            NetworkModel.Resolution.QUEUES,
            fabric -> (exit, counters) -> new HopByHopModel(fabric, exit, counters));

    private final Fabric fabric;
    private final Topology topology;
    private final Exit exit;
    private final NetworkCounters counters;
    private final List<Switch> switches = new ArrayList<>();

    /** Every switch acts this long after a head is due, which evens out the first and the last step's lookahead. */
    private final long lag;

    HopByHopModel(Fabric fabric, Exit exit, NetworkCounters counters) {
        this.fabric = fabric;
        this.exit = exit;
        this.counters = counters;
        topology = fabric.topology;
        lag = Math.max(0, fabric.hop - fabric.base) / 2;
    }

    @Override
    public long lookahead() {
        long direct = fabric.leastTransit();
        return topology.wiredLinks() == 0 ? direct : Math.min(direct, Math.min(fabric.base + lag, fabric.hop - lag));
    }

    @Override
    public long idleTransit(Train train, int hops) {
        return fabric.transit(train, hops) + fabric.storing(train, hops);
    }

    @Override
    public void carry(Entity node, Train train, int hops) {
        train.shift(fabric.entry(train));
        fabric.storeFrom(train, Fabric.NODES_LINK);
        reach(node, train, topology.entry(train.from()));
    }

    @Override
    public boolean reorders() {
        return fabric.adapts || fabric.storesPackets;
    }

    @Override
    public boolean queuesAtLinks() {
        return true;
    }

    @Override
    public int trainParts() {
        return fabric.adapts ? FINE_PARTS : Network.USUAL_PARTS;
    }

    @Override
    public int entityCount() {
        return topology.switches();
    }

    @Override
    public Entity create(int id, Partition partition) {
        Switch created = new Switch(id, partition);
        switches.add(created);
        return created;
    }

    @Override
    public int switchOf(int id) {
        return id - fabric.nodes;
    }

    @Override
    public void report(NetworkCounters into) {
        for (Switch owner : switches) {
            for (int port = 0; port < owner.queues.length; port++) {
                LinkQueue queue = owner.queues[port];
                if (queue != null && queue.bytes != 0) {
                    into.links.add(new LinkUse(owner.firstLink + port, queue.busy, queue.bytes));
                }
            }
        }
    }

    /** The train's head is through a switch's delay. */
    private void reach(Entity from, Train train, int at) {
        if (at == topology.exit(train.to())) {
            fabric.resendOn(train, Fabric.NODES_LINK);
            exit.deliver(from, train, train.head);
        } else {
            from.send(train, fabric.nodes + at, train.head + lag);
        }
    }

    private final class Switch extends Entity {
        private final int at;
        private final int firstLink;

        /** By port; made on first use. */
        private final LinkQueue[] queues;

        Switch(int id, Partition partition) {
            super(id, partition);
            at = switchOf(id);
            firstLink = topology.firstLink(at);
            queues = new LinkQueue[topology.firstLink(at + 1) - firstLink];
        }

        @Override
        protected void handle(Event event) {
            Train train = (Train) event;
            int link = fabric.adapts ? leastBusy(train) : topology.route(at, train.to());
            long last = fabric.last(train, link);
            long first = train.packets == 1 ? last : fabric.first(train, link);
            long work = Times.times(train.packets - 1, first) + last;
            fabric.resendOn(train, link);
            long head = train.head;
            long idleTail = Math.max(train.tail, head + work);
            queue(link).pass(train, first, last, work);
            train.congestion += train.tail - idleTail;
            long wait = (train.head - head + train.tail - idleTail) / 2;
            if (wait > 0) {
                counters.add(Sum.DELAYED_HOPS, train.packets, 1);
                counters.add(Sum.HOP_WAIT, train.packets, wait);
            }
            train.idleHead += fabric.extraTransit(train, link);
            train.shift(fabric.flight(link));
            fabric.storeFrom(train, link);
            int detour = fabric.adapts ? topology.detour(at, link, train.to()) : 0;
            if (detour != 0) {
                counters.add(Sum.HOPS, train.packets, detour);
                train.congestion += detour * fabric.hop;
            }
            reach(this, train, topology.target(link));
        }

        /** The first wins a tie. */
        private int leastBusy(Train train) {
            int best = Topology.NONE;
            long least = Long.MAX_VALUE;
            int count = topology.alternatives(at, train.to());
            for (int index = 0; index < count && least > 0; index++) {
                int link = topology.alternative(at, train.from(), train.to(), index);
                if (link != Topology.NONE) {
                    long wait = queue(link).startAt(train.head) - train.head;
                    long cost = fabric.routeCost(train, wait, topology.detour(at, link, train.to()));
                    if (cost < least) {
                        least = cost;
                        best = link;
                    }
                }
            }
            return best;
        }

        private LinkQueue queue(int link) {
            if (queues[link - firstLink] == null) {
                queues[link - firstLink] = new LinkQueue();
            }
            return queues[link - firstLink];
        }
    }
}
