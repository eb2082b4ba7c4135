package netsim.endpoint.adapter;

import netsim.network.Network;
import netsim.units.Sizes;

/**
 * Cuts a message into a number of trains that does not grow with its size. Trains are shortest at both ends of a
 * message, because it is there that the interleaving with other messages decides when it starts and finishes.
 */
public final class TrainCutter {
    // These are for long trains, and for a lone pair.
    private static final int FEW_RANKS = 32;
    private static final int FEW_RANKS_PARTS = 16;
    private static final int MANY_RANKS_PARTS = 8;
    private static final int SHORTEST_PART = 128;
    private static final long SHORT_MESSAGE = 2 * Sizes.KIB;
    private static final long SHORT_MESSAGE_PACKETS = 4;

    private final boolean exact;

    /** In packets. */
    private final long shortest;

    /** A train lies between one of so many parts of its message and one of so many. */
    private final int shortestPart;

    private final int longestPart;

    /** A train is at most the packets before it, or those from it on, halved so many times. */
    private final int taper;

    /** Where the processor's pace changes. A train must end there, as its packets come at one pace. */
    private final long paceChange;

    /** {@code networkParts} is as {@link Network#trainParts}. */
    public TrainCutter(TrainLength length, int networkParts, int ranks, AdapterTiming timing, long paceChange) {
        this.exact = length == TrainLength.ONE_PACKET || networkParts == Network.SINGLE_PACKETS;
        this.paceChange = paceChange;
        // The messages of one pair follow each other, and meet only those that go the other way.
        boolean lonePair = ranks <= 2 && networkParts == Network.ANY_PARTS;
        if (length == TrainLength.SHORT && !exact && !lonePair) {
            shortest = 1;
            longestPart = Math.max(Network.USUAL_PARTS, networkParts);
            shortestPart = 4 * longestPart;
            taper = 2;
        } else {
            shortest = ranks <= FEW_RANKS ? 1 : Math.max(SHORT_MESSAGE_PACKETS, timing.packets(SHORT_MESSAGE));
            longestPart = ranks <= FEW_RANKS ? FEW_RANKS_PARTS : MANY_RANKS_PARTS;
            shortestPart = SHORTEST_PART;
            taper = 1;
        }
    }

    /** The packets in a message's next train. */
    public long next(long packets, long sent) {
        if (exact || packets == 1) {
            return 1;
        }
        long left = packets - sent;
        long tapered = Math.min(Math.min(sent, left) >> taper, packets / longestPart);
        long length = Math.min(left, Math.max(tapered, Math.max(shortest, packets / shortestPart)));
        return sent < paceChange ? Math.min(length, paceChange - sent) : length;
    }
}
