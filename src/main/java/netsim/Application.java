package netsim;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.Stream;
import netsim.analysis.layout.JobLayout;
import netsim.endpoint.path.Detail;
import netsim.error.InputException;
import netsim.platform.Platform;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationResult;
import netsim.simulation.SimulationSettings;
import netsim.simulation.job.Parallelism;
import netsim.topology.Placement;
import netsim.workload.trace.Trace;

/** A program's trace and its layout on a cluster. Each {@code with} method returns a changed copy. */
public final class Application {
    private final Trace trace;
    private final JobLayout layout;

    private Application(Trace trace, JobLayout layout) {
        this.trace = trace;
        this.layout = layout;
    }

    /** Reads a trace in any format that {@code netsim replay} takes. Each rank has its own node. */
    public static Application read(Path trace) {
        return new Application(Trace.open(trace), JobLayout.DEFAULT);
    }

    /** With consecutive ranks on each node. */
    public Application withRanksPerNode(int ranks) {
        if (ranks < 1) {
            throw new InputException(ranks + " ranks on a node is out of range; give at least 1");
        }
        return new Application(
                trace, new JobLayout(layout.nodes(), OptionalInt.of(ranks), layout.placement(), layout.hosts()));
    }

    public int ranks() {
        return trace.ranks();
    }

    public Replay replay(Profile profile) {
        WatchedProfile watched = profile.watched();
        Platform platform = watched.platform();
        SimulationSettings options =
                SimulationSettings.DEFAULT.withParallelism(Parallelism.AUTO).withDetail(Detail.CAUSES);
        Placement placement = layout.place(trace, platform, options.seed());
        SimulationResult result =
                Simulation.run(platform, placement, trace.workload(platform, placement::nodeOf), options);
        return new Replay(
                result,
                Stream.concat(trace.warnings().stream(), watched.warnings(result).stream())
                        .toList());
    }

    @Override
    public String toString() {
        return trace.name();
    }
}
