package vendorscope.internal.project;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Semantic versions, {@code v?N[.N[.N]][-pre][+build]}, and Go's own release numbers. Missing parts
 * are 0, the build suffix does not count, and text that is no version sorts below every version.
 */
public final class Versions {
  private static final Pattern SEMANTIC =
      Pattern.compile(
          "v?(\\d+)(?:\\.(\\d+))?(?:\\.(\\d+))?(?:-([0-9A-Za-z.-]+))?(?:\\+[0-9A-Za-z.-]+)?");
  private static final Pattern PSEUDO =
      Pattern.compile("v.*[-.]\\d{14}-([0-9a-f]{12})(?:\\+incompatible)?");
  private static final Pattern GO =
      Pattern.compile("(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.(\\d{1,9}))?([a-z]+\\d*)?");
  private static final Pattern COMMIT = Pattern.compile("[0-9a-f]{7,40}");

  /** There are few releases of Go, and they are compared for every go.mod. */
  private static final Map<String, String> GO_AS_SEMANTIC = new ConcurrentHashMap<>();

  private Versions() {}

  public static boolean semantic(String text) {
    return SEMANTIC.matcher(text).matches();
  }

  public static boolean prerelease(String text) {
    Matcher matcher = SEMANTIC.matcher(text);
    return matcher.matches() && matcher.group(4) != null;
  }

  /** Whether a tag names a release. A bare number is more likely a date or a build. */
  public static boolean release(String tag) {
    return semantic(tag) && !prerelease(tag) && !numeric(tag);
  }

  /** Whether the text looks like a git commit id, whole or abbreviated. */
  public static boolean commit(String text) {
    // A short run of digits is more likely a date used as a tag.
    return COMMIT.matcher(text).matches() && (text.length() == 40 || !numeric(text));
  }

  /** The commit inside a module pseudo-version. */
  public static Optional<String> pseudoRevision(String version) {
    Matcher matcher = PSEUDO.matcher(version);
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  /** Seven digits for a commit id or a pseudo-version; any other text as it is. */
  public static String shorten(String version) {
    String revision = pseudoRevision(version).orElse(version);
    return revision.length() >= 12 && COMMIT.matcher(revision).matches()
        ? revision.substring(0, 7)
        : version;
  }

  /** When the commit of a pseudo-version was made, as digits that sort by time. */
  public static Optional<String> pseudoTime(String version) {
    Matcher matcher = PSEUDO.matcher(version);
    return matcher.matches()
        ? Optional.of(version.substring(matcher.start(1) - 15, matcher.start(1) - 1))
        : Optional.empty();
  }

  public static int compare(String left, String right) {
    if (left.equals(right)) {
      return 0;
    }
    Matcher a = SEMANTIC.matcher(left);
    Matcher b = SEMANTIC.matcher(right);
    if (!a.matches() || !b.matches()) {
      return Boolean.compare(a.matches(), b.matches());
    }
    for (int part = 1; part <= 3; part++) {
      int order = number(a.group(part)).compareTo(number(b.group(part)));
      if (order != 0) {
        return order;
      }
    }
    if (a.group(4) == null || b.group(4) == null) {
      return Boolean.compare(a.group(4) == null, b.group(4) == null);
    }
    return Arrays.compare(
        a.group(4).split("\\."), b.group(4).split("\\."), Versions::compareIdentifiers);
  }

  public static String max(String left, String right) {
    return compare(left, right) >= 0 ? left : right;
  }

  /** The 1.2 of v1.2.3. */
  public static String minor(String version) {
    Matcher matcher = SEMANTIC.matcher(version);
    return matcher.matches() ? number(matcher.group(1)) + "." + number(matcher.group(2)) : version;
  }

  /** Whether a dependency's go line raises a module's. Before Go 1.21 it was only advice. */
  public static boolean raisesGo(String needed, String own) {
    return goRelease(needed) && compareGo(needed, "1.21") >= 0 && compareGo(needed, own) > 0;
  }

  public static boolean goRelease(String text) {
    return GO.matcher(text).matches();
  }

  /** Compares Go releases, where 1.21 comes before 1.21rc1, and that before 1.21.0. */
  public static int compareGo(String left, String right) {
    return compare(
        GO_AS_SEMANTIC.computeIfAbsent(left, Versions::ofGo),
        GO_AS_SEMANTIC.computeIfAbsent(right, Versions::ofGo));
  }

  /**
   * What a module version is called in its repository: a tag, or the commit of a pseudo-version.
   */
  public static String inRepository(String version) {
    return pseudoRevision(version).orElse(version.replace("+incompatible", ""));
  }

  /** A Go release as a semantic version without its v, such as 1.21.0-rc.2 for 1.21rc2. */
  public static String ofGo(String release) {
    Matcher matcher = GO.matcher(release);
    if (!matcher.lookingAt()) {
      return "";
    }
    String language = matcher.group(1) + "." + number(matcher.group(2));
    if (matcher.group(3) != null) {
      return language + "." + matcher.group(3);
    }
    if (matcher.group(4) != null) {
      return language + ".0-" + matcher.group(4).replaceFirst("(\\d+)", ".$1");
    }
    return number(matcher.group(2)).intValue() >= 21 ? language + ".0-0" : language;
  }

  private static int compareIdentifiers(String a, String b) {
    if (numeric(a) && numeric(b)) {
      return number(a).compareTo(number(b));
    }
    return numeric(a) == numeric(b) ? a.compareTo(b) : Boolean.compare(numeric(b), numeric(a));
  }

  private static boolean numeric(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static BigInteger number(@Nullable String digits) {
    return digits == null ? BigInteger.ZERO : new BigInteger(digits);
  }
}
