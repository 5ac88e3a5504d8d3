package vendorscope.app.tour;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.view.tour.TourStep;

/** The tour, beside the picture that it drives. */
public final class TourPane {
  private final TourModel tour;
  private final VBox body = Controls.styled(new VBox(), "tour");
  private final ScrollPane scroll = Controls.scrolling("Tour", body);
  private final Button back;
  private final Button next;

  public TourPane(TourModel tour) {
    this.tour = tour;
    back = Controls.button("tour-back", "Back", () -> tour.move(-1));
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
    body.setId("tour");

    Controls.follow(this::refill, tour.step(), tour.steps());
    Controls.follow(() -> scroll.setVvalue(0), tour.step().map(step -> step.map(TourStep::id)));
  }

  public Node root() {
    HBox buttons =
        Controls.row(
            8,
            Controls.button("tour-leave", "Leave", tour::leave, Styles.FLAT),
            Controls.spacer(),
            back,
            next);
    buttons.setPadding(new Insets(8));
    return new VBox(scroll, buttons);
  }

  private boolean last() {
    return tour.index() == tour.steps().get().size() - 1;
  }

  private void refill() {
    Optional<TourStep> step = tour.step().get();
    back.setDisable(tour.index() <= 0);
    next.setDisable(step.isEmpty());
    next.setText(last() ? "Finish" : "Next");
    List<Node> nodes = new ArrayList<>();
    step.ifPresentOrElse(
        now -> {
          nodes.add(
              new VBox(
                  2,
                  Controls.label(
                      "Step " + (tour.index() + 1) + " of " + tour.steps().get().size(),
                      "muted",
                      "fine"),
                  Controls.paragraph(now.title(), "heading")));
          if (!now.intro().isEmpty()) {
            nodes.add(Controls.paragraph(now.intro()));
          }
          now.items().stream().map(this::view).forEach(nodes::add);
        },
        () -> nodes.add(Controls.label("Reading…", "muted")));
    body.getChildren().setAll(nodes);
  }

  private Node view(TourStep.Item item) {
    VBox box = new VBox(2);
    Scope scope = item.scope();
    if (scope != null) {
      Hyperlink link =
          Controls.styled(Controls.link(item.heading(), () -> tour.show(scope)), "strong");
      link.setWrapText(true);
      link.setMinHeight(Region.USE_PREF_SIZE);
      box.getChildren().add(link);
    } else if (!item.heading().isEmpty()) {
      box.getChildren().add(Controls.paragraph(item.heading(), "strong"));
    }
    if (!item.text().isEmpty()) {
      box.getChildren().add(Controls.paragraph(item.text()));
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
