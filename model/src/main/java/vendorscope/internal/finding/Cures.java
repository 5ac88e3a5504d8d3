package vendorscope.internal.finding;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.Note;
import vendorscope.internal.vulnerability.Advisory;
import vendorscope.internal.vulnerability.Component;
import vendorscope.internal.vulnerability.Vulnerability;

/** The changes that remove vulnerabilities, and what to do where none does. */
public final class Cures {
  public static final Note NO_FIX = Note.of("No fix is recorded.");

  private Cures() {}

  /**
   * For each dependency, the lowest version that clears some of its vulnerabilities.
   *
   * @param matters tells the entries that the new version must be clear of too
   */
  public static List<Change> of(
      List<Vulnerability> some, BiPredicate<Component, Advisory> matters) {
    Map<String, Change.Raise> raises = new TreeMap<>();
    for (Vulnerability each : some) {
      Component component = each.component();
      if (component.kind() == Component.Kind.FREE && each.fixed().isPresent()) {
        component
            .advisories()
            .cure(
                each.version(),
                entry -> entry.equals(each.advisory()) || matters.test(component, entry))
            .ifPresent(
                version ->
                    raises.merge(
                        component.name(),
                        new Change.Raise(component.name(), version),
                        Change.Raise::orHigher));
      }
    }
    return List.copyOf(raises.values());
  }

  /** The fix of every one among some findings that has one and has not been accepted. */
  public static List<Change> ofAll(List<Finding> findings) {
    Set<List<String>> accepted =
        findings.stream()
            .filter(each -> each.accepted() != null)
            .map(each -> List.of(each.library(), each.subject()))
            .collect(Collectors.toSet());
    return of(
        findings.stream()
            .filter(each -> each.accepted() == null)
            .flatMap(each -> Stream.ofNullable(each.vulnerability()))
            .toList(),
        (component, entry) -> !accepted.contains(List.of(component.name(), entry.id())));
  }

  /** How to bring a copy to a fixed version. It gives advice only where that would work. */
  public static Note advice(Component component, String fixed) {
    String name = component.name();
    String fixedIn = "The fix is in " + component.shown(fixed);
    return switch (component.kind()) {
      case FREE ->
          Note.of(
              fixedIn + ".",
              new Advice("To get all of its fixes", new Action.Fix("vulnerability", name)));
      case PINNED -> {
        String version = component.advisories().repository() ? Versions.inRepository(fixed) : fixed;
        yield Note.of(
            "The pin holds back the fix.",
            new Advice("To move it", new Change.Pin(name, version, null)));
      }
      case NESTED ->
          Note.of(
              fixedIn
                  + ", but the manifest does not govern this copy. Update the dependency that"
                  + " contains it, or keep only a fixed copy.");
      case FORK -> Note.of(fixedIn + " of the fork. Move the replace line there.");
      case STANDARD -> Note.of("Build with " + component.shown(fixed) + " or later.");
    };
  }
}
