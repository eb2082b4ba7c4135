package netsim.endpoint;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import netsim.endpoint.adapter.Adapter;
import netsim.endpoint.node.Core;
import netsim.endpoint.node.Feature;
import netsim.endpoint.path.CriticalPath;
import netsim.endpoint.path.Detail;
import netsim.units.Sizes;
import netsim.workload.Readings;
import org.jspecify.annotations.Nullable;

/** What the ranks of one partition, or of several joined, came to. The order of joining does not matter. */
public final class Outcome implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final double MOST_OVERRUN = 1.01;

    final RankComplaints blocked = new RankComplaints();
    final RankComplaints unmatched = new RankComplaints();

    private final Readings readings;
    private final EnumSet<Feature> features;
    private final ArrayList<RankTimes> rankTimes = new ArrayList<>();
    private long messages;
    private long bytes;
    private long time;
    private long twoWayWorkUntil;
    private int lastRank = Integer.MAX_VALUE;
    private @Nullable CriticalPath path;

    Outcome(Readings readings, Set<Feature> features, long messages, long bytes) {
        this.readings = readings;
        this.features = EnumSet.noneOf(Feature.class);
        this.features.addAll(features);
        this.messages = messages;
        this.bytes = bytes;
    }

    /** Of a run that was put together from parts, in each of which all ranks finished. */
    public static Outcome of(
            Readings readings,
            Set<Feature> features,
            long messages,
            long bytes,
            int lastRank,
            long time,
            @Nullable CriticalPath path) {
        Outcome outcome = new Outcome(readings, features, messages, bytes);
        outcome.noteFinish(lastRank, time, path);
        return outcome;
    }

    /** When the last rank finished, in picoseconds. */
    public long time() {
        return time;
    }

    /** The lowest of the ranks that finished last. */
    public int lastRank() {
        return lastRank;
    }

    public long messages() {
        return messages;
    }

    public long bytes() {
        return bytes;
    }

    public Readings readings() {
        return readings;
    }

    public Set<Feature> features() {
        Set<Feature> all = EnumSet.copyOf(features);
        if (twoWayWorkUntil > MOST_OVERRUN * time) {
            all.add(Feature.ABOVE_TWO_WAY_LIMIT);
        }
        return all;
    }

    public boolean used(Feature feature) {
        return features().contains(feature);
    }

    /** The path to the last rank's finish; present from {@link Detail#CAUSES} up. */
    public Optional<CriticalPath> criticalPath() {
        return Optional.ofNullable(path);
    }

    /** By rank; empty below {@link Detail#FULL}. */
    public List<RankTimes> rankTimes() {
        return List.copyOf(rankTimes);
    }

    /** The ranks that can never finish. */
    public RankComplaints blocked() {
        return blocked;
    }

    /** The finished ranks that left a message or a receive unmatched. */
    public RankComplaints unmatched() {
        return unmatched;
    }

    public void addAll(Outcome other) {
        blocked.addAll(other.blocked);
        unmatched.addAll(other.unmatched);
        readings.addAll(other.readings);
        features.addAll(other.features);
        rankTimes.addAll(other.rankTimes);
        rankTimes.sort(Comparator.comparingInt(RankTimes::rank));
        messages += other.messages;
        twoWayWorkUntil = Math.max(twoWayWorkUntil, other.twoWayWorkUntil);
        bytes = Sizes.saturatedSum(bytes, other.bytes);
        noteFinish(other.lastRank, other.time, other.path);
    }

    void add(Core core, Adapter adapter, Detail detail) {
        twoWayWorkUntil = Math.max(twoWayWorkUntil, adapter.twoWayWorkUntil());
        noteFinish(core.rank, core.clock(), core.path());
        if (detail == Detail.FULL) {
            rankTimes.add(new RankTimes(core.rank, core.clock(), core.computing(), core.messaging()));
        }
    }

    private void noteFinish(int rank, long finish, @Nullable CriticalPath finishPath) {
        if (finish > time || (finish == time && rank < lastRank)) {
            time = finish;
            lastRank = rank;
            path = finishPath;
        }
    }
}
