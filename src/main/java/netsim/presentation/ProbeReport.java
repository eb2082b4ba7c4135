package netsim.presentation;

import java.nio.file.Path;
import java.util.List;
import netsim.analysis.health.Health;
import netsim.analysis.validation.ErrorSummary;
import netsim.analysis.validation.Validation;
import netsim.calibration.CheckedCalibration;
import netsim.launch.Shell;
import netsim.measurement.Measurement;
import netsim.measurement.Sample;
import netsim.measurement.Survey;
import netsim.probe.JobScript;
import netsim.probe.Prober;
import netsim.probe.Scheduler;
import netsim.report.DataTable;
import netsim.report.Report;
import netsim.units.Times;

/** The reports of {@code probe}. */
public final class ProbeReport {
    private static final int MOST_SHOWN = 40;

    private ProbeReport() {}

    public static Report ofJobScript(Scheduler scheduler, Path folder) {
        String submit =
                switch (scheduler) {
                    case SLURM -> "sbatch ";
                    case PBS -> "qsub ";
                    case SH -> "./";
                };
        return new Report()
                .headline("Wrote the probes' sources and their job script.")
                .value("folder", folder.toString())
                .note("Next, on the cluster: cd " + Shell.quote(folder.toString()) + " && " + submit + JobScript.NAME);
    }

    public static Report ofResults(List<Prober.Result> results, Path folder) {
        Report report =
                new Report().headline("Wrote " + results.size() + " result file" + (results.size() == 1 ? "." : "s."));
        addResults(report, results, folder).showAtMost(MOST_SHOWN);
        if (results.stream().anyMatch(result -> !result.found().tables().isEmpty())) {
            report.note("Next: netsim calibrate " + Shell.quote(folder.toString()) + " -o my.yaml");
        }
        return report;
    }

    /** The report of the calibration, led by how well it predicted what it was not given. */
    public static Report ofProfile(List<Prober.Result> results, Path folder, CheckedCalibration checked, Path file) {
        Report report = CalibrationReport.of(checked.calibration(), checked.fit(), file);
        addResults(report, results, folder).showAtMost(0);
        Validation check = checked.check();
        if (check.tables().isEmpty()) {
            return report.warn("the profile is unchecked, as no result could be kept out of the fit; run the probes"
                    + " collectives or many-to-one too");
        }
        ErrorSummary errors = check.pooled();
        report.headline("Wrote " + file + ". Fitted without " + errors.count() + " of the measured times, it predicted"
                        + " them with a median error of " + ValidationReport.percent(errors.median())
                        + " (90th percentile " + ValidationReport.percent(errors.percentile90()) + ")"
                        + ValidationReport.withoutResidual(check)
                        + ". It was then fitted to all, which it matches with "
                        + ValidationReport.percent(checked.fit().pooled().median()) + ".")
                .quietValue("predicted_median_error_percent", errors.median())
                .quietValue("predicted_p90_error_percent", errors.percentile90());
        addCheck(report, check);
        return report;
    }

    private static void addCheck(Report report, Validation check) {
        DataTable table = report.table(
                "check",
                "Errors on the results that were kept out of the fit",
                "benchmark",
                "layout",
                "algorithm",
                "rows",
                "median_error_percent",
                "max_error_percent");
        for (Validation.Table one : check.tables()) {
            Measurement measured = one.measurement();
            table.row(
                    measured.benchmark(),
                    measured.layout().toString(),
                    ValidationReport.forcedAlgorithm(measured),
                    one.errors().count(),
                    one.errors().median(),
                    one.errors().maximum());
        }
    }

    private static DataTable addResults(Report report, List<Prober.Result> results, Path folder) {
        report.value("folder", folder.toString());
        DataTable table = report.table(
                "results",
                "",
                "benchmark",
                "layout",
                "smallest_bytes",
                "smallest_us",
                "largest_bytes",
                "largest_us",
                "algorithm");
        List<Measurement> tables = results.stream()
                .flatMap(result -> result.found().tables().stream())
                .toList();
        for (Measurement measured : tables) {
            Sample first = measured.samples().get(0);
            Sample last = measured.samples().get(measured.samples().size() - 1);
            table.row(
                    measured.benchmark(),
                    measured.layout().toString(),
                    first.bytes(),
                    Times.toMicros(first.time()),
                    last.bytes(),
                    Times.toMicros(last.time()),
                    ValidationReport.forcedAlgorithm(measured));
        }
        tables.stream().findFirst().ifPresent(measured -> report.value("library", measured.library()));
        Survey survey = Survey.joined(
                results.stream().map(result -> result.found().survey()).toList());
        survey.shapes().stream().findFirst().ifPresent(node -> report.value("cores", node.cores()));
        HealthReport.addSwitches(report, Health.ofProbe(survey.pairs()).switches());
        if (survey.pairs().size() > 1) {
            report.note("To look for slow nodes: netsim health " + Shell.quote(folder.toString()));
        }
        return tables.stream().allMatch(measured -> measured.algorithm().isEmpty()) ? table.hide("algorithm") : table;
    }
}
