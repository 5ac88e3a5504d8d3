package vendorscope.internal.document;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.ShippedModule;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoModule;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.legacy.Declared;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;

/**
 * What an SBOM calls a body of code: the one that is built, and only as far as the project's files
 * say so.
 *
 * @param notes what a reader needs to know besides, in sentences
 */
record Identity(String name, @Nullable String version, List<String> notes) {
  private static final String UNRECORDED = "No version is recorded for it.";

  /** Tells the identities of one project's modules. */
  static Function<ShippedModule, Identity> in(Project project) {
    List<Dependency> listed = written(Adapters.filesOf(project));
    return module -> {
      if (module.own()) {
        return new Identity(module.name(), null, List.of());
      }
      return project.tool().resolvedByGo() ? ofModule(module) : ofCopy(module.copy(), listed);
    };
  }

  private static Identity ofModule(ShippedModule module) {
    Optional<String> replaced = module.replaced().map(GoModule::path);
    Optional<String> note =
        module.version() != null
            ? replaced.filter(path -> !path.equals(module.name())).map(Identity::replaces)
            : Optional.of(
                replaced.isPresent()
                    ? "It is built from a folder, which has no version."
                    : UNRECORDED);
    return new Identity(module.name(), module.version(), note.stream().toList());
  }

  /** No lock holds for a copy in GOPATH, and a nested copy goes by that of its holder. */
  private static Identity ofCopy(Copy copy, List<Dependency> listed) {
    List<Dependency> lock = List.of();
    if (copy.origin() == Origin.VENDOR) {
      lock = copy.managed() ? listed : written(Adapters.filesAround(copy));
    }
    return lock.stream()
        .filter(each -> each.name().equals(copy.name()))
        .findFirst()
        .map(Identity::ofRepository)
        .orElseGet(() -> new Identity(copy.name(), null, List.of(UNRECORDED)));
  }

  private static List<Dependency> written(Optional<ToolFiles> files) {
    return files.map(found -> Declared.asWritten(found).dependencies()).orElse(List.of());
  }

  private static Identity ofRepository(Dependency listed) {
    List<String> notes = new ArrayList<>();
    String name = listed.name();
    Source source = Source.of(listed);
    if (source.forkOf(name)) {
      Optional<String> fork = source.asImportPath();
      notes.add(
          fork.isPresent()
              ? replaces(name)
              : "It comes from another repository than its name says.");
      name = fork.orElse(name);
    }
    if (listed.shortVersion() == null) {
      notes.add(UNRECORDED);
    } else if (listed.version() != null && listed.revision() != null) {
      notes.add("Its revision is " + listed.revision() + ".");
    }
    return new Identity(
        name, listed.version() != null ? listed.version() : listed.revision(), notes);
  }

  private static String replaces(String original) {
    return "It replaces " + original + ".";
  }

  /**
   * Its package URL. The path keeps its case, since Go tells modules apart by that.
   *
   * @param folder a package within it; or ""
   */
  String packageUrl(String folder) {
    return "pkg:golang/"
        + escapedPath(name)
        + (version == null ? "" : "@" + escaped(version))
        + (folder.isEmpty() ? "" : "#" + escapedPath(folder));
  }

  private static String escapedPath(String path) {
    return escaped(path).replace("%2F", "/");
  }

  private static String escaped(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A")
        .replace("%7E", "~");
  }
}
