package netsim.calibration;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import netsim.calibration.collective.LibraryChoice;
import netsim.calibration.collective.Residuals;
import netsim.calibration.evidence.Evidence;
import netsim.calibration.evidence.MeasuredPoint;
import netsim.calibration.evidence.Role;
import netsim.calibration.fit.DraftProfile;
import netsim.calibration.fit.JointFit;
import netsim.calibration.fit.ProfileBuilder;
import netsim.calibration.fit.Provenance;
import netsim.calibration.network.NetworkTerms;
import netsim.calibration.network.TransportSearch;
import netsim.calibration.node.CacheCalibration;
import netsim.calibration.node.InstructionCalibration;
import netsim.calibration.node.ProcessorCalibration;
import netsim.calibration.prior.ClusterEstimates;
import netsim.calibration.prior.LogNormal;
import netsim.calibration.prior.Priors;
import netsim.calibration.prior.SuggestedRun;
import netsim.calibration.prior.Term;
import netsim.calibration.survey.SurveyedValues;
import netsim.error.InputException;
import netsim.measurement.Measurement;
import netsim.measurement.Survey;
import netsim.platform.About;
import netsim.platform.CalibrationRecord;
import netsim.platform.CollectiveRules;
import netsim.platform.Key;
import netsim.platform.Keys;
import netsim.platform.Parameter;
import netsim.platform.Platform;
import netsim.platform.Settings;
import netsim.platform.SharedMemory;
import netsim.platform.Software;
import netsim.platform.Undetermined;
import netsim.simulation.SimulationSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;

/** Turns measurements into a profile: one joint fit from the priors, and then what it leaves over. */
public final class Calibrator {
    public static final int STAGES = 2;

    /** If the parameters of Uysal et al. alone come this close to every point, the profile gets no others. */
    private static final double CLOSE_ENOUGH = 0.03;

    /** Added to the spread of an estimate that only tables of many ranks give. */
    private static final double DOUBT_OF_CROWDS = 0.5;

    private static final Set<Term> USUAL_PROTOCOLS = EnumSet.of(
            Term.EAGER_DELAY,
            Term.RENDEZVOUS_DELAY,
            Term.LOCAL_BYTE,
            Term.LOCAL_EAGER_BYTE,
            Term.LOCAL_RENDEZVOUS_COST);

    /** What is calibrated even if the base profile has it, so that any whole profile can serve as a base. */
    private static final List<Key> NEVER_GIVEN = List.of(
            About.NAME,
            About.DESCRIPTION,
            About.SOURCE,
            Software.SEND_COST,
            Software.RECV_COST,
            Software.PACKETIZATION_COST,
            Software.PACKET_COPY_COST,
            Software.SYSTEM_BUFFER,
            Software.SIZE_RANGES,
            SharedMemory.SEND_COST,
            SharedMemory.RECV_COST,
            SharedMemory.DISTANCES,
            SharedMemory.SIZE_RANGES,
            Undetermined.LIST,
            CalibrationRecord.OTHER_MACHINE,
            CalibrationRecord.MEASURED,
            CalibrationRecord.INTERVALS);

    private final List<Measurement> tables;
    private final Settings given;
    private final Priors priors;
    private final Evidence all;
    private final Evidence networkPairs;
    private final List<MeasuredPoint> fitted;
    private final List<String> warnings = new ArrayList<>();

    /** {@code base} holds values that are known, such as the hardware's; it may be empty. */
    public Calibrator(List<Measurement> tables, Settings base, Priors priors) {
        this(tables, Survey.joined(List.of()), base, priors);
    }

    /** The survey settles values too, unless the base has them. */
    public Calibrator(List<Measurement> tables, Survey survey, Settings base, Priors priors) {
        this(tables, survey, base, priors, /* everyMessage= */ false);
    }

    public Calibrator(List<Measurement> tables, Survey survey, Settings base, Priors priors, boolean everyMessage) {
        this.tables = tables;
        this.priors = priors;
        all = new Evidence(
                        tables.stream().filter(Calibrator::isEvidence).toList(),
                        SimulationSettings.DEFAULT.withEveryMessage(everyMessage))
                .withLink(tables, warnings);
        this.given = CacheCalibration.run(SurveyedValues.add(given(base), survey, all, warnings), tables, warnings);
        networkPairs = all.only(point -> point.crossesNetwork() && !point.isCrowd());
        fitted = all.only(point -> point.role().isFitted()).points();
        if (all.link().isEmpty() && fitted.stream().noneMatch(point -> isEndToEnd(point.table()))) {
            throw new InputException("the inputs time no message and no collective; add the output of osu_latency,"
                    + " IMB PingPong, NetPIPE or \"netsim probe\"");
        }
    }

    /** {@code stageDone} is called {@link #STAGES} times. */
    public Calibration calibrate(String name, Runnable stageDone) {
        Settings settings = fitPaperModel()
                .orElseGet(() -> fit(fitted, /* findsRanges= */ true))
                .finish();
        stageDone.run();
        if (fitted.stream().noneMatch(MeasuredPoint::crossesNetwork)) {
            String typical = all.link().isEmpty()
                    ? "no measurement crosses a network, so the profile's network is only a typical one"
                    : "no measurement of MPI crosses the link, so the profile's software is only a typical one";
            warnings.add(
                    typical + "; to model this cluster's, add the output of: " + SuggestedRun.PING_PONG.command(1));
        }
        settings = ProcessorCalibration.addFlopRate(
                TransportSearch.addJitter(settings, networkPairs).with(About.NAME, name), all);
        settings = Provenance.listDefaults(InstructionCalibration.run(settings, tables, warnings));
        List<Measurement> measured = tables.stream()
                .filter(table -> isEndToEnd(table) && table.algorithm().isEmpty())
                .toList();
        settings = settings.withRows(
                        CalibrationRecord.MEASURED, Residuals.rows(new Platform(settings), measured, fitted, warnings))
                .withRows(CalibrationRecord.INTERVALS, intervals());
        stageDone.run();
        Predicate<Measurement> used = table -> isEvidence(table)
                || ProcessorCalibration.isForCalibrationOnly(table)
                || all.link().uses(table);
        return new Calibration(
                new Platform(settings),
                tables.stream().filter(used).toList(),
                tables.stream().filter(used.negate()).toList(),
                all.outliers(),
                warnings);
    }

    /**
     * What these measurements add to the priors. Single pairs have the last word, since the model follows them closely;
     * a fit to many ranks also absorbs what it lacks. The usual protocols come from a fit without size ranges.
     */
    public ClusterEstimates estimate(String name, String machine) {
        Map<Term, LogNormal> terms = new EnumMap<>(Term.class);
        DraftProfile whole = fit(fitted, /* findsRanges= */ true);
        whole.estimates()
                .forEach((term, value) ->
                        terms.put(term, new LogNormal(value.median(), Math.hypot(value.spread(), DOUBT_OF_CROWDS))));
        List<MeasuredPoint> pairs =
                fitted.stream().filter(point -> !point.isCrowd()).toList();
        fit(pairs, /* findsRanges= */ true)
                .estimates()
                .forEach((term, value) -> terms.merge(
                        term, value, (ofAll, ofPairs) -> ofPairs.spread() <= ofAll.spread() ? ofPairs : ofAll));
        fit(pairs, /* findsRanges= */ false).estimates().forEach((term, value) -> {
            if (USUAL_PROTOCOLS.contains(term)) {
                terms.put(term, value);
            }
        });
        return new ClusterEstimates(
                name, machine, whole.network(), whole.platform().get(CollectiveRules.LIBRARY), terms);
    }

    /** Whether a table times whole messages, as predictions do, and not a single call or the processor alone. */
    public static boolean isEndToEnd(Measurement table) {
        if (!isEvidence(table)) {
            return false;
        }
        Role role = Role.of(table);
        return !role.timesProcessor() && role != Role.SEND_CALL && role != Role.RECEIVE_CALL && role != Role.LATE_SEND;
    }

    private DraftProfile fit(List<MeasuredPoint> points, boolean findsRanges) {
        DraftProfile draft = new DraftProfile(given, priors, NetworkTerms.kind(all, given), all);
        LibraryChoice library = new LibraryChoice(draft, tables);
        MachineTerms.add(draft, networkPairs, all, findsRanges);
        ProcessorCalibration.startFromProbes(draft, all);
        JointFit fit = new JointFit(draft);
        fit.run(points);
        warnOfUnfitted(fit, points);
        warnings.addAll(library.warnings());
        return draft;
    }

    /** For a workstation network that the probes measured between nodes, and that the plain model describes. */
    private Optional<DraftProfile> fitPaperModel() {
        boolean onlyNetwork = fitted.stream()
                .allMatch(point -> (!point.isCrowd() && point.crossesNetwork()) || point.role() == Role.COPY);
        if (!networkPairs.has(Role.SEND_CALL) || !onlyNetwork) {
            return Optional.empty();
        }
        DraftProfile draft = new DraftProfile(given, priors, NetworkTerms.kind(all, given), all);
        LibraryChoice library = new LibraryChoice(draft, tables);
        new NetworkTerms(draft, networkPairs).addPaperSoftware(ProcessorCalibration.copyPerByte(all));
        JointFit fit = new JointFit(draft);
        fit.run(fitted.stream().filter(MeasuredPoint::crossesNetwork).toList());
        if (!(fit.worstError() < CLOSE_ENOUGH)) {
            return Optional.empty();
        }
        warnings.addAll(library.warnings());
        return Optional.of(draft);
    }

    private void warnOfUnfitted(JointFit fit, List<MeasuredPoint> points) {
        points.stream()
                .map(MeasuredPoint::table)
                .distinct()
                .filter(table -> !fit.uses(table))
                .forEach(table -> warnings.add(table.source() + ": " + table.title()
                        + " takes too long to simulate to be part of the fit, so it shapes at most its own"
                        + " residual; add a smaller job of it"));
    }

    private List<Settings> intervals() {
        List<Settings> rows = new ArrayList<>();
        new TreeMap<>(priors.intervals())
                .forEach((step, factors) -> rows.add(Settings.EMPTY
                        .with(CalibrationRecord.STEP, step.label())
                        .with(CalibrationRecord.LOW, ProfileBuilder.tidy(factors.low()))
                        .with(CalibrationRecord.HIGH, ProfileBuilder.tidy(factors.high()))));
        return rows;
    }

    private static boolean isEvidence(Measurement table) {
        return Benchmarks.find(table.benchmark()).isPresent() && Role.of(table) != Role.PACED;
    }

    /** The base's values, marked as given, less those that it had only by default. */
    private static Settings given(Settings base) {
        List<String> defaulted = base.rows(Undetermined.LIST).stream()
                .map(row -> row.get(Undetermined.PARAMETER))
                .toList();
        Settings given = base;
        for (Key key : Keys.all()) {
            if (NEVER_GIVEN.contains(key) || defaulted.contains(key.key())) {
                given = given.without(key);
            } else if (key instanceof Parameter<?> parameter && !parameter.equals(About.FORMAT)) {
                given = given.noted(parameter, Provenance.GIVEN);
            }
        }
        return given;
    }
}
