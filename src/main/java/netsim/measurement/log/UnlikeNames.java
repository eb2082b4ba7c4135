package netsim.measurement.log;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import netsim.measurement.Measurement;
import netsim.measurement.Sample;
import netsim.units.Numbers;
import netsim.units.Statistics;

/** Finds repeats whose paths and times both say that they are of different things, as ib/bw.out and tcp/bw.out. */
final class UnlikeNames {
    /** Repeats of one thing seldom differ by more over most of their sizes. */
    private static final double NOTABLE_RATIO = 1.15;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+");

    /** A number, or a word that ends in one, counts runs or names a host. */
    private static final Pattern COUNTS = Pattern.compile(".*\\d|out|log|txt|csv|gz");

    private UnlikeNames() {}

    static Optional<String> among(List<Measurement> repeats) {
        Collection<List<Measurement>> groups = repeats.stream()
                .collect(Collectors.groupingBy(UnlikeNames::words, LinkedHashMap::new, Collectors.toList()))
                .values();
        if (groups.size() < 2) {
            return Optional.empty();
        }
        Map<Long, Double> usual = mediansBySize(repeats);
        Comparator<List<Measurement>> bySlowness = Comparator.comparingDouble(group -> ratio(group, usual));
        List<Measurement> slow = Collections.max(groups, bySlowness);
        List<Measurement> quick = Collections.min(groups, bySlowness);
        double ratio = ratio(slow, mediansBySize(quick));
        if (ratio < NOTABLE_RATIO) {
            return Optional.empty();
        }
        return Optional.of(slow.get(0).source().file() + " and "
                + quick.get(0).source().file() + " are taken as repeats of "
                + slow.get(0).title() + ", but their names differ and the first takes " + Numbers.format(ratio, 2)
                + " times as long; if they are not of the same thing, give them to separate commands");
    }

    private static Set<String> words(Measurement table) {
        return WORD.matcher(table.source().file().toString().toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(word ->
                        !COUNTS.matcher(word).matches() && !table.hosts().contains(word))
                .collect(Collectors.toSet());
    }

    /** The median over the sizes that both have; 1 if there is none. */
    private static double ratio(List<Measurement> group, Map<Long, Double> other) {
        double[] ratios = mediansBySize(group).entrySet().stream()
                .filter(row -> other.containsKey(row.getKey()))
                .mapToDouble(row -> row.getValue() / other.getOrDefault(row.getKey(), Double.NaN))
                .toArray();
        return ratios.length == 0 ? 1 : Statistics.median(ratios);
    }

    private static Map<Long, Double> mediansBySize(List<Measurement> tables) {
        return tables.stream()
                .flatMap(table -> table.samples().stream())
                .collect(Collectors.groupingBy(
                        Sample::bytes,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                rows -> Statistics.median(
                                        rows.stream().mapToDouble(Sample::time).toArray()))));
    }
}
