package vendorscope.internal.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.project.Target;
import vendorscope.testing.Sandbox;

class GoSettingsTest {
  private Sandbox sandbox;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary).set("PATH", "");
  }

  private Path installGo(String folder, String version) throws IOException {
    return sandbox.write(
        folder,
        "-- VERSION --\ngo"
            + version
            + "\n-- src/runtime/a.go --\n-- go.env --\nGOARCH=arm\nGOARM=6\n");
  }

  @Test
  void aVariableBeatsTheUsersFileWhichBeatsGoroots() throws IOException {
    Path file =
        sandbox.write("", "-- env --\nGOOS=plan9\nGOARCH=386\nGOFLAGS=-tags=a,b\n").resolve("env");
    GoSettings settings =
        new GoSettings(
            sandbox
                .set("GOROOT", installGo("go", "1.22.0").toString())
                .set("GOENV", file.toString())
                .set("GOOS", "windows")
                .set("GOFLAGS", "")
                .environment());
    assertEquals(Target.of("windows", "386").withTags("a b"), settings.defaultTarget());
    assertEquals(Optional.of("6"), settings.get("GOARM"));
  }

  @Test
  void aNewerGoLineTakesTheOldestToolchainThatWillDo() throws IOException {
    sandbox.set("GOROOT", installGo("go", "1.22.0").toString());
    installGo("home/sdk/go1.25.1", "1.25.1");
    installGo(
        "gopath/pkg/mod/golang.org/toolchain@v0.0.1-go1.23.4."
            + Environment.hostOs()
            + "-"
            + Environment.hostArch(),
        "1.23.4");
    GoSettings settings = new GoSettings(sandbox.environment());
    assertEquals(
        List.of("1.22.0", "1.23.4", "1.25.1", "1.22.0"),
        Stream.of("1.21", "1.23", "1.23.5", "1.99")
            .map(line -> settings.toolchains().forReading(line, "").orElseThrow().version())
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "*.corp.test, git.corp.test/a/b, true",
    "*.corp.test, corp.test/a, false",
    "x.test/lib, x.test/library, false",
    "x.test/lib/v2, x.test/lib/v3, true",
    "gopkg.in/a.v2, gopkg.in/a.v3, true",
    "x.test/[ab]?, x.test/b1/c, true",
    "x.test/[, x.test/a, false"
  })
  void aPrivateModuleIsPrivateInEveryMajor(String pattern, String module, boolean hidden) {
    assertEquals(
        hidden,
        new GoSettings(sandbox.set("GOPRIVATE", "other.test," + pattern).environment())
            .isPrivate(module));
  }
}
