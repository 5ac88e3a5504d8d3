package vendorscope.app.preview;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.internal.change.Reach;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.comparison.Looks;
import vendorscope.internal.comparison.Row;
import vendorscope.internal.finding.rules.BuildCheck;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.published.SourceChange;
import vendorscope.internal.vulnerability.Database;

/**
 * The comparison on show, of the unsaved changes or with a revision, and the plan that would be
 * saved. It fills in one aspect at a time; the slow ones only while somebody is watching.
 */
public final class ComparisonModel {
  /** Those that read every line that moves, and so wait until somebody is watching. */
  private static final Set<Look.Aspect> SLOW = Set.of(Look.Aspect.SOURCE, Look.Aspect.API);

  private final Executor background;
  private final JobSlot planning;
  private final Map<Look.Aspect, JobSlot> slots = new EnumMap<>(Look.Aspect.class);
  private final Problem problem = new Problem();
  private final ReadOnlyObjectWrapper<Optional<PreparedPlan>> plan =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<Comparison>> comparison =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<List<Look.Aspect>> looking =
      new ReadOnlyObjectWrapper<>(List.of());
  private @Nullable Proposal proposal;
  private @Nullable Compared held;
  private @Nullable Database database;
  private @Nullable BuildCheck build;
  private boolean builtUnsaved;
  private boolean watched;

  /** Whether programs and the network may be used. For a revision, the user has to ask. */
  private boolean online;

  ComparisonModel(Jobs jobs) {
    background = jobs.background();
    planning = jobs.slot();
    for (Look.Aspect aspect : Look.Aspect.values()) {
      JobSlot slot = jobs.slot();
      slots.put(aspect, slot);
      slot.running()
          .addListener(
              (property, old, now) ->
                  looking.set(slots.keySet().stream().filter(this::running).toList()));
    }
  }

  /** Empty while there is nothing to compare, or that is being worked out. */
  public ReadOnlyObjectProperty<Optional<Comparison>> comparison() {
    return comparison.getReadOnlyProperty();
  }

  /** That of the unsaved changes. It is closed when it is replaced. */
  public ReadOnlyObjectProperty<Optional<PreparedPlan>> plan() {
    return plan.getReadOnlyProperty();
  }

  public JobSlot planning() {
    return planning;
  }

  /** Why there is no plan. */
  public ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  /** The aspects that are being looked at. */
  public ReadOnlyObjectProperty<List<Look.Aspect>> looking() {
    return looking.getReadOnlyProperty();
  }

  /** Says whether the comparison is on show in full. */
  public void watch(boolean now) {
    watched = now;
    if (watched) {
      prepare();
      lookFurther();
      return;
    }
    slots.forEach(
        (aspect, slot) -> {
          if (SLOW.contains(aspect)) {
            slot.cancel();
          }
        });
    if (proposal != null && proposal.converts()) {
      planning.cancel();
    }
  }

  /** Plans the unsaved changes, unless that is done or under way. */
  public void prepare() {
    Proposal wanted = proposal;
    if (wanted != null && held == null && !planning.running().get()) {
      problem.clear();
      planning.start(
          "Working out what will change",
          progress -> Compared.of(wanted, progress),
          this::take,
          problem::set);
    }
  }

  /** Also looks at what takes go or the network. */
  public void lookOnline() {
    online = true;
    lookFurther();
  }

  /** Looks again at what was missing, now that more code is on this computer. */
  public void codeArrived() {
    look(Look.Aspect.SOURCE);
    look(Look.Aspect.LICENSES);
  }

  /** From now on, vulnerabilities are those of this database. */
  public void use(Database fetched) {
    if (!fetched.equals(database)) {
      database = fetched;
      look(Look.Aspect.VULNERABILITIES);
    }
  }

  /**
   * Takes a build of the project, with unsaved changes or without; null once that no longer holds.
   */
  public void built(@Nullable BuildCheck check, boolean unsaved) {
    build = check;
    builtUnsaved = unsaved;
    addBuild();
  }

  /** The work of a job that gives a row's source. There has to be a comparison. */
  public Function<Progress, SourceChange> source(Row row) {
    Compared from = requireNonNull(held);
    return progress -> from.read(progress, sides -> sides.source(row, progress));
  }

  /** Stops all work, and deletes the temporary files. */
  public void close() {
    Compared old = held;
    plan.set(Optional.empty());
    comparison.set(Optional.empty());
    held = null;
    proposal = null;
    planning.cancel();
    slots.values().forEach(JobSlot::cancel);
    problem.clear();
    if (old != null) {
      background.execute(old::close);
    }
  }

  void turnTo(Proposal next) {
    close();
    online = true;
    proposal = next.changes().isEmpty() ? null : next;
    if (watched) {
      prepare();
    }
  }

  void turnTo(Compared revision) {
    close();
    online = false;
    take(revision);
  }

  private void take(Compared made) {
    held = made;
    comparison.set(made.first());
    plan.set(made.plan());
    addBuild();
    lookFurther();
  }

  private void addBuild() {
    if (build != null && (proposal != null) == builtUnsaved) {
      add(Looks.ofBuild(build));
    }
  }

  private void lookFurther() {
    for (Look.Aspect aspect : slots.keySet()) {
      boolean wanted =
          aspect != Look.Aspect.BUILD
              && (watched || !SLOW.contains(aspect))
              && (aspect.local() || online);
      if (wanted
          && !running(aspect)
          && comparison.get().filter(now -> !now.looked(aspect)).isPresent()) {
        look(aspect);
      }
    }
  }

  private boolean running(Look.Aspect aspect) {
    return requireNonNull(slots.get(aspect)).running().get();
  }

  /** Findings can change though no dependency moves, as when a copy is removed. */
  private boolean canDiffer(Look.Aspect aspect, Comparison now) {
    return now.rows().stream().anyMatch(row -> row.kind().moves())
        || (aspect == Look.Aspect.FINDINGS
            && (proposal == null
                || (!proposal.converts() && proposal.reach().compareTo(Reach.CODE) >= 0)));
  }

  private void look(Look.Aspect aspect) {
    Compared from = held;
    Comparison now = comparison.get().orElse(null);
    if (from == null || now == null || !canDiffer(aspect, now)) {
      return;
    }
    Database known = aspect == Look.Aspect.VULNERABILITIES ? database : null;
    requireNonNull(slots.get(aspect))
        .start(
            "",
            progress ->
                from.read(progress, sides -> find(new Looks(sides, now, progress), aspect, known)),
            found -> found.ifPresent(this::add),
            failure ->
                add(
                    new Look(
                        aspect,
                        Map.of(),
                        List.of(
                            "The check of "
                                + aspect.words()
                                + " failed: "
                                + ErrorLog.words(failure)))));
  }

  private static Optional<Look> find(Looks looks, Look.Aspect aspect, @Nullable Database known) {
    return known == null ? looks.at(aspect) : Optional.of(looks.vulnerabilities(known));
  }

  private void add(Look look) {
    comparison.set(comparison.get().map(now -> now.with(look)));
  }

  /**
   * The earlier state, in whose folders the uses of an API have been found. There has to be a
   * comparison.
   */
  public Project before() {
    return requireNonNull(held)
        .revised()
        .orElseGet(() -> comparison.get().orElseThrow().delta().before());
  }
}
