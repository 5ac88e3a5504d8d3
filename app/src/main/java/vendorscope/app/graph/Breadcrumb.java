package vendorscope.app.graph;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import vendorscope.app.controls.Controls;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Arranger;

/** Says what part of the project is on show and how much of it is folded, and widens it again. */
final class Breadcrumb {
  private static final List<Integer> DEPTHS = List.of(0, 1, 2, 3, ImportGraph.UNLIMITED);

  private final GraphModel model;
  private final HBox root = Controls.styled(new HBox(), "graph-strip");
  private final Node progress;

  Breadcrumb(GraphModel model) {
    this.model = model;
    progress = Controls.progress(model.layout(), model::cancel);
    root.setMinSize(0, 46);
    root.setPrefHeight(46);
    Controls.follow(this::rebuild, model.scope(), model.picture(), model.layout().running());
  }

  Node root() {
    return root;
  }

  private void rebuild() {
    Scope scope = model.scope().get();
    Focus focus = scope.focus();
    HBox trail = Controls.styled(new HBox(), "pill");
    trail.setId("breadcrumb");
    root.getChildren().setAll(List.of(trail));
    Runnable whole = () -> model.change(scope.withFocus(null).withProgram(null));
    trail
        .getChildren()
        .add(
            Controls.rigid(
                focus == null && scope.program() == null
                    ? Controls.label("Whole project")
                    : Controls.link("Whole project", whole)));
    if (scope.program() != null) {
      trail.getChildren().add(Controls.label("›  program " + Labels.last(scope.program())));
    }
    if (focus != null) {
      trail
          .getChildren()
          .addAll(
              Controls.label("›  " + focus.describe()),
              Controls.rigid(
                  Controls.explained(
                      Controls.link("✕", () -> model.change(scope.withFocus(null))),
                      "Leave the focus")));
    }
    if (focus != null && focus.other() == null) {
      root.getChildren()
          .addAll(
              depth(
                  "up",
                  "Steps of importers to show",
                  focus.up(),
                  up -> model.focus(Focus.around(focus.subject(), up, focus.down()))),
              depth(
                  "down",
                  "Steps of imports to show",
                  focus.down(),
                  down -> model.focus(Focus.around(focus.subject(), focus.up(), down))));
    }
    if (!scope.hidden().isEmpty()) {
      root.getChildren().add(hidden(scope.hidden()));
    }
    root.getChildren().addAll(Controls.spacer(), progress);
    if (!model.layout().running().get()) {
      model.picture().get().ifPresent(picture -> addFolded(picture, scope));
    }
  }

  private void addFolded(GraphModel.Picture picture, Scope scope) {
    int cards = picture.drawing().view().cards().size();
    int all = picture.folding().unfolded().size();
    Set<GoPackage> held = picture.drawing().view().cardOf().keySet();
    String things =
        scope.packages()
            ? Words.count(all, "package")
            : Words.count(
                held.stream()
                    .filter(
                        each -> each.origin() != Origin.LOCAL && each.origin() != Origin.STANDARD)
                    .map(each -> each.copy().name())
                    .distinct()
                    .count(),
                "dependency");
    if (cards < all) {
      root.getChildren()
          .addAll(
              Controls.label(
                  scope.focus() == null ? things + " in " + Words.count(cards, "card") : "",
                  "muted",
                  "fine"),
              Controls.rigid(Controls.link("Unfold all", model::unfoldAll)));
    } else if (cards > Arranger.MOST_CARDS) {
      root.getChildren().add(Controls.rigid(Controls.link("Back to the overview", model::foldAll)));
    }
  }

  private static MenuButton depth(String direction, String meaning, int now, IntConsumer chosen) {
    Function<Integer, String> name =
        steps -> steps == ImportGraph.UNLIMITED ? "all" : String.valueOf(steps);
    MenuButton button =
        Controls.rigid(
            Controls.explained(
                Controls.styled(new MenuButton(direction + ": " + name.apply(now)), Styles.SMALL),
                meaning));
    button.setId("depth-" + direction);
    DEPTHS.forEach(
        steps ->
            button.getItems().add(Controls.item(name.apply(steps), () -> chosen.accept(steps))));
    return button;
  }

  private MenuButton hidden(List<Subject> hidden) {
    MenuButton button =
        Controls.rigid(Controls.styled(new MenuButton(hidden.size() + " hidden"), Styles.SMALL));
    button.setId("hidden");
    hidden.forEach(
        subject ->
            button
                .getItems()
                .add(
                    Controls.item(
                        "Show " + subject.label(), () -> model.unhide(List.of(subject)))));
    button.getItems().add(Controls.item("Show all", () -> model.unhide(hidden)));
    return button;
  }
}
