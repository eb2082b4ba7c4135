package netsim.workload.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import netsim.error.InputException;
import netsim.workload.OperationStream;
import netsim.workload.OutsideEvents;
import netsim.workload.Workload;
import netsim.workload.trace.call.TraceWriter;
import netsim.workload.trace.format.TraceFormat;
import netsim.workload.trace.format.TraceOutput;
import netsim.workload.trace.goal.GoalPrinter;
import netsim.workload.trace.pepe.PepeWriter;

/**
 * Any workload, taken down while it is simulated: run this in its place, then write the trace. The run is not changed.
 * Collectives appear as the messages of the algorithms that the platform chose.
 */
public final class TraceExport implements Workload {
    private final Workload workload;
    private final TraceFormat format;
    private final TraceWriter writer;
    private final PepeWriter rows = new PepeWriter();

    private TraceExport(Workload workload, TraceFormat format) {
        this.workload = workload;
        this.format = format;
        writer = new TraceWriter(workload.ranks());
    }

    public static TraceExport of(Workload workload, TraceFormat format) {
        if (format == TraceFormat.SIMGRID || format == TraceFormat.OTF2) {
            throw new InputException("the format " + format.label() + " is only read; choose netsim, goal or pepe");
        }
        return new TraceExport(workload, format);
    }

    /** Returns warnings about what the format could not express. */
    public List<String> writeTo(Path file) {
        switch (format) {
            case PEPE -> {
                TraceOutput.write(file, rows::print);
                return rows.warnings();
            }
            case GOAL -> TraceOutput.write(file, out -> GoalPrinter.print(writer, out));
            case NETSIM -> writer.writeTo(file);
            case SIMGRID, OTF2 -> throw new IllegalStateException("refused when the export was made");
        }
        return List.of();
    }

    @Override
    public int ranks() {
        return workload.ranks();
    }

    @Override
    public OperationStream stream(int rank) {
        OperationStream stream = workload.stream(rank);
        return format == TraceFormat.PEPE
                ? rows.watch(rank, stream)
                : new OperationCapture(stream, writer.rank(rank), format == TraceFormat.GOAL);
    }

    @Override
    public String positionOf(int rank, int label) {
        return workload.positionOf(rank, format == TraceFormat.PEPE ? rows.ownLabel(label) : label);
    }

    @Override
    public String whySequential() {
        return "a trace is being written";
    }

    @Override
    public boolean requiresMatching() {
        return workload.requiresMatching();
    }

    @Override
    public Optional<OutsideEvents> outsideEvents() {
        return workload.outsideEvents();
    }

    @Override
    public void close() {
        workload.close();
    }
}
