package vendorscope.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;

/** A program named go that notes each run and hands it on to the real one, as a shim does. */
public final class StandInGo {
  private static final String SOURCE =
      """
      -- main.go --
      package main

      import (
        "os"
        "os/exec"
        "strings"
      )

      func must[T any](value T, err error) T {
        if err != nil {
          panic(err)
        }
        return value
      }

      func main() {
        settings := strings.Split(string(must(os.ReadFile(must(os.Executable())+".txt"))), "\\n")
        real, log, needed := settings[0], settings[1], settings[2]
        must(os.Stat(needed))
        words := append(os.Args[1:len(os.Args):len(os.Args)], "", "")
        if words[0] == "-C" {
          words = words[2:]
        }
        file := must(os.OpenFile(log, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o666))
        must(file.WriteString(words[0] + " " + words[1] + "\\n"))
        os.Unsetenv("GOROOT")
        run := exec.Command(real, os.Args[1:]...)
        run.Stdin, run.Stdout, run.Stderr = os.Stdin, os.Stdout, os.Stderr
        run.Run()
        os.Exit(run.ProcessState.ExitCode())
      }
      """;

  private static byte @Nullable [] compiled;

  private StandInGo() {}

  /**
   * Puts it into a folder of a sandbox.
   *
   * @param needed what must be in the folder that it is started in, or else it fails
   * @return the file to which each run adds its first two words
   */
  public static Path install(Sandbox sandbox, String folder, String needed) throws IOException {
    Path bin = Files.createDirectories(sandbox.dir().resolve(folder));
    Path program =
        Files.write(bin.resolve(Environment.windows() ? "go.exe" : "go"), compiled(sandbox));
    assertTrue(program.toFile().setExecutable(true));
    Path log = bin.resolve("runs.log");
    Files.writeString(Path.of(program + ".txt"), Needs.program("go") + "\n" + log + "\n" + needed);
    return log;
  }

  private static synchronized byte[] compiled(Sandbox sandbox) throws IOException {
    if (compiled == null) {
      Path source = sandbox.write("stand-in", SOURCE);
      sandbox.go(source, "build", "-ldflags=-s", "-o", "program", "main.go");
      compiled = Files.readAllBytes(source.resolve("program"));
    }
    return compiled;
  }
}
