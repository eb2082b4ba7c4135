package netsim.workload.direct;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchdogTest {
    @ParameterizedTest
    @CsvSource({
        "RUNNABLE, true, java.io.FileInputStream, false",
        "WAITING, false, java.lang.ProcessImpl, false",
        "BLOCKED, false, java.util.Hashtable, false",
        "RUNNABLE, false, Sor, true",
        "RUNNABLE, true, netsim.workload.direct.RankLoader, true",
        "BLOCKED, false, netsim.workload.direct.RankLoader, true"
    })
    void aThreadThatLacksAProcessorOrLoadsAClassIsOnlySlow(
            Thread.State state, boolean inNative, String caller, boolean onlySlow) {
        StackTraceElement[] stack = {
            new StackTraceElement("java.lang.Object", "inner", null, 1), new StackTraceElement(caller, "outer", null, 1)
        };

        assertThat(Watchdog.isProbablySlow(state, inNative, stack)).isEqualTo(onlySlow);
    }
}
