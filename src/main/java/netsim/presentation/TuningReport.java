package netsim.presentation;

import java.util.List;
import java.util.stream.Collectors;
import netsim.analysis.tuning.TunedCall;
import netsim.analysis.tuning.Tuning;
import netsim.analysis.tuning.rules.TunedRule;
import netsim.launch.Shell;
import netsim.report.DataTable;
import netsim.report.Report;
import netsim.report.chart.Axis;
import netsim.report.chart.Curves;
import netsim.units.Times;
import netsim.workload.collective.Collective;

/** What {@code tune} prints. */
public final class TuningReport {
    private static final int MOST_RULES_SHOWN = 60;

    private TuningReport() {}

    /** {@code flags} load the file that was written. */
    public static Report of(Tuning tuning, int ranksPerNode, String file, List<String> flags, boolean withCharts) {
        List<TunedCall> changed = tuning.calls().stream()
                .filter(call -> call.chosen().isPresent())
                .toList();
        String headline = changed.isEmpty()
                ? "The defaults of " + tuning.library().name() + " are not clearly beaten in any of "
                        + tuning.calls().size() + (tuning.calls().size() == 1 ? " case" : " cases") + ", so " + file
                        + " keeps them."
                : "Wrote " + tuning.rules().size() + (tuning.rules().size() == 1 ? " rule to " : " rules to ") + file
                        + ". The algorithm changes in "
                        + changed.size() + " of " + tuning.calls().size() + " cases, which are predicted to take "
                        + Math.round(gain(changed)) + "% less time than with the defaults of "
                        + tuning.library().name() + ".";
        Report report = new Report()
                .headline(headline)
                .quietValue("file", file)
                .quietValue("library", tuning.library().name())
                .quietValue("ranks_per_node", ranksPerNode)
                .quietValue("gain_percent", gain(tuning.calls()))
                .quietValue("flags", flags);
        addRules(report, tuning, ranksPerNode);
        addResults(report, tuning);
        if (!tuning.outOfReach().isEmpty()) {
            report.note("At some sizes the file has no say in how the library runs "
                    + tuning.outOfReach().stream().map(Collective::label).collect(Collectors.joining(", ")) + ".");
        }
        report.note("Load it with: mpirun " + Shell.join(flags) + " ...");
        tuning.calls()
                .forEach(call ->
                        report.warn(call.before().warnings()).warn(call.after().warnings()));
        report.warn(tuning.target().cautions(tuning.library(), tuning.rules()));
        if (ranksPerNode > 1 && !changed.isEmpty()) {
            report.warn("predictions for ranks that share a node are the least sure; time your collectives with and"
                    + " without the file before you rely on it");
        }
        if (withCharts) {
            addCharts(report, tuning);
        }
        return report;
    }

    private static void addRules(Report report, Tuning tuning, int ranksPerNode) {
        DataTable table = report.table(
                        "rules",
                        "",
                        "collective",
                        "nodes",
                        "min_bytes",
                        "below_bytes",
                        "algorithm",
                        "among_leaders",
                        "default",
                        "gain_percent")
                .heading("min_bytes", "from size")
                .heading("below_bytes", "below size")
                .heading("default", "in place of")
                .showAtMost(MOST_RULES_SHOWN);
        if (tuning.rules().stream().noneMatch(TunedRule::amongLeaders)) {
            table.hide("among_leaders");
        }
        for (TunedRule rule : tuning.rules()) {
            int nodes = rule.amongLeaders() ? rule.ranks() : rule.ranks() / ranksPerNode;
            List<TunedCall> calls = tuning.calls().stream()
                    .filter(call -> call.collective() == rule.collective()
                            && call.nodes() == nodes
                            && call.bytes() >= rule.minBytes()
                            && call.bytes() <= rule.maxBytes())
                    .toList();
            table.row(
                    rule.collective().label(),
                    nodes,
                    rule.minBytes(),
                    rule.maxBytes() == TunedRule.NO_LIMIT ? null : rule.maxBytes() + 1,
                    rule.option(),
                    rule.amongLeaders(),
                    calls.stream().map(TunedCall::usual).distinct().toList(),
                    gain(calls));
        }
    }

    private static void addResults(Report report, Tuning tuning) {
        DataTable table = report.table(
                        "results",
                        "",
                        "collective",
                        "nodes",
                        "bytes",
                        "default",
                        "algorithm",
                        "default_us",
                        "time_us",
                        "gain_percent")
                .heading("default_us", "default time")
                .showAtMost(0);
        for (TunedCall call : tuning.calls()) {
            table.row(
                    call.collective().label(),
                    call.nodes(),
                    call.bytes(),
                    call.usual(),
                    call.chosen().orElse(call.usual()),
                    Times.toMicros(call.before().typical()),
                    Times.toMicros(call.after().typical()),
                    gain(List.of(call)));
        }
    }

    private static void addCharts(Report report, Tuning tuning) {
        for (Collective collective :
                tuning.rules().stream().map(TunedRule::collective).distinct().toList()) {
            Curves chart =
                    new Curves("Time saved in " + collective.label(), Axis.log("bytes"), Axis.linear("gain_percent"));
            tuning.calls().stream()
                    .filter(call -> call.collective() == collective)
                    .forEach(call -> chart.point(call.nodes() + " nodes", (double) call.bytes(), gain(List.of(call))));
            report.chart(chart);
        }
    }

    /** The time saved, in percent, by the geometric mean of the ratios. */
    private static double gain(List<TunedCall> calls) {
        return 100
                * (1
                        - Math.exp(calls.stream()
                                .mapToDouble(call -> Math.log(call.ratio()))
                                .average()
                                .orElse(0)));
    }
}
