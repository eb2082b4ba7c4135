package netsim.simulation.shortcut;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import netsim.platform.Hardware;
import netsim.platform.NoiseSettings;
import netsim.platform.Platform;
import netsim.platform.Software;
import netsim.units.Sizes;

/**
 * Chooses the nodes that stand for like ones. One would do if all pairs of nodes were equally far apart, nothing were
 * random, and all kept in step. Otherwise more are taken, as far as they are cheap.
 *
 * @param throttles whether a receiver that falls behind pauses its senders, which keeps nodes in step
 */
record Representatives(
        Layout layout,
        Distances distances,
        boolean jitters,
        boolean throttles,
        boolean byteStream,
        long eagerLimit,
        ProtocolEdges edges,
        Budget budget) {
    /** Over many steps, so many ranks with jitter go at the pace of any larger number. */
    private static final int RANKS_FOR_STEADY_JITTER = 512;

    private static final int NODES_FOR_COLLISIONS = 32;
    private static final int FEWEST_NODES_FOR_COLLISIONS = 8;

    /** With fewer, a chain of messages would meet the longest link of a ring too often. */
    private static final int RANKS_BETWEEN_FAR_LINKS = 32;

    /** A node sends to the same other for as many steps as it has ranks. */
    private static final int STEPS_TO_FIND_FARTHEST = 7;

    private static final long ENDLESS_BUFFER = 16 * Sizes.MIB;

    private static final double MOST_BETWEEN_LEVELS = 0.02;

    /** In tests the truth lay at most about half way to such a rival. */
    private static final double MOST_TO_FARTHEST = 0.06;

    /** Another fold, and the share by which its time may differ from that of one that is not rough. */
    record Rival(Fold fold, double tolerance) {}

    static Representatives of(Platform platform, Layout layout, Budget budget) {
        return new Representatives(
                layout,
                Distances.of(platform, layout.nodes()),
                platform.get(NoiseSettings.MESSAGE_JITTER) > 0,
                platform.get(Hardware.ADAPTER_BUFFER) < ENDLESS_BUFFER,
                Software.isByteStream(platform),
                platform.get(Software.EAGER_LIMIT),
                ProtocolEdges.of(platform),
                budget);
    }

    /**
     * @param period that of the symmetry
     * @param settles whether the run has steps enough for nodes at unlike distances to fall into step
     * @param work that of all nodes, in short messages
     */
    Fold choose(int period, boolean settles, double work, Traffic traffic) {
        int nodes = layout.nodes();
        if (period == nodes) {
            return Fold.none(layout);
        }
        double perNode = work / nodes;
        int exact = traffic.reach() == Traffic.Reach.ALIKE ? period : leastMultiple(period, distances.period());
        int drifting = firstDivisor(exact, nodesToDrift(traffic));
        // What it takes not to be rough is worth the larger budget.
        double limit = distancesWeigh(traffic) || nodesToDrift(traffic) > 1 ? budget.most() : budget.usual();
        if ((settles || exact == period) && drifting * perNode <= limit) {
            return inTheMiddle(affordable(drifting, wanted(traffic), perNode, count -> true));
        }
        if (exact == period) {
            return inTheMiddle(affordable(period, wanted(traffic), perNode, count -> true));
        }
        if (traffic.reach() == Traffic.Reach.TO_AND_FRO_IN_A_RING) {
            int wanted = (RANKS_BETWEEN_FAR_LINKS - 1) / layout.ranksPerNode() + 1;
            return farthest(affordable(period, wanted, perNode, count -> count < exact), traffic.reach(), false);
        }
        if (traffic.isPacedByFarthest()) {
            IntPredicate suits = count -> count < exact && distances.endsFarFromFirst(count);
            return farthest(affordable(period, wanted(traffic), perNode, suits), traffic.reach(), false);
        }
        // Over many steps all wait for the nodes under the last switch, which is the emptiest.
        int count = affordable(period, exact, perNode, distances::fit);
        int first = traffic.manySteps() ? nodes : distances.middle() / count * count;
        return new Fold(layout, count, Math.min(first, nodes - count), UnaryOperator.identity());
    }

    /** Where ranks are dealt in turn, a message from there wraps round the nodes if those from most nodes do. */
    private Fold inTheMiddle(int count) {
        return new Fold(layout, count, layout.nodes() / 2 / count * count, UnaryOperator.identity());
    }

    /** The same nodes with other distances, between which and the fold's own the truth lies. */
    List<Rival> rivals(Fold fold, Traffic traffic) {
        List<Rival> rivals = new ArrayList<>();
        if (hasTrueDistances(fold)) {
            return rivals;
        }
        boolean mayFlipUnevenly = Move.FLIP_NODES.suits(layout) && !distances.areKeptBy(Move.FLIP_NODES);
        if (!traffic.isPacedByFarthest()) {
            // Where leaves are no power of two, some nodes of a butterfly go far in every round, and all wait for them.
            return mayFlipUnevenly && traffic.reach() == Traffic.Reach.LATENCY
                    ? List.of(new Rival(farthest(fold.count(), Traffic.Reach.TO_AND_FRO, false), MOST_TO_FARTHEST))
                    : rivals;
        }
        if (traffic.ring()) {
            // A ring ends before the pace of its few longest links has spread all round.
            return List.of(new Rival(farthest(fold.count(), traffic.reach(), true), MOST_BETWEEN_LEVELS));
        }
        if (traffic.reach() == Traffic.Reach.ONE_WAY_ROUND) {
            // The longest chain of messages meets more far ways than the mean one does.
            rivals.add(new Rival(farthest(fold.count(), Traffic.Reach.TO_AND_FRO, false), MOST_TO_FARTHEST));
        }
        if (layout.ranksPerNode() < STEPS_TO_FIND_FARTHEST || mayFlipUnevenly) {
            // The farthest node changes before it has held up the others, or at some steps none goes that far.
            rivals.add(new Rival(Fold.ontoLast(layout, fold.count()), MOST_TO_FARTHEST));
        }
        return rivals;
    }

    private Fold farthest(int count, Traffic.Reach reach, boolean levelLower) {
        int first = layout.nodes() - count;
        return new Fold(layout, count, first, network -> new FarthestWay(network, distances, reach, first, levelLower));
    }

    /** The first multiple of the unit that divides the job and has the nodes wanted, or the last within the budget. */
    private int affordable(int unit, int wanted, double workPerNode, IntPredicate suits) {
        int count = unit;
        for (int more = 2 * unit;
                count < wanted && more <= layout.nodes() && more * workPerNode <= budget.usual();
                more += unit) {
            count = layout.nodes() % more == 0 && suits.test(more) ? more : count;
        }
        return count;
    }

    /** The least multiple of the unit that divides the job and is at least so many nodes. */
    private int firstDivisor(int unit, int nodes) {
        int count = unit;
        while (count < layout.nodes() && (count < nodes || layout.nodes() % count != 0)) {
            count += unit;
        }
        return count;
    }

    /** Of a symmetry's period, which is one or two, and another divisor of the nodes. */
    private static int leastMultiple(int period, int other) {
        return other % period == 0 ? other : period * other;
    }

    /** Whether the fold has too few nodes to show what falling out of step costs. */
    boolean hidesDrift(Fold fold, Traffic traffic) {
        return fold.count() < nodesToDrift(traffic);
    }

    /** Of two nodes, neither can have two senders. */
    private int nodesToDrift(Traffic traffic) {
        return switch (traffic.drift()) {
            case HARMLESS, SLIGHT -> 1;
            case COSTLY -> layout.nodes() <= 2 ? 1 : Math.min(layout.nodes(), FEWEST_NODES_FOR_COLLISIONS);
            case UNLIKE_NODES -> layout.nodes();
        };
    }

    /** Whether the fold's distances may put the time off by more than a few percent. */
    boolean isRough(Fold fold, Traffic traffic) {
        return distancesWeigh(traffic) && !hasTrueDistances(fold);
    }

    boolean hasTrueDistances(Fold fold) {
        return fold.count() % distances.period() == 0;
    }

    /** Unlike distances cost bandwidth under a taper, and also if they put nodes out of step so that they collide. */
    private boolean distancesWeigh(Traffic traffic) {
        Traffic.Reach reach = traffic.reach();
        boolean heavy = reach == Traffic.Reach.BANDWIDTH || reach == Traffic.Reach.TO_AND_FRO_IN_A_RING;
        return (distances.tapers() && heavy)
                || (reach != Traffic.Reach.ALIKE && traffic.drift() == Traffic.Drift.COSTLY && !throttles);
    }

    /** Of two nodes, neither can have two senders, and each is the other's whole job. */
    private int wanted(Traffic traffic) {
        if (layout.nodes() <= 2 || !traffic.leavesNodes()) {
            return 1;
        }
        int forJitter = traffic.manySteps() ? RANKS_FOR_STEADY_JITTER / layout.ranksPerNode() : layout.nodes();
        return Math.max(jitters ? forJitter : 1, traffic.drift() == Traffic.Drift.HARMLESS ? 1 : NODES_FOR_COLLISIONS);
    }
}
