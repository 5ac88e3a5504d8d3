package vendorscope.internal.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.library.Licence;
import vendorscope.internal.project.Words;
import vendorscope.internal.vulnerability.Effect;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Vulnerability;

/**
 * A remark in words. Those with nothing to say, such as a license that stays, have none.
 *
 * @param brief a few words, for a table
 * @param full a phrase that can follow the dependency's name and a colon
 */
public record RemarkWords(String brief, String full) {
  private static final RemarkWords NONE = new RemarkWords("", "");
  private static final List<Class<?>> ORDER =
      List.of(
          Remark.Breach.class,
          Remark.Vulnerable.class,
          Remark.Gained.class,
          Remark.Api.class,
          Remark.Retracted.class,
          Remark.License.class,
          Remark.Downgrade.class,
          Remark.Fork.class,
          Remark.Edited.class,
          Remark.Brings.class,
          Remark.Imports.class,
          Remark.GoLine.class,
          Remark.Copies.class,
          Remark.Said.class);

  private RemarkWords(String both) {
    this(both, both);
  }

  public static RemarkWords of(Remark remark) {
    return ofRisk(remark).or(() -> ofVersion(remark)).or(() -> ofDecision(remark)).orElse(NONE);
  }

  public boolean empty() {
    return brief.isEmpty();
  }

  static int rank(Remark remark) {
    int index = ORDER.indexOf(remark.getClass());
    return index < 0 ? ORDER.size() : index;
  }

  private static Optional<RemarkWords> ofRisk(Remark remark) {
    if (remark instanceof Remark.Breach breach) {
      return Optional.of(
          new RemarkWords(
              "breaks a rule", "breaks a rule: " + NewBreaches.summary(breach.found())));
    } else if (remark instanceof Remark.Vulnerable flaws) {
      String count = Effect.count(flaws.gained());
      return Optional.of(
          new RemarkWords(
              "+" + count,
              "brings in "
                  + count
                  + " ("
                  + Scan.tally(flaws.gained())
                  + "): "
                  + ids(flaws.gained())));
    } else if (remark instanceof Remark.Cured flaws) {
      return Optional.of(
          new RemarkWords(
              "fixes " + Effect.count(flaws.fixed()),
              "fixes " + Effect.count(flaws.fixed()) + ": " + ids(flaws.fixed())));
    } else if (remark instanceof Remark.Gained gained) {
      Finding finding = gained.finding();
      return Optional.of(
          new RemarkWords(
              "new " + finding.severity().word() + ": " + finding.kind().word(),
              "new "
                  + finding.severity().word()
                  + " "
                  + finding.kind().word()
                  + ": "
                  + finding.summary()));
    } else if (remark instanceof Remark.Lost lost) {
      return Optional.of(
          new RemarkWords(
              "ends " + lost.finding().kind().word(),
              "ends " + lost.finding().kind().word() + ": " + lost.finding().summary()));
    } else if (remark instanceof Remark.Api api && !api.places().isEmpty()) {
      String words =
          (api.concern() == Concern.BROKEN ? "breaks " : "may break ")
              + Words.count(api.places().size(), "use");
      return Optional.of(new RemarkWords(words, words + ": " + Words.some(api.places())));
    } else if (remark instanceof Remark.Imports imports) {
      return Optional.of(
          new RemarkWords(
              String.join(", ", imports.paths()),
              "newly imports " + String.join(", ", imports.paths())));
    } else if (remark instanceof Remark.Copies copies) {
      Duplicate duplicate = copies.duplicate();
      String words = (copies.gained() ? "brings" : "removes") + " a duplicate";
      return Optional.of(
          new RemarkWords(
              words,
              words
                  + ": "
                  + duplicate.name()
                  + (copies.gained() ? ", " : " had ")
                  + duplicate.count()));
    }
    return remark instanceof Remark.License license ? Optional.of(of(license)) : Optional.empty();
  }

  private static RemarkWords of(Remark.License license) {
    Licence from = license.from();
    Licence to = license.to();
    if (license.changes() && from != null && to != null) {
      return new RemarkWords(
          from.id() + " → " + to.id(), "its license changes from " + from.id() + " to " + to.id());
    }
    if (!license.comes() || to == null) {
      return NONE;
    }
    return to.files().isEmpty()
        ? new RemarkWords("no license file")
        : new RemarkWords(
            to.expression().isEmpty() ? "unknown license" : to.id(), "its license is " + to.id());
  }

  private static Optional<RemarkWords> ofVersion(Remark remark) {
    if (remark instanceof Remark.Retracted retracted) {
      return Optional.of(
          new RemarkWords("retracted", "retracted by its author: " + retracted.reason()));
    } else if (remark instanceof Remark.Downgrade down) {
      return Optional.of(
          down.because().isEmpty()
              ? new RemarkWords("downgrade", "a downgrade")
              : new RemarkWords(
                  "downgrade, for " + Labels.brief(down.because().get(0)),
                  "a downgrade, as the earlier version requires a higher "
                      + Words.some(down.because())));
    } else if (remark instanceof Remark.Fork fork) {
      return Optional.of(
          new RemarkWords(
              "from " + Labels.brief(fork.source()), "its code now comes from " + fork.source()));
    } else if (remark instanceof Remark.Edited edited) {
      return Optional.of(
          new RemarkWords(
              "edited",
              edited.folder()
                  ? "its folder has been edited"
                  : "its vendored files have been edited"));
    } else if (remark instanceof Remark.InModules in) {
      return Optional.of(
          new RemarkWords(
              "in " + Words.count(in.modules().size(), "module"),
              "in " + Words.some(in.modules())));
    } else if (remark instanceof Remark.Brings brings) {
      Long lines = brings.lines();
      return Optional.of(
          new RemarkWords(
              "brings "
                  + Words.count(brings.modules().size(), "new module")
                  + (lines == null ? "" : ", " + Words.count(lines, "line"))));
    } else if (remark instanceof Remark.GoLine line) {
      return Optional.of(
          new RemarkWords(
              "go line to " + line.to(),
              "moves the go line from " + line.from() + " to " + line.to()));
    }
    return remark instanceof Remark.HeldBack held
        ? Optional.of(new RemarkWords(held.reason(), "held back: " + held.reason()))
        : Optional.empty();
  }

  private static Optional<RemarkWords> ofDecision(Remark remark) {
    if (remark instanceof Remark.Pinned pinned) {
      return Optional.of(
          new RemarkWords("pinned" + (pinned.reason() == null ? "" : ": " + pinned.reason())));
    } else if (remark instanceof Remark.Unpinned unpinned) {
      return Optional.of(
          new RemarkWords(
              "unpinned",
              "unpinned"
                  + (unpinned.reason() == null ? "" : "; the pin said: " + unpinned.reason())));
    } else if (remark instanceof Remark.Acceptance accepted) {
      return Optional.of(new RemarkWords(accepted.reason()));
    } else if (remark instanceof Remark.Asks asks) {
      return Optional.of(
          new RemarkWords(
              "asks for " + asks.to(),
              "the manifest asks for "
                  + asks.to()
                  + " in place of "
                  + asks.from()
                  + ", with the same code in use"));
    }
    return remark instanceof Remark.Said said
        ? Optional.of(new RemarkWords(said.note().heading(), said.note().text()))
        : Optional.empty();
  }

  private static String ids(List<Vulnerability> some) {
    return some.stream().map(Vulnerability::id).distinct().collect(Collectors.joining(", "));
  }
}
