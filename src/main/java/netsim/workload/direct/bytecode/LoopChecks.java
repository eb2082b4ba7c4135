package netsim.workload.direct.bytecode;

import static netsim.workload.direct.bytecode.Code.list;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Ends each trip of a loop with {@link TargetClock#trip}, so that no loop keeps a rank's other threads from their
 * turns, whatever it waits for. A {@link CountedLoop} ends by itself, and is left alone.
 */
final class LoopChecks {
    private LoopChecks() {}

    /** The instructions that end trips. Others may be inserted afterwards. */
    static Set<AbstractInsnNode> placesIn(InsnList code) {
        Set<AbstractInsnNode> places = new HashSet<>();
        Set<LabelNode> targets = new HashSet<>();
        for (AbstractInsnNode node : code) {
            for (LabelNode target : ControlFlow.targets(node)) {
                targets.add(target);
                if (code.indexOf(target) < code.indexOf(node)) {
                    places.add(node);
                }
            }
        }
        for (LabelNode head : targets) {
            CountedLoop counted = CountedLoop.at(head, targets);
            if (counted != null) {
                places.remove(counted.back());
            }
        }
        return places;
    }

    /** For a method that keeps the cost of its latest instructions in this variable. */
    static InsnList timed(int sum, boolean mayBeFree) {
        return list(new VarInsnNode(Opcodes.LLOAD, sum), call(mayBeFree), new VarInsnNode(Opcodes.LSTORE, sum));
    }

    static InsnList untimed() {
        return list(new InsnNode(Opcodes.LCONST_0), call(true), new InsnNode(Opcodes.POP2));
    }

    private static MethodInsnNode call(boolean mayBeFree) {
        return new MethodInsnNode(
                Opcodes.INVOKESTATIC, BulkCharges.TARGET_CLOCK, mayBeFree ? "countedTrip" : "trip", "(J)J", false);
    }
}
