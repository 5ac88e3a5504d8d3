package vendorscope.internal.machine;

import java.nio.file.Path;

/** Vendorscope's own folders: the platform's usual ones, or all under VENDORSCOPE_HOME. */
public record AppFolders(Environment environment) {
  private static final String NAME = "vendorscope";

  public Path config() {
    return under("config", environment.configFolder());
  }

  /** Holds only what can be fetched again. */
  public Path cache() {
    return under(
        "cache",
        switch (Environment.hostOs()) {
          case "windows" -> environment.folder("LOCALAPPDATA", "AppData/Local").resolve("cache");
          case "darwin" -> environment.home().resolve("Library/Caches");
          default -> environment.folder("XDG_CACHE_HOME", ".cache");
        });
  }

  public Path journals() {
    return data().resolve("journals");
  }

  public Path backups() {
    return data().resolve("backups");
  }

  public Path pending() {
    return data().resolve("pending");
  }

  public Path log() {
    return data().resolve("errors.log");
  }

  public Path samples() {
    return data().resolve("samples");
  }

  private Path data() {
    return under(
        "data",
        switch (Environment.hostOs()) {
          case "windows" -> environment.folder("LOCALAPPDATA", "AppData/Local");
          case "darwin" -> environment.configFolder();
          default -> environment.folder("XDG_DATA_HOME", ".local/share");
        });
  }

  private Path under(String part, Path usual) {
    return environment
        .path("VENDORSCOPE_HOME")
        .map(home -> home.resolve(part).toAbsolutePath().normalize())
        .orElse(usual.resolve(NAME));
  }
}
