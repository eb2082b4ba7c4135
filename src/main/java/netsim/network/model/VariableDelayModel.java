package netsim.network.model;

import netsim.engine.Entity;
import netsim.network.Train;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.network.fabric.TransitModel;

/** Each train takes what its own route takes when idle: the hop-by-hop model without contention. */
public record VariableDelayModel(Fabric fabric, TransitModel.Exit exit) implements TransitModel {
    public static final NetworkModel VARIABLE_DELAY = NetworkModel.switched(
            "variable-delay",
            "A packet takes what its own route takes when idle.",
            NetworkModel.Resolution.IDLE_ROUTES,
            fabric -> (exit, counters) -> new VariableDelayModel(fabric, exit));

    @Override
    public long lookahead() {
        return fabric.leastTransit();
    }

    @Override
    public long idleTransit(Train train, int hops) {
        return fabric.transit(train, hops) + fabric.storing(train, hops);
    }

    @Override
    public void carry(Entity node, Train train, int hops) {
        fabric.crossIdle(train, hops, fabric.transit(train, hops));
        exit.deliver(node, train, train.head);
    }

    /** A short packet is stored sooner than a long one. */
    @Override
    public boolean reorders() {
        return fabric.storesPackets;
    }
}
