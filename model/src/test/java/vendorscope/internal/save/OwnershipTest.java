package vendorscope.internal.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** Files keep their owner, group and mode through a save and its undoing. */
class OwnershipTest {
  private SmallProject project;
  private Path root;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    Needs.unix("file modes or numbered owners");
    project = new SmallProject(temporary.toRealPath());
    root = project.root();
    project.write(
        Map.of("go.mod", "old", "vendor/lib/kept.go", "old", "vendor/lib/gone.sh", "old"));
  }

  @Test
  void modesStay() throws IOException {
    Map<String, String> modes =
        Map.of(
            "go.mod", "rw-rw----",
            "vendor/lib/kept.go", "rw-rw-r--",
            "vendor/lib/gone.sh", "rwxrwx---");
    for (String file : modes.keySet()) {
      Files.setPosixFilePermissions(
          root.resolve(file), PosixFilePermissions.fromString(modes.get(file)));
    }
    save();
    assertEquals("rw-rw----", mode("go.mod"));
    assertEquals("rw-rw-r--", mode("vendor/lib/kept.go"));
    project.undo();
    for (String file : modes.keySet()) {
      assertEquals(modes.get(file), mode(file), file);
    }
  }

  @Test
  void rootLeavesACheckoutToItsOwners() throws IOException {
    assumeTrue(Files.getAttribute(root, "unix:uid").equals(0), "only root can give files away");
    for (String name : Sandbox.snapshot(root).keySet()) {
      give(name, 1001, 2001);
    }
    give("go.mod", 1002, 2002);
    give("vendor/lib/kept.go", 1003, 2003);
    give("vendor/lib/gone.sh", 1004, 2004);
    Map<String, String> before = owners();
    save();
    Map<String, String> expected = new TreeMap<>(before);
    expected.remove("vendor/lib/gone.sh");
    List.of("go.sum", "vendor/new", "vendor/new/deep", "vendor/new/deep/a.go")
        .forEach(name -> expected.put(name, "1001:2001"));
    assertEquals(expected, owners());
    project.undo();
    assertEquals(before, owners());
    project.undo();
    assertEquals(expected, owners());
  }

  private void save() throws IOException {
    project.save(
        Map.of("go.mod", "new", "go.sum", "new"),
        Map.of("lib/kept.go", "new", "new/deep/a.go", "new"));
  }

  private String mode(String file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(root.resolve(file)));
  }

  private void give(String name, int user, int group) throws IOException {
    Files.setAttribute(root.resolve(name), "unix:uid", user);
    Files.setAttribute(root.resolve(name), "unix:gid", group);
  }

  private Map<String, String> owners() throws IOException {
    Map<String, String> owners = new TreeMap<>();
    for (String name : Sandbox.snapshot(root).keySet()) {
      Map<String, Object> ids =
          Files.readAttributes(root.resolve(name), "unix:uid,gid", NOFOLLOW_LINKS);
      owners.put(name, ids.get("uid") + ":" + ids.get("gid"));
    }
    return owners;
  }
}
