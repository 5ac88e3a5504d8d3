package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.ConflictedText;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.VendorList;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoException;

/**
 * The step that has go complete the modules whose files have been repaired: their checksums, their
 * indirect lines and vendor/.
 */
record RepairedModules(Workbench bench) implements Step {
  private static final Pattern DECLARATION = Pattern.compile("(?m)^(func|type|var|const)\\b");

  @Override
  public Draft add(ModuleRequest request, Stage stage) throws IOException {
    Repairs repairs = bench.own().repairs();
    Draft draft = Draft.on(stage);
    for (Build build : bench.builds()) {
      Workspace files = build.files();
      boolean renews = repairs.renewsVendor().contains(files.root());
      if (renews || files.files().stream().anyMatch(bench.disk()::changed)) {
        draft = draft.plus(Goal.settling(files.work() == null ? files.members() : List.of()));
      }
      for (ModFile member : files.members()) {
        if (renews || repairs.merged().containsKey(member.file())) {
          draft = draft.plus(afterMerge(stage, files, member));
        } else if (bench.disk().changed(member)
            && tidied(stage, member)
                .filter(tidy -> tidy.text().equals(stage.now(member).text()))
                .isPresent()) {
          draft = draft.plus(Goal.settling(member, Goal.Settling.TIDY_CONTENT));
        }
      }
    }
    return draft;
  }

  /** A merge ends with a tidy, unless that would drop what a side has asked for. */
  private Draft afterMerge(Stage stage, Workspace build, ModFile member) throws IOException {
    String name = bench.own().display(member);
    List<String> sources = withConflictInImports(member);
    if (!sources.isEmpty() && Files.exists(build.root().resolve(VendorList.PATH))) {
      throw new ChangeException(
          "Resolve the conflict in "
              + Words.some(sources)
              + " first. Until then go cannot tell what to vendor.");
    }
    Draft draft = Draft.on(stage);
    Set<String> doubtful = bench.own().repairs().merged().get(member.file());
    if (doubtful == null) {
      return draft;
    }
    Draft untidied = draft.plus(Goal.settling(member, Goal.Settling.KEEP_UNUSED));
    if (!sources.isEmpty()) {
      return untidied.plus(
          Remarks.note(
              name
                  + " is not tidied, as the imports of "
                  + Words.some(sources)
                  + " still have a conflict."));
    }
    Optional<ModFile> tidy = tidied(stage, member);
    if (tidy.isEmpty()) {
      return untidied;
    }
    List<String> dropped =
        stage.now(member).requires().stream()
            .filter(require -> !require.indirect())
            .map(require -> require.module().path())
            .filter(path -> tidy.get().require(path).isEmpty() && !doubtful.contains(path))
            .toList();
    if (!dropped.isEmpty()) {
      return untidied.plus(
          Remarks.note(
              name
                  + " is not tidied, as that would drop "
                  + Words.some(dropped)
                  + ", which nothing imports."));
    }
    // The go command would end every line in its own way.
    return draft.plus(
        Goal.settling(
            member,
            member.text().contains("\r") ? Goal.Settling.TIDY_CONTENT : Goal.Settling.TIDY));
  }

  /** Empty if go cannot tidy it by itself. */
  private Optional<ModFile> tidied(Stage stage, ModFile module) throws IOException {
    if (!bench.go().standIns(stage, module).none()) {
      return Optional.empty();
    }
    try {
      return Optional.of(bench.go().alone(stage, module, StagedGo.TIDY).spliced());
    } catch (GoException e) {
      if (bench.tidiness().inconclusive(e)) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** Go takes a marker for the end of the imports, and says nothing. */
  private List<String> withConflictInImports(ModFile module) {
    List<String> files = new ArrayList<>();
    for (Path dir : bench.own().packageFolders(module)) {
      for (Path file : FileTrees.children(dir, "*.go")) {
        String header = DECLARATION.split(TextFile.read(file).text(), 2)[0];
        if (ConflictedText.in(header).isPresent()
            && conflictsInImports(TextFile.read(file).text())) {
          files.add(bench.project().display(file));
        }
      }
    }
    return files;
  }

  /** A conflict that opens just before the first declaration may have no import in it. */
  private static boolean conflictsInImports(String source) {
    return Pattern.compile("(?m)^(import\\b|\\s*([\\w.]+\\s+)?\"[^\"\\s]+\"\\s*(//.*)?$)")
        .matcher(source)
        .find(source.indexOf("<<<<<<<"));
  }
}
