package vendorscope.app.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import vendorscope.internal.document.Document;
import vendorscope.internal.view.report.HtmlReport;

/** The HTML report, whose template is among the program's resources. */
public final class ReportDocument implements Document {
  @Override
  public String title() {
    return "a report (HTML)";
  }

  @Override
  public String fileEnding() {
    return ".html";
  }

  @Override
  public Optional<String> widestChoice() {
    return Optional.empty();
  }

  @Override
  public Text write(Request request) {
    return Text.whole(
        HtmlReport.of(
            ReportDocument::resource, request.graph(), request.environment(), request.progress()));
  }

  private static String resource(String name) {
    try (InputStream file =
        requireNonNull(ReportDocument.class.getResourceAsStream("/vendorscope/" + name))) {
      return new String(file.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
