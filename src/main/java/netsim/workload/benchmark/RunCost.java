package netsim.workload.benchmark;

import java.util.BitSet;
import java.util.function.IntFunction;
import netsim.platform.Hardware;
import netsim.platform.Platform;
import netsim.topology.Placement;
import netsim.units.Sizes;
import netsim.workload.Operation;
import netsim.workload.OperationStream;
import netsim.workload.Workload;

/**
 * About what simulating every message of a benchmark would cost, worked out without simulating it: one all-to-all on
 * many ranks can take hours.
 *
 * @param events of the simulator, to which its running time is about proportional
 * @param openCalls the sends and receives that are under way at once, to which its memory is about proportional
 */
public record RunCost(double messages, double events, double openCalls) {
    private static final RunCost NOTHING = new RunCost(0, 0, 0);
    private static final int SAMPLED_RANKS = 32;
    /** Past so many messages, ranks are long enough in the reading that a few must do. */
    private static final long ENOUGH_MESSAGES = 50_000;
    /** Its multiples spread evenly, and do not keep step with the ranks of a node or the levels of a tree. */
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    public static final int EVENTS_PER_MESSAGE = 2;
    private static final int EVENTS_PER_TRAIN = 2;
    private static final int USUAL_MOST_TRAINS = 20;
    private static final int PACKETS_PER_TRAIN = 4;
    private static final long USUAL_PACKET = 4 * Sizes.KIB;

    /** The events of one message between two nodes. */
    @FunctionalInterface
    public interface Crossing {
        double events(int fromNode, int toNode, long bytes);
    }

    /**
     * Reads the streams of a few ranks. The messages are exact on few ranks, and counting stops soon after the limit.
     */
    public static RunCost of(Platform platform, BenchmarkSettings settings, Placement placement, long mostMessages) {
        long packet = platform.get(Hardware.PACKET_SIZE);
        return of(platform, settings, placement, mostMessages, (from, to, bytes) -> events(bytes, packet));
    }

    /** The same where messages do not cross in long trains, or not in one step. */
    public static RunCost of(
            Platform platform, BenchmarkSettings settings, Placement placement, long mostMessages, Crossing crossing) {
        try (Workload workload = settings.workload(platform, placement::nodeOf)) {
            int root = settings.count(BenchmarkParameter.ROOT, 0);
            IntFunction<RunCost> ofRank = rank -> ofRank(workload, rank, placement, crossing, mostMessages);
            BitSet leaders = firstOnEachNode(placement);
            BitSet others = (BitSet) leaders.clone();
            others.flip(0, workload.ranks());
            leaders.clear(root);
            others.clear(root);
            return ofRank.apply(root).plus(ofAll(leaders, ofRank), 1).plus(ofAll(others, ofRank), 1);
        }
    }

    /** In an algorithm of two levels these do far more than the others. */
    private static BitSet firstOnEachNode(Placement placement) {
        BitSet first = new BitSet();
        BitSet seen = new BitSet();
        for (int rank = 0; rank < placement.ranks(); rank++) {
            if (!seen.get(placement.nodeOf(rank))) {
                seen.set(placement.nodeOf(rank));
                first.set(rank);
            }
        }
        return first;
    }

    private static RunCost ofAll(BitSet ranks, IntFunction<RunCost> ofRank) {
        int count = ranks.cardinality();
        int wanted = Math.min(count, SAMPLED_RANKS);
        RunCost sum = NOTHING;
        int sampled = 0;
        for (int rank = -1; sampled < wanted && sum.messages < (double) ENOUGH_MESSAGES; sampled++) {
            rank = ranks.nextSetBit(
                    wanted == count ? rank + 1 : (int) ((sampled + 1) * GOLDEN_RATIO % 1 * ranks.length()));
            sum = sum.plus(ofRank.apply(rank), 1);
        }
        return NOTHING.plus(sum, (double) count / Math.max(1, sampled));
    }

    /** How many short messages cost as much to simulate as one of this size between two nodes, on a usual network. */
    public static double inShortMessages(long bytes) {
        return (double) events(bytes, USUAL_PACKET) / EVENTS_PER_MESSAGE;
    }

    /** Of a message in long trains, with nothing between the adapters. */
    public static long events(long bytes, long packet) {
        return EVENTS_PER_MESSAGE + EVENTS_PER_TRAIN * Math.min(USUAL_MOST_TRAINS, bytes / packet / PACKETS_PER_TRAIN);
    }

    /** What follows a wait for any completion or a probe depends on the simulation, and is not counted. */
    private static RunCost ofRank(
            Workload workload, int rank, Placement placement, Crossing crossing, long mostMessages) {
        OperationStream stream = workload.stream(rank);
        Operation operation = new Operation();
        long messages = 0;
        double events = 0;
        long open = 0;
        long mostOpen = 0;
        while (messages <= mostMessages && stream.next(operation) && !needsSimulating(operation.kind())) {
            Operation.Kind kind = operation.kind();
            if (kind == Operation.Kind.SEND || kind == Operation.Kind.SEND_RECEIVE) {
                messages++;
                int from = placement.nodeOf(rank);
                int to = placement.nodeOf(operation.destination());
                events += from == to ? EVENTS_PER_MESSAGE : crossing.events(from, to, operation.amount());
            }
            if (kind == Operation.Kind.AWAIT) {
                open = 0;
            } else if (isStarted(operation)) {
                mostOpen = Math.max(mostOpen, ++open);
            }
        }
        return new RunCost((double) messages, events, (double) mostOpen);
    }

    private static boolean isStarted(Operation operation) {
        return (operation.kind() == Operation.Kind.SEND || operation.kind() == Operation.Kind.RECEIVE)
                && operation.handle() != Operation.BLOCKING;
    }

    private static boolean needsSimulating(Operation.Kind kind) {
        return switch (kind) {
            case AWAIT_ANY, WORK_UNTIL, POLL, PROBE, TRY_PROBE -> true;
            default -> false;
        };
    }

    private RunCost plus(RunCost other, double times) {
        return new RunCost(
                messages + times * other.messages, events + times * other.events, openCalls + times * other.openCalls);
    }
}
