package netsim.workload.benchmark.micro;

import static netsim.workload.benchmark.script.RankScript.DATA;
import static netsim.workload.benchmark.script.RankScript.EMPTY;
import static netsim.workload.benchmark.script.RankScript.PENDING;
import static netsim.workload.benchmark.script.RankScript.SIGNAL;
import static netsim.workload.benchmark.script.RankScript.WORLD;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import netsim.platform.Platform;
import netsim.units.Times;
import netsim.workload.Readings;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkDefinition;
import netsim.workload.benchmark.BenchmarkFigure;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkRole;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.script.RankScript;
import netsim.workload.benchmark.script.ScriptedBenchmark;
import netsim.workload.benchmark.script.WarmUp;

/** The bandwidth tests: pairs start a window of non-blocking calls, then wait. The time is a window's, per message. */
public final class WindowedBandwidth extends ScriptedBenchmark {
    private static final int DEFAULT_WINDOW = 64;

    /** A lone pair ends each window with nothing in flight, so one is enough. Several pairs settle into turns. */
    private static final int CONTENDED_WINDOWS = 4;

    private enum WindowTest {
        OSU_BW(SuiteConventions.OSU, 1, false),
        OSU_BIBW(SuiteConventions.OSU, 2, false),
        OSU_MBW_MR(SuiteConventions.OSU, 1, true),
        IMB_UNIBAND(SuiteConventions.IMB, 1, true),
        IMB_BIBAND(SuiteConventions.IMB, 2, true);

        final SuiteConventions suite;
        final int directions;
        final boolean manyPairs;

        WindowTest(SuiteConventions suite, int directions, boolean manyPairs) {
            this.suite = suite;
            this.directions = directions;
            this.manyPairs = manyPairs;
        }

        BenchmarkRole role() {
            if (manyPairs) {
                return directions == 1 ? BenchmarkRole.MANY_STREAMS : BenchmarkRole.MANY_TWO_WAY_STREAMS;
            }
            return directions == 1 ? BenchmarkRole.STREAM : BenchmarkRole.TWO_WAY;
        }
    }

    private final WindowTest test;

    private WindowedBandwidth(String name, String description, WindowTest test) {
        super(name, description, test.role());
        this.test = test;
    }

    public static List<BenchmarkDefinition> ofSuites() {
        return List.of(
                new WindowedBandwidth("osu_bw", "OSU: bandwidth one way", WindowTest.OSU_BW),
                new WindowedBandwidth("osu_bibw", "OSU: bandwidth both ways", WindowTest.OSU_BIBW),
                new WindowedBandwidth(
                        "osu_mbw_mr", "OSU: bandwidth and message rate of many pairs", WindowTest.OSU_MBW_MR),
                new WindowedBandwidth("imb_uniband", "IMB: bandwidth of many pairs, one way", WindowTest.IMB_UNIBAND),
                new WindowedBandwidth("imb_biband", "IMB: bandwidth of many pairs, both ways", WindowTest.IMB_BIBAND));
    }

    @Override
    public List<Long> defaultSizes() {
        return SuiteConventions.sizesFrom(test.suite == SuiteConventions.OSU ? 1 : 0);
    }

    @Override
    public long defaultRanks(BenchmarkSettings settings) {
        return test.manyPairs ? 2L * settings.ranksPerNode() : super.defaultRanks(settings);
    }

    @Override
    public Set<BenchmarkParameter> settings() {
        return test.suite == SuiteConventions.IMB
                ? Set.of(BenchmarkParameter.WINDOW, BenchmarkParameter.GROUP_SIZE)
                : Set.of(BenchmarkParameter.WINDOW);
    }

    @Override
    public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
        int distance = test.manyPairs ? activePairs(settings) : last(settings);
        RankScript sending = window(settings, distance, true, test.directions == 2);
        RankScript receiving = window(settings, -distance, test.directions == 2, true);
        if (test != WindowTest.OSU_BIBW) {
            long reply = test.suite == SuiteConventions.OSU ? 4 : 1;
            sending = sending.once((at, operation) -> operation.receive(at.rank + distance, SIGNAL, WORLD, reply));
            receiving = receiving.once((at, operation) -> operation.send(at.rank - distance, SIGNAL, WORLD, reply));
        }
        int window = settings.count(BenchmarkParameter.WINDOW, DEFAULT_WINDOW);
        WarmUp warmUp = WarmUp.toSpendBurst(platform, settings.bytes()).inWindowsOf(window);
        RankScript first = EMPTY.warmUp(warmUp, sending).timed(nodeOf, EMPTY.repeat(windows(settings), sending));
        RankScript second = EMPTY.warmUp(warmUp, receiving).repeat(windows(settings), receiving);
        if (!test.manyPairs) {
            return pair(settings, first, second);
        }
        int size = SuiteConventions.groupSize(settings);
        return SuiteConventions.inGroups(
                settings, size, rank -> rank % size < distance ? first : rank % size < 2 * distance ? second : EMPTY);
    }

    @Override
    public Optional<BenchmarkSettings> withWindowsStated(BenchmarkSettings settings) {
        if (!test.manyPairs || SuiteConventions.groupSize(settings) < settings.ranks()) {
            return Optional.empty();
        }
        return Optional.of(settings.with(BenchmarkParameter.REPETITIONS, windows(settings))
                .with(BenchmarkParameter.WINDOW, settings.count(BenchmarkParameter.WINDOW, DEFAULT_WINDOW)));
    }

    @Override
    public double time(BenchmarkSettings settings, Readings readings, long finish) {
        double elapsed = test.suite == SuiteConventions.OSU
                ? meanOverPairs(settings, readings)
                : slowestPair(settings, readings);
        return elapsed / windows(settings) / settings.count(BenchmarkParameter.WINDOW, DEFAULT_WINDOW);
    }

    @Override
    public double bytesMoved(BenchmarkSettings settings) {
        return streams(settings) * settings.bytes();
    }

    @Override
    public List<BenchmarkFigure> figures(BenchmarkSettings settings, Readings readings, double time) {
        double rate = time > 0 ? streams(settings) / Times.toSeconds(time) : 0;
        return List.of(BenchmarkFigure.rate("messages", "messages", rate));
    }

    private static double slowestPair(BenchmarkSettings settings, Readings readings) {
        return (double) IntStream.range(0, settings.nodes())
                .filter(node -> readings.count(node) > 0)
                .mapToLong(readings::max)
                .max()
                .orElse(0);
    }

    /**
     * Each pair counts with the time of the slowest on its node. Over a long run, pairs that share an adapter take
     * turns and finish together; over a few windows those that went first would make the link seem faster than it is.
     */
    private double meanOverPairs(BenchmarkSettings settings, Readings readings) {
        double sum = 0;
        long pairs = 0;
        for (int node = 0; pairs < activePairs(settings); node++) {
            if (readings.count(node) > 0) {
                pairs += readings.count(node);
                sum += (double) readings.count(node) * readings.max(node);
            }
        }
        return sum / pairs;
    }

    private static RankScript window(BenchmarkSettings settings, int offset, boolean sends, boolean receives) {
        int window = settings.count(BenchmarkParameter.WINDOW, DEFAULT_WINDOW);
        long bytes = settings.bytes();
        RankScript posting = EMPTY.each(
                window, (at, operation) -> operation.ireceive(at.rank + offset, DATA, WORLD, bytes, PENDING));
        RankScript starting =
                EMPTY.each(window, (at, operation) -> operation.isend(at.rank + offset, DATA, WORLD, bytes, PENDING));
        return (receives ? posting : EMPTY).then(sends ? starting : EMPTY).awaitAll();
    }

    private double streams(BenchmarkSettings settings) {
        return (double) test.directions * activePairs(settings);
    }

    /** In one group. */
    private int activePairs(BenchmarkSettings settings) {
        return test.manyPairs ? SuiteConventions.communicatingGroupSize(settings) / 2 : 1;
    }

    private int windows(BenchmarkSettings settings) {
        long messages = (long) settings.ranks() * settings.count(BenchmarkParameter.WINDOW, DEFAULT_WINDOW);
        return rounds(settings, messages, test.manyPairs && settings.ranks() > 2 ? CONTENDED_WINDOWS : 1);
    }
}
