package netsim.dsm.node;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Objects;
import netsim.dsm.node.ProtocolMessage.Kind;
import netsim.endpoint.transport.LongMap;
import org.jspecify.annotations.Nullable;

/**
 * The home's side of a full-map invalidation protocol. A block has one owner, or sharers of which the home is one.
 *
 * <p>Whatever the home sends to a node arrives in order, so a request that it answers alone is finished at once. If a
 * third node has to answer, later requests for the block wait here until the requester reports that it is done. So no
 * node is ever asked for a block that is still on its way to it.
 */
final class Directory {
    private static final int SHARED = -1;

    private static final class Entry {
        final BitSet sharers = new BitSet(0);
        int owner;

        /** The requests held back, while a transaction is open. */
        @Nullable
        ArrayDeque<ProtocolMessage> waiting;

        Entry(int owner) {
            this.owner = owner;
        }
    }

    private final DsmNode node;
    private final DsmContext context;
    private final CoherenceController controller;
    private final MessagePool messages;

    /** By block. One that nobody has asked for has no entry, and is the home's own. */
    private final LongMap<Entry> entries = new LongMap<>();

    /** The homes of the pages whose keeper this node is. */
    private final LongMap<Integer> homes = new LongMap<>();

    Directory(DsmNode node, DsmContext context, CoherenceController controller) {
        this.node = node;
        this.context = context;
        this.controller = controller;
        messages = context.messages;
    }

    void nameHome(ProtocolMessage question) {
        ProtocolMessage answer = messages.after(question, Kind.HOME_IS, question.requester);
        long page = question.subject >>> context.indexBits;
        Integer home = homes.get(page);
        if (home == null) {
            home = question.requester;
            homes.put(page, home);
        }
        answer.home = home;
        controller.deliver(answer);
    }

    void request(ProtocolMessage request) {
        // Another node may hear that this is the home before this one does.
        node.memory.settle(node.memory.pageOf(request.subject), node.rank);
        Entry entry = entries.get(request.subject);
        if (entry == null) {
            entry = new Entry(node.rank);
            entries.put(request.subject, entry);
        }
        if (entry.waiting != null) {
            entry.waiting.add(messages.copy(request));
        } else {
            serve(entry, request);
        }
    }

    void done(ProtocolMessage report) {
        if (report.carriesBlock) {
            LocalPage page = node.memory.pageOf(report.subject);
            page.setValue(report.subject, report.value);
            node.memory.setTag(page, report.subject, LocalPage.READ_ONLY);
        }
        Entry entry = Objects.requireNonNull(entries.get(report.subject));
        ArrayDeque<ProtocolMessage> held = Objects.requireNonNull(entry.waiting);
        entry.waiting = null;
        while (entry.waiting == null && !held.isEmpty()) {
            controller.spend(context.controllerTime);
            ProtocolMessage request = held.remove();
            serve(entry, request);
            messages.release(request);
        }
        if (entry.waiting != null) {
            entry.waiting = held;
        }
    }

    private void serve(Entry entry, ProtocolMessage request) {
        boolean writes = request.kind == Kind.WRITE;
        int owner = entry.owner;
        ProtocolMessage next;
        if (owner == SHARED) {
            next = grant(entry, request);
        } else {
            next = messages.after(request, writes ? Kind.FORWARDED_WRITE : Kind.FORWARDED_READ, owner);
            next.homeWaits = owner != node.rank;
        }
        if (writes) {
            entry.owner = request.requester;
            entry.sharers.clear();
        } else {
            entry.owner = SHARED;
            entry.sharers.set(node.rank);
            entry.sharers.set(request.requester);
            entry.sharers.set(owner == SHARED ? node.rank : owner);
        }
        entry.waiting = next.homeWaits ? new ArrayDeque<>(0) : null;
        controller.deliver(next);
    }

    /** The answer from the home's own copy. For a store, it first sends the other sharers their invalidations. */
    private ProtocolMessage grant(Entry entry, ProtocolMessage request) {
        ProtocolMessage grant = messages.after(request, Kind.GRANT, request.requester);
        LocalPage page = node.memory.pageOf(request.subject);
        if (request.kind == Kind.WRITE) {
            for (int sharer = entry.sharers.nextSetBit(0); sharer >= 0; sharer = entry.sharers.nextSetBit(sharer + 1)) {
                if (sharer != request.requester && sharer != node.rank) {
                    grant.acknowledgements++;
                    controller.deliver(messages.after(request, Kind.INVALIDATE, sharer));
                }
            }
            grant.homeWaits = grant.acknowledgements > 0;
            if (request.requester != node.rank) {
                node.memory.setTag(page, request.subject, LocalPage.INVALIDATED);
            }
        }
        if (!entry.sharers.get(request.requester)) {
            controller.spend(context.memoryTime);
            grant.attachBlock(page);
        }
        return grant;
    }
}
