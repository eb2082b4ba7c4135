package netsim.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import netsim.analysis.validation.Validation;
import netsim.analysis.validation.Validator;
import netsim.calibration.node.ProcessorCalibration;
import netsim.cli.console.CostNotice;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Remedies;
import netsim.cli.console.Subcommand;
import netsim.cli.console.Terminal;
import netsim.cli.option.OutputOptions;
import netsim.cli.option.PlatformOptions;
import netsim.cli.option.SimulationOptions;
import netsim.error.InputException;
import netsim.measurement.LinkTest;
import netsim.measurement.Measurement;
import netsim.measurement.Measurements;
import netsim.measurement.log.LogReader;
import netsim.platform.CollectiveRules;
import netsim.platform.InputUse;
import netsim.platform.Platform;
import netsim.presentation.ValidationReport;
import netsim.report.ProgressBar;
import netsim.report.Report;
import netsim.units.Numbers;
import netsim.units.Sizes;
import netsim.workload.benchmark.catalogue.Benchmarks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Compare a profile's predictions with measurements, with the error at each size.",
        footer = {
            "  netsim validate osu_bibw.out osu_allreduce.out@2x32 --platform my.yaml",
            "  netsim validate logs --platform my.yaml --html errors.html",
            "  netsim validate results --platform my.yaml --benchmark many-to-one --min-size 4KiB --max-error 5"
        })
public final class ValidateCommand implements Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description =
                    "A file or folder of probe results, OSU, IMB, NetPIPE or perftest logs, or CSV. INPUT@2x32 gives"
                            + " nodes x ranks per node.")
    private List<String> inputs = new ArrayList<>();

    @Mixin
    private PlatformOptions platforms;

    @Option(
            names = "--max-error",
            paramLabel = "PERCENT",
            description = "Exit with 1 if the median error over all rows is larger.")
    private @Nullable String maxError;

    @Option(names = "--benchmark", split = ",", paramLabel = "NAME", description = "Validate only these benchmarks.")
    private List<String> benchmarks = new ArrayList<>();

    @Option(names = "--min-size", paramLabel = "SIZE", description = "Validate only messages of at least this size.")
    private String minSize = "0";

    @Option(names = "--max-size", paramLabel = "SIZE", description = "Validate only messages of at most this size.")
    private String maxSize = "1PiB";

    @Option(
            names = "--max-messages",
            paramLabel = "N",
            description = "Skip a table that needs more than N simulated messages (default: " + Validator.MOST_MESSAGES
                    + ").")
    private String maxMessages = Long.toString(Validator.MOST_MESSAGES);

    @Mixin
    private SimulationOptions simulation;

    @Mixin
    private OutputOptions output;

    @Override
    public int run(Terminal terminal) {
        double allowed = allowedError();
        Platform platform = platforms.one();
        Validator validator = new Validator(
                platform, simulation.options(), parse("--max-messages", maxMessages, Numbers::parseCount));
        Measurements logs = LogReader.open(inputs).forValidation(platform.get(CollectiveRules.LIBRARY));
        logs.warnings().forEach(terminal::warn);
        logs.skipped().forEach(skipped -> terminal.warn(skipped.toString()));
        List<Measurement> chosen = choose(logs.tables(), terminal);
        Remedies remedies = new Remedies()
                .addForShortcuts(simulation.options())
                .addForPackets(simulation.options(), List.of(platform))
                .add("lower --max-messages or --max-size")
                .addIf(chosen.stream().map(Measurement::benchmark).distinct().count() > 1, "name a --benchmark");
        CostNotice.ofRuns(validator.costs(chosen), simulation.options(), remedies, terminal);
        Validation validation;
        long rows = chosen.stream().mapToLong(table -> table.samples().size()).sum();
        try (ProgressBar progress = terminal.progress("Simulating", rows)) {
            validation = validator.validate(chosen, progress::advance);
        }
        if (validation.tables().isEmpty()) {
            throw new InputException("no table can be simulated:\n  "
                    + validation.skipped().stream().map(Object::toString).collect(Collectors.joining("\n  ")));
        }
        Report report = ValidationReport.of(platform.name(), validation, logs.skipped());
        output.emit(report, terminal, platform);
        double median = validation.pooled().median();
        if (median > allowed) {
            terminal.complain("the median error of " + Numbers.format(median, 3) + "% is above --max-error "
                    + Numbers.format(allowed, 6));
            return ExitStatus.CHECK_FAILED;
        }
        return ExitStatus.DONE;
    }

    private double allowedError() {
        try {
            return maxError == null ? Double.POSITIVE_INFINITY : Numbers.parse(maxError.replaceFirst(" ?%$", ""));
        } catch (InputException e) {
            throw e.at("--max-error");
        }
    }

    private List<Measurement> choose(List<Measurement> tables, Terminal terminal) {
        long least = parse("--min-size", minSize, Sizes::parseBytes);
        long most = parse("--max-size", maxSize, Sizes::parseBytes);
        List<String> names = benchmarks.stream()
                .map(name -> LinkTest.named(name).isPresent()
                        ? name
                        : Benchmarks.named(name).name())
                .toList();
        List<Measurement> chosen = tables.stream()
                .filter(table -> !ProcessorCalibration.isForCalibrationOnly(table))
                .filter(table -> names.isEmpty() || names.contains(table.benchmark()))
                .map(table -> table.withSamples(table.samples().stream()
                        .filter(sample -> sample.bytes() >= least && sample.bytes() <= most)
                        .toList()))
                .filter(table -> !table.samples().isEmpty())
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException(
                    "no rows to validate; check --benchmark, --min-size and --max-size: the inputs hold "
                            + tables.stream()
                                    .map(Measurement::benchmark)
                                    .distinct()
                                    .collect(Collectors.joining(", ")));
        }
        names.stream()
                .filter(name ->
                        chosen.stream().noneMatch(table -> table.benchmark().equals(name)))
                .forEach(name -> terminal.warn(
                        InputUse.noEffect(List.of("--benchmark " + name), "the inputs have no such rows")));
        return chosen;
    }

    private static long parse(String flag, String text, ToLongFunction<String> parser) {
        try {
            return parser.applyAsLong(text);
        } catch (InputException e) {
            throw e.at(flag);
        }
    }
}
