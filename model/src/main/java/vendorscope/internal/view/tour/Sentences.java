package vendorscope.internal.view.tour;

import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/** Collects the text of a step. */
final class Sentences {
  private final List<TourStep.Phrase> phrases = new ArrayList<>();

  Sentences say(String text) {
    return add(new TourStep.Phrase(text, null, ""));
  }

  /** Whatever is named this way is lit in the picture. */
  Sentences name(String text, Subject subject) {
    return add(new TourStep.Phrase(text, subject, ""));
  }

  Sentences at(Site site, Project project) {
    return add(new TourStep.Phrase(site.describe(project), null, "", site));
  }

  Sentences word(String text, String meaning) {
    return add(new TourStep.Phrase(text, null, meaning));
  }

  List<TourStep.Phrase> phrases() {
    return List.copyOf(phrases);
  }

  /** Text that ends as a sentence does. */
  static String closed(String text) {
    return text.matches("(?s).*[.!?…]") ? text : text + ".";
  }

  /** The start of a description, short enough for two lines beside the picture. */
  static String brief(String text) {
    int most = 110;
    return text.length() <= most
        ? closed(text)
        : text.substring(0, Math.max(most / 2, text.lastIndexOf(' ', most)))
                .replaceFirst("[,;:]$", "")
            + "…";
  }

  private Sentences add(TourStep.Phrase phrase) {
    if (!phrase.text().isEmpty()) {
      phrases.add(phrase);
    }
    return this;
  }

  /**
   * How many of the project's packages import some others, and how many of those ship if not all
   * do.
   */
  static String importers(ImportGraph graph, List<GoPackage> packages) {
    long all =
        packages.stream()
            .flatMap(each -> graph.importersOf(each).stream())
            .filter(each -> each.origin() == Origin.LOCAL)
            .distinct()
            .count();
    long shipped = graph.shipping().ownImporters(packages).size();
    return Words.count(all, "package")
        + (shipped == all ? "" : ", " + shipped + " of them in what ships");
  }
}
