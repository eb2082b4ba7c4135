package netsim.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import netsim.analysis.layout.JobLayout;
import netsim.analysis.tuning.ClearGain;
import netsim.analysis.tuning.Tuner;
import netsim.analysis.tuning.Tuning;
import netsim.analysis.tuning.rules.TuningTarget;
import netsim.cli.console.CostNotice;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Remedies;
import netsim.cli.console.Subcommand;
import netsim.cli.console.Terminal;
import netsim.cli.option.BenchmarkOptions;
import netsim.cli.option.LayoutOptions;
import netsim.cli.option.OutputOptions;
import netsim.cli.option.PlatformOptions;
import netsim.cli.option.SimulationOptions;
import netsim.error.InputException;
import netsim.io.AtomicFile;
import netsim.io.Suggestions;
import netsim.platform.About;
import netsim.platform.CalibrationRecord;
import netsim.platform.CollectiveRules;
import netsim.platform.Platform;
import netsim.platform.Profiles;
import netsim.presentation.TuningReport;
import netsim.report.ProgressBar;
import netsim.report.Report;
import netsim.report.value.Cells;
import netsim.units.Sizes;
import netsim.workload.collective.Collective;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Find the best algorithm of each collective at each size, and write a file that the MPI library loads.",
        footer = {
            "  netsim tune --platform my.yaml --nodes 4,16 --ranks-per-node 32 --for open-mpi -o rules.conf",
            "  netsim tune --platform my.yaml --nodes 2..64 --for mpich --collective bcast,allreduce -o tuned.json"
        })
public final class TuneCommand implements Subcommand {
    @Mixin
    private PlatformOptions platforms;

    @Mixin
    private LayoutOptions layout;

    @Option(names = "--for", required = true, paramLabel = "LIBRARY", description = "open-mpi or mpich.")
    private String library;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write.")
    private Path file;

    @Option(
            names = "--collective",
            paramLabel = "NAME",
            split = ",",
            description = "Tune only these (default: all that the library has a choice in).")
    private @Nullable List<String> collectives;

    @Option(
            names = "--sizes",
            paramLabel = "SIZES",
            description = "The sizes to try (default: 4B..16MiB). Each stands for those up to its double.")
    private @Nullable String sizes;

    @Option(
            names = "--min-gain",
            paramLabel = "PERCENT",
            description = "The share of the default's time that another algorithm must save (default: 10).")
    private @Nullable String leastGain;

    @Option(
            names = "--profile",
            paramLabel = "OUT.yaml",
            description = "Also write the profile with these rules, to predict or replay with.")
    private @Nullable Path profile;

    @Mixin
    private SimulationOptions simulation;

    @Mixin
    private OutputOptions output;

    @Override
    public int run(Terminal terminal) {
        TuningTarget target = TuningTarget.named(library);
        Platform platform = platforms.one();
        List<JobLayout> layouts = layouts();
        List<Collective> chosen = collectives(target);
        List<Long> tried = sizes();
        if (sizes != null && chosen.equals(List.of(Collective.BARRIER))) {
            terminal.warn(BenchmarkOptions.SIZES_ARE_IDLE);
        }
        requireWritable();
        Tuner tuner = new Tuner(platform, target, leastGain(), simulation.options());
        Remedies remedies = new Remedies()
                .addForShortcuts(simulation.options())
                .addForPackets(simulation.options(), List.of(platform))
                .add("give fewer --nodes")
                .addIf(tried.size() > 1, "give fewer --sizes")
                .addIf(chosen.size() > 1, "name a --collective");
        CostNotice.ofRuns(tuner.costs(chosen, layouts, tried), simulation.options(), remedies, terminal);
        Tuning tuning;
        try (ProgressBar progress = terminal.progress("tuning", tuner.steps(chosen, layouts, tried))) {
            tuning = tuner.tune(chosen, layouts, tried, progress::advance);
        }
        int perNode = layouts.get(0).ranksPerNode().orElse(1);
        String title = "Written by netsim tune for " + Cells.printable(platform.name()) + ", with " + perNode
                + (perNode == 1 ? " rank" : " ranks") + " on each node.";
        AtomicFile.write(file, target.text(tuning.rules(), title));
        if (profile != null) {
            Platform tuned = tuning.tuned()
                    .with(About.NAME, platform.name() + "-tuned")
                    .with(CalibrationRecord.USE_RESIDUAL, platform.get(CalibrationRecord.USE_RESIDUAL));
            AtomicFile.write(profile, Profiles.toYaml(tuned));
        }
        List<String> flags = target.flags(file.toAbsolutePath().normalize().toString());
        Report report = TuningReport.of(tuning, perNode, file.toString(), flags, output.wantsCharts());
        output.emit(report.warn(setAside(platform, tuning)), terminal, platform);
        return ExitStatus.DONE;
    }

    private static List<String> setAside(Platform platform, Tuning tuning) {
        List<String> warnings = new ArrayList<>();
        String own = platform.get(CollectiveRules.LIBRARY);
        if (!own.equals(tuning.library().name())) {
            warnings.add("the library of " + platform.name() + " is " + own
                    + "; its costs per message are kept, with the algorithms of "
                    + tuning.library().name());
        }
        if (!platform.rows(CollectiveRules.RULES).isEmpty()) {
            warnings.add("the rules in " + platform.name() + " are set aside; gains are over the library's defaults");
        }
        return warnings;
    }

    /** A library tells jobs apart by their ranks alone. */
    private List<JobLayout> layouts() {
        List<JobLayout> all = layout.all();
        if (all.get(0).nodes().isEmpty()) {
            throw new InputException("no job to tune for; add for example --nodes 4,16");
        }
        if (all.stream().map(JobLayout::nodes).distinct().count() < all.size()) {
            throw new InputException("a file serves one --ranks-per-node and one --placement; run tune once for each");
        }
        if (all.stream()
                .anyMatch(
                        job -> job.nodes().getAsInt() == 1 && job.ranksPerNode().orElse(1) == 1)) {
            throw new InputException(
                    "--nodes: a job of one rank has nothing to tune; start at 2, or add --ranks-per-node");
        }
        return all;
    }

    private List<Collective> collectives(TuningTarget target) {
        List<Collective> named = collectives == null
                ? target.collectives()
                : collectives.stream().map(Collective::named).distinct().toList();
        for (Collective collective : named) {
            if (!target.collectives().contains(collective)) {
                throw new InputException("--collective: " + collective.label() + " cannot be tuned for "
                        + target.library().name() + "; choose among "
                        + target.collectives().stream().map(Collective::label).collect(Collectors.joining(", ")));
            }
        }
        return named;
    }

    private List<Long> sizes() {
        try {
            List<Long> all = sizes == null
                    ? Tuner.USUAL_SIZES
                    : Sizes.parseList(sizes).stream().distinct().sorted().toList();
            if (all.get(0) == 0) {
                throw new InputException("an empty call runs no algorithm; start at 1 B or more");
            }
            return all;
        } catch (InputException e) {
            throw e.at("--sizes");
        }
    }

    private ClearGain leastGain() {
        if (leastGain == null) {
            return ClearGain.USUAL;
        }
        if (!leastGain.matches("[0-9]{1,2}(\\.[0-9]+)?%?")) {
            throw new InputException("--min-gain: " + Suggestions.quote(leastGain)
                    + " is not a percentage below 100; write for example 20");
        }
        return new ClearGain(Double.parseDouble(leastGain.replace("%", "")) / 100);
    }

    private void requireWritable() {
        AtomicFile.requireWritable(file);
        if (file.toString().matches("(?is).*\\.ya?ml")) {
            throw new InputException("-o: " + file
                    + " is a name for a profile; name the library's file, such as rules.conf, and"
                    + " use --profile for a profile");
        }
        if (profile != null) {
            AtomicFile.requireWritable(profile);
            if (profile.toAbsolutePath()
                    .normalize()
                    .equals(file.toAbsolutePath().normalize())) {
                throw new InputException("-o and --profile name the same file; give each its own");
            }
        }
    }
}
