package netsim.simulation.shortcut;

import java.util.Locale;

/** A way to leave out of a simulation what only repeats itself. */
public enum Shortcut {
    ALIKE_NODES("a few nodes stood for the others", false),
    STEADY_STEPS("a sample of the steps stood for the others", false),
    FEWER_NODES("the time was extrapolated from fewer nodes", false),
    TYPICAL_DISTANCES("the distances of a few nodes stood for the unlike ones of the others", true),
    NODES_IN_STEP("nodes that would drift apart were kept in step", true),
    UNLIKE_STEPS("the sampled steps need not be like the others", true),
    UNLIKE_SIZES("blocks on both sides of a change of protocol were taken to be alike", true),
    COMMON_START("nodes that reach a stage at different times started it together", true),
    CUT_QUEUES("a call was simulated apart from the messages that are still queued before it", true),
    UNSETTLED_TREND("the time on fewer nodes had not settled into a trend", true),
    SAMPLED_JITTER("the jitter of a few messages stood for that of all", true),
    LONG_TRAINS("packets moved in long trains, which compete less evenly", true);

    private final String description;
    private final boolean rough;

    Shortcut(String description, boolean rough) {
        this.description = description;
        this.rough = rough;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }

    /** Whether it may change the time by more than 3%. It is taken only where doing without would cost too much. */
    public boolean isRough() {
        return rough;
    }

    /** What a user is told of a rough one. */
    public String warning() {
        return "a short cut may be off by more than 3%: " + description
                + "; --every-message takes none, but takes far longer";
    }
}
