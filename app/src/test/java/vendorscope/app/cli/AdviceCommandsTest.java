package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.change.DropException;
import vendorscope.internal.change.Forbid;
import vendorscope.internal.change.KeepRule;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.change.Replace;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Fixes;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Tool;
import vendorscope.internal.tool.settings.StoredRule;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Needs;

/** Advice that is worded as a command means the same to the real command line. */
class AdviceCommandsTest extends ModuleFixture implements RunsCommands {
  private static final String LOG = ModuleText.HOST + "log";
  private static final String WEB = ModuleText.HOST + "web";
  private static final Terms LIMITS = new Terms(true, true, true, Duration.ofDays(14));

  private ParseResult parse(Advice advice) {
    Terminal terminal = Terminal.of(root, new ByteArrayOutputStream(), new ByteArrayOutputStream());
    String[] words = CommandWords.arguments(advice).toArray(String[]::new);
    return Cli.commandLine(new Cli(sandbox.environment(), terminal, request -> 0), words)
        .parseArgs(words);
  }

  private List<Change> changes(Advice.Step step) {
    ChangeCommand command =
        (ChangeCommand) parse(new Advice("Do", step)).subcommand().commandSpec().userObject();
    return command.changes(command.open());
  }

  private String follow(Advice.Step step, String... chosen) {
    List<String> words = new ArrayList<>(CommandWords.arguments(new Advice("Do", step)));
    for (int i = 0; i < chosen.length; i += 2) {
      String blank = chosen[i];
      String value = chosen[i + 1];
      words.replaceAll(word -> word.replace(blank, value));
    }
    return run(words.toArray(String[]::new));
  }

  private void twoDependencies() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0");
    module("", "app log@v1.0.0 web@v1.0.0");
  }

  private static Set<Class<?>> kindsOf(Class<?> type) {
    return type.isSealed() && type.isInterface()
        ? Stream.of(type.getPermittedSubclasses())
            .flatMap(each -> kindsOf(each).stream())
            .collect(Collectors.toSet())
        : Set.of(type);
  }

  @Test
  void everyKindOfChange() throws IOException {
    twoDependencies();
    edit("go.mod", "web v1.0.0", "web v1.0.0 // indirect");
    List<Change> same =
        List.of(
            new Change.Pin(LOG, "v1.1.0", null),
            new Change.Pin(LOG, null, "it's too new"),
            new Change.Pin(LOG, null, null, PinForm.COMMENT),
            new Change.Pin(LOG, "v1.0.0", null, PinForm.REPLACE),
            new Change.Unpin(LOG),
            new Change.Unpin(LOG, new Change.Update(LOG)),
            new Change.Unpin(LOG, new Change.Use(LOG, "v1.1.0")),
            new Change.Repin(LOG),
            new Change.Use(LOG, "v1.1.0"),
            new Change.Add("x.test/more", "", ""),
            new Change.Add("x.test/more", "^1.2", "https://x.test/fork"),
            new Change.Adopt("x.test/more"),
            new Change.Remove(LOG),
            new Change.Update(LOG, LIMITS),
            new Change.Update("", Terms.NONE),
            new Change.Switch(LOG, WEB, "v1.1.0"),
            Replace.withFolder(LOG, "../a log", true, root, open().model()),
            Replace.withFork(LOG, "x.test/fork@main"),
            Replace.drop(LOG),
            new Change.Relock(),
            new Change.Restore(LOG),
            new Change.Flatten(LOG, KeepRule.LONGEST, null),
            new Change.Flatten(LOG, KeepRule.USUAL, root.resolve("a copy")),
            new Change.Mend(Remedy.TIDY, "", ModuleText.HOST + "app"),
            new Accept("untidy", ModuleText.HOST + "app", "for now", LocalDate.of(2999, 1, 1)),
            new Forbid(
                StoredRule.of(LOG + "/...", List.of("."), true, List.of("./..."), "it's slow")),
            new Change.Install(false),
            new Change.Install(true),
            Change.Init.USUAL,
            new Change.Init(Tool.MODULES, false),
            new Change.Migrate(Tool.GLIDE),
            new Change.Undo());
    for (Change change : same) {
      assertEquals(List.of(change), changes(change));
    }
    // By itself a raise is a use, and limits are stored by an update.
    assertEquals(List.of(new Change.Use(LOG, "v1.1.0")), changes(new Change.Raise(LOG, "v1.1.0")));
    assertEquals(
        List.of(new Change.Update("", LIMITS), new Change.StoreTerms(LIMITS)),
        changes(new Change.StoreTerms(LIMITS)));
    Set<Class<?>> tried =
        new HashSet<>(Set.of(Change.Raise.class, Change.StoreTerms.class, DropException.class));
    same.forEach(change -> tried.add(change.getClass()));
    assertEquals(kindsOf(Change.class), tried);
  }

  @Test
  void theActionsThatMakeChanges() throws IOException {
    twoDependencies();
    List<Change> both = List.of(new Change.Use(LOG, "v1.1.0"), new Change.Use(WEB, "v1.1.0"));
    assertEquals(both, changes(new Action.Together(both)));
    follow(Action.ChooseVersion.toUse(WEB), "VERSION", "v1.1.0");
    follow(Action.ChooseVersion.toPin(LOG), "VERSION", "v1.0.1");
    assertEquals(
        List.of("v1.1.0", false, "v1.0.1", true),
        List.of(
            dependency(WEB).version(),
            dependency(WEB).pinned(),
            dependency(LOG).version(),
            dependency(LOG).pinned()));
  }

  @Test
  void theFixOfAKindOrOfOneSubject() throws IOException {
    proxy.publish("web v1.0.0");
    module("", "app log@v1.0.0");
    go("", "mod", "edit", "-require=" + WEB + "@v1.0.0");
    assertEquals(List.of(new Change.Remove(WEB)), changes(Action.OnProject.REMOVE_UNUSED));
    List<Finding> found = open().check(Progress.NONE, soFar -> {}).findings();
    for (Action.Fix fix : List.of(new Action.Fix("unused", ""), new Action.Fix("unused", WEB))) {
      assertEquals(List.of(new Change.Remove(WEB)), changes(fix));
      assertEquals(changes(fix), Fixes.named(fix, found));
    }
  }

  @Test
  void theActionsThatOnlyLook() throws IOException {
    twoDependencies();
    assertHas(follow(new Action.ShowWhy(LOG)), ModuleText.HOST + "app", LOG);
    assertHas(follow(Action.OnProject.CHECK_BUILD), "The project builds.");
    assertHas(follow(Action.OnProject.FETCH_VERSIONS), "v1.2.0");
    assertHas(follow(Action.OnProject.OPEN_ALL_MODULES), "window " + root);
    assertInstanceOf(
        VulnsCommand.class,
        parse(new Advice("Do", Action.OnProject.FETCH_VULNERABILITIES))
            .subcommand()
            .commandSpec()
            .userObject());
  }

  @Test
  void theActionsOfTheOlderTools() throws IOException {
    start("glide");
    sandbox.write("gopath/src/x.test/near", "-- n.go --\npackage near\n");
    Files.writeString(root.resolve("near.go"), "package main\nimport _ \"x.test/near\"\n");
    assertEquals(List.of(new Change.Adopt("x.test/near")), changes(Action.OnProject.ADD_EXTERNAL));
    follow(new Action.SetMirror("x.test/near"), "ADDRESS", "https://x.test/far");
    assertHas(run("mirror", "list"), "x.test/near", "https://x.test/far");
  }

  @Test
  void flagsBecomeOptions() {
    ParseResult parsed =
        parse(new Advice("Do", new Change.Relock(), Advice.Flag.values())).subcommand();
    assertEquals(
        Set.of("--minimal", "--force", "--all-modules", "--dry-run"),
        parsed.matchedOptions().stream().map(OptionSpec::longestName).collect(Collectors.toSet()));
  }

  @Test
  void aShellGivesTheCommandItsArgumentsBack() throws IOException {
    Advice advice = new Advice("Do", new Change.Add("x.test/more", ">=1.2, <2", "~/it's $here"));
    String script = "vendorscope() { printf '%s\\n' \"$@\"; }; " + CommandWords.command(advice);
    assertEquals(
        CommandWords.arguments(advice),
        sandbox.run(root, Map.of(), Needs.program("sh"), "-c", script).out().lines().toList());
  }

  @Test
  void aRefusalEndsInItsCommand() throws IOException {
    start("glide");
    run("pin", "log");
    assertHas(
        refused("is pinned", "use", "log@v1.1.0"),
        "To move it: vendorscope pin " + LegacyRecipes.LOG + "@VERSION\n");
  }
}
