package netsim.measurement.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A benchmark whose tables the readers know.
 *
 * @param name that of the simulated benchmark that runs the same loop
 * @param title what its suite calls it above a table, in lower case
 */
public record LoggedBenchmark(String name, String title, LoopKind loop) {
    static final List<LoggedBenchmark> OSU = List.of(
            new LoggedBenchmark("osu_latency", "latency", LoopKind.HALF_ROUND_TRIP),
            new LoggedBenchmark("osu_multi_lat", "multi latency", LoopKind.MANY_PAIRS_TIME),
            new LoggedBenchmark("osu_bw", "bandwidth", LoopKind.PAIR_RATE),
            new LoggedBenchmark("osu_bibw", "bi-directional bandwidth", LoopKind.PAIR_TWO_WAY_RATE),
            new LoggedBenchmark("osu_mbw_mr", "multiple bandwidth / message rate", LoopKind.MANY_PAIRS_RATE),
            new LoggedBenchmark("osu_barrier", "barrier latency", LoopKind.BARRIER),
            new LoggedBenchmark("osu_bcast", "broadcast latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_reduce", "reduce latency", LoopKind.REDUCTION),
            new LoggedBenchmark("osu_allreduce", "allreduce latency", LoopKind.REDUCTION),
            new LoggedBenchmark("osu_gather", "gather latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_gatherv", "gatherv latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_scatter", "scatter latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_scatterv", "scatterv latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_allgather", "allgather latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_allgatherv", "allgatherv latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_alltoall", "all-to-all personalized exchange latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_alltoallv", "all-to-allv personalized exchange latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_reduce_scatter", "reduce_scatter latency", LoopKind.REDUCTION),
            new LoggedBenchmark("osu_reduce_scatter_block", "reduce_scatter_block latency", LoopKind.REDUCTION),
            new LoggedBenchmark("osu_ibarrier", "non-blocking barrier latency", LoopKind.BARRIER),
            new LoggedBenchmark("osu_ibcast", "non-blocking broadcast latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_ireduce", "non-blocking reduce latency", LoopKind.REDUCTION),
            new LoggedBenchmark("osu_iallreduce", "non-blocking allreduce latency", LoopKind.REDUCTION),
            new LoggedBenchmark("osu_igather", "non-blocking gather latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_igatherv", "non-blocking gatherv latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_iscatter", "non-blocking scatter latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_iscatterv", "non-blocking scatterv latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_iallgather", "non-blocking allgather latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_iallgatherv", "non-blocking allgatherv latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_ialltoall", "non-blocking all-to-all latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark(
                    "osu_ialltoallv", "non-blocking all-to-allv personalized exchange latency", LoopKind.COLLECTIVE),
            new LoggedBenchmark("osu_ireduce_scatter", "non-blocking reduce_scatter latency", LoopKind.REDUCTION),
            new LoggedBenchmark(
                    "osu_ireduce_scatter_block", "non-blocking reduce_scatter_block latency", LoopKind.REDUCTION));

    static final List<LoggedBenchmark> IMB = List.of(
            new LoggedBenchmark("imb_pingpong", "pingpong", LoopKind.HALF_ROUND_TRIP),
            new LoggedBenchmark("imb_pingping", "pingping", LoopKind.PAIR_TIME),
            new LoggedBenchmark("imb_sendrecv", "sendrecv", LoopKind.MANY_RANKS_TIME),
            new LoggedBenchmark("imb_exchange", "exchange", LoopKind.MANY_RANKS_TIME),
            new LoggedBenchmark("imb_uniband", "uniband", LoopKind.MANY_PAIRS_RATE),
            new LoggedBenchmark("imb_biband", "biband", LoopKind.MANY_PAIRS_TWO_WAY_RATE),
            new LoggedBenchmark("imb_barrier", "barrier", LoopKind.BARRIER),
            new LoggedBenchmark("imb_bcast", "bcast", LoopKind.COLLECTIVE),
            new LoggedBenchmark("imb_reduce", "reduce", LoopKind.REDUCTION),
            new LoggedBenchmark("imb_allreduce", "allreduce", LoopKind.REDUCTION),
            new LoggedBenchmark("imb_reduce_scatter", "reduce_scatter", LoopKind.REDUCTION),
            new LoggedBenchmark("imb_reduce_scatter_block", "reduce_scatter_block", LoopKind.REDUCTION),
            new LoggedBenchmark("imb_gather", "gather", LoopKind.COLLECTIVE),
            new LoggedBenchmark("imb_gatherv", "gatherv", LoopKind.COLLECTIVE),
            new LoggedBenchmark("imb_scatter", "scatter", LoopKind.COLLECTIVE),
            new LoggedBenchmark("imb_scatterv", "scatterv", LoopKind.COLLECTIVE),
            new LoggedBenchmark("imb_allgather", "allgather", LoopKind.COLLECTIVE),
            new LoggedBenchmark("imb_allgatherv", "allgatherv", LoopKind.COLLECTIVE),
            new LoggedBenchmark("imb_alltoall", "alltoall", LoopKind.COLLECTIVE),
            new LoggedBenchmark("imb_alltoallv", "alltoallv", LoopKind.COLLECTIVE));

    static final List<LoggedBenchmark> PATTERNS = List.of(
            new LoggedBenchmark("exchange", "exchange", LoopKind.ROUND_TRIP),
            new LoggedBenchmark("point-to-point", "point-to-point", LoopKind.PAIR_TIME),
            new LoggedBenchmark("many-to-one", "many-to-one", LoopKind.MANY_RANKS_TIME),
            new LoggedBenchmark("one-to-many", "one-to-many", LoopKind.MANY_RANKS_TIME),
            new LoggedBenchmark("ring", "ring", LoopKind.MANY_RANKS_TIME),
            new LoggedBenchmark("halo", "halo", LoopKind.MANY_RANKS_TIME));

    /** netsim's own benchmarks of one call. */
    static final List<LoggedBenchmark> SINGLE_CALLS = IMB.stream()
            .filter(known -> known.loop.isCollective())
            .map(known -> new LoggedBenchmark(known.title.replace('_', '-'), known.title, known.loop))
            .toList();

    static Stream<LoggedBenchmark> all() {
        return Stream.of(OSU, IMB, PATTERNS, SINGLE_CALLS).flatMap(List::stream);
    }

    public static Optional<LoggedBenchmark> named(String name) {
        return all().filter(known -> known.name.equals(name)).findAny();
    }

    /** The call that the named benchmark times, such as reduce_scatter or ibcast; empty if that is no collective. */
    public static Optional<String> collectiveOf(String benchmark) {
        return named(benchmark.replaceFirst("_\\d+$", ""))
                .filter(known -> known.loop.isCollective())
                .map(known -> known.name.replaceFirst("^(osu|imb)_", "").replace('-', '_'));
    }

    /** Whether the named benchmark is OSU's or IMB's, and not one of netsim's own. */
    public static boolean isOfSuite(String benchmark) {
        return benchmark.startsWith("osu_") || benchmark.startsWith("imb_");
    }

    public static boolean isOfOnePair(String benchmark) {
        return all().anyMatch(known -> known.name.equals(benchmark) && known.loop.isPair);
    }

    /** The one-way trips in each time of the named benchmark, if it is a lone ping-pong; otherwise 0. */
    public static int pingPongTrips(String benchmark) {
        return all().filter(known -> known.name.equals(benchmark))
                .mapToInt(known -> known.loop.pingPongTrips())
                .findAny()
                .orElse(0);
    }

    /** One without a name, and not modelled, if the suite has no such title. */
    static LoggedBenchmark titled(List<LoggedBenchmark> suite, String title) {
        return suite.stream()
                .filter(known -> known.title.equalsIgnoreCase(title))
                .findFirst()
                .orElse(new LoggedBenchmark("", title, LoopKind.NOT_MODELLED));
    }
}
