package netsim;

import java.util.List;
import netsim.analysis.comparison.Crossovers;
import netsim.analysis.comparison.Standings;

/** A benchmark's predictions on several profiles. Methods take the very profiles and sizes that were compared. */
public final class Comparison {
    /** The lead passes from one profile to another between two sizes that are at most 1%, or one byte, apart. */
    public record Crossover(long belowBytes, long aboveBytes, Profile from, Profile to) {}

    private final List<Profile> profiles;
    private final List<Long> sizes;
    private final List<List<Prediction>> curves;
    private final List<Standings> standings;
    private final List<Crossovers.LeadChange> changes;

    Comparison(
            List<Profile> profiles,
            List<Long> sizes,
            List<List<Prediction>> curves,
            List<Standings> standings,
            List<Crossovers.LeadChange> changes) {
        this.profiles = List.copyOf(profiles);
        this.sizes = sizes;
        this.curves = curves;
        this.standings = standings;
        this.changes = changes;
    }

    /** In bytes, ascending. */
    public List<Long> sizes() {
        return sizes;
    }

    public Prediction prediction(Profile profile, long bytes) {
        return curves.get(indexIn(profiles, profile)).get(indexIn(sizes, bytes));
    }

    /** A profile's time over that of the first profile. */
    public double ratio(Profile profile, long bytes) {
        return standings.get(indexIn(sizes, bytes)).ratio(indexIn(profiles, profile));
    }

    /** The fastest profile, or the first of those within 0.1% of the best time. */
    public Profile fastest(long bytes) {
        return profiles.get(standings.get(indexIn(sizes, bytes)).fastest().get(0));
    }

    /** Where the fastest profile changes, by ascending size. */
    public List<Crossover> crossovers() {
        return changes.stream()
                .map(change -> new Crossover(
                        change.below(), change.above(), profiles.get(change.from()), profiles.get(change.to())))
                .toList();
    }

    private static <T> int indexIn(List<T> compared, T wanted) {
        int index = compared.indexOf(wanted);
        if (index < 0) {
            throw new IllegalArgumentException(wanted + " is not among those compared: " + compared);
        }
        return index;
    }
}
