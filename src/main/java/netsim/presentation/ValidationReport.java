package netsim.presentation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import netsim.analysis.validation.ErrorSummary;
import netsim.analysis.validation.ValidatedRow;
import netsim.analysis.validation.Validation;
import netsim.measurement.LinkTest;
import netsim.measurement.Measurement;
import netsim.measurement.Measurements.Skipped;
import netsim.measurement.RankLayout;
import netsim.report.DataTable;
import netsim.report.Report;
import netsim.report.chart.Axis;
import netsim.report.chart.Curves;
import netsim.topology.CoreDistance;
import netsim.units.Numbers;
import netsim.units.Times;
import netsim.workload.benchmark.BenchmarkDefinition;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.catalogue.Benchmarks;
import org.jspecify.annotations.Nullable;

/** Presents measurements beside their predictions. */
public final class ValidationReport {
    private static final int MOST_LINES_IN_A_CHART = 8;

    private ValidationReport() {}

    /** The skipped tables of the logs are listed with the validation's own. */
    public static Report of(String platform, Validation validation, List<Skipped> unread) {
        ErrorSummary pooled = validation.pooled();
        int tables = validation.tables().size();
        Report report = new Report()
                .headline("Profile \"" + platform + "\": median error " + percent(pooled.median()) + " over "
                        + counted(pooled.count(), "measurement") + " in " + counted(tables, "table")
                        + " (90th percentile " + percent(pooled.percentile90()) + ", maximum "
                        + percent(pooled.maximum()) + ")" + withoutResidual(validation) + ".")
                .quietValue("platform", platform)
                .quietValue("median_error_percent", pooled.median())
                .quietValue("p90_error_percent", pooled.percentile90())
                .quietValue("max_error_percent", pooled.maximum())
                .quietValue(
                        "median_error_without_residual_percent",
                        ErrorSummary.withoutResidual(validation.rows()).median())
                .warn(validation.warnings());
        ShortcutNote.add(report, validation.shortcuts());
        addRows(report, validation);
        addSummaries(report, validation, "Errors by table");
        addCharts(report, validation);
        List<Skipped> skipped = new ArrayList<>(unread);
        skipped.addAll(validation.skipped());
        List<String> lines = skipped.stream().map(Skipped::toString).toList();
        return report.quietValue("skipped", lines).warn(lines);
    }

    /** Adds the measured points over the predicted curves: a chart for each benchmark, and a line for each layout. */
    static void addCharts(Report report, Validation validation) {
        Map<String, List<Validation.Table>> byBenchmark = new LinkedHashMap<>();
        for (Validation.Table table : validation.tables()) {
            byBenchmark
                    .computeIfAbsent(table.measurement().benchmark(), unused -> new ArrayList<>())
                    .add(table);
        }
        byBenchmark.forEach((benchmark, tables) -> {
            for (int first = 0; first < tables.size(); first += MOST_LINES_IN_A_CHART) {
                report.chart(chart(
                        benchmark, tables.subList(first, Math.min(tables.size(), first + MOST_LINES_IN_A_CHART))));
            }
        });
    }

    private static Curves chart(String benchmark, List<Validation.Table> tables) {
        BenchmarkDefinition definition =
                Benchmarks.named(LinkTest.named(benchmark).map(LinkTest::loop).orElse(benchmark));
        // One that moves no data, such as a barrier, has no sizes to draw against.
        boolean byRanks = definition.defaultSizes().equals(List.of(0L));
        boolean asBandwidth = definition.settings().contains(BenchmarkParameter.WINDOW);
        Curves curves = new Curves(
                benchmark, Axis.log(byRanks ? "ranks" : "bytes"), Axis.log(asBandwidth ? "bandwidth_MBps" : "time_us"));
        for (Validation.Table table : tables) {
            RankLayout layout = table.measurement().layout();
            String line = byRanks
                    ? Stream.of(
                                    layout.ranksPerNode() + " per node",
                                    forcedAlgorithm(table.measurement()),
                                    conditions(table.measurement()))
                            .filter(Objects::nonNull)
                            .collect(Collectors.joining(", "))
                    : table.measurement().title();
            for (ValidatedRow point : table.points()) {
                double x = byRanks ? layout.ranks() : (double) point.measured().bytes();
                curves.point(line, x, asBandwidth ? point.predictedBandwidth() : Times.toMicros(point.predicted()));
                curves.measured(
                        line,
                        x,
                        asBandwidth
                                ? point.measuredBandwidth()
                                : Times.toMicros(point.measured().time()));
            }
        }
        return curves;
    }

    private static void addRows(Report report, Validation validation) {
        DataTable rows = report.table(
                "sizes",
                "",
                "benchmark",
                "nodes",
                "ranks_per_node",
                "ranks",
                "bytes",
                "measured_us",
                "spread_us",
                "predicted_us",
                "error_percent",
                "measured_MBps",
                "predicted_MBps",
                "error_without_residual_percent",
                IntervalColumns.KEYS.get(0),
                IntervalColumns.KEYS.get(1),
                "algorithm",
                "conditions");
        showWhatDiffers(rows, validation);
        IntervalColumns.show(rows, validation.rows().stream().map(ValidatedRow::estimate));
        showResidual(rows, "error_without_residual_percent", validation);
        if (validation.tables().stream()
                .map(table -> table.measurement().layout())
                .allMatch(layout -> layout.ranks() == (long) layout.nodes() * layout.ranksPerNode())) {
            rows.hide("ranks");
        }
        boolean anySpread = false;
        for (Validation.Table table : validation.tables()) {
            Measurement measurement = table.measurement();
            for (ValidatedRow point : table.points()) {
                double spread = point.measured().spread();
                anySpread |= spread > 0;
                List<@Nullable Object> interval = IntervalColumns.cells(point.estimate());
                rows.row(
                        measurement.benchmark(),
                        measurement.layout().nodes(),
                        measurement.layout().ranksPerNode(),
                        measurement.layout().ranks(),
                        point.measured().bytes(),
                        Times.toMicros(point.measured().time()),
                        spread > 0 ? Times.toMicros(spread) : null,
                        Times.toMicros(point.predicted()),
                        point.errorPercent(),
                        point.measuredBandwidth(),
                        point.predictedBandwidth(),
                        point.errorWithoutResidualPercent(),
                        interval.get(0),
                        interval.get(1),
                        forcedAlgorithm(measurement),
                        conditions(measurement));
            }
        }
        if (!anySpread) {
            rows.hide("spread_us");
        }
    }

    static void addSummaries(Report report, Validation validation, String title) {
        DataTable summaries = report.table(
                "tables",
                title,
                "benchmark",
                "nodes",
                "ranks_per_node",
                "ranks",
                "rows",
                "repeats",
                "median_error_percent",
                "p90_error_percent",
                "max_error_percent",
                "source",
                "median_error_without_residual_percent",
                "algorithm",
                "conditions");
        showWhatDiffers(summaries, validation);
        showResidual(summaries, "median_error_without_residual_percent", validation);
        for (Validation.Table table : validation.tables()) {
            Measurement measurement = table.measurement();
            ErrorSummary errors = table.errors();
            summaries.row(
                    measurement.benchmark(),
                    measurement.layout().nodes(),
                    measurement.layout().ranksPerNode(),
                    measurement.layout().ranks(),
                    errors.count(),
                    measurement.repeats(),
                    errors.median(),
                    errors.percentile90(),
                    errors.maximum(),
                    measurement.source().toString(),
                    ErrorSummary.withoutResidual(table.points()).median(),
                    forcedAlgorithm(measurement),
                    conditions(measurement));
        }
        summaries.hide("source");
    }

    static @Nullable String forcedAlgorithm(Measurement table) {
        return table.algorithm().isEmpty() ? null : table.algorithm();
    }

    /** What else tells it from a table of the same benchmark, counts and algorithm. */
    private static @Nullable String conditions(Measurement table) {
        RankLayout layout = table.layout();
        String text = Stream.of(
                        layout.cyclic() ? "cyclic" : "",
                        layout.distance() == CoreDistance.SAME_CACHE
                                ? ""
                                : layout.distance().label(),
                        table.groupSize() > 0 ? "groups of " + table.groupSize() : "",
                        table.conditionsText())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return text.isEmpty() ? null : text;
    }

    private static void showWhatDiffers(DataTable table, Validation validation) {
        List<Measurement> all =
                validation.tables().stream().map(Validation.Table::measurement).toList();
        if (all.stream().allMatch(one -> forcedAlgorithm(one) == null)) {
            table.hide("algorithm");
        }
        if (all.stream().allMatch(one -> conditions(one) == null)) {
            table.hide("conditions");
        }
    }

    /** The rest of a sentence on the median error, if a residual had a part in it. */
    static String withoutResidual(Validation validation) {
        return validation.hasResidual()
                ? ", or "
                        + percent(
                                ErrorSummary.withoutResidual(validation.rows()).median()) + " without the residual"
                : "";
    }

    private static void showResidual(DataTable table, String key, Validation validation) {
        table.heading(key, "without residual");
        if (!validation.hasResidual()) {
            table.hide(key);
        }
    }

    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String percent(double value) {
        return Numbers.format(value < 10 ? Math.round(value * 100) / 100.0 : value, 3) + "%";
    }
}
