package netsim.calibration.evidence;

import java.util.Optional;
import netsim.analysis.validation.Validator;
import netsim.endpoint.adapter.TrainLength;
import netsim.measurement.Measurement;
import netsim.measurement.RankLayout;
import netsim.measurement.Sample;
import netsim.platform.Platform;
import netsim.simulation.BenchmarkResult;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.ExpectedCost;
import netsim.simulation.SimulationSettings;
import netsim.simulation.estimate.Estimate;
import netsim.units.Sizes;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.collective.Collective;
import netsim.workload.collective.CollectiveCall;

/** One measured time, and the simulation that should reproduce it. Times are picoseconds. */
public record MeasuredPoint(
        Measurement table, Role role, Sample sample, BenchmarkSettings settings, SimulationSettings options) {
    private static final long LONG_MESSAGE = 32 * Sizes.KIB;

    public static MeasuredPoint of(Measurement table, Sample sample, SimulationSettings options) {
        // A fit simulates a point hundreds of times.
        SimulationSettings quick = options.everyMessage() ? options : options.withTrains(TrainLength.LONG);
        return new MeasuredPoint(table, Role.of(table), sample, Validator.settings(table, sample), quick);
    }

    /** The same point, simulated in the trains that a prediction would use. */
    public MeasuredPoint asPredicted() {
        return new MeasuredPoint(table, role, sample, settings, options.withTrains(TrainLength.SHORT));
    }

    public long bytes() {
        return sample.bytes();
    }

    public double time() {
        return sample.time();
    }

    public RankLayout layout() {
        return table.layout();
    }

    public boolean crossesNetwork() {
        return layout().nodes() > 1;
    }

    public boolean sharesNode() {
        return layout().ranksPerNode() > 1;
    }

    public Optional<Collective> collective() {
        return settings.benchmark().collectiveCall(settings).map(CollectiveCall::collective);
    }

    /** Whether it is a collective or has more than two ranks on a node, where the model is at its roughest. */
    public boolean isCrowd() {
        return role == Role.SHARED || role == Role.OTHER;
    }

    /** Whether every rank sends or receives a long block for each of the others. Such points cost most to simulate. */
    public boolean movesLongBlocks() {
        return bytes() >= LONG_MESSAGE
                && collective().filter(each -> !each.hasOneVector()).isPresent();
    }

    /** The time that one pair takes for one message. */
    public double timePerMessage() {
        boolean countsSeveral = role == Role.PING_PONG || role == Role.FAN || role == Role.SHARED;
        return countsSeveral ? time() / settings.benchmark().bytesMoved(settings.withBytes(1)) : time();
    }

    public double predict(Platform platform) {
        return withStalls(platform, simulate(platform));
    }

    public double withStalls(Platform platform, double simulated) {
        return Estimate.of(platform, settings, simulated).withoutResidual();
    }

    /**
     * Before the mean wait for stalls. A long stream has a start and then a steady pace, so two short ones give its
     * time.
     */
    public double simulate(Platform platform) {
        if (!isShortened()) {
            return simulate(platform, settings);
        }
        long rounds = settings.get(BenchmarkParameter.REPETITIONS, 0);
        int few = fewRounds();
        double first = few * simulate(platform, withRounds(few));
        double second = 2 * few * simulate(platform, withRounds(2 * few));
        return (second + (second - first) / few * (rounds - 2L * few)) / rounds;
    }

    /** About how long a simulation would take, by a formula that is the same on every machine. */
    public double expectedSeconds(Platform platform) {
        BenchmarkSettings run = isShortened() ? withRounds(3 * fewRounds()) : settings;
        return ExpectedCost.of(platform, run, run.placement(), options).seconds();
    }

    private boolean isShortened() {
        return settings.get(BenchmarkParameter.REPETITIONS, 0) > 3L * fewRounds();
    }

    private int fewRounds() {
        return bytes() >= LONG_MESSAGE ? 4 : isCrowd() ? 16 : 64;
    }

    private BenchmarkSettings withRounds(int rounds) {
        return settings.with(BenchmarkParameter.REPETITIONS, rounds);
    }

    private double simulate(Platform platform, BenchmarkSettings run) {
        BenchmarkResult result = BenchmarkRunner.simulate(Validator.asMeasured(platform, table), run, options);
        return result.estimate().simulated();
    }
}
