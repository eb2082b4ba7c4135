package netsim.network.model;

import java.util.Arrays;
import java.util.List;
import netsim.engine.Entity;
import netsim.engine.Epochs;
import netsim.engine.Partition;
import netsim.network.Train;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.network.fabric.TransitModel;
import netsim.network.statistics.NetworkCounters;
import netsim.network.statistics.NetworkCounters.Sum;
import netsim.platform.NetworkSettings;

/**
 * Analytical while contention is low, and hop by hop while it is high. Each node compares the delay of what reached it
 * in an epoch with the idle transit time. One node above the upper threshold changes the whole machine to hop by hop;
 * it changes back when none is above the lower one. Trains under way finish as they began.
 */
public final class CombinedModel implements TransitModel, Epochs {
    public static final NetworkModel COMBINED = NetworkModel.switched(
            "combined",
            "Analytical while contention is low, and hop by hop while it is high.",
            NetworkModel.Resolution.QUEUES_WHEN_BUSY,
            fabric -> (exit, counters) -> new CombinedModel(fabric, exit, counters));

    private final Fabric fabric;
    private final MachineLoad load;
    private final AnalyticalModel analytical;
    private final HopByHopModel exact;
    private final NetworkCounters counters;
    private final double upThreshold;
    private final double downThreshold;

    /** By node, over the packets of this epoch. */
    private final double[] delays;

    private final double[] transits;

    /** The nodes that received any. */
    private final int[] receivers;

    private int receiverCount;
    private long underWay;
    private boolean hopByHop;

    CombinedModel(Fabric fabric, Exit exit, NetworkCounters counters) {
        this.fabric = fabric;
        this.counters = counters;
        load = new MachineLoad(fabric);
        analytical = new AnalyticalModel(fabric, load, exit);
        exact = new HopByHopModel(fabric, exit, counters);
        upThreshold = fabric.settings.get(NetworkSettings.UP_THRESHOLD);
        downThreshold = fabric.settings.find(NetworkSettings.DOWN_THRESHOLD).orElse(upThreshold / 2);
        delays = new double[fabric.nodes];
        transits = new double[fabric.nodes];
        receivers = new int[fabric.nodes];
    }

    @Override
    public long lookahead() {
        return exact.lookahead();
    }

    @Override
    public long idleTransit(Train train, int hops) {
        return exact.idleTransit(train, hops);
    }

    @Override
    public void carry(Entity node, Train train, int hops) {
        underWay++;
        if (hopByHop) {
            counters.add(Sum.SENT_HOP_BY_HOP, train.packets, 1);
            load.count(train, node.now(), hops, fabric.work(train));
            exact.carry(node, train, hops);
        } else {
            analytical.carry(node, train, hops);
        }
    }

    @Override
    public boolean reorders() {
        return true;
    }

    @Override
    public boolean queuesAtLinks() {
        return hopByHop;
    }

    @Override
    public int trainParts() {
        return FINE_PARTS;
    }

    @Override
    public void arrived(Train train) {
        underWay--;
        int node = train.destinationNode;
        if (transits[node] == 0) {
            receivers[receiverCount++] = node;
        }
        long transit = idleTransit(train, fabric.topology.hops(train.from(), train.to()));
        transits[node] += (double) train.packets * Math.max(1, transit);
        delays[node] += (double) train.packets * train.congestion;
    }

    @Override
    public int entityCount() {
        return exact.entityCount();
    }

    @Override
    public Entity create(int id, Partition partition) {
        return exact.create(id, partition);
    }

    @Override
    public int switchOf(int id) {
        return exact.switchOf(id);
    }

    @Override
    public List<Epochs> epochs() {
        return List.of(load, this);
    }

    @Override
    public void report(NetworkCounters into) {
        exact.report(into);
    }

    @Override
    public long period() {
        return load.period();
    }

    /** The nodes above the threshold in force, the nodes that received anything, and the trains under way. */
    @Override
    public long[] contribute() {
        double threshold = hopByHop ? downThreshold : upThreshold;
        long above = Arrays.stream(receivers, 0, receiverCount)
                .filter(node -> delays[node] > threshold * transits[node])
                .count();
        return new long[] {above, receiverCount, underWay};
    }

    @Override
    public void conclude(long time, long[] sums) {
        boolean noEvidence = sums[1] == 0 && sums[2] > 0;
        if (!noEvidence && hopByHop != (sums[0] > 0)) {
            hopByHop = !hopByHop;
            counters.modelChanges++;
        }
        while (receiverCount > 0) {
            int node = receivers[--receiverCount];
            delays[node] = 0;
            transits[node] = 0;
        }
    }
}
