package vendorscope.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Fixes;
import vendorscope.internal.finding.rules.BuildCheck;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Target;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.repair.FixRequest;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;

/** One project in a sandbox, which a test opens, changes and saves as the window would. */
public abstract class ProjectFixture {
  protected Sandbox sandbox;
  protected Path root;

  @BeforeEach
  protected void makeSandbox(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
  }

  public Sandbox sandbox() {
    return sandbox;
  }

  public Path root() {
    return root;
  }

  /** Installs a project of one of the older kinds, with its vendor folder filled. */
  protected void start(String kind) throws IOException {
    root = sandbox.install(LegacyRecipes.project(kind));
    save(new Change.Install(false));
  }

  /** Installs the garage sample, from the checkout: its module is no dependency of the model. */
  protected void startGarage() throws IOException {
    Path samples = Needs.checkout().resolve("resources/src/main/resources/vendorscope/samples");
    root = sandbox.install(Files.readString(samples.resolve("garage.txtar")));
  }

  protected OpenProject open() {
    return open(usual -> usual);
  }

  protected OpenProject open(UnaryOperator<Target> build) {
    Opener opener = new Opener(sandbox.environment());
    return opener.open(locate(opener), build, Progress.NONE);
  }

  /** A test that reads the folder in another way overrides this. */
  protected Location locate(Opener opener) {
    return opener.locate(root, null).get(0);
  }

  /** Plans, and writes nothing. The plan is closed, so it can only be read. */
  protected SavePlan plan(Change... changes) {
    return plan(List.of(changes), true, plan -> {});
  }

  /** Saves without consent to any loss, and expects that no part of the request fails. */
  protected SavePlan save(Change... changes) {
    return save(List.of(changes));
  }

  protected SavePlan save(List<Change> changes) {
    return save(changes, true, false);
  }

  /** The same, with consent. */
  protected SavePlan force(Change... changes) {
    return save(List.of(changes), true, true);
  }

  protected SavePlan save(List<Change> changes, boolean vendor, boolean consent) {
    SavePlan saved = plan(changes, vendor, plan -> saver().save(plan, consent));
    assertEquals(List.of(), saved.failures());
    return saved;
  }

  private SavePlan plan(List<Change> changes, boolean vendor, Consumer<SavePlan> whileOpen) {
    try (PreparedPlan prepared =
        open(usual -> usual.withTests(true)).plan(changes, vendor, Progress.NONE)) {
      whileOpen.accept(prepared.plan());
      return prepared.plan();
    }
  }

  private Saver saver() {
    return new Saver(sandbox.environment());
  }

  /** Expects a refusal, of the whole or of a part, that names a cause and writes nothing. */
  protected ChangeException refused(String cause, Change... changes) throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    ChangeException refusal =
        assertThrows(
            ChangeException.class,
            () -> {
              SavePlan saved = plan(List.of(changes), true, plan -> saver().save(plan, false));
              if (!saved.failures().isEmpty()) {
                throw saved.failures().get(0);
              }
            });
    assertHas(Failures.describe(refusal), cause);
    assertEquals(before, Sandbox.snapshot(root));
    return refusal;
  }

  protected Checked check() {
    return check(open());
  }

  protected Checked check(OpenProject opened) {
    List<Finding> all = opened.check(Progress.NONE, soFar -> {}).findings();
    return new Checked(
        opened.model(), all.stream().filter(each -> each.accepted() == null).toList());
  }

  /** The same, with what a build adds. */
  protected Checked checkWithBuild() {
    Checked read = check();
    List<Finding> all = new ArrayList<>(read.findings());
    all.addAll(build(read).findings());
    return new Checked(read.project(), all);
  }

  protected BuildCheck build(Checked read) {
    try (Proposal unchanged = new Proposal(read.project(), sandbox.environment(), List.of())) {
      return unchanged.checkBuild(read.findings(), Progress.NONE);
    }
  }

  /** Opens it as {@code check} and {@code fix} do, even if its module files do not parse. */
  protected OpenProject openToFix() {
    Opener opener = new Opener(sandbox.environment());
    return opener.openToRepair(locate(opener), usual -> usual, Progress.NONE);
  }

  /** Does what {@code fix} does with these arguments. */
  protected Repaired repair(String... kindAndSubject) {
    return Repaired.of(
        this,
        FixRequest.of(
            kindAndSubject.length > 0 ? Rules.kind(kindAndSubject[0]) : null,
            kindAndSubject.length > 1 ? kindAndSubject[1] : null));
  }

  /** Makes the fixes that take no decision, which must remove a kind of finding. */
  protected SavePlan fixEvident(String kind) {
    return fix(kind, Fixes::evident, false);
  }

  /** Makes the fixes of one kind. */
  protected SavePlan fix(String kind) {
    return fix(kind, each -> each.kind().word().equals(kind), false);
  }

  /**
   * Makes the fixes of some findings. Expects that those of a kind are gone, that no error has
   * come, and that whatever moved was named.
   */
  protected SavePlan fix(String kind, Predicate<Finding> chosen, boolean consent) {
    Checked before = check();
    List<String> fixable =
        before.all(kind).stream()
            .filter(each -> !each.fixes().isEmpty())
            .map(Checked::line)
            .toList();
    assertFalse(fixable.isEmpty(), before.lines().toString());
    List<Change> changes = Fixes.of(before.findings().stream().filter(chosen).toList());
    SavePlan plan = save(changes, true, consent);
    String said = said(plan);
    if (changes.stream().anyMatch(Change::converts)) {
      plan = save(Fixes.of(check().findings().stream().filter(chosen).toList()), true, consent);
      said += said(plan);
    }
    Checked after = check();
    for (String line : after.lines()) {
      assertFalse(
          fixable.contains(line) || (line.startsWith("error") && !before.lines().contains(line)),
          line + "\n" + said);
    }
    assertHas(said, before.movedBy(after).toArray(String[]::new));
    return plan;
  }

  /** A plan's outcomes, notes and questions, and the folders that it changes. */
  protected static String said(SavePlan plan) {
    List<String> lines = new ArrayList<>(plan.outcomes());
    plan.notes().forEach(note -> lines.add(note.text()));
    plan.questions().forEach(question -> lines.add(question.text()));
    plan.vendorEdits().forEach(edit -> lines.add(edit.folder() + ": " + edit.summary()));
    return String.join("\n", lines);
  }

  protected String prints() throws IOException {
    return LegacyRecipes.run(sandbox, root);
  }

  protected String read(String file) throws IOException {
    return Files.readString(root.resolve(file));
  }

  protected boolean exists(String file) {
    return Files.exists(root.resolve(file));
  }

  protected void edit(String file, String old, String replacement) throws IOException {
    assertHas(read(file), old);
    Sandbox.edit(root.resolve(file), text -> text.replace(old, replacement));
  }

  protected Dependency dependency(String name) {
    return open().model().dependency(name).orElseThrow();
  }

  protected Path upstream(String name) {
    return root.resolveSibling("upstream/git/" + name + ".git");
  }

  protected String revision(String name, String tag) throws IOException {
    return sandbox.git(upstream(name), "rev-parse", tag);
  }

  /** Deletes the vendored code, but no manifest that lies beside it. */
  protected void deleteVendored() throws IOException {
    for (String folder :
        List.of("vendor/github.com", "vendor/x.test", "vendor/src", "Godeps/_workspace")) {
      if (Files.isDirectory(root.resolve(folder))) {
        FileTrees.delete(root.resolve(folder));
      }
    }
  }

  public static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no \"" + part + "\" in:\n" + text);
    }
  }

  /** Writes a project without a manifest into the sandbox's GOPATH. */
  protected void inGopath(String archive) throws IOException {
    root = sandbox.write("gopath/src/x.test/app", archive);
  }

  protected Sandbox.Result goInGopath(String... arguments) throws IOException {
    return sandbox.run(root, Map.of("GO111MODULE", "off"), Needs.program("go"), arguments);
  }
}
