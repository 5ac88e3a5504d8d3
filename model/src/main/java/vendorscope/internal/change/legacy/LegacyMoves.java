package vendorscope.internal.change.legacy;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.HeldByPins;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.change.Typed;
import vendorscope.internal.change.solve.Candidates;
import vendorscope.internal.change.solve.Problem;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.change.terms.NewerRepositoryVersions;
import vendorscope.internal.change.vendor.VendorTree;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.upstream.Release;
import vendorscope.internal.upstream.Upstream;

/**
 * Turns use, update, remove and install in an older project into manifest edits and a problem to
 * solve.
 */
final class LegacyMoves {
  private final LegacyWork work;
  private final ToolFiles toolFiles;
  private final SavePlan plan;
  private final Problem problem;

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
  void applyTerms(SortedEdits edits) {
    Set<String> names =
        edits.updates().stream().map(Change::dependency).collect(Collectors.toSet());
    Terms terms = edits.terms(work.project());
    Planner.Context context = work.context();
    if (names.isEmpty() || (context.chosen().isEmpty() && !Choices.needed(work.project(), terms))) {
      return;
    }
    NewerRepositoryVersions offered =
        new NewerRepositoryVersions(
            work.project(),
            terms,
            toolFiles,
            work.upstreams(),
            context.environment(),
            context.progress());
    Choices choices =
        context
            .chosen()
            .map(Choices::given)
            .orElseGet(
                () ->
                    Choices.of(
                        work.project().withoutPins(edits.unpinned()),
                        names,
                        names.contains(""),
                        terms,
                        offered,
                        context.environment(),
                        context.progress()));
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
    Choices.heldBack(choices.held()).ifPresent(plan::note);
  }

  /** Reads what was typed as a constraint, and refuses a range in a tool that has none. */
  static Constraint range(Project project, ToolFiles toolFiles, String typed) {
    if (!Typed.single(typed)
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
  void finish(SortedEdits changes) {
    for (Change.Update update : changes.updates()) {
      HeldByPins.notePinned(plan, update.dependency(), changes);
      if (update.ofAll() && plan.outcomes().isEmpty()) {
        plan.outcome("Every dependency that is not pinned has the newest version allowed");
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
        Typed.single(use.version()) ? upstream.find(use.version()) : Optional.empty();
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
      if (Typed.single(use.version()) && Candidates.of(upstream, constraint, false).isEmpty()) {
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
    Set<String> names = new HashSet<>(toolFiles.names());
    names.add(name);
    Predicate<String> removed =
        partly
            ? remove.packages()::contains
            : path -> ImportPaths.longestPrefix(path, names).equals(Optional.of(name));
    List<String> imported = work.own().all().stream().filter(removed).toList();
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

  static ChangeException pinned(String name) {
    return new ChangeException(
        name + " is pinned. Move the pin, or unpin it first.",
        new Advice("To move it", Action.ChooseVersion.toPin(name)));
  }
}
