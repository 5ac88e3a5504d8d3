package vendorscope.internal.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Lays out the changed lines of a file, with three others around each. */
final class Hunks {
  private static final int CONTEXT = 3;

  private final Text before;
  private final Text after;
  private final LineDiff diff;
  private final Map<Integer, List<String>> imports;
  private final List<DiffLine> lines = new ArrayList<>();
  private int old;
  private int next;

  private Hunks(Text before, Text after, Map<Integer, List<String>> imports) {
    this.before = before;
    this.after = after;
    this.imports = imports;
    diff = new LineDiff(before, after);
  }

  /** {@code imports} are the ones to mark, by the index of their line in the new text. */
  static List<DiffLine> of(Text before, Text after, Map<Integer, List<String>> imports) {
    Hunks hunks = new Hunks(before, after, imports);
    for (int same = hunks.sameAhead(); hunks.changeAfter(same); same = hunks.sameAhead()) {
      hunks.old += Math.max(0, same - CONTEXT);
      hunks.next += Math.max(0, same - CONTEXT);
      hunks.addHunk(Math.min(same, CONTEXT));
    }
    return Collections.unmodifiableList(hunks.lines);
  }

  private int sameAhead() {
    int same = 0;
    while (old + same < before.size() && !changeAfter(same)) {
      same++;
    }
    return same;
  }

  private boolean changeAfter(int same) {
    return diff.removed(old + same) || diff.added(next + same);
  }

  private void addHunk(int leading) {
    int heading = lines.size();
    int firstOld = old;
    int firstNext = next;
    int same = leading;
    do {
      addSame(same);
      addChange();
      same = sameAhead();
    } while (same <= 2 * CONTEXT && changeAfter(same));
    addSame(Math.min(same, CONTEXT));
    lines.add(
        heading,
        DiffLine.note(
            DiffLine.Kind.HUNK,
            "@@ -" + range(firstOld, old) + " +" + range(firstNext, next) + " @@"));
  }

  private static String range(int from, int to) {
    return to - from == 1 ? String.valueOf(to) : (from == to ? from : from + 1) + "," + (to - from);
  }

  private void addSame(int count) {
    for (int i = 0; i < count; i++) {
      add(DiffLine.Kind.SAME, ++old, ++next, false);
    }
  }

  private void addChange() {
    boolean endings = endingsDiffer();
    while (diff.removed(old)) {
      add(DiffLine.Kind.REMOVED, ++old, 0, endings);
    }
    while (diff.added(next)) {
      add(DiffLine.Kind.ADDED, 0, ++next, endings);
    }
  }

  /** A carriage return at the end of a line is shown only where it may be the whole difference. */
  private boolean endingsDiffer() {
    return diff.removed(old)
        && diff.added(next)
        && before.line(old).endsWith("\r") != after.line(next).endsWith("\r");
  }

  private void add(DiffLine.Kind kind, int oldNumber, int newNumber, boolean withEnding) {
    Text text = newNumber > 0 ? after : before;
    int index = (newNumber > 0 ? newNumber : oldNumber) - 1;
    String line = text.line(index);
    String own = !withEnding && line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
    String shown = Invisible.shown(own);
    lines.add(
        new DiffLine(
            kind,
            oldNumber,
            newNumber,
            shown,
            kind == DiffLine.Kind.ADDED ? imports.getOrDefault(index, List.of()) : List.of(),
            !shown.equals(own)));
    if (!text.ended(index)) {
      lines.add(DiffLine.note(DiffLine.Kind.REMARK, "No newline at end of file"));
    }
  }
}
