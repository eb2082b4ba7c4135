package netsim.measurement.log;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import netsim.error.InputException;
import netsim.measurement.Measurement;
import netsim.measurement.Measurements;
import netsim.measurement.Pacing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogFormatsTest extends LogFiles {
    private static final String LATENCY_ROWS = "osu_latency 2x1: 0=1.5 1=1.6 2=1.7";

    @Test
    void osuBandwidthsBecomeTimesPerMessage() {
        Measurements logs = read("job.out", """
                # OSU MPI Bandwidth Test v5.3
                # Size      Bandwidth (MB/s)
                1                       0.00
                1000                  500.00
                # OSU MPI Bi-Directional Bandwidth Test v7.5
                # Size      Bandwidth (MB/s)        Validation
                1000                  500.00              Pass
                2000                  500.00              Fail
                """ + PAIRS);

        assertThat(summaries(logs))
                .containsExactly("osu_bw 2x1: 1000=2", "osu_bibw 2x1: 1000=4", "osu_mbw_mr 2x4: 1=250");
        assertThat(logs.tables().get(2).window()).isEqualTo(32);
        assertThat(logs.tables().get(0).samples().get(0).resolution())
                .isCloseTo(2e6 * 0.005 / 500, withinPercentage(1));
    }

    @Test
    void eachDatatypeOfAReductionIsATableWithItsElementSize() {
        Measurements logs = read("a_4n_1ppn.out", """
                # OSU MPI Allreduce Latency Test v7.4
                # Datatype: MPI_CHAR.
                # Size       Avg Latency(us)
                4                       1.50
                # Datatype: MPI_FLOAT.
                # Size       Avg Latency(us)
                4                       2.50
                # OSU MPI Reduce Latency Test v5.8
                4                       3.50
                # Intel(R) MPI Benchmarks 2021.4, MPI-1 part
                # MPI_Datatype                   :   MPI_BYTE
                # MPI_Datatype for reductions    :   MPI_DOUBLE
                # Benchmarking Allreduce
                # #processes = 4
                #bytes #repetitions  t_min[usec]  t_max[usec]  t_avg[usec]
                8         1000         4.00         4.50         4.20
                """);

        assertThat(summaries(logs))
                .containsExactly(
                        "osu_allreduce 4x1 (datatype=MPI_CHAR): 4=1.5",
                        "osu_allreduce 4x1 (datatype=MPI_FLOAT): 4=2.5",
                        "osu_reduce 4x1: 4=3.5",
                        "imb_allreduce 4x1: 8=4.5");
        assertThat(logs.tables()).extracting(Measurement::elementBytes).containsExactly(1, 4, 0, 8);
    }

    @Test
    void aNonBlockingCollectiveGivesItsPureCommunicationTime() {
        Measurements logs = read("a_4n_1ppn.out", """
                # OSU MPI Non-blocking Allreduce Latency Test v7.4
                # Overall = Coll. Init + Compute + MPI_Test + MPI_Wait

                # Datatype: MPI_INT.
                # Size   Overall(us)  Compute(us)  Pure Comm.(us)  Overlap(%)
                8               9.00         5.00            4.50       11.11
                # OSU MPI Non-Blocking Broadcast Latency Test v5.8
                # Size Overall(us) Compute(us) Coll. Init(us) MPI_Test(us) MPI_Wait(us) Pure Comm.(us) Overlap(%)
                8             9.00        5.00           1.00         0.00         3.00           3.50       0.00
                # OSU MPI Non-blocking Barrier Latency Test v5.8
                       Overall(us)       Compute(us)    Pure Comm.(us)        Overlap(%)
                              9.00              5.00              2.50              0.00
                """);

        assertThat(summaries(logs))
                .containsExactly("osu_iallreduce 4x1: 8=4.5", "osu_ibcast 4x1: 8=3.5", "osu_ibarrier 4x1: 0=2.5");
    }

    @Test
    void thePairsOfOsuMultiLatKeepInStepFromVersion59() {
        String log = "# OSU MPI Multi Latency Test v5.8\n8 1.50\n";

        assertThat(only("a_2n_4ppn", log).pacing().backToBack()).isTrue();
        assertThat(only("b_2n_4ppn", log.replace("5.8", "7.4")).pacing().backToBack())
                .isFalse();
    }

    @Test
    void noiseAroundAndWithinATableIsIgnored() {
        String noisy = "WARNING: Open MPI found no device\n"
                + LATENCY.replace("1   ", "[n1:77] 3 more processes sent help\n1   ")
                + "real 5.93\n1 2\n16 cores were used\n";

        assertThat(summary(only("a", noisy))).isEqualTo(LATENCY_ROWS);
        assertThat(only("a", noisy).library()).isEqualTo("Open MPI");
    }

    @Test
    void logsReadAlikeHoweverTheyWereSaved() throws IOException {
        for (String text : List.of(
                LATENCY.replace("\n", "\r\n"),
                LATENCY.toUpperCase(Locale.ROOT),
                LATENCY.replaceAll(" {2,}", "\t"),
                LATENCY.replace("1.", "1,"),
                LATENCY.replaceAll("(?m)^", " 0: "),
                LATENCY.replaceAll("(?m)^", "[1,0]<stdout>:"))) {
            assertThat(summary(only("a", text))).as(text).isEqualTo(LATENCY_ROWS);
        }
        Files.writeString(folder.resolve("a"), LATENCY, UTF_16);
        assertThat(summaries(LogReader.read(List.of(folder.toString())))).containsExactly(LATENCY_ROWS);
    }

    @Test
    void aRowThatAKilledJobCutShortIsLeftOut() {
        Measurements logs = read("a", LATENCY + "4        1");

        assertThat(summaries(logs)).containsExactly(LATENCY_ROWS);
        assertThat(logs.warnings()).singleElement().asString().contains("a:6", "damaged");
    }

    @Test
    void tablesThatAreNotModelledAreSkippedByName() {
        String put = LATENCY.replace("MPI Latency", "MPI_Put Latency");
        String device = LATENCY.replace("MPI Latency", "MPI-CUDA Latency");

        Measurements logs = read("a", put + LATENCY + put + device);

        assertThat(summaries(logs)).containsExactly(LATENCY_ROWS);
        assertThat(logs.skipped())
                .extracting(Measurements.Skipped::name)
                .containsExactly("OSU MPI_Put Latency Test", "OSU MPI-CUDA Latency Test");
    }

    @Test
    void repeatsBecomeMediansWithARobustSpread() {
        Measurement table = only("a", LATENCY + LATENCY.replace("1.50", "1.70") + LATENCY.replace("1.50", "99.00"));

        assertThat(table.repeats()).isEqualTo(3);
        assertThat(table.samples().get(0).time()).isCloseTo(1.7e6, withinPercentage(1e-6));
        assertThat(table.samples().get(0).spread()).isCloseTo(1.4826 * 0.2e6, withinPercentage(1e-6));
    }

    @Test
    void imbGivesTheSlowestRankOnTheRanksThatTookPart() {
        Measurements logs = read("imb_2n_4ppn.out", IMB);

        assertThat(summaries(logs))
                .containsExactly(
                        "imb_pingpong 2x4 in groups of 2: 0=1.4",
                        "imb_reduce_scatter 1x4: 4=7",
                        "imb_barrier 2x4: 0=4.5");
        assertThat(logs.warnings()).singleElement().asString().contains("time-out", "8 B");
        assertThat(read("a@8x1", IMB.replace("2019 Update 6", "2018"))
                        .tables()
                        .get(1)
                        .benchmark())
                .isEqualTo("imb_reduce_scatter_2018");
    }

    @ParameterizedTest
    @CsvSource({
        "2019, '', false, false",
        "4.1, '', true, true",
        "4.1, -sync 1, false, true",
        "2019, -sync off, true, false"
    })
    void imbsPacingFollowsItsVersionAndOptions(String version, String options, boolean backToBack, boolean rotating) {
        String log = IMB.replace("2019 Update 6", version).replace("-npmin 4", options);

        assertThat(read("a@8x1", log).tables().get(1).pacing()).isEqualTo(new Pacing(backToBack, rotating));
    }

    @Test
    void imbRowsForEachGroupGiveTheSlowest() {
        assertThat(summary(only("a@4x1", """
                # Benchmarking Multi-PingPong
                # ( 2 groups of 2 processes each running simultaneous )
                Group   #bytes #repetitions  t_min[usec]  t_max[usec]  t_avg[usec]   Mbytes/sec
                    0        0         1000         1.10         1.40         1.20         0.00
                    1        0         1000         1.10         1.90         1.20         0.00

                    0        1         1000         1.10         2.40         1.20         0.00
                    1        1         1000         1.10         2.00         1.20         0.00
                """))).endsWith(": 0=1.9 1=2.4");
    }

    @ParameterizedTest
    @CsvSource({"4.1, 976.56, 100.00, 64", "2019, 1024.00, 104.86, 64", "2021.2, 1024.00, 104.86, 256"})
    void imbsMegabyteAndWindowFollowItsVersion(String version, String small, String large, int window) {
        Measurement table = only("a", """
                # Intel (R) MPI Benchmarks %s, MPI-1 part
                # Benchmarking Uniband
                # #processes = 2
                 #bytes #repetitions   Mbytes/sec      Msg/sec
                   1024         1000       %s      1000000
                4194304           10       %s           25
                """.formatted(version, small, large));

        assertThat(table.samples().get(1).time()).isCloseTo(1e12 / 25, withinPercentage(0.01));
        assertThat(table.window()).isEqualTo(window);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                NETPIPE,
                "1 0.001 0.001 0.001 10.00\n1048576 4.194 4.100 4.300 2000.00\n",
                "  0:  1 bytes 99 times -->  0.76 Mbps in  10.00 usec\n"
                        + "  1: 1048576 bytes 9 times --> 4000.00 Mbps in 2000.00 usec"
            })
    void netpipeIsAPingPong(String text) {
        assertThat(summary(only("a", text))).isEqualTo("osu_latency 2x1: 1=10 1048576=2000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CSV,
                "My cluster\n\nSize;Latency (\u00b5s)\n8;1,5\n2.048;1.234,5\n;\nTotal;1236\n",
                "\"Time [ms]\",\"Message size\"\n0.0015,8\n1.2345,\"2,048\"\n",
                "size\ttime\n8 B\t1500 ns\n2 KiB\t1.2345 ms\n",
                "# Size    Latency (us)\n8         1.5\n2048    1234.5\n",
                "size_KiB,seconds\n0.0078125,1.5e-6\n2,1.2345E-03\n"
            })
    void plainTablesReadAsSpreadsheetsSaveThem(String text) {
        assertThat(summary(only("a.csv", text))).isEqualTo("osu_latency 2x1: 8=1.5 2048=1234.5");
    }

    @Test
    void aPlainTablesBenchmarkComesFromAColumnOrItsName() {
        assertThat(only("my_osu_allreduce_4n_2ppn.csv", CSV).title()).isEqualTo("osu_allreduce 4x2");
        assertThat(only("a.csv", CSV.replace("latency_us", "RTT (us)")).benchmark())
                .isEqualTo("exchange");
        assertThat(summaries(
                        read("a.csv", "benchmark,nodes,ranks_per_node,bytes,time_us\nring,4,1,8,2\nbcast,8,2,8,3\n")))
                .containsExactly("ring 4x1: 8=2", "bcast 8x2: 8=3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "size,time/8,1.5|a:2: the time \"1.5\" has no unit",
                "bytes,time_us/8,1,5|a:2: the row has more cells",
                "bytes;time_us/1.024;3|a:2: \"1.024\" is ambiguous",
                "bytes,time_us/8,-1|a:2: \"-1 us\" is negative",
                "bytes,time_us/8,fast|a:2: the time \"fast\" is not a number",
                "bytes,time_us|a:1: no rows",
                "8,1.5/16,1.6|add such a header",
                "1 2.0 3.0/4 5.0 6.0|holds no OSU"
            })
    void whatCannotBeReadIsRefusedWithItsPlaceAndCause(String lines, String message) {
        assertThatThrownBy(() -> read("a", lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anEndlessNumberIsRefused() {
        assertThatThrownBy(() -> read("a", "bytes;time_us\n8;1" + ".000".repeat(100_000) + ",5\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot be read as a number");
    }

    @Test
    void damagedLogsAreReadSanelyOrRefused() {
        Random random = new Random(7);
        List<String> seeds = List.of(
                "srun -N2 --ntasks-per-node=4 osu_allreduce\n" + ALLREDUCE,
                LATENCY + PAIRS,
                IMB,
                NETPIPE,
                CSV,
                PERFTEST,
                FORCED,
                IMB_EXPORT,
                SWEEP,
                "osu_bcast\nrank,host,core,bytes,time_us\n0,a,0,8,1\n1,a,1,8,2\n2,b,0,8,3\n3,b,1,8,6\n0,a,0,16,2\n",
                "# osu_bcast\nAlgorithm,MPI_Processes,Size,Avg Latency(us)\n1,4,8,2.5\n1,8,8,3.5\n",
                "# nThread 1 nGpus 1\n#PBS -l select=2:mpiprocs=4\nflux run -N2 \\\n -n8 osu_allreduce\n" + ALLREDUCE,
                "benchmark;host1;host2;size;Bandwidth"
                        + " (Gb/s)\nosu_bw;a;b;1024;9,5\nosu_bw;c;d;1024;1,5\nosu_mbw_mr;a;b;8;0,5\n");
        String[] pieces = {
            "\n",
            " ",
            "0",
            "99999999999",
            "16777216",
            "-",
            ",",
            ";",
            "\"",
            "e99",
            ".",
            "#",
            "nan",
            "\t",
            "=",
            ":",
            "$",
            "\\"
        };
        int read = 0;
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder(seeds.get(round % seeds.size()));
            for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
            }
            try {
                for (Measurement table : read(random.nextBoolean() ? "a" : "a@2x4", text.toString())
                        .tables()) {
                    assertThat(table.layout().ranks()).isPositive();
                    assertThat(table.samples()).isNotEmpty().allMatch(row -> row.time() > 0 && row.time() < 1e18);
                }
                read++;
            } catch (InputException refused) {
                assertThat(refused).hasMessageContaining(folder.toString());
            }
        }
        assertThat(read).isGreaterThan(400);
    }
}
