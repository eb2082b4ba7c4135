package netsim.presentation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.network.model.NetworkModels;
import netsim.network.statistics.NetworkStatistics;
import netsim.network.statistics.NetworkStatistics.LinkUse;
import netsim.network.statistics.NetworkStatistics.Swap;
import netsim.platform.NetworkSettings;
import netsim.platform.Platform;
import netsim.report.DataTable;
import netsim.report.Report;
import netsim.report.chart.LinkLoad;
import netsim.simulation.NetworkWarnings;
import netsim.topology.Topology;
import netsim.units.Numbers;
import netsim.units.Rates;
import netsim.units.Sizes;
import netsim.units.Times;

/** Adds what the network did to a report. The dedicated network keeps no statistics, and adds nothing. */
public final class NetworkReport {
    private static final int MOST_IDLE_LINKS = 6000;
    private static final int BUSIEST_LINKS = 20;
    private static final int LINKS_SHOWN = 5;
    private static final int SWAPS_SHOWN = 5;

    /** More than a switch of a lossless fabric holds for one link. */
    private static final long LARGE_BUFFER = Sizes.MIB;

    /** One simulation; the label tells it from the report's others, as "8 KiB" would. */
    public record LabelledRun(String label, Platform platform, NetworkStatistics statistics) {}

    private NetworkReport() {}

    public static void add(Report report, Platform platform, NetworkStatistics statistics, boolean withChart) {
        add(report, List.of(new LabelledRun("", platform, statistics)), withChart);
    }

    /** A row for each run; and the busiest links and the reconfigurations of the one that was delayed most. */
    public static void add(Report report, List<LabelledRun> all, boolean withChart) {
        List<LabelledRun> runs =
                all.stream().filter(run -> run.statistics().nodes() > 0).toList();
        if (runs.isEmpty()) {
            return;
        }
        addSummary(report, runs);
        LabelledRun worst = runs.stream()
                .max(Comparator.comparingDouble(run -> run.statistics().meanDelay()))
                .orElseThrow();
        NetworkStatistics statistics = worst.statistics();
        Fabric fabric = Fabric.of(worst.platform().settings(), statistics.nodes());
        Topology topology = fabric.topology();
        Map<String, LabelledRun> byTopology = new LinkedHashMap<>();
        runs.forEach(run -> byTopology.putIfAbsent(run.platform().settings().text(NetworkSettings.TOPOLOGY), run));
        byTopology
                .values()
                .forEach(run -> NetworkWarnings.assumptions(run.platform(), run.statistics())
                        .forEach(report::note));
        if (runs.stream().anyMatch(run -> !model(run.platform()).queuesAtLinks())) {
            report.note(
                    "Where packets do not queue for links, a burst can exceed a link's rate even if the mean load does"
                            + " not; \"netsim advise\" checks a model against hop-by-hop.");
        }
        if (model(worst.platform()).resolution() == NetworkModel.Resolution.QUEUES
                && statistics.longestDelay() > fabric.slowestWire(LARGE_BUFFER)) {
            report.note("A packet queued behind more than " + Sizes.format(LARGE_BUFFER) + ", since hop-by-hop has"
                    + " buffers without limit. With --network lossless such a backlog stays at its senders, and holds"
                    + " up other traffic on its way.");
        }
        String which = runs.size() > 1 ? ", " + worst.label() : "";
        addLinks(report, topology, statistics, topology.name() + which, withChart);
        if (worst.platform().get(NetworkSettings.RECONFIGURATION)) {
            addSwaps(report, statistics, which);
        }
        if (statistics.links().isEmpty()) {
            report.note("The topology is " + topology.name() + ".");
        }
        if (model(worst.platform()).resolution() == NetworkModel.Resolution.QUEUES_WHEN_BUSY) {
            report.note("The " + model(worst.platform()).name() + " model switched " + statistics.modelChanges()
                    + " times and sent "
                    + Numbers.format(100 * statistics.shareHopByHop(), 3) + "% of the packets hop by hop" + which
                    + ".");
        }
    }

    /** The busiest links, if any carried a packet. */
    public static void addLinks(
            Report report, Topology topology, NetworkStatistics statistics, String where, boolean withChart) {
        if (statistics.links().isEmpty()) {
            return;
        }
        DataTable table = report.table(
                        "busiest_links", "Busiest links of " + where, "from", "to", "busy_percent", "carried_bytes")
                .showAtMost(LINKS_SHOWN);
        for (LinkUse use : statistics.busiestLinks(BUSIEST_LINKS)) {
            table.row(
                    topology.switchName(topology.origin(use.link())),
                    topology.switchName(topology.target(use.link())),
                    100 * statistics.utilisation(use),
                    use.bytes());
        }
        if (withChart) {
            report.chart(chart(topology, statistics, where));
        }
    }

    private static void addSummary(Report report, List<LabelledRun> runs) {
        DataTable table = report.table(
                "network",
                "Network (means over packets; delay is the extra time compared with an idle network)",
                "run",
                "model",
                "packets",
                "hops",
                "latency_us",
                "transit_us",
                "delay_us",
                "longest_delay_us",
                "throughput_MBps",
                "swaps");
        for (LabelledRun run : runs) {
            NetworkStatistics statistics = run.statistics();
            table.row(
                    run.label(),
                    model(run.platform()).name(),
                    statistics.packets(),
                    statistics.meanHops(),
                    Times.toMicros(statistics.meanLatency()),
                    Times.toMicros(statistics.meanTransit()),
                    Times.toMicros(statistics.meanDelay()),
                    Times.toMicros((double) statistics.longestDelay()),
                    Rates.megabytesPerSecond(statistics.bytes(), (double) statistics.elapsed()),
                    statistics.swaps().size());
        }
        if (runs.size() == 1) {
            table.hide("run");
        }
        if (runs.stream().noneMatch(run -> run.platform().get(NetworkSettings.RECONFIGURATION))) {
            table.hide("swaps");
        }
    }

    private static void addSwaps(Report report, NetworkStatistics statistics, String which) {
        DataTable table = report.table(
                        "reconfigurations",
                        statistics.swaps().size() + " reconfigurations" + which
                                + " (the two nodes' recent bytes times hops)",
                        "time_us",
                        "node",
                        "other_node",
                        "cost_before",
                        "cost_after",
                        "gain_percent")
                .showAtMost(SWAPS_SHOWN);
        for (Swap swap : statistics.swaps()) {
            table.row(
                    Times.toMicros((double) swap.time()),
                    swap.node(),
                    swap.other() < 0 ? null : swap.other(),
                    Math.round(swap.before()),
                    Math.round(swap.after()),
                    100 * (1 - swap.after() / swap.before()));
        }
    }

    private static LinkLoad chart(Topology topology, NetworkStatistics statistics, String where) {
        List<LinkLoad.Vertex> vertices = new ArrayList<>();
        for (double[] position : topology.positions()) {
            int at = vertices.size();
            vertices.add(new LinkLoad.Vertex(topology.switchName(at), position[0], position[1]));
        }
        List<LinkLoad.Link> links = new ArrayList<>();
        for (LinkUse use : statistics.links()) {
            links.add(new LinkLoad.Link(
                    topology.origin(use.link()),
                    topology.target(use.link()),
                    Math.min(1, statistics.utilisation(use))));
        }
        // Without its idle links, a fabric would look disconnected.
        for (int link = 0; topology.linkLimit() <= MOST_IDLE_LINKS && link < topology.linkLimit(); link++) {
            if (topology.target(link) != Topology.NONE) {
                links.add(new LinkLoad.Link(topology.origin(link), topology.target(link), 0));
            }
        }
        return new LinkLoad("Link load on " + where, vertices, links);
    }

    private static NetworkModel model(Platform platform) {
        return NetworkModels.of(platform.settings());
    }
}
