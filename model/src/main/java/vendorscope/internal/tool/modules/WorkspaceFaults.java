package vendorscope.internal.tool.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.Lines;

/** Where a go.work and its members do not fit together. */
record WorkspaceFaults(Workspace workspace, ModFile work) {

  List<FileFault> find() {
    List<FileFault> faults = new ArrayList<>(absentMembers());
    goLine().ifPresent(faults::add);
    faults.addAll(replacedMembers());
    faults.addAll(conflictingReplaces());
    return faults;
  }

  private List<FileFault> absentMembers() {
    List<FileFault> faults = new ArrayList<>();
    if (work.lines("use").isEmpty()) {
      faults.add(
          new FileFault(
              work.file(),
              FileFault.NO_LINE,
              "It uses no module.",
              "Add one: go work use FOLDER",
              null));
    }
    for (ModLine use : work.lines("use")) {
      Path dir = work.resolve(use.word(0));
      if (workspace.members().stream().anyMatch(member -> member.dir().equals(dir))) {
        continue;
      }
      // An empty folder may be a git submodule that has not been checked out.
      if (Files.exists(dir)) {
        faults.add(
            FileFault.of(
                work,
                use,
                "It uses " + use.word(0) + ", which has no go.mod.",
                "Put the module there, or drop the line."));
      } else {
        FileFault gone =
            FileFault.of(
                work,
                use,
                "It uses " + use.word(0) + ", but there is no such folder.",
                "Name the folder that has the module.");
        faults.add(workspace.members().isEmpty() ? gone : gone.curedWithout(work, use));
      }
    }
    return faults;
  }

  private Optional<FileFault> goLine() {
    Optional<ModFile> newest =
        workspace.members().stream()
            .filter(member -> Versions.raisesGo(member.go(), work.go()))
            .max((a, b) -> Versions.compareGo(a.go(), b.go()));
    if (newest.isEmpty()) {
      return Optional.empty();
    }
    String needed = newest.get().go();
    List<ModLine> lines = work.lines("go");
    String has = lines.isEmpty() ? "It has no go line, which stands for Go " : "It says go ";
    FileFault fault =
        new FileFault(
            work.file(),
            lines.isEmpty() ? FileFault.NO_LINE : lines.get(0).number(),
            has
                + work.go()
                + ", but its module "
                + newest.get().module()
                + " needs go "
                + needed
                + ".",
            "",
            null);
    return Optional.of(
        fault.curedBy(
            "Raise the go line to " + needed,
            () ->
                lines.isEmpty()
                    ? Lines.insertBefore(work.text(), 0, "go " + needed + "\n")
                    : ModEdits.withGo(work, needed).text()));
  }

  private List<FileFault> replacedMembers() {
    return work.replaces().stream()
        .filter(
            replace ->
                !replace.from().versioned() && workspace.member(replace.from().path()).isPresent())
        .map(
            replace ->
                FileFault.of(
                    work,
                    replace.line(),
                    "It replaces every version of "
                        + replace.from()
                        + ", which is one of its own modules.",
                    "Drop the line, or name the version to replace."))
        .toList();
  }

  private List<FileFault> conflictingReplaces() {
    List<FileFault> faults = new ArrayList<>();
    Map<ModuleVersion, Workspace.Replacement> seen = new HashMap<>();
    for (ModFile member : workspace.members()) {
      for (ModFile.Replace replace : member.replaces()) {
        Workspace.Replacement here = new Workspace.Replacement(replace, member);
        Workspace.Replacement earlier = seen.put(replace.from(), here);
        // Within one file, the later line stands.
        if (earlier != null
            && !earlier.file().dir().equals(member.dir())
            && !target(earlier).equals(target(here))
            && work.replaces(replace.from().path()).isEmpty()) {
          faults.add(
              decidedByRoot(
                  replace.from(),
                  FileFault.of(
                      member,
                      replace.line(),
                      "It replaces "
                          + replace.from()
                          + " with "
                          + workspace.canonical(here)
                          + ", but "
                          + earlier.file().module()
                          + " in the same workspace replaces it with "
                          + workspace.canonical(earlier)
                          + ".",
                      "Make the two agree, or decide with a replace in go.work: go work edit"
                          + " -replace.")));
        }
      }
    }
    return faults;
  }

  /**
   * Where the module in go.work's own folder has a say, a line in go.work makes that hold for all.
   */
  private FileFault decidedByRoot(ModuleVersion from, FileFault fault) {
    Optional<ModFile> root =
        workspace.members().stream().filter(member -> member.dir().equals(work.dir())).findFirst();
    if (root.isEmpty() || (!from.versioned() && workspace.member(from.path()).isPresent())) {
      return fault;
    }
    Optional<ModLine> line =
        root.get().replaces(from.path()).stream()
            .filter(replace -> replace.from().equals(from))
            .map(ModFile.Replace::line)
            .reduce((earlier, later) -> later);
    if (line.isEmpty()) {
      return fault;
    }
    String words = root.get().text().substring(line.get().words().get(0).start(), line.get().end());
    return fault.curedBy(
        new FileFault.Cure(
            "Add the root module's \"" + line.get() + "\"",
            work.file(),
            () -> Lines.append(work.text(), "\nreplace " + words)));
  }

  private static String target(Workspace.Replacement replacement) {
    ModuleVersion to = replacement.to();
    return to.versioned() ? to.toString() : replacement.file().resolve(to.path()).toString();
  }
}
