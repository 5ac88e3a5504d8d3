package vendorscope.internal.library;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.RuleBook;
import vendorscope.internal.graph.ShippedModule;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.StoredLicences;

/**
 * The licences of a project's dependencies: what their files say, or what the team has recorded.
 */
public final class Licences {
  private final List<StoredLicences.Recorded> recorded = new ArrayList<>();
  private final Project project;
  private @Nullable InputException fault;

  /** In a repository or workspace, what any of its modules has recorded holds for all. */
  public Licences(Project project) {
    this.project = project;
    for (Project each :
        project.wholeRepository()
            ? Stream.concat(Stream.of(project), project.parts().stream()).toList()
            : project.parts()) {
      for (Path dir : RuleBook.foldersOf(each).toList()) {
        try {
          recorded.addAll(ProjectSettings.of(each, dir).licences().recorded());
        } catch (InputException e) {
          fault = e;
        }
      }
    }
  }

  /**
   * Itself, for an answer that must not leave out what the team has recorded.
   *
   * @throws InputException with the line, if that cannot be read
   */
  public Licences checked() {
    if (fault != null) {
      throw fault;
    }
    return this;
  }

  /** That of what is built of a module. Reads the disk. */
  public Licence of(ShippedModule module) {
    return of(
        module.name(), module.shortVersion().orElse(""), module.copy().dir(), module.packages());
  }

  /** That of a library, for those of some packages that lie in its folder. Reads the disk. */
  public Licence of(Library library, Collection<GoPackage> built) {
    String supplier = project.dependency(library.name()).map(this::supplier).orElse(library.name());
    return of(supplier, library.version(), library.dir(), built);
  }

  /** What is recorded for any version. */
  public List<StoredLicences.Recorded> recordsOf(String name) {
    return recorded.stream().filter(each -> each.name().equals(name)).toList();
  }

  private Licence of(String name, String version, @Nullable Path dir, Collection<GoPackage> built) {
    Licence found = dir == null ? Licence.UNKNOWN : Licence.in(dir, LegalFiles.folders(dir, built));
    return recordsOf(name).stream()
        .filter(each -> each.version().equals(version))
        .findFirst()
        .map(each -> found.recordedAs(each.licence()))
        .orElse(found);
  }

  /** The name under which a licence is recorded: for a replaced module, that of the one built. */
  public String supplier(Dependency dependency) {
    return project.tool().resolvedByGo() && dependency.version() != null
        ? requireNonNullElse(dependency.source(), dependency.name())
        : dependency.name();
  }
}
