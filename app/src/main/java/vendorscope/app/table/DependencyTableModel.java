package vendorscope.app.table;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.FactsModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.fact.Cell;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.FactSource;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Place;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Status;

/** The rows of the dependency table, their facts, and which of them the filter lets through. */
public final class DependencyTableModel {
  /** A dependency, with what the build loads of it. */
  public record Row(String name, String label, Subject subject, Set<Status> statuses) {}

  private static final Cell UNSAVED = Cell.of("unsaved").withTone(Tone.PENDING);
  private static final List<Fact<?>> SHOWN =
      Facts.at(Place.TABLE_COLUMN, Place.TABLE_SPARE_COLUMN, Place.TABLE_BADGE);

  private final ProjectModel opened;
  private final PendingChanges pending;
  private final FactsModel facts;
  private final Messages messages;
  private final JobSlot readingAll;
  private final StringProperty filter = new SimpleStringProperty("");
  private final ReadOnlyObjectWrapper<List<Row>> rows = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<FactSheet> sheet =
      new ReadOnlyObjectWrapper<>(FactSheet.EMPTY);
  private final ReadOnlyStringWrapper placeholder = new ReadOnlyStringWrapper("");
  private List<Row> all = List.of();
  private FactSheet known = FactSheet.EMPTY;

  /**
   * The project with all its builds, which tells unused dependencies from those that only this
   * build does not use. It is read once a filter needs it.
   */
  private @Nullable Project everyBuild;

  public DependencyTableModel(
      ProjectModel opened, PendingChanges pending, FactsModel facts, Messages messages, Jobs jobs) {
    this.opened = opened;
    this.pending = pending;
    this.facts = facts;
    this.messages = messages;
    readingAll = jobs.slot();
    opened
        .graph()
        .addListener(
            (property, old, now) -> {
              readingAll.cancel();
              everyBuild = null;
              rebuild();
            });
    pending.changes().addListener((property, old, now) -> rebuild());
    facts.loaded().addListener((property, old, now) -> sheet.set(known.and(now)));
    filter.addListener((property, old, now) -> applyFilter());
    Facts.costing(Fact.Cost.DISK, SHOWN).forEach(facts::request);
    rebuild();
  }

  /** Status selectors such as {@code +vendor,^unused}, and words that must occur in a row. */
  StringProperty filter() {
    return filter;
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

  JobSlot readingAll() {
    return readingAll;
  }

  /**
   * Whether a fact's column is on show. There is little room, so a spare one gives way to any
   * look-up.
   */
  boolean shows(Fact<?> fact) {
    if (fact.places().contains(Place.TABLE_SPARE_COLUMN)) {
      return Facts.costing(Fact.Cost.ON_REQUEST, Facts.at(Place.TABLE_COLUMN)).stream()
          .noneMatch(this::shows);
    }
    return fact.cost() != Fact.Cost.ON_REQUEST
        || sheet.get().column(fact).filter(column -> !column.values().isEmpty()).isPresent();
  }

  List<Cell> badges(Row row) {
    List<Cell> badges = new ArrayList<>(sheet.get().cells(row.name(), Place.TABLE_BADGE));
    if (pending.of(row.name()).isPresent()) {
      badges.add(0, UNSAVED);
    }
    return badges;
  }

  /** A row in words, for the filter, its tooltip and screen readers. */
  String describe(Row row) {
    return Stream.concat(
            sheet.get().cells(row.name(), Place.TABLE_COLUMN).stream(), badges(row).stream())
        .map(cell -> " " + cell.longText())
        .collect(Collectors.joining("", row.name(), ""));
  }

  private void rebuild() {
    FactSource source = new FactSource(opened.graph().get(), opened.environment(), Progress.NONE);
    Project project = source.project();
    List<String> names = source.names();
    Map<String, String> labels = Labels.distinct(names);
    Project widest = requireNonNullElse(everyBuild, project);
    Map<String, Set<Status>> statuses = new HashMap<>();
    widest
        .packages()
        .values()
        .forEach(
            each ->
                statuses
                    .computeIfAbsent(each.copy().name(), name -> new HashSet<>())
                    .addAll(Status.of(widest, each)));
    all =
        names.stream()
            .map(
                name ->
                    new Row(
                        name,
                        labels.getOrDefault(name, ""),
                        new Subject(Subject.Kind.DEPENDENCY, name, null, source.packages(name)),
                        statuses.containsKey(name) ? statuses.get(name) : notLoaded(name)))
            .sorted(Comparator.comparing(Row::label, String.CASE_INSENSITIVE_ORDER))
            .toList();
    known = FactSheet.load(Facts.costing(Fact.Cost.NONE, SHOWN), source, names);
    sheet.set(known.and(facts.loaded().get()));
    applyFilter();
  }

  private Set<Status> notLoaded(String name) {
    return everyBuild == null
        ? Set.of()
        : Set.of(
            Status.UNUSED,
            Files.isDirectory(opened.project().vendorFolder().resolve(name))
                ? Status.VENDOR
                : Status.EXTERNAL);
  }

  private void applyFilter() {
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
          messages.error()::set);
    }
    Map<Boolean, List<String>> words =
        Arrays.stream(filter.get().strip().toLowerCase(Locale.ROOT).split("\\s+"))
            .filter(word -> !word.isEmpty())
            .collect(Collectors.partitioningBy(word -> word.startsWith("+")));
    try {
      Predicate<Set<Status>> selected = Status.selecting(words.getOrDefault(true, List.of()));
      placeholder.set("No dependency to show.");
      rows.set(
          all.stream()
              .filter(
                  row ->
                      selected.test(row.statuses())
                          && words.getOrDefault(false, List.of()).stream()
                              .allMatch(
                                  word -> describe(row).toLowerCase(Locale.ROOT).contains(word)))
              .toList());
    } catch (InputException e) {
      placeholder.set(e.getMessage());
      rows.set(List.of());
    }
  }
}
