package netsim.presentation;

import java.nio.file.Path;
import java.util.List;
import netsim.analysis.validation.ErrorSummary;
import netsim.analysis.validation.Validation;
import netsim.calibration.Calibration;
import netsim.calibration.FitCheck;
import netsim.measurement.Measurement;
import netsim.platform.Key;
import netsim.platform.Keys;
import netsim.platform.Parameter;
import netsim.platform.Settings;
import netsim.platform.Undetermined;
import netsim.report.DataTable;
import netsim.report.Report;

/** Presents a calibrated profile: its values, how well it fits its own inputs, and what they left open. */
public final class CalibrationReport {
    private CalibrationReport() {}

    public static Report of(Calibration calibration, Validation fit, Path file) {
        Settings settings = calibration.platform().settings();
        Report report = new Report().headline("Wrote " + file + ".").quietValue("profile", file.toString());
        if (!fit.tables().isEmpty()) {
            ErrorSummary pooled = fit.pooled();
            report.headline("Wrote " + file + ", which fits its " + pooled.count()
                            + " measured times with a median error of " + ValidationReport.percent(pooled.median())
                            + ValidationReport.withoutResidual(fit)
                            + ". To see how it predicts, validate it on other measurements.")
                    .quietValue("fitted_median_error_percent", pooled.median())
                    .quietValue(
                            "fitted_median_error_without_residual_percent",
                            ErrorSummary.withoutResidual(fit.rows()).median())
                    .quietValue("fitted_p90_error_percent", pooled.percentile90());
        }
        addParameters(report, settings);
        ValidationReport.addSummaries(report, fit, "Errors of the fit");
        addUndetermined(report, settings);
        ValidationReport.addCharts(report, fit);

        ShortcutNote.add(report, fit.shortcuts());
        report.warn(calibration.warnings());
        report.warn(FitCheck.poorFits(fit));
        list(report, "outliers", "Set aside as outliers: ", calibration.outliers());
        list(
                report,
                "unused",
                "Not used in the fit, so available for validate: ",
                calibration.unused().stream().map(Measurement::title).distinct().toList());
        return report;
    }

    private static void addParameters(Report report, Settings settings) {
        DataTable table = report.table("parameters", "", "parameter", "value", "origin");
        List<String> undetermined = settings.rows(Undetermined.LIST).stream()
                .map(row -> row.get(Undetermined.PARAMETER))
                .toList();
        for (Key key : Keys.all()) {
            if (key instanceof Parameter<?> parameter
                    && !settings.note(parameter).isEmpty()
                    && !undetermined.contains(key.key())) {
                table.row(key.key(), settings.text(parameter), settings.note(parameter));
            }
        }
    }

    private static void addUndetermined(Report report, Settings settings) {
        DataTable table =
                report.table("undetermined", "Not determined by these measurements", "parameter", "default", "measure");
        for (Settings row : settings.rows(Undetermined.LIST)) {
            String key = row.get(Undetermined.PARAMETER);
            String value = Keys.named(key, "") instanceof Parameter<?> parameter && settings.has(parameter)
                    ? settings.text(parameter)
                    : "";
            table.row(key, value, row.get(Undetermined.MEASURE));
        }
    }

    private static void list(Report report, String key, String lead, List<String> items) {
        int most = 12;
        report.quietValue(key, items);
        if (!items.isEmpty()) {
            report.note(lead
                    + String.join(", ", items.subList(0, Math.min(most, items.size())))
                    + (items.size() > most ? " and " + (items.size() - most) + " more." : "."));
        }
    }
}
