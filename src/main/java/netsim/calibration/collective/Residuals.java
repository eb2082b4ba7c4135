package netsim.calibration.collective;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import netsim.analysis.validation.Validator;
import netsim.calibration.evidence.MeasuredPoint;
import netsim.calibration.fit.PointBudget;
import netsim.measurement.Measurement;
import netsim.measurement.RankLayout;
import netsim.measurement.Sample;
import netsim.platform.CalibrationRecord;
import netsim.platform.CollectiveRules;
import netsim.platform.Platform;
import netsim.platform.Settings;
import netsim.platform.SizeCurve;
import netsim.platform.Software;
import netsim.simulation.ParallelRuns;
import netsim.simulation.estimate.Estimate;
import netsim.units.Numbers;
import netsim.units.Statistics;

/**
 * Records each table in the profile, with what the fitted model leaves over in those of many ranks: the ratio of the
 * measured to the simulated time, smooth in the size.
 */
public final class Residuals {
    private static final int DIGITS = 3;
    private static final double SCATTER = 1.3;

    /** What a row of the profile can say of a table. */
    private record Job(String benchmark, long nodes, long ranksPerNode, boolean cyclic) {
        static Job of(Measurement table) {
            RankLayout layout = table.groupSize() > 0 ? table.layout().first(table.groupSize()) : table.layout();
            return new Job(
                    table.benchmark(), layout.nodes(), (layout.ranks() - 1L) / layout.nodes() + 1, layout.cyclic());
        }
    }

    private Residuals() {}

    /** A prediction finds one row for a benchmark and layout, so the tables that would have the same row share it. */
    public static List<Settings> rows(
            Platform platform, List<Measurement> tables, List<MeasuredPoint> points, List<String> warnings) {
        List<MeasuredPoint> simulated = PointBudget.affordable(
                points.stream()
                        .filter(point ->
                                point.isCrowd() && point.table().algorithm().isEmpty())
                        .toList(),
                platform,
                PointBudget.RESIDUAL_SECONDS);
        List<Double> ratios = ParallelRuns.map(
                simulated,
                point -> isLeftToChance(point, platform)
                        ? 1
                        : point.time() / Math.max(1, point.asPredicted().predict(platform)));
        Map<Measurement, Map<Long, Double>> byTable = new HashMap<>();
        for (int i = 0; i < simulated.size(); i++) {
            byTable.computeIfAbsent(simulated.get(i).table(), unused -> new TreeMap<>())
                    .put(simulated.get(i).bytes(), ratios.get(i));
        }
        List<Settings> rows = new ArrayList<>();
        for (List<Measurement> alike : tables.stream()
                .collect(Collectors.groupingBy(Job::of, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            // Groups that run side by side disturb each other, which a job that ran alone shows nothing of.
            boolean ranAlone = alike.stream().anyMatch(table -> table.groupSize() == 0);
            Map<Boolean, List<Measurement>> counts =
                    alike.stream().collect(Collectors.partitioningBy(table -> !ranAlone || table.groupSize() == 0));
            List<Measurement> own = counts.getOrDefault(true, List.of());
            counts.getOrDefault(false, List.of()).stream()
                    .filter(byTable::containsKey)
                    .forEach(table -> warnings.add(
                            table.source() + ": " + table.title() + " is fitted but gets no residual, since "
                                    + own.get(0).title() + " ran alone"));
            List<Map<Long, Double>> curves =
                    own.stream().map(byTable::get).filter(Objects::nonNull).toList();
            if (curves.size() > 1) {
                warnings.add(own.stream()
                                .filter(byTable::containsKey)
                                .map(Measurement::title)
                                .collect(Collectors.joining(" and "))
                        + " share one residual, the median of theirs; for one's own, calibrate without the others");
            }
            rows.add(curves.isEmpty() ? row(own) : withResidual(own, platform, pooled(curves)));
        }
        return rows;
    }

    /** At each size the median of the logarithms, so that two ratios are missed by the same factor. */
    private static NavigableMap<Long, Double> pooled(List<Map<Long, Double>> curves) {
        NavigableMap<Long, Double> pooled = new TreeMap<>();
        curves.stream().flatMap(curve -> curve.keySet().stream()).distinct().forEach(bytes -> {
            double[] ratios = curves.stream()
                    .map(curve -> curve.get(bytes))
                    .filter(Objects::nonNull)
                    .mapToDouble(Math::log)
                    .toArray();
            pooled.put(bytes, Math.exp(Statistics.median(ratios)));
        });
        return pooled;
    }

    /**
     * On a byte stream, chance decides whether two long messages take turns, in the measurement and in the simulation.
     * With one rank on a node nothing evens that out, and the ratio of two such draws says nothing of the next call.
     */
    private static boolean isLeftToChance(MeasuredPoint point, Platform platform) {
        return Software.isByteStream(platform)
                && !point.sharesNode()
                && point.bytes() > platform.get(Software.EAGER_LIMIT);
    }

    private static Settings row(List<Measurement> tables) {
        Job job = Job.of(tables.get(0));
        LongSummaryStatistics sizes = tables.stream()
                .flatMap(table -> table.samples().stream())
                .mapToLong(Sample::bytes)
                .summaryStatistics();
        return (job.cyclic ? Settings.EMPTY.with(CalibrationRecord.CYCLIC, true) : Settings.EMPTY)
                .with(CalibrationRecord.BENCHMARK, job.benchmark)
                .with(CalibrationRecord.NODES, job.nodes)
                .with(CalibrationRecord.RANKS_PER_NODE, job.ranksPerNode)
                .with(CalibrationRecord.MIN_SIZE, sizes.getMin())
                .with(CalibrationRecord.MAX_SIZE, sizes.getMax());
    }

    private static Settings withResidual(
            List<Measurement> tables, Platform platform, NavigableMap<Long, Double> ratios) {
        Measurement first = tables.get(0);
        boolean ruled = Estimate.hasRule(
                platform, Validator.settings(first, first.samples().get(0)));
        return (ruled ? row(tables).with(CalibrationRecord.WITH_RULES, true) : row(tables))
                .with(CalibrationRecord.LIBRARY, platform.get(CollectiveRules.LIBRARY))
                .with(CalibrationRecord.RESIDUAL, new SizeCurve(smoothed(ratios)));
    }

    /**
     * The median of each ratio and its neighbours, where they differ as little as timings scatter. A larger difference
     * is a step that the model lacks or misplaces, and stays.
     */
    private static Map<Long, Double> smoothed(NavigableMap<Long, Double> ratios) {
        Map<Long, Double> smooth = new TreeMap<>();
        ratios.forEach((bytes, ratio) -> {
            Map.Entry<Long, Double> below = ratios.lowerEntry(bytes);
            Map.Entry<Long, Double> above = ratios.higherEntry(bytes);
            double median = below != null && above != null && above.getKey() <= 4 * below.getKey()
                    ? Statistics.median(below.getValue(), ratio, above.getValue())
                    : ratio;
            double value = Math.abs(Math.log(median / ratio)) < Math.log(SCATTER) ? median : ratio;
            smooth.put(bytes, Double.parseDouble(Numbers.format(Math.max(1e-3, Math.min(1e3, value)), DIGITS)));
        });
        return smooth;
    }
}
