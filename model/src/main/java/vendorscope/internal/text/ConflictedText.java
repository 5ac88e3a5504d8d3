package vendorscope.internal.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Text in which git has left the markers of a merge conflict, with or without a base section.
 * Markers of another length than the one that opens a conflict are part of its text, as are those
 * that git nests in a base.
 */
public final class ConflictedText {
  private static final Pattern MARKER =
      Pattern.compile("(<{7,}|\\|{7,}|={7,}|>{7,})(?:[ \\t](.*))?\\s*");

  /** One of the versions that the text holds. */
  public enum Side {
    OURS,
    BASE,
    THEIRS
  }

  /** A line with its ending, and the versions that have it. None has a marker. */
  private record Line(String text, Set<Side> sides) {}

  private final List<Line> lines = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private final Map<Side, String> labels = new EnumMap<>(Side.class);
  private int bases;
  private boolean closed = true;

  public ConflictedText(String text) {
    Set<Side> everySide = Set.of(Side.values());
    Side side = null;
    int length = 0;
    for (String line : text.split("(?<=\n)")) {
      Matcher marker = MARKER.matcher(line);
      char sign =
          marker.matches() && (side == null || marker.group(1).length() == length)
              ? line.charAt(0)
              : ' ';
      if (sign == '<') {
        closed &= side == null;
        side = Side.OURS;
        length = marker.group(1).length();
        starts.add(lines.size() + 1);
        label(side, marker);
      } else if (sign == '|' && side == Side.OURS) {
        side = Side.BASE;
        bases++;
      } else if (sign == '=' && side != null && side != Side.THEIRS) {
        side = Side.THEIRS;
      } else if (sign == '>' && side == Side.THEIRS) {
        label(side, marker);
        side = null;
      } else {
        lines.add(new Line(line, side == null ? everySide : Set.of(side)));
        continue;
      }
      lines.add(new Line(line, Set.of()));
    }
    closed &= side == null;
  }

  /** The conflicts in a text, if it has any. */
  public static Optional<ConflictedText> in(String text) {
    return text.contains("<<<<<<<")
        ? Optional.of(new ConflictedText(text)).filter(found -> !found.starts.isEmpty())
        : Optional.empty();
  }

  public static boolean marker(String line) {
    return MARKER.matcher(line).matches();
  }

  /** The number of the line at which each conflict opens. */
  public List<Integer> starts() {
    return List.copyOf(starts);
  }

  /** Whether every conflict has all its markers, so that the sides can be told apart. */
  public boolean complete() {
    return closed;
  }

  /** Whether every conflict has a base section. */
  public boolean hasBase() {
    return bases == starts.size();
  }

  /** What git calls a side, such as HEAD or a branch; else "ours" or "theirs". */
  public String name(Side side) {
    String label = labels.getOrDefault(side, "");
    return label.isEmpty() ? side.name().toLowerCase(Locale.ROOT) : label;
  }

  /** The text as one side has it. */
  public String of(Side side) {
    return lines.stream()
        .filter(line -> line.sides().contains(side))
        .map(Line::text)
        .collect(Collectors.joining());
  }

  /** The same with an empty line for each that is left out, so that every line keeps its number. */
  public String inPlace(Side side) {
    return lines.stream()
        .map(line -> line.sides().contains(side) ? line.text() : "\n")
        .collect(Collectors.joining());
  }

  private void label(Side side, Matcher marker) {
    labels.putIfAbsent(side, Objects.requireNonNullElse(marker.group(2), "").strip());
  }
}
