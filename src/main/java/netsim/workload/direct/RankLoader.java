package netsim.workload.direct;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.URL;
import java.util.Enumeration;
import java.util.List;
import java.util.function.LongSupplier;
import netsim.units.Times;
import netsim.workload.direct.bytecode.CacheModel;
import netsim.workload.direct.bytecode.ClockFace;
import netsim.workload.direct.bytecode.TargetClock;
import org.jspecify.annotations.Nullable;

/**
 * Defines one rank's copy of the program's classes, which gives it static fields of its own, and meters its
 * computation. The JDK and netsim's MPJ Express API are shared, whatever the class path holds.
 */
final class RankLoader extends ClassLoader {
    /** Marks the program's frames in a stack trace. */
    static final String NAME = "rank";

    private static final List<String> USED_BY_CLOCK = List.of(ClockFace.class.getName(), CacheModel.class.getName());

    private final ProgramClasses classes;
    private @Nullable CacheModel cache;
    private volatile @Nullable LongSupplier meter;

    RankLoader(ProgramClasses classes) {
        super(NAME, getPlatformClassLoader());
        this.classes = classes;
    }

    /** Programs may well live in packages below {@code mpi}, as MPJ Express's own tests do. */
    static boolean isMpjExpress(String className) {
        String inPackage = className.substring(0, Math.max(0, className.lastIndexOf('.')));
        return inPackage.equals("mpi")
                || inPackage.equals("mpjbuf")
                || inPackage.equals("mpjdev")
                || inPackage.equals("xdev");
    }

    /** Before the rank starts. */
    void useCache(@Nullable CacheModel model) {
        cache = model;
    }

    /** The picoseconds that the rank has computed since this was last called. */
    long takeComputation() {
        if (meter == null) {
            meter = classes.timing() == UserProgram.Timing.HOST ? new HostMeter() : loadClock();
        }
        return meter.getAsLong();
    }

    /** For any thread: what the table has counted since then. The host's time cannot be watched. */
    long computationSoFar() {
        return meter instanceof ClockFace clock ? clock.soFar() : 0;
    }

    void checkLoopsWith(@Nullable Runnable check) {
        (meter instanceof ClockFace clock ? clock : loadClock()).checkLoopsWith(check);
    }

    /** Drops what the simulator has run of the program's code, as a wait's condition may. */
    void resetClock() {
        if (meter instanceof ClockFace clock) {
            clock.getAsLong();
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (isMpjExpress(name) || JdkSubstitutes.includes(name) || USED_BY_CLOCK.contains(name)) {
            return Class.forName(name, false, RankLoader.class.getClassLoader());
        }
        return super.loadClass(name, resolve);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        long before = meter instanceof HostMeter host ? host.threadTime() : 0;
        ProgramClasses.ClassFile file = classes.find(name);
        Class<?> defined = defineClass(name, file.bytes(), 0, file.bytes().length, file.domain());
        if (meter instanceof HostMeter host) {
            // Only the first rank to need a class pays for rewriting it, which no real rank does.
            host.forgive(host.threadTime() - before);
        }
        return defined;
    }

    @Override
    protected @Nullable URL findResource(String name) {
        return classes.files().findResource(name);
    }

    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
        return classes.files().findResources(name);
    }

    private ClockFace loadClock() {
        try {
            return (ClockFace) loadClass(TargetClock.class.getName())
                    .getConstructor(CacheModel.class)
                    .newInstance(cache);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load a rank's clock", e);
        }
    }

    /** Reads the processor time of the thread that has the turn, which other load on the host hardly disturbs. */
    private static final class HostMeter implements LongSupplier {
        private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        private final long readingCost = readingCost();
        private final ThreadLocal<long[]> last = ThreadLocal.withInitial(() -> new long[1]);

        @Override
        public long getAsLong() {
            long[] reading = last.get();
            long before = reading[0];
            reading[0] = threadTime();
            return Math.max(0, reading[0] - before - readingCost) * Times.NANOSECOND;
        }

        long threadTime() {
            return threads.getCurrentThreadCpuTime();
        }

        void forgive(long nanos) {
            last.get()[0] += nanos;
        }

        private long readingCost() {
            long least = Long.MAX_VALUE;
            for (int i = 0; i < 20; i++) {
                long start = threadTime();
                least = Math.min(least, threadTime() - start);
            }
            return least;
        }
    }
}
