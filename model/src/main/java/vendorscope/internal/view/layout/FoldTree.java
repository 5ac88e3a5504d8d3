package vendorscope.internal.view.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.view.layout.Fold.Kind;

/** Arranges packages for folding: under their folder, and that under their copy. */
final class FoldTree {
  private static final Comparator<Copy> OWN_FIRST =
      Comparator.comparing((Copy copy) -> copy.origin() != Origin.LOCAL)
          .thenComparing(copy -> copy.origin() != Origin.STANDARD)
          .thenComparing(Copy::name)
          .thenComparing(Copy.MANAGED_FIRST);

  private final Map<String, Fold> byKey = new LinkedHashMap<>();
  private final Map<GoPackage, Fold> leaves = new LinkedHashMap<>();

  FoldTree(List<GoPackage> visible) {
    Map<Copy, List<GoPackage>> byCopy = new HashMap<>();
    visible.forEach(
        each -> byCopy.computeIfAbsent(each.copy(), key -> new ArrayList<>()).add(each));
    for (Copy copy : byCopy.keySet().stream().sorted(OWN_FIRST).toList()) {
      List<GoPackage> held = requireNonNull(byCopy.get(copy));
      String top =
          held.stream().allMatch(each -> ImportPaths.within(each.path(), copy.name()))
              ? copy.name()
              : "";
      addFolders(add(Kind.COPY, copy.key(), copy.name(), null), copy, top, held);
    }
  }

  Stream<Fold> all(Kind kind) {
    return byKey.values().stream().filter(fold -> fold.kind == kind);
  }

  Optional<Fold> get(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  Map<GoPackage, Fold> leaves() {
    return leaves;
  }

  private void addFolders(Fold parent, Copy copy, String folder, List<GoPackage> packages) {
    Map<String, List<GoPackage>> byChild = new TreeMap<>();
    for (GoPackage each : packages) {
      int end = each.path().indexOf('/', folder.length() + 1);
      byChild
          .computeIfAbsent(
              end < 0 ? each.path() : each.path().substring(0, end), key -> new ArrayList<>())
          .add(each);
    }
    byChild.forEach(
        (child, held) -> {
          if (held.size() == 1 || child.equals(folder)) {
            held.forEach(each -> addPackage(parent, each));
          } else {
            addFolders(
                byChild.size() == 1
                    ? parent
                    : add(Kind.FOLDER, copy.key() + " " + child, child, parent),
                copy,
                child,
                held);
          }
        });
  }

  private void addPackage(Fold parent, GoPackage single) {
    Fold leaf = add(Kind.PACKAGE, single.id(), single.path(), parent);
    leaves.put(single, leaf);
    for (Fold fold = leaf; fold != null; fold = fold.parent) {
      fold.packages.add(single);
    }
  }

  private Fold add(Kind kind, String id, String name, @Nullable Fold parent) {
    Fold fold = new Fold(kind, kind + " " + id, name, parent);
    if (parent != null) {
      parent.children.add(fold);
    }
    byKey.put(fold.key, fold);
    return fold;
  }
}
