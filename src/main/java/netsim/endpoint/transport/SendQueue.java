package netsim.endpoint.transport;

import java.util.Objects;
import netsim.endpoint.adapter.Adapter;
import netsim.endpoint.adapter.AdapterTiming;
import netsim.endpoint.node.Node;
import netsim.engine.Event;
import org.jspecify.annotations.Nullable;

/**
 * The flow-control layer of one adapter: it keeps a queue for each peer and feeds the adapter a train from each in
 * turn. It is an event while it waits for the adapter, or for room in the network.
 */
final class SendQueue extends Event {
    private static final long NOT_STALLED = Long.MAX_VALUE;

    private final NetworkTransport transport;
    private final AdapterTiming timing;
    private final Node node;
    private final Adapter adapter;
    private final LongMap<PeerQueue> peers = new LongMap<>();

    /** The queues that could send now. Every other queue is waiting as an event. */
    private final TurnOrder turns = new TurnOrder();

    private boolean waitsForAdapter;

    /** The packets left of a turn that the network broke off. */
    private long turnLeft;

    /** A running total of the time in which the adapter was idle for want of room, and since when it now is. */
    private long stalled;

    private long stalledSince = NOT_STALLED;

    SendQueue(NetworkTransport transport, Node node, Adapter adapter) {
        this.transport = transport;
        this.timing = node.context().adapter;
        this.node = node;
        this.adapter = adapter;
    }

    boolean hasPeer(long key) {
        return peers.get(key) != null;
    }

    void add(long key, OutgoingMessage message) {
        PeerQueue peer = peers.get(key);
        if (peer == null) {
            peer = open(key);
            turns.join(peer);
        }
        message.stalledBefore = stalledTime();
        peer.add(message, timing.wireBytes(message.packets, message.lastPacket));
        feed();
        settleBuffered(peer);
    }

    /** Stops a queue until a time, because its receiver cannot keep up. */
    void hold(long key, long until) {
        PeerQueue peer = peers.get(key);
        if (peer == null) {
            peer = open(key);
            node.schedule(peer, until);
        }
        peer.heldTime += Math.max(0, until - Math.max(peer.heldUntil, Math.max(node.now(), peer.bookedUntil)));
        peer.heldUntil = Math.max(peer.heldUntil, until);
    }

    void takeTurn(PeerQueue peer) {
        turns.join(peer);
        feed();
    }

    void adapterFreed() {
        waitsForAdapter = false;
        stalled = stalledTime();
        stalledSince = NOT_STALLED;
        feed();
    }

    private PeerQueue open(long key) {
        PeerQueue peer = transport.peerQueues.take();
        peer.open(key, this, Math.max(0, adapter.sendWireFree()));
        peers.put(key, peer);
        return peer;
    }

    private void feed() {
        while (!waitsForAdapter && !turns.isEmpty()) {
            long fetch = adapter.nextFetch(timing);
            if (fetch > node.now()) {
                waitsForAdapter = true;
                node.schedule(this, fetch);
            } else if (transport.hasRoom(node)) {
                serve(turns.remove());
            } else {
                waitsForAdapter = true;
                stalledSince = Math.max(node.now(), adapter.sendWireFree());
                Objects.requireNonNull(transport.backPressure).wakeWithRoom(node.id(), this);
            }
        }
    }

    private long stalledTime() {
        return stalled + Math.max(0, node.now() - stalledSince);
    }

    private void serve(PeerQueue peer) {
        OutgoingMessage message = peer.first;
        boolean resumes = turnLeft > 0;
        long turn = resumes ? turnLeft : timing.turnPackets;
        turnLeft = 0;
        long ready = Math.max(peer.heldUntil, resumes ? 0 : readyTime(message));
        if (ready > node.now()) {
            node.schedule(peer, ready);
            return;
        }
        while (message != null && turn > 0 && transport.hasRoom(node)) {
            long packets = transport.cutter.next(message.packets, message.sentPackets);
            // A train that is longer than a whole turn stays whole, so that cost follows messages and not bytes.
            packets = packets > timing.turnPackets ? packets : Math.min(packets, turn);
            sendTrain(peer, message, packets);
            turn -= packets;
            message = peer.first;
        }
        if (peer.first == null) {
            peers.remove(peer.key);
            transport.peerQueues.release(peer);
        } else if (turn > 0) {
            turnLeft = turn;
            turns.putBack(peer);
        } else {
            // The turn has run over by as many packets as it is below zero.
            peer.round += 1 - turn / timing.turnPackets;
            turns.add(peer);
        }
    }

    private long readyTime(@Nullable OutgoingMessage message) {
        if (message == null) {
            return 0;
        }
        long prepared = message.prepared(message.sentPackets + 1, node);
        return Math.max(prepared, Math.max(message.dmaEnd, message.wireEnd - timing.fetchLead));
    }

    private void sendTrain(PeerQueue peer, OutgoingMessage message, long packets) {
        message.stalled = Math.max(0, stalled - message.stalledBefore);
        peer.bookedBytes += transport.sender.sendTrain(node, adapter, message, packets, peer.heldTime);
        peer.bookedUntil = message.wireEnd;
        settleBuffered(peer);
        if (message.sentPackets == message.packets) {
            peer.removeFirst(message);
            transport.release(message);
        }
    }

    /** Settles the sends whose unsent bytes, and all before them, now fit in the buffers. */
    private void settleBuffered(PeerQueue peer) {
        OutgoingMessage message = peer.firstUnsettled;
        long drained = Math.max(peer.bookedUntil, peer.heldUntil);
        while (message != null
                && transport.sender.settleIfBuffered(
                        node, message, message.queueEnd - peer.bookedBytes, drained, peer.heldTime)) {
            message = message.next;
        }
        peer.firstUnsettled = message;
    }
}
