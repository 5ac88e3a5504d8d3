package vendorscope.internal.published;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A changelog, in Markdown or plain text, cut into the entries of its versions. They may stand in
 * any order.
 */
final class ReleaseNotes {
  private static final Pattern VERSION =
      Pattern.compile(
          "(?<![\\w.])[vV]?(\\d{1,9}\\.\\d{1,9}(?:\\.\\d{1,9})?(?:-(?i:alpha|beta|rc|pre|dev)(?:\\.?\\w+){0,3})?)(?!\\.?\\w)");
  private static final Pattern LINK = Pattern.compile("\\]\\([^)]*\\)|https?://\\S+|<[^>]*>");
  private static final Pattern REFERENCE = Pattern.compile("\\[[^]]+]:\\s.*");
  private static final Pattern UNDERLINE = Pattern.compile("([=~^+*-])\\1{2,}\\s*");
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?(?![.\\d])|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|(\\d\\d?\\w{0,2}"
              + " )?\\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\w*\\.? (\\d\\d?\\w{0,2},?"
              + " )?\\d{4}");

  /** What may stand before a version that a line announces, rather than mentions. */
  private static final Pattern LEAD =
      Pattern.compile(
          "(?i)\\W*((what.s new|new|changes?|changelog|release notes|notes) (in|for)"
              + " )?(?!(go|golang)\\W*$)(?<name>[\\w./-]+\\W+)??((version|release|released)\\W+){0,2}");

  private static final Pattern UNRELEASED =
      Pattern.compile("(?i)\\W*(unreleased|upcoming|next release|not yet released)\\b.*");
  private static final int LONGEST_HEADING = 400;

  /** How a version is announced, the surest first. A file is taken to use one of these. */
  private enum Style {
    HEADING,
    PLAIN,
    BULLET
  }

  /** The lines of a release, or of what is not released yet, which has no versions. */
  record Entry(List<String> versions, List<String> lines) {}

  private ReleaseNotes() {}

  static List<Entry> of(List<String> lines) {
    for (Style style : Style.values()) {
      List<Entry> entries = entries(lines, style);
      if (entries.stream().anyMatch(entry -> !entry.versions().isEmpty())) {
        return entries;
      }
    }
    return List.of();
  }

  /** The section of a README that is its changelog; or no lines. */
  static List<String> sectionOf(List<String> readme) {
    for (int start = 0; start < readme.size(); start++) {
      if (readme
          .get(start)
          .matches(
              "(?i)#+\\s*(change ?log|changes|release notes|releases|(release |version"
                  + " )?history|news)\\W*")) {
        int end = start + 1;
        while (end < readme.size()
            && (level(readme.get(end)) == 0 || level(readme.get(end)) > level(readme.get(start)))) {
          end++;
        }
        return readme.subList(start + 1, end);
      }
    }
    return List.of();
  }

  private static int level(String line) {
    int level = 0;
    while (line.startsWith("#", level)) {
      level++;
    }
    return level;
  }

  private static List<Entry> entries(List<String> lines, Style style) {
    List<Entry> entries = new ArrayList<>();
    boolean fenced = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      fenced ^= line.startsWith("```");
      if (REFERENCE.matcher(line).matches()) {
        continue;
      }
      if (!fenced && styleOf(line, i + 1 < lines.size() ? lines.get(i + 1) : "") == style) {
        List<String> versions = announced(line, style);
        if (!versions.isEmpty() || UNRELEASED.matcher(line).matches()) {
          entries.add(new Entry(versions, new ArrayList<>()));
        }
      }
      if (!entries.isEmpty()) {
        entries.get(entries.size() - 1).lines().add(line);
      }
    }
    return entries;
  }

  private static @Nullable Style styleOf(String line, String next) {
    if (line.isBlank()
        || line.length() > LONGEST_HEADING
        || Character.isWhitespace(line.charAt(0))) {
      return null;
    }
    if (line.startsWith("- ") || line.startsWith("* ") || line.startsWith("+ ")) {
      return Style.BULLET;
    }
    return line.startsWith("#") || UNDERLINE.matcher(next).matches() ? Style.HEADING : Style.PLAIN;
  }

  /** Several modules may share a line, as in "1.38.0/0.60.0". */
  private static List<String> announced(String line, Style style) {
    String text = DATE.matcher(LINK.matcher(line).replaceAll(" ")).replaceAll(" ");
    Matcher version = VERSION.matcher(text);
    if (!version.find()) {
      return List.of();
    }
    Matcher lead = LEAD.matcher(text.substring(0, version.start()).replaceAll("\\W+", " "));
    if (!lead.matches() || (style == Style.BULLET && lead.group("name") != null)) {
      return List.of();
    }
    List<String> versions = new ArrayList<>(List.of(version.group(1)));
    for (int end = version.end();
        version.find() && text.substring(end, version.start()).matches("\\s*[/,&]\\s*");
        end = version.end()) {
      versions.add(version.group(1));
    }
    return versions;
  }
}
