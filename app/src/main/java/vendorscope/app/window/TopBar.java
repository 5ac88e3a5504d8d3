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
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.app.graph.GraphModel;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/** The project's name, and the controls that choose what the graph shows. */
final class TopBar {
  private TopBar() {}

  static Node create(ProjectActions actions, Runnable find) {
    Session session = actions.session();
    GraphModel model = actions.model();
    Project project = session.opened().project();
    Label name = Controls.label("", "heading");
    name.textProperty()
        .bind(session.opened().graph().map(now -> Labels.brief(now.project().name())));
    Label tool = Controls.chip("", Tone.GROUP);
    tool.setId("tool");
    tool.textProperty()
        .bind(
            session
                .opened()
                .graph()
                .map(
                    now ->
                        now.project().wholeRepository()
                            ? "all " + Words.count(now.project().modules().names().size(), "module")
                            : now.project().tool().toString()));
    MenuButton manage = Controls.rigid(new MenuButton("Manage"));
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
            () -> session.opened().wanted().tests(),
            on -> session.opened().reload(session.opened().wanted().withTests(on)),
            session.opened().graph(),
            session.opened().loading().running());
    CheckBox standard =
        check(
            "standard",
            "Standard library",
            () -> model.scope().get().standard(),
            on -> model.change(model.scope().get().withStandard(on)),
            model.scope());
    Button search =
        Controls.button(
            "find",
            "Find…   " + KeyCombination.valueOf("Shortcut+K").getDisplayText(),
            find,
            "search");
    search.setAccessibleText("Find a package, a dependency or an action");
    search.setMinWidth(66);
    search.setMaxWidth(320);
    HBox.setHgrow(search, Priority.ALWAYS);
    HBox middle = Controls.growing(Controls.row(0, search));
    middle.setAlignment(Pos.CENTER);
    middle.setPrefWidth(66);
    MenuButton export = Controls.rigid(new MenuButton("Export"));
    export.setId("export");
    actions
        .exports()
        .forEach(action -> export.getItems().add(Controls.item(action.name(), action.run())));
    return Controls.styled(
        new HBox(
            Controls.row(
                0,
                Controls.enabledWhen(
                    model.canGoBack(),
                    Controls.sign("back", "‹", "Back", model::back, Styles.FLAT, "arrow")),
                Controls.enabledWhen(
                    model.canGoForward(),
                    Controls.sign(
                        "forward", "›", "Forward", model::forward, Styles.FLAT, "arrow"))),
            name,
            tool,
            middle,
            Controls.rigid(Controls.row(0, dependencies, packages)),
            new BuildMenu(session, model, actions.sheets()).create(),
            tests,
            standard,
            manage,
            export),
        "bar",
        "top");
  }

  private static ToggleButton level(String text, boolean packages, String shape, GraphModel model) {
    ToggleButton button = Controls.rigid(Controls.styled(new ToggleButton(text), shape));
    button.setId("level-" + text.toLowerCase(Locale.ROOT));
    Runnable update = () -> button.setSelected(model.scope().get().packages() == packages);
    Controls.follow(update, model.scope());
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
    CheckBox box = Controls.rigid(new CheckBox(text));
    box.setId(id);
    Controls.follow(() -> box.setSelected(state.getAsBoolean()), sources);
    box.setOnAction(event -> change.accept(box.isSelected()));
    return box;
  }
}
