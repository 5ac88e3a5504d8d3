package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.text.ConflictedText;
import vendorscope.internal.text.ConflictedText.Side;
import vendorscope.internal.text.Lines;

/**
 * Reads as much as can be read of module files that do not parse or have a merge conflict, and says
 * what is wrong with the rest. Of a conflict it takes our side, with the modules that theirs adds.
 */
public final class DamagedFiles {
  /** The kind of finding for a merge conflict. */
  public static final String CONFLICT = "merge-conflict";

  /** The kind of finding for any other fault. */
  public static final String REFUSED = "tool-refuses";

  private DamagedFiles() {}

  /** What a module file is. */
  public enum Role {
    MODULE,
    WORKSPACE,
    SUMS,
    VENDOR_LIST;

    /** Empty for any other file. */
    public static Optional<Role> of(Path file) {
      String name = String.valueOf(file.getFileName());
      if (file.endsWith(VendorList.PATH)) {
        return Optional.of(VENDOR_LIST);
      }
      return switch (name.substring(name.lastIndexOf('.') + 1)) {
        case "mod" -> Optional.of(MODULE);
        case "work" -> Optional.of(WORKSPACE);
        case "sum" -> Optional.of(SUMS);
        default -> Optional.empty();
      };
    }

    /** Empty for the files that go writes. */
    public Optional<ModFile.Kind> kind() {
      return switch (this) {
        case MODULE -> Optional.of(ModFile.Kind.MAIN);
        case WORKSPACE -> Optional.of(ModFile.Kind.WORK);
        case SUMS, VENDOR_LIST -> Optional.empty();
      };
    }
  }

  /** A set in which each module file has only what can be read of it. */
  public static FileSet files() {
    return files(FileSet::withinLimit);
  }

  /** The same, for module files that come from elsewhere than the disk. */
  public static FileSet files(Function<Path, TextFile> source) {
    return new FileSet(
        path ->
            Role.of(path)
                .map(role -> readable(source.apply(path), role, source))
                .orElseGet(() -> FileSet.checked(path)));
  }

  /** The merge conflicts in a file, if the sides can be told apart. */
  public static Optional<ConflictedText> conflicts(TextFile file) {
    boolean generated = Role.of(file.path()).flatMap(Role::kind).isEmpty();
    return ConflictedText.in(file.stored().text()).filter(found -> generated || found.complete());
  }

  /** What keeps a file of a set from being read, on either side of a conflict. */
  public static List<FileFault> faults(TextFile file, FileSet files) {
    Optional<ModFile.Kind> kind = Role.of(file.path()).flatMap(Role::kind);
    if (kind.isEmpty()) {
      return List.of();
    }
    Map<String, FileFault> faults = new LinkedHashMap<>();
    Optional<ConflictedText> conflicts = conflicts(file);
    for (String text :
        conflicts
            .map(both -> List.of(both.inPlace(Side.OURS), both.inPlace(Side.THEIRS)))
            .orElse(List.of(file.stored().text()))) {
      ModSyntax syntax = new ModSyntax(file.path(), text, kind.get());
      List<FileFault> found = new ArrayList<>(syntax.faults());
      found.addAll(
          repeatedMembers(
              new ModFile(file.path(), syntax.readable(), kind.get()), text, files::get));
      found.forEach(fault -> faults.putIfAbsent(fault.line() + fault.cause(), fault));
    }
    return List.copyOf(faults.values());
  }

  /** The refusal to change a project whose files are half-read. */
  public static InputException refusal(FileSet files) {
    TextFile file = files.halfRead().get(0);
    Optional<ConflictedText> conflicts = conflicts(file);
    if (conflicts.isPresent()) {
      return withWayOut(
          InputException.at(file.path(), conflicts.get().starts().get(0), FileSet.CONFLICT), files);
    }
    FileFault first = faults(file, files).get(0);
    return withWayOut(
        InputException.at(file.path(), first.shownLine(), first.cause().replaceFirst("\\.$", "")),
        files);
  }

  /** A refusal to use some half-read files, with the fix for them if there is one. */
  public static InputException withWayOut(InputException refusal, FileSet files) {
    List<TextFile> damaged = files.halfRead();
    boolean conflict = damaged.stream().anyMatch(file -> conflicts(file).isPresent());
    if (!conflict
        && damaged.stream()
            .flatMap(file -> faults(file, files).stream())
            .allMatch(fault -> fault.cure() == null)) {
      return refusal;
    }
    return new InputException(
        refusal.getMessage() + ".",
        new Advice(
            conflict ? "To resolve the conflict" : "To correct it",
            new Action.Fix(conflict ? CONFLICT : REFUSED, "")));
  }

  private static TextFile readable(TextFile file, Role role, Function<Path, TextFile> source) {
    Optional<ConflictedText> conflicts = conflicts(file);
    Optional<ModFile.Kind> kind = role.kind();
    if (kind.isEmpty()) {
      return conflicts
          .map(both -> file.readAs(both.inPlace(Side.OURS) + "\n" + both.of(Side.THEIRS)))
          .orElse(file);
    }
    if (!file.exists()) {
      return file;
    }
    ModFile read =
        parsed(
            file.path(),
            conflicts.map(both -> both.inPlace(Side.OURS)).orElse(file.text()),
            kind.get());
    if (conflicts.isPresent()) {
      read = withModulesOf(parsed(file.path(), conflicts.get().of(Side.THEIRS), kind.get()), read);
    }
    List<String> lines = new ArrayList<>(List.of(read.text().split("\n", -1)));
    for (FileFault repeated :
        repeatedMembers(
            read, read.text(), goMod -> readable(source.apply(goMod), Role.MODULE, source))) {
      lines.set(repeated.line() - 1, "");
    }
    return file.readAs(String.join("\n", lines));
  }

  /** As much of some text as parses. */
  public static ModFile parsed(Path file, String text, ModFile.Kind kind) {
    try {
      return new ModFile(file, text, kind);
    } catch (InputException e) {
      return new ModFile(file, new ModSyntax(file, text, kind).readable(), kind);
    }
  }

  /** They go at the end, so that our lines keep their numbers. */
  private static ModFile withModulesOf(ModFile theirs, ModFile ours) {
    StringBuilder text = new StringBuilder(ours.text());
    for (String verb : List.of("require", "replace", "use")) {
      for (ModLine line : theirs.lines(verb)) {
        if (ours.lines(verb).stream().noneMatch(own -> sameSubject(ours, own, line))) {
          text.append(
              "\n"
                  + verb
                  + " "
                  + theirs
                      .text()
                      .substring(
                          line.words().get(0).start(), Lines.end(theirs.text(), line.end())));
        }
      }
    }
    return ours.withText(text.toString());
  }

  private static boolean sameSubject(ModFile file, ModLine one, ModLine other) {
    return one.verb().equals("use")
        ? file.resolve(one.word(0)).equals(file.resolve(other.word(0)))
        : one.word(0).equals(other.word(0));
  }

  /**
   * The use lines whose module an earlier one has brought in. {@code stored} has the same lines as
   * {@code work}, and is what a cure edits.
   */
  private static List<FileFault> repeatedMembers(
      ModFile work, String stored, Function<Path, TextFile> reader) {
    List<FileFault> faults = new ArrayList<>();
    Map<String, ModLine> first = new HashMap<>();
    for (ModLine use : work.lines("use")) {
      TextFile goMod = reader.apply(work.resolve(use.word(0)).resolve(ModFile.GO_MOD));
      String module =
          goMod.exists() ? new ModFile(goMod.path(), goMod.text(), ModFile.Kind.MAIN).module() : "";
      ModLine earlier = module.isEmpty() ? null : first.putIfAbsent(module, use);
      if (earlier != null && sameSubject(work, earlier, use)) {
        faults.add(
            FileFault.of(work, use, "It uses " + use.word(0) + " twice.", "")
                .curedBy(
                    "Drop the second \"" + use + "\"", () -> withoutLine(stored, use.number())));
      } else if (earlier != null) {
        faults.add(
            FileFault.of(
                work,
                use,
                "Both "
                    + earlier.word(0)
                    + " and "
                    + use.word(0)
                    + " hold the module "
                    + module
                    + ".",
                "Drop one of the two, or give one module another path."));
      }
    }
    return faults;
  }

  private static String withoutLine(String text, int number) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    lines.remove(number - 1);
    return String.join("\n", lines);
  }
}
