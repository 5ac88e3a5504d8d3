package vendorscope.internal.change.modules;

import java.util.List;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.PinComment;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Refuses a plan that moves a module which a comment pins. Go does not heed such a pin, so any
 * other change can.
 *
 * @param asked the files before go settled them
 */
record PinCheck(Workbench bench, Goal goal, Stage asked, Stage stage) {

  /** {@code module} is as it lies on disk. */
  void check(ModFile module) {
    Workspace build = bench.own().buildOf(module);
    for (PinComment.Placed placed : PinComment.allIn(asked.now(module))) {
      String path = placed.path();
      String now = bench.selected(stage, build).getOrDefault(path, "");
      boolean set = goal.pinned().contains(path);
      if (set && PinComment.of(stage.now(module), path).isEmpty()) {
        throw CommentPins.noLine(
            bench, new Change.Pin(path, placed.pin().version(), placed.pin().reason()));
      }
      // One that has been moved already is for check to report, and holds up no change that takes
      // it no further away.
      String was = bench.selected(bench.disk(), build).getOrDefault(path, "");
      boolean moves = !now.isEmpty() && !between(was, now, placed.pin().version());
      if ((moves || (set && !now.isEmpty()))
          && !placed.pin().holds(now)
          && stage.now(module).require(path).isPresent()
          && stage.now(build).replacement(new ModuleVersion(path, now)).isEmpty()) {
        throw refusal(placed, build, now);
      }
    }
  }

  private MovedPinException refusal(PinComment.Placed placed, Workspace build, String now) {
    String path = placed.path();
    PinComment pin = placed.pin();
    List<String> asking =
        new VersionCheck(bench, goal, asked, stage)
            .asking(build, new ModuleVersion(path, pin.version()));
    boolean open =
        bench.members().stream().anyMatch(member -> member.dir().equals(placed.file().dir()));
    Set<Advice.Flag> flags = open ? bench.adviceFlags() : Set.of(Advice.Flag.ALL_MODULES);
    return new MovedPinException(
        "This would move "
            + path
            + " to "
            + now
            + (asking.isEmpty() ? "" : ", because " + Words.some(asking))
            + ". In "
            + bench.own().display(placed.file())
            + " it is "
            + pin.sentence(),
        "would move " + path + " to " + now + ", but that is pinned at " + pin.version(),
        new Advice("To move the pin first", new Change.Pin(path, now, null), flags),
        new Advice("To lift it", new Change.Unpin(path), flags));
  }

  private static boolean between(String one, String version, String other) {
    return Integer.signum(Versions.compare(one, version))
            * Integer.signum(Versions.compare(version, other))
        >= 0;
  }
}
