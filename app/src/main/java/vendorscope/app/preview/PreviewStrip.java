package vendorscope.app.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.controls.Controls;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Concern;
import vendorscope.internal.comparison.Headline;
import vendorscope.internal.comparison.Remark;
import vendorscope.internal.comparison.RemarkWords;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/** One line below the other views: what they show, and the worst that is known of it. */
public final class PreviewStrip {
  private final PreviewModel preview;
  private final Label what = Controls.label("");
  private final Label worst = Controls.label("", "strong", "headline");
  private final HBox strip = new HBox();

  private PreviewStrip(PreviewModel preview) {
    this.preview = preview;
  }

  /** {@code open} leads to the Changes view. */
  public static Node create(PreviewModel preview, Runnable open) {
    return new PreviewStrip(preview).build(open);
  }

  private Node build(Runnable open) {
    Hyperlink more = Controls.rigid(Controls.link("Show the changes", open));
    more.setId("show-changes");
    Hyperlink stop =
        Controls.shownWhen(
            preview.view().map(now -> preview.comparison().isPresent()),
            Controls.rigid(Controls.link("Stop comparing", preview::refresh)));
    strip.getChildren().addAll(Controls.rigid(what), worst, Controls.spacer(), more, stop);
    strip.setId("preview");
    strip.setMinWidth(0);
    Controls.follow(
        this::update,
        preview.view(),
        preview.problem(),
        preview.changes().problem(),
        preview.changes().comparison());
    return Controls.shownWhen(what.textProperty().isNotEmpty(), strip);
  }

  private void update() {
    Optional<Throwable> problem = preview.problem().get().or(preview.changes().problem()::get);
    Optional<Comparison> comparison = preview.changes().comparison().get();
    if (problem.isPresent()) {
      show(Concern.BROKEN, "The unsaved changes cannot be made:", ErrorLog.words(problem.get()));
      return;
    }
    String headline = comparison.map(PreviewStrip::headline).orElse("");
    String lead =
        preview
            .comparison()
            .map(since -> "Since " + Versions.shorten(since.revision()))
            .orElse("After saving");
    boolean any = preview.view().get().isPresent() || !headline.isEmpty();
    show(
        comparison.map(Comparison::concern).orElse(Concern.NONE),
        any ? lead + comparison.map(now -> ": " + Headline.tally(now) + ".").orElse("…") : "",
        headline);
  }

  /** It is never green, as it does not say what has been checked. */
  private void show(Concern concern, String lead, String headline) {
    what.setText(lead);
    worst.setText(Words.joinedLines(headline));
    strip
        .getStyleClass()
        .setAll(
            "notice",
            "preview",
            Controls.style(
                concern == Concern.BROKEN
                    ? Tone.MISSING
                    : concern == Concern.WORTH_A_LOOK
                        ? Tone.WARNING
                        : preview.comparison().isPresent() ? Tone.CHANGED : Tone.PENDING));
  }

  private static String headline(Comparison comparison) {
    List<Map.Entry<Concern, String>> all = new ArrayList<>();
    for (Headline each : Headline.of(comparison)) {
      boolean enough = each.rows().isEmpty() && each.concern() == Concern.PASSED;
      all.add(Map.entry(each.concern(), each.title() + (enough ? "" : ", " + each.detail())));
    }
    for (Remark remark : comparison.general()) {
      if (remark instanceof Remark.Said) {
        all.add(Map.entry(remark.concern(), RemarkWords.of(remark).brief()));
      }
    }
    comparison.gaps().forEach(gap -> all.add(Map.entry(Concern.NONE, gap)));
    all.sort(Map.Entry.comparingByKey());
    return all.isEmpty()
        ? ""
        : all.get(0).getValue() + (all.size() == 1 ? "" : " (and " + (all.size() - 1) + " more)");
  }
}
