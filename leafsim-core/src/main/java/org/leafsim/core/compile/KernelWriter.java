package org.leafsim.core.compile;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.Node.Slot;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Assembles routines into a class that implements {@link Kernel}. */
final class KernelWriter {
    private static final String OBJECT = "java/lang/Object";
    private static final String INTERFACE = Type.getInternalName(Kernel.class);
    private static final String NAME = INTERFACE + "Code";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final int firstScratch;
    private final int methodBytes;
    private int scratchUsed;

    KernelWriter(int firstScratch, int methodBytes) {
        this.firstScratch = firstScratch;
        this.methodBytes = methodBytes;
        writer.visit(V17, ACC_FINAL, NAME, null, OBJECT, new String[] {INTERFACE});
        MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        finish(constructor);
    }

    /** Implements the method of this name, which takes this many arrays. */
    void method(String name, int arrays, Map<Slot, Node> stores) {
        MethodVisitor code = writer.visitMethod(ACC_PUBLIC, name, Routine.descriptor(arrays), null, null);
        call(code, name, arrays, stores);
        finish(code);
    }

    void refresh(SortedMap<Integer, Map<Slot, Node>> groups) {
        MethodVisitor code = writer.visitMethod(ACC_PUBLIC, "refresh", "([DI)V", null, null);
        groups.forEach((mask, stores) -> {
            Label unchanged = new Label();
            code.visitVarInsn(ILOAD, 2);
            code.visitLdcInsn(mask);
            code.visitInsn(IAND);
            code.visitJumpInsn(IFEQ, unchanged);
            call(code, "refresh" + Integer.toHexString(mask), 1, stores);
            code.visitLabel(unchanged);
            code.visitFrame(F_SAME, 0, null, 0, null);
        });
        finish(code);
    }

    int constantsLength() {
        return firstScratch + scratchUsed;
    }

    byte[] bytecode() {
        try {
            return writer.toByteArray();
        } catch (ClassTooLargeException | MethodTooLargeException e) {
            throw tooLarge(e);
        }
    }

    static IllegalArgumentException tooLarge(@Nullable Throwable cause) {
        return new IllegalArgumentException(
                "The model is too large to compile into one Java class. Let fewer stocks depend on one another.",
                cause);
    }

    static Kernel load(byte[] bytecode) {
        try {
            Class<?> type =
                    MethodHandles.lookup().defineHiddenClass(bytecode, true).lookupClass();
            return type.asSubclass(Kernel.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The compiled model cannot be loaded", e);
        }
    }

    private void call(MethodVisitor code, String name, int arrays, Map<Slot, Node> stores) {
        Routine routine = new Routine(stores, arrays, firstScratch, methodBytes);
        scratchUsed = Math.max(scratchUsed, routine.scratchUsed());
        for (String part : routine.write(writer, name)) {
            for (int array = 0; array < arrays; array++) {
                code.visitVarInsn(ALOAD, array + 1);
            }
            code.visitMethodInsn(INVOKESTATIC, NAME, part, Routine.descriptor(arrays), false);
        }
    }

    private static void finish(MethodVisitor code) {
        code.visitInsn(RETURN);
        code.visitMaxs(0, 0);
    }
}
