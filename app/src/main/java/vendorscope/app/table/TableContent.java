package vendorscope.app.table;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.app.table.DependencyTableModel.Row;
import vendorscope.internal.change.terms.Family;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.FactSource;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Place;
import vendorscope.internal.graph.Census;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Status;
import vendorscope.internal.project.Terms;
import vendorscope.internal.tool.settings.StoredTerms;

/**
 * What the table has of one reading of the project.
 *
 * @param facts those that cost nothing
 * @param fault why the stored terms and the families are not known, if they are not
 */
record TableContent(
    List<Row> rows,
    List<Family> families,
    Terms storedTerms,
    FactSheet facts,
    @Nullable InputException fault) {
  static final List<Fact<?>> SHOWN =
      Facts.at(Place.TABLE_COLUMN, Place.TABLE_DETAIL_COLUMN, Place.TABLE_BADGE);
  static final TableContent NONE =
      new TableContent(List.of(), List.of(), Terms.NONE, FactSheet.EMPTY, null);

  /**
   * Blocks, since families are told by the dependencies' go.mod files.
   *
   * @param everyBuild the project with all its builds, if that has been read
   */
  static TableContent read(
      ImportGraph graph, @Nullable Project everyBuild, Environment environment, Progress progress) {
    Project project = graph.project();
    FactSource source = new FactSource(graph, environment, progress);
    List<String> names = Census.of(project).all();
    Map<String, Set<Status>> statuses = statuses(requireNonNullElse(everyBuild, project));
    List<Row> rows = new ArrayList<>();
    for (String name : names) {
      Subject subject = new Subject(Subject.Kind.DEPENDENCY, name, null, source.packages(name));
      Set<Status> known = statuses.get(name);
      if (known == null) {
        known = everyBuild == null ? Set.of() : unused(project, name);
      }
      boolean direct = subject.copies().stream().anyMatch(graph.bringers()::isDirect);
      boolean duplicated = graph.duplicates().firstAmong(subject.packages()).isPresent();
      rows.add(new Row(name, subject, known, direct, duplicated, null));
    }
    rows.sort(Row.USUAL);
    FactSheet facts = FactSheet.load(Facts.costing(Fact.Cost.NONE, SHOWN), source, names);
    try {
      Terms terms = StoredTerms.of(project).terms();
      return new TableContent(rows, Family.allOf(project, environment), terms, facts, null);
    } catch (InputException e) {
      return new TableContent(rows, List.of(), Terms.NONE, facts, e);
    }
  }

  private static Map<String, Set<Status>> statuses(Project project) {
    Map<String, Set<Status>> statuses = new HashMap<>();
    for (GoPackage each : project.packages().values()) {
      statuses
          .computeIfAbsent(each.copy().name(), name -> new HashSet<>())
          .addAll(Status.of(project, each));
    }
    return statuses;
  }

  private static Set<Status> unused(Project project, String name) {
    boolean vendored = Files.isDirectory(PathText.place(project.vendorFolder(), name));
    return Set.of(Status.UNUSED, vendored ? Status.VENDOR : Status.EXTERNAL);
  }
}
