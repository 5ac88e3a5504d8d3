package vendorscope.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vendorscope.internal.project.Hashes;
import vendorscope.testing.Sandbox;

/** A module that the proxy serves, and the checksum database does not know. */
class PrivateModuleTest extends ModuleTestCase {
  @Test
  void everyCommandNamesTheSettingAndNoneTurnsTheCheckOff() throws IOException {
    proxy.publish("team/auth v1.0.0", "team/auth v1.1.0", "team/db v1.0.0");
    module(".", "app team/auth@v1.0.0");
    sandbox
        .set("GOFLAGS", "")
        .set("GONOSUMDB", "")
        .set("GOSUMDB", key() + " " + sandbox.environment().get("GOPROXY").orElseThrow() + "/sums");
    for (String command :
        List.of(
            "add x.test/team/db",
            "use auth@v1.1.0",
            "pin auth@v1.1.0",
            "update",
            "impact auth@v1.1.0",
            "upgrade --verify=build")) {
      Map<String, String> before = Sandbox.snapshot(root);
      String said = failing(command.split(" "));
      assertHas(command + ": " + said, "GOPRIVATE", "go env -w GONOSUMDB=x.test/team\n");
      assertEquals(before, Sandbox.snapshot(root));
    }
    sandbox.set("GONOSUMDB", "x.test/team");
    run("use", "auth@v1.1.0");
    assertSound("team/auth", "v1.1.0", ".");
  }

  /** A key that is well formed. Nothing is ever signed with it. */
  private static String key() {
    String bytes = "\1" + "\0".repeat(32);
    return "sum.x.test+"
        + Hashes.sha256("sum.x.test\n" + bytes).substring(0, 8)
        + "+"
        + Base64.getEncoder().encodeToString(bytes.getBytes(UTF_8));
  }
}
