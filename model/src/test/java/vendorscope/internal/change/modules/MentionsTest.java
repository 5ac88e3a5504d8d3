package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change;
import vendorscope.internal.save.SavePlan;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.ModuleText;

/** What a switch says of the old path outside imports. */
class MentionsTest extends ModuleFixture {
  private static final String OLD = ModuleText.HOST + "log";

  @Test
  void aSwitchNamesWhatItDoesNotRewrite() throws IOException {
    proxy.publish("log/v2 v2.0.0");
    root = module("app", "app log@v1.0.0");
    module("other", "other log@v1.0.0");
    write("other/Makefile", OLD);
    write(
        "Makefile",
        "app:\r\n\tgo build -ldflags '-X "
            + OLD
            + ".Version=1'\r\n\tgo run ${P:-"
            + OLD
            + "@latest}\r\n");
    write(
        "app/gen.go",
        "package main\n\nimport _ \"" + OLD + "\"\n\n//go:generate go run " + OLD + "/cmd/gen\n");
    write("app/api/a.proto", "option go_package = \"" + OLD + "/pb;pb\";\n");
    write("app/testdata/a.go", "package a\nimport _ \"" + OLD + "\"\n");
    write("app/_x/go.mod", "module x\nrequire " + OLD + " v1.0.0\n");
    write("app/_x/go.sum", OLD + " v1.0.0 h1:x\n");
    write(
        "app/alike.sh",
        String.join(
            "\n",
            OLD + "/v2",
            OLD + "/v2.Version",
            OLD + "/v3/x",
            OLD + "ger",
            OLD + "-extra",
            OLD + ".v2",
            "my" + OLD,
            "go." + OLD));
    write("app/binary", "\0" + OLD);
    write("app/web/vendor/a.txt", OLD);
    write(".git/COMMIT_EDITMSG", OLD);
    write(".gitignore", "out/\n");
    write("out/log.txt", OLD);

    try (SavePlan plan = sandbox.plan(root, new Change.Switch(OLD, OLD + "/v2", ""))) {
      assertEquals(
          List.of(
              "../Makefile:2, 3", "_x/go.mod:2", "api/a.proto:1", "gen.go:5", "testdata/a.go:2"),
          plan.notes().stream().flatMap(note -> note.items().stream()).toList());
    }
  }
}
