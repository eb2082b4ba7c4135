package netsim.workload.benchmark.micro;

import static netsim.workload.benchmark.script.RankScript.DATA;
import static netsim.workload.benchmark.script.RankScript.EMPTY;
import static netsim.workload.benchmark.script.RankScript.WORLD;

import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import netsim.error.InputException;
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

/** Blocking ping-pongs: the netsim paper's exchange, and the latency tests, which report half the round trip. */
public final class PingPong extends ScriptedBenchmark {
    /** Pairs that share an adapter take many round trips to drift out of step. */
    private static final int CONTENDED_ROUNDS = 32;

    private static final int ROUNDS_IN_STEP = 4;

    private enum Pairing {
        EXCHANGE,
        OSU_PAIR,
        OSU_HALVES,
        IMB
    }

    private final Pairing pairing;

    private PingPong(String name, String description, Pairing pairing) {
        super(name, description, BenchmarkRole.PING_PONG);
        this.pairing = pairing;
    }

    public static BenchmarkDefinition exchange() {
        return new PingPong("exchange", "A blocking ping-pong: the round trip", Pairing.EXCHANGE);
    }

    public static List<BenchmarkDefinition> ofSuites() {
        return List.of(
                new PingPong("osu_latency", "OSU: half the round trip of a ping-pong", Pairing.OSU_PAIR),
                new PingPong("osu_multi_lat", "OSU: half the mean round trip of many pairs", Pairing.OSU_HALVES),
                new PingPong("imb_pingpong", "IMB: half the round trip of a ping-pong", Pairing.IMB));
    }

    @Override
    public List<Long> defaultSizes() {
        return pairing == Pairing.EXCHANGE ? super.defaultSizes() : SuiteConventions.sizesFrom(0);
    }

    @Override
    public long defaultRanks(BenchmarkSettings settings) {
        return pairing == Pairing.OSU_HALVES ? 2L * settings.ranksPerNode() : super.defaultRanks(settings);
    }

    @Override
    public Set<BenchmarkParameter> settings() {
        return switch (pairing) {
            case EXCHANGE, OSU_PAIR -> Set.of();
            case OSU_HALVES -> Set.of(BenchmarkParameter.BACK_TO_BACK);
            case IMB -> Set.of(BenchmarkParameter.GROUP_SIZE);
        };
    }

    @Override
    public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
        int distance =
                switch (pairing) {
                    case EXCHANGE, OSU_PAIR -> last(settings);
                    case OSU_HALVES -> pairs(settings);
                    case IMB -> imbPair(settings) - 1;
                };
        long bytes = settings.bytes();
        RankScript ping = EMPTY.once((at, operation) -> operation.send(at.rank + distance, DATA, WORLD, bytes))
                .once((at, operation) -> operation.receive(at.rank + distance, DATA, WORLD, bytes));
        RankScript pong = EMPTY.once((at, operation) -> operation.receive(at.rank - distance, DATA, WORLD, bytes))
                .once((at, operation) -> operation.send(at.rank - distance, DATA, WORLD, bytes));
        if (isInStep(settings)) {
            RankScript barrier = SingleCollective.barrier(settings, platform, nodeOf);
            int rounds = rounds(settings);
            RankScript pinging = EMPTY.repeat(rounds, barrier.adding(ping)).recordSum(ELAPSED);
            RankScript ponging = EMPTY.repeat(rounds, barrier.then(pong));
            RankScript oddOneOut = EMPTY.repeat(rounds, barrier);
            return RankScript.workload(
                    settings.ranks(), rank -> rank < distance ? pinging : rank < 2 * distance ? ponging : oddOneOut);
        }
        // A lone pair's round trips are all alike, unless a shaped link starts with its burst saved up.
        WarmUp warmUp = isContended(settings) ? new WarmUp(rounds(settings)) : WarmUp.toSpendBurst(platform, bytes);
        RankScript first = EMPTY.warmUp(warmUp, ping).timed(ELAPSED, EMPTY.repeat(rounds(settings), ping));
        RankScript second = EMPTY.warmUp(warmUp, pong).repeat(rounds(settings), pong);
        return switch (pairing) {
            case EXCHANGE, OSU_PAIR -> pair(settings, first, second);
            case OSU_HALVES -> halves(settings, first, second);
            case IMB -> SuiteConventions.inGroups(settings, 2, rank -> rank % 2 == 0 ? first : second);
        };
    }

    @Override
    public double time(BenchmarkSettings settings, Readings readings, long finish) {
        double roundTrip = (pairing == Pairing.IMB ? SuiteConventions.IMB : SuiteConventions.OSU).reported(readings)
                / rounds(settings);
        return pairing == Pairing.EXCHANGE ? roundTrip : roundTrip / 2;
    }

    @Override
    public double bytesMoved(BenchmarkSettings settings) {
        return (pairing == Pairing.EXCHANGE ? 2.0 : 1.0) * settings.bytes();
    }

    /** The size of a group in IMB's benchmarks for two. */
    static int imbPair(BenchmarkSettings settings) {
        severalRanks(settings);
        if (settings.count(BenchmarkParameter.GROUP_SIZE, 2) != 2) {
            throw new InputException("--group-size: " + settings.name() + " runs in pairs; give 2, or leave it out");
        }
        return 2;
    }

    private boolean isContended(BenchmarkSettings settings) {
        return settings.ranks() > 2 && (pairing == Pairing.OSU_HALVES || settings.has(BenchmarkParameter.GROUP_SIZE));
    }

    /** Since version 5.9, osu_multi_lat has a barrier before every round trip. */
    private boolean isInStep(BenchmarkSettings settings) {
        return pairing == Pairing.OSU_HALVES
                && isContended(settings)
                && settings.get(BenchmarkParameter.BACK_TO_BACK, 0) == 0;
    }

    private int rounds(BenchmarkSettings settings) {
        int most = isInStep(settings) ? ROUNDS_IN_STEP : CONTENDED_ROUNDS;
        return settings.count(
                BenchmarkParameter.REPETITIONS, isContended(settings) ? affordable(2L * settings.ranks(), most) : 1);
    }
}
