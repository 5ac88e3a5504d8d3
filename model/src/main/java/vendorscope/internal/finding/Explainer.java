package vendorscope.internal.finding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import vendorscope.internal.project.ImportPaths;

/** Finds the finding that explains a pasted compiler error or panic. */
public final class Explainer {
  private static final Pattern PANIC =
      Pattern.compile(
          "(?i)redefined|called twice|reuse of exported|multiple registrations|conflicts with"
              + " pattern|duplicate|already registered|name conflict|namespace conflict");
  private static final Pattern TYPES =
      Pattern.compile(
          "cannot use|mismatched types|does not implement|cannot convert|impossible type|interface"
              + " conversion|different packages|different scopes");
  private static final Pattern PLACE = Pattern.compile("([\\w./\\\\-]+\\.go):(\\d+)");

  private Explainer() {}

  /**
   * The text may come from another computer and an older Go, so names count for more than paths.
   */
  public static Optional<Finding> explain(String pasted, List<Finding> findings) {
    return findings.stream()
        .filter(each -> score(pasted, each) > 0)
        .max(
            Comparator.comparingInt((Finding each) -> score(pasted, each))
                .thenComparing(Finding.WORST_FIRST.reversed()));
  }

  private static int score(String pasted, Finding finding) {
    boolean panic = PANIC.matcher(pasted).find();
    boolean types = TYPES.matcher(pasted).find();
    boolean fits =
        switch (finding.kind()) {
          case DOUBLE_REGISTRATION -> panic;
          case TYPE_CLASH, EXPOSED_TYPE -> types;
          case DUPLICATE, MAJOR_VERSIONS, RENAMED_COPY -> panic || types;
          case CYCLE -> pasted.contains("import cycle");
          case CASE_COLLISION -> pasted.contains("case-insensitive");
          case AMBIGUOUS_IMPORT -> pasted.contains("ambiguous");
          case MISSING ->
              pasted.matches("(?s).*(cannot find|no required module|is not in|missing go.sum).*");
          case BUILD_ERROR, STALE_LOCK, TOOL_REFUSES -> true;
          default -> false;
        };
    Predicate<String> named =
        word ->
            word.length() > 1
                && Pattern.compile("(?<![\\w-])" + Pattern.quote(word) + "(?![\\w-])")
                    .matcher(pasted)
                    .find();
    int clues = finding.clues().stream().anyMatch(named) ? 4 : 0;
    int subject =
        named.test(finding.subject())
                && finding.kind() != FindingKind.STALE_LOCK
                && finding.kind() != FindingKind.TOOL_REFUSES
            ? 2
            : types
                    && finding.packages().stream()
                        .anyMatch(
                            each ->
                                pasted.matches(
                                    "(?s).*\\b" + Pattern.quote(each.name()) + "\\.[A-Z].*"))
                ? 1
                : 0;
    int place =
        PLACE
                .matcher(pasted)
                .results()
                .anyMatch(
                    found ->
                        finding.sites().stream()
                            .anyMatch(
                                site ->
                                    String.valueOf(site.line()).equals(found.group(2))
                                        && site.file()
                                            .endsWith(
                                                ImportPaths.last(
                                                    found.group(1).replace('\\', '/')))))
            ? 2
            : 0;
    boolean exact = finding.kind().is(FindingKind.Trait.ROOT_CAUSE);
    return !fits || clues + subject == 0 ? 0 : clues + subject + place + (exact ? 5 : 0);
  }
}
