package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.RuleBook;
import vendorscope.internal.tool.settings.Ignored;
import vendorscope.internal.tool.settings.ProjectSettings;

/** {@code ignored-setting}: what vendorscope.yaml holds to no effect. */
final class IgnoredSettings {
  static final FindingKind KIND =
      new FindingKind(
          "ignored-setting",
          "A key or a value in vendorscope.yaml has no effect, most often because it is misspelt.",
          FindingKind.Trait.KNOWN_BY_CLUES);

  static final Rule RULE =
      new Rule(
          KIND,
          "the settings",
          context -> EachBook.of(context, IgnoredSettings::find),
          Rule.Need.WHOLE_REPOSITORY,
          Rule.Need.ONLY_MANIFESTS);

  private IgnoredSettings() {}

  private static List<Finding> find(RuleBook book, ProjectSettings settings) {
    List<Finding> found = new ArrayList<>();
    for (Ignored each : settings.ignored(Rules.KINDS.stream().map(FindingKind::word).toList())) {
      found.add(finding(book, Severity.WARNING, each, "Correct or remove it."));
    }
    if (!book.graph().project().halfRead()) {
      settings
          .unmatchedIn(book.graph().project())
          .forEach(each -> found.add(finding(book, Severity.NOTE, each, "Correct or remove it.")));
    }
    if (book.ofMember()) {
      settings
          .unreadInWorkspace()
          .forEach(
              each ->
                  found.add(
                      finding(
                          book,
                          Severity.NOTE,
                          each,
                          "Put what should hold here into the file beside go.work.")));
    } else if (book.graph().project().tool().resolvedByGo()) {
      settings
          .unreadInModule()
          .forEach(
              each ->
                  found.add(
                      finding(
                          book,
                          Severity.NOTE,
                          each,
                          "Remove it, unless an older tool is still in use here.")));
    }
    return found;
  }

  private static Finding finding(RuleBook book, Severity severity, Ignored ignored, String advice) {
    return Finding.of(KIND, severity, ignored.subject())
        .titled("Setting without effect", ignored.why())
        .at(List.of(new Site(book.file(), ignored.line(), "")))
        .says(ignored.why(), advice);
  }
}
