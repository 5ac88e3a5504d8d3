package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.ChangeException;
import vendorscope.testing.Sandbox;

/** Versions that go mod tidy accepts, though the project does not load with them. */
class PlanCheckTest {
  private static final String RECIPE =
      """
      module x.test/log v1.0.0 2020-01-01
      module x.test/Log v1.0.0 2020-01-01
      module x.test/deep v1.0.0 2020-01-01
      module x.test/deep v1.1.0 2020-02-01
      module x.test/check v1.0.0 2020-01-01
      module x.test/check v1.1.0 2020-02-01
      module x.test/check v1.2.0 2020-03-01
      module x.test/lib v1.0.0 2020-01-01
      module x.test/lib v1.1.0 2020-02-01
      module x.test/lib v1.2.0 2020-03-01
      module x.test/lib v1.3.0 2020-04-01
      module x.test/lib v1.4.0 2020-05-01
      module x.test/lib v1.5.0 2020-06-01
      project app
      -- x.test/log@v1.0.0/log.go --
      package log
      -- x.test/Log@v1.0.0/log.go --
      package log
      -- x.test/deep@v1.0.0/deep.go --
      package deep
      -- x.test/deep@v1.1.0/deep.go --
      //go:build plan9

      package deep
      -- x.test/check@v1.0.0/check.go --
      package check
      import _ "x.test/deep"
      -- x.test/check@v1.1.0/check.go --
      package check
      import _ "x.test/app/core"
      -- x.test/check@v1.2.0/check.go --
      //go:build plan9

      package check
      -- x.test/lib@v1.0.0/lib.go --
      package lib
      -- x.test/lib@v1.1.0/lib.go --
      package lib
      const Fine = true
      -- x.test/lib@v1.2.0/lib.go --
      package main
      func main() {}
      -- x.test/lib@v1.3.0/lib.go --
      //go:build plan9

      package lib
      -- x.test/lib@v1.4.0/go.mod --
      module x.test/lib
      go 1.21
      require x.test/Log v1.0.0
      -- x.test/lib@v1.4.0/lib.go --
      package lib
      import _ "x.test/Log"
      -- x.test/lib@v1.5.0/go.mod --
      module x.test/lib
      go 1.21
      require x.test/deep v1.1.0
      -- x.test/lib@v1.5.0/lib.go --
      package lib
      -- app/go.mod --
      module x.test/app

      go 1.21

      require (
      \tx.test/check v1.0.0
      \tx.test/deep v1.0.0
      \tx.test/lib v1.0.0
      \tx.test/log v1.0.0
      )
      -- app/core/core.go --
      package core
      import (
        _ "x.test/lib"
        _ "x.test/log"
      )
      -- app/core/core_test.go --
      package core
      import _ "x.test/check"
      """;

  private Sandbox sandbox;
  private Path root;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
    root = sandbox.install(RECIPE);
    sandbox.go(root, "mod", "tidy");
  }

  @Test
  void aVersionThatLoadsIsSaved() throws IOException {
    sandbox.save(root, new Change.Use("x.test/lib", "v1.1.0"));
    sandbox.go(root, "mod", "tidy", "-diff");
    assertEquals("x.test/lib v1.1.0", sandbox.go(root, "list", "-m", "x.test/lib"));
  }

  @ParameterizedTest
  @CsvSource({
    "lib, v1.2.0, is a program",
    "lib, v1.3.0, build constraints exclude all Go files",
    "lib, v1.4.0, case-insensitive import collision",
    "lib, v1.5.0, build constraints exclude all Go files",
    "check, v1.1.0, import cycle not allowed in test",
    "check, v1.2.0, build constraints exclude all Go files"
  })
  void aVersionThatDoesNotLoadIsRefused(String name, String version, String cause)
      throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    String message =
        assertThrows(
                ChangeException.class,
                () -> sandbox.save(root, new Change.Use("x.test/" + name, version)))
            .getMessage();
    assertTrue(message.contains(cause), message);
    assertEquals(before, Sandbox.snapshot(root));
  }
}
