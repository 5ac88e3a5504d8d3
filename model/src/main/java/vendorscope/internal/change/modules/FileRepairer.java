package vendorscope.internal.change.modules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.text.ConflictedText.Side;
import vendorscope.internal.tool.modules.DamagedFiles;
import vendorscope.internal.tool.modules.FileFault;
import vendorscope.internal.tool.modules.Merged;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleFaults;
import vendorscope.internal.tool.modules.VendorList;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Resolves the merge conflicts of one workspace or lone module, and makes every safe cure in its
 * files. It starts no program.
 */
final class FileRepairer {
  private final SavePlan plan;
  private final GoSettings settings;
  private final Project part;
  private final Map<Path, String> texts = new TreeMap<>();
  private final Map<Path, Set<String>> merged = new HashMap<>();
  private final Set<Path> renewsVendor = new HashSet<>();

  private FileRepairer(SavePlan plan, GoSettings settings, Project part) {
    this.plan = plan;
    this.settings = settings;
    this.part = part;
  }

  /**
   * Makes the repairs that some edits ask for, and tells the plan of them. If they ask for none,
   * the half-read builds are left out.
   *
   * @throws InputException if that would leave none
   */
  static Repairs prepare(SavePlan plan, GoSettings settings, SortedEdits edits) {
    Set<Remedy> asked =
        edits.mends().stream()
            .map(Change.Mend::remedy)
            .filter(Remedy::repairsFiles)
            .collect(Collectors.toSet());
    if (asked.containsAll(Set.of(Remedy.MERGE_OURS, Remedy.MERGE_THEIRS))) {
      throw new ChangeException("Both sides of the conflict are asked for. Choose one.");
    }
    Side chosen =
        asked.contains(Remedy.MERGE_OURS)
            ? Side.OURS
            : asked.contains(Remedy.MERGE_THEIRS) ? Side.THEIRS : null;
    List<Project> parts = plan.project().parts();
    Repairs all = Repairs.NONE;
    List<Project> unread = new ArrayList<>();
    for (Project part : parts) {
      // An install writes modules.txt anew.
      boolean usable =
          part.files().halfRead().stream()
              .allMatch(
                  file -> file.path().endsWith(VendorList.PATH) && !edits.installs().isEmpty());
      if (!asked.isEmpty()) {
        all = all.plus(new FileRepairer(plan, settings, part).repair(chosen));
      } else if (!usable) {
        unread.add(part);
        all = all.plus(leavingOut(Workspace.read(part.root(), settings, part.files())));
      }
    }
    if (unread.size() == parts.size()) {
      throw DamagedFiles.refusal(parts.get(0).files());
    }
    for (Project part : unread) {
      InputException why = DamagedFiles.refusal(part.files());
      plan.note(Note.of(why).after("A module is left out: "));
    }
    return all;
  }

  private static Repairs leavingOut(Workspace build) {
    return new Repairs(
        Map.of(),
        build.files().stream().map(ModFile::file).collect(Collectors.toSet()),
        Map.of(),
        Set.of());
  }

  private Repairs repair(@Nullable Side chosen) {
    List<MergeConflict> conflicts = MergeConflict.in(part);
    conflicts.forEach(conflict -> resolve(conflict, chosen));
    FileSet files = files();
    for (Optional<FileFault> next = curable(files); next.isPresent(); next = curable(files)) {
      FileFault.Cure cure = Objects.requireNonNull(next.get().cure());
      texts.put(cure.file(), cure.text().get());
      plan.outcome(cure.words() + " in " + plan.display(cure.file()));
      files = files();
    }
    Workspace build = Workspace.read(part.root(), settings, files);
    build.files().forEach(file -> dropByteOrderMark(file.file()));
    List<FileFault> left =
        ModuleFaults.inManifests(build, files, settings, part.packages().keySet());
    if (left.isEmpty()) {
      return new Repairs(texts, Set.of(), merged, renewsVendor);
    }
    String causes =
        left.stream()
            .map(fault -> "\n  " + plan.display(fault.file()) + ": " + fault.cause())
            .distinct()
            .collect(Collectors.joining());
    if (!conflicts.isEmpty()) {
      throw new ChangeException(
          "go could not complete the merge, as it would refuse this. Correct it first:" + causes);
    }
    if (!texts.isEmpty()) {
      plan.note("go cannot check the result, as it still refuses this:" + causes);
    }
    for (Map.Entry<Path, String> text : texts.entrySet()) {
      plan.allow(Objects.requireNonNull(text.getKey().getParent()));
      plan.write(text.getKey(), text.getValue());
    }
    return leavingOut(build);
  }

  private void resolve(MergeConflict conflict, @Nullable Side chosen) {
    Path file = conflict.file();
    String name = plan.display(file);
    plan.outcome("Resolve the merge conflict in " + name);
    if (conflict.vendorList()) {
      renewsVendor.add(part.root());
      return;
    }
    Merged result =
        conflict
            .merged(Objects.requireNonNullElse(chosen, Side.OURS))
            .orElseThrow(
                () ->
                    new ChangeException(
                        "A side of the conflict in "
                            + name
                            + " does not parse. Correct that first."));
    if (chosen == null && !result.disputes().isEmpty()) {
      throw new ChangeException(
          result.disputes().stream().map(conflict::describe).collect(Collectors.joining("\n")),
          conflict.choices());
    }
    texts.put(file, result.text());
    Path goMod =
        file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.sum$", ".mod"));
    merged.computeIfAbsent(goMod, key -> new HashSet<>()).addAll(result.doubtful());
    plan.note(Note.Kind.OTHER, "Where the sides differ, " + name + " gets:", result.decisions());
    plan.note(
        Note.Kind.OTHER, "These comments in " + name + " are not kept:", result.lostComments());
  }

  private void dropByteOrderMark(Path file) {
    TextFile stored = plan.files().get(file).stored();
    if (stored.marked()) {
      plan.storeAsPlainUtf8(file);
      texts.putIfAbsent(file, stored.text());
      plan.outcome("Save " + plan.display(file) + " as UTF-8, without a byte-order mark");
    }
  }

  /** The files with the repairs so far. */
  private FileSet files() {
    Map<Path, String> now = Map.copyOf(texts);
    return DamagedFiles.files(
        path ->
            now.containsKey(path)
                ? TextFile.of(path, now.get(path).getBytes(UTF_8))
                : plan.files().get(path).stored());
  }

  /**
   * Each cure is of the text as it is, so they are made one at a time, and those of syntax first.
   */
  private Optional<FileFault> curable(FileSet files) {
    Workspace build = Workspace.read(part.root(), settings, files);
    List<FileFault> faults = new ArrayList<>();
    files.halfRead().forEach(file -> faults.addAll(DamagedFiles.faults(file, files)));
    ModuleFaults.inManifests(build, files, settings, part.packages().keySet()).stream()
        .filter(fault -> fault.cure() != null && !files.get(fault.cure().file()).halfRead())
        .forEach(faults::add);
    faults.addAll(ModuleFaults.inSums(build, files));
    return faults.stream().filter(fault -> fault.cure() != null).findFirst();
  }
}
