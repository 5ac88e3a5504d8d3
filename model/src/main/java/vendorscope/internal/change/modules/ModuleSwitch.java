package vendorscope.internal.change.modules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Planner;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/** Moves the project's imports from one module to another, and asks for the new one. */
record ModuleSwitch(
    Planner.Context context,
    OwnModules own,
    StagedGo go,
    Tidiness tidiness,
    Stage stage,
    Goal goal) {
  void apply(Change.Switch change) throws IOException {
    String old = change.dependency();
    Map<Path, String> before = new TreeMap<>();
    Map<Path, String> after = new TreeMap<>();
    boolean any = false;
    for (Build build : Build.using(old, context.project(), own)) {
      if (build.dependency(old).pinned()) {
        throw new ChangeException(old + " is pinned. Unpin it first: vendorscope unpin " + old);
      }
      ModuleVersion next = resolve(build, change);
      for (ModFile member : build.files().members()) {
        Renaming imports = new Renaming(build, old, next, code(build, next));
        int count = after.size();
        for (Path file :
            own.imports().packageFolders(member).stream()
                .flatMap(dir -> GoFiles.in(dir).stream())
                .toList()) {
          if (GoFiles.imports(file).stream().anyMatch(imports::moves)) {
            if (Files.isSymbolicLink(file)) {
              stage.note(
                  context.plan().display(file)
                      + " is a link, so its imports are left as they are.");
              continue;
            }
            before.put(file, context.plan().files().get(file).text());
            after.put(
                file,
                GoFiles.withImports(
                    context.plan().files().get(file).text(),
                    imports::renamed,
                    imports::nameToKeep));
          }
        }
        if (after.size() > count || member.values("tool").stream().anyMatch(imports::moves)) {
          require(build, member, imports);
          any = true;
        }
      }
    }
    if (!any) {
      throw new ChangeException(
          "The project's own code does not import "
              + old
              + ", so there is nothing to switch. To see what does: vendorscope why "
              + old);
    }
    go.gofmt().keepFormatted(before, after).forEach(stage::putSource);
    context
        .plan()
        .outcome(
            "Import "
                + change.path()
                + " instead of "
                + old
                + ", in "
                + Words.count(after.size(), "file"));
  }

  /** With no version given, the one that the build has already, or else the latest. */
  private ModuleVersion resolve(Build build, Change.Switch change) throws IOException {
    Optional<Dependency> present = build.project().dependency(change.path());
    Optional<String> inUse = present.map(Dependency::constraint);
    if (inUse.isPresent() && change.version().isEmpty()) {
      return new ModuleVersion(change.path(), inUse.get());
    }
    return go.upstream()
        .seenFrom(List.of(), build.excludes())
        .resolve(
            change.path(),
            change.version().isEmpty() ? "latest" : Queries.checked(change.version()));
  }

  private Path code(Build build, ModuleVersion module) throws IOException {
    Optional<Workspace.Replacement> replaced = build.files().replacement(module);
    if (replaced.isPresent() && !replaced.get().to().versioned()) {
      return replaced.get().file().resolve(replaced.get().to().path());
    }
    ModuleVersion supplier = replaced.map(Workspace.Replacement::to).orElse(module);
    if (go.cache().code(supplier).isEmpty()) {
      go.upstream().download(supplier);
    }
    return go.cache()
        .code(supplier)
        .orElseThrow(() -> new ChangeException(supplier + " did not arrive in the module cache."));
  }

  private void require(Build build, ModFile member, Renaming imports) throws IOException {
    ModFile file =
        ModEdits.withTools(ModEdits.require(stage.now(member), imports.next), imports::renamed);
    // A tidy drops the old line by itself, unless a dependency still needs it.
    boolean needed =
        !Delta.holders(build.project(), imports.old).isEmpty()
            || go.cache().requires(imports.next).stream()
                .anyMatch(line -> line.path().equals(imports.old));
    stage.put(
        needed || tidiness.wasTidy(stage, member) ? file : ModEdits.unrequire(file, imports.old));
    goal.unsettled.add(member.dir());
    if (build.files().replacement(imports.next).isEmpty()) {
      goal.want(build.files(), imports.next.path(), imports.next.version());
    }
    if (!member.replaces(imports.old).isEmpty()) {
      stage.note(
          "The replace line of "
              + imports.old
              + " stays in "
              + own.display(member)
              + ", and does not apply to "
              + imports.next.path()
              + ".");
    }
  }

  /** What becomes of each import path. */
  private final class Renaming {
    private final Build build;
    private final String old;
    private final ModuleVersion next;
    private final Path code;
    private final Set<String> modules = new HashSet<>();

    Renaming(Build build, String old, ModuleVersion next, Path code) {
      this.build = build;
      this.old = old;
      this.next = next;
      this.code = code;
      build.project().dependencies().forEach(each -> modules.add(each.name()));
      modules.addAll(own.byPath().keySet());
      modules.add(next.path());
    }

    /** A module may lie below another's path, and a longer one need not have the package. */
    boolean moves(String path) {
      GoPackage loaded = build.project().packages().get(path);
      return (loaded != null && loaded.origin() != Origin.MISSING)
          ? loaded.copy().name().equals(old)
          : ImportPaths.longestPrefix(path, modules).equals(Optional.of(old));
    }

    String renamed(String path) {
      if (!moves(path)) {
        return path;
      }
      String renamed = ImportPaths.join(next.path(), ImportPaths.below(path, old));
      if (GoFiles.code(code.resolve(ImportPaths.below(path, old))).isEmpty()) {
        throw new ChangeException(
            ChangeException.Kind.MISSING_PACKAGE,
            next
                + " has no package "
                + renamed
                + ", and the project imports "
                + path
                + ". Change that import by hand first.",
            null);
      }
      return renamed;
    }

    /** The name by which a file knows a package, if the new one declares another; else "". */
    String nameToKeep(String path) {
      String folder = ImportPaths.below(path, old);
      String was =
          Optional.ofNullable(build.project().packages().get(path))
              .map(GoPackage::name)
              .filter(name -> !name.isEmpty())
              .or(() -> oldCode().flatMap(dir -> GoFiles.packageName(dir.resolve(folder))))
              .orElseThrow(
                  () ->
                      new ChangeException(
                          "The name of the package "
                              + path
                              + " is not known. Run go mod download first."));
      return GoFiles.packageName(code.resolve(folder)).equals(Optional.of(was)) ? "" : was;
    }

    private Optional<Path> oldCode() {
      try {
        String version = build.dependency(old).constraint();
        return version == null
            ? Optional.empty()
            : Optional.of(code(build, new ModuleVersion(old, version)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
