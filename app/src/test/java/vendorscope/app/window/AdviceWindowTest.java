package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.View;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Action.ChooseVersion;
import vendorscope.internal.project.Action.SetMirror;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;

/** Advice is a button, wherever it is shown. */
class AdviceWindowTest extends WindowTestCase {

  private Path plain() throws IOException {
    return sandbox.write(
        "gopath/src/x.test/app",
        "-- main.go --\n"
            + "package main\n"
            + "import _ \"x.test/log\"\n"
            + "-- vendor/x.test/log/l.go --\n"
            + "package log\n");
  }

  private void fail(Advice advice) {
    interact(
        () ->
            session()
                .messages()
                .fail(new ChangeException("No.", new ChangeException("Not so.", advice))));
  }

  private List<Change> pending() {
    return ask(() -> session().pending().changes().get());
  }

  @Test
  void aFindingWithNoFixOffersItsAction() throws IOException {
    openGarage();
    pick("2 major versions");
    awaitText("#inspector", "To see what imports it");
    assertFalse(textOf("#inspector").contains("vendorscope "));
    picture("advice-finding");
    click("#advice");
    await("the paths", () -> session().navigation().view().get() == View.GRAPH);
  }

  @Test
  void aFindingWithAFixHasOneButton() {
    openGarage();
    pick("Unused");
    awaitText("#inspector", "Remove");
    assertEquals(
        List.of(1, 0),
        ask(
            () ->
                List.of(
                    robot.lookup("#fix").queryAll().size(),
                    robot.lookup("#advice").queryAll().size())));
  }

  @Test
  void aFailureStagesItsChangeOrLeadsToItsAction() throws IOException {
    openGarage();
    String name = ask(() -> session().opened().project().dependencies().get(0).name());
    fail(new Advice("To add what is missing", new Change.Relock()));
    awaitText("#dialog", "Sync the lock");
    assertFalse(textOf("#dialog").contains("vendorscope "));
    click("#advice");
    await("the sheet to close", () -> robot.lookup("#dialog").tryQuery().isEmpty());
    assertEquals(List.of(new Change.Relock()), pending());

    fail(new Advice("To move it", ChooseVersion.toPin(name)));
    click("#advice");
    awaitText("#inspector", "Use sets a version now.");
    assertEquals(name, ask(() -> session().selection().subject().get().orElseThrow().owner()));

    fail(new Advice("To set one", new SetMirror(name)));
    click("#dialog #advice");
    awaitText("#mirror-original", name);
  }

  @Test
  void whatTakesASaveOfItsOwnCannotBeChosen() {
    openGarage();
    fail(new Advice("After saving", new Change.Install(false), Advice.Flag.SEPARATELY));
    awaitText("#dialog", "Rebuild vendor/");
    assertTrue(ask(() -> robot.lookup("#advice").query().isDisabled()));
  }

  @Test
  void theTourCreatesTheManifestThatItAdvises() throws IOException {
    open(plain());
    awaitChecks();
    interact(() -> session().tour().resume());
    await("the steps", () -> session().tour().step().get().isPresent());
    while (ask(() -> robot.lookup("#advice").tryQuery().isEmpty())) {
      click("#tour-next");
    }
    awaitText("#advice", "Create glide.yaml");
    picture("advice-tour");
    click("#advice");
    await(
        "the change", () -> session().pending().changes().get().equals(List.of(Change.Init.USUAL)));
  }

  @Test
  void theSearchForUpgradesBuildsForThePlatformOnShow() throws IOException {
    Path root =
        sandbox.install(
            """
            module x.test/log v1.0.0 2020-01-01
            module x.test/log v1.1.0 2020-02-01
            project app
            -- x.test/log@v1.0.0/l.go --
            package log
            -- x.test/log@v1.1.0/l.go --
            package log
            -- x.test/log@v1.1.0/l_plan9.go --
            package log
            var _ = absent
            -- app/go.mod --
            module x.test/app
            go 1.21
            require x.test/log v1.0.0
            -- app/main.go --
            package main
            import _ "x.test/log"
            func main() {}
            """);
    sandbox.go(root, "mod", "tidy");
    open(root);
    interact(
        () ->
            session().opened().reload(session().opened().wanted().withPlatform("plan9", "amd64")));
    settle();
    command("Find the newest versions that work");
    awaitText("#dialog", "plan9/amd64");
    click("#verify-build");
    awaitText("#upgrade", "undefined: absent");
    assertEquals(List.of(), pending());
  }
}
