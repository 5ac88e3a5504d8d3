package vendorscope.internal.change.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.Tool;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Requirement;

/** The two solvers on small graphs, written as {@link WrittenRepositories} reads them. */
class SolverTest {
  private static final String[] NEWEST_CLASHES = {
    "a 1.0.0: c ^1.0.0", "a 1.1.0: c ^2.0.0", "b 1.0.0: c ^1.0.0", "c 1.0.0:", "c 2.0.0:"
  };
  private static final String[] NOTHING_FITS = {
    "a 1.0.0: c ^2.0.0", "b 1.0.0: c ^1.0.0", "c 1.0.0:", "c 2.0.0:"
  };
  private final Problem problem = new Problem();
  private List<String> lock = List.of();

  @ParameterizedTest
  @EnumSource(names = {"GLIDE", "DEP"})
  void takesTheNewestVersionThatEveryoneAllows(Tool tool) throws IOException {
    problem.freeAll();
    assertEquals(
        "a v1.1.0, c v1.0.1",
        versions(
            solve(
                tool,
                "a ^1.0.0",
                "a 1.0.0:",
                "a 1.1.0: c ~1.0.0",
                "a 2.0.0:",
                "c 1.0.0:",
                "c 1.0.1:",
                "c 1.1.0:")));
  }

  @ParameterizedTest
  @EnumSource(names = {"GLIDE", "DEP"})
  void movesOnlyWhatIsNamed(Tool tool) throws IOException {
    lock = List.of("a 1.0.0", "b 1.0.0");
    problem.free("a");
    problem.widen(Problem.Extent.NAMED);
    assertEquals(
        "a v1.1.0, b v1.0.0",
        versions(solve(tool, "a, b", "a 1.0.0:", "a 1.1.0:", "b 1.0.0:", "b 1.1.0:")));
  }

  @ParameterizedTest
  @EnumSource(names = {"GLIDE", "DEP"})
  void endsOnACycle(Tool tool) throws IOException {
    problem.freeAll();
    assertEquals("a v1.0.0, b v1.0.0", versions(solve(tool, "a", "a 1.0.0: b", "b 1.0.0: a")));
  }

  @Test
  void depGoesBackToAnOlderDependent() throws IOException {
    problem.freeAll();
    assertEquals("a v1.0.0, b v1.0.0, c v1.0.0", versions(solve(Tool.DEP, "a, b", NEWEST_CLASHES)));
  }

  @Test
  void glideKeepsTheNewestAndWarns() throws IOException {
    problem.freeAll();
    Solution solution = solve(Tool.GLIDE, "a, b", NEWEST_CLASHES);
    assertEquals("a v1.1.0, b v1.0.0, c v2.0.0", versions(solution));
    assertEquals(1, solution.notes().size());
  }

  @Test
  void inGlideTheProjectHasTheLastWord() throws IOException {
    problem.freeAll();
    assertEquals("a v1.0.0, c v1.0.0", versions(solve(Tool.GLIDE, "a, c ^1.0.0", NOTHING_FITS)));
  }

  @Test
  void depRefusesAndOffersAPinForEachSide() {
    problem.freeAll();
    ChangeException refusal =
        assertThrows(ChangeException.class, () -> solve(Tool.DEP, "a, b", NOTHING_FITS));
    assertEquals(
        Set.of(
            new Change.Pin("c", "v1.0.0", "resolves conflicting constraints"),
            new Change.Pin("c", "v2.0.0", "resolves conflicting constraints")),
        refusal.advice().stream().map(Advice::step).collect(Collectors.toSet()));
  }

  private Solution solve(Tool tool, String manifest, String... graph) throws IOException {
    Policy policy =
        Adapters.legacy(tool)
            .orElseThrow()
            .open(Path.of("absent").toAbsolutePath(), new FileSet())
            .policy();
    WrittenRepositories repositories = new WrittenRepositories(policy, graph);
    List<Requirement> requirements = repositories.requirements(manifest);
    ProjectNeeds project =
        new ProjectNeeds(
            policy,
            false,
            new TreeSet<>(requirements.stream().map(Requirement::name).toList()),
            Set.of(),
            List.of(),
            requirements,
            lock.stream()
                .map(WrittenRepositories::locked)
                .collect(Collectors.toMap(Locked::name, each -> each)),
            Set.of());
    return Solver.solve(project, problem, repositories);
  }

  private static String versions(Solution solution) {
    return solution.versions().values().stream()
        .map(each -> each.name() + " " + each.tag())
        .collect(Collectors.joining(", "));
  }
}
