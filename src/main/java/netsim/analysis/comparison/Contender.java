package netsim.analysis.comparison;

import java.util.List;
import java.util.Optional;
import netsim.analysis.layout.JobLayout;
import netsim.platform.CollectiveRules;
import netsim.platform.Platform;

/**
 * One of the things that an {@link Experiment} sets side by side.
 *
 * @param algorithm a collective's algorithm, {@link #BEST}, or the empty string for the platform's own choice
 */
public record Contender(String name, Platform platform, JobLayout layout, String algorithm) {
    /** In place of an algorithm: whichever is fastest at each size. */
    public static final String BEST = "best";

    /** What users call the platform's own choice of algorithm. */
    public static final String DEFAULT = "default";

    public String library() {
        return platform.get(CollectiveRules.LIBRARY);
    }

    /** Whether it runs one algorithm at every size. */
    public boolean namesAlgorithm() {
        return !algorithm.isEmpty() && !wantsBest();
    }

    public boolean wantsBest() {
        return algorithm.equalsIgnoreCase(BEST);
    }

    Contender withAlgorithm(String other) {
        return new Contender(name, platform, layout, other);
    }

    Contender withPlatform(Platform other) {
        return new Contender(name, other, layout, algorithm);
    }

    /** Whether the two choose their collectives' algorithms alike. */
    boolean sharesLibraryWith(Contender other) {
        return library().equals(other.library()) && rules(platform).equals(rules(other.platform));
    }

    /** This contender's hardware, with another's library and rules. */
    Contender withLibraryOf(Contender other) {
        return withPlatform(new Platform(platform.settings()
                .with(CollectiveRules.LIBRARY, other.library())
                .withRows(CollectiveRules.RULES, other.platform.rows(CollectiveRules.RULES))));
    }

    private static List<List<Optional<?>>> rules(Platform platform) {
        return platform.rows(CollectiveRules.RULES).stream()
                .map(row -> CollectiveRules.RULES.columns().stream()
                        .<Optional<?>>map(row::find)
                        .toList())
                .toList();
    }
}
