package vendorscope.app.review;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.Consequences;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;

/** The diff of every file and a summary for vendor/, above the Save button. */
public final class ReviewSheet {

  /** How many outcomes may stand above the notes, and how many pins are offered. */
  private static final int FEW = 6;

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
            body,
            Controls.row(
                8,
                Controls.label("Everything is written together, or nothing is.", "muted", "fine"),
                Controls.spacer(),
                reload,
                cancel,
                save));
    sheet.setId("review");
    AdviceView.stageWith(sheet, model::add);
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

  /** A long list of outcomes goes last, so that it cannot push a warning out of sight. */
  private List<Node> words(SavePlan plan, Consequences follows) {
    List<Node> words = new ArrayList<>();
    Node outcomes = Controls.paragraph(String.join("\n", plan.outcomes()));
    boolean brief = plan.outcomes().size() <= FEW;
    if (!plan.failures().isEmpty()) {
      words.add(
          Controls.callout(
              Tone.MISSING,
              "Left out",
              plan.failures().stream().map(FailureView::of).toArray(Node[]::new)));
    }
    if (brief) {
      words.add(outcomes);
    }
    if (!plan.questions().isEmpty()) {
      words.add(questions(plan.questions()));
    }
    if (!follows.family().isEmpty()) {
      words.add(family(follows.family()));
    }
    Node[] notes =
        Stream.concat(
                plan.notes().stream().map(AdviceView::of),
                plan.offers().stream().limit(FEW).map(AdviceView::of))
            .toArray(Node[]::new);
    if (notes.length > 0) {
      words.add(Controls.callout(Tone.OWN, "", notes));
    }
    if (!brief) {
      words.add(outcomes);
    }
    if (!follows.links().isEmpty()) {
      FlowPane links = new FlowPane(12, 2, Controls.label("What changed upstream:", "muted"));
      follows
          .links()
          .forEach((name, link) -> links.getChildren().add(Desktop.link(Labels.brief(name), link)));
      words.add(Controls.styled(links, "fine"));
    }
    return words;
  }

  private Node questions(List<Note> questions) {
    CheckBox consent = new CheckBox("Go ahead anyway");
    consent.setId("consent");
    consent.selectedProperty().bindBidirectional(model.consent());
    Stream<Node> parts = Stream.concat(questions.stream().map(AdviceView::of), Stream.of(consent));
    return Controls.callout(
        Tone.MISSING, "Some of your work would be lost", parts.toArray(Node[]::new));
  }

  private Node family(List<Change> rest) {
    return Controls.callout(
        Tone.DUPLICATE,
        "This changes only part of a module family",
        Controls.paragraph(
            "Released together with it: "
                + Words.some(rest.stream().map(Change::dependency).toList())
                + "."),
        Controls.button("move-family", "Update the rest too", () -> model.add(rest), Styles.SMALL));
  }

  private void fill(PreparedPlan prepared) {
    SavePlan plan = prepared.plan();
    VBox words = new VBox(8);
    words.getChildren().addAll(words(plan, prepared.consequences()));
    ScrollPane above = new ScrollPane(words);
    above.setFitToWidth(true);
    above.minHeightProperty().bind(Bindings.min(260, words.heightProperty().add(2)));
    above.prefHeightProperty().bind(above.minHeightProperty());
    body.getChildren()
        .setAll(
            above,
            plan.empty()
                ? Controls.label("No file needs to change.", "muted")
                : PlanDiffs.of(plan));
  }
}
