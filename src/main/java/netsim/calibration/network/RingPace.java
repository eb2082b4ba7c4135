package netsim.calibration.network;

import java.util.NavigableMap;
import java.util.OptionalDouble;
import netsim.calibration.evidence.Evidence;
import netsim.calibration.evidence.MeasuredPoint;
import netsim.calibration.evidence.Role;
import netsim.workload.benchmark.BenchmarkRole;

/** The link's time for a byte, as a ring of neighbours shows it. Each node sends one message in a step. */
final class RingPace {
    /** A copy between sockets may take so many times as long as one between near cores. */
    private static final int SLOWEST_COPY = 4;

    private RingPace() {}

    /**
     * From messages of at least a size. Empty if streams of many pairs show the rate better, or if a step was quick
     * enough for the copies within a node to explain it.
     */
    static OptionalDouble of(Evidence all, long leastBytes) {
        if (all.only(MeasuredPoint::crossesNetwork).has(Role.SHARED)) {
            return OptionalDouble.empty();
        }
        NavigableMap<Long, Double> local =
                all.only(point -> !point.crossesNetwork()).curve(Role.PING_PONG, MeasuredPoint::timePerMessage);
        return all.points().stream()
                .filter(point -> point.bytes() >= leastBytes && isRingOverNodes(point))
                .filter(point -> point.time()
                        > Math.max(SLOWEST_COPY, point.layout().ranksPerNode())
                                * local.getOrDefault(point.bytes(), Double.POSITIVE_INFINITY))
                .mapToDouble(point -> point.time() / point.bytes())
                .min();
    }

    private static boolean isRingOverNodes(MeasuredPoint point) {
        return point.settings().benchmark().role() == BenchmarkRole.SINGLE_EXCHANGE
                && point.crossesNetwork()
                && !point.layout().cyclic()
                && point.table().groupSize() == 0;
    }
}
