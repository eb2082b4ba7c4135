package netsim.network.statistics;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import netsim.error.DeadlockException;
import netsim.network.statistics.NetworkCounters.Sum;

/**
 * What a network did in one run. Times are picoseconds, and means are over packets.
 *
 * @param nodes those in use; zero for the dedicated network, which keeps no statistics
 * @param sums in the order of {@link Sum}
 * @param modelChanges how often the combined model changed over
 * @param links those that carried anything, by number; where trains do not queue for them, what was asked of them
 * @param swaps the reconfigurations, in order
 * @param stuck where some of the packets that never arrived wait
 */
public record NetworkStatistics(
        int nodes,
        List<BigInteger> sums,
        long longestDelay,
        long firstDeparture,
        long lastArrival,
        long modelChanges,
        List<LinkUse> links,
        List<Swap> swaps,
        List<String> stuck)
        implements Serializable {
    public static final NetworkStatistics NONE = new NetworkStatistics(
            0,
            Collections.nCopies(Sum.values().length, BigInteger.ZERO),
            0,
            Long.MAX_VALUE,
            0,
            0,
            List.of(),
            List.of(),
            List.of());

    private static final int MOST_STUCK_LISTED = 8;

    /** Allows for the rounding of packets' times. */
    private static final double FULL_USE = 1.001;

    /** The time for which a link was busy, and what it carried. */
    public record LinkUse(int link, long busy, long bytes) implements Serializable {
        LinkUse plus(LinkUse other) {
            return new LinkUse(link, busy + other.busy, bytes + other.bytes);
        }
    }

    /**
     * Two nodes that changed places, and their recent traffic's bytes times hops in the old places and the new.
     *
     * @param other the second node, or -1 if the first moved to an empty place
     */
    public record Swap(long time, int node, int other, double before, double after) implements Serializable {}

    /** Joins two partitions' statistics; the order does not matter. */
    public NetworkStatistics plus(NetworkStatistics other) {
        List<BigInteger> joined = new ArrayList<>();
        for (int i = 0; i < sums.size(); i++) {
            joined.add(sums.get(i).add(other.sums.get(i)));
        }
        Map<Integer, LinkUse> uses = new TreeMap<>();
        Stream.concat(links.stream(), other.links.stream()).forEach(use -> uses.merge(use.link(), use, LinkUse::plus));
        // Every partition sees all swaps and changes of model.
        return new NetworkStatistics(
                Math.max(nodes, other.nodes),
                List.copyOf(joined),
                Math.max(longestDelay, other.longestDelay),
                Math.min(firstDeparture, other.firstDeparture),
                Math.max(lastArrival, other.lastArrival),
                Math.max(modelChanges, other.modelChanges),
                List.copyOf(uses.values()),
                List.copyOf(swaps.size() >= other.swaps.size() ? swaps : other.swaps),
                Stream.concat(stuck.stream(), other.stuck.stream())
                        .sorted()
                        .limit(MOST_STUCK_LISTED)
                        .toList());
    }

    /** Throws a {@code DeadlockException} if packets are stuck in the network. Called on the joined statistics. */
    public void requireDrained() {
        if (delivered() < packets()) {
            throw new DeadlockException("the network deadlocked: " + (packets() - delivered()) + " of " + packets()
                    + " packets can never move, as they wait in a cycle for one another's buffers (a saturated network"
                    + " would drain); give a torus or a dragonfly at least 2 virtual channels\n  "
                    + String.join("\n  ", stuck));
        }
    }

    public long packets() {
        return exact(Sum.SENT).longValue();
    }

    public long delivered() {
        return exact(Sum.DELIVERED).longValue();
    }

    /** Headers included. */
    public double bytes() {
        return exact(Sum.BYTES).doubleValue();
    }

    public double meanHops() {
        return ratio(Sum.HOPS, Sum.SENT);
    }

    /** The time over what an idle network would have taken. */
    public double meanDelay() {
        return ratio(Sum.DELAY, Sum.SENT);
    }

    /** From a packet's first bit leaving its adapter to that bit's arrival, delay included. */
    public double meanTransit() {
        return ratio(Sum.IDLE_TRANSIT, Sum.SENT) + meanDelay();
    }

    /** From a packet's first bit leaving its adapter to its last bit's arrival. */
    public double meanLatency() {
        return meanTransit() + ratio(Sum.WIRE, Sum.SENT);
    }

    /** In the hop-by-hop model, how long a packet waited for a link, if it waited at all. */
    public double meanHopWait() {
        return ratio(Sum.HOP_WAIT, Sum.DELAYED_HOPS);
    }

    /** In the combined model, the share of packets that went hop by hop. */
    public double shareHopByHop() {
        return ratio(Sum.SENT_HOP_BY_HOP, Sum.SENT);
    }

    /** From the first departure to the last arrival. */
    public long elapsed() {
        return Math.max(0, lastArrival - firstDeparture);
    }

    /** The share of the elapsed time for which a link was busy. */
    public double utilisation(LinkUse link) {
        return (double) link.busy() / Math.max(1, elapsed());
    }

    /** Whether some link carried more than its rate allows in the elapsed time. */
    public boolean overloadsLinks() {
        return links.stream().anyMatch(link -> utilisation(link) > FULL_USE);
    }

    public List<LinkUse> busiestLinks(int most) {
        return links.stream()
                .sorted(Comparator.comparingLong(LinkUse::busy).reversed())
                .limit(most)
                .toList();
    }

    private double ratio(Sum sum, Sum count) {
        return exact(count).signum() == 0
                ? 0
                : exact(sum).doubleValue() / exact(count).doubleValue();
    }

    @SuppressWarnings("EnumOrdinal") // The order of the sums is that of the constants.
    private BigInteger exact(Sum sum) {
        return sums.get(sum.ordinal());
    }
}
