package netsim.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import netsim.analysis.validation.Validation;
import netsim.calibration.Calibration;
import netsim.calibration.Calibrator;
import netsim.calibration.FitCheck;
import netsim.calibration.prior.PriorsFile;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Subcommand;
import netsim.cli.console.Terminal;
import netsim.cli.option.OutputOptions;
import netsim.error.InputException;
import netsim.io.AtomicFile;
import netsim.io.FileErrors;
import netsim.measurement.Measurement;
import netsim.measurement.Measurements;
import netsim.measurement.log.LogReader;
import netsim.platform.About;
import netsim.platform.CollectiveRules;
import netsim.platform.Platform;
import netsim.platform.Profiles;
import netsim.platform.Settings;
import netsim.presentation.CalibrationReport;
import netsim.report.ProgressBar;
import netsim.simulation.SimulationSettings;
import netsim.simulation.job.Parallelism;
import netsim.workload.collective.library.MpiLibraries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Make a profile from probe results, or from OSU, IMB or NetPIPE logs.",
        footer = {
            "  netsim calibrate osu_latency.out osu_bw.out -o my.yaml",
            "  netsim calibrate results --hardware vendor.yaml -o my.yaml --html fit.html"
        })
public final class CalibrateCommand implements Subcommand {
    /** For the help and for completion. */
    static final class LibraryNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return MpiLibraries.names().iterator();
        }
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "A file or folder of measurements. INPUT@2x32 gives nodes x ranks per node.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The profile to write.")
    private Path file;

    @Option(
            names = "--hardware",
            paramLabel = "BASE",
            description = "A full or partial profile of values that you know. Software costs are always calibrated.")
    private @Nullable String base;

    @Option(
            names = "--library",
            paramLabel = "NAME",
            completionCandidates = LibraryNames.class,
            description = "The MPI library that ran, if the logs do not say: ${COMPLETION-CANDIDATES}.")
    private @Nullable String library;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The profile's name (default: the output file's name).")
    private @Nullable String name;

    @Option(
            names = "--every-message",
            description = "Take no short cuts in large jobs. Fewer of their sizes then fit in the time.")
    private boolean everyMessage;

    @Mixin
    private OutputOptions output;

    @Override
    public int run(Terminal terminal) {
        AtomicFile.requireWritable(file);
        Settings given = base == null ? Settings.EMPTY : Profiles.loadPartial(base);
        if (library != null) {
            given = given.withText(CollectiveRules.LIBRARY, library, "--library");
        }
        Measurements logs = LogReader.open(inputs)
                .forFit(given.find(CollectiveRules.LIBRARY).orElse(""));
        refuseToOverwrite(logs.tables());
        logs.warnings().forEach(terminal::warn);
        logs.skipped().forEach(skipped -> terminal.warn(skipped.toString()));

        if (everyMessage) {
            terminal.setRemedy("leave out --every-message");
        }
        Calibration calibration;
        try (ProgressBar progress = terminal.progress("Calibrating", Calibrator.STAGES)) {
            String profileName = name == null ? Profiles.nameFrom(file.toString()) : name;
            calibration = new Calibrator(logs.tables(), logs.survey(), given, PriorsFile.bundled(), everyMessage)
                    .calibrate(profileName, progress::advance);
        }
        Platform platform = calibration.platform().with(About.SOURCE, source(calibration.used()));
        SimulationSettings options =
                SimulationSettings.DEFAULT.withParallelism(Parallelism.AUTO).withEveryMessage(everyMessage);
        Validation fit = FitCheck.of(calibration, options);
        AtomicFile.write(file, Profiles.toYaml(platform));
        output.emit(CalibrationReport.of(calibration, fit, file), terminal, platform);
        return ExitStatus.DONE;
    }

    private void refuseToOverwrite(List<Measurement> tables) {
        try {
            for (Measurement table : tables) {
                Path log = table.source().file();
                if (Files.exists(file) && Files.isSameFile(file, log)) {
                    throw new InputException("-o: " + file + " is one of the measurements; choose another name");
                }
            }
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }

    private static String source(List<Measurement> used) {
        return "calibrated from "
                + String.join(
                        ", ", used.stream().map(Measurement::title).distinct().toList());
    }
}
