package netsim.workload.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import netsim.workload.Operation;
import netsim.workload.OperationStream;
import netsim.workload.Status;
import netsim.workload.collective.schedule.CollectivePlan;
import netsim.workload.collective.schedule.NonBlockingSchedule;
import org.jspecify.annotations.Nullable;

/**
 * The simulator's side of a rank. The rank's thread queues operations, and hands over only when it needs their outcome;
 * so computation, non-blocking calls and all the steps of a collective cost no switch of threads.
 */
final class RankStream implements OperationStream {
    /** No message has this context, so that probing it only waits for the simulator's clock. */
    private static final int UNUSED_CONTEXT = Integer.MAX_VALUE;

    /** The non-blocking requests under way, by handle. */
    final NumberedObjects<PendingRequest> open = new NumberedObjects<>();

    private final RankProcess process;
    private final NumberedObjects<Object> payloads;
    private final OperationQueue queue;

    /** The blocking send, receive or probe that the rank is in. */
    private @Nullable PendingRequest current;

    /** What threads wait for beside others. */
    private final List<PendingRequest> probes = new ArrayList<>(0);

    private final List<PendingRequest> collectives = new ArrayList<>(0);

    RankStream(RankProcess process, NumberedObjects<Object> payloads, OperationQueue queue) {
        this.queue = queue;
        this.process = process;
        this.payloads = payloads;
    }

    /** Queues one operation. */
    void add(Consumer<Operation> setter) {
        queue.add(single(setter));
    }

    private static OperationStream single(Consumer<Operation> setter) {
        return new OperationStream() {
            private boolean spent;

            @Override
            public boolean next(Operation operation) {
                if (spent) {
                    return false;
                }
                spent = true;
                setter.accept(operation);
                return true;
            }
        };
    }

    void addAll(OperationStream operations) {
        queue.add(operations);
    }

    /** Lets every other rank get as far as this one's clock. */
    void addCatchUp() {
        add(operation -> operation.tryProbe(process.rank(), 0, UNUSED_CONTEXT));
    }

    /** Queues a probe that does not wait. */
    void addLook(PendingRequest probe) {
        queue.add(look(probe));
    }

    private OperationStream look(PendingRequest probe) {
        return single(operation -> {
            current = probe;
            operation.tryProbe(probe.peer(), probe.tag(), probe.context);
        });
    }

    void expect(@Nullable PendingRequest request) {
        current = request;
    }

    /** Looks for the message after each wait, until it is there. */
    void keepProbing(PendingRequest probe) {
        probes.add(probe);
    }

    /** Advances a collective whenever no thread is running, under the tag of the blocking form. */
    PendingRequest startBeside(CollectivePlan plan, int member) {
        PendingRequest request = new PendingRequest(Operation.ANY, 0, 0);
        request.handle = open.add(request);
        request.collective = plan.nonBlocking(member, request.handle, 0);
        collectives.add(request);
        return request;
    }

    @Override
    public boolean next(Operation operation) {
        do {
            if (queue.next(operation) || advanceCollectives(operation)) {
                return true;
            }
        } while (process.resume(operation.now()));
        if (process.hasEnded()) {
            return false;
        }
        probes.forEach(probe -> queue.addAsSimulator(look(probe)));
        process.run().hostWaits.noteIdle(process);
        return process.scheduler.idle(operation);
    }

    @Override
    public List<ProbePattern> probing() {
        return probes.isEmpty()
                ? List.of()
                : probes.stream()
                        .map(probe -> new ProbePattern(probe.peer(), probe.tag(), probe.context))
                        .toList();
    }

    private boolean advanceCollectives(Operation operation) {
        for (int i = 0; i < collectives.size() && !process.hasEnded(); i++) {
            NonBlockingSchedule schedule = Objects.requireNonNull(collectives.get(i).collective);
            if (schedule.advance(operation)) {
                return true;
            }
            if (schedule.isFinished()) {
                collectives.remove(i--);
                open.remove(schedule.handle()).finish(Operation.ANY, 0, null);
            }
        }
        return false;
    }

    @Override
    public void completed(int handle, Status status) {
        if (handle == Operation.COLLECTIVE_HANDLE) {
            return;
        }
        NonBlockingSchedule collective = handle == Operation.BLOCKING ? null : open.get(handle).collective;
        if (collective != null) {
            collective.completed(status);
            return;
        }
        PendingRequest request = handle == Operation.BLOCKING ? current : open.remove(handle);
        if (request != null) {
            request.finish(status.peer(), status.tag(), status.isReceive() ? payloads.remove(status.label()) : null);
        }
    }

    @Override
    public void probed(Status status) {
        if (current != null) {
            current.finish(status.peer(), status.tag(), payloads.get(status.label()));
            probes.remove(current);
        }
    }

    @Override
    public String position() {
        return process.position();
    }
}
