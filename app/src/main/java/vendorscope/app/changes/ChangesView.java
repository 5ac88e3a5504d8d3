package vendorscope.app.changes;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.preview.RevisionSheet;
import vendorscope.internal.change.Change;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Headline;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/** What the unsaved changes would do, or what has changed since a revision, the worst first. */
public final class ChangesView {
  /** The height of a line of the table, and about that of all else in its column but the cards. */
  private static final double LINE = 26;

  private static final double AROUND = 100;

  private final ChangesModel model;
  private final Sheets sheets;
  private final RowTable table;
  private final MenuButton chooser =
      Controls.rigid(Controls.styled(new MenuButton(), Styles.SMALL));
  private final Label tally = Controls.label("", "muted");
  private final Label outside = Controls.label("", "muted", "fine");
  private final VBox waiting = new VBox(6);
  private final SplitPane root;

  public ChangesView(ChangesModel model, Sheets sheets) {
    this.model = model;
    this.sheets = sheets;
    table = new RowTable(model);
    Region cards = new Cards(model, table, sheets).root();
    VBox notes = new PlanNotes(model).root();
    ScrollPane scroll =
        Controls.shownWhen(
            Bindings.isNotEmpty(notes.getChildren()),
            Controls.scrolling("To read before saving", notes));
    VBox.setVgrow(scroll, Priority.NEVER);
    VBox head = Controls.styled(new VBox(8, bar(), cards, scroll), "changes-head");
    head.setMinHeight(Region.USE_PREF_SIZE);
    ObservableValue<Boolean> compared = model.comparison().map(Optional::isPresent);
    VBox left =
        new VBox(
            head,
            Controls.shownWhen(compared, table.root()),
            Controls.shownWhen(
                compared.map(yes -> !yes),
                Controls.scrolling("Unsaved changes", Controls.styled(waiting, "changes-head"))),
            Controls.shownWhen(
                outside.textProperty().isNotEmpty(),
                Controls.styled(new HBox(outside), "table-foot")));
    left.setMinSize(360, 0);
    // The notes leave the table as many lines as it has, up to seven.
    scroll
        .prefHeightProperty()
        .bind(
            Bindings.min(
                notes.heightProperty().add(2),
                Bindings.max(
                    70,
                    left.heightProperty()
                        .subtract(cards.heightProperty())
                        .subtract(AROUND)
                        .subtract(Bindings.min(table.lines(), 8).add(1).multiply(LINE)))));
    scroll.minHeightProperty().bind(scroll.prefHeightProperty());
    // The notes get their height during a layout, too late for that one to heed it.
    notes
        .heightProperty()
        .addListener((property, old, now) -> Platform.runLater(scroll::requestLayout));
    root = new SplitPane(left, new RowPane(model, table.chosen()).root());
    root.setId("changes");
    root.setDividerPositions(0.62);
    root.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    // The table joins the scene only when the split pane gets its skin.
    left.sceneProperty()
        .addListener(
            (property, old, scene) -> {
              if (scene != null) {
                requestFocus();
              }
            });
    Controls.follow(
        this::update,
        model.comparison(),
        model.preview().view(),
        model.pending().changes(),
        model.compared().planning().running(),
        model.compared().problem(),
        model.save().plan());
  }

  public Node root() {
    return root;
  }

  public void requestFocus() {
    (model.comparison().get().isPresent() ? table.root() : chooser).requestFocus();
  }

  private Node bar() {
    chooser.setId("compared");
    chooser.setMnemonicParsing(false);
    chooser.setAccessibleText("What to compare");
    chooser
        .getItems()
        .addAll(
            Controls.item("Unsaved changes", () -> model.save().review(() -> {})),
            Controls.item("Since a git revision…", this::askForRevision));
    tally.setId("changes-tally");
    Label looking = Controls.label("", "muted", "fine");
    looking.setId("looking");
    looking
        .textProperty()
        .bind(
            model
                .compared()
                .looking()
                .map(
                    all ->
                        all.stream()
                            .filter(Look.Aspect::local)
                            .map(Look.Aspect::words)
                            .collect(Collectors.joining(", ")))
                .map(words -> words.isEmpty() ? "" : "Looking at " + words + "…"));
    return Controls.row(
        10,
        chooser,
        tally,
        Controls.progress(model.compared().planning(), model::stopPlanning),
        Controls.spacer(),
        looking);
  }

  private void askForRevision() {
    RevisionSheet.show(model.preview(), sheets, this::requestFocus);
  }

  /** Escape gives up the selection, and then the view. */
  private void pressed(KeyEvent event) {
    if (event.getCode() == KeyCode.ESCAPE && !chooser.isShowing()) {
      if (table.chosen().get().isPresent()) {
        table.select(List.of());
      } else {
        model.save().leave();
      }
      event.consume();
    }
  }

  private void update() {
    Optional<Comparison> comparison = model.comparison().get();
    boolean arrived = comparison.isPresent() && tally.getText().isEmpty();
    chooser.setText(
        model
            .preview()
            .comparison()
            .map(since -> "Since " + Versions.shorten(since.revision()))
            .orElse("Unsaved changes"));
    tally.setText(comparison.map(now -> Words.capitalised(Headline.tally(now)) + ".").orElse(""));
    int others = comparison.map(Comparison::outsideTheBuild).orElse(0);
    outside.setText(
        others == 0
            ? ""
            : Words.count(others, "more module")
                + (others == 1 ? " changes that is" : " change that are")
                + " neither in go.mod nor in the build.");
    waiting.getChildren().setAll(comparison.isPresent() ? List.of() : withoutRows());
    if (arrived
        && chooser.getScene() != null
        && chooser.equals(chooser.getScene().getFocusOwner())) {
      Platform.runLater(this::requestFocus);
    }
  }

  /** Until there are rows, or if there can be none, each change can still be seen and discarded. */
  private List<Node> withoutRows() {
    List<Node> lines = new ArrayList<>();
    for (Change change : model.pending().changes().get()) {
      lines.add(PendingLine.of(model, change));
    }
    if (lines.isEmpty()) {
      return List.of(
          Controls.paragraph(
              "When you update, add, pin or remove a dependency, this shows what follows from it"
                  + " before anything is written.",
              "muted"),
          Controls.link("Compare with a git revision…", this::askForRevision));
    }
    if (!model.compared().planning().running().get() && model.save().plan().get().isEmpty()) {
      lines.add(
          Controls.link(
              model.compared().problem().get().isPresent()
                  ? "Try again"
                  : "Work out what will change",
              model.preview()::refresh));
    }
    return lines;
  }
}
