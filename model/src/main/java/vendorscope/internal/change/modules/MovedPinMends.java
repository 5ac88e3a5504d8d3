package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.PinComment;

/**
 * The step that reunites a module and its pin comment. Each build of a repository has pins of its
 * own, so it changes only those in which the two have parted.
 */
record MovedPinMends(Workbench bench, Queries queries) implements Step {

  @Override
  public Draft add(ModuleRequest request, Stage stage) throws IOException {
    Getter getter = new Getter(bench);
    CommentPins comments = new CommentPins(bench, queries, getter, request.named());
    Draft draft = Draft.on(stage);
    for (Build build : bench.builds()) {
      for (Moved each : moved(request, Remedy.RETURN_TO_PIN, build)) {
        getter.set(draft.stage(), build, new ModuleVersion(each.name(), each.pin().version()));
        draft =
            draft
                .plus(Goal.using(build.files(), each.name(), each.pin().version()))
                .plus(Goal.naming(Set.of(each.name())))
                .plus(Goal.reaching(Goal.Depth.CODE));
      }
      for (Moved each : moved(request, Remedy.MOVE_PIN, build)) {
        draft =
            comments
                .pinned(draft, build, new Change.Pin(each.name(), each.now(), each.pin().reason()))
                .plus(Goal.pinning(each.name()));
      }
    }
    return draft.plus(getter.carryOut(draft.stage(), false));
  }

  private record Moved(String name, PinComment pin, String now) {}

  private static List<Moved> moved(ModuleRequest request, Remedy remedy, Build build) {
    List<Moved> moved = new ArrayList<>();
    for (Change.Mend mend : request.mends(remedy)) {
      String name = mend.dependency();
      build
          .project()
          .dependency(name)
          .filter(each -> each.source() == null)
          .map(Dependency::version)
          .flatMap(
              version ->
                  PinComment.allIn(build.files()).stream()
                      .filter(each -> each.path().equals(name) && each.moved(version))
                      .findFirst()
                      .map(each -> new Moved(name, each.pin(), each.movedTo(version))))
          .ifPresent(moved::add);
    }
    return moved;
  }
}
