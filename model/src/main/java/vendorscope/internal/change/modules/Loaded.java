package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
import vendorscope.internal.project.Words;
import vendorscope.internal.text.json.JsonNode;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.GoOutput;

/**
 * What {@code go list} made of a build's packages, their tests and its tools.
 *
 * @param modules by package, the module that provides it
 * @param versions by module that provides a package, the version that is selected
 * @param imported the packages that another module than their own imports
 * @param programs the packages named main
 * @param errors by package
 * @param sums those of the build's top file, with what go has added
 */
record Loaded(
    Map<String, String> modules,
    Map<String, String> versions,
    Set<String> imported,
    Set<String> programs,
    Map<String, String> errors,
    String sums) {
  private static final int SHOWN_LINES = 4;

  /** With -json, go works out only the fields that are named. With -f it works out all. */
  private static final String FIELDS = "-json=ImportPath,Name,Module,Standard,Imports,Error";

  /**
   * {@code mayEdit} lets go complete a lone module's files in scratch; otherwise it takes them as
   * they are.
   */
  static Loaded of(StagedGo go, Stage stage, Workspace build, boolean mayEdit) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of(mayEdit ? "-mod=mod" : "-mod=readonly", "-test"));
    arguments.addAll(stage.now(build).patterns(true));
    return list(go, stage, build, arguments);
  }

  /** Only some packages that the build imports, and what they import. */
  static Loaded ofImports(StagedGo go, Stage stage, Workspace build, Set<String> paths)
      throws IOException {
    // With no path, go would list the package in the module's root.
    Loaded loaded =
        list(
            go,
            stage,
            build,
            Stream.concat(Stream.of("-mod=readonly", "unsafe"), paths.stream()).toList());
    loaded.imported.addAll(paths);
    return loaded;
  }

  private static Loaded list(StagedGo go, Stage stage, Workspace build, List<String> arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(List.of("list", "-e", "-deps", "-tags=" + go.target().tagList(), FIELDS));
    command.addAll(arguments);
    StagedGo.Result result = go.in(stage, build, command);
    Loaded loaded =
        new Loaded(
            new HashMap<>(),
            new HashMap<>(),
            new HashSet<>(),
            new HashSet<>(),
            new TreeMap<>(),
            result.sums());
    List<JsonNode> rows = JsonNode.values(Path.of("go list"), result.out());
    rows.forEach(row -> loaded.modules.put(plain(row.text("ImportPath")), moduleOf(row)));
    for (JsonNode row : rows) {
      String module = moduleOf(row);
      loaded.versions.put(module, row.child("Module").text("Version"));
      if (!row.text("Standard").equals("true")) {
        row.texts("Imports").stream()
            .map(Loaded::plain)
            .filter(path -> !module.equals(loaded.modules.get(path)))
            .forEach(loaded.imported::add);
      }
      if (row.text("Name").equals("main")) {
        loaded.programs.add(plain(row.text("ImportPath")));
      }
      String error = row.child("Error").text("Err");
      if (!error.isEmpty()) {
        loaded.errors.put(
            plain(row.text("ImportPath")),
            Words.withoutCredentials(error.replaceAll("[\n\t]+", " ")));
      }
    }
    stage.now(build).members().forEach(member -> loaded.imported.addAll(member.values("tool")));
    return loaded;
  }

  /** Why a build does not load as it is on disk, if it does not and the network is not to blame. */
  static Optional<ChangeException> faultOnDisk(StagedGo go, Stage stage, Workspace build)
      throws IOException {
    ChangeException fault;
    try {
      Map<String, String> errors = of(go, stage.original(), build, build.work() == null).errors();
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

  private static String moduleOf(JsonNode row) {
    return row.child("Module").text("Path");
  }

  /** A package that is compiled for a test has that test's name after its own. */
  private static String plain(String id) {
    int space = id.indexOf(' ');
    return space < 0 ? id : id.substring(0, space);
  }
}
