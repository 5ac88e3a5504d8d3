package vendorscope.internal.fact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.Progress;
import vendorscope.internal.size.Sizes;
import vendorscope.testing.Sandbox;

/** One source, used from several threads. */
class FactSourceTest {
  @Test
  void listsLibrariesWhileAnotherThreadCountsLines(@TempDir Path temporary) throws IOException {
    Sandbox sandbox = new Sandbox(temporary);
    Path root = sandbox.write("p", "-- go.mod --\nmodule x.test/p\n-- p.go --\npackage p\n");
    CompletableFuture<Boolean> counting = new CompletableFuture<>();
    CompletableFuture<List<String>> listed = new CompletableFuture<>();
    Progress waitsForTheList =
        new Progress() {
          @Override
          public void report(String message) {}

          @Override
          public boolean cancelled() {
            counting.complete(true);
            listed.orTimeout(1, TimeUnit.MINUTES).join();
            return false;
          }
        };
    FactSource source =
        new FactSource(new ImportGraph(sandbox.open(root)), sandbox.environment(), waitsForTheList);

    Supplier<Sizes> lines = Parallel.start(source::lines);
    counting.orTimeout(1, TimeUnit.MINUTES).join();
    listed.complete(source.libraryNames());

    assertEquals(List.of(), listed.join());
    assertEquals(List.of(1L), List.copyOf(lines.get().packages().values()));
  }
}
