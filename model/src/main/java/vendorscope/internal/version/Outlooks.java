package vendorscope.internal.version;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.save.Note;

/**
 * What updates would take under some limits: an {@link Outlook} for each list of versions.
 *
 * @param limited whether those, or declared families, have a say
 * @param named the dependencies that were asked about; none for all
 * @param pinned the dependencies that have a pin in the project that they were chosen for
 * @param failures why nothing could be chosen for some
 */
public record Outlooks(
    Terms terms,
    boolean limited,
    Set<String> named,
    Set<String> pinned,
    Map<Outlooks.InUse, Choices.Choice> choices,
    Map<String, Note> failures) {
  /** A dependency at one version. The modules of a repository may have several. */
  public record InUse(String name, @Nullable String version) {
    static InUse of(Dependency dependency) {
      return new InUse(dependency.name(), dependency.version());
    }
  }

  /** Chooses as an update would. Blocks, and may use the network. */
  public static Outlooks choose(
      VersionCatalog catalog, Collection<VersionList> lists, Set<String> named, Terms terms) {
    Project project = catalog.project();
    boolean limited = Choices.needed(project, terms);
    Set<String> asked = limited ? named : needingNewerGo(lists);
    Map<InUse, Choices.Choice> choices = new HashMap<>();
    Map<String, Note> failures = new TreeMap<>();
    for (Project part : limited || !asked.isEmpty() ? project.parts() : List.<Project>of()) {
      Choices made = catalog.choices(part, asked, terms);

      made.all()
          .forEach(
              (name, choice) ->
                  choices.putIfAbsent(InUse.of(part.dependency(name).orElseThrow()), choice));
      if (limited) {
        made.failures()
            .forEach(
                (name, why) ->
                    failures.putIfAbsent(
                        name, Note.of(Objects.requireNonNullElse(why.getCause(), why))));
      }
    }
    Set<String> pinned =
        project.dependencies().stream()
            .filter(Dependency::pinned)
            .map(Dependency::name)
            .collect(Collectors.toSet());
    return new Outlooks(terms, limited, named, pinned, choices, failures);
  }

  /**
   * The same for every dependency, once some pins are saved or lifted. A pin holds back what would
   * raise it.
   *
   * @param pins each at the version in use
   */
  public static Outlooks afterPins(
      VersionCatalog catalog, Collection<VersionList> lists, Terms terms, List<Change> pins) {
    if (pins.isEmpty() || !catalog.project().tool().resolvedByGo()) {
      return choose(catalog, lists, Set.of(), terms);
    }
    Progress progress = catalog.progress();
    try (Proposal pinning = new Proposal(catalog.project(), catalog.environment(), pins, false);
        VersionCatalog pinned =
            new VersionCatalog(pinning.delta(progress).after(), catalog.environment(), progress)) {
      return choose(pinned, lists, Set.of(), terms);
    } catch (ChangeException e) {
      // The preview says why the pins cannot be made.
      return choose(catalog, lists, Set.of(), terms);
    }
  }

  /** Empty if nothing could be chosen for it. */
  public Optional<Outlook> of(VersionList list) {
    Dependency dependency = list.dependency();
    Optional<Choices.Choice> choice = Optional.ofNullable(choices.get(InUse.of(dependency)));
    boolean excluded =
        choice.isEmpty()
            && terms.direct()
            && !dependency.direct()
            && !named.contains(dependency.name());
    return failures.containsKey(dependency.name())
        ? Optional.empty()
        : Optional.of(
            new Outlook(
                list,
                choice,
                limited,
                excluded,
                dependency.pinned() && pinned.contains(dependency.name())));
  }

  private static Set<String> needingNewerGo(Collection<VersionList> lists) {
    return lists.stream()
        .filter(list -> list.latest().filter(row -> !row.needsGo().isEmpty()).isPresent())
        .map(list -> list.dependency().name())
        .collect(Collectors.toSet());
  }
}
