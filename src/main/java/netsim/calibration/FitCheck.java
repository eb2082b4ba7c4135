package netsim.calibration;

import java.util.ArrayList;
import java.util.List;
import netsim.analysis.validation.ErrorSummary;
import netsim.analysis.validation.Validation;
import netsim.analysis.validation.Validator;
import netsim.measurement.LinkTest;
import netsim.simulation.SimulationSettings;
import netsim.units.Numbers;

/** Holds a calibrated profile against the tables that it was fitted to. */
public final class FitCheck {
    /** Tables beyond this are fitted, but their errors are left to validate. */
    private static final long MOST_MESSAGES_CHECKED = 2_000_000;

    /** Beyond this median error in percent, the model has not captured a table. */
    private static final double POOR_FIT = 10;

    /** The same for many ranks, where a residual is expected. */
    private static final double POOR_FIT_OF_CROWD = 50;

    private FitCheck() {}

    public static Validation of(Calibration calibration, SimulationSettings options) {
        return new Validator(calibration.platform(), options, MOST_MESSAGES_CHECKED)
                .validate(calibration.used().stream()
                        .filter(table -> Calibrator.isEndToEnd(table)
                                || LinkTest.named(table.benchmark()).isPresent())
                        .toList());
    }

    /** A warning for each table that the profile does not follow. */
    public static List<String> poorFits(Validation fit) {
        List<String> warnings = new ArrayList<>();
        for (Validation.Table table : fit.tables()) {
            double error = ErrorSummary.withoutResidual(table.points()).median();
            boolean isCrowd = !table.measurement().algorithm().isEmpty()
                    || table.points().stream().anyMatch(row -> row.estimate().unexplained() != 0);
            if (error > (isCrowd ? POOR_FIT_OF_CROWD : POOR_FIT)) {
                warnings.add(table.measurement().source() + ": "
                        + table.measurement().title() + " fits poorly ("
                        + Numbers.format(error, 3)
                        + "%); check its layout, and that all inputs come from one cluster and library");
            }
        }
        return warnings;
    }
}
