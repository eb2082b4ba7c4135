package netsim.simulation.shortcut;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import netsim.units.Sizes;
import netsim.workload.Operation;
import netsim.workload.OperationStream;

/** Reads ranks' operations, to see whether they do what their representatives do. */
final class SymmetryCheck {
    /** Data that do not divide evenly give messages that differ by an element or two. */
    private static final long LEFT_OVER_BYTES = 8;

    private static final double SIZE_TOLERANCE = 0.01;
    private static final int MOST_OPERATIONS_READ = 256;
    /** Besides the first nodes, the last and the root's, in which patterns differ most often. */
    private static final int OTHER_RANKS_READ = 128;

    private final IntFunction<OperationStream> streams;
    private final Fold fold;
    private final Move move;
    private final Reader own = new Reader();
    private final Reader model = new Reader();

    /** Goes from one operation on messages to the next, and sums the work between them. */
    private static final class Reader {
        final Operation operation = new Operation();
        long work;

        boolean next(OperationStream stream) {
            while (stream.next(operation)) {
                if (!isWork(operation.kind())) {
                    return true;
                }
                work = Sizes.saturatedSum(work, operation.amount());
            }
            return false;
        }
    }

    private SymmetryCheck(IntFunction<OperationStream> streams, Fold fold, Move move) {
        this.streams = streams;
        this.fold = fold;
        this.move = move;
    }

    /** The root may have a role of its own, so its node is always read. It alone may have less work than the others. */
    static boolean holds(IntFunction<OperationStream> streams, Fold fold, Move move, int root) {
        Layout layout = fold.layout();
        SymmetryCheck check = new SymmetryCheck(streams, fold, move);
        IntStream nodes = IntStream.of(0, layout.nodeOf(root), fold.first() - 1);
        IntStream wholeNodes = nodes.distinct()
                .flatMap(node -> IntStream.range(0, layout.ranksPerNode()).map(place -> layout.rankAt(node, place)));
        IntStream others = IntStream.range(0, layout.nodes() > 2 ? OTHER_RANKS_READ : 0)
                .map(index -> Spread.at(index, layout.ranks()));
        return IntStream.concat(wholeNodes, others).allMatch(rank -> check.isLikeItsRepresentative(rank, root));
    }

    static boolean isAboutEqual(long one, long other) {
        return Math.abs(one - other) <= LEFT_OVER_BYTES + SIZE_TOLERANCE * Math.min(one, other);
    }

    static boolean isWork(Operation.Kind kind) {
        return kind == Operation.Kind.COPY || kind == Operation.Kind.REDUCE || kind == Operation.Kind.OVERHEAD;
    }

    private boolean isLikeItsRepresentative(int rank, int root) {
        OperationStream ownStream = streams.apply(rank);
        int node = fold.layout().nodeOf(rank);
        OperationStream modelStream = streams.apply(move.renumber(fold, rank, node));
        own.work = 0;
        model.work = 0;
        int read = 0;
        for (; read < MOST_OPERATIONS_READ; read++) {
            boolean more = own.next(ownStream);
            if (more != model.next(modelStream) || (more && !areAlike(own.operation, model.operation, node))) {
                return false;
            }
            if (!more) {
                break;
            }
        }
        return isAboutEqual(own.work / (read + 1), model.work / (read + 1)) || (rank == root && own.work < model.work);
    }

    private boolean areAlike(Operation one, Operation other, int node) {
        if (one.kind() != other.kind() || one.handle() != other.handle()) {
            return false;
        }
        return switch (one.kind()) {
            case SEND -> sendAlike(one, other, node);
            case RECEIVE -> receiveAlike(one, other, node);
            case SEND_RECEIVE -> sendAlike(one, other, node) && receiveAlike(one, other, node);
            case AWAIT -> true;
            case RECORD -> one.slot() == other.slot();
            default -> false;
        };
    }

    private boolean sendAlike(Operation one, Operation other, int node) {
        return move.renumber(fold, one.destination(), node) == other.destination()
                && isAboutEqual(one.amount(), other.amount());
    }

    private boolean receiveAlike(Operation one, Operation other, int node) {
        return one.source() != Operation.ANY && move.renumber(fold, one.source(), node) == other.source();
    }
}
