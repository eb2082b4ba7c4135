package netsim.presentation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import netsim.analysis.comparison.BenchmarkCurves;
import netsim.analysis.comparison.CollectiveChoice;
import netsim.endpoint.path.Cause;
import netsim.endpoint.path.Detail;
import netsim.report.DataTable;
import netsim.report.Report;
import netsim.simulation.BenchmarkResult;
import netsim.units.Rates;
import netsim.units.Sizes;
import netsim.units.Times;
import netsim.workload.benchmark.BenchmarkFigure;
import org.jspecify.annotations.Nullable;

/** What {@code predict} prints. */
public final class PredictionReport {
    /** A benchmark may have a figure for each of a thousand senders; a terminal has room for few. */
    private static final int MOST_FIGURES_SHOWN = 6;

    private PredictionReport() {}

    public static Report of(BenchmarkCurves curves, boolean withBreakdown, boolean withCharts) {
        return new CurveSections(curves)
                .finish(times(curves), withBreakdown, withCharts, new CurveCharts(curves)::addTo);
    }

    private static Report times(BenchmarkCurves curves) {
        Report report = new CurveSections(curves)
                .startReport()
                .headline(curves.lineup().size() > 1 ? range(curves) : answer(curves));
        Map<String, String> figures = figureLabels(curves);
        CollectiveColumns collective = new CollectiveColumns(curves);
        DataTable table = table(report, curves, figures, collective);
        boolean explained = false;
        for (int contender = 0; contender < curves.lineup().size(); contender++) {
            for (int size = 0; size < curves.sizes().size(); size++) {
                BenchmarkResult result = curves.at(contender, size);
                Optional<CollectiveChoice> choice = curves.choice(contender, size);
                List<@Nullable Object> row = new ArrayList<>(curves.lineup().row(contender));
                row.addAll(cells(result, List.copyOf(figures.keySet())));
                row.addAll(collective.algorithmCell(choice));
                row.addAll(IntervalColumns.cells(result.estimate()));
                row.addAll(collective.cells(choice, curves.lineup().contender(contender), result));
                table.row(row.toArray());
                explained |= result.bottleneck().isPresent();
            }
        }
        collective.show(table);
        if (!explained) {
            table.hide("bottleneck", "bottleneck_percent");
        }
        if (curves.experiment().options().detail() == Detail.TOTALS) {
            report.note("With this many ranks the bottleneck is not computed by default; add --breakdown.");
        }
        if (curves.sizes().equals(List.of(0L))) {
            table.hide("bandwidth_MBps");
        }
        if (figures.size() > MOST_FIGURES_SHOWN) {
            report.note("--format csv has " + (figures.size() - MOST_FIGURES_SHOWN) + " more figures for each size.");
        }
        return report;
    }

    private static DataTable table(
            Report report, BenchmarkCurves curves, Map<String, String> figures, CollectiveColumns collective) {
        List<String> columns = new ArrayList<>(curves.lineup().columns());
        columns.addAll(List.of("bytes", "time_us", "bandwidth_MBps"));

        columns.addAll(figures.keySet());
        columns.addAll(List.of("bottleneck", "bottleneck_percent"));
        columns.addAll(CauseColumns.keys());
        columns.addAll(List.of("messages", "simulated_us"));
        columns.addAll(collective.algorithmKey());
        columns.addAll(IntervalColumns.KEYS);
        columns.addAll(collective.keys());
        DataTable table = report.table("results", "", columns)
                .heading("bottleneck_percent", "share")
                .hide("messages", "simulated_us")
                .hide(CauseColumns.keys().toArray(new String[0]));
        IntervalColumns.show(table, curves.estimates());
        int shown = 0;
        for (Map.Entry<String, String> figure : figures.entrySet()) {
            table.heading(figure.getKey(), figure.getValue());
            if (++shown > MOST_FIGURES_SHOWN) {
                table.hide(figure.getKey());
            }
        }
        return table;
    }

    private static Map<String, String> figureLabels(BenchmarkCurves curves) {
        Map<String, String> labels = new LinkedHashMap<>();
        for (List<BenchmarkResult> curve : curves.curves()) {
            for (BenchmarkResult result : curve) {
                for (BenchmarkFigure figure : result.figures()) {
                    labels.putIfAbsent(figure.key(), figure.label());
                }
            }
        }
        return labels;
    }

    private static List<@Nullable Object> cells(BenchmarkResult result, List<String> figureKeys) {
        List<@Nullable Object> cells = new ArrayList<>();
        Collections.addAll(cells, result.settings().bytes(), Times.toMicros(result.time()), result.bandwidth());

        Map<String, Double> figures = new HashMap<>();
        for (BenchmarkFigure figure : result.figures()) {
            figures.put(figure.key(), figure.value());
        }
        for (String key : figureKeys) {
            cells.add(figures.get(key));
        }
        Cause bottleneck = result.bottleneck().orElse(null);
        cells.add(bottleneck == null ? null : CauseColumns.name(bottleneck));
        cells.add(bottleneck == null ? null : CauseColumns.percent(result.causes(), bottleneck));
        cells.addAll(CauseColumns.cells(result.causes()));
        cells.add(result.result().outcome().messages());
        cells.add(Times.toMicros((double) result.result().time()));
        return cells;
    }

    private static String answer(BenchmarkCurves curves) {
        BenchmarkResult smallest = curves.at(0, curves.sizes().indexOf(Collections.min(curves.sizes())));
        BenchmarkResult largest = curves.at(0, largestSize(curves));
        StringBuilder text =
                new StringBuilder(curves.subject() + " of " + curves.lineup().name(0) + " takes ");
        if (smallest.settings().bytes() < largest.settings().bytes()) {
            text.append(timeAt(smallest)).append(" and ");
        }
        text.append(largest.settings().bytes() > 0 ? timeAt(largest) : Times.format(largest.time()));
        OptionalDouble ofNode = CollectiveColumns.nodeBandwidth(curves.choice(0, largestSize(curves)), largest);
        if (ofNode.isPresent()) {
            text.append(" (a node moves ")
                    .append(Rates.format(ofNode.getAsDouble() * 1e6))
                    .append(')');
        } else if (largest.bandwidth() > 0 && !curves.isCollective()) {
            text.append(" (").append(Rates.format(largest.bandwidth() * 1e6)).append(')');
        }
        if (largest.time() > 0 && largest.bottleneck().isPresent()) {
            text.append(", where the bottleneck is ")
                    .append(largest.bottleneck().get().description());
        }
        return text.append('.').toString();
    }

    private static String range(BenchmarkCurves curves) {
        int size = largestSize(curves);
        int best = 0;
        int worst = 0;
        for (int contender = 1; contender < curves.lineup().size(); contender++) {
            double time = curves.at(contender, size).time();
            best = time < curves.at(best, size).time() ? contender : best;
            worst = time > curves.at(worst, size).time() ? contender : worst;
        }
        String start = "At " + Sizes.format(curves.sizes().get(size)) + ", " + curves.subject() + " takes ";
        String shortest = Times.format(curves.at(best, size).time());
        return shortest.equals(Times.format(curves.at(worst, size).time()))
                ? start + shortest + " in every case."
                : start + "from " + shortest + " (" + curves.lineup().name(best) + ") to "
                        + Times.format(curves.at(worst, size).time()) + " ("
                        + curves.lineup().name(worst) + ").";
    }

    private static int largestSize(BenchmarkCurves curves) {
        return curves.sizes().indexOf(Collections.max(curves.sizes()));
    }

    private static String timeAt(BenchmarkResult result) {
        return Times.format(result.time()) + " at "
                + Sizes.format(result.settings().bytes());
    }
}
