package netsim.calibration.node;

import static netsim.platform.NodeSettings.CACHE_PER_CORE;
import static netsim.platform.NodeSettings.CORES;
import static netsim.platform.NodeSettings.MISS_COST;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import netsim.calibration.fit.ProfileBuilder;
import netsim.calibration.fit.Provenance;
import netsim.measurement.Measurement;
import netsim.measurement.Sample;
import netsim.platform.CoreShares;
import netsim.platform.Settings;
import netsim.units.Sizes;

/** Takes the cache's size and the cost of a miss from the {@code cache} probe. */
public final class CacheCalibration {
    private static final String BY_PROBE = Provenance.measured("by the cache probe");

    /** A knee may fall short of a cache's size by this factor, since the probe doubles its sizes. */
    private static final double AGREEMENT = 2;

    /** A knee that is off by more than this factor is not that cache's, even with the nearer caches added to it. */
    private static final double SAME_CACHE = 4;

    private CacheCalibration() {}

    static boolean uses(Measurement table) {
        return table.benchmark().equals("cache");
    }

    /** Values that the user gave stay. Without the probe's tables it changes nothing. */
    public static Settings run(Settings known, List<Measurement> tables, List<String> warnings) {
        TreeMap<Integer, List<Sample>> byRanksOnNode = new TreeMap<>();
        tables.stream()
                .filter(CacheCalibration::uses)
                .forEach(table -> byRanksOnNode
                        .computeIfAbsent(table.layout().ranksPerNode(), ranks -> new ArrayList<>())
                        .addAll(table.samples()));
        if (byRanksOnNode.isEmpty()) {
            return known;
        }
        if (!known.has(CORES)) {
            warnings.add("the cache probe is not used, because the node's cores are unknown; add the node probe's"
                    + " result, or give node.cores with --hardware");
            return known;
        }
        // Ranks that take turns on a core are interrupted in long copies only, which looks like the end of a cache.
        byRanksOnNode.keySet().removeIf(ranks -> ranks > known.get(CORES));
        if (byRanksOnNode.isEmpty()) {
            warnings.add("the cache probe is not used, because it ran more ranks than a node has cores; probe with"
                    + " a lower --ranks-per-node");
            return known;
        }
        Optional<CacheKnee> fullest = CacheKnee.of(byRanksOnNode.lastEntry().getValue());
        if (fullest.isEmpty()) {
            warnings.add("the cache probe is not used, because its copies hardly slow down as they grow; probe idle"
                    + " nodes, or give node.cache-per-core and node.miss-cost with --hardware");
            return known;
        }
        Settings sized = addSize(known, fullest.get(), byRanksOnNode.lastKey(), warnings);
        CoreShares fewest = new CoreShares(sized, byRanksOnNode.firstKey());
        // A crowd also waits for the memory's bandwidth, which has keys of its own.
        if (sized.has(MISS_COST) || fewest.isCrowded()) {
            return sized;
        }
        double share = fewest.cacheBytes(0);
        return CacheKnee.of(byRanksOnNode.firstEntry().getValue())
                .filter(knee -> Math.max(knee.capacity(), share) <= SAME_CACHE * Math.min(knee.capacity(), share))
                .map(knee -> sized.with(MISS_COST, ProfileBuilder.tidy(knee.missCost()), BY_PROBE))
                .orElse(sized);
    }

    /** Linux's size is exact for a whole machine, so it gives way only if a busy node clearly got less. */
    private static Settings addSize(Settings known, CacheKnee knee, int ranks, List<String> warnings) {
        double coresPerRank = new CoreShares(known.with(CACHE_PER_CORE, 1L), ranks).cacheBytes(0);
        long measured = Math.max(1, Math.round(knee.capacity() / coresPerRank / Sizes.KIB)) * Sizes.KIB;
        boolean isBusy = 2L * ranks >= known.get(CORES);
        if (!known.has(CACHE_PER_CORE)) {
            if ((isBusy && !knee.isCutShort()) || !knee.mayBeOfNearerCache()) {
                return known.with(CACHE_PER_CORE, measured, BY_PROBE);
            }
            warnings.add("the cache probe is not used, because it may have found only a core's own cache; "
                    + (isBusy ? "give Java a larger heap" : "probe full nodes")
                    + ", or give node.cache-per-core with --hardware");
            return known;
        }
        long stated = known.get(CACHE_PER_CORE);
        if (known.note(CACHE_PER_CORE).equals(Provenance.GIVEN)
                || !isBusy
                || (stated <= AGREEMENT * measured && measured <= SAME_CACHE * stated)) {
            return known;
        }
        // Other work slows the long copies most, and so feigns a larger cache.
        boolean gotLess = measured < stated && (knee.outgrew(stated * coresPerRank) || !knee.mayBeOfNearerCache());
        warnings.add("Linux reports " + stated / Sizes.KIB + " KiB of cache for each core, but the cache probe finds "
                + measured / Sizes.KIB + " KiB, "
                + (gotLess
                        ? "as may happen in a virtual machine; the profile has the probe's"
                        : "perhaps from other work or a nearer cache; the profile has Linux's")
                + ", unless you give node.cache-per-core with --hardware");
        return gotLess ? known.with(CACHE_PER_CORE, measured, BY_PROBE) : known;
    }
}
