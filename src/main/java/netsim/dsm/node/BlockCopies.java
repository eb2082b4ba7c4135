package netsim.dsm.node;

import netsim.dsm.node.ProtocolMessage.Kind;
import org.jspecify.annotations.Nullable;

/** The other side of the {@link Directory}'s protocol: a node gets blocks for its processor, and gives them up. */
final class BlockCopies {
    private final DsmNode node;
    private final CoherenceController controller;
    private final MessagePool messages;

    /** For the processor's one open miss. Acknowledgements may come before the grant. */
    private @Nullable ProtocolMessage grant;

    private int acknowledgements;
    private int mostHops;

    BlockCopies(DsmNode node, DsmContext context, CoherenceController controller) {
        this.node = node;
        this.controller = controller;
        messages = context.messages;
    }

    void learnHome(ProtocolMessage answer) {
        node.memory.settle(node.memory.pageOf(answer.subject), answer.home);
        node.processor.retryAfterPageFault(controller.free());
    }

    /** As the owner, sends the block straight to the requester. */
    void handOver(ProtocolMessage forwarded, long memoryTime) {
        LocalPage page = node.memory.pageOf(forwarded.subject);
        ProtocolMessage answer = messages.after(forwarded, Kind.GRANT, forwarded.requester);
        answer.homeWaits = forwarded.homeWaits;
        answer.attachBlock(page);
        boolean keepsCopy = forwarded.kind == Kind.FORWARDED_READ;
        node.memory.setTag(page, forwarded.subject, keepsCopy ? LocalPage.READ_ONLY : LocalPage.INVALIDATED);
        controller.spend(memoryTime);
        controller.deliver(answer);
    }

    void invalidate(ProtocolMessage order) {
        node.memory.setTag(node.memory.pageOf(order.subject), order.subject, LocalPage.INVALIDATED);
        controller.deliver(messages.after(order, Kind.ACKNOWLEDGE, order.requester));
    }

    void collect(ProtocolMessage answer) {
        mostHops = Math.max(mostHops, answer.hops);
        if (answer.kind == Kind.GRANT) {
            grant = messages.copy(answer);
        } else {
            acknowledgements++;
        }
        if (grant != null && grant.acknowledgements == acknowledgements) {
            finishMiss(grant);
        }
    }

    /** The access is made before any other message is served, so that a contested block cannot starve it. */
    private void finishMiss(ProtocolMessage granted) {
        Activity miss = mostHops > 2 ? Activity.THREE_HOP_MISS : Activity.TWO_HOP_MISS;
        grant = null;
        acknowledgements = 0;
        mostHops = 0;

        long block = granted.subject;
        LocalPage page = node.memory.pageOf(block);
        boolean stores = node.processor.isStoring();
        if (granted.carriesBlock) {
            page.setValue(block, granted.value);
        }
        node.memory.setTag(page, block, stores ? LocalPage.WRITABLE : LocalPage.READ_ONLY);
        node.processor.finishAccess(page, block, miss, controller.free());
        if (granted.homeWaits) {
            ProtocolMessage done = messages.after(granted, Kind.DONE, page.home);
            if (!stores) {
                done.attachBlock(page);
            }
            controller.deliver(done);
        }
        messages.release(granted);
    }
}
