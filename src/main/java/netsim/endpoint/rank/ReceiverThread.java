package netsim.endpoint.rank;

import netsim.endpoint.matching.Request;
import netsim.endpoint.node.Core;
import netsim.endpoint.path.Cause;
import netsim.units.Times;

/**
 * A thread of the library that spins on a socket from a message's first byte to its last. Where it has no core of its
 * own, it holds up a rank that computes meanwhile; the rank makes up for that once it has taken the message in.
 */
final class ReceiverThread {
    /** Linux lets a thread that wakes keep the core until a timer tick, of which there are mostly 250 a second. */
    private static final long TIME_SLICE = 4 * Times.MILLISECOND;

    private final Core core;

    /** The share of its core that a rank loses once it takes turns with the thread. Until then it loses twice that. */
    private final double loss;

    private long spunUntil;

    ReceiverThread(Core core, long nodeCores) {
        this.core = core;
        int ranks = core.node.ranks();
        loss = Math.max(0, 1 - Math.max(nodeCores, ranks) / (2.0 * ranks));
    }

    void chargeFor(Request receive) {
        if (receive.distance == null && receive.ready > spunUntil) {
            // A receive that was posted after its message came has met no spinning.
            long start = Math.min(receive.ready, Math.max(spunUntil, receive.earliestStart()));
            spunUntil = receive.ready;
            long spin = receive.ready - start;
            double leftToRank = spin - loss * (spin + Math.min(spin, TIME_SLICE));
            long wanted = core.workingAfter(start) - core.workingAfter(receive.ready);
            core.spend(Cause.SOFTWARE, Math.max(0, wanted - leftToRank));
        }
    }
}
