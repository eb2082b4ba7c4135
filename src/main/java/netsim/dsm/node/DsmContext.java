package netsim.dsm.node;

import netsim.endpoint.adapter.AdapterTiming;
import netsim.endpoint.adapter.TrainTimes;
import netsim.network.Network;
import netsim.platform.DsmSettings;
import netsim.platform.Platform;
import netsim.platform.Processor;
import netsim.topology.Placement;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/** What the nodes of one partition share. Times are picoseconds. */
final class DsmContext {
    final Placement placement;
    final int ranks;
    final Network network;
    final AdapterTiming adapter;
    final TrainTimes trainTimes = new TrainTimes();
    final MessagePool messages = new MessagePool();
    final Processor.Speeds speeds;
    final @Nullable MemoryObserver observer;

    final long blockSize;
    final int blockBits;
    final int blocksPerPage;

    /** A block's number is its page's, followed by so many bits. */
    final int indexBits;

    final int cacheBlocks;
    final int cacheWays;
    final int tlbEntries;
    final long hitTime;
    final long memoryTime;
    final long tlbMissTime;
    final long pageFaultTime;
    final long controllerTime;
    final double flopTime;

    DsmContext(Platform platform, Placement placement, Network network, @Nullable MemoryObserver observer) {
        this.placement = placement;
        this.network = network;
        this.observer = observer;
        ranks = placement.ranks();
        adapter = new AdapterTiming(platform);
        speeds = new Processor.Speeds(platform);
        blockSize = platform.get(DsmSettings.BLOCK_SIZE);
        blockBits = Long.numberOfTrailingZeros(blockSize);
        blocksPerPage = Math.toIntExact(platform.get(DsmSettings.PAGE_SIZE) / blockSize);
        indexBits = Integer.numberOfTrailingZeros(blocksPerPage);
        cacheBlocks = Math.toIntExact(platform.get(DsmSettings.CACHE_SIZE) / blockSize);
        cacheWays = Math.toIntExact(platform.get(DsmSettings.CACHE_WAYS));
        tlbEntries = Math.toIntExact(platform.get(DsmSettings.TLB_ENTRIES));
        hitTime = platform.get(DsmSettings.HIT_TIME);
        memoryTime = platform.get(DsmSettings.MEMORY_TIME);
        tlbMissTime = platform.get(DsmSettings.TLB_MISS_TIME);
        pageFaultTime = platform.get(DsmSettings.PAGE_FAULT_TIME);
        controllerTime = platform.get(DsmSettings.CONTROLLER_TIME);
        flopTime = Times.SECOND / platform.get(Processor.FLOP_RATE);
    }

    /** The rank that keeps the record of a page's home, or of a lock's holder. */
    int keeperOf(long pageOrLock) {
        return Math.floorMod(pageOrLock, ranks);
    }
}
