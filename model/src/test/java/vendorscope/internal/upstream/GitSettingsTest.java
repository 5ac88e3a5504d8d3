package vendorscope.internal.upstream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.testing.Sandbox;

/** That an address is rewritten as the real git rewrites it. */
class GitSettingsTest {
  private static final String ADDRESS = "https://x.test/team/lib";
  private static final String RULE =
      "[url \"/mirror/\"]\n"
          + " insteadOf = https://x.test/\n"
          + "[url \"/team/\"]\n"
          + " insteadOf = https://x.test/team/\n";

  private Sandbox sandbox;
  private Path home;
  private Path project;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
    home = sandbox.environment().home();
    project = Files.createDirectories(home.resolve("Work/app"));
    sandbox.git(project, "init", "-q", "-b", "topic/one");
    sandbox.git(project, "remote", "add", "origin", "https://x.test/team/app");
    FileTrees.write(home.resolve("rule"), RULE);
  }

  private void assertRewritten(boolean expected) throws IOException {
    String address = expected ? "/team/lib" : ADDRESS;
    assertEquals(address, sandbox.git(project, "ls-remote", "--get-url", ADDRESS));
    assertEquals(address, new GitSettings(sandbox.environment(), project, ADDRESS).address());
  }

  @ParameterizedTest
  @CsvSource({
    "include,true",
    "includeIf \"gitdir:~/Work/\",true",
    "includeIf \"gitdir:./Work/\",true",
    "includeIf \"gitdir:app/.git\",true",
    "includeIf \"gitdir:~/work/\",false",
    "includeIf \"gitdir/i:~/work/\",true",
    "includeIf \"onbranch:topic/\",true",
    "includeIf \"onbranch:main\",false",
    "includeIf \"hasconfig:remote.*.url:https://x.test/**\",true",
    "includeIf \"hasconfig:remote.*.url:https://x.test/*\",false"
  })
  void includes(String section, boolean holds) throws IOException {
    FileTrees.write(home.resolve(".gitconfig"), "[" + section + "]\n path = rule\n");
    assertRewritten(holds);
  }

  @Test
  void eachPlaceInWhichGitLooks() throws IOException {
    FileTrees.write(home.resolve(".config/git/config"), RULE);
    assertRewritten(true);
    sandbox
        .set("GIT_CONFIG_GLOBAL", home.resolve("absent").toString())
        .set("GIT_CONFIG_SYSTEM", home.resolve("rule").toString());
    assertRewritten(false);
    sandbox.set("GIT_CONFIG_NOSYSTEM", "0");
    assertRewritten(true);
    sandbox
        .set("GIT_CONFIG_NOSYSTEM", "1")
        .set("GIT_CONFIG_COUNT", "1")
        .set("GIT_CONFIG_KEY_0", "url./team/.insteadOf")
        .set("GIT_CONFIG_VALUE_0", "https://x.test/team/");
    assertRewritten(true);
    sandbox
        .set("GIT_CONFIG_COUNT", "0")
        .set("GIT_CONFIG_PARAMETERS", "'url./team/.insteadOf'='https://x.test/team/'");
    assertRewritten(true);
    sandbox
        .set("GIT_CONFIG_PARAMETERS", "")
        .set("GIT_CONFIG_GLOBAL", home.resolve("rule").toString());
    assertRewritten(true);
  }

  @Test
  void aProjectSetsNothingAndABrokenFileStopsTheFetch() throws IOException {
    Sandbox.edit(project.resolve(".git/config"), text -> text + RULE);
    assertEquals(ADDRESS, new GitSettings(sandbox.environment(), project, ADDRESS).address());
    FileTrees.write(home.resolve(".gitconfig"), "[url \"broken\n");
    assertThrows(
        ChangeException.class, () -> new GitSettings(sandbox.environment(), project, ADDRESS));
  }
}
