package netsim.workload.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import netsim.error.DeadlockException;
import netsim.platform.Profiles;
import netsim.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalTest extends Traces {
    private static String blocks(String... ranks) {
        StringBuilder text = new StringBuilder("num_ranks " + ranks.length);
        for (int rank = 0; rank < ranks.length; rank++) {
            text.append("; rank ")
                    .append(rank)
                    .append(" {; ")
                    .append(ranks[rank])
                    .append("; }");
        }
        return text.toString();
    }

    @Test
    void requiresWaitsForTheEndAndIrequiresForTheStart() {
        String receiver = "r: recv 500b from 0; c: calc 900; c ";

        assertThat(nanos(blocks("send 500b to 1", receiver + "requires r"))).isEqualTo(1500 + 900);
        assertThat(nanos(blocks("send 500b to 1", receiver + "irequires r"))).isEqualTo(1500);
    }

    @Test
    void dependenciesAndNotTheFileGiveTheOrder() {
        assertThat(nanos(blocks("s requires c; s: send 8b to 1 tag 4; c: calc 70", "recv 8 b from -1 tag -1")))
                .isEqualTo(70 + 1008);
    }

    @Test
    void aFreeSendGoesBeforeAFreeCalculation() {
        assertThat(nanos(blocks("calc 900; send 0b to 1", "recv 0b from 0"))).isEqualTo(1000);
    }

    @Test
    void aLongChainKeepsAllItsLabels() {
        StringBuilder chain = new StringBuilder("step_0: recv 0b from 0");
        for (int step = 1; step <= 500; step++) {
            chain.append("; step_" + step + ": calc 2; step_" + step + " requires step_" + (step - 1));
        }

        assertThat(nanos(blocks("send 0b to 1", chain.toString()))).isEqualTo(1000 + 500 * 2);
    }

    @Test
    void readsCommentsAndLooseLayout() {
        String text = "/* two; lines */ NUM_RANKS 2 // ranks; rank 1{ a:recv 8b from 0/* x */tag 1 }; rank 0; {; "
                + "SEND 8B TO 1 TAG 1 cpu 0 nic 0; }";

        assertThat(nanos(text)).isEqualTo(1008);
    }

    @Test
    void warnsOfSeveralProcessors() {
        assertThat(Trace.open(file(blocks("calc 5 cpu 1"))).warnings())
                .singleElement()
                .asString()
                .contains("cpu");
    }

    @Test
    void namesThePlaceOfEachMistake() {
        assertThat(refusal(blocks("x: calc 1; a: calc 1; b: calc 1; x requires a; a requires b; b irequires a")))
                .matches("t:[45]: dependency cycle: (a requires b requires a|b requires a requires b); .*");
        assertThat(refusal(blocks("a: calc 1; a requires a"))).startsWith("t:3: dependency cycle: a requires a");
        assertThat(refusal(blocks("a: calc 1; a requires z")))
                .startsWith("t:4: ")
                .contains("\"z\"");
        assertThat(refusal(blocks("a: calc 1; a: calc 2"))).startsWith("t:4: the label \"a\" is used twice");
        assertThat(refusal(blocks("send 8b to 1"))).startsWith("t:3: rank 1 does not exist");
        assertThat(refusal(blocks("calc 1", "calc 1; send 8b to 0"))).startsWith("t:7: rank 1 sends 8 B");
        assertThat(refusal("num_ranks 1; rank 0 {; calc 5")).startsWith("t:3: the schedule is cut off");
        assertThat(refusal("num_ranks 2; rank 0 {; }")).startsWith("t:3: the schedule is cut off");
    }

    @Test
    void aCycleThroughMessagesIsADeadlock() {
        String trace = blocks(
                "s: send 8b to 1; r: recv 8b from 1; s requires r", "s: send 8b to 0; r: recv 8b from 0; s requires r");

        assertThatThrownBy(() -> nanos(trace))
                .isInstanceOf(DeadlockException.class)
                .hasMessageContainingAll("t:4", "t:9");
    }

    @Test
    void theExampleTakesThreeHopsOfLogGops() {
        Trace broadcast = Trace.open(Path.of("examples/traces/broadcast.goal"));

        assertThat(nanos(run(broadcast, Profiles.load("loggops"))))
                .isCloseTo(5000 + 3 * (1500 + 2500 + 1024 * 6 + 1500), within(0.01));
    }

    /** The times are LogGOPSim's, with its default parameters. */
    @ParameterizedTest
    @CsvSource({
        "barrier4_from_trace, 20000", "binary_tree_16, 22000", "dissemination_16, 22000", "binary_tree_32, 27500",
        "dissemination_32, 27500", "binomialtreebcast_128_1024, 81466", "doublering4, 25000", "llamp_blocking, 8518",
        "llamp_non_blocking, 8518", "nbp2p, 5504", "nbp2p_rndvz, 5564", "ping_pong_big, 910988"
    })
    void agreesWithLogGopSim(String name, double expected) {
        Trace schedule = Trace.open(Tools.shared("traces/goal/" + name + ".goal"));

        assertThat(nanos(run(schedule, Profiles.load("loggops")))).isCloseTo(expected, withinPercentage(1.2));
    }

    /** LogGOPSim takes 186.208 us, as its receivers' processors handle each byte; docs/traces.md gives the range. */
    @Test
    void twoRanksThatSwapManyMessagesGoAtTheWiresPace() {
        StringBuilder text = new StringBuilder("num_ranks 2\n");
        for (int rank = 0; rank < 2; rank++) {
            text.append("rank " + rank + " {\n");
            for (int tag = 0; tag < 16; tag++) {
                text.append("send 1024b to " + (1 - rank) + " tag " + tag + "\n");
                text.append("recv 1024b from " + (1 - rank) + " tag " + tag + "\n");
            }
            text.append("}\n");
        }

        assertThat(nanos(run(Trace.open(file(text.toString())), Profiles.load("loggops"))))
                .isCloseTo(1500 + 16 * 1024 * 6 + 2500 + 1500, within(0.01));
    }
}
