package vendorscope.app.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Tool;
import vendorscope.internal.view.layout.Card;
import vendorscope.testing.Sandbox;

/** The view models, with no window, and with jobs that run only when the test says so. */
class ViewModelTest {
  private final Deque<Runnable> queued = new ArrayDeque<>();
  private Sandbox sandbox;
  private Shell shell;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary).set("PATH", "");
    shell = new Shell(sandbox.environment(), new Jobs(queued::add, never -> {}, Runnable::run));
  }

  private void work() {
    while (!queued.isEmpty()) {
      queued.remove().run();
    }
  }

  private Session open() {
    shell.open(Sample.GARAGE);
    work();
    return shell.session().get().orElseThrow();
  }

  @Test
  void cancelledOpeningOpensNothing() {
    shell.open(Sample.GARAGE);
    assertTrue(shell.opening().running().get());
    shell.opening().cancel();
    work();
    assertEquals(Optional.empty(), shell.session().get());
    assertEquals("", shell.error().get());
  }

  @Test
  void aFailedOpeningKeepsTheOpenProject() throws IOException {
    Session first = open();
    shell.open(sandbox.write("bad", "-- notes.txt --\n"), null);
    work();
    assertTrue(shell.error().get().contains("bad"));
    assertEquals(Optional.of(first), shell.session().get());
  }

  @Test
  void aCancelledLayoutLeavesThePictureAndTheHistory() {
    GraphModel model = new GraphModel(open());
    model.resize(800, 600);
    work();
    Optional<GraphModel.Picture> before = model.picture().get();
    model.change(Scope.WHOLE.withPackages(true));
    model.cancel();
    work();
    assertEquals(before, model.picture().get());
    assertEquals(Scope.WHOLE, model.scope().get());
    assertFalse(model.canGoBack().getValue());
  }

  @Test
  void aSaveThatFindsAChangedFileKeepsThePendingChanges() throws IOException {
    Session session = open();
    session.pending().put(new Change.Pin("example.test/db/pq", null, null));
    ReviewModel review = new ReviewModel(session);
    work();
    Sandbox.edit(session.project().root().resolve("glide.yaml"), text -> text + "# mine\n");
    review.save(() -> {});
    work();
    review.close();
    assertTrue(review.problem().get().startsWith("glide.yaml changed on disk"));
    assertTrue(session.pending().any().getValue());
  }

  @Test
  void findsByPiecesOfAName() {
    SearchIndex finder =
        new SearchIndex(
            open().project(),
            subject -> {},
            List.of(new SearchIndex.Entry("Fit to window", "", "action", 1, () -> {})));
    assertEquals(
        List.of(
            "example.test/paint/colors",
            "example.test/acme/vehicles",
            "example.test/acme/garage/cmd/inventory",
            "Fit to window"),
        Stream.of("colors", "vhcls", "cmd inv", "fit")
            .map(query -> finder.find(query).get(0).name())
            .toList());
    assertEquals(List.of(), finder.find("zzz"));
  }

  @Test
  void settingsOfFormatOneAreReadAndUnknownKeysKept() throws IOException {
    Path file = new AppFolders(sandbox.environment()).config().resolve("settings.properties");
    FileTrees.write(
        file,
        "format=1\nlater=yes\nrecent.0=" + sandbox.dir() + "\ntheme=dark\nwindow.width=1200\n");
    Path root = open().project().root();
    assertEquals(List.of(root, sandbox.dir()), shell.settings().recent());
    assertEquals(1200, shell.settings().number("window.width", 0));
    assertEquals(Optional.of("yes"), shell.settings().get("later"));
  }

  @Test
  void foldingStraightAfterOpeningUndoesIt() {
    GraphModel model = new GraphModel(open());
    model.resize(380, 260);
    work();
    List<Card> before = model.picture().get().orElseThrow().drawing().view().cards();
    Card rest = before.stream().filter(Card::folded).findFirst().orElseThrow();
    model.open(rest);
    work();
    model.close(
        model
            .picture()
            .get()
            .orElseThrow()
            .drawing()
            .view()
            .cardsOf(rest.subject())
            .iterator()
            .next());
    work();
    assertEquals(before, model.picture().get().orElseThrow().drawing().view().cards());
  }

  @Test
  void aLoneProjectBelowTheFolderIsOfferedNotOpened() throws IOException {
    Path top = sandbox.write("top", "-- server/go.mod --\nmodule s\n");
    shell.open(top, null);
    work();
    assertEquals(List.of(new Location(top.resolve("server"), Tool.MODULES)), shell.choices().get());
    assertEquals(Optional.empty(), shell.session().get());
  }
}
