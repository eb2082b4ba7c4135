package netsim.workload.direct.bytecode;

import static netsim.platform.InstructionCosts.ALLOCATION;
import static netsim.platform.InstructionCosts.BRANCH;
import static netsim.platform.InstructionCosts.CALL;
import static netsim.platform.InstructionCosts.FLOAT;
import static netsim.platform.InstructionCosts.FLOAT_DIVIDE;
import static netsim.platform.InstructionCosts.FLOAT_LATENCY;
import static netsim.platform.InstructionCosts.INTEGER;
import static netsim.platform.InstructionCosts.INTEGER_DIVIDE;
import static netsim.platform.InstructionCosts.LIBRARY_CALL;
import static netsim.platform.InstructionCosts.MATH_FUNCTION;
import static netsim.platform.InstructionCosts.MEMORY;

import java.util.Set;
import netsim.platform.NodeSettings;
import netsim.platform.Parameter;
import netsim.platform.Platform;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Prices instructions by a profile's cost table. Parts that depend on a size are left to {@link BulkCharges}. */
final class CostTable {
    private static final Set<String> MATH = Set.of("java/lang/Math", "java/lang/StrictMath");
    private static final Set<String> MATH_FUNCTIONS = Set.of(
            "sin",
            "cos",
            "tan",
            "asin",
            "acos",
            "atan",
            "atan2",
            "sinh",
            "cosh",
            "tanh",
            "exp",
            "expm1",
            "log",
            "log10",
            "log1p",
            "pow",
            "cbrt",
            "hypot",
            "IEEEremainder");

    /** Methods of {@code java.lang} that compile to an instruction or two. */
    private static final Set<String> INTRINSICS = Set.of(
            "bitCount",
            "numberOfLeadingZeros",
            "numberOfTrailingZeros",
            "rotateLeft",
            "rotateRight",
            "compare",
            "doubleToLongBits",
            "doubleToRawLongBits",
            "longBitsToDouble",
            "floatToIntBits",
            "floatToRawIntBits",
            "intBitsToFloat",
            "isNaN",
            "intValue",
            "longValue",
            "doubleValue",
            "floatValue",
            "length",
            "charAt");

    /** A quotient takes 13 to 15 cycles on server cores whose sums and products take 2 to 4. */
    private static final int DIVISION_STEPS = 4;

    private final Platform platform;

    private final Replacements replacements;

    CostTable(Platform platform, Replacements replacements) {
        this.replacements = replacements;
        this.platform = platform;
    }

    <T extends Comparable<T>> T get(Parameter<T> entry) {
        return platform.get(entry);
    }

    /** Picoseconds. */
    long of(AbstractInsnNode instruction) {
        Parameter<Long> entry = entry(instruction);
        return entry == null ? 0 : get(entry);
    }

    boolean isCharged(AbstractInsnNode instruction) {
        return entry(instruction) != null;
    }

    boolean hasLatency() {
        return platform.find(FLOAT_LATENCY).isPresent();
    }

    /** The picoseconds until its result can be used. Only floating-point arithmetic takes longer than its cost. */
    long latency(AbstractInsnNode instruction) {
        Parameter<Long> entry = entry(instruction);
        int steps = FLOAT.equals(entry) ? 1 : FLOAT_DIVIDE.equals(entry) ? DIVISION_STEPS : 0;
        return Math.max(of(instruction), steps * get(FLOAT_LATENCY));
    }

    boolean hasCache() {
        return platform.find(NodeSettings.CACHE_PER_CORE).isPresent();
    }

    /** Such a call costs nothing, and may read the clock. */
    boolean isHook(MethodInsnNode call) {
        return replacements.isInserted(call);
    }

    /** Whether the instruction is a call that is priced as arithmetic, and so runs none of the program's code. */
    static boolean isArithmetic(MethodInsnNode call) {
        return (MATH.contains(call.owner) && !call.name.equals("random"))
                || (call.owner.startsWith("java/lang/") && INTRINSICS.contains(call.name));
    }

    private @Nullable Parameter<Long> entry(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call ? ofCall(call) : ofOpcode(instruction);
    }

    private @Nullable Parameter<Long> ofCall(MethodInsnNode call) {
        if (isArithmetic(call)) {
            return ofArithmetic(call);
        }
        if (isHook(call) || (call.owner.equals("java/lang/Object") && call.name.equals("<init>"))) {
            return null;
        }
        boolean inJdk = call.owner.startsWith("java/") || call.owner.startsWith("javax/");
        boolean runsLambda = call.owner.startsWith("java/util/function/");
        return inJdk && !runsLambda ? LIBRARY_CALL : CALL;
    }

    private static Parameter<Long> ofArithmetic(MethodInsnNode call) {
        return switch (call.name) {
            case "sqrt" -> FLOAT_DIVIDE;
            case "floorDiv", "floorMod" -> INTEGER_DIVIDE;
            default -> {
                if (MATH_FUNCTIONS.contains(call.name)) {
                    yield MATH_FUNCTION;
                }
                yield call.desc.endsWith("D") || call.desc.endsWith("F") ? FLOAT : INTEGER;
            }
        };
    }

    private static @Nullable Parameter<Long> ofOpcode(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        return switch (opcode) {
            case Opcodes.IDIV, Opcodes.LDIV, Opcodes.IREM, Opcodes.LREM ->
                isConstant(instruction.getPrevious()) ? INTEGER : INTEGER_DIVIDE;
            case Opcodes.FDIV, Opcodes.DDIV -> FLOAT_DIVIDE;
            case Opcodes.FREM, Opcodes.DREM -> MATH_FUNCTION;
            case Opcodes.FADD, Opcodes.DADD, Opcodes.FSUB, Opcodes.DSUB, Opcodes.FMUL, Opcodes.DMUL -> FLOAT;
            case Opcodes.GETFIELD, Opcodes.PUTFIELD, Opcodes.GETSTATIC, Opcodes.PUTSTATIC -> MEMORY;
            case Opcodes.TABLESWITCH, Opcodes.LOOKUPSWITCH, Opcodes.IFNULL, Opcodes.IFNONNULL -> BRANCH;
            case Opcodes.CHECKCAST, Opcodes.INSTANCEOF -> INTEGER;
            case Opcodes.NEW, Opcodes.NEWARRAY, Opcodes.ANEWARRAY -> ALLOCATION;
            case Opcodes.INVOKEDYNAMIC, Opcodes.MONITORENTER -> LIBRARY_CALL;
            default -> ofRange(opcode);
        };
    }

    private static @Nullable Parameter<Long> ofRange(int opcode) {
        if ((opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
                || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)) {
            return MEMORY;
        }
        if (opcode >= Opcodes.IADD && opcode <= Opcodes.DCMPG) {
            return INTEGER;
        }
        return opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ACMPNE ? BRANCH : null;
    }

    /** Compilers turn division by a constant into shifts or a product. */
    private static boolean isConstant(@Nullable AbstractInsnNode instruction) {
        if (instruction == null) {
            return false;
        }
        int opcode = instruction.getOpcode();
        return (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.LCONST_1)
                || instruction instanceof IntInsnNode
                || instruction instanceof LdcInsnNode;
    }
}
