package netsim.workload.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import netsim.measurement.Measurement;
import netsim.measurement.Sample;
import netsim.measurement.format.ProbeReader;
import netsim.platform.InstructionCosts;
import netsim.platform.Platform;
import netsim.platform.Profiles;
import netsim.testing.Cli;
import netsim.testing.JavaPrograms;
import netsim.units.Times;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    private static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile(@TempDir Path shared) throws IOException {
        classes = JavaPrograms.compile(
                Stream.concat(JavaPrograms.EXAMPLES.stream(), JavaPrograms.PROBES.stream())
                        .toList(),
                Files.createDirectory(shared.resolve("my classes")));
    }

    @ParameterizedTest
    @CsvSource({"1, Sor 9 3", "3, Sor 9 3 2 2", "10, Sor 23 4", "4, Sor 2 3", "1, RadixSort 20", "7, RadixSort 20 3 2"})
    void theExamplesCheckOut(int ranks, String program) {
        assertThat(run("-np " + ranks, program).succeeded().out()).contains(": correct\n", " of ibm-sp2");
    }

    @Test
    void jsonKeepsTheProgramsOutputApart() {
        Cli cli = run("--nodes 2 --ranks-per-node 2 --format json", "Sor 16 2");

        assertThat(cli.json().get("ranks").asInt()).isEqualTo(4);
        assertThat(cli.err()).contains("SOR: correct");
    }

    @ParameterizedTest
    @CsvSource({"Sor 40 3", "RadixSort 20"})
    void theSavedTraceReplaysToTheSameTime(String program) {
        Path trace = folder.resolve("app.trace");
        double ran = run("-np 6 --format json --trace " + trace, program)
                .json()
                .get("time_us")
                .asDouble();

        JsonNode replayed =
                Cli.line("replay --platform ibm-sp2 --format json", trace).json();

        assertThat(replayed.get("time_us").asDouble()).isCloseTo(ran, withinPercentage(0.01));
    }

    @Test
    void aSweepRunsOnEachPlatform() {
        JsonNode runs = run("-np 2 --format json --set software.send-cost=23us,123us", "Sor 16 5")
                .json()
                .get("runs");

        // Each rank sends in each of 10 half-sweeps.
        assertThat(runs.get(1).get("time_us").asDouble()
                        - runs.get(0).get("time_us").asDouble())
                .isGreaterThan(10 * 100);
    }

    @ParameterizedTest
    @CsvSource({
        "Exchange, exchange, 2", "PointToPoint, point-to-point, 2", "ManyToOne, many-to-one, 4", "TwoWay, two-way, 2",
        "MultiPair, multi-pair, 4", "Send, send, 2", "Recv, recv, 2", "LateSend, late-send, 2"
    })
    void theProbesAgreeWithTheBuiltInBenchmarks(String main, String benchmark, int ranks) throws IOException {
        String out = run("-np " + ranks, main + " --sizes 8,1024,65536 --samples 3 --rounds 8 --warm-up 1")
                .succeeded()
                .out();
        Path results = Files.writeString(folder.resolve("probe.txt"), out);

        Cli.line("validate --platform ibm-sp2 --max-error 2", results).succeeded();

        Measurement table = ProbeReader.read(results, out).get(0);
        assertThat(table.benchmark()).isEqualTo(benchmark);
        assertThat(table.samples()).extracting(Sample::bytes).containsExactly(8L, 1024L, 65_536L);
    }

    /** This also holds calibration's counts true to the kernels. */
    @Test
    void calibrationRecoversTheCostTableThatTheProbeRanOn() throws IOException {
        String table = " --set instructions.integer=1ns --set instructions.float=1ns --set instructions.memory=1ns"
                + " --set instructions.branch=1ns --set instructions.call=7ns --set instructions.float-divide=20ns"
                + " --set instructions.allocation=40ns --set instructions.bulk=0.5ns/B"
                + " --set instructions.serialization=900ns/B --set instructions.library-call=30ns"
                + " --set instructions.float-latency=2.5ns";
        String fixed = " --samples 1 --rounds 1 --warm-up 1";
        Path results = Files.writeString(
                folder.resolve("probes.txt"),
                run("-np 1" + table, "Instructions" + fixed).succeeded().out()
                        + run("-np 2", "Exchange --sizes 8,4096" + fixed)
                                .succeeded()
                                .out());
        Path profile = folder.resolve("fitted.yaml");

        Cli.line("calibrate", results, "-o", profile).succeeded();

        Platform fitted = Profiles.load(profile.toString());
        assertThat(List.of(
                        InstructionCosts.INTEGER,
                        InstructionCosts.FLOAT,
                        InstructionCosts.MEMORY,
                        InstructionCosts.BRANCH))
                .allSatisfy(cost -> assertThat(fitted.get(cost)).isEqualTo(Times.NANOSECOND));
        // The first 64 of the chain's 16,384 trips do not stall.
        assertThat(fitted.get(InstructionCosts.FLOAT_LATENCY)).isCloseTo(2500, withinPercentage(0.5));
        assertThat(fitted.get(InstructionCosts.CALL)).isEqualTo(7000);
        assertThat(fitted.get(InstructionCosts.FLOAT_DIVIDE)).isEqualTo(20_000);
        assertThat(fitted.get(InstructionCosts.ALLOCATION)).isEqualTo(40_000);
        assertThat(fitted.get(InstructionCosts.LIBRARY_CALL)).isEqualTo(30_000);
        assertThat(fitted.get(InstructionCosts.BULK)).isEqualTo(500);
        // The kernel's message to itself adds about 100 us to the 4.5 ms of its 5 kB of objects.
        assertThat(fitted.get(InstructionCosts.SERIALIZATION)).isCloseTo(900_000, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-np 2 | SOR | did you mean \"Sor\"?",
                "-np 2 | Sor.class | did you mean \"Sor\"?",
                "-np 2 | Sor.java | compile the source",
                "-np 2 | Kernels | has no method \"public static void main",
                "-np 2 | absent.jar | no such file",
                "-np 0 | Sor | runs on 1 to 16384 ranks",
                "--seed 1 | Sor | add for example -np 4",
                "-np 2 --timing hots | Sor | did you mean \"host\"?",
                "-np 2 | Sor x | rank 0 threw java.lang.NumberFormatException"
            })
    void badInputIsRefused(String options, String program, String complaint) {
        assertThat(run(options, program).refusal()).contains(complaint).doesNotContain("\tat ");
    }

    @Test
    void aProgramForOpenMpisBindingsIsRecognised() throws IOException {
        Path sources = Files.createDirectory(folder.resolve("sources"));
        Files.writeString(
                sources.resolve("Intracomm.java"),
                "package mpi; public class Intracomm { public native int getRank(); }");
        Files.writeString(
                sources.resolve("MPI.java"), "package mpi; public class MPI { public static Intracomm COMM_WORLD; }");
        Files.writeString(
                sources.resolve("Hello.java"),
                "class Hello { public static void main(String[] a) { mpi.MPI.COMM_WORLD.getRank(); } }");
        JavaPrograms.compile(List.of(sources.toString()), folder, "");

        assertThat(Cli.line("run --platform ibm-sp2 -np 2 -cp", folder, "Hello").refusal())
                .contains("getRank()", "Open MPI's Java bindings", "Hello.java:1");
    }

    @Test
    void aDamagedClassFileIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(classes.resolve("Sor.class"));
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            Files.write(folder.resolve("Sor.class"), Arrays.copyOf(whole, random.nextInt(whole.length - 200)));

            assertThat(Cli.line("run --platform ibm-sp2 -np 1 -cp", folder, "Sor")
                            .refusal())
                    .contains("Sor");
        }
    }

    private static Cli run(String options, String program) {
        return Cli.line(
                "run --platform ibm-sp2 " + options + " -cp",
                Stream.concat(Stream.of(classes), Stream.of(program.split(" "))).toArray());
    }
}
