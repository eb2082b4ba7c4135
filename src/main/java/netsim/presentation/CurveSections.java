package netsim.presentation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import netsim.analysis.comparison.BenchmarkCurves;
import netsim.analysis.comparison.Lineup;
import netsim.endpoint.path.Cause;
import netsim.measurement.format.LoggedBenchmark;
import netsim.platform.Platform;
import netsim.platform.Profiles;
import netsim.report.Report;
import netsim.simulation.BenchmarkResult;
import netsim.units.Sizes;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;

/** The parts of a report on a benchmark that {@code predict} and {@code compare} have in common. */
final class CurveSections {
    private static final int MOST_BREAKDOWN_CHARTS = 4;
    private static final int MOST_PROFILES_RECORDED = 16;

    private final BenchmarkCurves curves;
    private final Lineup lineup;
    private final List<Long> sizes;

    CurveSections(BenchmarkCurves curves) {
        this.curves = curves;
        lineup = curves.lineup();
        sizes = curves.sizes();
    }

    static void recordProfiles(Report report, Lineup lineup) {
        lineup.variants().stream()
                .limit(MOST_PROFILES_RECORDED)
                .forEach(variant -> report.profile(variant.label(), Profiles.toYaml(variant.platform())));
    }

    /** Adds all that follows the report's own tables. Its curves go before the breakdown. */
    Report finish(Report report, boolean withBreakdown, boolean withCharts, Consumer<Report> curveCharts) {
        if (withBreakdown) {
            addBreakdownTable(report);
        }
        if (withCharts) {
            curveCharts.accept(report);
            recordProfiles(report, lineup);
            addBreakdownCharts(report);
        }
        if (curves.curves().stream().flatMap(List::stream).anyMatch(CurveSections::waitsForLinks)) {
            report.note(CauseColumns.NETWORK_REMEDY);
        }
        addNetwork(report, withCharts);
        return report;
    }

    /** A report with the values that describe the run, and its warnings. */
    Report startReport() {
        Report report = new Report()
                .quietValue("benchmark", curves.settings().name())
                .quietValue("ranks", oneOrAll(curves.counts(BenchmarkSettings::ranks)))
                .quietValue("nodes", oneOrAll(curves.counts(BenchmarkSettings::nodes)));
        int mostRanks = Collections.max(curves.counts(BenchmarkSettings::ranks));
        if (mostRanks > 2
                && LoggedBenchmark.isOfOnePair(curves.settings().name())
                && !curves.settings().has(BenchmarkParameter.GROUP_SIZE)) {
            report.note(
                    "Only two of the ranks send; the others are idle. osu_mbw_mr and osu_multi_lat run many pairs.");
        }
        for (List<BenchmarkResult> curve : curves.curves()) {
            for (BenchmarkResult result : curve) {
                // What to measure next is advice for one job, so a sweep gives that of its largest.
                report.warn(
                        result.settings().ranks() == mostRanks
                                ? result.warnings()
                                : result.result().warnings());
            }
        }
        return report;
    }

    /** Of every size for one contender, and of the last size for several. */
    private void addNetwork(Report report, boolean withChart) {
        int first = lineup.size() > 1 ? sizes.size() - 1 : 0;
        List<NetworkReport.LabelledRun> runs = new ArrayList<>();
        for (int contender = 0; contender < lineup.size(); contender++) {
            Platform platform = lineup.contender(contender).platform();
            for (BenchmarkResult result : curves.curves().get(contender).subList(first, sizes.size())) {
                runs.add(new NetworkReport.LabelledRun(
                        prefix(contender) + Sizes.format(result.settings().bytes()),
                        platform,
                        result.result().network()));
            }
        }
        NetworkReport.add(report, runs, withChart);
    }

    /** By size for each of a few contenders; otherwise all contenders at the last size. */
    private void addBreakdownCharts(Report report) {
        if (sizes.size() > 1 && lineup.size() <= MOST_BREAKDOWN_CHARTS) {
            for (int contender = 0; contender < lineup.size(); contender++) {
                String title = "Where the time went: " + lineup.name(contender);
                CauseColumns.addChart(report, title, causesBySize(contender, ""), true);
            }
            return;
        }
        int last = sizes.size() - 1;
        List<CauseColumns.LabelledCauses> rows = new ArrayList<>();
        for (int contender = 0; contender < lineup.size(); contender++) {
            rows.add(new CauseColumns.LabelledCauses(
                    lineup.name(contender), curves.at(contender, last).causes()));
        }
        CauseColumns.addChart(report, "Where the time went at " + Sizes.format(sizes.get(last)), rows, false);
    }

    private void addBreakdownTable(Report report) {
        List<CauseColumns.LabelledCauses> rows = new ArrayList<>();
        for (int contender = 0; contender < lineup.size(); contender++) {
            rows.addAll(causesBySize(contender, prefix(contender)));
        }
        CauseColumns.addTable(report, lineup.size() > 1 ? "case" : "size", rows);
    }

    private String prefix(int contender) {
        return lineup.size() > 1 ? lineup.name(contender) + ", " : "";
    }

    private List<CauseColumns.LabelledCauses> causesBySize(int contender, String prefix) {
        return curves.curves().get(contender).stream()
                .map(result -> new CauseColumns.LabelledCauses(
                        prefix + Sizes.format(result.settings().bytes()), result.causes()))
                .toList();
    }

    private static boolean waitsForLinks(BenchmarkResult result) {
        return result.bottleneck().orElse(null) == Cause.NETWORK
                && result.result().network().meanHops() > 0;
    }

    private static Object oneOrAll(List<Integer> counts) {
        return counts.size() == 1 ? counts.get(0) : counts;
    }
}
