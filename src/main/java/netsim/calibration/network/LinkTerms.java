package netsim.calibration.network;

import static netsim.calibration.fit.Unknown.Kind.LIMIT;
import static netsim.calibration.fit.Unknown.Kind.TYPICAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import netsim.calibration.evidence.Evidence;
import netsim.calibration.evidence.MeasuredPoint;
import netsim.calibration.evidence.Role;
import netsim.calibration.fit.Choice;
import netsim.calibration.fit.DraftProfile;
import netsim.calibration.fit.Provenance;
import netsim.calibration.fit.Unknown;
import netsim.calibration.prior.LogNormal;
import netsim.calibration.prior.NetworkKind;
import netsim.calibration.prior.SuggestedRun;
import netsim.calibration.prior.Term;
import netsim.platform.Hardware;
import netsim.platform.Settings;
import netsim.units.Sizes;
import netsim.units.Statistics;
import netsim.units.Times;
import netsim.workload.benchmark.BenchmarkRole;

/** The unknowns of the wire and the adapter, with first estimates where single pairs give them. */
final class LinkTerms {
    /** A TCP segment with timestamps in a 1500-byte MTU; InfiniBand's and RoCE's largest MTU. */
    private static final long TCP_PAYLOAD = 1448;

    private static final long RDMA_PAYLOAD = 4096;

    private static final long LONG_MESSAGE = 256 * Sizes.KIB;
    /** Of the wire's time for a byte. At a half both directions run at full rate, so a limit near that is none. */
    private static final double LEAST_TWO_WAY_SHARE = 0.52;

    /** One pair nearly fills a link, so if many ranks get twice its rate, a second adapter is the likelier cause. */
    private static final double PACE_SPREAD = 0.15;

    private static final long ADAPTER_BUFFER = 64 * Sizes.KIB;
    private static final String FROM_THE_VENDOR = "the datasheet's value, passed with --hardware";
    private static final Predicate<MeasuredPoint> CROSSES = MeasuredPoint::crossesNetwork;

    private final DraftProfile draft;
    private final Evidence pairs;

    /** See {@link #longMessagePerByte}. */
    private final OptionalDouble pace;

    /** Whether the link has a burst, given or seen. Known once the link is added. */
    private boolean isShaped;

    LinkTerms(DraftProfile draft, Evidence pairs) {
        this.draft = draft;
        this.pairs = pairs;
        pace = longMessagePerByte();
    }

    /** The packets, the wire and the adapter's buffer. */
    void addLink() {
        Settings given = draft.settled();
        Unknown wire = draft.add(Term.WIRE, pace.isPresent() ? TYPICAL : LIMIT, this::showsRate);
        pace.ifPresent(wire::startAt);
        // The pace of shorter messages still holds their latency, and only bounds the link's.
        if (pace.isPresent() && pairs.points().stream().anyMatch(point -> point.bytes() >= LONG_MESSAGE)) {
            wire.readAs(new LogNormal(pace.getAsDouble(), PACE_SPREAD));
        } else if (pace.isEmpty()) {
            RingPace.of(draft.evidence(), LONG_MESSAGE)
                    .ifPresent(ring -> wire.readAs(new LogNormal(ring, PACE_SPREAD)));
        }
        Unknown header = draft.add(
                Term.HEADER_BYTES,
                TYPICAL,
                CROSSES.and(point -> point.bytes() < RDMA_PAYLOAD && point.role() != Role.OTHER));
        header.startAt(Math.min(header.value(), roomForHeader(wire.value())));
        // A pair's ping-pong and stream cannot tell a header from a processor's time.
        if (!pairs.has(Role.SEND_CALL)
                && draft.stillToMeasure(SuggestedRun.MANY_PAIRS).isPresent()) {
            header.fixAt(header.value());
        }
        given.find(Hardware.PACKET_HEADER).ifPresent(header::fixAt);
        long usualPayload = draft.network() == NetworkKind.ETHERNET ? TCP_PAYLOAD : RDMA_PAYLOAD;
        draft.write(profile -> {
            long packet = given.find(Hardware.PACKET_SIZE).orElse(usualPayload);
            profile.whole(Hardware.PACKET_HEADER, Math.min(header.value(), packet / 2.0), header);
            long headerBytes = profile.settings().get(Hardware.PACKET_HEADER);
            profile.put(Hardware.PACKET_SIZE, usualPayload + headerBytes, Provenance.defaulted("the usual payload"));
            profile.rate(Hardware.WIRE_BANDWIDTH, wire.value() * payloadShare(profile.settings()), wire);
        });
        given.find(Hardware.WIRE_BANDWIDTH).ifPresent(rate -> wire.fixAt(Times.SECOND / rate));
        draft.assume(Hardware.DMA_BANDWIDTH, Double.POSITIVE_INFINITY, FROM_THE_VENDOR);
        addAdapterBuffer(2 * given.find(Hardware.PACKET_SIZE).orElse(2 * usualPayload), wire.value());
        addBurst(wire.value());
    }

    /** The limits that show only when ranks share an adapter or use it both ways. */
    void addAdapterLimits() {
        Settings given = draft.settled();
        Predicate<MeasuredPoint> shared = CROSSES.and(MeasuredPoint::sharesNode);
        Predicate<MeasuredPoint> sharedAndShort = shared.and(point -> point.bytes() <= LONG_MESSAGE / 16);
        Unknown gap = draft.add(Term.MESSAGE_GAP, LIMIT, sharedAndShort);
        given.find(Hardware.MESSAGE_RATE).ifPresent(rate -> gap.fixAt(Times.SECOND / rate));
        Unknown bothGap = draft.add(Term.TWO_WAY_MESSAGE_GAP, LIMIT, sharedAndShort.and(LinkTerms::usesBothWays));
        Unknown bothBytes = draft.add(Term.TWO_WAY_BYTE, LIMIT, CROSSES.and(LinkTerms::usesBothWays));
        if (given.has(Hardware.TWO_WAY_MESSAGE_RATE) || gap.value() == 0) {
            bothGap.fixAt(0);
        }
        boolean oneDmaPort = Double.isFinite(given.get(Hardware.DMA_BANDWIDTH)) && !pairs.has(Role.TWO_WAY);
        // Without the rate one way, a limit on both would be the same unknown twice.
        boolean wireUnknown = pace.isEmpty() && !given.has(Hardware.WIRE_BANDWIDTH);
        // A shaper holds each direction below what the adapter can carry.
        if (given.has(Hardware.TWO_WAY_BANDWIDTH)
                || wireUnknown
                || oneDmaPort
                || isShaped
                || draft.get(Term.WIRE).value() == 0) {
            bothBytes.fixAt(0);
        }
        // Most links carry both directions in full, so a limit is not taken over from the few that do not.
        boolean sawBothWays = draft.hasPoint(CROSSES.and(LinkTerms::usesBothWays));
        Choice<Long> adapters = draft.choose(
                        given.has(Hardware.ADAPTERS) || pace.isEmpty() ? List.of(1L) : List.of(1L, 2L, 4L), shared)
                .early();
        draft.write(profile -> {
            // The limit on both directions holds for one alone too, so it must not undercut what that was seen to do.
            profile.rate(Hardware.MESSAGE_RATE, gap)
                    .rate(Hardware.TWO_WAY_MESSAGE_RATE, Math.min(gap.value(), bothGap.value()), bothGap);
            if (bothBytes.value() > 0) {
                boolean binds = sawBothWays
                        && bothBytes.value()
                                > LEAST_TWO_WAY_SHARE * draft.get(Term.WIRE).value();
                profile.rate(
                        Hardware.TWO_WAY_BANDWIDTH,
                        binds ? bothBytes.value() * payloadShare(profile.settings()) : 0,
                        bothBytes);
            }
            profile.choice(Hardware.ADAPTERS, adapters, "the count of adapters, passed with --hardware");
        });
    }

    /**
     * A shaper's rate is exact in a pair's long messages. Short ones share frames, and crowds have other causes too.
     */
    private boolean showsRate(MeasuredPoint point) {
        boolean isExact = isShaped && pace.isPresent();
        return point.crossesNetwork() && (!isExact || (!point.isCrowd() && point.bytes() > TCP_PAYLOAD));
    }

    private static boolean usesBothWays(MeasuredPoint point) {
        BenchmarkRole role = point.settings().benchmark().role();
        return point.role() == Role.TWO_WAY || point.role() == Role.OTHER || role == BenchmarkRole.MANY_TWO_WAY_STREAMS;
    }

    private static double payloadShare(Settings settings) {
        return 1 - (double) settings.get(Hardware.PACKET_HEADER) / settings.get(Hardware.PACKET_SIZE);
    }

    /**
     * The best pace of long messages between one pair. Streams show it best; ping-pongs, which a shaped link lets beat
     * its rate, count only at their largest sizes.
     */
    private OptionalDouble longMessagePerByte() {
        List<Double> paces = new ArrayList<>();
        for (Role role : List.of(Role.PING_PONG, Role.STREAM, Role.TWO_WAY, Role.FAN)) {
            boolean streams = role == Role.STREAM || role == Role.FAN;
            for (List<MeasuredPoint> table : pairs.tablesOf(role)) {
                MeasuredPoint longest = table.get(table.size() - 1);
                long least = longest.bytes() / (streams || longest.bytes() >= 4 * Sizes.MIB ? 16 : 2);
                double[] best = table.stream()
                        .filter(point -> point.bytes() >= Math.max(1, least))
                        .mapToDouble(point -> point.timePerMessage() / point.bytes())
                        .sorted()
                        .limit(2)
                        .toArray();
                if (longest.bytes() >= LONG_MESSAGE
                        || (best.length > 0 && longest.time() > 3 * table.get(0).time())) {
                    // The second best, if it is close, so that one lucky timing does not set the rate.
                    paces.add(Math.min(best[best.length - 1], 1.03 * best[0]));
                }
            }
        }
        return paces.stream().mapToDouble(pace -> pace).min();
    }

    /** No more than the quickest stream leaves room for, since TCP packs short messages together. */
    private double roomForHeader(double perByte) {
        return pairs.has(Role.STREAM) ? 0.7 * pairs.shortest(Role.STREAM) / perByte : Double.POSITIVE_INFINITY;
    }

    /** A long send returns when its end is in the adapter, so earlier than the wire is through by the buffer's time. */
    private void addAdapterBuffer(long least, double perByte) {
        double[] buffered = pairs.of(Role.SEND_CALL).stream()
                .sorted(Comparator.comparingLong(MeasuredPoint::bytes).reversed())
                .limit(2)
                .mapToDouble(point -> point.bytes() - point.time() / perByte)
                .toArray();
        if (buffered.length == 0) {
            draft.assume(Hardware.ADAPTER_BUFFER, Math.max(least, ADAPTER_BUFFER), "the send probe, or --hardware");
        } else if (!draft.settled().has(Hardware.ADAPTER_BUFFER)) {
            double bytes = Math.max((double) least, Statistics.median(buffered));
            Unknown buffer = draft.addNear(new LogNormal(bytes, 1), CROSSES);
            draft.write(profile ->
                    profile.whole(Hardware.ADAPTER_BUFFER, Math.max((double) least, buffer.value()), buffer));
        }
    }

    /** Only a shaper that has saved up tokens lets a lone message beat the link's rate. Empty if none does. */
    private OptionalDouble bytesSaved(double perByte) {
        return pairs.of(Role.PING_PONG).stream()
                .filter(point -> point.timePerMessage() < 0.8 * point.bytes() * perByte)
                .mapToDouble(
                        point -> point.bytes() - (point.timePerMessage() - pairs.shortest(Role.PING_PONG)) / perByte)
                .max();
    }

    private void addBurst(double perByte) {
        OptionalDouble saved = bytesSaved(perByte);
        isShaped = draft.settled()
                .find(Hardware.LINK_BURST)
                .map(given -> given > 0)
                .orElse(saved.isPresent());
        if (isShaped && !draft.settled().has(Hardware.LINK_BURST)) {
            // Other loops keep the bucket empty or have many more causes, so they would only disturb it.
            Unknown burst = draft.addNear(
                    new LogNormal(saved.getAsDouble(), 0.05), CROSSES.and(point -> point.role() == Role.PING_PONG));
            draft.write(profile -> profile.whole(Hardware.LINK_BURST, burst));
        }
    }
}
