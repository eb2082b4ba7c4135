package netsim.analysis.layout;

import java.io.File;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import netsim.analysis.network.OptimisedPlacement;
import netsim.error.InputException;
import netsim.io.Suggestions;
import netsim.network.fabric.Fabric;
import netsim.platform.Platform;
import netsim.platform.Settings;
import netsim.topology.HostNumbers;
import netsim.topology.Placement;
import netsim.topology.PlacementFile;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.trace.Trace;

/**
 * What a user said of where ranks run. A count that is left out follows from the ranks.
 *
 * @param placement the name of a {@link PlacementPolicy}, or a file's path
 * @param hosts the topology's hosts that the nodes are, in order; empty for its first ones
 */
public record JobLayout(OptionalInt nodes, OptionalInt ranksPerNode, String placement, List<String> hosts) {
    public static final JobLayout DEFAULT = new JobLayout(OptionalInt.empty(), OptionalInt.empty(), "block", List.of());

    /** A benchmark's settings with this layout's counts. */
    public BenchmarkSettings applyTo(BenchmarkSettings plain) {
        BenchmarkSettings settings = plain.withCyclic(PlacementPolicy.of(placement) == PlacementPolicy.CYCLIC);
        if (nodes.isPresent()) {
            settings = settings.with(BenchmarkParameter.NODES, nodes.getAsInt());
        }
        if (ranksPerNode.isPresent() || (nodes.isPresent() && plain.has(BenchmarkParameter.RANKS))) {
            settings = settings.with(BenchmarkParameter.RANKS_PER_NODE, perNode(settings.ranks()));
        }
        return settings;
    }

    /** With block in place of a placement that takes a simulation to find. */
    public JobLayout unoptimised() {
        return PlacementPolicy.of(placement) == PlacementPolicy.OPTIMISED
                ? new JobLayout(nodes, ranksPerNode, DEFAULT.placement, hosts)
                : this;
    }

    /** Places a benchmark whose settings have been through {@link #applyTo}. */
    public Placement place(Platform platform, BenchmarkSettings settings, long seed) {
        platform.settings()
                .use()
                .ifPresent(use -> settings.benchmark().adjustment(settings).ifPresent(use::remark));
        return place(
                settings.ranks(),
                settings.ranksPerNode(),
                platform,
                () -> settings.workload(platform, settings.placement()::nodeOf),
                seed);
    }

    /** Places a workload's ranks. Only a placement that follows the traffic asks for a workload of its own. */
    public Placement place(int ranks, Platform platform, Supplier<Workload> workload, long seed) {
        return place(ranks, perNode(ranks), platform, workload, seed);
    }

    public Placement place(Trace trace, Platform platform, long seed) {
        return place(trace.ranks(), platform, () -> trace.workload(platform, rank -> rank), seed);
    }

    private Placement place(int ranks, int perNode, Platform platform, Supplier<Workload> workload, long seed) {
        int nodeCount = nodes.orElse((ranks - 1) / perNode + 1);
        if ((long) nodeCount * perNode < ranks) {
            throw new InputException(ranks + " ranks do not fit on " + nodeCount + " nodes with " + perNode
                    + " on each; raise --nodes or --ranks-per-node, or leave one out");
        }
        PlacementPolicy policy = PlacementPolicy.of(placement);
        if (!hosts.isEmpty() && (policy == PlacementPolicy.OPTIMISED || policy == PlacementPolicy.FROM_FILE)) {
            throw new InputException("--placement " + placement
                    + " chooses the nodes itself; leave the job's hosts out, or place by block," + " cyclic or random");
        }
        Placement placed =
                switch (policy) {
                    case BLOCK -> Placement.block(ranks, perNode);
                    case CYCLIC -> Placement.cyclic(ranks, nodeCount);
                    case RANDOM -> Placement.random(ranks, nodeCount, perNode, seed);
                    case OPTIMISED ->
                        OptimisedPlacement.of(platform, workload.get(), Placement.block(ranks, perNode), seed);
                    case FROM_FILE -> withinCounts(fromFile(ranks, platform));
                };
        Placement onHosts = hosts.isEmpty() ? placed : placed.on(places(platform));
        Settings settings = platform.settings();
        settings.use()
                .ifPresent(use -> LayoutEffect.note(
                        this, onHosts, new Placement.Block(ranks, perNode), settings.unwatched(), use));
        return onHosts;
    }

    private int[] places(Platform platform) {
        HostNumbers known = Fabric.hosts(platform.settings());
        Map<Integer, String> taken = new LinkedHashMap<>();
        for (String host : hosts) {
            String other = taken.put(known.of(host), host);
            if (other != null) {
                throw new InputException(Suggestions.quote(other) + " and " + Suggestions.quote(host)
                        + " are the same host; spell it in one way");
            }
        }
        return taken.keySet().stream().mapToInt(node -> node).toArray();
    }

    private int perNode(int ranks) {
        return ranksPerNode.orElse(nodes.isPresent() ? (ranks - 1) / nodes.getAsInt() + 1 : 1);
    }

    private Placement fromFile(int ranks, Platform platform) {
        if (!placement.matches("(?s).*[./\\\\].*") && !new File(placement).exists()) {
            InputException unknown = Suggestions.unknown("placement", placement, PlacementPolicy.names());
            throw new InputException(unknown.getMessage() + " (or give the path of a file)").at("--placement");
        }
        return PlacementFile.read(
                placement,
                ranks,
                Fabric.hosts(platform.settings()),
                remark -> platform.settings().use().ifPresent(use -> use.remark(remark)));
    }

    private Placement withinCounts(Placement listed) {
        int[] ranksOn = LayoutEffect.ranksOn(listed);
        long used = Arrays.stream(ranksOn).filter(count -> count > 0).count();
        if (used > nodes.orElse(Integer.MAX_VALUE)) {
            throw new InputException(placement + ": names " + used + " nodes, but --nodes is " + nodes.getAsInt()
                    + "; spell each host's name in one way, or give --ranks in place of --nodes");
        }
        int most = Arrays.stream(ranksOn).max().orElse(0);
        if (most > ranksPerNode.orElse(Integer.MAX_VALUE)) {
            throw new InputException(placement + ": puts " + most + " ranks on one node, but --ranks-per-node is "
                    + ranksPerNode.getAsInt() + "; correct one of the two");
        }
        return listed;
    }
}
