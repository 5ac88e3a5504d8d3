package vendorscope.app.cli;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.GoModule;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Status;

/** A package under the names of {@code go list}. Values are text, booleans, lists and maps. */
final class PackageFields {
  static final List<String> NAMES =
      List.of(
          "Dir",
          "ImportPath",
          "Name",
          "Module",
          "Standard",
          "GoFiles",
          "CgoFiles",
          "Imports",
          "Deps",
          "Error",
          "TestImports",
          "XTestImports",
          "Status");

  private final Project project;
  private final List<String> sortedIds;
  private final Map<String, BitSet> deps = new HashMap<>();

  PackageFields(Project project) {
    this.project = project;
    sortedIds = project.packages().keySet().stream().sorted().toList();
  }

  static void requireKnown(String field) {
    if (!NAMES.contains(field)) {
      throw new InputException(
          "There is no field \"" + field + "\". The fields are " + String.join(", ", NAMES) + ".");
    }
  }

  /** The fields that are asked for, less the empty ones, which go list leaves out too. */
  Map<String, Object> object(GoPackage each, List<String> fields) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (String field : NAMES) {
      if (fields.contains(field)) {
        put(object, field, get(each, field));
      }
    }
    return object;
  }

  Object get(GoPackage each, String field) {
    return switch (field) {
      case "Dir" -> Objects.toString(each.dir(), "");
      case "ImportPath" -> each.id();
      case "Name" -> each.name();
      case "Module" -> module(each.module());
      case "Standard" -> each.standard();
      case "GoFiles" -> each.goFiles();
      case "CgoFiles" -> each.cgoFiles();
      case "Imports" -> each.imports();
      case "Deps" -> depsOf(each);
      case "Error" -> each.error() == null ? Map.of() : Map.of("Err", each.error().message());
      case "TestImports" -> each.testImports();
      case "XTestImports" -> each.xTestImports();
      case "Status" -> statusOf(each).stream().map(Status::word).toList();
      default -> throw new IllegalArgumentException(field);
    };
  }

  /** A package that is listed though the project does not load it is an unused one. */
  Set<Status> statusOf(GoPackage each) {
    Set<Status> all = Status.of(project, each);
    if (!project.packages().containsKey(each.id())) {
      all.add(Status.UNUSED);
    }
    return all;
  }

  private static Map<String, Object> module(@Nullable GoModule module) {
    Map<String, Object> object = new LinkedHashMap<>();
    if (module != null) {
      put(object, "Path", module.path());
      put(object, "Version", Objects.toString(module.version(), ""));
      put(object, "Replace", module(module.replace()));
      put(object, "Main", module.main());
      put(object, "Indirect", module.indirect());
      put(object, "Dir", Objects.toString(module.dir(), ""));
    }
    return object;
  }

  private static void put(Map<String, Object> object, String key, Object value) {
    if (!List.of("", false, List.of(), Map.of()).contains(value)) {
      object.put(key, value);
    }
  }

  private List<String> depsOf(GoPackage each) {
    if (deps.isEmpty()) {
      closeDeps();
    }
    return deps.getOrDefault(each.id(), new BitSet()).stream().mapToObj(sortedIds::get).toList();
  }

  /**
   * Packages come after what they need, so only a cycle takes more than one fruitful pass. For
   * 3,106 packages this takes 0.06 s, and a JGraphT search from each of them 1.2 s.
   */
  private void closeDeps() {
    sortedIds.forEach(id -> deps.put(id, new BitSet()));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (GoPackage each : project.packages().values()) {
        BitSet all = requireNonNull(deps.get(each.id()));
        int before = all.cardinality();
        for (String need : each.needs()) {
          all.set(Collections.binarySearch(sortedIds, need));
          all.or(requireNonNull(deps.get(need)));
        }
        grew |= all.cardinality() > before;
      }
    }
  }
}
