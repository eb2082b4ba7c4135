package netsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import netsim.error.InputException;
import netsim.platform.Profiles;
import netsim.testing.Cli;
import netsim.testing.Platforms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiTest {
    private final Profile near = Profile.parse(Profiles.toYaml(Platforms.ideal()));
    private final Profile far = near.with("name=far", "hardware.wire-latency=11us", "hardware.wire-bandwidth=2GB/s");

    @Test
    void anExchangeCrossesTheWireTwice() {
        double seconds = 2 * (1e-6 + 1_000_000 / 1e9);

        Prediction exchange = Benchmark.named("exchange").predict(near, 1_000_000);

        assertThat(exchange.seconds()).isCloseTo(seconds, withinPercentage(0.1));
        assertThat(exchange.bytesPerSecond()).isCloseTo(2_000_000 / seconds, withinPercentage(0.1));
        assertThat(exchange.bottleneck()).contains("wire");
        assertThat(exchange.secondsByCause().get("wire")).isCloseTo(seconds, withinPercentage(0.1));
    }

    @Test
    void threeSendersShareTheSinksLink() {
        Prediction round = Benchmark.named("many-to-one").withSenders(3).predict(near, 1_000_000);

        assertThat(round.seconds()).isCloseTo(3 * 1_000_000 / 1e9, withinPercentage(1));
    }

    @Test
    void theFasterWireWinsOnceItHasMadeUpItsLatency() {
        // 1 us + n / (1 GB/s) = 11 us + n / (2 GB/s) at n = 20,000.
        Comparison comparison = Benchmark.named("exchange").compare(List.of(near, far), 1_000_000, 0);

        assertThat(comparison.sizes()).containsExactly(0L, 1_000_000L);
        assertThat(comparison.fastest(0)).isSameAs(near);
        assertThat(comparison.ratio(far, 0)).isCloseTo(11, withinPercentage(0.1));
        assertThat(comparison.prediction(far, 0).seconds()).isCloseTo(22e-6, withinPercentage(0.1));
        assertThat(comparison.crossovers()).singleElement().satisfies(change -> {
            assertThat(change.to()).isSameAs(far);
            assertThat(change.aboveBytes()).isBetween(20_000L, 20_300L);
        });
    }

    @Test
    void aProfileFromAPingPongPredictsItAndTellsASlowerLinkApart(@TempDir Path folder) throws IOException {
        // 2 us, and 1 ns for each byte.
        String rows = LongStream.rangeClosed(0, 22)
                .mapToObj(power -> (1L << power) + " " + (2 + (1L << power) / 1000.0) + "\n")
                .collect(Collectors.joining());
        Path log =
                Files.writeString(folder.resolve("log"), "# OSU MPI Latency Test v5.8\n# Size Latency (us)\n" + rows);
        BenchmarkLogs logs = BenchmarkLogs.read(log + "@2x1").withLibrary("mpich");

        BenchmarkLogs.Fit fit = logs.calibrate("lab");
        Accuracy halved = logs.validate(near.with("hardware.wire-latency=4us", "hardware.wire-bandwidth=0.5GB/s"));

        assertThat(fit.profile().name()).isEqualTo("lab");
        assertThat(fit.warnings()).noneMatch(warning -> warning.contains("is a guess"));
        assertThat(logs.validate(fit.profile()).medianErrorPercent()).isLessThan(2);
        assertThat(halved.medianErrorPercent()).isCloseTo(100, withinPercentage(1));
        assertThat(halved.points()).hasSize(23);
        assertThat(halved.points().get(0).measuredSeconds()).isCloseTo(2.001e-6, withinPercentage(0.01));
    }

    @Test
    void aReplayAddsComputationAndTheWire(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(
                folder.resolve("trace"),
                "netsim-trace 1\nranks 2\nrank 0\ncompute 5000\nsend 1 0 1000\nend\nrank 1\nrecv 0 0 1000\nend\n");

        Replay replay = Application.read(trace).replay(near);

        assertThat(replay.seconds()).isCloseTo(5e-6 + 1e-6 + 1e-6, withinPercentage(0.01));
        assertThat(replay.secondsByCause().get("compute")).isCloseTo(5e-6, withinPercentage(0.01));
        assertThat(List.of(replay.messages(), replay.bytes())).containsExactly(1L, 1000L);
        assertThat(Application.read(trace).withRanksPerNode(2).replay(far).seconds())
                .isLessThan(5e-6 + 11e-6);
        assertThatThrownBy(() -> Application.read(trace).withRanksPerNode(0)).isInstanceOf(InputException.class);
    }

    @Test
    void badInputIsAnInputException() {
        assertThatThrownBy(() -> near.with("hardware.wire-latency=3")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Benchmark.named("ring").predict(near, -1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Benchmark.named("ring").compare(List.of(near))).isInstanceOf(InputException.class);
    }

    @Test
    void noSignatureNamesAnInternalType() {
        for (Class<?> type : List.of(
                BenchmarkLogs.class,
                BenchmarkLogs.Fit.class,
                Accuracy.class,
                Accuracy.Point.class,
                Application.class,
                Replay.class,
                Profile.class,
                Benchmark.class,
                Prediction.class,
                Comparison.class,
                Comparison.Crossover.class)) {
            for (Method method : type.getMethods()) {
                assertThat(method.toGenericString()).doesNotContainPattern("netsim\\.[a-z]");
            }
        }
    }

    @Test
    void aPredictionSaysWhatWasIdleOrRoundedInItsOwnCall() {
        Profile slow = near.with("processor.slow-nodes.0.node=3", "processor.slow-nodes.0.slowdown=2")
                .with("name=slow");
        Benchmark ring = Benchmark.named("ring");
        String idle = "processor.slow-nodes.0 has no effect: it is for none of the job's nodes, which count from 0";

        assertThat(ring.withNodes(4).predict(slow, 8).warnings()).isEmpty();
        assertThat(ring.withNodes(2).predict(slow, 8).warnings()).containsExactly(idle);
        Comparison both = ring.withNodes(2).compare(List.of(near, slow), 8);
        assertThat(both.prediction(slow, 8).warnings()).containsExactly(idle);
        assertThat(both.prediction(near, 8).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "network.link-bandwidth=1MB/s",
                "network.topology=fat-tree:4x4:3",
                "network.topology=fat-tree:4x4 network.model=average-delay",
                "network.topology=fat-tree:4x4 network.model=analytical network.link-bandwidth=1MB/s"
            })
    void theWarningsAreThoseOfTheCommandLine(String changes, @TempDir Path folder) throws IOException {
        Profile profile = Profile.load("ibm-sp2").with(changes.split(" ", -1));
        String options = " -p ibm-sp2 --format json --set " + changes.replace(" ", " --set ");
        Path trace = Path.of("examples/traces/halo.trace");
        Path log = Files.writeString(folder.resolve("latency.csv"), "bytes,time_us\n8,90\n");
        BenchmarkLogs logs = BenchmarkLogs.read(log.toString());

        assertThat(Benchmark.named("alltoall")
                        .withNodes(8)
                        .predict(profile, 1024)
                        .warnings())
                .isNotEmpty()
                .hasSameElementsAs(printed("predict alltoall --nodes 8 --sizes 1024" + options));
        assertThat(Application.read(trace).replay(profile).warnings())
                .hasSameElementsAs(printed("replay" + options, trace));
        assertThat(Stream.concat(logs.warnings().stream(), logs.validate(profile).warnings().stream()))
                .hasSameElementsAs(printed("validate" + options, log));
    }

    private static List<String> printed(String command, Object... more) {
        List<String> warnings = new ArrayList<>();
        Cli.line(command, more).json().get("warnings").forEach(warning -> warnings.add(warning.asText()));
        return warnings;
    }
}
