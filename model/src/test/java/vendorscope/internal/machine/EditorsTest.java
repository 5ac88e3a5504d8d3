package vendorscope.internal.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.project.InputException;
import vendorscope.testing.Sandbox;

/** Which command opens a file, with stand-ins for the editors. */
class EditorsTest {
  private static final Path FILE = Path.of("/p/a b.go");

  private static final String ENDING = Environment.windows() ? ".cmd" : "";

  private Sandbox sandbox;

  @BeforeEach
  void start(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
    sandbox.set("PATH", sandbox.dir().resolve("bin").toString());
  }

  @ParameterizedTest
  @CsvSource({
    "code, -g|/p/a b.go:7",
    "cursor, -g|/p/a b.go:7",
    "codium, -g|/p/a b.go:7",
    "goland, --line|7|/p/a b.go",
    "idea, --line|7|/p/a b.go",
    "zed, /p/a b.go:7",
    "subl, /p/a b.go:7",
    "gvim, +7|/p/a b.go",
    "emacs, +7|/p/a b.go",
    "kate, --line|7|/p/a b.go"
  })
  void anInstalledEditorIsToldTheLine(String name, String arguments) throws IOException {
    install("bin/xdg-open");
    install("bin/" + name);
    assertEquals("bin/" + name + "|" + arguments, command());
  }

  @Test
  void theUsersChoiceComesFirst() throws IOException {
    install("bin/xdg-open");
    assertTrue(command().matches("(bin/xdg-open|open\\|-t|.*/notepad.exe)\\|/p/a b.go"), command());
    install("bin/code");
    install("bin/emacsclient");
    assertEquals("bin/code|-g|/p/a b.go:7", command());
    sandbox.set("EDITOR", "emacsclient -c -a ''");
    assertEquals("bin/emacsclient|-c|-a||+7|/p/a b.go", command());
    String script = Environment.windows() ? "my apps/goland" : "my apps/goland.sh";
    sandbox.set("VISUAL", '"' + install(script).toString() + '"');
    assertEquals(script + "|--line|7|/p/a b.go", command());
    sandbox.set("VENDORSCOPE_EDITOR", "mine -l {line}");
    assertEquals("mine|-l|7|/p/a b.go", command());
  }

  @ParameterizedTest
  @CsvSource({"vim", "emacs -nw", "subl -w"})
  void anEditorThatNeedsATerminalOrIsAbsentIsPassedOver(String editor) throws IOException {
    for (String name : List.of("vim", "emacs", "zed")) {
      install("bin/" + name);
    }
    sandbox.set("EDITOR", editor);
    assertEquals("bin/zed|/p/a b.go:7", command());
  }

  @Test
  void theToolboxNeedNotBeOnThePath() throws IOException {
    Path script =
        install(
            sandbox
                .environment()
                .home()
                .resolve(".local/share/JetBrains/Toolbox/scripts/goland")
                .toString());
    assertEquals(script.toString(), new Editors(sandbox.environment()).command(FILE, 7).get(0));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withNoEditorItSaysWhatToSet() throws IOException {
    sandbox.set("PATH", String.valueOf(install("sbin/zed").getParent()));
    assertEquals(
        "No editor with a window was found. " + Editors.REMEDY,
        assertThrows(InputException.class, this::command).getMessage());
  }

  private Path install(String name) throws IOException {
    Path program = sandbox.dir().resolve(name + ENDING);
    FileTrees.write(program, "#!/bin/sh\n");
    assertTrue(program.toFile().setExecutable(true));
    return program;
  }

  private String command() {
    return String.join("|", new Editors(sandbox.environment()).command(FILE, 7))
        .replace(sandbox.dir() + File.separator, "")
        .replace(ENDING, "")
        .replace(File.separatorChar, '/');
  }
}
