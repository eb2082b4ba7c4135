package netsim.analysis.comparison;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import netsim.endpoint.path.Detail;
import netsim.error.InputException;
import netsim.platform.CalibrationRecord;
import netsim.simulation.BenchmarkResult;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.ExpectedCost;
import netsim.simulation.ParallelRuns;
import netsim.simulation.SimulationSettings;
import netsim.simulation.estimate.Estimate;
import netsim.topology.Placement;
import netsim.workload.benchmark.BenchmarkSettings;

/**
 * One benchmark, to be predicted at several sizes for several contenders.
 *
 * @param settings all but the size, and each contender's layout and algorithm
 */
public record Experiment(BenchmarkSettings settings, SimulationSettings options) {
    public static final int MOST_RUNS = 250_000;

    /** Past this, following the critical path costs enough time and memory that it is done only on request. */
    private static final int MOST_RANKS_EXPLAINED = 4096;

    private record ContenderAtSize(Contender contender, long bytes) {}

    /** This experiment with each time shared out by cause, if every job is small or the caller insists. */
    public Experiment explained(List<Contender> contenders, boolean whateverTheCost) {
        return whateverTheCost || mostRanks(contenders) <= MOST_RANKS_EXPLAINED
                ? new Experiment(settings, options.withDetail(Detail.CAUSES))
                : this;
    }

    public int mostRanks(List<Contender> contenders) {
        return contenders.stream()
                .mapToInt(contender -> contender.layout().applyTo(settings).ranks())
                .max()
                .orElseThrow();
    }

    /** For each contender, its prediction at each size. {@code finished} is called, on any thread, after each. */
    public List<List<BenchmarkResult>> curves(List<Contender> contenders, List<Long> sizes, Runnable finished) {
        List<ContenderAtSize> runs = new ArrayList<>(countRuns(contenders, sizes));
        for (Contender contender : contenders) {
            for (long bytes : sizes) {
                runs.add(new ContenderAtSize(contender, bytes));
            }
        }
        List<BenchmarkResult> results = ParallelRuns.map(runs, options, (run, runOptions) -> {
            Contender contender = resolved(run.contender(), run.bytes(), runOptions);
            BenchmarkSettings sized = settingsFor(contender, run.bytes());
            BenchmarkResult result =
                    BenchmarkRunner.predict(contender.platform(), sized, place(contender, sized), runOptions);
            finished.run();
            return result;
        });
        List<List<BenchmarkResult>> curves = new ArrayList<>();
        for (int first = 0; first < results.size(); first += sizes.size()) {
            curves.add(List.copyOf(results.subList(first, first + sizes.size())));
        }
        return curves;
    }

    /**
     * What each of the runs of {@link #curves} will cost, in their order. Of very many, some stand for the next few.
     */
    public List<ExpectedCost> costs(List<Contender> contenders, List<Long> sizes) {
        return ExpectedCost.sampled(countRuns(contenders, sizes), options, run -> {
            Contender named = contenders.get(run / sizes.size());
            Contender contender = named.wantsBest() ? named.withAlgorithm("") : named;
            BenchmarkSettings sized = settingsFor(contender, sizes.get(run % sizes.size()));
            Placement placement = contender.layout().unoptimised().place(contender.platform(), sized, options.seed());
            int tried = named.wantsBest() && !settings.benchmark().algorithms().isEmpty()
                    ? CollectiveChoice.candidates(sized).size()
                    : 0;
            return ExpectedCost.of(contender.platform(), sized, placement, options)
                    .times(1 + tried);
        });
    }

    /** Every algorithm, with its segment size, that one of the contenders' libraries chooses at one of the sizes. */
    public List<String> librariesChoices(List<Contender> contenders, List<Long> sizes) {
        countRuns(contenders, sizes);
        Set<String> choices = new LinkedHashSet<>();
        for (Contender contender : contenders) {
            Placement placement = place(contender, settingsFor(contender, sizes.get(0)));
            for (long bytes : sizes) {
                CollectiveChoice.own(contender.platform(), settingsFor(contender, bytes), placement)
                        .ifPresent(choices::add);
            }
        }
        return List.copyOf(choices);
    }

    /** What the collective behind one of a contender's results ran; empty if there is no collective. */
    Optional<CollectiveChoice> choice(Contender contender, BenchmarkSettings sized) {
        return CollectiveChoice.of(contender.platform(), sized, () -> place(contender, sized));
    }

    /** One contender's time at one size. */
    Estimate estimate(Contender named, long bytes, SimulationSettings runOptions) {
        Contender contender = resolved(named, bytes, runOptions);
        BenchmarkSettings sized = settingsFor(contender, bytes);
        return BenchmarkRunner.simulate(
                        contender.platform(), sized, place(contender, sized), runOptions.withDetail(Detail.TOTALS))
                .estimate();
    }

    /** The residual belongs to the library's own choice alone, so the search for the best does without it. */
    private Contender resolved(Contender contender, long bytes, SimulationSettings runOptions) {
        if (!contender.wantsBest() || settings.benchmark().algorithms().isEmpty()) {
            return contender;
        }
        Contender plain = contender.withPlatform(contender.platform().with(CalibrationRecord.USE_RESIDUAL, false));
        BenchmarkSettings sized = settingsFor(plain.withAlgorithm(""), bytes);
        List<String> candidates = new ArrayList<>(CollectiveChoice.candidates(sized));
        // The library's choice goes first and wins ties. It may have a segment size of its own, or use the switches.
        CollectiveChoice own = choice(plain, sized).orElseThrow();
        candidates.add(0, candidates.contains(own.algorithm()) ? own.option() : "");
        Contender best = plain;
        double least = Double.POSITIVE_INFINITY;
        for (String algorithm : new LinkedHashSet<>(candidates)) {
            double time =
                    estimate(plain.withAlgorithm(algorithm), bytes, runOptions).time();
            if (Standings.beats(time, least)) {
                least = time;
                best = plain.withAlgorithm(algorithm);
            }
        }
        return best;
    }

    private Placement place(Contender contender, BenchmarkSettings sized) {
        return contender.layout().place(contender.platform(), sized, options.seed());
    }

    private static int countRuns(List<Contender> contenders, List<Long> sizes) {
        if ((long) contenders.size() * sizes.size() > MOST_RUNS) {
            throw new InputException(contenders.size() + " settings at " + sizes.size()
                    + " sizes are past the limit of " + MOST_RUNS + " predictions; give fewer of either");
        }
        return contenders.size() * sizes.size();
    }

    private BenchmarkSettings settingsFor(Contender contender, long bytes) {
        return contender.layout().applyTo(settings).withBytes(bytes).withAlgorithm(contender.algorithm());
    }
}
