package netsim.calibration.node;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import netsim.measurement.Sample;
import netsim.platform.CoreShares;
import netsim.units.Sizes;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The last place at which copying slows down as its buffers grow.
 *
 * @param capacity the bytes of cache that a rank had
 * @param missCost the further picoseconds for a byte that is copied in memory
 * @param reach the largest working set that was tried
 */
record CacheKnee(double capacity, double missCost, double reach) {
    /** Times this close belong to one level of cache, if there are enough of them in a row. */
    private static final double LEVEL = 1.2;

    private static final int LEVEL_SIZES = 3;

    /** Memory is at least this much slower than a cache that matters. */
    private static final double LEAST_SLOWING = 1.3;

    /** No larger size can correct the largest. Well past a cache, misses grow by at most this as a size doubles. */
    private static final double LAST_STEP = 1.25;

    private static final double SEARCH_STEP = 1.01;

    /** No core has a larger cache of its own before the last level. */
    private static final double LARGEST_NEARER_CACHE = 4.0 * Sizes.MIB;

    /** The probe tries at least this working set, unless Java's heap is too small. */
    private static final double USUAL_REACH = 32.0 * Sizes.MIB;

    boolean isCutShort() {
        return reach < USUAL_REACH;
    }

    /** Whether it may be the end of a core's own cache, which is all that shows if the last level holds every copy. */
    boolean mayBeOfNearerCache() {
        return capacity <= LARGEST_NEARER_CACHE;
    }

    /** Whether two sizes lay past a cache of so many bytes, as they must for its end to count. */
    boolean outgrew(double bytes) {
        return reach >= 4 * bytes;
    }

    /** Empty if the copies hardly slow down. Of several times for one size, the best counts. */
    static Optional<CacheKnee> of(List<Sample> copies) {
        TreeMap<Long, Double> bySize = new TreeMap<>();
        copies.stream()
                .filter(copy -> copy.bytes() > 0)
                .forEach(copy -> bySize.merge(copy.bytes(), copy.time() / copy.bytes(), Math::min));
        double[] workingSets =
                bySize.keySet().stream().mapToDouble(bytes -> 2.0 * bytes).toArray();
        double[] perByte =
                bySize.values().stream().mapToDouble(Double::doubleValue).toArray();
        if (perByte.length <= LEVEL_SIZES) {
            return Optional.empty();
        }
        int last = perByte.length - 1;
        perByte[last] = Math.min(perByte[last], LAST_STEP * perByte[last - 1]);
        // Other work only adds time, so a size is truly no slower than any larger one.
        for (int i = last - 1; i >= 0; i--) {
            perByte[i] = Math.min(perByte[i], perByte[i + 1]);
        }
        if (perByte[last] < LEAST_SLOWING * perByte[0]) {
            return Optional.empty();
        }
        return Optional.of(fit(workingSets, perByte, lastLevel(perByte)));
    }

    /** Where the last level run of times before memory starts, so that nearer caches stay out of the fit. */
    private static int lastLevel(double[] perByte) {
        double memory = perByte[perByte.length - 2];
        for (int first = perByte.length - LEVEL_SIZES - 1; first > 0; first--) {
            if (perByte[first + LEVEL_SIZES - 1] <= LEVEL * perByte[first]
                    && LEAST_SLOWING * perByte[first] <= memory) {
                return first;
            }
        }
        return 0;
    }

    /** Least squares with the simulator's own curve of misses. One size must lie well past the capacity. */
    private static CacheKnee fit(double[] workingSets, double[] perByte, int first) {
        double reach = workingSets[workingSets.length - 1];
        CacheKnee best = new CacheKnee(workingSets[first], 0, reach);
        double leastError = Double.POSITIVE_INFINITY;
        double most = workingSets[workingSets.length - 2];
        for (double capacity = workingSets[first]; capacity <= most; capacity *= SEARCH_STEP) {
            SimpleRegression line = new SimpleRegression();
            for (int i = first; i < perByte.length; i++) {
                line.addData(CoreShares.missShareOf(capacity, workingSets[i]), perByte[i]);
            }
            if (line.getSumSquaredErrors() < leastError) {
                leastError = line.getSumSquaredErrors();
                best = new CacheKnee(capacity, line.getSlope(), reach);
            }
        }
        return best;
    }
}
