package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Checked;
import vendorscope.testing.DamagedProject;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ProjectFixture;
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
      Checked checked = checkAsTheCommandDoes();
      Sandbox.Result go = project.goList();
      if (go.status() != 0 && !fails(checked)) {
        // Only a download shows that a version is not there, or has another checksum.
        assumeFalse(go.err().contains("404 Not Found") || go.err().contains("checksum mismatch"));
        if (!checked.all("not-downloaded").isEmpty()) {
          // The fault may lie in code that go has only now downloaded.
          checked = checkAsTheCommandDoes();
        }
      }
      assertEquals(
          go.status() != 0,
          fails(checked),
          "seed " + seed + ": " + project + "\ngo: " + go.err() + "\ncheck: " + checked.lines());
    }
  }

  private Checked checkAsTheCommandDoes() {
    Opener opener = new Opener(sandbox.environment());
    return check(opener.openToRepair(locate(opener), usual -> usual, Progress.NONE));
  }

  private static boolean fails(Checked checked) {
    return checked.findings().stream().anyMatch(each -> each.severity() == Severity.ERROR);
  }
}
