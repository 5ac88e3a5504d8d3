package vendorscope.app.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import vendorscope.app.jobs.Jobs;
import vendorscope.internal.published.DiffLine;
import vendorscope.internal.published.SourceChange;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.ModuleText;

/** The source diff's view model, with jobs that end at once. */
class SourceChangeModelTest extends ModuleFixture {
  @Test
  void offersToDownloadWhatIsAbsentAndThenShowsIt() throws IOException {
    String lib = ModuleText.HOST + "lib";
    String longLine = "// " + "x".repeat(500);
    proxy.publish("lib v1.0.0");
    proxy.publish(
        "lib v1.1.0",
        Map.of("long.go", "package lib\nimport _ \"net\"\n" + longLine + "\n", "README", "text\n"));
    Path before = module("before", "app lib@v1.0.0");
    Path after = module("after", "app lib@v1.1.0");
    sandbox.go(sandbox.dir(), "clean", "-modcache");
    SourceChangeModel model =
        new SourceChangeModel(new Jobs(Runnable::run, Runnable::run, Runnable::run));
    AtomicInteger downloads = new AtomicInteger();
    model.onDownloaded(downloads::incrementAndGet);

    model.show(
        progress ->
            SourceChange.between(
                sandbox.open(before), lib, sandbox.open(after), lib, sandbox.environment()));
    assertEquals(
        new SourceChangeModel.Found(
            Optional.empty(),
            Optional.empty(),
            "The source of v1.0.0 and v1.1.0 is not on this computer.",
            true),
        model.found().get().orElseThrow());

    model.download();
    assertEquals(1, downloads.get());
    assertFalse(model.listed().stream().anyMatch(file -> file.path().equals("README")));
    model.everyFile().set(true);
    assertTrue(model.listed().stream().anyMatch(file -> file.path().equals("README")));
    model.choose(model.listed().get(0));
    List<DiffRow> rows = model.rows().get();
    assertEquals(
        new DiffRow(DiffLine.Kind.ADDED, "2 + ", "import _ \"net\"", "imports net"), rows.get(2));
    assertEquals(longLine, rows.stream().skip(3).map(DiffRow::text).collect(Collectors.joining()));
  }
}
