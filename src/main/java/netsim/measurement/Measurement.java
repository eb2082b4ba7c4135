package netsim.measurement;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A table of times by size, for one benchmark on one layout.
 *
 * @param benchmark the name of the simulated benchmark that runs the same loop
 * @param window the messages started at once, if the log says; otherwise 0
 * @param groupSize the ranks in each group, if several groups ran side by side; otherwise 0
 * @param elementBytes the size of a reduction's datatype, if the log says; otherwise 0
 * @param repeats how many tables this is the median of
 * @param library the MPI library that the log points to, such as "Open MPI" or "Intel MPI", or the empty string
 * @param algorithm the collective's algorithm, by netsim's name, if it was forced; otherwise the empty string
 * @param hosts the names of its nodes, if the log or its name gives them
 * @param conditions what else is known of how it ran, such as a setting or a column; once repeats are joined, only
 *     what tells it from other tables of its benchmark and layout
 */
public record Measurement(
        String benchmark,
        RankLayout layout,
        TableSource source,
        List<Sample> samples,
        int window,
        int groupSize,
        Pacing pacing,
        int elementBytes,
        int repeats,
        String library,
        String algorithm,
        List<String> hosts,
        Map<String, String> conditions) {
    private static final int OSU_WINDOW = 64;

    public Measurement {
        samples = List.copyOf(samples);
        hosts = List.copyOf(hosts);
        conditions = Collections.unmodifiableMap(new TreeMap<>(conditions));
    }

    public static Measurement of(String benchmark, RankLayout layout, TableSource source, List<Sample> samples) {
        return new Measurement(
                benchmark, layout, source, samples, 0, 0, Pacing.USUAL, 0, 1, "", "", List.of(), Map.of());
    }

    public Measurement withSamples(List<Sample> samples) {
        return new Measurement(
                benchmark,
                layout,
                source,
                samples,
                window,
                groupSize,
                pacing,
                elementBytes,
                repeats,
                library,
                algorithm,
                hosts,
                conditions);
    }

    public Measurement withLayout(RankLayout layout) {
        return new Measurement(
                benchmark,
                layout,
                source,
                samples,
                window,
                groupSize,
                pacing,
                elementBytes,
                repeats,
                library,
                algorithm,
                hosts,
                conditions);
    }

    public Measurement withLibrary(String library) {
        return new Measurement(
                benchmark,
                layout,
                source,
                samples,
                window,
                groupSize,
                pacing,
                elementBytes,
                repeats,
                library,
                algorithm,
                hosts,
                conditions);
    }

    public Measurement withAlgorithm(String algorithm) {
        return new Measurement(
                benchmark,
                layout,
                source,
                samples,
                window,
                groupSize,
                pacing,
                elementBytes,
                repeats,
                library,
                algorithm,
                hosts,
                conditions);
    }

    public Measurement withHosts(List<String> hosts) {
        return new Measurement(
                benchmark,
                layout,
                source,
                samples,
                window,
                groupSize,
                pacing,
                elementBytes,
                repeats,
                library,
                algorithm,
                hosts,
                conditions);
    }

    public Measurement withConditions(Map<String, String> conditions) {
        return new Measurement(
                benchmark,
                layout,
                source,
                samples,
                window,
                groupSize,
                pacing,
                elementBytes,
                repeats,
                library,
                algorithm,
                hosts,
                conditions);
    }

    /** The window that ran: OSU's default where one of its streams states none. */
    public int windowInForce() {
        return window == 0 && benchmark.matches("osu_(bw|bibw|mbw_mr)") ? OSU_WINDOW : window;
    }

    /** For people, such as "compiler=gcc, datatype=MPI_INT". */
    public String conditionsText() {
        return conditions.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    /** For people, such as "osu_mbw_mr 2x8". */
    public String title() {
        return benchmark + " " + layout + (groupSize > 0 ? " in groups of " + groupSize : "")
                + (algorithm.isEmpty() ? "" : " by " + algorithm)
                + (conditions.isEmpty() ? "" : " (" + conditionsText() + ")");
    }
}
