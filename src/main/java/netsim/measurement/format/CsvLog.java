package netsim.measurement.format;

import static netsim.io.Suggestions.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import netsim.error.InputException;
import netsim.io.SpreadsheetErrors;
import netsim.io.TextRow;
import netsim.measurement.TableSource;

/** Reads a plain file of sizes and of times or rates. Rows that a column or a heading tells apart are tables apart. */
public final class CsvLog {
    private static final int MOST_TITLE_LINES = 50;
    private static final int LONGEST_HEADER = 2000;
    private static final int MOST_TABLES = 100_000;
    private static final int MOST_LINES_IN_A_CELL = 5;
    private static final Pattern OPENED_CELL = Pattern.compile("(?:^|[,;\t])\"[^\"]*+$");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?");
    private static final Pattern SUMMARY = Pattern.compile("(?i)\\W*(grand |sub)?(totals?|sum|mean|average)\\b.*");

    private final Path file;
    private final TableHints hints;
    private final boolean isOfMany;
    private final Map<String, Boolean> knownCells = new HashMap<>();
    private final List<CsvSection> sections = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private CsvLog(Path file, TableHints hints, boolean isOfMany) {
        this.file = file;
        this.isOfMany = isOfMany;
        this.hints = hints;
    }

    /**
     * No table if no line near the top is a header.
     *
     * @param isOfMany whether the file's name or suffix gives a job of more than two ranks
     */
    public static List<RawTable> read(Path file, List<String> lines, TableHints hints, boolean isOfMany) {
        CsvLog log = new CsvLog(file, hints, isOfMany);
        log.findSections(lines);
        log.sections.forEach(CsvSection::settleColumns);
        if (log.sections.isEmpty()) {
            return List.of();
        }
        List<CsvRow> rows =
                log.sections.stream().flatMap(section -> section.rows.stream()).toList();
        if (rows.isEmpty()) {
            throw new InputException(
                    log.sections.get(0).source + ": no rows follow this header; add rows of a size and a time");
        }
        List<RawTable> tables = log.tables(rows);
        tables.stream()
                .filter(table -> table.refusal.isEmpty())
                .findFirst()
                .ifPresent(table -> table.warnings.addAll(0, log.warnings));
        return tables;
    }

    private void findSections(List<String> lines) {
        CsvSection section = null;
        List<String> titles = new ArrayList<>();
        String heading = "";
        int next = 0;
        while (next < lines.size() && (section != null || titles.size() < MOST_TITLE_LINES)) {
            int number = next + 1;
            next = endOfRecord(lines, next);
            String line = LogLine.withoutColours(String.join(" ", lines.subList(number - 1, next)));
            TextRow row = new TextRow(
                    number,
                    section == null ? List.of() : section.header().delimiter.split(line));
            boolean isComment = row.cell(0).startsWith("#") && !SpreadsheetErrors.areIn(line);
            if (section != null && !isComment && hasFigures(row, section.header())) {
                if (isTimed(row, section.header(), line)) {
                    heading = titles.isEmpty() ? heading : String.join("\n", titles);
                    titles.clear();
                    section.rows.add(new CsvRow(section, heading, row));
                }
            } else if (!line.isBlank()
                    && line.length() <= LONGEST_HEADER
                    && (section == null || !section.takesUnits(row))) {
                CsvHeader header = CsvHeader.parse(line);
                String text = line.replaceAll("[\\s,;|\"#]+", " ").strip();
                if (header != null) {
                    section = new CsvSection(new TableSource(file, number), header);
                    sections.add(section);
                    at(number, header::requireOneTable);
                } else if (text.chars().anyMatch(Character::isLetterOrDigit) && titles.size() < MOST_TITLE_LINES) {
                    titles.add(text);
                }
            }
        }
    }

    /** The index after the last line of the record that starts at this one. A quoted cell may hold line breaks. */
    private static int endOfRecord(List<String> lines, int first) {
        if (hasOpenQuote(lines.get(first))
                && OPENED_CELL.matcher(lines.get(first)).find()) {
            for (int last = first + 1; last < Math.min(lines.size(), first + MOST_LINES_IN_A_CELL); last++) {
                if (hasOpenQuote(lines.get(last))) {
                    return last + 1;
                }
            }
        }
        return first + 1;
    }

    private static boolean hasOpenQuote(String line) {
        return line.chars().filter(character -> character == '"').count() % 2 == 1;
    }

    private static boolean hasFigures(TextRow row, CsvHeader header) {
        return header.fields().anyMatch(field -> CsvRow.isNumeric(row.cell(field.column())));
    }

    /** A total is left out without a word, even if it adds up the sizes. */
    private boolean isTimed(TextRow row, CsvHeader header, String line) {
        if (CsvRow.isNumeric(row.cell(header.size.column()))) {
            return !TOTAL.matcher(row.cell(0)).matches();
        }
        if (!SUMMARY.matcher(line).matches()) {
            warn(row.line(), "left out the row " + quote(line.strip()) + ", which has no size");
        }
        return false;
    }

    private List<RawTable> tables(List<CsvRow> rows) {
        Map<CsvTable.Run, List<CsvRow>> runs = runs(rows);
        List<RawTable> tables = new ArrayList<>();
        runs.forEach((run, alike) -> OtherColumns.split(alike)
                .forEach((cells, repeats) -> RankHosts.split(repeats).forEach((hosts, own) -> {
                    if (tables.size() == MOST_TABLES) {
                        throw new InputException(file + ": its columns make more than the limit of " + MOST_TABLES
                                + " tables; remove those that only count the rows");
                    }
                    tables.add(table(run.on(hosts), cells, hosts, own));
                })));
        refuseUnnamedSweep(tables);
        for (CsvSection section : sections) {
            Set<String> unknown =
                    section.header().otherCells(new TextRow(0, List.of())).keySet();
            if (!unknown.isEmpty()) {
                warnings.add(file + ": these columns have no part in the simulation, and at most keep tables apart: "
                        + String.join(", ", unknown));
            }
        }
        return tables;
    }

    private RawTable table(CsvTable.Run run, Map<String, String> cells, RankHosts hosts, List<CsvRow> rows) {
        CsvRow first = rows.get(0);
        TableSource source = opensSection(first)
                ? first.section().source
                : new TableSource(file, first.text().line());
        CsvTable table = new CsvTable(run, cells, source, hints.unit());
        rows.forEach(row -> at(row.text().line(), () -> table.add(row)));
        table.reduceRanks();
        if (!hosts.names().isEmpty()) {
            table.table.hosts = hosts.names();
        }
        return table.table;
    }

    /** One large job may have run a ping-pong, but nobody repeats one for each size of job. */
    private static void refuseUnnamedSweep(List<RawTable> tables) {
        List<RawTable> guessed =
                tables.stream().filter(table -> table.isGuessed).toList();
        List<Long> jobs =
                guessed.stream().map(table -> table.run.jobRanks()).distinct().toList();
        if (jobs.stream().filter(ranks -> ranks > 2).count() > 1) {
            guessed.forEach(table ->
                    table.refusal = "its columns give jobs of more than two ranks, and nothing names its benchmark; "
                            + CsvBenchmark.REMEDY);
        }
    }

    private Map<CsvTable.Run, List<CsvRow>> runs(List<CsvRow> rows) {
        Map<String, List<String>> inHeadings = new HashMap<>();
        rows.forEach(
                row -> inHeadings.computeIfAbsent(row.heading(), heading -> BenchmarkNames.ofSuitesIn(heading, false)));
        boolean titlesDiffer = inHeadings.values().stream()
                        .filter(found -> !found.isEmpty())
                        .distinct()
                        .count()
                > 1;
        boolean hasNames =
                rows.stream().anyMatch(row -> !row.cell(CsvColumn.BENCHMARK).isEmpty());
        Map<List<Object>, CsvBenchmark> benchmarks = new HashMap<>();
        Map<CsvTable.Run, List<CsvRow>> runs = new LinkedHashMap<>();
        String title = rows.get(0).heading();
        for (CsvRow row : rows) {
            // A comment among the rows does not end the table that a title began.
            title = inHeadings.getOrDefault(row.heading(), List.of()).isEmpty() && !opensSection(row)
                    ? title
                    : row.heading();
            String named = title;
            at(row.text().line(), () -> {
                String cell = row.cell(CsvColumn.BENCHMARK);
                if (cell.isEmpty() && hasNames && row.header().has(CsvColumn.BENCHMARK)) {
                    throw new InputException("the row names no benchmark, though others do; fill in the column");
                }
                CsvBenchmark benchmark = benchmarks.computeIfAbsent(
                        List.of(cell, named, row.section()), unused -> benchmark(row, named, titlesDiffer));
                // Finds a fault of the size while the row's place is at hand.
                row.bytes();
                runs.computeIfAbsent(
                                CsvTable.Run.of(benchmark, row, isLabel(cell) ? cell : ""), unused -> new ArrayList<>())
                        .add(row);
            });
        }
        return runs;
    }

    private static boolean opensSection(CsvRow row) {
        return row.text().line() == row.section().rows.get(0).text().line();
    }

    /** Whether a cell under "benchmark" only labels its row: it names none, and the user has. */
    private boolean isLabel(String cell) {
        return !hints.benchmark().isEmpty() && !knownCells.computeIfAbsent(cell, BenchmarkNames::isKnown);
    }

    private CsvBenchmark benchmark(CsvRow row, String title, boolean titlesDiffer) {
        String cell = isLabel(row.cell(CsvColumn.BENCHMARK)) ? "" : row.cell(CsvColumn.BENCHMARK);
        if (!cell.isEmpty() && !hints.benchmark().isEmpty()) {
            warnings.add(file + ": a column names the benchmark, so @" + hints.benchmark() + " is not used");
        }
        CsvBenchmark benchmark = !cell.isEmpty()
                ? CsvBenchmark.stated(cell, row.header())
                : hints.benchmark().isEmpty()
                        ? CsvBenchmark.inferred(file, title, titlesDiffer, row.section(), isOfMany)
                        : new CsvBenchmark(hints.benchmark(), "", "", false);
        if (!benchmark.note().isEmpty()) {
            warn(row.section().source.line(), benchmark.note());
        }
        return benchmark;
    }

    private void warn(int line, String text) {
        warnings.add(new TableSource(file, line) + ": " + text);
    }

    private void at(int line, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            throw e.at(new TableSource(file, line).toString());
        }
    }
}
