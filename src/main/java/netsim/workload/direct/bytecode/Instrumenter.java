package netsim.workload.direct.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import netsim.platform.Platform;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites a class file to run as a rank. It adds no member, and keeps line numbers and variables for debuggers. */
public final class Instrumenter {
    /** A method that has been too large once loses its cache misses, and after so many times all its costs. */
    private static final int UNTIMED = 2;

    /** And after so many its {@link LoopChecks}. */
    private static final int UNCHECKED = 3;

    private final Replacements replacements;
    private final ClassHierarchy hierarchy;

    /** Null if computation is not timed by a table. */
    private final @Nullable CostTable costs;

    private final List<String> warnings = new ArrayList<>();

    /**
     * @param classFiles the program's, by internal name
     * @param timedOn the platform whose cost table times computation, or null if no table does
     */
    public Instrumenter(
            Replacements replacements, Function<String, Optional<byte[]>> classFiles, @Nullable Platform timedOn) {
        this.replacements = replacements;
        hierarchy = new ClassHierarchy(classFiles);
        costs = timedOn == null ? null : new CostTable(timedOn, replacements);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Returns the rewritten class.
     *
     * @throws ClassFormatError if the bytes are not a class file
     */
    public byte[] instrument(String className, byte[] original) {
        Map<String, Integer> tooLarge = new HashMap<>();
        while (true) {
            try {
                byte[] rewritten = rewrite(original, tooLarge);
                tooLarge.forEach(
                        (method, failures) -> warnings.add(className + "." + method.substring(0, method.indexOf('('))
                                + " would pass the JVM's limit on a method's size if it were timed in full, so "
                                + (failures >= UNTIMED ? "its own instructions" : "its cache misses")
                                + " take no time; split it, or use --timing host"));
                return rewritten;
            } catch (MethodTooLargeException e) {
                int failures = tooLarge.merge(e.getMethodName() + e.getDescriptor(), 1, Integer::sum);
                if (failures > UNCHECKED) {
                    throw unusable(className, e);
                }
            } catch (RuntimeException e) {
                throw unusable(className, e);
            }
        }
    }

    private byte[] rewrite(byte[] original, Map<String, Integer> tooLarge) {
        ClassReader reader = new ClassReader(original);
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        ClassNode type = new ClassNode();
        reader.accept(type, ClassReader.EXPAND_FRAMES);
        type.superName = type.superName == null ? null : replacements.substitute(type.superName);
        for (MethodNode method : type.methods) {
            if (method.instructions.size() > 0) {
                edit(type, method, tooLarge.getOrDefault(method.name + method.desc, 0));
            }
        }
        type.accept(new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] exceptions) {
                return new Redirections(
                        replacements, hierarchy, super.visitMethod(access, name, descriptor, signature, exceptions));
            }
        });
        return writer.toByteArray();
    }

    private void edit(ClassNode type, MethodNode method, int failures) {
        SpinLoops.mark(method, replacements.processHooks);
        if (replacements.simulatesThreads()) {
            new SharingPoints(method, replacements, hierarchy).insert();
        }
        Set<AbstractInsnNode> checked = replacements.simulatesThreads() && failures < UNCHECKED
                ? LoopChecks.placesIn(method.instructions)
                : Set.of();
        if (costs == null || failures >= UNTIMED) {
            checked.forEach(place -> method.instructions.insertBefore(place, LoopChecks.untimed()));
        } else {
            ChainStalls stalls = new ChainStalls(method, costs);
            new BlockClock(method, costs).insert(checked);
            stalls.insert();
            if (costs.hasCache() && failures == 0) {
                new ArrayWalks(method).insert();
            }
        }
        if (replacements.simulatesThreads()) {
            hookEntry(type, method);
        }
    }

    private void hookEntry(ClassNode type, MethodNode method) {
        MethodEntries entries = new MethodEntries(type.name, type.version, replacements);
        if ((method.access & Opcodes.ACC_SYNCHRONIZED) != 0) {
            entries.lockExplicitly(method);
        }
        if ((method.name + method.desc).equals("run()V") && hierarchy.isA(type.name, "java/lang/Thread")) {
            entries.announceThread(method);
        }
    }

    private static ClassFormatError unusable(String className, RuntimeException cause) {
        String message = String.valueOf(cause.getMessage());
        return message.startsWith("Unsupported class file")
                ? new UnsupportedClassVersionError(className + ": " + message)
                : new ClassFormatError("the class file of " + className + " is damaged; compile it again");
    }
}
