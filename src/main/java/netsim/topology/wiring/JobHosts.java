package netsim.topology.wiring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import netsim.error.InputException;
import netsim.io.Delimiter;
import netsim.io.HostRanges;
import netsim.io.SpreadsheetErrors;
import netsim.io.Suggestions;
import netsim.io.TextFile;
import netsim.io.TextRow;

/**
 * The hosts of a job, in order, from a node list or from a host file as mpirun and the schedulers write them. Names
 * that differ only in case are one host, spelt as it first was.
 *
 * @param slots the different counts of ranks that the hosts are given; empty if none is given any
 */
public record JobHosts(List<String> names, Set<Integer> slots) {
    public static final JobHosts ANY = new JobHosts(List.of(), Set.of());

    private static final Pattern SLOTS =
            Pattern.compile("(?i)(?<![\\w-])(?:slots|cpu|count)\\s*+=\\s*+(\\d++)(?![^\\s,;\"])");
    private static final Pattern OTHER_SETTING = Pattern.compile("(?<![\\w-])[\\w-]++\\s*+=\\s*+\\S*");
    private static final Pattern HEADER =
            Pattern.compile("(?i)hostnames?|(host|hostname|node)s? (slots|cpus|cores|count)");

    private static final Pattern COMMENT_AFTER_HOST = Pattern.compile("(?m)^(\\h*+\\w[^#\\n]*+)#.*");

    /** Without a name, the count is for the hosts before it. An IPv6 address has several colons. */
    private static final Pattern WITH_COUNT = Pattern.compile("([^:]*):(\\d+)");

    private static final int MOST_SLOTS = Integer.MAX_VALUE / 2;

    /** As {@code SLURM_JOB_NODELIST} or {@code mpirun --host} has them. */
    public static JobHosts parse(String list) {
        return parse(list, JobHosts::requireSlots);
    }

    /** {@code check} sees each host with its slots, and may refuse it. */
    public static JobHosts parse(String list, ObjIntConsumer<String> check) {
        Tally tally = new Tally(check);
        tally.addAll(cells(list), /* takesBareCounts= */ false);
        return tally.hosts();
    }

    public static JobHosts read(Path file) {
        return parseFile(TextFile.read(file, NodeTables.MOST_BYTES), file, JobHosts::requireSlots);
    }

    /** For a caller that needs no slots, to which "#N/A" after a host is a comment and not a missing count. */
    public static List<String> readNames(Path file, ObjIntConsumer<String> check) {
        String text = TextFile.read(file, NodeTables.MOST_BYTES);
        return parseFile(COMMENT_AFTER_HOST.matcher(text).replaceAll("$1"), file, check)
                .names();
    }

    private static JobHosts parseFile(String text, Path file, ObjIntConsumer<String> check) {
        if (Rankfile.recognises(text)) {
            throw new InputException(
                    file + ": is a rankfile, which places each rank; list just the hosts, or to simulate"
                            + " it, give it to --placement");
        }
        SpreadsheetErrors.refuse(text, file.toString());
        Tally tally = new Tally(check);
        List<TextRow> rows = TextRow.allOf(text, JobHosts::cells);
        boolean hasHeader = !rows.isEmpty()
                && HEADER.matcher(String.join(" ", rows.get(0).cells())).matches();
        for (TextRow row : rows.subList(hasHeader ? 1 : 0, rows.size())) {
            try {
                tally.addAll(
                        isOfGridEngine(row) ? row.cells().subList(0, 2) : row.cells(), /* takesBareCounts= */ true);
            } catch (InputException e) {
                throw e.at(file + ":" + row.line());
            }
        }
        try {
            return tally.hosts();
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** The ranks on each host, if they are given. */
    public OptionalInt ranksPerNode() {
        if (slots.size() > 1) {
            throw new InputException("the hosts have different numbers of slots; check that each line names a host,"
                    + " and add --ranks-per-node, or list each rank's host in a file for --placement");
        }
        return slots.stream().mapToInt(count -> count).findFirst();
    }

    /** With {@code slots=N} as the cell {@code :N}, and without the launchers' other settings. */
    private static List<String> cells(String line) {
        String counted = SLOTS.matcher(line).replaceAll(" :$1");
        return Delimiter.OUTSIDE_BRACKETS.split(OTHER_SETTING.matcher(counted).replaceAll(""));
    }

    /** The lines of {@code PE_HOSTFILE} go on with a queue and a binding. */
    private static boolean isOfGridEngine(TextRow row) {
        return NodeTables.number(row.cell(1)) >= 0 && row.cell(2).contains("@");
    }

    private static void requireSlots(String host, int slots) {
        if (slots == 0) {
            throw new InputException(Suggestions.quote(host) + " has no slots; give it some, or leave it out");
        }
    }

    /** Adds up each host's slots. PBS counts them by repeating the host. */
    private static final class Tally {
        private final ObjIntConsumer<String> check;
        private final Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        private final List<String> names = new ArrayList<>();
        private boolean counted;

        Tally(ObjIntConsumer<String> check) {
            this.check = check;
        }

        void addAll(List<String> cells, boolean takesBareCounts) {
            List<String> waiting = new ArrayList<>();
            for (String cell : cells) {
                Matcher suffix = WITH_COUNT.matcher(cell);
                boolean followsName = waiting.size() == 1 && NodeTables.number(waiting.get(0)) < 0;
                if (suffix.matches()) {
                    if (!suffix.group(1).isEmpty()) {
                        drain(waiting, 1);
                        waiting.addAll(HostExpression.expand(suffix.group(1)));
                    }
                    counted = true;
                    drain(waiting, (int) Math.min(MOST_SLOTS, Double.parseDouble(suffix.group(2))));
                } else if (takesBareCounts && followsName && NodeTables.number(cell) >= 0) {
                    counted = true;
                    drain(waiting, Math.min(MOST_SLOTS, NodeTables.number(cell)));
                } else {
                    waiting.addAll(HostExpression.expand(cell));
                    HostRanges.requireFew(waiting.size(), Wiring.MOST_NODES);
                }
            }
            drain(waiting, 1);
        }

        JobHosts hosts() {
            if (names.isEmpty()) {
                throw new InputException("no host is named; write for example node[01-04]");
            }
            Set<Integer> slots = Set.copyOf(counts.values());
            return new JobHosts(List.copyOf(names), counted || !slots.equals(Set.of(1)) ? slots : Set.of());
        }

        private void drain(List<String> hosts, int slots) {
            for (String host : hosts) {
                check.accept(host, slots);
                if (!counts.containsKey(host)) {
                    names.add(host);
                }
                counts.merge(host, slots, (one, other) -> Math.min(MOST_SLOTS, one + other));
                HostRanges.requireFew(names.size(), Wiring.MOST_NODES);
            }
            hosts.clear();
        }
    }
}
