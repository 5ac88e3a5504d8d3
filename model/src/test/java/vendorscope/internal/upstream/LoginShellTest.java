package vendorscope.internal.upstream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** With the real shells, in a home of their own. */
class LoginShellTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);

  private Sandbox sandbox;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    Needs.unix("login shell");
    sandbox = new Sandbox(temporary);
  }

  private Environment read(String shell, String file, String text, Duration limit)
      throws IOException {
    FileTrees.write(sandbox.environment().home().resolve(file), text);
    return LoginShell.read(
        sandbox.set("SHELL", Needs.program(shell).toString()).environment(), limit);
  }

  @ParameterizedTest
  @CsvSource({
    "bash,.bash_profile",
    "bash,.profile",
    "bash,.bashrc",
    "zsh,.zprofile",
    "zsh,.zshrc",
    "fish,.config/fish/config.fish"
  })
  void variablesArriveWholeWhateverTheShellPrints(String shell, String file) throws IOException {
    Needs.require(
        !file.equals(".bashrc") || !Environment.hostOs().equals("darwin"),
        "a Mac's terminal reads no .bashrc");
    Environment read =
        read(
            shell,
            file,
            """
            echo GOFLAGS=-noise; printf '\\033[2Jwelcome' >&2
            export GOPRIVATE='x.test/*'
            export LINES_OF='one=1
            GOPROXY=two ж'
            export VENDORSCOPE_HOME=/elsewhere
            export PATH=/nowhere
            """,
            AMPLE);
    assertEquals(
        List.of("x.test/*", "one=1\nGOPROXY=two ж", "off", "-modcacherw"),
        Stream.of("GOPRIVATE", "LINES_OF", "GOPROXY", "GOFLAGS")
            .map(name -> read.get(name).orElse(""))
            .toList());
    assertEquals(new AppFolders(sandbox.environment()).pending(), new AppFolders(read).pending());
    assertFalse(read.offline());
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit 0", "exec true", "sleep 600"})
  void aShellThatGivesNothingIsAnError(String profile) {
    assertThrows(
        InputException.class, () -> read("bash", ".bash_profile", profile, Duration.ofSeconds(1)));
  }

  @Test
  void aStartFromATerminalNeedsNoShell() {
    assertTrue(LoginShell.missedBy(sandbox.environment()));
    assertFalse(LoginShell.missedBy(sandbox.set("TERM", "xterm-256color").environment()));
  }

  @Test
  void noProgramStartsWhileTheShellIsAwaited() {
    Environment awaiting = LoginShell.awaiting(sandbox.environment());
    assertTrue(awaiting.offline());
    assertThrows(
        InputException.class,
        () ->
            Processes.run(List.of("true"), sandbox.dir(), awaiting.variables(), "", Progress.NONE));
  }
}
