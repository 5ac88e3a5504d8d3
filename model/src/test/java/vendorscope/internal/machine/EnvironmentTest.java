package vendorscope.internal.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"C:\\tools ", "C:\\a*", "%TOOLS%\\bin", "\"", "", " ", "C:\\a|b", "/a\0"})
  void anUntidyValueStopsNothing(String untidy) throws IOException {
    Path program = install(Environment.windows() ? "tool.exe" : "tool");
    Environment environment = environment(Map.of("PATH", untidy + File.pathSeparator + dir));
    for (String name :
        List.of(
            "GOPATH",
            "GOROOT",
            "GOENV",
            "GOMODCACHE",
            "APPDATA",
            "XDG_CONFIG_HOME",
            "VENDORSCOPE_HOME")) {
      GoSettings settings = new GoSettings(environment.with(Map.of(name, untidy)));
      assertEquals(List.of(program), settings.environment().programs("tool"));
      assertEquals(Optional.empty(), settings.toolchains().release("1.99.0"));
      assertTrue(new AppFolders(settings.environment()).config().isAbsolute());
    }
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void windowsIgnoresCaseQuotesAndSpacesAndRunsBatchFiles() throws IOException {
    install("a;b/tool");
    Path batch = install("a;b/tool.cmd");
    Path program = install("tool.exe");
    Environment environment =
        environment(Map.of("Path", "\"" + batch.getParent() + "\";" + dir + " "));
    assertEquals(List.of(batch, program), environment.programs("tool"));
    assertEquals(List.of(batch), environment.programs("tool.CMD"));
    assertEquals(Map.of("PATH", "other"), environment.with(Map.of("path", "other")).variables());
  }

  private Environment environment(Map<String, String> variables) {
    return new Environment(variables, dir, List.of(), true, false);
  }

  private Path install(String name) throws IOException {
    Path program = dir.resolve(name);
    FileTrees.write(program, "");
    assertTrue(program.toFile().setExecutable(true));
    return program;
  }
}
