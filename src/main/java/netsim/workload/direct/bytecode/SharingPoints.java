package netsim.workload.direct.bytecode;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Calls the thread hooks wherever one thread can affect another, by Java's memory model: at monitors, volatile fields
 * and the JDK's concurrent classes. Only there and at {@link LoopChecks} does a thread lose its turn. It also marks
 * loops such as {@code while (!done) {}}, which only another thread can end.
 */
final class SharingPoints {
    private static final List<String> SHARED = List.of(
            "java/util/concurrent/",
            "java/lang/Thread",
            "java/util/Queue",
            "java/util/Timer",
            "java/util/Vector",
            "java/util/Hashtable",
            "java/io/PrintStream",
            "java/io/PrintWriter");

    /** A concurrent or synchronized collection may be behind these. */
    private static final Set<String> COLLECTIONS =
            Set.of("java/util/Collection", "java/util/List", "java/util/Map", "java/util/Set");

    /** These fall under the names above, but belong to one thread. */
    private static final Set<String> UNSHARED = Set.of(
            "java/lang/ThreadLocal",
            "java/util/ArrayDeque",
            "java/util/LinkedList",
            "java/util/PriorityQueue",
            "java/util/concurrent/ThreadLocalRandom");

    /** Methods after which threads of the JDK run the program's code. */
    private static final Set<String> FORKS = Set.of("newWorkStealingPool", "onExit", "sendAsync", "buildAsync");

    /** Methods of the JDK that only read. */
    private static final Set<String> QUERIES = Set.of(
            "currentThread",
            "getCount",
            "isAlive",
            "isDone",
            "isEmpty",
            "isInterrupted",
            "isTerminated",
            "onSpinWait",
            "size",
            "yield");

    private final MethodNode method;
    private final Replacements replacements;
    private final ClassHierarchy hierarchy;

    SharingPoints(MethodNode method, Replacements replacements, ClassHierarchy hierarchy) {
        this.method = method;
        this.replacements = replacements;
        this.hierarchy = hierarchy;
    }

    void insert() {
        AbstractInsnNode[] original = method.instructions.toArray();
        for (AbstractInsnNode instruction : original) {
            if (instruction instanceof JumpInsnNode jump && jump.getOpcode() == Opcodes.GOTO) {
                markIfSpinning(jump);
            }
        }
        for (AbstractInsnNode instruction : original) {
            if (instruction.getOpcode() == Opcodes.MONITORENTER) {
                method.instructions.insertBefore(instruction, new InsnNode(Opcodes.DUP));
                method.instructions.insertBefore(
                        instruction, replacements.threadHook("entering", "(Ljava/lang/Object;)V"));
            } else if (instruction instanceof MethodInsnNode call && forks(call)) {
                method.instructions.insertBefore(instruction, hook("forking"));
            } else if (shares(instruction)) {
                method.instructions.insertBefore(instruction, hook("share"));
            }
        }
    }

    private boolean forks(MethodInsnNode call) {
        return hierarchy.descendsFrom(call.owner, "java/util/concurrent/ForkJoin")
                || (call.owner.startsWith("java/") && FORKS.contains(call.name));
    }

    private boolean shares(AbstractInsnNode instruction) {
        if (instruction instanceof FieldInsnNode field) {
            return hierarchy.isVolatile(field.owner, field.name);
        }
        if (instruction instanceof MethodInsnNode call) {
            if (COLLECTIONS.contains(call.owner)) {
                return true;
            }
            return !call.name.equals("<init>")
                    && !UNSHARED.contains(call.owner)
                    && !hierarchy.declares(call.owner, call.name + call.desc)
                    && SHARED.stream().anyMatch(prefix -> hierarchy.descendsFrom(call.owner, prefix));
        }
        int opcode = instruction.getOpcode();
        if (opcode == Opcodes.MONITOREXIT) {
            return !isRethrown(instruction);
        }
        return (method.access & Opcodes.ACC_SYNCHRONIZED) != 0 && opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
    }

    /** The handler that leaves a monitor covers itself, so a call in it that throws would do so for ever. */
    private static boolean isRethrown(AbstractInsnNode exit) {
        AbstractInsnNode load = Code.realFrom(exit.getNext());
        AbstractInsnNode next = load == null ? null : Code.realFrom(load.getNext());
        return next != null && next.getOpcode() == Opcodes.ATHROW;
    }

    private void markIfSpinning(JumpInsnNode back) {
        Set<AbstractInsnNode> body = new HashSet<>();
        for (AbstractInsnNode node = back; !body.contains(back.label); node = node.getPrevious()) {
            if (node == null || !onlyReads(node)) {
                return;
            }
            body.add(node);
        }
        body.stream()
                .flatMap(node -> ControlFlow.targets(node).stream())
                .filter(target -> !body.contains(target))
                .distinct()
                .toList()
                .forEach(exit -> Code.insertAt(method.instructions, exit, Code.list(hook("spun"))));
        method.instructions.insertBefore(back, hook("spinning"));
    }

    private boolean onlyReads(AbstractInsnNode node) {
        if (node instanceof MethodInsnNode call) {
            boolean readsAtomic = call.owner.startsWith("java/util/concurrent/atomic/") && call.name.equals("get");
            return readsAtomic || (call.owner.startsWith("java/") && QUERIES.contains(call.name));
        }
        int opcode = node.getOpcode();
        return opcode <= Opcodes.SALOAD
                || (opcode >= Opcodes.POP && opcode <= Opcodes.GOTO && opcode != Opcodes.IINC)
                || opcode == Opcodes.GETFIELD
                || opcode == Opcodes.GETSTATIC
                || opcode == Opcodes.ARRAYLENGTH
                || opcode == Opcodes.IFNULL
                || opcode == Opcodes.IFNONNULL;
    }

    private MethodInsnNode hook(String name) {
        return replacements.threadHook(name, "()V");
    }
}
