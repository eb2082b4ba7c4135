package netsim;

import java.util.List;
import java.util.stream.Stream;
import netsim.platform.InputUse;
import netsim.platform.Platform;
import netsim.simulation.BenchmarkResult;
import netsim.simulation.NetworkWarnings;
import netsim.simulation.SimulationResult;

/** A profile during one call of the API, with the account of what that call's runs make of it. */
record WatchedProfile(Platform platform, InputUse use) {
    /** Once the runs are over: the input that was idle or rounded, and what was assumed of the topology of one run. */
    List<String> warnings(SimulationResult run) {
        return Stream.concat(use.warnings().stream(), NetworkWarnings.assumptions(platform, run.network()).stream())
                .toList();
    }

    /** The results of one benchmark at some sizes. */
    List<Prediction> predictions(List<BenchmarkResult> curve) {
        List<String> ofInput = warnings(curve.get(curve.size() - 1).result());
        return curve.stream().map(result -> new Prediction(result, ofInput)).toList();
    }
}
