package netsim.simulation.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import netsim.endpoint.adapter.TrainLength;
import netsim.endpoint.node.Observer;
import netsim.endpoint.path.Detail;
import netsim.engine.parallel.EntityAssignment;
import netsim.network.Network;
import netsim.network.model.NetworkModels;
import netsim.platform.Platform;
import netsim.topology.Placement;
import netsim.workload.Workload;

/** All that decides a simulation's result. It can go to another process if its workload and placement can. */
public record SimulationJob(
        Platform platform, Placement placement, Workload workload, TrainLength trains, long seed, Detail detail)
        implements DivisibleJob<ClusterModel, PartitionResults> {
    public SimulationJob withWorkload(Workload other) {
        return new SimulationJob(platform, placement, other, trains, seed, detail);
    }

    @Override
    public Supplier<ClusterModel> models() {
        return models(() -> Observer.NONE);
    }

    /** Checks the network, and gives a maker of one model for each partition. */
    public Supplier<ClusterModel> models(Supplier<Observer> observers) {
        return models(observers, network -> network);
    }

    /** The same with a change to the network. */
    public Supplier<ClusterModel> models(Supplier<Observer> observers, UnaryOperator<Network> change) {
        Supplier<Network> networks =
                NetworkModels.of(platform.settings()).builder().forJob(platform.settings(), placement.nodes());
        return () -> new ClusterModel(this, change.apply(networks.get()), observers.get());
    }

    /** The first model and as many more as make up the count. */
    public static <M> List<M> fill(M first, Supplier<M> models, int count) {
        List<M> all = new ArrayList<>(List.of(first));
        while (all.size() < count) {
            all.add(models.get());
        }
        return all;
    }

    @Override
    public PartitionResults results(List<ClusterModel> models, long events) {
        PartitionResults results = PartitionResults.of(models, events);
        IdleSettings.note(platform, placement, results.outcome(), results.network());
        return results;
    }

    @Override
    public EntityAssignment assign(ClusterModel model, int partitions, int networkPartitions) {
        return assign(model.network(), partitions, networkPartitions);
    }

    @Override
    public String whySequential(ClusterModel model) {
        if (placement.nodes() == 1) {
            return "all ranks are on one node, and a node is simulated by one thread";
        }
        String ofNetwork = DivisibleJob.super.whySequential(model);
        return ofNetwork.isEmpty() ? workload.whySequential() : ofNetwork;
    }

    /** Gives each partition about as many ranks. */
    public EntityAssignment assign(Network network, int partitions, int networkPartitions) {
        int[] ranksOn = new int[placement.nodes()];
        for (int rank = 0; rank < placement.ranks(); rank++) {
            ranksOn[placement.nodeOf(rank)]++;
        }
        return EntityAssignment.of(ranksOn, network.switchCount(), network::nodeNear, partitions, networkPartitions);
    }
}
