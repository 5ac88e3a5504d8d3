package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.RuleBook;
import vendorscope.internal.project.InputException;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * Looks at each vendorscope.yaml of a project. What the file's own module has accepted is marked
 * so.
 */
final class EachBook {
  private EachBook() {}

  /** Passes over a file that is no YAML, which {@link WrongRules} reports. */
  static List<Finding> of(
      RuleContext context, BiFunction<RuleBook, ProjectSettings, List<Finding>> find) {
    List<Finding> found = new ArrayList<>();
    for (RuleBook book : context.graph().rules().all()) {
      ProjectSettings settings;
      try {
        settings = book.settings();
      } catch (InputException e) {
        continue;
      }
      found.addAll(Checker.ordered(book.graph().project(), find.apply(book, settings)));
    }
    return found;
  }

  /** For each rule that can be read and judged. */
  static List<Finding> ofRules(
      RuleContext context, BiFunction<RuleBook, StoredRule, List<Finding>> find) {
    return of(
        context,
        (book, settings) ->
            settings.rules().readable().stream()
                .filter(book::canJudge)
                .flatMap(rule -> find.apply(book, rule).stream())
                .toList());
  }
}
