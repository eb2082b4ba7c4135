package netsim.cli.command;

import java.util.ArrayList;
import java.util.List;
import netsim.analysis.health.Baseline;
import netsim.analysis.health.Health;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Subcommand;
import netsim.cli.console.Terminal;
import netsim.cli.option.OutputOptions;
import netsim.cli.option.SiteOptions;
import netsim.error.InputException;
import netsim.measurement.Measurements;
import netsim.measurement.log.LogReader;
import netsim.platform.Profiles;
import netsim.presentation.HealthReport;
import netsim.units.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Name the slow nodes, links and switches in the timings of many pairs of nodes."
                + " Exits with 1 if it finds any.",
        footer = {
            "  netsim probe --hosts \"node[01-64]\" --only pairs -o today && netsim health today",
            "  netsim health osu_bw_n*.out --platform my.yaml --html pairs.html",
            "  netsim health after-upgrade --against before-upgrade"
        })
public final class HealthCommand implements Subcommand {
    private static final int MOST_TOLERANCE = 1000;

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description =
                    "A file or folder of probe results, or of OSU, IMB, NetPIPE or perftest logs between two nodes.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = {"-p", "--platform"},
            paramLabel = "P",
            description = "Hold the pairs against this profile's predictions, and not just against each other.")
    private @Nullable String platform;

    @Option(
            names = "--against",
            paramLabel = "OLD-INPUT",
            description = "Hold each pair against its time in this earlier file or folder. May be repeated.")
    private List<String> earlier = new ArrayList<>();

    @Option(
            names = "--tolerance",
            paramLabel = "PERCENT",
            description = "How much longer a node's long messages may take; short ones get it twice. Default: "
                    + Health.USUAL_TOLERANCE_PERCENT + ".")
    private String tolerance = String.valueOf(Health.USUAL_TOLERANCE_PERCENT);

    @Mixin
    private OutputOptions output;

    @Override
    public int run(Terminal terminal) {
        double percent = SiteOptions.at("--tolerance", this::tolerancePercent);
        List<Baseline> baselines = new ArrayList<>();
        if (platform != null) {
            baselines.add(Baseline.of(Profiles.load(platform)));
        }
        if (!earlier.isEmpty()) {
            baselines.add(SiteOptions.at("--against", () -> Baseline.ofEarlier(read(earlier, terminal))));
        }
        Health health = Health.of(read(inputs, terminal), baselines, percent);
        output.emit(HealthReport.of(health), terminal);
        return health.findings().isEmpty() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }

    private static Measurements read(List<String> inputs, Terminal terminal) {
        Measurements logs = LogReader.readEach(inputs);
        logs.warnings().forEach(terminal::warn);
        logs.skipped().forEach(skipped -> terminal.warn(skipped.toString()));
        return logs;
    }

    private double tolerancePercent() {
        double percent = Numbers.parse(tolerance.replaceFirst(" ?%$", ""));
        if (!(percent >= 1 && percent <= MOST_TOLERANCE)) {
            throw new InputException(tolerance + " is out of range; give 1 to " + MOST_TOLERANCE + " percent");
        }
        return percent;
    }
}
