package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vendorscope.internal.change.Planner;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.ModuleVersions;

/**
 * Moves modules to their newest versions or to a floor, all but those that cannot be looked up or
 * had.
 */
final class ModuleUpdates {
  /** A new version may bring new modules, which are updated too. */
  private static final int ROUNDS = 4;

  /** Settles and checks a stage, or refuses it. */
  interface Finish {
    void apply(Stage stage) throws IOException;
  }

  private record Raise(ModFile module, ModuleVersion to) {}

  private final Planner.Context context;
  private final OwnModules own;
  private final StagedGo go;
  private final Function<Build, Map<String, String>> floors;
  private final Map<String, List<String>> together = new HashMap<>();
  private final List<String> held = new ArrayList<>();
  private final Finish finish;
  private final Map<String, List<Raise>> raises = new TreeMap<>();
  private final Map<List<Object>, ModuleVersions.Answer> answers = new HashMap<>();
  private final Set<String> needingGo = new TreeSet<>();
  private final Set<String> left = new TreeSet<>();

  ModuleUpdates(
      Planner.Context context,
      OwnModules own,
      StagedGo go,
      Function<Build, Map<String, String>> floors,
      Finish finish) {
    this.floors = floors;
    this.context = context;
    this.own = own;
    this.go = go;
    this.finish = finish;
  }

  /** The modules that stay behind, each for a reason that the plan has. */
  Set<String> left() {
    return left;
  }

  /** For each module that the user's terms hold back after all, a line that says why. */
  List<String> held() {
    return held;
  }

  /** Of each list, all move or none does. */
  void keepTogether(List<List<String>> families) {
    families.forEach(members -> members.forEach(name -> together.put(name, members)));
  }

  /**
   * Returns the finished stage.
   *
   * @param wanted tells the modules to update
   */
  Stage apply(Stage start, BiPredicate<Build, String> wanted) throws IOException {
    Stage stage = start;
    boolean finished = false;
    for (int round = 0; round < ROUNDS; round++) {
      raises.clear();
      for (Build build : Build.all(context.project(), own)) {
        collect(stage, build, path -> wanted.test(build, path), round > 0);
      }
      if (raises.isEmpty()) {
        break;
      }
      List<String> names =
          raises.keySet().stream().map(name -> unit(name).get(0)).distinct().toList();
      try {
        stage = attempt(stage, names);
      } catch (ChangeException e) {
        stage = narrow(finished ? stage : attempt(stage, List.of()), names, e);
      }
      finished = true;
    }
    if (!needingGo.isEmpty()) {
      context
          .plan()
          .failure(
              new ChangeException(
                  ChangeException.Kind.NEEDS_GO,
                  "Some updates need a newer Go than the one in use, and are left out:\n  "
                      + String.join("\n  ", needingGo),
                  null));
    }
    return finished ? stage : attempt(stage, List.of());
  }

  private void collect(Stage stage, Build build, Predicate<String> wanted, boolean onlyNew)
      throws IOException {
    Workspace now = stage.now(build.files());
    Function<ModuleVersion, List<Object>> key =
        module ->
            List.of(module, build.excludes(), floors.apply(build).getOrDefault(module.path(), ""));
    Map<String, String> current = new TreeMap<>();
    Map<String, String> selected = stage.buildList(now, go.cache()).selected();
    now.members()
        .forEach(
            member ->
                member
                    .requires()
                    .forEach(
                        line ->
                            current.merge(
                                line.module().path(), line.module().version(), Versions::max)));
    // Before Go 1.17 go.mod does not list all that provides a package.
    if (now.work() == null && !now.goAtLeast("1.17")) {
      GoSum sums = new GoSum(stage.sums(now.top()));
      go.buildList(stage, now)
          .selected()
          .forEach(
              (path, version) -> {
                if (sums.hasCode(new ModuleVersion(path, version))) {
                  current.put(path, version);
                }
              });
    }
    List<ModuleVersion> modules =
        current.entrySet().stream()
            .map(
                each ->
                    new ModuleVersion(
                        each.getKey(),
                        Versions.max(
                            each.getValue(),
                            selected.getOrDefault(each.getKey(), each.getValue()))))
            .filter(
                module ->
                    wanted.test(module.path())
                        && !left.contains(module.path())
                        && now.replacement(module).isEmpty()
                        && now.member(module.path()).isEmpty())
            .filter(module -> !onlyNew || build.project().dependency(module.path()).isEmpty())
            .toList();
    List<ModuleVersion> unknown =
        modules.stream().filter(module -> !answers.containsKey(key.apply(module))).toList();
    if (!unknown.isEmpty()) {
      context.progress().report("Looking up " + Words.count(unknown.size(), "module"));
      lookUp(unknown, build.excludes(), floors.apply(build))
          .forEach((module, answer) -> answers.put(key.apply(module), answer));
    }
    for (ModuleVersion module : modules) {
      String path = module.path();
      ModuleVersions.Answer answer = Objects.requireNonNull(answers.get(key.apply(module)));
      if (answer.failure() != null) {
        leave(
            path,
            new ChangeException(
                path + " could not be looked up: " + answer.failure().getMessage(),
                answer.failure()));
        continue;
      }
      ModuleVersion newest = new ModuleVersion(path, answer.version());
      if (!newest.equals(module) && !go.canBuild(newest, now.top())) {
        left.add(path);
        needingGo.add(newest + " needs Go " + go.cache().goLine(newest));
        continue;
      }
      List<ModFile> listing =
          now.members().stream().filter(member -> member.require(path).isPresent()).toList();
      for (ModFile member : listing.isEmpty() ? now.members() : listing) {
        if (Versions.compare(
                member.require(path).map(ModFile.Require::module).orElse(module).version(),
                answer.version())
            < 0) {
          raises.computeIfAbsent(path, name -> new ArrayList<>()).add(new Raise(member, newest));
        }
      }
    }
  }

  private Map<ModuleVersion, ModuleVersions.Answer> lookUp(
      List<ModuleVersion> modules, List<ModuleVersion> excludes, Map<String, String> least)
      throws IOException {
    List<ModuleVersion> free =
        modules.stream().filter(module -> !least.containsKey(module.path())).toList();
    Map<ModuleVersion, ModuleVersions.Answer> found =
        new HashMap<>(
            free.isEmpty() ? Map.of() : go.upstream().seenFrom(free, excludes).upgrades());
    for (ModuleVersion module : modules) {
      String floor = least.get(module.path());
      if (floor != null) {
        found.put(
            module,
            Versions.compare(module.version(), floor) >= 0
                ? new ModuleVersions.Answer(module.version(), null)
                : atLeast(new ModuleVersion(module.path(), floor), excludes));
      }
    }
    return found;
  }

  /** A version whose go.mod has been fetched exists. */
  private ModuleVersions.Answer atLeast(ModuleVersion floor, List<ModuleVersion> excludes)
      throws IOException {
    return Files.exists(go.cache().goMod(floor)) && !excludes.contains(floor)
        ? new ModuleVersions.Answer(floor.version(), null)
        : go.upstream().seenFrom(List.of(), excludes).atLeast(floor);
  }

  /** The modules that move with one, itself included. */
  private List<String> unit(String name) {
    return together.getOrDefault(name, List.of(name)).stream().filter(raises::containsKey).toList();
  }

  private Stage attempt(Stage base, List<String> names) throws IOException {
    Stage stage = base.copy();
    names.stream()
        .flatMap(name -> unit(name).stream())
        .flatMap(name -> raises.getOrDefault(name, List.of()).stream())
        .forEach(
            raise -> {
              ModFile file = stage.now(raise.module());
              if (file.require(raise.to().path())
                  .filter(
                      line -> Versions.compare(line.module().version(), raise.to().version()) >= 0)
                  .isEmpty()) {
                stage.put(ModEdits.require(file, raise.to()));
              }
            });
    finish.apply(stage);
    return stage;
  }

  /**
   * Takes as many as will do of some modules that have failed together. Those that go has named are
   * tried last.
   */
  private Stage narrow(Stage base, List<String> names, ChangeException failure) throws IOException {
    if (names.size() == 1) {
      for (String name : unit(names.get(0))) {
        if (failure.kind() == ChangeException.Kind.AGAINST_TERMS) {
          left.add(name);
          held.add(
              name
                  + ": "
                  + Objects.requireNonNull(raises.get(name)).get(0).to().version()
                  + " "
                  + failure.getMessage());
        } else {
          leave(
              name,
              new ChangeException(name + " cannot be updated. " + failure.getMessage(), failure));
        }
      }
      return base;
    }
    Map<Boolean, List<String>> named =
        names.stream()
            .collect(
                Collectors.partitioningBy(
                    name -> failure instanceof GoException said && said.output().mentions(name)));
    int half = names.size() / 2;
    Stage stage = base;
    for (List<String> part :
        named.values().stream().anyMatch(List::isEmpty)
            ? List.of(names.subList(0, half), names.subList(half, names.size()))
            : List.of(named.getOrDefault(false, List.of()), named.getOrDefault(true, List.of()))) {
      try {
        stage = attempt(stage, part);
      } catch (ChangeException e) {
        stage = narrow(stage, part, e);
      }
    }
    return stage;
  }

  private void leave(String name, ChangeException why) {
    if (left.add(name)) {
      context.plan().failure(why);
    }
  }
}
