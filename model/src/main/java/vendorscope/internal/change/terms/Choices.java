package vendorscope.internal.change.terms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.settings.StoredTerms;

/**
 * The version that an update takes of each dependency, under some terms and with families kept
 * together.
 *
 * @param failures why each of the others could not be looked up
 */
public record Choices(Map<String, Choice> all, Map<String, ChangeException> failures) {
  /**
   * What one dependency moves to.
   *
   * @param version null if it stays
   * @param date when that version was published, if that is known
   * @param held why it goes no further, such as "v1.2.0 needs Go 1.24.0"; or ""
   * @param binding whether its family is at stake, so that no other version will do
   */
  public record Choice(
      @Nullable String version, Optional<Instant> date, String held, boolean binding) {}

  /** Whether an update can differ from one that just takes the newest of everything. */
  public static boolean needed(Project project, Terms terms) {
    return terms.any()
        || project.parts().stream()
            .flatMap(part -> part.dependencies().stream())
            .anyMatch(Dependency::pinnedByComment)
        || !StoredTerms.of(project).families().isEmpty();
  }

  /**
   * Looks the versions up.
   *
   * @param everything whether all are to move that the terms allow, besides those that are named
   */
  public static Choices of(
      Project project,
      Set<String> named,
      boolean everything,
      Terms terms,
      NewerVersions offered,
      Environment environment,
      Progress progress) {
    Set<String> wanted =
        project.dependencies().stream()
            .filter(
                each ->
                    named.contains(each.name())
                        || (everything && (each.direct() || !terms.direct())))
            .map(Dependency::name)
            .collect(Collectors.toCollection(TreeSet::new));
    List<Family> families = new ArrayList<>();
    for (Family family : Family.allOf(project, environment)) {
      if (family.members().stream().anyMatch(wanted::contains)
          && (family.stored() || terms.any())) {
        families.add(
            family.stored()
                ? family
                : new Family(family.members().stream().filter(wanted::contains).toList(), false));
      }
    }
    families.forEach(family -> wanted.addAll(family.members()));
    Choices choices = new Choices(new ConcurrentSkipListMap<>(), new ConcurrentSkipListMap<>());
    progress.report("Choosing versions");
    Parallel.run(
        wanted.stream()
            .flatMap(name -> project.dependency(name).stream())
            .filter(each -> movable(project, each))
            .toList(),
        progress,
        each ->
            choices.attempt(
                List.of(each.name()), () -> choices.all.put(each.name(), best(each, offered))));
    for (Family family : families) {
      choices.attempt(
          family.members(),
          () -> {
            if (family.stored() || choices.tornByTerms(project, family, offered)) {
              choices.bind(project, family, offered);
            }
          });
    }
    return choices;
  }

  /** Versions that have been decided on, and need no look-up. */
  public static Choices given(Map<String, String> versions) {
    Map<String, Choice> all = new TreeMap<>();
    versions.forEach(
        (name, version) -> all.put(name, new Choice(version, Optional.empty(), "", true)));
    return new Choices(all, Map.of());
  }

  /** Why each stays behind that does. */
  public SortedMap<String, String> held() {
    SortedMap<String, String> held = new TreeMap<>();
    all.forEach((name, choice) -> held.put(name, choice.held()));
    held.values().removeIf(String::isEmpty);
    return held;
  }

  /** The note that says what stays behind, if anything does. */
  public static Optional<Note> heldBack(Map<String, String> held) {
    return held.isEmpty()
        ? Optional.empty()
        : Optional.of(Note.ofEach(Note.Kind.HELD_BACK, "Held back:", held));
  }

  /** What those notes among some say of each dependency. */
  public static Map<String, String> heldIn(List<Note> notes) {
    Map<String, String> held = new TreeMap<>();
    notes.stream()
        .filter(note -> note.kind() == Note.Kind.HELD_BACK)
        .forEach(note -> held.putAll(note.reasons()));
    return held;
  }

  private static boolean movable(Project project, Dependency each) {
    return !each.pinned()
        && project.tool().usesOwnVersion(each)
        && (project.tool().fetchesRepositories()
            ? ImportPaths.hasHost(each.name())
            : each.version() != null);
  }

  private static Choice best(Dependency dependency, NewerVersions offered) throws IOException {
    String held = "";
    for (String version : offered.newer(dependency)) {
      Optional<String> objection = offered.objection(dependency, version);
      if (objection.isEmpty()) {
        return new Choice(version, offered.date(dependency, version), held, false);
      }
      held = held.isEmpty() ? Versions.shorten(version) + " " + objection.get() : held;
    }
    return new Choice(null, Optional.empty(), held, false);
  }

  /**
   * Whether the terms hold back a member of an inferred family, and its newest release bears out
   * that it is one.
   */
  private boolean tornByTerms(Project project, Family family, NewerVersions offered)
      throws IOException {
    List<String> movable = family.members().stream().filter(all::containsKey).toList();
    if (movable.size() < 2
        || movable.stream()
            .allMatch(name -> Objects.requireNonNull(all.get(name)).held().isEmpty())) {
      return false;
    }
    List<String> shared =
        new ArrayList<>(offered.newer(project.dependency(movable.get(0)).orElseThrow()));
    for (String name : movable) {
      shared.retainAll(offered.newer(project.dependency(name).orElseThrow()));
    }
    return !shared.isEmpty() && offered.inStep(movable, shared.get(0));
  }

  private void bind(Project project, Family family, NewerVersions offered) throws IOException {
    List<Dependency> members =
        family.members().stream().flatMap(name -> project.dependency(name).stream()).toList();
    Set<String> versions = new TreeSet<>((a, b) -> Versions.compare(b, a));
    for (Dependency member : members) {
      versions.add(String.valueOf(member.version()));
      versions.addAll(all.containsKey(member.name()) ? offered.newer(member) : List.of());
    }
    String common = null;
    for (String version : versions) {
      if (common == null
          && Versions.semantic(version)
          && lacking(members, version, offered).isEmpty()) {
        common = version;
      }
    }
    Map<String, Choice> bound = new HashMap<>();
    for (Dependency member : members) {
      Choice own = all.get(member.name());
      if (own != null) {
        String version = Objects.equals(common, member.version()) ? null : common;
        String best = own.version();
        bound.put(
            member.name(),
            new Choice(
                version,
                version == null ? Optional.empty() : offered.date(member, version),
                best == null || best.equals(version)
                    ? own.held()
                    : Versions.shorten(best)
                        + " would leave its family behind: "
                        + Words.some(lacking(members, best, offered))
                        + " cannot go there",
                true));
      }
    }
    all.putAll(bound);
  }

  /** The members that cannot be at a version. */
  private List<String> lacking(List<Dependency> members, String version, NewerVersions offered)
      throws IOException {
    List<String> lacking = new ArrayList<>();
    for (Dependency member : members) {
      if (!version.equals(member.version())
          && !(all.containsKey(member.name())
              && offered.newer(member).contains(version)
              && offered.objection(member, version).isEmpty())) {
        lacking.add(member.name() + (member.pinned() ? " (pinned)" : ""));
      }
    }
    return lacking;
  }

  private interface Work {
    void run() throws IOException;
  }

  private void attempt(List<String> names, Work work) {
    try {
      work.run();
    } catch (IOException | ChangeException | InputException | UncheckedIOException e) {
      for (String name : names) {
        all.remove(name);
        failures.put(
            name,
            new ChangeException(name + " could not be looked up: " + Failures.describe(e), e));
      }
    }
  }
}
