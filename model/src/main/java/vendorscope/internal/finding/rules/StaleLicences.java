package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.RuleBook;
import vendorscope.internal.library.Licences;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.settings.StoredLicences.Recorded;

/** {@code ignored-setting}: the licences that are recorded for code which is not in use. */
final class StaleLicences {
  static final Rule RULE =
      new Rule(
          IgnoredSettings.KIND,
          "recorded licenses",
          context -> EachBook.of(context, (book, settings) -> find(book)),
          Rule.Need.WHOLE_REPOSITORY);

  private StaleLicences() {}

  /** Some code in use: the name that it is imported by, and how a record has to name it. */
  private record InUse(String imported, String supplier, String version) {
    String key() {
      return Recorded.key(supplier, version);
    }
  }

  private static List<Finding> find(RuleBook book) {
    List<Recorded> records = DeniedLicences.storedIn(book).recorded();
    Set<InUse> used = records.isEmpty() ? Set.of() : inUse(book.graph().project());
    return records.stream()
        .filter(recorded -> used.stream().map(InUse::key).noneMatch(recorded.key()::equals))
        .map(
            recorded ->
                finding(
                    book,
                    recorded,
                    used.stream()
                        .filter(
                            each ->
                                recorded.name().equals(each.imported())
                                    || recorded.name().equals(each.supplier()))
                        .map(InUse::key)
                        .distinct()
                        .toList()))
        .toList();
  }

  private static Set<InUse> inUse(Project project) {
    Licences licences = new Licences(project);
    Set<InUse> used = new LinkedHashSet<>();
    for (Project part : project.parts()) {
      part.dependencies()
          .forEach(
              each ->
                  used.add(
                      new InUse(
                          each.name(),
                          licences.supplier(each),
                          requireNonNullElse(each.shortVersion(), ""))));
      part.packages().values().stream()
          .map(GoPackage::copy)
          .distinct()
          .filter(
              copy ->
                  copy.origin().foreign()
                      && (!copy.managed() || part.dependency(copy.name()).isEmpty()))
          .forEach(
              copy ->
                  used.add(
                      new InUse(copy.name(), copy.name(), requireNonNullElse(copy.version(), ""))));
    }
    return used;
  }

  private static Finding finding(RuleBook book, Recorded recorded, List<String> now) {
    return Finding.of(IgnoredSettings.KIND, Severity.NOTE, recorded.key())
        .titled("Record without effect", recorded.key() + " is not in use")
        .at(List.of(new Site(book.file(), recorded.line(), "")))
        .says(
            "The license that is recorded for "
                + recorded.key()
                + " does not count, because "
                + (now.isEmpty()
                    ? "that is no dependency."
                    : "the project uses " + Words.some(now) + "."),
            now.isEmpty()
                ? "Correct or remove it."
                : "If that has the same license, write it there instead.");
  }
}
