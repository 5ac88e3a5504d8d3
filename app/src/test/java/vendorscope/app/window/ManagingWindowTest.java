package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.LegacyRecipes.LOG;
import static vendorscope.testing.LegacyRecipes.TEXT;
import static vendorscope.testing.LegacyRecipes.WEB;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.tool.glide.Mirrors;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Sandbox;

/** A dependency's life in the window: pending, reviewed, saved. */
class ManagingWindowTest extends WindowTestCase {
  private void save(String expected) {
    awaitText("#changes", expected);
    click("#save");
    awaitText("#news", "Saved");
    settle();
  }

  private void reviewAndSave(String expected) {
    click("#review-and-save");
    save(expected);
  }

  private void select(String name) {
    interact(() -> model().goTo(Subject.dependency(session().opened().project(), name)));
    settle();
  }

  @Test
  void installAddUseRemoveAndMigrate() throws IOException {
    Path root = open(sandbox.install(LegacyRecipes.project("govendor")));
    menu("Install");
    reviewAndSave("Install 2 dependencies");

    menu("Add…");
    fill("#add-path", "not a path");
    click("#add");
    awaitText(".veil", "is not the import path");
    fill("#add-path", TEXT + "/sign");
    click("#add");
    select(LOG);
    click("#change-version");
    fill("#version", "v1.1.0");
    click("#use");
    awaitText("#news", "add text/sign;  use acme/log at v1.1.0");
    reviewAndSave("new\nv1.0.0");
    assertEquals("web 1.0, log 1.1", LegacyRecipes.run(sandbox, root));

    menu("Remove what is unused");
    awaitText("#news", "remove acme/text");
    reviewAndSave("1 dependency dropped");

    menu("Migrate to modules…");
    save("The result builds");
    awaitText("#tool", "modules");
    select(WEB);
    click("#update");
    reviewAndSave("v1.0.0\n→\nv1.1.0");
    assertEquals("web 1.1+, log 1.1", LegacyRecipes.run(sandbox, root));
  }

  @Test
  void aConflictOffersThePinThatSettlesIt() throws IOException {
    String asks = "[[constraint]]\n  name = \"" + LOG + "\"\n  version = \"=1.0.0\"\n";
    Path root =
        sandbox.install(
            LegacyRecipes.project("dep") + "-- " + WEB + "@v1.0.0/Gopkg.toml --\n" + asks);
    Sandbox.edit(
        root.resolve("Gopkg.toml"),
        text -> "required = [\"" + LOG + "\"]\n" + asks.replace("1.0.0", "1.1.0") + text);
    open(root);
    menu("Update all");
    click("#review-and-save");
    awaitText("#changes", "No version of " + LOG + " fits every constraint");
    click("#advice");
    save("pinned");
    assertEquals("web 1.1+, log 1.1", LegacyRecipes.run(sandbox, root));
  }

  @Test
  void aProjectWithoutAManifestGetsOneAndAMirror() throws IOException {
    Path root = sandbox.install(LegacyRecipes.project("gpm"));
    Files.delete(root.resolve("Godeps"));
    open(root);
    menu("Mirrors…");
    fill("#mirror-original", "x.test/new");
    fill("#mirror-address", "https://example.test/new");
    click("#mirror-add");
    click("#save-mirrors");
    awaitText("#news", "mirrors.yaml");
    assertTrue(
        Mirrors.read(sandbox.environment().forProject(root))
            .find("https://x.test/new")
            .isPresent());
    menu("Create a manifest…");
    click("#init-glide");
    awaitText("#changes", "Ask for ^1.1.0 of " + WEB);
    click("#save");
    awaitText("#tool", "glide");
  }

  @Test
  void alignsTheModulesOfARepository() throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      proxy.publish("log v1.0.0", "log v1.1.0");
      Path root = sandbox.dir().resolve("repo");
      sandbox.go(ModuleText.write(root.resolve("api"), "api log@v1.0.0"), "mod", "tidy");
      sandbox.go(ModuleText.write(root.resolve("worker"), "worker log@v1.1.0"), "mod", "tidy");
      launch(root);
      awaitText("#dialog", "All modules of repo");
      click("All modules of repo");
      settle();
      assertEquals("all 2 modules", textOf("#tool").strip());
      clickAt(() -> at("log"));
      awaitText("#inspector", "v1.1.0 in worker\nv1.0.0 in api");
      click("#part-findings");
      click("Align at v1.1.0");
      shortcut(KeyCode.S);
      save("Move x.test/log from v1.0.0 to v1.1.0 in api");
      assertTrue(Files.readString(root.resolve("api/go.mod")).contains("log v1.1.0"));
      await("the reload", () -> !session().opened().project().modules().skewed("x.test/log"));
      assertEquals("all 2 modules", textOf("#tool").strip());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyAPublicModuleLinksToItsDocumentation(boolean secret) throws IOException {
    sandbox.set("GOPRIVATE", secret ? "corp.example" : "");
    open(
        sandbox.write(
            "p",
            """
            -- go.mod --
            module x.test/app
            go 1.21
            require corp.example/lib v1.0.0
            replace corp.example/lib => ./lib
            -- a.go --
            package app
            import _ "corp.example/lib"
            -- lib/go.mod --
            module corp.example/lib
            -- lib/a.go --
            package lib
            """));
    clickAt(() -> at("lib"));
    awaitText("#inspector", "Source");
    assertEquals(!secret, textOf("#inspector").contains("Documentation"));
  }

  @Test
  void aLinkThatTheInspectorKeepsLeadsToTheNewSelection() throws IOException {
    open(
        sandbox.write(
            "p",
            """
            -- go.mod --
            module x.test/app
            go 1.21
            require corp.example/one v1.0.0
            require corp.example/two v1.0.0
            replace corp.example/one => ./one
            replace corp.example/two => ./two
            -- a.go --
            package app
            import _ "corp.example/one"
            import _ "corp.example/two"
            -- one/go.mod --
            module corp.example/one
            -- one/a.go --
            package one
            -- two/go.mod --
            module corp.example/two
            -- two/a.go --
            package two
            """));
    for (String name : List.of("corp.example/one", "corp.example/two")) {
      clickAt(() -> at(name));
      await(
          "the link to " + name,
          () ->
              robot.lookup("#inspector .hyperlink").queryAllAs(Hyperlink.class).stream()
                  .anyMatch(
                      link ->
                          link.getText().equals("Source")
                              && link.getAccessibleHelp().contains(name)));
    }
  }
}
