package netsim.network.model;

import netsim.engine.Entity;
import netsim.network.Train;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.network.fabric.TransitModel;

/** Every train takes what a route of the topology's mean length takes when idle. */
public record TopologyDependentModel(Fabric fabric, double meanHops, long transit, TransitModel.Exit exit)
        implements TransitModel {
    public static final NetworkModel TOPOLOGY_DEPENDENT = NetworkModel.switched(
            "topology-dependent",
            "Every packet takes what a route of the topology's mean length takes when idle.",
            NetworkModel.Resolution.UNIFORM_DELAY,
            TopologyDependentModel::factory);

    static Factory factory(Fabric fabric) {
        double meanHops = fabric.topology.meanHops();
        return (exit, counters) -> new TopologyDependentModel(fabric, meanHops, fabric.meanTransit(meanHops), exit);
    }

    @Override
    public long lookahead() {
        return transit;
    }

    @Override
    public long idleTransit(Train train, int hops) {
        return transit + fabric.storing(train, meanHops);
    }

    @Override
    public void carry(Entity node, Train train, int hops) {
        fabric.crossIdle(train, meanHops, transit);
        exit.deliver(node, train, train.head);
    }

    @Override
    public boolean reorders() {
        return fabric.storesPackets;
    }
}
