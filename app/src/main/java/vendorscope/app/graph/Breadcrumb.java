package vendorscope.app.graph;

import atlantafx.base.layout.InputGroup;
import atlantafx.base.theme.Styles;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Framing;

/** The strip above the graph: what part of the project is on show, and how finely. */
final class Breadcrumb {
  private static final List<Integer> DEPTHS = List.of(0, 1, 2, 3, ImportGraph.UNLIMITED);

  private final GraphModel model;
  private final NavigationModel navigation;
  private final HBox root = Controls.styled(new HBox(), "graph-strip");
  private final Node progress;
  private final CheckBox standard =
      Controls.rigid(Controls.styled(new CheckBox("Standard library"), "fine"));
  private final CheckBox own =
      Controls.rigid(Controls.styled(new CheckBox("Own code only"), "fine"));
  private final ToggleButton dependencies =
      Controls.toggle("level-dependencies", "Dependencies", Styles.SMALL);
  private final ToggleButton packages = Controls.toggle("level-packages", "Packages", Styles.SMALL);
  private final InputGroup levels = new InputGroup(dependencies, packages);

  Breadcrumb(GraphModel model) {
    this.model = model;
    navigation = model.navigation();
    progress = Controls.progress(model.layout(), model::cancel);
    standard.setId("standard");
    standard.setOnAction(
        event -> navigation.change(navigation.scope().get().withStandard(standard.isSelected())));
    own.setId("own-only");
    own.setOnAction(
        event -> navigation.change(navigation.scope().get().withOwnOnly(own.isSelected())));
    dependencies.setOnAction(event -> level(false));
    packages.setOnAction(event -> level(true));
    root.setMinSize(0, 46);
    root.setPrefHeight(46);
    Controls.follow(this::rebuild, navigation.scope(), model.picture(), model.layout().running());
  }

  Node root() {
    return root;
  }

  private void rebuild() {
    Scope scope = navigation.scope().get();
    Focus focus = scope.focus();
    root.getChildren().setAll(List.of(trail(scope)));
    if (focus != null && focus.other() == null) {
      root.getChildren()
          .addAll(
              depth(
                  "importers",
                  "Levels of importers to show",
                  focus.up(),
                  up -> navigation.focus(Focus.around(focus.subject(), up, focus.down()))),
              depth(
                  "imports",
                  "Levels of imports to show",
                  focus.down(),
                  down -> navigation.focus(Focus.around(focus.subject(), focus.up(), down))));
    }
    if (!scope.hidden().isEmpty()) {
      root.getChildren().add(hidden(scope.hidden()));
    }
    root.getChildren().addAll(Controls.spacer(), progress);
    if (!model.layout().running().get()) {
      model.picture().get().ifPresent(picture -> addFolded(picture, scope));
    }
    root.getChildren().addAll(own, standard, levels);
    own.setSelected(scope.ownOnly());
    standard.setDisable(scope.ownOnly());
    levels.setDisable(scope.ownOnly());
    standard.setSelected(scope.standard());
    dependencies.setSelected(!scope.packages());
    packages.setSelected(scope.packages());
  }

  /** Its last step gives way when the strip is short of room. */
  private Node trail(Scope scope) {
    Scope whole = Scope.WHOLE.withStandard(scope.standard()).withHidden(scope.hidden());
    Map<String, Scope> steps = new LinkedHashMap<>(Map.of("Whole project", whole));
    if (scope.program() != null) {
      steps.put("program " + Labels.last(scope.program()), whole.withProgram(scope.program()));
    }
    if (scope.focus() != null) {
      steps.put(scope.focus().describe(), scope);
    }
    HBox trail = Controls.row(2);
    trail.setId("breadcrumb");
    trail.setMinWidth(0);
    for (Iterator<Map.Entry<String, Scope>> rest = steps.entrySet().iterator(); rest.hasNext(); ) {
      Map.Entry<String, Scope> step = rest.next();
      if (rest.hasNext()) {
        trail
            .getChildren()
            .addAll(
                Controls.rigid(
                    Controls.link(step.getKey(), () -> navigation.draw(step.getValue()))),
                new FontIcon(Feather.CHEVRON_RIGHT));
      } else {
        trail.getChildren().add(Tips.on(Controls.label(step.getKey()), step.getKey()));
      }
    }
    return trail;
  }

  private void addFolded(GraphModel.Picture picture, Scope scope) {
    int cards = picture.drawing().view().cards().size();
    int all = picture.drawing().view().cardOf().size();
    if (scope.packages() && cards < all && scope.focus() == null) {
      root.getChildren()
          .add(
              Controls.rigid(
                  Tips.on(
                      Controls.link("Expand all " + all, model::unfoldAll),
                      Words.count(all, "package") + " are on " + Words.count(cards, "card"))));
    } else if (picture.shown().size() > Framing.first(picture.folding()).size()) {
      root.getChildren().add(Controls.rigid(Controls.link("Collapse all", navigation::foldAll)));
    }
  }

  private void level(boolean finer) {
    navigation.change(navigation.scope().get().withPackages(finer));
    dependencies.setSelected(!finer);
    packages.setSelected(finer);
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
    for (Subject subject : hidden) {
      button
          .getItems()
          .add(Controls.item("Show " + subject.label(), () -> navigation.unhide(List.of(subject))));
    }
    button.getItems().add(Controls.item("Show all", () -> navigation.unhide(hidden)));
    return button;
  }
}
