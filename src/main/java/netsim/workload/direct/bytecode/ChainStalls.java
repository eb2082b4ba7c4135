package netsim.workload.direct.bytecode;

import static netsim.workload.direct.bytecode.Code.list;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Charges the innermost loops whose {@link FloatChain} takes longer than their instructions. A processor works ahead of
 * a chain, so the trips that fit its window overlap the code after the loop, and a short loop does not stall at all.
 */
final class ChainStalls {
    /** The instructions that a core has under way. Server cores since 2017 hold about 200 to 500. */
    private static final int WINDOW = 256;

    /** Each trip past the hidden ones takes so many more picoseconds. */
    private record Stall(Loop loop, long picos, long hiddenTrips) {}

    private final MethodNode method;
    private final List<Stall> stalls = new ArrayList<>();

    /** Reads the method, which must not have its clock yet. */
    ChainStalls(MethodNode method, CostTable costs) {
        this.method = method;
        for (Loop loop : costs.hasLatency() ? Loop.allIn(method.instructions) : List.<Loop>of()) {
            List<AbstractInsnNode> body = loop.body();
            long picos = FloatChain.perTrip(body, costs)
                    - body.stream().mapToLong(costs::of).sum();
            if (loop.innermost() && picos > 0) {
                long instructions = body.stream().filter(costs::isCharged).count();
                stalls.add(new Stall(loop, picos, WINDOW / Math.max(1, instructions)));
            }
        }
    }

    /** Each loop sums its stalls in a new local variable, which starts below zero by those that are hidden. */
    void insert() {
        InsnList code = method.instructions;
        for (Stall stall : stalls) {
            int sum = Code.firstFreeLocal(method);
            List<AbstractInsnNode> body = stall.loop.body();
            body.stream()
                    .flatMap(node -> ControlFlow.targets(node).stream())
                    .filter(label -> !body.contains(label))
                    .distinct()
                    .forEach(exit -> Code.insertAt(code, exit, charge(stall, sum)));
            JumpInsnNode back = stall.loop.back();
            if (ControlFlow.fallsThrough(back)) {
                code.insert(back, charge(stall, sum));
            }
            code.insertBefore(
                    back,
                    list(
                            new VarInsnNode(Opcodes.LLOAD, sum),
                            new LdcInsnNode(stall.picos),
                            new InsnNode(Opcodes.LADD),
                            new VarInsnNode(Opcodes.LSTORE, sum)));
            code.insert(reset(stall, sum));
            for (AbstractInsnNode instruction : code) {
                if (instruction instanceof FrameNode frame) {
                    Code.declare(frame, sum, List.of(Opcodes.LONG));
                }
            }
        }
    }

    private static InsnList charge(Stall stall, int sum) {
        InsnList charge = list(
                new VarInsnNode(Opcodes.LLOAD, sum),
                new InsnNode(Opcodes.LCONST_0),
                new MethodInsnNode(Opcodes.INVOKESTATIC, "java/lang/Math", "max", "(JJ)J", false),
                new FieldInsnNode(Opcodes.GETSTATIC, BulkCharges.TARGET_CLOCK, "picos", "J"),
                new InsnNode(Opcodes.LADD),
                new FieldInsnNode(Opcodes.PUTSTATIC, BulkCharges.TARGET_CLOCK, "picos", "J"));
        charge.add(reset(stall, sum));
        return charge;
    }

    private static InsnList reset(Stall stall, int sum) {
        return list(new LdcInsnNode(-stall.hiddenTrips * stall.picos), new VarInsnNode(Opcodes.LSTORE, sum));
    }
}
