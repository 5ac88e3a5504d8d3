package vendorscope.internal.change.migrate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.change.solve.Candidates;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.VendorEdit;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolFiles;

/**
 * What init and migrate take over from the project's old tool: its requirements, locked revisions
 * and pins.
 */
final class PreviousTool {
  private final LegacyWork work;
  private final ToolFiles unpinned;

  PreviousTool(LegacyWork work) {
    this.work = work;
    unpinned = LegacyWork.read(work.project());
    work.project().dependencies().stream()
        .filter(Dependency::pinned)
        .forEach(each -> unpinned.editor().unpin(each.name()));
  }

  /** What the manifest asks of a dependency when no pin holds it. */
  Constraint constraint(String name) {
    return unpinned.requirement(name).map(Requirement::constraint).orElse(Constraint.ANY);
  }

  Optional<Dependency.Pin> pin(String name) {
    return work.before().pinOf(name);
  }

  /**
   * One revision of each repository. What has none on record gets the newest that its constraint
   * allows.
   */
  Map<String, Locked> revisions() throws IOException {
    ToolFiles before = work.before();
    Map<String, Locked> all = new TreeMap<>();
    for (String name : before.names()) {
      List<Locked> parts = before.locked(name);
      if (!ImportPaths.wellFormed(name)
          || !ImportPaths.hasHost(name)
          || work.own().own().test(name)) {
        continue;
      }
      if (!parts.isEmpty()) {
        Locked first = work.withKnownTag(parts.get(0));
        all.put(
            name,
            first.withPackages(
                parts.stream().flatMap(part -> part.packages().stream()).toList(),
                first.testOnly()));
        for (Locked part : parts) {
          if (!part.sameCode(first)) {
            List<String> paths =
                part.packages().stream().map(each -> ImportPaths.join(name, each)).toList();
            moved(
                Words.some(paths),
                part.describe(),
                first.describe(),
                "a repository can have only one revision");
          }
        }
      } else if (!before.policy().constrainsOnlyImports() || work.own().reaches(name)) {
        Requirement asked = before.requirement(name).orElseThrow();
        Locked found =
            Candidates.best(
                work.upstreams().of(name, asked.source()),
                asked.constraint(),
                before.policy().prefersReleases());
        all.put(name, found.withPackages(asked.packages(), asked.testOnly()));
        work.plan()
            .outcome(
                "Take "
                    + name
                    + " at "
                    + found.describe()
                    + ": no revision was on record, and the manifest asks for "
                    + asked.constraint());
      }
    }
    return all;
  }

  /** Lists a version that had to move. */
  void moved(String what, String from, String to, String why) {
    work.plan().outcome("Move " + what + " from " + from + " to " + to + ": " + why);
  }

  /** Removes the old tool's files, which would otherwise go stale beside the new ones. */
  void removeOldFiles() throws IOException {
    if (!work.project().tool().legacy()) {
      return;
    }
    work.before().texts().keySet().stream().sorted().forEach(file -> work.plan().write(file, ""));
    Path godeps = work.project().root().resolve("Godeps");
    Map<String, Path> leftovers = FileTrees.files(godeps);
    leftovers.keySet().retainAll(Set.of("Readme", "_workspace/.gitignore"));
    work.plan().vendor(VendorEdit.between("Godeps", godeps, leftovers, Map.of()));
  }
}
