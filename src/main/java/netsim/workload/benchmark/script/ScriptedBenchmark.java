package netsim.workload.benchmark.script;

import netsim.error.InputException;
import netsim.units.Sizes;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkDefinition;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkRole;
import netsim.workload.benchmark.BenchmarkSettings;

/** What the benchmarks that are written as {@link RankScript}s share. */
public abstract class ScriptedBenchmark implements BenchmarkDefinition {
    /** The slot of the readings that holds the main timing. */
    public static final int ELAPSED = 0;

    public static final int DEFAULT_NODES = 8;

    /** Past either budget, start-up is a small part of a run and further rounds would only cost time. */
    private static final long ENOUGH_BYTES = 16 * Sizes.MIB;

    private static final long ENOUGH_MESSAGES = 1 << 18;

    private final String name;
    private final String description;
    private final BenchmarkRole role;

    public ScriptedBenchmark(String name, String description, BenchmarkRole role) {
        this.name = name;
        this.description = description;
        this.role = role;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final BenchmarkRole role() {
        return role;
    }

    /** A pair, unless a subclass says otherwise. */
    @Override
    public long defaultRanks(BenchmarkSettings settings) {
        return Math.max(2, settings.ranksPerNode());
    }

    /** The repetitions given, or else {@code most}, lowered for rounds that are long or have many messages. */
    public static int rounds(BenchmarkSettings settings, long messagesPerRound, int most) {
        long byBytes = Math.max(2, ENOUGH_BYTES / Math.max(1, settings.bytes()));
        return settings.count(
                BenchmarkParameter.REPETITIONS, (int) Math.min(byBytes, affordable(messagesPerRound, most)));
    }

    /** From 1 to {@code most} rounds, within the budget of messages. */
    public static int affordable(long messagesPerRound, int most) {
        return (int) Math.max(1, Math.min(most, ENOUGH_MESSAGES / Math.max(1, messagesPerRound)));
    }

    /** The ranks, of which there must be two or more. */
    public static int severalRanks(BenchmarkSettings settings) {
        if (settings.ranks() < 2) {
            throw new InputException(
                    settings.name() + " needs at least 2 ranks; give --nodes 2, or --ranks-per-node 2 for one node");
        }
        return settings.ranks();
    }

    /** The rank that pairs with rank 0 in a benchmark for two: the last. */
    public static int last(BenchmarkSettings settings) {
        return severalRanks(settings) - 1;
    }

    /** The first and the last rank work, and any between them are idle. */
    public static Workload pair(BenchmarkSettings settings, RankScript first, RankScript second) {
        int last = last(settings);
        return RankScript.workload(last + 1, rank -> rank == 0 ? first : rank == last ? second : RankScript.EMPTY);
    }

    /** The ranks of the first half, those of the second, and an odd one out that is idle. */
    public static Workload halves(BenchmarkSettings settings, RankScript first, RankScript second) {
        int pairs = pairs(settings);
        return RankScript.workload(
                settings.ranks(), rank -> rank < pairs ? first : rank < 2 * pairs ? second : RankScript.EMPTY);
    }

    public static int pairs(BenchmarkSettings settings) {
        return severalRanks(settings) / 2;
    }

    public static RankScript send(int to, int tag, long bytes) {
        return RankScript.EMPTY.once((at, operation) -> operation.send(to, tag, RankScript.WORLD, bytes));
    }

    public static RankScript receive(int from, int tag, long bytes) {
        return RankScript.EMPTY.once((at, operation) -> operation.receive(from, tag, RankScript.WORLD, bytes));
    }
}
