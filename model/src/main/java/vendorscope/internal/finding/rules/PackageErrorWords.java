package vendorscope.internal.finding.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.PackageError.Kind;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.tool.modules.ModFile;

/** Words one error of a package as a finding: what go says, where, and the cure. */
record PackageErrorWords(RuleContext context, GoPackage faulty, PackageError error) {
  /** What a kind of error is called, and how to mend it in code that the user can edit. */
  private record Wording(String title, String cure) {}

  Finding finding() {
    Project project = context.project();
    Path dir = faulty.dir();
    Wording wording = wording();
    String said =
        messageWith(
            dir == null || dir.equals(project.root())
                ? "the project's root"
                : project.display(dir));
    boolean ofImporters = error.kind() == Kind.NO_FILES || error.kind() == Kind.WRONG_IMPORT_PATH;
    List<String> importers =
        ofImporters
            ? context.graph().importersOf(faulty).stream().map(GoPackage::path).toList()
            : List.of();
    String message =
        "Go refuses "
            + faulty.path()
            + ": "
            + said
            + "."
            + (importers.isEmpty() ? "" : " It is imported by " + Words.some(importers) + ".");
    boolean awaitsGo = error.kind() == Kind.NO_FILES && readWithOlderGo();
    return Finding.of(
            PackageErrors.KIND,
            awaitsGo || context.onlyForTools(faulty) ? Severity.WARNING : Severity.ERROR,
            faulty.path())
        .titled(wording.title(), Labels.brief(faulty.path()) + ": " + messageWith("its folder"))
        .in(faulty.origin().foreign() ? faulty.copy().name() : "")
        .about(List.of(faulty))
        .at(sites(ofImporters))
        .madeOf(
            Collections.nCopies(
                Math.max(1, error.places().size()),
                faulty.path() + ": " + messageWith("its folder")))
        .clues(clues())
        .says(
            message,
            awaitsGo
                ? Note.of(
                    "It may build with the Go that the project asks for, which is not installed.")
                : whatToDo(wording));
  }

  /**
   * Go's words, with another name for the package's folder. The summary has no path, so that it is
   * the same in a copy of the project.
   */
  private String messageWith(String folder) {
    Path dir = faulty.dir();
    return dir == null ? error.message() : error.message().replace(dir.toString(), folder);
  }

  /**
   * Its own lines; where it has none or the importers share the fault, theirs; else any file of the
   * package.
   */
  private List<Site> sites(boolean ofImporters) {
    Path dir = faulty.dir();
    List<Site> sites = new ArrayList<>();
    if (dir != null) {
      error
          .places()
          .forEach(place -> sites.add(new Site(dir.resolve(place.file()), place.line(), "")));
    }
    if (ofImporters || sites.isEmpty()) {
      sites.addAll(context.importsOf(faulty));
    }
    return sites.isEmpty()
        ? faulty.files().stream().limit(1).map(file -> new Site(file, 1, "")).toList()
        : sites;
  }

  /** Go may have run in another folder, so its words count without that. */
  private List<String> clues() {
    Path dir = faulty.dir();
    List<String> clues = new ArrayList<>();
    String[] parts =
        dir == null
            ? new String[] {error.message()}
            : error.message().split(Pattern.quote(dir.toString()), -1);
    clues.add(
        Stream.of(parts)
            .filter(part -> !part.isEmpty())
            .reduce((first, last) -> last)
            .orElse(error.message())
            .strip());
    error.places().forEach(place -> clues.add(place.file() + ":" + place.line()));
    return clues;
  }

  private Note whatToDo(Wording wording) {
    Copy copy = faulty.copy();
    boolean published =
        copy.origin() == Origin.VENDOR
            || (copy.origin() == Origin.EXTERNAL && copy.version() != null);
    if (!published) {
      return Note.of(wording.cure());
    }
    String cure =
        error.kind() == Kind.NO_FILES || error.kind() == Kind.WRONG_IMPORT_PATH
            ? wording.cure()
            : "The fault is in the code of "
                + copy.name()
                + ". Restore that if it was edited, or else use another version.";
    return Note.of(cure, new Advice("To see what needs it", new Action.ShowWhy(copy.name())));
  }

  /**
   * Whether go would take a newer Go for this project than the one whose release tags chose the
   * files.
   */
  private boolean readWithOlderGo() {
    Optional<ModFile> top = context.moduleFiles().map(modules -> modules.workspace().top());
    return top.isPresent()
        && new GoSettings(context.environment())
            .toolchains()
            .forReading(top.get().go(), top.get().toolchain())
            .map(go -> !go.supports(top.get().go()))
            .orElse(
                Versions.compareGo(top.get().go(), "1." + (BuildContext.ASSUMED_MINOR + 1)) >= 0);
  }

  private Wording wording() {
    return switch (error.kind()) {
      case BROKEN_HEADER ->
          new Wording(
              "Broken header",
              "Correct that line. If the file is not meant to be Go code, give it another"
                  + " extension.");
      case SEVERAL_PACKAGES ->
          new Wording(
              "Two packages",
              "Give the files one package name, or move one to a folder of its own.");
      case NO_FILES ->
          new Wording(
              "Nothing to build",
              "It has no code for "
                  + context.project().target().platform()
                  + " with these build tags. Choose a build that it has code for, or keep the"
                  + " import out of this one.");
      case INTERNAL_IMPORT ->
          new Wording(
              "Internal package",
              "Only the code beside and below an internal folder may import from it. Use a package"
                  + " that is public.");
      case PROGRAM_IMPORT ->
          new Wording(
              "Imports a program",
              "Import a library instead. To keep the version of a tool, use a tool line in go.mod,"
                  + " or a file tagged //go:build tools.");
      case MISSPELLED_IMPORT ->
          new Wording("Wrong import path", "Write the package's own import path.");
      case WRONG_IMPORT_PATH ->
          new Wording(
              "Import comment", "Import it by the path in the comment, or correct the comment.");
      case MALFORMED_PATH ->
          new Wording(
              "Malformed path",
              "Rename the folder. Go passes over one whose name begins with an underscore.");
      case FILE_NAME -> new Wording("File name", "Rename the file, or delete it.");
      case FOREIGN_FILES ->
          new Wording(
              "C without cgo",
              "Move those files to another folder, or give them the constraint //go:build ignore.");
      case CGO_IN_TEST ->
          new Wording("Cgo in a test", "Move the calls of C to a file that is no test.");
      case CGO_LINE -> new Wording("Broken #cgo line", "Correct that line.");
      case EMBED ->
          new Wording(
              "Cannot embed", "Correct the pattern, or generate the files if they are generated.");
      case UNREADABLE ->
          new Wording(
              "Cannot be read",
              "Check its permissions, and that it is no link to something that is gone.");
      default -> new Wording("Does not load", "");
    };
  }
}
