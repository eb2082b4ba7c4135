package netsim.endpoint.rank;

import static netsim.workload.Operation.BLOCKING;

import java.util.List;
import java.util.Objects;
import netsim.endpoint.adapter.Adapter;
import netsim.endpoint.matching.Completions;
import netsim.endpoint.matching.Mailbox;
import netsim.endpoint.matching.Request;
import netsim.endpoint.node.Core;
import netsim.endpoint.node.ProtocolCosts;
import netsim.endpoint.node.SoftwareCosts;
import netsim.endpoint.path.Cause;
import netsim.engine.Event;
import netsim.units.Times;
import netsim.workload.Operation;
import netsim.workload.Operation.Kind;
import netsim.workload.OperationStream;
import netsim.workload.OperationStream.ProbePattern;
import netsim.workload.SendMode;
import org.jspecify.annotations.Nullable;

/**
 * A rank: a state machine that carries out its stream of operations.
 *
 * <p>It runs ahead of its node's clock for as long as nobody could tell. Which message a receive matches depends on the
 * order of receives and of messages, not on how they interleave, so posting, computing and waiting need no event. Only
 * a send, and a question about the present such as a poll, wait for the node's clock to catch up.
 */
public final class Rank {
    /** What a rank that is not running waits for. */
    enum State {
        RUNNING,
        /** The node's clock, before it goes on with the pending operation. */
        CATCHING_UP,
        AWAITING,
        AWAITING_ANY,
        PROBING,
        FINISHED
    }

    public final Core core;
    public final Adapter adapter;
    final Mailbox mailbox = new Mailbox();

    private final RankTable table;
    private final Completions completions = new Completions();
    private final OperationStream stream;

    /** Null unless the transport is a byte stream. */
    final @Nullable StreamReader reader;

    /** Null unless the library has one that spins. */
    private final @Nullable ReceiverThread receiver;

    /** Null until the stream divides a computation. */
    private @Nullable ComputationInParts parts;

    private State state = State.RUNNING;
    private boolean woken;
    private int awaited;
    private @Nullable PendingOperation pending;

    Rank(RankTable table, Core core, Adapter adapter, OperationStream stream) {
        this.table = table;
        this.core = core;
        this.adapter = adapter;
        this.stream = stream;
        SoftwareCosts costs = table.nodes.costs;
        reader = costs.byteStream ? new StreamReader(core, this::nextAttention, costs, table.nodes.adapter) : null;
        receiver = costs.coresWithReceivers > 0 ? new ReceiverThread(core, costs.coresWithReceivers) : null;
    }

    public int id() {
        return core.rank;
    }

    public boolean isFinished() {
        return state == State.FINISHED;
    }

    public boolean hasUnmatched() {
        return !mailbox.isEmpty();
    }

    State state() {
        return state;
    }

    int awaitedHandle() {
        return awaited;
    }

    @Nullable
    PendingOperation pending() {
        return pending;
    }

    List<ProbePattern> probing() {
        return stream.probing();
    }

    String position() {
        return stream.position();
    }

    /** As {@link netsim.engine.Entity#prefetch}: reads from each object that a message touches. */
    public int prefetch() {
        return (int) core.clock()
                + adapter.id
                + mailbox.prefetch()
                + (completions.anyOpen() ? 1 : 0)
                + (stream.ignoresCompletions() ? 1 : 0);
    }

    /** Carries out operations until one has to wait. */
    public void run() {
        woken = false;
        Operation operation = table.operation;
        while (isUnblocked()) {
            operation.reset(core.clock());
            if (stream.next(operation)) {
                begin(operation);
            } else {
                state = State.FINISHED;
            }
        }
        if (state != State.CATCHING_UP) {
            readStreams();
        }
    }

    /** When a rendezvous request from another node, which is in memory at the given time, is there for the rank. */
    public long seesRequestAt(long time) {
        return reader == null ? time : reader.seesRequestAt(time);
    }

    /** When to ask {@link #canReact} about a handshake from another node that is in memory at the given time. */
    public long attention(long time) {
        return reader == null ? nextAttention(time) : time;
    }

    /** Gives the core all that remains of a computation in parts, for an arrival whose fate depends on its end. */
    void computeToEnd() {
        if (parts != null) {
            parts.computeToEnd();
        }
    }

    /** As {@link Core#nextAttention}, with the parts of the computation that are still to come. */
    long nextAttention(long time) {
        return parts == null || table.nodes.costs.progressesInBackground
                ? core.nextAttention(time)
                : parts.nextAttention(time);
    }

    /** Whether the rank can react now to a handshake from another node. If not, the event comes again when it can. */
    public boolean canReact(Event reaction, long arrival) {
        return reader == null || reader.canReact(reaction, arrival, state != State.CATCHING_UP);
    }

    public void nodeCaughtUp() {
        if (yieldsToAnswer()) {
            core.node.schedule(Objects.requireNonNull(pending), core.node.now());
            return;
        }
        resumePending();
        run();
    }

    /** One of this rank's requests completes at the given time. */
    public void settle(Request request, long ready) {
        request.ready = Times.checked(ready);
        if (isUnnoticed(request) && completions.mergeWithLastSend(request, table.nextSettlement())) {
            table.requests.release(request);
            return;
        }
        completions.settle(request, table.nextSettlement());
        if (state == State.AWAITING_ANY || (state == State.AWAITING && completions.isSettled(awaited))) {
            wake();
        }
    }

    /** Between events: brings the deadline of a wait for any completion forward to the present, if it is in one. */
    boolean stopAwaitingAny() {
        if (pending == null || pending.kind != Kind.AWAIT_ANY) {
            return false;
        }
        pending.amount = Math.min(pending.amount, Math.max(core.clock(), core.node.now()));
        table.remind(core, null, core.node.now());
        return true;
    }

    void lookAgain() {
        if (state == State.AWAITING_ANY) {
            wake();
        }
    }

    void unexpectedMessageArrived() {
        if (state == State.PROBING || (state == State.AWAITING_ANY && !probing().isEmpty())) {
            wake();
        }
    }

    /** Whether it is a collective's send that is over as soon as the rank has started it. */
    private boolean isUnnoticed(Request request) {
        return request.handle == Operation.COLLECTIVE_HANDLE
                && state == State.RUNNING
                && !request.isReceive
                && request.ready <= core.clock()
                && stream.ignoresCompletions();
    }

    private boolean yieldsToAnswer() {
        return reader != null && reader.yieldsToAnswer();
    }

    private void readStreams() {
        if (reader != null) {
            reader.read();
        }
    }

    private void wake() {
        if (!woken) {
            woken = true;
            table.wake(this);
        }
    }

    private void begin(Operation operation) {
        table.errors.check(id(), operation, stream);
        core.workOn(operation.bufferBytes());
        switch (operation.kind()) {
            case SEND -> beginSend(operation);
            case RECEIVE -> {
                postReceive(operation, operation.amount());
                if (operation.handle() == BLOCKING) {
                    await(BLOCKING);
                }
            }
            case SEND_RECEIVE -> {
                postReceive(operation, Operation.ANY_SIZE);
                beginSend(operation);
            }
            case AWAIT -> await(operation.handle());
            // A handshake for an open request must find out whether it falls within this computation.
            case FLOPS, SLEEP -> work(operation, completions.anyOpen());
            case COMPUTE -> beginComputing(operation);
            case REDUCE, COPY -> work(operation, core.competesForMemory(operation.amount()));
            case OVERHEAD -> core.spend(Cause.SOFTWARE, (double) operation.amount());
            case RECORD -> table.readings.add(operation.slot(), operation.amount());
            case AWAIT_ANY, WORK_UNTIL, POLL, PROBE, TRY_PROBE, CANCEL ->
                atPresent(operation, operation.source(), SendMode.STANDARD);
        }
    }

    private void beginComputing(Operation operation) {
        if (parts == null && operation.rest() != null) {
            parts = new ComputationInParts(core);
        }
        if (parts != null) {
            parts.announce(operation.rest());
        }
        work(operation, (parts != null && parts.isUnderWay()) || completions.anyOpen());
    }

    private void work(Operation operation, boolean othersCouldTell) {
        if (othersCouldTell) {
            atPresent(operation, operation.source(), SendMode.STANDARD);
        } else {
            work(operation.kind(), operation.amount(), operation.blocks());
        }
    }

    private void work(Kind kind, long amount, int blocks) {
        switch (kind) {
            case COMPUTE -> {
                if (parts == null) {
                    core.compute(amount);
                } else {
                    parts.compute(amount);
                }
            }
            case FLOPS -> core.computeFlops(amount);
            case SLEEP -> core.sleep(amount);
            case REDUCE -> core.reduce(amount);
            case COPY -> core.copy(amount, blocks);
            case OVERHEAD,
                    SEND,
                    RECEIVE,
                    SEND_RECEIVE,
                    AWAIT,
                    AWAIT_ANY,
                    WORK_UNTIL,
                    POLL,
                    PROBE,
                    TRY_PROBE,
                    CANCEL,
                    RECORD -> throw new IllegalArgumentException(kind + " is not a processor's work");
        }
    }

    private void postReceive(Operation operation, long capacity) {
        completions.open(operation.handle());
        table.arrivals.postReceive(this, operation, capacity);
    }

    private void beginSend(Operation operation) {
        int destination = operation.destination();
        long bytes = operation.amount();
        table.countMessage(bytes);
        table.nodes.observer.sent(id(), destination, operation.tag(), bytes, operation.label(), core.clock());
        boolean withinNode = isOnThisNode(destination);
        // Between nodes there is no segment to share, so the data goes as an ordinary message.
        SendMode mode = operation.mode() == SendMode.SEGMENT && !withinNode ? SendMode.STANDARD : operation.mode();
        if (mode != SendMode.SWITCH && mode != SendMode.SEGMENT) {
            SoftwareCosts costs = table.nodes.costs;
            ProtocolCosts protocol = withinNode
                    ? costs.protocol(bytes, core.distanceTo(table.get(destination).core))
                    : costs.protocol(bytes);
            core.spend(Cause.SOFTWARE, (double) protocol.sendCost());
        }
        completions.open(operation.handle());
        atPresent(operation, destination, mode);
    }

    /** Goes on with the operation once the node's clock has reached the rank's. */
    private void atPresent(Operation operation, int peer, SendMode mode) {
        PendingOperation arguments = table.pendingOperations.take().set(id(), operation, peer, mode);
        pending = arguments;
        if (yieldsToAnswer() || core.isAheadOfNode()) {
            state = State.CATCHING_UP;
            core.node.schedule(arguments, core.clock());
        } else {
            resumePending();
        }
    }

    private void resumePending() {
        PendingOperation arguments = Objects.requireNonNull(pending);
        state = State.RUNNING;
        switch (arguments.kind) {
            case SEND, SEND_RECEIVE -> send(arguments);
            case AWAIT_ANY, WORK_UNTIL -> state = State.AWAITING_ANY;
            case PROBE -> state = State.PROBING;
            case POLL -> {
                readStreams();
                completeAllDue();
            }
            case TRY_PROBE -> {
                readStreams();
                probe(arguments, core.clock());
            }
            case CANCEL -> cancel(arguments);
            case REDUCE, COPY -> {
                long memoryDone = core.node.bookMemory(arguments.amount * core.missShare(arguments.amount), core, core);
                work(arguments.kind, arguments.amount, arguments.blocks);
                core.waitUntil(memoryDone);
            }
            case COMPUTE, FLOPS, SLEEP -> work(arguments.kind, arguments.amount, arguments.blocks);
            case RECEIVE, AWAIT, OVERHEAD, RECORD -> throw new IllegalStateException(arguments.kind + " never waits");
        }
        if (state != State.AWAITING_ANY && state != State.PROBING) {
            dropPending();
        }
    }

    private void dropPending() {
        table.pendingOperations.release(Objects.requireNonNull(pending));
        pending = null;
    }

    private void send(PendingOperation arguments) {
        Request send = table.requests.take(id(), false, arguments.context);
        send.describe(arguments.peer, arguments.tag, arguments.handle, arguments.label, arguments.amount);
        table.transports
                .between(isOnThisNode(arguments.peer) && arguments.mode != SendMode.SWITCH)
                .send(this, send, arguments.mode);
        if (arguments.handle == BLOCKING) {
            if (completions.leadsBlockingCall(send) && send.ready <= core.clock()) {
                completeEarliest(); // By the time that a receive beside it is through, it would have left the cache.
            }
            await(BLOCKING);
        }
    }

    private void await(int handle) {
        awaited = handle;
        state = State.AWAITING;
    }

    /** Finishes the wait that the rank is in, if it can, and tells whether the rank may go on. */
    private boolean isUnblocked() {
        if (state == State.AWAITING && completions.isSettled(awaited)) {
            while (completions.isOpen(awaited)) {
                completeEarliest();
            }
            state = State.RUNNING;
        } else if ((state == State.AWAITING_ANY && awaitAny(Objects.requireNonNull(pending)))
                || (state == State.PROBING && probe(Objects.requireNonNull(pending), Long.MAX_VALUE))) {
            dropPending();
            state = State.RUNNING;
        }
        return state == State.RUNNING;
    }

    /** A completion that is settled for later may yet be overtaken, so only one that is due ends the wait. */
    private boolean awaitAny(PendingOperation wait) {
        long deadline = wait.amount;
        for (ProbePattern pattern : probing()) {
            Request message = mailbox.peekUnexpected(pattern.context(), pattern.source(), pattern.tag());
            deadline = message == null ? deadline : Math.min(deadline, message.earliestStart());
        }
        long next = Math.min(completions.earliestTime(), deadline);
        if (next > core.node.now()) {
            if (next != Long.MAX_VALUE && wait.alarm != next) {
                wait.alarm = next;
                table.setAlarm(this, next);
            }
            return false;
        }
        if (wait.kind == Kind.WORK_UNTIL && next > core.clock()) {
            core.stayOutsideLibrary(next - core.clock());
        }
        if (completions.earliestTime() <= Math.max(deadline, core.clock())) {
            completeEarliest();
        } else if (deadline == wait.amount) {
            core.waitOut(deadline);
        } else {
            core.waitUntil(deadline);
        }
        return true;
    }

    private boolean probe(PendingOperation pattern, long until) {
        Request message = mailbox.peekUnexpected(pattern.context, pattern.peer, pattern.tag);
        if (message == null || message.earliestStart() > until) {
            return false;
        }
        core.waitUntil(message.earliestStart());
        readStreams();
        stream.probed(message);
        return true;
    }

    private void cancel(PendingOperation pattern) {
        Request receive = mailbox.cancel(pattern.context, pattern.peer, pattern.tag, pattern.handle);
        if (receive != null) {
            completions.cancel(receive.handle);
            table.requests.release(receive);
        }
    }

    private void completeAllDue() {
        long time = core.clock();
        while (completions.earliestTime() <= time) {
            completeEarliest();
        }
    }

    private void completeEarliest() {
        Request request = completions.takeEarliest();
        boolean waits = request.isReceive || request.ready > core.clock();
        if (request.isReceive) {
            if (reader == null) {
                core.takeIn(request, /* alreadyRead= */ false);
            } else {
                reader.takeIn(request);
            }
            if (receiver != null) {
                receiver.chargeFor(request);
            }
            table.nodes.observer.received(request.peer, id(), request.tag, request.bytes, request.label, core.clock());
        } else {
            core.waitFor(request);
        }
        if (waits) {
            readStreams();
        }
        stream.completed(request.handle, request);
        table.requests.release(request);
    }

    private boolean isOnThisNode(int rank) {
        return table.placement.nodeOf(rank) == core.node.id();
    }
}
