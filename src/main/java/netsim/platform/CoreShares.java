package netsim.platform;

import java.util.Arrays;
import netsim.units.Sizes;

/** How so many ranks share the caches and NUMA domains of a node. Ranks count within the node. */
public class CoreShares {
    /** Where the profile gives no cache, shorter copies and reductions are still taken to stay in one. */
    private static final long SMALLEST_UNCACHED = 32 * Sizes.KIB;

    public final int ranks;
    public final int domains;

    private final int[] cacheGroupOf;
    private final double[] cacheBytes;
    private final boolean hasCache;
    private final int groupsPerDomain;

    public CoreShares(Settings settings, int ranks) {
        this.ranks = ranks;
        domains = NodeSettings.domains(settings);
        int groups = NodeSettings.cacheGroups(settings);
        groupsPerDomain = groups / domains;
        long cores = Math.max(ranks, settings.find(NodeSettings.CORES).orElse(1L));
        long places = settings.get(NodeSettings.BINDING).equals(NodeSettings.SPREAD) ? ranks : cores;
        cacheGroupOf = new int[ranks];
        int[] sharers = new int[groups];
        for (int rank = 0; rank < ranks; rank++) {
            cacheGroupOf[rank] = (int) ((long) rank * groups / places);
            sharers[cacheGroupOf[rank]]++;
        }
        hasCache = settings.has(NodeSettings.CACHE_PER_CORE);
        double groupBytes =
                settings.find(NodeSettings.CACHE_PER_CORE).orElse(0L) * Math.max(1.0, (double) cores / groups);
        cacheBytes = new double[ranks];
        Arrays.setAll(cacheBytes, rank -> groupBytes / sharers[cacheGroupOf[rank]]);
    }

    public boolean mayReachMemory(long copyBytes) {
        return hasCache || copyBytes >= SMALLEST_UNCACHED;
    }

    /** A rank's share of its cache, in bytes. */
    public double cacheBytes(int rank) {
        return cacheBytes[rank];
    }

    /** Whether it has more ranks than one pair, which cannot use up the memory's bandwidth. */
    public boolean isCrowded() {
        return ranks > 2;
    }

    public int cacheGroupOf(int rank) {
        return cacheGroupOf[rank];
    }

    public int domainOf(int rank) {
        return cacheGroupOf[rank] / groupsPerDomain;
    }

    public double missShare(int rank, double workingSet) {
        return missShareOf(cacheBytes[rank], workingSet);
    }

    /**
     * The share of a working set that comes from memory each time round. Under random replacement the hits would fall
     * in proportion once the set outgrows the cache, and under LRU at once; real caches lie between.
     */
    public static double missShareOf(double capacity, double workingSet) {
        if (workingSet <= capacity) {
            return 0;
        }
        double fitting = capacity / workingSet;
        return 1 - fitting * fitting;
    }
}
