package netsim.dsm.node;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import netsim.dsm.node.ProtocolMessage.Kind;

/** Locks and barriers, as messages between controllers. A lock is a queue at its keeper; a barrier is a tree. */
final class Synchroniser {
    private static final int FAN_OUT = 4;

    private final DsmNode node;
    private final CoherenceController controller;
    private final MessagePool messages;
    private final int firstChild;
    private final int children;

    /** The requests for each lock that is held, the holder's first. */
    private final Map<Long, ArrayDeque<ProtocolMessage>> locks = new HashMap<>();

    /** Of this node and its children, those that have reached the barrier. */
    private int reached;

    Synchroniser(DsmNode node, DsmContext context, CoherenceController controller) {
        this.node = node;
        this.controller = controller;
        messages = context.messages;
        firstChild = FAN_OUT * node.rank + 1;
        children = Math.max(0, Math.min(FAN_OUT, context.ranks - firstChild));
    }

    void acquire(ProtocolMessage request) {
        ArrayDeque<ProtocolMessage> queue = locks.computeIfAbsent(request.subject, lock -> new ArrayDeque<>());
        queue.add(messages.copy(request));
        if (queue.size() == 1) {
            grant(request);
        }
    }

    void release(ProtocolMessage notice) {
        ArrayDeque<ProtocolMessage> queue = Objects.requireNonNull(locks.get(notice.subject));
        queue.remove();
        if (queue.isEmpty()) {
            locks.remove(notice.subject);
        } else {
            grant(queue.element());
        }
    }

    void reach(ProtocolMessage notice) {
        if (++reached <= children) {
            return;
        }
        reached = 0;
        if (node.rank == 0) {
            open(notice);
        } else {
            controller.deliver(messages.after(notice, Kind.BARRIER_REACHED, (node.rank - 1) / FAN_OUT));
        }
    }

    void open(ProtocolMessage notice) {
        for (int child = firstChild; child < firstChild + children; child++) {
            controller.deliver(messages.after(notice, Kind.BARRIER_OPEN, child));
        }
        node.processor.resume(Activity.BARRIER, controller.free());
    }

    private void grant(ProtocolMessage request) {
        controller.deliver(messages.after(request, Kind.LOCK_GRANTED, request.requester));
    }
}
