package vendorscope.internal.save;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.save.Journal.Step;
import vendorscope.testing.Sandbox;

/** A save that stands can be undone, and one that does not leaves the earlier backup whole. */
class BackupTest {
  private static final Map<String, String> TEXTS = Map.of("go.mod", "third", "go.sum", "new");
  private static final Map<String, String> VENDORED = Map.of("ends.go", "a\n", "swap/in.go", "b");

  private SmallProject project;
  private Path root;
  private AppFolders folders;

  /** Fails once, or from then on. It also watches that no replaced file is ever absent. */
  private final class Breaking extends Disk {
    private final boolean killed;
    private final boolean twoDisks;
    private int left;
    private boolean renamedDraft;

    Breaking(boolean killed, boolean twoDisks, int operation) {
      this.killed = killed;
      this.twoDisks = twoDisks;
      left = operation;
    }

    @Override
    void before(String operation, Path path) throws IOException {
      assertTrue(Files.exists(root.resolve("go.mod")), "go.mod before " + operation + " " + path);
      assertTrue(Files.exists(root.resolve("vendor/ends.go")));
      if (--left == 0 || (killed && left < 0)) {
        throw new IOException("broken");
      }
      renamedDraft |= operation.equals("write") && path.toString().endsWith(".draft");
      if (operation.equals("rename")) {
        boolean acrossDisks = twoDisks && !renamedDraft && path.startsWith(root);
        renamedDraft = false;
        if (acrossDisks) {
          throw new AtomicMoveNotSupportedException(null, path.toString(), "another disk");
        }
      }
    }

    @Override
    boolean link(Path from, Path to) {
      return !twoDisks && super.link(from, to);
    }
  }

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    project = new SmallProject(temporary.toRealPath());
    root = project.root();
    folders = new AppFolders(project.environment());
    project.write(Map.of("go.mod", "first", "vendor/ends.go", "a\r\n", "vendor/swap", "file"));
  }

  @Test
  void withoutABackupNothingIsSaved() throws IOException {
    FileTrees.write(folders.backups(), "in the way");
    Map<String, String> before = Sandbox.snapshot(root);
    ChangeException refusal =
        assertThrows(ChangeException.class, () -> project.save(TEXTS, VENDORED));
    assertTrue(Failures.describe(refusal).contains("cannot be written in " + folders.backups()));
    assertEquals(before, Sandbox.snapshot(root));
    assertEquals(List.of(), FileTrees.children(folders.journals(), "*.journal"));
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, false", "true, true", "false, true"})
  void whereverASaveBreaksUndoGoesBackOneSave(boolean killed, boolean twoDisks) throws IOException {
    Map<String, String> first = Sandbox.snapshot(root);
    Set<String> outcomes = new HashSet<>();
    Breaking disk;
    int operation = 0;
    do {
      project.save(Map.of("go.mod", "second"), Map.of("ends.go", "a\r\n", "swap", "file"));
      Map<String, String> second = Sandbox.snapshot(root);
      disk = new Breaking(killed, twoDisks, ++operation);
      boolean saved = saves(disk);
      new Saver(project.environment(), new Breaking(false, twoDisks, -1)).recover(root);
      outcomes.add(Files.readString(root.resolve("go.mod")));
      assertEquals(!saved, second.equals(Sandbox.snapshot(root)), "operation " + operation);
      assertEquals(2, FileTrees.children(backup(), "*").size(), "the index and one backup");
      project.undo();
      assertEquals(saved ? second : first, Sandbox.snapshot(root), "operation " + operation);
      project.write(Map.of("go.mod", "first"));
    } while (disk.left <= 0);
    assertEquals(Set.of("second", "third"), outcomes);
  }

  /** It has the old files beside the index. */
  @Test
  void aBackupInTheEarlierLayoutIsUndone() throws IOException {
    Path goMod = root.resolve("go.mod");
    FileTrees.write(backup().resolve("0.old"), "earlier");
    FileTrees.write(backup().resolve("tool"), "modules");
    new Journal(root, backup(), false, List.of(new Step(goMod, Fingerprints.of(goMod))), List.of())
        .write(backup().resolve("index"), new Disk());
    project.undo();
    assertEquals("earlier", Files.readString(goMod));
    assertFalse(Files.exists(backup().resolve("0.old")));
    project.undo();
    assertEquals("first", Files.readString(goMod));
  }

  /** Such a save moved every old file into the stage, and then every new one out of it. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void aJournalOfTheEarlierKindIsRolledBack(int renames) throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    Path stage = root.resolve(".vendorscope-save-earlier");
    List<Step> steps = new ArrayList<>();
    List<Path[]> out = new ArrayList<>();
    List<Path[]> in = new ArrayList<>();
    for (String name : List.of("go.mod", "vendor/ends.go", "go.sum")) {
      Path staged = stage.resolve(steps.size() + ".new");
      FileTrees.write(staged, "a\n");
      if (Files.exists(root.resolve(name))) {
        out.add(new Path[] {root.resolve(name), stage.resolve(steps.size() + ".old")});
      }
      in.add(new Path[] {staged, root.resolve(name)});
      steps.add(new Step(root.resolve(name), Fingerprints.of(staged)));
    }
    out.addAll(in);
    for (Path[] move : out.subList(0, renames)) {
      Files.move(move[0], move[1]);
    }
    Path file = folders.journals().resolve(Hashes.fileName(root.toString()) + ".journal");
    FileTrees.createParents(file);
    new Journal(root, stage, true, steps, List.of()).write(file, new Disk());
    new Saver(project.environment()).recover(root);
    assertEquals(before, Sandbox.snapshot(root));
  }

  private boolean saves(Disk disk) throws IOException {
    try (SavePlan plan = project.plan(TEXTS, VENDORED)) {
      new Saver(project.environment(), disk).save(plan, false);
      return true;
    } catch (ChangeException e) {
      return false;
    }
  }

  private Path backup() {
    return folders.backups().resolve(Hashes.fileName(root.toString()));
  }
}
