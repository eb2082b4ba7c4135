package netsim.cli.option;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import netsim.error.InputException;
import netsim.platform.InputUse;
import netsim.platform.InstructionCosts;
import netsim.platform.Key;
import netsim.platform.Keys;
import netsim.platform.Parameter;
import netsim.platform.Platform;
import netsim.platform.Processor;
import netsim.platform.Profiles;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.SimulationSettings;
import netsim.testing.Cli;
import netsim.testing.Platforms;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that is ignored, rounded or overridden gets a warning, and no other does. */
class IdleInputTest {
    /** Some value of each type. */
    private static final List<String> VALUES = List.of(
            "3us",
            "30us",
            "3",
            "0.3",
            "96KiB",
            "5KiB",
            "24B",
            "30MB/s",
            "2000/s",
            "1ns/B",
            "3Mflop/s",
            "true",
            "adaptive",
            "store-and-forward",
            "last-sender",
            "background",
            "byte-stream",
            "spread",
            "open-mpi",
            "torus");

    @TempDir
    Path folder;

    @Test
    void adviceKeepsTheBuffersOfALosslessPlatformWhereTheyMatter() {
        Cli run = Cli.line("advise incast-victim -p scripts/lab-cluster.yaml --topology fat-tree:16x4 --sizes 8"
                + " --set network.buffer-size=20KiB --format json");

        assertThat(run.json().get("recommended").asText()).isEqualTo("lossless");
        assertThat(run.err()).doesNotContain("no effect");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare alltoall --nodes 4 --set network.link-bandwidth=12GB/s,120MB/s \
                | network.link-bandwidth has no effect: the dedicated
            predict alltoall --nodes 4 --network dedicated --topology fat-tree:8x4:8 \
                | network.topology has no effect: the dedicated
            predict ring --set processor.slow-nodes.0.node=99 --set processor.slow-nodes.0.slowdown=1,5 \
                | slow-nodes.0 has no effect
            predict ring --topology mesh --set network.virtual-channels=2 \
                | virtual-channels has no effect: the network model
            predict ring --topology crossbar --set network.link-bandwidth=1MB/s \
                | no packet crosses a link between two switches
            predict ring --topology fat-tree --set network.turn-delay=1us | only a mesh, torus or hypercube has turns
            predict ring --network wormhole --set network.switching=store-and-forward \
                | the wormhole model does without it
            predict ring --topology mesh --set network.level-taper=2 | a topology takes the place of leaves
            predict ring --network constant-delay --set network.reconfiguration=true \
                | the constant-delay model does without it
            predict ring --set shared-memory.latency=1us --set shared-memory.bandwidth=1GB/s \
                | bandwidth and shared-memory.latency have no
            predict ring --nodes 1 --ranks-per-node 4 --set hardware.wire-latency=1us | no message leaves its node
            predict ring --set hardware.adapters=2 | only rank uses one adapter
            predict ring --set collectives.library=open-mpi | no collective is called
            predict ring --set noise.stall-length=1ms | has no stalls
            predict allreduce --set processor.speed=2 | the workload does not compute
            predict bcast --set collectives.rules.0.collective=reduce | collectives.rules.0 has no effect
            predict ring --set software.size-ranges.0.from=1KiB | software.size-ranges.0 has no effect
            predict ring --nodes 2 --ranks-per-node 4 --set node.cores=2 | node.cores is 2, but a node has more ranks
            predict ring --topology mesh --set network.switch-delay=1ms | wire-latency is overridden
            compare ring --nodes 16 --topology fat-tree:4x4:3,fat-tree:4x4:4 \
                | fat-tree:4x4:3: 1.33 links above each leaf are rounded to 1, which makes it 4:1
            predict ring --topology fat-tree:4x4:16 \
                | fat-tree:4x4:16: 0.25 links above each leaf are rounded to 1, which makes it 4:1
            predict ring --topology fat-tree:8:4 | oversubscription has no effect: one switch holds all
            predict ring --topology torus:4x2:dimensions=3 | dimensions has no effect: the sizes are given
            predict ring --topology fat-tree:4x4:up=2x2 | only the first value of up can apply
            predict ring --topology butterfly:20 | rounded up to butterfly:4x3, of 64 nodes
            predict ring --nodes 4 --placement cyclic | --placement cyclic has no effect
            predict ring --nodes 4 --placement random | --placement random has no effect
            predict ring --hosts [2,5,7] | the choice of hosts has no effect
            predict ring --nodes 3 --ranks 4 | the 4 ranks take only 2 of the 3 nodes given
            predict ring --ranks 2 --ranks-per-node 8 | no node has the 8 ranks per node given; the fullest has 2
            compare ring -p alpha-farm --clock 1GHz | --clock has no effect
            advise ring --nodes 4 --network wormhole | network.model has no effect: this command sets it itself
            speedup ring --processors 2 --set network.routing=adaptive | network.routing has no effect
            """)
    void aBenchmarkSaysWhatItDidNotUse(String command, String warning) {
        assertThat(Cli.line(command + " -p ibm-sp2 --sizes 8").succeeded().err())
                .contains(warning);
    }

    @Test
    void aRankfilesSlotsAreSaidToBeUnused(@TempDir Path here) throws IOException {
        Path file = Files.writeString(here.resolve("ranks"), "rank 0=a slot=0:0\nrank 1=b slot=1:0\n");

        assertThat(Cli.line("predict ring --ranks 2 -p ibm-sp2 --sizes 8 --placement " + file)
                        .succeeded()
                        .err())
                .containsOnlyOnce("slot= is not used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replay examples/traces/halo.trace -p ibm-sp2 --set network.delay=1us | network.delay has no effect
            replay examples/traces/halo.trace -p ibm-sp2 --set instructions.call=1ns \
                | only "netsim run" counts instructions
            replay examples/traces/halo.trace -p ibm-sp2 --clock 1GHz | this is not a PEPE trace
            traffic --load 0.1 --cycles 100 --set software.send-cost=1us | software.send-cost has no effect
            traffic --load 0.1 --cycles 100 --network hop-by-hop --virtual-channels 2 | --virtual-channels has no effect
            traffic --load 0.1 --cycles 100 --topology mesh:2x2 --nodes 9 | all 4 nodes of mesh:2x2
            traffic --load 0.1 --cycles 100 --topology mesh:2x2 --hot-share 0.5 | --hot-share has no effect
            predict --list -p ibm-sp2 | --platform has no effect
            """)
    void soDoOtherWorkloads(String command, String warning) {
        assertThat(Cli.line(command).succeeded().err()).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            predict ring -p infiniband-100 --topology fat-tree:4x4:4
            predict ring -p ibm-sp2 --network dedicated,wormhole --topology mesh --set network.virtual-channels=2
            predict alltoall -p ibm-sp2 --nodes 4 --ranks-per-node 1,2 --placement cyclic \
                --set shared-memory.latency=1us
            predict ring -p ibm-sp2 --topology mesh --placement random --set network.turn-delay=1us
            predict ring -p ibm-sp2 --set processor.slow-nodes.0.node=7 --set processor.slow-nodes.0.slowdown=2
            predict ring -p infiniband-100 --set software.size-ranges.1.from=100B \
                --set software.size-ranges.0.extra-latency=1us
            predict bcast -p ibm-sp2 --set collectives.rules.0.collective=bcast \
                --set collectives.rules.0.algorithm=linear
            predict barrier -p infiniband-100 --nodes 4096 --set network.level-latency=1us --set name=mine
            """)
    void whatSomeRunUsesIsNotReported(String command) {
        String sizes = command.contains("barrier") ? "" : " --sizes 8";

        assertThat(Cli.line(command + sizes).succeeded().err()).doesNotContain("no effect", "rounded", "overridden");
    }

    @Test
    void noBundledProfileIsReported() {
        String all = " -p " + String.join(" -p ", Profiles.bundledNames());

        assertThat(Cli.line("predict ring --nodes 2,8 --sizes 8 --repetitions 1" + all)
                        .succeeded()
                        .err())
                .doesNotContain("no effect", "rounded", "overridden", "can apply");
    }

    @Test
    void aProfileIsReportedOnlyWhereItsNetworkContradictsItself() throws IOException {
        Path profile = Files.writeString(folder.resolve("my.yaml"), """
                extends: ibm-sp2
                network:
                  link-bandwidth: 1 MB/s
                  virtual-channels: 2
                processor:
                  speed: 2
                """);

        assertThat(Cli.line("predict ring --sizes 8 --format json -p", profile)
                        .json()
                        .get("warnings"))
                .asString()
                .contains(
                        "my.yaml:3: network.link-bandwidth and ", "my.yaml:4: network.virtual-channels have no effect");
        assertThat(Cli.line("predict ring --sizes 8 --topology mesh -p", profile)
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void aWarningNamesThePlatformUnlessItHoldsForAll() {
        assertThat(Cli.line("compare ring --sizes 8 -p ibm-sp2 -p cray-t3d --set network.link-latency=1ns")
                        .succeeded()
                        .err())
                .contains("ibm-sp2: network.link-latency has no effect")
                .doesNotContain("cray-t3d: network.link-latency");
    }

    @Test
    void aCommandWithoutAReportSaysSoToo() {
        assertThat(Cli.line("export examples/traces/halo.trace -p ibm-sp2 --sizes 8 -o", folder.resolve("out.trace"))
                        .succeeded()
                        .err())
                .contains("--sizes has no effect");
    }

    /** Every parameter, so that a new one cannot be misjudged. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ring      | 4 | 1 | name=plain
            allreduce | 1 | 4 | name=plain
            ring      | 1 | 4 | shared-memory.send-cost=1us shared-memory.recv-cost=1us processor.copy-bandwidth=1GB/s
            allgather | 3 | 2 | network.leaf-nodes=2 network.level-taper=2
            alltoall  | 4 | 1 | network.topology=crossbar
            alltoall  | 4 | 1 | network.topology=fat-tree:2x2:2
            alltoall  | 4 | 1 | network.topology=mesh network.model=wormhole
            alltoall  | 4 | 1 | network.topology=mesh network.model=lossless
            alltoall  | 4 | 1 | network.topology=mesh network.model=analytical
            alltoall  | 4 | 1 | network.topology=mesh network.model=combined
            alltoall  | 4 | 1 | network.topology=mesh network.model=constant-delay network.delay=1us
            """)
    void noValueThatChangesTheTimeIsCalledIdle(String benchmark, int nodes, int ranksPerNode, String changes) {
        Platform base = Platforms.ideal("software.packet-copy-cost=100ns").set(changes.split(" "));
        BenchmarkSettings settings = Benchmarks.settings(benchmark)
                .withBytes(10_000)
                .with(BenchmarkParameter.NODES, nodes)
                .with(BenchmarkParameter.RANKS_PER_NODE, ranksPerNode)
                .with(BenchmarkParameter.REPETITIONS, 1);
        double usual = time(base, settings).orElseThrow();
        List<String> idle = new ArrayList<>();
        for (Key key : Keys.all()) {
            if (!(key instanceof Parameter<?>)) {
                continue;
            }
            InputUse use = new InputUse();
            Optional<Double> time = VALUES.stream()
                    .flatMap(value -> changed(base.watched(use), key.key() + "=" + value).stream())
                    .flatMap(platform -> time(platform, settings).stream())
                    .findFirst();
            if (time.isPresent() && use.warnings().toString().contains("no effect")) {
                assertThat(time).as("%s", use.warnings()).contains(usual);
                idle.add(key.key());
            }
        }
        assertThat(idle).contains(InstructionCosts.CALL.key(), Processor.FLOP_RATE.key());
    }

    private static Optional<Platform> changed(Platform platform, String assignment) {
        try {
            return Optional.of(platform.set(assignment));
        } catch (InputException notOfItsType) {
            return Optional.empty();
        }
    }

    private static Optional<Double> time(Platform platform, BenchmarkSettings settings) {
        try {
            return Optional.of(BenchmarkRunner.simulate(platform, settings, SimulationSettings.DEFAULT)
                    .time());
        } catch (InputException unfitForThisNetwork) {
            return Optional.empty();
        }
    }
}
