package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.HeldByPins;
import vendorscope.internal.change.Planner;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.ModuleVersions;

/** Adds, removes, sets and updates modules, by {@code go get} on scratch copies of go.mod. */
final class ModuleMoves {
  private final Planner.Context context;
  private final SavePlan plan;
  private final List<Change.Edit> changes;

  ModuleMoves(Planner.Context context, List<Change.Edit> changes) {
    this.context = context;
    plan = context.plan();
    this.changes = changes;
  }

  boolean any() {
    return !changes.isEmpty();
  }

  /** Whether something is added that nothing may import yet, which a tidy would take out again. */
  boolean adds() {
    return changes.stream().anyMatch(Change.Add.class::isInstance);
  }

  Workspace apply(Workspace start, ScratchModules go) throws IOException {
    Workspace result = start;
    for (Change change : changes) {
      check(change, start);
      if (change instanceof Change.Remove) {
        for (ModFile file : result.files()) {
          result = result.with(ModEdits.without(file, change.dependency()));
        }
      }
    }
    ModFile first =
        result.members().stream()
            .filter(member -> member.dir().equals(start.root()))
            .findFirst()
            .orElse(result.members().get(0));
    for (ModFile member : result.members()) {
      List<String> queries = new ArrayList<>();
      for (Change change : changes) {
        String name = change.dependency();
        boolean here =
            member.require(name).isPresent()
                || (member.file().equals(first.file())
                    && result.members().stream().allMatch(other -> other.require(name).isEmpty()));
        if (here) {
          query(change).ifPresent(query -> queries.add(name + "@" + query));
        }
      }
      ModFile next = changes.contains(Change.Update.ALL) ? go.upgrade(member) : member;
      result = result.with(queries.isEmpty() ? next : go.get(next, queries));
    }
    return result;
  }

  /**
   * Says what became of each module that was named, or after a full update of all. Returns their
   * paths.
   */
  Set<String> tell(Workspace before, Workspace after, List<Change.Edit> pins) {
    Map<String, String> old = required(before);
    Map<String, String> now = required(after);
    Set<String> named = new TreeSet<>();
    for (Change change : changes) {
      if (!change.dependency().isEmpty()) {
        named.add(
            change instanceof Change.Add
                ? ImportPaths.longestPrefix(change.dependency(), now.keySet())
                    .orElse(change.dependency())
                : change.dependency());
      }
    }
    Set<String> all = new TreeSet<>(named);
    if (changes.contains(Change.Update.ALL)) {
      Stream.of(old.keySet(), now.keySet()).forEach(all::addAll);
    }
    for (String path : all) {
      String from = old.get(path);
      String to = now.get(path);
      if (to != null
          && context.project().dependency(path).filter(Dependency::pinned).isPresent()
          && after.replacement(new ModuleVersion(path, to)).isPresent()) {
        continue;
      }
      if (Objects.equals(from, to)) {
        if (named.contains(path)) {
          plan.outcome(
              "Keep "
                  + path
                  + (to == null ? "" : " at " + to)
                  + (changes.contains(new Change.Remove(path))
                      ? ", which other modules require"
                      : ""));
        }
      } else {
        plan.outcome(
            from == null
                ? "Add " + path + " at " + to
                : to == null ? "Remove " + path : "Move " + path + " from " + from + " to " + to);
      }
      if (from == null
          && named.contains(path)
          && context.project().packages().values().stream()
              .noneMatch(each -> ImportPaths.within(each.path(), path))) {
        plan.note(
            "Nothing imports "
                + path
                + " yet, so it is not vendored, and go mod tidy would remove it.");
      }
    }
    changes.stream()
        .filter(Change.Update.class::isInstance)
        .forEach(change -> HeldByPins.notePinned(plan, change.dependency(), pins));
    if (changes.contains(Change.Update.ALL) && plan.outcomes().isEmpty()) {
      plan.outcome("Every dependency that is not pinned has the newest version of its major");
    }
    return all;
  }

  private void check(Change change, Workspace workspace) {
    String name = change.dependency();
    Optional<Dependency> dependency = context.project().dependency(name);

    if (change instanceof Change.Remove) {
      List<String> importers =
          context.project().packages().values().stream()
              .filter(
                  each ->
                      !each.copy().name().equals(name)
                          && context.project().importsOf(each).stream()
                              .anyMatch(imported -> imported.copy().name().equals(name)))
              .map(GoPackage::path)
              .sorted()
              .toList();
      if (!importers.isEmpty()) {
        throw new ChangeException(
            name + " cannot be removed: it is imported by " + Words.some(importers) + ".");
      }
    }
    boolean sets =
        change instanceof Change.Use
            || (change instanceof Change.Add add && !add.version().isEmpty());
    if (sets && workspace.replacement(new ModuleVersion(name, "")).isPresent()) {
      throw new ChangeException(
          dependency.filter(Dependency::pinned).isPresent()
              ? name
                  + " is pinned. Move the pin with vendorscope pin "
                  + name
                  + "@VERSION, or unpin it first."
              : name + " is replaced in go.mod, so another version would have no effect.");
    }
  }

  private Optional<String> query(Change change) {
    if (change instanceof Change.Update) {
      return context
          .project()
          .dependency(change.dependency())
          .filter(found -> !found.pinned() && found.source() == null)
          .map(found -> "upgrade");
    }
    String version =
        change instanceof Change.Use use
            ? use.version()
            : change instanceof Change.Add add ? add.version() : null;
    if (version != null && (version.matches("[\\^~=!*].*|.*[\\s,].*") || version.equals("none"))) {
      throw new ChangeException(
          "Modules have no ranges such as \""
              + version
              + "\". Give a version, a prefix such as v1.2, a branch or a commit.");
    }
    return Optional.ofNullable(version)
        .map(text -> text.isEmpty() ? "upgrade" : ModuleVersions.query(text));
  }

  private static Map<String, String> required(Workspace workspace) {
    return workspace.members().stream()
        .flatMap(member -> member.requires().stream())
        .map(ModFile.Require::module)
        .collect(Collectors.toMap(ModuleVersion::path, ModuleVersion::version, Versions::max));
  }
}
