package vendorscope.internal.fact;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.JsonText;

/**
 * One thing that is known of every dependency. The table, the inspector, the lenses, {@code
 * status}, the exports and the report all take theirs from {@link Facts}. A fact holds no state.
 *
 * @param <T> its value for one dependency
 */
public interface Fact<T> {
  /** What finding it out takes. */
  enum Cost {
    /** Nothing: the open project has it. */
    NONE,
    /** Reading files, so the window does it in the background. */
    DISK,
    /** A look-up or a build, which starts only when the user asks for this fact. */
    ON_REQUEST
  }

  /** One colour of a lens, and its words in the legend. */
  record Level(String text, Tone tone) {}

  /** One word, by which the API knows it. */
  String name();

  /** What users read, and give to {@code --lens}. */
  default String word() {
    return name();
  }

  /** Where it shows without being asked for. */
  Set<Place> places();

  default Cost cost() {
    return Cost.NONE;
  }

  /** Empty if there is nothing to say of that dependency. May be called from several threads. */
  Optional<T> load(FactSource source, String dependency);

  /** The same for many. A fact that is cheaper to find out in one go overrides this. */
  default Map<String, T> loadAll(FactSource source, List<String> dependencies) {
    Map<String, T> values = new ConcurrentHashMap<>();
    (cost() == Cost.NONE ? dependencies.stream() : dependencies.parallelStream())
        .forEach(
            name -> {
              source.progress().checkCancelled();
              load(source, name).ifPresent(value -> values.put(name, value));
            });
    return values;
  }

  /** The heading of its column. */
  default String heading(Place place) {
    return Words.capitalised(word());
  }

  Cell show(T value, Place place);

  /** Its keys and values, as {@link JsonText#object} makes them. */
  Map<String, Object> json(T value, Place place);

  /** Why a value could not be found out, if it could not. */
  default Optional<String> failure(T value) {
    return Optional.empty();
  }

  /** The value of several dependencies together, for a fact that adds up. */
  default Optional<T> total(List<T> values) {
    return Optional.empty();
  }

  /** The order of a sorted column. */
  default Comparator<T> order() {
    return Comparator.comparing(value -> show(value, Place.TABLE_COLUMN).text());
  }

  /**
   * With any levels, the fact is a lens. The first is for a dependency without a value, and a card
   * of several dependencies takes the last that one of them has.
   */
  default List<Level> levels() {
    return List.of();
  }

  /** One of {@link #levels}. */
  default Level level(T value) {
    return levels().get(0);
  }
}
