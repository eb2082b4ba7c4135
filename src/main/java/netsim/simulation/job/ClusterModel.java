package netsim.simulation.job;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import netsim.endpoint.Endpoints;
import netsim.endpoint.node.Observer;
import netsim.endpoint.transport.TrainPool;
import netsim.engine.Entity;
import netsim.engine.Epochs;
import netsim.engine.Event;
import netsim.engine.Partition;
import netsim.engine.PartitionModel;
import netsim.network.Network;
import netsim.network.Train;

/** One partition's view of a cluster: the nodes, then the network's switches. */
public final class ClusterModel implements PartitionModel {
    private final int nodes;
    private final Network network;
    private final Endpoints endpoints;
    private final TrainPool trains;

    ClusterModel(SimulationJob job, Network network, Observer observer) {
        this.nodes = job.placement().nodes();
        this.network = network;
        this.endpoints = new Endpoints(
                job.platform(),
                job.placement(),
                job.workload(),
                network,
                job.trains(),
                job.seed(),
                job.detail(),
                observer);
        this.trains = endpoints.trains();
    }

    @Override
    public int entityCount() {
        return nodes + network.switchCount();
    }

    @Override
    public long lookahead() {
        return network.lookahead();
    }

    @Override
    public Entity create(int id, Partition partition) {
        return id < nodes ? endpoints.createNode(id, partition) : network.createSwitch(id, partition);
    }

    @Override
    public Event decode(ByteBuffer in) {
        boolean isTrain = in.get(in.position()) == Train.ENCODING;
        return isTrain ? trains.decode(in) : network.decode(in, trains::decode);
    }

    @Override
    public boolean isCopied(Event event) {
        return trains.isCopied(event);
    }

    @Override
    public void recycle(Event event) {
        trains.recycle(event);
    }

    @Override
    public void renewPools() {
        trains.renewPools();
    }

    @Override
    public Epochs epochs() {
        return network.epochs();
    }

    @Override
    public Optional<LongConsumer> inlet() {
        return endpoints.inlet();
    }

    public Endpoints endpoints() {
        return endpoints;
    }

    public Network network() {
        return network;
    }

    /** Called once, when no event is left anywhere. */
    public PartitionResults results(long events) {
        return new PartitionResults(endpoints.outcome(), network.statistics(), events, List.of());
    }
}
