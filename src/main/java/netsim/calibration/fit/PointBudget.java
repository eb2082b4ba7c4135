package netsim.calibration.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import netsim.calibration.evidence.MeasuredPoint;
import netsim.measurement.Measurement;
import netsim.measurement.Sample;
import netsim.platform.Platform;
import netsim.simulation.ParallelRuns;

/**
 * Keeps a fit quick, as it simulates each of its points a hundred times or more. Short and long messages show different
 * parts of a machine, so every band of sizes in every table first gets its cheapest point; what is left of the budget
 * goes to points spread over the sizes. The budget is in expected seconds, not measured ones, so a profile does not
 * depend on the machine.
 */
public final class PointBudget {
    /** For one pass over the points of a fit. */
    static final double FIT_SECONDS = 0.06;

    /** For the one pass that finds the residuals. It is reckoned with long trains, and takes up to three times that. */
    public static final double RESIDUAL_SECONDS = 6;

    /** What the first points of the bands may take together, however small the budget. */
    static final double BANDS_SECONDS = 0.35;

    private static final int DOUBLINGS_IN_A_BAND = 4;

    private record Candidate(MeasuredPoint point, int order, double seconds, double priority) {}

    private PointBudget() {}

    /** As many of the points as the budget allows, in their order. */
    public static List<MeasuredPoint> affordable(List<MeasuredPoint> points, Platform platform, double budget) {
        List<Candidate> candidates = candidates(points, platform);
        List<Candidate> kept = new ArrayList<>();
        double spent = 0;
        for (Candidate candidate : candidates) {
            if (spent + candidate.seconds() <= Math.max(budget, BANDS_SECONDS)
                    && kept.stream().noneMatch(other -> inOneBand(other.point(), candidate.point()))) {
                spent += candidate.seconds();
                kept.add(candidate);
            }
        }
        candidates.removeAll(kept);
        for (Candidate candidate : candidates) {
            if (spent + candidate.seconds() <= budget) {
                spent += candidate.seconds();
                kept.add(candidate);
            }
        }
        return kept.stream()
                .sorted(Comparator.comparingInt(Candidate::order))
                .map(Candidate::point)
                .toList();
    }

    /** The share of its table's rows that are nearer in size to this point than to any other of those chosen. */
    static double shareOfTable(MeasuredPoint point, List<MeasuredPoint> chosen) {
        List<MeasuredPoint> sameTable = chosen.stream()
                .filter(other -> other.table().equals(point.table()))
                .toList();
        List<Sample> rows = point.table().samples();
        double share = 0;
        for (Sample row : rows) {
            int own = doublings(point.bytes(), row.bytes());
            if (sameTable.stream().noneMatch(other -> doublings(other.bytes(), row.bytes()) < own)) {
                share += 1.0
                        / sameTable.stream()
                                .filter(other -> doublings(other.bytes(), row.bytes()) == own)
                                .count();
            }
        }
        return share / rows.size();
    }

    private static List<Candidate> candidates(List<MeasuredPoint> points, Platform platform) {
        List<Double> seconds = ParallelRuns.map(points, point -> point.expectedSeconds(platform));
        IdentityHashMap<Measurement, List<Integer>> tables = new IdentityHashMap<>();
        for (int i = 0; i < points.size(); i++) {
            tables.computeIfAbsent(points.get(i).table(), unused -> new ArrayList<>())
                    .add(i);
        }
        List<Candidate> candidates = new ArrayList<>();
        for (List<Integer> table : tables.values()) {
            for (int place = 0; place < table.size(); place++) {
                int i = table.get(place);
                double density = density(place, table.size());
                candidates.add(new Candidate(points.get(i), i, seconds.get(i), seconds.get(i) * density * density));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::priority).thenComparingInt(Candidate::order));
        return candidates;
    }

    private static boolean inOneBand(MeasuredPoint one, MeasuredPoint other) {
        return bits(one.bytes()) / DOUBLINGS_IN_A_BAND == bits(other.bytes()) / DOUBLINGS_IN_A_BAND
                && one.table().equals(other.table());
    }

    private static int doublings(long one, long other) {
        return Math.abs(bits(one) - bits(other));
    }

    private static int bits(long bytes) {
        return Long.SIZE - Long.numberOfLeadingZeros(bytes >> 1);
    }

    /** How finely a table's sizes must be sampled, counting down from its largest, before this one is among them. */
    private static double density(int place, int count) {
        int fromEnd = count - 1 - place;
        return fromEnd == 0 ? 1 : Math.max(1, (double) count / 2 / Integer.lowestOneBit(fromEnd));
    }
}
