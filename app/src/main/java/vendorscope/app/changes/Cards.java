package vendorscope.app.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.findings.FindingsModel;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Concern;
import vendorscope.internal.comparison.Headline;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.comparison.Remark;

/** The headlines, the worst first, and then what has not been looked up or built. */
final class Cards {
  /** A card, with a link unless {@code link} is empty. A click runs its action. */
  private record Card(
      String id, Concern concern, String title, String detail, String link, Runnable action) {
    Card(String id, Concern concern, String title, String detail) {
      this(id, concern, title, detail, "", () -> {});
    }

    String words() {
      return (title + ", " + detail + ". " + link).strip();
    }
  }

  private final ChangesModel model;
  private final RowTable table;
  private final Sheets sheets;
  private final FlowPane root = new FlowPane(6, 6);

  /** A card that says the same stays, and so keeps the keyboard while the others fill in. */
  private final Map<String, Node> drawn = new LinkedHashMap<>();

  Cards(ChangesModel model, RowTable table, Sheets sheets) {
    this.model = model;
    this.table = table;
    this.sheets = sheets;
    root.setId("cards");
    root.setMinHeight(Region.USE_PREF_SIZE);
    Controls.follow(
        this::refill,
        model.comparison(),
        model.compared().looking(),
        model.findings().verdict(),
        model.findings().building().running(),
        model.vulnerabilities().job().running());
  }

  Region root() {
    return Controls.shownWhen(Bindings.isNotEmpty(root.getChildren()), root);
  }

  private void refill() {
    Map<String, Node> before = Map.copyOf(drawn);
    drawn.clear();
    for (Card card : model.comparison().get().map(this::cards).orElse(List.of())) {
      String key = card.concern() + card.words();
      drawn.put(key, before.containsKey(key) ? before.get(key) : view(card));
    }
    Controls.arrange(root.getChildren(), List.copyOf(drawn.values()));
  }

  private List<Card> cards(Comparison comparison) {
    List<Card> cards = new ArrayList<>();
    boolean moves = comparison.rows().stream().anyMatch(row -> row.kind().moves());
    if (model.canBuild() && (moves || comparison.since().isEmpty())) {
      cards.add(build());
    }
    for (Headline each : Headline.of(comparison)) {
      cards.add(
          each.worst() instanceof Remark.Breach ? 0 : cards.size(),
          new Card(
              "headline",
              each.concern(),
              each.title(),
              each.detail(),
              "",
              () -> table.select(each.rows())));
    }
    if (moves) {
      vulnerabilities(comparison).ifPresent(cards::add);
      online(comparison).ifPresent(cards::add);
    }
    if (moves && !model.canBuild()) {
      cards.add(new Card("card-build", Concern.NONE, "Build", "not checked"));
    }
    if (!comparison.gaps().isEmpty()) {
      cards.add(gaps(comparison));
    }
    cards.sort(Comparator.comparing(Card::concern));
    return cards;
  }

  private Card gaps(Comparison comparison) {
    List<String> aspects =
        Arrays.stream(Look.Aspect.values())
            .filter(aspect -> !comparison.gaps(aspect).isEmpty())
            .map(Look.Aspect::words)
            .toList();
    return new Card(
        "card-gaps",
        Concern.NONE,
        "Checked only in part",
        aspects.isEmpty() ? "the revision" : String.join(", ", aspects),
        "Why",
        () ->
            sheets.tell(
                "What could not be checked",
                Controls.paragraph(
                    String.join(
                        "\n\n",
                        model.comparison().get().map(Comparison::gaps).orElse(List.of())))));
  }

  private Card build() {
    FindingsModel findings = model.findings();
    Optional<FindingsModel.Verdict> verdict = findings.verdict().get();
    if (verdict.isPresent()) {
      return verdict.get().builds()
          ? new Card("card-build", Concern.PASSED, "It builds", "checked by the compiler")
          : new Card(
              "card-build", Concern.BROKEN, "It does not build", "the errors are under Findings");
    }
    return findings.building().running().get()
        ? new Card("card-build", Concern.NONE, "Build", "building…")
        : new Card(
            "card-build", Concern.NONE, "Build", "not checked", "Check", findings::checkBuild);
  }

  /** None if a headline or a gap already says how that went. */
  private Optional<Card> vulnerabilities(Comparison comparison) {
    String id = "card-vulnerabilities";
    Look.Aspect aspect = Look.Aspect.VULNERABILITIES;
    if (comparison.looked(aspect)) {
      boolean gained =
          Stream.concat(
                  comparison.general().stream(),
                  comparison.rows().stream().flatMap(row -> comparison.remarks(row).stream()))
              .anyMatch(Remark.Vulnerable.class::isInstance);
      return gained || !comparison.gaps(aspect).isEmpty()
          ? Optional.empty()
          : Optional.of(new Card(id, Concern.PASSED, "Vulnerabilities", "none gained"));
    }
    return Optional.of(
        model.vulnerabilities().job().running().get()
                || model.compared().looking().get().contains(aspect)
            ? new Card(id, Concern.NONE, "Vulnerabilities", "looking…")
            : new Card(
                id,
                Concern.NONE,
                "Vulnerabilities",
                "not looked up",
                "Look up",
                model.vulnerabilities()::lookUp));
  }

  private Optional<Card> online(Comparison comparison) {
    List<Look.Aspect> left =
        Stream.of(Look.Aspect.API, Look.Aspect.RETRACTIONS)
            .filter(aspect -> !comparison.looked(aspect))
            .toList();
    if (left.isEmpty()) {
      return Optional.empty();
    }
    String title =
        left.size() == 2
            ? "APIs, retractions"
            : left.contains(Look.Aspect.API) ? "APIs" : "Retractions";
    return Optional.of(
        model.compared().looking().get().containsAll(left)
            ? new Card("card-online", Concern.NONE, title, "looking…")
            : new Card(
                "card-online",
                Concern.NONE,
                title,
                "not looked up",
                "Look up",
                model.compared()::lookOnline));
  }

  private static Node view(Card card) {
    Label detail =
        Controls.label(card.detail() + (card.link().isEmpty() ? "" : " ·"), "muted", "fine");
    // Its end names the change that is the cause.
    detail.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
    HBox below = Controls.row(4, detail);
    if (!card.link().isEmpty()) {
      below.getChildren().add(Controls.label(card.link(), "place", "fine"));
    }
    Button button =
        Controls.button(card.id(), "", card.action(), "card", RemarkChips.style(card.concern()));
    button.setGraphic(new VBox(Controls.label(card.title(), "strong", "headline"), below));
    button.setMinWidth(0);
    button.setMaxWidth(460);
    return Controls.explained(button, card.words());
  }
}
