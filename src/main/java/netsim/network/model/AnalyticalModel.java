package netsim.network.model;

import java.util.List;
import netsim.engine.Entity;
import netsim.engine.Epochs;
import netsim.network.Train;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.network.fabric.TransitModel;
import netsim.units.Times;

/** Each train takes its idle time, and at every hop the mean wait that the whole machine's load implies. */
public final class AnalyticalModel implements TransitModel {
    public static final NetworkModel ANALYTICAL = NetworkModel.switched(
            "analytical",
            "Each hop adds the mean wait that the whole machine's load implies.",
            NetworkModel.Resolution.ESTIMATED_WAITS,
            fabric -> (exit, counters) -> new AnalyticalModel(fabric, new MachineLoad(fabric), exit));

    private final Fabric fabric;
    private final VariableDelayModel idle;
    private final MachineLoad load;

    AnalyticalModel(Fabric fabric, MachineLoad load, Exit exit) {
        this.fabric = fabric;
        this.load = load;
        idle = new VariableDelayModel(fabric, exit);
    }

    @Override
    public long lookahead() {
        return idle.lookahead();
    }

    @Override
    public long idleTransit(Train train, int hops) {
        return idle.idleTransit(train, hops);
    }

    @Override
    public void carry(Entity node, Train train, int hops) {
        load.count(train, node.now(), hops, fabric.work(train));
        train.holdUp(Times.round(hops * load.waitPerHop(node.now())));
        idle.carry(node, train, hops);
    }

    @Override
    public boolean reorders() {
        return true;
    }

    @Override
    public List<Epochs> epochs() {
        return List.of(load);
    }
}
