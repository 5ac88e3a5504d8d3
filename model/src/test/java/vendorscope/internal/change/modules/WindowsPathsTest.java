package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.save.Backup;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Needs;

/** Names that Windows cannot hold, and modules on other drives. */
class WindowsPathsTest extends ModuleFixture {
  @ParameterizedTest
  @ValueSource(strings = {"a*b", "a:b", "a|/b", "a?"})
  void aNameThatNoFileCanHaveIsOnlyAbsent(String name) throws IOException {
    write("go.work", "go 1.21\nuse .\nuse \"./NAME\"\n".replace("NAME", name));
    write(
        "go.mod",
        """
        module x.test/app
        go 1.21
        require x.test/lib v1.0.0
        replace x.test/lib => "../NAME"
        ignore "NAME"
        """
            .replace("NAME", name));
    write(
        "code.go",
        """
        package app
        // #cgo CFLAGS: -INAME
        // #include "NAME.h"
        import "C"
        import (
          _ "embed"
          _ "x.test/lib"
        )
        //go:embed "NAME"
        var text string
        """
            .replace("NAME", name));
    write("sub/code.go", "package sub\nimport _ \"x.test/" + name + "\"\n");
    sandbox.set("CGO_ENABLED", "1");
    assertHas(
        check().lines().toString(), "broken-replace x.test/lib", "package-error x.test/app/sub");
    write(
        "vendor/modules.txt",
        "## workspace\n# x.test/NAME v1.0.0\n## explicit\nx.test/NAME\n".replace("NAME", name));
    write(
        "vendor/x.test/lib/code.go",
        "package lib\n// #include \"NAME.h\"\nimport \"C\"\n".replace("NAME", name));
    assertHas(check().lines().toString(), "package-error x.test/app/sub");
  }

  @Test
  void aMemberOnAnotherDriveIsBuiltChangedAndUndone() throws IOException {
    Assumptions.assumeFalse(PathText.sameDrive(root, Needs.checkout()), "there is only one drive");
    try (Scratch drive = new Scratch(Needs.checkout().resolve("target"))) {
      Path far = drive.folder().resolve("far");
      ModuleText.write(far.resolveSibling("near"), "near");
      module(far.toString(), "far log@v1.0.0 near=../near");
      module("app", "app log@v1.0.0");
      write("go.work", "go 1.21\n\nuse ./app\nuse " + far + "\n");
      assertEquals(List.of(), build(check()).findings());
      String before = Files.readString(far.resolve("go.mod"));
      save(new Change.Use("x.test/log", "v1.1.0"));
      assertSound("log", "v1.1.0", "app", far.toString());
      try (SavePlan undo = Backup.undoing(open().model(), sandbox.environment())) {
        new Saver(sandbox.environment()).save(undo, false);
      }
      assertEquals(before, Files.readString(far.resolve("go.mod")));
      FileTrees.write(far.resolve("bad.go"), "package code\n\nvar _ = absent\n");
      assertEquals(far.resolve("bad.go"), build(check()).findings().get(0).sites().get(0).file());
    }
  }

  @Test
  void aVersionThatAProxyInAFolderLacksIsKnownToBeAbsent() throws IOException {
    module(".", "app");
    sandbox.set(
        "GOPROXY", Files.createDirectory(sandbox.dir().resolve("my proxy")).toUri().toString());
    assertEquals(
        ChangeException.Kind.NOT_ON_PROXY,
        refused("x.test/log", new Change.Add("x.test/log", "v1.0.0", "")).kind());
  }
}
