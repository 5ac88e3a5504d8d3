package vendorscope.internal.tool.legacy;

import java.util.Optional;
import java.util.regex.Pattern;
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
}
