package netsim.workload.direct.bytecode;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Finds how long each trip of a loop must wait for the one before, where arithmetic carries a local variable from trip
 * to trip. It runs the body on the times at which values are ready, with no limit on the operations under way at once.
 */
final class FloatChain {
    /** Chains that close after 1, 2, 3, 4 or 6 trips come out exactly. */
    private static final int TRIPS = 12;

    private final CostTable costs;
    private final Map<Integer, Long> variables = new HashMap<>();
    private final Deque<Long> stack = new ArrayDeque<>();

    private FloatChain(CostTable costs) {
        this.costs = costs;
    }

    /** Picoseconds, or 0 for a body that branches, calls a method or does anything else but arithmetic on data. */
    static long perTrip(List<AbstractInsnNode> body, CostTable costs) {
        for (AbstractInsnNode node : body.subList(0, body.size() - 1)) {
            if (node instanceof JumpInsnNode jump && body.contains(jump.label) && !skipsBreak(jump, body)) {
                return 0;
            }
        }
        FloatChain chain = new FloatChain(costs);
        long settled = chain.run(body);
        return settled < 0 ? 0 : (chain.run(body) - settled) / TRIPS;
    }

    private static boolean skipsBreak(JumpInsnNode jump, List<AbstractInsnNode> body) {
        return Code.realFrom(jump.getNext()) instanceof JumpInsnNode exit
                && exit.getOpcode() == Opcodes.GOTO
                && !body.contains(exit.label)
                && jump.label.equals(exit.getNext());
    }

    /** When the last variable is ready after further trips, or -1. */
    private long run(List<AbstractInsnNode> body) {
        for (int trip = 0; trip < TRIPS; trip++) {
            if (!body.stream().allMatch(node -> node.getOpcode() < 0 || execute(node))) {
                return -1;
            }
        }
        return variables.values().stream().mapToLong(Long::longValue).max().orElse(0);
    }

    private boolean execute(AbstractInsnNode node) {
        int opcode = node.getOpcode();
        int operands = operands(node);
        if (operands < 0 || operands > stack.size()) {
            return false;
        }
        long ready = 0;
        for (int i = 0; i < operands; i++) {
            ready = Math.max(ready, stack.pop());
        }
        if (node instanceof VarInsnNode variable && operands == 0) {
            stack.push(variables.getOrDefault(variable.var, 0L));
        } else if (node instanceof VarInsnNode variable) {
            variables.put(variable.var, ready);
        } else if (opcode == Opcodes.DUP || opcode == Opcodes.DUP2) {
            for (int i = 0; i < 2 * operands; i++) {
                stack.push(ready);
            }
        } else if (hasResult(node)) {
            stack.push(ready + costs.latency(node));
        }
        return true;
    }

    /** The values that it takes from the stack, or -1 if it is not followed. */
    private static int operands(AbstractInsnNode node) {
        int opcode = node.getOpcode();
        if (node instanceof MethodInsnNode call) {
            int receiver = opcode == Opcodes.INVOKESTATIC ? 0 : 1;
            return CostTable.isArithmetic(call) ? receiver + Type.getArgumentTypes(call.desc).length : -1;
        }
        return switch (opcode) {
            case Opcodes.IINC, Opcodes.GOTO, Opcodes.GETSTATIC -> 0;
            case Opcodes.DUP, Opcodes.GETFIELD, Opcodes.PUTSTATIC, Opcodes.ARRAYLENGTH -> 1;
            case Opcodes.PUTFIELD -> 2;
            // An array and an index, as in a[i] += x, or else one long value.
            case Opcodes.DUP2 -> Code.loadsElement(node.getNext()) ? 2 : 1;
            default -> operandsByRange(node);
        };
    }

    private static int operandsByRange(AbstractInsnNode node) {
        int opcode = node.getOpcode();
        if (opcode >= Opcodes.ACONST_NULL && opcode <= Opcodes.ALOAD) {
            return 0;
        }
        if ((opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE)
                || (opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG)
                || (opcode >= Opcodes.I2L && opcode <= Opcodes.I2S)
                || (opcode >= Opcodes.IFEQ && opcode <= Opcodes.IFLE)) {
            return 1;
        }
        if (Code.loadsElement(node) || (opcode >= Opcodes.IADD && opcode <= Opcodes.IF_ACMPNE)) {
            return 2;
        }
        return Code.storesElement(node) ? 3 : -1;
    }

    private static boolean hasResult(AbstractInsnNode node) {
        int opcode = node.getOpcode();
        return !(node instanceof JumpInsnNode)
                && !Code.storesElement(node)
                && opcode != Opcodes.IINC
                && opcode != Opcodes.PUTFIELD
                && opcode != Opcodes.PUTSTATIC;
    }
}
