package vendorscope.internal.graph;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;

/**
 * Something that can be selected, focused on or hidden.
 *
 * @param name an import path; for a group, its label
 * @param copy the copy that it is or lies in, unless it spans several
 * @param packages what it holds; nothing for a dependency that this build does not use
 */
public record Subject(Kind kind, String name, @Nullable Copy copy, List<GoPackage> packages) {

  /** From the widest to the narrowest. A DUPLICATE holds only the packages that load repeatedly. */
  public enum Kind {
    GROUP,
    DUPLICATE,
    DEPENDENCY,
    COPY,
    FOLDER,
    PACKAGE;

    /** Whether it is only part of a copy. */
    public boolean insideCopy() {
      return this == FOLDER || this == PACKAGE;
    }
  }

  public static Subject of(GoPackage single) {
    return new Subject(Kind.PACKAGE, single.path(), single.copy(), List.of(single));
  }

  public static Subject of(Duplicate duplicate) {
    return new Subject(Kind.DUPLICATE, duplicate.name(), null, duplicate.packages());
  }

  public static Subject of(Project project, Copy copy) {
    return new Subject(
        Kind.COPY,
        copy.name(),
        copy,
        project.packages().values().stream().filter(each -> each.copy().equals(copy)).toList());
  }

  /** A dependency with all of its copies. */
  public static Subject dependency(Project project, String name) {
    return new Subject(
        Kind.DEPENDENCY,
        name,
        null,
        project.packages().values().stream()
            .filter(each -> each.copy().name().equals(name))
            .toList());
  }

  /** The same thing after a reload; if a copy or duplicate is gone, its dependency. */
  public Optional<Subject> in(Project project, Duplicates duplicates) {
    List<GoPackage> still =
        packages.stream()
            .map(old -> project.packages().get(old.id()))
            .filter(Objects::nonNull)
            .toList();
    Optional<Subject> same =
        switch (kind) {
          case GROUP, DEPENDENCY -> Optional.empty();
          case DUPLICATE ->
              duplicates.all().stream()
                  .filter(duplicate -> duplicate.name().equals(name))
                  .findFirst()
                  .map(Subject::of);
          case COPY -> still.stream().findFirst().map(first -> of(project, first.copy()));
          default ->
              still.stream()
                  .findFirst()
                  .map(first -> new Subject(kind, name, copy == null ? null : first.copy(), still));
        };
    if (same.isPresent()) {
      return same;
    }
    Subject whole = dependency(project, owner());
    boolean gone = whole.packages().isEmpty() && project.dependency(whole.name()).isEmpty();
    return gone ? Optional.empty() : Optional.of(whole);
  }

  /** The name of the dependency or own module that it belongs to. */
  public String owner() {
    return copy == null ? name : copy.name();
  }

  /** Its copies, the managed one first. */
  public List<Copy> copies() {
    return packages.stream().map(GoPackage::copy).distinct().sorted(Copy.MANAGED_FIRST).toList();
  }

  public boolean own() {
    return !packages.isEmpty() && packages.stream().allMatch(each -> each.origin() == Origin.LOCAL);
  }

  /** Whether it is neither the project's own code nor the standard library. */
  public boolean foreign() {
    return !own() && !copies().contains(Copy.STANDARD);
  }

  /** The one package that it is, unless that is missing. */
  public Optional<GoPackage> single() {
    return kind == Kind.PACKAGE && packages.get(0).dir() != null
        ? Optional.of(packages.get(0))
        : Optional.empty();
  }

  /** A short name for headings. */
  public String label() {
    return kind == Kind.GROUP ? name : Labels.brief(name);
  }
}
