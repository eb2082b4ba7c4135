package netsim.workload.direct.threads;

import java.lang.management.MonitorInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The monitors that a thread has entered. It is exact only while the thread waits, which is when others ask. */
@SuppressWarnings("ReferenceEquality")
final class HeldMonitors {
    private static final int SPARE = 16;

    private final List<Object> entered = new ArrayList<>(0);
    private int limit = SPARE;

    void add(Object monitor) {
        for (int i = entered.size() - 1; i >= Math.max(0, entered.size() - SPARE); i--) {
            if (entered.get(i) == monitor) {
                return;
            }
        }
        if (entered.size() >= limit) {
            forgetReleased();
            limit = 2 * entered.size() + SPARE;
        }
        entered.add(monitor);
    }

    /** For the thread itself. */
    void forgetReleased() {
        if (!entered.isEmpty()) {
            entered.removeIf(monitor -> !Thread.holdsLock(monitor));
        }
    }

    /** For the simulator, while the thread is blocked on the host. */
    void keepOnly(MonitorInfo[] held) {
        entered.removeIf(monitor ->
                Arrays.stream(held).noneMatch(info -> info.getIdentityHashCode() == System.identityHashCode(monitor)));
    }

    boolean contains(Object monitor) {
        for (Object held : entered) {
            if (held == monitor) {
                return true;
            }
        }
        return false;
    }
}
