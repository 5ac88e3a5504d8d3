package vendorscope.app.tour;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.controls.Tips;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.view.tour.TourStep;

/** The tour, beside the picture that it drives. */
public final class TourPane {
  private final TourModel tour;
  private final SourceModel source;
  private final VBox body = Controls.styled(new VBox(), "tour");
  private final ScrollPane scroll = Controls.scrolling("Tour", body);
  private final Label place = Controls.label("", "muted", "fine");
  private final Button back;
  private final Button next;

  public TourPane(TourModel tour, SourceModel source) {
    this.source = source;
    this.tour = tour;
    back = Controls.button("tour-back", "Back", () -> move(-1));
    next =
        Controls.button(
            "tour-next",
            "Next",
            () -> {
              if (last()) {
                tour.leave();
              } else {
                tour.move(1);
              }
            },
            Styles.ACCENT);

    // As wide for "Finish" as for "Next".
    next.setPrefWidth(72);
    tour.step()
        .addListener(
            (property, old, now) -> {
              if (old.isEmpty()) {
                Platform.runLater(next::requestFocus);
              }
            });

    Controls.follow(this::refill, tour.step(), tour.steps());
    Controls.follow(() -> scroll.setVvalue(0), tour.step().map(step -> step.map(TourStep::id)));
  }

  /** The buttons are at the top, which stays where it is when the inspector opens below. */
  public Node root() {
    HBox buttons =
        Controls.row(
            8,
            Controls.button("tour-leave", "Leave", tour::leave, Styles.FLAT),
            Controls.spacer(),
            place,
            back,
            next);
    buttons.setPadding(new Insets(8, 8, 0, 0));
    Label checking =
        Controls.shownWhen(
            tour.checking(),
            Controls.paragraph(
                "The checks are still running, and may add to the tour.", "muted", "fine"));
    checking.setPadding(new Insets(0, 12, 8, 12));
    VBox root = new VBox(buttons, scroll, checking);
    root.setId("tour");
    root.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    return root;
  }

  private void pressed(KeyEvent event) {
    boolean right = event.getCode() == KeyCode.RIGHT;
    if ((right || event.getCode() == KeyCode.LEFT) && !event.isAltDown()) {
      move(right ? 1 : -1);
      event.consume();
    }
  }

  /** The control that has the keyboard may go with its step. */
  private void move(int by) {
    next.requestFocus();
    tour.move(by);
  }

  private boolean last() {
    return tour.index() == tour.steps().get().size() - 1;
  }

  private void refill() {
    Optional<TourStep> step = tour.step().get();
    back.setDisable(tour.index() <= 0);
    next.setDisable(step.isEmpty());
    next.setText(last() ? "Finish" : "Next");
    place.setText(
        step.isEmpty() ? "" : "Step " + (tour.index() + 1) + " of " + tour.steps().get().size());
    List<Node> nodes = new ArrayList<>();
    step.ifPresentOrElse(
        now -> {
          nodes.add(Controls.paragraph(now.title(), "heading"));
          nodes.add(
              Controls.styled(
                  new TextFlow(now.text().stream().map(this::view).toArray(Node[]::new)),
                  "tour-text"));
          now.items().forEach(item -> nodes.add(view(item)));
        },
        () -> nodes.add(Controls.label("Reading…", "muted")));
    body.getChildren().setAll(nodes);
  }

  private Node view(TourStep.Phrase phrase) {
    Site site = phrase.site();
    if (site != null) {
      return Controls.link(phrase.text(), () -> source.show(List.of(site), 0));
    }
    Subject subject = phrase.subject();
    if (subject != null) {
      return name(phrase.text(), subject);
    }
    return phrase.meaning().isEmpty()
        ? new Text(phrase.text())
        : explained(Controls.label(phrase.text()), phrase.meaning());
  }

  private Node name(String text, Subject subject) {
    Hyperlink link = Controls.styled(Controls.link(text, () -> tour.show(subject)), "strong");
    link.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    return link;
  }

  private static Node explained(Label label, String meaning) {
    return meaning.isEmpty() ? label : Controls.styled(Tips.on(label, meaning), "term");
  }

  private Node view(TourStep.Item item) {
    if (item.advice() != null) {
      return AdviceView.of(item.advice());
    }
    Subject subject = item.subject();
    VBox box =
        new VBox(
            1,
            subject == null
                ? Controls.paragraph(item.label(), "strong")
                : name(item.label(), subject));
    if (!item.note().isEmpty()) {
      box.getChildren().add(explained(Controls.paragraph(item.note(), "muted"), item.meaning()));
    }
    if (!item.command().isEmpty()) {
      box.getChildren()
          .addAll(
              Controls.paragraph(item.command(), "command"),
              Controls.styled(Controls.link("Copy", () -> Desktop.copy(item.command())), "fine"));
    }
    return box;
  }
}
