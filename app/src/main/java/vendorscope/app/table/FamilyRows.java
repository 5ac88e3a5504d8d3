package vendorscope.app.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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

  /** A family takes the place of its first member, with all of them below it if it is open. */
  List<Row> fold(List<Row> rows) {
    Map<Row, List<Row>> byHead =
        rows.stream()
            .collect(Collectors.groupingBy(this::headOf, LinkedHashMap::new, Collectors.toList()));
    List<Row> folded = new ArrayList<>();
    byHead.forEach(
        (head, members) -> {
          folded.add(head);
          if (isOpen(head)) {
            folded.addAll(members);
          }
        });
    return folded;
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
