package vendorscope.app.versions;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.source.SourceChangeModel;
import vendorscope.app.source.SourceChangePane;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;

/** Asks what is to replace a module, and shows how that differs from the original. */
public record ReplaceSheets(ReplaceModel model, Sheets sheets) {

  /** One way to replace a module, with a field of its own. */
  private record Way(ReplaceModel.Kind kind, RadioButton choice, TextField field, String meaning) {}

  public void choose(String name) {
    Dependency dependency = model.dependency(name);
    String last = ImportPaths.last(ImportPaths.withoutMajor(name));
    ToggleGroup group = new ToggleGroup();
    List<Way> ways = new ArrayList<>();
    if (dependency.version() != null) {
      ways.add(
          way(
              ReplaceModel.Kind.COPY,
              "A new local copy",
              "New folder",
              "Saving fills this folder with a writable copy of "
                  + Versions.shorten(dependency.version())
                  + ". Dropping the replace leaves it there."));
      ways.get(0).field().setText("../" + last);
    }
    ways.add(
        way(
            ReplaceModel.Kind.FOLDER,
            "A folder that I have",
            "Folder, such as ../" + last,
            "A clone or an earlier copy, with its go.mod."));
    ways.add(
        way(
            ReplaceModel.Kind.FORK,
            "A fork",
            "Path@version, such as github.com/me/" + last + "@main",
            "Its module path, and a version, branch or commit."));
    VBox sheet = new VBox(Controls.paragraph("Replace " + Labels.brief(name) + " with", "heading"));
    for (Way way : ways) {
      way.choice().setToggleGroup(group);
      way.choice().setUserData(way);
      way.field().textProperty().addListener(changed -> model.problem().clear());
      VBox detail = new VBox(4, way.field(), Controls.paragraph(way.meaning(), "muted", "fine"));
      detail.setPadding(new Insets(0, 0, 0, 24));
      sheet
          .getChildren()
          .addAll(way.choice(), Controls.shownWhen(way.choice().selectedProperty(), detail));
    }
    group.selectToggle(ways.get(0).choice());
    group.selectedToggleProperty().addListener(changed -> model.problem().clear());
    ObservableValue<Way> chosen =
        group.selectedToggleProperty().map(toggle -> (Way) toggle.getUserData());
    Button replace =
        Controls.button(
            "replace",
            "Replace",
            () ->
                model.replace(
                    name,
                    chosen.getValue().kind(),
                    chosen.getValue().field().getText().strip(),
                    sheets::close),
            Styles.ACCENT);
    replace.setDefaultButton(true);
    replace
        .disableProperty()
        .bind(chosen.flatMap(way -> way.field().textProperty()).map(String::isBlank));
    sheet
        .getChildren()
        .addAll(
            Controls.paragraph(
                "This adds a replace line to go.mod, or to a go.work that git ignores. A folder is"
                    + " relative to the project.",
                "muted",
                "fine"),
            Controls.progress(model.job(), model.job()::cancel),
            FailureView.following(model.problem().failure()),
            Controls.row(
                8, Controls.spacer(), Controls.button("cancel", "Cancel", sheets::close), replace));
    sheet.setMaxSize(560, Region.USE_PREF_SIZE);
    sheets.show(sheet, ways.get(0).field(), model.job()::giveUp);
  }

  public void compare(String name) {
    Dependency dependency = model.dependency(name);
    SourceChangeModel diff = model.compare(dependency);
    Button close = Controls.button("close", "Close", sheets::close);
    VBox sheet =
        new VBox(
            Controls.paragraph(
                Labels.brief(name) + ": from the original to " + dependency.source(), "heading"),
            new SourceChangePane(diff).source(),
            Controls.row(8, Controls.spacer(), close));
    sheet.setMaxSize(980, 720);
    sheets.show(
        sheet,
        close,
        () -> {
          diff.clear();
          return true;
        });
  }

  private static Way way(ReplaceModel.Kind kind, String title, String prompt, String meaning) {
    String id = "replace-" + kind.name().toLowerCase(Locale.ROOT);
    RadioButton choice = new RadioButton(title);
    choice.setId(id);
    TextField field = Controls.field(id + "-name", prompt);
    choice.setOnMouseClicked(event -> field.requestFocus());
    return new Way(kind, choice, field, meaning);
  }
}
