package netsim.calibration.node;

import java.util.List;
import netsim.calibration.evidence.Evidence;
import netsim.calibration.evidence.MeasuredPoint;
import netsim.calibration.evidence.Role;
import netsim.calibration.fit.DraftProfile;
import netsim.calibration.fit.ProfileBuilder;
import netsim.calibration.fit.Provenance;
import netsim.calibration.prior.Term;
import netsim.measurement.Measurement;
import netsim.platform.Processor;
import netsim.platform.Settings;
import netsim.units.Sizes;
import netsim.units.Statistics;
import netsim.units.Times;

/** What the probes that time a processor alone say of copying, reducing and arithmetic. */
public final class ProcessorCalibration {
    /** The probe does a multiplication and an addition for each double. */
    private static final int BYTES_PER_FLOP = 4;

    /** Shorter buffers stay in the nearest cache, and those whose cost matters do not. */
    private static final long SMALLEST_TIMED = 128 * Sizes.KIB;

    private ProcessorCalibration() {}

    /** Whether it is a table of the cache or the instructions probe, whose loops the simulator does not have. */
    public static boolean isForCalibrationOnly(Measurement table) {
        return CacheCalibration.uses(table) || InstructionCalibration.uses(table);
    }

    /** The measured picoseconds to copy a byte, or 0 if there is no measurement. */
    public static double copyPerByte(Evidence evidence) {
        return evidence.has(Role.COPY) ? perByte(evidence, Role.COPY) : 0;
    }

    public static void startFromProbes(DraftProfile draft, Evidence evidence) {
        draft.get(Term.COPY_BYTE).startAt(copyPerByte(evidence));
        if (evidence.has(Role.REDUCTION)) {
            draft.get(Term.REDUCTION_BYTE).startAt(perByte(evidence, Role.REDUCTION));
        }
    }

    /** Nothing else depends on it, so it is read straight from its probe. */
    public static Settings addFlopRate(Settings settings, Evidence evidence) {
        if (!evidence.has(Role.FLOPS) || settings.has(Processor.FLOP_RATE)) {
            return Provenance.assume(
                    settings, Processor.FLOP_RATE, settings.get(Processor.FLOP_RATE), "the flop-rate probe");
        }
        double rate = Times.SECOND / (BYTES_PER_FLOP * perByte(evidence, Role.FLOPS));
        return settings.with(
                Processor.FLOP_RATE, ProfileBuilder.tidy(Math.max(1, rate)), Provenance.measured("by its probe"));
    }

    private static double perByte(Evidence evidence, Role role) {
        List<MeasuredPoint> points = evidence.of(role);
        long largest = points.stream().mapToLong(MeasuredPoint::bytes).max().orElse(0);
        return Statistics.median(points.stream()
                .filter(point -> point.bytes() >= Math.min(SMALLEST_TIMED, largest))
                .mapToDouble(point -> point.time() / Math.max(1, point.bytes()))
                .toArray());
    }
}
