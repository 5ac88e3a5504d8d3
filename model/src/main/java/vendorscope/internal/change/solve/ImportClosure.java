package vendorscope.internal.change.solve;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.legacy.Locked;

/** The repositories and packages that a project needs, given the versions chosen so far. */
final class ImportClosure {
  /** What is wanted of one repository. */
  static final class Need {
    final Set<String> packages = new TreeSet<>();

    /** Packages that are imported, and that the chosen version does not have. */
    final Set<String> absent = new TreeSet<>();

    final Set<String> importers = new TreeSet<>();
    final Set<Demand> asks = new LinkedHashSet<>();
    boolean testOnly = true;
    boolean direct;

    /** Whether the user or new code calls for it. */
    boolean fresh;
  }

  /**
   * One reason to have a package.
   *
   * @param listed whether only a manifest names it, so that it may be absent
   */
  private record Step(
      String path, @Nullable Locked importer, boolean test, boolean listed, boolean fresh) {}

  private final SolveInput input;
  private final Map<String, Locked> chosen;
  private final Map<String, Need> needs = new LinkedHashMap<>();
  private final Deque<Step> steps = new ArrayDeque<>();
  private final Set<List<Object>> done = new HashSet<>();
  private boolean complete = true;

  ImportClosure(SolveInput input, Map<String, Locked> chosen) throws IOException {
    this.input = input;

    this.chosen = chosen;
    for (boolean test : List.of(false, true)) {
      (test ? input.project().testImports() : input.project().imports())
          .forEach(path -> start(path, test, false));
      if (!test) {
        input.project().required().forEach(path -> start(path, false, false));
        input.problem().wanted.forEach(path -> start(path, false, true));
      }
      input.requirements().stream()
          .filter(each -> each.testOnly() == test)
          .forEach(
              each ->
                  each.packages()
                      .forEach(sub -> start(ImportPaths.join(each.name(), sub), test, true)));
      while (!steps.isEmpty()) {
        take(steps.remove());
      }
    }
  }

  /** In the order in which they were reached. */
  Map<String, Need> needs() {
    return needs;
  }

  /** Whether every package could be read. If not, something may be needed that is not here. */
  boolean complete() {
    return complete;
  }

  /** The repositories that still need a version. */
  List<String> open() {
    return needs.keySet().stream().filter(name -> !chosen.containsKey(name)).toList();
  }

  private void start(String path, boolean test, boolean listed) {
    Optional<String> root = input.knownRoot(path);
    if (ImportPaths.wellFormed(path) && root.filter(input.problem().dropped::contains).isEmpty()) {
      steps.add(
          new Step(
              path,
              null,
              test,
              listed,
              input.whole() || root.filter(input.problem()::names).isPresent()));
    }
  }

  private void take(Step step) throws IOException {
    Optional<String> known = input.knownRoot(step.path());
    if (!step.fresh()
        && known.flatMap(input::locked).isEmpty()
        && known.filter(input.problem()::names).isEmpty()) {
      return;
    }
    String name = known.orElseGet(() -> input.root(step.path()));
    Need need = needs.computeIfAbsent(name, key -> new Need());
    need.testOnly &= step.test();
    need.direct |= step.importer() == null;
    need.fresh |= step.fresh();
    if (step.importer() != null && !step.importer().name().equals(name)) {
      need.importers.add(step.importer().name());
    }
    Locked version = chosen.get(name);
    if (version != null && done.add(List.of(step.path(), step.fresh(), step.listed()))) {
      read(step, version, need);
    }
  }

  private void read(Step step, Locked version, Need need) throws IOException {
    String folder = ImportPaths.below(step.path(), version.name());
    boolean moved = !input.stays(version) || input.problem().names(version.name());
    boolean listedBefore =
        input.locked(version.name()).filter(old -> old.packages().contains(folder)).isPresent();
    boolean insist =
        input.whole() || (step.fresh() && !listedBefore && input.project().byPackage());
    Optional<Repositories.Code> code = input.repositories().code(version, folder, insist);
    if (code.isEmpty()) {
      complete = false;
      return;
    }

    if (step.listed() ? !code.get().hasFolder(folder) : !code.get().hasPackage(folder)) {
      if (!step.listed()) {
        need.absent.add(step.path());
      }
      return;
    }
    need.packages.add(folder);
    boolean fresh = input.whole() || moved || (step.fresh() && !listedBefore);

    for (String path : code.get().imports(folder)) {
      if (input.problem().extent == Problem.Extent.PINS
          && input.knownRoot(path).isEmpty()
          && code.get().vendors(path)) {
        continue;
      }
      take(new Step(path, version, step.test(), false, fresh));
      Optional<String> root =
          input
              .knownRoot(path)
              .filter(found -> !found.equals(version.name()) && needs.containsKey(found));
      if (root.isPresent()) {
        noteDemand(version, code.get(), path, root.get());
      }
    }
  }

  /** Notes what a dependency's manifest asks of a repository that it imports. */
  private void noteDemand(Locked asker, Repositories.Code code, String path, String name)
      throws IOException {
    Locked target = chosen.get(name);
    boolean inQuestion =
        input.whole()
            || input.problem().names(name)
            || input.locked(name).isEmpty()
            || (target != null && !input.stays(target));
    code.requirements(inQuestion).stream()
        .filter(
            each ->
                ImportPaths.within(path, each.name())
                    || input.knownRoot(each.name()).equals(Optional.of(name)))
        .findFirst()
        .ifPresent(
            each ->
                requireNonNull(needs.get(name))
                    .asks
                    .add(new Demand(asker, each.constraint(), each.source())));
  }
}
