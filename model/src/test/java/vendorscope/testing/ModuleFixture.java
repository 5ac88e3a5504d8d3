package vendorscope.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import vendorscope.internal.machine.FileTrees;

/**
 * Modules that are written in a line each, with a proxy on loopback and the real go command as the
 * judge.
 */
public abstract class ModuleFixture extends ProjectFixture {
  protected ModuleProxy proxy;
  protected Path repository;

  @BeforeEach
  protected void startProxy() throws IOException {
    proxy =
        new ModuleProxy(sandbox).publish("log v1.0.0", "log v1.0.1", "log v1.1.0", "log v1.2.0");
    repository = sandbox.dir().resolve("repo");
    root = repository;
    Files.createDirectories(repository.resolve(".git"));
  }

  @AfterEach
  protected void stopProxy() {
    proxy.close();
  }

  /** Writes a tidy module in a folder of the repository. */
  protected Path module(String folder, String line) throws IOException {
    Path dir = ModuleText.write(repository.resolve(folder).normalize(), line);
    go(folder, "mod", "tidy");
    return dir;
  }

  protected void write(String file, String text) throws IOException {
    FileTrees.write(repository.resolve(file), text);
  }

  /** Runs go in one module by itself. */
  protected String go(String folder, String... arguments) throws IOException {
    Sandbox.Result result =
        sandbox.run(
            repository.resolve(folder).normalize(),
            Map.of("GOWORK", "off"),
            Needs.program("go"),
            arguments);
    assertEquals(0, result.status(), folder + ": " + result.err() + result.out());
    return result.out().strip();
  }

  /** Expects that some modules build, are tidy and have a module at a version. */
  protected void assertSound(String name, String version, String... folders) throws IOException {
    for (String folder : folders) {
      go(folder, "build", "./...");
      go(folder, "mod", "tidy", "-diff");
      assertEquals(
          version,
          go(
              folder,
              "list",
              "-mod=readonly",
              "-m",
              "-f",
              "{{with .Replace}}{{.Version}}{{else}}{{.Version}}{{end}}",
              ModuleText.HOST + name),
          folder);
    }
  }
}
