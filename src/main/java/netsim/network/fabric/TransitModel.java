package netsim.network.fabric;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import netsim.engine.Entity;
import netsim.engine.Epochs;
import netsim.engine.Event;
import netsim.engine.Partition;
import netsim.network.BackPressure;
import netsim.network.Network;
import netsim.network.NodeEvent;
import netsim.network.Train;
import netsim.network.statistics.NetworkCounters;
import org.jspecify.annotations.Nullable;

/** How one model takes a train across a topology. {@link SwitchedNetwork} does what all models have in common. */
public interface TransitModel {
    /** In place of {@link Network#USUAL_PARTS}, for a model that makes choices by the load of the moment. */
    int FINE_PARTS = 64;

    /** Where a model leaves a train. */
    @FunctionalInterface
    interface Exit {
        /** The train's head and tail are its arrival times; its node will see it at {@code time}. */
        void deliver(Entity from, Train train, long time);
    }

    /** Makes one partition's instance. */
    @FunctionalInterface
    interface Factory {
        TransitModel create(Exit exit, NetworkCounters counters);
    }

    long lookahead();

    /** The time that a train's head takes through an idle network. */
    long idleTransit(Train train, int hops);

    /** Starts a train whose places are set. It may leave now or later. */
    void carry(Entity node, Train train, int hops);

    /** Whether one train may overtake another between the same two nodes. */
    boolean reorders();

    /** Sees a train reach its node, in that node's partition. Only a model that reorders is told. */
    default void arrived(Train train) {}

    /** Whether a train that leaves now will queue for its links, and be counted on them. */
    default boolean queuesAtLinks() {
        return false;
    }

    /** As {@link Network#trainParts}. */
    default int trainParts() {
        return Network.USUAL_PARTS;
    }

    /** As {@link Network#backPressure}. */
    default @Nullable BackPressure backPressure() {
        return null;
    }

    /** Sees a train as its adapter books it, which may be before it leaves. */
    default void admit(Train train) {}

    /** Acts on one of its own events for a node. */
    default void handle(Entity node, NodeEvent event) {
        throw new IllegalArgumentException("no such event in this network");
    }

    default boolean movesFlits() {
        return false;
    }

    /** Its own entities, which are numbered after the nodes. */
    default int entityCount() {
        return 0;
    }

    default Entity create(int id, Partition partition) {
        throw new IllegalArgumentException("no switch " + id);
    }

    /** A switch that one of its entities simulates. */
    default int switchOf(int id) {
        throw new IllegalArgumentException("no switch " + id);
    }

    /** Reads one of its own events, after the first byte. */
    default Event decode(ByteBuffer in, Function<ByteBuffer, Train> trains) {
        throw new IllegalArgumentException("no such event in this network");
    }

    /** Its machine-wide state, all with the same period. */
    default List<Epochs> epochs() {
        return List.of();
    }

    /** Adds what its entities in this partition counted. */
    default void report(NetworkCounters counters) {}
}
