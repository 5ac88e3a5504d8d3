package vendorscope.internal.history;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.revwalk.RevCommit;
import vendorscope.internal.change.build.BuildSite;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.ScratchCopy;
import vendorscope.internal.upstream.OwnRepository;

/**
 * One of the project's git revisions, read in a scratch folder that lasts until this is closed.
 *
 * @param revision as the user gave it
 * @param delta from it to the project as that lies on disk
 * @param sameTool whether one tool manages both sides, so that their constraints can be compared
 */
public record Revision(
    String revision,
    String commit,
    Delta delta,
    List<Gap> gaps,
    boolean sameTool,
    StagedProject staged,
    Scratch scratch)
    implements AutoCloseable {
  /** Something that could not be compared, and why. The reason may hold names from the project. */
  public record Gap(String what, String why) {
    public String describe() {
      return what + " are not known: " + why;
    }
  }

  /** Reads the revision in scratch; the work tree and the repository stay as they are. */
  public static Revision with(
      String revision, Project project, Environment environment, Progress progress) {
    return with(revision, project, project.halfRead(), environment, progress);
  }

  /** The same; if {@code tolerant}, it reads what it can of module files that do not parse. */
  public static Revision with(
      String revision,
      Project project,
      boolean tolerant,
      Environment environment,
      Progress progress) {
    try {
      Scratch scratch = new Scratch();
      try {
        return read(revision, project, tolerant, environment, scratch, progress);
      } catch (IOException | RuntimeException e) {
        scratch.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException(revision + " cannot be read: " + Failures.describe(e), e);
    }
  }

  @Override
  public void close() {
    scratch.close();
  }

  private static Revision read(
      String revision,
      Project project,
      boolean tolerant,
      Environment environment,
      Scratch scratch,
      Progress progress)
      throws IOException {
    try (OwnRepository git = repositoryOf(project)) {
      RevCommit commit = commit(git, revision);
      progress.report("Reading " + revision);
      GoSettings settings = new GoSettings(environment.forProject(project.root()));
      Path tree = scratch.newFolder();
      git.reading(
          () ->
              git.export(
                  commit,
                  project.root(),
                  tree,
                  name -> {
                    progress.checkCancelled();
                    return true;
                  }));
      if (FileTrees.children(tree, "*").isEmpty()) {
        throw new InputException("The project did not exist at " + revision + ".");
      }
      Tool tool = project.wholeRepository() ? Tool.MODULES : Adapters.toolIn(tree, project.tool());
      BuildSite site = BuildSite.in(scratch.newFolder(), project, tool, project.name(), settings);
      if (!project.tool().searchesGopath() && tool.searchesGopath()) {
        Path gopath = scratch.newFolder();
        site =
            new BuildSite(
                gopath.resolve("src").resolve(project.name()),
                List.of(gopath),
                false,
                ScratchCopy.Extent.of(project));
      }
      site.surround(project, progress);
      FileTrees.createParents(site.copy());
      Files.deleteIfExists(site.copy());
      Files.move(tree, site.copy());
      StagedProject staged;
      try {
        staged = StagedProject.read(site, project, tool, tolerant, settings, progress);
      } catch (InputException e) {
        // Its advice would mend the project, not the revision.
        throw new InputException(
            revision
                + " cannot be read: "
                + Failures.describe(e).replace(site.copy() + File.separator, ""));
      }
      Revision found = of(revision, commit.name(), staged, scratch);
      return tool == Tool.GOPATH ? found.withoutVersions(site.copy().resolve("vendor")) : found;
    }
  }

  /** Code that only one side has would make every duplicate in it look gained or cured. */
  private static Revision of(
      String revision, String commit, StagedProject staged, Scratch scratch) {
    Project before = staged.atHome();
    Project after = staged.real();
    boolean sameTool = staged.project().tool().equals(after.tool());
    Delta delta = Delta.between(before, after);
    Function<Project, Set<String>> absent =
        project ->
            project.packages().values().stream()
                .filter(each -> each.origin() == Origin.MISSING)
                .map(each -> each.copy().name())
                .collect(Collectors.toCollection(TreeSet::new));
    Set<String> then = absent.apply(before);
    Set<String> now = absent.apply(after);
    if (then.equals(now)) {
      return new Revision(revision, commit, delta, List.of(), sameTool, staged, scratch);
    }
    boolean earlier = !now.containsAll(then);
    boolean later = !then.containsAll(now);
    List<Gap> gaps = new ArrayList<>();
    if (earlier) {
      gaps.add(
          new Gap(
              "Gained duplicates",
              "the code of " + Words.some(then) + " is not there at " + revision + "."));
    }
    if (later) {
      gaps.add(new Gap("Lost duplicates", "the code of " + Words.some(now) + " is not there now."));
    }
    return new Revision(
        revision,
        commit,
        new Delta(
            before,
            after,
            delta.moves(),
            earlier ? List.of() : delta.gained(),
            later ? List.of() : delta.removed()),
        gaps,
        sameTool,
        staged,
        scratch);
  }

  /** With no manifest on the earlier side, only its folders tell what was there. */
  private Revision withoutVersions(Path vendor) {
    List<Delta.Move> known =
        delta.moves().stream()
            .filter(
                move ->
                    move.to() == null
                        || (move.from() == null && !Files.isDirectory(vendor.resolve(move.name()))))
            .toList();
    return known.size() == delta.moves().size()
        ? this
        : new Revision(
            revision,
            commit,
            delta.withMoves(known),
            Stream.concat(
                    gaps.stream(),
                    Stream.of(
                        new Gap("Moves", revision + " has no manifest that Vendorscope reads.")))
                .toList(),
            sameTool,
            staged,
            scratch);
  }

  /** The dependencies whose code is the same, though the manifest asks for another version. */
  public List<Delta.Move> askedAnew() {
    Set<String> moved = delta.moves().stream().map(Delta.Move::name).collect(Collectors.toSet());
    return delta.after().dependencies().stream()
        .filter(now -> sameTool && !moved.contains(now.name()) && now.constraint() != null)
        .flatMap(
            now ->
                delta
                    .before()
                    .dependency(now.name())
                    .map(Dependency::constraint)
                    .filter(then -> !then.equals(now.constraint()))
                    .map(then -> new Delta.Move(now.name(), then, now.constraint()))
                    .stream())
        .toList();
  }

  static OwnRepository repositoryOf(Project project) {
    return OwnRepository.around(project.root())
        .orElseThrow(
            () ->
                new InputException(
                    project.root()
                        + " is not in a git repository, so it has no revision to compare with."));
  }

  static RevCommit commit(OwnRepository git, String revision) {
    String remedy =
        git.reading(git::shallow)
            ? "It is a shallow clone. Fetch the rest of its history: git fetch --unshallow"
            : "Give a branch, a tag, a commit or an expression such as HEAD~1.";
    return git.reading(() -> git.resolve(revision))
        .orElseThrow(
            () ->
                new InputException(
                    "The repository has no revision \"" + revision + "\". " + remedy));
  }
}
