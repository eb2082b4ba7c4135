package netsim.topology;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import netsim.error.InputException;
import netsim.io.Suggestions;
import netsim.io.TextFile;
import netsim.topology.wiring.EdgeList;
import netsim.topology.wiring.IbNetDiscover;
import netsim.topology.wiring.NodeTables;
import netsim.topology.wiring.SlurmTopology;
import netsim.topology.wiring.Wiring;

/** Builds topologies from what users write: a shape such as {@code torus:8x8}, or the path of a file. */
public final class Topologies {
    private static final int DEFAULT_TREE_ARITY = 16;
    private static final int DEFAULT_BUTTERFLY_ARITY = 4;

    /**
     * A topology, with what its file says beyond the shape.
     *
     * @param cluster the one SimGrid cluster that it came from, if any
     * @param hosts gives its nodes' names, or none
     * @param assumptions what the file left open, as sentences
     * @param adjustments where it is not the shape that was written, as sentences
     */
    public record LoadedTopology(
            Topology topology,
            Optional<SimGridCluster> cluster,
            Supplier<List<String>> hosts,
            List<String> assumptions,
            List<String> adjustments) {}

    private Topologies() {}

    /** A shape without sizes is made just large enough for so many nodes. No node's link counts as slow. */
    public static Topology of(String text, int nodes) {
        return load(text, nodes, 0).topology();
    }

    /** {@code adapterRate} is all that a node can send, in bytes a second; a slower link of a node is simulated. */
    public static LoadedTopology load(String text, int nodes, double adapterRate) {
        if (isFile(text)) {
            return parse(TextFile.readRepeatedly(path(text), NodeTables.MOST_BYTES), text, adapterRate);
        }
        try {
            TopologySpec spec = TopologySpec.parse(text);
            Topology topology = build(spec, nodes);
            return new LoadedTopology(topology, Optional.empty(), List::of, List.of(), spec.adjustments(topology));
        } catch (InputException e) {
            throw isShape(text) ? e.at(Suggestions.quote(text)) : e;
        }
    }

    /** Tells a file's format from its content. */
    static LoadedTopology parse(String content, String file, double adapterRate) {
        if (!SimGridPlatform.recognises(content)) {
            Wiring wiring = IbNetDiscover.recognises(content)
                    ? IbNetDiscover.parse(content, file)
                    : SlurmTopology.recognises(content)
                            ? SlurmTopology.parse(content, file)
                            : EdgeList.parse(content, file);
            return wired(wiring, file, adapterRate);
        }
        SimGridPlatform platform = SimGridPlatform.parse(content, file);
        SimGridCluster first = platform.clusters().get(0);
        Wiring wiring;
        try {
            if (platform.clusters().size() == 1) {
                return new LoadedTopology(of(first.shape(), 1), Optional.of(first), first::hosts, List.of(), List.of());
            }
            wiring = platform.wiring();
        } catch (InputException e) {
            throw e.at(file);
        }
        return wired(wiring, file, adapterRate);
    }

    private static LoadedTopology wired(Wiring wiring, String file, double adapterRate) {
        return new LoadedTopology(
                WiredTopology.of(wiring, file, adapterRate),
                Optional.empty(),
                wiring::hostNames,
                wiring.assumptions(),
                List.of());
    }

    /** Whether the text starts with the name of a built-in shape. */
    public static boolean isShape(String text) {
        return TopologySpec.kindOf(text).isPresent();
    }

    /** Whether it names a mesh, a torus or a hypercube. */
    public static boolean isGrid(String text) {
        return TopologySpec.kindOf(text)
                .filter(List.of(TopologyKind.MESH, TopologyKind.TORUS, TopologyKind.HYPERCUBE)::contains)
                .isPresent();
    }

    /** Whether the text names a file, and not a built-in shape or a misspelling of one. */
    private static boolean isFile(String text) {
        if (isShape(text) || text.isBlank()) {
            return false;
        }
        return text.matches("(?s)[^:]*\\.[^:]*|.*[/\\\\].*") || Files.exists(path(text));
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException(Suggestions.quote(text) + " is not a usable path here; check it", e);
        }
    }

    private static Topology build(TopologySpec spec, int nodes) {
        return switch (spec.kind()) {
            case MESH -> grid(spec, nodes, /* wraps= */ false);
            case TORUS -> grid(spec, nodes, /* wraps= */ true);
            case HYPERCUBE -> hypercube(spec, nodes);
            case FAT_TREE -> fatTree(spec, nodes);
            case BUTTERFLY -> butterfly(spec, nodes);
            case DRAGONFLY -> dragonfly(spec, nodes);
            case BACKBONE -> {
                int size = single(spec, nodes, "its nodes, as in backbone:64");
                yield new Backbone(spec.nameWith(size), size);
            }
            case CROSSBAR -> {
                int size = single(spec, nodes, "its nodes, as in crossbar:64");
                yield new FatTree(spec.nameWith(size), new int[] {size}, new int[0], new int[0]);
            }
        };
    }

    private static Topology grid(TopologySpec spec, int nodes, boolean wraps) {
        int[] extents = spec.sizeArray();
        if (extents.length == 0) {
            extents =
                    new int[Math.min(spec.count("dimensions", 2), Integer.numberOfTrailingZeros(Topology.MOST_NODES))];
            int left = Topology.product(nodes);
            for (int dimension = 0; dimension < extents.length; dimension++) {
                extents[dimension] = evenExtent(left, extents.length - dimension);
                left = ceiling(left, extents[dimension]);
            }
        }
        return new Grid(spec.nameWith(extents), extents, wraps);
    }

    /** The root of the nodes, rounded up; or a little more if that divides them, as 8 does 32. */
    private static int evenExtent(int nodes, int dimensions) {
        int root = (int) Math.ceil(StrictMath.pow(nodes, 1.0 / dimensions) - 1e-9);
        for (int extent = root; 3 * extent <= 5 * root; extent++) {
            if (nodes % extent == 0) {
                return extent;
            }
        }
        return root;
    }

    private static Topology hypercube(TopologySpec spec, int nodes) {
        int dimensions = single(spec, digits(nodes, 2), "its dimensions, as in hypercube:6 for 64 nodes");
        if (dimensions > digits(Topology.MOST_NODES, 2)) {
            throw new InputException("2^" + dimensions + " nodes are past the limit of " + Topology.MOST_NODES
                    + "; give the dimensions, as in hypercube:" + digits(dimensions, 2) + " for "
                    + (1 << digits(dimensions, 2)) + " nodes");
        }
        int[] extents = new int[dimensions];
        Arrays.fill(extents, 2);
        return new Grid(spec.nameWith(dimensions), extents, false);
    }

    private static Topology fatTree(TopologySpec spec, int nodes) {
        int[] children = spec.sizeArray();
        if (children.length < 2) {
            int wanted = Topology.product(children.length == 1 ? children[0] : nodes);
            int arity = arity(spec, DEFAULT_TREE_ARITY);
            children = new int[digits(wanted, arity)];
            for (int level = 0; level < children.length; level++) {
                children[level] = Math.min(arity, wanted);
                wanted = ceiling(wanted, arity);
            }
        }
        int[] cables = spec.each("cables", children.length - 1, 1);
        int[] parents = spec.each("up", children.length - 1, 1);
        double ratio = spec.ratio(TopologyKind.OVERSUBSCRIPTION, children.length - 1);
        if (!spec.has("up")) {
            for (int level = 0; level < parents.length; level++) {
                double links = level == 0 ? children[0] / ratio : (double) children[level] * cables[level - 1];
                parents[level] = Topology.bounded(Math.max(1, Math.round(links / cables[level])));
                spec.noteRounding(level, links, (long) parents[level] * cables[level], children[0]);
            }
        } else if (ratio > 1) {
            throw new InputException("up and oversubscription both set the links above a leaf; remove one");
        }
        return new FatTree(spec.nameWith(children), children, parents, cables);
    }

    private static Topology butterfly(TopologySpec spec, int nodes) {
        int[] sizes = spec.sizeArray();
        if (sizes.length < 2) {
            int arity = arity(spec, DEFAULT_BUTTERFLY_ARITY);
            sizes = new int[] {arity, digits(sizes.length == 1 ? sizes[0] : nodes, arity)};
        }
        if (sizes.length > 2 || sizes[0] < 2) {
            throw new InputException("write the arity, from 2, and the stages, as in butterfly:4x3 for 64 nodes");
        }
        return new Butterfly(spec.nameWith(sizes), sizes[0], sizes[1]);
    }

    private static Topology dragonfly(TopologySpec spec, int nodes) {
        int[] sizes = spec.sizeArray();
        if (sizes.length < 2) {
            // Balanced: p nodes on a switch, 2p switches in a group and up to 2p^2 + 1 groups.
            int wanted = Topology.product(sizes.length == 1 ? sizes[0] : nodes);
            int p = 1;
            while (2 * p * p * (2 * p * p + 1) < wanted) {
                p++;
            }
            sizes = new int[] {p, 2 * p, ceiling(wanted, 2 * p * p)};
        }
        if (sizes.length != 3 && sizes.length != 4) {
            throw new InputException(
                    "write the nodes on a switch, the switches in a group and the groups, as in" + " dragonfly:4x8x9");
        }
        int groups = sizes[sizes.length - 1];
        int groupNodes = Topology.product(sizes) / groups;
        int[] cables = spec.each("cables", 3, 1);
        int global = spec.has("cables") ? cables[2] : groupNodes / Math.max(1, groups - 1);
        return new Dragonfly(
                spec.nameWith(sizes),
                sizes[0],
                sizes[1],
                sizes.length == 4 ? sizes[2] : 1,
                groups,
                new Dragonfly.Cables(cables[0], cables[1], Math.max(1, global)));
    }

    private static int single(TopologySpec spec, int fallback, String meaning) {
        if (spec.sizes().size() > 1) {
            throw new InputException("a " + spec.kind() + " has one size; write " + meaning);
        }
        return spec.sizes().isEmpty() ? fallback : spec.sizes().get(0);
    }

    private static int arity(TopologySpec spec, int fallback) {
        int arity = spec.count("arity", fallback);
        if (arity < 2) {
            throw new InputException("the arity is below 2; write for example arity=4");
        }
        return Topology.product(arity);
    }

    /** The least power of a base, from the first, that reaches a count. */
    private static int digits(int count, int base) {
        int digits = 1;
        for (long reach = base; reach < count; reach *= base) {
            digits++;
        }
        return digits;
    }

    private static int ceiling(int dividend, int divisor) {
        return (dividend - 1) / divisor + 1;
    }
}
