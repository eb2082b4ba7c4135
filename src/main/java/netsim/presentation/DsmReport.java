package netsim.presentation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import netsim.analysis.comparison.Lineup;
import netsim.analysis.comparison.PlatformVariant;
import netsim.analysis.comparison.Standings;
import netsim.dsm.DsmResult;
import netsim.dsm.node.Activity;
import netsim.dsm.node.MissCause;
import netsim.platform.DsmSettings;
import netsim.platform.Hardware;
import netsim.platform.Platform;
import netsim.report.DataTable;
import netsim.report.Report;
import netsim.report.chart.Axis;
import netsim.report.chart.Breakdown;
import netsim.report.chart.Curves;
import netsim.simulation.NetworkWarnings;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/** The report of {@code predict} and {@code compare} on a shared-memory program. */
public final class DsmReport {
    private static final List<String> COLUMNS = List.of(
            "time_us",
            "ratio",
            "fastest",
            "accesses",
            "local_misses",
            "two_hop_misses",
            "three_hop_misses",
            "messages",
            "traffic_bytes",
            "tlb_misses",
            "page_faults",
            "cold_misses",
            "coherence_misses",
            "upgrade_misses",
            "bottleneck",
            "name");

    private final Report report = new Report();
    private final String subject;
    private final Lineup lineup;
    private final List<DsmResult> results;
    private final Standings standings;

    /** A result for each contender. */
    public DsmReport(String subject, Lineup lineup, List<DsmResult> results) {
        this.subject = subject;
        this.lineup = lineup;
        this.results = results;
        standings = new Standings(
                results.stream().map(result -> (double) result.time()).toList());
    }

    public Report report(boolean withBreakdown, boolean withCharts) {
        boolean alone = lineup.size() == 1;
        report.headline(alone ? summary() : Verdicts.verdict(subject, standings, lineup))
                .quietValue("workload", subject);
        if (!lineup.sweepsNodes()) {
            report.quietValue("ranks", results.get(0).accounts().size());
        }
        addResults(alone);
        addBreakdown(alone, alone || withBreakdown);
        addCurves();
        List<NetworkReport.LabelledRun> networks = new ArrayList<>();
        for (int index = 0; index < lineup.size(); index++) {
            networks.add(new NetworkReport.LabelledRun(
                    lineup.name(index),
                    lineup.contender(index).platform(),
                    results.get(index).network()));
            report.warn(results.get(index).warnings());
        }
        networks.forEach(run -> report.warn(NetworkWarnings.of(run.platform(), run.statistics())));
        NetworkReport.add(report, networks, withCharts);
        lineup.variants().forEach(this::warnOfValues);
        CurveSections.recordProfiles(report, lineup);
        return report;
    }

    private String summary() {
        DsmResult result = results.get(0);
        int ranks = result.accounts().size();
        Activity most = bottleneck(result);
        return subject + " on " + ranks + (ranks == 1 ? " node of " : " nodes of ") + lineup.name(0) + " takes "
                + Times.format((double) result.time())
                + (result.time() == 0
                        ? "."
                        : "; the largest share, " + Math.round(percent(result, most)) + "%, goes to " + most.words()
                                + ".");
    }

    private void addResults(boolean alone) {
        DataTable table = report.table("results", "", concat(lineup.columns(), COLUMNS))
                .hide(
                        "fastest",
                        "tlb_misses",
                        "page_faults",
                        "cold_misses",
                        "coherence_misses",
                        "upgrade_misses",
                        "bottleneck",
                        "name")
                .heading("two_hop_misses", "two-hop")
                .heading("three_hop_misses", "three-hop");
        if (alone) {
            table.hide("ratio");
        }
        for (int index = 0; index < lineup.size(); index++) {
            DsmResult result = results.get(index);
            List<@Nullable Object> row = new ArrayList<>(lineup.row(index));
            Collections.addAll(
                    row, Times.toMicros((double) result.time()), standings.ratio(index), standings.isFastest(index));
            Stream.of(Activity.ACCESS, Activity.LOCAL_MISS, Activity.TWO_HOP_MISS, Activity.THREE_HOP_MISS)
                    .forEach(activity -> row.add(result.count(activity)));
            Collections.addAll(row, result.messages(), result.wireBytes());
            Collections.addAll(row, result.count(Activity.TLB_MISS), result.count(Activity.PAGE_FAULT));
            Stream.of(MissCause.COLD, MissCause.COHERENCE, MissCause.UPGRADE)
                    .forEach(cause -> row.add(result.count(cause)));
            Collections.addAll(row, bottleneck(result).key(), lineup.name(index));
            table.row(row.toArray());
        }
    }

    private void addBreakdown(boolean alone, boolean shown) {
        DataTable table = report.table(
                        "breakdown",
                        "Where the processors' time went",
                        concat(lineup.columns(), List.of("activity", "count", "mean_time_us", "share_percent")))
                .showAtMost(shown ? Integer.MAX_VALUE : 0);
        DataTable causes = report.table(
                        "miss_causes",
                        "Why misses left their node",
                        concat(lineup.columns(), List.of("cold", "coherence", "upgrade")))
                .showAtMost(shown ? Integer.MAX_VALUE : 0)
                .forPeopleOnly();
        Breakdown bars = new Breakdown(
                "Where a processor's time went",
                "time_us",
                Stream.of(Activity.values()).map(Activity::words).toList());
        for (int index = 0; index < lineup.size(); index++) {
            DsmResult result = results.get(index);
            for (Activity activity : Activity.values()) {
                long count = result.count(activity);
                List<@Nullable Object> row = new ArrayList<>(lineup.row(index));
                // How a program's computation is cut into pieces says nothing.
                boolean counted = activity != Activity.COMPUTATION;
                Collections.addAll(
                        row,
                        activity.key(),
                        counted ? count : null,
                        counted ? Times.toMicros(result.time(activity)) / count : null,
                        percent(result, activity));
                table.row(row.toArray());
            }
            List<Object> row = lineup.row(index);
            Stream.of(MissCause.COLD, MissCause.COHERENCE, MissCause.UPGRADE)
                    .forEach(cause -> row.add(result.count(cause)));
            causes.row(row.toArray());
            bars.bar(
                    alone ? subject : lineup.name(index),
                    Stream.of(Activity.values())
                            .mapToDouble(activity -> Times.toMicros(result.time(activity))
                                    / result.accounts().size())
                            .toArray());
        }
        report.chart(bars);
    }

    /** Against the wire latency if only that varies, and otherwise against the nodes. */
    private void addCurves() {
        boolean byLatency = lineup.columns().equals(List.of(Hardware.WIRE_LATENCY.key()));
        Curves curves = new Curves(
                "Time of " + subject, Axis.log(byLatency ? "wire_latency_us" : Lineup.NODES), Axis.log("time_us"));
        for (int index = 0; index < lineup.size(); index++) {
            Platform platform = lineup.contender(index).platform();
            double time = Times.toMicros(standings.times().get(index));
            if (byLatency) {
                curves.point(platform.name(), Times.toMicros((double) platform.get(Hardware.WIRE_LATENCY)), time);
            } else {
                int nodes = lineup.contender(index)
                        .layout()
                        .nodes()
                        .orElse(results.get(index).accounts().size());
                curves.point(lineup.nameWithoutNodes(index), nodes, time);
            }
        }
        report.chart(curves);
    }

    private void warnOfValues(PlatformVariant variant) {
        List<String> leftOut = DsmSettings.leftOut(variant.platform());
        if (!leftOut.isEmpty()) {
            report.warn(variant.platform().name() + " gives no " + String.join(", ", leftOut)
                    + "; the defaults are assumed values for a node of today, so --set those that you know");
        }
    }

    private static Activity bottleneck(DsmResult result) {
        return Collections.max(List.of(Activity.values()), Comparator.comparingDouble(result::time));
    }

    private static double percent(DsmResult result, Activity activity) {
        return 100
                * result.time(activity)
                / Stream.of(Activity.values()).mapToDouble(result::time).sum();
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
