package vendorscope.internal.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingChanges;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ProjectFixture;

/** The findings since a revision in the older tools, and how findings are matched. */
class NewFindingsTest extends ProjectFixture {
  @ParameterizedTest
  @ValueSource(strings = {"glide", "dep", "gb"})
  void onlyWhatTheBranchBreaksIsNew(String kind) throws IOException {
    start(kind);
    Path code = kind.equals("gb") ? root.resolve("src/" + LegacyRecipes.APP) : root;
    FileTrees.write(code.resolve("a.go"), "package main\n\nimport _ \"github.com/acme/old\"\n");
    commit();
    assertEquals(List.of(), gained());
    FileTrees.write(code.resolve("b.go"), "package main\n\nimport _ \"github.com/acme/new\"\n");
    assertEquals(
        List.of("missing github.com/acme/new"),
        gained().stream().filter(each -> each.startsWith("missing")).toList());
  }

  @Test
  void aThirdCopyIsNewAndOneLessIsNot() throws IOException {
    inGopath(
        "-- main.go --\npackage main\nimport (_ \"x.test/a\"; _ \"x.test/b\"; _ \"x.test/log\")\n"
            + "-- vendor/x.test/a/a.go --\npackage a\nimport _ \"x.test/log\"\n"
            + "-- vendor/x.test/b/b.go --\npackage b\nimport _ \"x.test/log\"\n"
            + "-- vendor/x.test/log/log.go --\npackage log\n"
            + "-- vendor/x.test/a/vendor/x.test/log/log.go --\npackage log\n");
    commit();
    Path third = root.resolve("vendor/x.test/b/vendor");
    FileTrees.write(third.resolve("x.test/log/log.go"), "package log\n");
    assertEquals(List.of("duplicate x.test/log"), gained());
    commit();
    FileTrees.delete(third);
    assertEquals(List.of(), gained());
  }

  @Test
  void aFindingIsNewOnceItIsGraverOrNoLongerAccepted() throws IOException {
    inGopath("-- main.go --\npackage main\n");
    Project project = open().model();
    Finding warning = Finding.of(Rules.MISSING, Severity.WARNING, "x").says("", "");
    Finding error = Finding.of(Rules.MISSING, Severity.ERROR, "x").says("", "");
    BiFunction<Finding, List<Finding>, FindingChanges> from =
        (had, has) -> FindingChanges.between(project, List.of(had), project, has);

    assertEquals(
        new FindingChanges(List.of(error), List.of(), List.of()),
        from.apply(warning, List.of(error)));
    assertEquals(
        new FindingChanges(List.of(), List.of(warning), List.of()),
        from.apply(error, List.of(warning)));
    assertEquals(List.of(error), from.apply(error.acceptedFor("known"), List.of(error)).gained());
    assertEquals(List.of(error), from.apply(error, List.of()).lost());
  }

  private List<String> gained() {
    try (Sides sides =
        Sides.toCheckSince("HEAD", open().model(), sandbox.environment(), Progress.NONE)) {
      List<Finding> found = sides.findingsAfter(Progress.NONE).findings();
      return NewFindings.since(sides, found, Optional.empty(), Optional.empty(), Progress.NONE)
          .gained()
          .stream()
          .map(each -> each.kind() + " " + each.subject())
          .toList();
    }
  }

  private void commit() throws IOException {
    sandbox.git(root, "init", "-q");
    sandbox.git(root, "add", "-A");
    sandbox.git(root, "commit", "-qm", "Next");
  }
}
