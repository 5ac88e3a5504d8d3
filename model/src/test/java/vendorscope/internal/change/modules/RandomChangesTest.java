package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Replace;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.PinComment;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/**
 * Random changes to random repositories, with the real go command as the judge. {@code
 * -Dseeds=0-299} runs other seeds than CI's few.
 */
class RandomChangesTest {
  private static final int CHANGES = 3;
  private static final Map<String, Integer> TALLY = new ConcurrentSkipListMap<>();

  /**
   * What go says of one module by itself.
   *
   * @param broken the packages that go cannot find for FreeBSD with the tag tools; "all" if it
   *     cannot list them
   */
  private record Health(
      boolean loads, Set<String> broken, boolean tidy, Map<String, String> requires) {
    /** In a module that does not load, one error hides those behind it. */
    boolean breaksNoMoreThan(Health old) {
      return !old.loads
          || (loads && (old.broken.contains("all") || old.broken.containsAll(broken)));
    }
  }

  private int seed;
  private Sandbox sandbox;
  private RandomRepository repository;

  static IntStream seeds() {
    String[] ends = System.getProperty("seeds", "10-17").split("-");
    return IntStream.rangeClosed(
        Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
  }

  @AfterAll
  static void printTally() {
    System.out.println("Random changes: " + TALLY);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eitherNothingChangesOrGoConfirmsTheResult(int given, @TempDir Path temporary)
      throws IOException {
    seed = given;
    sandbox = new Sandbox(temporary);
    try (ModuleProxy proxy = new ModuleProxy(sandbox)) {
      repository = new RandomRepository(new Random(seed * 0x9E3779B97F4A7C15L), sandbox, proxy);
      Opener opener = new Opener(sandbox.environment());
      for (int i = 0;
          i < CHANGES;
          i++) { // Go may add to go.work.sum, which must not happen between reading and saving.
        boolean workspaceLoaded = workspaceLoads();
        Location location =
            repository.chance(25)
                ? opener.locateAllModules(repository.root)
                : opener.locate(repository.pick(repository.modules), null).get(0);
        OpenProject opened = opener.open(location, usual -> usual.withTests(true), Progress.NONE);
        List<Dependency> libraries =
            opened.model().dependencies().stream().filter(each -> each.source() == null).toList();
        if (!libraries.isEmpty()) {
          Change.Edit change = draw(libraries);
          tryChange(opened, change, proxy, workspaceLoaded);
        }
      }
      replaceAndDrop(opener, proxy);
    }
  }

  /**
   * A copy or a fork has the requirements of the version in use, so dropping it leaves no trace.
   */
  private void replaceAndDrop(Opener opener, ModuleProxy proxy) throws IOException {
    boolean workspaceLoaded = workspaceLoads();
    Location location =
        repository.chance(40)
            ? opener.locateAllModules(repository.root)
            : opener.locate(repository.pick(repository.modules), null).get(0);
    OpenProject opened = opener.open(location, usual -> usual.withTests(true), Progress.NONE);
    List<Dependency> libraries =
        opened.model().dependencies().stream()
            .filter(
                each ->
                    each.source() == null
                        && !each.pinned()
                        && each.constraint() != null
                        && RandomRepository.LIBRARIES.contains(ImportPaths.last(each.name())))
            .toList();
    if (libraries.isEmpty()) {
      return;
    }
    Dependency library = repository.pick(libraries);
    String name = library.name();
    String version = requireNonNull(library.version());
    Replace replace =
        repository.chance(60)
            ? Replace.withFolder(name, "copy", true, sandbox.dir(), opened.model())
            : Replace.withFork(name, name + "-fork@" + version);
    Map<String, String> before = Sandbox.snapshot(repository.root);
    // An untidy go.sum is sorted and completed with any change, and stays so.
    Set<String> untidy = new HashSet<>();
    Map<Path, Health> health = health();
    health.forEach(
        (dir, module) -> {
          if (!module.tidy()) {
            untidy.add(ImportPaths.of(repository.root.relativize(dir.resolve("go.sum"))));
          }
        });
    tryChange(opened, replace, proxy, workspaceLoaded);
    OpenProject replaced = opener.open(location, usual -> usual.withTests(true), Progress.NONE);
    if (replaced.model().parts().stream()
        .allMatch(part -> part.dependency(name).map(Dependency::source).isEmpty())) {
      assertFalse(Files.exists(sandbox.dir().resolve("copy")), "after a refusal of " + replace);
      return;
    }
    boolean oneVersion =
        repository.modules.stream()
            .flatMap(dir -> RandomRepository.goMod(dir).require(name).stream())
            .allMatch(line -> line.module().version().equals(version));
    tryChange(replaced, Replace.drop(name), proxy, workspaceLoaded);
    assertEquals(replace.copy(), Files.exists(sandbox.dir().resolve("copy/go.mod")));
    if (oneVersion && health.values().stream().allMatch(Health::loads)) {
      Map<String, String> after = Sandbox.snapshot(repository.root);
      List.of(before, after).forEach(files -> files.keySet().removeAll(untidy));
      assertEquals(before, after, replace + " in " + location);
    }
  }

  private Change.Edit draw(List<Dependency> libraries) {
    Dependency dependency = repository.pick(libraries);
    String name = dependency.name();
    Optional<Dependency> pinned = libraries.stream().filter(Dependency::pinned).findFirst();
    String version =
        repository.pick(
            RandomRepository.VERSIONS.stream()
                .filter(each -> !each.equals(dependency.version()))
                .toList());
    if (pinned.isPresent() && repository.chance(55)) {
      String held = pinned.get().name();
      PinForm other = pinned.get().pinnedByComment() ? PinForm.REPLACE : PinForm.COMMENT;
      return repository.pick(
          List.of(
              new Change.Unpin(held),
              new Change.Unpin(held),
              new Change.Unpin(held, new Change.Use(held, version)),
              new Change.Pin(held, null, null, other),
              new Change.Pin(held, version, null)));
    }
    return repository.pick(
        List.of(
            new Change.Use(name, version),
            new Change.Use(name, version),
            new Change.Use(name, version),
            new Change.Pin(name, version, null),
            new Change.Pin(name, null, null),
            new Change.Pin(name, version, "why", PinForm.COMMENT),
            new Change.Pin(name, null, null, PinForm.COMMENT),
            new Change.Remove(name),
            Change.Update.ALL));
  }

  private void tryChange(
      OpenProject opened, Change.Edit change, ModuleProxy proxy, boolean workspaceLoaded)
      throws IOException {
    Map<Path, Health> before = health();
    Map<String, String> files = Sandbox.snapshot(repository.root);
    String what = change + " in " + opened.location() + "\n";
    String said;
    List<ChangeException> failures;
    proxy.takeRequests();
    try (PreparedPlan prepared = opened.plan(List.of(change), true, Progress.NONE)) {
      said = said(prepared.plan());
      failures = prepared.plan().failures();
      for (ChangeException failure : failures) {
        assertTrue(
            failure.kind() == ChangeException.Kind.MISSING_PACKAGE
                || (repository.losesOne && failure.getMessage().contains("x.test/lost")),
            what + failure.getMessage());
      }
      assertReadsAsItsCopy(prepared.plan(), what);
      prepared.save(false);
    } catch (ChangeException e) {
      assertEquals(files, Sandbox.snapshot(repository.root), what);
      assertFalse(
          !(change instanceof Replace) && goGetCanDoIt(opened.model(), change),
          what + e.getMessage());
      TALLY.merge(change.getClass().getSimpleName() + " refused", 1, Integer::sum);
      System.out.println("Seed " + seed + " refused " + change + ": " + e.getMessage());
      return;
    }
    TALLY.merge(
        change.getClass().getSimpleName() + (failures.isEmpty() ? " saved" : " saved in part"),
        1,
        Integer::sum);
    String context = what + said + "\n";
    assertFalse(proxy.takeRequests().contains("/own"), context);
    assertTrue(!workspaceLoaded || workspaceLoads(), context);
    for (Map.Entry<Path, Health> now : health().entrySet()) {
      checkModule(before.get(now.getKey()), now.getValue(), said, context + now.getKey() + ": ");
    }
    for (Project part : opened.model().parts()) {
      String folder = ImportPaths.of(repository.root.relativize(part.root()));
      if (!Pattern.compile(
              "(?m)^" + (folder.isEmpty() ? "" : folder + "/") + "go\\.(mod|work) is left out")
          .matcher(said)
          .find()) {
        checkVersion(part, change, said, context);
        checkPinComments(part, context);
      }
    }
  }

  private static String said(SavePlan plan) {
    return Stream.of(
            plan.outcomes().stream(),
            plan.notes().stream().map(Note::text),
            plan.failures().stream().map(Failures::describe))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n"));
  }

  private static void checkModule(Health old, Health now, String said, String context) {
    assertTrue(now.breaksNoMoreThan(old), context + old + " has become " + now);
    assertTrue(
        now.tidy() || !old.tidy() || said.contains("Nothing imports"),
        context + "it is no longer tidy");
    for (Map.Entry<String, String> line : now.requires().entrySet()) {
      String path = line.getKey();
      if (!line.getValue().equals(old.requires().get(path))) {
        assertFalse(path.contains("/own/") && old.requires().containsKey(path), context + path);
        assertTrue(
            said.lines()
                .anyMatch(each -> each.contains(path + " ") && each.contains(line.getValue())),
            context + line + " is not in the review");
      }
    }
  }

  /** The result is read in place where it can be, and has to come to what a changed copy does. */
  private void assertReadsAsItsCopy(SavePlan plan, String what) throws IOException {
    Project copied = StagedProject.copied(plan, sandbox.environment(), Progress.NONE).atHome();
    Project read = StagedProject.after(plan, sandbox.environment(), Progress.NONE);
    assertEquals(copied.dependencies(), read.dependencies(), what);
    assertEquals(outline(copied), outline(read), what);
  }

  private static List<String> outline(Project project) {
    return project.packages().values().stream()
        .map(
            each ->
                each.id()
                    + " "
                    + each.dir()
                    + " "
                    + each.copy().version()
                    + " "
                    + each.needs()
                    + " "
                    + (each.error() == null))
        .toList();
  }

  private void checkVersion(Project part, Change.Edit change, String said, String context)
      throws IOException {
    Optional<Dependency> dependency =
        part.dependency(change.dependency())
            .filter(each -> each.constraint() != null || each.pinned());
    if (change instanceof Replace replace && dependency.isPresent()) {
      String supplier = listed(part, "{{with .Replace}}{{.Path}}{{end}}", change.dependency());
      assertEquals(
          replace.copy() ? "copy" : replace.target().replaceFirst("@.*", ""),
          // In a workspace, go gives the folder with the system's separator.
          supplier.replaceFirst("^(\\.\\.[/\\\\])+", ""),
          context + part.root());
    }
    String wanted = change.askedVersion().or(() -> dependency.map(Dependency::version)).orElse("");
    if (dependency.isPresent()
        && !(change instanceof Change.Remove)
        && !(change instanceof Replace)
        && !(change instanceof Change.Unpin
            && (said.contains("Without its pin") || !dependency.get().pinned()))) {
      String used =
          listed(
              part,
              "{{with .Replace}}{{.Version}}{{else}}{{.Version}}{{end}}",
              change.dependency());
      assertEquals(wanted, used.isEmpty() ? wanted : used, context + part.root());
    }
  }

  /** Whatever the change, go selects the version that each pin comment names. */
  private void checkPinComments(Project part, String context) throws IOException {
    Workspace files =
        Workspace.read(part.root(), new GoSettings(sandbox.environment()), part.files());
    for (ModFile member : files.members()) {
      for (PinComment.Placed each : PinComment.allIn(RandomRepository.goMod(member.dir()))) {
        String used = listed(part, "{{if not .Replace}}{{.Version}}{{end}}", each.path());
        assertTrue(
            used.isEmpty() || each.pin().holds(used),
            context + each.path() + " is at " + used + ", but " + each.pin());
      }
    }
  }

  /** What go list prints of one module of a build. */
  private String listed(Project part, String format, String module) throws IOException {
    return inBuild(part, "list", "-mod=readonly", "-m", "-e", "-f", format, module).out().strip();
  }

  private boolean goGetCanDoIt(Project project, Change change) throws IOException {
    if (repository.modules.size() > 1
        || !repository.members.isEmpty()
        || project.dependencies().stream().anyMatch(Dependency::pinned)
        || change instanceof Change.Pin) {
      return false;
    }
    Path copy = Files.createTempDirectory(sandbox.dir(), "copy");
    for (Path file : FileTrees.children(project.root(), "{go.mod,go.sum,*.go}")) {
      Files.copy(file, copy.resolve(file.getFileName()));
    }
    Health before = health(copy);
    String query = change.askedVersion().orElse("none");
    if (!alone(copy, "get", change.dependency() + "@" + query)) {
      return false;
    }
    Health after = health(copy);
    return after.loads() && after.breaksNoMoreThan(before);
  }

  private Map<Path, Health> health() throws IOException {
    Map<Path, Health> all = new TreeMap<>();
    for (Path dir : repository.modules) {
      all.put(dir, health(dir));
    }
    return all;
  }

  private Health health(Path dir) throws IOException {
    Map<String, String> requires = new TreeMap<>();
    RandomRepository.goMod(dir)
        .requires()
        .forEach(
            line -> requires.merge(line.module().path(), line.module().version(), Versions::max));
    Sandbox.Result listed =
        sandbox.run(
            dir,
            Map.of("GOWORK", "off", "GOOS", "freebsd"),
            Needs.program("go"),
            "list",
            "-e",
            "-deps",
            "-test",
            "-tags=tools",
            "-f",
            "{{if .Error}}{{.ImportPath}}{{end}}",
            "./...");
    Set<String> broken =
        listed.status() == 0 ? listed.out().lines().collect(Collectors.toSet()) : Set.of("all");
    return new Health(loads(dir), broken, alone(dir, "mod", "tidy", "-diff"), requires);
  }

  private boolean loads(Path dir) throws IOException {
    return alone(dir, "list", "-deps", "-test", "./...", "tool");
  }

  private boolean workspaceLoads() throws IOException {
    return !repository.members.isEmpty()
        && sandbox
                .run(
                    repository.root,
                    Map.of(),
                    Needs.program("go"),
                    "list",
                    "-deps",
                    "-test",
                    "work",
                    "tool")
                .status()
            == 0;
  }

  private boolean alone(Path dir, String... arguments) throws IOException {
    return sandbox.run(dir, Map.of("GOWORK", "off"), Needs.program("go"), arguments).status() == 0;
  }

  private Sandbox.Result inBuild(Project part, String... arguments) throws IOException {
    boolean workspace =
        !repository.members.isEmpty() && part.files().has(repository.root.resolve("go.work"));
    return sandbox.run(
        part.root(), Map.of("GOWORK", workspace ? "auto" : "off"), Needs.program("go"), arguments);
  }
}
