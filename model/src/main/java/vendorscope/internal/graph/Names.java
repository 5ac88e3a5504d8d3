package vendorscope.internal.graph;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/**
 * Finds what a typed name means, in the same way for every command. A whole name comes first, then
 * the end of one after a slash, then either of those in any case, and last one without its major
 * version.
 */
public final class Names {
  private Names() {}

  /**
   * The names that some text could mean. Where several lists have a match of the same quality, the
   * first list wins.
   */
  public static List<String> matching(String typed, List<Collection<String>> lists) {
    String ending = "/" + typed;
    String anyCase = ending.toLowerCase(Locale.ROOT);
    List<Predicate<String>> tests =
        List.of(
            typed::equals,
            name -> name.endsWith(ending),
            name -> ("/" + name.toLowerCase(Locale.ROOT)).endsWith(anyCase),
            // People say chi for chi/v5, and yaml for yaml.v3.
            name -> ("/" + ImportPaths.withoutMajor(name)).endsWith(ending));
    for (Predicate<String> test : tests) {
      for (Collection<String> names : lists) {
        List<String> found = names.stream().filter(test).distinct().sorted().toList();
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return List.of();
  }

  /** The words for a name that has several matches. */
  public static String ambiguous(String typed, List<String> matches) {
    return "\"" + typed + "\" could be " + Words.some(matches) + ". Give the whole name.";
  }

  /**
   * A dependency to change: by its name, or by the whole path of one of its packages.
   *
   * @throws ChangeException unless there is exactly one
   */
  public static Dependency dependency(Project project, String typed) {
    Optional<Dependency> whole =
        project
            .dependency(typed)
            .or(
                () ->
                    project.packages().values().stream()
                        .filter(each -> each.path().equals(typed))
                        .flatMap(each -> project.dependency(each.copy().name()).stream())
                        .findFirst());
    if (whole.isPresent()) {
      return whole.get();
    }
    List<String> matches = matching(typed, List.of(listed(project)));
    if (matches.size() != 1) {
      throw new ChangeException(
          matches.isEmpty()
              ? typed + " is not a dependency of " + project.name() + "."
              : ambiguous(typed, matches));
    }
    return project.dependency(matches.get(0)).orElseThrow();
  }

  /**
   * The name to set a version of. In a module "go" and "toolchain" mean those lines, unless a
   * dependency ends in that word and the version is no release of Go.
   */
  public static String toSet(Project project, String typed, String version) {
    boolean ofGo =
        project.tool().hasGoLine()
            && Set.of("go", "toolchain").contains(typed)
            && (version.matches("(go)?1\\.(1[6-9]|[2-9]\\d)(\\D.*)?")
                || matching(typed, List.of(listed(project))).isEmpty());
    return ofGo ? typed : dependency(project, typed).name();
  }

  /**
   * Something to look at: a dependency, a package with all its copies, or a folder of packages.
   *
   * @throws InputException unless there is exactly one
   */
  public static Subject subject(Project project, String typed) {
    Collection<GoPackage> all = project.packages().values();
    List<String> loaded =
        all.stream()
            .filter(each -> each.origin() != Origin.LOCAL)
            .map(each -> each.copy().name())
            .toList();
    if (project.dependency(typed).isPresent() || loaded.contains(typed)) {
      return Subject.dependency(project, typed);
    }
    for (Predicate<GoPackage> test :
        List.<Predicate<GoPackage>>of(
            each -> each.path().equals(typed),
            each -> each.id().equals(typed),
            each -> !typed.isEmpty() && ImportPaths.within(each.path(), typed))) {
      List<GoPackage> found = all.stream().filter(test).toList();
      if (!found.isEmpty()) {
        return new Subject(Subject.Kind.FOLDER, typed, null, found);
      }
    }
    List<String> matches =
        matching(
            typed,
            List.of(
                listed(project),
                loaded,
                all.stream()
                    .filter(each -> each.origin() != Origin.STANDARD)
                    .map(GoPackage::path)
                    .toList()));
    if (matches.size() != 1) {
      throw new InputException(
          matches.isEmpty()
              ? typed
                  + " is neither a dependency of "
                  + project.name()
                  + " nor a package that it loads on "
                  + project.target().describe()
                  + "."
              : ambiguous(typed, matches));
    }
    return subject(project, matches.get(0));
  }

  /**
   * The same, or one of the project's folders, given from {@code base}: its package, or if it has
   * none those below it. Unless it starts with a dot, any other meaning comes first.
   */
  public static Subject subject(Project project, Path base, String typed) {
    String written = typed.replaceFirst("(?<=.)/$", "");
    Optional<Subject> folder = folder(project, base, written);
    try {
      return folder
          .filter(found -> written.startsWith("."))
          .orElseGet(() -> subject(project, written));
    } catch (InputException e) {
      return folder.orElseThrow(() -> e);
    }
  }

  private static Optional<Subject> folder(Project project, Path base, String typed) {
    Path dir = PathText.place(base, typed).normalize();
    List<GoPackage> below =
        project.packages().values().stream()
            .filter(
                each ->
                    !typed.isEmpty()
                        && each.origin() == Origin.LOCAL
                        && each.dir() != null
                        && each.dir().startsWith(dir))
            .toList();
    return below.stream()
        .filter(each -> dir.equals(each.dir()))
        .findFirst()
        .map(Subject::of)
        .or(
            () ->
                below.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Subject(Subject.Kind.FOLDER, typed, null, below)));
  }

  private static List<String> listed(Project project) {
    return project.dependencies().stream().map(Dependency::name).toList();
  }
}
