package vendorscope.internal.change.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;

/**
 * Repositories from lines such as {@code a 1.0.0: b ^1.0.0, c}: a version, what it imports and what
 * it asks of each. Later lines are preferred.
 */
final class WrittenRepositories implements Repositories {
  private final Policy policy;
  private final Map<Locked, List<Requirement>> all = new LinkedHashMap<>();

  WrittenRepositories(Policy policy, String... lines) {
    this.policy = policy;
    for (String line : lines) {
      String[] halves = line.split(":", 2);
      all.put(locked(halves[0]), requirements(halves[1]));
    }
  }

  /** Reads "a 1.0.0". */
  static Locked locked(String text) {
    String[] words = text.split(" ");
    return Locked.of(words[0], "commit-" + words[1], "v" + words[1], "", Source.OWN, List.of(""));
  }

  /** Reads "a ^1.0.0, b". */
  List<Requirement> requirements(String text) {
    return Stream.of(text.split(","))
        .filter(each -> !each.isBlank())
        .map(each -> (each.strip() + " ").split(" ", 2))
        .map(words -> Requirement.of(words[0], policy.parse(words[1].strip()), Source.OWN))
        .toList();
  }

  @Override
  public String rootOf(String path) {
    return path;
  }

  @Override
  public List<Locked> versions(String name, Source source, Constraint constraint) {
    List<Locked> found =
        new ArrayList<>(
            all.keySet().stream()
                .filter(each -> each.name().equals(name) && constraint.admits(each))
                .toList());
    Collections.reverse(found);
    return found;
  }

  @Override
  public String where(String name, Source source) {
    return "in the test.";
  }

  @Override
  public boolean local(Locked version) {
    return false;
  }

  @Override
  public Optional<Repositories.Code> code(Locked version, String folder, boolean insist) {
    return Optional.of(new OnePackage(Objects.requireNonNull(all.get(version))));
  }

  private record OnePackage(List<Requirement> needs) implements Repositories.Code {
    @Override
    public boolean hasFolder(String folder) {
      return folder.isEmpty();
    }

    @Override
    public boolean hasPackage(String folder) {
      return folder.isEmpty();
    }

    @Override
    public List<String> imports(String folder) {
      return needs.stream().map(Requirement::name).toList();
    }

    @Override
    public boolean vendors(String path) {
      return false;
    }

    @Override
    public List<Requirement> requirements(boolean insist) {
      return needs;
    }
  }
}
