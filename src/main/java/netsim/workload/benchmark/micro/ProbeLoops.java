package netsim.workload.benchmark.micro;

import static netsim.workload.benchmark.script.RankScript.DATA;
import static netsim.workload.benchmark.script.RankScript.EMPTY;
import static netsim.workload.benchmark.script.RankScript.SIGNAL;
import static netsim.workload.benchmark.script.RankScript.WORLD;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import netsim.platform.Platform;
import netsim.platform.Software;
import netsim.units.Times;
import netsim.workload.Operation;
import netsim.workload.Readings;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkDefinition;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkRole;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.script.RankScript;
import netsim.workload.benchmark.script.ScriptedBenchmark;
import netsim.workload.benchmark.script.WarmUp;

/** The loops of the probe programs, which calibration simulates. */
public final class ProbeLoops {
    private ProbeLoops() {}

    public static List<BenchmarkDefinition> all() {
        return List.of(
                new TimedSend(),
                new TimedReceive(),
                new LateSend(),
                new LocalWork("bcopy", "A copy within memory", BenchmarkRole.COPY, Operation::copy),
                new LocalWork(
                        "reduce-local",
                        "The combining of two buffers in a reduction",
                        BenchmarkRole.REDUCTION,
                        Operation::reduce),
                new LocalWork(
                        "flop-rate",
                        "y += a * x over two arrays of doubles",
                        BenchmarkRole.FLOPS,
                        (operation, bytes) -> operation.flops(bytes / 4)),
                new TwoWay(),
                new MultiPair(),
                new PacedFan("point-to-point", FanStreams.Direction.ONE_TO_ONE),
                new PacedFan("many-to-one", FanStreams.Direction.INWARD));
    }

    /** Times one call in each round. */
    private abstract static class TimedCall extends ScriptedBenchmark {
        TimedCall(String name, String description, BenchmarkRole role) {
            super(name, description, role);
        }

        @Override
        public final double time(BenchmarkSettings settings, Readings readings, long finish) {
            return readings.mean(ELAPSED);
        }

        @Override
        public boolean followsCriticalPath() {
            return false;
        }

        static RankScript repeated(BenchmarkSettings settings, RankScript round) {
            return EMPTY.repeat(settings.count(BenchmarkParameter.REPETITIONS, 1), round);
        }
    }

    private static final class TimedSend extends TimedCall {
        TimedSend() {
            super("send", "The time in a blocking send on an idle system", BenchmarkRole.SEND_CALL);
        }

        @Override
        public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
            int peer = last(settings);
            RankScript sender =
                    EMPTY.timed(ELAPSED, send(peer, DATA, settings.bytes())).then(receive(peer, SIGNAL, 0));
            RankScript receiver = receive(0, DATA, settings.bytes()).then(send(0, SIGNAL, 0));
            return pair(settings, repeated(settings, sender), repeated(settings, receiver));
        }
    }

    /** The receiver says "go", and then computes before it receives. */
    private abstract static class DelayedReceiver extends TimedCall {
        DelayedReceiver(String name, String description, BenchmarkRole role) {
            super(name, description, role);
        }

        @Override
        public final Set<BenchmarkParameter> settings() {
            return Set.of(BenchmarkParameter.DELAY);
        }

        static Workload delayed(
                BenchmarkSettings settings, long defaultDelay, RankScript sending, RankScript receiving) {
            long delay = settings.get(BenchmarkParameter.DELAY, defaultDelay);
            RankScript sender = receive(last(settings), SIGNAL, 0).then(sending);
            RankScript receiver = send(0, SIGNAL, 0)
                    .once((at, operation) -> operation.sleep(delay))
                    .then(receiving);
            return pair(settings, repeated(settings, sender), repeated(settings, receiver));
        }
    }

    private static final class TimedReceive extends DelayedReceiver {
        TimedReceive() {
            super("recv", "The time in a blocking receive whose message has long arrived", BenchmarkRole.RECEIVE_CALL);
        }

        @Override
        public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
            long bytes = settings.bytes();
            long timeAtOneMegabytePerSecond = Math.min(bytes, Integer.MAX_VALUE) * Times.MICROSECOND;
            return delayed(
                    settings,
                    Times.SECOND + timeAtOneMegabytePerSecond,
                    send(last(settings), DATA, bytes),
                    EMPTY.timed(ELAPSED, receive(0, DATA, bytes)));
        }
    }

    private static final class LateSend extends DelayedReceiver {
        LateSend() {
            super(
                    "late-send",
                    "The time in a blocking send whose receiver computes for a delay first",
                    BenchmarkRole.LATE_SEND);
        }

        @Override
        public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
            long bytes = settings.bytes();
            return delayed(
                    settings,
                    10 * Times.MILLISECOND,
                    EMPTY.timed(ELAPSED, send(last(settings), DATA, bytes)),
                    receive(0, DATA, bytes));
        }
    }

    private static final class LocalWork extends TimedCall {
        private final BiPredicate<Operation, Long> work;

        LocalWork(String name, String description, BenchmarkRole role, BiPredicate<Operation, Long> work) {
            super(name, description, role);
            this.work = work;
        }

        @Override
        public long defaultRanks(BenchmarkSettings settings) {
            return 1;
        }

        @Override
        public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
            long bytes = settings.bytes();
            RankScript round = EMPTY.once((at, operation) -> work.test(operation, bytes));
            RankScript script = repeated(settings, EMPTY.timed(ELAPSED, round));
            return RankScript.workload(settings.ranks(), rank -> rank == 0 ? script : EMPTY);
        }

        @Override
        public boolean followsCriticalPath() {
            return true;
        }
    }

    private static final class TwoWay extends ScriptedBenchmark {
        private static final int STEPS = 16;

        TwoWay() {
            super("two-way", "Two ranks send to each other at once: the time per step", BenchmarkRole.TWO_WAY);
        }

        @Override
        public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
            int last = last(settings);
            long bytes = settings.bytes();
            RankScript step = EMPTY.once(
                    (at, operation) -> operation.sendReceive(last - at.rank, bytes, last - at.rank, DATA, WORLD));
            RankScript steps = EMPTY.repeat(rounds(settings, 2, STEPS), step);
            RankScript warmUp = EMPTY.warmUp(WarmUp.toSpendBurst(platform, bytes), step);
            RankScript timed = warmUp.timed(ELAPSED, steps);
            if (!Software.isByteStream(platform)) {
                return pair(settings, timed, warmUp.then(steps));
            }
            // Real ranks soon fall out of step, and over a byte stream they stay so. A one-way message brings that on.
            return pair(
                    settings,
                    send(last, DATA, bytes).then(step).then(timed),
                    receive(0, DATA, bytes).then(step).then(warmUp).then(steps));
        }

        @Override
        public double time(BenchmarkSettings settings, Readings readings, long finish) {
            return readings.mean(ELAPSED) / rounds(settings, 2, STEPS);
        }

        @Override
        public double bytesMoved(BenchmarkSettings settings) {
            return 2.0 * settings.bytes();
        }
    }

    private static final class MultiPair extends ScriptedBenchmark {
        MultiPair() {
            super(
                    "multi-pair",
                    "Half the ranks stream to the other half: the slowest pair's time per message",
                    BenchmarkRole.MANY_STREAMS);
        }

        @Override
        public long defaultRanks(BenchmarkSettings settings) {
            return 2L * settings.ranksPerNode();
        }

        @Override
        public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
            int pairs = pairs(settings);
            int rounds = rounds(settings, pairs, FanStreams.STREAM_ROUNDS);
            long bytes = settings.bytes();
            RankScript sending = EMPTY.once((at, operation) -> operation.send(at.rank + pairs, DATA, WORLD, bytes));
            RankScript receiving =
                    EMPTY.once((at, operation) -> operation.receive(at.rank - pairs, DATA, WORLD, bytes));
            RankScript sender = EMPTY.once((at, operation) -> operation.receive(at.rank + pairs, SIGNAL, WORLD, 0))
                    .repeat(rounds, sending);
            RankScript receiver = EMPTY.once((at, operation) -> operation.send(at.rank - pairs, SIGNAL, WORLD, 0))
                    .repeat(rounds, receiving);
            WarmUp warmUp = WarmUp.toSpendBurst(platform, bytes);
            return halves(
                    settings,
                    EMPTY.warmUp(warmUp, sending).then(sender),
                    EMPTY.warmUp(warmUp, receiving).timed(ELAPSED, receiver));
        }

        @Override
        public double time(BenchmarkSettings settings, Readings readings, long finish) {
            return (double) readings.max(ELAPSED) / rounds(settings, pairs(settings), FanStreams.STREAM_ROUNDS);
        }

        @Override
        public double bytesMoved(BenchmarkSettings settings) {
            return (double) settings.bytes() * pairs(settings);
        }
    }
}
