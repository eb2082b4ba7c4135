package netsim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import netsim.analysis.validation.ValidatedRow;
import netsim.analysis.validation.Validation;
import netsim.error.InputException;
import netsim.measurement.Measurement;
import netsim.units.Times;

/** A profile's predictions beside measurements. An error is in percent of the measured time, without its sign. */
public final class Accuracy {
    /** One measured time and its prediction. */
    public record Point(
            String benchmark,
            int nodes,
            int ranksPerNode,
            long bytes,
            double measuredSeconds,
            double predictedSeconds) {}

    private final Validation validation;
    private final List<String> inputWarnings;

    Accuracy(Validation validation, List<String> inputWarnings) {
        this.inputWarnings = inputWarnings;
        this.validation = validation;
        if (validation.tables().isEmpty()) {
            throw new InputException("no table can be simulated; "
                    + validation.skipped().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
    }

    public double medianErrorPercent() {
        return validation.pooled().median();
    }

    /** The error that nine points in ten stay within. */
    public double percentile90ErrorPercent() {
        return validation.pooled().percentile90();
    }

    public List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (Validation.Table table : validation.tables()) {
            Measurement log = table.measurement();
            for (ValidatedRow row : table.points()) {
                points.add(new Point(
                        log.benchmark(),
                        log.layout().nodes(),
                        log.layout().ranksPerNode(),
                        row.measured().bytes(),
                        Times.toSeconds(row.measured().time()),
                        Times.toSeconds(row.predicted())));
            }
        }
        return List.copyOf(points);
    }

    /** The tables that were left out, what the predictions rest on, and the input that had no effect. */
    public List<String> warnings() {
        return Stream.of(inputWarnings, validation.skipped(), validation.warnings())
                .flatMap(List::stream)
                .map(Object::toString)
                .toList();
    }
}
