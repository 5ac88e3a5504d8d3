package vendorscope.internal.change;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.VendorEdit;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.SourceFolder;
import vendorscope.internal.upstream.GitRepository;

/** Plans the replacement of one repository's folder in vendor/. */
final class RepositoryVendor {
  private final Planner.Context context;
  private final SavePlan plan;
  private final Project project;
  private final String name;
  private final GitRepository repository;
  private final Path folder;

  RepositoryVendor(Planner.Context context, String name, GitRepository repository) {
    this.context = context;
    this.name = name;
    this.repository = repository;
    plan = context.plan();
    project = context.project();
    folder = project.root().resolve("vendor").resolve(name);
  }

  void moveTo(String revision) throws IOException {
    if (!FileTrees.real(folder).startsWith(FileTrees.real(project.root()))) {
      throw new ChangeException(
          project.display(folder)
              + " leads through a link to "
              + FileTrees.real(folder)
              + ", outside the project. Remove the link, or leave vendor/ alone.");
    }
    context.progress().report("Comparing the code of " + name);
    Path next = plan.scratch().newFolder();
    Set<String> submodules = repository.export(revision, next);
    // What other dependencies, submodules and a checkout's own .git hold is not ours to replace.
    Set<String> foreign = new HashSet<>(submodules);
    foreign.add(".git");
    project.dependencies().stream()
        .map(Dependency::name)
        .filter(other -> other.startsWith(name + "/"))
        .forEach(other -> foreign.add(ImportPaths.below(other, name)));

    Map<String, Path> current = without(foreign, FileTrees.files(folder));
    Map<String, Path> wanted = without(foreign, FileTrees.files(next));
    Map<String, Path> original =
        current.isEmpty()
            ? Map.of()
            : original().map(files -> without(foreign, files)).orElse(null);
    if (original != null && hasNestedVendor(original) && !hasNestedVendor(current)) {
      if (wanted.keySet().removeIf(RepositoryVendor::nested)) {
        plan.note(
            "The nested vendor folder of "
                + name
                + " had been stripped, and stays away. glide install -v does the same.");
      }
    } else if (hasNestedVendor(wanted) && !hasNestedVendor(current)) {
      plan.note(
          "This version of "
              + name
              + " brings a vendor folder of its own, and with it possibly duplicates.");
    }
    if (!submodules.isEmpty()) {
      plan.note(
          name
              + " has git submodules, which are left as they are: "
              + Words.some(submodules)
              + ".");
    }
    HandEdits.ask(plan, name, current, original, wanted);
    plan.vendor(VendorEdit.between(name, folder, current, wanted));
    checkPackages(next, wanted);
  }

  /** The files of the locked revision, unless there is none or upstream has lost it. */
  private Optional<Map<String, Path>> original() throws IOException {
    String locked = context.dependency(name).revision();
    if (locked == null) {
      return Optional.empty();
    }
    Path old = plan.scratch().newFolder();
    try {
      repository.export(repository.resolve(locked).revision(), old);
    } catch (ChangeException e) {
      return Optional.empty();
    }
    return Optional.of(FileTrees.files(old));
  }

  /**
   * Warns of packages in use that the new code lacks, and of imports that nothing would provide.
   */
  private void checkPackages(Path next, Map<String, Path> wanted) {
    Set<String> provided =
        wanted.keySet().stream()
            .filter(file -> file.endsWith(".go"))
            .map(ImportPaths::parent)
            .collect(Collectors.toSet());
    Set<String> known =
        project.packages().values().stream().map(GoPackage::path).collect(Collectors.toSet());
    BuildContext build =
        new BuildContext(
            project.target(), true, BuildContext.ASSUMED_MINOR, setting -> Optional.empty());
    Set<String> absent = new TreeSet<>();
    Deque<String> used = new ArrayDeque<>();
    for (GoPackage each : UsedPackages.of(project, name)) {
      if (provided.contains(ImportPaths.below(each.path(), name))) {
        used.add(each.path());
      } else {
        plan.note(
            "This version of "
                + name
                + " has no package "
                + each.path()
                + ", which the project uses.");
      }
    }
    Set<String> seen = new HashSet<>(used);
    while (!used.isEmpty()) {
      for (String path :
          SourceFolder.scan(next.resolve(ImportPaths.below(used.remove(), name)), build)
              .imports()) {
        if (ImportPaths.within(path, name)) {
          if (provided.contains(ImportPaths.below(path, name)) && seen.add(path)) {
            used.add(path);
          }
        } else if (ImportPaths.hasHost(path)
            && !provided.contains("vendor/" + path)
            && !known.contains(path)
            && !Files.isDirectory(project.root().resolve("vendor").resolve(path))) {
          absent.add(path);
        }
      }
    }
    if (!absent.isEmpty()) {
      plan.note(
          "This version of "
              + name
              + " imports "
              + Words.some(absent)
              + ", which vendor/ does not have. glide update fetches what is missing.");
    }
  }

  private static Map<String, Path> without(Set<String> folders, Map<String, Path> files) {
    files.keySet().removeIf(file -> ImportPaths.longestPrefix(file, folders).isPresent());
    return files;
  }

  private static boolean hasNestedVendor(Map<String, Path> files) {
    return files.keySet().stream().anyMatch(RepositoryVendor::nested);
  }

  private static boolean nested(String file) {
    return ImportPaths.vendorIndex(file) >= 0;
  }
}
