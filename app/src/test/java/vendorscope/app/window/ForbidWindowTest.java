package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Forbid;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.BrokenRules;
import vendorscope.internal.tool.settings.StoredRule;
import vendorscope.internal.view.layout.Link;

/** Forbid…, from what is selected to the saved rule. */
class ForbidWindowTest extends WindowTestCase {
  private Path root;

  @BeforeEach
  void openModule() throws IOException {
    root =
        sandbox.write(
            "p",
            """
            -- go.mod --
            module x.test/app

            go 1.22

            require x.test/db v1.0.0

            replace x.test/db => ./db
            -- db/go.mod --
            module x.test/db
            -- db/d.go --
            package db
            -- main.go --
            package main

            import _ "x.test/app/store"
            -- store/s.go --
            package store

            import _ "x.test/db"
            """);
    open(root);
  }

  private List<String> broken() {
    return session().findings().open().stream()
        .filter(each -> each.kind() == BrokenRules.KIND)
        .map(Finding::summary)
        .toList();
  }

  private String field(String id) {
    return ask(() -> robot.lookup(id).queryTextInputControl().getText());
  }

  @Test
  void aPendingRuleShowsAtOnceAndCanBeUndone() {
    menu("Map");
    clickAt(() -> atName("x.test/db"));
    click("#forbid");
    assertEquals("x.test/db/...", field("#forbid-deny"));
    awaitText("#breaches", "store/s.go:3");
    fill("#forbid-reason", "it is slow");
    click("#forbid-confirm");
    awaitEquals(List.of("store imports x.test/db: it is slow"), this::broken);
    await("a red edge", () -> !session().map().chart().get().orElseThrow().atFault().isEmpty());
    awaitText("#legend", "break a rule");
    assertFalse(Files.exists(root.resolve("vendorscope.yaml")));

    menu("Undo");
    awaitEquals(List.of(), this::broken);
    await("no red edge", () -> session().map().chart().get().orElseThrow().atFault().isEmpty());
  }

  @Test
  void anEdgeGivesARuleForItsTwoEnds() {
    menu("Show packages");
    Link link =
        drawing().view().links().stream()
            .filter(each -> each.to().subject().name().equals("x.test/app/store"))
            .findFirst()
            .orElseThrow();
    interact(() -> session().selection().selectLink(link));
    click("#forbid");
    assertEquals(List.of("./store", "."), List.of(field("#forbid-deny"), field("#forbid-from")));
    fill("#forbid-reason", "layers");
    click("#forbid-confirm");
    awaitEquals(
        List.of(new Forbid(StoredRule.of("./store", List.of("."), true, List.of(), "layers"))),
        () -> session().pending().changes().get());
    menu("Code");
    await(
        "a red arrow",
        () -> session().code().chart().get().filter(map -> map.atFault().size() == 1).isPresent());

    click("#review-and-save");
    awaitText("#plan-notes", "is broken today");
    click("Forbid direct imports of ./store from ., with 1 exception");
    awaitEquals(List.of(), this::broken);
  }

  @Test
  void whatBreaksItTodayCanBeListedAsExceptions() throws IOException {
    command("Forbid…");
    fill("#forbid-deny", "x.test/db@v1");
    awaitText("#forbidding", "not a package pattern");
    fill("#forbid-deny", "x.test/db");
    fill("#forbid-reason", "it is slow");
    click("#forbid-except");
    click("#forbid-confirm");
    click("#review-and-save");
    save();
    assertTrue(
        Files.readString(root.resolve("vendorscope.yaml"))
            .endsWith("  - deny: x.test/db\n    except: [./store]\n    reason: it is slow\n"));
    awaitChecks();
    assertEquals(List.of(), ask(this::broken));
  }
}
