package vendorscope.internal.open;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.change.terms.Family;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.NewImports;
import vendorscope.internal.library.CompareLinks;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.version.Impact;
import vendorscope.internal.vulnerability.Effect;

/**
 * What only reading the project as a plan would leave it can tell.
 *
 * @param links for each dependency that moves, the page that compares its two versions
 * @param family the changes that would bring along the rest of a family that moves in part
 */
public record Aftermath(Effect effect, SortedMap<String, String> links, List<Change> family) {
  static final Aftermath NONE = new Aftermath(Effect.NONE, Collections.emptySortedMap(), List.of());

  /** Also adds notes to the plan. */
  static Aftermath of(
      SavePlan plan, List<Change> changes, Environment environment, Progress progress) {
    if (changes.stream().noneMatch(Change.Edit.class::isInstance) || plan.empty()) {
      return NONE;
    }
    Project before = plan.project();
    boolean moves =
        changes.stream()
            .anyMatch(
                change ->
                    !(change instanceof Change.Pin pin && pin.version() == null)
                        && !(change instanceof Change.Install));
    try {
      Project after = moves ? StagedProject.after(plan, environment, progress) : before;
      Delta delta = Delta.between(before, after);
      NewImports.sentences(delta).forEach(plan::note);
      for (Change change : changes) {
        if (change instanceof Change.Switch) {
          delta.stillHeld(change.dependency()).ifPresent(plan::note);
        }
      }
      return new Aftermath(
          VulnerabilityNotes.add(plan, changes, after, environment, progress),
          links(delta),
          rest(delta, changes, environment));
    } catch (IOException | InputException | ChangeException e) {
      plan.note(
          "The result could not be read, so what else this brings is not known. "
              + Failures.describe(e));
      return NONE;
    }
  }

  private static SortedMap<String, String> links(Delta delta) {
    SortedMap<String, String> links = new TreeMap<>();
    delta.moves().stream()
        .filter(
            move ->
                delta
                    .after()
                    .dependency(move.name())
                    .filter(each -> each.source() == null)
                    .isPresent())
        .forEach(
            move ->
                CompareLinks.of(move.name(), move.from(), move.to())
                    .ifPresent(link -> links.put(move.name(), link)));
    return links;
  }

  /** An update of everything has taken all that it could. */
  private static List<Change> rest(Delta delta, List<Change> changes, Environment environment) {
    Set<String> named = changes.stream().map(Change::dependency).collect(Collectors.toSet());
    Map<String, Change> rest = new TreeMap<>();
    for (Family family :
        delta.moves().isEmpty()
            ? List.<Family>of()
            : Family.around(named::contains, delta.before(), environment)) {
      delta.moves().stream()
          .filter(move -> named.contains(move.name()) && family.members().contains(move.name()))
          .flatMap(move -> Stream.ofNullable(move.to()))
          .filter(Versions::semantic)
          .findFirst()
          .ifPresent(
              version ->
                  family.members().stream()
                      .flatMap(name -> delta.after().dependency(name).stream())
                      .filter(
                          each -> !named.contains(each.name()) && !version.equals(each.version()))
                      .forEach(each -> rest.put(each.name(), Impact.change(each, version))));
    }
    return List.copyOf(rest.values());
  }
}
