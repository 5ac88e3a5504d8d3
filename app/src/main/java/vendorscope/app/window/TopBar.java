package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Tips;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.Session;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Project;
import vendorscope.internal.view.layout.Card;

/** The project's name, and the controls that choose what the graph shows. */
final class TopBar {
  private TopBar() {}

  static Node create(ProjectActions actions, Runnable find) {
    Session session = actions.session();
    GraphModel model = actions.model();
    Project project = session.project();
    Label name = Parts.label("", "heading");
    name.textProperty().bind(session.graph().map(now -> Labels.brief(now.project().name())));
    Label tool = Parts.chip("", Card.Tone.GROUP);
    tool.setId("tool");
    tool.textProperty().bind(session.graph().map(now -> now.project().tool().toString()));
    MenuButton manage = Parts.rigid(new MenuButton("Manage"));
    manage.setId("manage");
    for (Action action : actions.dependencies().ofProject()) {
      MenuItem item =
          Menus.item(
              new Action(action.menu(), action.name(), "", action.enabled(), action.run()),
              () -> false);
      item.visibleProperty().bind(action.enabled());
      manage.getItems().add(item);
    }
    Tips.on(name, project.root().toString());
    ToggleButton dependencies = level("Dependencies", false, Styles.LEFT_PILL, model);
    ToggleButton packages = level("Packages", true, Styles.RIGHT_PILL, model);
    CheckBox tests =
        check(
            "tests",
            "Tests",
            () -> session.wanted().tests(),
            on -> session.reload(session.wanted().withTests(on)),
            session.graph(),
            session.loading().running());
    CheckBox standard =
        check(
            "standard",
            "Standard library",
            () -> model.scope().get().standard(),
            on -> model.change(model.scope().get().withStandard(on)),
            model.scope());
    Button search =
        Parts.button(
            "find",
            "Find…   " + KeyCombination.valueOf("Shortcut+K").getDisplayText(),
            find,
            "search");
    search.setAccessibleText("Find a package, a dependency or an action");
    search.setMinWidth(66);
    search.setMaxWidth(320);
    HBox.setHgrow(search, Priority.ALWAYS);
    HBox middle = Parts.growing(Parts.row(0, search));
    middle.setAlignment(Pos.CENTER);
    middle.setPrefWidth(66);
    MenuButton export = Parts.rigid(new MenuButton("Export"));
    export.setId("export");
    actions
        .exports()
        .forEach(action -> export.getItems().add(Parts.item(action.name(), action.run())));
    return Parts.styled(
        new HBox(
            Parts.row(
                0,
                Parts.enabledWhen(
                    model.canGoBack(),
                    Parts.sign("back", "‹", "Back", model::back, Styles.FLAT, "arrow")),
                Parts.enabledWhen(
                    model.canGoForward(),
                    Parts.sign("forward", "›", "Forward", model::forward, Styles.FLAT, "arrow"))),
            name,
            tool,
            middle,
            Parts.rigid(Parts.row(0, dependencies, packages)),
            new BuildMenu(session, model, actions.sheets()).create(),
            tests,
            standard,
            manage,
            export),
        "bar",
        "top");
  }

  private static ToggleButton level(String text, boolean packages, String shape, GraphModel model) {
    ToggleButton button = Parts.rigid(Parts.styled(new ToggleButton(text), shape));
    button.setId("level-" + text.toLowerCase(Locale.ROOT));
    Runnable update = () -> button.setSelected(model.scope().get().packages() == packages);
    Parts.follow(update, model.scope());
    button.setOnAction(
        event -> {
          model.change(model.scope().get().withPackages(packages));
          update.run();
        });
    return button;
  }

  private static CheckBox check(
      String id,
      String text,
      BooleanSupplier state,
      Consumer<Boolean> change,
      ObservableValue<?>... sources) {
    CheckBox box = Parts.rigid(new CheckBox(text));
    box.setId(id);
    Parts.follow(() -> box.setSelected(state.getAsBoolean()), sources);
    box.setOnAction(event -> change.accept(box.isSelected()));
    return box;
  }
}
