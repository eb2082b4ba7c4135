package netsim.network.lossless;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import netsim.engine.Entity;
import netsim.engine.Event;
import netsim.engine.Partition;
import netsim.network.BackPressure;
import netsim.network.Network;
import netsim.network.NodeEvent;
import netsim.network.Train;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.network.fabric.TransitModel;
import netsim.network.statistics.NetworkCounters;

/**
 * Hop by hop with finite buffers: a link starts a packet only while the buffer at its far end has room, and so does a
 * node. A backlog therefore spreads back through the switches to the senders. Each switch is an entity, and a packet
 * costs it two events: its arrival, and the credit that goes back.
 */
public final class LosslessModel implements TransitModel {
    public static final NetworkModel LOSSLESS = NetworkModel.switched(
            "lossless",
            "Packets queue in finite buffers, and a full one holds back the links and the senders that feed it.",
            NetworkModel.Resolution.BUFFERS,
            fabric -> {
                BufferLayout layout = new BufferLayout(fabric);
                return (exit, counters) -> new LosslessModel(layout, exit, counters);
            });

    private final BufferLayout layout;
    private final Fabric fabric;
    private final NodeLinks nodeLinks;
    private final BufferedSwitch.Shared shared;
    private final List<BufferedSwitch> switches = new ArrayList<>();

    private LosslessModel(BufferLayout layout, Exit exit, NetworkCounters counters) {
        this.layout = layout;
        fabric = layout.fabric;
        nodeLinks = new NodeLinks(fabric.nodes, layout.nodeBuffer);
        shared = new BufferedSwitch.Shared(layout, exit, counters);
    }

    @Override
    public long lookahead() {
        return layout.topology.wiredLinks() == 0 ? layout.entry : Math.min(layout.entry, fabric.hop);
    }

    @Override
    public long idleTransit(Train train, int hops) {
        return fabric.transit(train, hops) + fabric.storing(train, hops);
    }

    @Override
    public BackPressure backPressure() {
        return nodeLinks;
    }

    @Override
    public void admit(Train train) {
        nodeLinks.take(train.sourceNode, train.wireBytes);
    }

    @Override
    public void carry(Entity node, Train train, int hops) {
        train.lane = CreditReturns.FROM_NODE;
        train.shift(fabric.entry(train) - layout.exit);
        fabric.storeFrom(train, Fabric.NODES_LINK);
        node.send(train, fabric.nodes + layout.topology.entry(train.from()), train.head);
    }

    @Override
    public void handle(Entity node, NodeEvent event) {
        Credit credit = (Credit) event;
        nodeLinks.giveBack(node, credit.bytes);
        shared.credits.recycle(credit);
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
        return Network.SINGLE_PACKETS;
    }

    @Override
    public int entityCount() {
        return layout.topology.switches();
    }

    @Override
    public Entity create(int id, Partition partition) {
        BufferedSwitch created = new BufferedSwitch(id, partition, shared);
        switches.add(created);
        return created;
    }

    @Override
    public int switchOf(int id) {
        return id - fabric.nodes;
    }

    @Override
    public Event decode(ByteBuffer in, Function<ByteBuffer, Train> trains) {
        return shared.credits.decode(in);
    }

    @Override
    public void report(NetworkCounters counters) {
        for (BufferedSwitch each : switches) {
            each.report(counters);
        }
    }
}
