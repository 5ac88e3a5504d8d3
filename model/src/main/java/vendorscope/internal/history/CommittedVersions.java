package vendorscope.internal.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.OwnRepository;

/**
 * The versions that a module project had at the last commit in which they were not today's.
 *
 * @param versions the version of then, for each dependency that has moved since
 */
public record CommittedVersions(String commit, Map<String, String> versions) {
  private static final int MOST_COMMITS = 200;

  /** Empty outside a git repository, and if no recent commit has other versions. */
  public static Optional<CommittedVersions> last(
      Project project, Environment environment, Progress progress) {
    GoSettings settings = new GoSettings(environment.forProject(project.root()));
    try (OwnRepository git = OwnRepository.around(project.root()).orElse(null)) {
      return git == null
          ? Optional.empty()
          : git.reading(() -> walk(git, project, settings, progress));
    }
  }

  private static Optional<CommittedVersions> walk(
      OwnRepository git, Project project, GoSettings settings, Progress progress)
      throws IOException {
    Optional<RevCommit> commit = git.resolve(Constants.HEAD);
    for (int i = 0; i < MOST_COMMITS && commit.isPresent(); i++) {
      progress.checkCancelled();
      Map<String, String> moved = movedSince(git, commit.get(), project, settings);
      if (!moved.isEmpty()) {
        return Optional.of(new CommittedVersions(commit.get().name(), moved));
      }
      commit =
          commit.get().getParentCount() == 0
              ? Optional.empty()
              : git.resolve(commit.get().getParent(0).name());
    }
    return Optional.empty();
  }

  private static Map<String, String> movedSince(
      OwnRepository git, RevCommit commit, Project project, GoSettings settings) {
    ModuleCache cache = new ModuleCache(settings.moduleCache());
    Map<String, String> moved = new TreeMap<>();
    for (Workspace now : Workspace.allOf(project, settings)) {
      Optional<Workspace> then =
          readAt(git, commit, now, settings).filter(old -> !texts(old).equals(texts(now)));
      if (then.isPresent()) {
        Map<String, String> selected = versions(now, cache);
        versions(then.get(), cache)
            .forEach(
                (name, version) -> {
                  if (!version.equals(selected.getOrDefault(name, version))
                      && project
                          .dependency(name)
                          .filter(each -> each.source() == null && !each.pinnedByReplace())
                          .isPresent()) {
                    moved.merge(name, version, Versions::max);
                  }
                });
      }
    }
    return moved;
  }

  /** Empty if the module was not there yet, or its files were broken. */
  private static Optional<Workspace> readAt(
      OwnRepository git, RevCommit commit, Workspace now, GoSettings settings) {
    try {
      return Optional.of(
          Workspace.read(now.root(), settings, new FileSet(file -> fileAt(git, commit, file))));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static List<String> texts(Workspace build) {
    return build.files().stream().map(ModFile::text).toList();
  }

  /**
   * Where the module cache lacks a go.mod, selection may give too low a version, so only the files'
   * own lines count.
   */
  private static Map<String, String> versions(Workspace build, ModuleCache cache) {
    BuildList list = new BuildList(build, cache);
    Map<String, String> versions = new TreeMap<>(list.selected());
    if (!list.complete()) {
      versions
          .keySet()
          .removeIf(
              name -> build.members().stream().allMatch(member -> member.require(name).isEmpty()));
    }
    return versions;
  }

  /** One that lies outside the repository is read as it is now. */
  private static TextFile fileAt(OwnRepository git, RevCommit commit, Path file) {
    if (!FileTrees.real(file).startsWith(git.top())) {
      return TextFile.read(file);
    }
    return git.reading(
        () -> {
          Optional<ObjectId> blob = git.entry(commit, git.nameOf(file));
          return blob.isEmpty()
              ? TextFile.absent(file)
              : TextFile.of(file, git.repository().open(blob.get()).getBytes());
        });
  }
}
