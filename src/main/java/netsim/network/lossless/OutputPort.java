package netsim.network.lossless;

import java.util.Objects;
import netsim.network.Train;
import org.jspecify.annotations.Nullable;

/** A switch's end of a link to another switch. The link serves packets in the order in which they get credits. */
final class OutputPort {
    /** The credits for one lane of the buffer at the far end, and the packets that wait for them. */
    static final class Lane {
        final int number;

        /** A packet may start while this is above zero, so it can fall below. */
        long room;

        private @Nullable Train first;
        private @Nullable Train last;

        Lane(int number, long room) {
            this.number = number;
            this.room = room;
        }

        boolean hasWaiting() {
            return first != null;
        }

        void add(Train packet) {
            packet.behind = null;
            if (last == null) {
                first = packet;
            } else {
                last.behind = packet;
            }
            last = packet;
        }

        Train remove() {
            Train packet = Objects.requireNonNull(first);
            first = packet.behind;
            last = first == null ? null : last;
            packet.behind = null;
            return packet;
        }
    }

    final int link;
    final Lane[] lanes;

    /** When the link is through with the packets that have credits. */
    long free;

    long busy;
    long bytes;

    OutputPort(BufferLayout layout, int link, int parts) {
        this.link = link;
        lanes = new Lane[layout.lanes];
        for (int index = 0; index < lanes.length; index++) {
            lanes[index] = new Lane(layout.lane(link, index), layout.laneBuffer(link, parts));
        }
    }
}
