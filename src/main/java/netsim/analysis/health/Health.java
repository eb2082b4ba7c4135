package netsim.analysis.health;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import netsim.error.InputException;
import netsim.io.HostRanges;
import netsim.measurement.Measurements;
import netsim.measurement.ProbedPair;
import netsim.measurement.log.HostsInName;

/**
 * What the timings of many pairs say of a cluster.
 *
 * @param findings the worst first
 * @param baselines the names of what the pairs were held against
 * @param readings against the usual pair, by the first baseline
 * @param leastSlowdowns for each measure that was read, how many times too slow a node must be to be named
 */
public record Health(
        List<Finding> findings,
        List<String> baselines,
        List<Reading> readings,
        LeafSwitches switches,
        Map<Measure, Double> leastSlowdowns,
        List<String> warnings) {
    public static final int USUAL_TOLERANCE_PERCENT = 25;

    private static final double USUAL_TOLERANCE = Math.log1p(USUAL_TOLERANCE_PERCENT / 100.0);

    /** Holds the pairs against these baselines, or against each other if there is none. */
    public static Health of(Measurements inputs, List<Baseline> given, double tolerancePercent) {
        double tolerance = Math.log1p(tolerancePercent / 100);
        PairRuns pairs = PairRuns.of(inputs);
        List<PairRun> runs = pairs.runs();
        if (runs.isEmpty() && pairs.onOneNode().isEmpty()) {
            throw new InputException("no table times two nodes; give the results of \"netsim probe --only pairs\", or"
                    + " logs of osu_latency, osu_bw, IMB PingPong or ib_write_bw between nodes");
        }
        List<Baseline> baselines = given.isEmpty() ? List.of(Baseline.ofPeers(runs)) : given;
        LeafSwitches switches = switchesOf(runs, tolerance);
        Map<String, Finding> findings = new LinkedHashMap<>();
        pairs.onOneNode().stream()
                .map(Health::misplaced)
                .forEach(finding -> findings.putIfAbsent(finding.subject(), finding));
        Set<String> timed = new HashSet<>(PairRun.hostsOf(runs));
        timed.addAll(PairRun.hostsOf(pairs.onOneNode()));
        missing(inputs, timed).forEach(finding -> findings.putIfAbsent(finding.subject(), finding));
        List<String> warnings = new ArrayList<>();
        List<Diagnosis> diagnoses = new ArrayList<>();
        for (Baseline baseline : baselines) {
            List<Reading> readings = Reading.allOf(runs, baseline);
            if (readings.isEmpty() && findings.isEmpty()) {
                throw nothingToCompare(baseline, given.isEmpty());
            }
            warnOfUnread(runs, readings, baseline, warnings);
            List<String> gone = baseline.hosts().stream()
                    .filter(host -> !timed.contains(host))
                    .toList();
            if (!gone.isEmpty()) {
                warnings.add(
                        "timed in " + baseline.name() + " but not now, so unchecked: " + HostRanges.shortened(gone));
            }
            Diagnosis diagnosis = new Diagnosis(readings, tolerance, given.isEmpty());
            diagnoses.add(diagnosis);
            List<Finding> found = new ArrayList<>(diagnosis.ofParts(switches, baseline.knowsEachPair()));
            if (!given.isEmpty()) {
                diagnosis.ofWholeCluster().ifPresent(found::add);
            }
            found.forEach(finding -> findings.putIfAbsent(finding.subject(), finding));
        }
        if (pairs.others() > 0) {
            warnings.add("tables left out because they do not time one pair of nodes: " + pairs.others());
        }
        return new Health(
                findings.values().stream()
                        .sorted(Comparator.comparingDouble(Finding::slowdown).reversed())
                        .toList(),
                baselines.stream().map(Baseline::name).toList(),
                diagnoses.get(0).readings(),
                switches,
                diagnoses.get(0).leastSlowdowns(),
                warnings);
    }

    /**
     * What the pairs probe alone shows.
     *
     * @param switches slow nodes are in none
     * @param findings none if it timed too few pairs to tell
     */
    public record Probed(LeafSwitches switches, List<Finding> findings) {}

    public static Probed ofProbe(List<ProbedPair> probed) {
        Diagnosis diagnosis = amongPeers(PairRun.allOf(probed), USUAL_TOLERANCE);
        LeafSwitches switches = LeafSwitches.of(diagnosis.ofSoundNodes());
        return new Probed(switches, diagnosis.ofParts(switches, false));
    }

    /** In the order of their names. */
    public List<String> hosts() {
        return LeafSwitches.hostsOf(readings);
    }

    /** How many times too slow a node with one partner must be. Empty if there is no such node. */
    public Map<Measure, Double> leastSlowdownsAlone() {
        Map<String, Integer> partners = new HashMap<>();
        readings.stream()
                .map(Reading::pair)
                .distinct()
                .forEach(pair -> pair.hosts().forEach(host -> partners.merge(host, 1, Integer::sum)));
        Map<Measure, Double> least = new EnumMap<>(Measure.class);
        if (partners.isEmpty() || partners.containsValue(1)) {
            leastSlowdowns.forEach((measure, usual) -> least.put(measure, Math.pow(usual, Diagnosis.LIMITS_ALONE)));
        }
        return least;
    }

    public long pairs() {
        return readings.stream().map(Reading::pair).distinct().count();
    }

    private static LeafSwitches switchesOf(List<PairRun> runs, double tolerance) {
        return LeafSwitches.of(amongPeers(runs, tolerance).ofSoundNodes());
    }

    private static Diagnosis amongPeers(List<PairRun> runs, double tolerance) {
        return new Diagnosis(Reading.allOf(runs, Baseline.ofPeers(runs)), tolerance, /* againstPeers= */ true);
    }

    /** A log without a result names hosts only if the words in its name are formed like those of the timed hosts. */
    private static List<Finding> missing(Measurements inputs, Set<String> timed) {
        Set<String> shapes = timed.stream().map(HostsInName::shape).collect(Collectors.toSet());
        List<Finding> findings = new ArrayList<>();
        for (Measurements.Skipped log : inputs.skipped()) {
            List<String> hosts = HostsInName.of(log.source().file()).stream()
                    .filter(host -> !timed.contains(host) && shapes.contains(HostsInName.shape(host)))
                    .toList();
            if (!hosts.isEmpty()) {
                findings.add(new Finding(
                        Finding.Kind.MISSING,
                        (hosts.size() == 1 ? "node " : "one of the nodes ") + String.join(" and ", hosts),
                        hosts,
                        Optional.empty(),
                        0,
                        "it is down or cannot reach the others; read its log",
                        log.source()));
            }
        }
        return findings;
    }

    private static Finding misplaced(PairRun run) {
        NodePair pair = run.pair();
        String subject = "the run in " + run.table().source().file();
        return new Finding(
                Finding.Kind.PLACEMENT,
                pair.named() ? subject + " (" + pair + ")" : subject,
                pair.hosts().stream().distinct().toList(),
                Optional.empty(),
                1,
                LikelyCause.ONE_NODE,
                run.table().source());
    }

    private static InputException nothingToCompare(Baseline baseline, boolean amongPeers) {
        String sizes = "a ping-pong of up to 64 B, or any message from 16 KiB";
        return new InputException(
                amongPeers
                        ? "fewer than " + Baseline.FEWEST_PEERS + " pairs of nodes ran the same benchmark and size ("
                                + sizes + "); add more pairs, or give --platform or --against"
                        : "no row can be held against " + baseline.name() + "; both need the same benchmark and size ("
                                + sizes + ")");
    }

    private static void warnOfUnread(
            List<PairRun> runs, List<Reading> readings, Baseline baseline, List<String> warnings) {
        Set<NodePair> read = readings.stream().map(Reading::pair).collect(Collectors.toSet());
        for (PairRun run : runs) {
            if (read.add(run.pair())) {
                warnings.add(run.table().source() + ": " + run.pair() + " could not be held against " + baseline.name()
                        + ", for want of the same benchmark and sizes; measure all pairs alike");
            }
        }
    }
}
