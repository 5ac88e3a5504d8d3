package vendorscope.app.inspector;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Tips;
import vendorscope.app.state.PinModel;
import vendorscope.internal.project.Versions;
import vendorscope.internal.version.VersionList;

/** A dependency's versions, each with its marks or the hint of what it would break. */
final class VersionPicker {
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMM yyyy", Locale.ENGLISH).withZone(ZoneOffset.UTC);
  private static final int ROWS = 5;
  private static final double ROW_HEIGHT = 28;

  private final PinModel model;
  private final ListView<VersionList.Row> rows =
      Parts.styled(Parts.list("versions", "Versions", this::view, VersionList.Row::name), "tight");
  private final Label remark = Parts.paragraph("", "muted", "fine");

  VersionPicker(PinModel model) {
    this.model = model;
    rows.setPlaceholder(Parts.label("It has no tags or branches.", "muted"));
    rows.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, now) -> {
              if (now != null) {
                model.version().set(now.name());
                model.hint(now.name());
              }
            });
    Parts.follow(this::refill, model.releases());
    Parts.follow(rows::refresh, model.hints());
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

  Node root() {
    Button lookUp =
        Parts.shownWhen(
            model.releases().map(list -> list.filter(VersionList::dated).isEmpty()),
            Parts.button("look-up", "Look up versions", model::lookUp));
    lookUp.setMaxWidth(Double.MAX_VALUE);
    return new VBox(
        5,
        lookUp,
        Parts.shownWhen(model.releases().map(Optional::isPresent), rows),
        Parts.shownWhen(remark.textProperty().isNotEmpty(), remark));
  }

  private void refill() {
    Optional<VersionList> list = model.releases().get();
    List<VersionList.Row> all = list.map(VersionList::rows).orElse(List.of());
    rows.getSelectionModel().clearSelection();
    rows.getItems().setAll(all);
    rows.setMinHeight(Math.max(1, Math.min(ROWS, all.size())) * ROW_HEIGHT + 2);
    rows.setPrefHeight(rows.getMinHeight());
    remark.setText(
        list.stream()
            .flatMap(
                known ->
                    Stream.of(
                        known.majors().isEmpty()
                            ? ""
                            : "Newer major: "
                                + String.join(", ", known.majors())
                                + ". It has another import path.",
                        known.deprecated().isEmpty() ? "" : "Deprecated: " + known.deprecated(),
                        known.remark()))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("\n")));
  }

  private Node view(VersionList.Row row) {
    List<String> marks = model.releases().get().map(list -> list.marks(row)).orElse(List.of());
    String hint = model.hints().get().getOrDefault(row.name(), "");
    // There is room for one thing, so a warning about the version itself goes before the hint.
    Optional<String> warning =
        marks.stream()
            .filter(mark -> mark.equals("retracted") || mark.startsWith("needs"))
            .findFirst();
    String words =
        warning.orElse(
            row.current()
                ? String.join(", ", marks.stream().filter(mark -> !mark.equals("allowed")).toList())
                : !hint.isEmpty() ? hint : marks.stream().findFirst().orElse(""));
    Label name =
        Parts.label(
            Versions.shorten(row.name()), row.allowed() || row.current() ? "strong" : "muted");
    name.setMinWidth(62);
    HBox cell =
        Parts.row(
            8,
            name,
            Parts.rigid(
                Parts.label(
                    row.release().date() == null ? "" : MONTH.format(row.release().date()),
                    "muted",
                    "fine")),
            Parts.spacer(),
            Parts.rigid(
                Parts.label(
                    words,
                    "fine",
                    warning.isPresent() || words.startsWith("breaks")
                        ? "problem"
                        : words.startsWith("no ") ? "good" : "muted")));
    return Tips.on(
        cell,
        row.name()
            + ": "
            + String.join(", ", marks)
            + (row.allowed()
                ? ""
                : marks.isEmpty()
                    ? "not allowed by the constraint"
                    : "; not allowed by the constraint")
            + (row.retracted().isEmpty() ? "" : ". " + row.retracted()));
  }
}
