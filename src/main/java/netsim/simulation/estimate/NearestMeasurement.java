package netsim.simulation.estimate;

import java.util.Optional;
import java.util.OptionalLong;
import netsim.platform.CalibrationRecord;
import netsim.platform.CollectiveRules;
import netsim.platform.Extrapolation;
import netsim.platform.Platform;
import netsim.platform.Settings;
import netsim.platform.SizeCurve;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkRole;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;
import netsim.workload.collective.CollectiveCall;
import netsim.workload.collective.RankGroup;
import netsim.workload.collective.library.AlgorithmSelector;

/**
 * What the nearest of the tables that a profile was calibrated on says of a prediction.
 *
 * @param doublings how often the nodes and the ranks on each were doubled or halved on the way from it
 * @param alsoOtherSize whether the size, as well as the job, is beyond what was measured
 * @param residual the factor by which its time exceeded the model's, faded by the differences between the two jobs
 */
record NearestMeasurement(Extrapolation step, double doublings, boolean alsoOtherSize, double residual) {
    /** A job within one node has no part of the network in its residual, and ranks that are dealt otherwise use it
     * otherwise. Either is as far off as so many doublings. */
    private static final double CROSSING = 3;

    /** What a node's ranks do to each other changes with their number, so the residual fades over these doublings. */
    private static final double FADING = 3;

    /** Another suite's loop over the same collective is a little farther off than the same loop. */
    private static final double OTHER_LOOP = 0.5;

    static NearestMeasurement to(Platform platform, BenchmarkSettings settings) {
        Settings nearest = null;
        double least = Double.MAX_VALUE;
        double leastOff = Double.MAX_VALUE;
        for (Settings row : platform.rows(CalibrationRecord.MEASURED)) {
            double distance = nodeDoublings(row, settings) + unlikeness(row, settings);
            distance += isSameLoop(row, settings) ? 0 : OTHER_LOOP;
            // Any job on the same side of the network is nearer than one across it.
            double off = distance + (crosses(row, settings) ? Workload.MOST_RANKS : 0);
            if (off < leastOff && measuresTheSame(platform, row, settings)) {
                leastOff = off;
                least = distance;
                nearest = row;
            }
        }
        if (nearest == null) {
            return new NearestMeasurement(unmeasured(platform, settings), 0, false, 1);
        }
        double strength = Math.exp(-unlikeness(nearest, settings) / FADING);
        boolean otherSize = settings.bytes() < nearest.get(CalibrationRecord.MIN_SIZE)
                || settings.bytes() > nearest.get(CalibrationRecord.MAX_SIZE);
        SizeCurve curve = nearest.find(CalibrationRecord.RESIDUAL).orElse(null);
        OptionalLong size = curve == null
                ? OptionalLong.empty()
                : !otherSize && unlikeness(nearest, settings) + nodeDoublings(nearest, settings) == 0
                        ? OptionalLong.of(settings.bytes())
                        : LikeSize.in(nearest, platform, settings);
        double residual = curve != null && size.isPresent() ? Math.pow(curve.at(size.getAsLong()), strength) : 1;
        if (crosses(nearest, settings) || !CalibrationRecord.hasOwnTables(platform)) {
            return new NearestMeasurement(unmeasured(platform, settings), 0, false, residual);
        }

        Extrapolation step =
                least > 0 ? Extrapolation.OTHER_JOB : otherSize ? Extrapolation.OTHER_SIZE : Extrapolation.NONE;
        return new NearestMeasurement(step, least, least > 0 && otherSize, residual);
    }

    boolean wasMeasured() {
        return step != Extrapolation.OTHER_PATTERN && step != Extrapolation.OTHER_COLLECTIVE;
    }

    /** A pattern of pairs is as unknown as a collective if nothing was measured of the way that its messages take. */
    private static Extrapolation unmeasured(Platform platform, BenchmarkSettings settings) {
        BenchmarkRole role = settings.benchmark().role();
        boolean knowsTheWay = CalibrationRecord.hasOwnTables(platform)
                && platform.rows(CalibrationRecord.MEASURED).stream().anyMatch(row -> !crosses(row, settings));
        return knowsTheWay && role != BenchmarkRole.COLLECTIVE && role != BenchmarkRole.APPLICATION
                ? Extrapolation.OTHER_PATTERN
                : Extrapolation.OTHER_COLLECTIVE;
    }

    /** Whether one job is within a node and the other is not. */
    private static boolean crosses(Settings row, BenchmarkSettings settings) {
        return (row.get(CalibrationRecord.NODES) == 1) != (settings.nodes() == 1);
    }

    private static double nodeDoublings(Settings row, BenchmarkSettings settings) {
        return doublings(row.get(CalibrationRecord.NODES), settings.nodes());
    }

    /** How differently the two jobs load a node, in doublings. */
    private static double unlikeness(Settings row, BenchmarkSettings settings) {
        long perNode = (settings.ranks() - 1L) / settings.nodes() + 1;
        boolean dealtOtherwise =
                perNode > 1 && settings.nodes() > 1 && row.get(CalibrationRecord.CYCLIC) != settings.cyclic();
        return doublings(row.get(CalibrationRecord.RANKS_PER_NODE), perNode)
                + (crosses(row, settings) || dealtOtherwise ? CROSSING : 0);
    }

    private static double doublings(long one, long other) {
        return Math.abs(Math.log((double) one / other) / Math.log(2));
    }

    private static boolean isSameLoop(Settings row, BenchmarkSettings settings) {
        return row.get(CalibrationRecord.BENCHMARK).equals(settings.name());
    }

    /** The same loop, or the same call of a collective by the same library's choice of algorithm. */
    private static boolean measuresTheSame(Platform platform, Settings row, BenchmarkSettings settings) {
        Optional<CollectiveCall> call = settings.benchmark().collectiveCall(settings);
        if (call.isEmpty()) {
            return isSameLoop(row, settings);
        }
        String library = platform.get(CollectiveRules.LIBRARY);
        if (!settings.algorithm().isEmpty()
                || !row.find(CalibrationRecord.LIBRARY).orElse(library).equals(library)) {
            return false;
        }
        return Benchmarks.find(row.get(CalibrationRecord.BENCHMARK))
                .flatMap(measured -> measured.collectiveCall(settings.withBenchmark(measured)))
                .filter(other -> other.collective() == call.get().collective()
                        && other.isNonBlocking() == call.get().isNonBlocking()
                        && other.bytes() == call.get().bytes())
                .filter(other -> hasTheSameRules(platform, row, settings, call.get()))
                .isPresent();
    }

    /** A table that was measured without rules still holds for the calls that no rule applies to. */
    private static boolean hasTheSameRules(
            Platform platform, Settings row, BenchmarkSettings settings, CollectiveCall call) {
        boolean ruled = Estimate.hasRule(platform, settings);
        if (row.get(CalibrationRecord.WITH_RULES)) {
            return ruled;
        }
        int ranks = settings.count(BenchmarkParameter.GROUP_SIZE, settings.ranks());
        return !ruled
                || !AlgorithmSelector.of(platform)
                        .followsRule(RankGroup.world(ranks, 1, settings.placement()::nodeOf), call);
    }
}
