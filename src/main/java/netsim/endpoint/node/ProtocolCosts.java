package netsim.endpoint.node;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import netsim.platform.Platform;
import netsim.platform.Settings;
import netsim.platform.SizeRanges;
import netsim.platform.Software;
import netsim.units.Times;

/** The software costs of messages from a size upwards, in picoseconds and picoseconds per byte. */
public record ProtocolCosts(
        long from,
        long sendCost,
        long recvCost,
        double sendPerByte,
        double recvPerByte,
        long latency,
        double latencyPerByte,
        long ackDelay) {

    /** For one message between nodes. A simulation keeps them all in its {@link SoftwareCosts}. */
    public static ProtocolCosts betweenNodes(Platform platform, long bytes) {
        return allBetweenNodes(platform).forSize(bytes);
    }

    static Protocols allBetweenNodes(Platform platform) {
        return new ProtocolCosts(0, platform.get(Software.SEND_COST), platform.get(Software.RECV_COST), 0, 0, 0, 0, 0)
                .with(platform.rows(Software.SIZE_RANGES), 1, from -> 1);
    }

    /**
     * This protocol, which starts at zero, followed by one for each of a profile's size ranges, with their costs
     * scaled.
     */
    Protocols with(List<Settings> ranges, double fixedScale, LongToDoubleFunction byteScaleFrom) {
        List<ProtocolCosts> protocols = new ArrayList<>(List.of(this));
        for (Settings range : ranges) {
            double byteScale = byteScaleFrom.applyAsDouble(range.get(SizeRanges.FROM));
            protocols.add(new ProtocolCosts(
                    range.get(SizeRanges.FROM),
                    sendCost + Times.round(fixedScale * range.get(SizeRanges.SEND_COST)),
                    recvCost + Times.round(fixedScale * range.get(SizeRanges.RECV_COST)),
                    sendPerByte + byteScale * range.get(SizeRanges.SEND_PER_BYTE),
                    recvPerByte + byteScale * range.get(SizeRanges.RECV_PER_BYTE),
                    latency + Times.round(fixedScale * range.get(SizeRanges.LATENCY)),
                    latencyPerByte + byteScale * range.get(SizeRanges.LATENCY_PER_BYTE),
                    range.get(SizeRanges.ACK_DELAY)));
        }
        return new Protocols(protocols, ranges);
    }

    /** The delay of a message that occupies neither a processor nor a port. */
    public long delay(long bytes) {
        return latency + Times.round(bytes * latencyPerByte);
    }
}
