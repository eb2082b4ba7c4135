package netsim.workload.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import netsim.error.InputException;
import netsim.platform.Platform;
import netsim.platform.Processor;
import netsim.workload.OperationStream;
import netsim.workload.OutsideEvents;
import netsim.workload.Workload;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program, as a workload. Ranks may compute at once, but they use what they share only in their turns, and
 * the order of those is the simulator's.
 */
public final class ProgramRun implements Workload {
    final UserProgram program;
    final ProgramClasses classes;
    final ProgramStreams streams;
    final RunningRanks running;
    final NodeShares shares;
    final HostWaits hostWaits;

    /** The data of the messages under way, by label. */
    final NumberedObjects<Object> payloads = new NumberedObjects<>();

    private final Platform platform;
    private final IntUnaryOperator nodeOf;
    private final Processor.Speeds speeds;
    private final List<RankProcess> processes = new ArrayList<>();
    private final AtomicReference<@Nullable Object> libraryState = new AtomicReference<>();

    /**
     * Opens the class path.
     *
     * @param nodeOf the node of each rank
     * @throws InputException if the main class cannot be run
     */
    public ProgramRun(UserProgram program, Platform platform, IntUnaryOperator nodeOf, ProgramStreams streams) {
        this.program = program;
        this.platform = platform;
        this.nodeOf = nodeOf;
        this.streams = streams;
        running = new RunningRanks(program.atOnce());
        hostWaits = new HostWaits(streams.err());
        shares = new NodeShares(platform, program.ranks(), nodeOf);
        speeds = new Processor.Speeds(platform);
        classes = new ProgramClasses(program, platform);
    }

    public Platform platform() {
        return platform;
    }

    public int nodeOf(int rank) {
        return nodeOf.applyAsInt(rank);
    }

    /** Whether some rank ran several threads. */
    public boolean hadThreads() {
        return hostWaits.anyThreads();
    }

    /** The one object in which the MPI library keeps its state for this run. */
    public <T> T libraryState(Class<T> type, Function<ProgramRun, T> create) {
        if (libraryState.get() == null) {
            libraryState.compareAndSet(null, create.apply(this));
        }
        return type.cast(Objects.requireNonNull(libraryState.get()));
    }

    @Override
    public int ranks() {
        return program.ranks();
    }

    @Override
    public OperationStream stream(int rank) {
        RankProcess process = new RankProcess(this, rank, speeds.computeStretch(nodeOf(rank)));
        processes.add(process);
        return process.stream;
    }

    @Override
    public String whySequential() {
        return "the ranks of a program run in one process; --threads lets them compute at once";
    }

    @Override
    public Optional<OutsideEvents> outsideEvents() {
        return Optional.of(hostWaits);
    }

    /** A real MPI library does not mind either. */
    @Override
    public boolean requiresMatching() {
        return false;
    }

    /** What the user should know of how the ranks ran and ended, whether or not all of them did. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(classes.warnings());
        if (classes.inRealTime && processes.stream().anyMatch(process -> process.scheduler.hasOutsiders())) {
            warnings.add(classes.realTimeUse
                    .map(RealTimeUse::warning)
                    .orElse("threads ran in real time, so times may be wrong and differ from run to run"));
        } else if (program.atOnce() > 1) {
            classes.realTimeUse.ifPresent(use -> warnings.add(use.warningOfSpeed()));
        }
        addFirst(warnings, RankProcess::oddEnding);
        processes.stream()
                .flatMap(process -> process.deeds().stream())
                .distinct()
                .forEach(deed -> addFirst(
                        warnings,
                        process -> process.deeds().contains(deed) ? "rank " + process.rank() + " " + deed : ""));
        boolean allEnded = processes.stream().allMatch(RankProcess::hasEnded);
        if (allEnded && payloads.size() > 0) {
            warnings.add(
                    payloads.size() == 1
                            ? "1 message was sent but never received"
                            : payloads.size() + " messages were sent but never received");
        }
        return warnings;
    }

    @Override
    public void close() {
        running.awaitAll();
        if (classes.inRealTime && processes.stream().allMatch(RankProcess::hasEnded)) {
            awaitLateThreads();
        }
        processes.forEach(RankProcess::kill);
        classes.close();
    }

    private void awaitLateThreads() {
        Set<ClassLoader> loaders = processes.stream()
                .filter(RankProcess::hasMainReturned)
                .map(RankProcess::classLoader)
                .collect(Collectors.toSet());
        List<Thread> left = LateThreads.await(loaders);
        for (RankProcess process : processes) {
            left.stream()
                    .filter(thread -> process.classLoader().equals(thread.getContextClassLoader()))
                    .findFirst()
                    .ifPresent(thread -> process.remarkOnLeftover("a thread had not finished"));
        }
    }

    private void addFirst(List<String> warnings, Function<RankProcess, String> remark) {
        List<String> remarks =
                processes.stream().map(remark).filter(text -> !text.isEmpty()).toList();
        if (!remarks.isEmpty()) {
            warnings.add(remarks.get(0) + (remarks.size() > 1 ? " (one of " + remarks.size() + " such ranks)" : ""));
        }
    }
}
