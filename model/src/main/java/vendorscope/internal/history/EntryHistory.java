package vendorscope.internal.history;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.upstream.OwnRepository;

/** Who added a dependency to the manifest or lock, and who last changed it there. */
public final class EntryHistory {
  private final Project project;
  private final String name;
  private final GoSettings settings;
  private final OwnRepository git;
  private final Map<Path, String> files = new TreeMap<>();
  private final Map<Map<Path, ObjectId>, Optional<List<Object>>> entries = new HashMap<>();

  /** A commit that did something to the entry; {@code what} is a few words such as "Added". */
  public record Event(String what, String author, LocalDate date, String revision, String subject) {
    public String describe() {
      return what
          + " by "
          + author
          + " on "
          + date
          + " ("
          + Versions.shorten(revision)
          + "): "
          + subject;
    }
  }

  private EntryHistory(Project project, String name, Environment environment, OwnRepository git) {
    this.project = project;
    this.name = name;
    this.git = git;
    settings = new GoSettings(environment.forProject(project.root()));
    project.files().all().stream()
        .map(TextFile::path)
        .filter(
            file ->
                project.root().equals(file.getParent())
                    || (file.startsWith(project.root())
                        && !file.endsWith("modules.txt")
                        && project.root().relativize(file).getNameCount() <= 2)
                    || file.endsWith(ModFile.GO_MOD))
        .filter(
            file ->
                FileTrees.real(file).startsWith(git.top())
                    && !file.toString().endsWith(".sum")
                    && !file.endsWith(ProjectSettings.NAME))
        .forEach(file -> files.put(file, git.nameOf(file)));
  }

  /** The latest first; none outside a git repository, or if no commit has the entry. */
  public static List<Event> of(
      Project project, String dependency, Environment environment, Progress progress) {
    Optional<OwnRepository> found = OwnRepository.around(project.root());
    if (found.isEmpty()) {
      return List.of();
    }
    try (OwnRepository git = found.get()) {
      return git.reading(
          () -> new EntryHistory(project, dependency, environment, git).walk(progress));
    }
  }

  /** Like git blame, follows the parent that already had the entry as it is. */
  private List<Event> walk(Progress progress) throws IOException {
    List<Event> events = new ArrayList<>();
    try (RevWalk walk = new RevWalk(git.repository())) {
      ObjectId head = git.repository().resolve(Constants.HEAD);
      RevCommit commit = head == null ? null : walk.parseCommit(head);
      List<Object> entry = commit == null ? List.of() : entryAt(commit).orElse(List.of());
      while (commit != null && !entry.isEmpty()) {
        progress.checkCancelled();
        RevCommit next = null;
        List<Object> before = List.of();
        for (RevCommit parent : commit.getParents()) {
          List<Object> there = entryAt(walk.parseCommit(parent)).orElse(entry);
          if (!before.equals(entry) && (there.equals(entry) || before.isEmpty())) {
            next = parent;
            before = there;
          }
        }
        if (before.isEmpty() || (events.isEmpty() && !before.equals(entry))) {
          boolean cut = walk.getObjectReader().getShallowCommits().contains(commit);
          events.add(
              new Event(
                  cut
                      ? "Already in this shallow clone's first commit, made"
                      : before.isEmpty() ? "Added" : "Last changed",
                  commit.getAuthorIdent().getName(),
                  LocalDate.ofInstant(commit.getAuthorIdent().getWhenAsInstant(), ZoneOffset.UTC),
                  commit.name(),
                  commit.getShortMessage()));
        }
        commit = next;
        entry = before;
      }
    }
    return events;
  }

  /** What a commit's files say of the dependency; empty if they cannot be read. */
  private Optional<List<Object>> entryAt(RevCommit commit) throws IOException {
    Map<Path, ObjectId> blobs = new HashMap<>();
    for (Map.Entry<Path, String> file : files.entrySet()) {
      git.entry(commit, file.getValue()).ifPresent(id -> blobs.put(file.getKey(), id));
    }
    if (!entries.containsKey(blobs)) {
      Map<Path, TextFile> texts = new HashMap<>();
      for (Map.Entry<Path, ObjectId> blob : blobs.entrySet()) {
        texts.put(
            blob.getKey(),
            TextFile.of(blob.getKey(), git.repository().open(blob.getValue()).getBytes()));
      }
      entries.put(
          blobs,
          texts.values().stream().noneMatch(file -> file.text().contains(name))
              ? Optional.of(List.of())
              : read(new FileSet(path -> texts.getOrDefault(path, TextFile.absent(path)))));
    }
    return entries.getOrDefault(blobs, Optional.empty());
  }

  private Optional<List<Object>> read(FileSet then) {
    List<Object> entry = new ArrayList<>();
    try {
      Adapters.legacy(project.tool())
          .ifPresentOrElse(
              adapter -> {
                ToolFiles toolFiles = adapter.open(project.root(), then, project.roots());
                toolFiles
                    .requirement(name)
                    .ifPresent(each -> entry.add(each.constraint() + " " + each.source()));
                toolFiles.locked(name).stream()
                    .map(Locked::revision)
                    .distinct()
                    .forEach(entry::add);
              },
              () -> {
                for (ModFile file : Workspace.read(project.root(), settings, then).files()) {
                  file.require(name).ifPresent(each -> entry.add(each.module()));
                  file.replaces().stream()
                      .filter(each -> each.from().path().equals(name))
                      .forEach(each -> entry.add(each.to()));
                }
              });
      return Optional.of(entry);
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
