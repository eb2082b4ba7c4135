package netsim.workload.direct.bytecode;

import static netsim.workload.direct.bytecode.Code.list;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Makes a method keep the target clock, as the Wisconsin Wind Tunnel's Elsie does. Each basic block adds its cost to a
 * new local variable, which the JIT compiler keeps in a register. The sum goes to the {@link TargetClock} when the
 * method ends, before calls that may read the clock, and on each trip of a loop that may be long, so that the simulator
 * can watch the rank get ahead.
 */
final class BlockClock {
    private static final long UNSIGNED_INT = 0xFFFF_FFFFL;

    private final MethodNode method;
    private final InsnList code;
    private final CostTable costs;
    private final Set<LabelNode> targets = new HashSet<>();

    /** The heads of the loops whose trips go straight to the clock. */
    private final Set<LabelNode> watched = new HashSet<>();

    /** The new local variables: the sum, and the distance that a {@link CountedLoop} has gone. */
    private final int sum;

    private final int distance;
    private boolean hasLoop;

    /** The cost of the instructions since the last charge. */
    private long owed;

    private @Nullable CountedLoop loop;
    private long loopHeadCost;

    BlockClock(MethodNode method, CostTable costs) {
        this.method = method;
        this.costs = costs;
        code = method.instructions;
        sum = method.maxLocals;
        distance = sum + 2;
    }

    /** @param checked the places of the {@link LoopChecks} */
    void insert(Set<AbstractInsnNode> checked) {
        AbstractInsnNode[] original = code.toArray();
        findTargets(original);
        Loop.allIn(code).stream().filter(BlockClock::mayBeLong).forEach(found -> watched.add(found.head()));
        long[] prices = new long[original.length];
        for (int i = 0; i < original.length; i++) {
            prices[i] = costs.of(original[i]);
            if (original[i] instanceof FrameNode frame) {
                Code.declare(frame, sum, hasLoop ? List.of(Opcodes.LONG, Opcodes.INTEGER) : List.of(Opcodes.LONG));
            }
        }
        Set<AbstractInsnNode> mayBeFree = new HashSet<>(checked);
        mayBeFree.removeIf(back -> ControlFlow.targets(back).stream().noneMatch(this::beginsFreeBlock));
        BulkCharges bulk = new BulkCharges(code, costs, distance + 1);
        for (int i = 0; i < original.length; i++) {
            owed += prices[i];
            visit(original[i]);
            if (checked.contains(original[i])) {
                code.insertBefore(original[i], LoopChecks.timed(sum, mayBeFree.contains(original[i])));
            }
            bulk.insertAt(original[i]);
        }
        InsnList prologue = list(new InsnNode(Opcodes.LCONST_0), new VarInsnNode(Opcodes.LSTORE, sum));
        if (hasLoop) {
            prologue.add(list(new InsnNode(Opcodes.ICONST_0), new VarInsnNode(Opcodes.ISTORE, distance)));
        }
        code.insert(prologue);
    }

    /** An innermost loop is the one to keep fast. One over arrays ends with them, and one in another ends often. */
    private static boolean mayBeLong(Loop found) {
        return !found.innermost()
                || (!found.nested()
                        && found.body().stream()
                                .noneMatch(node -> Code.loadsElement(node) || Code.storesElement(node)));
    }

    private boolean beginsFreeBlock(LabelNode head) {
        for (AbstractInsnNode node = head; node != null; node = node.getNext()) {
            if (costs.of(node) > 0) {
                return false;
            }
            if (node instanceof JumpInsnNode || !ControlFlow.fallsThrough(node)) {
                break;
            }
        }
        return true;
    }

    private void findTargets(AbstractInsnNode[] original) {
        for (int i = 0; i < original.length; i++) {
            for (LabelNode target : ControlFlow.targets(original[i])) {
                targets.add(target);
                hasLoop |= code.indexOf(target) < i;
            }
        }
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            targets.add(block.handler);
        }
    }

    private void visit(AbstractInsnNode instruction) {
        if (loop != null) {
            visitInLoop(loop, instruction);
        } else if (instruction instanceof LabelNode label && targets.contains(label)) {
            code.insertBefore(label, charge());
            loop = watched.contains(label) ? null : CountedLoop.at(label, targets);
        } else if (ControlFlow.leavesMethod(instruction)) {
            // A throw may be caught within the method, which then goes on adding to the sum.
            code.insertBefore(instruction, flush(instruction.getOpcode() == Opcodes.ATHROW));
        } else if (instruction instanceof MethodInsnNode call && needsFlush(call)) {
            code.insertBefore(call, flush(true));
        } else if (instruction instanceof JumpInsnNode jump && watched.contains(jump.label)) {
            code.insertBefore(jump, flush(true));
        } else if (instruction instanceof JumpInsnNode || !ControlFlow.fallsThrough(instruction)) {
            code.insertBefore(instruction, charge());
        }
    }

    /** A method without loops owes only nanoseconds, which can wait for its end unless it calls MPI or the JDK. */
    private boolean needsFlush(MethodInsnNode call) {
        boolean outside = call.owner.startsWith("mpi/")
                || costs.isHook(call)
                || (call.owner.startsWith("java/") && !call.name.equals("<init>"));
        return !CostTable.isArithmetic(call) && (hasLoop || outside);
    }

    private void visitInLoop(CountedLoop counted, AbstractInsnNode instruction) {
        if (instruction.equals(counted.exit())) {
            loopHeadCost = owed;
        } else if (instruction.equals(counted.back())) {
            // Moving in step with the loop's variable lets the compiler work the distance out afterwards.
            code.insertBefore(instruction, new IincInsnNode(distance, counted.stride()));
            code.insert(instruction, loopExit(counted));
            loop = null;
        }
    }

    /** Leads the loop's exit through code that charges for all its trips, and for the last test. */
    private InsnList loopExit(CountedLoop counted) {
        LabelNode start = new LabelNode();
        InsnList exit = list(start);
        FrameNode frame = counted.frame();
        if (frame != null) {
            exit.add(new FrameNode(
                    Opcodes.F_NEW,
                    frame.local.size(),
                    frame.local.toArray(),
                    frame.stack.size(),
                    frame.stack.toArray()));
        }
        exit.add(list(
                new VarInsnNode(Opcodes.ILOAD, distance),
                new InsnNode(Opcodes.I2L),
                new LdcInsnNode(UNSIGNED_INT),
                new InsnNode(Opcodes.LAND)));
        if (counted.stride() > 1) {
            exit.add(list(new LdcInsnNode((long) counted.stride()), new InsnNode(Opcodes.LDIV)));
        }
        exit.add(list(new LdcInsnNode(owed), new InsnNode(Opcodes.LMUL)));
        owed = loopHeadCost;
        exit.add(total());
        exit.add(list(
                new InsnNode(Opcodes.LADD),
                new VarInsnNode(Opcodes.LSTORE, sum),
                new InsnNode(Opcodes.ICONST_0),
                new VarInsnNode(Opcodes.ISTORE, distance),
                new JumpInsnNode(Opcodes.GOTO, counted.exit().label)));
        counted.exit().label = start;
        return exit;
    }

    private InsnList charge() {
        if (owed == 0) {
            return list();
        }
        InsnList charge = total();
        charge.add(new VarInsnNode(Opcodes.LSTORE, sum));
        return charge;
    }

    private InsnList flush(boolean goesOn) {
        InsnList flush = total();
        flush.add(list(
                new FieldInsnNode(Opcodes.GETSTATIC, BulkCharges.TARGET_CLOCK, "picos", "J"),
                new InsnNode(Opcodes.LADD),
                new FieldInsnNode(Opcodes.PUTSTATIC, BulkCharges.TARGET_CLOCK, "picos", "J")));
        if (goesOn) {
            flush.add(list(new InsnNode(Opcodes.LCONST_0), new VarInsnNode(Opcodes.LSTORE, sum)));
        }
        return flush;
    }

    /** Pushes the sum plus what is owed, which then is no longer owed. */
    private InsnList total() {
        InsnList total = list(new VarInsnNode(Opcodes.LLOAD, sum));
        if (owed != 0) {
            total.add(list(new LdcInsnNode(owed), new InsnNode(Opcodes.LADD)));
            owed = 0;
        }
        return total;
    }
}
