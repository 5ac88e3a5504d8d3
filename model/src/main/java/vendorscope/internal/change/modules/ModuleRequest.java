package vendorscope.internal.change.modules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;

/**
 * What is asked of a module project. Every step of planning is given the same one, and none can
 * change it.
 *
 * @param terms the limits of its updates
 */
record ModuleRequest(SortedEdits edits, Terms terms) {

  /** Refuses what no module can have. */
  static ModuleRequest of(SortedEdits edits, Project project) {
    for (Change.Add add : edits.additions()) {
      if (!add.source().isEmpty()) {
        throw new ChangeException(
            "In a module, a fork is a replace line. Add "
                + add.dependency()
                + ", then replace it with the fork.");
      }
    }
    if (!edits.adoptions().isEmpty()) {
      Change fetch = new Change.Add(edits.adoptions().get(0).dependency(), "", "");
      throw new ChangeException(
          "A module takes nothing from GOPATH.", new Advice("To fetch it instead", fetch));
    }
    if (!SortedEdits.names(edits.flattens()).isEmpty()) {
      throw new ChangeException(
          "A module has one copy of each package, so there is nothing to flatten.");
    }
    return new ModuleRequest(edits, edits.terms(project));
  }

  /**
   * A request with further edits. Of two versions of one module that it would then use, the higher
   * stands.
   */
  ModuleRequest plus(SortedEdits more) {
    Map<String, Change.Use> uses = new LinkedHashMap<>();
    List<Change.Edit> all = new ArrayList<>();
    for (SortedEdits part : List.of(edits, more)) {
      part.uses().forEach(use -> uses.merge(use.dependency(), use, ModuleRequest::higher));
      part.all().stream().filter(edit -> !part.uses().contains(edit)).forEach(all::add);
    }
    all.addAll(uses.values());
    return new ModuleRequest(new SortedEdits(all), terms);
  }

  /** The paths that the user has asked for. A fix or a restore only concerns its dependency. */
  Set<String> named() {
    List<Change.Edit> asking = new ArrayList<>(edits.all());
    asking.removeAll(edits.mends());
    asking.removeAll(edits.restores());
    Set<String> named = SortedEdits.names(asking);
    edits.switches().forEach(change -> named.add(change.path()));
    return named;
  }

  /** The modules that are named for an update. */
  Set<String> updated() {
    return SortedEdits.names(edits.updates());
  }

  /** For each module that is to go no further than it must, the version to reach. */
  Map<String, String> floors() {
    return edits.raises().stream()
        .collect(Collectors.toMap(Change::dependency, Change.Raise::version, Versions::max));
  }

  /** Whether versions have to be looked for, rather than being given. */
  boolean searches() {
    return !edits.updates().isEmpty() || !edits.raises().isEmpty();
  }

  /** Whether any requirement is to change. */
  boolean anyMove() {
    return searches()
        || Stream.of(
                edits.switches(),
                edits.replaces(),
                edits.uses(),
                edits.additions(),
                edits.removals())
            .anyMatch(some -> !some.isEmpty());
  }

  /** Whether it concerns every module of a repository, whatever that requires. */
  boolean concernsAll() {
    return edits.updatesAll()
        || !edits.relocks().isEmpty()
        || !edits.mends().isEmpty()
        || edits.uses().stream().anyMatch(Change.Use::ofGo);
  }

  List<Change.Mend> mends(Remedy remedy) {
    return edits.mends().stream().filter(mend -> mend.remedy() == remedy).toList();
  }

  private static Change.Use higher(Change.Use one, Change.Use other) {
    return Versions.compare(other.version(), one.version()) > 0 ? other : one;
  }
}
