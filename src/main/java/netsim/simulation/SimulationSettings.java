package netsim.simulation;

import java.util.function.Supplier;
import netsim.endpoint.adapter.TrainLength;
import netsim.endpoint.node.Observer;
import netsim.endpoint.path.Detail;
import netsim.platform.Platform;
import netsim.simulation.job.Parallelism;
import netsim.simulation.job.SimulationJob;
import netsim.simulation.remote.WorkerSlot;
import netsim.topology.Placement;
import netsim.workload.Workload;
import org.jspecify.annotations.Nullable;

/**
 * How to simulate.
 *
 * @param trains their length; a benchmark that cannot afford short ones takes long ones, as a short cut
 * @param everyMessage whether a benchmark is simulated in full even where a short cut holds
 * @param seed the seed of all random streams
 * @param observers makes one observer for each partition. To work across processes, it and they must be serializable,
 *     and it must be a {@code Consumer<Observer>}, which is handed those that the workers made.
 * @param workerSlot the worker process that {@link ParallelRuns} has lent to this run, if any
 */
public record SimulationSettings(
        TrainLength trains,
        boolean everyMessage,
        long seed,
        Detail detail,
        Supplier<Observer> observers,
        Parallelism parallelism,
        @Nullable WorkerSlot workerSlot) {
    public static final SimulationSettings DEFAULT = new SimulationSettings(
            TrainLength.SHORT, false, 1, Detail.TOTALS, () -> Observer.NONE, Parallelism.SEQUENTIAL);

    public SimulationSettings(
            TrainLength trains,
            boolean everyMessage,
            long seed,
            Detail detail,
            Supplier<Observer> observers,
            Parallelism parallelism) {
        this(trains, everyMessage, seed, detail, observers, parallelism, null);
    }

    /** The job of running a workload under these settings. */
    public SimulationJob job(Platform platform, Placement placement, Workload workload) {
        return new SimulationJob(platform, placement, workload, trains, seed, detail);
    }

    /** Whether every packet moves on its own. */
    public boolean exact() {
        return trains == TrainLength.ONE_PACKET;
    }

    public SimulationSettings withExact(boolean exact) {
        return withTrains(exact ? TrainLength.ONE_PACKET : DEFAULT.trains);
    }

    public SimulationSettings withTrains(TrainLength trains) {
        return new SimulationSettings(trains, everyMessage, seed, detail, observers, parallelism, workerSlot);
    }

    public SimulationSettings withEveryMessage(boolean everyMessage) {
        return new SimulationSettings(trains, everyMessage, seed, detail, observers, parallelism, workerSlot);
    }

    /** An observer, and the account of each rank's time, need every rank and every message. */
    boolean allowsShortcuts() {
        return !exact() && !everyMessage && detail != Detail.FULL && observers.equals(DEFAULT.observers);
    }

    public SimulationSettings withSeed(long seed) {
        return new SimulationSettings(trains, everyMessage, seed, detail, observers, parallelism, workerSlot);
    }

    public SimulationSettings withDetail(Detail detail) {
        return new SimulationSettings(trains, everyMessage, seed, detail, observers, parallelism, workerSlot);
    }

    public SimulationSettings withObservers(Supplier<Observer> observers) {
        return new SimulationSettings(trains, everyMessage, seed, detail, observers, parallelism, workerSlot);
    }

    public SimulationSettings withParallelism(Parallelism parallelism) {
        return new SimulationSettings(trains, everyMessage, seed, detail, observers, parallelism);
    }

    SimulationSettings withWorkerSlot(WorkerSlot workerSlot) {
        return new SimulationSettings(
                trains, everyMessage, seed, detail, observers, Parallelism.SEQUENTIAL, workerSlot);
    }
}
