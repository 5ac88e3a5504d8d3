package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vendorscope.internal.change.Change;
import vendorscope.testing.Sandbox;

/** A module that was tidy is tidied. Any other gets only what the change needs. */
class TidinessTest {
  private static final String RECIPE =
      """
      module x.test/deep v1.0.0 2020-01-01
      module x.test/deep v1.1.0 2020-02-01
      module x.test/new v1.0.0 2020-01-01
      module x.test/spare v1.0.0 2020-01-01
      module x.test/lib v1.0.0 2020-01-01
      module x.test/lib v1.1.0 2020-02-01
      project app
      -- x.test/deep@v1.0.0/deep.go --
      package deep
      -- x.test/deep@v1.1.0/deep.go --
      package deep
      const Newer = true
      -- x.test/new@v1.0.0/new.go --
      package new
      -- x.test/spare@v1.0.0/spare.go --
      package spare
      -- x.test/lib@v1.0.0/lib.go --
      package lib
      -- x.test/lib@v1.1.0/go.mod --
      module x.test/lib
      go 1.21
      require x.test/deep v1.1.0
      require x.test/new v1.0.0
      -- x.test/lib@v1.1.0/lib.go --
      package lib
      import _ "x.test/new"
      -- app/go.mod --
      module x.test/app

      go 1.21

      require (
      \tx.test/deep v1.0.0
      \tx.test/lib v1.0.0
      )
      -- app/app.go --
      package app
      import (
        _ "x.test/deep"
        _ "x.test/lib"
      )
      """;

  private static final Change RAISE = new Change.Use("x.test/lib", "v1.1.0");

  private Sandbox sandbox;
  private Path root;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
    root = sandbox.install(RECIPE);
    sandbox.go(root, "mod", "tidy");
  }

  @Test
  void aTidyModuleStaysTidy() throws IOException {
    sandbox.save(root, RAISE);
    sandbox.go(root, "mod", "tidy", "-diff");
    assertEquals(
        "x.test/deep v1.1.0\nx.test/new v1.0.0",
        sandbox.go(root, "list", "-m", "x.test/deep", "x.test/new"));
  }

  static Stream<Named<UnaryOperator<String>>> whatATidyWouldUndo() {
    return Stream.of(
        Named.of("spacing", text -> text.replace("go 1.21\n", "go   1.21\n\n\n")),
        Named.of("a missing blank line", text -> text.replace("app\n\n", "app\n")),
        Named.of("line endings", text -> text.replace("\n", "\r\n")),
        Named.of("an unused module", text -> text + "\nrequire x.test/spare v1.0.0\n"));
  }

  @ParameterizedTest
  @MethodSource("whatATidyWouldUndo")
  void theRestOfGoModStays(UnaryOperator<String> edit) throws IOException {
    Path goMod = root.resolve("go.mod");
    String before = edit.apply(Files.readString(goMod));
    Files.writeString(goMod, before);
    sandbox.go(root, "mod", "download", "x.test/spare@v1.0.0");
    Files.writeString(goMod, before);
    sandbox.save(root, RAISE);
    assertEquals(
        before.replaceAll("(deep|lib) v1.0.0", "$1 v1.1.0"),
        Files.readString(goMod)
            .replaceFirst("\r?\nrequire x.test/new v1.0.0 // indirect\r?\n", ""));
  }

  @Test
  void theChecksumOfAnUnrelatedModuleStays() throws IOException {
    String line = "x.test/gone v1.0.0/go.mod h1:" + "A".repeat(43) + "=\n";
    Sandbox.edit(root.resolve("go.sum"), text -> text + line);
    sandbox.save(root, RAISE);
    assertTrue(Files.readString(root.resolve("go.sum")).contains(line));
  }

  @Test
  void removingAllThatMadeItUntidyLeavesItTidy() throws IOException {
    Sandbox.edit(root.resolve("app.go"), text -> text.replace("_ \"x.test/deep\"", ""));
    sandbox.save(root, new Change.Remove("x.test/deep"));
    assertEquals("", sandbox.go(root, "mod", "tidy", "-diff"));
  }

  @Test
  void aModuleThatIsNamedStaysThoughNothingImportsIt() throws IOException {
    Sandbox.edit(root.resolve("app.go"), text -> text.replace("_ \"x.test/deep\"", ""));
    sandbox.save(root, new Change.Use("x.test/deep", "v1.1.0"));
    assertTrue(Files.readString(root.resolve("go.mod")).contains("x.test/deep v1.1.0"));
  }
}
