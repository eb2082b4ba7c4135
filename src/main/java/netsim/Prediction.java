package netsim;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import netsim.endpoint.path.Cause;
import netsim.simulation.BenchmarkResult;
import netsim.units.Sizes;
import netsim.units.Times;
import netsim.workload.benchmark.BenchmarkFigure;

/** What a benchmark would report at one size. */
public final class Prediction {
    private final BenchmarkResult result;
    private final List<String> inputWarnings;

    Prediction(BenchmarkResult result, List<String> inputWarnings) {
        this.result = result;
        this.inputWarnings = inputWarnings;
    }

    public long bytes() {
        return result.settings().bytes();
    }

    public double seconds() {
        return Times.toSeconds(result.time());
    }

    /** The low end of an interval that holds the real time four times in five; empty if nothing supports one. */
    public OptionalDouble lowSeconds() {
        return result.estimate().interval().stream()
                .mapToDouble(ends -> Times.toSeconds(ends.low()))
                .findFirst();
    }

    /** The high end of that interval. */
    public OptionalDouble highSeconds() {
        return result.estimate().interval().stream()
                .mapToDouble(ends -> Times.toSeconds(ends.high()))
                .findFirst();
    }

    public double bytesPerSecond() {
        return result.bandwidth() * 1e6;
    }

    /** The benchmark's other figures, by the keys of the CSV output, which end in their unit. */
    public Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (BenchmarkFigure figure : result.figures()) {
            figures.put(figure.key(), figure.value());
        }
        return Collections.unmodifiableMap(figures);
    }

    /**
     * The time shared out among "compute", "software", "copy", "dma", "wire", "network", "endpoint", "noise" and
     * "unexplained". It is empty for a benchmark that times a call off the critical path, and above 4,096 ranks.
     */
    public Map<String, Double> secondsByCause() {
        Map<String, Double> seconds = new LinkedHashMap<>();
        result.causes().forEach((cause, picos) -> seconds.put(name(cause), Times.toSeconds(picos)));
        return Collections.unmodifiableMap(seconds);
    }

    /** The cause with the largest share. */
    public Optional<String> bottleneck() {
        return result.bottleneck().map(Prediction::name);
    }

    /**
     * What the user should know, such as that the result rests on a parameter that was never measured, or that a change
     * to the profile had no effect at any size of this call.
     */
    public List<String> warnings() {
        return Stream.concat(inputWarnings.stream(), result.warnings().stream()).toList();
    }

    @Override
    public String toString() {
        return result.settings().name() + " at " + Sizes.format(bytes()) + ": " + Times.format(result.time());
    }

    static String name(Cause cause) {
        return cause.name().toLowerCase(Locale.ROOT);
    }
}
