package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Cancelled;
import vendorscope.testing.Needs;
import vendorscope.testing.OtherJava;
import vendorscope.testing.Sandbox;

class ProcessesTest {
  /** Told to be busy, it leaves a temporary file open in a child, whose id it writes down. */
  private static final String PROBE =
      """
      -- go.mod --
      module x.test/probe

      go 1.21
      -- main.go --
      package main

      import (
      \t"fmt"
      \t"os"
      \t"os/exec"
      \t"path/filepath"
      \t"time"
      )

      func main() {
      \tswitch os.Args[1] {
      \tcase "print":
      \t\tfor _, word := range os.Args[2:] {
      \t\t\tfmt.Printf("%x\\n", word)
      \t\t}
      \tcase "note":
      \t\tos.WriteFile(os.Args[2]+".seen", nil, 0o666)
      \tcase "say":
      \t\tfmt.Fprintln(os.Stderr, "go: downloading it")
      \tcase "busy":
      \t\tchild := exec.Command(os.Args[0], "wait", os.Args[2])
      \t\tchild.Stderr = os.Stderr
      \t\tchild.Run()
      \tcase "wait":
      \t\twork, _ := os.CreateTemp("", "work")
      \t\tdefer work.Close()
      \t\tos.Chdir(os.Args[2])
      \t\tos.WriteFile("temporary", []byte(filepath.Dir(work.Name())), 0o666)
      \t\tos.WriteFile("draft", fmt.Append(nil, os.Getpid()), 0o666)
      \t\tos.Rename("draft", "pid")
      \t\tfmt.Fprintln(os.Stderr, "go: downloading it")
      \t\ttime.Sleep(10 * time.Minute)
      \t}
      }
      """;

  private static Sandbox sandbox;
  private static Path source;
  private static String probe;

  /**
   * Runs a program, while another thread keeps filling a scratch folder. It exits with its input.
   */
  static final class Building {
    public static void main(String[] arguments) throws IOException {
      Path folder = new Scratch().newFolder();
      Path dir = Path.of(arguments[1]);
      new Thread(() -> fill(folder)).start();
      new Thread(() -> busy(arguments[0], dir)).start();
      System.exit(System.in.read() < 0 ? 143 : 1);
    }

    private static void busy(String program, Path dir) {
      try {
        Processes.run(
            List.of(program, "busy", dir.toString()), dir, Map.of(), "", System.out::println);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private static void fill(Path folder) {
      try {
        for (int i = 0; ; i = (i + 1) % 100) {
          FileTrees.write(folder.resolve("deep/" + i), "");
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @BeforeAll
  static void build(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
    source = sandbox.write("my probe", PROBE);
    probe = source.resolve("probe.exe").toString();
    sandbox.go(source, "build", "-o", probe);
  }

  @Test
  void argumentsArriveAsTheyAre() throws IOException {
    assertArrive(
        probe,
        "",
        " ",
        "a b",
        "\"",
        "\"a\"",
        "\"a b\"",
        "\"\"",
        "\\",
        "a b\\",
        "a b\\\\",
        "\\\"",
        "a \\\\\" b",
        "C:\\a\\",
        "{{printf \"%q\" .Err}}",
        "a\tb",
        "a\nb",
        "Привет 世界",
        "*",
        "%PATH%",
        "a&b|c^d<e>f");
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void aBatchFileGetsThemTooAndNothingInThemRuns() throws IOException {
    String batch = batchFile("a & b (c)/tool.cmd").toString();
    assertArrive(
        batch, "-g", "", "a b\\", "a&echo b", "a|b", "a^b", "a>b", "!PATH!", "a,b=c;d", "Привет");
    assertArrive(batchFile("tool.bat").toString(), "say \"a\"", "b");
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void anEditorThatIsABatchFileRunsNothingInAFileName() throws IOException {
    Path folder = requireNonNull(batchFile("bin/mine.cmd").getParent());
    Path file = Files.createFile(sandbox.dir().resolve("a&b!c!^d.go"));
    Environment environment =
        sandbox
            .environment()
            .with(Map.of("PATH", folder.toString(), "VENDORSCOPE_EDITOR", "mine note"));
    assertEquals("mine.cmd", ExternalEditor.open(environment, file, 1));
    while (!Files.exists(Path.of(file + ".seen"))
        && ProcessHandle.current().children().findAny().isPresent()) {
      Thread.onSpinWait();
    }
    assertTrue(Files.exists(Path.of(file + ".seen")));
    Path percent = Files.createFile(sandbox.dir().resolve("%PATH%.go"));
    assertThrows(InputException.class, () -> ExternalEditor.open(environment, percent, 1));
  }

  @Test
  void theLineOfABatchFileHasNoOperatorOutsideQuotes() throws IOException {
    assertEquals(
        "\"a.cmd\" -g \"b&c.go:7\" \"\"", Launch.batchLine(List.of("a.cmd", "-g", "b&c.go:7", "")));
    assertThrows(IOException.class, () -> Launch.batchLine(List.of("a.cmd", "\"", "b&c")));
    assertThrows(IOException.class, () -> Launch.batchLine(List.of("a.cmd", "b\nc")));
    assertThrows(IOException.class, () -> Launch.batchLine(List.of("a.cmd", "%b%")));
  }

  @Test
  void moreArgumentsThanAnySystemAllowsAreSharedOut() throws IOException {
    List<String> words = IntStream.range(0, 2000).mapToObj(i -> "x".repeat(150) + i).toList();
    List<List<String>> lines = CommandLines.of(words);
    assertEquals(words, lines.stream().flatMap(List::stream).toList());
    assertTrue(lines.size() > 1);
    assertArrive(probe, lines.get(0).toArray(String[]::new));
  }

  @Test
  void cancellingEndsGoAndWhatItStarted(@TempDir Path dir) throws Exception {
    Progress untilStarted = Cancelled.when(() -> Files.exists(dir.resolve("pid")));
    assertThrows(
        CancellationException.class,
        () ->
            run(untilStarted, Needs.program("go").toString(), "run", ".", "busy", dir.toString()));
    assertNothingIsLeft(dir);
  }

  @Test
  void theEndOfJavaEndsThemTooAndRemovesEveryTemporaryFolder(@TempDir Path dir) throws Exception {
    Process java = OtherJava.start(Building.class, dir, probe, dir.toString());
    try {
      assertEquals("Downloading it", java.inputReader().readLine());
      if (java.supportsNormalTermination()) {
        java.toHandle().destroy();
      } else {
        java.getOutputStream().close();
      }
      assertEquals(143, java.waitFor());
    } finally {
      java.destroyForcibly();
    }
    assertNothingIsLeft(dir);
    assertEquals(List.of(), FileTrees.children(dir.resolve("tmp"), "*"));
  }

  @Test
  void aFailureWhileReadingOutputReachesTheCallerAsItIs() {
    OutOfMemoryError error = new OutOfMemoryError();
    Progress failing =
        message -> {
          throw error;
        };
    assertSame(error, assertThrows(OutOfMemoryError.class, () -> run(failing, probe, "say")));
  }

  private static Path batchFile(String name) throws IOException {
    Path file = sandbox.dir().resolve(name);
    FileTrees.write(file, "@echo off\r\n\"" + probe + "\" %*\r\n");
    return file;
  }

  private static void assertArrive(String program, String... words) throws IOException {
    Processes.Result result =
        run(
            Progress.NONE,
            Stream.concat(Stream.of(program, "print"), Stream.of(words)).toArray(String[]::new));
    assertEquals("", result.err());
    assertEquals(
        List.of(words),
        result
            .out()
            .lines()
            .map(line -> new String(HexFormat.of().parseHex(line), UTF_8))
            .toList());
  }

  private static Processes.Result run(Progress progress, String... command) throws IOException {
    return Processes.run(List.of(command), source, sandbox.environment().variables(), "", progress);
  }

  private static void assertNothingIsLeft(Path dir) throws Exception {
    assertTrue(OtherJava.ends(Long.parseLong(Files.readString(dir.resolve("pid")))));
    assertFalse(Files.exists(Path.of(Files.readString(dir.resolve("temporary")))));
  }
}
