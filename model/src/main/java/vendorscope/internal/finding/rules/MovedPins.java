package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Modules;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.PinComment;

/** {@code moved-pin}: a module that is no longer at the version that its pin comment names. */
public record MovedPins(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
          "moved-pin",
          "A comment in go.mod pins a dependency at one version, and something has moved it to"
              + " another.",
          FindingKind.Trait.FIRST_FIX_IS_EVIDENT);

  static final Rule RULE =
      new Rule(KIND, "pin comments", context -> new MovedPins(context).find(), Rule.Need.MODULES);

  /** The fix of a finding that moves the pin rather than the module, if it has one. */
  public static Optional<Finding.Fix> movingThePin(Finding finding) {
    return finding.fixes().stream()
        .filter(fix -> fix.change() instanceof Change.Mend mend && mend.remedy() == Remedy.MOVE_PIN)
        .findFirst();
  }

  List<Finding> find() {
    Modules modules = context.moduleFiles().orElseThrow();
    Map<String, List<PinComment.Placed>> byPath =
        PinComment.allIn(modules.workspace()).stream()
            .collect(
                Collectors.groupingBy(PinComment.Placed::path, TreeMap::new, Collectors.toList()));
    List<Finding> found = new ArrayList<>();
    byPath.forEach(
        (path, pins) ->
            modules
                .selected(path)
                .filter(module -> modules.workspace().replacement(module).isEmpty())
                .filter(module -> pins.stream().anyMatch(pin -> pin.moved(module.version())))
                .ifPresent(module -> found.add(finding(module, pins))));
    return found;
  }

  private Finding finding(ModuleVersion selected, List<PinComment.Placed> pins) {
    String name = selected.path();
    List<PinComment.Placed> moved =
        pins.stream().filter(each -> each.moved(selected.version())).toList();
    PinComment pin = moved.get(0).pin();
    String now = moved.get(0).movedTo(selected.version());
    boolean agreed = pins.stream().allMatch(each -> each.pin().holds(pin.version()));
    Change back = new Change.Mend(Remedy.RETURN_TO_PIN, name, "");
    Change along = new Change.Mend(Remedy.MOVE_PIN, name, "");
    List<Advice> advice = new ArrayList<>();
    if (agreed) {
      advice.add(new Advice("To move it back", back));
    }
    advice.add(new Advice("To move the pin", along));
    return Finding.of(KIND, Severity.ERROR, name)
        .titled(
            "Pin moved",
            Labels.brief(name)
                + " is at "
                + Versions.shorten(now)
                + ", not "
                + Versions.shorten(pin.version()))
        .in(name)
        .about(
            context.project().packages().values().stream()
                .filter(each -> each.copy().managed() && each.copy().name().equals(name))
                .toList())
        .at(
            moved.stream()
                .map(
                    each ->
                        new Site(
                            each.file().file(),
                            each.require().line().number(),
                            each.pin().toString()))
                .toList())
        .fix(agreed, "Go back to " + Versions.shorten(pin.version()), back)
        .fix(new Finding.Fix("Move the pin to " + Versions.shorten(now), along, true))
        .says(
            name + " is at " + now + ", but is " + pin.sentence(),
            Note.of("", advice.toArray(Advice[]::new)));
  }
}
