package vendorscope.internal.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;
import vendorscope.internal.save.VendorEdit;
import vendorscope.testing.Cancelled;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** Committing a save, with the real git. */
class CommitterTest {
  private static final String MESSAGE = "Update lib to v1.1.0\n\n# Naïve, but \"quoted\".";

  private Sandbox sandbox;
  private Path top;
  private Path root;

  @BeforeEach
  void makeRepository(@TempDir Path temporary) throws IOException {
    Needs.program("git");
    sandbox = new Sandbox(temporary);
    top =
        sandbox.write(
            "repo",
            """
            -- README --
            read me
            -- app/go.mod --
            module x.test/app
            -- app/main.go --
            package main
            -- app/vendor/old/old.go --
            package old
            -- other/go.mod --
            module x.test/other
            """);
    root = top.resolve("app");
    git("init", "-qb", "work");
    git("config", "user.name", "Ann");
    git("config", "user.email", "ann@example.test");
  }

  @Test
  void takesTheSaveAndLeavesEverythingElse() throws IOException {
    commitAll();
    FileTrees.write(top.resolve("README"), "staged\n");
    git("add", "README");
    FileTrees.write(top.resolve("README"), "edited\n");
    FileTrees.write(root.resolve("vendor/lib/mine.go"), "untracked\n");
    FileTrees.write(top.resolve(".git/info/exclude"), "*.pb.go\n");
    String before = git("status", "--porcelain", "-uall");
    List<String> names = new ArrayList<>(List.of("[a].go", "a b", "-rf"));
    if (!Environment.windows()) {
      names.addAll(List.of("*.go", ":(top)x", "q\"\\", "Icon\r", "two\nlines"));
    }
    IntStream.range(0, 300).forEach(number -> names.add("many/" + number));

    try (SavePlan plan = plan(Stream.concat(names.stream(), Stream.of("a.pb.go")).toList())) {
      plan.allow(top.resolve("other"));
      plan.write(top.resolve("other/go.mod"), "module x.test/other\ngo 1.21\n");
      SavedFiles files = SavedFiles.of(plan);
      Committer.Outlook outlook = committer().outlook(files, Progress.NONE);
      assertEquals(
          new Committer.Outlook(
              names.size() + 3,
              "work",
              List.of(
                  Note.of(
                      "Git ignores these, so they are not committed: app/vendor/lib/a.pb.go."))),
          outlook);
      new Saver(sandbox.environment()).save(plan, false);
      assertEquals(List.of(), committer().commit(files, MESSAGE, Progress.NONE).warnings());
    }

    Set<String> expected =
        new HashSet<>(List.of("app/go.mod", "other/go.mod", "app/vendor/old/old.go"));
    names.forEach(name -> expected.add("app/vendor/lib/" + name));
    assertEquals(
        expected, Set.of(git("diff-tree", "-r", "-z", "--name-only", "HEAD~", "HEAD").split("\0")));
    assertEquals(MESSAGE, git("log", "-1", "--format=%B"));
    assertEquals(before, git("status", "--porcelain", "-uall"));
    assertEquals("staged", git("show", ":README"));
  }

  @Test
  void aFirstCommitSaysWhatItTakesAlong() throws IOException {
    git("add", "README");
    try (SavePlan plan = plan(List.of("a.go"))) {
      assertEquals(
          List.of(
              Note.of(
                  "These already have uncommitted changes, which go into the commit too:"
                      + " app/go.mod.")),
          committer().outlook(SavedFiles.of(plan), Progress.NONE).warnings());
    }
    Committer.Result result = committer().commit(save(), MESSAGE, Progress.NONE);
    assertEquals(new Committer.Result(Optional.of(git("rev-parse", "HEAD")), 2, List.of()), result);
    assertEquals("app/go.mod\napp/vendor/lib/a.go", git("ls-tree", "-r", "--name-only", "HEAD"));
    assertEquals("README", git("diff", "--cached", "--name-only"));
  }

  @Test
  void aRefusalKeepsTheSaveTheIndexAndTheMessage() throws IOException {
    commitAll();
    hook("pre-commit", "echo 'no ticket number' >&2; exit 1");
    SavedFiles files = save();
    String before = git("status", "--porcelain");

    String words =
        assertThrows(ChangeException.class, () -> committer().commit(files, MESSAGE, Progress.NONE))
            .getMessage();
    Path kept = top.resolve(".git/VENDORSCOPE_MSG");
    assertEquals("no ticket number\n\nThe message is kept in " + kept + ".", words);
    assertEquals(MESSAGE, Files.readString(kept));
    assertEquals(before, git("status", "--porcelain"));

    hook(
        "pre-commit",
        "echo more >> README; echo // >> app/go.mod; git add README app/go.mod; echo // >>"
            + " app/vendor/lib/a.go");
    assertEquals(
        List.of(
            "A hook added these to the commit: README.",
            "These differ from what was committed, perhaps because a hook rewrote them:"
                + " app/vendor/lib/a.go."),
        committer().commit(files, MESSAGE, Progress.NONE).warnings().stream()
            .map(Note::text)
            .toList());
    assertEquals("M app/vendor/lib/a.go", git("status", "--porcelain"));
    assertEquals("", git("diff", "--cached"));
    assertFalse(Files.exists(kept));
  }

  @ParameterizedTest
  @CsvSource({"pre-commit, 1", "post-commit, 2"})
  void cancellingDuringAHookLeavesTheIndexAtTheLastCommit(String name, String commits)
      throws IOException {
    commitAll();
    Path started = top.resolve(".git/started");
    hook(name, "touch .git/started; sleep 600");
    SavedFiles files = save();
    Progress cancelledOnceStarted = Cancelled.when(() -> Files.exists(started));

    assertThrows(
        CancellationException.class,
        () -> committer().commit(files, MESSAGE, cancelledOnceStarted));
    assertEquals(commits, git("rev-list", "--count", "HEAD"));
    assertEquals("", git("diff", "--cached"));
    assertEquals("package lib\n", Files.readString(root.resolve("vendor/lib/a.go")));

    hook(name, "true");
    committer().commit(files, MESSAGE, Progress.NONE);
    assertEquals("2", git("rev-list", "--count", "HEAD"));
    assertEquals("", git("status", "--porcelain"));
  }

  @Test
  void signingApplies() throws IOException {
    commitAll();
    git("config", "commit.gpgSign", "true");
    git("config", "gpg.program", "false");
    SavedFiles files = save();
    assertTrue(
        assertThrows(ChangeException.class, () -> committer().commit(files, MESSAGE, Progress.NONE))
            .getMessage()
            .contains("failed to sign"));
  }

  @Test
  void filesThatAreAsInTheLastCommitMakeNone() throws IOException {
    SavedFiles files = save();
    commitAll();
    assertEquals(Optional.empty(), committer().commit(files, MESSAGE, Progress.NONE).id());
  }

  @Test
  void aLinkedWorkTreeAndANestedRepositoryKeepToThemselves() throws IOException {
    commitAll();
    git("worktree", "add", "-q", "--detach", "../linked");
    top = top.resolveSibling("linked");
    root = top.resolve("app");
    git("init", "-q", "app/vendor/lib");
    try (SavePlan plan = plan(List.of("a.go"))) {
      assertEquals(
          List.of(
              "These belong to another repository or to none, so they are not committed:"
                  + " app/vendor/lib/a.go.",
              "HEAD is detached, so the commit will be on no branch."),
          committer().outlook(SavedFiles.of(plan), Progress.NONE).warnings().stream()
              .map(Note::text)
              .toList());
    }
    assertEquals(2, committer().commit(save(), MESSAGE, Progress.NONE).files());
    assertEquals(git("rev-parse", "work"), git("rev-parse", "HEAD~"));
  }

  @ParameterizedTest
  @CsvSource({
    "merge side, A merge is",
    "rebase side, A rebase is",
    "cherry-pick side, A cherry-pick is",
    "config user.name, Author identity unknown"
  })
  void saysBeforeTheSaveThatNoCommitCanBeMade(String command, String reason) throws IOException {
    commitAll();
    for (String branch : List.of("side", "mine")) {
      git("checkout", "-qb", branch, "work");
      FileTrees.write(top.resolve("README"), branch);
      commitAll();
    }
    if (command.startsWith("config")) {
      git("config", "user.useConfigOnly", "true");
      git("config", "--unset", "user.email");
    } else {
      sandbox.run(top, Map.of(), Needs.program("git"), command.split(" "));
    }
    String head = git("rev-parse", "HEAD");
    SavedFiles files = save();
    assertTrue(
        assertThrows(ChangeException.class, () -> committer().outlook(files, Progress.NONE))
            .getMessage()
            .startsWith(reason));
    assertThrows(ChangeException.class, () -> committer().commit(files, MESSAGE, Progress.NONE));
    assertEquals(head, git("rev-parse", "HEAD"));
  }

  @Test
  void thereIsNoneWithoutGitOrARepository() {
    assertEquals(Optional.empty(), Committer.of(sandbox.dir(), sandbox.environment()));
    assertEquals(
        Optional.empty(), Committer.of(root, sandbox.environment().with(Map.of("PATH", ""))));
  }

  /** Edits go.mod, removes one vendored package, and adds files to another. */
  private SavePlan plan(List<String> added) throws IOException {
    SavePlan plan = new SavePlan(sandbox.open(root));
    plan.write(root.resolve("go.mod"), "module x.test/app\n\ngo 1.21\n");
    Path source = Files.writeString(plan.scratch().folder().resolve("new"), "package lib\n");
    Path old = root.resolve("vendor/old");
    plan.vendor(VendorEdit.between("vendor/old", old, FileTrees.files(old), Map.of()));
    plan.vendor(
        VendorEdit.between(
            "vendor/lib",
            root.resolve("vendor/lib"),
            Map.of(),
            added.stream().collect(Collectors.toMap(name -> name, name -> source))));
    return plan;
  }

  private SavedFiles save() throws IOException {
    try (SavePlan plan = plan(List.of("a.go"))) {
      SavedFiles files = SavedFiles.of(plan);
      new Saver(sandbox.environment()).save(plan, false);
      return files;
    }
  }

  private Committer committer() {
    return Committer.of(root, sandbox.environment()).orElseThrow();
  }

  private void hook(String name, String script) throws IOException {
    Path hook = top.resolve(".git/hooks").resolve(name);
    FileTrees.write(hook, "#!/bin/sh\n" + script + "\n");
    assertTrue(hook.toFile().setExecutable(true));
  }

  private void commitAll() throws IOException {
    git("add", "-A");
    git("commit", "-qm", "Start");
  }

  private String git(String... arguments) throws IOException {
    return sandbox.git(top, arguments);
  }
}
