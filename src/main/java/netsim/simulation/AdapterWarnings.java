package netsim.simulation;

import java.util.List;
import netsim.endpoint.Outcome;
import netsim.endpoint.node.Feature;
import netsim.platform.Hardware;

/** Warns where a run's adapters were simulated too roughly for its result to be trusted. */
final class AdapterWarnings {
    private AdapterWarnings() {}

    static List<String> of(Outcome outcome) {
        return outcome.used(Feature.ABOVE_TWO_WAY_LIMIT)
                ? List.of("an adapter went more than 1% above " + Hardware.TWO_WAY_BANDWIDTH.key()
                        + ", which cannot delay packets that are already queued; take the time as a lower bound")
                : List.of();
    }
}
