package netsim.cli.option;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import netsim.error.InputException;
import netsim.launch.Shell;
import netsim.topology.wiring.JobHosts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbeHostsTest {
    @TempDir
    private Path folder;

    @Test
    void expandsRangesAndCountsAHostOnce() {
        assertThat(ProbeHosts.parse("a, n[08-10,3]-ib,me@b a:4"))
                .containsExactly("a", "n08-ib", "n09-ib", "n10-ib", "n3-ib", "me@b");
    }

    @Test
    void readsTheHostFilesOfLaunchersAndSchedulers() throws IOException {
        Path file = Files.writeString(
                folder.resolve("hosts"),
                "# mine\r\na slots=4 max-slots = 8\r\n\r\nb:2\t# old\r\nc\r\nc\r\n192.0.2.7\r\n",
                UTF_16);

        assertThat(ProbeHosts.read(file)).containsExactly("a", "b", "c", "192.0.2.7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "a 4|b 4 ! a b ! 4",
                "hostname,slots|a,4|b,4 ! a b ! 4",
                "Node1:2|node1:2|B:4 ! Node1 B ! 4",
                "a slots=4,b slots=4 ! a b ! 4",
                "a:4 binding=user:0,1|b:4 ifhn=x ! a b ! 4",
                "a 4 all.q@a UNDEFINED|b 4 all.q@b 0,0:0,1 ! a b ! 4",
                "fe80::1 slots=2|me@b slots=2 ! fe80::1 me@b ! 2"
            })
    void aProbeAndAPredictionReadAFileAlike(String lines, String names, int slots) throws IOException {
        Path file = Files.writeString(folder.resolve("hosts"), lines.replace('|', '\n'));

        assertThat(ProbeHosts.read(file)).containsExactly(names.split(" ", -1));
        assertThat(JobHosts.read(file)).isEqualTo(new JobHosts(ProbeHosts.read(file), Set.of(slots)));
    }

    @Test
    void aProbeTakesAnyCountOfSlots() {
        assertThat(ProbeHosts.parse("a:0,b:99999999999,::1")).containsExactly("a", "b", "::1");
    }

    @Test
    void aSpreadsheetsErrorStopsAProbeOnlyInPlaceOfAHost() throws IOException {
        Path noCount = Files.writeString(folder.resolve("count"), "a #N/A\nb\n");
        Path noHost = Files.writeString(folder.resolve("host"), "a\n#N/A\n");

        assertThat(ProbeHosts.read(noCount)).containsExactly("a", "b");
        assertThatThrownBy(() -> JobHosts.read(noCount)).hasMessageContaining("count:1: a spreadsheet's error");
        assertThatThrownBy(() -> ProbeHosts.read(noHost)).hasMessageContaining("host:2: a spreadsheet's error");
    }

    @Test
    void refusesWhatIsNoHost() throws IOException {
        Path file = Files.writeString(folder.resolve("hosts"), "a\n-v\n");

        assertThatThrownBy(() -> ProbeHosts.read(file)).hasMessageContaining("hosts:2: \"-v\" is not a host");
        assertThatThrownBy(() -> ProbeHosts.parse("a 4")).hasMessageContaining("leave counts out");
        assertThatThrownBy(() -> ProbeHosts.parse("n[4-1]")).hasMessageContaining("bad range");
        assertThatThrownBy(() -> ProbeHosts.parse("n[1-4097]")).hasMessageContaining("limit of 4096");
        assertThatThrownBy(() -> ProbeHosts.parse(" ,")).hasMessageContaining("no host");
    }

    @Test
    void anyTextGivesPlainNamesOrIsRefused() {
        Random random = new Random(1);
        String alphabet = "aaa0199[]--,,:@ $'";
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(12), 0, alphabet.length()).forEach(at -> text.append(alphabet.charAt(at)));
            try {
                assertThat(ProbeHosts.parse(text.toString()))
                        .allMatch(host -> Shell.quote(host).equals(host) && !host.startsWith("-"));
            } catch (InputException refused) {
                assertThat(refused).hasMessageContaining(";");
            }
        }
    }
}
