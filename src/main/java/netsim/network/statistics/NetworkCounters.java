package netsim.network.statistics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import netsim.network.statistics.NetworkStatistics.LinkUse;
import netsim.network.statistics.NetworkStatistics.Swap;

/** One partition's running counts. They are exact, so partitions' counts add up alike in any order. */
public final class NetworkCounters {
    /** The sums that a network keeps. Those of hops and times are weighted by packets. */
    public enum Sum {
        SENT,
        DELIVERED,
        BYTES,
        HOPS,
        /** The heads' time through an idle network. */
        IDLE_TRANSIT,
        /** The packets' own time on a link. */
        WIRE,
        DELAY,
        /** The hops at which a packet waited for its link, and those waits. */
        DELAYED_HOPS,
        HOP_WAIT,
        /** In the combined model, the packets that went hop by hop. */
        SENT_HOP_BY_HOP
    }

    public final List<LinkUse> links = new ArrayList<>();
    public final List<Swap> swaps = new ArrayList<>();
    public final List<String> stuck = new ArrayList<>();
    public long longestDelay;
    public long firstDeparture = Long.MAX_VALUE;
    public long lastArrival;
    public long modelChanges;

    private final Map<Sum, ExactSum> sums = new EnumMap<>(Sum.class);

    public NetworkCounters() {
        for (Sum sum : Sum.values()) {
            sums.put(sum, new ExactSum());
        }
    }

    /** Adds the product of two numbers that are not negative. */
    public void add(Sum sum, long count, long each) {
        Objects.requireNonNull(sums.get(sum)).add(count, each);
    }

    public NetworkStatistics toStatistics(int nodes) {
        List<BigInteger> totals = sums.values().stream().map(ExactSum::total).toList();
        return NetworkStatistics.NONE.plus(new NetworkStatistics(
                nodes, totals, longestDelay, firstDeparture, lastArrival, modelChanges, links, swaps, stuck));
    }
}
