package vendorscope.app.review;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.CodeList;
import vendorscope.app.controls.CodeList.Line;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.TextEdit;
import vendorscope.internal.save.VendorEdit;

/** The diff of every file and a summary for vendor/, above the Save button. */
public final class ReviewSheet {
  /** One file or vendored folder, and where its lines begin. */
  private record Section(String name, String summary, int firstLine) {}

  private static final int OFFERS = 6;

  private final ReviewModel model;
  private final VBox body = Controls.growing(new VBox(10));

  private ReviewSheet(ReviewModel model) {
    this.model = model;
  }

  /** Opens the review, and runs {@code afterSaving} if it ends in a save. */
  public static void show(ReviewModel model, Sheets sheets, Runnable afterSaving) {
    new ReviewSheet(model).open(sheets, afterSaving);
  }

  private void open(Sheets sheets, Runnable afterSaving) {
    Button save =
        Controls.enabledWhen(
            model.canSave(),
            Controls.button(
                "save",
                "Save",
                () ->
                    model.save(
                        () -> {
                          sheets.close();
                          afterSaving.run();
                        }),
                Styles.ACCENT));
    save.textProperty().bind(model.saving().map(saving -> saving ? "Saving…" : "Save"));
    Button cancel = Controls.button("cancel", "Cancel", sheets::close);
    cancel.disableProperty().bind(model.saving());
    Button reload =
        Controls.shownWhen(
            model.problem().map(Optional::isPresent),
            Controls.button(
                "reload",
                "Reload the project",
                () -> {
                  sheets.close();
                  model.reloadProject();
                }));
    Node problem =
        Controls.shownWhen(
            model.problem().map(Optional::isPresent),
            Controls.callout(Tone.MISSING, "Not saved", FailureView.following(model.problem())));
    VBox sheet =
        new VBox(
            Controls.label("Review and save", "heading"),
            Controls.progress(model.planning(), sheets::close),
            problem,
            offers(),
            body,
            Controls.row(
                8,
                Controls.label("Everything is written together, or nothing is.", "muted", "fine"),
                Controls.spacer(),
                Controls.shownWhen(
                    model.needsGo(),
                    Controls.button("download-go", "Download the newer Go", model::downloadGo)),
                reload,
                cancel,
                save));
    sheet.setId("review");
    sheet.setMaxWidth(1080);
    sheet
        .maxHeightProperty()
        .bind(model.plan().map(plan -> plan.isPresent() ? 760 : Region.USE_PREF_SIZE));
    Controls.follow(
        () -> model.plan().get().ifPresentOrElse(this::fill, body.getChildren()::clear),
        model.plan());
    sheets.show(
        sheet,
        cancel,
        () -> {
          if (!model.saving().get()) {
            model.dismiss();
          }
          return !model.saving().get();
        });
  }

  private Node offers() {
    FlowPane buttons = new FlowPane(8, 6);
    Controls.follow(
        () ->
            buttons
                .getChildren()
                .setAll(
                    model.offers().getValue().stream()
                        .limit(OFFERS)
                        .map(
                            offer ->
                                Controls.button(
                                    "offer",
                                    "Pin "
                                        + Labels.brief(offer.dependency())
                                        + " at "
                                        + Versions.shorten(requireNonNull(offer.version())),
                                    () -> model.accept(offer),
                                    Styles.SMALL))
                        .toList()),
        model.offers());
    return Controls.shownWhen(
        model.offers().map(all -> !all.isEmpty()),
        Controls.row(
            10,
            Controls.rigid(Controls.label("Resolve the conflict:", "strong")),
            Controls.growing(buttons)));
  }

  /** A long list of outcomes goes last, so that it cannot push a warning out of sight. */
  private void fill(PreparedPlan prepared) {
    SavePlan plan = prepared.plan();
    VBox words = new VBox(8);
    List<Change> family = prepared.consequences().family();
    if (!family.isEmpty()) {
      words
          .getChildren()
          .add(
              Controls.callout(
                  Tone.DUPLICATE,
                  "This changes only part of a module family",
                  Controls.paragraph(
                      "Released together with it: "
                          + Words.some(family.stream().map(Change::dependency).toList())
                          + "."),
                  Controls.button(
                      "move-family",
                      "Update the rest too",
                      () -> model.add(family),
                      Styles.SMALL)));
    }
    if (!plan.notes().isEmpty()) {
      words
          .getChildren()
          .add(
              Controls.callout(
                  Tone.OWN,
                  "",
                  plan.notes().stream()
                      .map(Note::text)
                      .map(Controls::paragraph)
                      .toArray(Node[]::new)));
    }
    boolean brief = plan.outcomes().size() <= OFFERS;
    words
        .getChildren()
        .add(
            brief ? 0 : words.getChildren().size(),
            Controls.paragraph(String.join("\n", plan.outcomes())));
    FlowPane links =
        Controls.styled(
            new FlowPane(12, 2, Controls.label("What changed upstream:", "muted")), "fine");
    prepared
        .consequences()
        .links()
        .forEach((name, link) -> links.getChildren().add(Desktop.link(Labels.brief(name), link)));
    if (links.getChildren().size() > 1) {
      words.getChildren().add(links);
    }
    if (!plan.failures().isEmpty()) {
      words
          .getChildren()
          .add(
              0,
              Controls.callout(
                  Tone.MISSING,
                  "Left out",
                  plan.failures().stream()
                      .map(Failures::describe)
                      .map(Controls::paragraph)
                      .toArray(Node[]::new)));
    }
    if (!plan.questions().isEmpty()) {
      CheckBox consent = new CheckBox("Go ahead anyway");
      consent.setId("consent");
      consent.selectedProperty().bindBidirectional(model.consent());
      words
          .getChildren()
          .add(
              brief ? 1 : 0,
              Controls.callout(
                  Tone.MISSING,
                  "Some of your work would be lost",
                  Controls.paragraph(
                      String.join("\n", plan.questions().stream().map(Note::text).toList())),
                  consent));
    }
    ScrollPane above = new ScrollPane(words);
    above.setFitToWidth(true);
    above.minHeightProperty().bind(Bindings.min(260, words.heightProperty().add(2)));
    above.prefHeightProperty().bind(above.minHeightProperty());
    body.getChildren()
        .setAll(
            above,
            plan.empty() ? Controls.label("No file needs to change.", "muted") : diffs(plan));
  }

  private static Node diffs(SavePlan plan) {
    List<Line> lines = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    for (TextEdit edit : plan.texts()) {
      List<Line> diff = edit.diff().lines().skip(2).map(CodeList::ofDiff).toList();
      String state =
          !edit.before().exists()
              ? "new file"
              : edit.after().isEmpty()
                  ? "removed"
                  : "+" + count(diff, "added") + " −" + count(diff, "removed");
      sections.add(new Section(edit.name(), state, lines.size()));
      lines.add(new Line(edit.name(), "file"));
      lines.addAll(diff);
    }
    for (VendorEdit edit : plan.vendorEdits()) {
      sections.add(
          new Section(
              edit.folder().split("/").length > 3
                  ? ImportPaths.first(edit.folder(), 1) + "/…/" + Labels.brief(edit.folder())
                  : edit.folder(),
              edit.summary(),
              lines.size()));
      lines.add(new Line(edit.folder() + ": " + edit.summary(), "file"));
      Optional<TextEdit> preview = plan.previewOf(edit);
      preview.ifPresent(
          text -> text.diff().lines().skip(2).map(CodeList::ofDiff).forEach(lines::add));
      if (preview.isEmpty()) {
        edit.files()
            .forEach(
                file ->
                    lines.add(
                        new Line(
                            String.format(
                                "%-8s %s", file.difference().word(), plan.display(file.target())),
                            file.difference().word())));
      }
    }
    ListView<Line> diff = CodeList.create("diff", "Differences");
    diff.getItems().setAll(lines);
    ListView<Section> files =
        Controls.rigid(
            Controls.list(
                "files",
                "Files to be written",
                section ->
                    new VBox(
                        1,
                        Controls.path(section.name(), "strong"),
                        Controls.label(section.summary(), "muted", "fine")),
                section -> section.name() + ", " + section.summary()));
    files.getItems().setAll(sections);
    files.setPrefWidth(270);
    files
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, old, now) -> diff.scrollTo(now == null ? 0 : now.firstLine()));
    HBox both = Controls.growing(new HBox(8, files, diff));
    both.setMinHeight(80);
    return both;
  }

  private static long count(List<Line> lines, String style) {
    return lines.stream().filter(line -> line.style().equals(style)).count();
  }
}
