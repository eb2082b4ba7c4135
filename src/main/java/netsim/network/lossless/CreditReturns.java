package netsim.network.lossless;

import java.nio.ByteBuffer;
import netsim.engine.Entity;
import netsim.engine.EventPool;
import netsim.network.Train;
import netsim.platform.NetworkSettings;

/**
 * Sends credits back for the packets that leave one partition's switches. Those of short packets are saved up until
 * they make a full one, which spares most of their events. A buffer holds at least that much, so its link never stops
 * for want of them.
 */
final class CreditReturns {
    /** In place of a lane, in a packet that came from its node. */
    static final int FROM_NODE = -1;

    private final BufferLayout layout;
    private final EventPool<Credit> spare = new EventPool<>(Credit::new);

    /** By lane, and by node. */
    private final long[] owedToLane;

    private final long[] owedToNode;

    /** A node that may move to another switch is owed nothing. */
    private final long leastForNode;

    CreditReturns(BufferLayout layout) {
        this.layout = layout;
        owedToLane = new long[layout.topology.linkLimit() * layout.lanes];
        owedToNode = new long[layout.fabric.nodes];
        leastForNode = layout.fabric.settings.get(NetworkSettings.RECONFIGURATION) ? 0 : layout.fabric.packetSize();
    }

    /** A packet's tail leaves a switch at {@code packet.tail}, and so frees its room in the buffer that it came by. */
    void release(Entity at, Train packet) {
        int lane = packet.lane;
        if (lane == FROM_NODE) {
            int node = packet.sourceNode;
            owedToNode[node] += packet.wireBytes;
            if (owedToNode[node] >= leastForNode) {
                at.send(credit(lane, owedToNode[node]), node, packet.tail + layout.entry);
                owedToNode[node] = 0;
            }
            return;
        }
        owedToLane[lane] += packet.wireBytes;
        if (owedToLane[lane] >= layout.fabric.packetSize()) {
            int link = lane / layout.lanes;
            int feeder = layout.fabric.nodes + layout.origins[link];
            at.send(credit(lane, owedToLane[lane]), feeder, packet.tail + layout.fabric.flight(link));
            owedToLane[lane] = 0;
        }
    }

    Credit decode(ByteBuffer in) {
        Credit credit = spare.take();
        credit.decode(in);
        return credit;
    }

    void recycle(Credit credit) {
        spare.release(credit);
    }

    private Credit credit(int lane, long bytes) {
        Credit credit = spare.take();
        credit.lane = lane;
        credit.bytes = bytes;
        return credit;
    }
}
