package netsim.workload.benchmark;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import netsim.error.InputException;
import netsim.platform.Platform;
import netsim.topology.Placement;
import netsim.units.Sizes;
import netsim.workload.Workload;

/**
 * A benchmark at one size and layout: all that is needed to build its workload. What is not given
 * takes the benchmark's default.
 *
 * @param cyclic whether ranks are dealt to the nodes in turn, instead of filling one after another
 * @param algorithm a collective's algorithm, or the empty string for the platform's choice
 */
public record BenchmarkSettings(
        BenchmarkDefinition benchmark,
        long bytes,
        boolean cyclic,
        String algorithm,
        Map<BenchmarkParameter, Long> given) {
    public BenchmarkSettings {
        if (bytes < 0 || bytes > Sizes.LIMIT) {
            throw new InputException(bytes + " bytes is out of range; give a size from 0 B to 1 PiB");
        }
        given = Map.copyOf(given);
    }

    /** The benchmark with empty messages. */
    public static BenchmarkSettings of(BenchmarkDefinition benchmark) {
        return new BenchmarkSettings(benchmark, 0, false, "", Map.of());
    }

    public String name() {
        return benchmark.name();
    }

    /** The same settings for another benchmark. */
    public BenchmarkSettings withBenchmark(BenchmarkDefinition benchmark) {
        return new BenchmarkSettings(benchmark, bytes, cyclic, algorithm, given);
    }

    public BenchmarkSettings withBytes(long bytes) {
        return new BenchmarkSettings(benchmark, bytes, cyclic, algorithm, given);
    }

    public BenchmarkSettings withCyclic(boolean cyclic) {
        return new BenchmarkSettings(benchmark, bytes, cyclic, algorithm, given);
    }

    public BenchmarkSettings withAlgorithm(String algorithm) {
        if (!algorithm.isEmpty() && benchmark.algorithms().isEmpty()) {
            throw new InputException("--algorithm: " + name() + " is not a collective; leave it out");
        }
        return new BenchmarkSettings(benchmark, bytes, cyclic, algorithm, given);
    }

    /** Refuses a value that is out of range, and a setting that the benchmark does not take. */
    public BenchmarkSettings with(BenchmarkParameter parameter, long value) {
        if (!takes(parameter)) {
            throw new InputException(parameter.flag() + ": " + name() + " has no such setting; leave it out");
        }
        parameter.check(value);
        Map<BenchmarkParameter, Long> changed = new EnumMap<>(BenchmarkParameter.class);
        changed.putAll(given);
        changed.put(parameter, value);
        return new BenchmarkSettings(benchmark, bytes, cyclic, algorithm, changed);
    }

    public boolean takes(BenchmarkParameter parameter) {
        return parameter.isGeneral() || benchmark.settings().contains(parameter);
    }

    public boolean has(BenchmarkParameter parameter) {
        return given.containsKey(parameter);
    }

    public long get(BenchmarkParameter parameter, long otherwise) {
        return given.getOrDefault(parameter, otherwise);
    }

    /** As {@link #get}, for the settings that are counts. */
    public int count(BenchmarkParameter parameter, int otherwise) {
        return Math.toIntExact(get(parameter, otherwise));
    }

    public int ranksPerNode() {
        return count(BenchmarkParameter.RANKS_PER_NODE, 1);
    }

    public int ranks() {
        long ranks = has(BenchmarkParameter.RANKS) || has(BenchmarkParameter.NODES)
                ? get(BenchmarkParameter.RANKS, get(BenchmarkParameter.NODES, 1) * ranksPerNode())
                : benchmark.defaultRanks(this);
        if (ranks > Workload.MOST_RANKS) {
            throw new InputException(
                    ranks + " ranks are past the limit of " + Workload.MOST_RANKS + "; simulate fewer");
        }
        return (int) ranks;
    }

    public int nodes() {
        return count(BenchmarkParameter.NODES, (ranks() - 1) / ranksPerNode() + 1);
    }

    /** Block or cyclic, as the settings say. */
    public Placement placement() {
        return cyclic ? Placement.cyclic(ranks(), nodes()) : Placement.block(ranks(), ranksPerNode());
    }

    /** A fresh workload, for ranks that lie on the given nodes. */
    public Workload workload(Platform platform, IntUnaryOperator nodeOf) {
        return benchmark.workload(this, platform, nodeOf);
    }
}
