package vendorscope.internal.change.legacy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.change.solve.Problem;
import vendorscope.internal.change.solve.Solution;
import vendorscope.internal.change.vendor.VendorTree;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.upstream.Checkout;

/**
 * Writes a solution into the lock, reports what moves, and marks those dependencies to be vendored
 * again.
 */
record LockWriter(LegacyWork work, Problem problem, LegacyAdditions additions, VendorTree tree) {
  void record(Solution solution) throws IOException {
    ToolFiles toolFiles = work.edited();
    boolean whole = problem.extent() == Problem.Extent.WHOLE;
    for (Locked version : solution.versions().values()) {
      record(version, solution);
    }
    for (String name : problem.dropped()) {
      remove(name, solution);
    }
    if (toolFiles.policy().derivesLock()
        && solution.complete()
        && (whole || !problem.dropped().isEmpty())) {
      for (Locked old : work.before().locked()) {
        if (!solution.versions().containsKey(old.name())
            && !problem.dropped().contains(old.name())
            && ImportPaths.hasHost(old.name())
            && (whole || toolFiles.requirement(old.name()).isEmpty())) {
          toolFiles.editor().unlock(old.name());
          tree.remove(old.name(), false);
          work.plan().outcome("Drop " + old.name() + ", which nothing imports");
        }
      }
    }
    if (problem.extent() != Problem.Extent.PINS) {
      // An import that has no locked repository stays out, so that dep sees that work is left.
      Set<String> locked =
          toolFiles.locked().stream().map(Locked::name).collect(Collectors.toSet());
      toolFiles
          .editor()
          .solved(
              Stream.concat(work.own().all().stream(), toolFiles.required().stream())
                  .filter(path -> ImportPaths.longestPrefix(path, locked).isPresent())
                  .collect(Collectors.toSet()));
    }
  }

  private void record(Locked found, Solution solution) throws IOException {
    ToolFiles toolFiles = work.edited();
    String name = found.name();
    List<Locked> old = work.before().locked(name);
    boolean whole = problem.extent() == Problem.Extent.WHOLE;
    boolean looked = problem.names(name) || (problem.allFree() && toolFiles.pinOf(name).isEmpty());
    boolean moved =
        old.isEmpty() || !old.stream().limit(looked ? old.size() : 1).allMatch(found::sameCode);
    Locked next = withPackages(found, old, moved, solution.complete());
    if (moved && next.packages().isEmpty() && !toolFiles.policy().derivesLock()) {
      throw new ChangeException(
          name + " " + found.describe() + " has none of the packages that the project uses.");
    }
    List<Locked> was = toolFiles.locked(name);
    if (toolFiles.hasLock() || whole) {
      if (moved) {
        toolFiles.editor().lock(next, provenance(next));
      } else if (whole
          || looked
          || toolFiles.vendoring().byPackage()
          || next.testOnly() != old.get(0).testOnly()) {
        boolean outdated = toolFiles.vendoring().pruningChanged(name);
        if (whole || !outdated || !next.packages().equals(old.get(0).packages())) {
          toolFiles.editor().lock(next, null);
        }
        if (whole && outdated) {
          tree.copy(next);
        }
      }
    }
    boolean repacked =
        toolFiles.vendoring().byPackage()
            && !packages(was).equals(packages(toolFiles.locked(name)));
    if (moved
        || repacked
        || ((whole || additions.added(name).isPresent())
            && !Files.isDirectory(toolFiles.vendoring().folder().resolve(name)))) {
      tree.copy(next);
    }
    tell(next, old, moved, repacked, solution.importers().getOrDefault(name, Set.of()));
  }

  /** Packages that were listed stay listed, unless it is certain that nothing needs them. */
  private Locked withPackages(Locked found, List<Locked> old, boolean moved, boolean complete)
      throws IOException {
    boolean whole = problem.extent() == Problem.Extent.WHOLE;
    if (old.isEmpty() || whole || (moved && complete && !found.packages().isEmpty())) {
      return found;
    }
    Set<String> all = new TreeSet<>(found.packages());
    for (String each : packages(old)) {
      if (!tree.removesPackage(ImportPaths.join(found.name(), each))
          && (!moved || Files.isDirectory(tree.code(found).resolve(each)))) {
        all.add(each);
      }
    }
    return found.withPackages(
        all, old.get(0).testOnly() && (found.testOnly() || found.packages().isEmpty()));
  }

  private Provenance provenance(Locked next) throws IOException {
    Optional<Checkout> checkout = additions.checkout(next.name());
    if (checkout.isEmpty()) {
      return work.upstreams().of(next).provenance(next.revision());
    }
    Provenance found = checkout.get().provenance();
    return new Provenance(
        found.url().isEmpty() ? "https://" + next.name() : found.url(),
        found.vcs(),
        found.defaultBranch(),
        found.time(),
        found.description());
  }

  private void tell(
      Locked next, List<Locked> old, boolean moved, boolean repacked, Set<String> importers) {
    String name = next.name();
    String at = work.withKnownTag(next).describe();
    if (problem.holds(name)) {
      return;
    }
    if (additions.checkout(name).isPresent()) {
      work.plan().outcome("Copy " + name + " from GOPATH at " + at);
    } else if (additions.added(name).isPresent()) {
      work.plan().outcome("Add " + additions.added(name).get() + " at " + at);
    } else if (old.isEmpty()) {
      boolean asked = work.before().requirement(name).isPresent();
      work.plan()
          .outcome(
              (asked ? "Take " : "Add ")
                  + name
                  + " at "
                  + at
                  + (asked || importers.isEmpty() || work.own().reaches(name)
                      ? ""
                      : ", for " + Words.some(importers)));
    } else if (moved) {
      work.plan()
          .outcome(
              "Move " + name + " from " + work.withKnownTag(old.get(0)).describe() + " to " + at);
    } else if (repacked) {
      work.plan().outcome("Keep " + name + " at " + at + ", with the packages that are now in use");
    } else if (problem.names(name)) {
      work.plan().outcome("Keep " + name + " at " + at);
    }
  }

  /** What another dependency imports has to stay in the lock. */
  private void remove(String name, Solution solution) {
    ToolFiles toolFiles = work.edited();
    Set<String> importers = solution.importers().getOrDefault(name, Set.of());
    if (importers.isEmpty()) {
      toolFiles.editor().remove(name);
      toolFiles.editor().unlock(name);
      tree.remove(name, true);
      work.plan().outcome("Remove " + name);
    } else if (toolFiles.policy().derivesLock() && toolFiles.requirement(name).isPresent()) {
      toolFiles.editor().remove(name);
      work.plan()
          .outcome(
              "Remove "
                  + name
                  + " from the manifest. It stays locked and vendored, for "
                  + Words.some(importers));
    } else if (problem.dropped().size() == 1) {
      throw new ChangeException(
          name + " cannot be removed: it is imported by " + Words.some(importers) + ".");
    } else {
      work.plan().note(name + " stays, because it is imported by " + Words.some(importers) + ".");
    }
  }

  private static Set<String> packages(List<Locked> parts) {
    return parts.stream().flatMap(part -> part.packages().stream()).collect(Collectors.toSet());
  }
}
