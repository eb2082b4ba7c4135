package netsim.endpoint.adapter;

import netsim.endpoint.path.CriticalPath;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/**
 * A dual-ported adapter: DMA to host memory on one side, the network on the other. Each port serves packets in the
 * order in which it is booked, so its whole state is the time at which it is next free, and booking needs no event.
 */
public final class Adapter {
    /** The lowest rank that uses it, which tells it from the others. */
    public final int id;

    /** The critical path of the last message that found it idle, if paths are followed. */
    public @Nullable CriticalPath busySince;

    private long sendStartFree;
    private long sendDmaFree;
    private long sendWireFree = AdapterTiming.LONG_AGO;
    private long sendSharedFree;
    private long receiveStartFree;
    private long receiveWireFree = AdapterTiming.LONG_AGO;
    private long receiveDmaFree;
    private long receiveSharedFree;
    private long anyStartFree;
    private long timeBothWays;
    private long receiveDelay;

    public Adapter(int id) {
        this.id = id;
    }

    /** Starts with the sends that another has booked, in an earlier part of the same run. */
    public void continueFrom(Adapter earlier) {
        sendStartFree = earlier.sendStartFree;
        sendDmaFree = earlier.sendDmaFree;
        sendWireFree = earlier.sendWireFree;
        sendSharedFree = earlier.sendSharedFree;
    }

    /**
     * Books the way from memory into the adapter. A train may fill the gaps of other messages' trains, but not those of
     * its own predecessor, which got this far at {@code after}.
     */
    public void bookFetch(
            AdapterTiming timing, TrainTimes times, boolean startsMessage, long now, long after, long lastPacket) {
        if (startsMessage) {
            times.head = startMessage(timing, Math.max(times.head, sendStartFree), now);
            sendStartFree = times.head + timing.messageGap;
        }
        sendDmaFree = times.pass(Math.max(sendDmaFree, after), timing.fullDma, timing.dma(lastPacket));
        if (timing.hasTwoWayLimit) {
            bookTwoWay(timing, times, times.start, lastPacket, /* sending= */ true);
        }
    }

    /** Books the rest of the way out, to the packets' last bits on the wire; {@code after} is as in the fetch. */
    public void bookWire(AdapterTiming timing, TrainTimes times, long after, long lastPacket) {
        sendWireFree = timing.cross(times, Math.max(sendWireFree, after - timing.burst), lastPacket);
        Times.checked(times.tail);
    }

    /** Books the way in for a train: the times go from first bits at the port to packets in host memory. */
    public void bookReceive(AdapterTiming timing, TrainTimes times, boolean startsMessage, long now, long lastPacket) {
        long arrivedBody = times.body + timing.fullWire;
        long arrivedTail = times.tail + timing.wire(lastPacket);
        receiveWireFree = timing.cross(times, receiveWireFree, lastPacket);
        times.notBefore(times.packets == 1 ? arrivedTail : times.head, arrivedBody, arrivedTail);
        if (startsMessage) {
            times.head = startMessage(timing, Math.max(times.head, receiveStartFree), now);
            receiveStartFree = times.head + timing.messageGap;
        }
        receiveDmaFree = times.pass(receiveDmaFree, timing.fullDma, timing.dma(lastPacket));
        if (timing.hasTwoWayLimit) {
            bookTwoWay(timing, times, timing.twoWayLimitsOneWay ? now : times.start, lastPacket, /* sending= */ false);
        }
        Times.checked(times.tail);
    }

    /** When to fetch the next train so that the wire never idles. */
    public long nextFetch(AdapterTiming timing) {
        return Math.max(Math.max(sendDmaFree, sendSharedFree), sendWireFree - timing.fetchLead);
    }

    public long sendWireFree() {
        return sendWireFree;
    }

    /** Until when the sends booked so far can hold up another. */
    public long sendsUntil() {
        return Math.max(sendWireFree, sendStartFree);
    }

    /** The time that each direction has so far lost to the other, under the limit that they share. */
    public long timeBothWays() {
        return timeBothWays;
    }

    /**
     * When the limit that the directions share is through with its work. It cannot delay packets that are already
     * booked, so this may be after the last of them has arrived. Zero if the directions never met.
     */
    public long twoWayWorkUntil() {
        return timeBothWays == 0 ? 0 : Math.max(sendSharedFree, receiveSharedFree);
    }

    /** A running total of the time by which sends have put off the receiving that was booked before them. */
    public long receiveDelay() {
        return receiveDelay;
    }

    /** When the limit that the directions share is through with the receiving that is booked. */
    public long receiveSharedFree() {
        return receiveSharedFree;
    }

    public boolean isReceivingAt(long time) {
        return receiveWireFree > time;
    }

    /**
     * Takes a message's turn at the engine that both directions share. Its work is booked from now, not from when the
     * message is ready, or one that waits for a port would hold up the other direction.
     */
    private long startMessage(AdapterTiming timing, long ready, long now) {
        long turn = Math.max(anyStartFree, now);
        anyStartFree = turn + timing.twoWayMessageGap;
        return Math.max(ready, turn);
    }

    /**
     * The two directions share a limit packet by packet. So while the other has work booked, a train runs at half the
     * pace, and each direction finishes later by the work that the other did meanwhile.
     *
     * <p>Where the limit is the narrowest stage, it only paces the packets that go out, and counts those that come in
     * from their first bit. As a stage of its own it would make a packet slower once the wire had outgrown it.
     */
    private void bookTwoWay(AdapterTiming timing, TrainTimes times, long earliest, long lastPacket, boolean sending) {
        long otherFree = sending ? receiveSharedFree : sendSharedFree;
        long work = timing.twoWay(timing.wireBytes(times.packets, lastPacket));
        long start = Math.max(earliest, sending ? sendSharedFree : receiveSharedFree);
        long overlap = Math.max(0, Math.min(work, otherFree - start));
        long end = start + work + overlap;
        timeBothWays += overlap;
        receiveDelay += sending ? overlap : 0;
        sendSharedFree = sending ? end : otherFree + overlap;
        receiveSharedFree = sending ? otherFree + overlap : end;
        if (end > earliest + work || timing.twoWayLimitsOneWay) {
            long last = timing.twoWay(lastPacket);
            // The overlap comes first, and only what is left of it slows the last packet.
            long body = end - last - Math.max(0, overlap - (work - last));
            if (sending && timing.twoWayLimitsOneWay) {
                long tail = end - last + timing.dma(lastPacket);
                long head = times.packets == 1 ? tail : start + timing.fullDma;
                times.notBefore(head, body - timing.twoWay(timing.packetSize) + timing.fullDma, tail);
            } else {
                times.notBefore(times.packets == 1 ? end : times.head, body, end);
            }
        }
    }
}
