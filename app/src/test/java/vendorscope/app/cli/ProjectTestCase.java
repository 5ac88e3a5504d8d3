package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Dependency;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Sandbox;

/** Runs commands on one project in a sandbox. */
abstract class ProjectTestCase {
  Sandbox sandbox;
  Path root;

  @BeforeEach
  void makeSandbox(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
  }

  /** Installs a project of one of the older kinds, with its vendor folder filled. */
  void start(String kind) throws IOException {
    root = sandbox.install(LegacyRecipes.project(kind));
    run("install");
  }

  /** Everything that a command says, which must succeed. */
  String run(String... arguments) {
    Sandbox.Result result = Commands.run(sandbox, root, arguments);
    assertEquals(0, result.status(), result.err());
    return result.out() + result.err();
  }

  /** Expects a refusal that names a cause and writes nothing, and returns all that was said. */
  String refused(String cause, String... arguments) throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    Sandbox.Result result = Commands.run(sandbox, root, arguments);
    assertEquals(1, result.status(), result.out() + result.err());
    assertHas(result.err(), cause);
    assertEquals(before, Sandbox.snapshot(root));
    return result.err();
  }

  String prints() throws IOException {
    return LegacyRecipes.run(sandbox, root);
  }

  String read(String file) throws IOException {
    return Files.readString(root.resolve(file));
  }

  boolean exists(String file) {
    return Files.exists(root.resolve(file));
  }

  void edit(String file, String old, String replacement) throws IOException {
    assertHas(read(file), old);
    Sandbox.edit(root.resolve(file), text -> text.replace(old, replacement));
  }

  Dependency dependency(String name) {
    return sandbox.open(root).dependency(name).orElseThrow();
  }

  Path upstream(String name) {
    return root.resolveSibling("upstream/git/" + name + ".git");
  }

  String revision(String name, String tag) throws IOException {
    return sandbox.git(upstream(name), "rev-parse", tag);
  }

  /** Deletes the vendored code, but no manifest that lies beside it. */
  void deleteVendored() throws IOException {
    for (String folder :
        List.of("vendor/github.com", "vendor/x.test", "vendor/src", "Godeps/_workspace")) {
      if (Files.isDirectory(root.resolve(folder))) {
        FileTrees.delete(root.resolve(folder));
      }
    }
  }

  static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no \"" + part + "\" in:\n" + text);
    }
  }
}
