package vendorscope.app.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.source.SourceChangePane;
import vendorscope.app.versions.PlaceList;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.comparison.Remark;
import vendorscope.internal.comparison.Row;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.PreparedPlan;

/**
 * Beside the table: all that is known of the chosen row, and the diffs of the project's own files.
 */
final class RowPane {
  /** What the lower part can show. */
  private enum Part {
    SOURCE,
    CHANGELOG,
    API,
    FILES
  }

  private final ChangesModel model;
  private final ObservableValue<Optional<Row>> chosen;
  private final SourceChangePane source;
  private final PlaceList api;
  private final Label title = Controls.path("", "subheading");
  private final VBox about = new VBox(3);
  private final HBox tabs = Controls.styled(new HBox(), "view-tabs", "parts");
  private final Map<Part, ToggleButton> buttons = new EnumMap<>(Part.class);
  private final VBox files = Controls.growing(new VBox());
  private final VBox body = Controls.growing(new VBox());
  private final VBox root;

  /** The part that the user last chose; null until then. */
  private @Nullable Part wanted;

  RowPane(ChangesModel model, ObservableValue<Optional<Row>> chosen) {
    this.model = model;
    this.chosen = chosen;
    source = new SourceChangePane(model.source());
    api = new PlaceList("api", "Changes to the API that is used", model.files());
    for (Part part : Part.values()) {
      String name = part.name().toLowerCase(Locale.ROOT);
      ToggleButton tab =
          Controls.toggle(
              "show-" + name,
              part == Part.API
                  ? "API"
                  : part == Part.FILES ? "Your files" : Words.capitalised(name));
      tab.setOnAction(
          event -> {
            wanted = part;
            showPart();
          });
      buttons.put(part, tab);
    }
    ScrollPane scroll = Controls.scrolling("About this change", about);
    VBox.setVgrow(scroll, Priority.NEVER);
    body.setMinHeight(0);
    body.setPrefHeight(0);
    root =
        Controls.styled(
            new VBox(
                6,
                title,
                scroll,
                Controls.shownWhen(Bindings.isNotEmpty(tabs.getChildren()), tabs),
                body),
            "row-pane");
    root.setId("row-pane");
    root.setMinWidth(300);
    scroll
        .prefHeightProperty()
        .bind(Bindings.min(root.heightProperty().multiply(0.33), about.heightProperty().add(2)));
    scroll.minHeightProperty().bind(scroll.prefHeightProperty());
    root.setMinHeight(0);
    model.source().onDownloaded(model.compared()::codeArrived);
    Controls.follow(this::listFiles, model.save().plan());
    Controls.follow(this::readSource, chosen);
    Controls.follow(
        this::describe,
        chosen,
        model.comparison(),
        model.compared().looking(),
        model.save().plan());
  }

  Region root() {
    return root;
  }

  private Optional<Row> moving() {
    return chosen
        .getValue()
        .filter(row -> row.kind().moves() && model.comparison().get().isPresent());
  }

  private void listFiles() {
    files
        .getChildren()
        .setAll(
            model
                .save()
                .plan()
                .get()
                .map(PreparedPlan::plan)
                .filter(plan -> !plan.empty())
                .map(PlanDiffs::of)
                .stream()
                .toList());
  }

  private void readSource() {
    moving()
        .ifPresentOrElse(
            row -> model.source().show(model.compared().source(row)), model.source()::clear);
  }

  private void describe() {
    Comparison comparison = model.comparison().get().orElse(null);
    Row row = comparison == null ? null : chosen.getValue().orElse(null);
    List<Node> lines = new ArrayList<>();
    if (comparison != null && row != null) {
      lines.addAll(about(comparison, row));
      api.show(apiOf(comparison, row));
    }
    if (comparison != null && row == null) {
      model.withoutRow(comparison).forEach(change -> lines.add(PendingLine.of(model, change)));
      // The worse ones stand above the table.
      comparison.general().stream()
          .filter(remark -> !RowColumns.alarming(remark.concern()))
          .forEach(remark -> lines.add(RemarkChips.inFull(remark)));
    }
    // What moves is in the table. What else a change comes to, only the plan can say.
    if (row != null ? !row.kind().moves() : comparison == null || rowsSayTooLittle(comparison)) {
      model
          .save()
          .plan()
          .get()
          .map(prepared -> String.join("\n", prepared.plan().outcomes()))
          .filter(text -> !text.isEmpty())
          .ifPresent(text -> lines.add(Controls.paragraph(text, "muted")));
    }
    title.setText(
        row != null ? row.title() : files.getChildren().isEmpty() ? "" : "What the save does");
    about.getChildren().setAll(lines);
    showPart();
  }

  /**
   * A row has one version for all modules of a repository, and so cannot say which of them move.
   */
  private static boolean rowsSayTooLittle(Comparison comparison) {
    List<Row.Kind> kinds = comparison.rows().stream().map(Row::kind).toList();
    return comparison.delta().before().wholeRepository()
        || (kinds.contains(Row.Kind.OF_PROJECT) && kinds.stream().noneMatch(Row.Kind::moves));
  }

  private static List<Node> about(Comparison comparison, Row row) {
    List<Node> lines = new ArrayList<>();
    if (row.kind().moves()) {
      String through =
          row.causes().isEmpty()
              ? ""
              : ", through "
                  + Words.some(
                      row.causes().stream()
                          .flatMap(name -> comparison.row(name).stream())
                          .map(RowColumns::name)
                          .toList());
      String versions =
          row.from() == null
              ? "New at " + row.to()
              : row.to() == null ? "Dropped at " + row.from() : row.from() + " → " + row.to();
      HBox line =
          Controls.row(8, Controls.paragraph(versions + through, "muted"), Controls.spacer());
      comparison
          .link(row)
          .ifPresent(
              link ->
                  line.getChildren().add(Controls.rigid(Desktop.link("Compare upstream", link))));
      lines.add(line);
    }
    comparison.remarks(row).forEach(remark -> lines.add(RemarkChips.inFull(remark)));
    return lines;
  }

  private List<PlaceList.Line> apiOf(Comparison comparison, Row row) {
    Optional<Remark.Api> found = comparison.remark(row, Remark.Api.class);
    if (found.isPresent()) {
      List<PlaceList.Line> lines =
          new ArrayList<>(List.of(new PlaceList.Line("CHANGES TO THE API", "section")));
      lines.addAll(PlaceList.of(found.get().hint(), model.compared().before()));
      return lines;
    }
    String why =
        row.from() == null || row.to() == null
            ? "There is only one version, and so no API to compare."
            : comparison.looked(Look.Aspect.API)
                ? "Its API was not compared. " + String.join(" ", comparison.gaps(Look.Aspect.API))
                : model.compared().looking().get().contains(Look.Aspect.API)
                    ? "Comparing the APIs…"
                    : "Not looked up. Use Look up on the card of the APIs.";
    return List.of(new PlaceList.Line(why, "muted"));
  }

  private boolean usesAtRisk() {
    return moving()
        .flatMap(row -> model.comparison().get().orElseThrow().remark(row, Remark.Api.class))
        .filter(found -> !found.places().isEmpty())
        .isPresent();
  }

  private void showPart() {
    List<Part> parts =
        moving().isEmpty()
            ? List.of()
            : Arrays.stream(Part.values())
                .filter(part -> part != Part.FILES || !files.getChildren().isEmpty())
                .toList();
    Part shown =
        parts.isEmpty()
            ? Part.FILES
            : wanted != null && parts.contains(wanted)
                ? wanted
                : usesAtRisk() ? Part.API : Part.SOURCE;
    Controls.arrange(tabs.getChildren(), parts.stream().map(buttons::get).toList());
    buttons.forEach((part, tab) -> tab.setSelected(part == shown));
    Controls.arrange(
        body.getChildren(),
        List.of(
            switch (shown) {
              case SOURCE -> source.source();
              case CHANGELOG -> source.changelog();
              case API -> api.root();
              case FILES -> files;
            }));
  }
}
