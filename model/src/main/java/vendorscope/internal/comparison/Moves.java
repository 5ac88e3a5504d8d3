package vendorscope.internal.comparison;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.NewImports;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;

/**
 * Finds the dependencies whose code differs between two states, also where the highest version in
 * use does not.
 */
record Moves(Sides sides, Look.Draft remarks) {

  /** A row for each, with what it newly imports among the remarks. */
  Map<String, Row> rows() {
    Delta whole = sides.delta();
    Map<String, Row> rows = new TreeMap<>();
    Map<String, List<String>> imports = new TreeMap<>(NewImports.of(whole));
    whole.moves().forEach(move -> rows.put(move.name(), Row.of(move, "")));
    if (whole.after().parts().size() > 1) {
      addOfParts(rows, imports);
    }
    if (sides.revision().isPresent()) {
      List<Delta.Move> edited = edited(rows.keySet());
      edited.forEach(move -> rows.put(move.name(), Row.of(move, "")));
      imports.putAll(NewImports.of(whole.withMoves(edited)));
    }
    imports.forEach((name, paths) -> remarks.add(name, new Remark.Imports(paths)));
    return rows;
  }

  /**
   * A repository is shown with the highest version of each dependency, so the row is of the module
   * that comes furthest.
   */
  private void addOfParts(Map<String, Row> rows, Map<String, List<String>> imports) {
    Map<String, List<String>> modules = new TreeMap<>();
    for (Project after : sides.delta().after().parts()) {
      for (Project before : sides.delta().before().parts()) {
        if (!before.name().equals(after.name())) {
          continue;
        }
        Delta delta = Delta.between(before, after);
        Map<String, List<String>> newly = NewImports.of(delta);
        for (Delta.Move move : delta.moves()) {
          modules.computeIfAbsent(move.name(), name -> new ArrayList<>()).add(after.name());
          Row known = rows.get(move.name());
          if (known == null || new Delta.Move(move.name(), move.from(), known.from()).order() < 0) {
            rows.put(move.name(), Row.of(move, after.name()));
            imports.compute(move.name(), (name, old) -> newly.getOrDefault(name, old));
          }
        }
      }
    }
    modules.forEach((name, some) -> remarks.add(name, new Remark.InModules(some)));
  }

  /** Those in vendor/ or in a folder whose files have changed under the same version. */
  private List<Delta.Move> edited(Set<String> moving) {
    Project before = sides.before(Progress.NONE);
    Map<String, Delta.Move> edited = new TreeMap<>();
    for (GoPackage now : sides.delta().after().packages().values()) {
      GoPackage old = before.packages().get(now.id());
      Dependency dependency = sides.delta().after().dependency(now.copy().name()).orElse(null);
      if (old != null
          && dependency != null
          && now.copy().managed()
          && !moving.contains(dependency.name())
          && !edited.containsKey(dependency.name())
          && differ(old, now)) {
        String label =
            requireNonNullElse(
                dependency.shortVersion(),
                requireNonNullElse(dependency.source(), "no recorded version"));
        edited.put(dependency.name(), new Delta.Move(dependency.name(), label, label));
        remarks.add(
            dependency.name(),
            new Remark.Edited(dependency.source() != null && dependency.version() == null));
      }
    }
    return List.copyOf(edited.values());
  }

  private static boolean differ(GoPackage old, GoPackage now) {
    if (old.dir() == null || now.dir() == null || old.dir().equals(now.dir())) {
      return false;
    }
    if (!old.goFiles().equals(now.goFiles()) || !old.cgoFiles().equals(now.cgoFiles())) {
      return true;
    }
    try {
      for (Path file : now.files()) {
        Path then = old.dir().resolve(String.valueOf(file.getFileName()));
        if (Files.mismatch(then, file) >= 0
            && !TextFile.read(then)
                .text()
                .lines()
                .toList()
                .equals(TextFile.read(file).text().lines().toList())) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      return true;
    }
  }
}
