package netsim.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import netsim.error.InputException;
import netsim.io.AtomicFile;
import netsim.testing.Tools;
import netsim.topology.Topologies.LoadedTopology;
import netsim.topology.wiring.Cable;
import netsim.topology.wiring.JobHosts;
import netsim.units.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FabricFilesTest {
    private static final String SITE = """
            <platform version="4.1"><zone id="site" routing="Full">
              <cluster id="a" prefix="a" suffix=".lab" radical="0-3" speed="1Gf" bw="1GBps" lat="1us"/>
              <cluster id="b" prefix="b" suffix=".lab" radical="1-4" speed="1Gf" bw="1GBps" lat="1us"
                       topology="TORUS" topo_parameters="4"/>
              <cluster id="head" prefix="h" suffix="" radical="0" speed="1Gf" bw="1GBps" lat="1us">
                <prop id="role" value="master"/>
              </cluster>
              <link id="near" bandwidth="1GBps" latency="10us"/><link id="far" bandwidth="100MBps" latency="90us"/>
              <zoneRoute src="a" dst="b" gw_src="x" gw_dst="y"><link_ctn id="near"/><link_ctn id="far"/></zoneRoute>
              <zoneRoute src="a" dst="head" gw_src="x" gw_dst="z"><link_ctn id="near"/></zoneRoute>
            </zone></platform>
            """;

    /** Two hosts with an adapter on each of two leaves, and one more host on each leaf. */
    private static final String RAILS = """
            Switch 8 "S-a" # "MF0;left:MQM8700/U1"
            [1] "H-1"[1] # "n10 mlx5_0" lid 1 4xHDR
            [2] "H-3"[1] # "n9 mlx5_0" lid 1 4xHDR
            [3] "H-5"[1] # "x" lid 1 4xHDR
            [7] "S-c"[1] # "top" lid 1 4xHDR
            [8] "H-7"[1] # "Mellanox Technologies Aggregation Node" lid 1 4xHDR
            Switch 8 "S-b" # "right"
            [1] "H-2"[1] # "n10 mlx5_1" lid 1 4xHDR
            [2] "H-4"[1] # "n9 mlx5_1" lid 1 4xHDR
            [3] "H-6"[1] # "MT4123 ConnectX6 Mellanox Technologies" lid 1 4xHDR
            [7] "S-c"[2] # "top" lid 1 2xHDR
            Switch 8 "S-c" # "top"
            [1] "S-a"[7] # "left" lid 1 4xHDR
            Ca 1 "H-1" # "n10 mlx5_0"
            Ca 1 "H-2" # "n10 mlx5_1"
            Ca 1 "H-3" # "n9 mlx5_0"
            Ca 1 "H-4" # "n9 mlx5_1"
            Ca 1 "H-5" # "x"
            Ca 1 "H-6" # "MT4123 ConnectX6 Mellanox Technologies"
            Ca 1 "H-7" # "Mellanox Technologies Aggregation Node"
            """;

    @Test
    void aSlurmTreeIsAsWideAsTheNodesBelow() {
        LoadedTopology loaded = load("""
                switchname = a  Nodes=r[1-2]n[08-09], login \\
                    LinkSpeed=100  # a comment
                SwitchName=b Nodes=m1,login
                SwitchName=top1 Switches=a,b
                SwitchName=top2 Switches=a,b
                """);
        Topology topology = loaded.topology();

        assertThat(loaded.hosts().get()).containsExactly("r1n08", "r1n09", "r2n08", "r2n09", "login", "m1");
        assertThat(topology.hops(0, 5)).isEqualTo(2);
        assertThat(topology.cables().get(topology.route(topology.entry(0), 5)).width())
                .isEqualTo(5 / 2.0);
        assertThat(loaded.assumptions().toString())
                .contains("LinkSpeed", "login")
                .doesNotContain("assumed above");
    }

    @Test
    void blocksGetASwitchAboveThem() {
        LoadedTopology loaded = load("BlockName=a Nodes=n[1-2]\nBlockName=b Nodes=n[3-4]\nBlockSizes=2,4");

        assertThat(loaded.topology().hops(0, 3)).isEqualTo(2);
        assertThat(loaded.assumptions().toString()).contains("one is assumed above them");
    }

    @Test
    void adaptersJoinTheirHostWhichForwardsNothing() {
        LoadedTopology loaded = load(RAILS);
        Topology topology = loaded.topology();
        List<String> way = new ArrayList<>();
        for (int at = topology.entry(2); at != topology.exit(3); at = topology.target(topology.route(at, 3))) {
            way.add(topology.switchName(at) + " "
                    + topology.cables().get(topology.route(at, 3)).rate(0) / 1e9);
        }

        assertThat(loaded.hosts().get()).containsExactly("n9", "n10", "x", "H-6");
        assertThat(topology.hops(0, 1)).isEqualTo(2);
        assertThat(way).containsExactly("x 25.0", "left 25.0", "top 12.5", "right 25.0");
    }

    @Test
    void clustersAreJoinedByTheirRoutes() {
        LoadedTopology loaded = load(SITE);
        Topology topology = loaded.topology();

        assertThat(loaded.hosts().get()).hasSize(8).startsWith("a0.lab").endsWith("b4.lab");
        assertThat(topology.hops(0, 6)).isEqualTo(1 + 2);
        assertThat(topology.cables().get(topology.route(topology.entry(0), 6)))
                .isEqualTo(new Cable(OptionalDouble.of(1e8), 1, 100 * Times.MICROSECOND));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "0 a|1 b|a b 10Gb/s",
                "0 a|1 b|a b 10 Gbit/s",
                "from,to,bandwidth|0,a,|1,b,|a,b,1.25 GB/s",
                "from,to,Gbps|0,a,100|1,b,100|a,b,10",
                "Rate (Gb/s);From;To|100;0;a|100;1;b|10;a;b"
            })
    void anEdgeListGivesALinkItsRate(String lines) {
        assertThat(load(lines.replace('|', '\n')).topology().cables())
                .containsExactly(Cable.at(1.25e9), Cable.at(1.25e9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "SwitchName=a Nodes=n[1-2]|SwitchName=t Switches=a,b ! f:2: unknown switch",
                "SwitchName=a Nodes=n1 Switches=b|SwitchName=b Switches=a ! form a circle",
                "SwitchName=a Nodes=n[3-1] ! bad range",
                "SwitchName=a Nodes=n[1-2 ! bad range",
                "SwitchName=a Nodes=a[1-9999]b[1-9999] ! limit",
                "SwitchName=a Node=n1 ! not a setting",
                "SwitchName=a Nodes=n1|SwitchName=a Nodes=n2 ! defined twice",
                "Switch 8 \"S-a\"|[1] \"H-1\"[1]|[2] \"H-2\"[1]|Ca 1 \"H-1\" ! f:3: \"H-2\" has no block",
                "from,to,link|0,a,10Gb/s|1,a,10Gb/s ! f:1: the column \"link\" seems to hold rates",
                "from,to,peak_gbps|0,a,10|1,a,10 ! seems to hold rates",
                "0 a|1 a 0GB/s ! rate is zero"
            })
    void aFaultyFileIsRefusedWithItsCause(String lines, String cause) {
        assertThatThrownBy(() -> load(lines.replace('|', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "n1 slots=2 max_slots=8|n2 slots = 2",
                "n1:2|n2|N2",
                "n1|n2|n1|n2",
                "# job 7|n[1-2] slots=2",
                "n1 2|n2 2"
            })
    void aHostFileGivesNamesAndSlots(String lines, @TempDir Path folder) throws IOException {
        JobHosts hosts = JobHosts.read(Files.writeString(folder.resolve("hosts"), lines.replace('|', '\n')));

        assertThat(hosts).isEqualTo(new JobHosts(List.of("n1", "n2"), Set.of(2)));
    }

    /** The counts are those of the files' own lists. Of 582 adapters, 40 are in switches and 72 name no host. */
    @ParameterizedTest
    @CsvSource({
        "slurm/circe.conf, 79",
        "slurm/topograph-block.conf, 96",
        "slurm/topograph-tree.conf, 96",
        "slurm/ubccr-medium.conf, 234",
        "ibnetdiscover/topograph-ndr.out, 193"
    })
    void realFabricsHaveTheirHosts(String file, int hosts) {
        Topology topology = Topologies.of(Tools.shared("fabrics/" + file).toString(), 1);

        assertThat(topology.nodes()).isEqualTo(hosts);
        assertThat(topology.meanHops()).isBetween(1.0, 4.0);
    }

    @Test
    void anEdgeListNamesTheColumnsThatItDoesNotUse() {
        assertThat(load("from,to,metres\n0,a,3\n1,a,5\n").assumptions())
                .singleElement()
                .asString()
                .contains("\"metres\" is not used");
    }

    @Test
    void damagedInputOnlyEverGetsAComplaint() throws IOException {
        for (String sample : List.of(
                RAILS,
                SITE,
                "from,to,rate\n0,a,1Gb/s\n1,a,2Gb/s\n",
                Files.readString(Path.of("examples/fabrics/topology.conf")))) {
            TopologyFilesTest.fuzz(
                    sample, text -> Topologies.parse(text, "f", 1e9).topology().meanHops());
        }
        TopologyFilesTest.fuzz(
                "n[01-04,7]:2,m[1-2]x[3-4]:2", text -> JobHosts.parse(text).ranksPerNode());
    }

    @Test
    void aDamagedHostFileOnlyEverGetsAComplaint(@TempDir Path folder) {
        Path file = folder.resolve("hosts");
        TopologyFilesTest.fuzz("hostname slots\nn[1-2] slots=2 max_slots=8\nm1:2\nm2 2 q@m2 0\n", text -> {
            AtomicFile.write(file, text);
            JobHosts.read(file).ranksPerNode();
        });
    }

    private static LoadedTopology load(String text) {
        return Topologies.parse(text, "f", 0);
    }
}
