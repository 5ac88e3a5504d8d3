package vendorscope.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.machine.FileTrees;

/**
 * An older project whose dependencies, github.com/x/NAME, are repositories made with the real git.
 */
public abstract class GitFixture extends ProjectFixture {
  protected static final String APP = "github.com/x/app";
  protected static final String LIB = "github.com/x/lib";

  @BeforeEach
  protected void redirect() throws IOException {
    Needs.program("git");
    FileTrees.write(
        sandbox.environment().home().resolve(".gitconfig"),
        "[url \""
            + Files.createDirectories(sandbox.dir().resolve("up")).toUri()
            + "\"]\n"
            + "insteadOf = https://github.com/x/\n"
            + "[protocol \"file\"]\n"
            + "allow = always\n"
            + "[init]\n"
            + "defaultBranch = master\n");
    sandbox.goOffline();
  }

  /** Writes files into a repository, which is made if need be, with a package of its name. */
  protected Path repository(String name, String files) throws IOException {
    Path dir = sandbox.dir().resolve("up").resolve(name);
    if (!Files.exists(dir)) {
      sandbox.write("up/" + name, "-- " + name + ".go --\npackage " + name + "\n");
      sandbox.git(dir, "init", "-q");
    }
    return sandbox.write("up/" + name, files);
  }

  protected String release(Path repository, String tag) throws IOException {
    sandbox.git(repository, "add", "-A");
    sandbox.git(repository, "commit", "-qm", tag, "--allow-empty");
    sandbox.git(repository, "tag", tag);
    return sandbox.git(repository, "rev-parse", "HEAD");
  }

  /** A file that imports some of the repositories. */
  protected static String importing(String file, String name, String... repositories) {
    return "-- "
        + file
        + " --\npackage "
        + name
        + "\n"
        + Stream.of(repositories)
            .map(each -> "import _ \"github.com/x/" + each + "\"\n")
            .collect(Collectors.joining())
        + (name.equals("main") ? "func main() {}\n" : "");
  }

  /** A project of one kind with no dependency yet, whose program imports some. */
  protected void project(String kind, String... imports) throws IOException {
    String manifest =
        switch (kind) {
          case "glide" -> "-- glide.yaml --\npackage: " + APP + "\nimport: []\n";
          case "dep" -> "-- Gopkg.toml --\n";
          case "govendor" ->
              "-- vendor/vendor.json --\n"
                  + "{\"comment\":\"\",\"ignore\":\"test\",\"package\":[],\"rootPath\":\""
                  + APP
                  + "\"}\n";
          case "godep" ->
              "-- Godeps/Godeps.json --\n{\"ImportPath\":\""
                  + APP
                  + "\",\"GodepVersion\":\"v80\",\"Deps\":[]}\n";
          case "gb", "gvt" -> "-- vendor/manifest --\n{\"version\":0,\"dependencies\":[]}\n";
          case "gom" -> "-- Gomfile --\n";
          default -> "-- Godeps --\n# none\n";
        };
    root =
        sandbox.write(
            kind.equals("gb") ? "app" : "gopath/src/" + APP,
            manifest
                + importing(
                    (kind.equals("gb") ? "src/" + APP + "/" : "") + "main.go", "main", imports));
    Files.createDirectories(root.resolve("vendor"));
  }

  protected void assertClean() {
    assertEquals(
        List.of(),
        check().findings().stream()
            .filter(each -> each.severity() != Severity.NOTE)
            .map(Finding::message)
            .toList());
  }

  protected void assertBuilds() throws IOException {
    String gopath =
        exists("src")
            ? root + File.pathSeparator + root.resolve("vendor")
            : sandbox.dir().resolve("gopath").toString();
    Sandbox.Result built =
        sandbox.run(
            root,
            Map.of("GO111MODULE", "off", "GOPATH", gopath, "GOFLAGS", ""),
            Needs.program("go"),
            "build",
            "-o",
            sandbox.dir().resolve("program").toString(),
            APP);
    assertEquals(0, built.status(), built.err());
  }
}
