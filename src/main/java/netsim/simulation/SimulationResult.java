package netsim.simulation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import netsim.endpoint.Outcome;
import netsim.network.statistics.NetworkStatistics;
import netsim.simulation.shortcut.Shortcut;

/**
 * A finished simulation.
 *
 * @param events how many events it took
 * @param shortcuts those that were taken
 * @param warnings what the user should know about the result, for standard error
 */
public record SimulationResult(
        Outcome outcome, NetworkStatistics network, long events, Set<Shortcut> shortcuts, List<String> warnings) {
    /** The same, marked as having taken a rough short cut. */
    SimulationResult with(Shortcut rough) {
        Set<Shortcut> all = EnumSet.of(rough);
        all.addAll(shortcuts);
        return new SimulationResult(
                outcome,
                network,
                events,
                all,
                Stream.concat(warnings.stream(), Stream.of(rough.warning())).toList());
    }

    /** When the last rank finished, in picoseconds. */
    public long time() {
        return outcome.time();
    }
}
