package netsim.endpoint.transport;

import java.util.Objects;
import netsim.endpoint.adapter.Adapter;
import netsim.endpoint.adapter.AdapterTiming;
import netsim.endpoint.node.Node;
import netsim.endpoint.node.ProtocolCosts;
import netsim.endpoint.node.SoftwareCosts;
import netsim.endpoint.path.Cause;
import netsim.endpoint.path.CriticalPath;
import netsim.endpoint.path.Detail;
import netsim.endpoint.path.PathPool;
import netsim.endpoint.rank.Rank;
import netsim.endpoint.rank.RankTable;
import netsim.network.Network;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/**
 * Charges a message's way between two nodes to causes; it changes no time. The stages overlap, so each is charged for
 * one packet, and the one that sets the pace for all the rest: making any other faster would gain nothing. The wire is
 * a node's own link; those between switches are the network's, even if they have the wire's rate.
 */
final class TransferCauses {
    /** A queue that holds a message up by a tenth of its time is taken to have set its pace throughout. */
    private static final long HIDDEN_PER_WAIT = 10;

    private static final long GAPS_IN_A_PACKET = 8;
    private static final double LEAST_SHARED = 0.1;

    private final RankTable ranks;
    private final AdapterTiming timing;
    private final SoftwareCosts costs;

    /**
     * By adapter, the start and the end of the latest time in which packets came with hardly a gap. Empty unless paths
     * are followed, and a queue for a node's link stays in the network's buffers instead of in its adapter.
     */
    private final long[] fullSince;

    private final long[] fullUntil;

    TransferCauses(RankTable ranks, Network network) {
        boolean backsUp = network.trainParts() == Network.SINGLE_PACKETS;
        fullSince = new long[backsUp && ranks.nodes.detail != Detail.TOTALS ? ranks.placement.ranks() : 0];
        fullUntil = new long[fullSince.length];
        this.ranks = ranks;
        this.timing = ranks.nodes.adapter;
        this.costs = ranks.nodes.costs;
    }

    /**
     * Notes that a message's first packet goes on the wire at a time. If it had to wait for earlier messages, then what
     * its rank did since the adapter was last idle has delayed nothing, and its path leads through the message that
     * ended that idleness.
     *
     * @param sendsUntil when the adapter was through with all earlier sends
     */
    void started(OutgoingMessage message, Node node, Adapter adapter, long onWire, long sendsUntil) {
        long ready = message.prepared(1, node);
        PathPool paths = ranks.nodes.paths;
        if (isProcessorBound(message, node, adapter, onWire)) {
            paths.release(adapter.busySince);
            adapter.busySince = null;
        } else if (sendsUntil > ready && adapter.busySince != null && onWire > ready + firstFetch(message)) {
            message.behind = paths.share(adapter.busySince);
        } else {
            paths.release(adapter.busySince);
            adapter.busySince = paths.share(Objects.requireNonNull(message.path));
        }
    }

    /** The path to when a message's last bit leaves. Flow control has held its queue for {@code queueHeld} in all. */
    @Nullable
    CriticalPath untilSent(OutgoingMessage message, long end, long queueHeld) {
        return message.path == null ? null : untilSent(message.path, message, end, queueHeld);
    }

    private CriticalPath untilSent(CriticalPath own, OutgoingMessage message, long end, long queueHeld) {
        Rank sender = ranks.get(message.source);
        Node node = sender.core.node;
        CriticalPath ahead = message.behind != null && message.behind.total() < own.total() ? message.behind : own;
        CriticalPath path = ranks.nodes.paths.copyOf(ahead).sentAt(own.lastSent());
        long wireBytes = timing.wireBytes(message.packets, message.lastPacket);
        if (!message.kind.isHandshake()) {
            long exposed = ahead == own && isProcessorBound(message, node, sender.adapter, message.released)
                    ? message.packets
                    : 1;
            path.waitAt(Cause.SOFTWARE, node.processorTime(costs.packetizing(exposed)), end, 0);
            path.waitAt(Cause.COPY, node.processorTime(message.copyWork(exposed, costs)), end, 0);
        }
        path.add(Cause.DMA, firstFetch(message), end);
        path.add(Cause.WIRE, timing.wire(Math.min(wireBytes, timing.packetSize)), end);
        return path.total() < end ? streamed(path, message, end, queueHeld, own.total() - ahead.total()) : path;
    }

    /** Charges the rest of the time in the sender, of which {@code overlapped} had passed when the message came. */
    private CriticalPath streamed(
            CriticalPath path, OutgoingMessage message, long end, long queueHeld, long overlapped) {
        Adapter adapter = ranks.get(message.source).adapter;
        long wireBytes = timing.wireBytes(message.packets, message.lastPacket);
        boolean bothWays = adapter.isReceivingAt(message.released) && sharedTheLimit(message, adapter, end);
        // What a single packet waits for is the traffic ahead of it, which need not be of its own size.
        boolean adapterPaces = message.packets == 1
                ? message.foundWireIdle || adapterPacesStreams(false)
                : adapterPaces(message.packets, wireBytes, bothWays);
        // Whatever held this message up is taken to have held up those before it too.
        long stalled = message.stalled > 0 ? Math.min(message.stalled + overlapped, end - path.total()) : 0;
        long held = queueHeld - message.queueHeldBefore;
        held = held > 0 ? Math.min(held + overlapped, end - path.total() - stalled) : 0;
        path.waitAt(adapterPaces ? Cause.DMA : Cause.WIRE, end - path.total() - held - stalled, end, 0);
        return path.waitAt(Cause.NETWORK, stalled, end, hiddenBy(stalled))
                .waitAt(adapterPaces ? Cause.DMA : Cause.ENDPOINT, held, end, 0);
    }

    /** The path to when a send completes, which may be with an acknowledgement from the far end. */
    @Nullable
    CriticalPath untilSettled(OutgoingMessage message, long end, long queueHeld) {
        ProtocolCosts protocol = costs.protocol(message.bytes);
        if (protocol.ackDelay() == 0) {
            return untilSent(message, end, queueHeld);
        }
        long delay = protocol.delay(message.bytes);
        CriticalPath path = untilSent(message, end - protocol.ackDelay() - delay - costs.wireLatency, queueHeld);
        return path == null ? null : path.add(Cause.DMA, delay, end).extendTo(end, Cause.WIRE);
    }

    /** Takes a path on to when its train's tail has crossed the network. */
    CriticalPath crossed(CriticalPath path, MessageTrain train) {
        boolean unhindered = train.congestion == 0 && train.idleHead == 0;
        return (unhindered ? path : heldInNetwork(path, train)).extendTo(train.tail, Cause.WIRE);
    }

    private CriticalPath heldInNetwork(CriticalPath path, MessageTrain train) {
        // A link that is slower than the sender stretches a train even if nothing else is on it.
        long stretched = train.idleHead == 0 ? 0 : train.tail - train.span - train.idleHead;
        long hidden = hiddenBy(train.congestion) + (stretched > train.congestion ? train.span : 0);
        long lost = Math.max(train.congestion, stretched);
        return path.waitAt(Cause.NETWORK, lost, train.tail, hidden);
    }

    /** Notes that a train's head has reached an adapter, before it is booked there. */
    void arriving(MessageTrain train, Adapter adapter) {
        train.foundPortBusy = adapter.isReceivingAt(train.head);
        if (fullSince.length > 0) {
            long work = Math.max(timing.portTime(train.packets, train.wireBytes), timing.dma(train.wireBytes));
            if (train.head > fullUntil[adapter.id] + work / GAPS_IN_A_PACKET) {
                fullSince[adapter.id] = train.head;
            }
            fullUntil[adapter.id] = Math.max(fullUntil[adapter.id], train.head) + work;
        }
    }

    /** The path to when a train, which other traffic held up at its receiver for {@code waited}, is in memory. */
    @Nullable
    CriticalPath untilInMemory(MessageTrain train, long waited, long end) {
        if (train.path == null) {
            return null;
        }
        CriticalPath path = crossed(train.path, train);
        if (fullSince.length > 0 && path.pacer() == Cause.NETWORK) {
            // A backlog that reaches into the network from a receiver that takes all it can is that receiver's doing.
            boolean dmaPaces = timing.dma(train.wireBytes) > timing.portTime(train.packets, train.wireBytes);
            long full = train.head - fullSince[ranks.get(train.destination).adapter.id];
            path.blame(dmaPaces ? Cause.DMA : Cause.ENDPOINT, full);
        }
        return (waited > 0 ? heldAtReceiver(path, train, waited, end) : path).extendTo(end, Cause.DMA);
    }

    private CriticalPath heldAtReceiver(CriticalPath path, MessageTrain train, long waited, long end) {
        boolean bothWays = ranks.get(train.destination).adapter.sendWireFree() > path.lastSent();
        long packets = timing.packets(train.bytes);
        long wireBytes = timing.wireBytes(packets, timing.lastPacket(train.bytes, packets));
        boolean adapterPaces = !train.foundPortBusy
                || (train.kind.isHandshake()
                        ? adapterPacesStreams(bothWays)
                        : adapterPaces(packets, wireBytes, bothWays));
        boolean sharesPace = !adapterPaces && path.pacer() == Cause.WIRE;
        return path.waitAt(adapterPaces ? Cause.DMA : Cause.ENDPOINT, waited, end, sharesPace ? 0 : hiddenBy(waited));
    }

    private long firstFetch(OutgoingMessage message) {
        return timing.adapterTime(message.packets == 1 ? message.lastPacket : timing.packetSize, false);
    }

    private static long hiddenBy(long wait) {
        return Math.min(wait, Times.LIMIT / HIDDEN_PER_WAIT) * HIDDEN_PER_WAIT;
    }

    /** Whether the processor is still making packets ready when the adapter could have sent them all. */
    private boolean isProcessorBound(OutgoingMessage message, Node node, Adapter adapter, long start) {
        if (message.packets == 1) {
            return false;
        }
        long wireBytes = timing.wireBytes(message.packets, message.lastPacket);
        long adapterTime = timing.adapterTime(wireBytes, adapter.isReceivingAt(message.released));
        return message.prepared(message.packets, node) - start
                > Math.max(timing.portTime(message.packets, wireBytes), adapterTime);
    }

    /** A few packets that come the other way take little of the limit on both directions. */
    private static boolean sharedTheLimit(OutgoingMessage message, Adapter adapter, long end) {
        return adapter.timeBothWays() - message.bothWaysBefore > LEAST_SHARED * (double) (end - message.released);
    }

    /** Whether the adapter, and not its link, limits a series of such messages. */
    private boolean adapterPaces(long packets, long wireBytes, boolean bothWays) {
        return Math.max(timing.adapterTime(wireBytes, bothWays), timing.startGap(bothWays))
                > timing.portTime(packets, wireBytes);
    }

    private boolean adapterPacesStreams(boolean bothWays) {
        return timing.adapterTime(timing.packetSize, bothWays) > timing.fullSlot;
    }
}
