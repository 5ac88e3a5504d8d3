package vendorscope.buildtools;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that Java would otherwise make at run time for one lambda or method reference. */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Method CONSTRUCTOR = new Method("<init>", "()V");
  private static final String FACTORY = "create$";

  /** The instruction that does what each kind of method handle does. */
  private static final Map<Integer, Integer> CALLS =
      Map.of(
          H_INVOKESTATIC, INVOKESTATIC,
          H_INVOKEVIRTUAL, INVOKEVIRTUAL,
          H_INVOKEINTERFACE, INVOKEINTERFACE,
          H_NEWINVOKESPECIAL, INVOKESPECIAL);

  private static final Map<Type, Type> UNBOXED =
      Map.of(
          Type.getType(Boolean.class), Type.BOOLEAN_TYPE,
          Type.getType(Character.class), Type.CHAR_TYPE,
          Type.getType(Byte.class), Type.BYTE_TYPE,
          Type.getType(Short.class), Type.SHORT_TYPE,
          Type.getType(Integer.class), Type.INT_TYPE,
          Type.getType(Long.class), Type.LONG_TYPE,
          Type.getType(Float.class), Type.FLOAT_TYPE,
          Type.getType(Double.class), Type.DOUBLE_TYPE);

  private final Type self;
  private final InvokeDynamicInsnNode site;
  private final Type[] captured;

  LambdaClass(String name, InvokeDynamicInsnNode site) {
    self = Type.getObjectType(name);
    this.site = site;
    captured = Type.getArgumentTypes(site.desc);
  }

  /** A serializable lambda, or one with more than one method, is left to Java. */
  static boolean canReplace(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory")
        && CALLS.containsKey(((Handle) site.bsmArgs[1]).getTag());
  }

  /** The instruction that takes the place of the site. */
  MethodInsnNode creation() {
    return new MethodInsnNode(INVOKESTATIC, self.getInternalName(), FACTORY, site.desc, false);
  }

  /** As a member of the nest of {@code host}, it may call private methods there. */
  byte[] bytes(String host) {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    out.visit(
        V17,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    out.visitNestHost(host);
    for (int i = 0; i < captured.length; i++) {
      out.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
    }
    Method constructor = new Method(CONSTRUCTOR.getName(), Type.VOID_TYPE, captured);
    writeConstructor(method(out, ACC_PRIVATE, constructor));
    GeneratorAdapter factory = method(out, ACC_STATIC, new Method(FACTORY, site.desc));
    factory.newInstance(self);
    factory.dup();
    factory.loadArgs();
    factory.invokeConstructor(self, constructor);
    end(factory);
    writeCall(
        method(out, ACC_PUBLIC, new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor())));
    return out.toByteArray();
  }

  private void writeConstructor(GeneratorAdapter code) {
    code.loadThis();
    code.invokeConstructor(OBJECT, CONSTRUCTOR);
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.loadArg(i);
      code.putField(self, field(i), captured[i]);
    }
    end(code);
  }

  /** The interface's method passes what was captured, and then its own arguments. */
  private void writeCall(GeneratorAdapter code) {
    Handle target = (Handle) site.bsmArgs[1];
    Type generic = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(target.getOwner());
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type result = Type.getReturnType(target.getDesc());
    if (target.getTag() == H_NEWINVOKESPECIAL) {
      result = owner;
      code.newInstance(owner);
      code.dup();
    } else if (target.getTag() != H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, field(i), captured[i]);
    }
    Type[] given = generic.getArgumentTypes();
    for (int i = 0; i < given.length; i++) {
      code.loadArg(i);
      convert(code, code.getArgumentTypes()[i], given[i]);
      convert(code, given[i], wanted.get(captured.length + i));
    }
    code.visitMethodInsn(
        CALLS.getOrDefault(target.getTag(), INVOKESTATIC),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (!code.getReturnType().equals(Type.VOID_TYPE)) {
      convert(code, result, code.getReturnType());
    }
    end(code);
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (primitive(from) && primitive(to)) {
      code.cast(from, to);
    } else if (primitive(from)) {
      code.valueOf(from);
    } else if (primitive(to)) {
      Type inside = UNBOXED.getOrDefault(from, to);
      code.unbox(inside);
      code.cast(inside, to);
    } else {
      code.checkCast(to);
    }
  }

  private static boolean primitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static String field(int index) {
    return "captured" + index;
  }

  private static GeneratorAdapter method(ClassWriter out, int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, out);
  }

  private static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }
}
