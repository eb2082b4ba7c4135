package netsim.workload.benchmark.micro;

import static netsim.workload.benchmark.script.RankScript.EMPTY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import netsim.platform.Platform;
import netsim.units.Sizes;
import netsim.workload.Readings;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkDefinition;
import netsim.workload.benchmark.BenchmarkFigure;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.script.RankScript;
import netsim.workload.benchmark.script.WarmUp;
import netsim.workload.collective.Collective;
import netsim.workload.collective.CollectiveCall;
import netsim.workload.collective.RankGroup;
import netsim.workload.collective.schedule.CollectivePlan;

/**
 * OSU's and IMB's loop over a collective: each rank times its own calls, with an untimed barrier between them. Ranks
 * leave that barrier at different times, by a pattern that the call before it sets.
 */
public final class CollectiveLoop extends SingleCollective {
    /** Up to these the pattern is worth more calls. Past them it is a small part of a call, and calls are costly. */
    private static final int MOST_SETTLED_RANKS = 256;

    private static final long LONGEST_SETTLED = 64 * Sizes.KIB;
    private static final int FEW_RANKS = 32;
    private static final int CALLS_ON_FEW_RANKS = 4;

    private static final int UNLIKE_CALLS = 32;

    private final SuiteConventions suite;

    /** Whether the size is that of a reduce-scatter's whole vector, instead of one rank's block. */
    private final boolean wholeVector;

    /** Whether it starts the non-blocking form and waits at once, which OSU reports as "Pure Comm.". */
    private final boolean nonBlocking;

    private CollectiveLoop(
            String name, SuiteConventions suite, Collective collective, boolean wholeVector, boolean nonBlocking) {
        super(
                suite.prefix + (nonBlocking ? "i" : "") + name,
                suite + ": the time in a " + (nonBlocking ? "non-blocking call and its wait, " : "call, ")
                        + suite.statistic + (wholeVector ? "; the size is the whole vector" : ""),
                collective);
        this.suite = suite;
        this.wholeVector = wholeVector;
        this.nonBlocking = nonBlocking;
    }

    public static List<BenchmarkDefinition> ofSuites() {
        List<BenchmarkDefinition> all = new ArrayList<>(of(SuiteConventions.OSU, false));
        all.addAll(of(SuiteConventions.IMB, false));
        all.add(new CollectiveLoop(
                "reduce_scatter_2018", SuiteConventions.IMB, Collective.REDUCE_SCATTER, true, false));
        all.addAll(of(SuiteConventions.OSU, true));
        return all;
    }

    /** OSU's loop over the blocking form, if it has one. */
    public static Optional<BenchmarkDefinition> ofOsu(Collective collective) {
        return of(SuiteConventions.OSU, false).stream()
                .filter(loop -> loop.collective == collective)
                .map(BenchmarkDefinition.class::cast)
                .findAny();
    }

    private static List<CollectiveLoop> of(SuiteConventions suite, boolean nonBlocking) {
        List<CollectiveLoop> all = new ArrayList<>();
        for (Collective collective : Collective.values()) {
            if (collective != Collective.SCAN && collective != Collective.EXSCAN) {
                boolean wholeVector =
                        suite == SuiteConventions.OSU && collective.reduces() && !collective.hasOneVector();
                all.add(new CollectiveLoop(
                        collective.label().replace('-', '_'), suite, collective, wholeVector, nonBlocking));
            }
        }
        return all;
    }

    @Override
    public List<Long> defaultSizes() {
        return defaultSizes(suite);
    }

    @Override
    public Set<BenchmarkParameter> settings() {
        Set<BenchmarkParameter> settings = super.settings();
        if (suite == SuiteConventions.IMB) {
            settings.add(BenchmarkParameter.GROUP_SIZE);
            settings.add(BenchmarkParameter.BACK_TO_BACK);
            if (collective.hasRoot()) {
                settings.add(BenchmarkParameter.ROTATING_ROOT);
            }
        }
        return settings;
    }

    @Override
    public Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
        int size = SuiteConventions.groupSize(settings);
        RankGroup world = RankGroup.world(settings.ranks(), CONTEXT, nodeOf);
        RankScript[] groups = new RankScript[settings.ranks() / size];
        for (int index = 0; index < groups.length; index++) {
            int first = index * size;
            RankGroup group = size == settings.ranks()
                    ? world
                    : world.subgroup(IntStream.range(first, first + size).toArray(), CONTEXT);
            groups[index] = loop(settings, platform, group, first);
        }
        return SuiteConventions.inGroups(settings, size, rank -> groups[rank / size]);
    }

    @Override
    public double time(BenchmarkSettings settings, Readings readings, long finish) {
        return suite.reported(readings) / calls(settings);
    }

    @Override
    public List<BenchmarkFigure> figures(BenchmarkSettings settings, Readings readings, double time) {
        double calls = calls(settings);
        return List.of(
                BenchmarkFigure.time("min_time", "fastest rank", readings.min(ELAPSED) / calls),
                BenchmarkFigure.time("mean_time", "mean rank", readings.mean(ELAPSED) / calls),
                BenchmarkFigure.time("max_time", "slowest rank", readings.max(ELAPSED) / calls));
    }

    @Override
    CollectiveCall call(BenchmarkSettings settings, int ranks) {
        return (wholeVector ? sharingOut(settings, ranks) : super.call(settings, ranks)).withNonBlocking(nonBlocking);
    }

    /** The first ranks take the elements that are left over, unless blocks have to be equal. */
    private CollectiveCall sharingOut(BenchmarkSettings settings, int ranks) {
        int element = elementBytes(settings);
        long elements = settings.bytes() / element;
        if (!collective.takesSizeList()) {
            return CollectiveCall.of(collective, 0, elements / ranks * element).withElementBytes(element);
        }
        long[] blocks = new long[ranks];
        for (int rank = 0; rank < ranks; rank++) {
            blocks[rank] = element * (elements / ranks + (rank < elements % ranks ? 1 : 0));
        }
        return CollectiveCall.of(collective, 0, blocks).withElementBytes(element);
    }

    private RankScript loop(BenchmarkSettings settings, Platform platform, RankGroup group, int first) {
        CollectivePlan[] byRoot = new CollectivePlan
                [isOn(settings, BenchmarkParameter.ROTATING_ROOT) ? Math.min(calls(settings), group.size()) : 1];
        for (int root = 0; root < byRoot.length; root++) {
            byRoot[root] =
                    plan(byRoot.length > 1 ? settings.with(BenchmarkParameter.ROOT, root) : settings, platform, group);
        }
        RankScript call = EMPTY.call(at -> byRoot[at.round % byRoot.length].schedule(at.rank - first));
        WarmUp warmUp = settings.nodes() > 1 ? WarmUp.toSpendBurst(platform, settings.bytes()) : WarmUp.NONE;
        if (isOn(settings, BenchmarkParameter.BACK_TO_BACK)) {
            return EMPTY.warmUp(warmUp, call).timed(ELAPSED, EMPTY.repeat(calls(settings), call));
        }
        RankScript between = collective == Collective.BARRIER && !nonBlocking ? EMPTY : barrier(platform, group, first);
        RankScript settling = isSettled(settings) || collective == Collective.BARRIER ? call : EMPTY;
        return settling.warmUp(warmUp, between.then(call))
                .repeat(calls(settings), between.adding(call))
                .recordSum(ELAPSED);
    }

    private static boolean isSettled(BenchmarkSettings settings) {
        return settings.has(BenchmarkParameter.REPETITIONS)
                || (settings.ranks() <= MOST_SETTLED_RANKS && settings.bytes() <= LONGEST_SETTLED);
    }

    private static boolean isOn(BenchmarkSettings settings, BenchmarkParameter parameter) {
        return settings.get(parameter, 0) == 1;
    }

    private static int calls(BenchmarkSettings settings) {
        if (isOn(settings, BenchmarkParameter.BACK_TO_BACK) || isOn(settings, BenchmarkParameter.ROTATING_ROOT)) {
            // Calls that overlap or differ take whole turns of the root to average out.
            int size = SuiteConventions.groupSize(settings);
            return rounds(settings, (long) size * settings.ranks(), ((UNLIKE_CALLS - 1) / size + 1) * size);
        }
        return settings.count(
                BenchmarkParameter.REPETITIONS,
                isSettled(settings) && settings.ranks() <= FEW_RANKS ? CALLS_ON_FEW_RANKS : 1);
    }
}
