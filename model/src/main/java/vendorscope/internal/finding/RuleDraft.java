package vendorscope.internal.finding;

import java.util.List;
import java.util.Optional;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackagePattern;
import vendorscope.internal.tool.settings.StoredRule;

/** The rule that forbidding something in a picture starts from. It has no reason yet. */
public final class RuleDraft {
  private RuleDraft() {}

  /** A rule against a package, a folder or a dependency. A group of several has none. */
  public static Optional<StoredRule> against(ImportGraph graph, Subject subject) {
    return pattern(graph.ownCode(), subject)
        .filter(deny -> !deny.equals("./..."))
        .map(deny -> StoredRule.of(deny, List.of(), false, List.of(), ""));
  }

  /**
   * A rule against the imports that an edge stands for. Only the project's own code can be bound by
   * one, so for an edge from a dependency it is a rule against the far end.
   */
  public static Optional<StoredRule> against(ImportGraph graph, Subject from, Subject to) {
    OwnCode code = graph.ownCode();
    return against(graph, to)
        .map(
            rule ->
                !from.own()
                    ? rule
                    : StoredRule.of(
                        rule.deny().written(),
                        pattern(code, from).filter(own -> !own.equals("./...")).stream().toList(),
                        true,
                        List.of(),
                        ""));
  }

  private static Optional<String> pattern(OwnCode code, Subject subject) {
    boolean partlyOwn =
        !subject.own()
            && subject.packages().stream().anyMatch(each -> each.origin() == Origin.LOCAL);
    if (subject.kind() == Subject.Kind.GROUP || partlyOwn) {
      return Optional.empty();
    }
    String below = subject.kind() == Subject.Kind.PACKAGE ? "" : "/" + PackagePattern.DOTS;
    if (subject.own()) {
      return subject.packages().stream()
          .map(code::folder)
          .reduce(ImportPaths::common)
          .map(folder -> relative(folder) + below);
    }
    boolean wholeStandard =
        subject.copies().contains(Copy.STANDARD) && !subject.kind().insideCopy();
    return wholeStandard ? Optional.empty() : Optional.of(subject.name() + below);
  }

  private static String relative(String folder) {
    return folder.isEmpty() ? "." : "./" + folder;
  }
}
