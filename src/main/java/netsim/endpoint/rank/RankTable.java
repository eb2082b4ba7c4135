package netsim.endpoint.rank;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import netsim.endpoint.adapter.Adapter;
import netsim.endpoint.matching.Request;
import netsim.endpoint.matching.RequestPool;
import netsim.endpoint.node.Core;
import netsim.endpoint.node.Node;
import netsim.endpoint.node.NodeContext;
import netsim.engine.EventPool;
import netsim.topology.Placement;
import netsim.units.Sizes;
import netsim.workload.Operation;
import netsim.workload.OperationStream;
import netsim.workload.Readings;
import netsim.workload.Workload;
import org.jspecify.annotations.Nullable;

/** The ranks of one partition, and what they share: transports, pools and counters. */
public final class RankTable {
    /** The two ways that a message can take. */
    public interface Transports {
        Transport between(boolean withinNode);
    }

    public final NodeContext nodes;
    public final Placement placement;
    public final RequestPool requests;
    public final Arrivals arrivals = new Arrivals(this);
    public final WorkloadErrors errors;
    public final Readings readings = new Readings();

    final Transports transports;
    final Operation operation = new Operation();
    final EventPool<PendingOperation> pendingOperations = new EventPool<>(PendingOperation::new);

    private final EventPool<Reminder> reminders = new EventPool<>(Reminder::new);

    /** Null for the ranks of other partitions. */
    private final Rank[] ranks;

    /** Ranks that an event has unblocked. They run after its handler, so that no handler is entered twice. */
    private final ArrayDeque<Rank> woken = new ArrayDeque<>();

    /** Null unless the workload has events from outside. */
    private final @Nullable Alarms alarms;

    private long settlements;
    private long messages;
    private long bytes;

    public RankTable(NodeContext nodes, Placement placement, Workload workload, Transports transports) {
        this.nodes = nodes;
        this.placement = placement;
        this.transports = transports;
        requests = new RequestPool(nodes.paths);
        errors = new WorkloadErrors(workload);
        ranks = new Rank[workload.ranks()];
        alarms = workload.outsideEvents()
                .map(outside -> new Alarms(this, outside))
                .orElse(null);
    }

    /** As {@link netsim.engine.PartitionModel#inlet}. */
    public Optional<LongConsumer> inlet() {
        return alarms == null ? Optional.empty() : Optional.of(alarms::admitBefore);
    }

    public void add(Core core, Adapter adapter, OperationStream stream) {
        ranks[core.rank] = new Rank(this, core, adapter, stream);
    }

    public Rank get(int rank) {
        return ranks[rank];
    }

    /** This partition's ranks, in ascending order. */
    public void forEach(Consumer<Rank> action) {
        for (Rank rank : ranks) {
            if (rank != null) {
                action.accept(rank);
            }
        }
    }

    public long messages() {
        return messages;
    }

    /** Stops at the largest long instead of ending the run, as it is only reported. */
    public long bytes() {
        return bytes;
    }

    public void runWoken() {
        for (Rank rank = woken.poll(); rank != null; rank = woken.poll()) {
            rank.run();
        }
    }

    public void actOn(Node node, Reminder reminder) {
        Request receive = reminder.receive;
        Rank rank = ranks[reminder.rank];
        if (receive != null && receive.distance == null && !rank.canReact(reminder, receive.offered)) {
            return;
        }
        reminders.release(reminder);
        if (receive == null) {
            rank.lookAgain();
        } else {
            transports.between(receive.distance != null).acceptRendezvous(node, receive);
        }
    }

    long nextSettlement() {
        return settlements++;
    }

    void wake(Rank rank) {
        woken.add(rank);
    }

    /** Has a rank that waits for any completion look again at its deadline. */
    void setAlarm(Rank rank, long deadline) {
        if (alarms == null) {
            remind(rank.core, null, deadline);
        } else {
            alarms.set(rank, deadline);
        }
    }

    void remind(Core core, @Nullable Request receive, long time) {
        Reminder reminder = reminders.take();
        reminder.rank = core.rank;
        reminder.receive = receive;
        core.node.schedule(reminder, time);
    }

    void countMessage(long size) {
        messages++;
        bytes = Sizes.saturatedSum(bytes, size);
    }
}
