package netsim.endpoint.node;

import netsim.endpoint.matching.Request;
import netsim.endpoint.node.Observer.Activity;
import netsim.endpoint.path.Cause;
import netsim.endpoint.path.CriticalPath;
import netsim.endpoint.path.Detail;
import netsim.topology.CoreDistance;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/** The processor that a rank runs on: its clock, which may be ahead of the node's, and the account of its time. */
public final class Core {
    public final Node node;
    public final int rank;

    /** Its rank's number among those of the node. */
    final int place;

    private final @Nullable Stalls stalls;

    /** The data of the call that the rank is in, as {@link Operation#bufferBytes} gives it. */
    private long bufferBytes;

    private long clock;
    private long messaging;
    private @Nullable Computation computation;
    private @Nullable CriticalPath path;

    public Core(Node node, int rank, int place) {
        this.place = place;
        Noise noise = node.context().noise;
        this.stalls = noise.hasStalls() ? new Stalls(noise, rank) : null;
        this.node = node;
        this.rank = rank;
        this.path = node.context().detail == Detail.TOTALS ? null : new CriticalPath();
    }

    public long clock() {
        return clock;
    }

    public boolean isAheadOfNode() {
        return clock > node.now();
    }

    public long computing() {
        return computation == null ? 0 : computation.total;
    }

    public long messaging() {
        return messaging;
    }

    /** How much of the latest computation, during which the messaging software does not run, lies after a time. */
    public long computingAfter(long time) {
        return computation == null ? 0 : Math.max(0, computation.until - Math.max(time, computation.since));
    }

    /** As {@link #computingAfter}, but only since the latest sleep, which needs no core. */
    public long workingAfter(long time) {
        return computation == null ? 0 : computingAfter(Math.max(time, computation.woke));
    }

    /** The first time, from the given one on, at which the messaging software can answer a handshake. */
    public long nextAttention(long time) {
        return computation == null || node.context().costs.progressesInBackground
                ? time
                : Math.max(time, computation.until);
    }

    public @Nullable CriticalPath path() {
        return path;
    }

    /** A copy of the critical path so far, for a message to carry. */
    public @Nullable CriticalPath branchPath() {
        return path == null ? null : node.context().paths.copyOf(path).markSent();
    }

    /** Computes for a time that a trace or a program gave. */
    public void compute(long picos) {
        node.context().use(Feature.COMPUTATION);
        double stretch = computation().stretch;
        stayOutsideLibrary(stretch == 1 ? Times.checked(picos) : Times.round(picos * stretch));
    }

    public void computeFlops(long count) {
        node.context().use(Feature.FLOPS);
        stayOutsideLibrary(Times.round(count * (computation().stretch * node.context().costs.perFlop)));
    }

    /** Lets a time pass, whatever the processor's speed, in which the messaging software does not run. */
    public void stayOutsideLibrary(long picos) {
        Computation computed = computation();
        computed.total += Times.checked(picos);
        computed.since = clock == computed.until ? computed.since : clock;
        advance(clock + picos, Activity.COMPUTING, Cause.COMPUTE);
        computed.until = clock;
    }

    public void sleep(long picos) {
        stayOutsideLibrary(picos);
        computation().woke = clock;
    }

    public void reduce(long bytes) {
        SoftwareCosts costs = node.context().costs;
        node.context().use(Feature.REDUCTION);
        spend(Cause.COMPUTE, bytes * (costs.reductionPerByte + missShare(bytes) * costs.missPerByte));
    }

    /** Copies so many bytes, which lie in so many separate blocks. */
    public void copy(long bytes, int blocks) {
        node.context().use(Feature.COPY);
        SoftwareCosts costs = node.context().costs;
        spend(
                Cause.COPY,
                bytes * (costs.copyPerByte + missShare(bytes) * costs.missPerByte) + (double) blocks * costs.blockCost);
    }

    public void workOn(long bufferBytes) {
        this.bufferBytes = bufferBytes;
    }

    /** The share of so many bytes that is in no cache. The working set is two buffers: one is read and one written. */
    public double missShare(long bytes) {
        return node.cores.missShare(place, 2.0 * (bufferBytes > 0 ? bufferBytes : bytes));
    }

    /** Whether a copy or a reduction of this size takes memory bandwidth that other ranks may want. */
    public boolean competesForMemory(long bytes) {
        return node.isCrowded()
                && node.context().costs.limitsMemory()
                && node.cores.mayReachMemory(bytes)
                && missShare(bytes) > 0;
    }

    public CoreDistance distanceTo(Core other) {
        return node.cores.distance(place, other.place);
    }

    /** Spends time in the messaging software, as long as it would take on a normal node. */
    public void spend(Cause cause, double picos) {
        if (picos > 0) {
            long duration = node.processorTime(picos);
            if (cause == Cause.COMPUTE) {
                computation().total += duration;
            } else {
                messaging += duration;
            }
            advance(clock + duration, cause == Cause.COMPUTE ? Activity.COMPUTING : Activity.MESSAGING, cause);
        }
    }

    /** Waits until a time, if it is later than the clock. */
    public void waitUntil(long time) {
        if (time > clock) {
            advance(time, Activity.WAITING, Cause.ENDPOINT);
        }
    }

    /** Waits until a time that the program chose. As with a sleep, no faster cluster would shorten that. */
    public void waitOut(long deadline) {
        if (deadline > clock) {
            advance(deadline, Activity.WAITING, Cause.COMPUTE);
        }
    }

    /** Waits for a send to complete. */
    public void waitFor(Request send) {
        if (send.ready > clock) {
            follow(send, rank, send.peer);
            waitUntil(send.ready);
        }
    }

    /**
     * Waits for a message and pays for receiving it. Work on its early packets overlaps the arrival of later ones.
     *
     * @param alreadyRead whether it was read together with an earlier one, which paid the fixed cost
     */
    public void takeIn(Request receive, boolean alreadyRead) {
        if (receive.readInPlace) {
            read(receive);
            return;
        }
        SoftwareCosts costs = node.context().costs;
        long bytes = receive.bytes;
        CoreDistance distance = receive.distance;
        ProtocolCosts protocol = distance == null ? costs.protocol(bytes) : costs.protocol(bytes, distance);
        double software = 0;
        double copy;
        double softwareLast = 0;
        double copyLast = 0;
        if (distance != null) {
            copy = costs.copyingOut(receive, protocol);
        } else {
            long packets = node.context().adapter.packets(bytes);
            software = costs.packetizing(packets);
            softwareLast = software - costs.packetizing(packets - 1);
            copy = costs.copying(packets, bytes, protocol.recvPerByte());
            copyLast = costs.copying(1, bytes, protocol.recvPerByte());
        }
        long early = node.processorTime(software - softwareLast + copy - copyLast);
        long earlyDone = Math.max(Math.max(clock, receive.earliestStart()) + early, receive.ready);
        overlap(receive, early, earlyDone, software > copy);
        spend(Cause.COPY, copyLast);
        double polling = (double) Math.max(0, node.cores.ranks - 2) * costs.peerCost;
        spend(Cause.SOFTWARE, (alreadyRead ? 0 : softwareLast + protocol.recvCost()) + polling);
    }

    /** Takes in what is not a message. A segment's flag is a cache line to fetch, even if it was raised long ago. */
    private void read(Request receive) {
        SoftwareCosts costs = node.context().costs;
        CoreDistance distance = receive.distance;
        long work = distance == null
                ? 0
                : costs.latency(distance)
                        + node.processorTime(costs.copyingOut(receive, costs.protocol(receive.bytes, distance)));
        overlap(receive, work, Math.max(Math.max(clock, receive.earliestStart()) + work, receive.ready), false);
    }

    /** Works for a duration on a message that is still arriving, and is through at {@code end}. */
    private void overlap(Request receive, long work, long end, boolean mostlySoftware) {
        Cause cause = mostlySoftware ? Cause.SOFTWARE : Cause.COPY;
        if (end - work > clock) {
            awaitArrival(receive, end - work, end, cause);
        }
        messaging += work;
        advance(clock + work, Activity.MESSAGING, cause);
    }

    /** Waits for a message until the work on it, which ends at {@code end}, can begin. */
    private void awaitArrival(Request receive, long begin, long end, Cause work) {
        node.context().observer.spent(rank, Activity.WAITING, clock, begin);
        follow(receive, receive.peer, rank);
        if (path != null && receive.path != null && end > path.total()) {
            // Work that outlasts the message's arrival is what sets the pace.
            path.waitAt(work, end - path.total(), end, path.total() - begin);
        }
        clock = begin;
        sitOutStalls(Activity.WAITING);
    }

    /** Takes over the path of a request that the rank waited for, and leaves it the old one to dispose of. */
    private void follow(Request request, int source, int destination) {
        CriticalPath awaited = request.path;
        if (awaited != null) {
            request.path = path;
            path = awaited;
            awaited.addHop(source, destination, request.bytes, node.context().detail == Detail.FULL);
        }
    }

    private Computation computation() {
        if (computation == null) {
            computation = new Computation(node.context().speeds.computeStretch(node.id()));
        }
        return computation;
    }

    private void advance(long time, Activity activity, Cause cause) {
        if (time > clock) {
            node.context().observer.spent(rank, activity, clock, time);
            clock = Times.checked(time);
        }
        if (path != null) {
            path.extendTo(clock, cause);
        }
        sitOutStalls(activity);
    }

    /** Lets the stalls pass that have begun during what the rank has just done. */
    private void sitOutStalls(Activity during) {
        if (stalls == null) {
            return;
        }
        long resumed = during == Activity.WAITING ? stalls.afterWait(clock) : stalls.afterWork(clock);
        if (resumed > clock) {
            node.context().observer.spent(rank, Activity.WAITING, clock, resumed);
            if (path != null) {
                path.add(Cause.NOISE, resumed - clock, resumed);
            }
            clock = Times.checked(resumed);
        }
    }
}
