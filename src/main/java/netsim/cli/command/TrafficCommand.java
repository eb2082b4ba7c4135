package netsim.cli.command;

import static netsim.network.wormhole.WormholeModel.WORMHOLE;

import java.util.ArrayList;
import java.util.List;
import netsim.cli.console.CostNotice;
import netsim.cli.console.ExitStatus;
import netsim.cli.console.Remedies;
import netsim.cli.console.Subcommand;
import netsim.cli.console.Terminal;
import netsim.cli.option.OutputOptions;
import netsim.cli.option.ParallelOptions;
import netsim.cli.option.PlatformOptions;
import netsim.error.DeadlockException;
import netsim.error.InputException;
import netsim.io.Suggestions;
import netsim.network.fabric.Fabric;
import netsim.network.traffic.SyntheticTraffic;
import netsim.network.traffic.TrafficPattern;
import netsim.platform.InputUse;
import netsim.platform.NetworkSettings;
import netsim.platform.Parameter;
import netsim.platform.Platform;
import netsim.platform.Profiles;
import netsim.platform.Settings;
import netsim.presentation.TrafficReport;
import netsim.report.ProgressBar;
import netsim.simulation.ExpectedCost;
import netsim.simulation.ParallelRuns;
import netsim.simulation.SimulationSettings;
import netsim.simulation.job.Parallelism;
import netsim.topology.Topology;
import netsim.units.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Load a network with synthetic packets, and report the latency and the accepted load at each"
                + " offered load. By default it is an 8x8 wormhole mesh with 4 cycles to a hop; --platform gives it a"
                + " profile's links instead.",
        footer = {
            "  netsim traffic --topology mesh:8x8 --load 0.1,0.2,0.3,0.4 --html load.html",
            "  netsim traffic --topology torus:8x8 --pattern transpose --routing adaptive",
            "  netsim traffic --topology fat-tree:16x8:4 --network hop-by-hop --pattern hot-spot --load 0.05"
        })
public final class TrafficCommand implements Subcommand {
    private static final int DEFAULT_NODES = 64;
    private static final double DEFAULT_HOT_SHARE = 0.1;
    private static final int MOST_PACKET_FLITS = 1 << 20;
    private static final long MOST_CYCLES = 1_000_000_000;

    /** A flit is a byte and a cycle a nanosecond. Only the links and switches count. */
    private static final String PLAIN_NETWORK = """
            name: plain-network
            hardware:
              wire-latency: 0 ns
              wire-bandwidth: 1 GB/s
              dma-bandwidth: unlimited
              packet-size: 16 B
              packet-header: 0 B
              adapter-buffer: 16 B
            software:
              send-cost: 0 ns
              recv-cost: 0 ns
              packetization-cost: 0 ns
              packet-copy-cost: 0 ns
              system-buffer: 0 B
            network:
              topology: mesh
              switch-delay: 4 ns
              flit-size: 1 B
            """;

    @Mixin
    private PlatformOptions platforms;

    @Option(
            names = "--pattern",
            paramLabel = "NAME",
            split = ",",
            description = "uniform (default), transpose, bit-complement, neighbour or hot-spot; or several.")
    private @Nullable List<String> patterns;

    @Option(
            names = "--load",
            paramLabel = "L",
            description = "Offered loads in flits per node per cycle, as in 0.1,0.2 (default: 0.05 to 0.6).")
    private String loads = "0.05,0.1,0.15,0.2,0.25,0.3,0.35,0.4,0.5,0.6";

    @Option(
            names = "--cycles",
            paramLabel = "C",
            description = "The number of cycles in which packets are generated (default: 10000).")
    private long cycles = 10_000;

    @Option(names = "--packet-flits", paramLabel = "F", description = "The flits in a packet (default: 16).")
    private int packetFlits = 16;

    @Option(
            names = "--virtual-channels",
            paramLabel = "V",
            description = "Virtual channels on each wormhole link (default: 4).")
    private @Nullable String virtualChannels;

    @Option(
            names = "--buffer-flits",
            paramLabel = "B",
            description = "Flits buffered in each virtual channel (default: 8).")
    private @Nullable String bufferFlits;

    @Option(names = "--routing", paramLabel = "HOW", description = "deterministic (default) or adaptive.")
    private @Nullable String routing;

    @Option(
            names = "--hot-share",
            paramLabel = "SHARE",
            description = "The share of hot-spot's packets sent to node 0 (default: 0.1).")
    private @Nullable String hotShare;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "The number of nodes, for a topology without sizes (default: 64).")
    private @Nullable Integer nodes;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices (default: 1).")
    private long seed = SimulationSettings.DEFAULT.seed();

    @Mixin
    private ParallelOptions parallel;

    @Mixin
    private OutputOptions output;

    private record LoadRun(SyntheticTraffic traffic, double load) {}

    @Override
    public int run(Terminal terminal) {
        Platform platform = platform();
        Fabric fabric = Fabric.whole(platform.settings(), (int)
                within("--nodes", nodes == null ? DEFAULT_NODES : nodes, Topology.MOST_NODES));
        List<LoadRun> tasks = tasks(fabric);
        if (nodes != null && fabric.topology().nodes() != nodes) {
            terminal.warn(
                    "--nodes is " + nodes + ", but all " + fabric.topology().nodes() + " nodes of "
                            + fabric.topology().name() + " send and receive");
        }
        if (hotShare != null && tasks.stream().noneMatch(task -> task.traffic().pattern() == TrafficPattern.HOT_SPOT)) {
            terminal.warn(InputUse.noEffect(List.of("--hot-share"), "no --pattern is hot-spot"));
        }
        Parallelism asked = parallel.parallelism();
        if (asked.processes() > 1) {
            terminal.warn((asked.threads() > 1 ? "running on the threads of this process" : "running sequentially")
                    + ": traffic runs in one process");
        }
        if (asked.threads() > tasks.size() && !tasks.get(0).traffic().canBeSplit()) {
            terminal.warn("running each load sequentially: the network has no latency");
        }
        SimulationSettings options = SimulationSettings.DEFAULT.withParallelism(new Parallelism(asked.threads()));
        ExpectedCost fullLoad = ExpectedCost.of(tasks.get(0).traffic());
        Remedies remedies = new Remedies()
                .add("give fewer --cycles")
                .addIf(tasks.size() > 1, "give fewer values of --load")
                .add("give a smaller --topology")
                .addForNetworks(List.of(platform));
        CostNotice.ofRuns(
                tasks.stream().map(task -> fullLoad.times(task.load())).toList(), options, remedies, terminal);
        List<TrafficReport.LoadRow> rows;
        try (ProgressBar progress = terminal.progress("loads", tasks.size())) {
            rows = ParallelRuns.map(tasks, options, (task, runOptions) -> {
                TrafficReport.LoadRow row = run(task, runOptions.parallelism());
                progress.advance();
                return row;
            });
        }
        output.emit(TrafficReport.of(platform, fabric.topology(), rows, output.wantsCharts()), terminal, platform);
        return rows.stream().anyMatch(row -> row.point() == null) ? ExitStatus.DEADLOCK : ExitStatus.DONE;
    }

    private static TrafficReport.LoadRow run(LoadRun task, Parallelism parallelism) {
        int threads = parallelism.threadsFor(task.traffic().fabric().topology().nodes());
        String pattern = task.traffic().pattern().label();
        try {
            return new TrafficReport.LoadRow(
                    pattern, task.load(), task.traffic().run(task.load(), threads, parallelism.isAutomatic()), "");
        } catch (DeadlockException e) {
            return new TrafficReport.LoadRow(pattern, task.load(), null, String.valueOf(e.getMessage()));
        }
    }

    private Platform platform() {
        Settings settings =
                platforms.oneOr(Profiles.parse(PLAIN_NETWORK, "plain-network")).settings();
        if (!settings.has(NetworkSettings.MODEL)) {
            settings = settings.with(NetworkSettings.MODEL, WORMHOLE.name());
        }
        settings = with(settings, NetworkSettings.VIRTUAL_CHANNELS, virtualChannels, "--virtual-channels");
        settings = with(settings, NetworkSettings.BUFFER_FLITS, bufferFlits, "--buffer-flits");
        return new Platform(with(settings, NetworkSettings.ROUTING, routing, "--routing"));
    }

    private List<LoadRun> tasks(Fabric fabric) {
        List<LoadRun> tasks = new ArrayList<>();
        for (String name : patterns == null ? List.of("uniform") : patterns) {
            SyntheticTraffic traffic = new SyntheticTraffic(
                    fabric,
                    TrafficPattern.named(name),
                    hotShare == null ? DEFAULT_HOT_SHARE : share("--hot-share", hotShare),
                    (int) within("--packet-flits", packetFlits, MOST_PACKET_FLITS),
                    within("--cycles", cycles, MOST_CYCLES),
                    seed);
            for (String load : loads.split(",", -1)) {
                tasks.add(new LoadRun(traffic, share("--load", load)));
            }
        }
        return tasks;
    }

    private static Settings with(Settings settings, Parameter<?> parameter, @Nullable String text, String option) {
        return text == null ? settings : settings.withText(parameter, text, option);
    }

    private static double share(String option, String text) {
        try {
            double share = Numbers.parse(text);
            if (share <= 0 || share > 1) {
                throw new InputException(Suggestions.quote(text)
                        + " is out of range; write a number above 0 and at most 1, with a decimal point");
            }
            return share;
        } catch (InputException e) {
            throw e.at(option);
        }
    }

    private static long within(String option, long value, long most) {
        if (value < 1 || value > most) {
            throw new InputException(option + ": " + value + " is out of range; write 1 to " + most);
        }
        return value;
    }
}
