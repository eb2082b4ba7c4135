package netsim.endpoint.adapter;

/** How many of a message's packets move together. */
public enum TrainLength {
    /** The reference for the others. */
    ONE_PACKET,
    /** Short enough that messages which compete interleave as their packets would. */
    SHORT,
    /** For about a third of the events. The same on an idle path, but at times far off where messages compete. */
    LONG
}
