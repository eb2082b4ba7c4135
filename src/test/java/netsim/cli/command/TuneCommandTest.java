package netsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import netsim.network.model.NetworkModels;
import netsim.platform.Profiles;
import netsim.testing.Cli;
import netsim.testing.Platforms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ideal platform has a latency of 1 us, links of 1 GB/s, and no other cost. */
class TuneCommandTest {
    @TempDir
    Path folder;

    @Test
    void halvingAShortVectorGivesWayToRecursiveDoubling() throws IOException {
        // On 32 ranks, from 128 B, Open MPI halves and doubles, in 10 latencies. Doubling alone takes 5, and 5 x 0.128
        // us on the wire.
        JsonNode json = tune("open-mpi", "--nodes 32 --collective allreduce --sizes 64,128")
                .json();

        assertThat(json.get("rules")).hasSize(1);
        assertThat(json.at("/rules/0/algorithm").asText()).isEqualTo("recursive-doubling");
        assertThat(json.at("/results/1/time_us").asDouble()).isCloseTo(5 * 1.128, withinPercentage(1));
        assertThat(json.at("/results/1/default_us").asDouble()).isCloseTo(10 + 2 * 0.124, withinPercentage(1));
        // Allreduce is collective 2 and recursive doubling its algorithm 3; 1 and 33 ranks keep the default.
        assertThat(Files.readString(file()).replaceAll("#.*", "").strip().replaceAll("\\s+", " "))
                .isEqualTo("1 2 3  1 1 0 0 0 0  32 3 0 0 0 0 128 3 0 0 256 0 0 0  33 1 0 0 0 0".replace("  ", " "));
        assertThat(json.get("flags").toString()).contains("coll_tuned_use_dynamic_rules", file().toString());
        assertThat(json.get("warnings").toString()).contains("non-commutative");
    }

    @Test
    void whatFitsIntoAShapedLinksBurstKeepsTheDefault() {
        String tune = "tune -p ibm-sp2 --nodes 8 --collective bcast --sizes 64KiB --for open-mpi --format json --set ";

        assertThat(Cli.line(tune + "hardware.link-burst=3KiB -o", file()).json().get("rules"))
                .isNotEmpty();
        assertThat(Cli.line(tune + "hardware.link-burst=64KiB -o", file())
                        .json()
                        .get("rules"))
                .isEmpty();
    }

    @Test
    void theSimulationsWarningsReachTheUser() {
        String tune = "tune -p ibm-sp2 --nodes 8 --collective alltoall --sizes 4KiB --for open-mpi --format json"
                + " --set network.topology=backbone --set network.model=variable-delay -o";

        assertThat(Cli.line(tune, file()).json().get("warnings").toString())
                .contains(NetworkModels.named("variable-delay").overloadWarning());
    }

    @Test
    void aSmallGainLeavesTheDefault() throws IOException {
        JsonNode json = tune("open-mpi", "--nodes 32 --collective allreduce --sizes 128 --min-gain 50%")
                .json();

        assertThat(json.get("rules")).isEmpty();
        assertThat(Files.readAllLines(file())).endsWith("0 # collectives");
    }

    @Test
    void theProfileWithTheRulesPredictsTheTunedTime() throws IOException {
        Path tuned = folder.resolve("tuned.yaml");
        tune("mpich", "--nodes 8 --collective allreduce --sizes 64 --profile " + tuned)
                .succeeded();

        JsonNode row = Cli.line("predict allreduce --nodes 8 --sizes 64 --format json -p", tuned)
                .json()
                .at("/results/0");
        JsonNode file = new ObjectMapper().readTree(file().toFile());

        assertThat(row.get("time_us").asDouble()).isCloseTo(3 * 1.064, withinPercentage(0.1));
        assertThat(file.at("/collective=allreduce/comm_type=intra/comm_size<=8/avg_msg_size<128")
                        .toString())
                .isEqualTo("{\"algorithm=MPIR_Allreduce_intra_recursive_doubling\":{}}");
        // 17 collectives and 5 of neighbourhoods, each blocking and not.
        assertThat(file).hasSize(2 * (17 + 5));
    }

    @Test
    void whereNoRuleAppliesTheTunedProfileKeepsItsResidual() {
        Path tuned = folder.resolve("tuned.yaml");
        Cli.line(
                        "tune -p infiniband-100 --nodes 64 --collective allreduce --sizes 16KiB --for open-mpi -o",
                        file(),
                        "--profile",
                        tuned)
                .succeeded();

        JsonNode times = Cli.line(
                        "compare osu_allreduce --nodes 64 --sizes 16KiB,1MiB --format json -p infiniband-100 -p", tuned)
                .json()
                .get("results");

        assertThat(times.at("/1/time_us").asDouble())
                .isLessThan(times.at("/0/time_us").asDouble());
        assertThat(times.at("/3/time_us")).isEqualTo(times.at("/2/time_us"));
    }

    @Test
    void noRuleIsPredictedToLoseAndGatherHasOneForAllSizes() {
        JsonNode json = Cli.line(
                        "tune -p roce-25 --nodes 3,4 --for open-mpi --sizes 8,4KiB,1MiB --format json -o", file())
                .json();

        assertThat(json.get("rules")).isNotEmpty().allSatisfy(rule -> {
            boolean anySize = List.of("gather", "scatter", "barrier")
                    .contains(rule.get("collective").asText());
            assertThat(rule.get("below_bytes").isNull()).isEqualTo(anySize);
            assertThat(rule.get("gain_percent").asDouble()).isGreaterThan(anySize ? 0 : 10);
        });
        assertThat(json.get("results"))
                .allSatisfy(
                        call -> assertThat(call.get("gain_percent").asDouble()).isGreaterThan(-2.01));
    }

    @Test
    void whatTheFileCannotReachIsSaid() throws IOException {
        JsonNode json = tune(
                        "open-mpi",
                        "--nodes 2 --ranks-per-node 2 --collective allreduce --sizes 8 --set"
                                + " collectives.library=open-mpi-5")
                .json();

        assertThat(json.get("rules")).isEmpty();
        assertThat(json.get("notes").toString()).contains("no say in how the library runs allreduce");
    }

    @Test
    void faultyRequestsAreRefusedAndWriteNothing() throws IOException {
        assertThat(tune("intel", "--nodes 4").refusal()).contains("open-mpi", "mpich");
        assertThat(tune("mpich", "--sizes 8").refusal()).contains("--nodes");
        assertThat(tune("mpich", "--nodes 1..4").refusal()).contains("one rank");
        assertThat(tune("mpich", "--nodes 4 --ranks-per-node 1,2").refusal()).contains("once for each");
        assertThat(tune("mpich", "--nodes 4 --collective gather").refusal()).contains("cannot be tuned", "bcast");
        assertThat(tune("mpich", "--nodes 4 --min-gain 120").refusal()).contains("--min-gain");
        assertThat(tune("mpich", "--nodes 4 --sizes 0").refusal()).contains("--sizes");
        assertThat(file()).doesNotExist();
    }

    private Cli tune(String library, String words) throws IOException {
        Path profile = Files.writeString(folder.resolve("ideal.yaml"), Profiles.toYaml(Platforms.ideal()));
        return Cli.line("tune --format json --for " + library + " " + words + " -p", profile, "-o", file());
    }

    private Path file() {
        return folder.resolve("rules");
    }
}
