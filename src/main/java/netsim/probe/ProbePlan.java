package netsim.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import netsim.error.InputException;
import netsim.launch.MpjLauncher;
import netsim.measurement.RankLayout;

/** Chooses the programs and layouts that determine a profile, and shares the time budget among them. */
public final class ProbePlan {
    /** The paper's many-to-one has 2, 3 and 4 senders; beyond them the count doubles. */
    private static final int PAPER_SENDERS = 4;

    /** Within a node, even the longest messages are quick. */
    private static final double SHARED_MEMORY_WEIGHT = 0.3;

    /** A run with forced algorithms has fewer tables, and there are many such runs. */
    private static final double FORCED_WEIGHT = 0.25;

    /** Rank 0 collects every rank's timings in turn, and calibration must simulate the job. */
    private static final int MOST_COLLECTIVE_RANKS = 4096;

    private static final List<ProbeProgram> LOCAL = List.of(
            ProbeProgram.NODE,
            ProbeProgram.BCOPY,
            ProbeProgram.REDUCE_LOCAL,
            ProbeProgram.FLOP_RATE,
            ProbeProgram.INSTRUCTIONS);
    private static final List<ProbeProgram> PAIRED = List.of(
            ProbeProgram.SEND,
            ProbeProgram.RECV,
            ProbeProgram.LATE_SEND,
            ProbeProgram.EXCHANGE,
            ProbeProgram.POINT_TO_POINT,
            ProbeProgram.TWO_WAY);
    private static final List<ProbeProgram> PAIRED_WITHIN_A_NODE =
            List.of(ProbeProgram.LATE_SEND, ProbeProgram.EXCHANGE, ProbeProgram.POINT_TO_POINT);

    private record Entry(ProbeProgram program, RankLayout layout, int forced) {
        Entry(ProbeProgram program, RankLayout layout) {
            this(program, layout, 0);
        }

        double weight() {
            double senders =
                    program == ProbeProgram.MANY_TO_ONE ? Math.min(layout.ranks() - 1, PAPER_SENDERS) / 2.0 : 1;
            boolean sharesMemory = layout.nodes() == 1
                    && layout.ranks() > 1
                    && program != ProbeProgram.NOISE
                    && program != ProbeProgram.CACHE;
            return program.weight()
                    * senders
                    * (sharesMemory ? SHARED_MEMORY_WEIGHT : 1)
                    * (forced > 0 ? FORCED_WEIGHT : 1);
        }
    }

    private ProbePlan() {}

    /**
     * The jobs for a cluster, in the order in which to run them.
     *
     * @param cluster all the nodes, and the most ranks to put on one
     * @param only the programs to run, or none for all
     */
    public static List<ProbeJob> of(
            RankLayout cluster, MpiFamily library, Set<ProbeProgram> only, double seconds, List<Long> sizes) {
        List<Entry> entries = entries(cluster.nodes(), cluster.ranksPerNode());
        addCollectives(entries, cluster, library);
        for (ProbeProgram program : only) {
            if (!program.existsFor(library)) {
                throw new InputException("--only: " + program.label()
                        + (library == MpiFamily.MPJ
                                ? " exists only in C; leave out --mpi mpj"
                                : " exists only in Java; add --mpi mpj"));
            }
            if (entries.stream().noneMatch(entry -> entry.program() == program)) {
                throw new InputException("--only: " + program.label() + " needs more ranks than " + cluster
                        + " (nodes x ranks per node); raise --nodes or --ranks-per-node");
            }
        }
        entries.removeIf(
                entry -> only.isEmpty() ? !entry.program().existsFor(library) : !only.contains(entry.program()));
        double total = entries.stream().mapToDouble(Entry::weight).sum();
        double each = total > 0 ? seconds / total : 0;
        return entries.stream()
                .map(entry ->
                        new ProbeJob(entry.program(), entry.layout(), entry.forced(), each * entry.weight(), sizes))
                .toList();
    }

    /** The same jobs, led by the node probe if any of them depends on the number of a node's cores. */
    static List<ProbeJob> countingCores(List<ProbeJob> jobs) {
        if (jobs.get(0).program() == ProbeProgram.NODE
                || jobs.stream().noneMatch(job -> job.layout().ranksPerNode() > 2)) {
            return jobs;
        }
        List<ProbeJob> led = new ArrayList<>(jobs);
        led.add(0, new ProbeJob(ProbeProgram.NODE, RankLayout.of(1, 1), 0, 0, List.of()));
        return led;
    }

    private static List<Entry> entries(int nodes, int mostPerNode) {
        List<Entry> entries = new ArrayList<>();
        add(entries, LOCAL, RankLayout.of(1, 1));
        entries.add(new Entry(ProbeProgram.NOISE, RankLayout.of(1, mostPerNode)));
        // Two nodes at once, since virtual ones may share a host's cache.
        entries.add(new Entry(ProbeProgram.CACHE, RankLayout.of(Math.min(2, nodes), mostPerNode)));
        if (mostPerNode > 2) {
            entries.add(new Entry(ProbeProgram.CACHE, RankLayout.of(1, 1)));
        }
        if (nodes > 1) {
            add(entries, PAIRED, RankLayout.of(2, 1));
            for (int pairs : counts(2, mostPerNode)) {
                entries.add(new Entry(ProbeProgram.MULTI_PAIR, RankLayout.of(2, pairs)));
            }
        }
        if (mostPerNode > 1) {
            add(entries, nodes > 1 ? PAIRED_WITHIN_A_NODE : PAIRED, RankLayout.of(1, 2));
            entries.add(new Entry(ProbeProgram.DISTANCES, RankLayout.of(1, 2)));
            for (int pairs : counts(2, mostPerNode / 2)) {
                entries.add(new Entry(ProbeProgram.MULTI_PAIR, RankLayout.of(1, 2 * pairs)));
            }
        }
        for (int senders : counts(PAPER_SENDERS, (nodes > 1 ? nodes : mostPerNode) - 1)) {
            RankLayout layout = nodes > 1 ? RankLayout.of(senders + 1, 1) : RankLayout.of(1, senders + 1);
            entries.add(new Entry(ProbeProgram.MANY_TO_ONE, layout));
        }
        if (nodes > 1) {
            entries.add(new Entry(ProbeProgram.PAIRS, RankLayout.of(nodes, 1)));
        }
        return entries;
    }

    /** On one, two and all nodes. Algorithms are forced on the largest of these, where they differ most. */
    private static void addCollectives(List<Entry> entries, RankLayout cluster, MpiFamily library) {
        int perNode = cluster.ranksPerNode();
        int mostRanks = library == MpiFamily.MPJ ? MpjLauncher.MOST_RANKS : MOST_COLLECTIVE_RANKS;
        int most = Math.min(cluster.nodes(), Math.max(2, mostRanks / perNode));
        IntStream.of(1, Math.min(2, most), most)
                .distinct()
                .filter(nodes -> nodes * perNode > 1)
                .forEach(nodes -> entries.add(new Entry(ProbeProgram.COLLECTIVES, RankLayout.of(nodes, perNode))));
        for (int forced = 1; most * perNode > 2 && forced <= library.forcedAlgorithms; forced++) {
            entries.add(new Entry(ProbeProgram.COLLECTIVES, RankLayout.of(most, perNode), forced));
        }
    }

    private static void add(List<Entry> entries, List<ProbeProgram> programs, RankLayout layout) {
        programs.forEach(program -> entries.add(new Entry(program, layout)));
    }

    /** From 2: every count up to {@code dense}, then doublings, and last {@code most} itself. */
    private static List<Integer> counts(int dense, int most) {
        List<Integer> counts = new ArrayList<>();
        for (int count = 2; count < most; count = count < dense ? count + 1 : 2 * count) {
            counts.add(count);
        }
        if (most >= 2) {
            counts.add(most);
        }
        return counts;
    }
}
