package netsim.workload.direct.bytecode;

import java.lang.reflect.Array;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * The target clock that instrumented code adds to. Each rank loads a copy of this class, so that compiled code reaches
 * the clock at a fixed address; it can therefore use only the JDK, its interface and the cache model. Costs are
 * picoseconds.
 */
public final class TargetClock implements ClockFace {
    private static final int REFERENCE_BYTES = 4;

    private static final int TRIPS_PER_CHECK = 1024;

    /** Computation since the last reading. */
    @SuppressWarnings("NonFinalStaticField")
    public static long picos;

    @SuppressWarnings("NonFinalStaticField")
    private static @Nullable CacheModel cache;

    @SuppressWarnings("NonFinalStaticField")
    private static @Nullable Runnable loopCheck;

    @SuppressWarnings("NonFinalStaticField")
    private static int trips;

    @SuppressWarnings("StaticAssignmentInConstructor") // Each copy of the class has one instance.
    public TargetClock(@Nullable CacheModel model) {
        cache = model;
    }

    @Override
    public long getAsLong() {
        long reading = picos;
        picos = 0;
        return reading;
    }

    @Override
    public long soFar() {
        return picos;
    }

    @Override
    public void checkLoopsWith(@Nullable Runnable check) {
        loopCheck = check;
    }

    /**
     * Ends a trip of a loop; see {@link LoopChecks}. In a rank with one thread, the JIT compiler reduces this to a test
     * before the loop.
     *
     * @param sum the cost that the method has not added to the clock
     * @return the same, after the call
     */
    public static long trip(long sum) {
        return loopCheck == null || picos + sum < LOOP_QUANTUM ? sum : checkLoop(sum);
    }

    /** The same for a trip that may cost nothing. Counting is slower, since it writes to memory. */
    public static long countedTrip(long sum) {
        return loopCheck == null || ++trips < TRIPS_PER_CHECK ? trip(sum) : checkLoop(sum);
    }

    private static long checkLoop(long sum) {
        Runnable check = loopCheck;
        if (check == null) {
            return sum;
        }
        trips = 0;
        picos += sum;
        check.run();
        return 0;
    }

    public static void elements(int count, double costEach) {
        picos += (long) (Math.max(count, 0) * costEach);
    }

    /** Charges for a pass over part of an array. */
    public static void pass(@Nullable Object array, int from, int to, double costPerByte) {
        elements(to - from, elementBytes(array) * costPerByte);
    }

    /** Charges for the misses of one access in a loop that has ended; see {@link ArrayWalks}. */
    @SuppressWarnings("ReferenceEquality")
    public static void walked(
            @Nullable Object array,
            @Nullable Object previousArray,
            int index,
            int previousIndex,
            int trips,
            int elementBytes,
            boolean stores) {
        if (cache != null && array != null && trips > 0) {
            picos += cache.loop(array, array == previousArray, index, previousIndex, trips, elementBytes, stores);
        }
    }

    public static void loopEnded() {
        if (cache != null) {
            picos += cache.endLoop();
        }
    }

    /** Charges for the misses of a pass over so many elements. */
    public static void swept(@Nullable Object array, int from, int count, boolean stores) {
        if (cache != null && array != null && array.getClass().isArray()) {
            picos += cache.range(array, from, (long) from + count, elementBytes(array), stores);
        }
    }

    public static void sort(@Nullable Object unused, int from, int to, double costPerStep) {
        int count = to - from;
        if (count > 1) {
            elements(count, StrictMath.log(count) / StrictMath.log(2) * costPerStep);
        }
    }

    /** Charges for a new array of arrays. */
    public static void nested(@Nullable Object array, double costEach, double costPerByte) {
        if (array == null) {
            return;
        }
        elements(1, costEach);
        pass(array, 0, length(array), costPerByte);
        if (array instanceof Object[] rows) {
            for (Object row : rows) {
                nested(row, costEach, costPerByte);
            }
        }
    }

    /** The length of an array or a collection. */
    public static int length(@Nullable Object items) {
        return items == null ? 0 : items instanceof Collection<?> list ? list.size() : Array.getLength(items);
    }

    private static int elementBytes(@Nullable Object array) {
        if (array instanceof double[] || array instanceof long[]) {
            return Long.BYTES;
        }
        if (array instanceof byte[] || array instanceof boolean[]) {
            return Byte.BYTES;
        }
        return array instanceof char[] || array instanceof short[] ? Short.BYTES : REFERENCE_BYTES;
    }
}
