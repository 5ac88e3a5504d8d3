package vendorscope.internal.change.migrate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.ModuleVersions;
import vendorscope.internal.upstream.Remote;
import vendorscope.internal.upstream.Upstream;

/**
 * Finds the module version that holds a locked revision. Code that the go command cannot fetch,
 * such as a fork in a local folder, is copied into the project instead.
 */
final class ModuleOrigins {
  static final String COPIES = "third_party";

  /**
   * Where one repository's code will come from.
   *
   * @param path the module path that the project requires, which may have gained a major version
   * @param supplier the module or, without a version, the folder that has the code
   */
  record Supply(Locked locked, String path, ModuleVersion supplier) {
    boolean replaced() {
      return !supplier.path().equals(path);
    }

    /** A replaced module needs a version only in name, so it gets the lowest of its major. */
    ModuleVersion required() {
      String suffix = path.substring(ImportPaths.withoutMajor(path).length());
      boolean major = suffix.startsWith("/") || (path.startsWith("gopkg.in/") && !suffix.isEmpty());
      return replaced()
          ? new ModuleVersion(
              path,
              "v"
                  + (major ? suffix.replaceAll("\\D", "") : "0")
                  + ".0.0-00010101000000-000000000000")
          : supplier;
    }
  }

  private final LegacyWork work;
  private final ModuleVersions versions;
  private final Path stage;
  private final Map<String, Supply> found = new ConcurrentHashMap<>();
  private final Map<String, ChangeException> failures = new ConcurrentHashMap<>();

  ModuleOrigins(LegacyWork work, ModuleVersions versions, Path stage) {
    this.work = work;
    this.versions = versions;
    this.stage = stage;
  }

  /**
   * Looks everything up. What cannot be found is left out if nothing imports it, and else is an
   * error.
   */
  List<Supply> find(Collection<Locked> all) throws IOException {
    work.upstreams().prepare(all, this::lookUp);
    List<Supply> supplies = new ArrayList<>();
    for (Locked locked : all) {
      String name = locked.name();
      if (!found.containsKey(name) && !failures.containsKey(name)) {
        lookUp(locked);
      }
      ChangeException failure = failures.get(name);
      boolean used =
          work.own().reaches(name)
              || !Files.isDirectory(work.before().vendoring().folder())
              || work.project().packages().values().stream()
                  .anyMatch(each -> each.copy().name().equals(name));
      if (failure == null) {
        supplies.add(requireNonNull(found.get(name)));
      } else if (used) {
        supplies.add(copy(locked, failure));
      } else {
        work.plan()
            .note(
                "The go command cannot find "
                    + name
                    + " at "
                    + locked.describe()
                    + ". This build does not import it, so it is left out.");
      }
    }
    return supplies;
  }

  /** The version of a module inside a locked repository, at that repository's revision. */
  ModuleVersion at(String path, Locked locked) throws IOException {
    try {
      return versions.resolve(
          path,
          locked.revision().matches("\\d{1,11}")
              ? String.format("%012d", Long.parseLong(locked.revision()))
              : locked.revision());
    } catch (ChangeException e) {
      // A proxy may know a revision only under its tag.
      String tag = requireNonNullElse(locked.tag(), "");
      for (String version :
          tag.matches("v\\d+\\.\\d+\\.\\d+.*")
              ? List.of(tag, tag + "+incompatible")
              : List.<String>of()) {
        try {
          return versions.resolve(path, version);
        } catch (ChangeException next) {
          e.addSuppressed(next);
        }
      }
      throw e;
    }
  }

  private void lookUp(Locked locked) throws IOException {
    String name = locked.name();
    Optional<String> fork =
        locked.source().asImportPath().filter(path -> !path.contains("/vendor/"));
    if (!locked.source().own() && fork.isEmpty()) {
      failures.put(
          name,
          new ChangeException(
              "Its source, "
                  + Words.withoutCredentials(locked.source().address())
                  + ", is not a module path."));
      return;
    }

    boolean ownFirst =
        fork.isEmpty()
            || (work.before().policy().recordsEveryAddress()
                && RepositoryRoots.byRule(name).isEmpty());
    Deque<String> paths = new ArrayDeque<>();
    if (ownFirst) {
      paths.add(name);
    }
    fork.ifPresent(paths::add);
    while (!paths.isEmpty()) {
      String path = paths.remove();
      try {
        found.put(
            name,
            new Supply(locked, ImportPaths.within(path, name) ? path : name, at(path, locked)));
        failures.remove(name);
        return;
      } catch (ChangeException e) {
        failures.putIfAbsent(name, e);
        if (path.equals(name) && e instanceof GoException failure) {
          failure
              .output()
              .declaredPath()
              .filter(major -> ImportPaths.parent(major).equals(name))
              .ifPresent(paths::addFirst);
        }
      }
    }
  }

  /**
   * Only for code that lies where go does not look: a network failure must not end in copies of
   * everything.
   */
  private Supply copy(Locked locked, ChangeException failure) throws IOException {
    String name = locked.name();
    Upstream upstream = work.upstreams().of(locked);
    Remote remote = upstream.remote();
    if (locked.source().own() && !remote.mirrored() && remote.vcs().equals("git")) {
      throw failure;
    }
    Path folder = stage.resolve(COPIES).resolve(name);
    if (Files.exists(folder)) {
      throw new ChangeException(
          name
              + " would be copied to "
              + COPIES
              + "/"
              + name
              + ", which exists already. "
              + failure.getMessage(),
          failure);
    }
    for (Map.Entry<String, Path> file :
        FileTrees.files(upstream.code(locked.revision())).entrySet()) {
      if (ImportPaths.vendorIndex(file.getKey()) < 0 && !Files.isSymbolicLink(file.getValue())) {
        FileTrees.copy(file.getValue(), folder.resolve(file.getKey()));
      }
    }
    if (!Files.exists(folder.resolve(ModFile.GO_MOD))) {
      FileTrees.write(folder.resolve(ModFile.GO_MOD), "module " + name + "\n");
    }
    work.plan()
        .note(
            "The go command cannot fetch "
                + name
                + " from "
                + remote
                + ", so its code at "
                + locked.describe()
                + " is copied to "
                + COPIES
                + "/"
                + name
                + ".");
    return new Supply(locked, name, new ModuleVersion("./" + COPIES + "/" + name, ""));
  }
}
