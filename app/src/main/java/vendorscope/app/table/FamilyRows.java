package vendorscope.app.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.app.table.DependencyTableModel.Row;
import vendorscope.internal.change.terms.Family;

/** Folds the members of each family into one row that opens. */
final class FamilyRows {
  private final Set<Family> open = new HashSet<>();
  private final Map<String, Row> heads = new HashMap<>();

  /** A family's row stands for its first direct member, or else its first. */
  void set(List<Family> families, List<Row> rows) {
    heads.clear();
    for (Family family : families) {
      rows.stream()
          .filter(row -> family.members().contains(row.name()))
          .min(Comparator.comparing(row -> !row.direct()))
          .map(
              lead ->
                  new Row(
                      lead.name(),
                      lead.subject(),
                      lead.statuses(),
                      lead.direct(),
                      lead.duplicated(),
                      family))
          .ifPresent(head -> family.members().forEach(name -> heads.put(name, head)));
    }
  }

  List<Row> fold(List<Row> rows) {
    return rows.stream()
        .flatMap(
            row -> {
              Row head = heads.get(row.name());
              return head == null
                  ? Stream.of(row)
                  : isOpen(head) ? Stream.of(head, row) : Stream.of(head);
            })
        .distinct()
        .toList();
  }

  boolean isOpen(Row head) {
    return open.contains(head.family());
  }

  void toggle(Row head) {
    Family family = head.family();
    if (family != null && !open.remove(family)) {
      open.add(family);
    }
  }

  /** The row of the family that a row belongs to, or else itself. */
  Row headOf(Row row) {
    return heads.getOrDefault(row.name(), row);
  }

  /** An order in which members stay right below their family's row. */
  Comparator<Row> keeping(Comparator<Row> order) {
    return Comparator.comparing(this::headOf, order.thenComparing(Row::name))
        .thenComparing(row -> row.family() == null)
        .thenComparing(order);
  }
}
