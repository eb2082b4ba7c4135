package netsim.workload.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import netsim.platform.Platform;
import netsim.units.Sizes;
import netsim.workload.Readings;
import netsim.workload.Workload;
import netsim.workload.collective.CollectiveCall;

/** A named loop, and how its figures follow from a simulation of it. It holds no state. Times are picoseconds. */
public interface BenchmarkDefinition {
    String name();

    /** One line that says what the time is. */
    String description();

    BenchmarkRole role();

    default List<Long> defaultSizes() {
        return Sizes.parseList("1B..8MiB");
    }

    /** The ranks when neither they nor the nodes are given. */
    long defaultRanks(BenchmarkSettings settings);

    /** What it takes beside the general settings. */
    default Set<BenchmarkParameter> settings() {
        return Set.of();
    }

    /** The algorithms to choose from; none unless it runs a collective. */
    default List<String> algorithms() {
        return List.of();
    }

    /** The algorithm that its collective runs with these settings, or the empty string if it has none. */
    default String algorithm(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf) {
        return "";
    }

    /** The arguments of its collective, if it has one. */
    default Optional<CollectiveCall> collectiveCall(BenchmarkSettings settings) {
        return Optional.empty();
    }

    /** A fresh workload; an InputException if the settings do not suit. */
    Workload workload(BenchmarkSettings settings, Platform platform, IntUnaryOperator nodeOf);

    /** Where it cannot follow a setting that was given, and what it does instead, as a sentence. */
    default Optional<String> adjustment(BenchmarkSettings settings) {
        return Optional.empty();
    }

    /** If many pairs send windows of like messages: the same settings, with the window and the repetitions stated. */
    default Optional<BenchmarkSettings> withWindowsStated(BenchmarkSettings settings) {
        return Optional.empty();
    }

    /** The time that it reports, from what the ranks recorded and when the last one finished. */
    double time(BenchmarkSettings settings, Readings readings, long finish);

    /** The bytes that count as moved in that time, for the bandwidth. */
    default double bytesMoved(BenchmarkSettings settings) {
        return (double) settings.bytes();
    }

    default List<BenchmarkFigure> figures(BenchmarkSettings settings, Readings readings, double time) {
        return List.of();
    }

    /** A benchmark that is simulated apart, with the same settings, and whose figures are added to this one's. */
    default Optional<BenchmarkDefinition> companion() {
        return Optional.empty();
    }

    /** Whether the run's critical path is typical of the reported time, so that its causes explain that time. */
    default boolean followsCriticalPath() {
        return true;
    }
}
