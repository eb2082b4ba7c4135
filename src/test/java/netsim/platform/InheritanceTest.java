package netsim.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import netsim.error.InputException;
import netsim.testing.Cli;
import netsim.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InheritanceTest {
    @TempDir
    Path folder;

    @Test
    void theNearestProfileThatGivesAValueWins() throws IOException {
        Files.createDirectory(folder.resolve("site"));
        write("site/base.yaml", "extends: ibm-sp2\nname: base\nhardware: {wire-latency: 2 us, wire-bandwidth: 1 GB/s}");
        write("site/middle.yaml", "extends: base.yaml\nsoftware: {send-cost: 5 us}");

        Platform mine = Profiles.load(write("mine.yaml", "extends: site/middle.yaml\nhardware: {wire-latency: 3 us}"));

        assertThat(mine.name()).isEqualTo("mine");
        assertThat(mine.get(Hardware.WIRE_LATENCY)).isEqualTo(3 * Times.MICROSECOND);
        assertThat(mine.get(Hardware.WIRE_BANDWIDTH)).isEqualTo(1e9);
        assertThat(mine.get(Software.SEND_COST)).isEqualTo(5 * Times.MICROSECOND);
        assertThat(mine.get(Software.RECV_COST)).isEqualTo(55 * Times.MICROSECOND);
        assertThat(Profiles.toYaml(mine)).doesNotContain("extends");
    }

    @Test
    void otherHardwareWasNotMeasured() throws IOException {
        Platform renamed = Profiles.load(write("a.yaml", "extends: infiniband-100\nnetwork: {topology: torus}"));

        assertThat(CalibrationRecord.hasOwnTables(renamed)).isTrue();
        assertThat(CalibrationRecord.hasOwnTables(Profiles.load("infiniband-400")))
                .isFalse();
    }

    @Test
    void restatingAValueChangesNoTimeButWidensTheInterval() throws IOException {
        Path same = write(
                "same.yaml",
                "extends: infiniband-100\nhardware: {wire-bandwidth: "
                        + Profiles.load("infiniband-100").settings().text(Hardware.WIRE_BANDWIDTH) + "}");
        String job = "predict osu_allreduce --nodes 2 --ranks-per-node 32 --sizes 1MiB --format json -p";

        JsonNode base = Cli.line(job + " infiniband-100").json().get("results").get(0);
        JsonNode restated = Cli.line(job, same).json().get("results").get(0);

        assertThat(base.get("unexplained_us").asDouble()).isNotZero();
        assertThat(restated.get("time_us")).isEqualTo(base.get("time_us"));
        assertThat(restated.get("time_high_us").asDouble())
                .isGreaterThan(base.get("time_high_us").asDouble());
    }

    @Test
    void aRuleThatDoesNotApplyChangesNoTime() throws IOException {
        Path ruled = write("r.yaml", """
                extends: slingshot
                collectives:
                  rules: [{collective: allreduce, algorithm: ring, max-ranks-per-node: 1}]
                """);

        JsonNode times = Cli.line(
                        "compare imb_allreduce --nodes 1 --ranks-per-node 128 --sizes 1KiB --format json",
                        "-p",
                        "slingshot",
                        "-p",
                        ruled)
                .json()
                .get("results");

        assertThat(times.at("/1/time_us")).isEqualTo(times.at("/0/time_us"));
    }

    @Test
    void aFaultIsPlacedInTheFileThatHasIt() throws IOException {
        write("b.yaml", "extends: a.yaml");
        write("bad.yaml", "\nhardware: {wire-latency: 3}");

        assertRefused("extends: b.yaml", "a.yaml:1: extends: the profiles extend one another in a circle");
        assertRefused("extends: nowhere.yaml", "a.yaml:1: extends:");
        assertRefused("extends: ibm-sp3", "did you mean \"ibm-sp2\"");
        assertRefused("extends: bad.yaml", "bad.yaml:2");
        assertThatThrownBy(() -> Profiles.load("ibm-sp2").set("extends=efa"))
                .hasMessageContaining("only in a profile's file");
    }

    private void assertRefused(String text, String cause) throws IOException {
        Path file = write("a.yaml", text);
        assertThatThrownBy(() -> Profiles.load(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
