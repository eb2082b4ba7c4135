package netsim.dsm.node;

import java.util.ArrayDeque;
import netsim.engine.Event;
import netsim.units.Times;

/**
 * Serves the processor's requests and the network's messages one at a time, in the order in which they came. Each
 * takes effect at the end of its controller time. A message to the node itself is acted on in the same turn.
 */
final class CoherenceController extends Event {
    private static final long IDLE = Long.MAX_VALUE;

    private final DsmNode node;
    private final DsmContext context;
    private final MessagePort port;
    private final Directory directory;
    private final BlockCopies copies;
    private final Synchroniser synchroniser;
    private final ArrayDeque<ProtocolMessage> queue = new ArrayDeque<>();

    /** When the work done so far is over. */
    private long free;

    /** When the first in the queue takes effect. */
    private long due = IDLE;

    CoherenceController(DsmNode node, DsmContext context) {
        this.node = node;
        this.context = context;
        port = new MessagePort(node, context);
        directory = new Directory(node, context, this);
        copies = new BlockCopies(node, context, this);
        synchroniser = new Synchroniser(node, context, this);
    }

    /** Before this time no tag of the node can change, whatever arrives. */
    long quietUntil() {
        return Math.min(due, node.now() + context.controllerTime);
    }

    long free() {
        return free;
    }

    void spend(long time) {
        free = Times.checked(free + time);
    }

    void request(ProtocolMessage message) {
        enqueue(message, node.now());
    }

    void arrive(ProtocolMessage packet) {
        long ready = port.receive(packet);
        if (packet.kind == ProtocolMessage.Kind.LEADING_PACKET) {
            context.messages.release(packet);
        } else {
            enqueue(packet, ready);
        }
    }

    void takeTurn() {
        free = node.now();
        deliver(queue.remove());
        planNextTurn();
    }

    /** Acts on a message for this node, and sends any other on its way. The caller may not use it again. */
    void deliver(ProtocolMessage message) {
        if (message.receiver != node.rank) {
            port.send(message, free);
            return;
        }
        switch (message.kind) {
            case FIND_HOME -> directory.nameHome(message);
            case READ, WRITE -> directory.request(message);
            case DONE -> directory.done(message);
            case HOME_IS -> copies.learnHome(message);
            case FORWARDED_READ, FORWARDED_WRITE -> copies.handOver(message, context.memoryTime);
            case INVALIDATE -> copies.invalidate(message);
            case GRANT, ACKNOWLEDGE -> copies.collect(message);
            case ACQUIRE_LOCK -> synchroniser.acquire(message);
            case RELEASE_LOCK -> synchroniser.release(message);
            case LOCK_GRANTED -> node.processor.resume(Activity.LOCK, free);
            case BARRIER_REACHED -> synchroniser.reach(message);
            case BARRIER_OPEN -> synchroniser.open(message);
            case LEADING_PACKET -> throw new IllegalArgumentException("a packet is not a message");
        }
        context.messages.release(message);
    }

    private void enqueue(ProtocolMessage message, long ready) {
        message.ready = ready;
        queue.add(message);
        if (due == IDLE) {
            planNextTurn();
        }
    }

    private void planNextTurn() {
        due = queue.isEmpty() ? IDLE : Math.max(free, queue.element().ready) + context.controllerTime;
        if (due != IDLE) {
            node.schedule(this, due);
        }
    }
}
