package vendorscope.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Puts a stand-in before the real go command on a sandbox's PATH, which notes each run. */
public final class CountedGo {
  private final Path log;

  public CountedGo(Sandbox sandbox) throws IOException {
    log = Files.writeString(StandInGo.install(sandbox, "counted", "."), "");
    sandbox.set("PATH", log.getParent() + File.pathSeparator + System.getenv("PATH"));
  }

  /**
   * The commands that have been run since the last call, such as "mod tidy". Asking a shim for its
   * version is left out.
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
