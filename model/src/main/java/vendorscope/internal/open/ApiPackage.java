package vendorscope.internal.open;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vendorscope.api.GoPackage;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;

/** A package, as the API offers it. */
record ApiPackage(ImportGraph graph, vendorscope.internal.project.GoPackage model)
    implements GoPackage {
  static List<GoPackage> of(
      ImportGraph graph, Collection<vendorscope.internal.project.GoPackage> packages) {
    return packages.stream().<GoPackage>map(each -> new ApiPackage(graph, each)).toList();
  }

  @Override
  public String id() {
    return model.id();
  }

  @Override
  public String path() {
    return model.path();
  }

  @Override
  public Optional<Path> dir() {
    return Optional.ofNullable(model.dir());
  }

  @Override
  public boolean standard() {
    return model.standard();
  }

  @Override
  public Optional<String> dependency() {
    return model.origin() == Origin.LOCAL || model.origin() == Origin.STANDARD
        ? Optional.empty()
        : Optional.of(model.copy().name());
  }

  @Override
  public List<GoPackage> imports() {
    return of(graph, graph.importsOf(model));
  }

  @Override
  public List<GoPackage> importers() {
    return of(graph, graph.importersOf(model));
  }

  @Override
  public Optional<String> error() {
    return Optional.ofNullable(model.error()).map(PackageError::message);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ApiPackage that && model.equals(that.model);
  }

  @Override
  public int hashCode() {
    return model.hashCode();
  }

  @Override
  public String toString() {
    return id();
  }
}
