package vendorscope.internal.tool.legacy;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;

/**
 * Where a manifest says that code comes from.
 *
 * @param address a URL, a folder or another import path; "" for the dependency's own import path
 * @param vcs git, hg, svn or bzr; "" if it does not say
 */
public record Source(String address, String vcs) {
  public static final Source OWN = new Source("", "");

  private static final Pattern NETWORK = Pattern.compile("(?!file:)([\\w+]+://|[^/\\\\]{2,}:).*");
  private static final Pattern IMPORT_PATH =
      Pattern.compile("[\\w-]+(\\.[\\w-]+)+(:\\d+)?(/[^\\s@:]+)?");

  public boolean own() {
    return address.isEmpty();
  }

  public boolean isImportPath() {
    return IMPORT_PATH.matcher(address).matches();
  }

  /** Whether it names a folder on this computer. */
  public boolean local() {
    return !own() && !isImportPath() && !onNetwork(address);
  }

  public static boolean onNetwork(String url) {
    return NETWORK.matcher(url).matches();
  }

  /** The address as an import path, if it can be read as one. */
  public Optional<String> asImportPath() {
    String path =
        address
            .replaceFirst("^[\\w+]+://([^/@]*@)?", "")
            .replaceFirst("^[^/@]*@([^/:]*):", "$1/")
            .replaceFirst("(\\.git)?/?$", "");
    return !local() && ImportPaths.wellFormed(path) && ImportPaths.hasHost(path)
        ? Optional.of(path)
        : Optional.empty();
  }

  public static Source of(Dependency dependency) {
    return new Source(Objects.requireNonNullElse(dependency.source(), ""), "");
  }

  /** Another address of the same repository, as over ssh or behind a vanity path, is no fork. */
  public boolean forkOf(String name) {
    return !own() && asImportPath().filter(path -> isHomeOf(name, path)).isEmpty();
  }

  private static boolean isHomeOf(String name, String path) {
    return path.equalsIgnoreCase(name)
        || (name.startsWith("golang.org/x/")
            && Stream.of("go.googlesource.com/", "github.com/golang/")
                .anyMatch(host -> path.equals(host + ImportPaths.last(name))));
  }
}
