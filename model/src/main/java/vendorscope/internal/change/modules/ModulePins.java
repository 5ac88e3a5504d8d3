package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.PinEdit;
import vendorscope.internal.change.PinVisitor;
import vendorscope.internal.change.SortedEdits;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Versions;

/** The step that pins modules, by a replace or a comment, and unpins them. */
record ModulePins(Workbench bench, Queries queries) implements Step {

  @Override
  public Draft add(ModuleRequest request, Stage stage) throws IOException {
    // A module that is unpinned in order to move is reviewed as any other that moves.
    Set<String> moving = request.updated();
    moving.addAll(SortedEdits.names(request.edits().uses()));
    InOrder edits = new InOrder(request, Draft.on(stage));
    for (PinEdit edit : request.edits().pins()) {
      edit.visitPin(edits);
      if (edit.leavesPinned(true) || !moving.contains(edit.dependency())) {
        edits.draft = edits.draft.plus(Goal.pinning(edit.dependency()));
      }
    }
    return edits.draft.plus(edits.getter.carryOut(edits.draft.stage(), false));
  }

  /** Makes each edit in every open build that it concerns. */
  private final class InOrder implements PinVisitor<IOException> {
    private final Getter getter = new Getter(bench);
    private final ReplacePins replaces = new ReplacePins(bench, queries);
    private final CommentPins comments;
    private Draft draft;

    InOrder(ModuleRequest request, Draft start) {
      comments = new CommentPins(bench, queries, getter, request.named());
      draft = start;
    }

    @Override
    public void pin(Change.Pin pin) throws IOException {
      for (Build build : bench.using(pin.dependency())) {
        pin(build, pin);
      }
    }

    @Override
    public void repin(Change.Repin repin) throws IOException {
      String name = repin.dependency();
      for (Build build : pinning(name)) {
        pin(build, new Change.Pin(name, newest(build.dependency(name)), null));
      }
    }

    @Override
    public void unpin(Change.Unpin unpin) {
      for (Build build : pinning(unpin.dependency())) {
        dropReplace(build, unpin.dependency());
        draft = CommentPins.erased(draft, build, unpin.dependency());
      }
      draft = draft.plus(Remarks.outcome("Unpin " + unpin.dependency()));
    }

    /** A pin that changes its form takes its reason along. */
    private void pin(Build build, Change.Pin pin) throws IOException {
      String name = pin.dependency();
      Dependency dependency = build.dependency(name);
      boolean byComment =
          pin.form() == null ? commented(build, name) : pin.form() == PinForm.COMMENT;
      Change.Pin reasoned =
          new Change.Pin(
              name,
              pin.version(),
              requireNonNullElse(pin.reason(), dependency.pinReason()),
              pin.form());
      if (byComment) {
        dropReplace(build, name);
        draft = comments.pinned(draft, build, reasoned);
      } else {
        draft =
            replaces.pinned(
                CommentPins.erased(draft, build, name),
                build,
                dependency.pinnedByComment() ? reasoned : pin);
      }
    }

    private void dropReplace(Build build, String name) {
      if (build.dependency(name).pinnedByReplace()) {
        draft = replaces.unpinned(draft, build, name);
      }
    }
  }

  /** The highest release of the major that is in use; with none, the newest commit. */
  private String newest(Dependency dependency) throws IOException {
    String name = dependency.name();
    if (dependency.source() != null) {
      throw CommentPins.replaced(dependency);
    }
    String current = requireNonNull(dependency.version());
    String major = current.substring(0, current.indexOf('.') + 1);
    bench.progress().report("Looking up " + name);
    List<String> all = bench.go().upstream().versions(name, false);
    String newest =
        all.isEmpty()
            ? bench.go().upstream().resolve(name, "latest").version()
            : all.stream()
                .filter(version -> version.startsWith(major) && !Versions.prerelease(version))
                .findFirst()
                .orElse(current);
    return Versions.max(current, newest);
  }

  private List<Build> pinning(String name) {
    return bench.builds().stream()
        .filter(build -> build.project().dependency(name).filter(Dependency::pinned).isPresent())
        .toList();
  }

  /** A module of a repository that has no pin yet gets the form that the others have. */
  private boolean commented(Build build, String name) {
    Dependency own = build.dependency(name);
    return (own.pinned() ? own : bench.project().dependency(name).orElse(own)).pinnedByComment();
  }

  /** {@code current} is the version in use, if that is one of the module's own. */
  static Remarks outcome(String name, String version, @Nullable String current) {
    return Remarks.outcome(
        "Pin "
            + name
            + " at "
            + version
            + (current == null || current.equals(version) ? "" : ", from " + current));
  }
}
