package netsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import netsim.platform.Platform;
import netsim.platform.Profiles;
import netsim.testing.Cli;
import netsim.testing.Platforms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Intervals as the commands show them. An empty ping-pong on these links takes twice the wire latency. */
class IntervalsTest {
    @TempDir
    Path folder;

    private Path profile(String name, String latency) throws IOException {
        Platform platform = Platforms.ideal(
                "name=" + name,
                "hardware.wire-latency=" + latency,
                "calibration.intervals.0.step=other-collective",
                "calibration.intervals.0.low=0.8",
                "calibration.intervals.0.high=1.25");
        return Files.writeString(folder.resolve(name + ".yaml"), Profiles.toYaml(platform));
    }

    private static boolean tooClose(Object... contenders) {
        Cli run = Cli.run(Stream.concat(
                        Stream.of("compare", "exchange", "--sizes", "0", "--format", "json"), Stream.of(contenders))
                .toArray());
        boolean close =
                run.json().get("results").get(0).get("too_close_to_call").asBoolean();
        assertThat(run.json().get("summary").asText().contains("cannot tell")).isEqualTo(close);
        return close;
    }

    @Test
    void changedHardwareLosesTheNarrowIntervalOfWhatWasMeasured() throws IOException {
        Platform measured = Profiles.load(profile("a", "1us").toString())
                .set(
                        "calibration.intervals.1.step=measured",
                        "calibration.intervals.1.low=0.98",
                        "calibration.intervals.1.high=1.02",
                        "calibration.measured.0.benchmark=exchange",
                        "calibration.measured.0.nodes=2",
                        "calibration.measured.0.ranks-per-node=1",
                        "calibration.measured.0.max-size=8B");
        Path file = Files.writeString(folder.resolve("measured.yaml"), Profiles.toYaml(measured));
        String predict = "predict exchange --sizes 0 --format json";

        assertThat(Cli.line(predict + " -p", file)
                        .json()
                        .at("/results/0/time_high_us")
                        .asDouble())
                .isCloseTo(2 * 1.02, withinPercentage(0.1));
        assertThat(Cli.line(predict + " --set hardware.wire-latency=4us -p", file)
                        .json()
                        .at("/results/0/time_high_us")
                        .asDouble())
                .isCloseTo(8 * 1.25, withinPercentage(0.1));
    }

    @Test
    void predictGivesBothEndsAndShadesThem() throws IOException {
        Path plot = folder.resolve("curve.svg");

        JsonNode row = Cli.run(
                        "predict",
                        "exchange",
                        "-p",
                        profile("a", "1us"),
                        "--sizes",
                        "0,8,64",
                        "--format",
                        "json",
                        "--plot",
                        plot)
                .json()
                .get("results")
                .get(0);

        assertThat(row.get("time_low_us").asDouble()).isCloseTo(1.6, withinPercentage(1e-6));
        assertThat(row.get("time_high_us").asDouble()).isCloseTo(2.5, withinPercentage(1e-6));
        assertThat(plot).content().contains("<polygon");
    }

    @Test
    void aProfileWithoutIntervalsLeavesThemEmpty() {
        JsonNode row = Cli.line("predict exchange -p ibm-sp2 --sizes 8 --format json")
                .json()
                .get("results")
                .get(0);

        assertThat(row.get("time_low_us").isNull()).isTrue();
    }

    @Test
    void twoClustersAreToldApartOnlyBeyondTheirErrorsInSquares() throws IOException {
        // 1.25 to the root of two is 1.371.
        assertThat(tooClose("-p", profile("a", "1us"), "-p", profile("b", "1.35us")))
                .isTrue();
        assertThat(tooClose("-p", profile("a", "1us"), "-p", profile("b", "1.39us")))
                .isFalse();
    }

    @Test
    void variantsOfOneProfileAreAlwaysRanked() throws IOException {
        assertThat(tooClose("-p", profile("a", "1us"), "--set", "hardware.wire-latency=1us,1.1us"))
                .isFalse();
    }
}
