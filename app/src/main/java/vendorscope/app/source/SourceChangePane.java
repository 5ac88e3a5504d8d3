package vendorscope.app.source;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Tips;
import vendorscope.internal.project.Words;
import vendorscope.internal.published.BuiltChange;
import vendorscope.internal.published.Changelog;
import vendorscope.internal.published.FileChange;

/**
 * The content of two tabs: the files of a dependency that change, with the diff of one, and its
 * changelog.
 */
public final class SourceChangePane {
  private static final double FILE_HEIGHT = 24;
  private static final int FILES_IN_SIGHT = 5;
  private static final double LINE_HEIGHT = 18;

  /** A line of the changelog, and its style class. */
  private record Paragraph(String text, String style) {
    private static final int LONGEST = 4000;
    private static final Pattern LINK = Pattern.compile("\\[([^]\\[]*+)]\\(https?://[^)\\s]*+\\)");

    /** Markdown's addresses would take more room than its words. Nothing in it is ever followed. */
    static Paragraph of(String line) {
      String text =
          LINK.matcher(line.length() > LONGEST ? line.substring(0, LONGEST) + "…" : line)
              .replaceAll("$1")
              .replace("\t", "    ");
      String title = text.replaceFirst("^#+ ", "");
      return new Paragraph(
          title.replaceAll("\\*\\*([^*]++)\\*\\*", "$1"), title.equals(text) ? "plain" : "strong");
    }
  }

  private final SourceChangeModel model;
  private final Label headline = Controls.label("", "strong");
  private final Label total = Controls.label("");
  private final Hyperlink others;
  private final Label remark = Controls.paragraph("", "muted", "fine");
  private final ListView<FileChange> files =
      Controls.styled(
          Controls.list(
              "changed-files",
              "Files that change",
              SourceChangePane::view,
              SourceChangePane::words),
          "changed-files");
  private final ListView<DiffRow> diff =
      Controls.growing(Controls.styled(new ListView<>(), "code", "diff"));
  private final Label undrawn = Controls.label("", "muted");
  private final ListView<Paragraph> notes =
      Controls.growing(
          Controls.styled(
              Controls.list(
                  "changelog",
                  "Changelog",
                  each -> Controls.paragraph(each.text(), each.style()),
                  Paragraph::text),
              "changelog"));
  private final VBox source;
  private final VBox changelog;

  public SourceChangePane(SourceChangeModel model) {
    this.model = model;
    others = Controls.link("", () -> model.everyFile().set(!model.everyFile().get()));
    others.setId("all-files");
    headline.setId("source-headline");
    files.setFixedCellSize(FILE_HEIGHT);
    files
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, old, now) -> choose(now));
    diff.setId("source-diff");
    diff.setAccessibleText("Diff of the chosen file");
    diff.setFixedCellSize(LINE_HEIGHT);
    diff.setCellFactory(owner -> new DiffCell());
    diff.setPlaceholder(undrawn);
    diff.setPrefHeight(120);
    notes.setPrefHeight(120);
    notes.setPlaceholder(new Region());
    ObservableValue<Boolean> anyFile = Bindings.isNotEmpty(files.getItems());
    source =
        new VBox(
            6,
            state("download-source"),
            Controls.shownWhen(
                headline.textProperty().isNotEmpty(),
                new FlowPane(
                    headline,
                    total,
                    Controls.shownWhen(others.textProperty().isNotEmpty(), others))),
            Controls.shownWhen(remark.textProperty().isNotEmpty(), remark),
            Controls.shownWhen(anyFile, files),
            Controls.shownWhen(anyFile, diff));
    changelog = new VBox(6, state("download-changelog"), notes);
    Controls.follow(this::summarise, model.found(), model.all(), model.everyFile());
    Controls.follow(this::listNotes, model.found());
    Controls.follow(this::draw, model.rows());
  }

  /** What the Source tab holds. */
  public Region source() {
    return Controls.growing(source);
  }

  /** What the Changelog tab holds. */
  public Region changelog() {
    return Controls.growing(changelog);
  }

  /** The job, its failure, and the code that is not here. */
  private Node state(String buttonId) {
    Label gap = Controls.paragraph("", "muted");
    gap.textProperty()
        .bind(model.found().map(found -> found.map(SourceChangeModel.Found::gap).orElse("")));
    Button download = Controls.button(buttonId, "Download", model::download, Styles.SMALL);
    download.disableProperty().bind(model.job().running());
    HBox absent =
        Controls.row(
            8,
            gap,
            Controls.shownWhen(
                model
                    .found()
                    .map(found -> found.filter(SourceChangeModel.Found::downloadable).isPresent()),
                download));
    return Controls.shownWhen(
        gap.textProperty()
            .isNotEmpty()
            .or(model.job().running())
            .or(model.problem().isNotEqualTo(Optional.empty())),
        new VBox(
            6,
            Controls.shownWhen(gap.textProperty().isNotEmpty(), absent),
            Controls.progress(model.job(), model.job()::cancel),
            FailureView.following(model.problem())));
  }

  private void summarise() {
    Optional<BuiltChange> built = model.found().get().flatMap(SourceChangeModel.Found::built);
    List<FileChange> all = model.all().get().orElse(null);
    boolean more =
        all != null && built.filter(some -> some.files().size() < all.size()).isPresent();
    headline.setText(built.map(BuiltChange::headline).orElse(""));
    if (all == null || !more) {
      total.setText(all == null || all.isEmpty() ? "." : ". No other file changes.");
      others.setText("");
    } else {
      long lines = FileChange.linesIn(all);
      total.setText(
          built.orElseThrow().lines() > 0
              ? ", of " + Words.number(lines) + ". "
              : ". Outside it, " + Words.count(lines, "line") + (lines == 1 ? " does. " : " do. "));
      others.setText(
          model.everyFile().get()
              ? "Show only those in your build"
              : all.size() == 1 ? "Show the file" : "Show all " + Words.count(all.size(), "file"));
    }
    remark.setText(built.flatMap(BuiltChange::remark).orElse(""));
    list(model.listed());
  }

  private void list(List<FileChange> wanted) {
    if (wanted.equals(files.getItems())) {
      return;
    }
    int chosen =
        wanted.isEmpty() || files.getSelectionModel().isEmpty()
            ? 0
            : Math.max(0, wanted.indexOf(files.getSelectionModel().getSelectedItem()));
    files.getSelectionModel().clearSelection();
    files.getItems().setAll(wanted);
    // Half a row shows that the list goes on.
    files.setMinHeight(Math.min(FILES_IN_SIGHT + 0.5, wanted.size()) * FILE_HEIGHT + 2);
    files.setPrefHeight(files.getMinHeight());
    files.getSelectionModel().select(chosen);
    files.scrollTo(chosen);
  }

  private void choose(@Nullable FileChange file) {
    undrawn.setText(file == null ? "" : file.unshown().orElse(""));
    model.choose(file);
  }

  /** An import that is worth a look is brought into sight. */
  private void draw() {
    List<DiffRow> rows = model.rows().get();
    diff.setItems(FXCollections.observableList(rows));
    int marked =
        IntStream.range(0, rows.size())
            .filter(i -> !rows.get(i).mark().isEmpty())
            .findFirst()
            .orElse(0);
    diff.scrollTo(marked < 12 ? 0 : marked - 4);
  }

  private void listNotes() {
    List<Paragraph> all = new ArrayList<>();
    model
        .found()
        .get()
        .flatMap(SourceChangeModel.Found::changelog)
        .ifPresent(
            log -> {
              log.remark().ifPresent(text -> all.add(new Paragraph(text, "muted")));
              log.parts().forEach(part -> add(part, all));
            });
    notes.getItems().setAll(all);
    notes.scrollTo(0);
  }

  private static void add(Changelog.Part part, List<Paragraph> all) {
    all.add(new Paragraph("From " + part.file(), "muted"));
    for (String line : part.lines()) {
      all.add(Paragraph.of(line));
    }
  }

  private static Node view(FileChange file) {
    HBox row = Controls.row(6, Controls.path(file.name(), file.inBuild() ? "plain" : "muted"));
    file.imports()
        .forEach(
            name ->
                row.getChildren()
                    .add(Controls.rigid(Controls.label(name, "file-mark", "worth-a-look"))));
    marks(file)
        .forEach(mark -> row.getChildren().add(Controls.rigid(Controls.label(mark, "file-mark"))));
    row.getChildren()
        .addAll(Controls.spacer(), Controls.rigid(Controls.label(counts(file), "muted", "fine")));
    return Tips.on(row, words(file));
  }

  private static List<String> marks(FileChange file) {
    return Stream.concat(
            file.marks().stream(), file.inBuild() ? Stream.empty() : Stream.of("not built"))
        .toList();
  }

  private static String counts(FileChange file) {
    return file.lines() == 0
        ? ""
        : "+" + Words.number(file.added()) + " −" + Words.number(file.removed());
  }

  private static String words(FileChange file) {
    return Stream.of(
            List.of(file.name()),
            file.imports().stream().map(name -> "newly imports " + name).toList(),
            marks(file),
            List.of(counts(file)))
        .flatMap(List::stream)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
