package vendorscope.app.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.view.report.HtmlReport;

/** The files that explain a project, as the window and the command line write them. */
public final class Documents {
  private Documents() {}

  public static String report(ImportGraph graph, Environment environment, Progress progress) {
    return HtmlReport.of(Documents::resource, graph, environment, progress);
  }

  private static String resource(String name) {
    try (InputStream file =
        requireNonNull(Documents.class.getResourceAsStream("/vendorscope/" + name))) {
      return new String(file.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a file that the user has named, and returns it. */
  public static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new InputException("Cannot write " + file + ": " + Failures.describe(e), e);
    }
  }
}
