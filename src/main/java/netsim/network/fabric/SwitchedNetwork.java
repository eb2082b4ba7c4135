package netsim.network.fabric;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import netsim.engine.Entity;
import netsim.engine.Epochs;
import netsim.engine.Event;
import netsim.engine.EventPool;
import netsim.engine.Partition;
import netsim.network.BackPressure;
import netsim.network.Network;
import netsim.network.NodeEvent;
import netsim.network.Train;
import netsim.network.statistics.NetworkCounters;
import netsim.network.statistics.NetworkCounters.Sum;
import netsim.network.statistics.NetworkStatistics;
import org.jspecify.annotations.Nullable;

/**
 * The edge of a network that has a topology: it finds the nodes' places, keeps order and counts, and leaves the way
 * across to a {@link TransitModel}. Where trains cannot overtake one another, it adds no event of its own.
 */
public final class SwitchedNetwork implements Network {
    private final Fabric fabric;
    private final NetworkCounters counters = new NetworkCounters();
    private final EventPool<EdgeEvent> edgeEvents = new EventPool<>(EdgeEvent::new);
    private final TransitModel model;
    private final RouteLoads routeLoads;
    private final @Nullable Reconfiguration reconfiguration;
    private final @Nullable Resequencer resequencer;
    private final boolean usesEdgeEvents;
    private final Epochs epochs;

    /** Without {@code keepsOrder}, trains reach their nodes as they come. */
    public SwitchedNetwork(Fabric fabric, TransitModel.Factory factory, boolean reconfigures, boolean keepsOrder) {
        this.fabric = fabric;
        model = factory.create(this::deliver, counters);
        routeLoads = new RouteLoads(fabric);
        List<Epochs> parts = new ArrayList<>(model.epochs());
        reconfiguration = reconfigures
                ? new Reconfiguration(fabric, parts.isEmpty() ? 0 : parts.get(0).period(), counters.swaps)
                : null;
        if (reconfiguration != null) {
            parts.add(reconfiguration);
        }
        epochs = parts.isEmpty() ? Epochs.NONE : new JointEpochs(parts);
        boolean reorders = model.reorders() || reconfigures;
        resequencer = reorders && keepsOrder ? new Resequencer(this::passToNode) : null;
        usesEdgeEvents = resequencer != null || !parts.isEmpty();
    }

    @Override
    public long lookahead() {
        return model.lookahead();
    }

    @Override
    public boolean movesFlits() {
        return model.movesFlits();
    }

    @Override
    public int trainParts() {
        return model.trainParts();
    }

    @Override
    public @Nullable BackPressure backPressure() {
        return model.backPressure();
    }

    @Override
    public void inject(Entity node, Train train) {
        model.admit(train);
        if (usesEdgeEvents) {
            // Adapters are booked ahead, but order, load and places are those of the moment at which the head leaves.
            node.schedule(edgeEvent(train, false), train.head);
        } else {
            depart(node, train);
        }
    }

    @Override
    public void handle(Entity node, NodeEvent event) {
        if (!(event instanceof EdgeEvent edgeEvent)) {
            model.handle(node, event);
            return;
        }
        Train train = edgeEvent.train();
        boolean isArrival = edgeEvent.isArrival;
        edgeEvents.release(edgeEvent);
        if (!isArrival) {
            depart(node, train);
            return;
        }
        model.arrived(train);
        if (reconfiguration != null) {
            reconfiguration.count(train.destinationNode, train.sourceNode, train.wireBytes);
        }
        if (resequencer != null) {
            resequencer.arrive(node, train);
        } else {
            passToNode(node, train);
        }
    }

    @Override
    public int switchCount() {
        return model.entityCount();
    }

    @Override
    public Entity createSwitch(int id, Partition partition) {
        return model.create(id, partition);
    }

    @Override
    public int nodeNear(int switchId) {
        int node = fabric.topology.nodeNear(model.switchOf(switchId));
        return node < fabric.nodes ? node : node % fabric.nodes;
    }

    @Override
    public Event decode(ByteBuffer in, Function<ByteBuffer, Train> trains) {
        return in.get() == EdgeEvent.ENCODING ? edgeEvent(trains.apply(in), true) : model.decode(in, trains);
    }

    @Override
    public Epochs epochs() {
        return epochs;
    }

    @Override
    public NetworkStatistics statistics() {
        model.report(counters);
        routeLoads.report(counters);
        return counters.toStatistics(fabric.nodes);
    }

    private void depart(Entity node, Train train) {
        if (resequencer != null) {
            resequencer.depart(train);
        }
        long pause = 0;
        if (reconfiguration == null) {
            train.setPlaces(train.sourceNode, train.destinationNode);
        } else {
            reconfiguration.count(train.sourceNode, train.destinationNode, train.wireBytes);
            train.setPlaces(reconfiguration.placeOf(train.sourceNode), reconfiguration.placeOf(train.destinationNode));
            pause = Math.max(0, reconfiguration.bothReady(train.sourceNode, train.destinationNode) - train.head);
        }
        int hops = fabric.topology.hops(train.from(), train.to());
        long transit = model.idleTransit(train, hops);
        train.idleHead = train.head + transit;
        counters.firstDeparture = Math.min(counters.firstDeparture, train.head);
        counters.add(Sum.SENT, train.packets, 1);
        counters.add(Sum.BYTES, train.wireBytes, 1);
        counters.add(Sum.HOPS, train.packets, hops);
        counters.add(Sum.IDLE_TRANSIT, train.packets, transit);
        // Flits cross every link, a node's own too, at one rate.
        long onWire = movesFlits() ? fabric.work(train) : fabric.serialisation(train, hops, model.queuesAtLinks());
        counters.add(Sum.WIRE, onWire, 1);
        if (!model.queuesAtLinks()) {
            routeLoads.add(train);
        }
        train.holdUp(pause);
        model.carry(node, train, hops);
    }

    private void deliver(Entity from, Train train, long time) {
        if (usesEdgeEvents) {
            from.send(edgeEvent(train, true), train.destinationNode, time);
        } else {
            countArrival(train);
            from.send(train, train.destinationNode, time);
        }
    }

    private void passToNode(Entity node, Train train) {
        countArrival(train);
        node.schedule(train, node.now());
    }

    /** The packets of a train are taken to be delayed evenly, from as much as its head to as much as its tail. */
    private void countArrival(Train train) {
        long headDelay = train.packets == 1 ? train.congestion : Math.max(0, train.head - train.idleHead);
        counters.add(Sum.DELIVERED, train.packets, 1);
        counters.add(Sum.DELAY, train.packets, (headDelay + train.congestion) / 2);
        counters.longestDelay = Math.max(counters.longestDelay, Math.max(headDelay, train.congestion));
        counters.lastArrival = Math.max(counters.lastArrival, train.tail);
    }

    private EdgeEvent edgeEvent(Train train, boolean isArrival) {
        EdgeEvent edgeEvent = edgeEvents.take();
        edgeEvent.train = train;
        edgeEvent.isArrival = isArrival;
        return edgeEvent;
    }
}
