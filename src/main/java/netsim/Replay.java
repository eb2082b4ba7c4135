package netsim;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import netsim.endpoint.path.Cause;
import netsim.endpoint.path.CriticalPath;
import netsim.simulation.SimulationResult;
import netsim.units.Times;

/** The prediction for an application on one profile. */
public final class Replay {
    private final SimulationResult result;
    private final List<String> inputWarnings;

    Replay(SimulationResult result, List<String> inputWarnings) {
        this.result = result;
        this.inputWarnings = inputWarnings;
    }

    /** Until the last rank has finished. */
    public double seconds() {
        return Times.toSeconds((double) result.time());
    }

    /** Those inside collectives included. */
    public long messages() {
        return result.outcome().messages();
    }

    public long bytes() {
        return result.outcome().bytes();
    }

    /** The time along the critical path, by the causes of {@link Prediction#secondsByCause}. */
    public Map<String, Double> secondsByCause() {
        CriticalPath path = result.outcome().criticalPath().orElseThrow();
        Map<String, Double> seconds = new LinkedHashMap<>();
        for (Cause cause : Cause.values()) {
            seconds.put(Prediction.name(cause), Times.toSeconds((double) path.picos(cause)));
        }
        return Collections.unmodifiableMap(seconds);
    }

    /** What the replay left out of the trace or had to assume, and the input that had no effect. */
    public List<String> warnings() {
        return Stream.concat(inputWarnings.stream(), result.warnings().stream()).toList();
    }

    @Override
    public String toString() {
        return Times.format((double) result.time());
    }
}
