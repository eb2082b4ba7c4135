package netsim.probe;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import netsim.error.InputException;
import netsim.io.AtomicFile;
import netsim.launch.ChildJava;
import netsim.launch.Hosts;
import netsim.launch.InstalledTool;
import netsim.launch.MpjInstallation;
import netsim.launch.MpjLauncher;
import netsim.launch.MpjProgram;
import netsim.launch.ProcessGroup;
import netsim.launch.Shell;
import netsim.measurement.RankLayout;

/** A folder in which the probes are built and from which they are started. */
final class BuildFolder {
    private static final Duration GRACE = Duration.ofMinutes(5);
    private static final Duration NO_LIMIT = Duration.ofDays(365);
    private static final int OVERRUN = 10;

    /** Runs a command with a loopback interface of its own and no other, since mpirun listens on all that it has. */
    private static final List<String> OFF_THE_NETWORK = List.of(
            "unshare",
            "--map-current-user",
            "--keep-caps",
            "--net",
            "sh",
            "-c",
            "PATH=$PATH:/usr/sbin:/sbin ip link set lo up && exec \"$@\"",
            "sh");

    private final ProbeSite site;
    private final Path folder;
    private final List<String> isolation;

    BuildFolder(ProbeSite site, Path folder) {
        this.site = site;
        this.folder = folder.toAbsolutePath();
        boolean isolate = site.isThisMachine() && site.launcher() != Launcher.NETSIM && canIsolate();
        isolation = isolate ? OFF_THE_NETWORK : List.of();
    }

    /** Fails, before anything is written, if a tool is missing. */
    static void requireTools(ProbeSite site) {
        if (site.library() == MpiFamily.MPJ) {
            MpjInstallation.require();
            javac();
        } else {
            require(site.compiler().get(0), "load or install an MPI library, or name its compiler with --compiler");
        }
        switch (site.launcher()) {
            case MPIRUN -> require(site.mpirun(), "load or install an MPI library, or choose another --launcher");
            case SRUN -> require("srun", "run this on the cluster, or write a job for it with --script slurm");
            case MPJRUN -> mpjrun();
            case NETSIM -> {}
        }
        if (site.launcher() == Launcher.MPIRUN
                && MpiFamily.behind(site.mpirun()).orElse(site.library()) != site.library()) {
            throw new InputException("--mpi: " + site.mpirun() + " is another library's; load the one that you mean, or"
                    + " name its compiler with --compiler");
        }
        if (!site.remoteShell().isEmpty()) {
            require(site.remoteShell().get(0), "check --remote-shell");
        }
    }

    /** Writes the sources, and the files that the launcher's command refers to. */
    static void furnish(ProbeSite site, List<ProbeJob> jobs, Path folder) {
        ProbeSources.write(folder);
        if (!site.remoteShell().isEmpty()) {
            List<String> shell = new ArrayList<>(site.remoteShell());
            if (shell.get(0).contains(File.separator)) {
                shell.set(0, Shell.find(shell.get(0)).map(Path::toString).orElse(shell.get(0)));
            }
            Path script = folder.resolve(ProbeSources.BUILT).resolve(LaunchCommand.REMOTE_SHELL);
            // The rest of the user's command may hold paths that are relative to where they typed it.
            String here = Shell.quote(Path.of("").toAbsolutePath().toString());
            AtomicFile.write(script, "#!/bin/sh\ncd " + here + " 2>/dev/null\nexec " + Shell.join(shell) + " \"$@\"\n");
            script.toFile().setExecutable(true);
        }
        if (site.launcher() == Launcher.SRUN) {
            folder.resolve(LaunchCommand.SRUN).toFile().setExecutable(true);
        }
        if (site.launcher() == Launcher.MPJRUN && !site.hosts().isEmpty()) {
            for (ProbeJob job : jobs) {
                int nodes = job.layout().nodes();
                String hosts = String.join("\n", site.hosts().subList(0, nodes));
                AtomicFile.write(folder.resolve(LaunchCommand.machinesFile(nodes)), hosts + "\n");
            }
        }
    }

    void build(List<ProbeJob> jobs) {
        furnish(site, jobs, folder);
        List<List<String>> commands = site.library() == MpiFamily.MPJ
                ? List.of(javacCommand())
                : ProbeSources.cCommands(site.compiler(), jobs);
        for (List<String> command : commands) {
            execute(command.get(0), command, (member, standardError, line) -> {}, GRACE);
        }
    }

    /** Runs a job to its end. */
    void run(ProbeJob job, ProcessGroup.Output output) {
        // Waiting in a queue, and sizes that must be measured, take as long as they take.
        Duration limit = site.launcher() == Launcher.SRUN || !job.sizes().isEmpty()
                ? NO_LIMIT
                : GRACE.plusSeconds((long) (OVERRUN * job.seconds()));
        if (site.launcher() == Launcher.NETSIM) {
            try (MpjLauncher ranks = startRanks(job, output)) {
                ranks.await(limit);
            }
            return;
        }
        List<String> command = LaunchCommand.of(site, job);
        String launcher = site.launcher() == Launcher.SRUN ? "srun" : command.get(0);
        if (site.launcher() == Launcher.MPJRUN) {
            command.set(0, mpjrun().toString());
        }
        command.addAll(0, isolation);
        execute(launcher, ProcessGroup.tiedToInput(command), output, limit);
    }

    private MpjLauncher startRanks(ProbeJob job, ProcessGroup.Output output) {
        MpjInstallation mpj = MpjInstallation.require();
        MpjProgram program = new MpjProgram(
                List.of(folder.resolve(ProbeSources.BUILT)),
                site.launcherArguments(),
                job.program().mainClass(),
                job.arguments());
        RankLayout layout = job.layout();
        if (site.isThisMachine()) {
            return MpjLauncher.asThreads(mpj, program, layout.ranks(), output);
        }
        List<String> hosts = new ArrayList<>();
        for (String host : site.hosts().subList(0, layout.nodes())) {
            hosts.addAll(Collections.nCopies(layout.ranksPerNode(), host));
        }
        List<String> shell = site.remoteShell().isEmpty() ? List.of("ssh") : site.remoteShell();
        return MpjLauncher.overTcp(mpj, program, new Hosts(hosts, shell), output);
    }

    private void execute(String name, List<String> command, ProcessGroup.Output output, Duration limit) {
        List<String> words = new ArrayList<>(command);
        Shell.find(words.get(0)).ifPresent(found -> words.set(0, found.toString()));
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        adjust(builder.environment());
        try (ProcessGroup group = new ProcessGroup(output)) {
            group.start(name, builder);
            group.await(limit);
        }
    }

    private void adjust(Map<String, String> environment) {
        environment.merge("PATH", folder.resolve(ProbeSources.BUILT).toString(), (old, more) -> old + ":" + more);
        LaunchCommand.environment(site).forEach(environment::putIfAbsent);
        if (site.library() == MpiFamily.OPENMPI) {
            // Containers often have no other user than root.
            environment.putIfAbsent("OMPI_ALLOW_RUN_AS_ROOT", "1");
            environment.putIfAbsent("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1");
            if (site.isThisMachine()) {
                // Whatever networks the site's settings name, one machine needs none of them.
                environment.put("OMPI_MCA_pml", "ob1");
                environment.put("OMPI_MCA_btl", "self,vader");
            }
            if (!isolation.isEmpty()) {
                environment.put("OMPI_MCA_oob_tcp_if_include", "lo");
                environment.remove("OMPI_MCA_oob_tcp_if_exclude");
            }
        }
        if (site.launcher() == Launcher.MPJRUN) {
            MpjInstallation mpj = MpjInstallation.require();
            environment.putIfAbsent("MPJ_HOME", mpj.home().toString());
            // Debian's jars do not find log4j by themselves.
            String log4j = "\"-Xbootclasspath/a:" + mpj.log4j() + "\"";
            environment.merge("JAVA_TOOL_OPTIONS", log4j, (old, more) -> old + " " + more);
        }
    }

    private static List<String> javacCommand() {
        String classPath = MpjProgram.joined(MpjInstallation.require().classPath(List.of()));
        List<String> command = new ArrayList<>(List.of(javac().toString(), "-cp", classPath));
        ChildJava.frugalOptions().forEach(option -> command.add("-J" + option));
        command.addAll(ProbeSources.javacArguments());
        return command;
    }

    private static boolean canIsolate() {
        List<String> trial = new ArrayList<>(OFF_THE_NETWORK);
        trial.add("true");
        return InstalledTool.output(trial).isPresent();
    }

    private static Path javac() {
        return Optional.of(Path.of(System.getProperty("java.home"), "bin", "javac"))
                .filter(Files::isExecutable)
                .orElseGet(() -> require("javac", "install a Java development kit to build the Java probes"));
    }

    private static Path mpjrun() {
        return Optional.of(MpjInstallation.require().home().resolve("bin/mpjrun.sh"))
                .filter(Files::isExecutable)
                .orElseGet(() -> require("mpjrun", "put it on the PATH, or leave out --launcher"));
    }

    private static Path require(String command, String remedy) {
        return Shell.find(command).orElseThrow(() -> new InputException(command + " was not found; " + remedy));
    }
}
