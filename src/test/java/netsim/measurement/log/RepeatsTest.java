package netsim.measurement.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import netsim.measurement.Measurement;
import netsim.measurement.Measurements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatsTest extends LogFiles {
    private static final String DYNAMIC = "--mca coll_tuned_use_dynamic_rules 1 ";
    private static final String BCAST = "# OSU MPI Broadcast Latency Test v7.5\n8 2.00\n";

    @Test
    void runsWithDifferentForcedAlgorithmsAreDifferentTables() {
        Measurements logs = read("a", FORCED);

        assertThat(summaries(logs))
                .containsExactly(
                        "osu_bcast 8x1 by linear: 1048576=700",
                        "osu_bcast 8x1 by binomial-doubling:unlimited: 1048576=300");
        assertThat(logs.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mpirun " + DYNAMIC + "-mca coll_tuned_bcast_algorithm chain osu_bcast|chain:unlimited",
                "mpirun " + DYNAMIC + "--mca coll_tuned_bcast_algorithm 0 osu_bcast|''",
                "+ export OMPI_MCA_coll_tuned_bcast_algorithm=\"9\"|scatter-ring",
                "OMPI_MCA_coll_tuned_bcast_algorithm=3~OMPI_MCA_coll_tuned_bcast_algorithm_segmentsize=8192"
                        + "|pipeline:8KiB",
                "OMPI_MCA_coll_tuned_bcast_algorithm=3~OMPI_MCA_coll_tuned_use_dynamic_rules=0|''",
                "mpirun -genv I_MPI_ADJUST_BCAST 1 osu_bcast|binomial",
                "[0] MPI startup(): I_MPI_ADJUST_BCAST=3|scatter-ring",
                "srun --export=ALL,MPIR_CVAR_BCAST_INTRA_ALGORITHM=scatter_ring_allgather,A=1 osu_bcast|scatter-ring",
                "export I_MPI_ADJUST_BCAST=1~unset I_MPI_ADJUST_BCAST|''",
                "# export I_MPI_ADJUST_BCAST=1|''",
                "I_MPI_ADJUST_BCAST=1 mpirun ./other|''",
                "export I_MPI_ADJUST_REDUCE=2|''"
            })
    void theAlgorithmIsTheOneThatTheSettingsInForceName(String before, String algorithm) {
        assertThat(only("a@4x1", before.replace('~', '\n') + "\n" + BCAST).algorithm())
                .isEqualTo(algorithm);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "export I_MPI_ADJUST_BCAST=7~module load openmpi|no effect, as the log is of Open MPI",
                "mpirun --mca coll ^hcoll,tuned --mca coll_tuned_bcast_algorithm 1 osu_bcast|leaves out tuned",
                "mpirun --mca coll basic,libnbc --mca coll_tuned_bcast_algorithm 1 osu_bcast|leaves out tuned",
                "mpirun " + DYNAMIC + "--mca coll_tuned_dynamic_rules_filename my.rules osu_bcast|are not read"
            })
    void aSettingThatIsNotFollowedLeavesTheLibrarysChoiceAndAWarning(String before, String warning) {
        Measurements logs = read("a@4x1", before.replace('~', '\n') + "\n" + BCAST);

        assertThat(summaries(logs)).containsExactly("osu_bcast 4x1: 8=2");
        assertThat(logs.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aReductionWithoutADatatypeRepeatsTheOnlyOneOfFourBytes() {
        String bare = ALLREDUCE.replace("# Datatype: MPI_CHAR.\n", "");
        String floats = ALLREDUCE.replace("CHAR", "FLOAT");

        assertThat(read("a@4x1", bare + floats + ALLREDUCE).tables())
                .extracting(Measurement::conditionsText)
                .containsExactly("datatype=MPI_FLOAT", "datatype=MPI_CHAR");
        assertThat(read("a@4x1", bare + floats + ALLREDUCE.replace("CHAR", "INT"))
                        .tables())
                .hasSize(3);
    }

    @Test
    void aForcedAlgorithmIsNeverSimulatedAsAnother() {
        assertRefused("a@4x1", "export I_MPI_ADJUST_BCAST=7\n" + BCAST, "does not model algorithm \"7\" of Intel MPI");
        assertRefused("a@4x1", "export I_MPI_ADJUST_BCAST=$alg\n" + BCAST, "whose value the log does not show");
        assertThat(read("a@4x1", "export MV2_INTER_BCAST_TUNING=2\n" + BCAST).warnings())
                .singleElement()
                .asString()
                .contains("MV2_INTER_BCAST_TUNING is not modelled");
        assertThat(only("a@4x1:algorithm=pipeline:8KiB", BCAST).algorithm()).isEqualTo("pipeline:8KiB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "export UCX_TLS=rc|export UCX_TLS=tcp|UCX_TLS=rc|UCX_TLS=tcp",
                "mpirun --mca btl tcp,self osu_latency|mpirun osu_latency|btl=tcp,self|''",
                "mpirun --bind-to core osu_latency|mpirun --bind-to none osu_latency|bind-to=core|bind-to=none",
                "module load openmpi/4.1.5|module load openmpi/4.1.6|library version=4.1.5|library version=4.1.6",
                "module load openmpi|module load mvapich2|library=Open MPI|library=MVAPICH"
            })
    void settingsThatChangeTheTimesKeepRunsApart(String first, String second, String one, String other) {
        Measurements logs = read("a", first + "\n" + LATENCY + second + "\n" + LATENCY);

        assertThat(logs.tables()).extracting(Measurement::conditionsText).containsExactly(one, other);
        assertThat(logs.warnings()).singleElement().asString().contains("one profile is fitted to them all");
    }

    @Test
    void settingsThatDoNotChangeThemLeaveRunsAsRepeats() {
        String second = "export I_MPI_DEBUG=5 I_MPI_ADJUST_BCAST=1 OMPI_MCA_orte_ess_jobid=7\n";

        assertThat(only("a", "export UCX_TLS=rc\n" + LATENCY + second + LATENCY).title())
                .isEqualTo("osu_latency 2x1");
    }

    @Test
    void runsThatAreComparedAreSaidToDiffer() {
        Path log = write(
                "a", "export UCX_TLS=rc FI_PROVIDER=mlx\n" + LATENCY + LATENCY + "export UCX_TLS=tcp\n" + LATENCY);

        Measurements each = LogReader.readEach(List.of(log.toString()));

        assertThat(each.tables())
                .extracting(Measurement::conditionsText)
                .containsExactly("UCX_TLS=rc", "UCX_TLS=rc", "UCX_TLS=tcp");
        assertThat(each.warnings()).singleElement().asString().contains("differ only in UCX_TLS, and are compared");
    }

    @Test
    void datatypesOfOneSizeAreDifferentTables() {
        assertThat(read("a@4x1", ALLREDUCE.replace("CHAR", "INT") + ALLREDUCE.replace("CHAR", "FLOAT"))
                        .tables())
                .extracting(Measurement::conditionsText)
                .containsExactly("datatype=MPI_INT", "datatype=MPI_FLOAT");
    }

    @Test
    void foldersNamedForAlgorithmsOrLibrariesAreDifferentTables() {
        List.of("binary/a", "default/a", "default/b", "split_binary/a").forEach(name -> write(name, BCAST));
        List.of("mpich/a", "openmpi/a").forEach(name -> write(name, LATENCY));

        assertThat(LogReader.read(List.of(folder + "@2x1")).tables())
                .extracting(Measurement::conditionsText)
                .containsExactly("path=binary", "", "path=split_binary", "library=MPICH", "library=Open MPI");
    }

    @Test
    void aSlowPairIsNamedAndValidatedApartWhileAFitTakesTheTypicalOne() {
        for (int pair = 0; pair < 5; pair++) {
            String rate = pair == 3 ? "6000.00" : "24000.00";
            write(
                    "osu_bw_n" + (2 * pair + 1) + "_n" + (2 * pair + 2) + ".out",
                    "# OSU MPI Bandwidth Test v7.3\n1200000 " + rate + "\n");
        }
        LogReader logs = LogReader.open(List.of(folder.toString()));

        assertThat(summaries(logs.forValidation(""))).hasSize(5).contains("osu_bw 2x1 (hosts=n7+n8): 1200000=200");
        assertThat(logs.forValidation("").warnings())
                .singleElement()
                .asString()
                .contains("osu_bw_n7_n8.out:1", "4 times slower here than in the other 4 repeats");
        assertThat(summaries(logs.forFit(""))).containsExactly("osu_bw 2x1: 1200000=50");
        assertThat(logs.forFit("").warnings()).hasSize(2).last().asString().contains("5 pairs of hosts");
    }

    @Test
    void repeatsThatFallIntoTwoGroupsAreNamed() {
        String stalled = "# OSU MPI Allreduce Latency Test v7.5\n1024 45.68\n4096 9000.00\n";

        assertThat(read(
                                "a@4x1",
                                stalled.repeat(3)
                                        + stalled.replace("9000.00", "47.73").repeat(2))
                        .warnings())
                .singleElement()
                .asString()
                .contains("fall into 2 groups: at 4 KiB", "47.73 us in 2", "a:10", "9 ms in 3");
    }

    @Test
    void repeatsThatScatterWithoutAGapAreNamed() {
        assertThat(read("a", "bytes,latency_us\n8,1\n8,1.4\n8,1.9\n8,2.6\n8,3.5\n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("disagree widely", "from 1 us", "to 3.5 us");
    }

    /** Among repeats within 10% of each other, which may each have one spike, only the one that is slow is named. */
    @Test
    void justTheOddRepeatIsNamed() {
        Random random = new Random(3);
        for (int round = 0; round < 40; round++) {
            int repeats = 3 + random.nextInt(6);
            int slow = random.nextBoolean() ? random.nextInt(repeats) : -1;
            StringBuilder log = new StringBuilder();
            for (int repeat = 0; repeat < repeats; repeat++) {
                log.append("# OSU MPI Latency Test v5.8\n");
                for (int row = 0; row < 12; row++) {
                    double factor = repeat == slow ? 2 : slow < 0 && row == repeat ? 5 : 1;
                    log.append(String.format(
                            Locale.ROOT, "%d %.2f\n", 1 << row, (2 + row) * factor * (1 + 0.1 * random.nextDouble())));
                }
            }
            List<String> places = read("a", log.toString()).warnings().stream()
                    .map(warning -> warning.split(": ", -1)[0])
                    .toList();

            assertThat(places).isEqualTo(slow < 0 ? List.of() : List.of(folder.resolve("a") + ":" + (1 + 13 * slow)));
        }
    }

    @Test
    void aStreamThatStatesNoWindowRepeatsOneThatStatesTheDefault() {
        String table = "# OSU MPI Bandwidth Test v7.3\n# Size Bandwidth (MB/s)\n1000 1000.00\n";
        String both = "mpirun -np 2 osu_bw\n" + table + "mpirun -np 2 osu_bw -W 64\n" + table;

        assertThat(only("a@2x1", both).repeats()).isEqualTo(2);
        assertThat(summaries(read("a@2x1", both + "mpirun -np 2 osu_bw -W 8\n" + table)))
                .containsExactly("osu_bw 2x1 (window=64): 1000=1", "osu_bw 2x1 (window=8): 1000=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            srun -N2 -n8 -p genoa osu_allreduce                        | partition=genoa
            srun -N2 -n8 --constraint=ib osu_allreduce                 | constraint=ib
            srun -n8 --ntasks-per-node=4 numactl -N 1 ./osu_allreduce  | numactl=-N 1
            srun -N2 -n8 osu_allreduce -m 4:8 -l -i 10 > out-1         | options=-l
            """)
    void aLaunchLineThatDiffersInWhereOrHowItRanIsNoRepeat(String launch, String condition) {
        String plain = "srun -N2 -n8 osu_allreduce\n" + ALLREDUCE + "srun -N2 -n8 osu_allreduce -f -x 5\n" + ALLREDUCE;

        assertThat(read("a", plain + launch + "\n" + ALLREDUCE).tables())
                .extracting(Measurement::title)
                .containsExactly("osu_allreduce 2x4", "osu_allreduce 2x4 (" + condition + ")");
    }

    @ParameterizedTest
    @CsvSource({
        "ib/a.csv, tcp/a.csv, 1.3, true",
        "1rail.csv, 2rail.csv, 1.3, true",
        "ib/a.csv, tcp/a.csv, 1.1, false",
        "run1/a.csv, run2/a.csv, 1.3, false"
    })
    void repeatsWhoseNamesAndTimesBothDifferAreNamed(String quick, String slow, String micros, boolean named) {
        write(quick, "bytes,time_us\n8,1.0\n");
        write(slow, "bytes,time_us\n8," + micros + "\n");

        assertThat(LogReader.read(List.of(folder.toString())).warnings())
                .filteredOn(warning -> warning.contains(slow + " and ") && warning.contains(micros + " times as long"))
                .hasSize(named ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mpirun -np 8 -N 4 osu_allreduce - run 1      | mpirun -np 8 -N 4 osu_allreduce - run 2
            mpirun -np 8 -N 4 osu_allreduce -l (run 1)   | mpirun -np 8 -N 4 osu_allreduce -l (run 2)
            mpirun -np 8 -N 4 osu_allreduce              | --- mpirun -np 8 -N 4 osu_allreduce ---
            mpirun -np 8 -N 4 osu_allreduce              | mpirun -np 8 -N 4 osu_allreduce -m:64
            mpirun -np 8 -N 4 osu_allreduce              | mpirun -x TOOLS=/opt/numactl -np 8 -N 4 osu_allreduce
            """)
    void launchLinesThatDifferInNothingTimedAreRepeats(String first, String second) {
        assertThat(read("a", first + "\n" + ALLREDUCE + second + "\n" + ALLREDUCE)
                        .tables())
                .extracting(Measurement::title)
                .containsExactly("osu_allreduce 2x4");
    }

    @Test
    void pairsThatAreKeptApartAreNotCalledRepeats() {
        write("near/a.csv", "host1,host2,bytes,time_us\nn1,n2,8,1.0\n");
        write("far/a.csv", "host1,host2,bytes,time_us\nn1,n9,8,1.3\n");

        Measurements logs = LogReader.open(List.of(folder.toString())).forValidation("");

        assertThat(logs.tables()).hasSize(2);
        assertThat(logs.warnings()).noneMatch(warning -> warning.contains("taken as repeats"));
    }
}
