package vendorscope.internal.comparison;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.library.CompareLinks;

/**
 * Two states of a project, with a row for each dependency that differs and each change that was
 * asked for. It starts with what the two states tell at once, and is filled in {@link #with} one
 * {@link Look} after another. Immutable.
 */
public final class Comparison {
  private final Skeleton skeleton;
  private final Map<Look.Aspect, Look> looks;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, List<Remark>> remarks = new HashMap<>();
  private final List<Remark> general = new ArrayList<>();

  private Comparison(Skeleton skeleton, Map<Look.Aspect, Look> looks) {
    this.skeleton = skeleton;
    this.looks = looks;
    skeleton.rows().forEach(row -> rows.put(row.name(), row));
    file(skeleton.remarks());
    looks.values().forEach(look -> file(look.remarks()));
    rows.values().forEach(this::addWhatItBrings);
    remarks.values().forEach(some -> some.sort(Remark.WORST_FIRST));
    general.sort(Remark.WORST_FIRST);
  }

  /** Reads the go.mod files, and for a revision the code in vendor/. */
  public static Comparison of(Sides sides) {
    return new Comparison(Skeleton.of(sides), Map.of());
  }

  /** The same with one more aspect, or a newer look at one. */
  public Comparison with(Look look) {
    Map<Look.Aspect, Look> all = new EnumMap<>(Look.Aspect.class);
    all.putAll(looks);
    all.put(look.aspect(), look);
    return new Comparison(skeleton, all);
  }

  /** The same without some moves, which would have happened anyway. */
  Comparison without(List<Delta.Move> moves) {
    return new Comparison(skeleton.without(moves), looks);
  }

  public Delta delta() {
    return skeleton.delta();
  }

  /** The revision as the user gave it, and its commit; empty for changes that are not saved yet. */
  public Optional<Map.Entry<String, String>> since() {
    return Optional.ofNullable(skeleton.since());
  }

  /** The team's rules that are newly broken. Each finding is also a remark. */
  public NewBreaches breaches() {
    return skeleton.breaches();
  }

  /** Every row, by name. */
  public List<Row> rows() {
    return List.copyOf(rows.values());
  }

  /** Those for which the build gets other code. */
  public List<Row> moving() {
    return rows.values().stream().filter(row -> row.kind().moves()).toList();
  }

  public Optional<Row> row(String name) {
    return Optional.ofNullable(rows.get(name));
  }

  /**
   * The rows that stand under no other, without those that are only held back. The worst first,
   * counting what each brings.
   */
  public List<Row> top() {
    return worstFirst(
        rows.values().stream()
            .filter(row -> row.causes().isEmpty() && row.kind() != Row.Kind.HELD));
  }

  /**
   * What a row brings, raises, lowers or drops. A row with several causes stands under the first.
   */
  public List<Row> under(Row cause) {
    return worstFirst(
        rows.values().stream()
            .filter(row -> !row.causes().isEmpty() && row.causes().get(0).equals(cause.name())));
  }

  /** Those that an update has not moved because of its limits. */
  public List<Row> held() {
    return rows.values().stream().filter(row -> row.kind() == Row.Kind.HELD).toList();
  }

  /** How many further modules change that are neither in go.mod nor in the build. */
  public int outsideTheBuild() {
    return skeleton.outsideTheBuild();
  }

  /** Those of a row that have something to say, the worst first. */
  public List<Remark> remarks(Row row) {
    return remarks.getOrDefault(row.name(), List.of()).stream()
        .filter(remark -> !RemarkWords.of(remark).empty())
        .toList();
  }

  /** A row's remark of one kind, even if that has nothing to say. */
  public <P extends Remark> Optional<P> remark(Row row, Class<P> kind) {
    return remarks.getOrDefault(row.name(), List.of()).stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst();
  }

  /** The remarks that belong to no row, the worst first. */
  public List<Remark> general() {
    return general.stream().filter(remark -> !RemarkWords.of(remark).empty()).toList();
  }

  /** The lines of a row that change in the build; empty if they have not been counted. */
  public Optional<Long> lines(Row row) {
    return remark(row, Remark.Lines.class).map(Remark.Lines::count);
  }

  /** That of a row's worst remark. */
  public Concern concern(Row row) {
    return remarks(row).stream().findFirst().map(Remark::concern).orElse(Concern.NONE);
  }

  /** The worst of all. */
  public Concern concern() {
    return Stream.concat(
            rows.values().stream().map(this::concern), general().stream().map(Remark::concern))
        .min(Comparator.naturalOrder())
        .orElse(Concern.NONE);
  }

  /** The page on which its host compares a row's two versions. */
  public Optional<String> link(Row row) {
    return delta()
        .after()
        .dependency(row.name())
        .filter(each -> each.source() == null)
        .flatMap(each -> CompareLinks.of(row.name(), row.from(), row.to()));
  }

  public boolean looked(Look.Aspect aspect) {
    return looks.containsKey(aspect);
  }

  /** The aspects that have not been looked at. None if no code moves. */
  public List<Look.Aspect> notLooked() {
    return moving().isEmpty()
        ? List.of()
        : Arrays.stream(Look.Aspect.values()).filter(aspect -> !looked(aspect)).toList();
  }

  /** A sentence for each part that was looked at in vain. */
  public List<String> gaps() {
    return Stream.of(
            breaches().doubts().stream(),
            skeleton.gaps().stream(),
            looks.values().stream().flatMap(look -> look.gaps().stream()))
        .flatMap(some -> some)
        .distinct()
        .toList();
  }

  /** The same for one aspect. */
  public List<String> gaps(Look.Aspect aspect) {
    return Optional.ofNullable(looks.get(aspect)).map(Look::gaps).orElse(List.of());
  }

  private void file(Map<String, List<Remark>> found) {
    found.forEach(
        (name, some) -> {
          if (rows.containsKey(name)) {
            remarks.computeIfAbsent(name, key -> new ArrayList<>()).addAll(some);
          } else {
            some.stream()
                .filter(remark -> !(remark instanceof Remark.InModules))
                .forEach(general::add);
          }
        });
  }

  private void addWhatItBrings(Row cause) {
    List<Row> added =
        rows.values().stream()
            .filter(row -> row.kind() == Row.Kind.ADDED && row.causes().indexOf(cause.name()) == 0)
            .toList();
    if (!added.isEmpty()) {
      Long lines =
          added.stream().allMatch(row -> lines(row).isPresent())
              ? (Long) added.stream().mapToLong(row -> lines(row).orElse(0L)).sum()
              : null;
      remarks
          .computeIfAbsent(cause.name(), key -> new ArrayList<>())
          .add(new Remark.Brings(added.stream().map(Row::name).toList(), lines));
    }
  }

  private List<Row> worstFirst(Stream<Row> some) {
    Map<Row, Optional<Remark>> worst = new LinkedHashMap<>();
    some.forEach(
        row ->
            worst.put(
                row,
                Stream.concat(Stream.of(row), under(row).stream())
                    .flatMap(each -> remarks(each).stream())
                    .filter(remark -> remark.concern().compareTo(Concern.WORTH_A_LOOK) <= 0)
                    .min(Remark.WORST_FIRST)));
    Comparator<Row> byRemark =
        Comparator.comparing(
            row -> requireNonNull(worst.get(row)).orElse(null),
            Comparator.nullsLast(Remark.WORST_FIRST));
    return worst.keySet().stream()
        .sorted(byRemark.thenComparing(row -> -lines(row).orElse(0L)))
        .toList();
  }
}
