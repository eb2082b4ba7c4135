package netsim.measurement.log;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import netsim.measurement.Measurement;
import netsim.measurement.RankLayout;
import netsim.measurement.Sample;
import netsim.measurement.format.RawTable;
import netsim.units.Statistics;

/** Joins the tables that nothing tells apart into one of medians. */
final class Repeats {
    /** Makes the median absolute deviation estimate the standard deviation of normal data. */
    private static final double DEVIATIONS_PER_MAD = 1.4826;

    /** A condition that stands in for the library of a table whose log names none. */
    static final String LIBRARY_IN_PATH = "library in path";

    /** The size of a reduction's elements if its log does not say. */
    private static final int USUAL_ELEMENT_BYTES = 4;

    private static final String WINDOW = "window";
    private static final String SYNC = "sync";
    private static final String ROOT_SHIFT = "root_shift";

    private static final Comparator<Sample> BY_ROW = Comparator.comparingLong(Sample::bytes)
            .thenComparingLong(Sample::delay)
            .thenComparingInt(Sample::repetitions);

    /** What a table's title says without its conditions. */
    private record Job(String benchmark, RankLayout layout, int groupSize, String algorithm) {
        Job(Measurement table) {
            this(table.benchmark(), table.layout(), table.groupSize(), table.algorithm());
        }
    }

    private final boolean forFit;
    private final Collection<String> warnings;

    /** A fit describes the typical pair of hosts, so for it the tables of different pairs are repeats. */
    Repeats(boolean forFit, Collection<String> warnings) {
        this.forFit = forFit;
        this.warnings = warnings;
    }

    /** In the order of each job's first table, with rows by size. */
    List<Measurement> join(List<Measurement> tables) {
        return grouped(tables, Job::new).stream()
                .flatMap(job -> joinOneJob(job).stream())
                .toList();
    }

    /** The same tables in the same order, none joined, and each with just the conditions that tell it from others. */
    List<Measurement> keep(List<Measurement> tables) {
        Map<Job, Iterator<Measurement>> jobs = new HashMap<>();
        grouped(tables, Job::new)
                .forEach(job -> jobs.put(new Job(job.get(0)), labelled(job).iterator()));
        List<Measurement> kept = tables.stream()
                .map(table -> Objects.requireNonNull(jobs.get(new Job(table))).next())
                .toList();
        warnOfUnlikeRuns(kept, "and are compared all the same; check that this is not what makes one slow");
        return kept;
    }

    private List<Measurement> joinOneJob(List<Measurement> tables) {
        List<Measurement> joined = new ArrayList<>();
        for (List<Measurement> repeats : grouped(labelled(tables), Measurement::conditions)) {
            List<String> disagreements =
                    Disagreement.among(timings(repeats), repeats.get(0).title());
            warnings.addAll(disagreements);
            List<Measurement> byHosts = joinByHosts(repeats);
            if (disagreements.isEmpty()) {
                (byHosts.size() == 1 ? List.of(repeats) : grouped(repeats, Repeats::pair))
                        .forEach(merged -> UnlikeNames.among(merged).ifPresent(warnings::add));
            }
            joined.addAll(byHosts);
        }
        if (forFit) {
            warnOfUnlikeRuns(
                    joined,
                    "which the model does not follow, and one profile is fitted to them all;"
                            + " to tell them apart, calibrate on each kind alone");
        }
        return joined;
    }

    /** The tables of one job, each with just the conditions that not all of them share. */
    private static List<Measurement> labelled(List<Measurement> tables) {
        boolean severalLibraries = areSeveral(tables.stream().map(Repeats::library));
        boolean severalVersions = grouped(tables, Repeats::library).stream()
                .anyMatch(alike -> areSeveral(alike.stream()
                        .map(table -> table.conditions().get(RawTable.LIBRARY_VERSION))
                        .filter(Objects::nonNull)
                        .map(version -> version + ".")));
        Map<Integer, Set<String>> datatypes = tables.stream()
                .filter(table -> table.elementBytes() > 0 && table.conditions().containsKey(RawTable.DATATYPE))
                .collect(Collectors.groupingBy(
                        Measurement::elementBytes,
                        Collectors.mapping(
                                table -> table.conditions().getOrDefault(RawTable.DATATYPE, ""), Collectors.toSet())));
        List<Map<String, String>> all = tables.stream()
                .map(table -> conditions(table, severalLibraries, severalVersions, datatypes))
                .toList();
        Set<Map.Entry<String, String>> shared = new HashSet<>(all.get(0).entrySet());
        all.forEach(conditions -> shared.retainAll(conditions.entrySet()));
        List<Measurement> labelled = new ArrayList<>();
        for (int index = 0; index < tables.size(); index++) {
            Map<String, String> own = new TreeMap<>(all.get(index));
            own.entrySet().removeIf(shared::contains);
            labelled.add(tables.get(index).withConditions(own));
        }
        return labelled;
    }

    /** "Open MPI" may well be the "Open MPI 4.1" of another log. */
    private static boolean areSeveral(Stream<String> names) {
        List<String> distinct = names.distinct().toList();
        return distinct.stream()
                        .filter(one ->
                                distinct.stream().noneMatch(other -> !other.equals(one) && other.startsWith(one)))
                        .count()
                > 1;
    }

    /**
     * All that tells tables of one job apart, but for their hosts.
     *
     * @param datatypes those that the job's tables state, by size; one that states none has the only one of its size
     */
    private static Map<String, String> conditions(
            Measurement table, boolean withLibrary, boolean withVersion, Map<Integer, Set<String>> datatypes) {
        Map<String, String> conditions = new TreeMap<>(table.conditions());
        conditions.remove(LIBRARY_IN_PATH);
        if (!withVersion) {
            conditions.remove(RawTable.LIBRARY_VERSION);
        }
        Set<String> stated =
                datatypes.getOrDefault(table.elementBytes() > 0 ? table.elementBytes() : USUAL_ELEMENT_BYTES, Set.of());
        if (stated.size() == 1) {
            conditions.putIfAbsent(RawTable.DATATYPE, stated.iterator().next());
        }
        if (withLibrary) {
            conditions.put("library", library(table).isEmpty() ? "unknown" : library(table));
        }
        if (table.windowInForce() > 0) {
            conditions.put(WINDOW, Integer.toString(table.windowInForce()));
        }
        if (table.elementBytes() > 0) {
            conditions.putIfAbsent(RawTable.DATATYPE, table.elementBytes() + " B");
        }
        conditions.put(SYNC, table.pacing().backToBack() ? "off" : "on");
        conditions.put(ROOT_SHIFT, table.pacing().rotatingRoot() ? "on" : "off");
        return conditions;
    }

    private static String library(Measurement table) {
        return table.library().isEmpty() ? table.conditions().getOrDefault(LIBRARY_IN_PATH, "") : table.library();
    }

    private List<Measurement> joinByHosts(List<Measurement> repeats) {
        Collection<List<Measurement>> pairs = grouped(repeats, Repeats::pair);
        long named = pairs.stream().filter(pair -> !pair(pair.get(0)).isEmpty()).count();
        if (named > 1 && !forFit) {
            return pairs.stream()
                    .map(Repeats::joinOneSetup)
                    .map(Repeats::withPair)
                    .toList();
        }
        if (named > 1) {
            warnings.add(repeats.get(0).title() + " ran on " + named
                    + " pairs of hosts, and the fit takes their median;" + " \"netsim health\" compares them");
        }
        return List.of(joinOneSetup(repeats));
    }

    private static String pair(Measurement table) {
        return table.layout().nodes() == 2 && table.hosts().size() == 2
                ? table.hosts().stream()
                        .map(host -> host.toLowerCase(Locale.ROOT))
                        .sorted()
                        .collect(Collectors.joining("+"))
                : "";
    }

    private static Measurement withPair(Measurement table) {
        Map<String, String> conditions = new TreeMap<>(table.conditions());
        conditions.put("hosts", pair(table).isEmpty() ? "unknown" : pair(table));
        return table.withConditions(conditions);
    }

    private void warnOfUnlikeRuns(List<Measurement> tables, String consequence) {
        Set<String> unmodelled = new TreeSet<>();
        tables.forEach(table -> unmodelled.addAll(table.conditions().keySet()));
        unmodelled.removeAll(Set.of(WINDOW, SYNC, ROOT_SHIFT, RawTable.DATATYPE));
        if (!unmodelled.isEmpty()) {
            warnings.add("some tables differ only in " + String.join(", ", unmodelled) + ", " + consequence);
        }
    }

    private static Collection<List<Disagreement.Timing>> timings(List<Measurement> tables) {
        Map<Sample, List<Disagreement.Timing>> rows = new TreeMap<>(BY_ROW);
        for (Measurement table : tables) {
            Map<Sample, Integer> seen = new TreeMap<>(BY_ROW);
            for (Sample sample : table.samples()) {
                Disagreement.Repeat repeat =
                        new Disagreement.Repeat(table.source(), seen.merge(sample, 1, Integer::sum));
                rows.computeIfAbsent(sample, unused -> new ArrayList<>())
                        .add(new Disagreement.Timing(repeat, sample.bytes(), sample.time()));
            }
        }
        return rows.values();
    }

    private static Collection<List<Measurement>> grouped(List<Measurement> tables, Function<Measurement, Object> key) {
        return tables.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static Measurement joinOneSetup(List<Measurement> tables) {
        Map<Sample, List<Sample>> rows = new TreeMap<>(BY_ROW);
        String library = "";
        for (Measurement table : tables) {
            library = library.isEmpty() ? table.library() : library;
            for (Sample sample : table.samples()) {
                rows.computeIfAbsent(sample, unused -> new ArrayList<>()).add(sample);
            }
        }
        Measurement first = tables.get(0);
        return new Measurement(
                first.benchmark(),
                first.layout(),
                first.source(),
                rows.values().stream().map(Repeats::joinRow).toList(),
                first.window(),
                first.groupSize(),
                first.pacing(),
                first.elementBytes(),
                rows.values().stream().mapToInt(List::size).max().orElse(1),
                library,
                first.algorithm(),
                tables.stream()
                                .allMatch(table -> table.hosts().equals(first.hosts())
                                        || (!pair(first).isEmpty()
                                                && pair(table).equals(pair(first))))
                        ? first.hosts()
                        : List.of(),
                first.conditions());
    }

    private static Sample joinRow(List<Sample> repeats) {
        double time = median(repeats, Sample::time);
        double between = DEVIATIONS_PER_MAD * median(repeats, sample -> Math.abs(sample.time() - time));
        Sample first = repeats.get(0);
        return new Sample(
                first.bytes(),
                time,
                Math.max(between, median(repeats, Sample::spread)),
                median(repeats, Sample::resolution),
                first.repetitions(),
                first.delay());
    }

    private static double median(List<Sample> samples, ToDoubleFunction<Sample> figure) {
        return Statistics.median(samples.stream().mapToDouble(figure).toArray());
    }
}
