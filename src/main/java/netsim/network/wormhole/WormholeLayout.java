package netsim.network.wormhole;

import java.util.Arrays;
import netsim.error.InputException;
import netsim.network.Train;
import netsim.network.fabric.Fabric;
import netsim.platform.NetworkSettings;
import netsim.platform.Settings;
import netsim.topology.Topology;

/**
 * What all partitions of a wormhole network share: its timing, and how its switches are cut into tiles. The tiles
 * follow from the topology alone, so results do not depend on the number of threads.
 *
 * <p>Input ports and output ports are each numbered across the network, tile by tile and switch by switch. A switch has
 * one of each for every link, and for every node that it takes from or gives to.
 */
public final class WormholeLayout {
    /** About 64 switches of a two-dimensional torus: a tile's state stays in the cache, and its events are few. */
    private static final int TILE_INPUTS = 320;

    private static final int MOST_CHANNELS = 1 << 27;

    final Fabric fabric;
    final Topology topology;
    final long cycle;

    /** A head's cycles from one switch to the next: one to get a virtual channel, the rest in switch and link. */
    final long hopCycles;

    /** The parts of the transit before the first switch and after the last. */
    final long entry;

    final long exit;
    final int channels;
    final int depth;
    final int injectionChannels;
    final int receptionChannels;

    /** A port's channels are numbered from the port's number shifted by this. */
    final int channelBits;

    final int[] firstSwitch;
    final int[] tileOf;

    /** By switch, with one more at the end. */
    final int[] firstInput;

    final int[] firstOutput;

    /** By link. */
    final int[] linkInput;

    /** By node's place. */
    final int[] injectionInput;

    final int[] receptionOutput;

    /** By input port: the output port that feeds it and that port's switch, or none where a node does. */
    final int[] feeder;

    final int[] feederSwitch;

    public WormholeLayout(Fabric fabric) {
        this.fabric = fabric;
        topology = fabric.topology;
        Settings settings = fabric.settings;
        cycle = fabric.cycle();
        hopCycles = fabric.hopCycles();
        entry = fabric.base / 2;
        exit = Math.max(1, fabric.base - entry);
        channels = Math.toIntExact(settings.get(NetworkSettings.VIRTUAL_CHANNELS));
        depth = fabric.bufferFlits();
        injectionChannels = Math.toIntExact(settings.get(NetworkSettings.INJECTION_CHANNELS));
        receptionChannels = Math.toIntExact(
                settings.find(NetworkSettings.RECEPTION_CHANNELS).orElse((long) channels));
        int widest = Math.max(channels, Math.max(injectionChannels, receptionChannels));
        channelBits = Integer.SIZE - Integer.numberOfLeadingZeros(widest - 1);
        check(settings);

        firstInput = new int[topology.switches() + 1];
        firstOutput = new int[topology.switches() + 1];
        countPorts();
        linkInput = new int[topology.linkLimit()];
        injectionInput = new int[topology.nodes()];
        receptionOutput = new int[topology.nodes()];
        feeder = new int[firstInput[topology.switches()]];
        feederSwitch = new int[feeder.length];
        numberPorts();
        tileOf = new int[topology.switches()];
        firstSwitch = cutIntoTiles();
    }

    int tiles() {
        return firstSwitch.length - 1;
    }

    /** A flit's or a credit's time from one switch to the next. */
    long flight() {
        return (hopCycles - 1) * cycle;
    }

    /** A tile runs one picosecond into each cycle, after all that arrives at the cycle's start. */
    long lookahead() {
        return Math.min(entry, Math.min(flight(), exit) - 1);
    }

    long flits(Train train) {
        return Math.max(1, (long) Math.ceil(train.wireBytes / fabric.flitBytes() - 1e-9));
    }

    /** The start of the cycle in which a train reaches its first switch. */
    long entryTime(Train train) {
        long time = train.head + fabric.entry(train) - fabric.base + entry;
        return (time + cycle - 1) / cycle * cycle;
    }

    /** When a train's last flit reaches its node through an idle network with buffers deep enough. */
    long idleTail(Train train, int hops) {
        return entryTime(train) + (hops * hopCycles + flits(train)) * cycle + exit;
    }

    int linkOutput(int at, int link) {
        return firstOutput[at] + link - topology.firstLink(at);
    }

    private void check(Settings settings) {
        if (fabric.hasUnlikeLinks()) {
            throw new InputException("the links of " + topology.name()
                    + " have their own rates, and those of the wormhole model have one; use the lossless"
                    + " or the hop-by-hop model");
        }
        if (fabric.adapts && topology.detours()) {
            throw settings.complaint(
                    NetworkSettings.ROUTING,
                    "the wormhole model has no channels for a dragonfly's detours; use the"
                            + " lossless or the hop-by-hop model, or deterministic");
        }
        if (fabric.adapts && channels <= topology.channelClasses()) {
            throw settings.complaint(
                    NetworkSettings.VIRTUAL_CHANNELS,
                    "adaptive routing on " + topology.name() + " needs one more than its " + topology.channelClasses()
                            + " escape channels; write at least " + (topology.channelClasses() + 1));
        }
        if (((long) topology.linkLimit() + topology.nodes()) << channelBits > MOST_CHANNELS) {
            throw new InputException("a wormhole " + topology.name() + " has more virtual channels than the limit of "
                    + MOST_CHANNELS + "; use fewer on each link, or the hop-by-hop model");
        }
    }

    private void countPorts() {
        for (int link = 0; link < topology.linkLimit(); link++) {
            if (topology.target(link) != Topology.NONE) {
                firstInput[topology.target(link) + 1]++;
            }
        }
        for (int place = 0; place < topology.nodes(); place++) {
            firstInput[topology.entry(place) + 1]++;
            firstOutput[topology.exit(place) + 1]++;
        }
        for (int at = 0; at < topology.switches(); at++) {
            firstInput[at + 1] += firstInput[at];
            firstOutput[at + 1] += firstOutput[at] + topology.firstLink(at + 1) - topology.firstLink(at);
        }
    }

    private void numberPorts() {
        int[] nextInput = firstInput.clone();
        int[] nextOutput = new int[topology.switches()];
        Arrays.fill(feeder, Topology.NONE);
        for (int at = 0; at < topology.switches(); at++) {
            for (int link = topology.firstLink(at); link < topology.firstLink(at + 1); link++) {
                if (topology.target(link) != Topology.NONE) {
                    linkInput[link] = nextInput[topology.target(link)]++;
                    feeder[linkInput[link]] = linkOutput(at, link);
                    feederSwitch[linkInput[link]] = at;
                }
            }
            nextOutput[at] = linkOutput(at, topology.firstLink(at + 1));
        }
        for (int place = 0; place < topology.nodes(); place++) {
            injectionInput[place] = nextInput[topology.entry(place)]++;
            receptionOutput[place] = nextOutput[topology.exit(place)]++;
        }
    }

    private int[] cutIntoTiles() {
        int[] starts = new int[topology.switches() + 1];
        int tile = 0;
        for (int at = 0; at < topology.switches(); at++) {
            if (firstInput[at] - firstInput[starts[tile]] >= TILE_INPUTS) {
                starts[++tile] = at;
            }
            tileOf[at] = tile;
        }
        starts[++tile] = topology.switches();
        return Arrays.copyOf(starts, tile + 1);
    }
}
