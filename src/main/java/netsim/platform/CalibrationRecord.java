package netsim.platform;

import static netsim.platform.Parameter.derived;
import static netsim.platform.Parameter.optional;
import static netsim.platform.Parameter.required;
import static netsim.platform.ValueType.COUNT;
import static netsim.platform.ValueType.FLAG;
import static netsim.platform.ValueType.NUMBER;
import static netsim.platform.ValueType.SIZE;
import static netsim.platform.ValueType.TEXT;

import java.util.Arrays;
import java.util.List;

/** What calibration leaves in a profile about itself: what was measured, what it left over, and how far to trust it. */
public final class CalibrationRecord {
    public static final Parameter<Boolean> USE_RESIDUAL = optional(
            "calibration.use-residual", FLAG, true, "Whether benchmarks' predictions are multiplied by the residuals.");

    public static final Parameter<Boolean> OTHER_MACHINE = optional(
            "calibration.other-machine",
            FLAG,
            false,
            "Whether the tables were measured on a machine that this one changes. They then narrow no interval."
                    + " Changing the machine with --set or extends sets it.");

    public static final Parameter<String> BENCHMARK = required("benchmark", TEXT, "The benchmark that was measured.");
    public static final Parameter<Long> NODES =
            required("nodes", COUNT, "The nodes that it ran on.").atLeast(1L);
    public static final Parameter<Long> RANKS_PER_NODE =
            required("ranks-per-node", COUNT, "The ranks on each.").atLeast(1L);
    public static final Parameter<Long> MIN_SIZE = optional("min-size", SIZE, 0L, "The smallest size measured.");
    public static final Parameter<Long> MAX_SIZE = required("max-size", SIZE, "The largest.");
    public static final Parameter<String> LIBRARY =
            derived("library", TEXT, "any", "The residual holds only while collectives.library names this library.");
    public static final Parameter<Boolean> CYCLIC =
            optional("cyclic", FLAG, false, "Whether its ranks were dealt to the nodes in turn.");
    public static final Parameter<Boolean> WITH_RULES = optional(
            "with-rules",
            FLAG,
            false,
            "Whether collectives.rules had a row for its collective. The residual holds while that is so.");
    public static final Parameter<SizeCurve> RESIDUAL = derived(
            "residual", SizeCurve.TYPE, "none", "Measured over simulated time, such as \"8 B = 1.2, 1 MiB = 0.95\".");
    public static final Table MEASURED = new Table(
            "calibration.measured",
            "The tables that the profile was calibrated on, and what the model left unexplained in each.",
            List.of(BENCHMARK, NODES, RANKS_PER_NODE, CYCLIC, MIN_SIZE, MAX_SIZE, LIBRARY, WITH_RULES, RESIDUAL));

    public static final Parameter<String> STEP = required(
            "step",
            ValueType.choice(Arrays.stream(Extrapolation.values())
                    .map(Extrapolation::label)
                    .toArray(String[]::new)),
            "How a prediction differs from the nearest measurement.");
    public static final Parameter<Double> LOW = required("low", NUMBER, "The low end, as a multiple of the prediction.")
            .atLeast(1e-3)
            .atMost(1.0);
    public static final Parameter<Double> HIGH =
            required("high", NUMBER, "The high end.").atLeast(1.0).atMost(1e3);
    public static final Table INTERVALS = new Table(
            "calibration.intervals",
            "The 80% intervals, from errors on other clusters. That of other-job is for twice or half the ranks.",
            List.of(STEP, LOW, HIGH));

    static final List<Key> KEYS = List.of(USE_RESIDUAL, OTHER_MACHINE, MEASURED, INTERVALS);

    private CalibrationRecord() {}

    /** The measurements say nothing exact of another machine. Most network keys only say how to simulate the same. */
    static boolean makesAnotherMachine(Key changed) {
        return changed.key().matches("(hardware|software|shared-memory|node|processor|noise)\\..*")
                || changed.key().matches("network\\.(link-.*|level-.*|leaf-nodes|switch-delay)");
    }

    /** Whether anything was measured on this very machine. */
    public static boolean hasOwnTables(Platform platform) {
        return !platform.get(OTHER_MACHINE) && !platform.rows(MEASURED).isEmpty();
    }
}
