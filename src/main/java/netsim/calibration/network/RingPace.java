package netsim.calibration.network;

import java.util.NavigableMap;
import java.util.OptionalDouble;
import netsim.calibration.evidence.Evidence;
import netsim.calibration.evidence.MeasuredPoint;
import netsim.calibration.evidence.Role;
import netsim.workload.benchmark.BenchmarkRole;

/** The link's time for a byte, as a ring of neighbours shows it. Each node sends one message in a step. */
final class RingPace {
    private RingPace() {}

    /**
     * From messages of at least a size. Empty unless the link must have set the pace: a step took longer than all of a
     * node's copies would take one after another.
     */
    static OptionalDouble of(Evidence all, long leastBytes) {
        NavigableMap<Long, Double> local =
                all.only(point -> !point.crossesNetwork()).curve(Role.PING_PONG, MeasuredPoint::timePerMessage);
        return all.points().stream()
                .filter(point -> point.bytes() >= leastBytes && isRingOverNodes(point))
                .filter(point -> point.time()
                        > point.layout().ranksPerNode() * local.getOrDefault(point.bytes(), Double.POSITIVE_INFINITY))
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
