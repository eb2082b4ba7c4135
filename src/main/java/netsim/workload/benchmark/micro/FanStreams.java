package netsim.workload.benchmark.micro;

import static netsim.workload.benchmark.script.RankScript.DATA;
import static netsim.workload.benchmark.script.RankScript.EMPTY;
import static netsim.workload.benchmark.script.RankScript.SIGNAL;
import static netsim.workload.benchmark.script.RankScript.WORLD;

import java.util.Optional;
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

/** Streams of blocking sends between rank 0 and its peers, which are the last ranks. */
public class FanStreams extends ScriptedBenchmark {
    /** Enough that the one round trip which starts or ends a stream is about 1% of it, or less. */
    static final int STREAM_ROUNDS = 2048;

    private static final int DEFAULT_PEERS = 2;

    /** Who sends to whom. */
    enum Direction {
        ONE_TO_ONE,
        INWARD,
        OUTWARD
    }

    final Direction direction;

    FanStreams(String name, String description, BenchmarkRole role, Direction direction) {
        super(name, description, role);
        this.direction = direction;
    }

    public static BenchmarkDefinition pointToPoint() {
        return new FanStreams(
                "point-to-point",
                "A stream of blocking sends: the time per message",
                BenchmarkRole.STREAM,
                Direction.ONE_TO_ONE);
    }

    public static BenchmarkDefinition manyToOne() {
        return new FanStreams(
                "many-to-one",
                "Streams to one sink: the time for a message from each sender",
                BenchmarkRole.FAN,
                Direction.INWARD);
    }

    public static BenchmarkDefinition oneToMany() {
        return new FanStreams(
                "one-to-many",
                "Streams from one source: the time for a message to each receiver",
                BenchmarkRole.FAN,
                Direction.OUTWARD);
    }

    @Override
    public final long defaultRanks(BenchmarkSettings settings) {
        return direction == Direction.ONE_TO_ONE
                ? super.defaultRanks(settings)
                : 1 + settings.get(BenchmarkParameter.SENDERS, DEFAULT_PEERS);
    }

    @Override
    public final Set<BenchmarkParameter> settings() {
        return direction == Direction.ONE_TO_ONE ? Set.of() : Set.of(BenchmarkParameter.SENDERS);
    }

    @Override
    public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
        long bytes = settings.bytes();
        int rounds = rounds(settings);
        WarmUp warmUp = WarmUp.toSpendBurst(platform, bytes);
        if (direction == Direction.OUTWARD) {
            RankScript sending = sendToEach(settings, DATA, bytes);
            RankScript receiving = receive(0, DATA, bytes);
            RankScript hearing = receiveFromEach(settings, SIGNAL, 0);
            RankScript answering = send(0, SIGNAL, 0);
            RankScript source = EMPTY.repeat(rounds, sending).then(hearing);
            RankScript receiver = EMPTY.repeat(rounds, receiving).then(answering);
            return roles(
                    settings,
                    EMPTY.warmUp(warmUp, sending, hearing).timed(ELAPSED, source),
                    EMPTY.warmUp(warmUp, receiving, answering).then(receiver));
        }
        RankScript receiving = receiveFromEach(settings, DATA, bytes);
        RankScript sending = send(0, DATA, bytes);
        RankScript sink = sendToEach(settings, SIGNAL, 0).repeat(rounds, receiving);
        RankScript sender = receive(0, SIGNAL, 0).repeat(rounds, sending);
        return roles(
                settings,
                EMPTY.warmUp(warmUp, receiving).timed(ELAPSED, sink),
                EMPTY.warmUp(warmUp, sending).then(sender));
    }

    @Override
    public double time(BenchmarkSettings settings, Readings readings, long finish) {
        return readings.mean(ELAPSED) / rounds(settings);
    }

    @Override
    public double bytesMoved(BenchmarkSettings settings) {
        return (double) settings.bytes() * peers(settings);
    }

    @Override
    public Optional<BenchmarkDefinition> companion() {
        return direction == Direction.OUTWARD ? Optional.empty() : Optional.of(new PacedFan(name(), direction));
    }

    final int peers(BenchmarkSettings settings) {
        int others = last(settings);
        int peers = direction == Direction.ONE_TO_ONE ? 1 : settings.count(BenchmarkParameter.SENDERS, others);
        if (peers > others) {
            throw new InputException("--senders " + peers + " needs " + (peers + 1) + " ranks, but there are "
                    + settings.ranks() + "; leave out --nodes, or raise it");
        }
        return peers;
    }

    final int firstPeer(BenchmarkSettings settings) {
        return settings.ranks() - peers(settings);
    }

    final RankScript sendToEach(BenchmarkSettings settings, int tag, long bytes) {
        int first = firstPeer(settings);
        return EMPTY.each(peers(settings), (at, operation) -> operation.send(first + at.index, tag, WORLD, bytes));
    }

    final RankScript receiveFromEach(BenchmarkSettings settings, int tag, long bytes) {
        int first = firstPeer(settings);
        return EMPTY.each(peers(settings), (at, operation) -> operation.receive(first + at.index, tag, WORLD, bytes));
    }

    final Workload roles(BenchmarkSettings settings, RankScript centre, RankScript peer) {
        int first = firstPeer(settings);
        return RankScript.workload(settings.ranks(), rank -> rank == 0 ? centre : rank >= first ? peer : EMPTY);
    }

    private int rounds(BenchmarkSettings settings) {
        return rounds(settings, peers(settings), STREAM_ROUNDS);
    }
}
