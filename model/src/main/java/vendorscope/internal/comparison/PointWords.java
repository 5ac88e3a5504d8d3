package vendorscope.internal.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.library.Licence;
import vendorscope.internal.project.Words;
import vendorscope.internal.vulnerability.Effect;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Vulnerability;

/**
 * A point in words. Those with nothing to say, such as a license that stays, have none.
 *
 * @param brief a few words, for a table
 * @param full a phrase that can follow the dependency's name and a colon
 */
public record PointWords(String brief, String full) {
  private static final PointWords NONE = new PointWords("", "");
  private static final List<Class<?>> ORDER =
      List.of(
          Point.Vulnerable.class,
          Point.Gained.class,
          Point.Api.class,
          Point.Retracted.class,
          Point.License.class,
          Point.Downgrade.class,
          Point.Fork.class,
          Point.Brings.class,
          Point.Imports.class,
          Point.GoLine.class,
          Point.Copies.class,
          Point.Said.class);

  private PointWords(String both) {
    this(both, both);
  }

  public static PointWords of(Point point) {
    return ofRisk(point).or(() -> ofVersion(point)).or(() -> ofDecision(point)).orElse(NONE);
  }

  public boolean empty() {
    return brief.isEmpty();
  }

  static int rank(Point point) {
    int index = ORDER.indexOf(point.getClass());
    return index < 0 ? ORDER.size() : index;
  }

  private static Optional<PointWords> ofRisk(Point point) {
    if (point instanceof Point.Vulnerable flaws) {
      String count = Effect.count(flaws.gained());
      return Optional.of(
          new PointWords(
              "+" + count,
              "brings in "
                  + count
                  + " ("
                  + Scan.tally(flaws.gained())
                  + "): "
                  + ids(flaws.gained())));
    } else if (point instanceof Point.Cured flaws) {
      return Optional.of(
          new PointWords(
              "fixes " + Effect.count(flaws.fixed()),
              "fixes " + Effect.count(flaws.fixed()) + ": " + ids(flaws.fixed())));
    } else if (point instanceof Point.Gained gained) {
      Finding finding = gained.finding();
      return Optional.of(
          new PointWords(
              "new " + finding.severity().word() + ": " + finding.kind().word(),
              "new "
                  + finding.severity().word()
                  + " "
                  + finding.kind().word()
                  + ": "
                  + finding.summary()));
    } else if (point instanceof Point.Lost lost) {
      return Optional.of(
          new PointWords(
              "ends " + lost.finding().kind().word(),
              "ends " + lost.finding().kind().word() + ": " + lost.finding().summary()));
    } else if (point instanceof Point.Api api && !api.places().isEmpty()) {
      String words =
          (api.concern() == Concern.BROKEN ? "breaks " : "may break ")
              + Words.count(api.places().size(), "use");
      return Optional.of(new PointWords(words, words + ": " + Words.some(api.places())));
    } else if (point instanceof Point.Imports imports) {
      return Optional.of(
          new PointWords(
              String.join(", ", imports.paths()),
              "newly imports " + String.join(", ", imports.paths())));
    } else if (point instanceof Point.Copies copies) {
      Duplicate duplicate = copies.duplicate();
      String words = (copies.gained() ? "brings" : "removes") + " a duplicate";
      return Optional.of(
          new PointWords(
              words,
              words
                  + ": "
                  + duplicate.name()
                  + (copies.gained() ? ", " : " had ")
                  + duplicate.count()));
    }
    return point instanceof Point.License license ? Optional.of(of(license)) : Optional.empty();
  }

  private static PointWords of(Point.License license) {
    Licence from = license.from();
    Licence to = license.to();
    if (license.changes() && from != null && to != null) {
      return new PointWords(
          from.id() + " → " + to.id(), "its license changes from " + from.id() + " to " + to.id());
    }
    if (!license.comes() || to == null) {
      return NONE;
    }
    return to.files().isEmpty()
        ? new PointWords("no license file")
        : new PointWords(
            to.id().equals(Licence.UNKNOWN.id()) ? "unknown license" : to.id(),
            "its license is " + to.id());
  }

  private static Optional<PointWords> ofVersion(Point point) {
    if (point instanceof Point.Retracted retracted) {
      return Optional.of(
          new PointWords("retracted", "retracted by its author: " + retracted.reason()));
    } else if (point instanceof Point.Downgrade) {
      return Optional.of(new PointWords("downgrade", "a downgrade"));
    } else if (point instanceof Point.Fork fork) {
      return Optional.of(
          new PointWords(
              "from " + Labels.brief(fork.source()), "its code now comes from " + fork.source()));
    } else if (point instanceof Point.Brings brings) {
      Long lines = brings.lines();
      return Optional.of(
          new PointWords(
              "brings "
                  + Words.count(brings.modules().size(), "new module")
                  + (lines == null ? "" : ", " + Words.count(lines, "line"))));
    } else if (point instanceof Point.GoLine line) {
      return Optional.of(
          new PointWords(
              "go line to " + line.to(),
              "moves the go line from " + line.from() + " to " + line.to()));
    }
    return point instanceof Point.HeldBack held
        ? Optional.of(new PointWords(held.reason(), "held back: " + held.reason()))
        : Optional.empty();
  }

  private static Optional<PointWords> ofDecision(Point point) {
    if (point instanceof Point.Pinned pinned) {
      return Optional.of(
          new PointWords("pinned" + (pinned.reason() == null ? "" : ": " + pinned.reason())));
    } else if (point instanceof Point.Unpinned unpinned) {
      return Optional.of(
          new PointWords(
              "unpinned",
              "unpinned"
                  + (unpinned.reason() == null ? "" : "; the pin said: " + unpinned.reason())));
    } else if (point instanceof Point.Acceptance accepted) {
      return Optional.of(new PointWords(accepted.reason()));
    } else if (point instanceof Point.Asks asks) {
      return Optional.of(
          new PointWords(
              "asks for " + asks.to(),
              "the manifest asks for "
                  + asks.to()
                  + " in place of "
                  + asks.from()
                  + ", with the same code in use"));
    }
    return point instanceof Point.Said said
        ? Optional.of(new PointWords(said.note().heading(), said.note().text()))
        : Optional.empty();
  }

  private static String ids(List<Vulnerability> some) {
    return some.stream().map(Vulnerability::id).distinct().collect(Collectors.joining(", "));
  }
}
