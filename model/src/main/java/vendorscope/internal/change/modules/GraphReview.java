package vendorscope.internal.change.modules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Says what a plan does to the module graphs: how pins and requirements now stand to each other,
 * and the moves that no go.mod shows.
 *
 * @param listed the moves that some go.mod shows
 */
record GraphReview(Workbench bench, Stage after, Goal goal, Set<ModuleReview.Move> listed) {
  private static final int NAMED_ADDITIONS = 10;

  Remarks remarks() {
    Remarks remarks = Remarks.NONE;
    Set<ModuleReview.Move> unlisted = new LinkedHashSet<>();
    for (Build build : bench.builds()) {
      if (after.changed(build.files().top())
          || bench.own().within(build.files()).stream().anyMatch(after::changed)) {
        remarks = remarks.plus(compare(build, unlisted));
      }
    }
    return remarks.plus(ofUnlisted(unlisted));
  }

  private Remarks compare(Build build, Set<ModuleReview.Move> unlisted) {
    Workspace files = after.now(build.files());
    BuildList old = bench.disk().buildList(build.files(), bench.cache());
    BuildList now = after.buildList(files, bench.cache());
    Remarks remarks = Remarks.NONE;
    for (Map.Entry<String, String> each : now.selected().entrySet()) {
      String path = each.getKey();
      ModuleReview.Move move =
          new ModuleReview.Move(path, old.selected().getOrDefault(path, ""), each.getValue());
      Optional<ModuleVersion> pin =
          files
              .replacement(new ModuleVersion(path, ""))
              .filter(found -> found.replace().pin())
              .map(Workspace.Replacement::to);
      Optional<String> held =
          build
              .project()
              .dependency(path)
              .filter(Dependency::pinnedByReplace)
              .map(Dependency::version);
      if (pin.isPresent()) {
        remarks = remarks.plus(ofPin(move, pin.get(), now));
      } else if (held.isPresent()
          && (goal.pinned().contains(path) || !goal.named().contains(path))) {
        remarks = remarks.plus(ofUnpinned(move, new ModuleVersion(path, held.get()), now));
      } else if (!move.from().equals(move.to()) && old.complete() && !shown(move)) {
        unlisted.add(move);
      }
    }
    return remarks;
  }

  private boolean shown(ModuleReview.Move move) {
    return listed.stream()
        .anyMatch(other -> other.path().equals(move.path()) && other.to().equals(move.to()));
  }

  private Remarks ofPin(ModuleReview.Move move, ModuleVersion pin, BuildList now) {
    String caution = ". Only a build shows whether that works.";
    if (goal.pinned().contains(move.path())) {
      List<String> asking = asking(now, pin);
      return asking.isEmpty()
          ? Remarks.NONE
          : Remarks.note(
              move.path()
                  + " is pinned below the version that others require: "
                  + Words.some(asking)
                  + caution);
    }
    return move.from().equals(move.to()) || Versions.compare(move.to(), pin.version()) <= 0
        ? Remarks.NONE
        : Remarks.note(
            move.path()
                + " stays pinned at "
                + pin.version()
                + ", though "
                + move.to()
                + " is now required"
                + caution);
  }

  /** Only the settled graph tells whether the code stays where its pin held it. */
  private static Remarks ofUnpinned(ModuleReview.Move move, ModuleVersion held, BuildList now) {
    if (Versions.compare(move.to(), held.version()) > 0) {
      List<String> asking = asking(now, held);
      return Remarks.note(
          "Without its pin "
              + held.path()
              + " moves from "
              + held.version()
              + " to "
              + move.to()
              + (asking.isEmpty() ? "." : ", because " + Words.some(asking) + "."));
    }
    boolean setBack =
        move.to().equals(held.version())
            && !move.from().isEmpty()
            && !move.from().equals(move.to());
    return setBack
        ? Remarks.note(
            "The requirement on "
                + held.path()
                + " is set to "
                + held.version()
                + ", the version in use. Otherwise the code would jump to "
                + move.from()
                + ".")
        : Remarks.NONE;
  }

  /**
   * One new version can bring a hundred go.mod files that nothing is built from, so many additions
   * are only counted.
   */
  private static Remarks ofUnlisted(Set<ModuleReview.Move> moves) {
    long added = moves.stream().filter(move -> move.from().isEmpty()).count();
    List<String> parts =
        new ArrayList<>(
            moves.stream()
                .filter(move -> added <= NAMED_ADDITIONS || !move.from().isEmpty())
                .map(ModuleReview.Move::describe)
                .toList());
    if (added > NAMED_ADDITIONS) {
      parts.add(added + " modules are added");
    }
    return parts.isEmpty()
        ? Remarks.NONE
        : Remarks.note(
            Note.Kind.KNOCK_ON,
            "Modules that are not listed in go.mod change too: " + String.join(", ", parts) + ".");
  }

  private static List<String> asking(BuildList list, ModuleVersion module) {
    return list.askingForMore(module).entrySet().stream()
        .map(need -> need.getKey() + " requires " + need.getValue())
        .toList();
  }
}
