package netsim.network;

import java.nio.ByteBuffer;
import java.util.function.Function;
import netsim.engine.Entity;
import netsim.engine.Epochs;
import netsim.engine.Event;
import netsim.engine.Partition;
import netsim.network.statistics.NetworkStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Carries trains between adapters. Nodes are entities 0 to n-1 and the network's switches follow. Each partition has
 * its own instance.
 *
 * <p>The endpoints model the queues at both adapters' ports. A network adds what happens between them.
 */
public interface Network {
    /** Values of {@link #trainParts}: the endpoints' own choice, and a train for every packet. */
    int ANY_PARTS = 0;

    int SINGLE_PACKETS = Integer.MAX_VALUE;

    /** The parts of a message with which trains stay close to single packets while they share links or ports. */
    int USUAL_PARTS = 32;

    /** The least delay of any event between two entities. Flow-control notices between adapters take this long. */
    long lookahead();

    /**
     * Takes a train whose head leaves its adapter at {@code train.head}, now or later. The train must come back as an
     * event for entity {@code train.destinationNode}, no earlier than its head arrives there, with head and tail set
     * to their arrival times. A train never arrives before one between the same nodes that was injected earlier with a
     * head no later, because MPI's ordering rests on it.
     */
    void inject(Entity node, Train train);

    /** Acts on an event that the network sent to a node. */
    default void handle(Entity node, NodeEvent event) {
        throw new IllegalArgumentException("no such event in this network");
    }

    /** A train should hold no more than one of so many parts of its message. */
    default int trainParts() {
        return ANY_PARTS;
    }

    /** Null if it takes all that its nodes send. */
    default @Nullable BackPressure backPressure() {
        return null;
    }

    /** Whether it follows every flit, and queues for the nodes' own links too. */
    default boolean movesFlits() {
        return false;
    }

    default int switchCount() {
        return 0;
    }

    default Entity createSwitch(int id, Partition partition) {
        throw new IllegalArgumentException("no switch " + id);
    }

    /** A node near a switch, so that partitions can keep them together. */
    default int nodeNear(int switchId) {
        return 0;
    }

    /** Reads one of the network's own events; {@code trains} reads a train that it carries. */
    default Event decode(ByteBuffer in, Function<ByteBuffer, Train> trains) {
        throw new IllegalArgumentException("no network event " + in.get());
    }

    default Epochs epochs() {
        return Epochs.NONE;
    }

    /** What this partition saw. Called once, when no event is left. */
    default NetworkStatistics statistics() {
        return NetworkStatistics.NONE;
    }
}
