package netsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import netsim.report.ProgressBar;
import netsim.testing.Cli;
import netsim.testing.Tools;
import netsim.testing.UserShell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a whole process shows: pipes, signals, the heap and the shell. */
class TerminalIT {
    private UserShell shell;

    @BeforeEach
    void openShell(@TempDir Path folder) throws IOException {
        shell = new UserShell(folder);
    }

    @Test
    void aReaderThatLeavesEarlyIsNoError() throws Exception {
        assertThat(shell.run("netsim predict --list | true").succeeded().err()).isEmpty();
    }

    @Test
    void aFullDiskIsAnError() throws Exception {
        assertThat(shell.run("netsim platforms > /dev/full").refusal()).contains("cannot write the results");
    }

    @Test
    void aJobTooLargeForTheHeapSaysHowToGiveItMore() throws Exception {
        Cli run = shell.run("NETSIM_JAVA_OPTS=-Xmx24m netsim predict bcast -p ibm-sp2 --nodes 4000000 --sizes 8");

        assertThat(run.refusal()).contains("NETSIM_JAVA_OPTS=-Xmx16g").hasLineCount(1);
    }

    @Test
    void aTerminalShowsProgressAndControlCClearsIt() throws Exception {
        Tools.requireCommands("script");

        // Types Ctrl-C on a pseudo-terminal once the bar is there.
        Cli run = shell.run("""
                touch ../screen
                { for try in $(seq 600); do grep -q '%' ../screen && break; sleep 0.1; done; printf '\\003'; } |
                  TERM=xterm script -qefc \\
                    'exec netsim predict exchange -p alpha-farm --sizes 1TiB --exact --html a.html' ../screen
                """);

        assertThat(run.status()).isEqualTo(130);
        assertThat(run.out())
                .contains("exchange [---", "netsim: this will simulate")
                .endsWith(ProgressBar.ERASE)
                .containsOnlyOnce("netsim:");
        assertThat(shell.home()).isEmptyDirectory();
    }

    @Test
    void bashCompletesCommandsBenchmarksPlatformsAndKeys() throws Exception {
        Cli run = shell.run("""
                netsim completion > completion.bash
                set +e
                source completion.bash
                offer() {
                  COMP_WORDS=(netsim "$@"); COMP_CWORD=$#; COMP_LINE="netsim $*"; COMPREPLY=()
                  _complete_netsim_keys 2>/dev/null
                  echo "${COMPREPLY[*]}"
                }
                offer pred
                offer predict exch
                offer predict exchange --platform omni
                offer compare exchange --set hardware.wire-l
                offer predict exchange --bre
                """);

        assertThat(run.out().lines())
                .containsExactly("predict", "exchange", "omni-path", "hardware.wire-latency=", "--breakdown");
    }
}
