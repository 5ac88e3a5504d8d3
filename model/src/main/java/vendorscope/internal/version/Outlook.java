package vendorscope.internal.version;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Versions;

/**
 * What an update would do with one dependency, and why it would go no further. {@code outdated}
 * prints these, and the window's table shows them.
 *
 * @param choice what an update chooses, where the list alone does not tell
 * @param limited whether that choice was made under limits
 * @param excluded whether the limits leave it out for being indirect
 * @param pinned whether it has a pin that is not about to be lifted
 */
public record Outlook(
    VersionList list,
    Optional<Choices.Choice> choice,
    boolean limited,
    boolean excluded,
    boolean pinned) {
  /** Why a dependency is left out where the limits take only direct ones. */
  public static final String INDIRECT = "left out as indirect";

  /** The version that an update would take. */
  public Optional<String> update() {
    if (excluded || pinned) {
      return Optional.empty();
    }
    // Without limits an update takes a module's newest version, or none.
    return choice.isPresent() && !limited
        ? choice.filter(made -> made.held().isEmpty()).map(Choices.Choice::version)
        : allowed();
  }

  /** When that version was published, if that is known. */
  public Optional<Instant> dateOfUpdate() {
    return update()
        .flatMap(
            version ->
                choice
                    .flatMap(Choices.Choice::date)
                    .or(() -> row(version).map(row -> row.release().date())));
  }

  /** The newest version that the constraint, the limits and Go allow, whatever a pin says. */
  public Optional<String> allowed() {
    return choice.isPresent() && limited
        ? choice.map(Choices.Choice::version)
        : list.upgrades().stream().findFirst().map(VersionList.Row::name);
  }

  public Optional<String> latest() {
    return list.latest().map(VersionList.Row::name);
  }

  /** Which limit, or which Go, keeps it from a newer version. */
  public Optional<String> held() {
    return choice
        .map(Choices.Choice::held)
        .filter(why -> !why.isEmpty())
        .or(
            () ->
                list.latest()
                    .filter(row -> !row.needsGo().isEmpty() && !update().equals(latest()))
                    .map(row -> row.name() + " needs Go " + row.needsGo()));
  }

  /** Why an update would not take the newest version; empty if it would, or there is none. */
  public List<String> whyNotNewest() {
    return whyNotNewest(Labels::shortest);
  }

  /** The same; {@code naming} words the paths of other modules. */
  public List<String> whyNotNewest(UnaryOperator<String> naming) {
    List<String> reasons = new ArrayList<>();
    if (pinned) {
      reasons.add("pinned");
    } else if (excluded && list.latest().isPresent()) {
      reasons.add(INDIRECT);
    }
    held().or(this::outsideConstraint).ifPresent(reasons::add);
    list.majors().forEach(major -> reasons.add("newer major " + named(major, naming)));
    list.moved().ifPresent(path -> reasons.add("moved to " + named(path, naming)));
    return reasons;
  }

  /** What else is worth knowing of the update, or of the version in use. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    update()
        .flatMap(this::row)
        .filter(row -> !row.raisesGo().isEmpty())
        .ifPresent(row -> warnings.add(VersionList.Mark.RAISES_GO.text(row)));
    if (list.rows().stream().anyMatch(row -> row.current() && !row.retracted().isEmpty())) {
      warnings.add("retracted");
    }
    deprecation().ifPresent(message -> warnings.add("deprecated: " + message));
    return warnings;
  }

  /** The module's own notice, on one line. */
  public Optional<String> deprecation() {
    return Optional.of(list.deprecated().replaceAll("\\s+", " "))
        .filter(message -> !message.isEmpty());
  }

  private static String named(String pathAndVersion, UnaryOperator<String> naming) {
    String path = pathAndVersion.replaceFirst("@.*", "");
    return naming.apply(path) + pathAndVersion.substring(path.length());
  }

  private Optional<String> outsideConstraint() {
    return list.latest()
        .filter(row -> !row.allowed())
        .map(row -> Versions.shorten(row.name()) + " is " + list.whyNotAllowed(row));
  }

  private Optional<VersionList.Row> row(String version) {
    return list.rows().stream().filter(row -> row.name().equals(version)).findFirst();
  }
}
