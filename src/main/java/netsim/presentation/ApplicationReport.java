package netsim.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import netsim.analysis.application.ApplicationAnalysis;
import netsim.analysis.application.ApplicationTotals;
import netsim.analysis.application.CoarseTimeline;
import netsim.analysis.application.Sensitivity;
import netsim.analysis.application.TrafficCounts;
import netsim.endpoint.Outcome;
import netsim.endpoint.RankTimes;
import netsim.endpoint.path.Cause;
import netsim.endpoint.path.CriticalPath;
import netsim.platform.Platform;
import netsim.report.DataTable;
import netsim.report.Report;
import netsim.report.chart.Breakdown;
import netsim.report.chart.Timeline;
import netsim.report.chart.TrafficMatrix;
import netsim.simulation.SimulationResult;
import netsim.units.Rates;
import netsim.units.Times;

/** The report on an application's run. */
public final class ApplicationReport {
    private static final int MOST_RANKS_LISTED = 1 << 16;
    private static final int MOST_RANKS_SHOWN = 16;
    private static final int MOST_PAIRS_SHOWN = 5;
    private static final int MOST_BARS = 64;

    private final Report report;
    private final Outcome outcome;
    private final ApplicationTotals totals;

    private ApplicationReport(Report report, Outcome outcome, ApplicationTotals totals) {
        this.report = report;
        this.outcome = outcome;
        this.totals = totals;
    }

    /** Reports on a finished run. The subject is the name of the trace or program. */
    public static void fill(
            Report report, String subject, Platform platform, SimulationResult result, ApplicationAnalysis analysis) {
        ApplicationReport sections = new ApplicationReport(report, result.outcome(), analysis.totals());
        sections.summary(subject, platform);
        sections.ranks();
        Optional<CoarseTimeline> timeline = analysis.coarseTimeline();
        timeline.ifPresent(sections::timeline);
        sections.criticalPath();
        if (analysis.listsPath()) {
            sections.criticalMessages();
        }
        sections.traffic();
        if (result.network().meanHops() > 0
                && result.outcome().criticalPath().orElseThrow().bottleneck() == Cause.NETWORK) {
            report.note(CauseColumns.NETWORK_REMEDY);
        }
        NetworkReport.add(report, platform, result.network(), /* withChart= */ timeline.isPresent());
        report.warn(result.warnings());
    }

    /** Adds what a better platform would gain. */
    public static void addSensitivity(Report report, SimulationResult base, List<Sensitivity.Gain> gains) {
        DataTable table =
                report.table("sensitivity", "What a better platform would gain", "change", "time_us", "gain_percent");
        for (Sensitivity.Gain gain : gains) {
            Long time = gain.time();
            if (time == null) {
                report.warn("with " + gain.name() + " the run fails: " + gain.failure());
            } else {
                double saved = base.time() == 0 ? 0 : (double) (base.time() - time) / (double) base.time();
                table.row(gain.name(), micros(time), 100 * saved);
            }
        }
    }

    private void timeline(CoarseTimeline timeline) {
        List<Timeline.Span> spans = timeline.spans().stream()
                .map(span -> new Timeline.Span(
                        span.row(), Times.toMicros(span.start()), Times.toMicros(span.end()), span.activity()))
                .toList();
        int stride = timeline.ranksPerRow();
        String title = stride == 1 ? "Timeline" : "Timeline, with " + stride + " ranks to a row";
        report.chart(new Timeline(title, timeline.rows(), stride, CoarseTimeline.ACTIVITIES, spans));
    }

    private void summary(String subject, Platform platform) {
        String headline = subject + " takes " + Times.format((double) outcome.time()) + " on " + totals.ranks
                + (totals.ranks == 1 ? " rank of " : " ranks of ") + platform.name();
        CriticalPath path = outcome.criticalPath().orElseThrow();
        if (outcome.time() > 0) {
            Cause largest = path.bottleneck();
            headline += "; " + Math.round(percent(path.picos(largest))) + "% of its critical path is "
                    + largest.description();
        }
        double[] means = means(0, totals.ranks);
        report.headline(headline + ".")
                .quietValue("time_us", micros(outcome.time()))
                .quietValue("platform", platform.name())
                .quietValue("ranks", totals.ranks)
                .value("messages", outcome.messages())
                .value("sent_bytes", outcome.bytes())
                .value("bandwidth_MBps", bandwidth(outcome.bytes(), outcome.time()))
                .value("mean_compute_us", means[0])
                .value("mean_overhead_us", means[1])
                .value("mean_wait_us", means[2])
                .quietValue("last_rank", outcome.lastRank())
                .value("critical_path_messages", path.messages());
    }

    private void ranks() {
        DataTable table = report.table(
                        "per_rank",
                        "Where each rank's time went",
                        "rank",
                        "finish_us",
                        "compute_us",
                        "overhead_us",
                        "wait_us",
                        "messages",
                        "sent_bytes",
                        "bandwidth_MBps")
                .showAtMost(MOST_RANKS_SHOWN);
        int stride = (totals.ranks - 1) / MOST_RANKS_LISTED + 1;
        for (int rank = 0; rank < totals.ranks; rank += stride) {
            RankTimes times = totals.times(rank);
            table.row(
                    rank,
                    micros(times.finish()),
                    micros(times.computing()),
                    micros(times.messaging()),
                    micros(times.waiting()),
                    totals.messages(rank),
                    totals.bytes(rank),
                    bandwidth(totals.bytes(rank), times.finish()));
        }
        if (stride > 1) {
            report.note("The table of ranks shows one rank in every " + stride + "; the means cover all.");
        }
        int perBar = (totals.ranks - 1) / MOST_BARS + 1;
        Breakdown chart = new Breakdown("Where each rank's time went", "time_us", CoarseTimeline.ACTIVITIES);
        for (int first = 0; first < totals.ranks; first += perBar) {
            int end = Math.min(totals.ranks, first + perBar);
            chart.bar(end - first == 1 ? "rank " + first : "ranks " + first + "-" + (end - 1), means(first, end));
        }
        report.chart(chart);
    }

    private void criticalPath() {
        CriticalPath path = outcome.criticalPath().orElseThrow();
        DataTable causes = report.table("critical_path", "The critical path", "cause", "time_us", "share_percent");
        List<String> parts = new ArrayList<>();
        List<Double> times = new ArrayList<>();
        for (Cause cause : Cause.values()) {
            if (path.picos(cause) > 0) {
                causes.row(cause.description(), micros(path.picos(cause)), percent(path.picos(cause)));
            }
            parts.add(cause.description());
            times.add(micros(path.picos(cause)));
        }
        report.chart(new Breakdown("The critical path", "time_us", parts)
                .bar(
                        "to rank " + outcome.lastRank(),
                        times.stream().mapToDouble(time -> time).toArray()));
    }

    private void criticalMessages() {
        DataTable hops = report.table(
                        "critical_messages",
                        "The first messages on the critical path",
                        "from",
                        "to",
                        "bytes",
                        "sent_us",
                        "arrived_us")
                .showAtMost(0);
        for (CriticalPath.Hop hop : outcome.criticalPath().orElseThrow().hops()) {
            hops.row(hop.source(), hop.destination(), hop.bytes(), micros(hop.sent()), micros(hop.arrived()));
        }
    }

    private void traffic() {
        TrafficCounts traffic = totals.traffic;
        int block = traffic.blockRanks;
        String between = block == 1 ? "ranks" : "blocks of " + block + " ranks";
        DataTable table = report.table(
                        "traffic", "Traffic between " + between + ", heaviest first", "from", "to", "messages", "bytes")
                .showAtMost(MOST_PAIRS_SHOWN);
        List<TrafficMatrix.Flow> flows = new ArrayList<>();
        for (TrafficCounts.BlockPair cell : traffic.cells()) {
            table.row(cell.from() * block, cell.to() * block, cell.messages(), cell.bytes());
            flows.add(new TrafficMatrix.Flow(cell.from(), cell.to(), (double) cell.bytes()));
        }
        if (block > 1) {
            report.quietValue("traffic_block_ranks", block);
        }
        report.chart(new TrafficMatrix("Bytes sent between ranks", totals.ranks, block, flows));
    }

    /** Computation, overhead and waiting, in microseconds, of the mean rank in a range. */
    private double[] means(int first, int end) {
        double[] sums = new double[3];
        for (int rank = first; rank < end; rank++) {
            RankTimes times = totals.times(rank);
            sums[0] += (double) times.computing();
            sums[1] += (double) times.messaging();
            sums[2] += (double) times.waiting();
        }
        for (int part = 0; part < sums.length; part++) {
            sums[part] = Times.toMicros(sums[part] / (end - first));
        }
        return sums;
    }

    private double percent(long picos) {
        return 100.0 * (double) picos / (double) outcome.time();
    }

    private static double bandwidth(long bytes, long picos) {
        return picos == 0 ? 0 : Rates.megabytesPerSecond((double) bytes, (double) picos);
    }

    private static double micros(long picos) {
        return Times.toMicros((double) picos);
    }
}
