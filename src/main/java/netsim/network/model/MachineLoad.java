package netsim.network.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import netsim.engine.Epochs;
import netsim.network.Train;
import netsim.network.fabric.Fabric;
import netsim.platform.NetworkSettings;
import netsim.topology.Grid;
import netsim.topology.Topology;

/**
 * The load on all links together, measured epoch by epoch, and the wait at a hop that follows from it.
 *
 * <p>Packets count in the epoch in which they leave, if several leave in one, so their grouping hardly matters. What is
 * left of a train at the barrier goes into a band of those that last about as long, and is spread evenly over their
 * mean time. Every partition keeps the same copy.
 */
final class MachineLoad implements Epochs {
    /** Band 0 is the epoch itself, and band b holds what lasts up to 2^(b-1) epochs more. */
    private static final int BANDS = 25;

    /** The counters of a band: link time, packets times hops, packets, and link time in each epoch. */
    private static final int WORK = 0;

    private static final int PACKET_HOPS = 1;
    private static final int PACKETS = 2;
    private static final int EPOCHS_WORK = 3;
    private static final int COUNTERS = 4;

    /** A band's counters, which are spread over so many epochs from the first. */
    private static final class Load {
        final long firstEpoch;
        final double epochs;
        final long[] counters;

        Load(long firstEpoch, double epochs, long[] counters) {
            this.firstEpoch = firstEpoch;
            this.epochs = epochs;
            this.counters = counters;
        }

        double shareOf(long epoch) {
            return epoch < firstEpoch ? 0 : Math.max(0, Math.min(1, epochs - (epoch - firstEpoch))) / epochs;
        }
    }

    /** The formulas have no value at full load, and senders here are never pushed back. */
    private static final double MOST_UTILISATION = 0.95;

    private final Topology topology;
    private final long period;

    /** The dimensions of a mesh or torus with rings long enough for Agarwal's formula; otherwise zero. */
    private final int dimensions;

    private final long[] counted = new long[BANDS * COUNTERS];

    private final List<Load> loads = new ArrayList<>();

    private double wait;
    private long waitExpires;

    MachineLoad(Fabric fabric) {
        topology = fabric.topology;
        period = fabric.settings.find(NetworkSettings.EPOCH).orElse(fabric.packetHops(10));
        dimensions = topology instanceof Grid grid && grid.meanHops() >= 2 * grid.dimensions() ? grid.dimensions() : 0;
    }

    /**
     * Agarwal's wait at a hop of a k-ary n-cube, in packet times.
     *
     * @param distance a packet's mean hops in one dimension
     */
    static double cubeWait(double utilisation, double distance, int dimensions) {
        double turning = Math.max(0, distance - 1) / (distance * distance);
        return utilisation / (1 - utilisation) * turning * (1 + 1.0 / dimensions);
    }

    /** The wait at an output of a switch that so many inputs feed evenly, in packet times. */
    static double switchWait(double utilisation, double inputs) {
        return utilisation / (2 * (1 - utilisation)) * (1 - 1 / Math.max(2, inputs));
    }

    /** Counts a train that leaves now. */
    void count(Train train, long now, int hops, long work) {
        double gap = (double) Math.max(1, train.tail - train.head) / train.packets;
        // A packet that outlasts an epoch is spread too.
        long early = gap > period ? 0 : Math.min(train.packets, (long) Math.ceil((barrierAfter(now) - now) / gap));
        long late = train.packets - early;
        long lateWork = Math.round((double) work * late / train.packets);
        add(0, 1, early, hops, work - lateWork);
        if (late > 0) {
            double epochs = Math.max(1, late * gap / period);
            int band = 1 + Long.SIZE - Long.numberOfLeadingZeros((long) Math.ceil(epochs) - 1);
            add(Math.min(BANDS - 1, band), epochs, late, hops, lateWork);
        }
    }

    private void add(int band, double epochs, long packets, int hops, long work) {
        int first = COUNTERS * band;
        counted[first + WORK] += work * hops;
        counted[first + PACKET_HOPS] += packets * hops;
        counted[first + PACKETS] += packets;
        counted[first + EPOCHS_WORK] += (long) Math.ceil(work / epochs) * hops;
    }

    /** In picoseconds. It changes only at barriers, skipped ones included. */
    double waitPerHop(long now) {
        if (now >= waitExpires) {
            wait = waitAfter(now / period - 1);
            waitExpires = barrierAfter(now);
        }
        return wait;
    }

    @Override
    public long period() {
        return period;
    }

    @Override
    public long[] contribute() {
        return counted.clone();
    }

    @Override
    public void conclude(long time, long[] sums) {
        long ended = time / period - 1;
        loads.removeIf(load -> load.shareOf(ended) == 0);
        for (int first = 0; first < sums.length; first += COUNTERS) {
            if (sums[first + PACKETS] > 0) {
                double epochs = Math.max(1, (double) sums[first + WORK] / Math.max(1, sums[first + EPOCHS_WORK]));
                loads.add(new Load(
                        first == 0 ? ended : ended + 1, epochs, Arrays.copyOfRange(sums, first, first + COUNTERS)));
            }
        }
        Arrays.fill(counted, 0);
    }

    private double waitAfter(long epoch) {
        double[] totals = new double[COUNTERS];
        for (Load load : loads) {
            double share = load.shareOf(epoch);
            for (int i = 0; i < COUNTERS; i++) {
                totals[i] += share * load.counters[i];
            }
        }
        if (totals[WORK] <= 0 || totals[PACKET_HOPS] <= 0 || totals[PACKETS] <= 0) {
            return 0;
        }
        double utilisation = Math.min(MOST_UTILISATION, totals[WORK] / period / topology.wiredLinks());
        double packetTime = totals[WORK] / totals[PACKET_HOPS];
        return packetTime
                * (dimensions > 0
                        ? cubeWait(utilisation, totals[PACKET_HOPS] / totals[PACKETS] / dimensions, dimensions)
                        : switchWait(utilisation, (double) topology.wiredLinks() / topology.switches()));
    }
}
