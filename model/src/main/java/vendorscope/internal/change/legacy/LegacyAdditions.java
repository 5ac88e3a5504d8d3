package vendorscope.internal.change.legacy;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.change.Typed;
import vendorscope.internal.change.solve.Candidates;
import vendorscope.internal.change.solve.Problem;
import vendorscope.internal.change.vendor.VendorTree;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.upstream.Checkout;
import vendorscope.internal.upstream.Release;
import vendorscope.internal.upstream.Upstream;

/** Adds dependencies to an older project, from their repositories or from GOPATH. */
final class LegacyAdditions {
  private final LegacyWork work;
  private final ToolFiles toolFiles;
  private final SavePlan plan;
  private final Problem problem;
  private final Map<String, Checkout> adopted = new HashMap<>();
  private final Map<String, String> added = new HashMap<>();

  LegacyAdditions(LegacyWork work, Problem problem) {
    this.work = work;
    this.problem = problem;
    toolFiles = work.edited();
    plan = work.plan();
  }

  Optional<Checkout> checkout(String name) {
    return Optional.ofNullable(adopted.get(name));
  }

  /** What was added of a repository: itself, or one more of its packages. */
  Optional<String> added(String name) {
    return Optional.ofNullable(added.get(name));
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
          name + " is a dependency already.",
          new Advice("To change its version", Action.ChooseVersion.toUse(name)));
    }
    Source source = add.source().isEmpty() ? toolFiles.source(name) : new Source(add.source(), "");
    if (!add.source().isEmpty() && !toolFiles.policy().takes(source)) {
      throw new ChangeException(
          work.project().tool()
              + " cannot record "
              + Words.withoutCredentials(add.source())
              + " as a source.",
          new Advice("Set a mirror instead", new Action.SetMirror(name)));
    }
    Upstream upstream = work.upstreams().of(name, source);
    boolean ranges = toolFiles.policy().hasRanges();
    Constraint constraint = asked.map(Requirement::constraint).orElse(Constraint.ANY);
    Locked chosen;
    if (!add.version().isEmpty()) {
      Constraint typed = LegacyMoves.range(work.project(), toolFiles, add.version());
      // In govendor a name is a prefix, even where a tag or branch has just that name.
      boolean prefix =
          typed.kind() == Constraint.Kind.LABEL && !Candidates.of(upstream, typed, false).isEmpty();
      Optional<Locked> exact =
          Typed.single(add.version()) && !prefix ? upstream.find(add.version()) : Optional.empty();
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
                .orElseThrow(() -> toBeFetched(path, "is not in GOPATH."));
    Checkout checkout =
        Checkout.read(
                path,
                src.resolve(path),
                src,
                plan.scratch().newFolder(),
                work.context().environment(),
                work.context().progress())
            .orElseThrow(
                () ->
                    toBeFetched(
                        path,
                        "in "
                            + src.resolve(path)
                            + " is not a checkout, so its revision is unknown."));
    String name = ImportPaths.of(src.relativize(checkout.root()));
    if (toolFiles.pinOf(name).isPresent()) {
      throw LegacyMoves.pinned(name);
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

  private void requireForeign(String path) {
    if (work.own().own().test(path)) {
      throw new ChangeException(path + " is part of the project itself.");
    }
  }

  private static ChangeException toBeFetched(String path, String why) {
    return new ChangeException(
        path + " " + why, new Advice("Fetch it instead", new Change.Add(path, "", "")));
  }
}
