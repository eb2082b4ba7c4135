package netsim.analysis.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import netsim.analysis.layout.JobLayout;
import netsim.analysis.tuning.rules.TunedRule;
import netsim.analysis.tuning.rules.TuningTarget;
import netsim.platform.CalibrationRecord;
import netsim.platform.CollectiveRules;
import netsim.platform.Hardware;
import netsim.platform.Platform;
import netsim.platform.Settings;
import netsim.simulation.ExpectedCost;
import netsim.simulation.ParallelRuns;
import netsim.simulation.SimulationSettings;
import netsim.units.Sizes;
import netsim.workload.collective.Collective;
import netsim.workload.collective.CollectiveCall;
import netsim.workload.collective.algorithm.Algorithm;
import netsim.workload.collective.library.AlgorithmSelector;
import netsim.workload.collective.library.MpiLibraries;
import netsim.workload.collective.library.MpiLibrary;

/**
 * Simulates each algorithm that a library's file can name, and keeps those that clearly beat its default. A candidate
 * is tried as a rule of the profile, so it also acts where the library would use it within another algorithm.
 */
public final class Tuner {
    public static final List<Long> USUAL_SIZES = Sizes.parseList("4B..16MiB");

    private final TuningTarget target;
    private final MpiLibrary library;
    private final Platform untuned;
    private final ClearGain gain;
    private final SimulationSettings options;

    /** A case's times by the default, without and with the rules found so far, and by each candidate. */
    private record Trial(
            TuningCase at, Algorithm usual, CallTime untuned, CallTime kept, Map<String, Tried> candidates) {}

    private record Tried(TunedRule rule, CallTime time) {}

    /** The profile's own rules are set aside, and so is its library unless that is a version of the target. */
    public Tuner(Platform profile, TuningTarget target, ClearGain gain, SimulationSettings options) {
        MpiLibrary own = MpiLibraries.named(profile.get(CollectiveRules.LIBRARY));
        this.target = target;
        this.gain = gain;
        this.options = options;
        library = MpiLibraries.versionsOf(target.library()).contains(own) ? own : target.library();
        untuned = new Platform(profile.settings()
                .without(CollectiveRules.RULES)
                .with(CollectiveRules.LIBRARY, library.name())
                .with(CalibrationRecord.USE_RESIDUAL, false));
    }

    /** How often {@link #tune} will report progress. */
    public long steps(List<Collective> collectives, List<JobLayout> layouts, List<Long> sizes) {
        return collectives.stream()
                .mapToLong(collective ->
                        (long) layouts.size() * sizes(collective, sizes).size())
                .sum();
    }

    /** What trying every candidate will cost. The checks of the winners are left out. */
    public List<ExpectedCost> costs(List<Collective> collectives, List<JobLayout> layouts, List<Long> sizes) {
        List<Supplier<ExpectedCost>> runs = new ArrayList<>();
        for (Collective collective : collectives) {
            for (JobLayout layout : layouts) {
                for (long bytes : sizes(collective, sizes)) {
                    TuningCase at = new TuningCase(collective, layout.unoptimised(), bytes);
                    runs.add(() -> at.cost(untuned, options));
                    for (TunedRule rule : candidates(at, at.algorithm(untuned, options.seed()), bytes)) {
                        runs.add(() -> at.cost(withRules(untuned, List.of(rule)), options));
                    }
                }
            }
        }
        return ExpectedCost.sampled(runs.size(), options, run -> runs.get(run).get());
    }

    /** The sizes ascend. Each stands for those up to the next, or up to its double if that comes first. */
    public Tuning tune(List<Collective> collectives, List<JobLayout> layouts, List<Long> sizes, Runnable progress) {
        List<TunedRule> rules = new ArrayList<>();
        List<TunedCall> calls = new ArrayList<>();
        Set<Collective> outOfReach = EnumSet.noneOf(Collective.class);
        for (Collective collective :
                target.collectives().stream().filter(collectives::contains).toList()) {
            List<Long> own = sizes(collective, sizes);
            for (JobLayout layout : layouts) {
                Platform soFar = withRules(untuned, rules);
                List<Trial> trials = ParallelRuns.map(own, options, (bytes, runOptions) -> {
                    Trial trial =
                            trial(new TuningCase(collective, layout, bytes), lastSize(own, bytes), soFar, runOptions);
                    progress.run();
                    return trial;
                });
                List<Optional<Tried>> winners = target.choosesBySize(collective)
                        ? ParallelRuns.map(trials, options, (trial, runOptions) -> winner(trial, soFar, runOptions))
                        : oneForAll(trials);
                for (int size = 0; size < trials.size(); size++) {
                    calls.add(outcome(trials.get(size), winners.get(size)));
                }
                rules.addAll(rules(collective, winners));
                if (trials.stream().anyMatch(trial -> !isInReach(trial.at(), trial.usual()))) {
                    outOfReach.add(collective);
                }
            }
        }
        return new Tuning(target, library, withRules(untuned, rules), rules, calls, outOfReach);
    }

    /** One algorithm for all sizes must be tried on all. */
    private List<Long> sizes(Collective collective, List<Long> given) {
        if (collective == Collective.BARRIER) {
            return List.of(0L);
        }
        return target.choosesBySize(collective)
                ? given
                : Stream.concat(given.stream(), USUAL_SIZES.stream())
                        .distinct()
                        .sorted()
                        .toList();
    }

    private static long lastSize(List<Long> sizes, long bytes) {
        long next = sizes.stream().filter(size -> size > bytes).findFirst().orElse(Long.MAX_VALUE);
        return Math.max(bytes, Math.min(next, 2 * bytes) - 1);
    }

    private Trial trial(TuningCase at, long lastSize, Platform soFar, SimulationSettings runOptions) {
        Algorithm usual = at.algorithm(untuned, options.seed());
        CallTime before = at.time(untuned, runOptions);
        Map<String, Tried> candidates = new LinkedHashMap<>();
        for (TunedRule rule : candidates(at, usual, lastSize)) {
            candidates.put(rule.option(), new Tried(rule, at.time(withRules(soFar, List.of(rule)), runOptions)));
        }
        CallTime kept = soFar.equals(untuned) ? before : at.time(soFar, runOptions);
        return new Trial(at, usual, before, kept, candidates);
    }

    private List<TunedRule> candidates(TuningCase at, Algorithm usual, long lastSize) {
        if (!isInReach(at, usual)) {
            return List.of();
        }
        boolean amongLeaders = usual.isNodeAware();
        int ranks = amongLeaders ? at.settings().nodes() : at.settings().ranks();
        return target.candidates(library, at.collective(), ranks, at.bytes()).stream()
                .map(algorithm -> new TunedRule(at.collective(), ranks, amongLeaders, at.bytes(), lastSize, algorithm))
                .toList();
    }

    /** A file has no say in what the switches, a shared segment or another component carry out. */
    private boolean isInReach(TuningCase at, Algorithm usual) {
        return usual.isNodeAware()
                ? target.reachesLeaders()
                        && usual.name().equals("two-level")
                        && untuned.find(CollectiveRules.SWITCH_LATENCY).isEmpty()
                : AlgorithmSelector.algorithms(at.collective()).contains(usual.name());
    }

    /** The quickest that clearly wins at the first of its sizes, and does not lose at the last. */
    private Optional<Tried> winner(Trial trial, Platform soFar, SimulationSettings runOptions) {
        // What fits into a shaped link's burst waits for the link only in a tight loop, so no gain there is safe.
        long burst = soFar.get(Hardware.LINK_BURST);
        if (burst > 0 && trial.at().bytes() <= burst) {
            return Optional.empty();
        }
        return trial.candidates().values().stream()
                .filter(tried -> gain.shows(tried.time(), trial.kept()))
                .sorted(Comparator.comparingDouble(tried -> tried.time().typical()))
                .filter(tried -> {
                    long most = tried.rule().maxBytes();
                    TuningCase last = trial.at()
                            .at(Math.max(trial.at().bytes(), most - most % CollectiveCall.USUAL_ELEMENT_BYTES));
                    return last.time(withRules(soFar, List.of(tried.rule())), runOptions)
                            .isNoWorseThan(last.time(soFar, runOptions));
                })
                .filter(tried -> gain.lasts(
                        soFar,
                        changed -> trial.at().time(withRules(changed, List.of(tried.rule())), runOptions),
                        changed -> trial.at().time(changed, runOptions)))
                .findFirst();
    }

    /** For each trial, the one algorithm that clearly wins somewhere, loses nowhere, and is quickest over all. */
    private List<Optional<Tried>> oneForAll(List<Trial> trials) {
        Function<String, Stream<Tried>> results = name -> trials.stream()
                .map(trial -> Objects.requireNonNull(trial.candidates().get(name)));
        Optional<String> best = trials.get(0).candidates().keySet().stream()
                .filter(name -> trials.stream().allMatch(trial -> holds(trial, name, CallTime::isNoWorseThan)))
                .filter(name -> trials.stream().anyMatch(trial -> holds(trial, name, gain::shows)))
                .min(Comparator.comparingDouble(name -> results.apply(name)
                        .mapToDouble(tried -> Math.log(tried.time().typical()))
                        .sum()));
        return trials.stream().map(trial -> best.map(trial.candidates()::get)).toList();
    }

    private static boolean holds(Trial trial, String candidate, BiPredicate<CallTime, CallTime> againstKept) {
        Tried tried = trial.candidates().get(candidate);
        return tried != null && againstKept.test(tried.time(), trial.kept());
    }

    private List<TunedRule> rules(Collective collective, List<Optional<Tried>> winners) {
        List<TunedRule> rules =
                winners.stream().flatMap(Optional::stream).map(Tried::rule).toList();
        return target.choosesBySize(collective)
                ? TunedRule.joined(rules)
                : rules.stream()
                        .limit(1)
                        .map(rule -> rule.between(0, TunedRule.NO_LIMIT))
                        .toList();
    }

    private static TunedCall outcome(Trial trial, Optional<Tried> winner) {
        TuningCase at = trial.at();
        return new TunedCall(
                at.collective(),
                at.settings().nodes(),
                at.bytes(),
                trial.usual().asOption(at.collective()),
                winner.map(tried -> tried.rule().option()),
                trial.untuned(),
                winner.map(Tried::time).orElse(trial.kept()));
    }

    private static Platform withRules(Platform platform, List<TunedRule> rules) {
        List<Settings> rows = new ArrayList<>(platform.rows(CollectiveRules.RULES));
        rules.forEach(rule -> rows.add(rule.toRow()));
        return rows.isEmpty() ? platform : new Platform(platform.settings().withRows(CollectiveRules.RULES, rows));
    }
}
