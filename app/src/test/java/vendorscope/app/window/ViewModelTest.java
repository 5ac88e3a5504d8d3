package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.app.changes.SaveModel;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Sample;
import vendorscope.app.project.Settings;
import vendorscope.app.project.View;
import vendorscope.app.search.SearchIndex;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.KeepRule;
import vendorscope.internal.change.plan.BulkSelection;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.testing.Sandbox;

/** The view models, with no window, and with jobs that run only when the test says so. */
class ViewModelTest {
  private final Deque<Runnable> queued = new ArrayDeque<>();
  private Sandbox sandbox;
  private WindowModel window;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary).set("PATH", "");
    window =
        new WindowModel(
            sandbox.environment(),
            new Settings(sandbox.environment(), queued::add),
            new Jobs(queued::add, never -> {}, Runnable::run));
  }

  private void work() {
    while (!queued.isEmpty()) {
      queued.remove().run();
    }
  }

  private Session open() {
    window.open(Sample.GARAGE);
    work();
    return window.session().get().orElseThrow();
  }

  @Test
  void cancelledOpeningOpensNothing() {
    window.open(Sample.GARAGE);
    assertTrue(window.opening().running().get());
    window.opening().cancel();
    work();
    assertEquals(Optional.empty(), window.session().get());
    assertEquals(Optional.empty(), window.problem().get());
  }

  @Test
  void aFailedOpeningKeepsTheOpenProject() throws IOException {
    Session first = open();
    window.open(sandbox.write("bad", "-- notes.txt --\n"), null);
    work();
    assertTrue(ErrorLog.words(window.problem().get().orElseThrow()).contains("bad"));
    assertEquals(Optional.of(first), window.session().get());
  }

  @Test
  void aCancelledLayoutLeavesThePictureAndTheHistory() {
    GraphModel model = open().graph();
    model.start(1100, 680);
    work();
    Optional<GraphModel.Picture> before = model.picture().get();
    model.navigation().change(Scope.WHOLE.withPackages(true));
    model.cancel();
    work();
    assertEquals(before, model.picture().get());
    assertEquals(Scope.WHOLE, model.navigation().scope().get());
    assertFalse(model.navigation().canGoBack().getValue());
  }

  @Test
  void aSaveThatFindsAChangedFileKeepsThePendingChanges() throws IOException {
    Session session = open();
    session.pending().put(new Change.Pin("example.test/db/pq", null, null));
    SaveModel review = session.save();
    review.review(() -> {});
    work();
    Sandbox.edit(
        session.opened().project().root().resolve("glide.yaml"), text -> text + "# mine\n");
    review.save();
    work();

    assertTrue(
        ErrorLog.words(review.problem().get().orElseThrow())
            .startsWith("glide.yaml changed on disk"));
    assertTrue(session.pending().any().getValue());
  }

  @Test
  void aBulkSelectionWaitsForAReloadAndSeesWhatItRead() throws IOException {
    Session session = open();
    session.opened().reload(session.opened().wanted().withTests(true));
    session.newBulkChangeModel().select("+unused", BulkSelection::remove, "Nothing is unused.");
    work();
    assertTrue(session.opened().project().target().tests());
    assertEquals(
        List.of(new Change.Remove("example.test/acme/retry")), session.pending().changes().get());

    session.pending().discardAll();
    List<Project> examined = new ArrayList<>();
    session.opened().examine("Looking", (project, progress) -> project.model(), examined::add);
    session.opened().reload(session.opened().wanted().withTests(false));
    work();
    assertEquals(List.of(false), examined.stream().map(each -> each.target().tests()).toList());
  }

  @Test
  void anExaminationGoesOnWhenTheReloadIsGivenUp() {
    ProjectModel opened = open().opened();
    List<String> names = new ArrayList<>();
    opened.reload();
    opened.examine("Looking", (project, progress) -> project.name(), names::add);
    opened.stopLoading();
    work();
    opened.reload();
    work();
    assertEquals(List.of("example.test/acme/garage"), names);
  }

  @Test
  void aWatcherThatFailsIsTold() {
    OutOfMemoryError noThread = new OutOfMemoryError();
    Executor refusing =
        work -> {
          throw noThread;
        };
    window =
        new WindowModel(
            sandbox.environment(),
            window.settings(),
            new Jobs(queued::add, refusing, Runnable::run));
    assertEquals(Optional.of(noThread), open().opened().unwatched().get());
  }

  @Test
  void findsByPiecesOfAName() {
    SearchIndex finder =
        new SearchIndex(
            open().opened().project(),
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
  void aMajorVersionDoesNotPutANameBehindAPackageOfThatName() {
    List<SearchIndex.Entry> entries =
        List.of(
            new SearchIndex.Entry("x.test/viper/internal/yaml", "", "package", 4, () -> {}),
            new SearchIndex.Entry("gopkg.in/yaml.v3", "", "dependency", 0, () -> {}));
    assertEquals(
        "gopkg.in/yaml.v3",
        new SearchIndex(open().opened().project(), subject -> {}, entries)
            .find("yaml")
            .get(0)
            .name());
  }

  @Test
  void settingsOfFormatOneAreReadAndUnknownKeysKept() throws IOException {
    Path file = new AppFolders(sandbox.environment()).config().resolve("settings.properties");
    FileTrees.write(
        file,
        "format=1\nlater=yes\nrecent.0=" + sandbox.dir() + "\ntheme=dark\nwindow.width=1200\n");
    Path root = open().opened().project().root();
    assertEquals(List.of(root, sandbox.dir()), window.settings().recent());
    assertEquals(1200, window.settings().number("window.width", 0));
    assertEquals(Optional.of("yes"), window.settings().get("later"));
    assertTrue(Files.readString(file).contains("later=yes\nrecent.0=" + root + "\n"));
  }

  @ParameterizedTest
  @CsvSource({"1100,680,GRAPH", "500,300,MAP"})
  void theFirstViewIsTheGraphOnlyIfThatIsLegible(int width, int height, View expected) {
    GraphModel model = open().graph();
    model.start(width, height);
    work();
    assertEquals(expected, model.navigation().view().get());
    assertFalse(model.navigation().canGoBack().getValue());
  }

  @Test
  void findingsWithPendingChangesAreThoseThatSavingGives() {
    Session session = open();
    FindingsModel findings = session.findings();
    assertEquals(FindingsModel.Stage.CHECKING, findings.stage().get());
    findings.start();
    work();
    List<Finding> before = findings.all().get();
    session
        .pending()
        .putAll(
            List.of(
                new Change.Flatten("example.test/db/pq", KeepRule.USUAL, null),
                new Change.Remove("example.test/acme/retry")));
    assertEquals(FindingsModel.Stage.CHECKING, findings.stage().get());
    work();
    assertEquals(FindingsModel.Stage.DONE, findings.stage().get());
    List<Finding> foreseen = findings.all().get();
    assertEquals(before.size() - 3, foreseen.size());
    assertEquals(3, findings.mended().size());
    SaveModel review = session.save();
    review.review(() -> {});
    work();
    review.save();
    work();

    findings.start();
    work();
    assertEquals(foreseen, findings.all().get());
  }

  @Test
  void aLoneProjectBelowTheFolderIsOfferedNotOpened() throws IOException {
    Path top = sandbox.write("top", "-- server/go.mod --\nmodule s\n");
    window.open(top, null);
    work();
    assertEquals(
        List.of(new Location(top.resolve("server"), Tool.MODULES)), window.choices().get());
    assertEquals(Optional.empty(), window.session().get());
  }
}
