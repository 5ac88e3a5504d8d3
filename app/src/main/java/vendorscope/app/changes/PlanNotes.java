package vendorscope.app.changes;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.internal.change.Change;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Headline;
import vendorscope.internal.comparison.Remark;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;

/**
 * What has to be read before a save and belongs to no row: failures, questions, warnings and
 * offers.
 */
final class PlanNotes {
  /** How many pins are offered. */
  private static final int FEW = 6;

  private final ChangesModel model;
  private final VBox root = new VBox(6);

  /**
   * What the notes were made from, so that they keep the keyboard while the comparison fills in.
   */
  private List<Object> source = List.of();

  PlanNotes(ChangesModel model) {
    this.model = model;
    root.setId("plan-notes");
    AdviceView.stageWith(root, model.pending()::putAll);
    Controls.follow(
        this::refill,
        model.save().plan(),
        model.save().problem(),
        model.compared().problem(),
        model.comparison());
  }

  VBox root() {
    return root;
  }

  private void refill() {
    List<Remark> general = model.comparison().get().map(PlanNotes::withoutCard).orElse(List.of());
    List<Finding> breaches =
        model.comparison().get().map(shown -> shown.breaches().found()).orElse(List.of());
    List<Object> now =
        List.of(
            breaches,
            model.save().plan().get(),
            model.save().problem().get(),
            model.compared().problem().get(),
            model.comparison().get().isPresent(),
            general);
    if (now.equals(source)) {
      return;
    }
    source = now;
    List<Node> parts = new ArrayList<>();
    model.save().problem().get().ifPresent(failure -> parts.add(failed("Not saved", failure)));
    model
        .compared()
        .problem()
        .get()
        .ifPresent(failure -> parts.add(failed("These changes cannot be made", failure)));
    model.save().plan().get().ifPresent(prepared -> add(prepared, parts));
    // For unsaved changes, the plan's questions say it.
    if (model.save().plan().get().isEmpty() && !breaches.isEmpty()) {
      parts.add(
          Controls.callout(
              Tone.MISSING,
              "Newly broken rules",
              breaches.stream()
                  .map(each -> Controls.paragraph(each.message()))
                  .toArray(Node[]::new)));
    }
    general.forEach(remark -> parts.add(RemarkChips.inFull(remark)));
    root.getChildren().setAll(parts);
  }

  private void add(PreparedPlan prepared, List<Node> parts) {
    SavePlan plan = prepared.plan();
    if (!plan.questions().isEmpty()) {
      parts.add(questions(heading(prepared), plan.questions()));
    }
    if (!plan.failures().isEmpty()) {
      parts.add(
          Controls.callout(
              Tone.MISSING,
              "Left out",
              plan.failures().stream().map(FailureView::of).toArray(Node[]::new)));
    }
    if (!prepared.consequences().family().isEmpty()) {
      parts.add(family(prepared.consequences().family()));
    }
    Node[] notes =
        Stream.concat(
                model.notes(plan).stream()
                    .filter(note -> note.kind() != Note.Kind.PASSED)
                    .map(AdviceView::of),
                plan.offers().stream().limit(FEW).map(AdviceView::of))
            .toArray(Node[]::new);
    if (notes.length > 0) {
      parts.add(Controls.callout(Tone.WARNING, "", notes));
    }
    model.notes(plan).stream()
        .filter(note -> note.kind() == Note.Kind.PASSED)
        .forEach(note -> parts.add(Controls.callout(Tone.PASSED, "", AdviceView.of(note))));
  }

  private Node failed(String heading, Throwable failure) {
    return Controls.callout(
        Tone.MISSING,
        heading,
        FailureView.of(failure),
        Controls.button("reload", "Reload the project", model.save()::reloadProject, Styles.SMALL));
  }

  /**
   * The box stands beside the heading, where no length of the questions can push it out of sight.
   */
  private Node questions(String title, List<Note> questions) {
    CheckBox consent = Controls.rigid(new CheckBox("Go ahead anyway"));
    consent.setId("consent");
    consent.selectedProperty().bindBidirectional(model.save().consent());
    Node heading =
        Controls.row(8, Controls.label(title, "strong", "problem"), Controls.spacer(), consent);
    return Controls.callout(
        Tone.MISSING,
        "",
        Stream.concat(Stream.of(heading), questions.stream().map(AdviceView::of))
            .toArray(Node[]::new));
  }

  private static String heading(PreparedPlan prepared) {
    NewBreaches breaches = prepared.breaches();
    String loss = "some of your work would be lost";
    if (breaches.passes()) {
      return Words.capitalised(loss);
    }
    return (breaches.found().isEmpty()
            ? "The rules could not be checked"
            : "Your rules forbid this")
        + (prepared.plan().questions().stream().allMatch(each -> each.kind() == Note.Kind.RULE)
            ? ""
            : ", and " + loss);
  }

  private Node family(List<Change> rest) {
    String words =
        "This changes only part of a module family. Released together with it: "
            + Words.some(rest.stream().map(Change::dependency).toList())
            + ".";
    return Controls.callout(
        Tone.WARNING,
        "",
        Controls.row(
            8,
            Controls.paragraph(words),
            Controls.spacer(),
            Controls.button(
                "move-family",
                "Update the rest too",
                () -> model.pending().putAll(rest),
                Styles.SMALL)));
  }

  /** What is red or amber, belongs to no row, and is not spelt out by a card. */
  private static List<Remark> withoutCard(Comparison comparison) {
    List<Remark> told =
        Headline.of(comparison).stream()
            .filter(each -> each.rows().isEmpty())
            .map(Headline::worst)
            .toList();
    return comparison.general().stream()
        .filter(
            remark ->
                !(remark instanceof Remark.Said || remark instanceof Remark.Breach)
                    && RowColumns.alarming(remark.concern())
                    && !told.contains(remark))
        .toList();
  }
}
