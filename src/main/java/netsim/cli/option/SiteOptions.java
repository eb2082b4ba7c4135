package netsim.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import netsim.error.InputException;
import netsim.io.HostRanges;
import netsim.launch.MpiCommands;
import netsim.launch.Shell;
import netsim.measurement.RankLayout;
import netsim.probe.Launcher;
import netsim.probe.MpiFamily;
import netsim.probe.ProbeSite;
import netsim.probe.Scheduler;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code probe} that say where and with what it runs. */
public final class SiteOptions {
    /** Each rank of MPJ Express is a JVM, started through a remote shell of its own. */
    private static final int USUAL_MOST_JVMS = 8;

    /** What a plan reckons with until the cores are counted. */
    private static final int USUAL_CORES = 64;

    private static final int DEFAULT_BATCH_NODES = 2;

    @Option(names = "--mpi", paramLabel = "LIBRARY", description = "openmpi, mpich or mpj. Default: what is installed.")
    private @Nullable MpiFamily library;

    @Option(names = "--hosts", paramLabel = "LIST", description = "The nodes, such as a,b,c or node[01-05].")
    private @Nullable String hostList;

    @Option(names = "--host-file", paramLabel = "FILE", description = "A file with one host name on each line.")
    private @Nullable Path hostFile;

    @Option(
            names = "--remote-shell",
            paramLabel = "COMMAND",
            description = "The remote shell that reaches the hosts. Default: ssh.")
    private String remoteShell = "";

    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "How many nodes to use. Default: all hosts; 2 under a batch system; else this machine.")
    private @Nullable Integer nodes;

    @Option(
            names = "--ranks-per-node",
            paramLabel = "R",
            description = "The maximum ranks per node. Default: all of a node's cores; for MPJ Express, at most 8.")
    private @Nullable Integer ranksPerNode;

    @Option(
            names = "--launcher",
            paramLabel = "NAME",
            description = "mpirun or srun for C; netsim (no daemons) or mpjrun for MPJ Express. Default: the first.")
    private @Nullable Launcher launcher;

    @Option(
            names = "--launcher-args",
            paramLabel = "WORDS",
            description = "More arguments for the launcher; with the launcher netsim, for each JVM.")
    private List<String> launcherArguments = new ArrayList<>();

    @Option(
            names = "--compiler",
            paramLabel = "COMMAND",
            description = "The C compiler, with any flags. Default: mpicc.")
    private @Nullable String compiler;

    /** The site for running now, or for a script if a scheduler is given. */
    public ProbeSite site(@Nullable Scheduler scheduler) {
        String usual = library == null || scheduler != null ? "mpicc" : library.compiler();
        List<String> compilerWords = at("--compiler", () -> Shell.split(compiler == null ? usual : compiler));
        if (compilerWords.isEmpty()) {
            throw new InputException("--compiler: no command is given; write for example mpicc");
        }
        MpiFamily chosen = library(compilerWords.get(0), scheduler != null);
        Launcher starter = launcher(chosen, scheduler);
        List<String> hosts = hosts();
        List<String> shell = at("--remote-shell", () -> Shell.split(remoteShell));
        if (!shell.isEmpty() && (hosts.isEmpty() || starter == Launcher.SRUN || starter == Launcher.MPJRUN)) {
            throw new InputException("--remote-shell needs --hosts or --host-file, and the launcher mpirun or netsim");
        }
        boolean batch = scheduler == Scheduler.SLURM || scheduler == Scheduler.PBS;
        RankLayout cluster = cluster(hosts, batch || starter == Launcher.SRUN, chosen);
        if (chosen == MpiFamily.MPJ && hosts.isEmpty() && cluster.nodes() > 1 && !batch) {
            throw new InputException("MPJ Express must be told its nodes; give --hosts or --host-file");
        }
        List<String> arguments = new ArrayList<>();
        launcherArguments.forEach(words -> arguments.addAll(at("--launcher-args", () -> Shell.split(words))));
        String mpirun = MpiCommands.launcherOf(compilerWords.get(0));
        boolean allCores = ranksPerNode == null && chosen != MpiFamily.MPJ;
        return new ProbeSite(chosen, compilerWords, mpirun, starter, arguments, hosts, shell, cluster, allCores);
    }

    private MpiFamily library(String compilerName, boolean forScript) {
        if (library != null) {
            return library;
        }
        if (launcher == Launcher.MPJRUN || launcher == Launcher.NETSIM) {
            return MpiFamily.MPJ;
        }
        if (launcher != null || compiler != null || forScript) {
            return MpiFamily.behind(MpiCommands.launcherOf(compilerName)).orElse(MpiFamily.OPENMPI);
        }
        return MpiFamily.installed(compilerName)
                .orElseThrow(() -> new InputException("no MPI library was found: mpicc is not on the PATH, and MPJ"
                        + " Express is not in MPJ_HOME. Load or install one (on Debian, libopenmpi-dev), or write a"
                        + " job for another machine with --script"));
    }

    private Launcher launcher(MpiFamily chosen, @Nullable Scheduler scheduler) {
        List<Launcher> suitable;
        if (chosen == MpiFamily.MPJ) {
            suitable = scheduler == null ? List.of(Launcher.NETSIM, Launcher.MPJRUN) : List.of(Launcher.MPJRUN);
        } else if (scheduler == Scheduler.SLURM) {
            suitable = List.of(Launcher.SRUN, Launcher.MPIRUN);
        } else {
            suitable = List.of(Launcher.MPIRUN, Launcher.SRUN);
        }
        if (launcher != null && !suitable.contains(launcher)) {
            throw new InputException(("--launcher: " + launcher + " cannot start " + chosen
                            + (scheduler == null ? "" : " from a script") + "; choose from " + suitable)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[\\[\\]]", ""));
        }
        return launcher == null ? suitable.get(0) : launcher;
    }

    private List<String> hosts() {
        String list = hostList;
        if (list != null && hostFile != null) {
            throw new InputException("--hosts and --host-file both name the nodes; give one");
        }
        if (list != null) {
            return at("--hosts", () -> ProbeHosts.parse(list));
        }
        return hostFile == null ? List.of() : ProbeHosts.read(hostFile);
    }

    private RankLayout cluster(List<String> hosts, boolean allocated, MpiFamily chosen) {
        int most = hosts.isEmpty() ? HostRanges.MOST_HOSTS : hosts.size();
        int usual = !hosts.isEmpty() ? most : allocated ? DEFAULT_BATCH_NODES : 1;
        int cores = chosen == MpiFamily.MPJ
                ? Math.max(2, Math.min(Runtime.getRuntime().availableProcessors(), USUAL_MOST_JVMS))
                : USUAL_CORES;
        return RankLayout.of(
                count("--nodes", nodes, usual, most),
                count("--ranks-per-node", ranksPerNode, cores, ProbeSite.MOST_RANKS_PER_NODE));
    }

    private static int count(String flag, @Nullable Integer given, int usual, int most) {
        if (given != null && (given < 1 || given > most)) {
            throw new InputException(flag + ": " + given + " is out of range; give 1 to " + most);
        }
        return given == null ? usual : given;
    }

    public static <T> T at(String flag, Supplier<T> parse) {
        try {
            return parse.get();
        } catch (InputException e) {
            throw e.at(flag);
        }
    }
}
