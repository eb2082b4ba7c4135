package netsim.workload.benchmark.application;

import static netsim.workload.benchmark.script.RankScript.EMPTY;
import static netsim.workload.benchmark.script.RankScript.PENDING;
import static netsim.workload.benchmark.script.RankScript.WORLD;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import netsim.platform.Platform;
import netsim.workload.Readings;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkRole;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.script.RankGrid;
import netsim.workload.benchmark.script.RankScript;
import netsim.workload.benchmark.script.ScriptedBenchmark;

/** A stencil code's exchange with both neighbours in each dimension of a periodic grid. */
public final class HaloExchange extends ScriptedBenchmark {
    private static final int STEPS = 8;
    private static final int GRID_NODES = 16;

    public HaloExchange() {
        super(
                "halo",
                "Every rank exchanges a message with each neighbour in a periodic grid: the time per step",
                BenchmarkRole.APPLICATION);
    }

    @Override
    public long defaultRanks(BenchmarkSettings settings) {
        return (long) GRID_NODES * settings.ranksPerNode();
    }

    @Override
    public Set<BenchmarkParameter> settings() {
        return Set.of(BenchmarkParameter.DIMENSIONS);
    }

    @Override
    public Optional<String> adjustment(BenchmarkSettings settings) {
        if (!settings.has(BenchmarkParameter.DIMENSIONS)) {
            return Optional.empty();
        }
        int given = settings.count(BenchmarkParameter.DIMENSIONS, 0);
        int[] extents = extents(settings);
        String shape = extents.length == 1 ? "a line" : "a grid of " + extents[0] + "x" + extents[1];
        return extents.length == given
                ? Optional.empty()
                : Optional.of("--dimensions " + given + " is not followed: " + settings.ranks() + " ranks make only "
                        + shape + "; give a number of ranks with " + given + " factors above 1");
    }

    /** A message's tag is its direction, which tells two apart where both neighbours are the same rank. */
    @Override
    public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
        int[] extents = extents(settings);
        int directions = 2 * extents.length;
        long bytes = settings.bytes();
        RankScript step = EMPTY.each(
                        directions,
                        (at, operation) -> operation.ireceive(
                                neighbour(extents, at.rank, at.index ^ 1), at.index, WORLD, bytes, PENDING))
                .each(
                        directions,
                        (at, operation) ->
                                operation.isend(neighbour(extents, at.rank, at.index), at.index, WORLD, bytes, PENDING))
                .awaitAll();
        RankScript script = EMPTY.repeat(steps(settings), step);
        return RankScript.workload(settings.ranks(), rank -> script);
    }

    @Override
    public double time(BenchmarkSettings settings, Readings readings, long finish) {
        return (double) finish / steps(settings);
    }

    @Override
    public double bytesMoved(BenchmarkSettings settings) {
        return 2.0 * extents(settings).length * settings.bytes();
    }

    public static int[] extents(BenchmarkSettings settings) {
        return RankGrid.extents(severalRanks(settings), settings.count(BenchmarkParameter.DIMENSIONS, 2));
    }

    /** Directions 2d and 2d + 1 go up and down dimension d. Consecutive ranks lie along dimension 0. */
    private static int neighbour(int[] extents, int rank, int direction) {
        int stride = 1;
        for (int dimension = 0; dimension < direction / 2; dimension++) {
            stride *= extents[dimension];
        }
        int extent = extents[direction / 2];
        int from = rank / stride % extent;
        int to = (from + (direction % 2 == 0 ? 1 : extent - 1)) % extent;
        return rank + (to - from) * stride;
    }

    private static int steps(BenchmarkSettings settings) {
        return rounds(settings, 2L * extents(settings).length * settings.ranks(), STEPS);
    }
}
