package vendorscope.internal.upstream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.text.GitConfigText.Entry;
import vendorscope.testing.Needs;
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

  static Stream<String> texts() {
    return Stream.of(
        "[color]\r\n\tui\r\n[rerere]\n\tenabled",
        "\uFEFF[a] b = c\n[d]e\n[f \"g\"] h=\"i ; j\" # k\n",
        "[a]\n b = one \\\r\n  two\\\n\n c = \"\\t\\n\\\\\\\"\" \"\"\n d =\n e = f\\",
        "[Remote.Origin]\n URL = x\n[a.b \"C\\\"\\d.e\"]\n f-1 \t= g ;h\n[a \"\"]\n b = c\n",
        "[include]\n path = absent\n path = ../../../rule\n[url \"/late/\"]\n x = y\n");
  }

  @ParameterizedTest
  @MethodSource("texts")
  void aFileIsReadAsGitReadsIt(String text) throws IOException {
    Path file = project.resolve(".git/config");
    FileTrees.write(file, text);
    List<Entry> ours =
        new GitConfigFiles(sandbox.environment(), null, List.of()).read(file).entries();
    String listed = sandbox.git(home, "config", "--file", file.toString(), "--includes", "-lz");
    List<Entry> theirs =
        Stream.of(listed.split("\0"))
            .map(each -> each.split("\n", 2))
            .map(pair -> Entry.of(pair[0], pair.length == 1 ? "true" : pair[1]).orElseThrow())
            .toList();
    assertEquals(theirs, ours);
  }

  @ParameterizedTest
  @MethodSource("texts")
  void aRepositoryOpensWithSuchFilesOfItsOwnAndOfTheUser(String text) throws IOException {
    FileTrees.write(home.resolve("work"), "[user] name = At work");
    FileTrees.write(
        home.resolve(".gitconfig"), text + "\n\n[includeIf \"gitdir:~/Work/\"]path=work");
    FileTrees.write(
        project.resolve(".git/config"), text + "\n\n[remote.Mine]url=there\n[core]\nautocrlf");
    try (Repository repository =
        GitSetup.builder(sandbox.environment()).setWorkTree(project.toFile()).build()) {
      Config config = repository.getConfig();
      assertEquals(
          sandbox.git(project, "config", "user.name"), config.getString("user", null, "name"));
      assertEquals("there", config.getString("remote", "mine", "url"));
      assertTrue(config.getBoolean("core", "autocrlf", false));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[a]\nb # c\n",
        "[a]\nb = \"c\n",
        "[a]\nb = \\q\n",
        "[]",
        "[a",
        "[a b]",
        "[a]\n1=b"
      })
  void whatGitRefusesIsRefused(String text) throws IOException {
    Path file = home.resolve("broken");
    FileTrees.write(file, text);
    assertEquals(
        128, sandbox.run(home, Map.of(), Needs.program("git"), "config", "-lf", "broken").status());
    assertThrows(ChangeException.class, () -> GitConfigFiles.entriesOf(file));
  }
}
