package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.PinComment;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Pins a module with a comment on its require line. At another version than the one in use, the
 * module moves as it does for {@code use}.
 *
 * @param named the modules that the same request sets
 */
record CommentPins(Workbench bench, Queries queries, Getter getter, Set<String> named) {

  /** {@code start} has no replace that pins the module. */
  Draft pinned(Draft start, Build build, Change.Pin pin) throws IOException {
    String name = pin.dependency();
    Dependency dependency = build.dependency(name);
    Workspace files = start.stage().now(build.files());
    String reason = requireNonNullElse(pin.reason(), "");
    String old =
        Optional.ofNullable(PinComment.byPath(files).get(name))
            .map(Dependency.Pin::commentVersion)
            .orElse(null);
    if (files
        .replacement(new ModuleVersion(name, requireNonNullElse(dependency.constraint(), "")))
        .isPresent()) {
      // While a fork or a folder stands in, only the reason of a pin can change.
      if (old == null || pin.version() != null) {
        throw replaced(dependency);
      }
      return written(start, build, name, new PinComment(old, reason), dependency);
    }

    boolean stays = dependency.version() != null && pin.staysAt(dependency);
    String version =
        stays
            ? requireNonNull(dependency.version())
            : queries.resolve(build, name, requireNonNullElse(pin.version(), "latest"));
    ModuleVersion wanted = new ModuleVersion(name, version);
    Draft draft = start;
    if (stays && build.requiring(name).isEmpty()) {
      throw noLine(bench, pin);
    }
    boolean outranked =
        dependency.pinnedByReplace()
            && Versions.compare(
                    bench.selected(start.stage(), build.files()).getOrDefault(name, version),
                    version)
                > 0;
    if (!stays || dependency.pinnedByReplace()) {
      requireNoneAsksMore(start, build, wanted, pin);
    }
    if (!stays
        || outranked
        || files.members().stream().noneMatch(member -> requires(member, wanted))) {
      getter.set(start.stage(), build, wanted);
      for (ModFile member : build.holders(name)) {
        draft = draft.require(member, wanted);
      }
      draft = draft.plus(Goal.using(build.files(), name, version));
    }
    return written(draft, build, name, new PinComment(version, reason), dependency);
  }

  static Draft erased(Draft start, Build build, String name) {
    Draft draft = start;
    for (ModFile member : build.requiring(name)) {
      draft = draft.edit(member, now -> PinComment.erased(now, name));
    }
    return draft;
  }

  /**
   * A member of a workspace that asks for less gets no comment: by itself it would be in breach of
   * it.
   */
  private Draft written(
      Draft start, Build build, String name, PinComment pin, Dependency dependency) {
    ModuleVersion pinned = new ModuleVersion(name, pin.version());
    Draft draft = start;
    for (ModFile member : build.files().members()) {
      draft =
          draft.edit(
              member,
              now ->
                  requires(now, pinned) ? pin.writtenTo(now, name) : PinComment.erased(now, name));
    }
    return draft.plus(
        ModulePins.outcome(
            name, pin.version(), dependency.source() == null ? dependency.version() : null));
  }

  private static boolean requires(ModFile file, ModuleVersion exactly) {
    return file.require(exactly.path()).filter(line -> line.module().equals(exactly)).isPresent();
  }

  /**
   * Go would downgrade the modules that ask for more, and that is not what a pin is expected to do.
   */
  private void requireNoneAsksMore(Draft draft, Build build, ModuleVersion wanted, Change.Pin pin)
      throws IOException {
    Map<String, String> asking =
        bench.go().buildList(draft.stage(), build.files()).askingForMore(wanted);
    asking.keySet().removeAll(named);
    bench.own().within(build.files()).forEach(own -> asking.remove(own.module()));
    if (!asking.isEmpty()) {
      throw new ChangeException(
          "Only a replace can hold "
              + wanted.path()
              + " at "
              + wanted.version()
              + ", because "
              + Words.some(
                  asking.entrySet().stream()
                      .map(each -> each.getKey() + " requires " + each.getValue())
                      .toList())
              + ".",
          forcing(bench, pin));
    }
  }

  static ChangeException noLine(Workbench bench, Change.Pin pin) {
    return new ChangeException(
        "A tidy go.mod has no require line for "
            + pin.dependency()
            + ", so there is nowhere to write the pin as a comment.",
        forcing(bench, pin));
  }

  static ChangeException replaced(Dependency dependency) {
    return new ChangeException(
        dependency.name() + " is replaced, so a pin on its require line would have no effect.");
  }

  private static Advice forcing(Workbench bench, Change.Pin pin) {
    String reason = requireNonNullElse(pin.reason(), "");
    return new Advice(
        "To force it with a replace",
        new Change.Pin(
            pin.dependency(), pin.version(), reason.isEmpty() ? null : reason, PinForm.REPLACE),
        bench.adviceFlags());
  }
}
