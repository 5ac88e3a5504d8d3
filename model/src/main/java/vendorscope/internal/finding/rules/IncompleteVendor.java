package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.GitIgnores;
import vendorscope.internal.save.Note;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.NeededFiles;

/**
 * {@code vendor-incomplete}: vendor/ lacks files that the build needs, or git would leave them out.
 */
record IncompleteVendor(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
          "vendor-incomplete",
          "A vendored package needs files besides its Go code, and vendor/ lacks them or git would"
              + " leave them out.",
          Trait.ROOT_CAUSE);

  static final Rule RULE =
      new Rule(
          KIND,
          "files that vendor/ needs",
          context -> new IncompleteVendor(context).find(),
          Rule.Need.OTHER_FILES);

  List<Finding> find() {
    Project project = context.project();
    BuildContext build = BuildContext.assumed(project.target());
    Optional<GitIgnores> git = GitIgnores.around(project.vendorFolder());
    List<Finding> found = new ArrayList<>();
    Map<Path, GoPackage> needed = new TreeMap<>();
    project.packages().values().stream()
        .filter(each -> each.origin() == Origin.VENDOR && each.dir() != null)
        .collect(
            Collectors.groupingBy(each -> each.copy().name(), TreeMap::new, Collectors.toList()))
        .forEach(
            (name, packages) -> {
              Map<NeededFiles.Absent, GoPackage> absent = new LinkedHashMap<>();
              for (GoPackage each : packages) {
                NeededFiles files =
                    NeededFiles.of(
                        requireNonNull(each.dir()),
                        each.goFiles(),
                        each.cgoFiles(),
                        each.imports().contains("embed"),
                        original(each),
                        build);
                files.absent().forEach(file -> absent.put(file, each));
                Stream.concat(each.files().stream(), files.present().stream())
                    .forEach(file -> needed.put(file, each));
              }
              if (!absent.isEmpty()) {
                found.add(absent(name, absent));
              }
            });
    git.stream()
        .flatMap(ignores -> ignores.leftOut(needed.keySet()).stream())
        .collect(
            Collectors.groupingBy(
                file -> requireNonNull(needed.get(file)).copy().name(),
                TreeMap::new,
                Collectors.toList()))
        .forEach(
            (name, files) ->
                found.add(
                    ignored(name, files, files.stream().map(needed::get).distinct().toList())));
    return found;
  }

  private Optional<Path> original(GoPackage each) {
    return each.cgoFiles().isEmpty() && !each.imports().contains("embed")
        ? Optional.empty()
        : context
            .moduleFiles()
            .flatMap(modules -> modules.selected(each.copy().name()).flatMap(modules::code))
            .map(code -> code.resolve(ImportPaths.below(each.path(), each.copy().name())));
  }

  private Finding absent(String name, Map<NeededFiles.Absent, GoPackage> absent) {
    List<String> files =
        absent.entrySet().stream()
            .map(each -> nameOf(each.getKey(), each.getValue()))
            .distinct()
            .toList();
    boolean headers = absent.keySet().stream().anyMatch(NeededFiles.Absent::header);
    boolean published =
        context.modules()
            && context.project().dependency(name).map(Dependency::version).isPresent();
    boolean copyable =
        published
            && absent.entrySet().stream()
                .anyMatch(
                    each ->
                        !each.getKey().originals().isEmpty()
                            || original(each.getValue()).isEmpty());
    Change copy = new Change.Mend(Remedy.COPY_FILES, name, "");
    return Finding.of(KIND, Severity.ERROR, name)
        .titled("Partly vendored", Labels.brief(name) + " lacks " + files.get(0))
        .in(name)
        .about(absent.values())
        .madeOf(files.stream().map(file -> name + " lacks " + file).toList())
        .at(
            absent.keySet().stream()
                .map(
                    each ->
                        new Site(
                            each.file(),
                            each.line(),
                            (each.header() ? "includes " : "embeds ") + each.written()))
                .toList())
        .clues(absent.keySet().stream().map(NeededFiles.Absent::written).toList())
        .fix(copyable, "Copy the files", copy)
        .says(
            name
                + " needs "
                + Words.some(files)
                + ", which vendor/ does not have."
                + (headers ? " Vendoring copies only the folders that hold Go packages." : ""),
            copyable
                ? Note.of("", new Advice("Copy what is missing", copy))
                : Note.of("Copy what is missing from the dependency's own source."));
  }

  /** A header by its place in the original, where that is known. */
  private String nameOf(NeededFiles.Absent file, GoPackage owner) {
    Optional<Path> header = file.originals().stream().filter(each -> file.header()).findFirst();
    return header
        .flatMap(found -> original(owner).map(dir -> ImportPaths.of(dir.relativize(found))))
        .orElse(file.written());
  }

  private Finding ignored(String name, List<Path> files, List<GoPackage> packages) {
    Project project = context.project();
    return Finding.of(KIND, Severity.WARNING, name)
        .titled(
            "Ignored by git",
            Words.count(files.size(), "file")
                + " of "
                + Labels.brief(name)
                + " would not be committed")
        .in(name)
        .about(packages)
        .at(files.stream().limit(10).map(file -> new Site(file, 1, "is ignored")).toList())
        .says(
            "Git ignores "
                + Words.some(files.stream().map(project::display).toList())
                + ", which the build needs. It works here, but not in a fresh clone.",
            "Narrow the rule in .gitignore, or: git add --force "
                + project.display(project.vendorFolder()));
  }
}
