package vendorscope.buildtools;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns the lambdas in Vendorscope's own jars into ordinary classes. Java links each lambda when it
 * first runs, even if its class is archived, which takes 5 to 10% of a command's time.
 */
final class Lambdas {
  private static final String CLASS = ".class";

  private Lambdas() {}

  /** Each argument is a jar. */
  public static void main(String[] arguments) throws IOException {
    for (String jar : arguments) {
      try (FileSystem content = FileSystems.newFileSystem(Path.of(jar))) {
        replaceBelow(content.getPath("/"));
      }
    }
  }

  /** Rewrites the classes below the root of a class path, and adds one for each lambda. */
  static void replaceBelow(Path root) throws IOException {
    Map<String, ClassNode> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(CLASS)).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        classes.put(type.name, type);
      }
    }
    // Nothing is written until all has been worked out, so that a failure leaves a jar that runs.
    Map<String, byte[]> results = new TreeMap<>();
    for (ClassNode type : classes.values()) {
      String host = requireNonNullElse(type.nestHostClass, type.name);
      results.putAll(replaceIn(type, requireNonNull(classes.get(host))));
    }
    for (ClassNode type : classes.values()) {
      ClassWriter out = new ClassWriter(0);
      type.accept(out);
      results.put(type.name, out.toByteArray());
    }
    for (Map.Entry<String, byte[]> each : results.entrySet()) {
      Files.write(root.resolve(each.getKey() + CLASS), each.getValue());
    }
  }

  /** Returns the new classes, by name. */
  private static Map<String, byte[]> replaceIn(ClassNode type, ClassNode host) {
    Map<String, byte[]> added = new TreeMap<>();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.canReplace(site)) {
          String name = type.name + "$$Lambda" + added.size();
          LambdaClass lambda = new LambdaClass(name, site);
          added.put(name, lambda.bytes(host.name));
          host.visitNestMember(name);
          method.instructions.set(site, lambda.creation());
        }
      }
    }
    return added;
  }
}
