package netsim.measurement.format;

import static netsim.io.Suggestions.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import netsim.error.InputException;
import netsim.measurement.Sample;
import netsim.measurement.TableSource;
import netsim.units.Sizes;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/** Makes a table of the rows of a plain file that are of one run, or of its repeats. */
final class CsvTable {
    private static final List<CsvColumn> TEXTS = List.of(
            CsvColumn.MAPPING,
            CsvColumn.ALGORITHM,
            CsvColumn.SEGMENT,
            CsvColumn.DATATYPE,
            CsvColumn.LIBRARY,
            CsvColumn.HOSTS,
            CsvColumn.FIRST_HOST,
            CsvColumn.SECOND_HOST);

    /** What follows a colon, in Slurm's and Open MPI's words alike, places the ranks within a node. */
    private static final Pattern CYCLIC = Pattern.compile("(?i)((by[ _-]?)?node|cyclic|round.?robin)([:,].*)?");

    private static final Pattern BLOCK = Pattern.compile(
            "(?i)((by[ _-]?)?(core|slot|socket|package|numa|hwthread" + "|l\\dcache)|block|ppr|default|\\*|)([:,].*)?");

    /** What the columns of known meaning say of a row. */
    record Run(CsvBenchmark benchmark, LayoutHint layout, int window, Map<CsvColumn, String> texts) {
        static Run of(CsvBenchmark benchmark, CsvRow row, String label) {
            Map<CsvColumn, String> texts = new EnumMap<>(CsvColumn.class);
            TEXTS.forEach(column -> texts.put(column, row.cell(column)));
            texts.put(CsvColumn.BENCHMARK, label);
            LayoutHint layout = new LayoutHint(
                    row.count(CsvColumn.RANKS),
                    row.count(CsvColumn.NODES),
                    row.count(CsvColumn.RANKS_PER_NODE),
                    CYCLIC.matcher(row.cell(CsvColumn.MAPPING)).matches());
            return new Run(benchmark, layout, row.count(CsvColumn.WINDOW), texts);
        }

        Run on(RankHosts hosts) {
            return new Run(benchmark, hosts.completing(layout), window, texts);
        }

        String text(CsvColumn column) {
            return texts.getOrDefault(column, "");
        }
    }

    final RawTable table;

    private final LoopKind loop;
    private final String unit;
    private final RankReduction byRank = new RankReduction();

    /** {@code unit} is the one that the user gave, or the empty string. */
    CsvTable(Run run, Map<String, String> otherCells, TableSource source, String unit) {
        this.unit = unit;
        CsvBenchmark benchmark = run.benchmark();
        table = new RawTable("the table", source);
        table.benchmark = benchmark.name();
        table.refusal = benchmark.refusal();
        table.isGuessed = benchmark.isGuessed();
        table.window = run.window();
        table.conditions.putAll(otherCells);
        loop = LoggedBenchmark.named(benchmark.name())
                .map(LoggedBenchmark::loop)
                .orElse(LoopKind.NOT_MODELLED);
        setLayout(run);
        setTexts(run);
    }

    void add(CsvRow row) {
        int before = table.samples.size();
        addFigure(row);
        if (row.header().has(CsvColumn.RANK) && table.samples.size() > before) {
            byRank.add(row.cell(CsvColumn.RANK), table.samples.remove(before));
        }
    }

    /** Once all rows are in, turns those of single ranks into what the benchmark would print. */
    void reduceRanks() {
        List<Sample> reduced = byRank.reduced(isOfImb());
        if (!reduced.isEmpty()) {
            table.samples.addAll(reduced);
            table.warnings.add(table.source.file() + ": it has a time for each rank, and " + table.benchmark
                    + " takes their " + (isOfImb() ? "maximum" : "mean"));
        }
    }

    private void addFigure(CsvRow row) {
        CsvHeader header = row.header();
        long bytes = row.bytes();
        CsvHeader.Field time = timeColumn(header);
        CsvHeader.Field figure = header.rate != null && (time == null || loop.givesRates()) ? header.rate : time;
        if (figure == null || !table.refusal.isEmpty()) {
            return;
        }
        if (row.lacks(figure)) {
            table.warn(
                    row.text().line(),
                    "left out the row for " + Sizes.format(bytes) + ", which has no "
                            + (figure.equals(time) ? "time" : "rate"));
            return;
        }
        boolean isGivenRate = unit.contains("/") || unit.endsWith("ps");
        if (!unit.isEmpty() && !figure.unit().isEmpty()) {
            table.warn(
                    row.section().source.line(),
                    "the column " + quote(figure.name()) + " has its own unit, so @" + unit + " is not used");
        } else if (!unit.isEmpty() && isGivenRate == figure.equals(time)) {
            throw new InputException(
                    "@" + unit + " is not a unit for the column " + quote(figure.name()) + "; correct it");
        }
        if (!figure.equals(time)) {
            addRate(row, figure);
        } else if (bytes > 0 || !isOfImb() || !loop.isSizedCollective()) {
            // IMB's collective of nothing returns at once, without a message.
            table.add(
                    bytes,
                    row.picos(figure, unit) / (header.isRoundTrip() && loop == LoopKind.HALF_ROUND_TRIP ? 2 : 1),
                    0);
        }
    }

    /** IMB's benchmarks are timed by their slowest rank, and all others by the mean. */
    private CsvHeader.@Nullable Field timeColumn(CsvHeader header) {
        if (header.slowest != null && isOfImb() && (!loop.isPair || header.isOfImb())) {
            return header.slowest;
        }
        if (header.time == null && header.slowest != null && table.samples.isEmpty()) {
            table.warn(table.source.line(), "its only times are the longest ones, which are taken for the mean");
        }
        return header.time == null ? header.slowest : header.time;
    }

    private void addRate(CsvRow row, CsvHeader.Field rate) {
        if (!loop.givesRates() && loop != LoopKind.HALF_ROUND_TRIP && loop != LoopKind.PAIR_TIME) {
            table.refusal = "it has only rates, and programs count the bytes of " + table.benchmark
                    + " differently; add a column of times";
            return;
        }
        if (rate.unit().endsWith("bps") && table.samples.isEmpty()) {
            table.warn(
                    row.section().source.line(),
                    quote(rate.name()) + " is read as bits, not bytes; if"
                            + " it is OSU's or IMB's"
                            + " figure, write MB/s");
        }
        table.sumsPairs = !loop.isPair;
        double messages = row.messageRate(rate, unit);
        if (messages > 0) {
            table.add(row.bytes(), Math.max(1, loop.streamsPerPair) * (double) Times.SECOND / messages, 0);
        } else if (row.bytes() > 0) {
            table.warn(row.text().line(), "left out the row for " + Sizes.format(row.bytes()) + ", whose rate is zero");
        }
    }

    private void setLayout(Run run) {
        LayoutHint layout = run.layout();
        table.run = layout;
        table.isPlain = true;
        table.ranks = layout.ranks();
        if (!loop.isPair) {
            return;
        }
        table.ofPair(table.benchmark);
        long job = layout.jobRanks();
        if (job > 2) {
            table.conditions.put(
                    "job", job + " ranks" + (layout.nodes() > 0 ? " on " + layout.nodes() + " nodes" : ""));
            table.warn(
                    table.source.line(),
                    table.benchmark + " runs on two ranks, so it is read as one pair of this job of " + job
                            + (table.isGuessed ? "; if it is another benchmark, " + CsvBenchmark.REMEDY : ""));
        }
    }

    private void setTexts(Run run) {
        String algorithm = run.text(CsvColumn.ALGORITHM);
        String segment = run.text(CsvColumn.SEGMENT);
        table.library = run.text(CsvColumn.LIBRARY);
        if (loop.isCollective() && !StatedAlgorithm.isDefault(algorithm)) {
            table.algorithm = new StatedAlgorithm(algorithm, table.library, segment);
        } else if (!StatedAlgorithm.isDefault(algorithm)) {
            table.conditions.put("algorithm", algorithm);
        }
        String mapping = run.text(CsvColumn.MAPPING);
        if (!run.layout().cyclic() && !BLOCK.matcher(mapping).matches()) {
            table.warnings.add(table.source.file() + ": the mapping " + quote(mapping)
                    + " is not known, and only keeps tables apart; write block or cyclic");
        }
        if (!run.text(CsvColumn.DATATYPE).isEmpty()) {
            table.setDatatype(run.text(CsvColumn.DATATYPE), loop == LoopKind.REDUCTION);
        }
        String hosts = Stream.of(CsvColumn.HOSTS, CsvColumn.FIRST_HOST, CsvColumn.SECOND_HOST)
                .map(run::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(","));
        table.hosts = LaunchLine.hostsIn(hosts.replaceAll("[ ;]+", ","));
        boolean isPairOfHosts = loop.isPair && table.hosts.size() == 2;
        Map.of(
                        "segment",
                        segment,
                        "mapping",
                        mapping,
                        "label",
                        run.text(CsvColumn.BENCHMARK),
                        "library",
                        table.library,
                        "hosts",
                        isPairOfHosts ? "" : hosts)
                .forEach((name, value) -> {
                    if (!value.isEmpty()) {
                        table.conditions.put(name, value);
                    }
                });
    }

    private boolean isOfImb() {
        return table.benchmark.startsWith("imb_");
    }
}
