package netsim.workload.benchmark.micro;

import static netsim.workload.benchmark.script.RankScript.DATA;
import static netsim.workload.benchmark.script.RankScript.EMPTY;
import static netsim.workload.benchmark.script.RankScript.PENDING;
import static netsim.workload.benchmark.script.RankScript.WORLD;

import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import netsim.platform.Platform;
import netsim.workload.Readings;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkDefinition;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkRole;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.script.RankScript;
import netsim.workload.benchmark.script.ScriptedBenchmark;
import netsim.workload.benchmark.script.WarmUp;

/** Steps in which every rank sends to a neighbour in a ring, and receives from one. The slowest rank is reported. */
public final class RingExchange extends ScriptedBenchmark {
    private static final int PERIODS = 8;

    private enum RingStep {
        PLAIN(1, BenchmarkRole.TWO_WAY),
        PINGPING(1, BenchmarkRole.SINGLE_EXCHANGE),
        SENDRECV(2, BenchmarkRole.SINGLE_EXCHANGE),
        EXCHANGE(4, BenchmarkRole.TWO_WAY);

        /** The messages of a step that count towards the bandwidth. */
        final int counted;

        final BenchmarkRole role;

        RingStep(int counted, BenchmarkRole role) {
            this.counted = counted;
            this.role = role;
        }
    }

    private final RingStep ringStep;

    private RingExchange(String name, String description, RingStep ringStep) {
        super(name, description, ringStep.role);
        this.ringStep = ringStep;
    }

    public static BenchmarkDefinition plain() {
        return new RingExchange(
                "ring",
                "Every rank sends to the next and receives from the one before: the time per step",
                RingStep.PLAIN);
    }

    public static List<BenchmarkDefinition> ofSuites() {
        return List.of(
                new RingExchange("imb_pingping", "IMB: two ranks send to each other at once", RingStep.PINGPING),
                new RingExchange("imb_sendrecv", "IMB: a step round a ring, t_max", RingStep.SENDRECV),
                new RingExchange("imb_exchange", "IMB: a step both ways round a ring, t_max", RingStep.EXCHANGE));
    }

    @Override
    public List<Long> defaultSizes() {
        return ringStep == RingStep.PLAIN ? super.defaultSizes() : SuiteConventions.sizesFrom(0);
    }

    @Override
    public long defaultRanks(BenchmarkSettings settings) {
        return ringStep == RingStep.PINGPING
                ? super.defaultRanks(settings)
                : (long) DEFAULT_NODES * settings.ranksPerNode();
    }

    @Override
    public Set<BenchmarkParameter> settings() {
        return ringStep == RingStep.PLAIN ? Set.of() : Set.of(BenchmarkParameter.GROUP_SIZE);
    }

    @Override
    public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
        int size = ringStep == RingStep.PINGPING
                ? PingPong.imbPair(settings)
                : SuiteConventions.communicatingGroupSize(settings);
        RankScript step = step(size, settings.bytes());
        RankScript script = EMPTY.warmUp(WarmUp.toSpendBurst(platform, settings.bytes()), step)
                .timed(ELAPSED, EMPTY.repeat(steps(settings), step));
        return SuiteConventions.inGroups(settings, size, rank -> script);
    }

    @Override
    public double time(BenchmarkSettings settings, Readings readings, long finish) {
        return (double) readings.max(ELAPSED) / steps(settings);
    }

    @Override
    public double bytesMoved(BenchmarkSettings settings) {
        return (double) ringStep.counted * settings.bytes();
    }

    private RankScript step(int size, long bytes) {
        if (ringStep == RingStep.PLAIN || ringStep == RingStep.SENDRECV) {
            return EMPTY.once((at, operation) -> operation.sendReceive(
                    neighbour(at.rank, size, 1), bytes, neighbour(at.rank, size, 0), DATA, WORLD));
        }
        int sides = ringStep == RingStep.EXCHANGE ? 2 : 1;
        return EMPTY.each(
                        sides,
                        (at, operation) ->
                                operation.isend(neighbour(at.rank, size, 1 - at.index), DATA, WORLD, bytes, PENDING))
                .each(
                        sides,
                        (at, operation) -> operation.receive(neighbour(at.rank, size, at.index), DATA, WORLD, bytes))
                .awaitAll();
    }

    /** Side 0 is the left, and side 1 the right. IMB sends to the right first, and receives from the left first. */
    private static int neighbour(int rank, int size, int side) {
        int place = rank % size;
        return rank - place + (place + (side == 0 ? size - 1 : 1)) % size;
    }

    /** One way round, a chain of messages meets the network once per node, so the steps must cover whole nodes. */
    private int steps(BenchmarkSettings settings) {
        boolean oneWay = ringStep == RingStep.PLAIN || ringStep == RingStep.SENDRECV;
        int period = oneWay && !settings.cyclic() ? settings.ranksPerNode() : 1;
        long messages = (long) ringStep.counted * settings.ranks() * period;
        return rounds(settings, 1, period * affordable(messages, PERIODS));
    }
}
