package vendorscope.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.app.project.Sample;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/**
 * The launcher script, in a copy of the checkout's layout where stand-ins log the calls to Maven
 * and Java.
 */
class LauncherTest {
  private Sandbox sandbox;
  private Path checkout;
  private Path link;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    Assumptions.assumeFalse(Environment.windows(), "Windows has vendorscope.cmd instead");
    Needs.program("sh");
    sandbox = new Sandbox(temporary);
    checkout =
        sandbox.write(
            "my checkout",
            Stream.of(
                    "pom.xml",
                    ".mvn/jvm.config",
                    "model/pom.xml",
                    "app/pom.xml",
                    "resources/pom.xml",
                    "model/src/main/A",
                    "app/src/main/B",
                    "resources/src/main/C")
                .map(name -> "-- " + name + " --\n")
                .collect(Collectors.joining()));
    Files.copy(
        Needs.checkout().resolve("vendorscope"),
        checkout.resolve("vendorscope"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Path bin =
        sandbox.write(
            "bin",
            "-- mvn --\n"
                + "#!/bin/sh\n"
                + "echo noise\n"
                + "mkdir -p app/target/launcher\n"
                + "-- java --\n"
                + "#!/bin/sh\n"
                + "for last; do :; done\n"
                + "echo \"$last\"\n");
    FileTrees.children(bin, "*").forEach(script -> script.toFile().setExecutable(true));
    link = Files.createSymbolicLink(bin.resolve("vs"), Path.of("../my checkout/vendorscope"));
    sandbox.set("PATH", bin + File.pathSeparator + System.getenv("PATH"));
  }

  private boolean builds() throws IOException {
    Sandbox.Result result = sandbox.run(sandbox.dir(), Map.of(), link, "two words");
    assertEquals("two words\n", result.out(), result.err());
    return result.err().contains("Building");
  }

  @Test
  void buildsOnlyWhenTheSourcesChanged() throws IOException {
    assertTrue(builds());
    assertFalse(builds());
    Path source =
        Files.setLastModifiedTime(
            checkout.resolve("model/src/main/A"), FileTime.from(Instant.now().plusSeconds(60)));
    assertFalse(builds());
    Files.setLastModifiedTime(
        Files.writeString(source, "edited"), FileTime.from(Instant.now().plusSeconds(60)));
    assertTrue(builds());
    Files.delete(checkout.resolve("app/src/main/B"));
    assertTrue(builds());
  }

  @Test
  void theRealProgramSaysWhatToDoWithNoDisplayAndItsCommandsLoadNoJavaFx() throws IOException {
    Assumptions.assumeTrue(
        Environment.hostOs().equals("linux"), "other systems always have a display");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classPath = System.getProperty("java.class.path");
    Sandbox.Result window =
        sandbox.run(sandbox.dir(), Map.of(), java, "-cp", classPath, Main.class.getName());
    assertEquals(2, window.status());
    assertTrue(window.err().startsWith("vendorscope: there is no display."), window.err());
    Sandbox.Result graph =
        sandbox.run(
            Sample.GARAGE.install(sandbox.environment()),
            Map.of(),
            java,
            "-verbose:class",
            "-cp",
            classPath,
            Main.class.getName(),
            "graph",
            "-o",
            "graph.png");
    assertEquals(0, graph.status(), graph.err());
    assertFalse(graph.out().contains("javafx."));
  }

  @Test
  void theCLocaleIsReplacedByOneInWhichJavaCanNameAnyFile() throws IOException {
    Files.writeString(link.resolveSibling("java"), "#!/bin/sh\necho \"$LC_ALL\"\n");
    for (Map.Entry<String, String> locale :
        Map.of("C", "C.UTF-8", "POSIX", "C.UTF-8", "", "C.UTF-8", "de_DE.UTF-8", "de_DE.UTF-8")
            .entrySet()) {
      assertEquals(
          locale.getValue() + "\n",
          sandbox.run(sandbox.dir(), Map.of("LC_ALL", locale.getKey()), link).out());
    }
  }
}
