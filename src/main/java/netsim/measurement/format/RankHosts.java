package netsim.measurement.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Where the ranks of a run were, by a table with a row for each rank.
 *
 * @param byRank each rank's host, in the order of the ranks; empty if the table does not say
 * @param isGapless whether the ranks count up from the first, so that they may be the whole job
 */
record RankHosts(List<String> byRank, boolean isGapless) {
    /** Of rows that differ at most in their ranks and those ranks' hosts: the rows of the runs on each set of hosts. */
    static Map<RankHosts, List<CsvRow>> split(List<CsvRow> rows) {
        if (rows.stream()
                .anyMatch(row -> host(row).isEmpty() || row.cell(CsvColumn.RANK).isEmpty())) {
            return Map.of(new RankHosts(List.of(), false), rows);
        }
        Map<List<Object>, Integer> seen = new HashMap<>();
        Map<Integer, List<CsvRow>> runs = new LinkedHashMap<>();
        for (CsvRow row : rows) {
            int run = seen.merge(List.of(rank(row), row.bytes()), 1, Integer::sum);
            runs.computeIfAbsent(run, unused -> new ArrayList<>()).add(row);
        }
        Map<RankHosts, List<CsvRow>> alike = new LinkedHashMap<>();
        for (List<CsvRow> run : runs.values()) {
            for (List<CsvRow> job : jobs(run)) {
                alike.computeIfAbsent(of(job), unused -> new ArrayList<>()).addAll(job);
            }
        }
        return alike;
    }

    /** None if only one rank reported, since it says nothing of where the others were. */
    List<String> names() {
        return byRank.size() < 2 ? List.of() : byRank.stream().distinct().toList();
    }

    /** What the other columns say, and where that leaves the layout open, what the hosts show. */
    LayoutHint completing(LayoutHint stated) {
        int ranks = byRank.size();
        if (ranks < 2 || !isGapless || (stated.ranks() > 0 && stated.ranks() != ranks)) {
            return stated;
        }
        int nodes = names().size();
        boolean cyclic = nodes > 1 && ranks > nodes && byRank.subList(0, nodes).equals(names());
        return stated.or(
                stated.isComplete() ? new LayoutHint(0, 0, 0, cyclic) : new LayoutHint(ranks, nodes, 0, cyclic));
    }

    /** A rank that changes its host shows that each size was a job of its own. */
    private static Collection<List<CsvRow>> jobs(List<CsvRow> run) {
        long places = run.stream()
                .map(row -> List.of(rank(row), host(row)))
                .distinct()
                .count();
        return places == of(run).byRank.size()
                ? List.of(run)
                : run.stream()
                        .collect(Collectors.groupingBy(CsvRow::bytes, LinkedHashMap::new, Collectors.toList()))
                        .values();
    }

    private static RankHosts of(List<CsvRow> job) {
        NavigableMap<Double, String> hosts = new TreeMap<>();
        job.forEach(row -> hosts.put(rank(row), host(row)));
        boolean isGapless = hosts.firstKey() <= 1 && hosts.lastKey() - hosts.firstKey() < hosts.size();
        return new RankHosts(List.copyOf(hosts.values()), isGapless);
    }

    private static double rank(CsvRow row) {
        return Double.parseDouble(row.cell(CsvColumn.RANK));
    }

    private static String host(CsvRow row) {
        return row.cell(CsvColumn.HOST_OF_RANK).toLowerCase(Locale.ROOT);
    }
}
