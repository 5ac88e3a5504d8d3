package vendorscope.app.findings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.KeepRule;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;

/** Asks which copy of a library to keep. */
final class FlattenSheet {
  private FlattenSheet() {}

  static void show(CopiesModel model, PendingChanges pending, Sheets sheets, String library) {
    model.findCopies(
        library,
        copies -> {
          if (copies.isEmpty() || (copies.size() == 1 && copies.get(0).managed())) {
            sheets.tell(
                "Only one copy is in the project",
                Controls.paragraph(
                    "The other copy of "
                        + library
                        + " is in GOPATH. A dependency there loads it; copy that one from GOPATH"
                        + " too."));
          } else {
            ask(model.opened(), pending, sheets, library, copies);
          }
        });
  }

  private static void ask(
      ProjectModel opened,
      PendingChanges pending,
      Sheets sheets,
      String library,
      List<Copy> copies) {
    Project project = opened.project();
    String origin = project.dependency(library).map(Dependency::source).orElse("");
    ToggleGroup choice = new ToggleGroup();
    VBox options = new VBox(10);
    for (Copy copy : copies) {
      String rules =
          Stream.of(KeepRule.LOCKED, KeepRule.ORIGIN, KeepRule.SHORTEST, KeepRule.LONGEST)
              .filter(rule -> rule.among(copies, origin).equals(Optional.of(copy)))
              .map(
                  rule ->
                      switch (rule) {
                        case LOCKED -> opened.editor().managed() ? "the locked one" : "the top one";
                        case ORIGIN -> "the recorded origin";
                        default -> rule.name().toLowerCase(Locale.ROOT) + " path";
                      })
              .collect(Collectors.joining(", "));
      RadioButton option =
          new RadioButton(
              copy.place()
                  + " · "
                  + requireNonNullElse(copy.version(), "version unknown")
                  + (rules.isEmpty() ? "" : "  (" + rules + ")"));
      option.setId("copy-" + (copies.indexOf(copy) + 1));
      option.setMnemonicParsing(false);
      option.setToggleGroup(choice);
      option.setUserData(copy);
      option.setSelected(KeepRule.USUAL.among(copies, origin).equals(Optional.of(copy)));
      Label folder = Controls.path(project.display(requireNonNull(copy.dir())), "muted", "fine");
      VBox.setMargin(folder, new Insets(0, 0, 0, 26));
      options.getChildren().add(new VBox(2, option, folder));
    }
    options
        .getChildren()
        .add(
            Controls.paragraph(
                "It goes to the top vendor folder, and the others are removed, on later installs"
                    + " too. The window then shows the result, and Check build can try it before"
                    + " you save.",
                "muted"));
    sheets.ask(
        "Keep one copy of " + Labels.brief(library),
        options,
        Sheets.cancel(),
        new Sheets.Answer(
            "keep",
            "Keep this one",
            Styles.ACCENT,
            () ->
                pending.put(
                    new Change.Flatten(
                        library,
                        KeepRule.USUAL,
                        ((Copy) choice.getSelectedToggle().getUserData()).dir()))));
  }
}
