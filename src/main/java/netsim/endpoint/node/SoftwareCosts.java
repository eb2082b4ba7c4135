package netsim.endpoint.node;

import java.util.Map;
import java.util.Objects;
import netsim.endpoint.adapter.AdapterTiming;
import netsim.endpoint.matching.Request;
import netsim.platform.CollectiveRules;
import netsim.platform.Hardware;
import netsim.platform.NodeSettings;
import netsim.platform.Platform;
import netsim.platform.Processor;
import netsim.platform.SharedMemory;
import netsim.platform.Software;
import netsim.topology.CoreDistance;
import netsim.units.Times;

/** The software's arithmetic: the processor time of messages and computation, in picoseconds, on a normal node. */
public final class SoftwareCosts {
    public final long systemBuffer;
    public final long eagerLimit;
    public final long localEagerLimit;
    public final long wireLatency;
    public final boolean progressesInBackground;

    /** The cores that a node's ranks share with their spinning receiver threads; zero if either is not given. */
    public final long coresWithReceivers;

    /** Whether all that a rank sends to a peer, handshakes included, travels in one ordered stream. */
    public final boolean byteStream;

    /** The packets that fill the system and adapter buffers; only these pay for packetization. */
    private final long pipelinePackets;

    private final long packetization;

    final double perFlop;
    final double reductionPerByte;
    final double copyPerByte;
    final double nodeMemoryPerByte;
    final double domainMemoryPerByte;
    final double missPerByte;
    final long blockCost;
    final long peerCost;

    public final double readersAtOnce;

    private final long switchLatency;
    private final double switchPerByte;
    private final long packetCopy;
    private final long payload;
    private final Protocols remote;
    private final Map<CoreDistance, SharedMemoryCosts> local;

    SoftwareCosts(Platform platform, AdapterTiming timing) {
        systemBuffer = platform.get(Software.SYSTEM_BUFFER);
        eagerLimit = platform.get(Software.EAGER_LIMIT);
        localEagerLimit = platform.find(SharedMemory.EAGER_LIMIT).orElse(eagerLimit);
        wireLatency = platform.get(Hardware.WIRE_LATENCY);

        coresWithReceivers = platform.get(Software.RECEIVER_THREAD).equals(Software.SPINNING)
                ? platform.find(NodeSettings.CORES).orElse(0L)
                : 0;
        progressesInBackground = platform.get(Software.PROGRESS).equals(Software.BACKGROUND);
        byteStream = Software.isByteStream(platform);
        pipelinePackets = (systemBuffer + timing.adapterBuffer) / timing.packetSize;
        packetization = platform.get(Software.PACKETIZATION_COST);
        payload = timing.payload;
        switchLatency = platform.find(CollectiveRules.SWITCH_LATENCY).orElse(2 * wireLatency);
        switchPerByte = Times.SECOND
                / platform.find(CollectiveRules.SWITCH_BANDWIDTH).orElse(platform.get(Hardware.WIRE_BANDWIDTH));
        packetCopy = platform.get(Software.PACKET_COPY_COST);

        perFlop = Times.SECOND / platform.get(Processor.FLOP_RATE);
        reductionPerByte = platform.get(Processor.REDUCTION_COST);
        double copyBandwidth = Processor.copyBandwidth(platform);
        copyPerByte = Times.SECOND / copyBandwidth;
        nodeMemoryPerByte = Times.SECOND / platform.get(SharedMemory.NODE_BANDWIDTH);
        domainMemoryPerByte = Times.SECOND / platform.get(NodeSettings.DOMAIN_BANDWIDTH);
        readersAtOnce = platform.get(SharedMemory.READERS_AT_ONCE);
        missPerByte = platform.get(NodeSettings.MISS_COST);
        blockCost = platform.get(Processor.BLOCK_COST);
        peerCost = platform.get(SharedMemory.PEER_COST);

        remote = ProtocolCosts.allBetweenNodes(platform);
        local = SharedMemoryCosts.byDistance(platform);
    }

    /** For a message between nodes. */
    public ProtocolCosts protocol(long bytes) {
        return remote.forSize(bytes);
    }

    /** For a message between two cores of a node. */
    public ProtocolCosts protocol(long bytes, CoreDistance distance) {
        return Objects.requireNonNull(local.get(distance)).protocols().forSize(bytes);
    }

    public long latency(CoreDistance distance) {
        return Objects.requireNonNull(local.get(distance)).latency();
    }

    /** The receiver's cost of copying a message from within its node. */
    public double copyingOut(Request receive, ProtocolCosts protocol) {
        return receive.bytes * (protocol.recvPerByte() + receive.missShare * missPerByte);
    }

    boolean limitsMemory() {
        return nodeMemoryPerByte > 0 || domainMemoryPerByte > 0;
    }

    /** The time for a vector to pass through switches that reduce it. */
    public long switchTrip(long bytes) {
        return switchLatency + Times.round(bytes * switchPerByte);
    }

    public boolean isBuffered(long bytes) {
        return bytes <= systemBuffer;
    }

    /** The cost of managing buffers for a message's first so many packets. */
    public double packetizing(long packets) {
        return (double) Math.min(packets, pipelinePackets) * packetization;
    }

    /** The cost of copying so many packets of a message of this size: to or from the system's buffer, and by byte. */
    public double copying(long packets, long messageBytes, double perByte) {
        double buffering = isBuffered(messageBytes) ? (double) packets * packetCopy : 0;
        return buffering + perByte * Math.min(messageBytes, packets * payload);
    }

    /** After how many packets of a message the processor's pace changes, or zero if it never does. */
    public long paceChange() {
        return packetization == 0 ? 0 : pipelinePackets;
    }
}
