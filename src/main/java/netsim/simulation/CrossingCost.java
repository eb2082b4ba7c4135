package netsim.simulation;

import netsim.endpoint.adapter.TrainLength;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.network.model.NetworkModels;
import netsim.platform.Hardware;
import netsim.platform.Platform;
import netsim.platform.Settings;
import netsim.topology.Placement;
import netsim.workload.benchmark.RunCost;
import org.jspecify.annotations.Nullable;

/** About how many events, or work of the same length, it takes to move a message under a network model. */
final class CrossingCost implements RunCost.Crossing {
    private static final double EVENTS_AT_THE_ENDS = 2;
    private static final double EVENTS_PER_FLIT_AND_SWITCH = 0.5;
    private static final double MOST_SHORT_TRAINS = 70;

    private final NetworkModel model;

    /** Null if the model follows no routes. */
    private final @Nullable Fabric fabric;

    private final long packetSize;
    private final boolean singlePackets;
    private final boolean shortTrains;

    CrossingCost(Platform platform, Placement placement, TrainLength trains) {
        Settings settings = platform.settings().unwatched();
        model = NetworkModels.of(settings);
        fabric = model.followsRoutes() ? Fabric.of(settings, placement.nodes()) : null;
        packetSize = settings.get(Hardware.PACKET_SIZE);
        singlePackets = trains == TrainLength.ONE_PACKET || ExpectedCost.movesSinglePackets(model);
        shortTrains = trains == TrainLength.SHORT && (model.hasTopology() || placement.ranks() > 2);
    }

    /** Of one train, or of one packet of so many flits. */
    static double ofTrain(NetworkModel model, double hops, double flits) {
        return EVENTS_AT_THE_ENDS
                + switch (model.resolution()) {
                    case FLITS -> EVENTS_PER_FLIT_AND_SWITCH * flits * (hops + 1);
                    case BUFFERS -> 2 * hops;
                    case QUEUES, QUEUES_WHEN_BUSY -> 1.5 * hops;
                    case ESTIMATED_WAITS -> 0.7 * hops;
                    case IDLE_ROUTES, UNIFORM_DELAY, ENDPOINTS_ONLY -> 0;
                };
    }

    @Override
    public double events(int fromNode, int toNode, long bytes) {
        return overHops(fabric == null ? 0 : fabric.topology.hops(fromNode, toNode), bytes);
    }

    /** Between two nodes that may be anywhere. */
    double meanEvents(long bytes) {
        return overHops(fabric == null ? 0 : fabric.topology.meanHops(), bytes);
    }

    private double overHops(double hops, long bytes) {
        double packets = Math.max(1, Math.ceil((double) bytes / packetSize));
        double trains = singlePackets
                ? packets
                : shortTrains
                        ? Math.min(packets, MOST_SHORT_TRAINS)
                        : RunCost.events(bytes, packetSize) / EVENTS_AT_THE_ENDS;
        double flits = fabric == null ? 1 : Math.max(1, bytes / packets / fabric.flitBytes());
        return trains * ofTrain(model, hops, flits);
    }
}
