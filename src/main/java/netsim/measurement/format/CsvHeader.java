package netsim.measurement.format;

import static netsim.io.Suggestions.quote;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import netsim.error.InputException;
import netsim.io.Delimiter;
import netsim.io.TextRow;
import org.jspecify.annotations.Nullable;

/** The header of a table of sizes and of times or rates. */
final class CsvHeader {
    static final String TIME_UNIT = "([num]?s|[num]?secs?|(?:nano|micro|milli)?seconds)";

    /** A column of numbers. A unit that its name does not give is the empty string. */
    record Field(int column, String name, String unit) {}

    /** In the order in which they are tried. */
    private static final List<Delimiter> DELIMITERS = List.of(
            Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.COMMA, Delimiter.BAR, Delimiter.TWO_SPACES, Delimiter.SPACE);

    private static final String MEAN = "(?:avg|average|mean|median)";
    private static final String UNIT = "(?: in)? ?" + TIME_UNIT + "?";
    private static final Pattern SIZE =
            Pattern.compile("(?:(?:message|msg) ?)?(?:n?bytes|(?:size|length)(?: in)? ?(bytes?|b|[kmg]i?b)?)");
    private static final Pattern TIME = Pattern.compile("(?:(?:" + MEAN + "|one way) ?)?"
            + "(?:(?:time|latency|lat|t|duration|rtt|pure comm|round ?trip(?: time)?)(?: " + MEAN + ")?)?" + UNIT);
    private static final Pattern SLOWEST =
            Pattern.compile("(?:(?:t|time|latency|lat) )?max(?:imum)?(?: (?:time|latency|lat))?" + UNIT);

    /** Matched with the letter case, which tells bits from bytes. */
    private static final Pattern RATE =
            Pattern.compile("(?i)(?:" + MEAN + " )?(?:(?:bandwidth|bw|throughput|(?:message )?rate)(?: " + MEAN
                    + ")?(?: in)? ?)?((?:[kmgt]i?)?(?:bits?|bytes?|b)(?:ps| (?:per )?s(?:ec)?)|(?:msgs?"
                    + "|messages) (?:per )?s(?:ec)?)?");

    final Delimiter delimiter;

    /** In lower case, with single spaces for punctuation. */
    final List<String> names;

    final Field size;

    /** The only or the mean time, that of the slowest rank, and a rate. There is at least one of the three. */
    final @Nullable Field time;

    final @Nullable Field slowest;
    final @Nullable Field rate;

    private final List<String> cased;
    private final Map<CsvColumn, Integer> known = new EnumMap<>(CsvColumn.class);
    private final List<Integer> others = new ArrayList<>();

    /** {@code misnamed} are the columns that do not mean what their names usually do. */
    private CsvHeader(Delimiter delimiter, List<String> cased, List<String> names, Field size, Set<Integer> misnamed) {
        this.delimiter = delimiter;
        this.cased = cased;
        this.names = names;
        this.size = size;
        time = find(names, TIME);
        slowest = find(names, SLOWEST);
        rate = find(cased, RATE);
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            CsvColumn kind = CsvColumn.named(name).orElse(null);
            boolean isFigure = column == size.column
                    || Stream.of(TIME, SLOWEST, RATE)
                            .anyMatch(figure -> figure.matcher(name).matches());
            boolean isPassedOver =
                    isFigure || kind == CsvColumn.REPEAT || kind == CsvColumn.DATE || kind == CsvColumn.STATISTIC;
            if (misnamed.contains(column)
                    || (!isPassedOver && (kind == null || known.putIfAbsent(kind, column) != null))) {
                others.add(column);
            }
        }
        if (!has(CsvColumn.RANKS) && !has(CsvColumn.RANKS_PER_NODE) && has(CsvColumn.CORES)) {
            known.put(CsvColumn.RANKS, known.remove(CsvColumn.CORES));
        }
        demote(CsvColumn.CORES);
        if (!has(CsvColumn.RANK)) {
            demote(CsvColumn.HOST_OF_RANK);
        }
        if (has(CsvColumn.FIRST_HOST) != has(CsvColumn.SECOND_HOST)) {
            demote(CsvColumn.FIRST_HOST);
            demote(CsvColumn.SECOND_HOST);
        }
    }

    static @Nullable CsvHeader parse(String line) {
        for (Delimiter delimiter : DELIMITERS) {
            CsvHeader header = parse(line.replaceFirst("^\\s*#+ *", ""), delimiter);
            if (header != null) {
                return header;
            }
        }
        return null;
    }

    Stream<Field> fields() {
        return Stream.of(size, time, slowest, rate).filter(Objects::nonNull);
    }

    /** This header with the row's cells as units, if they are units of the columns that lack one, and of some. */
    Optional<CsvHeader> withUnits(TextRow row) {
        List<String> longer = new ArrayList<>(cased);
        List<Field> bare = fields().filter(field -> field.unit.isEmpty() && !field.name.contains("bytes"))
                .toList();
        bare.forEach(field ->
                longer.set(field.column, (cased.get(field.column) + " " + plain(row.cell(field.column))).strip()));
        CsvHeader header = longer.equals(cased) ? null : of(delimiter, longer);
        return Optional.ofNullable(header).filter(found -> found.fields().count() == fields().count());
    }

    /** This header, in which a column whose cells belie its name has no meaning. */
    CsvHeader over(List<TextRow> rows) {
        Set<Integer> misnamed = new HashSet<>();
        for (int column = 0; column < names.size(); column++) {
            CsvColumn kind = CsvColumn.named(names.get(column)).orElse(null);
            if (kind != null && !ColumnCells.bearOut(names.get(column), kind, filledCells(rows, column), this)) {
                misnamed.add(column);
            }
        }
        return new CsvHeader(delimiter, cased, names, size, misnamed);
    }

    private static Set<String> filledCells(List<TextRow> rows, int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
    }

    boolean has(CsvColumn column) {
        return known.containsKey(column);
    }

    /** The row's cell in such a column, or the empty string. */
    String cell(TextRow row, CsvColumn column) {
        return row.cell(known.getOrDefault(column, -1));
    }

    String nameOf(CsvColumn column) {
        return names.get(Objects.requireNonNull(known.get(column)));
    }

    /** By name, the row's cells in the columns that have no meaning here. */
    Map<String, String> otherCells(TextRow row) {
        Map<String, String> cells = new LinkedHashMap<>();
        others.forEach(column -> cells.merge(label(column), row.cell(column), (one, other) -> one + " " + other));
        return cells;
    }

    private String label(int column) {
        return names.get(column).isEmpty() ? "column " + (column + 1) : names.get(column);
    }

    boolean isRoundTrip() {
        return time != null && (time.name.contains("rtt") || time.name.contains("trip"));
    }

    /** Whether the columns are named as the Intel MPI Benchmarks name theirs. */
    boolean isOfImb() {
        return names.contains("t max usec") || names.contains("t usec") || names.contains("mbytes sec");
    }

    /** Refuses a header in which the same quantity has two columns, as when tables stand side by side. */
    void requireOneTable() {
        for (Field field : Stream.of(size, time, rate).filter(Objects::nonNull).toList()) {
            String name = names.get(field.column);
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                throw new InputException("two columns are called " + quote(name)
                        + "; put the tables one below the other, or in a file each");
            }
        }
    }

    private void demote(CsvColumn kind) {
        Integer column = known.remove(kind);
        if (column != null) {
            others.add(column);
        }
    }

    private static @Nullable CsvHeader parse(String line, Delimiter delimiter) {
        List<String> cased = new ArrayList<>();
        for (String cell : delimiter.split(line)) {
            String name = plain(cell);
            if (delimiter == Delimiter.SPACE && cell.matches("[(\\[].*") && !cased.isEmpty()) {
                name = cased.remove(cased.size() - 1) + " " + name;
            }
            cased.add(name);
        }
        return of(delimiter, cased);
    }

    private static String plain(String cell) {
        return cell.replaceAll("[\u00b5\u03bc\u039c]", "u")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
    }

    private static @Nullable CsvHeader of(Delimiter delimiter, List<String> cased) {
        List<String> names =
                cased.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        Field size = findSize(names);
        CsvHeader header = size == null ? null : new CsvHeader(delimiter, cased, names, size, Set.of());
        return header == null || (header.time == null && header.slowest == null && header.rate == null) ? null : header;
    }

    /** Beside a column of bytes, a bare "size" is something else, such as the communicator's. */
    private static @Nullable Field findSize(List<String> names) {
        Field inBytes = find(
                names.stream().map(name -> name.contains("bytes") ? name : "").toList(), SIZE);
        return inBytes != null ? inBytes : find(names, SIZE);
    }

    /** The first column that matches; but one with a unit goes before one without, such as the time of day. */
    private static @Nullable Field find(List<String> names, Pattern pattern) {
        Field found = null;
        for (int column = 0; column < names.size(); column++) {
            Matcher matcher = pattern.matcher(names.get(column));
            if (!names.get(column).isEmpty() && matcher.matches()) {
                String unit = matcher.group(1) == null ? "" : matcher.group(1).replaceFirst("(?i) (per )?", "/");
                if (found == null || (found.unit.isEmpty() && !unit.isEmpty())) {
                    found = new Field(column, names.get(column), unit);
                }
            }
        }
        return found;
    }
}
