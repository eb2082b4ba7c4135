package netsim.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import netsim.analysis.comparison.Contender;
import netsim.analysis.comparison.Experiment;
import netsim.analysis.layout.JobLayout;
import netsim.platform.Platform;
import netsim.platform.Profiles;
import netsim.report.ProgressBar;
import netsim.simulation.SimulationSettings;
import netsim.testing.Cli;
import netsim.units.Sizes;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class CurvesWithProgressTest {
    private static final BenchmarkSettings ALLTOALL = Benchmarks.settings("alltoall")
            .with(BenchmarkParameter.NODES, 256)
            .with(BenchmarkParameter.RANKS_PER_NODE, 128);

    @Test
    void aLongRunSaysWhatItCostsAndHowToMakeItCheaper() {
        Platform platform = Profiles.load("slingshot");

        // 32,768 ranks send 32,767 messages each.
        assertThat(notice(platform, SimulationSettings.DEFAULT.withEveryMessage(true))
                        .orElseThrow())
                .contains("about 1,100,000,000 messages", " min and ", "of memory", "leave out --every-message");
        assertThat(notice(platform.set("network.topology=torus:16x16"), SimulationSettings.DEFAULT)
                        .orElseThrow())
                .contains("do without the network model");
        assertThat(notice(platform, SimulationSettings.DEFAULT)).isEmpty();
    }

    @Test
    void aCommandThatTakesNoShortCutsCountsAllItsRuns() {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        Contender job = new Contender("one", Profiles.load("slingshot"), JobLayout.DEFAULT, "pairwise");

        CostNotice.ofFullRuns(
                new Experiment(ALLTOALL, SimulationSettings.DEFAULT),
                List.of(job, job, job),
                List.of(8L),
                new Remedies(),
                terminal(said));

        assertThat(said.toString(UTF_8))
                .contains("about 3,200,000,000 messages")
                .doesNotContain("--every-message");
    }

    @ParameterizedTest
    @CsvSource({
        "dedicated, true, leave out --exact",
        "lossless, false, use --network hop-by-hop",
        "wormhole, false, use --network hop-by-hop"
    })
    void aFewLongMessagesAreDearWhereEveryPacketMoves(String model, boolean exact, String remedy) {
        // 16 x 15 messages of 4 GiB are 250 million packets, but only some thousand trains.
        BenchmarkSettings few = Benchmarks.settings("alltoall").with(BenchmarkParameter.NODES, 16);
        Platform torus = Profiles.load("infiniband-100").set("network.topology=torus:4x4");
        SimulationSettings options = SimulationSettings.DEFAULT;

        assertThat(notice(few, torus, options, 4 * Sizes.GIB)).isEmpty();
        assertThat(notice(few, torus.set("network.model=" + model), options.withExact(exact), 4 * Sizes.GIB)
                        .orElseThrow())
                .contains("about 240 messages", remedy, "smaller --sizes")
                .doesNotContain("--repetitions", "--ranks-per-node");
    }

    @Test
    void theWatchGivesTheRemediesOfTheRunUnderWay() {
        Terminal terminal = terminal(new ByteArrayOutputStream());
        CommandLine parser = Commands.parser("predict");
        parser.parseArgs("dsm-fft", "-p", "wind-tunnel", "--nodes", "2", "--elements", "16");
        parser.<Subcommand>getCommand().run(terminal);

        assertThat(new LongRunWatch(terminal, Commands.SMALLER_JOB).noticeAfter(30))
                .contains("still at work after 30 s. To make it cheaper, lower --elements.");
    }

    /** Each would take hours, and is stopped by its own notice. */
    @ParameterizedTest
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @CsvSource(delimiter = '|', textBlock = """
            predict dsm-lu -p wind-tunnel --elements 8192                                   | lower --elements
            speedup dsm-lu -p wind-tunnel --elements 8192                                   | lower --elements
            speedup alltoall -p ibm-sp2 --nodes 16 --sizes 1GiB --exact                     | leave out --exact
            advise alltoall -p cray-t3d --nodes 16 --sizes 1GiB --models wormhole           | out of --models
            traffic --cycles 1000000000 --load 0.1                                          | fewer --cycles
            tune -p ibm-sp2 --nodes 16 --sizes 1GiB --exact --for mpich -o FOLDER/tuned.json | name a --collective
            validate FOLDER/osu_bw.csv -p ibm-sp2 --exact                                   | --max-size
            replay FOLDER/long.trace -p cray-t3d --network lossless                         | shorten the trace
            compare FOLDER/long.trace -p ibm-sp2 -p alpha-farm --exact                      | leave out --exact
            """)
    void everyKindOfLongRunSaysSoFirst(String command, String remedy, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("osu_bw.csv"), "bytes,bandwidth_MBps\n10000000000,30\n");
        Files.writeString(
                folder.resolve("long.trace"),
                "netsim-trace 1\nranks 2\nrank 0\nsend 1 0 100000000000\nend\nrank 1\nrecv 0 0 100000000000\nend\n");
        List<String> words = Stream.of(command.split(" ", -1))
                .map(word -> word.replace("FOLDER", folder.toString()))
                .toList();
        PrintStream stopping = new PrintStream(new ByteArrayOutputStream(), true, UTF_8) {
            @Override
            public void print(String text) {
                if (text.contains("this will")) {
                    throw new CancellationException(text);
                }
            }
        };
        CommandLine parser = Commands.parser(words.get(0));
        parser.parseArgs(words.subList(1, words.size()).toArray(new String[0]));
        Subcommand subcommand = parser.getCommand();

        assertThatThrownBy(() -> subcommand.run(new Terminal(words, stopping, stopping, false)))
                .isInstanceOf(CancellationException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void aRunThatGaveNoForecastSpeaksAfterHalfAMinuteAndThenSeldom() {
        Terminal terminal = terminal(new ByteArrayOutputStream());
        LongRunWatch watch = new LongRunWatch(terminal, "give fewer --cycles");
        try (ProgressBar progress = terminal.progress("loads", 10)) {
            progress.advance();

            assertThat(watch.noticeAfter(29)).isEmpty();
            assertThat(watch.noticeAfter(30).orElseThrow())
                    .startsWith("still at work after 30 s (loads: 1 of 10 steps done")
                    .endsWith("To make it cheaper, give fewer --cycles.");
        }
        assertThat(watch.noticeAfter(119)).isEmpty();
        assertThat(watch.noticeAfter(120)).contains("still at work after 2 min.");
    }

    @Test
    void aRunThatGaveAForecastSpeaksAgainAtTwiceThat() {
        Terminal terminal = terminal(new ByteArrayOutputStream());
        LongRunWatch watch = new LongRunWatch(terminal, "give fewer --nodes");
        terminal.forecast("this will take 100 s", 100);

        assertThat(watch.noticeAfter(199)).isEmpty();
        assertThat(watch.noticeAfter(200)).isPresent();
    }

    @Test
    void everyCommandThatSimulatesIsWatchedAndNamesOnlyItsOwnOptions() {
        for (String name : Commands.names()) {
            Set<String> options =
                    Commands.parser(name).getCommandSpec().optionsMap().keySet();
            if (options.contains("--platform")) {
                assertThat(Commands.remedy(name)).as(name).isPresent();
            }
            Pattern.compile("--[a-z-]+")
                    .matcher(Commands.remedy(name).orElse(""))
                    .results()
                    .forEach(option -> assertThat(options).as(name).contains(option.group()));
        }
    }

    @Test
    void theTimeLeftFollowsTheExpectedSteps() {
        try (ProgressBar progress = ProgressBar.start(System.err, false, "work", 2)) {
            progress.expect(List.of(60.0, 540.0));

            assertThat(progress.line(0)).endsWith("0% 0 s, about 10 min left");
            assertThat(progress.line(570)).endsWith("about 30 s left");
            progress.advance();
            assertThat(progress.line(0)).contains("] 10% ");
        }
    }

    @Test
    void aReportSaysWhenItTookShortCuts() {
        String command = "predict osu_allgather -p slingshot --nodes 8 --ranks-per-node 32 --sizes 4KiB";

        assertThat(Cli.line(command).succeeded().out()).contains("Short cuts were taken", "--every-message");
        assertThat(Cli.line(command + " --format json")
                        .json()
                        .get("shortcuts")
                        .get(0)
                        .asText())
                .isEqualTo("alike-nodes");
        assertThat(Cli.line(command + " --every-message").succeeded().out()).doesNotContain("Short cuts");
    }

    private static Optional<String> notice(Platform platform, SimulationSettings options) {
        return notice(ALLTOALL, platform, options, 8);
    }

    private static Optional<String> notice(
            BenchmarkSettings settings, Platform platform, SimulationSettings options, long bytes) {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        CostNotice.ofCurves(
                new Experiment(settings, options),
                List.of(new Contender("one", platform, JobLayout.DEFAULT, "pairwise")),
                List.of(bytes),
                terminal(said));
        return Optional.of(said.toString(UTF_8)).filter(text -> !text.isEmpty());
    }

    private static Terminal terminal(ByteArrayOutputStream said) {
        PrintStream stream = new PrintStream(said, true, UTF_8);
        return new Terminal(List.of(), stream, stream, false);
    }
}
