package vendorscope.internal.save;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.testing.OtherJava;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** Whatever stops a save, and wherever, the project is next opened all old or all new. */
class InterruptedSaveTest {
  private static final Change PIN = new Change.Pin("x.test/web", "v2.0.0", "why");

  private Sandbox sandbox;
  private Path root;
  private Map<String, String> before;
  private Map<String, String> after;

  /** Stands for the process being killed: from then on, nothing reaches the disk. */
  private static final class Killed extends Error {
    private static final long serialVersionUID = 1L;
  }

  /** Fails at one operation; if it is full, at every later write too. */
  private static final class Failing extends Disk {
    private final String how;
    private int left;

    Failing(String how, int operation) {
      this.how = how;
      left = operation;
    }

    @Override
    void before(String operation, Path path) throws IOException {
      if (--left <= 0 && how.equals("killed")) {
        throw new Killed();
      }
      if (left == 0 || (left < 0 && how.equals("full") && operation.equals("write"))) {
        throw new IOException("disk " + how);
      }
    }
  }

  /** Another process, which stops at a rename in the project and waits to be killed. */
  static final class Other {
    public static void main(String[] arguments) throws IOException {
      Sandbox sandbox = new Sandbox(Path.of(arguments[0]));
      Path root = Path.of(arguments[1]);
      AtomicInteger renames = new AtomicInteger(Integer.parseInt(arguments[2]));
      new Saver(
              sandbox.environment(),
              new Disk() {
                @Override
                void before(String operation, Path path) throws IOException {
                  if (operation.equals("rename")
                      && path.startsWith(root)
                      && renames.decrementAndGet() == 0) {
                    System.out.println("stopped");
                    System.in.readAllBytes();
                  }
                }
              })
          .save(sandbox.plan(root, PIN), false);
    }
  }

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
    root = sandbox.install(Recipes.GLIDE);
    before = Sandbox.snapshot(root);
  }

  @ParameterizedTest
  @ValueSource(strings = {"killed", "full", "read-only"})
  void atEveryOperation(String how) throws IOException {
    try (SavePlan plan = sandbox.plan(root, PIN)) {
      learnOutcome(plan);
      Set<Boolean> seen = new HashSet<>();
      for (int operation = 1; ; operation++) {
        Failing disk = new Failing(how, operation);
        boolean refused = attempt(() -> new Saver(sandbox.environment(), disk).save(plan, false));
        boolean saved = reopen("operation " + operation);
        assertTrue(
            how.equals("killed") || refused != saved,
            "what was said at operation " + operation + " is not what happened");
        seen.add(saved);
        if (disk.left > 0) {
          break;
        }
      }
      assertEquals(Set.of(false, true), seen);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"killed", "read-only"})
  void atEveryOperationOfTheRecovery(String how) throws IOException {
    try (SavePlan plan = sandbox.plan(root, PIN)) {
      learnOutcome(plan);
      for (int operation = 1; ; operation++) {
        AtomicInteger renames = new AtomicInteger(4);
        assertTrue(
            attempt(
                () ->
                    new Saver(
                            sandbox.environment(),
                            new Disk() {
                              @Override
                              void before(String what, Path path) {
                                if (what.equals("rename") && path.startsWith(root)) {
                                  renames.decrementAndGet();
                                }
                                if (renames.get() <= 0) {
                                  throw new Killed();
                                }
                              }
                            })
                        .save(plan, false)));
        Failing disk = new Failing(how, operation);
        attempt(() -> new Saver(sandbox.environment(), disk).recover(root));
        assertFalse(reopen("operation " + operation));
        if (disk.left > 0) {
          assertTrue(operation > 10);
          break;
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void aLiveProcessKeepsOthersOutAndAKilledOneIsUndone(int rename) throws Exception {
    try (SavePlan plan = sandbox.plan(root, PIN)) {
      Process other =
          OtherJava.start(
              Other.class,
              sandbox.dir(),
              sandbox.dir().toString(),
              root.toString(),
              String.valueOf(rename));
      try {
        assertEquals("stopped", other.inputReader().readLine());
        Map<String, String> halfway = Sandbox.snapshot(root);
        assertNotEquals(before, halfway);
        assertTrue(
            assertThrows(
                    ChangeException.class, () -> new Saver(sandbox.environment()).save(plan, false))
                .getMessage()
                .startsWith("Another Vendorscope"));
        new Saver(sandbox.environment()).recover(root);
        assertEquals(halfway, Sandbox.snapshot(root));
      } finally {
        other.toHandle().destroyForcibly();
        other.waitFor();
      }
      assertFalse(reopen("killed"));
    }
  }

  private void learnOutcome(SavePlan plan) throws IOException {
    new Saver(sandbox.environment()).save(plan, false);
    after = Sandbox.snapshot(root);
    assertTrue(reopen("no failure"));
  }

  /** Recovers, says whether the save stands, and puts the old files back for the next round. */
  private boolean reopen(String when) throws IOException {
    new Saver(sandbox.environment()).recover(root);
    Map<String, String> now = Sandbox.snapshot(root);
    assertEquals(
        List.of(),
        FileTrees.children(new AppFolders(sandbox.environment()).journals(), "*.{journal,draft}"),
        when);
    if (now.equals(before)) {
      return false;
    }
    assertEquals(after, now, when);
    FileTrees.delete(root);
    for (Map.Entry<String, String> file : before.entrySet()) {
      if (!file.getValue().equals("/")) {
        FileTrees.write(root.resolve(file.getKey()), file.getValue());
      }
    }
    return true;
  }

  private static boolean attempt(Runnable work) {
    try {
      work.run();
      return false;
    } catch (Killed | ChangeException | InputException e) {
      return true;
    }
  }
}
