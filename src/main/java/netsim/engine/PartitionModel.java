package netsim.engine;

import java.util.Optional;
import java.util.function.LongConsumer;

/** What one partition simulates. Each partition has its own instance, so an instance needs no locks. */
public interface PartitionModel extends EventCopier {
    /** Entities are numbered from zero across all partitions. */
    int entityCount();

    /** The least delay of an event between two entities, in picoseconds. Zero rules out parallel simulation. */
    long lookahead();

    /** Builds an entity that this partition owns. */
    Entity create(int id, Partition partition);

    default Epochs epochs() {
        return Epochs.NONE;
    }

    /**
     * For a model that runs alone and takes events from outside. Before the clock moves on, this is given the time of
     * the next event, or {@code Long.MAX_VALUE} if none is left, and may schedule earlier ones.
     */
    default Optional<LongConsumer> inlet() {
        return Optional.empty();
    }
}
