package vendorscope.internal.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One folder of Go code, as one build sees it.
 *
 * @param id what {@code go list} calls ImportPath: in GOPATH mode it includes the vendor folders
 * @param path the import path as importers write it, which all copies share
 * @param imports the ids that its files import; {@code C} may be among them and is no package
 * @param needs the ids that it needs to build: its imports and those that the compiler adds
 * @param matched whether a pattern named it, rather than an import
 * @param errors all that is wrong with it, in the order in which it was met
 */
public record GoPackage(
    String id,
    String path,
    @Nullable Path dir,
    String name,
    boolean standard,
    Copy copy,
    @Nullable GoModule module,
    List<String> goFiles,
    List<String> cgoFiles,
    List<String> imports,
    List<String> needs,
    List<String> testImports,
    List<String> xTestImports,
    boolean matched,
    List<PackageError> errors) {

  /** The names of the dependencies that some packages belong to, in order. */
  public static List<String> dependencyNames(Collection<GoPackage> packages) {
    return packages.stream()
        .filter(each -> each.origin().foreign())
        .map(each -> each.copy().name())
        .distinct()
        .sorted()
        .toList();
  }

  public Origin origin() {
    return copy.origin();
  }

  /** Within a project the id says it all, and it lets a package be found again after a reload. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GoPackage that
        && that.id.hashCode() == id.hashCode()
        && that.id.equals(id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  public boolean program() {
    return name.equals("main");
  }

  /** The first of its errors, which is the one that {@code go list} gives. */
  public @Nullable PackageError error() {
    return errors.isEmpty() ? null : errors.get(0);
  }

  public boolean has(PackageError.Kind kind) {
    return !errors.isEmpty() && errors.stream().anyMatch(error -> error.kind() == kind);
  }

  /** The Go files that the build compiles. */
  public List<Path> files() {
    return dir == null
        ? List.of()
        : Stream.concat(goFiles.stream(), cgoFiles.stream()).map(dir::resolve).toList();
  }

  /** The same package, said to lie somewhere else. */
  public GoPackage placed(@Nullable Path folder, Copy in) {
    return new GoPackage(
        id,
        path,
        folder,
        name,
        standard,
        in,
        module,
        goFiles,
        cgoFiles,
        imports,
        needs,
        testImports,
        xTestImports,
        matched,
        errors);
  }

  public GoPackage alsoImporting(List<String> ids) {
    return ids.isEmpty()
        ? this
        : new GoPackage(
            id,
            path,
            dir,
            name,
            standard,
            copy,
            module,
            goFiles,
            cgoFiles,
            Stream.concat(imports.stream(), ids.stream()).toList(),
            needs,
            testImports,
            xTestImports,
            matched,
            errors);
  }
}
