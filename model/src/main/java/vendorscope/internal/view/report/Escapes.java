package vendorscope.internal.view.report;

import java.util.regex.Pattern;
import vendorscope.internal.project.Words;

/** Makes text from a project mean nothing but itself in a document. */
final class Escapes {
  private Escapes() {}

  /**
   * A code span, in which no site makes a link, a mention or markup. It is safe in a table's cell.
   */
  static String markdown(String text) {
    String line =
        Words.visible(text).replaceAll("\\s+", " ").replace('\\', '/').replace("|", "\\|");
    int longest =
        Pattern.compile("`+")
            .matcher(line)
            .results()
            .mapToInt(run -> run.group().length())
            .max()
            .orElse(0);
    String fence = "`".repeat(longest + 1);
    String pad = longest > 0 ? " " : "";
    return line.isBlank() ? "" : fence + pad + line + pad + fence;
  }

  /**
   * A spreadsheet would run a cell that starts like a formula, so that gets an apostrophe first.
   */
  static String csv(String text) {
    String cell = Words.visible(text).replaceFirst("^(?=\\s*[=+@-]|[\\t\\r])", "'");
    return cell.matches("(?s).*[\",;\\s].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
