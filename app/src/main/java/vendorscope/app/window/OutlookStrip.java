package vendorscope.app.window;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import vendorscope.app.parts.Desktop;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.Outlook;
import vendorscope.app.state.Session;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.history.Comparison;
import vendorscope.internal.view.report.PullRequestComment;

/** The strip that lists what the unsaved changes would bring with them. */
final class OutlookStrip {
  private static final int IN_LINE = 3;

  private OutlookStrip() {}

  static Node create(Session session, Sheets sheets) {
    Outlook outlook = session.outlook();
    Label text = Parts.label("");
    text.setId("outlook");
    Hyperlink more =
        Parts.rigid(
            Parts.link(
                "Show all",
                () -> {
                  ListView<String> list =
                      Parts.styled(
                          Parts.list("knock-on", "Changes", Parts::paragraph, line -> line),
                          "compact");
                  list.getItems()
                      .setAll(
                          outlook.problem().get().isEmpty()
                              ? lines(
                                  outlook,
                                  move -> move.name() + " " + move.describe(),
                                  move -> true)
                              : List.of(outlook.problem().get()));
                  sheets.tell(
                      outlook
                          .comparison()
                          .map(now -> "What has changed since " + now.revision())
                          .orElse("What the unsaved changes would do"),
                      list);
                }));
    Parts.follow(
        () -> {
          Set<String> named = session.pending().marks().keySet();
          List<String> lines =
              lines(
                  outlook,
                  move -> Labels.brief(move.name()) + " " + move.describe(),
                  move -> !named.contains(move.name()));
          text.setText(
              !outlook.problem().get().isEmpty()
                  ? "The unsaved changes cannot be made: "
                      + outlook.problem().get().replace('\n', ' ')
                  : outlook.comparison().isPresent()
                      ? outlook
                          .comparison()
                          .map(
                              now ->
                                  "Since "
                                      + now.revision()
                                      + ": "
                                      + now.tally()
                                      + ". "
                                      + now.gaps().stream()
                                          .map(Comparison.Gap::describe)
                                          .collect(Collectors.joining(" ")))
                          .orElseThrow()
                      : outlook.view().get().isEmpty()
                          ? ""
                          : "The graph shows the project as it would be after saving. "
                              + lines.stream()
                                  .limit(IN_LINE)
                                  .map(line -> line + ". ")
                                  .collect(Collectors.joining())
                              + (lines.size() > IN_LINE
                                  ? "And " + (lines.size() - IN_LINE) + " more."
                                  : ""));
        },
        outlook.view(),
        outlook.problem());
    HBox comparing =
        Parts.shownWhen(
            outlook.view().map(now -> outlook.comparison().isPresent()),
            Parts.rigid(
                Parts.row(
                    10,
                    Parts.link(
                        "Copy as Markdown",
                        () ->
                            outlook
                                .comparison()
                                .map(PullRequestComment::of)
                                .ifPresent(Desktop::copy)),
                    Parts.link("Stop comparing", outlook::refresh))));
    return Parts.shownWhen(
        text.textProperty().isNotEmpty(),
        Parts.styled(new HBox(text, Parts.spacer(), more, comparing), "notice", "outlook"));
  }

  private static List<String> lines(
      Outlook outlook, Function<Delta.Move, String> words, Predicate<Delta.Move> wanted) {
    return outlook.view().get().stream()
        .map(Outlook.View::delta)
        .flatMap(
            delta ->
                Stream.concat(
                    delta.duplicateLines().stream(),
                    delta.moves().stream().filter(wanted).map(words)))
        .toList();
  }
}
