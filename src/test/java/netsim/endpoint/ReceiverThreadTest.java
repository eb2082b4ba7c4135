package netsim.endpoint;

import static netsim.units.Times.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;

import netsim.platform.Platform;
import netsim.simulation.Simulation;
import netsim.testing.Platforms;
import netsim.testing.Script;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReceiverThreadTest {
    /** The message is there after 2 us, and taking it in is free, so the run lasts as long as the sleep. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void aMessageThatCameLongBeforeItsReceiveCostsNothing(int cores) {
        Platform platform = Platforms.ideal("software.receiver-thread=spinning", "node.cores=" + cores);
        Script script = new Script(2).then(1, op -> op.sleep(10 * MILLISECOND)).message(0, 1, 1000);

        assertThat(Simulation.run(platform, script).time()).isEqualTo(10 * MILLISECOND);
    }
}
