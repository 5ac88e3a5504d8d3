package vendorscope.internal.published;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.project.Words;

/**
 * A file's change as text that patch takes. What is worth knowing of it stands in comments above,
 * which patch skips.
 */
public final class UnifiedDiff {
  private UnifiedDiff() {}

  public static String of(FileChange file) throws IOException {
    List<DiffLine> lines = file.diff();
    StringBuilder text = new StringBuilder();
    remarks(file, lines)
        .forEach(
            remark ->
                text.append("# ").append(file.name()).append(": ").append(remark).append('\n'));
    if (!lines.isEmpty()) {
      text.append("--- ")
          .append(file.before() == null ? "/dev/null" : "a/" + file.name())
          .append('\n');
      text.append("+++ ")
          .append(file.after() == null ? "/dev/null" : "b/" + file.name())
          .append('\n');
      lines.forEach(line -> text.append(line.kind().sign()).append(line.text()).append('\n'));
    }
    return text.toString();
  }

  private static List<String> remarks(FileChange file, List<DiffLine> lines) {
    List<String> remarks = new ArrayList<>();
    if (lines.isEmpty()) {
      remarks.add(
          (file.before() == null || file.after() == null ? "" : "changed, ")
              + String.join(", ", file.marks())
              + (file.undrawn() == null ? ", empty" : "; not shown")
              + (file.lines() == 0
                  ? ""
                  : " (+"
                      + Words.number(file.added())
                      + " -"
                      + Words.number(file.removed())
                      + ")"));
      file.imports().forEach(name -> remarks.add("newly imports " + name));
    } else if (file.generated()) {
      remarks.add("generated");
    }
    List<String> spelledOut = new ArrayList<>();
    for (DiffLine line : lines) {
      if (!line.imports().isEmpty()) {
        remarks.add("line " + line.after() + " newly imports " + String.join(", ", line.imports()));
      }
      if (line.spelledOut()) {
        spelledOut.add(
            line.after() > 0 ? String.valueOf(line.after()) : line.before() + " (removed)");
      }
    }
    if (!spelledOut.isEmpty()) {
      remarks.add(
          "invisible characters are spelled out in "
              + Words.noun(spelledOut.size(), "line")
              + " "
              + Words.some(spelledOut));
    }
    return remarks;
  }
}
