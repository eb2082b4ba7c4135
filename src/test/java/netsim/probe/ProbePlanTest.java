package netsim.probe;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import netsim.io.Bundled;
import netsim.measurement.RankLayout;
import netsim.workload.benchmark.catalogue.Benchmarks;
import org.junit.jupiter.api.Test;

class ProbePlanTest {
    private static List<String> layouts(int nodes, int ranksPerNode, ProbeProgram program) {
        return ProbePlan.of(RankLayout.of(nodes, ranksPerNode), MpiFamily.MPICH, Set.of(program), 60, List.of())
                .stream()
                .map(job -> job.layout().toString())
                .toList();
    }

    @Test
    void manyToOneHasThePapersSendersAndThenDoubles() {
        assertThat(layouts(5, 4, ProbeProgram.MANY_TO_ONE)).containsExactly("3x1", "4x1", "5x1");
        assertThat(layouts(12, 1, ProbeProgram.MANY_TO_ONE)).containsExactly("3x1", "4x1", "5x1", "9x1", "12x1");
        assertThat(layouts(1, 4, ProbeProgram.MANY_TO_ONE)).containsExactly("1x3", "1x4");
        assertThatThrownBy(() -> layouts(2, 1, ProbeProgram.MANY_TO_ONE)).hasMessageContaining("needs more ranks");
    }

    @Test
    void pairsLoadTheAdapterAndTheMemory() {
        assertThat(layouts(2, 6, ProbeProgram.MULTI_PAIR)).containsExactly("2x2", "2x4", "2x6", "1x4", "1x6");
        assertThat(layouts(2, 2, ProbeProgram.EXCHANGE)).containsExactly("2x1", "1x2");
    }

    @Test
    void theCacheIsProbedOnFullNodesAndWithoutACrowd() {
        assertThat(layouts(5, 8, ProbeProgram.CACHE)).containsExactly("2x8", "1x1");
        assertThat(layouts(1, 2, ProbeProgram.CACHE)).containsExactly("1x2");
    }

    @Test
    void everyPlanFitsItsClusterAndBudget() {
        for (int nodes = 1; nodes < 10; nodes++) {
            for (int perNode = 1; perNode < 10; perNode++) {
                RankLayout cluster = RankLayout.of(nodes, perNode);
                List<ProbeJob> jobs = ProbePlan.of(cluster, MpiFamily.MPJ, Set.of(), 60, List.of());

                assertThat(jobs.stream().mapToDouble(ProbeJob::seconds).sum()).isCloseTo(60, within(1e-9));
                assertThat(jobs).extracting(ProbeJob::fileName).doesNotHaveDuplicates();
                assertThat(jobs)
                        .extracting(ProbeJob::layout)
                        .allMatch(used ->
                                used.nodes() <= cluster.nodes() && used.ranksPerNode() <= cluster.ranksPerNode());
            }
        }
    }

    @Test
    void everyProgramExistsInBothLanguagesAndInTheSimulator() {
        Set<ProbeProgram> withoutLoop =
                EnumSet.of(ProbeProgram.NODE, ProbeProgram.NOISE, ProbeProgram.CACHE, ProbeProgram.PAIRS);
        for (ProbeProgram program : EnumSet.complementOf(
                EnumSet.of(ProbeProgram.INSTRUCTIONS, ProbeProgram.DISTANCES, ProbeProgram.COLLECTIVES))) {
            assertThat(Bundled.text(program.cSource())).contains('"' + program.label() + '"');
            assertThat(Bundled.text(program.javaSource())).contains('"' + program.label() + '"');
            assertThat(Benchmarks.find(program.label()).isEmpty()).isEqualTo(withoutLoop.contains(program));
        }
    }

    @Test
    void collectivesRunOnOneTwoAndAllNodesAndAreForcedOnTheLast() {
        assertThat(layouts(6, 8, ProbeProgram.COLLECTIVES)).containsExactly("1x8", "2x8", "6x8", "6x8", "6x8", "6x8");
        assertThat(layouts(2, 1, ProbeProgram.COLLECTIVES)).containsExactly("2x1");
        assertThat(layouts(1000, 128, ProbeProgram.COLLECTIVES)).endsWith("32x128");
        assertThat(layouts(1000, 128, ProbeProgram.PAIRS)).containsExactly("1000x1");
    }

    @Test
    void everyForcedAlgorithmIsOneOfTheSimulatorsAndHasItsRun() {
        String[] parts = Bundled.text(ProbeProgram.COLLECTIVES.cSource()).split("#else", -1);
        Pattern row = Pattern.compile("\\{\"(\\w+)\", \"([a-z-]+)\", \"\\w+\",");
        for (MpiFamily library : List.of(MpiFamily.OPENMPI, MpiFamily.MPICH)) {
            Map<String, List<String>> lists = row.matcher(parts[library == MpiFamily.OPENMPI ? 0 : 1])
                    .results()
                    .collect(groupingBy(match -> match.group(1), mapping(match -> match.group(2), toList())));

            lists.forEach((collective, names) -> assertThat(
                            Benchmarks.named("osu_" + collective).algorithms())
                    .containsAll(names));
            assertThat(lists.values().stream().mapToInt(List::size).max()).hasValue(library.forcedAlgorithms);
        }
    }
}
