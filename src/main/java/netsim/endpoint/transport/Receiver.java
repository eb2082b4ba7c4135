package netsim.endpoint.transport;

import java.util.ArrayDeque;
import java.util.Objects;
import netsim.endpoint.adapter.Adapter;
import netsim.endpoint.adapter.AdapterTiming;
import netsim.endpoint.adapter.TrainTimes;
import netsim.endpoint.matching.Request;
import netsim.endpoint.node.Node;
import netsim.endpoint.node.SoftwareCosts;
import netsim.endpoint.path.Cause;
import netsim.endpoint.path.CriticalPath;
import netsim.endpoint.rank.Rank;
import netsim.endpoint.rank.RankTable;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/** The receiving half of the messaging and adapter-interaction layers, for all nodes of a partition. */
final class Receiver {
    /** A message of which some trains have arrived. */
    private static final class PartlyArrived {
        @Nullable
        Request request;

        /** Under last-sender arbitration, when the ports will be through with it. */
        long bookedEnd;

        /** The same for the two-way limit, less the adapter's {@link Adapter#receiveDelay} at the booking. */
        long twoWayEnd;
    }

    private final NetworkTransport transport;
    private final RankTable ranks;
    private final AdapterTiming timing;
    private final SoftwareCosts costs;

    /** The time in which a full adapter buffer drains. */
    private final long bufferTime;

    private final TrainTimes times = new TrainTimes();

    /** Rendezvous receives whose data has not begun to arrive. */
    private final Tickets<Request> awaitingData = new Tickets<>();

    /** A peer's queue sends one message at a time, so its key names the message. */
    private final LongMap<PartlyArrived> arriving = new LongMap<>();

    private final ArrayDeque<PartlyArrived> spare = new ArrayDeque<>();

    Receiver(NetworkTransport transport, RankTable ranks) {
        this.transport = transport;
        this.ranks = ranks;
        this.timing = ranks.nodes.adapter;
        this.costs = ranks.nodes.costs;
        this.bufferTime = timing.drain(timing.adapterBuffer);
    }

    /** The head of a train has reached its node. */
    void arrive(Node node, MessageTrain train) {
        Rank rank = ranks.get(train.destination);
        PartlyArrived part = train.startsMessage && train.endsMessage ? null : track(train);
        Request request =
                part == null || train.startsMessage ? identify(rank, train) : Objects.requireNonNull(part.request);
        if (part != null) {
            part.request = request;
        }
        boolean expectedInTime = request.posted && request.earliestStart() <= node.now();
        long waited = book(rank.adapter, train, part);
        long holdUntil = train.departed + waited - bufferTime;

        if (train.kind == MessageTrain.Kind.REQUEST_TO_SEND) {
            offerRendezvous(rank, request, train, waited);
        } else {
            long delay = costs.protocol(train.bytes).delay(train.bytes) + timing.singleRailDelay(train.bytes);
            if (train.startsMessage) {
                request.startNoEarlierThan(times.head + delay);
                if (!expectedInTime && !costs.isBuffered(train.bytes) && train.kind == MessageTrain.Kind.EAGER) {
                    // There is no room for it, and a rank that is computing cannot make any.
                    holdUntil = Math.max(holdUntil, node.now() + rank.core.computingAfter(node.now()));
                }
            }
            if (train.endsMessage) {
                long ready = times.tail + delay + node.nextJitter();
                CriticalPath path = transport.causes.untilInMemory(train, waited, times.tail + delay);
                ranks.requests.replacePath(request, path == null ? null : path.extendTo(ready, Cause.NOISE));
                ranks.arrivals.messageComplete(rank, request, ready);
            }
        }
        if (holdUntil > train.departed) {
            holdSender(node, train, holdUntil);
        }
    }

    /** Tells the sender of a rendezvous, now, that its receive is posted. */
    void clearToSend(Node node, Request request) {
        if (costs.byteStream) {
            transport.sender.queueAnswer(node, request, awaitingData.issue(request));
            return;
        }
        MessageTrain answer = transport.newTrain(MessageTrain.Kind.CLEAR_TO_SEND, node, request.owner, request.peer);
        answer.senderTicket = request.remoteTicket;
        answer.receiverTicket = awaitingData.issue(request);
        answer.path = request.path;
        request.path = null;
        // One header slips between the packets of longer trains, so it books no port.
        answer.packets = 1;
        answer.wireBytes = timing.lastPacket(0, 1);
        answer.head = node.now();
        answer.tail = answer.head + timing.wire(answer.wireBytes);
        answer.span = answer.tail - answer.head;
        transport.network.inject(node, answer);
    }

    /** When the answer to a rendezvous, whose head has reached its node, is in memory. */
    long answerArrival(Node node, MessageTrain answer) {
        if (!costs.byteStream) {
            return Math.max(node.now(), answer.tail);
        }
        long waited = book(ranks.get(answer.destination).adapter, answer, null);
        answer.path = transport.causes.untilInMemory(answer, waited, times.tail);
        return times.tail;
    }

    /** The record of a message of several trains, which the first opens and the last closes. */
    private PartlyArrived track(MessageTrain train) {
        long key = transport.queueKey(train.source, train.destination, train.kind == MessageTrain.Kind.DATA);
        if (train.startsMessage) {
            PartlyArrived part = spare.isEmpty() ? new PartlyArrived() : spare.removeLast();
            arriving.put(key, part);
            return part;
        }
        PartlyArrived part = Objects.requireNonNull(arriving.get(key));
        if (train.endsMessage) {
            arriving.remove(key);
            spare.addLast(part);
        }
        return part;
    }

    private Request identify(Rank rank, MessageTrain train) {
        if (train.kind == MessageTrain.Kind.DATA) {
            return awaitingData.redeem(train.receiverTicket);
        }
        return ranks.arrivals.envelopeArrived(rank, train.source, train.tag, train.context, train.bytes, train.label);
    }

    private void offerRendezvous(Rank rank, Request request, MessageTrain train, long waited) {
        request.remoteTicket = train.senderTicket;
        long seen = rank.seesRequestAt(times.tail);
        request.offered = seen;
        ranks.arrivals.rendezvousOffered(rank, request, seen, transport.causes.untilInMemory(train, waited, seen));
    }

    /** Leaves in the times when the train is in memory, and returns how long other traffic held it up here. */
    private long book(Adapter adapter, MessageTrain train, @Nullable PartlyArrived part) {
        long lastPacket = train.wireBytes - (train.packets - 1) * timing.packetSize;
        transport.causes.arriving(train, adapter);
        long unhindered = unhinderedEnd(train, lastPacket);

        if (!timing.staysWithSender || part == null) {
            long body = train.tail - train.lastGap - timing.fullWire;
            times.set(train.packets, train.head, body, train.tail - timing.wire(lastPacket));
            adapter.bookReceive(timing, times, train.startsMessage, train.head, lastPacket);
            return Math.max(0, times.tail - unhindered);
        }
        if (!train.startsMessage) {
            long booked = Math.max(part.bookedEnd, part.twoWayEnd + adapter.receiveDelay());
            times.tail = train.endsMessage ? Math.max(unhindered, booked) : unhindered;
            return times.tail - unhindered;
        }
        return bookWholeMessage(adapter, train, part);
    }

    /** The adapter stays with this sender, so the first train books the ports for all that follow it. */
    private long bookWholeMessage(Adapter adapter, MessageTrain train, PartlyArrived part) {
        long packets = timing.packets(train.bytes);
        times.set(packets, train.head, train.head, train.head);
        adapter.bookReceive(timing, times, true, train.head, timing.lastPacket(train.bytes, packets));
        part.bookedEnd = times.tail;
        part.twoWayEnd = Math.min(times.tail, adapter.receiveSharedFree()) - adapter.receiveDelay();
        return Math.max(0, times.head - train.head - timing.fullWire - timing.fullDma);
    }

    private long unhinderedEnd(MessageTrain train, long lastPacket) {
        long fullPacketsIn = train.packets == 1 ? 0 : train.tail - train.lastGap + timing.fullDma;
        return Math.max(fullPacketsIn, train.tail) + timing.dma(lastPacket);
    }

    private void holdSender(Node node, MessageTrain train, long until) {
        long noticeArrives = Times.checked(node.now() + transport.network.lookahead());
        if (until > noticeArrives) {
            MessageTrain.Kind kind =
                    train.kind == MessageTrain.Kind.DATA ? MessageTrain.Kind.HOLD_DATA : MessageTrain.Kind.HOLD_EAGER;
            MessageTrain notice =
                    transport.newTrain(kind, node, /* source= */ train.destination, /* destination= */ train.source);
            notice.heldUntil = until;
            node.send(notice, train.sourceNode, noticeArrives);
        }
    }
}
