package netsim;

import java.util.ArrayList;
import java.util.List;
import netsim.analysis.validation.Validation;
import netsim.analysis.validation.Validator;
import netsim.calibration.Calibration;
import netsim.calibration.Calibrator;
import netsim.calibration.FitCheck;
import netsim.calibration.node.ProcessorCalibration;
import netsim.calibration.prior.PriorsFile;
import netsim.error.InputException;
import netsim.measurement.Measurements;
import netsim.measurement.log.LogReader;
import netsim.platform.CollectiveRules;
import netsim.platform.Settings;
import netsim.simulation.SimulationSettings;
import netsim.simulation.job.Parallelism;

/** Measurements of a cluster: probe results, or OSU, IMB or NetPIPE logs. */
public final class BenchmarkLogs {
    /**
     * A calibrated profile.
     *
     * @param warnings what the user should know about it, such as that its MPI library is a guess
     */
    public record Fit(Profile profile, List<String> warnings) {}

    private final LogReader logs;
    private final Settings known;

    private BenchmarkLogs(LogReader logs, Settings known) {
        this.logs = logs;
        this.known = known;
    }

    /** Files or folders, as {@code netsim calibrate} takes them: {@code "osu_allreduce.out@2x32"} gives a layout. */
    public static BenchmarkLogs read(String... inputs) {
        if (inputs.length == 0) {
            throw new InputException("no measurements; give at least one file or folder");
        }
        return new BenchmarkLogs(LogReader.open(List.of(inputs)), Settings.EMPTY);
    }

    /** A copy that tells calibration which MPI library ran, such as "open-mpi". */
    public BenchmarkLogs withLibrary(String library) {
        return new BenchmarkLogs(logs, known.withText(CollectiveRules.LIBRARY, library, "library"));
    }

    /** What was assumed or left out in reading them. */
    public List<String> warnings() {
        return logs.remarks(library());
    }

    /** Fits a profile of this name, which takes seconds to minutes. */
    public Fit calibrate(String name) {
        Measurements read = logs.forFit(library());
        Calibration calibration =
                new Calibrator(read.tables(), read.survey(), known, PriorsFile.bundled()).calibrate(name, () -> {});
        List<String> warnings = new ArrayList<>(read.warnings());
        warnings.removeAll(warnings());
        warnings.addAll(calibration.warnings());
        SimulationSettings options = SimulationSettings.DEFAULT.withParallelism(Parallelism.AUTO);
        warnings.addAll(FitCheck.poorFits(FitCheck.of(calibration, options)));
        return new Fit(new Profile(calibration.platform()), List.copyOf(warnings));
    }

    /** Predicts every measured time. A table of over 20 million messages is left out, with a warning. */
    public Accuracy validate(Profile profile) {
        SimulationSettings options = SimulationSettings.DEFAULT.withParallelism(Parallelism.AUTO);
        WatchedProfile watched = profile.watched();
        String library = known.find(CollectiveRules.LIBRARY)
                .orElse(watched.platform().settings().unwatched().get(CollectiveRules.LIBRARY));
        Validation validation = new Validator(watched.platform(), options, Validator.MOST_MESSAGES)
                .validate(logs.forValidation(library).tables().stream()
                        .filter(table -> !ProcessorCalibration.isForCalibrationOnly(table))
                        .toList());
        List<String> warnings = new ArrayList<>(logs.remarks(library));
        warnings.removeAll(warnings());
        warnings.addAll(watched.use().warnings());
        return new Accuracy(validation, List.copyOf(warnings));
    }

    private String library() {
        return known.find(CollectiveRules.LIBRARY).orElse("");
    }
}
