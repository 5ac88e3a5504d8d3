package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.load.Modules;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.text.Diffs;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.VendorList;
import vendorscope.internal.upstream.GitAttributes;
import vendorscope.internal.upstream.Locator;
import vendorscope.internal.upstream.Originals;

/**
 * {@code modified}: vendored code that differs from its checksum, or from an original that is at
 * hand.
 */
record ModifiedCode(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
          "modified",
          "Vendored code is not what its recorded version has. The next install or update would"
              + " undo the difference.",
          Trait.TAKES_A_DECISION);

  static final Rule RULE =
      new Rule(
          KIND,
          "vendored code",
          context -> new ModifiedCode(context).find(),
          Rule.Need.OTHER_FILES);

  private static final int DIFFS = 20;

  /** A file that is not as it was; either text is empty where there is no such file. */
  private record Edit(Path file, String original, String now) {
    Site site() {
      return new Site(file, Diffs.firstLine(original, now), "differs");
    }
  }

  List<Finding> find() {
    try {
      List<Finding> found = new ArrayList<>();
      if (context.toolFiles().isPresent()) {
        ofToolFiles(found);
      }
      Optional<Modules> modules = context.moduleFiles();
      for (VendorList.Entry entry :
          modules.flatMap(Modules::vendorList).map(VendorList::entries).orElse(List.of())) {
        ofModule(entry, modules.orElseThrow().cache()).ifPresent(found::add);
      }
      return found;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void ofToolFiles(List<Finding> found) throws IOException {
    Project project = context.project();
    // Computing a checksum records it in these files, so they are a copy that is never saved.
    ToolFiles toolFiles = Adapters.filesOf(project).orElseThrow();
    Locator locator = new Locator(project.root(), context.environment(), false);
    Set<String> names = toolFiles.names();
    for (Dependency dependency : project.dependencies()) {
      String name = dependency.name();
      Path folder = project.vendorFolder().resolve(name);
      context.progress().checkCancelled();
      if (Files.isDirectory(folder) && !toolFiles.vendoring().leavesAlone(name)) {
        List<Locked> parts = toolFiles.locked(name);
        List<Edit> edits = new ArrayList<>();
        for (Locked part : parts) {
          Map<String, Path> files = FileTrees.files(folder);
          files
              .keySet()
              .removeIf(
                  file ->
                      FileKinds.hidden(file)
                          || !ImportPaths.longestPrefix(name + "/" + file, names)
                              .equals(Optional.of(name))
                          || (parts.size() > 1
                              && !part.packages().contains(ImportPaths.parent(file))));
          edits.addAll(against(locator, part, folder, files));
        }
        boolean sealed = toolFiles.vendoring().recordChecksums(name, folder);
        if (!edits.isEmpty() || !sealed) {
          found.add(finding(name, String.valueOf(dependency.shortVersion()), edits));
        }
      }
    }
  }

  private List<Edit> against(Locator locator, Locked part, Path folder, Map<String, Path> files) {
    Originals.Comparison known =
        Originals.find(locator, part, files, context.environment()).orElse(null);
    if (known == null) {
      return List.of();
    }
    List<Edit> edits = new ArrayList<>();
    known
        .differing()
        .forEach(
            (name, content) -> {
              Path file = folder.resolve(name);
              edits.add(
                  new Edit(file, TextFile.of(file, content).text(), TextFile.read(file).text()));
            });
    files.forEach(
        (name, file) -> {
          if (!known.names().contains(name) && FileKinds.source(name)) {
            edits.add(new Edit(file, "", TextFile.read(file).text()));
          }
        });
    // Pruning drops tests, tagged files and whole packages, but no plain file of a package that
    // stays.
    Set<String> packages =
        files.keySet().stream()
            .filter(name -> name.endsWith(".go"))
            .map(ImportPaths::parent)
            .collect(Collectors.toSet());
    known.names().stream()
        .filter(
            name ->
                name.matches("(.*/)?[^_./]+\\.go")
                    && !files.containsKey(name)
                    && !known.links().contains(name)
                    && packages.contains(ImportPaths.parent(name))
                    && !FileKinds.hidden(name)
                    && !context.toolFiles().orElseThrow().vendoring().prunesByTag())
        .sorted()
        .forEach(name -> edits.add(new Edit(folder.resolve(name), "", "")));
    edits.removeIf(
        edit -> !edit.original().isEmpty() && plain(edit.original()).equals(plain(edit.now())));
    return edits;
  }

  private Optional<Finding> ofModule(VendorList.Entry entry, ModuleCache cache) throws IOException {
    ModuleVersion supplier = requireNonNullElse(entry.replacement(), entry.module());
    Optional<Path> original = supplier.versioned() ? cache.code(supplier) : Optional.empty();
    if (original.isEmpty()) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>();
    for (String path : entry.packages()) {
      context.progress().checkCancelled();
      Path from =
          PathText.place(original.orElseThrow(), ImportPaths.below(path, entry.module().path()));
      Path dir = PathText.place(context.project().vendorFolder(), path);
      Set<Path> names =
          Stream.concat(
                  FileTrees.children(dir, "*").stream()
                      .filter(
                          file -> FileKinds.source(file.toString()) && Files.isRegularFile(file)),
                  GoFiles.in(from).stream().filter(file -> !FileKinds.test(file.toString())))
              .map(Path::getFileName)
              .collect(Collectors.toCollection(TreeSet::new));
      for (Path name : names) {
        boolean both = Files.exists(dir.resolve(name)) && Files.exists(from.resolve(name));
        if (both
            ? Files.mismatch(dir.resolve(name), from.resolve(name)) >= 0
            : Files.exists(dir.resolve(name)) || !GoFiles.needsAny(from.resolve(name), List.of())) {
          edits.add(
              new Edit(
                  dir.resolve(name),
                  TextFile.read(from.resolve(name)).text(),
                  TextFile.read(dir.resolve(name)).text()));
        }
      }
    }
    edits.removeIf(
        edit -> edit.original().replace("\r\n", "\n").equals(edit.now().replace("\r\n", "\n")));
    return edits.isEmpty()
        ? Optional.empty()
        : Optional.of(finding(entry.module().path(), supplier.version(), edits));
  }

  private Finding finding(String name, String version, List<Edit> edits) {
    Project project = context.project();
    List<String> files =
        edits.stream()
            .map(
                edit ->
                    project.display(edit.file()) + (Files.exists(edit.file()) ? "" : " (deleted)"))
            .toList();
    return Finding.of(KIND, Severity.WARNING, name)
        .titled("Modified", Labels.brief(name) + " is not as in " + Versions.shorten(version))
        .in(name)
        .madeOf(List.of(name))
        .madeOf(edits.stream().map(edit -> project.display(edit.file())).toList())
        .about(
            project.packages().values().stream()
                .filter(each -> each.copy().managed() && each.copy().name().equals(name))
                .toList())
        .at(
            edits.isEmpty()
                ? context.entriesOf(name)
                : edits.stream().limit(DIFFS).map(Edit::site).toList())
        .diff(
            edits.stream()
                .limit(DIFFS)
                .map(
                    edit ->
                        Diffs.unified(
                            project.display(edit.file()),
                            edit.original().replace("\r\n", "\n"),
                            edit.now().replace("\r\n", "\n")))
                .collect(Collectors.joining()))
        .fix(true, "Restore", new Change.Restore(name))
        .advisesFix(
            "The vendored "
                + name
                + (edits.isEmpty()
                    ? " does not match the checksum on record. The original is not available, or"
                        + " differs only in what is pruned."
                    : " differs from "
                        + Versions.shorten(version)
                        + " in "
                        + Words.some(files)
                        + "."),
            "Keep the change in a fork, or restore the code",
            Advice.Flag.FORCE);
  }

  /** What godep changes as it copies does not count, nor does what a checkout converts. */
  private String plain(String text) {
    String internal = context.project().name() + "/internal/";
    return GoFiles.withoutImportComment(
        GoFiles.withImports(
            GitAttributes.withoutIdent(text.replace("\r\n", "\n")),
            path -> GoFiles.outsideWorkspace(path).replace(internal, "")));
  }
}
