package netsim.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import netsim.endpoint.path.Cause;
import netsim.report.DataTable;
import netsim.report.Report;
import netsim.report.chart.Breakdown;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/** Where the time went, as columns, a table and a chart. Times by cause are in picoseconds, or empty if unknown. */
final class CauseColumns {
    /** The time by cause of one row of a report. */
    record LabelledCauses(String label, Map<Cause, Double> causes) {}

    /** For a run over a topology whose bottleneck is the network. */
    static final String NETWORK_REMEDY = "The network's share is spent at the links between switches."
            + " To shorten it, give the topology more links or raise network.link-bandwidth;"
            + " a faster wire helps only if those links get faster with it.";

    private CauseColumns() {}

    static String name(Cause cause) {
        return cause.name().toLowerCase(Locale.ROOT);
    }

    static List<String> keys() {
        List<String> keys = new ArrayList<>();
        for (Cause cause : Cause.values()) {
            keys.add(name(cause) + "_us");
        }
        return keys;
    }

    static List<@Nullable Object> cells(Map<Cause, Double> causes) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (Cause cause : Cause.values()) {
            Double picos = causes.get(cause);
            cells.add(picos == null ? null : Times.toMicros(picos));
        }
        return cells;
    }

    /** A negative residual shortens the time, but leaves each cause its share of what was simulated. */
    static double percent(Map<Cause, Double> causes, Cause cause) {
        double total = 0;
        for (double picos : causes.values()) {
            total += Math.max(0, picos);
        }
        return total > 0 ? 100 * causes.getOrDefault(cause, 0.0) / total : 0;
    }

    static void addTable(Report report, String labelHeading, List<LabelledCauses> rows) {
        List<Cause> present = present(rows);
        if (present.isEmpty()) {
            return;
        }
        List<String> columns = new ArrayList<>(List.of("label"));
        for (Cause cause : present) {
            columns.add(name(cause) + "_percent");
        }
        DataTable table = report.table("breakdown", "Where the time went", columns)
                .heading("label", labelHeading)
                .forPeopleOnly();
        for (LabelledCauses row : rows) {
            List<Object> cells = new ArrayList<>(List.of(row.label()));
            for (Cause cause : present) {
                cells.add(percent(row.causes(), cause));
            }
            table.row(cells.toArray());
        }
    }

    /** Bars of shares, which suit times that differ by orders of magnitude, or else of the times themselves. */
    static void addChart(Report report, String title, List<LabelledCauses> rows, boolean shares) {
        if (present(rows).isEmpty()) {
            return;
        }
        List<Cause> all = List.of(Cause.values());
        Breakdown chart = new Breakdown(
                title,
                shares ? "share_of_time_percent" : "time_us",
                all.stream().map(Cause::description).toList());
        for (LabelledCauses row : rows) {
            Map<Cause, Double> causes = row.causes();
            chart.bar(
                    row.label(),
                    all.stream()
                            .mapToDouble(cause ->
                                    shares ? percent(causes, cause) : Times.toMicros(causes.getOrDefault(cause, 0.0)))
                            .toArray());
        }
        report.chart(chart);
    }

    private static List<Cause> present(List<LabelledCauses> rows) {
        List<Cause> present = new ArrayList<>();
        for (Cause cause : Cause.values()) {
            if (rows.stream().anyMatch(row -> row.causes().getOrDefault(cause, 0.0) != 0)) {
                present.add(cause);
            }
        }
        return present;
    }
}
