package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.GoOutput;
import vendorscope.internal.upstream.ModuleVersions;

/**
 * Moves modules to their newest versions or to a floor, all but those that cannot be looked up or
 * had. An instance serves one call of {@link #apply}.
 */
final class ModuleUpdates {
  /** A new version may bring new modules, which are updated too. */
  private static final int ROUNDS = 4;

  /** Settles and checks a draft, or refuses it. */
  interface Finish {
    Draft apply(Draft draft) throws IOException;
  }

  /**
   * What is to move.
   *
   * @param floors for each build, the version to reach of the modules that are to go no further
   * @param families of each list, all move or none does
   */
  record Wanted(
      BiPredicate<Build, String> modules,
      Function<Build, Map<String, String>> floors,
      List<List<String>> families) {}

  /**
   * What came of it.
   *
   * @param draft finished
   * @param left the modules that need no word if they stay, as the draft or {@code held} has the
   *     reason
   * @param held for each module that the user's terms hold back after all, the reason
   */
  record Updated(Draft draft, Set<String> left, Map<String, String> held) {}

  private record Raise(ModFile module, ModuleVersion to) {}

  private record Question(ModuleVersion module, List<ModuleVersion> excludes, String floor) {}

  private final Workbench bench;
  private final Wanted wanted;
  private final Finish finish;
  private final Map<String, List<Raise>> raises = new TreeMap<>();
  private final Map<Question, ModuleVersions.Answer> answers = new HashMap<>();
  private final Set<String> needingGo = new TreeSet<>();
  private final Set<String> left = new TreeSet<>();
  private final Map<String, String> held = new TreeMap<>();
  private Remarks failures = Remarks.NONE;

  ModuleUpdates(Workbench bench, Wanted wanted, Finish finish) {
    this.bench = bench;
    this.wanted = wanted;
    this.finish = finish;
  }

  Updated apply(Draft start) throws IOException {
    Draft draft = start;
    boolean finished = false;
    for (int round = 0; round < ROUNDS; round++) {
      raises.clear();
      for (Build build : bench.builds()) {
        collect(draft.stage(), build, round > 0);
      }
      if (raises.isEmpty()) {
        break;
      }
      List<String> names =
          raises.keySet().stream().map(name -> unit(name).get(0)).distinct().toList();
      try {
        draft = attempt(draft, names);
      } catch (ChangeException e) {
        draft = narrow(finished ? draft : finish.apply(draft), names, e);
      }
      finished = true;
    }
    if (!needingGo.isEmpty()) {
      String text =
          "Some updates need a newer Go than the one in use, and are left out:\n  "
              + String.join("\n  ", needingGo);
      failures =
          failures.plus(
              Remarks.failure(new ChangeException(ChangeException.Kind.NEEDS_GO, text, null)));
    }
    return new Updated((finished ? draft : finish.apply(draft)).plus(failures), left, held);
  }

  private void collect(Stage stage, Build build, boolean onlyNew) throws IOException {
    Workspace now = stage.now(build.files());
    Map<String, String> floors = wanted.floors().apply(build);
    List<Question> questions = new ArrayList<>();
    for (ModuleVersion module : inUse(stage, now)) {
      String path = module.path();
      boolean free =
          !left.contains(path) && now.replacement(module).isEmpty() && now.member(path).isEmpty();
      if (free
          && wanted.modules().test(build, path)
          && (!onlyNew || build.project().dependency(path).isEmpty())) {
        questions.add(new Question(module, build.excludes(), floors.getOrDefault(path, "")));
      }
    }
    lookUp(
        questions.stream().filter(question -> !answers.containsKey(question)).toList(),
        build.excludes());
    for (Question question : questions) {
      consider(now, question.module(), requireNonNull(answers.get(question)));
    }
  }

  /** The modules that a build takes code from, at the versions that it selects. */
  private List<ModuleVersion> inUse(Stage stage, Workspace now) throws IOException {
    // Before Go 1.17 go.mod does not list all that provides a package, so it takes the whole graph.
    boolean unlisted = now.work() == null && !now.goAtLeast("1.17");
    Map<String, String> selected =
        unlisted ? bench.go().buildList(stage, now).selected() : bench.selected(stage, now);
    Map<String, String> current =
        unlisted ? stage.versions(now.top(), bench.cache()) : new TreeMap<>();
    for (ModFile member : now.members()) {
      member
          .requires()
          .forEach(
              line -> current.merge(line.module().path(), line.module().version(), Versions::max));
    }
    List<ModuleVersion> modules = new ArrayList<>();
    current.forEach(
        (path, version) ->
            modules.add(
                new ModuleVersion(
                    path, Versions.max(version, selected.getOrDefault(path, version)))));
    return modules;
  }

  private void consider(Workspace now, ModuleVersion module, ModuleVersions.Answer answer) {
    String path = module.path();
    GoException failure = answer.failure();
    if (failure != null) {
      leave(
          path,
          new ChangeException(path + " could not be looked up: " + failure.getMessage(), failure));
      return;
    }
    ModuleVersion newest = new ModuleVersion(path, answer.version());
    if (!newest.equals(module) && !bench.go().canBuild(newest, now.top())) {
      left.add(path);
      needingGo.add(newest + " needs Go " + bench.cache().goLine(newest));
      return;
    }
    List<ModFile> listing =
        now.members().stream().filter(member -> member.require(path).isPresent()).toList();
    for (ModFile member : listing.isEmpty() ? now.members() : listing) {
      ModuleVersion line = member.require(path).map(ModFile.Require::module).orElse(module);
      if (Versions.compare(line.version(), newest.version()) < 0) {
        raises.computeIfAbsent(path, name -> new ArrayList<>()).add(new Raise(member, newest));
      }
    }
  }

  private void lookUp(List<Question> questions, List<ModuleVersion> excludes) throws IOException {
    if (questions.isEmpty()) {
      return;
    }
    bench.progress().report("Looking up " + Words.count(questions.size(), "module"));
    List<ModuleVersion> free =
        questions.stream()
            .filter(question -> question.floor().isEmpty())
            .map(Question::module)
            .toList();
    Map<ModuleVersion, ModuleVersions.Answer> newest =
        free.isEmpty() ? Map.of() : bench.go().upstream().seenFrom(free, excludes).upgrades();
    for (Question question : questions) {
      answers.put(
          question,
          question.floor().isEmpty()
              ? requireNonNull(newest.get(question.module()))
              : atFloor(question));
    }
  }

  private ModuleVersions.Answer atFloor(Question question) throws IOException {
    ModuleVersion floor = new ModuleVersion(question.module().path(), question.floor());
    if (Versions.compare(question.module().version(), floor.version()) >= 0) {
      return new ModuleVersions.Answer(question.module().version(), null);
    }
    // A version whose go.mod has been fetched exists.
    return Files.exists(bench.cache().goMod(floor)) && !question.excludes().contains(floor)
        ? new ModuleVersions.Answer(floor.version(), null)
        : bench.go().upstream().seenFrom(List.of(), question.excludes()).atLeast(floor);
  }

  /** The modules that move with one, itself included. */
  private List<String> unit(String name) {
    List<String> family =
        wanted.families().stream()
            .filter(members -> members.contains(name))
            .reduce(List.of(name), (earlier, later) -> later);
    return family.stream().filter(raises::containsKey).toList();
  }

  private Draft attempt(Draft base, List<String> names) throws IOException {
    Draft draft = base;
    for (String name : names.stream().flatMap(each -> unit(each).stream()).toList()) {
      for (Raise raise : raises.getOrDefault(name, List.of())) {
        Optional<ModFile.Require> line = draft.stage().now(raise.module()).require(name);
        if (line.isEmpty()
            || Versions.compare(line.get().module().version(), raise.to().version()) < 0) {
          draft = draft.require(raise.module(), raise.to());
        }
      }
    }
    return finish.apply(draft);
  }

  /**
   * Takes as many as will do of some modules that have failed together. Those that go has named are
   * tried last.
   */
  private Draft narrow(Draft base, List<String> names, ChangeException failure) throws IOException {
    if (names.size() == 1) {
      unit(names.get(0)).forEach(name -> giveUp(name, failure));
      return base;
    }
    GoOutput said = GoException.outputOf(failure).orElse(new GoOutput(""));
    List<String> named = names.stream().filter(said::mentions).toList();
    int half = names.size() / 2;
    List<List<String>> parts =
        named.isEmpty() || named.equals(names)
            ? List.of(names.subList(0, half), names.subList(half, names.size()))
            : List.of(names.stream().filter(name -> !named.contains(name)).toList(), named);
    Draft draft = base;
    for (List<String> part : parts) {
      try {
        draft = attempt(draft, part);
      } catch (ChangeException e) {
        draft = narrow(draft, part, e);
      }
    }
    return draft;
  }

  private void giveUp(String name, ChangeException failure) {
    if (failure.kind() == ChangeException.Kind.AGAINST_TERMS) {
      left.add(name);
      held.put(
          name,
          requireNonNull(raises.get(name)).get(0).to().version() + " " + failure.getMessage());
    } else {
      leave(
          name, new ChangeException(name + " cannot be updated. " + failure.getMessage(), failure));
    }
  }

  private void leave(String name, ChangeException why) {
    if (left.add(name)) {
      failures = failures.plus(Remarks.failure(why));
    }
  }
}
