package vendorscope.app.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.document.Document;
import vendorscope.internal.document.LicenceList;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;

/** The files that explain a project, as the window and the command line write them. */
public final class Documents {
  /** In the order of the window's Export. */
  public static final List<Document> ALL =
      List.of(new ReportDocument(), LicenceList.CSV, LicenceList.MARKDOWN);

  private Documents() {}

  /** Writes a file that the user has named, and returns it. */
  public static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new InputException("Cannot write " + file + ": " + Failures.describe(e), e);
    }
  }
}
