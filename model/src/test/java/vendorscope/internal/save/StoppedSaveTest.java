package vendorscope.internal.save;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Stopping;
import vendorscope.testing.Needs;
import vendorscope.testing.OtherJava;

/** A process that is asked to stop in the middle of a save finishes it, and begins no other. */
class StoppedSaveTest {
  /** Halts between go.mod and vendor/ until it is asked to stop. */
  static final class Saving extends Disk {
    private final boolean exits;
    private final Runnable secondSave;

    private Saving(boolean exits, Runnable secondSave) {
      this.exits = exits;
      this.secondSave = secondSave;
    }

    public static void main(String[] arguments) throws IOException {
      SmallProject project = new SmallProject(Path.of(arguments[0]));
      SmallProject other = new SmallProject(project.home().resolve("other"));
      SavePlan second = other.plan(Map.of("go.mod", "new"), Map.of());
      Disk disk =
          new Saving(
              arguments[1].equals("exit"),
              () -> new Saver(other.environment()).save(second, false));
      new Saver(project.environment(), disk)
          .save(project.plan(Map.of("go.mod", "new"), Map.of("a.go", "new")), false);
    }

    @Override
    void before(String operation, Path path) {
      if (!operation.equals("rename") || !path.endsWith("a.go")) {
        return;
      }
      System.out.println("halfway");
      if (exits) {
        new Thread(() -> System.exit(0)).start();
      }
      while (!cancelled(Stopping::check)) {
        LockSupport.parkNanos(1_000_000);
      }
      System.out.println(cancelled(secondSave) ? "refused" : "saved");
    }

    private static boolean cancelled(Runnable work) {
      try {
        work.run();
        return false;
      } catch (CancellationException e) {
        return true;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"signal", "exit"})
  void theSaveIsFinished(String how, @TempDir Path temporary) throws Exception {
    if (how.equals("signal")) {
      Needs.unix("signals");
    }
    Path dir = temporary.toRealPath();
    SmallProject project = new SmallProject(dir);
    SmallProject other = new SmallProject(dir.resolve("other"));
    project.write(Map.of("go.mod", "old", "vendor/a.go", "old"));
    other.write(Map.of("go.mod", "old"));
    Process process = OtherJava.start(Saving.class, dir, dir.toString(), how);
    try {
      assertEquals("halfway", process.inputReader().readLine());
      if (how.equals("signal")) {
        process.toHandle().destroy();
      }
      assertEquals("refused", process.inputReader().readLine());
      assertEquals(how.equals("signal") ? 143 : 0, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
    Path root = project.root();
    assertEquals(Set.of("go.mod", "vendor/a.go"), FileTrees.files(root).keySet());
    assertEquals("new", Files.readString(root.resolve("vendor/a.go")));
    assertEquals("old", Files.readString(other.root().resolve("go.mod")));
    assertEquals(List.of(), FileTrees.children(dir.resolve("tmp"), "*"));
    assertEquals(
        List.of(),
        FileTrees.children(new AppFolders(project.environment()).journals(), "*.journal"));
    project.undo();
    assertEquals("old", Files.readString(root.resolve("go.mod")));
  }
}
