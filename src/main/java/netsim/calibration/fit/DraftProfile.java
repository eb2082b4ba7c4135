package netsim.calibration.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import netsim.calibration.evidence.Evidence;
import netsim.calibration.evidence.MeasuredPoint;
import netsim.calibration.prior.LogNormal;
import netsim.calibration.prior.NetworkKind;
import netsim.calibration.prior.Priors;
import netsim.calibration.prior.SuggestedRun;
import netsim.calibration.prior.Term;
import netsim.platform.CollectiveRules;
import netsim.platform.NodeSettings;
import netsim.platform.Parameter;
import netsim.platform.Platform;
import netsim.platform.Settings;

/** A profile in the making: the values that are settled, the unknowns and choices, and how keys follow from those. */
public final class DraftProfile {
    final List<Unknown> unknowns = new ArrayList<>();
    final List<Choice<?>> choices = new ArrayList<>();

    private final Priors priors;
    private final NetworkKind network;
    private final Evidence evidence;
    private final Map<Term, Unknown> terms = new EnumMap<>(Term.class);
    private final List<Consumer<ProfileBuilder>> writers = new ArrayList<>();
    private Settings settled;

    public DraftProfile(Settings given, Priors priors, NetworkKind network, Evidence evidence) {
        this.evidence = evidence;
        this.settled = given;
        this.priors = priors;
        this.network = network;
    }

    public NetworkKind network() {
        return network;
    }

    public Settings settled() {
        return settled;
    }

    /** Sets a value that the fit does not move, unless the user gave it. */
    public <T extends Comparable<T>> void settle(Parameter<T> parameter, T value, String note) {
        if (!settled.note(parameter).equals(Provenance.GIVEN)) {
            settled = settled.with(parameter, value, note);
        }
    }

    public <T extends Comparable<T>> void assume(Parameter<T> parameter, T value, String measure) {
        settled = Provenance.assume(settled, parameter, value, measure);
    }

    /** Adds a term, with its prior. The one that it is relative to must be there already. */
    public Unknown add(Term term, Unknown.Kind kind, Predicate<MeasuredPoint> affects) {
        Term other = term.relativeTo();
        Unknown relativeTo = other == null ? null : get(other);
        LogNormal prior =
                priors.of(term, network, settled.find(CollectiveRules.LIBRARY).orElse(""));
        if (relativeTo != null && relativeTo.value == 0) {
            // A given value of zero is no scale, so the other's prior serves as one.
            prior = new LogNormal(
                    prior.median() * relativeTo.typical(), Math.hypot(prior.spread(), relativeTo.prior.spread()));
            relativeTo = null;
        }
        Unknown unknown = add(new Unknown(
                kind,
                prior,
                relativeTo,
                term.isPerMessage() ? affects.and(point -> !point.movesLongBlocks()) : affects));
        terms.put(term, unknown);
        return unknown;
    }

    /** Adds a positive value that is believed to be near a first estimate. */
    public Unknown addNear(LogNormal estimate, Predicate<MeasuredPoint> affects) {
        return add(new Unknown(Unknown.Kind.TYPICAL, estimate, null, affects));
    }

    /** Adds a cost that stays only if the measurements call for it; before any, it is within spread times scale. */
    public Unknown addOptional(double scale, double spread, Predicate<MeasuredPoint> affects) {
        return add(new Unknown(Unknown.Kind.OPTIONAL, new LogNormal(scale, spread), null, affects));
    }

    public <T> Choice<T> choose(List<T> options, Predicate<MeasuredPoint> affects) {
        Choice<T> choice = new Choice<>(options, affects);
        choices.add(choice);
        return choice;
    }

    /** Says how some keys follow from the unknowns. Writers run in the order in which they were added. */
    public void write(Consumer<ProfileBuilder> writer) {
        writers.add(writer);
    }

    public Unknown get(Term term) {
        return Objects.requireNonNull(terms.get(term), term.label());
    }

    /** What the measurements alone say of the terms that they determine. */
    public Map<Term, LogNormal> estimates() {
        Map<Term, LogNormal> estimates = new EnumMap<>(Term.class);
        terms.forEach((term, unknown) -> unknown.withoutPrior().ifPresent(value -> estimates.put(term, value)));
        return estimates;
    }

    /** With the unknowns as they stand. */
    public Platform platform() {
        return new Platform(settings());
    }

    /** The same, before the draft is a whole profile. */
    public Settings settings() {
        return build(false);
    }

    /** With rounded values, a note on each, and the list of those that the measurements left open. */
    public Settings finish() {
        return build(true);
    }

    public Evidence evidence() {
        return evidence;
    }

    public boolean hasPoint(Predicate<MeasuredPoint> wanted) {
        return evidence.points().stream().anyMatch(wanted);
    }

    /** The run as words that follow "calibrate with", unless the inputs hold it already. */
    public Optional<String> stillToMeasure(SuggestedRun run) {
        return hasPoint(run::gave)
                ? Optional.empty()
                : Optional.of("the output of: "
                        + run.command(settled.find(NodeSettings.CORES).orElse(2L)));
    }

    private Unknown add(Unknown unknown) {
        unknowns.add(unknown);
        return unknown;
    }

    private Settings build(boolean isFinal) {
        Map<Unknown, String> measures = new HashMap<>();
        if (isFinal) {
            terms.forEach((term, unknown) ->
                    stillToMeasure(term.measure()).ifPresent(measure -> measures.put(unknown, measure)));
        }
        ProfileBuilder builder = new ProfileBuilder(settled, isFinal, measures);
        writers.forEach(writer -> writer.accept(builder));
        return builder.settings();
    }
}
