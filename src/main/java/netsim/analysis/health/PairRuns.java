package netsim.analysis.health;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import netsim.measurement.Measurement;
import netsim.measurement.Measurements;
import netsim.measurement.format.LoggedBenchmark;
import netsim.measurement.log.HostsInName;
import netsim.measurement.log.PingPongCheck;
import netsim.workload.benchmark.BenchmarkRole;
import netsim.workload.benchmark.catalogue.Benchmarks;

/**
 * The tables among some inputs that time two nodes.
 *
 * @param onOneNode those that were meant to, but whose ranks ran on the same node
 * @param others the number of tables that do not
 */
record PairRuns(List<PairRun> runs, List<PairRun> onOneNode, int others) {
    private static final Set<BenchmarkRole> OF_PAIRS = EnumSet.of(
            BenchmarkRole.PING_PONG,
            BenchmarkRole.STREAM,
            BenchmarkRole.MANY_STREAMS,
            BenchmarkRole.TWO_WAY,
            BenchmarkRole.SINGLE_EXCHANGE,
            BenchmarkRole.MANY_TWO_WAY_STREAMS);

    static PairRuns of(Measurements inputs) {
        List<PairRun> runs = new ArrayList<>(PairRun.allOf(inputs.survey().pairs()));
        List<PairRun> onOneNode = new ArrayList<>();
        boolean probedPairs = !runs.isEmpty();
        int others = 0;
        for (Measurement table : inputs.tables()) {
            List<String> meant = HostsInName.of(table.source().file());
            if (probedPairs && !(LoggedBenchmark.isOfSuite(PairRun.loopOf(table)) && timesPair(table))) {
                // The other probes time the first pair once more, and by means where the pairs probe takes the best.
                continue;
            }
            if (!timesPair(table) || table.layout().nodes() > 2) {
                others++;
            } else if (table.layout().nodes() == 2) {
                runs.add(new PairRun(pairOf(table), table));
            } else if (isOfSuite(table) && table.hosts().size() == 1 && meant.size() == 2) {
                onOneNode.add(new PairRun(NodePair.of(meant.get(0), meant.get(1)), table));
            } else {
                others++;
            }
        }
        runs.stream().filter(PairRuns::ranOnOneNode).forEach(onOneNode::add);
        List<?> logs = onOneNode.stream()
                .map(run -> List.of(run.pair(), run.table().source().file()))
                .toList();
        runs.removeIf(
                run -> logs.contains(List.of(run.pair(), run.table().source().file())));
        return new PairRuns(runs, onOneNode, others);
    }

    private static boolean timesPair(Measurement table) {
        return Benchmarks.find(PairRun.loopOf(table))
                .filter(benchmark -> OF_PAIRS.contains(benchmark.role()))
                .isPresent();
    }

    private static NodePair pairOf(Measurement table) {
        List<String> hosts = table.hosts();
        return hosts.isEmpty() || hosts.size() > 2
                ? NodePair.unnamed(table.source().file())
                : NodePair.of(hosts.get(0), hosts.get(hosts.size() - 1));
    }

    private static boolean ranOnOneNode(PairRun run) {
        NodePair pair = run.pair();
        // The probes ask each rank for its host, but a log's hosts are only those that were asked for.
        return (pair.named() && pair.first().equals(pair.second()))
                || (isOfSuite(run.table()) && PingPongCheck.beatsAnyNetwork(run.table()));
    }

    private static boolean isOfSuite(Measurement table) {
        return LoggedBenchmark.isOfSuite(table.benchmark());
    }
}
