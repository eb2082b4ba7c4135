package netsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import netsim.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On logs of OSU and IMB, one for each pair. */
class HealthCommandTest {
    @TempDir
    private Path folder;

    private static String bandwidth(double megabytesPerSecond) {
        return String.format(
                Locale.ROOT,
                "# OSU MPI Bandwidth Test v7.3\n# Size Bandwidth (MB/s)\n1048576 %.2f\n",
                megabytesPerSecond);
    }

    private static String latency(double micros) {
        return String.format(Locale.ROOT, "# OSU MPI Latency Test v7.3\n# Size Latency (us)\n8 %.2f\n", micros);
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        return Files.writeString(file, text);
    }

    /** Each of six nodes against the next, round a ring. */
    private void ring(String subfolder, double usual, double ofNode4) throws IOException {
        for (int node = 1; node <= 6; node++) {
            int next = node % 6 + 1;
            write(
                    subfolder + "/bw_n" + node + "_n" + next + ".out",
                    bandwidth(node == 4 || next == 4 ? ofNode4 : usual + node));
        }
    }

    private static String firstLine(Cli run) {
        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(1);
        return run.out().lines().findFirst().orElseThrow();
    }

    @Test
    void theFirstLineNamesTheWorstAndTheStatusIsOne() throws IOException {
        ring("logs", 11_994, 6_000);

        assertThat(firstLine(Cli.run("health", folder)))
                .startsWith(
                        "Node n4 is 2 times too slow: bandwidth 6 GB/s in place of 12 GB/s. Likely cause: half the");
        JsonNode json = new ObjectMapper()
                .readTree(Cli.run("health", folder, "--format", "json").out());
        assertThat(json.get("healthy").asBoolean()).isFalse();
        assertThat(json.at("/findings/0/hosts").asText()).isEqualTo("n4");
        assertThat(json.at("/findings/0/bandwidth_MBps").asDouble()).isCloseTo(6000, within(0.01));
        assertThat(json.get("pairs")).hasSize(6);
    }

    @Test
    void aNodeWhoseLogsAllLackAResultIsAFinding() throws IOException {
        ring("logs", 12_000, 12_000);
        for (String log : List.of("logs/bw_n3_n4.out", "logs/bw_n4_n5.out")) {
            write(log, "# OSU MPI Bandwidth Test v7.3\n# Size Bandwidth (MB/s)\nUCX ERROR no route to peer\n");
        }
        write("logs/notes_rack1_rack2.txt", "recabled on Monday");

        assertThat(firstLine(Cli.run("health", folder)))
                .startsWith("Node n4 gave no result.")
                .doesNotContain("more");
    }

    @Test
    void theToleranceDecidesWhatIsSlow() throws IOException {
        ring("logs", 12_000, 10_500);

        assertThat(Cli.run("health", folder).succeeded().out()).startsWith("Nothing is slow among 6 pairs of 6 nodes");
        assertThat(firstLine(Cli.run("health", folder, "--tolerance", "10%"))).startsWith("Node n4 is 1.14 times");
    }

    @Test
    void aClusterThatIsSlowThroughoutShowsOnlyAgainstAProfileOrAnEarlierRun() throws IOException {
        ring("before", 12_000, 12_000);
        ring("after", 6_000, 6_000);
        Path after = folder.resolve("after");

        Cli.run("health", after).succeeded();
        Cli.run("health", folder.resolve("before"), "-p", "infiniband-100").succeeded();
        assertThat(firstLine(Cli.run("health", after, "--against", folder.resolve("before"))))
                .startsWith("The whole cluster is 2 times");
        assertThat(firstLine(Cli.run("health", after, "-p", "infiniband-100")))
                .startsWith("The whole cluster is")
                .contains("half the");
    }

    @Test
    void aLonePairIsHeldAgainstAProfile() throws IOException {
        Path log = write("latency_a1_a2.out", latency(24));

        assertThat(Cli.run("health", log).refusal()).contains("fewer than 3 pairs", "--platform");
        assertThat(firstLine(Cli.run("health", log, "-p", "infiniband-100")))
                .contains("between a1 and a2", "TCP in place of RDMA");
    }

    @Test
    void oneLogMayHoldManyPairsUnderTheirLaunchLines() throws IOException {
        StringBuilder log = new StringBuilder();
        for (String node : new String[] {"ash", "elm", "fir", "oak"}) {
            log.append("+ mpirun -np 2 -H head," + node + " IMB-MPI1 PingPong\n")
                    .append("# Intel(R) MPI Benchmarks 2019 Update 6, MPI-1 part\n# Benchmarking PingPong\n")
                    .append("# #processes = 2\n#bytes #repetitions t[usec] Mbytes/sec\n")
                    .append("0 1000 " + (node.equals("fir") ? "21.00" : "1.20") + " 0.00\n");
        }

        assertThat(firstLine(Cli.run("health", write("job.out", log.toString()))))
                .startsWith("Node fir is 17.5 times")
                .contains("TCP");
    }

    @Test
    void aPairWithoutNamesGoesByItsFile() throws IOException {
        for (int run = 1; run <= 5; run++) {
            write("run" + run + ".out", bandwidth(run == 4 ? 6_000 : 24_000));
        }

        assertThat(firstLine(Cli.run("health", folder)))
                .startsWith("The pair in " + folder.resolve("run4.out") + " is 4 times");
    }

    @ParameterizedTest
    @CsvSource({"'', 0.21", "'rank 0 on n7|rank 1 on n7|', 1.3"})
    void bothRanksOnOneNodeAreFoundByTheirTimeOrTheirHosts(String ranks, double micros) throws IOException {
        for (int node = 1; node <= 5; node += 2) {
            write("lat_n" + node + "_n" + (node + 1) + ".out", latency(1.3));
        }
        write("lat_n7_n8.out", ranks.replace('|', '\n') + latency(micros));

        assertThat(firstLine(Cli.run("health", folder)))
                .contains("(n7 and n8) did not cross the network", "on one node");
    }

    @Test
    void aPairThatCannotBeComparedIsNamed() throws IOException {
        ring("logs", 12_000, 12_000);
        write("logs/lat_n8_n9.out", latency(50));

        assertThat(Cli.run("health", folder).succeeded().err())
                .contains("n8 and n9 could not be held against the other pairs");
    }

    @Test
    void thePageHasTheMatrixOfPairs() throws IOException {
        ring("logs", 12_000, 6_000);

        Cli.run("health", folder.resolve("logs"), "--html", folder.resolve("pairs.html"));

        assertThat(folder.resolve("pairs.html")).content().contains("Pairs by bandwidth", "n3 and n4: 6 GB/s");
    }

    @Test
    void badInputIsRefused() throws IOException {
        ring("logs", 12_000, 12_000);
        Path logs = folder.resolve("logs");
        Path collective = write("allreduce_4n_1ppn.out", "# OSU MPI Allreduce Latency Test v7.1\n4 8.00\n");

        assertThat(Cli.run("health", collective).refusal()).contains("no table times two nodes");
        assertThat(Cli.run("health", logs, "--against", collective).refusal()).contains("--against: no table there");
        assertThat(Cli.run("health", logs, "--against", write("lat_n1_n2.out", latency(1)))
                        .refusal())
                .contains("no row can be held against");
        assertThat(Cli.run("health", logs, "--tolerance", "0").refusal()).contains("--tolerance: 0 is out of range");
    }

    @Test
    void perftestLogsOfSeveralPairsAreCompared() throws IOException {
        for (int node = 1; node <= 6; node++) {
            int next = node % 6 + 1;
            write("ib_n" + node + "_n" + next + ".out", """
                    RDMA_Write BW Test
                    #bytes #iterations BW peak[Gb/sec] BW average[Gb/sec] MsgRate[Mpps]
                    65536 5000 97.00 %s 0.1
                    Send Latency Test
                    #bytes #iterations t_min[usec] t_max[usec] t_typical[usec]
                    2 1000 0.60 3.10 %s
                    """.formatted(
                            node == 4 || next == 4 ? "48.00" : "96.00", node == 1 || next == 1 ? "2.60" : "0.65"));
        }

        // 96 Gbit/s is 12 GB/s. Below MPI, 0.65 us is no sign of shared memory.
        Cli run = Cli.run("health", folder);
        assertThat(firstLine(run)).startsWith("Node n1 is 4 times too slow: latency 2.6 us in place of 650 ns");
        assertThat(run.out())
                .contains("node n4", "6 GB/s", "half the link's rate")
                .doesNotContain("one node");
        // The profile's link carries about 12.2 GB/s, without any of MPI's costs.
        assertThat(Cli.run("health", folder, "-p", "infiniband-100").out())
                .contains("node n4", "node n1")
                .doesNotContain("cluster");
    }
}
