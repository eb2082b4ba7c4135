package netsim.endpoint.node;

/** Parts of the model that only some workloads exercise, so that a prediction can say which parameters it rests on. */
public enum Feature {
    /** Messages between nodes. */
    NETWORK,
    /** Messages between two ranks of a node. */
    SHARED_MEMORY,
    /** More than two ranks of a node exchanging messages. */
    CROWDED_MEMORY,
    /** Network messages from ranks that share an adapter. */
    SHARED_ADAPTER,
    /** Long messages through one adapter in both directions at once. */
    TWO_WAY,
    /** An adapter that ended the run with more carried than its two-way limit allows. */
    ABOVE_TWO_WAY_LIMIT,
    /** Packets that moved together. */
    TRAINS,
    /** Messages from a rank to itself. */
    SELF_MESSAGE,
    /** Computation whose time the workload gives. */
    COMPUTATION,
    /** A collective's copies within one rank. */
    COPY,
    REDUCTION,
    FLOPS
}
