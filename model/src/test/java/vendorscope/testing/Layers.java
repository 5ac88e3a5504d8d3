package vendorscope.testing;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Checks that packages form layers, each of which uses only earlier ones. */
public final class Layers {
  private Layers() {}

  /** The product's classes in a package and below it. */
  public static JavaClasses classesIn(String root) {
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .importPackages(root);
  }

  /**
   * What breaks the layers: a package that is in none, one that is listed and has no classes, or a
   * use of the same or a later layer.
   *
   * @param layers a line for each, the lowest first, with the names of its packages below {@code
   *     root}
   */
  public static Set<String> faults(JavaClasses classes, String root, String layers) {
    List<List<String>> lines =
        layers
            .lines()
            .map(
                line ->
                    Stream.of(line.split(" +"))
                        .map(name -> name.equals(".") ? root : root + "." + name)
                        .toList())
            .toList();
    Map<String, Integer> layerOf = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      for (String name : lines.get(i)) {
        layerOf.put(name, i);
      }
    }
    Set<String> faults = new TreeSet<>();
    Set<String> empty = new TreeSet<>(layerOf.keySet());
    for (JavaClass type : classes) {
      String from = type.getPackageName();
      empty.remove(from);
      if (!layerOf.containsKey(from)) {
        faults.add(from + " is in no layer");
        continue;
      }
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        String to = use.getTargetClass().getBaseComponentType().getPackageName();
        if (!to.equals(from) && layerOf.getOrDefault(to, -1) >= layerOf.get(from)) {
          faults.add(type.getName() + " uses " + to);
        }
      }
    }
    empty.forEach(name -> faults.add(name + " has no classes"));
    return faults;
  }
}
