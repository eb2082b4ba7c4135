package netsim.endpoint.transport;

import java.util.List;
import java.util.Objects;
import netsim.endpoint.adapter.Adapter;
import netsim.endpoint.adapter.AdapterTiming;
import netsim.endpoint.adapter.TrainTimes;
import netsim.endpoint.matching.Request;
import netsim.endpoint.node.Feature;
import netsim.endpoint.node.Node;
import netsim.endpoint.node.ProtocolCosts;
import netsim.endpoint.node.SoftwareCosts;
import netsim.endpoint.path.Cause;
import netsim.endpoint.rank.Rank;
import netsim.endpoint.rank.RankTable;
import netsim.workload.SendMode;
import org.jspecify.annotations.Nullable;

/** The sending half of the messaging and adapter-interaction layers, for all nodes of a partition. */
final class Sender {
    private final NetworkTransport transport;
    private final RankTable ranks;
    private final AdapterTiming timing;
    private final SoftwareCosts costs;
    private final TrainTimes times = new TrainTimes();

    /** Rendezvous sends that wait for their answer. */
    private final Tickets<OutgoingMessage> awaitingClearance = new Tickets<>();

    /** By adapter; each exists once a message has had to queue. */
    private @Nullable SendQueue @Nullable [] queues;

    Sender(NetworkTransport transport, RankTable ranks) {
        this.transport = transport;
        this.ranks = ranks;
        this.timing = ranks.nodes.adapter;
        this.costs = ranks.nodes.costs;
    }

    /** Starts a send to another node. The rank has paid the fixed cost, and its clock stands at the present. */
    void send(Rank rank, Request request, SendMode mode) {
        long now = rank.core.clock();
        OutgoingMessage message = describe(rank, request);
        message.begin(MessageTrain.Kind.EAGER, request.bytes, rank.core.node, now);
        rank.core.spend(Cause.SOFTWARE, costs.packetizing(message.packets));
        rank.core.spend(Cause.COPY, message.copyWork(message.packets, costs));
        ranks.nodes.use(Feature.NETWORK);
        if (rank.core.node.sharesAdapters()) {
            ranks.nodes.use(Feature.SHARED_ADAPTER);
        }
        if (mode == SendMode.BUFFERED) {
            message.request = null;
            rank.settle(request, rank.core.clock());
        }
        if (mode == SendMode.SYNCHRONOUS || message.bytes > costs.eagerLimit) {
            requestToSend(rank, message);
        } else {
            submit(rank, message);
        }
    }

    /** The receiver has answered a rendezvous. */
    void cleared(Node node, MessageTrain answer, long arrival) {
        OutgoingMessage message = awaitingClearance.redeem(answer.senderTicket);
        message.receiverTicket = answer.receiverTicket;
        message.path = answer.path;
        message.cleared = arrival;
        if (message.path != null) {
            transport.causes.crossed(message.path, answer).extendTo(arrival, Cause.WIRE);
        }
        node.schedule(message, ranks.get(message.source).attention(arrival));
    }

    /** Puts the answer to a rendezvous into the stream to its sender, behind whatever is there. */
    void queueAnswer(Node node, Request receive, int receiverTicket) {
        OutgoingMessage answer = transport.outgoing.take();
        answer.source = receive.owner;
        answer.destination = receive.peer;
        answer.senderTicket = receive.remoteTicket;
        answer.receiverTicket = receiverTicket;
        answer.bytes = 0;
        answer.request = null;
        answer.path = receive.path;
        receive.path = null;
        answer.begin(MessageTrain.Kind.CLEAR_TO_SEND, 0, node, node.now());
        submit(ranks.get(receive.owner), answer);
    }

    void sendData(Node node, OutgoingMessage message) {
        if (message.path != null) {
            message.path.extendTo(node.now(), Cause.COMPUTE);
        }
        message.begin(MessageTrain.Kind.DATA, message.bytes, node, node.now());
        submit(ranks.get(message.source), message);
    }

    /** Books a message's next packets on the adapter and hands them to the network; returns their wire bytes. */
    long sendTrain(Node node, Adapter adapter, OutgoingMessage message, long packets, long queueHeld) {
        long through = message.sentPackets + packets;
        long lastPacket = through == message.packets ? message.lastPacket : timing.packetSize;
        long tail = Math.max(node.now(), message.prepared(through, node));
        if (packets == 1) {
            times.set(1, tail, tail, tail);
        } else {
            ranks.nodes.use(Feature.TRAINS);
            long head = Math.max(node.now(), message.prepared(message.sentPackets + 1, node));
            times.set(packets, head, message.prepared(through - 1, node), tail);
        }
        if (message.packets > 1 && adapter.isReceivingAt(node.now())) {
            ranks.nodes.use(Feature.TWO_WAY);
        }
        long wireFree = adapter.sendWireFree();
        long sendsUntil = adapter.sendsUntil();
        adapter.bookFetch(timing, times, message.sentPackets == 0, node.now(), message.dmaEnd, lastPacket);
        message.dmaEnd = times.tail;
        adapter.bookWire(timing, times, message.wireEnd, lastPacket);
        message.wireEnd = times.tail + timing.fullSlot - timing.fullWire;

        MessageTrain train = pack(node, message);
        long wireBytes = timing.wireBytes(packets, lastPacket);
        train.endsMessage = through == message.packets;
        train.packets = packets;
        train.wireBytes = wireBytes;
        train.head = times.start;
        train.tail = times.tail;
        train.lastGap = times.tail - times.body;
        train.departed = times.tail;
        train.span = times.tail - times.start;
        if (message.path != null && train.startsMessage) {
            message.foundWireIdle = train.head > wireFree;
            transport.causes.started(message, node, adapter, train.head, sendsUntil);
        }
        message.sentPackets = through;
        train.path = train.endsMessage ? transport.causes.untilSent(message, times.tail, queueHeld) : null;
        transport.network.inject(node, train);
        return wireBytes;
    }

    /**
     * Settles a send if what is still unsent fits the buffers. A message that fits the system buffer may rest there and
     * in the adapter; a longer one goes straight from the user's buffer, so only the adapter holds it.
     *
     * @param unsent the bytes not yet booked, of this message and those before it
     * @param drained when the bytes already booked will have left
     */
    boolean settleIfBuffered(Node node, OutgoingMessage message, long unsent, long drained, long queueHeld) {
        Request request = message.request;
        if (request == null) {
            return true;
        }
        boolean buffered = costs.isBuffered(message.bytes);
        long wireBytes = timing.wireBytes(message.packets, message.lastPacket);
        long room = timing.adapterBuffer + (buffered ? Math.max(costs.systemBuffer, wireBytes) : 0);
        if (unsent > room) {
            return false;
        }
        long ready = Math.max(message.prepared(message.packets, node), drained - timing.drain(room - unsent));
        if (!buffered) {
            ready = Math.max(ready, message.released + timing.dma(wireBytes));
        }
        ready = Math.max(ready, node.now());
        ProtocolCosts protocol = costs.protocol(message.bytes);
        if (protocol.ackDelay() > 0) {
            long arrival = Math.max(ready, drained + timing.wire(unsent)) + costs.wireLatency;
            ready = arrival + protocol.delay(message.bytes) + protocol.ackDelay();
        }
        Rank rank = ranks.get(message.source);
        // A rank that is already past that time will not wait for the send, and so not follow its path.
        request.path = ready > rank.core.clock() ? transport.causes.untilSettled(message, ready, queueHeld) : null;
        message.request = null;
        rank.settle(request, ready);
        return true;
    }

    /** A receiver cannot keep up, and has asked one of its senders to pause. */
    void hold(MessageTrain notice) {
        int sender = notice.destination;
        int receiver = notice.source;
        long key = transport.queueKey(sender, receiver, notice.kind == MessageTrain.Kind.HOLD_DATA);
        queueOf(ranks.get(sender)).hold(key, notice.heldUntil);
    }

    List<Request> waitingSends() {
        return awaitingClearance.all().stream()
                .map(message -> message.request)
                .filter(Objects::nonNull)
                .toList();
    }

    private SendQueue queueOf(Rank rank) {
        if (queues == null) {
            queues = new SendQueue[ranks.placement.ranks()];
        }
        SendQueue queue = queues[rank.adapter.id];
        if (queue == null) {
            queue = new SendQueue(transport, rank.core.node, rank.adapter);
            queues[rank.adapter.id] = queue;
        }
        return queue;
    }

    private OutgoingMessage describe(Rank rank, Request request) {
        OutgoingMessage message = transport.outgoing.take();
        message.source = request.owner;
        message.destination = request.peer;
        message.destinationNode = ranks.placement.nodeOf(request.peer);
        message.tag = request.tag;
        message.context = request.context;
        message.label = request.label;
        message.bytes = request.bytes;
        message.prepareStart = rank.core.clock();
        message.preparePerByte = costs.protocol(request.bytes).sendPerByte();

        message.request = request;
        message.path = rank.core.branchPath();
        return message;
    }

    private void requestToSend(Rank rank, OutgoingMessage data) {
        OutgoingMessage envelope = transport.outgoing.take();
        envelope.source = data.source;
        envelope.destination = data.destination;
        envelope.destinationNode = data.destinationNode;
        envelope.tag = data.tag;
        envelope.context = data.context;
        envelope.label = data.label;
        envelope.bytes = data.bytes;
        envelope.senderTicket = awaitingClearance.issue(data);
        envelope.request = null;
        envelope.path = data.path;
        data.path = null;
        envelope.begin(MessageTrain.Kind.REQUEST_TO_SEND, 0, rank.core.node, data.released);
        submit(rank, envelope);
    }

    private void submit(Rank rank, OutgoingMessage message) {
        long key = transport.queueKey(message.source, message.destination, message.kind == MessageTrain.Kind.DATA);
        message.bothWaysBefore = rank.adapter.timeBothWays();
        SendQueue queue = queues == null ? null : queues[rank.adapter.id];
        boolean oneTrain = transport.cutter.next(message.packets, 0) == message.packets;
        if (oneTrain && transport.hasRoom(rank.core.node) && (queue == null || !queue.hasPeer(key))) {
            sendTrain(rank.core.node, rank.adapter, message, message.packets, 0);
            settleIfBuffered(rank.core.node, message, 0, message.wireEnd, 0);
            transport.release(message);
        } else {
            queueOf(rank).add(key, message);
        }
    }

    private MessageTrain pack(Node node, OutgoingMessage message) {
        MessageTrain train = transport.newTrain(message.kind, node, message.source, message.destination);
        train.startsMessage = message.sentPackets == 0;
        train.tag = message.tag;
        train.context = message.context;
        train.label = message.label;
        train.senderTicket = message.senderTicket;
        train.receiverTicket = message.receiverTicket;
        train.bytes = message.bytes;
        return train;
    }
}
