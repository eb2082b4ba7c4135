package netsim.analysis.health;

import java.util.List;
import netsim.io.HostRanges;
import netsim.measurement.LinkTest;
import netsim.measurement.Measurement;
import netsim.measurement.ProbedPair;
import netsim.measurement.RankLayout;
import netsim.measurement.Sample;
import netsim.measurement.format.LoggedBenchmark;

/** One benchmark's table between two nodes. */
record PairRun(NodePair pair, Measurement table) {
    private static final int PROBED_SHORT_MESSAGE = 8;

    static List<PairRun> allOf(List<ProbedPair> probed) {
        return probed.stream().flatMap(pair -> of(pair).stream()).toList();
    }

    /** The pairs probe runs the loops of these two benchmarks. */
    private static List<PairRun> of(ProbedPair probed) {
        NodePair pair = NodePair.of(probed.first(), probed.second());
        RankLayout layout = RankLayout.of(2, 1);
        Sample pingPong = Sample.of(PROBED_SHORT_MESSAGE, probed.roundTrip(), 0);
        Sample stream = Sample.of(probed.bytes(), probed.alone(), 0).withLoop(probed.messages(), 0);
        return List.of(
                new PairRun(pair, Measurement.of("exchange", layout, probed.source(), List.of(pingPong))),
                new PairRun(pair, Measurement.of("point-to-point", layout, probed.source(), List.of(stream))));
    }

    /** In the order of their names. */
    static List<String> hostsOf(List<PairRun> runs) {
        return HostRanges.sorted(
                runs.stream().flatMap(run -> run.pair.hosts().stream()).toList());
    }

    /** Equal for the runs whose times can be compared. */
    List<Object> loop() {
        return List.of(table.benchmark(), table.layout(), table.windowInForce());
    }

    /** The one-way trips in each of its times, if it is a lone ping-pong; otherwise 0. */
    static int pingPongTrips(Measurement table) {
        return LoggedBenchmark.pingPongTrips(loopOf(table));
    }

    /** The benchmark whose loop the table timed. */
    static String loopOf(Measurement table) {
        return LinkTest.named(table.benchmark()).map(LinkTest::loop).orElse(table.benchmark());
    }
}
