package netsim.simulation;

import java.util.List;
import netsim.endpoint.Outcome;
import netsim.platform.Hardware;

/** Warns where a run's adapters were simulated too roughly for its result to be trusted. */
final class AdapterWarnings {
    private static final double MOST_OVERRUN = 1.01;

    private AdapterWarnings() {}

    static List<String> of(Outcome outcome) {
        if (outcome.twoWayWorkUntil() <= MOST_OVERRUN * outcome.time()) {
            return List.of();
        }
        long percent = Math.round(100.0 * outcome.twoWayWorkUntil() / Math.max(1, outcome.time())) - 100;
        return List.of("an adapter went above " + Hardware.TWO_WAY_BANDWIDTH.key() + ", which cannot delay packets that"
                + " are already queued; the run could take up to " + percent + "% longer");
    }
}
