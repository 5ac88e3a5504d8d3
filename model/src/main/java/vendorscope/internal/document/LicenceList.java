package vendorscope.internal.document;

import java.util.function.Function;
import org.commonmark.node.Text;
import vendorscope.internal.view.report.LicenceTable;

/** Each dependency with its licence, as a table in a file. */
public record LicenceList(String title, String fileEnding, Function<LicenceTable, String> form)
    implements Document {
  public static final LicenceList CSV =
      new LicenceList("licenses as CSV", "-licenses.csv", LicenceTable::csv);
  public static final LicenceList MARKDOWN =
      new LicenceList("licenses as Markdown", "-licenses.md", LicenceTable::markdown);

  @Override
  public Text write(Request request) {
    return Text.whole(form.apply(LicenceTable.of(request.graph(), request.environment())));
  }
}
