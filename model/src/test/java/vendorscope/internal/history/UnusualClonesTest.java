package vendorscope.internal.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Needs;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Sandbox;

/** Comparing, and the history, where JGit cannot read everything; and that each remedy works. */
class UnusualClonesTest extends ProjectFixture {
  private Path origin(String format) throws IOException {
    Path dir =
        sandbox.write(
            "origin",
            "-- go.mod --\n"
                + "module x.test/app\n"
                + "require x.test/lib v1.0.0\n"
                + "-- main.go --\n"
                + "package main\n");
    sandbox.git(dir, "init", "-q", "--object-format=" + format);
    sandbox.git(dir, "config", "uploadpack.allowFilter", "true");
    sandbox.git(dir, "add", "-A");
    sandbox.git(dir, "commit", "-qm", "One");
    Sandbox.edit(dir.resolve("go.mod"), text -> text.replace("v1.0.0", "v1.1.0"));
    sandbox.git(dir, "commit", "-qam", "Two");
    return dir;
  }

  /** Expects a comparison to name a cause, and runs the command that it offers. */
  private void follow(String cause) throws IOException {
    String refusal = CommandWords.describe(assertThrows(InputException.class, this::moves));
    assertHas(refusal, cause);
    Sandbox.Result remedy =
        sandbox.run(
            root,
            Map.of(),
            Needs.program("sh"),
            "-c",
            refusal.substring(refusal.indexOf(": git ") + 2));
    assertEquals(0, remedy.status(), remedy.err());
  }

  private List<EntryHistory.Event> history() {
    return EntryHistory.of(open().model(), "x.test/lib", sandbox.environment(), Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "--depth=1,shallow clone",
    "--filter=blob:none,partial clone",
    "--filter=tree:0,partial clone"
  })
  void aCloneThatLacksHistory(String option, String cause) throws IOException {
    root = sandbox.dir().resolve("clone");
    sandbox.git(
        sandbox.dir(), "clone", "-q", option, origin("sha1").toUri().toString(), root.toString());
    assertHas(
        option.contains("depth")
            ? history().get(0).describe()
            : assertThrows(InputException.class, this::history).getMessage(),
        cause);
    follow(cause);
    assertEquals(List.of(new Delta.Move("x.test/lib", "v1.0.0", "v1.1.0")), moves());
    assertEquals(2, history().size());
  }

  @Test
  void sha256() throws IOException {
    root = origin("sha256");
    assertHas(assertThrows(InputException.class, this::history).getMessage(), "SHA-256");
    follow("SHA-256");
    root = root.resolveSibling("copy");
    assertEquals(List.of(new Delta.Move("x.test/lib", "v1.0.0", "v1.1.0")), moves());
  }

  @ParameterizedTest
  @ValueSource(strings = {"config", "packed-refs", "shallow", "objects"})
  void aDamagedOneGetsOneLine(String part) throws IOException {
    root = origin("sha1");
    sandbox.git(root, "pack-refs", "--all");
    Path damaged = root.resolve(".git").resolve(part);
    for (Path file :
        Files.isDirectory(damaged) ? FileTrees.files(damaged).values() : List.of(damaged)) {
      FileTrees.delete(file);
      Files.writeString(file, "[damaged \u0000\n");
    }
    String refusal = CommandWords.describe(assertThrows(InputException.class, this::moves));
    assertTrue(refusal.matches("The git repository cannot be read: .* git fsck .*"), refusal);
    assertHas(assertThrows(InputException.class, this::history).getMessage(), "git fsck");
  }

  private List<Delta.Move> moves() {
    try (Revision read =
        Revision.with("HEAD~1", open().model(), sandbox.environment(), Progress.NONE)) {
      return read.delta().moves();
    }
  }
}
