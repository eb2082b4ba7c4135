package netsim.network.wormhole;

import static netsim.topology.Topology.NONE;

import netsim.network.Train;
import netsim.topology.Topology;

/**
 * Routes the heads of a tile, and gives them output channels. The packet that has been longest in the network wins;
 * time in its node's queue does not count, or a node with a backlog would starve the others.
 *
 * <p>Adaptive routing is Duato's: the first channels of a link are escape channels, for the deterministic route only,
 * and the others may be taken on any link that leads nearer, but only when they are empty.
 */
final class ChannelAllocator {
    private final WormholeLayout layout;
    private final Topology topology;
    private final VirtualChannels channels;
    private final int classes;

    /** By output channel, the best input that asks for it in this cycle; and the channels that have one. */
    private final int[] claimant;

    private final int[] claimed;

    ChannelAllocator(WormholeLayout layout, VirtualChannels channels) {
        this.layout = layout;
        this.channels = channels;
        topology = layout.topology;
        classes = topology.channelClasses();
        claimant = VirtualChannels.filled(channels.owner.length, NONE);
        claimed = new int[claimant.length];
    }

    void allocate() {
        int count = 0;
        long[] words = channels.asking.words;
        for (int word = 0; word < words.length; word++) {
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                int input = SmallBitSet.least(word, bits);
                Train packet = channels.heads.peek(input);
                int output = choose(channels.inputSwitch[input >> channels.bits], packet.from(), packet.to());
                if (output == NONE) {
                    channels.asking.remove(input);
                    channels.parked.add(input);
                } else if (claimant[output] == NONE) {
                    claimant[output] = input;
                    claimed[count++] = output;
                } else if (packet.entered < channels.heads.peek(claimant[output]).entered) {
                    claimant[output] = input;
                }
            }
        }
        for (int i = 0; i < count; i++) {
            channels.connect(claimant[claimed[i]], claimed[i]);
            claimant[claimed[i]] = NONE;
        }
    }

    private int choose(int at, int source, int destination) {
        int link = topology.route(at, destination);
        if (link == NONE) {
            return emptiest(layout.receptionOutput[destination], 0, layout.receptionChannels);
        }
        int usable = layout.channels;
        if (layout.fabric.adapts) {
            int adaptive = adaptive(at, source, destination);
            if (adaptive != NONE) {
                return adaptive;
            }
            usable = classes;
        }
        int port = layout.linkOutput(at, link);
        // With too few channels the classes must share, and the network may deadlock.
        int kind = usable < classes ? NONE : topology.channelClass(at, link, destination);
        return kind == NONE
                ? emptiest(port, 0, usable)
                : emptiest(port, kind * usable / classes, (kind + 1) * usable / classes);
    }

    /** An empty adaptive channel on the link with the most room. */
    private int adaptive(int at, int source, int destination) {
        int best = NONE;
        long mostRoom = -1;
        int count = topology.alternatives(at, destination);
        for (int index = 0; index < count; index++) {
            int link = topology.alternative(at, source, destination, index);
            int output = link == NONE ? NONE : emptiest(layout.linkOutput(at, link), classes, layout.channels);
            if (output != NONE && channels.credits[output] == layout.depth) {
                int first = output >> channels.bits << channels.bits;
                long room = 0;
                for (int each = first; each < first + layout.channels; each++) {
                    room += channels.owner[each] == NONE ? channels.credits[each] : 0;
                }
                if (room > mostRoom) {
                    mostRoom = room;
                    best = output;
                }
            }
        }
        return best;
    }

    /** Of a port's channels in a range, the free one with the most credits. */
    private int emptiest(int port, int from, int until) {
        int first = (port - channels.firstOutput) << channels.bits;
        int best = NONE;
        for (int output = first + from; output < first + until; output++) {
            if (channels.owner[output] == NONE && (best == NONE || channels.credits[output] > channels.credits[best])) {
                best = output;
            }
        }
        return best;
    }
}
