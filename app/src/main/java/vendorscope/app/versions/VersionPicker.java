package vendorscope.app.versions;

import atlantafx.base.theme.Styles;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Versions;
import vendorscope.internal.version.ApiHint;
import vendorscope.internal.version.VersionList;
import vendorscope.internal.version.VersionList.Mark;
import vendorscope.internal.vulnerability.Component;

/** A dependency's versions, each with its marks or the hint of what it would break. */
final class VersionPicker {
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMM yyyy", Locale.ENGLISH).withZone(ZoneOffset.UTC);
  private static final int ROWS = 10;
  private static final double ROW_HEIGHT = 28;

  private final PinModel model;
  private final ListView<VersionList.Row> rows =
      Controls.styled(
          Controls.list("versions", "Versions", this::view, VersionList.Row::name), "tight");
  private final Label remark = Controls.paragraph("", "muted", "fine");

  private final FlowPane switches = new FlowPane(6, 4);
  private final Consumer<Change.Switch> switcher;

  VersionPicker(PinModel model, Consumer<Change.Switch> switcher) {
    this.model = model;
    this.switcher = switcher;
    rows.setPlaceholder(Controls.label("It has no tags or branches.", "muted"));
    rows.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, now) -> {
              if (now != null) {
                model.version().set(now.name());
                model.hint(now.name());
              }
            });
    Controls.follow(this::refill, model.releases(), model.scans());
    Controls.follow(rows::refresh, model.hints());
    model
        .version()
        .addListener(
            (property, old, typed) -> {
              VersionList.Row chosen = rows.getSelectionModel().getSelectedItem();
              if (chosen != null && !chosen.name().equals(typed.strip())) {
                rows.getSelectionModel().clearSelection();
              }
            });
  }

  ListView<VersionList.Row> list() {
    return rows;
  }

  Node root() {
    Button lookUp =
        Controls.shownWhen(
            Bindings.createBooleanBinding(
                () ->
                    !model.job().running().get()
                        && model.releases().get().filter(VersionList::dated).isEmpty(),
                model.releases(),
                model.job().running()),
            Controls.button("look-up", "Look up versions", model::lookUp));
    lookUp.setMaxWidth(Double.MAX_VALUE);
    return new VBox(
        5,
        lookUp,
        Controls.shownWhen(model.releases().map(Optional::isPresent), rows),
        Controls.shownWhen(remark.textProperty().isNotEmpty(), remark),
        Controls.shownWhen(Bindings.isNotEmpty(switches.getChildren()), switches));
  }

  private void refill() {
    Optional<VersionList> list = model.releases().get();
    List<VersionList.Row> all = list.map(VersionList::rows).orElse(List.of());
    rows.getSelectionModel().clearSelection();
    rows.getItems().setAll(all);
    rows.setMinHeight(Math.max(1, Math.min(ROWS, all.size())) * ROW_HEIGHT + 2);
    rows.setPrefHeight(rows.getMinHeight());
    switches.getChildren().setAll(model.switches().stream().map(this::switchButton).toList());
    remark.setText(list.map(this::remarks).orElse(""));
  }

  private Button switchButton(Change.Switch change) {
    String text = "Switch to " + Labels.brief(change.path()) + "…";
    return Tips.on(
        Controls.button("switch", text, () -> switcher.accept(change), Styles.SMALL),
        change.path());
  }

  private String remarks(VersionList list) {
    List<String> lines = new ArrayList<>();
    model
        .component()
        .flatMap(list::firstFixed)
        .ifPresent(row -> lines.add("The first with all known fixes is " + row.name() + "."));
    if (!list.majors().isEmpty()) {
      lines.add(
          "Newer major version: "
              + String.join(", ", list.majors())
              + ". It has another import path.");
    }
    list.moved().ifPresent(path -> lines.add("It has moved to " + path + "."));
    if (!list.deprecated().isEmpty()) {
      lines.add("Deprecated: " + list.deprecated());
    }
    if (!list.remark().isEmpty()) {
      lines.add(list.remark());
    }
    return String.join("\n", lines);
  }

  private Node view(VersionList.Row row) {
    VersionList list = model.releases().get().orElse(null);
    List<Mark> marks =
        list == null
            ? List.of()
            : list.marks(row).stream().filter(mark -> mark != Mark.ALLOWED).toList();
    Label name =
        Controls.label(
            Versions.shorten(row.name()), row.allowed() || row.current() ? "strong" : "muted");
    name.setMinWidth(62);
    HBox cell =
        Controls.row(
            8,
            name,
            Controls.label(
                row.release().date() == null ? "" : MONTH.format(row.release().date()),
                "muted",
                "fine"),
            Controls.spacer(),
            Controls.rigid(note(row, marks)));
    if (marks.contains(Mark.RAISES_GO)) {
      cell.getChildren().set(1, Controls.label("go " + row.raisesGo(), "fine", "caution"));
    }
    Optional<Component> component = model.component();
    String version =
        component.filter(known -> row.current()).map(Component::version).orElse(row.name());
    Optional<String> warning = component.flatMap(known -> known.advisories().warning(version));
    if (component
        .filter(known -> list != null && list.firstFixed(known).equals(Optional.of(row)))
        .isPresent()) {
      cell.getChildren().set(1, Controls.chip("first fixed", Tone.PASSED));
    } else if (warning.isPresent()) {
      cell.getChildren().set(1, Controls.chip("affected", Tone.MISSING));
    }
    return Tips.on(
        cell,
        warning.map(text -> text + "\n").orElse("")
            + row.name()
            + (list == null
                ? ""
                : list.notes(row).stream().map(note -> ", " + note).collect(Collectors.joining()))
            + (row.retracted().isEmpty() ? "" : ". " + row.retracted()));
  }

  /** There is room for one thing, so a warning about the version itself goes before the hint. */
  private Label note(VersionList.Row row, List<Mark> marks) {
    if (marks.contains(Mark.MOVED)) {
      return Controls.label("moved", "fine", "problem");
    }
    for (Mark warning : List.of(Mark.RETRACTED, Mark.NEEDS_GO)) {
      if (marks.contains(warning)) {
        return Controls.label(warning.text(row), "fine", "problem");
      }
    }
    if (row.current()) {
      return Controls.label(words(row, marks), "fine", "muted");
    }
    ApiHint.Summary hint = model.hints().get().get(row.name());
    if (hint == null) {
      return Controls.label(
          marks.stream()
              .filter(mark -> mark != Mark.RAISES_GO)
              .findFirst()
              .map(mark -> mark.text(row))
              .orElse(""),
          "fine",
          "muted");
    }
    return Controls.label(
        hint.text(),
        "fine",
        switch (hint.kind()) {
          case BREAKS -> "problem";
          case COMPATIBLE -> "good";
          case MAY_BREAK -> "plain";
          case UNKNOWN -> "muted";
        });
  }

  private static String words(VersionList.Row row, List<Mark> marks) {
    return marks.stream().map(mark -> mark.text(row)).collect(Collectors.joining(", "));
  }
}
