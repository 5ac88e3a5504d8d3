package vendorscope.internal.fact;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.ToolGuide;

/** The words of dependency management, each explained with an example from one project. */
public final class Glossary {
  /** A word that is explained. */
  public enum Term {
    PACKAGE,
    PROGRAM,
    MODULE,
    WORKSPACE,
    MANIFEST,
    LOCK,
    VENDOR,
    PIN,
    INDIRECT,
    MAJOR_VERSION;

    /** Such as "Major version". */
    public String title() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private final Project project;
  private final String manifest;
  private final String lock;
  private final List<Duplicate> duplicates;

  public Glossary(Project project, List<Duplicate> duplicates) {
    this.project = project;
    this.duplicates = duplicates;
    Optional<ToolGuide> guide = Adapters.of(project.tool()).map(adapter -> adapter.guide(project));
    manifest = guide.map(ToolGuide::manifest).orElse("");
    lock = guide.map(ToolGuide::lock).orElse("");
  }

  /** {@code about} is the dependency to take as the example, where it is one. */
  public String explain(Term term, String about) {
    return switch (term) {
      case PACKAGE -> "One folder of Go files. It is the unit that is imported and compiled.";
      case PROGRAM ->
          "A package named main. Everything that it imports, directly or not, is linked into one"
              + " executable file.";
      case MODULE ->
          "A tree of packages with a go.mod at its top. It is the unit that has versions and"
              + " dependencies.";
      case WORKSPACE ->
          "Several modules that go builds together from their folders, because a go.work lists"
              + " them.";
      case MANIFEST ->
          "The file that says what the project asks for"
              + (manifest.isEmpty()
                  ? ". This project has none."
                  : ": " + manifest + "." + requirement(about));
      case LOCK -> lock(about);
      case VENDOR ->
          "A folder with copies of the dependencies, so that a build needs no download. "
              + (Files.isDirectory(project.vendorFolder())
                  ? "Here it is "
                      + project.display(project.vendorFolder())
                      + "/. Do not edit it: the next update would undo that."
                  : "This project has none, so Go takes them from "
                      + (modules() ? "the module cache." : "GOPATH."));
      case PIN ->
          "A pin holds a dependency at one version through updates."
              + example(
                  about,
                  Dependency::pinned,
                  each ->
                      " "
                          + each.name()
                          + " is pinned at "
                          + requireNonNullElse(each.shortVersion(), each.constraint())
                          + ".");
      case INDIRECT ->
          "A dependency that the project's own code does not ask for, but another dependency does."
              + example(
                  about,
                  each -> !each.direct() && imported(each),
                  each -> " " + each.name() + " is one.");
      case MAJOR_VERSION ->
          "The first number of a version, raised when old code would break. Each major version has"
              + " its own import path, so a program can hold two."
              + duplicates.stream()
                  .filter(Duplicate::majors)
                  .min(Comparator.comparing(each -> !each.name().equals(about)))
                  .map(
                      each ->
                          " Here: "
                              + Words.some(each.copies().stream().map(Copy::name).toList())
                              + ".")
                  .orElse("");
    };
  }

  private String lock(String about) {
    if (modules()) {
      return "A module has no lock file: Go takes the highest version that any module requires, and"
          + " go.sum holds a checksum for it."
          + example(
              about,
              each -> each.direct() && each.version() != null,
              each -> " The build uses " + each.version() + " of " + each.name() + ".");
    }
    return "The record of the exact commits that were chosen, so that everyone builds the same code"
        + (lock.isEmpty()
            ? ". This project has none."
            : ": "
                + lock
                + "."
                + example(
                    about,
                    each -> each.revision() != null,
                    each ->
                        " It has "
                            + Versions.shorten(requireNonNull(each.revision()))
                            + " for "
                            + each.name()
                            + "."));
  }

  private boolean imported(Dependency dependency) {
    List<GoPackage> importers =
        project.packages().values().stream()
            .filter(
                each ->
                    project.importsOf(each).stream()
                        .anyMatch(other -> other.copy().name().equals(dependency.name())))
            .toList();
    return !importers.isEmpty()
        && importers.stream().noneMatch(each -> each.origin() == Origin.LOCAL);
  }

  private boolean modules() {
    return project.tool().resolvedByGo();
  }

  private String example(
      String about, Predicate<Dependency> fits, Function<Dependency, String> words) {
    return Stream.concat(project.dependency(about).stream(), project.dependencies().stream())
        .filter(fits)
        .findFirst()
        .map(words)
        .orElse("");
  }

  private String requirement(String about) {
    return example(
        about,
        each -> each.direct() && each.constraint() != null && !each.pinned(),
        each ->
            " It asks for "
                + Versions.shorten(requireNonNull(each.constraint()))
                + " of "
                + each.name()
                + ".");
  }
}
