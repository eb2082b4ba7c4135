package netsim.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ChildJavaTest {
    @Test
    void aRemoteJvmGetsTheLocaleInForceAndTheCapOnArenas() {
        assertThat(ChildJava.variables(
                        Map.of("LC_ALL", "", "LC_CTYPE", "C.UTF-8", "LANG", "C", "MALLOC_ARENA_MAX", "1")))
                .containsExactly("LC_ALL=C.UTF-8", "MALLOC_ARENA_MAX=1");
        assertThat(ChildJava.variables(Map.of("HOME", "/home/me"))).isEmpty();
    }
}
