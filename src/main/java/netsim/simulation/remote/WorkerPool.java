package netsim.simulation.remote;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import netsim.engine.parallel.HelperThreads;
import netsim.engine.parallel.windows.PartitionFailure;
import netsim.error.InputException;
import netsim.launch.Hosts;
import netsim.launch.MpjInstallation;
import netsim.launch.MpjLauncher;
import netsim.launch.MpjProgram;
import netsim.platform.InputUse;
import netsim.simulation.job.DivisibleJob;
import netsim.simulation.job.Parallelism;
import netsim.simulation.remote.WorkerProtocol.Order;
import netsim.simulation.remote.WorkerProtocol.Reply;
import org.jspecify.annotations.Nullable;

/** MPJ Express processes that simulate for this one. They start with the first job, and end together. */
public final class WorkerPool implements AutoCloseable {
    /** The options of this JVM that its workers share: memory and the collector. */
    private static final String INHERITED_OPTIONS = "-X(mx|ss|mn).*|-XX:(\\+Use\\w+GC|MaxRAM\\w*=.*)";

    private final Parallelism parallelism;
    private final AtomicLong ids = new AtomicLong();
    private final Map<Long, CompletableFuture<Reply>> awaited = new ConcurrentHashMap<>();
    private final CompletableFuture<Throwable> loss = new CompletableFuture<>();
    private final HangWatch hangs;
    private @Nullable MpjLauncher workers;

    public WorkerPool(Parallelism parallelism) {
        this.parallelism = parallelism;
        hangs = new HangWatch(hosts(parallelism).names(), HangWatch.patience());
    }

    /** Runs a packed job on one worker's own. {@code used} is handed the worker's account of the input. */
    <R extends DivisibleJob.Part<R>> R runWhole(int process, byte[] packedJob, Consumer<InputUse> used) {
        return gather(List.of(order(process, packedJob, false)), used);
    }

    /** Runs a packed job on all workers together. */
    <R extends DivisibleJob.Part<R>> R runSplit(byte[] packedJob, Consumer<InputUse> used) {
        return gather(
                IntStream.range(0, parallelism.processes())
                        .mapToObj(process -> order(process, packedJob, true))
                        .toList(),
                used);
    }

    /** Joins the workers' replies, or throws what a sequential run would have. */
    @SuppressWarnings("unchecked") // The workers ran the job whose results the caller expects.
    static <R extends DivisibleJob.Part<R>> R merge(List<Reply> replies) {
        R all = null;
        PartitionFailure first = null;
        for (Reply reply : replies) {
            if (reply instanceof WorkerProtocol.Done done) {
                all = all == null ? (R) done.results() : all.absorb((R) done.results());
            } else if (reply instanceof WorkerProtocol.Stopped stopped) {
                first = PartitionFailure.earlier(first, stopped.failure());
            } else {
                HelperThreads.rethrow(((WorkerProtocol.Crashed) reply).cause());
            }
        }
        if (first != null) {
            throw first.cause();
        }
        return Objects.requireNonNull(all);
    }

    @Override
    public synchronized void close() {
        if (workers != null) {
            workers.close();
        }
    }

    private <R extends DivisibleJob.Part<R>> R gather(List<CompletableFuture<Reply>> pending, Consumer<InputUse> used) {
        List<CompletableFuture<Reply>> left = new ArrayList<>(pending);
        while (!left.isEmpty()) {
            List<CompletableFuture<?>> news = new ArrayList<>(left);
            news.add(loss);
            Object next = CompletableFuture.anyOf(news.toArray(CompletableFuture<?>[]::new))
                    .join();
            if (next instanceof Reply reply) {
                if (reply instanceof WorkerProtocol.Done done && done.use() != null) {
                    used.accept(done.use());
                }
                HelperThreads.rethrow(reply instanceof WorkerProtocol.Crashed crashed ? crashed.cause() : null);
                left.removeIf(future -> future.isDone() && future.join().id() == reply.id());
            } else {
                HelperThreads.rethrow((Throwable) next);
            }
        }
        return merge(pending.stream().map(CompletableFuture::join).toList());
    }

    private CompletableFuture<Reply> order(int process, byte[] packedJob, boolean split) {
        Order order = new Order(
                ids.incrementAndGet(), packedJob, split, parallelism.threadsPerWorker(), parallelism.networkThreads());
        CompletableFuture<Reply> reply = new CompletableFuture<>();
        awaited.put(order.id(), reply);
        OutputStream input = started().input(process);
        // A worker that never starts never reads, and the wait must be for its loss instead.
        HelperThreads.start("netsim-order", () -> write(order, input));
        return reply;
    }

    private void write(Order order, OutputStream input) {
        try {
            byte[] line = WorkerProtocol.toLine(order).getBytes(US_ASCII);
            input.write(line);
            input.flush();
        } catch (IOException workerHasEnded) {
            // The launcher reports that, with the worker's last words.
        } catch (RuntimeException | Error e) {
            loss.complete(e);
        }
    }

    private synchronized MpjLauncher started() {
        if (workers == null) {
            MpjInstallation mpj = MpjInstallation.require();
            MpjLauncher launched = MpjLauncher.overTcpWithInput(mpj, program(mpj), hosts(parallelism), this::hear);
            HelperThreads.start("netsim-workers", () -> watch(launched));
            HelperThreads.start("netsim-hangs", this::watchForHangs);
            workers = launched;
        }
        return workers;
    }

    private void hear(int process, boolean standardError, String line) {
        try {
            WorkerProtocol.fromHeartbeat(standardError ? "" : line).ifPresent(steps -> hangs.beat(process, steps));
            WorkerProtocol.fromLine(standardError ? "" : line, Reply.class)
                    .ifPresent(reply ->
                            Objects.requireNonNull(awaited.remove(reply.id())).complete(reply));
        } catch (RuntimeException e) {
            loss.complete(lost("the reply of worker " + process + " is cut short or is another version's", e));
        } catch (OutOfMemoryError e) {
            loss.complete(e);
        }
    }

    private void watch(MpjLauncher launched) {
        try {
            launched.await();
            loss.complete(lost("the workers ended early", new IllegalStateException()));
        } catch (InputException e) {
            loss.complete(lost(String.valueOf(e.getMessage()), e));
        }
    }

    /** Ends with the workers, since their end counts as a loss. */
    private void watchForHangs() {
        while (!loss.isDone() && !Thread.currentThread().isInterrupted()) {
            Worker.pause(HangWatch.BEAT_MILLIS);
            hangs.tick().ifPresent(how -> loss.complete(lost(how, new IllegalStateException(how))));
        }
    }

    private static InputException lost(String how, Throwable cause) {
        return new InputException(
                "a worker process was lost, so there is no result; run again, or leave out --processes: " + how, cause);
    }

    private static Hosts hosts(Parallelism parallelism) {
        List<String> names = parallelism.hosts();
        if (names.isEmpty()) {
            return Hosts.local(parallelism.processes());
        }
        return new Hosts(
                IntStream.range(0, parallelism.processes())
                        .mapToObj(process -> names.get(process % names.size()))
                        .toList(),
                parallelism.remoteShell());
    }

    private static MpjProgram program(MpjInstallation mpj) {
        // The real library goes first, because netsim has a package of the same name.
        List<Path> classPath = new ArrayList<>(mpj.classPath(List.of()));
        Pattern.compile(File.pathSeparator, Pattern.LITERAL)
                .splitAsStream(System.getProperty("java.class.path", ""))
                .forEach(entry -> classPath.add(Path.of(entry)));
        List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches(INHERITED_OPTIONS))
                .toList();
        return new MpjProgram(classPath, options, Worker.class.getName(), List.of());
    }
}
