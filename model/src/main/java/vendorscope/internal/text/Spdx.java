package vendorscope.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.InputException;

/** An SPDX licence expression. It prints with the ids spelt as SPDX spells them. */
public sealed interface Spdx {
  /** Starts the id of a licence that SPDX does not list. */
  String REFERENCE = "LicenseRef-";

  /**
   * One licence.
   *
   * @param exception what follows WITH; or ""
   */
  record Id(String name, String exception) implements Spdx {
    /** Without "only" and "or later", which a licence's text does not tell apart. */
    public String plain() {
      return name.replaceFirst("(-only|-or-later|\\+)$", "");
    }

    /** Whether this, as an entry of a list, stands for another. An exception only adds rights. */
    public boolean covers(Id other) {
      return plain().equalsIgnoreCase(other.plain())
          && (exception.isEmpty() || exception.equals(other.exception));
    }

    @Override
    public String toString() {
      return exception.isEmpty() ? name : name + " WITH " + exception;
    }
  }

  /** Two or more, of which all hold, or with {@code choice} whichever the user picks. */
  record Several(boolean choice, List<Spdx> parts) implements Spdx {
    @Override
    public String toString() {
      return parts.stream()
          .map(part -> part instanceof Several ? "(" + part + ")" : part.toString())
          .collect(Collectors.joining(choice ? " OR " : " AND "));
    }
  }

  /**
   * Reads an expression in any case.
   *
   * @throws InputException if it is none, or has an id that is not known
   */
  static Spdx parse(String text) {
    return new SpdxReader(text).read();
  }

  /** The same, but empty at a fault. */
  static Optional<Spdx> ifKnown(String text) {
    try {
      return Optional.of(parse(text));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * All of one or more, sorted. A licence is named once, in its fullest spelling, and a choice goes
   * if one of its sides holds anyway.
   */
  static Spdx all(Collection<? extends Spdx> some) {
    List<Spdx> given =
        some.stream()
            .flatMap(Spdx::terms)
            .distinct()
            .sorted(Comparator.comparing(Spdx::toString))
            .toList();
    Map<Object, Spdx> parts = new LinkedHashMap<>();
    for (Spdx each : given) {
      if (each instanceof Id id) {
        parts.put(new Id(id.plain(), id.exception()), id);
      } else if (!each.obstacles(given::contains).isEmpty()) {
        parts.putIfAbsent(Set.copyOf(((Several) each).parts()), each);
      }
    }
    List<Spdx> left = List.copyOf(parts.values());
    return left.size() == 1 ? left.get(0) : new Several(false, left);
  }

  /** The parts that all hold: single licences and choices. */
  default Stream<Spdx> terms() {
    return this instanceof Several several && !several.choice()
        ? several.parts().stream().flatMap(Spdx::terms)
        : Stream.of(this);
  }

  default List<Id> ids() {
    return this instanceof Several several
        ? several.parts().stream().flatMap(part -> part.ids().stream()).distinct().toList()
        : List.of((Id) this);
  }

  /** The licences that stand in the way of using the code under acceptable ones alone. */
  default List<Id> obstacles(Predicate<Id> acceptable) {
    if (!(this instanceof Several several)) {
      return ids().stream().filter(acceptable.negate()).toList();
    }
    List<List<Id>> ofParts =
        several.parts().stream().map(part -> part.obstacles(acceptable)).toList();
    return several.choice() && ofParts.contains(List.of())
        ? List.of()
        : ofParts.stream().flatMap(List::stream).distinct().toList();
  }
}
