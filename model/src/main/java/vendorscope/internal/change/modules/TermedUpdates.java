package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.change.terms.Family;
import vendorscope.internal.change.terms.NewerModuleVersions;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Updates modules under terms: chooses the versions first, then has go confirm that nothing else
 * breaks them.
 */
final class TermedUpdates {
  private final Planner.Context context;
  private final OwnModules own;
  private final StagedGo go;
  private final Terms terms;
  private final Map<Path, Map<String, String>> chosen = new HashMap<>();
  private final Map<Path, NewerModuleVersions> newerVersions = new HashMap<>();
  private final Set<String> held = new TreeSet<>();
  private final Set<String> left = new TreeSet<>();
  private final List<List<String>> families = new ArrayList<>();

  TermedUpdates(Planner.Context context, OwnModules own, StagedGo go, Terms terms) {
    this.context = context;
    this.own = own;
    this.go = go;
    this.terms = terms;
  }

  /** The modules that stay behind because of an error, which the plan has. */
  Set<String> left() {
    return left;
  }

  /** Those that were chosen to move. */
  Set<String> moving() {
    return chosen.values().stream()
        .flatMap(versions -> versions.keySet().stream())
        .collect(Collectors.toSet());
  }

  /**
   * Returns the finished stage.
   *
   * @param start finished too, with the other changes, which the terms do not bind
   * @param others the modules that those changes set
   */
  Stage apply(Stage start, ModuleEdits edits, Set<String> others, ModuleUpdates.Finish finish)
      throws IOException {
    for (Build build : Build.all(context.project(), own)) {
      choose(build, edits, others);
    }
    ModuleUpdates updates =
        new ModuleUpdates(
            context,
            own,
            go,
            build -> chosen.getOrDefault(build.files().root(), Map.of()),
            stage -> {
              finish.apply(stage);
              confirm(start, stage);
            });
    updates.keepTogether(families);
    Stage stage =
        updates.apply(
            start,
            (build, path) -> chosen.getOrDefault(build.files().root(), Map.of()).containsKey(path));
    left.addAll(updates.left());
    held.addAll(updates.held());

    Choices.tell(context.plan(), held);
    return stage;
  }

  private void choose(Build build, ModuleEdits edits, Set<String> others) {
    Project part = build.project();
    NewerModuleVersions offered =
        new NewerModuleVersions(
            part,
            terms,
            new GoSettings(context.environment()),
            context.plan().scratch(),
            context.progress());
    Choices choices =
        Choices.of(
            part,
            edits.updates,
            edits.updateAll,
            terms,
            offered,
            context.environment(),
            context.progress());
    choices
        .all()
        .keySet()
        .removeIf(
            name ->
                others.contains(name)
                    || (own.byPath().containsKey(name) && !edits.updates.contains(name)));
    choices
        .failures()
        .forEach(
            (name, why) -> {
              if (left.add(name)) {
                context.plan().failure(why);
              }
            });
    Map<String, String> versions = new TreeMap<>();
    choices
        .all()
        .forEach(
            (name, choice) -> {
              // The members of a workspace that lag behind can at least catch up.
              String version =
                  choice.version() == null && !terms.patch() && part.modules().skewed(name)
                      ? build.dependency(name).version()
                      : choice.version();
              if (version != null) {
                versions.put(name, version);
              }
            });
    Family.allOf(part, context.environment()).stream()
        .filter(Family::stored)
        .map(Family::members)
        .forEach(families::add);
    chosen.put(build.files().root(), versions);
    newerVersions.put(build.files().root(), offered);
    held.addAll(choices.held());
  }

  /**
   * Go may add what no go.mod asked for, and modules that take a changed one by folder have go
   * lines too.
   */
  private void confirm(Stage before, Stage after) throws IOException {
    for (ModFile module : own.writable()) {
      ModFile was = before.now(module);
      ModFile is = after.now(module);
      if (terms.keepGo() && Versions.compareGo(is.go(), was.go()) > 0) {
        throw against("would raise the go line of " + own.display(module) + " to " + is.go());
      }
      Workspace build = own.buildOf(module);
      NewerModuleVersions offered = newerVersions.get(build.root());
      if (offered != null && !terms.minAge().isZero() && !is.text().equals(was.text())) {
        Map<String, String> selected = before.buildList(build, go.cache()).selected();
        Optional<String> young =
            offered.tooYoung(
                is.requires().stream()
                    .map(ModFile.Require::module)
                    .filter(
                        line ->
                            Versions.compare(line.version(), selected.getOrDefault(line.path(), ""))
                                    > 0
                                && build.replacement(line).isEmpty()
                                && !own.byPath().containsKey(line.path()))
                    .toList());
        if (young.isPresent()) {
          throw against(young.get());
        }
      }
    }
  }

  private static ChangeException against(String why) {
    return new ChangeException(ChangeException.Kind.AGAINST_TERMS, why, null);
  }
}
