package netsim.dsm.node;

import netsim.endpoint.adapter.Adapter;
import netsim.endpoint.adapter.AdapterTiming;
import netsim.endpoint.adapter.TrainTimes;

/**
 * Passes a node's messages through its adapter, packet by packet, with no software in the way. Messages between two
 * nodes keep their order, which the protocol needs.
 */
final class MessagePort {
    private final DsmNode node;
    private final DsmContext context;
    private final AdapterTiming timing;
    private final TrainTimes times;
    private final Adapter adapter;

    MessagePort(DsmNode node, DsmContext context) {
        this.node = node;
        this.context = context;
        timing = context.adapter;
        times = context.trainTimes;
        adapter = new Adapter(node.rank);
    }

    /** Sends a message that is ready at the given time, now or later. */
    void send(ProtocolMessage message, long ready) {
        long bytes = size(message);
        long packets = timing.packets(bytes);
        long lastPacket = timing.lastPacket(bytes, packets);
        message.hops++;
        node.account.addMessage(timing.wireBytes(packets, lastPacket));
        int destination = context.placement.nodeOf(message.receiver);
        for (long sent = 0; sent < packets; sent++) {
            boolean last = sent == packets - 1;
            ProtocolMessage packet = last ? message : context.messages.leadingPacket();
            packet.isFirstPacket = sent == 0;
            packet.sourceNode = node.id();
            packet.destinationNode = destination;
            packet.packets = 1;
            packet.wireBytes = last ? lastPacket : timing.packetSize;
            times.set(1, ready, ready, ready);
            adapter.bookFetch(timing, times, packet.isFirstPacket, node.now(), ready, packet.wireBytes);
            adapter.bookWire(timing, times, ready, packet.wireBytes);
            packet.head = times.start;
            packet.tail = times.tail;
            context.network.inject(node, packet);
        }
    }

    /** Takes in a packet whose head has arrived, and returns when it is in memory. */
    long receive(ProtocolMessage packet) {
        times.set(1, packet.head, packet.head, packet.tail - timing.wire(packet.wireBytes));
        adapter.bookReceive(timing, times, packet.isFirstPacket, packet.head, packet.wireBytes);
        return Math.max(node.now(), times.tail + timing.singleRailDelay(size(packet)));
    }

    private long size(ProtocolMessage message) {
        return ProtocolMessage.CONTROL_BYTES + (message.carriesBlock ? context.blockSize : 0);
    }
}
