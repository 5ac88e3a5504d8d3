package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import javafx.scene.input.KeyCode;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.View;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;

/** What the window does with memory and with its own thread. */
class ResourcesWindowTest extends WindowTestCase {
  @Test
  void aClosedProjectIsCollected() {
    openGarage();
    useEveryView("acme/store");
    List<WeakReference<Object>> closed = weakly();
    shortcut(KeyCode.W);
    awaitText(".welcome", "Vendorscope");
    awaitCollection(closed);
  }

  @Test
  void soIsOneThatAnotherReplaces() {
    openGarage();
    useEveryView("acme/store");
    List<WeakReference<Object>> replaced = weakly();
    command("Open the weather sample");
    await("the other project", () -> stage.getTitle().contains("weather"));
    settle();
    awaitCollection(replaced);
  }

  @Test
  void theWindowsThreadReadsAndWritesNoFiles() throws IOException {
    try (ModuleProxy proxy = new ModuleProxy(sandbox);
        Recording recording = new Recording()) {
      proxy.publish("k/api v0.1.0", "k/client v0.1.0 k/api@v0.1.0");
      Path root = ModuleText.write(sandbox.dir().resolve("app"), "app k/client@v0.1.0");
      sandbox.go(root, "mod", "tidy");
      recording.enable("jdk.FileRead").withoutThreshold();
      recording.enable("jdk.FileWrite").withoutThreshold();
      recording.start();
      open(root);
      useEveryView("k/client");
      shortcut(KeyCode.SHIFT, KeyCode.D);
      click("#tab-table");
      shortcut(KeyCode.R);
      settle();
      awaitText("#dependencies", "family of 2");
      recording.stop();
      Path events = sandbox.dir().resolve("files.jfr");
      recording.dump(events);
      List<RecordedEvent> all = RecordingFile.readAllEvents(events);
      assertTrue(filesUsed(all, false).contains(root.resolve("go.mod").toString()));
      assertEquals(Set.of(), filesUsed(all, true));
    }
  }

  private Set<String> filesUsed(List<RecordedEvent> events, boolean onWindowsThread) {
    long windows = ask(() -> Thread.currentThread().getId());
    Set<String> files = new TreeSet<>();
    for (RecordedEvent event : events) {
      String path = String.valueOf(event.getString("path"));
      if (path.startsWith(sandbox.dir().toString())
          && (event.getThread().getJavaThreadId() == windows) == onWindowsThread) {
        files.add(path);
      }
    }
    return files;
  }

  private void useEveryView(String card) {
    clickAt(() -> at(card));
    for (String part : List.of("about", "why", "versions", "findings")) {
      click("#part-" + part);
    }
    for (View view : View.values()) {
      click("#tab-" + view.name().toLowerCase(Locale.ROOT));
      settle();
    }
    click("#tab-tour");
    awaitText("#tour", "Step 1 of");
    choose("#build", "Include tests");
    command("Glossary");
    click("#ok");
  }

  private List<WeakReference<Object>> weakly() {
    return ask(
        () ->
            List.of(
                new WeakReference<>(session()), new WeakReference<>(session().opened().project())));
  }

  private void awaitCollection(List<WeakReference<Object>> references) {
    await(
        "the project collected",
        () -> {
          System.gc();
          return references.stream().allMatch(each -> each.refersTo(null));
        });
  }
}
