package netsim.measurement.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import netsim.error.InputException;
import netsim.io.Delimiter;
import netsim.io.HostRanges;

/**
 * A launcher's command line, as a job script echoes it.
 *
 * @param program in lower case, such as osu_bw; every IMB program is {@link #IMB}
 * @param window what the program was given with -W, or 0
 * @param hosts the nodes that it names, each once
 * @param settings the variables and options that may change the times, by name
 */
public record LaunchLine(
        String program, LayoutHint layout, int window, List<String> hosts, Map<String, String> settings) {
    static final String IMB = "imb";

    /** Each launcher, and what reads its options. */
    private static final Map<String, Function<List<String>, LayoutHint>> LAUNCHERS = Map.of(
            "mpirun", LaunchLine::mpirun,
            "mpiexec", LaunchLine::mpirun,
            "orterun", LaunchLine::mpirun,
            "prterun", LaunchLine::mpirun,
            "aprun", LaunchLine::mpirun,
            "ibrun", LaunchLine::mpirun,
            "srun", LaunchLine::slurm,
            "flux", LaunchLine::flux,
            "lrun", LaunchLine::lrun,
            "jsrun", LaunchLine::jsrun);

    private static final Pattern LAUNCHER =
            Pattern.compile("(?i)(?:^|[\\s/'\"])(" + String.join("|", LAUNCHERS.keySet()) + ")(?:[._]\\w+)?\\s");
    private static final Pattern PROGRAM =
            Pattern.compile("(?i)[\\s/](?:(osu_[a-z_]+)|imb-[a-z]+\\d?)(?:\\.exe|\\.x)?(?=[\\s'\"]|$)");
    private static final Pattern PER_NODE = Pattern.compile("(?i)ppr:(\\d+):node.*");

    private static final Pattern SLOTS = Pattern.compile(":(\\d+)(?=,|$)");

    /** The options that choose the ranks' cores, each under its several names. */
    private static final List<List<String>> BINDINGS = List.of(
            List.of("bind-to"),
            List.of("cpu-bind", "cpu_bind"),
            List.of("cpu-list", "cpu-set"),
            List.of("rankfile", "rf"));

    private static final List<List<String>> OSU_OPTIONS = List.of(List.of("buffer-num", "b"), List.of("ddt", "D"));

    /** The options of srun that choose the kind of nodes or their network. */
    private static final List<List<String>> SLURM_PLACES =
            List.of(List.of("partition", "p"), List.of("constraint", "C"), List.of("network"));

    /** A program that pins the benchmark. The options after it are its own. */
    private static final Pattern PINNER =
            Pattern.compile("\\s(?:[^\\s=]*/)?(numactl|taskset|hwloc-bind|likwid-pin)(?=\\s|$)");

    /**
     * OSU's options that are read elsewhere, or that only choose the rows, their number of rounds and their columns.
     */
    private static final Pattern OSU_UNTIMED =
            Pattern.compile("-([mixMWTbDdR]([\\d:].*)?|f|z.*|G|message-size|iterations|warmup"
                    + "|mem-limit|window-size|type|buffer-num|ddt|accelerator|full|tail-lat|graph|print-rate)");

    /** The shell's syntax, or the start of a remark such as "(run 2)" or "- run 2". */
    private static final Pattern END_OF_COMMAND = Pattern.compile("\\d?>|[|;&#'\"`<(\\[)]|\\s-++(?!\\S)");

    static Optional<LaunchLine> parse(String line) {
        Matcher launcher = LAUNCHER.matcher(line);
        Matcher program = PROGRAM.matcher(line);
        if (!launcher.find() || !program.find(launcher.end() - 1)) {
            return Optional.empty();
        }
        Matcher pinner = PINNER.matcher(line).region(launcher.end() - 1, program.start());
        boolean isPinned = pinner.find();
        List<String> options = words(line.substring(launcher.end() - 1, isPinned ? pinner.start() : program.start()));
        LayoutHint layout = Objects.requireNonNull(
                        LAUNCHERS.get(launcher.group(1).toLowerCase(Locale.ROOT)))
                .apply(options);
        String name = program.group(1) == null ? IMB : program.group(1).toLowerCase(Locale.ROOT);
        List<String> arguments = words(line.substring(program.end()));
        int window = count(arguments, "W", "window-size");
        Map<String, String> settings = RunSettings.in(line.substring(0, program.start()));
        for (List<String> names : BINDINGS) {
            putIfGiven(settings, names.get(0), value(options, names.toArray(String[]::new)));
        }
        for (List<String> names : launcher.group(1).equalsIgnoreCase("srun") ? SLURM_PLACES : List.<List<String>>of()) {
            putIfGiven(settings, names.get(0), value(options, names.toArray(String[]::new)));
        }
        if (isPinned) {
            // What is left of the benchmark's path is no option.
            String own = line.substring(pinner.end(), program.start() + 1).replaceFirst("\\S*$", "");
            putIfGiven(settings, pinner.group(1), own.strip());
        }
        putIfGiven(settings, "options", name.equals(IMB) ? "" : otherOsuOptions(line.substring(program.end())));
        String mapping = value(options, "map-by");
        putIfGiven(settings, "map-by", mapping.matches("(?i)(ppr:\\d+:)?node|slot|core") ? "" : mapping);
        for (List<String> names : name.equals(IMB) ? List.<List<String>>of() : OSU_OPTIONS) {
            putIfGiven(settings, names.get(0), value(arguments, names.toArray(String[]::new)));
        }
        return Optional.of(new LaunchLine(name, layout, window, hosts(options), settings));
    }

    /** Those that may change what is timed, such as a reduction in place, with their values. */
    private static String otherOsuOptions(String arguments) {
        List<String> kept = new ArrayList<>();
        boolean counts = false;
        for (String word : words(END_OF_COMMAND.split(arguments, 2)[0])) {
            counts = word.startsWith("-") ? !OSU_UNTIMED.matcher(word).matches() : counts;
            if (counts) {
                kept.add(word);
            }
        }
        return String.join(" ", kept);
    }

    static boolean hasLauncher(String line) {
        return LAUNCHER.matcher(line).find();
    }

    /** This, with the variables that were set before it, unless it sets them itself. */
    LaunchLine under(Map<String, String> variables) {
        Map<String, String> all = new HashMap<>(variables);
        all.putAll(settings);
        return new LaunchLine(program, layout, window, hosts, all);
    }

    /** The options of flux run, which starts one rank on each node unless it is told otherwise. */
    private static LayoutHint flux(List<String> options) {
        int ranks = count(options, "n", "ntasks");
        int perNode = count(options, "tasks-per-node");
        boolean onePerNode =
                ranks == 0 && perNode == 0 && options.contains("run") && !options.contains("-tasks-per-core");
        int nodes = count(options, "N", "nodes");
        return new LayoutHint(
                ranks,
                nodes,
                onePerNode && nodes > 0 ? 1 : perNode,
                value(options, "taskmap").startsWith("cyclic"));
    }

    private static LayoutHint lrun(List<String> options) {
        return new LayoutHint(count(options, "n", "p"), count(options, "N"), count(options, "T"), false);
    }

    /** The options of srun, or of an #SBATCH line. */
    static LayoutHint slurm(List<String> options) {
        return new LayoutHint(
                count(options, "n", "ntasks"),
                count(options, "N", "nodes"),
                count(options, "ntasks-per-node", "tasks-per-node"),
                value(options, "m", "distribution").startsWith("cyclic"));
    }

    /** Splits "--nodes=2" and "-N2" in two, and leaves one hyphen before each option. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (String word : text.strip().split("[\\s=]+", -1)) {
            if (word.matches("-[a-zA-Z]\\d+")) {
                words.add(word.substring(0, 2));
                words.add(word.substring(2));
            } else {
                words.add(word.startsWith("--") ? word.substring(1) : word);
            }
        }
        return words;
    }

    /** Also mpiexec and aprun, whose options do not clash with it. */
    private static LayoutHint mpirun(List<String> options) {
        String mapping = value(options, "map-by");
        Matcher perNode = PER_NODE.matcher(mapping);
        boolean cyclic = mapping.startsWith("node")
                || value(options, "rank-by").startsWith("node")
                || options.contains("-bynode")
                || options.contains("-rr");
        int ranks = count(options, "n", "np");
        int nodes = hosts(options).size();
        int ranksPerNode = perNode.matches()
                ? LayoutHint.count(perNode.group(1))
                : count(options, "N", "npernode", "ppn", "perhost");
        int slots = slots(value(options, "H", "host", "hosts"), nodes);
        if (ranksPerNode > 0 || slots == 0 || (cyclic && ranks > 0) || ranks > (long) nodes * slots) {
            return new LayoutHint(ranks, nodes, ranksPerNode, cyclic);
        }
        // A host's slots are filled before the next host gets a rank.
        return new LayoutHint(ranks, ranks == 0 ? nodes : (ranks - 1) / slots + 1, slots, cyclic);
    }

    /** What each host has in a list such as "a:4,b:4"; 0 unless all have the same. */
    private static int slots(String list, int hosts) {
        List<String> counts = SLOTS.matcher(list.replaceAll("['\"]", ""))
                .results()
                .map(slots -> slots.group(1))
                .toList();
        return counts.size() == hosts && Set.copyOf(counts).size() == 1 ? LayoutHint.count(counts.get(0)) : 0;
    }

    private static void putIfGiven(Map<String, String> settings, String name, String value) {
        if (!value.isEmpty()) {
            settings.put(name, value);
        }
    }

    private static List<String> hosts(List<String> options) {
        return hostsIn(value(options, "H", "host", "hosts", "w", "nodelist"));
    }

    /** Those of "a:2,b:2" or "n[01-02]". There are none if the text is anything else, such as a shell's variable. */
    public static List<String> hostsIn(String text) {
        String list = text.replaceAll("['\"]", "");
        if (!list.matches("[\\w.:,\\[\\]-]+")) {
            return List.of();
        }
        try {
            return Delimiter.OUTSIDE_BRACKETS.split(list).stream()
                    .flatMap(item -> HostRanges.expand(item.replaceFirst(":.*", "")).stream())
                    .distinct()
                    .toList();
        } catch (InputException notHosts) {
            return List.of();
        }
    }

    private static LayoutHint jsrun(List<String> options) {
        int perSet = Math.max(1, count(options, "a", "tasks_per_rs"));
        return new LayoutHint(
                LayoutHint.product(count(options, "n", "nrs"), perSet),
                0,
                LayoutHint.product(count(options, "r", "rs_per_host"), perSet),
                false);
    }

    private static int count(List<String> options, String... names) {
        return LayoutHint.count(value(options, names));
    }

    private static String value(List<String> options, String... names) {
        for (String name : names) {
            int index = options.indexOf("-" + name);
            if (index >= 0 && index + 1 < options.size()) {
                return options.get(index + 1);
            }
        }
        return "";
    }
}
