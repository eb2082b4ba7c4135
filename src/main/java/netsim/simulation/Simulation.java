package netsim.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import netsim.endpoint.Outcome;
import netsim.endpoint.RankComplaints;
import netsim.engine.PartitionModel;
import netsim.error.DeadlockException;
import netsim.error.InputException;
import netsim.platform.Platform;
import netsim.simulation.job.DivisibleJob;
import netsim.simulation.job.LocalRun;
import netsim.simulation.job.Parallelism;
import netsim.simulation.job.PartitionResults;
import netsim.simulation.job.SimulationJob;
import netsim.simulation.remote.RemoteRun;
import netsim.simulation.remote.WorkerSlot;
import netsim.topology.Placement;
import netsim.workload.Workload;

/** Runs a workload on a platform. */
public final class Simulation {
    private Simulation() {}

    /** With one rank on each node. */
    public static SimulationResult run(Platform platform, Workload workload) {
        return run(platform, Placement.block(workload.ranks(), 1), workload, SimulationSettings.DEFAULT);
    }

    /**
     * Runs the workload to its end, and closes it.
     *
     * @throws DeadlockException if some rank can never finish
     * @throws InputException if the workload is faulty or past a limit
     */
    public static SimulationResult run(
            Platform platform, Placement placement, Workload workload, SimulationSettings options) {
        try (workload) {
            checkSize(placement, workload);
            SimulationJob job = options.job(platform, placement, workload);
            List<String> warnings = new ArrayList<>();
            return conclude(job, carryOutObserved(job, options, warnings), warnings);
        }
    }

    /** Runs a job of any kind on the threads or processes asked for, and adds a warning if it cannot use them. */
    public static <M extends PartitionModel, R extends DivisibleJob.Part<R>> R carryOut(
            DivisibleJob<M, R> job, SimulationSettings options, List<String> warnings) {
        WorkerSlot slot = options.workerSlot();
        return carryOut(
                job,
                job.models(),
                options,
                warnings,
                refusal -> slot != null
                        ? RemoteRun.whole(job, slot, refusal)
                        : RemoteRun.split(job, options.parallelism(), refusal));
    }

    private static PartitionResults carryOutObserved(
            SimulationJob job, SimulationSettings options, List<String> warnings) {
        WorkerSlot slot = options.workerSlot();
        return carryOut(
                job,
                job.models(options.observers()),
                options,
                warnings,
                refusal -> slot != null
                        ? RemoteRun.whole(job, options.observers(), slot, refusal)
                        : RemoteRun.split(job, options.observers(), options.parallelism(), refusal));
    }

    private static <M extends PartitionModel, R extends DivisibleJob.Part<R>> R carryOut(
            DivisibleJob<M, R> job,
            Supplier<M> models,
            SimulationSettings options,
            List<String> warnings,
            Function<Consumer<String>, Optional<R>> onWorkers) {
        Parallelism parallelism = options.parallelism();
        if (options.workerSlot() != null) {
            return onWorkers
                    .apply(why -> warnings.add("running in this process: " + why))
                    .orElseGet(() -> LocalRun.alone(job, models.get()));
        }
        M first = models.get();
        String obstacle = job.whySequential(first);
        if (!obstacle.isEmpty()) {
            if (parallelism.threads() > 1 || parallelism.processes() > 1) {
                warnings.add("running sequentially: " + obstacle);
            }
            return LocalRun.alone(job, first);
        }
        if (parallelism.processes() == 1) {
            return LocalRun.split(job, first, models, parallelism);
        }
        boolean threaded = parallelism.threads() > 1;
        String instead = threaded ? "running on the threads of this process: " : "running sequentially: ";
        return onWorkers
                .apply(why -> warnings.add(instead + why))
                .orElseGet(
                        () -> threaded ? LocalRun.split(job, first, models, parallelism) : LocalRun.alone(job, first));
    }

    static void checkSize(Placement placement, Workload workload) {
        if (workload.ranks() > Workload.MOST_RANKS || placement.nodes() > Workload.MOST_RANKS) {
            throw new InputException(Math.max(workload.ranks(), placement.nodes())
                    + " ranks or nodes are past the limit of " + Workload.MOST_RANKS + "; simulate fewer");
        }
        if (placement.ranks() != workload.ranks()) {
            throw new InputException("the placement has " + placement.ranks() + " ranks but the workload has "
                    + workload.ranks() + "; place each rank once");
        }
    }

    public static SimulationResult conclude(SimulationJob job, PartitionResults results, List<String> warnings) {
        Workload workload = job.workload();
        Outcome outcome = results.outcome();
        results.network().requireDrained();
        if (outcome.blocked().count() > 0) {
            throw new DeadlockException("deadlock: " + outcome.blocked().count() + " of " + workload.ranks()
                    + " ranks can never finish\n  " + list(outcome.blocked()));
        }
        if (workload.requiresMatching() && outcome.unmatched().count() > 0) {
            throw new InputException(list(outcome.unmatched()));
        }
        List<String> all = new ArrayList<>(warnings);
        all.addAll(DefaultValueWarnings.of(job.platform(), outcome));
        all.addAll(NetworkWarnings.of(job.platform(), results.network()));
        all.addAll(AdapterWarnings.of(outcome));
        return new SimulationResult(outcome, results.network(), results.events(), Set.of(), List.copyOf(all));
    }

    private static String list(RankComplaints findings) {
        int unlisted = findings.count() - findings.lines().size();
        return String.join("\n  ", findings.lines()) + (unlisted > 0 ? "\n  and " + unlisted + " more ranks" : "");
    }
}
