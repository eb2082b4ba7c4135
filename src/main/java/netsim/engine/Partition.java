package netsim.engine;

import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/** A share of the entities, with their clock and pending events. One thread at a time runs it. */
public final class Partition {
    /** Takes events for entities that other partitions own. */
    @FunctionalInterface
    public interface Outbox {
        void post(Event event, int target, long time);
    }

    /** Is told of a run's events. An event's order names it from when it is sent until it is handled. */
    public interface EventListener {
        void handling(int entity, long time, long order);

        /** Only events between two entities are reported. */
        void sent(Event event, int source, int target, long time, long order);
    }

    private final EventQueue queue;
    private final PartitionModel model;
    private final Entity[] entities;
    private final long lookahead;
    private final Outbox outbox;
    private long now;
    private long eventCount;
    private @Nullable EventListener listener;

    /** Where the run is, as a {@link EventPosition}. */
    private long currentTime = EventPosition.BUILDING;

    private long currentOrder;

    /** A partition that owns every entity. */
    public Partition(PartitionModel model) {
        this(model, (event, target, time) -> {
            throw new IllegalStateException("no entity " + target);
        });
    }

    public Partition(PartitionModel model, Outbox outbox) {
        this.model = model;
        this.entities = new Entity[model.entityCount()];
        this.lookahead = model.lookahead();
        this.outbox = outbox;
        this.queue = new RunHeap(entities.length < Prefetcher.FEWEST_ENTITIES ? null : new Prefetcher(entities));
    }

    /** Builds and starts the entities that this partition owns. */
    public void start(IntPredicate owns) {
        for (int id = 0; id < entities.length; id++) {
            if (owns.test(id)) {
                currentOrder = id;
                entities[id] = model.create(id, this);
            }
        }
        currentTime = EventPosition.STARTING;
        for (Entity entity : entities) {
            if (entity != null) {
                currentOrder = entity.id();
                entity.start();
            }
        }
    }

    /** Starts all entities and runs until no event is left. */
    public void runAlone() {
        start(id -> true);
        Epochs epochs = model.epochs();
        LongConsumer inlet = model.inlet().orElse(null);
        for (long next = inlet == null ? nextTime() : admit(inlet); next != Long.MAX_VALUE; next = nextTime()) {
            long barrier = epochs.barrierAfter(next);
            if (inlet == null) {
                runUntil(barrier);
            } else {
                for (long time = next; time < barrier; time = admit(inlet)) {
                    runUntil(time + 1);
                }
            }
            epochs.conclude(barrier, epochs.contribute());
        }
    }

    /** Returns the time of the next event, once the inlet has had its say. */
    private long admit(LongConsumer inlet) {
        inlet.accept(nextTime());
        return nextTime();
    }

    /** Runs every event before {@code limit}. */
    public void runUntil(long limit) {
        for (Event event = queue.pollBefore(limit); event != null; event = queue.pollBefore(limit)) {
            now = event.time;
            eventCount++;
            currentOrder = now == currentTime ? Math.max(currentOrder, event.order) : event.order;
            currentTime = now;
            if (listener != null) {
                listener.handling(event.target, now, event.order);
            }
            entities[event.target].handle(event);
        }
    }

    /** The time of the next event, or {@code Long.MAX_VALUE} if there is none. */
    public long nextTime() {
        return queue.nextTime();
    }

    public long now() {
        return now;
    }

    public long eventCount() {
        return eventCount;
    }

    /** The place, in the order of a sequential run, of what this partition did last. */
    public EventPosition moment() {
        return new EventPosition(currentTime, currentOrder);
    }

    public void reportTo(EventListener listener) {
        this.listener = listener;
    }

    /** Takes an event from another partition's outbox. */
    public void accept(Event event) {
        queue.add(event);
    }

    void post(Event event, int source) {
        // Checked in sequential runs too, so that every test of a model also tests that it can run in parallel.
        if (Times.checked(event.time) < (event.target == source ? now : now + lookahead)) {
            throw new IllegalStateException("entity " + source + " at " + now + " ps scheduled an event for entity "
                    + event.target + " at " + event.time + " ps, with a lookahead of " + lookahead + " ps");
        }
        if (listener != null && event.target != source) {
            listener.sent(event, source, event.target, event.time, event.order);
        }
        if (event.target == source || entities[event.target] != null) {
            queue.add(event);
        } else {
            outbox.post(event, event.target, event.time);
        }
    }
}
