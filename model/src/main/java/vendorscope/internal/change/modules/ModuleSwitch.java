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
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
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

/**
 * The step that moves the project's imports from one module to another, and asks for the new one.
 */
record ModuleSwitch(Workbench bench) implements Step {

  @Override
  public Draft add(ModuleRequest request, Stage stage) throws IOException {
    Draft draft = Draft.on(stage);
    for (Change.Switch change : request.edits().switches()) {
      draft = switched(draft, change);
    }
    return draft;
  }

  private Draft switched(Draft start, Change.Switch change) throws IOException {
    String old = change.dependency();
    Draft draft = start;
    Map<Path, String> before = new TreeMap<>();
    Map<Path, String> after = new TreeMap<>();
    Set<Path> switched = new HashSet<>();
    Set<String> modules = new HashSet<>();
    for (Build build : bench.using(old)) {
      if (build.dependency(old).pinned()) {
        throw new ChangeException(
            old + " is pinned.",
            new Advice("Unpin it first", new Change.Unpin(old), bench.adviceFlags()));
      }
      ModuleVersion next = resolve(build, change);
      Renaming imports = new Renaming(build, old, next, bench.code(build.files(), next));
      for (ModFile member : build.files().members()) {
        int count = after.size();
        for (Path file : filesImporting(member, imports)) {
          if (Files.isSymbolicLink(file)) {
            draft =
                draft.plus(
                    Remarks.note(
                        bench.context().plan().display(file)
                            + " is a link, so its imports are left as they are."));
            continue;
          }
          // An earlier switch may have rewritten it.
          String text = draft.stage().text(file);
          before.put(file, text);
          after.put(file, GoFiles.withImports(text, imports::renamed, imports::nameToKeep));
        }
        if (after.size() > count || member.values("tool").stream().anyMatch(imports::moves)) {
          draft = require(draft, build, member, imports);
          switched.add(member.dir());
          modules.addAll(imports.modules);
        }
      }
    }
    if (switched.isEmpty()) {
      throw new ChangeException(
          "The project's own code does not import " + old + ", so there is nothing to switch.",
          new Advice("To see what does", new Action.ShowWhy(old), bench.adviceFlags()));
    }
    for (Map.Entry<Path, String> file :
        bench.go().gofmt().keepFormatted(before, after).entrySet()) {
      draft = draft.with(draft.stage().with(file.getKey(), file.getValue()));
    }
    draft = draft.plus(new Mentions(bench, draft.stage(), old, modules, switched).find());
    return draft.plus(
        Remarks.outcome(
            "Import "
                + change.path()
                + " instead of "
                + old
                + ", in "
                + Words.count(after.size(), "file")));
  }

  private List<Path> filesImporting(ModFile member, Renaming imports) {
    return bench.own().packageFolders(member).stream()
        .flatMap(dir -> GoFiles.in(dir).stream())
        .filter(file -> GoFiles.imports(file).stream().anyMatch(imports::moves))
        .toList();
  }

  /** With no version given, the one that the build has already, or else the latest. */
  private ModuleVersion resolve(Build build, Change.Switch change) throws IOException {
    Optional<Dependency> present = build.project().dependency(change.path());
    Optional<String> inUse = present.map(Dependency::constraint);
    if (inUse.isPresent() && change.version().isEmpty()) {
      return new ModuleVersion(change.path(), inUse.get());
    }
    return bench
        .go()
        .upstream()
        .seenFrom(List.of(), build.excludes())
        .resolve(
            change.path(),
            change.version().isEmpty() ? "latest" : Queries.checked(change.version()));
  }

  private Draft require(Draft start, Build build, ModFile member, Renaming imports)
      throws IOException {
    Draft draft =
        start
            .require(member, imports.next)
            .edit(member, now -> ModEdits.withTools(now, imports::renamed))
            .plus(Goal.settling(member, Goal.Settling.AS_BEFORE));
    // A tidy drops the old line by itself, unless a dependency still needs it.
    boolean needed =
        !Delta.holders(build.project(), imports.old).isEmpty()
            || bench.cache().requires(imports.next).stream()
                .anyMatch(line -> line.path().equals(imports.old));
    if (!needed && !bench.tidiness().wasTidy(draft.stage(), member)) {
      draft = draft.edit(member, now -> ModEdits.unrequire(now, imports.old));
    }
    if (build.files().replacement(imports.next).isEmpty()) {
      draft = draft.plus(Goal.using(build.files(), imports.next.path(), imports.next.version()));
    }
    if (member.replaces(imports.old).isEmpty()) {
      return draft;
    }
    return draft.plus(
        Remarks.note(
            "The replace line of "
                + imports.old
                + " stays in "
                + bench.own().display(member)
                + ", and does not apply to "
                + imports.next.path()
                + "."));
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
      modules.addAll(bench.own().byPath().keySet());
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
            : Optional.of(bench.code(build.files(), new ModuleVersion(old, version)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
