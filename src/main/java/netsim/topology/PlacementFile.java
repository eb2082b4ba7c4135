package netsim.topology;

import static netsim.io.Suggestions.quote;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import netsim.error.InputException;
import netsim.io.TextFile;
import netsim.io.TextRow;
import netsim.topology.wiring.NodeTables;
import netsim.topology.wiring.Rankfile;

/**
 * Reads a placement, or Open MPI's rankfile. A line holds a rank and its node, or only the node of the next rank. Nodes
 * are numbers, or else host names: those of the topology, or if it has none, numbered as they first appear.
 */
public final class PlacementFile {
    private static final Set<String> NODE_HEADINGS = Set.of("node", "nodes", "host", "hostname");
    private static final Set<String> RANK_HEADINGS = Set.of("rank", "ranks");

    private final String file;
    private final int[] nodeOf;
    private final HostNumbers known;
    private final Map<String, Integer> hosts = new HashMap<>();
    private boolean numbered;

    private PlacementFile(String file, int ranks, HostNumbers known) {
        this.known = known;
        this.file = file;
        nodeOf = new int[ranks];
        Arrays.fill(nodeOf, Topology.NONE);
    }

    /** The file must place each of so many ranks once. {@code remarks} is told what of it is not used. */
    public static Placement read(String file, int ranks, HostNumbers known, Consumer<String> remarks) {
        String text = TextFile.readRepeatedly(Topologies.path(file), NodeTables.MOST_BYTES);
        if (Rankfile.hasSlots(text)) {
            remarks.accept(file + ": slot= is not used; node.binding chooses the cores");
        }
        return parse(text, file, ranks, known);
    }

    static Placement parse(String text, String file, int ranks, HostNumbers known) {
        List<TextRow> rows = Rankfile.recognises(text) ? Rankfile.rows(text, file) : tableRows(text, file);
        int columns = rows.isEmpty() ? 1 : Math.min(2, rows.get(0).cells().size());
        PlacementFile placement = new PlacementFile(file, ranks, known);
        for (int i = 0; i < rows.size(); i++) {
            List<String> fields = rows.get(i).cells();
            try {
                if (fields.size() != columns) {
                    throw new InputException("expected " + (columns == 1 ? "only a node" : "a rank and a node")
                            + "; write \"RANK NODE\" on every line, and start a comment with #");
                }
                placement.place(columns == 1 ? Integer.toString(i) : fields.get(0), fields.get(columns - 1));
            } catch (InputException e) {
                throw e.at(file + ":" + rows.get(i).line());
            }
        }
        return placement.complete();
    }

    private static List<TextRow> tableRows(String text, String file) {
        List<TextRow> lines = NodeTables.rows(text, file);
        return NodeTables.columns(lines, List.of(RANK_HEADINGS, NODE_HEADINGS), file)
                .or(() -> NodeTables.columns(lines, List.of(NODE_HEADINGS), file))
                .orElse(lines);
    }

    private void place(String rankField, String nodeField) {
        int rank = NodeTables.number(rankField);
        if (rank < 0 || rank >= nodeOf.length) {
            throw new InputException("there is no rank " + quote(rankField) + "; the workload has ranks 0 to "
                    + (nodeOf.length - 1) + ", so correct the line or the number of ranks");
        }
        if (nodeOf[rank] != Topology.NONE) {
            throw new InputException("rank " + rank + " is placed twice; remove one line");
        }
        int node = known.hasNames() ? known.of(nodeField) : NodeTables.number(nodeField);
        if (node >= Topology.MOST_NODES || (node < 0 && nodeField.matches("[-+]?\\d*\\.?\\d*"))) {
            throw new InputException(
                    quote(nodeField) + " is not a node's number; write 0 to " + (Topology.MOST_NODES - 1));
        }
        numbered |= node >= 0;
        nodeOf[rank] =
                node >= 0 ? node : hosts.computeIfAbsent(nodeField.toLowerCase(Locale.ROOT), unused -> hosts.size());
        if (numbered && !hosts.isEmpty()) {
            throw new InputException("mixes nodes' numbers with host names; use one or the other throughout");
        }
    }

    private Placement complete() {
        int nodes = 0;
        for (int rank = 0; rank < nodeOf.length; rank++) {
            if (nodeOf[rank] == Topology.NONE) {
                throw new InputException(file + ": does not place rank " + rank + " of " + nodeOf.length
                        + "; add its line, or change the number of ranks");
            }
            nodes = Math.max(nodes, nodeOf[rank] + 1);
        }
        return new ListedPlacement(nodeOf, nodes);
    }
}
