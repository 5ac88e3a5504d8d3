package vendorscope.internal.change.legacy;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.HeldByPins;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.solve.Candidates;
import vendorscope.internal.change.solve.Problem;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.change.terms.NewerRepositoryVersions;
import vendorscope.internal.change.vendor.VendorTree;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.upstream.Checkout;
import vendorscope.internal.upstream.Release;
import vendorscope.internal.upstream.Upstream;

/**
 * Turns add, use, update, remove and install in an older project into manifest edits and a problem
 * to solve.
 */
final class LegacyMoves {
  private final LegacyWork work;
  private final ToolFiles toolFiles;
  private final SavePlan plan;
  private final Problem problem;
  private final Map<String, Checkout> adopted = new HashMap<>();
  private final Map<String, String> added = new HashMap<>();

  LegacyMoves(LegacyWork work, Problem problem) {
    this.work = work;
    this.problem = problem;
    toolFiles = work.edited();
    plan = work.plan();
  }

  /** With "", updates everything that is not pinned. */
  void update(String name) {
    problem.widen(Problem.Extent.NAMED);
    if (name.isEmpty()) {
      problem.freeAll();
    } else if (toolFiles.pinOf(name).isEmpty()) {
      problem.free(name);
    }
  }

  /** Limits what the solver may choose, if there are updates and terms for them. */
  void applyTerms(List<Change.Edit> changes) {
    Set<String> names =
        changes.stream()
            .filter(Change.Update.class::isInstance)
            .map(Change::dependency)
            .collect(Collectors.toSet());
    Terms terms = names.isEmpty() ? Terms.NONE : Change.Update.termsOf(changes, work.project());
    if (names.isEmpty() || !Choices.needed(work.project(), terms)) {
      return;
    }
    Planner.Context context = work.context();
    NewerRepositoryVersions offered =
        new NewerRepositoryVersions(
            work.project(),
            terms,
            toolFiles,
            work.upstreams(),
            context.environment(),
            context.progress());
    Choices choices =
        Choices.of(
            work.project(),
            names,
            names.contains(""),
            terms,
            offered,
            context.environment(),
            context.progress());
    choices.failures().values().stream()
        .findFirst()
        .ifPresent(
            failure -> {
              throw failure;
            });
    if (!names.contains("")) {
      choices.all().keySet().forEach(problem::free);
    }
    problem.narrow(
        (name, source, constraint, all) ->
            offered.narrow(name, source, constraint, all, choices.all().get(name)));
    Choices.tell(plan, choices.held());
  }

  Optional<Checkout> checkout(String name) {
    return Optional.ofNullable(adopted.get(name));
  }

  /** What was added of a repository: itself, or one more of its packages. */
  Optional<String> added(String name) {
    return Optional.ofNullable(added.get(name));
  }

  /** Reads what was typed as a constraint, and refuses a range in a tool that has none. */
  static Constraint range(Project project, ToolFiles toolFiles, String typed) {
    if (!Change.single(typed)
        && !toolFiles.policy().hasRanges()
        && !(typed.startsWith("=")
            && toolFiles.policy().parse(typed).kind() == Constraint.Kind.LABEL)) {
      throw new ChangeException(
          project.tool()
              + " has no ranges such as \""
              + typed
              + "\". Give a tag, a branch or a commit.");
    }
    return toolFiles.policy().parse(typed);
  }

  /** Says what an update has left where it was. */
  void finish(List<Change.Edit> changes) {
    for (Change change : changes) {
      String name = change.dependency();
      if (change instanceof Change.Update) {
        HeldByPins.notePinned(plan, name, changes);
        if (name.isEmpty() && plan.outcomes().isEmpty()) {
          plan.outcome("Every dependency that is not pinned has the newest version allowed");
        }
      }
    }
  }

  void restore(String name, VendorTree tree) {
    Locked locked =
        toolFiles.locked(name).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new ChangeException(
                        "No revision of "
                            + name
                            + " is on record, so there is nothing to restore."));
    tree.copy(locked);
    plan.outcome("Restore " + name + " at " + work.withKnownTag(locked).describe());
  }

  void relock() {
    problem.widen(Problem.Extent.WHOLE);
    for (Requirement asked : toolFiles.requirements()) {
      if (toolFiles.policy().conflicts() == Policy.Conflicts.WARN
          && toolFiles.locked(asked.name()).stream()
              .anyMatch(
                  held -> toolFiles.contradicts(asked.constraint(), work.withKnownTag(held)))) {
        problem.free(asked.name());
      }
    }
    plan.outcome("Sync the lock with the manifest and the imports");
  }

  void add(Change.Add add) throws IOException {
    problem.widen(Problem.Extent.NAMED);
    String path = add.dependency();
    String name =
        ImportPaths.longestPrefix(path, toolFiles.names())
            .orElseGet(
                () ->
                    add.source().isEmpty()
                        ? work.upstreams().locator().rootOf(path)
                        : RepositoryRoots.byCustom(path).orElse(path));
    requireForeign(path);
    Optional<Locked> locked =
        work.before().locked(name).stream().findFirst().map(work::withKnownTag);
    Optional<Requirement> asked = toolFiles.requirement(name);
    if (asked.isPresent() && (!add.version().isEmpty() || !add.source().isEmpty())) {
      throw new ChangeException(
          name
              + " is a dependency already. To change its version: vendorscope use "
              + name
              + "@VERSION");
    }
    Source source = add.source().isEmpty() ? toolFiles.source(name) : new Source(add.source(), "");
    if (!add.source().isEmpty() && !toolFiles.policy().takes(source)) {
      throw new ChangeException(
          work.project().tool()
              + " cannot record "
              + Words.withoutCredentials(add.source())
              + " as a source. Set a mirror instead: vendorscope mirror set "
              + name
              + " ADDRESS");
    }
    Upstream upstream = work.upstreams().of(name, source);
    boolean ranges = toolFiles.policy().hasRanges();
    Constraint constraint = asked.map(Requirement::constraint).orElse(Constraint.ANY);
    Locked chosen;
    if (!add.version().isEmpty()) {
      Constraint typed = range(work.project(), toolFiles, add.version());
      // In govendor a name is a prefix, even where a tag or branch has just that name.
      boolean prefix =
          typed.kind() == Constraint.Kind.LABEL && !Candidates.of(upstream, typed, false).isEmpty();
      Optional<Locked> exact =
          Change.single(add.version()) && !prefix ? upstream.find(add.version()) : Optional.empty();
      chosen = exact.isPresent() ? exact.get() : Candidates.best(upstream, typed, false);
      constraint =
          exact.isEmpty() || typed.kind() == Constraint.Kind.GLIDE
              ? typed
              : toolFiles.policy().admitting(chosen, Constraint.ANY);
    } else if (locked.isPresent() && add.source().isEmpty()) {
      chosen = locked.get();
      constraint =
          asked.isEmpty() && ranges && chosen.tag() != null
              ? toolFiles.policy().admitting(chosen, constraint)
              : constraint;
    } else {
      Optional<Release> newest =
          ranges && constraint.any()
              ? Candidates.newestRelease(upstream.releases())
              : Optional.empty();
      chosen =
          newest.isPresent()
              ? upstream.at(newest.get())
              : Candidates.best(upstream, constraint, toolFiles.policy().prefersReleases());
      constraint =
          newest.isPresent() ? toolFiles.policy().admitting(chosen, constraint) : constraint;
    }
    enter(
        path,
        chosen,
        constraint,
        upstream.code(chosen.revision(), toolFiles.vendoring().takesSubmodules()));
    problem.force(chosen);
  }

  void adopt(String path, VendorTree tree) throws IOException {
    problem.widen(Problem.Extent.NAMED);
    requireForeign(path);
    Path src =
        new GoSettings(work.context().environment())
            .gopath().stream()
                .map(entry -> entry.resolve("src"))
                .filter(folder -> Files.isDirectory(folder.resolve(path)))
                .findFirst()
                .orElseThrow(
                    () ->
                        new ChangeException(
                            path + " is not in GOPATH. Fetch it instead: vendorscope add " + path));
    Checkout checkout =
        Checkout.read(
            path,
            src.resolve(path),
            src,
            plan.scratch().newFolder(),
            work.context().environment(),
            work.context().progress());
    String name = ImportPaths.of(src.relativize(checkout.root()));
    if (toolFiles.pinOf(name).isPresent()) {
      throw pinned(name);
    }
    Provenance found = checkout.provenance();
    Source origin = new Source(Words.withoutCredentials(found.url()), found.vcs());
    boolean fork =
        RepositoryRoots.byRule(name).isPresent()
            && toolFiles.policy().takes(origin)
            && origin.asImportPath().filter(other -> !other.equalsIgnoreCase(name)).isPresent();
    Locked chosen =
        Locked.of(
            name,
            checkout.revision(),
            requireNonNullElse(checkout.tag(), ""),
            "",
            fork ? origin : new Source("", found.vcs().equals("git") ? "" : found.vcs()),
            Set.of());
    Constraint old =
        toolFiles.requirement(name).map(Requirement::constraint).orElse(Constraint.ANY);
    enter(
        path,
        chosen,
        old.admits(chosen) ? old : toolFiles.policy().admitting(chosen, old),
        checkout.code());
    adopted.put(name, checkout);
    tree.supply(chosen, checkout.code());
    problem.force(chosen, checkout.code());
  }

  /** Puts a package and its repository into the manifest. */
  private void enter(String path, Locked chosen, Constraint constraint, Path code) {
    String name = chosen.name();
    String folder = ImportPaths.below(path, name);
    boolean isPackage = !GoFiles.in(code.resolve(folder)).isEmpty();
    boolean imported =
        folder.isEmpty() ? work.own().reaches(name) : work.own().all().contains(path);
    if (!isPackage
        && (!folder.isEmpty()
            || (!imported
                && toolFiles.vendoring().byPackage()
                && !toolFiles.vendoring().keepsNested(name)))) {
      throw new ChangeException(
          name
              + " "
              + chosen.describe()
              + " has no package "
              + path
              + ". Name one of its packages.");
    }
    Optional<Requirement> old = toolFiles.requirement(name);
    Set<String> packages =
        imported && folder.isEmpty() && toolFiles.vendoring().byPackage()
            ? Set.of()
            : Set.of(folder);
    if (old.isEmpty() || !old.get().constraint().equals(constraint)) {
      toolFiles
          .editor()
          .ask(
              old.orElse(Requirement.of(name, constraint, chosen.source()).withPackages(packages))
                  .with(constraint));
    }
    if (!imported
        && !folder.isEmpty()
        && old.filter(found -> !found.packages().contains(folder)).isPresent()) {
      toolFiles.editor().list(name, folder);
    }
    if (!imported && toolFiles.editor().require(Set.of(path))) {
      plan.note(
          "Nothing imports "
              + path
              + " yet, so it is listed as required. Otherwise the next update would drop it.");
    }
    packages.forEach(each -> problem.want(ImportPaths.join(name, each)));
    added.put(name, work.before().names().contains(name) ? path : name);
  }

  /** A tag may lack the v of its module version. */
  void raise(Change.Raise raise) throws IOException {
    Upstream upstream = work.upstream(raise.dependency());
    String name = Versions.inRepository(raise.version());
    use(
        new Change.Use(
            raise.dependency(),
            upstream.releases().stream()
                .filter(
                    tag ->
                        !tag.branch()
                            && Versions.semantic(name)
                            && Versions.semantic(tag.name())
                            && Versions.compare(tag.name(), name) == 0)
                .map(Release::name)
                .findFirst()
                .orElse(name)));
  }

  void use(Change.Use use) throws IOException {
    problem.widen(Problem.Extent.NAMED);
    String name = use.dependency();
    if (toolFiles.pinOf(name).isPresent()) {
      throw pinned(name);
    }
    Upstream upstream = work.upstream(name);
    Requirement old =
        toolFiles
            .requirement(name)
            .orElse(Requirement.of(name, Constraint.ANY, toolFiles.source(name)));
    Optional<Locked> exact =
        Change.single(use.version()) ? upstream.find(use.version()) : Optional.empty();
    Constraint constraint;
    if (exact.isPresent()) {
      Locked chosen = exact.get();
      boolean allowed =
          chosen.branch() != null
              ? chosen.branch().equals(old.constraint().text())
              : old.constraint().admits(chosen);
      constraint =
          allowed ? old.constraint() : toolFiles.policy().admitting(chosen, old.constraint());
      if (!allowed && constraint.equals(old.constraint()) && !constraint.any()) {
        plan.note(
            "The manifest still asks for "
                + constraint
                + " of "
                + name
                + ", so the next update moves it there. A pin would hold it.");
      }
      problem.force(chosen);
    } else {
      constraint = range(work.project(), toolFiles, use.version());
      if (Change.single(use.version()) && Candidates.of(upstream, constraint, false).isEmpty()) {
        upstream.resolve(use.version());
      }
      Candidates.best(upstream, constraint, false);
      problem.free(name);
    }
    if (!constraint.equals(old.constraint())) {
      toolFiles.editor().ask(old.with(constraint));
      plan.outcome(
          "Ask for "
              + constraint
              + " of "
              + name
              + (old.constraint().any() ? "" : " instead of " + old.constraint()));
    }
  }

  void remove(Change.Remove remove, VendorTree tree) {
    problem.widen(Problem.Extent.NAMED);
    String name = remove.dependency();
    List<Locked> parts = toolFiles.locked(name);
    Set<String> left =
        parts.stream()
            .flatMap(part -> part.packages().stream())
            .filter(each -> !remove.packages().contains(ImportPaths.join(name, each)))
            .collect(Collectors.toSet());
    boolean partly = !remove.packages().isEmpty() && !left.isEmpty();
    List<String> imported =
        work.own().all().stream()
            .filter(
                path ->
                    partly
                        ? remove.packages().contains(path)
                        : ImportPaths.longestPrefix(
                                path,
                                Stream.concat(toolFiles.names().stream(), Stream.of(name))
                                    .collect(Collectors.toSet()))
                            .equals(Optional.of(name)))
            .toList();
    if (!imported.isEmpty()) {
      plan.question(
          "The project still imports "
              + Words.some(imported)
              + ", and would not build without that.");
    }
    if (partly) {
      toolFiles.editor().lock(parts.get(0).withPackages(left, false), null);
      remove.packages().forEach(tree::removePackage);
      plan.outcome("Remove " + Words.some(new TreeSet<>(remove.packages())));
    } else {
      problem.drop(name);
    }
  }

  private void requireForeign(String path) {
    if (work.own().own().test(path)) {
      throw new ChangeException(path + " is part of the project itself.");
    }
  }

  private static ChangeException pinned(String name) {
    return new ChangeException(
        name
            + " is pinned. Move the pin with vendorscope pin "
            + name
            + "@VERSION, or unpin it first.");
  }
}
