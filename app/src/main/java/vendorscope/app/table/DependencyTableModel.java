package vendorscope.app.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.FactsModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.versions.VersionsModel;
import vendorscope.internal.change.terms.Family;
import vendorscope.internal.fact.Cell;
import vendorscope.internal.fact.Column;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Place;
import vendorscope.internal.graph.Census;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Status;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Words;
import vendorscope.internal.version.VersionList;

/** The rows of the dependency table, their facts, and which of them the filters let through. */
public final class DependencyTableModel {
  /**
   * A dependency, with what the build loads of it.
   *
   * @param family the one that the row stands for as a whole, if it does
   */
  public record Row(
      String name,
      Subject subject,
      Set<Status> statuses,
      boolean direct,
      boolean duplicated,
      @Nullable Family family) {
    static final Comparator<Row> BY_LABEL =
        Comparator.comparing(Row::label, String.CASE_INSENSITIVE_ORDER);

    /** The direct ones first, and those outside the build last. */
    static final Comparator<Row> USUAL =
        Comparator.comparing((Row row) -> !row.direct())
            .thenComparing(row -> row.subject().packages().isEmpty())
            .thenComparing(BY_LABEL);

    static List<String> namesOf(List<Row> rows) {
      return rows.stream().flatMap(row -> row.names().stream()).distinct().toList();
    }

    /** The dependencies that a change to the row concerns. */
    List<String> names() {
      return family == null ? List.of(name) : family.members();
    }

    String title() {
      return family == null ? name : family.name();
    }

    /** The title without the host that most dependencies share. */
    String label() {
      return title().replaceFirst("^github\\.com/", "");
    }
  }

  private final ProjectModel opened;
  private final RowChanges changes;
  private final FactsModel facts;
  private final VersionsModel versions;
  private final Messages messages;
  private final JobSlot reading;
  private final JobSlot readingAll;
  private final StringProperty filter = new SimpleStringProperty("");
  private final ReadOnlyObjectWrapper<Set<QuickFilter>> quick =
      new ReadOnlyObjectWrapper<>(Set.of());
  private final ReadOnlyObjectWrapper<List<Row>> rows = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<FactSheet> sheet =
      new ReadOnlyObjectWrapper<>(FactSheet.EMPTY);
  private final ReadOnlyStringWrapper placeholder = new ReadOnlyStringWrapper("");
  private final FamilyRows families = new FamilyRows();

  private int passing;
  private TableContent content = TableContent.NONE;

  /**
   * The project with all its builds, which tells unused dependencies from those that only this
   * build does not use. It is read once a filter needs it.
   */
  private @Nullable Project everyBuild;

  public DependencyTableModel(
      ProjectModel opened,
      RowChanges changes,
      FactsModel facts,
      VersionsModel versions,
      Messages messages,
      Jobs jobs) {
    this.opened = opened;
    this.changes = changes;
    this.facts = facts;
    this.versions = versions;
    this.messages = messages;
    reading = jobs.slot();
    readingAll = jobs.slot();
  }

  /** Begins to follow the project. Nothing is read until the table is first shown. */
  void start() {
    opened
        .graph()
        .addListener(
            (property, old, now) -> {
              readingAll.cancel();
              everyBuild = null;
              rebuild();
            });
    facts.loaded().addListener((property, old, now) -> sheet.set(content.facts().and(now)));
    for (ObservableValue<?> source :
        List.of(
            filter,
            quick,
            sheet,
            versions.allLookedUp(),
            versions.job().running(),
            changes.pending().changes())) {
      source.addListener((property, old, now) -> applyFilters());
    }
    Facts.costing(Fact.Cost.DISK, TableContent.SHOWN).forEach(facts::request);
    rebuild();
  }

  RowChanges changes() {
    return changes;
  }

  UpdateCells updates() {
    return new UpdateCells(versions, changes);
  }

  VersionsModel versions() {
    return versions;
  }

  /** Status selectors such as {@code +vendor,^unused}, and words that must occur in a row. */
  StringProperty filter() {
    return filter;
  }

  ReadOnlyObjectProperty<Set<QuickFilter>> quick() {
    return quick.getReadOnlyProperty();
  }

  /** Sets the quick filters. Asking for what is outdated looks up the versions. */
  public void only(Set<QuickFilter> wanted) {
    quick.set(Set.copyOf(wanted));
    if (wanted.contains(QuickFilter.OUTDATED)) {
      lookUp();
    }
  }

  /** Looks up what updates would take, unless that is known. */
  void lookUp() {
    if (versions.outlooks().get().isEmpty() && !versions.choosing().running().get()) {
      facts.request(Facts.LATEST);
    }
  }

  /** How many of all the rows a quick filter lets through, if that is known. */
  Optional<Long> count(QuickFilter which) {
    return which == QuickFilter.OUTDATED && !versions.allLookedUp().get()
        ? Optional.empty()
        : Optional.of(all().stream().filter(row -> passes(row, which)).count());
  }

  List<Row> all() {
    return content.rows();
  }

  /** Says how the number of rows comes about. */
  String tally() {
    long folded = rows.get().stream().filter(row -> row.family() != null).count();
    return (passing < all().size() ? passing + " of " : "")
        + Words.count(all().size(), "row")
        + ": "
        + Census.of(opened.project()).describe()
        + "."
        + (folded == 0 ? "" : " " + Words.count(folded, "family") + ".");
  }

  FamilyRows families() {
    return families;
  }

  /** Opens or closes a family's row. */
  void toggle(Row head) {
    families.toggle(head);
    applyFilters();
  }

  /** Lifts the filters, or expands the family, that hide a dependency. Says whether any did. */
  boolean reveal(String name) {
    Row hidden =
        all().stream()
            .filter(row -> row.name().equals(name) && !rows.get().contains(row))
            .findFirst()
            .orElse(null);
    if (hidden == null) {
      return false;
    }
    filter.set("");
    quick.set(Set.of());
    if (!rows.get().contains(hidden)) {
      toggle(families.headOf(hidden));
    }
    return true;
  }

  /** Whether a row is shown below that of its family. */
  boolean nested(Row row) {
    return row.family() == null
        && !families.headOf(row).equals(row)
        && rows.get().contains(families.headOf(row));
  }

  void update(List<String> names) {
    changes.update(names, terms());
  }

  /** Those that updates are made under. */
  Terms terms() {
    return changes.pending().terms().get().orElse(storedTerms());
  }

  Terms storedTerms() {
    return content.storedTerms();
  }

  ReadOnlyObjectProperty<List<Row>> rows() {
    return rows.getReadOnlyProperty();
  }

  ReadOnlyObjectProperty<FactSheet> sheet() {
    return sheet.getReadOnlyProperty();
  }

  /** What to show in place of no rows. */
  ReadOnlyStringProperty placeholder() {
    return placeholder.getReadOnlyProperty();
  }

  /** The making of the rows. */
  public JobSlot reading() {
    return reading;
  }

  JobSlot readingAll() {
    return readingAll;
  }

  /** Of a family: what is most notable among its members, or else all that they say. */
  Cell cell(Fact<?> fact, Row row, Place place) {
    return sheet
        .get()
        .column(fact)
        .map(values -> cell(fact, values, row.names(), place))
        .orElse(Cell.EMPTY);
  }

  private static Cell cell(Fact<?> fact, Column<?> values, List<String> names, Place place) {
    if (!fact.levels().isEmpty()) {
      Comparator<String> notable =
          Comparator.comparingInt(name -> fact.levels().indexOf(values.level(name)));
      return values.cell(Collections.max(names, notable), place);
    }
    Optional<Cell> total = values.total(names, place);
    if (total.isPresent()) {
      return total.get();
    }
    List<Cell> cells =
        names.stream()
            .map(name -> values.cell(name, place))
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .toList();
    return cells.size() == 1
        ? cells.get(0)
        : Cell.of(cells.stream().map(Cell::text).distinct().collect(Collectors.joining("; ")));
  }

  List<Cell> badges(Row row) {
    return Stream.concat(
            Stream.ofNullable(row.family())
                .map(family -> Cell.of("family of " + family.members().size())),
            row.names().stream()
                .flatMap(name -> sheet.get().cells(name, Place.TABLE_BADGE).stream()))
        .distinct()
        .toList();
  }

  /** A row in words, for screen readers. */
  String describe(Row row) {
    return Stream.of(
            sheet.get().cells(row.name(), Place.TABLE_COLUMN),
            List.of(updates().version(row), updates().whyNotNewest(row)),
            badges(row))
        .flatMap(List::stream)
        .filter(cell -> !cell.isEmpty())
        .map(cell -> ", " + cell.longText())
        .collect(
            Collectors.joining(
                "", row.title(), changes.pins().pinned(row.name()) ? ", pinned" : ""));
  }

  private boolean passes(Row row, List<String> words) {
    return quick.get().stream().allMatch(which -> passes(row, which))
        && words.stream().allMatch(word -> searched(row).contains(word));
  }

  private boolean passes(Row row, QuickFilter which) {
    return switch (which) {
      case DIRECT -> row.direct();
      case OUTDATED ->
          Optional.ofNullable(versions.lists().get().get(row.name()))
              .filter(VersionList::outdated)
              .isPresent();
      case PINNED -> changes.pins().pinned(row.name()) || changes.pins().wasPinned(row.name());
      case DUPLICATED -> row.duplicated();
    };
  }

  private void rebuild() {
    ImportGraph graph = opened.graph().get();
    Project widest = everyBuild;
    reading.start(
        "",
        progress -> TableContent.read(graph, widest, opened.environment(), progress),
        this::show,
        messages::fail);
  }

  private void show(TableContent read) {
    content = read;
    families.set(read.families(), read.rows());
    if (read.fault() != null) {
      messages.news().set(Failures.describe(read.fault()));
    }
    sheet.set(read.facts().and(facts.loaded().get()));
    applyFilters();
  }

  private void applyFilters() {
    if (filter.get().contains("+") && everyBuild == null && !readingAll.running().get()) {
      OpenProject project = opened.current();
      readingAll.start(
          "Reading every build",
          progress ->
              project
                  .reread(
                      target -> target.withEveryPlatform().withTests(true).withTools(true),
                      progress)
                  .model(),
          read -> {
            everyBuild = read;
            rebuild();
          },
          messages::fail);
    }
    Map<Boolean, List<String>> words =
        Arrays.stream(filter.get().strip().toLowerCase(Locale.ROOT).split("\\s+"))
            .filter(word -> !word.isEmpty())
            .collect(Collectors.partitioningBy(word -> word.startsWith("+")));
    try {
      Predicate<Set<Status>> selected = Status.selecting(words.getOrDefault(true, List.of()));
      placeholder.set(whyEmpty());
      List<Row> shown =
          all().stream()
              .filter(
                  row ->
                      selected.test(row.statuses())
                          && passes(row, words.getOrDefault(false, List.of())))
              .toList();
      passing = shown.size();
      // A filter asks for single dependencies, so it shows them.
      rows.set(filter.get().isBlank() && quick.get().isEmpty() ? families.fold(shown) : shown);
    } catch (InputException e) {
      placeholder.set(e.getMessage());
      passing = 0;
      rows.set(List.of());
    }
  }

  /** Not who brings it, or a name would also find all that it brings. */
  private String searched(Row row) {
    return Stream.concat(
            Stream.of(cell(Facts.LICENCE, row, Place.TABLE_COLUMN)), badges(row).stream())
        .map(cell -> " " + cell.longText())
        .collect(Collectors.joining("", row.name(), ""))
        .toLowerCase(Locale.ROOT);
  }

  private String whyEmpty() {
    if (reading.running().get()) {
      return "Reading…";
    }
    if (!quick.get().contains(QuickFilter.OUTDATED) || versions.allLookedUp().get()) {
      return "No dependency to show.";
    }
    return versions.job().running().get()
        ? "Looking up versions…"
        : "The versions have not been looked up yet.";
  }
}
