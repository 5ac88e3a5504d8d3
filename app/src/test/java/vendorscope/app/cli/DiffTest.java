package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import vendorscope.testing.Sandbox;

/** What {@code diff} prints, and its exit status. */
class DiffTest extends ProjectTestCase {
  @Test
  void printsACommentOrExitsWithTwo() throws IOException {
    root =
        sandbox.write(
            "app",
            "-- go.mod --\n"
                + "module x.test/app\n"
                + "require x.test/lib v1.0.0\n"
                + "-- main.go --\n"
                + "package main\n");
    Sandbox.Result outside = Commands.run(sandbox, root, "diff", "HEAD");
    assertEquals(2, outside.status());
    assertTrue(outside.err().matches("vendorscope: .* not in a git repository.*\n"), outside.err());
    sandbox.git(root, "init", "-q");
    sandbox.git(root, "add", "-A");
    sandbox.git(root, "commit", "-qm", "Start");
    edit("go.mod", "v1.0.0", "v1.1.0");
    assertHas(run("diff", "HEAD"), "1 moved", "| `x.test/lib` | raised | `v1.0.0` | `v1.1.0` |");
    assertEquals(2, Commands.run(sandbox, root, "diff", "absent").status());
  }
}
