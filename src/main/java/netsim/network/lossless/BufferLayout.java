package netsim.network.lossless;

import java.util.Arrays;
import netsim.network.fabric.Fabric;
import netsim.platform.Hardware;
import netsim.platform.NetworkSettings;
import netsim.platform.Settings;
import netsim.topology.Topology;
import netsim.units.Times;

/**
 * What all partitions of a lossless network share: its timing and the sizes of its buffers.
 *
 * <p>The buffer at the end of a link is divided evenly into lanes, so that no route can deadlock: one for each class
 * of virtual channels that the deterministic routes need, and one more under adaptive routing.
 */
final class BufferLayout {
    /** Stands for no limit, and leaves room for sums. */
    private static final double LARGEST_BUFFER = 0x1p60;

    final Fabric fabric;
    final Topology topology;

    /** The parts of the transit before the first switch and after the last. */
    final long entry;

    final long exit;

    final int lanes;

    /** The lane of adaptive routes, or {@link Topology#NONE}. */
    final int adaptiveLane;

    /** By link, the switch that it leaves. */
    final int[] origins;

    /** The bytes that a switch holds for one of its nodes. */
    final long nodeBuffer;

    /** A byte's time on the link to a node, which takes bytes no faster than it can move them to its memory. */
    final double drainPerByte;

    /** Zero unless the profile gives it. */
    private final long givenBuffer;

    /** How long a full packet can occupy a buffer in an idle network. */
    private final double packetStay;

    BufferLayout(Fabric fabric) {
        this.fabric = fabric;
        topology = fabric.topology;
        Settings settings = fabric.settings;
        // Most of the latency between two near nodes is in their adapters, where credits do not have to cross it.
        entry = fabric.hop > 0 ? Math.min(fabric.hop, fabric.base / 2) : fabric.base / 2;
        exit = fabric.base - entry;
        adaptiveLane = fabric.adapts ? topology.channelClasses() : Topology.NONE;
        lanes = topology.channelClasses() + (fabric.adapts ? 1 : 0);

        origins = new int[topology.linkLimit()];
        for (int at = 0; at < topology.switches(); at++) {
            Arrays.fill(origins, topology.firstLink(at), topology.firstLink(at + 1), at);
        }

        givenBuffer = settings.find(NetworkSettings.BUFFER_SIZE).orElse(0L);
        if (givenBuffer > 0 && givenBuffer / lanes < fabric.packetSize()) {
            throw settings.complaint(
                    NetworkSettings.BUFFER_SIZE,
                    "must hold a packet" + (lanes > 1 ? " for each of the " + lanes + " lanes of a link" : "")
                            + "; write at least " + lanes * fabric.packetSize() + " B");
        }

        long adapters = settings.get(Hardware.ADAPTERS);
        double wirePerByte = Times.SECOND / settings.get(Hardware.WIRE_BANDWIDTH);
        double dmaPerByte = Times.SECOND / settings.get(Hardware.DMA_BANDWIDTH);
        drainPerByte = Math.max(wirePerByte, dmaPerByte) / adapters;
        double slowestPacket = Math.max(fabric.packetSize() * wirePerByte, fabric.slowestWire(fabric.packetSize()));
        packetStay = slowestPacket * (fabric.storesPackets ? 2 : 1);

        // An adapter fetches a packet only once it has room for it.
        double roundTrip = 2.0 * entry + fabric.mostTurning() + fabric.packetSize() * dmaPerByte;
        double eachAdapter = givenBuffer > 0 ? givenBuffer : usualBuffer(1, roundTrip, Times.SECOND / wirePerByte);
        nodeBuffer = (long) Math.min(LARGEST_BUFFER, adapters * eachAdapter);
    }

    /** The number of one of a link's lanes among all in the network. */
    int lane(int link, int index) {
        return link * lanes + index;
    }

    /** The bytes of each lane of a link whose buffer is divided into so many. */
    long laneBuffer(int link, int parts) {
        return givenBuffer > 0
                ? givenBuffer / parts
                : (long) usualBuffer(parts, 2.0 * fabric.flight(link), fabric.linkRate(link));
    }

    /** A share of the wormhole model's buffer, but no less than keeps the link full. */
    private double usualBuffer(int parts, double roundTrip, double rate) {
        if (Double.isInfinite(rate)) {
            return LARGEST_BUFFER;
        }
        double channels = fabric.settings.get(NetworkSettings.VIRTUAL_CHANNELS);
        double share = channels * fabric.bufferFlits() * fabric.flitBytes() / parts;
        return Math.min(LARGEST_BUFFER, Math.max(share, Math.ceil((roundTrip + packetStay) * rate / Times.SECOND) + 1));
    }
}
