package vendorscope.internal.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What looking at one aspect of two states has shown.
 *
 * @param remarks by dependency; those of a name that has no row count for the whole change
 * @param gaps a sentence for each part that could not be looked at
 */
public record Look(Aspect aspect, Map<String, List<Remark>> remarks, List<String> gaps) {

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

    /** Those that take no second copy of the project, no program and no network. */
    public static final List<Aspect> QUICK = List.of(LICENSES, SOURCE, VULNERABILITIES);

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
    private final Map<String, List<Remark>> remarks = new TreeMap<>();
    private final List<String> gaps = new ArrayList<>();

    synchronized void add(String name, Remark remark) {
      remarks.computeIfAbsent(name, key -> new ArrayList<>()).add(remark);
    }

    synchronized void gap(String sentence) {
      gaps.add(sentence);
    }

    synchronized Map<String, List<Remark>> remarks() {
      return Collections.unmodifiableMap(remarks);
    }

    synchronized Look of(Aspect aspect) {
      return new Look(aspect, remarks(), gaps.stream().distinct().sorted().toList());
    }
  }
}
