package vendorscope.internal.finding;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;

/** Finds the finding that explains a pasted compiler error or panic. */
public final class Explainer {
  /** What is said of a name that is registered twice. */
  public static final String PANIC =
      "(?i:redefined|called twice|reuse of exported|multiple registrations|conflicts with"
          + " pattern|duplicate|already registered|name conflict|namespace conflict)";

  /** What is said of two types that do not fit. */
  public static final String TYPES =
      "cannot use|mismatched types|does not implement|cannot convert|impossible type|interface"
          + " conversion|different packages|different scopes";

  /** Is found in any text. */
  public static final String ANY = "";

  private static final Pattern PLACE = Pattern.compile("([\\w./\\\\-]+\\.go):(\\d+)");

  private final String pasted;
  private final boolean ofTypes;

  private Explainer(String pasted) {
    this.pasted = pasted;
    ofTypes = Pattern.compile(TYPES).matcher(pasted).find();
  }

  /**
   * The text may come from another computer and an older Go, so names count for more than paths. Of
   * two findings that fit equally well, the earlier is taken.
   */
  public static Optional<Finding> explain(String pasted, List<Finding> findings) {
    Explainer explainer = new Explainer(pasted);
    Finding best = null;
    int highest = 0;
    for (Finding each : findings) {
      int score = explainer.score(each);
      if (score > highest) {
        best = each;
        highest = score;
      }
    }
    return Optional.ofNullable(best);
  }

  private int score(Finding finding) {
    int names = (finding.clues().stream().anyMatch(this::names) ? 4 : 0) + subjectScore(finding);
    if (names == 0 || !finding.kind().mayExplain(pasted)) {
      return 0;
    }
    return names
        + (finding.sites().stream().anyMatch(this::pointsAt) ? 2 : 0)
        + (finding.kind().is(FindingKind.Trait.ROOT_CAUSE) ? 5 : 0);
  }

  private int subjectScore(Finding finding) {
    if (names(finding.subject()) && !finding.kind().is(FindingKind.Trait.KNOWN_BY_CLUES)) {
      return 2;
    }
    return ofTypes && finding.packages().stream().anyMatch(this::namesTypeOf) ? 1 : 0;
  }

  private boolean names(String word) {
    return word.length() > 1
        && Pattern.compile("(?<![\\w-])" + Pattern.quote(word) + "(?![\\w-])")
            .matcher(pasted)
            .find();
  }

  private boolean namesTypeOf(GoPackage each) {
    return pasted.matches("(?s).*\\b" + Pattern.quote(each.name()) + "\\.[A-Z].*");
  }

  private boolean pointsAt(Site site) {
    return PLACE
        .matcher(pasted)
        .results()
        .filter(found -> found.group(2).equals(String.valueOf(site.line())))
        .anyMatch(
            found -> site.file().endsWith(ImportPaths.last(found.group(1).replace('\\', '/'))));
  }
}
