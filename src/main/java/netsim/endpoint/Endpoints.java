package netsim.endpoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import netsim.endpoint.adapter.Adapter;
import netsim.endpoint.adapter.TrainLength;
import netsim.endpoint.matching.Request;
import netsim.endpoint.node.Core;
import netsim.endpoint.node.Node;
import netsim.endpoint.node.NodeContext;
import netsim.endpoint.node.Observer;
import netsim.endpoint.path.Detail;
import netsim.endpoint.rank.PendingOperation;
import netsim.endpoint.rank.RankTable;
import netsim.endpoint.rank.Reminder;
import netsim.endpoint.rank.Transport;
import netsim.endpoint.rank.WorkloadErrors;
import netsim.endpoint.transport.NetworkTransport;
import netsim.endpoint.transport.SharedMemoryTransport;
import netsim.endpoint.transport.TrainPool;
import netsim.engine.Entity;
import netsim.engine.Event;
import netsim.engine.Partition;
import netsim.network.Network;
import netsim.platform.Platform;
import netsim.topology.Placement;
import netsim.workload.Workload;

/** The endpoint model in one partition: it builds the nodes and their ranks, and passes each event to its owner. */
public final class Endpoints implements Node.Handler {
    private static final int NO_RANK = -1;

    private final Workload workload;
    private final NodeContext context;
    private final RankTable ranks;
    private final NetworkTransport remote;
    private final SharedMemoryTransport local;

    /** Each node's ranks, as a list threaded through an array. */
    private final int[] firstRankOn;

    private final int[] nextRankOnNode;

    public Endpoints(
            Platform platform,
            Placement placement,
            Workload workload,
            Network network,
            TrainLength trainLength,
            long seed,
            Detail detail,
            Observer observer) {
        this.workload = workload;
        context = new NodeContext(platform, seed, detail, observer);
        ranks = new RankTable(context, placement, workload, this::transport);
        remote = new NetworkTransport(ranks, network, trainLength);
        local = new SharedMemoryTransport(ranks);
        firstRankOn = new int[placement.nodes()];
        nextRankOnNode = new int[workload.ranks()];
        Arrays.fill(firstRankOn, NO_RANK);
        for (int rank = nextRankOnNode.length - 1; rank >= 0; rank--) {
            int node = placement.nodeOf(rank);
            nextRankOnNode[rank] = firstRankOn[node];
            firstRankOn[node] = rank;
        }
    }

    public Entity createNode(int id, Partition partition) {
        int count = 0;
        for (int rank = firstRankOn[id]; rank != NO_RANK; rank = nextRankOnNode[rank]) {
            count++;
        }
        Node node = new Node(id, partition, this, count);
        // Ranks are dealt to the adapters in turn, so each shares that of the rank so many places before it.
        int sharer = firstRankOn[id];
        int index = 0;
        for (int rank = firstRankOn[id]; rank != NO_RANK; rank = nextRankOnNode[rank]) {
            Adapter adapter;
            if (index < context.adaptersPerNode()) {
                adapter = new Adapter(rank);
            } else {
                adapter = ranks.get(sharer).adapter;
                sharer = nextRankOnNode[sharer];
            }
            ranks.add(new Core(node, rank, index++), adapter, workload.stream(rank));
        }
        return node;
    }

    @Override
    public NodeContext context() {
        return context;
    }

    @Override
    public void start(Node node) {
        for (int rank = firstRankOn[node.id()]; rank != NO_RANK; rank = nextRankOnNode[rank]) {
            ranks.get(rank).run();
        }
        ranks.runWoken();
    }

    @Override
    public int prefetch(Event event) {
        if (event instanceof PendingOperation operation) {
            return ranks.get(operation.rank()).prefetch();
        }
        return remote.prefetch(event);
    }

    @Override
    public void handle(Node node, Event event) {
        if (event instanceof PendingOperation operation) {
            ranks.get(operation.rank()).nodeCaughtUp();
        } else if (event instanceof Reminder reminder) {
            ranks.actOn(node, reminder);
        } else if (!local.handle(node, event)) {
            remote.handle(node, event);
        }
        ranks.runWoken();
    }

    /** As {@link netsim.engine.PartitionModel#inlet}. */
    public Optional<LongConsumer> inlet() {
        return ranks.inlet();
    }

    /** The processor of a rank whose node has been created. */
    public Core core(int rank) {
        return ranks.get(rank).core;
    }

    /** The adapter of such a rank. */
    public Adapter adapter(int rank) {
        return ranks.get(rank).adapter;
    }

    public TrainPool trains() {
        return remote.trains;
    }

    /** What this partition's ranks came to. Call it when no event is left anywhere. */
    public Outcome outcome() {
        Outcome outcome = new Outcome(ranks.readings, context.features(), ranks.messages(), ranks.bytes());
        List<Request> sends = new ArrayList<>(local.waitingSends());
        sends.addAll(remote.waitingSends());
        Map<Integer, List<Request>> waitingSends = WorkloadErrors.byOwner(sends);
        ranks.forEach(rank -> {
            outcome.add(rank.core, rank.adapter, context.detail);
            if (!rank.isFinished()) {
                outcome.blocked.add(
                        rank.id(), () -> ranks.errors.blocked(rank, waitingSends.getOrDefault(rank.id(), List.of())));
            } else if (rank.hasUnmatched()) {
                outcome.unmatched.add(rank.id(), () -> ranks.errors.unmatched(rank));
            }
        });
        return outcome;
    }

    private Transport transport(boolean withinNode) {
        return withinNode ? local : remote;
    }
}
