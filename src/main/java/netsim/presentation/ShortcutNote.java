package netsim.presentation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import netsim.analysis.comparison.BenchmarkCurves;
import netsim.report.Report;
import netsim.simulation.shortcut.Shortcut;
import netsim.units.Sizes;

/** Says which short cuts the simulations behind a report took. */
public final class ShortcutNote {
    private ShortcutNote() {}

    public static Report add(Report report, BenchmarkCurves curves) {
        Set<Shortcut> taken = EnumSet.noneOf(Shortcut.class);
        SortedSet<Long> roughSizes = new TreeSet<>();
        curves.curves().stream().flatMap(List::stream).forEach(result -> {
            taken.addAll(result.result().shortcuts());
            if (result.result().shortcuts().stream().anyMatch(Shortcut::isRough)) {
                roughSizes.add(result.settings().bytes());
            }
        });
        add(report, taken);
        if (!roughSizes.isEmpty()) {
            String sizes = roughSizes.stream().map(Sizes::format).collect(Collectors.joining(", "));
            report.quietValue("rough_bytes", List.copyOf(roughSizes))
                    .note("A short cut may be off by more than 3% at " + sizes + ".");
        }
        return report;
    }

    /** The rough ones have warnings of their own. */
    static void add(Report report, Set<Shortcut> taken) {
        if (!taken.isEmpty()) {
            String what = taken.stream()
                    .filter(shortcut -> !shortcut.isRough())
                    .map(Shortcut::description)
                    .collect(Collectors.joining(", and "));
            report.quietValue("shortcuts", taken.stream().map(Shortcut::label).toList());
            if (!what.isEmpty()) {
                report.note("Short cuts were taken: " + what + ". --every-message simulates everything.");
            }
        }
    }
}
