package vendorscope.buildtools;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import vendorscope.internal.machine.FileTrees;

/** Makes Java's class-data archive, from which classes load several times faster than from jars. */
final class ClassArchive {
  private ClassArchive() {}

  /** The argument is the launcher's build folder, whose jars must not be on the class path. */
  public static void main(String[] arguments) throws IOException {
    Path built = Path.of(arguments[0]);
    Path list = built.resolve("classes.list");
    removeSignatures(built.resolve("lib"));
    listClasses(built, built.resolve("lib"), list);
    Tools.run(
        Tools.JAVA,
        "-Xshare:dump",
        "-XX:+UseG1GC",
        "-XX:SharedClassListFile=" + list,
        "-XX:SharedArchiveFile=" + built.resolve("classes.jsa"),
        "-cp",
        classPath(built, built.resolve("lib")));
  }

  /** Java archives no class of a signed jar, and checks the signature again at every start. */
  static void removeSignatures(Path libraries) throws IOException {
    for (Path jar : FileTrees.children(libraries, "org.eclipse.*.jar")) {
      try (FileSystem content = FileSystems.newFileSystem(jar)) {
        for (Path signature : FileTrees.children(content.getPath("META-INF"), "*.{SF,RSA,DSA}")) {
          Files.delete(signature);
        }
      }
    }
  }

  /** Writes the list of the classes that {@link ClassListRun} uses. */
  static void listClasses(Path built, Path libraries, Path list) throws IOException {
    Tools.run(
        Tools.JAVA,
        "-XX:DumpLoadedClassList=" + list,
        "-cp",
        classPath(built, libraries) + jarsIn(built.resolve("rehearsal")),
        "vendorscope.buildtools.ClassListRun");
  }

  private static String classPath(Path built, Path libraries) {
    return built.resolve("vendorscope.jar") + jarsIn(libraries);
  }

  private static String jarsIn(Path folder) {
    return File.pathSeparator + folder + File.separator + "*";
  }
}
