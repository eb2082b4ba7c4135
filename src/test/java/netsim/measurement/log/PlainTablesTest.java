package netsim.measurement.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import netsim.measurement.Measurement;
import netsim.measurement.Measurements;
import netsim.measurement.TableSource;
import netsim.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of cases, a tilde ends a line and an ampersand separates tables. */
class PlainTablesTest extends LogFiles {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "osu_bw.csv|Size,Bandwidth (MB/s)~8,32.0~1024,2500.0|osu_bw 2x1: 8=0.25 1024=0.4096",
                "a.csv|bytes,throughput_Gbps~1000,8|osu_bw 2x1: 1000=1",
                "a.csv|bytes;MiB/s~1048576;1000,0|osu_bw 2x1: 1048576=1000",
                "a.csv|bytes,bandwidth~1000,2 GB/s|osu_bw 2x1: 1000=0.5",
                "a.csv@MB/s|bytes,bw~1000,500|osu_bw 2x1: 1000=2",
                "bidirectional.csv|bytes,MB/s~1000,500|osu_bibw 2x1: 1000=4",
                "osu_mbw_mr_2n_4ppn.csv|bytes,Messages/s~8,2000000|osu_mbw_mr 2x4: 8=2",
                "osu_bw.csv|bytes,time_us,MB/s~1000,9999,500|osu_bw 2x1: 1000=2",
                "pingpong.csv|bytes,MB/s~1000,500|osu_latency 2x1: 1000=2",
                "osu_latency.csv|bytes,RTT (us)~8,3|osu_latency 2x1: 8=1.5",
                "a.csv|benchmark,bytes,t[usec],Mbytes/sec~PingPong,1000,2.5,400|imb_pingpong 2x1: 1000=2.5",
                "a@2x2|# OSU MPI Non-blocking Allreduce Latency Test v7.1"
                        + "~Size,Pure Comm.(us)~8,2.5|osu_iallreduce 2x2: 8=2.5",
                "a|# OSU MPI Bi-Directional Bandwidth Test v7.1~Size,Bandwidth (MB/s)~1000,500|osu_bibw 2x1: 1000=4"
            })
    void ratesAndExportsBecomeTheBenchmarksTimes(String name, String lines, String table) {
        assertThat(summary(only(name, lines.replace('~', '\n')))).isEqualTo(table);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "size,latency,note~KiB,ms,~1,0.002,a~2,0.003,a",
                "\"Size\",\"Latency~(us)\",note~1024,2,\"one~two\"~2048,3,\"one~two\"",
                "run,size,latency_us~#REF!,1024,2~1,2048,3~Total,3072,5",
                "\033[1msize,latency_us\033[0m~\033[32m1024,2\033[0m~2048,3"
            })
    void unitsTotalsAndBrokenCellsNeitherAddNorLoseARow(String lines) {
        assertThat(summary(only("a", lines.replace('~', '\n')))).isEqualTo("osu_latency 2x1: 1024=2 2048=3");
    }

    @Test
    void labelsInAnUnknownCodePageGetAWarning() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a"), "site,size,latency_us\nK\u00f6ln,8,2\nBonn,8,3\n", StandardCharsets.ISO_8859_1);

        Measurements logs = LogReader.read(List.of(file.toString()));

        assertThat(logs.tables().get(0).conditionsText()).isEqualTo("site=K\u00f6ln");
        assertThat(logs.warnings()).anyMatch(warning -> warning.contains("is not UTF-8"));
    }

    @Test
    void anExportOfImbGivesItsSlowestRank() {
        assertThat(summary(only("export.csv", IMB_EXPORT))).isEqualTo("imb_bcast 4x6: 8=9 1024=18");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bcast_2n_4ppn.csv|osu_bcast 2x4",
                "AllReduce-ring.csv@2x4|osu_allreduce 2x4",
                "imb-reduce-scatter.csv@2x4|imb_reduce_scatter 2x4",
                "all2all/latency.csv@2x4|osu_alltoall 2x4",
                "sendrecv.csv@2x4|imb_sendrecv 2x4",
                "latency_scatter.csv@2x4|osu_scatter 2x4",
                "bcast/./run.csv@2x4|osu_bcast 2x4",
                "ring.csv@2x4|ring 2x4",
                "results.csv@osu_gather:2x4|osu_gather 2x4",
                "latency_8n_4ppn.csv|osu_latency 2x1"
            })
    void theBenchmarkIsTheOneThatItsNameSays(String name, String title) {
        assertThat(only(name, CSV).title()).isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bcast_sweep.csv|Processes,Size,Latency(us)~4,8,2.0~8,8,3.0|its layout is unknown",
                "a.csv|ranks,size,latency_us~4,8,2.0~8,8,3.0|more than two ranks, and nothing names its benchmark",
                "bcast_latency.csv|size,latency_us~8,2.0|its layout is unknown",
                "latency_cuda.csv|size,latency_us~8,2.0|does not model",
                "a.csv|algorithm,size,latency_us~1,8,2.0|not those of a ping-pong",
                "a.csv|bytes,t_max[usec]~8,2.0|not those of a ping-pong",
                "osu_put_latency.csv|size,latency_us~8,2.0|does not model",
                "nccl_allreduce.csv@2x4|size,time_us~8,2.0|does not model",
                "bcast_vs_reduce.csv@2x4|size,time_us~8,2.0|may mean osu_bcast or osu_reduce",
                "osu_alltoall.csv@2x4|size,MB/s~8,2.0|add a column of times",
                "a.csv|size,mb/s~8,2.0|may mean bits or bytes",
                "a.csv|size,bandwidth~8,2.0|FILE@MB/s",
                "a.csv@MB/s|size,latency~8,2.0|is not a unit for the column",
                "a.csv|size,time_us,size,time_us~8,2,8,3|two columns are called",
                "a.csv@2x2|benchmark,size,time_us~bcast,8,2~,16,3|a.csv:3: the row names no benchmark",
                "bcast.csv@2x2|ranks,size,time_us~8,8,2|more than the layout 2x2 holds",
                "bcast.csv@2x2|algorithm,size,time_us~6,8,2|each MPI library uses for another",
                "bcast.csv@2x2|algorithm,size,time_us~binomal,8,2|binomial"
            })
    void whatIsUnclearIsRefusedAndNeverTakenForAPingPong(String name, String lines, String message) {
        assertRefused(name, lines.replace('~', '\n'), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bcast.csv@8x1|Processes,Size,Latency(us)~4,8,2.0~8,8,3.0|osu_bcast 4x1: 8=2&osu_bcast 8x1: 8=3",
                "bcast.csv@8x4|nodes,size,time_us~2,8,2~8,8,3|osu_bcast 2x4: 8=2&osu_bcast 8x4: 8=3",
                "bcast.csv@2x4:block|np,size,time_us~4,8,2~6,8,3|osu_bcast 1x4: 8=2&osu_bcast 2x4 (6 ranks): 8=3",
                "bcast.csv@2x4|mapping,size,time_us~core,8,2~node,8,3|osu_bcast 2x4: 8=2&osu_bcast 2x4 cyclic: 8=3",
                "a|job,size,lat_us~ucx,8,2~ofi,8,3|osu_latency 2x1 (job=ucx): 8=2&osu_latency 2x1 (job=ofi): 8=3",
                "a|,size,us~a,8,2~b,8,3|osu_latency 2x1 (column 1=a): 8=2&osu_latency 2x1 (column 1=b): 8=3",
                "a|v,size,us~4.1.5,8,2~5.0.3,8,3~3.1.6,9,4|osu_latency 2x1 (v=4.1.5): 8=2"
                        + "&osu_latency 2x1 (v=5.0.3): 8=3&osu_latency 2x1 (v=3.1.6): 9=4",
                "a|n,size,us~1,8,2~2,8,3~1,9,4~2,9,5|osu_latency 2x1 (n=1): 8=2 9=4&osu_latency 2x1 (n=2): 8=3 9=5",
                "a@osu_bcast:2x2|benchmark,size,us~old,8,2~new,8,3~reduce,8,4|osu_bcast 2x2 (label=old): 8=2"
                        + "&osu_bcast 2x2 (label=new): 8=3&reduce 2x2: 8=4",
                "bcast@2x4|distribution,size,us~block:cyclic,8,2~cyclic:block,8,3|osu_bcast 2x4: 8=2"
                        + "&osu_bcast 2x4 cyclic: 8=3",
                "a|qos,size,lat_us~a,8,2~b,8,3|osu_latency 2x1 (qos=a): 8=2&osu_latency 2x1 (qos=b): 8=3",
                "a|ghz,size,lat_us~2.5,8,2~3.5,8,3|osu_latency 2x1 (ghz=2.5): 8=2&osu_latency 2x1 (ghz=3.5): 8=3",
                "a|window,size,MB/s~1,8,2~64,8,8|osu_bw 2x1 (window=1): 8=4&osu_bw 2x1 (window=64): 8=1",
                "a|size,lat_us~TCP~8,9~RDMA~8,2|osu_latency 2x1 (heading=TCP): 8=9&osu_latency 2x1 (heading=RDMA): 8=2",
                "a@2x2|Bcast~size,us~8,2~~Reduce~ms;size~0,5;8|osu_bcast 2x2: 8=2&osu_reduce 2x2: 8=500"
            })
    void whateverTellsRowsApartKeepsTheirTablesApart(String name, String lines, String tables) {
        assertThat(summaries(read(name, lines.replace('~', '\n')))).containsExactly(tables.split("&", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run,date,size,lat_us~1,May 1,8,2~2,May 2,8,2.2~1,May 1,16,3",
                ",size,lat_us,min,max,iterations~0,8,2,1,3,100~1,8,2.2,1.5,4,90~2,16,3,1,5,80",
                "size,lat_us,load~8,2,0.51~8,2.2,0.52~16,3,0.53",
                "size,lat_us,cycles~8,2,5000~8,2.2,5500~16,3,7500",
                "job,size,lat_us~2024-05-01T10:00Z,8,2~2 May 2024,8,2.2~run 3,16,3",
                "size,lat_us,protocol~8,2,short~8,2.2,short~16,3,eager",
                "Run 1~size,lat_us~8,2~16,3~Run 2~size,lat_us~8,2.2"
            })
    void columnsThatCountRepeatsOrHoldResultsDoNot(String lines) {
        assertThat(summary(only("a", lines.replace('~', '\n')))).isEqualTo("osu_latency 2x1: 8=2.1 16=3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a|test,bytes,latency_us~1,8,2|apart: test",
                "a|operation,bytes,latency_us~send,8,2|apart: operation",
                "a|test,benchmark,bytes,latency_us~bw,osu_latency,8,2|apart: test",
                "a|cores,bytes,latency_us~0-1,8,2|apart: cores",
                "a|cores,bytes,latency_us~128,8,2|one pair of this job of 128",
                "a|rank,bytes,latency_us~0.0,8,1~1.0,8,3|takes their mean",
                "a|window,bytes,latency_us~0,8,2|apart: window",
                "a|size,bytes,latency_us~2,8,2|apart: size",
                "a|algorithm,bytes,time_us~default,8,2|one-way times",
                "a|mapping,bytes,latency_us~plane=4,8,2|is not known",
                "latency_no_cuda.csv|bytes,latency_us~8,2|despite the word for GPUs",
                "latency_scatter.csv|bytes,latency_us~8,2|despite",
                "alltoall/latency.csv|bytes,latency_us~8,2|despite its folder",
                "bandwidth.csv|bytes,latency_us~8,2|called a bandwidth test",
                "data.csv@2x32|bytes,latency_us~8,2|one pair of its 64 ranks",
                "a_4n_8ppn.csv|bytes,latency_us~8,2|one pair of its 32 ranks"
            })
    void whatMayWellBeAPingPongIsReadAsOneWithAWarning(String name, String lines, String warning) {
        Measurements logs = read(name, lines.replace('~', '\n'));

        assertThat(summaries(logs)).containsExactly("osu_latency 2x1: 8=2");
        assertThat(logs.warnings()).anyMatch(line -> line.contains(warning));
    }

    /** Three runs, with means of 4, 5 and 9 and maxima of 6, 7 and 10. */
    @ParameterizedTest
    @CsvSource({"osu_bcast, 5, mean", "imb_bcast, 7, maximum"})
    void theTimesOfRanksAreReducedAsTheBenchmarkDoes(String benchmark, int micros, String how) {
        Measurements logs = read(benchmark + "@2x1", "rank,bytes,us\n0,8,2\n1,8,6\n0,8,3\n1,8,7\n0,8,8\n1,8,10\n");

        assertThat(summaries(logs)).containsExactly(benchmark + " 2x1: 8=" + micros);
        assertThat(logs.warnings()).anyMatch(line -> line.endsWith("takes their " + how));
    }

    @Test
    void aBareFileNameIsInTheWorkingFolder() {
        assertThat(TableSource.folderName(Path.of("run.csv")))
                .isEqualTo(String.valueOf(Path.of("").toAbsolutePath().getFileName()));
    }

    @Test
    void anAlgorithmsNumberIsTheTablesLibrarysOrElseTheProfiles() {
        String bare = SWEEP.replace("library,", "").replace("Open MPI,", "");
        Measurements assumed = validated("bcast_2n_4ppn.csv", bare, "open-mpi-4.0");

        assertThat(summaries(assumed))
                .containsExactly(
                        "osu_bcast 2x2 by linear: 8=2",
                        "osu_bcast 2x4 by linear: 8=4",
                        "osu_bcast 2x2 by binomial-doubling:unlimited: 8=1",
                        "osu_bcast 2x4 by binomial-doubling:unlimited: 8=2");
        assertThat(assumed.warnings())
                .anyMatch(warning -> warning.contains("those of open-mpi-4.0: 1 as linear"))
                .anyMatch(warning -> warning.contains("spread over its nodes"));
        assertThat(summaries(validated("a@2x4", SWEEP, "intel-mpi"))).isEqualTo(summaries(assumed));
        Measurements intel = validated("a@2x4", bare, "intel-mpi");
        assertThat(intel.tables()).extracting(Measurement::algorithm).containsOnly("binomial");
        assertThat(intel.skipped()).singleElement().asString().contains("algorithm \"6\" of intel-mpi");
    }

    @Test
    void whatHasNoEffectOrIsLeftOutIsSaid() {
        assertThat(read("osu_bw", "size,bw_mbps\n8,2\n").warnings())
                .anyMatch(warning -> warning.contains("read as bits"));
        assertThat(read("a", "size,lat_us,threads\n8,2,4\n,3,4\n").warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("a:3", "has no size"),
                        warning -> assertThat(warning).contains("no part in the simulation", "threads"));
        assertThat(read("a", "size,lat_us,MB/s\n8,2,900\n").warnings())
                .singleElement()
                .asString()
                .contains("FILE@osu_bw");
    }

    /** The same rows also lie in a file for each algorithm and count of ranks. */
    @ParameterizedTest
    @CsvSource({
        "bcast_core.csv@2x128:block:us, binomial/osu_bcast_1n_30ppn.csv, osu_bcast 1x30 by binomial-doubling:unlimited",
        "bcast_node.csv@2x128:cyclic:us, default/osu_bcast_2n_7ppn.csv, osu_bcast 2x7 cyclic",
        "reduce_core.csv@2x128:block:us, linear/osu_reduce_1n_6ppn.csv, osu_reduce 1x6 by linear",
        "reduce_node.csv@2x128:cyclic:us, chain/osu_reduce_2n_63ppn.csv, osu_reduce 2x63 cyclic by chain:unlimited"
    })
    void aPublishedSweepReadsAsItsAuthorSavedIt(String input, String extract, String title) {
        Measurements sweep = LogReader.open(List.of(Tools.shared("raw-tables") + "/orfeo-epyc/" + input))
                .forFit("open-mpi");
        Measurements one = LogReader.read(List.of(Tools.shared("measurements") + "/orfeo-epyc-forced/" + extract));

        assertThat(sweep.skipped()).isEmpty();
        assertThat(sweep.tables())
                .filteredOn(table -> table.title().equals(title))
                .singleElement()
                .extracting(Measurement::samples)
                .isEqualTo(one.tables().get(0).samples());
    }

    @Test
    void theHostsOfSingleRanksGiveTheLayoutAndDoNotSplitTheRun() {
        String block = "rank,host,core,bytes,time_us\n0,a,0,8,1\n1,a,1,8,2\n2,b,0,8,3\n3,b,1,8,6\n";
        String cyclic = "rank,node,bytes,time_us\n0,a,8,1\n1,b,8,2\n2,a,8,3\n3,b,8,6\n";

        assertThat(summary(only("osu_bcast.csv", block))).isEqualTo("osu_bcast 2x2: 8=3");
        assertThat(only("osu_bcast.csv", cyclic).layout().cyclic()).isTrue();
        assertThat(only("osu_bcast.csv", block + "0,c,0,8,5\n1,c,1,8,5\n2,d,0,8,5\n3,d,1,8,5\n")
                        .repeats())
                .isEqualTo(2);
    }

    @Test
    void rowsOfSingleRanksStillKeepSettingsAndPairsApart() {
        String settings = "rank,host,compiler,bytes,time_us\n0,a,gcc,8,1\n0,a,icc,8,5\n1,b,gcc,8,3\n1,b,icc,8,7\n";
        String pairs = "rank,host,bytes,time_us\n0,a,8,2\n1,b,8,4\n0,a,8,6\n1,c,8,8\n";

        assertThat(summaries(read("osu_bcast.csv", settings)))
                .containsExactly("osu_bcast 2x1 (compiler=gcc): 8=2", "osu_bcast 2x1 (compiler=icc): 8=6");
        assertThat(summaries(validated("osu_latency.csv", pairs, "")))
                .containsExactly("osu_latency 2x1 (hosts=a+b): 8=3", "osu_latency 2x1 (hosts=a+c): 8=7");
    }

    @Test
    void theHostsOfSomeRanksDoNotGiveTheLayout() {
        String oneReports =
                "benchmark,rank,host,bytes,time_us\nosu_latency,0,a,8,2\nosu_bcast,0,a,8,3\nosu_bcast,1,b,8,5\n";
        String leadersReport = "nodes,rank,host,bytes,time_us\n2,0,a,8,3\n2,4,b,8,5\n";

        assertThat(summaries(read("a.csv", oneReports))).containsExactly("osu_latency 2x1: 8=2", "osu_bcast 2x1: 8=4");
        assertThatThrownBy(() -> read("osu_bcast.csv", leadersReport)).hasMessageContaining("layout is unknown");
    }
}
