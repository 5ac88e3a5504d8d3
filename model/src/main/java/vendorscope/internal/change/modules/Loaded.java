package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.json.JsonNode;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.CommandLines;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.GoOutput;

/**
 * What {@code go list} made of a build's packages, their tests and its tools.
 *
 * @param modules by package, the module that provides it
 * @param versions by module that provides a package, the version that is selected
 * @param programs the packages named main
 * @param errors by package
 * @param stage the files with what go has added: checksums, and requirements if it was allowed to
 */
record Loaded(
    Map<String, String> modules,
    Map<String, String> versions,
    Set<String> programs,
    Map<String, String> errors,
    Stage stage) {
  private static final int SHOWN_LINES = 4;

  /** With -json, go works out only the fields that are named. With -f it works out all. */
  private static final String FIELDS = "-json=ImportPath,Name,Dir,Module,Error";

  /** What go may do about files that are behind the imports. */
  enum Mode {
    /** It may complete a lone module's files. */
    COMPLETING("-mod=mod"),
    READ_ONLY("-mod=readonly");

    private final String flag;

    Mode(String flag) {
      this.flag = flag;
    }
  }

  /** How far go follows the packages that it is given. */
  private enum Extent {
    /** They only have to be found: it is no error that this platform excludes their files. */
    FOUND("-find"),
    IMPORTS("-deps"),
    WITH_TESTS("-deps -test");

    private final String flags;

    Extent(String flags) {
      this.flags = flags;
    }
  }

  /** Loads the build for the open platform and tags. */
  static Loaded ofOneBuild(StagedGo go, Stage stage, Workspace build, Mode mode)
      throws IOException {
    return none(stage)
        .andListing(go, build, mode, Extent.WITH_TESTS, stage.now(build).patterns(true));
  }

  /** Only some packages that the build imports, and what they import. */
  static Loaded ofImports(StagedGo go, Stage stage, Workspace build, Set<String> paths)
      throws IOException {
    return none(stage).andListing(go, build, Mode.READ_ONLY, Extent.IMPORTS, orNothing(paths));
  }

  /** The command that {@link #ofImports} runs first. */
  static List<String> commandForImports(StagedGo go, Set<String> paths) {
    return command(go, Mode.READ_ONLY, Extent.IMPORTS, CommandLines.of(orNothing(paths)).get(0));
  }

  /** The command that {@link #ofOneBuild} runs. */
  static List<String> commandForOneBuild(StagedGo go, Workspace build, Mode mode) {
    return command(go, mode, Extent.WITH_TESTS, build.patterns(true));
  }

  /** The same, and finds the module and the checksum of every package that another build needs. */
  static Loaded ofEveryBuild(StagedGo go, Stage stage, Workspace build, Mode mode)
      throws IOException {
    Loaded loaded = ofOneBuild(go, stage, build, mode);
    Set<String> required = loaded.stage.buildList(build, go.cache()).selected().keySet();
    Map<Mode, List<String>> others = new EnumMap<>(Mode.class);
    for (String path : new ImportChains(go).importersInEveryBuild(loaded.stage, build).keySet()) {
      if (!loaded.modules.containsKey(path)) {
        // It is not for this change to look for a module that another build has lacked all along.
        Mode allowed =
            ImportPaths.longestPrefix(path, required).isPresent() ? mode : Mode.READ_ONLY;
        others.computeIfAbsent(allowed, key -> new ArrayList<>()).add(path);
      }
    }
    for (Map.Entry<Mode, List<String>> each : others.entrySet()) {
      loaded = loaded.andListing(go, build, each.getKey(), Extent.FOUND, each.getValue());
    }
    return loaded;
  }

  /** {@link #ofOneBuild} or {@link #ofEveryBuild}. */
  interface Loading {
    Loaded load(StagedGo go, Stage stage, Workspace build, Mode mode) throws IOException;
  }

  /** Why a build does not load as it is on disk, if it does not and the network is not to blame. */
  static Optional<ChangeException> faultOnDisk(Workbench bench, Workspace build, Loading loading)
      throws IOException {
    ChangeException fault;
    try {
      Mode mode = build.work() == null ? Mode.COMPLETING : Mode.READ_ONLY;
      Map<String, String> errors = loading.load(bench.go(), bench.disk(), build, mode).errors();
      if (errors.isEmpty()) {
        return Optional.empty();
      }
      fault = failure("", errors);
    } catch (ChangeException e) {
      fault = e;
    }
    return fault.kind() == ChangeException.Kind.UNAVAILABLE ? Optional.empty() : Optional.of(fault);
  }

  static GoException failure(String lead, Map<String, String> errors) {
    GoOutput said =
        new GoOutput(
            errors.entrySet().stream()
                .map(each -> each.getKey() + ": " + each.getValue())
                .collect(Collectors.joining("\n")));
    return new GoException(lead + said.shortened(SHOWN_LINES), said);
  }

  private static Loaded none(Stage stage) {
    return new Loaded(Map.of(), Map.of(), Set.of(), Map.of(), stage);
  }

  /** With no path, go would list the package in the module's root. */
  private static List<String> orNothing(Set<String> paths) {
    return Stream.concat(Stream.of("unsafe"), paths.stream()).toList();
  }

  private Loaded andListing(
      StagedGo go, Workspace build, Mode mode, Extent extent, List<String> patterns)
      throws IOException {
    Loaded loaded = this;
    for (List<String> some : CommandLines.of(patterns)) {
      loaded = loaded.andRunning(go, build, mode, extent, some);
    }
    return loaded;
  }

  private Loaded andRunning(
      StagedGo go, Workspace build, Mode mode, Extent extent, List<String> patterns)
      throws IOException {
    StagedGo.Result result = go.in(stage, build, command(go, mode, extent, patterns));
    Stage next = stage.with(mode == Mode.COMPLETING ? result.spliced() : stage.now(build.top()));
    Loaded loaded =
        new Loaded(
            new HashMap<>(modules),
            new HashMap<>(versions),
            new HashSet<>(programs),
            new TreeMap<>(errors),
            next.withSums(build.top(), result.sums()));
    for (JsonNode row : JsonNode.values(Path.of("go list"), result.out())) {
      String path = plain(row.text("ImportPath"));
      String module = row.child("Module").text("Path");
      String error = row.child("Error").text("Err");
      loaded.modules.put(path, module);
      loaded.versions.put(module, row.child("Module").text("Version"));
      if (row.text("Name").equals("main")) {
        loaded.programs.add(path);
      }
      if (!error.isEmpty() && (extent != Extent.FOUND || row.text("Dir").isEmpty())) {
        loaded.errors.put(path, Words.withoutCredentials(error.replaceAll("[\n\t]+", " ")));
      }
    }
    return loaded;
  }

  private static List<String> command(
      StagedGo go, Mode mode, Extent extent, List<String> patterns) {
    List<String> command =
        new ArrayList<>(List.of("list", "-e", mode.flag, "-tags=" + go.target().tagList(), FIELDS));
    command.addAll(List.of(extent.flags.split(" ")));
    command.addAll(patterns);
    return command;
  }

  /** A package that is compiled for a test has that test's name after its own. */
  private static String plain(String id) {
    int space = id.indexOf(' ');
    return space < 0 ? id : id.substring(0, space);
  }
}
