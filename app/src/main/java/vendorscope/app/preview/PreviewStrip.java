package vendorscope.app.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.project.PendingChanges;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.history.Revision;

/** The strip that lists what the unsaved changes would bring with them. */
public final class PreviewStrip {
  private static final int IN_LINE = 3;
  private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

  private PreviewStrip() {}

  /** {@code first} has what matters more than the moves. */
  public static Node create(
      PreviewModel preview,
      PendingChanges pending,
      ObservableValue<List<String>> first,
      Sheets sheets) {

    Label text = Controls.label("");
    text.setId("preview");
    Hyperlink more = Controls.rigid(Controls.link("Show all", () -> showAll(preview, sheets)));
    Controls.follow(
        () -> text.setText(summary(preview, pending, first.getValue())),
        preview.view(),
        preview.problem(),
        first);

    HBox comparing =
        Controls.shownWhen(
            preview.view().map(now -> preview.comparison().isPresent()),
            Controls.rigid(Controls.row(10, Controls.link("Stop comparing", preview::refresh))));
    HBox strip =
        Controls.styled(new HBox(text, Controls.spacer(), more, comparing), "notice", "preview");
    Controls.follow(
        () -> strip.pseudoClassStateChanged(REFUSED, preview.problem().get().isPresent()),
        preview.problem());
    return Controls.shownWhen(text.textProperty().isNotEmpty(), strip);
  }

  private static String summary(PreviewModel preview, PendingChanges pending, List<String> first) {
    Optional<Throwable> problem = preview.problem().get();
    Optional<Revision> comparison = preview.comparison();
    if (problem.isPresent()) {
      return "The unsaved changes cannot be made: "
          + ErrorLog.words(problem.get()).replace('\n', ' ');
    }
    if (comparison.isPresent()) {
      String gaps =
          comparison.get().gaps().stream()
              .map(Revision.Gap::describe)
              .collect(Collectors.joining(" "));
      return "Since " + comparison.get().revision() + ": " + comparison.get().tally() + ". " + gaps;
    }
    if (preview.view().get().isEmpty()) {
      return "";
    }
    Set<String> named = pending.marks().keySet();
    List<String> lines = new ArrayList<>(first);
    lines.addAll(
        lines(
            preview,
            move -> Labels.brief(move.name()) + " " + move.describe(),
            move -> !named.contains(move.name())));
    return "This is the project as it would be after saving. "
        + lines.stream().limit(IN_LINE).map(line -> line + ". ").collect(Collectors.joining())
        + (lines.size() > IN_LINE ? "And " + (lines.size() - IN_LINE) + " more." : "");
  }

  private static void showAll(PreviewModel preview, Sheets sheets) {
    Optional<Throwable> problem = preview.problem().get();
    String title =
        preview
            .comparison()
            .map(now -> "What has changed since " + now.revision())
            .orElse("What the unsaved changes would do");
    if (problem.isPresent()) {
      sheets.tell(title, problem.get());
      return;
    }
    ListView<String> list =
        Controls.styled(
            Controls.list("knock-on", "Changes", Controls::paragraph, line -> line), "compact");
    list.getItems()
        .setAll(lines(preview, move -> move.name() + " " + move.describe(), move -> true));
    sheets.tell(title, list);
  }

  private static List<String> lines(
      PreviewModel preview, Function<Delta.Move, String> words, Predicate<Delta.Move> wanted) {
    return preview.view().get().stream()
        .map(PreviewModel.View::delta)
        .flatMap(
            delta ->
                Stream.concat(
                    delta.duplicateLines().stream(),
                    delta.moves().stream().filter(wanted).map(words)))
        .toList();
  }
}
