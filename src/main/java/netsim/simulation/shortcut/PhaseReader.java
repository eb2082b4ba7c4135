package netsim.simulation.shortcut;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import netsim.workload.benchmark.script.CallSequence;
import netsim.workload.collective.schedule.CollectivePlan;
import netsim.workload.collective.schedule.Stage;
import netsim.workload.collective.schedule.Team;
import org.jspecify.annotations.Nullable;

/** Reads the operations of a few ranks in each stage of a call, to see which short cuts hold. */
final class PhaseReader {
    private final Representatives representatives;
    private final Layout layout;
    private final CallSequence.Call call;
    private final int root;
    private final boolean takesFewerNodes;

    PhaseReader(Representatives representatives, CallSequence.Call call, boolean overlapsOthers) {
        this.representatives = representatives;
        this.layout = representatives.layout();
        this.call = call;
        root = call.plan().stages().stream()
                .mapToInt(stage -> stage.team().member(0, 0))
                .max()
                .orElse(0);
        takesFewerNodes = call.timed() && !overlapsOthers && layout.nodes() >= FewerNodes.FEWEST_NODES;
    }

    /** The call's own cost, and then its stages. */
    List<Phase> phases() {
        CollectivePlan opening = call.plan().withStages(List.of(), true);
        Growth growth = takesFewerNodes ? Growth.NONE : null;
        List<Phase> phases = new ArrayList<>();
        phases.add(new Phase(opening, call.timed(), root, Symmetry.ALL_ALIKE, null, growth, 0, Traffic.NONE, false));
        call.plan().stages().forEach(stage -> phases.add(read(stage)));
        return phases;
    }

    private Phase read(Stage stage) {
        CollectivePlan whole = call.plan().withStages(List.of(stage), false);
        Team team = stage.team();
        int head = team.member(root, 0);
        // Some orders of peers look alike from the first member, the last or the middle one.
        int member = team.member(head, team.size(head) / 3);
        Sends ofMember = Sends.of(whole, layout, member);
        Sends ofLeader = Sends.of(whole, layout, layout.rankAt(layout.nodes() - 1, 0));
        Optional<SteadySteps> steady = StepSampler.ofRounds(whole, layout, member, ofMember)
                .filter(unused -> ofMember.isLike(ofLeader))
                .or(() -> StepSampler.ofSegments(whole, layout, head, representatives.byteStream()));
        Symmetry symmetry = Symmetry.find(steady.map(SteadySteps::shorter).orElse(whole)::schedule, layout, root)
                .orElse(null);
        Growth growth = takesFewerNodes && layout.nodeOf(head) == layout.nodeOf(root)
                ? Growth.of(whole, layout, head, ofMember).orElse(null)
                : null;
        if (symmetry == null) {
            double work = Sends.workOfAll(whole, layout, head);
            boolean hasData = stage.pieces().bytes(team, root, 0, 1) > 0;
            SteadySteps kept = worthwhile(steady.filter(SteadySteps::byRank), work);
            return new Phase(whole, call.timed(), root, null, kept, growth, work, Traffic.NONE, hasData);
        }
        // The last node's first and last rank are taken as typical of the nodes' leaders and of the others.
        Sends ofOther = Sends.of(whole, layout, layout.ranks() - 1);
        double work = layout.nodes() * (ofLeader.work() + ofOther.work() * (layout.ranksPerNode() - 1.0));
        int senders = ofOther.count() > 0 ? layout.ranksPerNode() : 1;
        Traffic traffic = Stream.of(ofMember, ofLeader, ofOther)
                .map(sends -> Traffic.of(sends, senders, symmetry.move(), representatives))
                .reduce(Traffic.NONE, Traffic::and);
        return new Phase(whole, call.timed(), root, symmetry, worthwhile(steady, work), growth, work, traffic, false);
    }

    private @Nullable SteadySteps worthwhile(Optional<SteadySteps> steady, double work) {
        return steady.filter(steps ->
                        !steps.rough() || work > representatives.budget().most())
                .orElse(null);
    }
}
