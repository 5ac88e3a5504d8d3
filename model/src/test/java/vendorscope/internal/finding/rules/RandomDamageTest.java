package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.testing.Checked;
import vendorscope.testing.DamagedProject;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Repaired;
import vendorscope.testing.Sandbox;

/**
 * Random damage to a sound project, with the real go command as the judge. {@code -Dseeds=0-299}
 * runs other seeds than CI's few.
 */
class RandomDamageTest extends ProjectFixture {
  static IntStream seeds() {
    String[] ends = System.getProperty("seeds", "0-15").split("-");
    return IntStream.rangeClosed(
        Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void checkHasAnErrorExactlyWhenGoRefusesTheProject(int seed) throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      DamagedProject project = new DamagedProject(seed, sandbox, proxy);
      root = project.root();
      Checked checked = check(openToFix());
      Sandbox.Result go = project.goList();
      if (go.status() != 0 && !fails(checked)) {
        assumeFalse(
            go.err().contains("404 Not Found") || go.err().contains("checksum mismatch"),
            "Only a download shows that a version is not there, or has another checksum.");
        if (!checked.all("not-downloaded").isEmpty()) {
          // The fault may lie in code that go has only now downloaded.
          checked = check(openToFix());
        }
      }
      assertEquals(
          go.status() != 0,
          fails(checked),
          "seed " + seed + ": " + project + "\ngo: " + go.err() + "\ncheck: " + checked.lines());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void wheneverFixSucceedsGoLoadsTheResult(int seed) throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      DamagedProject project = new DamagedProject(seed, sandbox, proxy);
      root = project.root();
      Map<String, String> before = Sandbox.snapshot(root);
      Repaired repaired;
      try {
        repaired = repair();
      } catch (ChangeException | InputException e) {
        assertEquals(before, Sandbox.snapshot(root), "seed " + seed + ": " + project + "\n" + e);
        assertNotEquals(0, project.goList().status(), "seed " + seed + ": " + project + "\n" + e);
        return;
      }
      Sandbox.Result go = project.goList();

      assertTrue(
          repaired.fails() || go.status() == 0,
          "seed " + seed + ": " + project + "\nfix: " + repaired.said() + "\ngo: " + go.err());
    }
  }

  private static boolean fails(Checked checked) {
    return checked.findings().stream().anyMatch(each -> each.severity() == Severity.ERROR);
  }
}
