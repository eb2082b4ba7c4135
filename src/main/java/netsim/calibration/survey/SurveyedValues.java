package netsim.calibration.survey;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import netsim.analysis.health.Finding;
import netsim.analysis.health.Health;
import netsim.analysis.health.LeafSwitches;
import netsim.calibration.evidence.Evidence;
import netsim.calibration.evidence.MeasuredPoint;
import netsim.calibration.fit.ProfileBuilder;
import netsim.calibration.fit.Provenance;
import netsim.calibration.network.NetworkTerms;
import netsim.calibration.prior.NetworkKind;
import netsim.io.HostRanges;
import netsim.measurement.LostTime;
import netsim.measurement.NodeShape;
import netsim.measurement.ProbedPair;
import netsim.measurement.Survey;
import netsim.platform.Hardware;
import netsim.platform.Key;
import netsim.platform.NetworkSettings;
import netsim.platform.NodeSettings;
import netsim.platform.NoiseSettings;
import netsim.platform.Parameter;
import netsim.platform.Settings;
import netsim.units.Statistics;
import netsim.units.Times;

/** The values that the node, noise and pairs probes give without a fit. Those that the user gave come first. */
public final class SurveyedValues {
    private static final String BY_NODE = Provenance.measured("by the node probe");
    private static final String BY_NOISE = Provenance.measured("by the noise probe");
    private static final String BY_PAIRS = Provenance.measured("by the pairs probe");

    /** Ethernet's header, and with it those of IPv4 and of TCP with timestamps. */
    private static final long FRAME_HEADER = 14;

    private static final long TCP_HEADERS = 66;
    private static final int LEAST_MTU = 576;

    /** A core that loses more than this share of its time was shared with another job. */
    private static final double MOST_LOST = 0.2;

    /** That no more than these share a switch is assumed anyway. */
    private static final int FEW_NODES = 8;

    private static final double LEAST_TAPER = 1.25;
    private static final double MOST_TAPER = 1000;

    private Settings settings;
    private final List<String> warnings;

    private SurveyedValues(Settings given, List<String> warnings) {
        this.settings = given;
        this.warnings = warnings;
    }

    public static Settings add(Settings given, Survey survey, Evidence evidence, List<String> warnings) {
        SurveyedValues values = new SurveyedValues(given, warnings);
        if (!survey.shapes().isEmpty()) {
            NodeShape node = survey.shapes().get(0);
            if (survey.shapes().stream().distinct().count() > 1) {
                warnings.add("the node probes describe different nodes, and the first is taken; calibrate each kind of"
                        + " node on its own results");
            }
            values.addCores(node);
            if (evidence.points().stream().anyMatch(MeasuredPoint::crossesNetwork)) {
                values.addPorts(node, NetworkTerms.kind(evidence, given));
            }
        }
        values.addStalls(survey.stalls().stream().reduce(LostTime.NONE, LostTime::plus));
        Health.Probed health = Health.ofProbe(survey.pairs());
        values.addSwitches(survey.pairs(), health.switches());
        values.warnOfSlowNodes(health.findings(), evidence);
        return values.settings;
    }

    /** A profile that is fitted to a slow node's link is wrong for all the other nodes. */
    private void warnOfSlowNodes(List<Finding> findings, Evidence evidence) {
        List<String> slow = findings.stream()
                .filter(finding -> finding.kind() == Finding.Kind.NODE || finding.kind() == Finding.Kind.SWITCH)
                .flatMap(finding -> finding.hosts().stream())
                .filter(host -> evidence.points().stream()
                        .anyMatch(point -> point.table().hosts().contains(host)))
                .toList();
        if (!slow.isEmpty()) {
            warnings.add("the pairs probe finds " + HostRanges.shortened(slow) + " slow, so the profile may be too;"
                    + " see \"netsim health\", and probe again on other nodes");
        }
    }

    private void addCores(NodeShape node) {
        if (hasAny(NodeSettings.CORES, NodeSettings.SOCKETS, NodeSettings.DOMAINS, NodeSettings.CACHE_GROUPS)) {
            return;
        }
        if (!node.nests()) {
            warnings.add("the probed node's " + node.cores() + " cores do not lie evenly in its caches, domains and"
                    + " sockets, so its shape is not used; probe whole nodes, or give the shape with --hardware");
            return;
        }
        put(NodeSettings.CORES, (long) node.cores(), BY_NODE);
        put(NodeSettings.SOCKETS, (long) node.sockets(), BY_NODE);
        put(NodeSettings.DOMAINS, (long) node.domains(), BY_NODE);
        put(NodeSettings.CACHE_GROUPS, (long) node.cacheGroups(), BY_NODE);
        if (node.cacheBytes() > 0) {
            put(NodeSettings.CACHE_PER_CORE, node.cacheBytes() * node.cacheGroups() / node.cores(), BY_NODE);
        }
    }

    /** How many of several ports the library uses is left to the fit. */
    private void addPorts(NodeShape node, NetworkKind network) {
        boolean overTcp = network == NetworkKind.ETHERNET && node.rdmaPorts() == 0;
        if ((overTcp ? node.ethernetPorts() : node.rdmaPorts()) == 1) {
            put(Hardware.ADAPTERS, 1L, BY_NODE);
        }
        if (overTcp && node.mtu() >= LEAST_MTU && !hasAny(Hardware.PACKET_SIZE, Hardware.PACKET_HEADER)) {
            put(Hardware.PACKET_SIZE, node.mtu() + FRAME_HEADER, Provenance.measured("from the interface's MTU"));
            put(Hardware.PACKET_HEADER, TCP_HEADERS, Provenance.measured("as the interface is Ethernet"));
        }
    }

    private void addStalls(LostTime stalls) {
        if (stalls.lost() == 0 || hasAny(NoiseSettings.STALL_LENGTH, NoiseSettings.STALL_INTERVAL)) {
            return;
        }
        if (stalls.lost() > MOST_LOST * stalls.watched()) {
            warnings.add(
                    "the noise probe lost " + Math.round(100 * stalls.lost() / stalls.watched()) + "% of its time to"
                            + " other work, so it is not used, and all results may be too slow; probe idle nodes");
            return;
        }
        put(NoiseSettings.STALL_LENGTH, Math.round(ProfileBuilder.tidy(stalls.length())), BY_NOISE);
        put(NoiseSettings.STALL_INTERVAL, Math.round(ProfileBuilder.tidy(stalls.interval())), BY_NOISE);
    }

    private void addSwitches(List<ProbedPair> pairs, LeafSwitches switches) {
        if (hasAny(NetworkSettings.MODEL, NetworkSettings.TOPOLOGY, NetworkSettings.LEAF_NODES)) {
            return;
        }
        if (switches.groups().isEmpty()) {
            addOneSwitch(pairs);
        }
        List<ProbedPair> near = pairs.stream()
                .filter(pair -> switches.joins(pair.first(), pair.second()))
                .toList();
        List<ProbedPair> far = pairs.stream()
                .filter(pair -> switches.parts(pair.first(), pair.second()))
                .toList();
        if (near.isEmpty() || far.isEmpty()) {
            return;
        }
        double[] mates = switches.groups().stream()
                .flatMap(group -> group.stream().map(host -> group.size()))
                .mapToDouble(Integer::doubleValue)
                .toArray();
        put(NetworkSettings.LEAF_NODES, Math.round(Statistics.median(mates)), BY_PAIRS);
        // The nearer half of the far pairs is the likelier to be just one level apart.
        double oneLevel = Statistics.percentile(
                far.stream().mapToDouble(ProbedPair::roundTrip).toArray(), 25);
        double detour = Math.max(0, oneLevel - median(near, ProbedPair::roundTrip)) / 2;
        put(
                NetworkSettings.LEVEL_LATENCY,
                Math.round(ProfileBuilder.tidy(Math.min(detour, 100.0 * Times.MILLISECOND))),
                BY_PAIRS);
        double taper = crowdedPerByte(far) / median(near, pair -> pair.alone() / pair.bytes());
        put(NetworkSettings.LEVEL_TAPER, ProfileBuilder.tidy(Math.max(1, Math.min(taper, MOST_TAPER))), BY_PAIRS);
    }

    /**
     * Nodes that are equally near, and keep their rate when all send, are as good as on one switch. It may hold more.
     */
    private void addOneSwitch(List<ProbedPair> pairs) {
        long nodes = pairs.stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .distinct()
                .count();
        boolean keepTheirRate = pairs.stream().collect(Collectors.groupingBy(ProbedPair::round)).values().stream()
                .allMatch(round -> median(round, pair -> pair.together() / pair.alone()) < LEAST_TAPER);
        if (nodes > FEW_NODES && keepTheirRate) {
            put(NetworkSettings.LEAF_NODES, nodes, Provenance.measured("at least, by the pairs probe"));
        }
    }

    /** In the round in which the most pairs crossed between switches at once. */
    private static double crowdedPerByte(List<ProbedPair> far) {
        Map<Integer, List<ProbedPair>> rounds = far.stream().collect(Collectors.groupingBy(ProbedPair::round));
        int most = rounds.values().stream().mapToInt(List::size).max().orElseThrow();
        return median(
                far.stream()
                        .filter(pair ->
                                rounds.getOrDefault(pair.round(), List.of()).size() == most)
                        .toList(),
                pair -> pair.together() / pair.bytes());
    }

    private static double median(List<ProbedPair> pairs, ToDoubleFunction<ProbedPair> figure) {
        return Statistics.median(pairs.stream().mapToDouble(figure).toArray());
    }

    private boolean hasAny(Key... keys) {
        return Stream.of(keys).anyMatch(settings::has);
    }

    private <T extends Comparable<T>> void put(Parameter<T> parameter, T value, String note) {
        if (!settings.has(parameter)) {
            settings = settings.with(parameter, value, note);
        }
    }
}
