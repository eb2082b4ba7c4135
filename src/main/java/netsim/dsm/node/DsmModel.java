package netsim.dsm.node;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import netsim.dsm.program.DsmProgram;
import netsim.engine.Entity;
import netsim.engine.Epochs;
import netsim.engine.Event;
import netsim.engine.Partition;
import netsim.engine.PartitionModel;
import netsim.network.Network;
import netsim.network.NodeEvent;
import netsim.network.Train;
import netsim.platform.Platform;
import netsim.topology.Placement;

/** One partition's view of a shared-memory machine: the nodes, then the network's switches. */
public final class DsmModel implements PartitionModel {
    private static final int NO_RANK = -1;

    private final DsmContext context;
    private final DsmProgram program;
    private final int[] rankOn;
    private final List<DsmNode> nodes = new ArrayList<>();

    /** The placement has at most one rank on a node. */
    public DsmModel(Platform platform, Placement placement, DsmProgram program, Network network) {
        this(new DsmContext(platform, placement, network, null), program);
    }

    DsmModel(DsmContext context, DsmProgram program) {
        this.context = context;
        this.program = program;
        rankOn = new int[context.placement.nodes()];
        Arrays.fill(rankOn, NO_RANK);
        for (int rank = 0; rank < context.ranks; rank++) {
            rankOn[context.placement.nodeOf(rank)] = rank;
        }
    }

    @Override
    public int entityCount() {
        return rankOn.length + context.network.switchCount();
    }

    @Override
    public long lookahead() {
        return context.network.lookahead();
    }

    @Override
    public Entity create(int id, Partition partition) {
        if (id >= rankOn.length) {
            return context.network.createSwitch(id, partition);
        }
        if (rankOn[id] == NO_RANK) {
            return new Entity(id, partition) {
                @Override
                protected void handle(Event event) {
                    context.network.handle(this, (NodeEvent) event);
                }
            };
        }
        DsmNode node = new DsmNode(id, partition, rankOn[id], context, program);
        nodes.add(node);
        return node;
    }

    @Override
    public Event decode(ByteBuffer in) {
        boolean isPacket = in.get(in.position()) == Train.ENCODING;
        return isPacket ? context.messages.read(in) : context.network.decode(in, context.messages::read);
    }

    @Override
    public boolean isCopied(Event event) {
        return event instanceof ProtocolMessage;
    }

    @Override
    public void recycle(Event event) {
        context.messages.release((ProtocolMessage) event);
    }

    @Override
    public void renewPools() {
        context.messages.clear();
    }

    @Override
    public Epochs epochs() {
        return context.network.epochs();
    }

    public Network network() {
        return context.network;
    }

    /** Those of this partition's ranks. Called when no event is left anywhere. */
    public List<RankAccount> accounts() {
        nodes.forEach(node -> node.processor.close());
        return nodes.stream().map(node -> node.account).toList();
    }
}
