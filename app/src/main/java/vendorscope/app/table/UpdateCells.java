package vendorscope.app.table;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.app.table.DependencyTableModel.Row;
import vendorscope.app.versions.VersionsModel;
import vendorscope.internal.fact.Cell;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.version.Outlook;
import vendorscope.internal.version.VersionList;

/** What an update would do with a row, in the words of {@code outdated}. */
record UpdateCells(VersionsModel versions, RowChanges changes) {
  /** The version that an update would take. */
  Cell version(Row row) {
    List<String> taken = outlooks(row).flatMap(each -> update(each).stream()).toList();
    if (!taken.isEmpty()) {
      return Cell.of(
              Set.copyOf(taken).size() == 1
                  ? Versions.shorten(taken.get(0))
                  : Words.count(taken.size(), "update"))
          .withLabel(String.join(", ", taken))
          .withTone(Tone.WARNING);
    }
    if (failures(row).findAny().isPresent()) {
      return Cell.of("?").withLabel("could not be looked up").withTone(Tone.MISSING);
    }
    if (outlooks(row).findAny().isEmpty()) {
      return Cell.EMPTY;
    }
    return outlooks(row).anyMatch(each -> each.list().outdated() || each.list().incomplete())
        ? Cell.of("–")
        : Cell.of("✓").withLabel("up to date").withTone(Tone.PASSED);
  }

  /** When that was published; in a family, the last. */
  Optional<Instant> date(Row row) {
    return outlooks(row)
        .filter(each -> update(each).isPresent())
        .flatMap(each -> each.dateOfUpdate().stream())
        .max(Comparator.naturalOrder());
  }

  Optional<Instant> dateInUse(Row row) {
    return outlooks(row)
        .flatMap(each -> each.list().dateInUse().stream())
        .max(Comparator.naturalOrder());
  }

  Cell whyNotNewest(Row row) {
    return joined(
        failures(row).map(Note::text), outlooks(row).flatMap(each -> each.whyNotNewest().stream()));
  }

  /** What else is worth knowing, and what could not be looked up. */
  Cell warnings(Row row) {
    return joined(
        outlooks(row).flatMap(each -> each.warnings().stream()),
        outlooks(row).map(Outlook::list).filter(VersionList::incomplete).map(VersionList::remark));
  }

  private static Cell joined(Stream<String> first, Stream<String> second) {
    return Cell.of(Stream.concat(first, second).distinct().collect(Collectors.joining(", ")));
  }

  /** An unsaved pin holds it already. */
  private Optional<String> update(Outlook outlook) {
    return outlook
        .update()
        .filter(version -> !changes.pins().pinned(outlook.list().dependency().name()));
  }

  private Stream<Outlook> outlooks(Row row) {
    return row.names().stream().flatMap(name -> versions.outlook(name).stream());
  }

  private Stream<Note> failures(Row row) {
    return row.names().stream().flatMap(name -> versions.failure(name).stream());
  }
}
