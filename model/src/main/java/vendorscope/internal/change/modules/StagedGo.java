package vendorscope.internal.change.modules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Planner;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.CommandLines;
import vendorscope.internal.upstream.GoCommand;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.GoFinder;
import vendorscope.internal.upstream.Gofmt;
import vendorscope.internal.upstream.ModuleVersions;

/**
 * Runs the go command in the project's own folders, so that members and folder replacements resolve
 * as they really do, but lays the files of a {@link Stage} over the real ones. Go writes only to
 * scratch copies. Safe for use from several threads.
 */
final class StagedGo {
  static final List<String> TIDY = List.of("mod", "tidy");
  static final List<String> TIDY_ANYWAY = List.of("mod", "tidy", "-e");

  private static final String EMPTY_PACKAGE = "package empty\n";

  /**
   * A go.mod and its go.sum as the go command left them, and what it printed.
   *
   * @param spliced our file, with go's changes made line by line
   * @param verbatim go's own text; null if that has lines for stand-ins
   */
  record Result(ModFile spliced, @Nullable ModFile verbatim, String sums, String out) {}

  private record Run(Map<Path, String> edits, Path file, List<String> command) {}

  private final GoFinder finder;
  private final OwnModules own;
  private final ModuleCache cache;
  private final Scratch scratch;
  private final Project project;
  private final Target target;
  private final boolean lacksCompiler;
  private final Set<String> named;
  private final Map<Path, StandIns> standIns = new ConcurrentHashMap<>();
  private final Map<String, Path> copies = new ConcurrentHashMap<>();
  private final Map<Path, Path> emptied = new ConcurrentHashMap<>();
  private final Map<Run, Result> ranAhead = new ConcurrentHashMap<>();

  /** {@code named} has the dependencies that the user has asked for. */
  StagedGo(Planner.Context context, GoSettings settings, OwnModules own, Set<String> named) {
    this.own = own;
    this.named = named;
    finder = new GoFinder(settings, context.project().root(), context.progress());
    cache = new ModuleCache(settings.moduleCache());
    scratch = context.plan().scratch();
    project = context.project();
    target = project.target();
    lacksCompiler = settings.absentCompiler(target).isPresent();
  }

  private StagedGo(StagedGo other, Set<String> named) {
    this.named = named;
    own = other.own;
    finder = other.finder;
    cache = other.cache;
    scratch = other.scratch;
    project = other.project;
    target = other.target;
    lacksCompiler = other.lacksCompiler;
  }

  StagedGo naming(Set<String> paths) {
    return new StagedGo(this, Set.copyOf(paths));
  }

  ModuleCache cache() {
    return cache;
  }

  Target target() {
    return target;
  }

  Gofmt gofmt() {
    return new Gofmt(finder.command(), scratch);
  }

  /** For questions about modules outside the project. */
  ModuleVersions upstream() {
    return new ModuleVersions(finder.command(), scratch);
  }

  /**
   * Whether the Go that a version asks for can be had. Its go.mod has to be in the module cache.
   */
  boolean canBuild(ModuleVersion module, ModFile project) {
    String line = cache.goLine(module);
    return !Versions.goRelease(line) || finder.canSupport(line, project);
  }

  StandIns standIns(Stage stage, ModFile module) {
    return standIns.computeIfAbsent(
        module.dir(),
        dir -> StandIns.of(stage.original().now(module), own, stage.original(), cache, named));
  }

  /** Runs a command in one module, outside any workspace. */
  Result alone(Stage stage, ModFile module, List<String> command) throws IOException {
    Result known = ranAhead.remove(new Run(stage.edits(), module.file(), command));
    return known != null
        ? known
        : run(stage, stage.now(module), stage.now(module), Map.of(), command);
  }

  /**
   * Runs a command in one module, so that {@link #alone} finds its result if it is asked for that
   * with the same files.
   */
  void keptForLater(Stage stage, ModFile module, List<String> command) throws IOException {
    ranAhead.put(new Run(stage.edits(), module.file(), command), alone(stage, module, command));
  }

  /**
   * Runs some commands side by side, so that {@link #alone} finds their results if it is asked for
   * them with the same files. One that go refuses is run again then.
   */
  void runAhead(ModFile module, List<Map.Entry<Stage, List<String>>> commands, Progress progress) {
    Parallel.prefetch(
        commands, progress.quiet(), each -> keptForLater(each.getKey(), module, each.getValue()));
  }

  /**
   * Runs {@code go get} as if the repository's other modules required nothing. To lower a
   * dependency it would otherwise lower them, to versions that they never had. They are lowered
   * each by itself.
   */
  Result get(Stage stage, ModFile module, List<String> queries) throws IOException {
    List<List<String>> lines = CommandLines.of(queries);
    Result result = getOnce(stage, module, lines.isEmpty() ? queries : lines.get(0));
    for (List<String> more : lines.stream().skip(1).toList()) {
      result = getOnce(stage.with(result.spliced()).withSums(module, result.sums()), module, more);
    }
    return result;
  }

  private Result getOnce(Stage stage, ModFile module, List<String> queries) throws IOException {
    ModFile file = stage.now(module);
    ModFile given = file;
    for (ModFile sibling : standIns(stage, module).published()) {
      given = ModEdits.replacing(given, new ModuleVersion(sibling.module(), ""), sibling.dir());
    }
    Map<Path, String> hidden = new HashMap<>();
    given
        .folderReplacements()
        .forEach((path, dir) -> hidden.put(dir.resolve(ModFile.GO_MOD), emptyGoMod(path)));
    return run(
        stage, file, given, hidden, Stream.concat(Stream.of("get"), queries.stream()).toList());
  }

  /** Runs a command in a workspace or a lone module. The sums are those of its top file. */
  Result in(Stage stage, Workspace build, List<String> command) throws IOException {
    if (build.work() == null) {
      return alone(stage, build.top(), command);
    }
    ModFile work = stage.now(build.top());
    ModFile given = work;
    Map<Path, String> laid = new HashMap<>();
    Set<ModuleVersion> unpublished = new LinkedHashSet<>();
    for (ModFile member : build.members()) {
      StandIns lacking = standIns(stage, member);
      laid.putAll(absentPackages(lacking));
      for (ModFile sibling : lacking.borrowed()) {
        Optional<ModuleVersion> asked =
            member.require(sibling.module()).map(ModFile.Require::module);
        if (asked.isPresent()
            && build.replacement(asked.get()).isEmpty()
            && build.member(sibling.module()).isPresent()) {
          unpublished.add(asked.get());
        }
      }
    }
    // modules.txt would record these lines, and go cannot vendor such a workspace anyway.
    if (!command.contains("vendor")) {
      for (ModuleVersion module : unpublished) {
        given = ModEdits.replacing(given, module, build.member(module.path()).orElseThrow().dir());
      }
    }
    Path copy = scratch.newFolder().resolve(ModFile.GO_WORK);
    Path sums = copy.resolveSibling("go.work.sum");
    FileTrees.write(copy, ModEdits.anchored(given));
    FileTrees.write(sums, stage.sums(work));
    String out =
        runWithCopy(work, copy, copy.toString(), with(command, List.of(overlay(stage, laid))));
    return new Result(work, work, TextFile.read(sums).text(), out);
  }

  /** Writes what {@code go mod vendor} gives into a new scratch folder. */
  Path vendor(Stage stage, Workspace build) throws IOException {
    Path out = scratch.newFolder().resolve("vendor");
    in(
        stage,
        build,
        List.of(build.work() == null ? "mod" : "work", "vendor", "-o", out.toString()));
    return out;
  }

  /**
   * The build's own selection. If the module cache lacks some of its go.mod files, go fetches them
   * first.
   */
  BuildList buildList(Stage stage, Workspace build) throws IOException {
    BuildList list = stage.buildList(build, cache);
    if (list.complete()) {
      return list;
    }
    in(
        stage,
        build,
        build.work() == null
            ? List.of("list", "-mod=mod", "-m", "-e", "-f", " ", "vendorscope.invalid/...")
            : List.of("mod", "graph"));
    return stage.buildList(build, cache);
  }

  private Result run(
      Stage stage, ModFile file, ModFile prepared, Map<Path, String> hidden, List<String> command)
      throws IOException {
    StandIns lacking = standIns(stage, file);
    // Given no go line, the go command would write its own version and so change the language.
    ModFile given = supplied(ModEdits.withGo(prepared, file.go()), lacking);
    Path copy = scratch.newFolder().resolve(ModFile.GO_MOD);
    Path sums = copy.resolveSibling("go.sum");
    FileTrees.write(copy, given.text());
    FileTrees.write(sums, stage.sums(file));
    Map<Path, String> laid = new HashMap<>(hidden);
    laid.putAll(absentPackages(lacking));
    String out =
        runWithCopy(
            file, copy, "off", with(command, List.of("-modfile=" + copy, overlay(stage, laid))));
    ModFile written = file.withText(TextFile.read(copy).text());
    ModFile settled = written;
    for (ModFile sibling : lacking.borrowed()) {
      Optional<ModFile.Require> line = file.require(sibling.module());
      settled =
          line.isPresent()
              ? ModEdits.require(settled, line.get().module())
              : ModEdits.unrequire(settled, sibling.module());
    }
    return new Result(
        ModEdits.adopt(file, settled),
        given.text().equals(file.text()) ? written : null,
        TextFile.read(sums).text(),
        out);
  }

  /** A failure names the project's file, and not the copy that go was given. */
  private String runWithCopy(ModFile file, Path copy, String work, List<String> arguments) {
    try {
      return commandFor(file).run(file.dir(), work, arguments);
    } catch (GoException e) {
      throw e.naming(project.display(file.file()), copy, file.dir());
    }
  }

  /**
   * Without a C compiler go turns cgo off, and a version that uses cgo would seem to have no files.
   * Listing needs no compiler.
   */
  private GoCommand commandFor(ModFile file) {
    GoCommand command = finder.commandFor(file).withLargerHeap().targeting(target);
    return lacksCompiler ? command.withCgo() : command;
  }

  private ModFile supplied(ModFile module, StandIns lacking) {
    ModFile given = module;
    for (ModFile sibling : lacking.borrowed()) {
      String path = sibling.module();
      given =
          ModEdits.replacing(
              given,
              new ModuleVersion(path, ""),
              emptied.computeIfAbsent(sibling.dir(), dir -> emptyCopy(sibling)));
      if (lacking.imported().contains(path) && given.require(path).isEmpty()) {
        String major =
            path.substring(ImportPaths.withoutMajor(path).length()).replaceAll("\\D", "");
        given =
            ModEdits.require(
                given, new ModuleVersion(path, "v" + (major.isEmpty() ? "0" : major) + ".0.0"));
      }
    }
    for (Workspace.Replacement line : lacking.replaced()) {
      given =
          line.to().versioned()
              ? ModEdits.replacing(given, line.replace().from(), line.to())
              : ModEdits.replacing(
                  given, line.replace().from(), line.file().resolve(line.to().path()));
    }
    return given;
  }

  /** A module with the packages of another, but no imports and no requirements. */
  private Path emptyCopy(ModFile module) {
    try {
      Path root = scratch.newFolder();
      FileTrees.write(root.resolve(ModFile.GO_MOD), emptyGoMod(module.module()));
      for (Path dir : own.packageFolders(module)) {
        if (!GoFiles.in(dir).isEmpty()) {
          FileTrees.write(
              root.resolve(module.dir().relativize(dir)).resolve("empty.go"), EMPTY_PACKAGE);
        }
      }
      return root;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String emptyGoMod(String path) {
    return "module " + path + "\n\ngo 1.17\n";
  }

  private static Map<Path, String> absentPackages(StandIns lacking) {
    return lacking.absent().stream()
        .collect(Collectors.toMap(dir -> dir.resolve("empty.go"), dir -> EMPTY_PACKAGE));
  }

  /** Go may know a folder by its real path or by a link, so each file is listed under both. */
  private String overlay(Stage stage, Map<Path, String> more) throws IOException {
    Map<Path, String> texts = new HashMap<>(stage.edits());
    texts.putAll(more);
    Map<String, String> replaced = new TreeMap<>();
    texts.forEach(
        (file, text) -> {
          String copy = copies.computeIfAbsent(text, this::copyOf).toString();
          replaced.put(file.toString(), copy);
          replaced.put(
              FileTrees.real(Objects.requireNonNull(file.getParent()))
                  .resolve(file.getFileName())
                  .toString(),
              copy);
        });
    return "-overlay="
        + copies.computeIfAbsent(JsonText.of(Map.of("Replace", replaced)), this::copyOf);
  }

  private Path copyOf(String text) {
    try {
      return Files.writeString(scratch.newFolder().resolve("file"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> with(List<String> command, List<String> options) {
    List<String> all = new ArrayList<>(command);
    all.addAll(Set.of("mod", "work").contains(command.get(0)) ? 2 : 1, options);
    return all;
  }
}
