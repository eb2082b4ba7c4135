package netsim.network.lossless;

import netsim.engine.Event;
import org.jspecify.annotations.Nullable;

/** A switch's end of a link to another switch or to a node. It is an event while packets wait for the link. */
final class OutputPort extends Event {
    /** Or {@link netsim.network.fabric.Fabric#NODES_LINK}. */
    final int link;

    final Lane[] lanes;

    /** When the link is through with its latest packet. */
    long free;

    /** The link's time for the packets that wait. */
    long backlog;

    boolean isScheduled;
    long busy;
    long bytes;
    private int lastLane;

    OutputPort(int link, Lane... lanes) {
        this.link = link;
        this.lanes = lanes;
    }

    /** The lanes that are ready take turns. */
    @Nullable
    Lane nextLane() {
        for (int step = 1; step <= lanes.length; step++) {
            Lane lane = lanes[(lastLane + step) % lanes.length];
            if (lane.isReady()) {
                return lane;
            }
        }
        return null;
    }

    void served(Lane lane) {
        lastLane = lane.number % lanes.length;
    }
}
