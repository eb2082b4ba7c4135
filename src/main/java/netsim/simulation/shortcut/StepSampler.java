package netsim.simulation.shortcut;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import netsim.simulation.shortcut.SteadySteps.Kind;
import netsim.workload.collective.schedule.CollectivePlan;
import netsim.workload.collective.schedule.Pieces;
import netsim.workload.collective.schedule.Stage;
import netsim.workload.collective.schedule.Team;
import netsim.workload.collective.schedule.VectorPart;

/** Makes the shorter forms of a stage of many like steps. The plans here have one stage. */
final class StepSampler {
    private static final int FEWEST_ROUNDS = 64;
    private static final int FEWEST_SEGMENTS = 16;
    private static final int FEWEST_PLACES = 4;

    /** A batch of MPICH's all-to-all. */
    private static final int FEWEST_PEERS = 32;

    /** With few ranks on a node it takes more peers to fill the time that one message is under way. */
    private static final int FEWEST_MESSAGES_OF_A_NODE = 1024;

    /**
     * If ranks are dealt in turn, a sample cannot hold the peers on the same node in their share, so it must be small.
     */
    private static final int FEWEST_CYCLIC_NODES = 64;

    /** Messages under way together hide one another's time, and a sample mixes near and far ones more than is true. */
    private static final int FEWEST_OVERLAPPING_NODES = 8;

    /** Their queues take longer to settle. */
    private static final int FEWEST_OVERLAPPING_PEERS = 128;

    private static final double LARGEST_SHARE = 0.8;

    private StepSampler() {}

    /** For a ring or an all-to-all, in which a rank sends as given. Empty if the steps are unlike, or too few. */
    static Optional<SteadySteps> ofRounds(CollectivePlan plan, Layout layout, int rank, Sends sends) {
        if (!sends.even() || sends.count() < 3 * FEWEST_PEERS) {
            return Optional.empty();
        }
        Stage stage = plan.stages().get(0);
        Team team = stage.team();
        int size = team.size(rank);
        int onNode = layout.isOnOneNode(team, rank) ? size : Math.max(1, size / layout.nodes());
        int fewestNodes = layout.cyclic() ? FEWEST_CYCLIC_NODES : sends.overlap() ? FEWEST_OVERLAPPING_NODES : 1;
        int peers = peers(onNode, sends);
        boolean takesPeers = (onNode == 1 || layout.nodes() >= fewestNodes) && isFew(peers, sends.count());
        Kind ofPeers = layout.cyclic() && onNode > 1 ? Kind.PEERS_OF_MIXED_LEVELS : Kind.PEERS;
        Shortener shortener = new Shortener(plan, layout, rank, sends);
        return switch (sends.order()) {
            case NEIGHBOURS ->
                shortener.keep(
                        Kind.ROUNDS,
                        rounds(onNode),
                        count -> stage.withPattern(
                                (steps, round) -> stage.pattern().round(steps, round) && round + 1 < count));
            case ROUND_THE_TEAM ->
                takesPeers
                        ? shortener.keep(
                                ofPeers, peers, count -> stage.withTeam(SampledPeers.ahead(team, size, count, onNode)))
                        : Optional.empty();
            case FLIPPING_BITS ->
                takesPeers
                        ? shortener.keep(
                                ofPeers,
                                peers,
                                count -> stage.withTeam(SampledPeers.flipped(team, size, count, onNode)))
                        : Optional.empty();
            case IN_RANK_ORDER ->
                places(layout, size)
                        .flatMap(places -> shortener.keep(
                                Kind.PLACES,
                                places,
                                count -> stage.withTeam(new TeamsByPlace(layout, onNode / count))));
            case OTHER -> Optional.empty();
        };
    }

    /** For a stage that passes a vector on in many segments. The head is its team's first member. */
    static Optional<SteadySteps> ofSegments(CollectivePlan plan, Layout layout, int head, boolean byteStream) {
        Stage stage = plan.stages().get(0);
        Pieces all = stage.pieces();
        if (!isFew(FEWEST_SEGMENTS, all.segments())
                || lastOf(all, FEWEST_SEGMENTS).isEmpty()
                || stage.team().size(head) < 2) {
            return Optional.empty();
        }
        // The ranks of a chain contend for their node's memory only if there are segments for all of them at once.
        int few = Growth.isChain(plan, head) ? rounds(layout.ranksPerNode()) : FEWEST_SEGMENTS;
        if (!isFew(few, all.segments())) {
            return Optional.empty();
        }
        CollectivePlan shorter =
                withStage(plan, stage.withPieces(lastOf(all, few).orElseThrow()));
        CollectivePlan longer =
                withStage(plan, stage.withPieces(lastOf(all, 2 * few).orElseThrow()));
        boolean oneByOne = IntStream.of(head, stage.team().member(head, 1))
                .anyMatch(rank -> Sends.of(longer, layout, rank).count()
                        > Sends.of(shorter, layout, rank).count());
        Kind kind = layout.cyclic()
                ? Kind.SEGMENTS_OF_MIXED_LEVELS
                : byteStream ? Kind.SEGMENTS_IN_A_STREAM : Kind.SEGMENTS;
        double factor = (all.segments() - 2.0 * few) / few;
        return oneByOne
                ? Optional.of(new SteadySteps(kind, shorter, longer, factor, 3.0 * few / all.segments()))
                : Optional.empty();
    }

    /** Shortens a stage in which every rank sends about as this one does. */
    private record Shortener(CollectivePlan plan, Layout layout, int rank, Sends sends) {
        /** Counts the rank's messages with so many steps, and with twice as many. */
        Optional<SteadySteps> keep(Kind kind, int steps, IntFunction<Stage> shortened) {
            CollectivePlan shorter = withStage(plan, shortened.apply(steps));
            CollectivePlan longer = withStage(plan, shortened.apply(2 * steps));
            int few = Sends.of(shorter, layout, rank).count();
            Sends more = Sends.of(longer, layout, rank);
            double share = (double) (few + more.count()) / sends.count();
            if (share > LARGEST_SHARE
                    || more.count() <= few
                    || !SymmetryCheck.isAboutEqual(more.bytes(), sends.bytes())) {
                return Optional.empty();
            }
            double factor = (double) (sends.count() - more.count()) / (more.count() - few);
            return Optional.of(new SteadySteps(kind, shorter, longer, factor, share));
        }
    }

    private static boolean isFew(int steps, int all) {
        return 3 * steps <= LARGEST_SHARE * all;
    }

    private static CollectivePlan withStage(CollectivePlan plan, Stage stage) {
        return plan.withStages(List.of(stage), false);
    }

    /** Only the last so many segments, which is an even number. Empty if the pieces are not segments of one vector. */
    private static Optional<Pieces> lastOf(Pieces all, int count) {
        long skipped = (long) all.segments() - count;
        if (all instanceof Pieces.Segments whole) {
            long length = whole.length();
            return Optional.of(new Pieces.Segments(after(whole.vector(), skipped * length), length, count));
        }
        if (all instanceof Pieces.SegmentedHalves halves) {
            long length = halves.length();
            return Optional.of(new Pieces.SegmentedHalves(after(halves.vector(), skipped * length), length, count));
        }
        return Optional.empty();
    }

    private static VectorPart after(VectorPart vector, long bytes) {
        return new VectorPart(vector.start() + bytes, vector.bytes() - bytes, vector.element());
    }

    /** A delay passes one neighbour in a round, so a ring repeats itself after as many rounds as a node has ranks. */
    private static int rounds(int onNode) {
        int lap = onNode % 2 == 0 ? onNode : 2 * onNode;
        return ((FEWEST_ROUNDS - 1) / lap + 1) * lap;
    }

    private static int peers(int onNode, Sends sends) {
        int fewest = sends.overlap() ? FEWEST_OVERLAPPING_PEERS : FEWEST_PEERS;
        return Math.max(fewest, Integer.highestOneBit(FEWEST_MESSAGES_OF_A_NODE / onNode));
    }

    /** How many of a node's places the shorter stage keeps. Both it and twice as many divide the node's ranks. */
    private static Optional<Integer> places(Layout layout, int size) {
        int all = layout.ranksPerNode();
        int fewest = Math.max(FEWEST_PLACES, FEWEST_OVERLAPPING_PEERS / 2 / layout.nodes());
        return IntStream.rangeClosed(fewest, all / 4)
                .filter(count -> size == layout.ranks() && all % (2 * count) == 0)
                .boxed()
                .findFirst();
    }
}
