package netsim.simulation.shortcut;

import netsim.workload.collective.schedule.CollectivePlan;

/**
 * A stage of many like steps, as two shorter stages. What the longer takes more than the shorter is the time of steps
 * alone, without that of starting and finishing.
 *
 * @param factor how many times that difference the whole stage takes more than the longer
 * @param share the steps of both short stages, as a share of the whole stage's
 */
record SteadySteps(Kind kind, CollectivePlan shorter, CollectivePlan longer, double factor, double share) {
    /** What the shorter stages keep. */
    enum Kind {
        /** The first rounds of a ring. */
        ROUNDS,
        /** Some of each rank's peers, by their distance from it. */
        PEERS,
        /** The same among ranks that are dealt in turn, so that a sample misses the few peers on the same node. */
        PEERS_OF_MIXED_LEVELS,
        /** Some of a vector's segments. */
        SEGMENTS,
        /** The same in a tree whose levels share adapters, and overlap in a long run as they do not in a short one. */
        SEGMENTS_OF_MIXED_LEVELS,
        /** The same over a byte stream, where a rank that falls behind reads several at once and so changes pace. */
        SEGMENTS_IN_A_STREAM,
        /** Each rank's peers in some places of every node. */
        PLACES
    }

    /** Whether each rank has a pace of its own, so that nodes need not be alike or in step. */
    boolean byRank() {
        return kind != Kind.ROUNDS && kind != Kind.PEERS && kind != Kind.PEERS_OF_MIXED_LEVELS;
    }

    boolean rough() {
        return kind != Kind.ROUNDS && kind != Kind.PEERS && kind != Kind.SEGMENTS;
    }

    /** The same in a job that has only these nodes. */
    SteadySteps onlyOn(NodeSample sample) {
        return new SteadySteps(
                kind, TeamOnSample.restrict(shorter, sample), TeamOnSample.restrict(longer, sample), factor, share);
    }
}
