package vendorscope.internal.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/** The message that is proposed for the commit of a comparison's changes, in plain text. */
public final class CommitMessage {
  private static final int WIDTH = 72;

  private CommitMessage() {}

  /** A subject of at most 72 characters, then each row with what is worth knowing of it. */
  public static String of(Comparison comparison) {
    List<Row> top = new ArrayList<>(comparison.top());
    top.removeIf(row -> row.kind() == Row.Kind.KEPT && comparison.remarks(row).isEmpty());
    List<String> body = new ArrayList<>();
    for (Row row : top) {
      add(comparison, row, "", body);
      comparison.under(row).forEach(brought -> add(comparison, brought, "  ", body));
    }
    for (Remark remark : comparison.general()) {
      if (lasts(remark)) {
        wrap("- ", Words.capitalised(RemarkWords.of(remark).full()), body);
      }
    }
    String subject = subject(comparison, top);
    boolean repeats = body.isEmpty() || body.equals(List.of("- " + subject));
    return subject + "\n" + (repeats ? "" : "\n" + String.join("\n", body) + "\n");
  }

  /** The fullest wording that fits. */
  private static String subject(Comparison comparison, List<Row> top) {
    List<Row> dependencies = top.stream().filter(row -> row.kind() != Row.Kind.OF_PROJECT).toList();
    List<String> wordings = new ArrayList<>();
    for (UnaryOperator<String> naming :
        List.<UnaryOperator<String>>of(name -> name, Labels::brief, Labels::shortest)) {
      wordings.add(joined(top.stream().map(row -> action(comparison, row, naming)).toList()));
    }
    if (dependencies.size() > 1 || (dependencies.size() == 1 && top.size() > 1)) {
      wordings.add(
          counted(comparison, dependencies)
              + (top.size() > dependencies.size() ? ", and more" : ""));
      wordings.add("Change " + Words.count(dependencies.size(), "dependency"));
    }
    for (String wording : wordings) {
      String line = oneLine(wording);
      if (line.length() <= WIDTH) {
        return line.isEmpty() ? "Update the dependencies' files" : line;
      }
    }
    String line = oneLine(wordings.get(wordings.size() - 1));
    int end = WIDTH - "...".length();
    int space = line.lastIndexOf(' ', end);
    return line.substring(0, space > WIDTH / 2 ? space : end) + "...";
  }

  /** Such as "Update 11 dependencies and add 1". */
  private static String counted(Comparison comparison, List<Row> rows) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    rows.forEach(row -> counts.merge(verb(comparison, row), 1, Integer::sum));
    List<String> parts = new ArrayList<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .forEach(
            each ->
                parts.add(
                    each.getKey()
                        + " "
                        + (parts.isEmpty()
                            ? Words.count(each.getValue(), "dependency")
                            : each.getValue())));
    return joined(parts);
  }

  private static String joined(List<String> actions) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < actions.size(); i++) {
      String action = actions.get(i);
      text.append(
          i == 0
              ? action
              : (i == actions.size() - 1 ? " and " : ", ")
                  + Character.toLowerCase(action.charAt(0))
                  + action.substring(1));
    }
    return text.toString();
  }

  private static String verb(Comparison comparison, Row row) {
    if (comparison.remark(row, Remark.Pinned.class).isPresent() && row.kind() != Row.Kind.ADDED) {
      return "Pin";
    }
    if (row.kind() != Row.Kind.ADDED && comparison.remark(row, Remark.Fork.class).isPresent()) {
      return "Replace";
    }
    return switch (row.kind()) {
      case ADDED -> row.formerName().equals(row.name()) ? "Add" : "Switch";
      case DROPPED -> "Remove";
      case RAISED -> "Update";
      case LOWERED -> "Downgrade";
      case MOVED -> "Move";
      case KEPT, HELD, OF_PROJECT ->
          comparison.remark(row, Remark.Unpinned.class).isPresent() ? "Unpin" : "Keep";
    };
  }

  /** Such as "Update x/net to v0.30.0". */
  private static String action(Comparison comparison, Row row, UnaryOperator<String> naming) {
    if (row.kind() == Row.Kind.OF_PROJECT) {
      return row.title();
    }
    String start = verb(comparison, row) + " ";
    String name = naming.apply(row.name());
    String to = row.to();
    if (to == null) {
      return start + name;
    }
    String version = Versions.shorten(to);
    if (row.kind() == Row.Kind.ADDED) {
      return start
          + (row.formerName().equals(row.name()) ? "" : naming.apply(row.formerName()) + " to ")
          + name
          + " "
          + version;
    }
    if (comparison.remark(row, Remark.Fork.class).isPresent()) {
      return start + name + " with " + to;
    }
    boolean stays = !row.kind().moves() || comparison.remark(row, Remark.Pinned.class).isPresent();
    return start + name + (stays ? " at " : " to ") + version;
  }

  private static void add(Comparison comparison, Row row, String indent, List<String> lines) {
    wrap(indent + "- ", ComparisonText.move(row), lines);
    for (Remark remark : comparison.remarks(row)) {
      if (lasts(remark)) {
        wrap(
            indent + "  ",
            Words.capitalised(RemarkWords.of(remark).full()).replaceFirst("\\.?$", "."),
            lines);
      }
    }
  }

  /**
   * What planning advised is of no use to whoever reads the history, and the rows show what comes.
   */
  private static boolean lasts(Remark remark) {
    return !(remark instanceof Remark.Said || remark instanceof Remark.Brings);
  }

  /** Every line starts with a dash or a space, so git takes none for a comment or a trailer. */
  private static void wrap(String lead, String text, List<String> lines) {
    StringBuilder line = new StringBuilder(lead);
    for (String word : oneLine(text).split(" ", -1)) {
      if (line.length() > lead.length() && line.length() + 1 + word.length() > WIDTH) {
        lines.add(line.toString());
        line = new StringBuilder(" ".repeat(lead.length()));
      }
      line.append(line.length() > lead.length() ? " " : "").append(word);
    }
    lines.add(line.toString());
  }

  private static String oneLine(String text) {
    return Words.visible(text.strip().replaceAll("\\s+", " "));
  }
}
