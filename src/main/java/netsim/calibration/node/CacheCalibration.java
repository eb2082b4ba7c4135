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

    /** Sizes within this factor agree: the probe doubles its sizes, and it sees nearer caches too. */
    private static final double AGREEMENT = 2;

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
        Optional<CacheKnee> fullest = CacheKnee.of(byRanksOnNode.lastEntry().getValue());
        if (fullest.isEmpty()) {
            warnings.add("the cache probe is not used, because its copies hardly slow down as they grow; probe idle"
                    + " nodes, or give node.cache-per-core and node.miss-cost with --hardware");
            return known;
        }
        Settings sized = addSize(known, fullest.get(), byRanksOnNode.lastKey(), warnings);
        // A crowd also waits for the memory's bandwidth, which has keys of its own.
        if (sized.has(MISS_COST) || new CoreShares(sized, byRanksOnNode.firstKey()).isCrowded()) {
            return sized;
        }
        // A knee below even one core's part of the last level is that of a nearer cache.
        return CacheKnee.of(byRanksOnNode.firstEntry().getValue())
                .filter(knee -> AGREEMENT * knee.capacity() >= sized.get(CACHE_PER_CORE))
                .map(knee -> sized.with(MISS_COST, ProfileBuilder.tidy(knee.missCost()), BY_PROBE))
                .orElse(sized);
    }

    /** Linux's size is exact for a whole machine, so it gives way only if a busy node clearly got another. */
    private static Settings addSize(Settings known, CacheKnee knee, int ranks, List<String> warnings) {
        double coresPerRank = new CoreShares(known.with(CACHE_PER_CORE, 1L), ranks).cacheBytes(0);
        long measured = Math.max(1, Math.round(knee.capacity() / coresPerRank / Sizes.KIB)) * Sizes.KIB;
        if (known.has(CACHE_PER_CORE)) {
            long stated = known.get(CACHE_PER_CORE);
            if (known.note(CACHE_PER_CORE).equals(Provenance.GIVEN)
                    || 2L * ranks < known.get(CORES)
                    || Math.max(stated, measured) <= AGREEMENT * Math.min(stated, measured)) {
                return known;
            }
            warnings.add("Linux reports " + stated / Sizes.KIB + " KiB of cache for each core, but the cache probe"
                    + " finds " + measured / Sizes.KIB + " KiB, as may happen in a virtual machine; the profile has"
                    + " the probe's, unless you give node.cache-per-core with --hardware");
        }
        return known.with(CACHE_PER_CORE, measured, BY_PROBE);
    }
}
