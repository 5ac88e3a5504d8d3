package vendorscope.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Puts a script before the real go command on a sandbox's PATH, which notes each run. */
public final class CountedGo {
  private final Path log;

  public CountedGo(Sandbox sandbox) throws IOException {
    Needs.program("sh");
    log = Files.writeString(sandbox.dir().resolve("go.log"), "");
    Path bin =
        sandbox.write(
            "counted",
            "-- go --\n#!/bin/sh\n(if [ \"$1\" = -C ]; then shift 2; fi; echo \"$1 $2\") >>'%s'\nexec '%s' \"$@\"\n"
                .formatted(log, Needs.program("go")));
    assertTrue(bin.resolve("go").toFile().setExecutable(true));
    sandbox.set("PATH", bin + File.pathSeparator + System.getenv("PATH"));
  }

  /**
   * The commands that have been run since the last call, such as "mod tidy". Asking a script for
   * its version is left out.
   */
  public List<String> takeRuns() throws IOException {
    List<String> runs =
        Files.readAllLines(log).stream()
            .map(line -> line.replaceFirst(" -.*", "").strip())
            .filter(line -> !line.equals("version"))
            .toList();
    Files.writeString(log, "");
    return runs;
  }
}
