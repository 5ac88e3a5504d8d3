package vendorscope.app.size;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.controls.Tips;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.internal.graph.Extent;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Role;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.size.Sizes;

/** The controls above the treemap, and what a build has found. */
public record SizeBar(
    SizeModel size, TreemapModel treemap, NavigationModel navigation, Sheets sheets) {
  public Node create() {
    CheckBox standard = Controls.rigid(new CheckBox("Standard library"));
    standard.setId("size-standard");
    ObservableValue<Boolean> drawn = treemap.standard();
    Controls.follow(() -> standard.setSelected(drawn.getValue()), drawn);
    standard.setOnAction(event -> treemap.showStandard(standard.isSelected()));
    Label result = Controls.label("", "strong");
    result.setId("size-result");
    Button again = Controls.button("size-changes", "Build with the unsaved changes", size::build);
    Controls.follow(
        () -> {
          Optional<SizeModel.Built> built = size.built().get();
          result.setText(built.map(SizeBar::describe).orElse(""));
          boolean due =
              built.filter(done -> done.after().isEmpty()).isPresent()
                  && !size.pending().changes().get().isEmpty()
                  && !size.building().running().get();
          again.setVisible(due);
          again.setManaged(due);
        },
        size.built(),
        size.pending().changes(),
        size.building().running());
    VBox problem = FailureView.following(size.problem());
    problem.setId("size-problem");
    problem.setPadding(new Insets(0, 14, 6, 14));
    HBox bar =
        Controls.styled(
            new HBox(
                programs(),
                Controls.row(0, lines(), bytes()),
                result,
                again,
                Controls.progress(size.building(), size.building()::cancel),
                Controls.spacer(),
                tags(),
                standard),
            "view-bar");
    return new VBox(bar, problem);
  }

  private static String describe(SizeModel.Built built) {
    Sizes.Unit unit = Sizes.Unit.BYTES;
    long before = built.saved().total();
    String saved =
        built.saved().program().map(built.saved().graph().ownCode()::name).orElse("")
            + " is "
            + unit.describe(before);
    return built
        .after()
        .map(after -> after.total() - before)
        .map(
            more ->
                saved
                    + (more == 0
                        ? "; the unsaved changes do not affect that"
                        : "; the unsaved changes "
                            + (more > 0 ? "add " : "save ")
                            + unit.describe(Math.abs(more))))
        .orElse(saved);
  }

  private Node programs() {
    MenuButton menu = Controls.rigid(new MenuButton());
    menu.setId("size-program");
    menu.setMnemonicParsing(false);
    Controls.follow(
        () -> {
          OwnCode code = size.opened().graph().get().ownCode();
          Optional<GoPackage> now = size.shown().get().flatMap(Sizes::program);
          Extent shipped = size.opened().graph().get().shipping().extent();
          boolean ships = size.shown().get().map(Sizes::extent).orElse(shipped).equals(shipped);
          String whole = "The whole build";
          menu.setText(now.map(code::name).orElse(ships ? Role.SHIPS.title() : whole));
          menu.getItems()
              .setAll(
                  List.of(
                      Controls.item(Role.SHIPS.title(), ships, () -> size.showAll(false)),
                      Controls.item(whole, !ships && now.isEmpty(), () -> size.showAll(true))));
          for (GoPackage main : code.programs()) {
            menu.getItems()
                .add(
                    Controls.item(
                        code.name(main), now.equals(Optional.of(main)), () -> choose(main.id())));
          }
        },
        size.shown());
    return menu;
  }

  private void choose(String program) {
    navigation.change(navigation.scope().get().withFocus(null).withProgram(program));
  }

  private Node tags() {
    Button button =
        Controls.button(
            "size-tags",
            "Build tags…",
            () -> size.tags().ifPresent(model -> TagsSheet.show(model, sheets)),
            Styles.FLAT);
    return Controls.shownWhen(
        size.shown().map(now -> size.program().isPresent()),
        Tips.on(button, "Find the build tags that would drop dependencies"));
  }

  private Node lines() {
    return unit(Sizes.Unit.LINES, Controls.toggle("size-lines", "Lines", Styles.LEFT_PILL));
  }

  private Node bytes() {
    ToggleButton button =
        unit(Sizes.Unit.BYTES, Controls.toggle("size-bytes", "", Styles.RIGHT_PILL));
    Controls.follow(
        () -> {
          Optional<String> name = size.program().map(size.opened().graph().get().ownCode()::name);
          button.setDisable(name.isEmpty() || size.building().running().get());
          button.setText(
              size.built().get().isPresent()
                  ? "Bytes"
                  : name.map(each -> "Bytes: build " + each).orElse("Bytes: no program"));
        },
        size.built(),
        size.shown(),
        size.building().running());
    return Tips.on(button, "Builds the program in a temporary folder, and does not run it");
  }

  private ToggleButton unit(Sizes.Unit unit, ToggleButton button) {
    Runnable update = () -> button.setSelected(size.unit().get() == unit);
    Controls.follow(update, size.unit());
    button.setOnAction(
        event -> {
          if (unit == Sizes.Unit.BYTES && size.built().get().isEmpty()) {
            size.build();
          } else {
            size.unit().set(unit);
          }
          update.run();
        });
    return button;
  }
}
