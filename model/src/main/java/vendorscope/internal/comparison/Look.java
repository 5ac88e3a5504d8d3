package vendorscope.internal.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What looking at one aspect of two states has shown.
 *
 * @param points by dependency; those of a name that has no row count for the whole change
 * @param gaps a sentence for each part that could not be looked at
 */
public record Look(Aspect aspect, Map<String, List<Point>> points, List<String> gaps) {

  /** What a comparison says nothing of until it has been looked at. */
  public enum Aspect {
    LICENSES("licenses", true),
    SOURCE("the source", true),
    /** It takes a database, which may have to be fetched. */
    VULNERABILITIES("vulnerabilities", true),
    FINDINGS("findings", true),
    API("uses of changed APIs", false),
    RETRACTIONS("retractions", false),
    BUILD("the build", false);

    private final String words;
    private final boolean local;

    Aspect(String words, boolean local) {
      this.words = words;
      this.local = local;
    }

    /** To follow "Not checked:". */
    public String words() {
      return words;
    }

    /** Whether looking starts no program and uses no network. */
    public boolean local() {
      return local;
    }
  }

  /** Collects the parts of one. Safe for use from several threads. */
  static final class Draft {
    private final Map<String, List<Point>> points = new TreeMap<>();
    private final List<String> gaps = new ArrayList<>();

    synchronized void add(String name, Point point) {
      points.computeIfAbsent(name, key -> new ArrayList<>()).add(point);
    }

    synchronized void gap(String sentence) {
      gaps.add(sentence);
    }

    synchronized Map<String, List<Point>> points() {
      return Collections.unmodifiableMap(points);
    }

    synchronized Look of(Aspect aspect) {
      return new Look(aspect, points(), gaps.stream().distinct().sorted().toList());
    }
  }
}
