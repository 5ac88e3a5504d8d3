package vendorscope.buildtools;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.app.Main;
import vendorscope.app.project.Sample;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.Sandbox;

/** The other tests run the classes as they were compiled; users run them rewritten. */
class LambdasTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private static Path rewritten;

  @BeforeAll
  static void rewrite(@TempDir Path temporary) throws Exception {
    rewritten = temporary;
    copy(Main.class, "vendorscope");
    copy(FileTrees.class, "vendorscope");
    copy(LambdaForms.class, "vendorscope/buildtools");
    Lambdas.replaceBelow(rewritten);
  }

  @Test
  void eachFormGivesWhatItGave() throws Exception {
    try (URLClassLoader loader = loader()) {
      Class<?> forms = loader.loadClass(LambdaForms.class.getName());
      assertTrue(
          Stream.of(forms.getNestMembers()).filter(Class::isSynthetic).count() > 15,
          "the lambdas are classes");
      assertEquals(
          new LambdaForms().get(), ((Supplier<?>) forms.getConstructor().newInstance()).get());
    }
  }

  @Test
  void everyClassPassesJavasVerifier() throws IOException {
    try (URLClassLoader loader = loader()) {
      for (String file : FileTrees.files(rewritten).keySet()) {
        String name = file.replace(".class", "").replace('/', '.');
        // Listing its methods links a class, but does not initialise it.
        assertDoesNotThrow(() -> loader.loadClass(name).getDeclaredMethods(), name);
      }
    }
  }

  @Test
  void aReportIsTheSame(@TempDir Path temporary) throws IOException {
    Sandbox sandbox = new Sandbox(temporary);
    Path root = Sample.GARAGE.install(sandbox.environment());
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<Sandbox.Result> results = new ArrayList<>();
    for (String path : List.of(CLASS_PATH, rewritten + File.pathSeparator + CLASS_PATH)) {
      results.add(sandbox.run(root, Map.of(), java, "-cp", path, Main.class.getName(), "report"));
    }
    assertTrue(results.get(0).out().contains("<svg"), results.get(0).err());
    assertEquals(results.get(0).out(), results.get(1).out());
  }

  private static URLClassLoader loader() throws IOException {
    List<URL> places = new ArrayList<>(List.of(rewritten.toUri().toURL()));
    for (String entry : CLASS_PATH.split(File.pathSeparator)) {
      places.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** Copies a package, with those below it, from the folder or jar that has some class. */
  private static void copy(Class<?> beside, String folder) throws Exception {
    Path place = Path.of(beside.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem jar = Files.isDirectory(place) ? null : FileSystems.newFileSystem(place)) {
      Path top = jar == null ? place.resolve(folder) : jar.getPath(folder);
      for (Map.Entry<String, Path> file : FileTrees.files(top).entrySet()) {
        if (file.getKey().endsWith(".class")) {
          FileTrees.copy(file.getValue(), rewritten.resolve(folder).resolve(file.getKey()));
        }
      }
    }
  }
}
