package vendorscope.internal.history;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.revwalk.RevCommit;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.MainModules;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.source.TouchedPackages;
import vendorscope.internal.tool.modules.DamagedFiles;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModLine;
import vendorscope.internal.upstream.OwnRepository;

/**
 * The packages that differ from a git revision: in a file, or in the version of their dependency.
 *
 * @param tests those of which only the tests or the test data differ
 */
public record ChangedSince(Set<GoPackage> code, Set<GoPackage> tests) {

  /** Reads the project as it was only if a manifest or a lock differs. */
  public static ChangedSince of(
      String revision, Project project, Environment environment, Progress progress) {
    Set<Path> files = files(revision, project);
    TouchedPackages touched = new TouchedPackages(project, files);
    Set<GoPackage> code = new HashSet<>(touched.code());
    if (project.parts().stream()
        .flatMap(part -> part.files().all().stream())
        .anyMatch(file -> files.contains(file.path()))) {
      try (Revision then = Revision.with(revision, project, environment, progress)) {
        code.addAll(moved(then, project));
      }
    }
    return new ChangedSince(code, touched.tests());
  }

  /** As the project names them, whatever links lead to it. */
  private static Set<Path> files(String revision, Project project) {
    try (OwnRepository git = Revision.repositoryOf(project)) {
      Path real = FileTrees.real(project.root());
      RevCommit commit = Revision.commit(git, revision);
      return git.reading(() -> git.changedSince(commit)).stream()
          .map(file -> project.root().resolve(real.relativize(file)).normalize())
          .collect(Collectors.toSet());
    }
  }

  private static List<GoPackage> moved(Revision then, Project project) {
    Set<String> names = new HashSet<>();
    then.delta().moves().forEach(move -> names.add(move.name()));
    // The modules of a repository each have versions of their own, of which its moves show only the
    // highest.
    for (MainModules.Use use : project.modules().uses()) {
      if (then.delta().before().modules().usesOf(use.dependency()).stream()
          .anyMatch(old -> old.dir().equals(use.dir()) && !old.gets().equals(use.gets()))) {
        names.add(use.dependency());
      }
    }
    List<Path> recompiled = otherGo(then, project);
    return project.packages().values().stream()
        .filter(
            each ->
                each.origin() == Origin.LOCAL
                    ? recompiled.stream()
                        .anyMatch(
                            file ->
                                file.endsWith(ModFile.GO_WORK)
                                    || requireNonNull(file.getParent()).equals(each.copy().dir()))
                    : names.contains(each.copy().name()))
        .toList();
  }

  /** The go.mod and go.work files whose go, toolchain or godebug lines differ. */
  private static List<Path> otherGo(Revision then, Project project) {
    List<Path> found = new ArrayList<>();
    for (TextFile now : project.files().all()) {
      Path file = now.path();
      if (now.exists()
          && (file.endsWith(ModFile.GO_WORK) || file.endsWith(ModFile.GO_MOD))
          && file.startsWith(project.root())) {
        TextFile old =
            TextFile.read(then.staged().project().root().resolve(project.root().relativize(file)));
        if (old.exists() && !goLines(old).equals(goLines(now))) {
          found.add(file);
        }
      }
    }
    return found;
  }

  private static List<String> goLines(TextFile text) {
    ModFile file =
        DamagedFiles.parsed(
            text.path(),
            text.text(),
            text.path().endsWith(ModFile.GO_WORK) ? ModFile.Kind.WORK : ModFile.Kind.MAIN);
    return Stream.of("go", "toolchain", "godebug")
        .flatMap(verb -> file.lines(verb).stream())
        .map(ModLine::toString)
        .toList();
  }
}
