package vendorscope.internal.tool.modules;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.Lines;

/** What the go command refuses in one go.mod or go.work, though its meaning is plain. */
final class DirectiveFaults {
  private static final Pattern GO =
      Pattern.compile("[1-9]\\d*\\.(0|[1-9]\\d*)(\\.(0|[1-9]\\d*))?([a-z]+\\d+)?");
  private static final Pattern LENIENT_GO = Pattern.compile("v?[1-9]\\d*\\.(0|[1-9]\\d*)\\D.*");
  private static final Pattern TOOLCHAIN = Pattern.compile("default|go1(\\..*)?");
  private static final Pattern GODEBUG = Pattern.compile("[^\"`',=]*=[^\"`',]*");
  private static final Pattern RETRACT = Pattern.compile("[^\\[( ]\\S*|\\[ \\S+ , \\S+ ]");
  private static final Pattern NO_MAJOR = Pattern.compile(".*/v(1|0[\\d.]*|\\d*\\.[\\d.]*)");

  private final ModFile file;
  private final List<FileFault> faults = new ArrayList<>();

  private DirectiveFaults(ModFile file) {
    this.file = file;
  }

  static List<FileFault> of(ModFile file) {
    DirectiveFaults found = new DirectiveFaults(file);
    List.of("module", "go", "toolchain").forEach(found::checkSingle);
    file.lines("module").forEach(found::checkPath);
    file.lines("tool").forEach(found::checkPath);
    file.lines("go").forEach(found::checkGo);
    file.lines("toolchain").forEach(found::checkToolchain);
    file.lines("godebug").forEach(found::checkGodebug);
    file.lines("retract").forEach(found::checkRetract);
    file.requires().forEach(require -> found.checkMajor(require.line(), require.module()));
    file.lines("exclude")
        .forEach(line -> found.checkMajor(line, new ModuleVersion(line.word(0), line.word(1))));
    file.replaces().forEach(found::checkReplace);
    return found.faults;
  }

  /**
   * Go is less strict with a dependency's go.mod. No cure is offered, as that need not be the
   * project's to edit.
   */
  static List<FileFault> ofDependency(ModFile file) {
    DirectiveFaults found = new DirectiveFaults(file);
    List.of("module", "go").forEach(found::checkSingle);
    file.lines("go").stream()
        .filter(line -> !LENIENT_GO.matcher(line.word(0)).matches())
        .forEach(found::checkGo);
    file.requires().forEach(require -> found.checkMajor(require.line(), require.module()));
    return found.faults.stream().map(FileFault::byHand).toList();
  }

  private void checkSingle(String verb) {
    List<ModLine> lines = file.lines(verb);
    for (int i = 1; i < lines.size(); i++) {
      ModLine first = lines.get(0);
      ModLine line = lines.get(i);
      FileFault fault =
          FileFault.of(file, line, "It repeats the " + verb + " statement.", "Keep one.");
      if (first.word(0).equals(line.word(0))) {
        fault = fault.curedWithout(file, line);
      } else if (verb.equals("go")) {
        fault =
            fault.curedWithout(
                file, Versions.compareGo(first.word(0), line.word(0)) < 0 ? first : line);
      }
      faults.add(fault);
    }
    if (!verb.equals("module")) {
      lines.stream()
          .filter(line -> line.block() >= 0)
          .forEach(
              line ->
                  add(
                      line,
                      "The " + verb + " statement cannot be a block.",
                      "Write it on one line."));
    }
  }

  private void checkPath(ModLine line) {
    String path = line.word(0);
    boolean reserved =
        line.verb().equals("module") && (path.equals("go") || path.equals("toolchain"));
    if (reserved || !ImportPaths.wellFormed(path) || !path.chars().allMatch(c -> c < 0x80)) {
      add(
          line,
          "\"" + path + "\" cannot be the path of a " + line.verb() + ".",
          reserved
              ? "Go keeps that name for itself."
              : "A path has ASCII letters, digits and -._~ between its slashes.");
    }
  }

  private void checkGo(ModLine line) {
    if (!GO.matcher(line.word(0)).matches()) {
      add(line, line.word(0) + " is not a version of Go.", "Write one such as 1.23.0.");
    }
  }

  private void checkToolchain(ModLine line) {
    String name = line.word(0);
    if (!TOOLCHAIN.matcher(name).matches()) {
      FileFault fault =
          FileFault.of(
              file, line, name + " is not the name of a toolchain.", "Write one such as go1.23.0.");
      String release = name.replaceFirst("^v", "");
      faults.add(
          release.startsWith("1.") && GO.matcher(release).matches()
              ? withLastWord(fault, line, "go" + release)
              : fault);
    }
  }

  private void checkGodebug(ModLine line) {
    if (!GODEBUG
        .matcher(file.text().substring(line.words().get(0).start(), line.end()))
        .matches()) {
      add(
          line,
          "\"" + line + "\" is not one setting.",
          "Write godebug key=value, with no quotes or commas.");
    }
  }

  private void checkRetract(ModLine line) {
    if (!RETRACT.matcher(line.arguments()).matches()) {
      add(
          line,
          "\"" + line + "\" names neither a version nor a range.",
          "Write retract v1.2.3, or retract [v1.2.3, v1.2.5].");
      return;
    }
    line.words().forEach(word -> checkMajor(line, new ModuleVersion(file.module(), word.text())));
  }

  private void checkReplace(ModFile.Replace replace) {
    ModLine line = replace.line();
    checkMajor(line, replace.from());
    String target = replace.to().path();
    if (replace.to().versioned()) {
      checkMajor(line, replace.to());
    } else if (File.separatorChar == '/' && target.contains("\\")) {
      FileFault fault =
          FileFault.of(
              file, line, target + " is a Windows path.", "Name the folder as this computer does.");
      faults.add(
          target.startsWith(".") && !target.contains(" ")
              ? withLastWord(fault, line, target.replace('\\', '/'))
              : fault);
    }
  }

  private void checkMajor(ModLine line, ModuleVersion module) {
    String path = module.path();
    boolean gopkg = path.startsWith("gopkg.in/");
    if (gopkg
        ? ImportPaths.withoutMajor(path).equals(path)
        : ImportPaths.last(path).startsWith("v") && NO_MAJOR.matcher(path).matches()) {
      add(
          line,
          path + " cannot be the path of a module.",
          gopkg
              ? "A path at gopkg.in ends in .vN."
              : "Only /v2 and above are written at the end of a path.");
    } else if (!module.majorFits()) {
      add(
          line,
          "The major version of " + module + " does not fit its path.",
          "From v2 on, a path ends in its major version, unless the version ends in"
              + " +incompatible.");
    }
  }

  private FileFault withLastWord(FileFault fault, ModLine line, String word) {
    return fault.curedBy(
        "Write " + word,
        () ->
            Lines.splice(
                file.text(), line.words().get(line.words().size() - 1).start(), line.end(), word));
  }

  private void add(ModLine line, String cause, String advice) {
    faults.add(FileFault.of(file, line, cause, advice));
  }
}
