package netsim.measurement.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Keeps apart the rows of a plain table that differ in a column of no known meaning, or in the heading above them. */
final class OtherColumns {
    private static final String HEADING = "heading";
    private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*[.,]\\d*[1-9].*");
    private static final Pattern VERSION = Pattern.compile("\\d+\\.\\d+\\.\\d.*");

    /** A column of numbers holds results if this share of its values would each make a table of one size. */
    private static final double NEARLY_ALL = 0.8;

    private static final Pattern COUNTS_REPEATS =
            Pattern.compile("(?i)\\W*((run|repeat|repetition|trial|iteration)\\W*\\d+\\W*)?");

    private OtherColumns() {}

    /** Of rows that agree in all known columns: each set that may be repeats, under the cells that it shares. */
    static Map<Map<String, String>, List<CsvRow>> split(List<CsvRow> rows) {
        List<Map<String, String>> cells = rows.stream().map(OtherColumns::cells).toList();
        Map<Long, List<Map<String, String>>> bySize = new HashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            bySize.computeIfAbsent(rows.get(index).bytes(), unused -> new ArrayList<>())
                    .add(cells.get(index));
        }
        Set<String> telling = cells.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .filter(column -> tellsApart(column, cells, bySize.values()))
                .filter(column -> !describesRanks(column, rows, cells))
                .collect(Collectors.toSet());
        Map<Map<String, String>, List<CsvRow>> tables = new LinkedHashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            Map<String, String> shared = new TreeMap<>(cells.get(index));
            shared.keySet().retainAll(telling);
            shared.values().removeIf(String::isEmpty);
            tables.computeIfAbsent(shared, unused -> new ArrayList<>()).add(rows.get(index));
        }
        return tables;
    }

    /**
     * A column that never changes may still tell this file from another. One that only follows the size tells nothing,
     * and nor does one of measured figures, which has more values than any size has rows.
     */
    private static boolean tellsApart(
            String column, List<Map<String, String>> rows, Collection<List<Map<String, String>>> bySize) {
        Set<String> values = values(column, rows);
        if (values.size() == 1) {
            return !column.equals(HEADING);
        }
        boolean isMeasured = !column.contains("version")
                && values.stream().noneMatch(VERSION.asMatchPredicate())
                && bySize.stream().allMatch(alike -> alike.size() < values.size())
                && (values.stream().anyMatch(FRACTION.asMatchPredicate()) || isNewAtEachSize(column, bySize));
        return !isMeasured
                && bySize.stream().anyMatch(alike -> values(column, alike).size() > 1);
    }

    /** Every run has a first rank, so a value that never goes with it is of single ranks, as their core would be. */
    private static boolean describesRanks(String column, List<CsvRow> rows, List<Map<String, String>> cells) {
        String first = rows.stream()
                .map(row -> row.cell(CsvColumn.RANK))
                .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .orElseThrow();
        List<Map<String, String>> ofFirst = IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).cell(CsvColumn.RANK).equals(first))
                .mapToObj(cells::get)
                .toList();
        return !first.isEmpty() && !values(column, ofFirst).equals(values(column, cells));
    }

    /** Whether its cells are numbers of which nearly none comes back at another size, as a setting's would. */
    private static boolean isNewAtEachSize(String column, Collection<List<Map<String, String>>> bySize) {
        Map<String, Integer> sizesWith = new HashMap<>();
        bySize.forEach(alike -> values(column, alike).forEach(value -> sizesWith.merge(value, 1, Integer::sum)));
        sizesWith.remove("");
        return !column.equals(HEADING)
                && sizesWith.keySet().stream().allMatch(CsvRow::isNumeric)
                && Collections.frequency(sizesWith.values(), 1) >= NEARLY_ALL * sizesWith.size();
    }

    private static Set<String> values(String column, List<Map<String, String>> rows) {
        return rows.stream().map(row -> row.getOrDefault(column, "")).collect(Collectors.toSet());
    }

    private static Map<String, String> cells(CsvRow row) {
        Map<String, String> cells = row.header().otherCells(row.text());
        String nearest = row.heading().substring(row.heading().lastIndexOf('\n') + 1);
        cells.putIfAbsent(HEADING, COUNTS_REPEATS.matcher(nearest).matches() ? "" : nearest);
        return cells;
    }
}
