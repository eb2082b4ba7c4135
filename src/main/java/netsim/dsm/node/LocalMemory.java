package netsim.dsm.node;

import java.util.ArrayDeque;
import java.util.Objects;
import netsim.endpoint.transport.LongMap;
import netsim.error.InputException;
import org.jspecify.annotations.Nullable;

/** A node's pages, and the TLB and cache in front of them. Frames are handed out in order, and never taken back. */
final class LocalMemory {
    final ProcessorCache cache;

    private final DsmNode node;
    private final DsmContext context;
    private final LongMap<LocalPage> pages = new LongMap<>();

    /** Fully associative, with the oldest entry first. */
    private final ArrayDeque<LocalPage> tlb = new ArrayDeque<>();

    private int frames;

    /** The two pages found last. A loop mostly walks along no more arrays. */
    private @Nullable LocalPage latest;

    private @Nullable LocalPage previous;

    LocalMemory(DsmNode node, DsmContext context) {
        this.node = node;
        this.context = context;
        cache = new ProcessorCache(context.cacheBlocks, context.cacheWays);
    }

    /** The page that a block lies in, if the node has used it. */
    @Nullable
    LocalPage find(long block) {
        long number = block >>> context.indexBits;
        if (latest != null && latest.number == number) {
            return latest;
        }
        if (previous != null && previous.number == number) {
            return previous;
        }
        previous = latest;
        latest = pages.get(number);
        return latest;
    }

    /** The same for a block that the protocol says is here. */
    LocalPage pageOf(long block) {
        return Objects.requireNonNull(find(block));
    }

    LocalPage allocate(long block) {
        long firstBlock = (long) frames++ * context.blocksPerPage;
        if (firstBlock + context.blocksPerPage > Integer.MAX_VALUE) {
            throw new InputException("rank " + node.rank + "'s pages are past the limit of 2^31 blocks; lower"
                    + " dsm.page-size or raise dsm.block-size");
        }
        LocalPage page = new LocalPage(
                block >>> context.indexBits, (int) firstBlock, context.blocksPerPage, context.observer != null);
        pages.put(page.number, page);
        return page;
    }

    void enterInTlb(LocalPage page) {
        if (tlb.size() == context.tlbEntries) {
            tlb.remove().inTlb = false;
        }
        tlb.add(page);
        page.inTlb = true;
    }

    /** Notes a page's home, unless it is known. A home starts as the owner of every block. */
    void settle(LocalPage page, int home) {
        if (page.home != LocalPage.UNKNOWN) {
            return;
        }
        page.home = home;
        for (int index = 0; home == node.rank && index < context.blocksPerPage; index++) {
            setTag(page, page.number << context.indexBits | index, LocalPage.WRITABLE);
        }
    }

    void setTag(LocalPage page, long block, byte tag) {
        page.tags[page.indexOf(block)] = tag;
        if (tag == LocalPage.INVALIDATED) {
            cache.remove(page.physical(block));
        }
        if (context.observer != null) {
            context.observer.permitted(
                    node.rank, node.now(), block, tag >= LocalPage.READ_ONLY, tag == LocalPage.WRITABLE);
        }
    }
}
