package netsim.platform;

import static netsim.platform.ValueType.TIME;
import static netsim.platform.ValueType.TIME_PER_BYTE;

import java.util.List;
import netsim.units.Times;

/**
 * The cost table of direct execution: what each kind of bytecode adds, on average, to compiled code whose data is in
 * cache. Constants and local variables are free. The defaults are the probe's results on an AMD EPYC with OpenJDK 17.
 */
public final class InstructionCosts {
    public static final Parameter<Long> INTEGER =
            cost("integer", 49, "Integer arithmetic other than division, a comparison or a conversion.");
    public static final Parameter<Long> INTEGER_DIVIDE =
            cost("integer-divide", 1210, "An integer quotient or remainder.");
    public static final Parameter<Long> FLOAT = cost("float", 29, "A floating-point sum, difference or product.");
    public static final Parameter<Long> FLOAT_DIVIDE =
            cost("float-divide", 1190, "A floating-point quotient or square root.");
    public static final Parameter<Long> FLOAT_LATENCY = Parameter.derived(
                    "instructions.float-latency",
                    TIME,
                    "none, so loops never stall",
                    "From the start of a floating-point sum or product until the next can use its result.")
            .atMost(Times.MILLISECOND);
    public static final Parameter<Long> MEMORY = cost("memory", 36, "Reading or writing an array element or a field.");
    public static final Parameter<Long> BRANCH = cost("branch", 129, "A conditional jump or a switch.");
    public static final Parameter<Long> CALL = cost("call", 527, "Calling one of the program's methods, or MPI.");
    public static final Parameter<Long> ALLOCATION = cost("allocation", 3200, "Making an object or an array.");
    public static final Parameter<Long> MATH_FUNCTION =
            cost("math-function", 6310, "A function of Math such as sin, exp or pow.");
    public static final Parameter<Long> LIBRARY_CALL =
            cost("library-call", 2340, "Calling a JDK method that no other key covers.");
    public static final Parameter<Long> SORT_STEP =
            cost("sort-step", 3230, "One of the n log2(n) steps in which the JDK sorts n elements.");
    public static final Parameter<Double> BULK =
            costPerByte("bulk", 11.6, "Copying, filling or comparing arrays with the JDK, and clearing a new one.");
    public static final Parameter<Double> SERIALIZATION =
            costPerByte("serialization", 9200, "Writing or reading the objects of an MPI.OBJECT message.");
    public static final Parameter<Long> POLL =
            cost("poll", 200_000, "A Test or Iprobe that finds nothing.").atLeast(Times.NANOSECOND);

    static final List<Key> KEYS = List.of(
            INTEGER,
            INTEGER_DIVIDE,
            FLOAT,
            FLOAT_DIVIDE,
            FLOAT_LATENCY,
            MEMORY,
            BRANCH,
            CALL,
            ALLOCATION,
            MATH_FUNCTION,
            LIBRARY_CALL,
            SORT_STEP,
            BULK,
            SERIALIZATION,
            POLL);

    private InstructionCosts() {}

    /** Whether the profile says anything of the speed at which its processors run a program. */
    public static boolean areGiven(Platform platform) {
        return platform.settings().has(Processor.SPEED) || KEYS.stream().anyMatch(platform.settings()::has);
    }

    private static Parameter<Long> cost(String name, long picos, String help) {
        return Parameter.optional("instructions." + name, TIME, picos, help).atMost(Times.MILLISECOND);
    }

    private static Parameter<Double> costPerByte(String name, double picos, String help) {
        return Parameter.optional("instructions." + name, TIME_PER_BYTE, picos, help)
                .atMost((double) Times.MICROSECOND);
    }
}
