package vendorscope.app.size;

import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.jobs.AwaitingGo;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.FactsModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Proposals;
import vendorscope.app.project.View;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.size.Programs;
import vendorscope.internal.size.Sizes;

/** How large the build is: in lines at once, and in bytes once a program has been built. */
public final class SizeModel {
  /**
   * A program as it is saved.
   *
   * @param after the same with the pending changes, if there were any
   */
  record Built(Sizes saved, Optional<Sizes> after) {}

  private final ProjectModel opened;
  private final NavigationModel navigation;
  private final PendingChanges pending;
  private final Proposals proposals;
  private final FactsModel facts;
  private final Messages messages;
  private final Jobs jobs;
  private final JobSlot counting;
  private final JobSlot building;
  private final ObjectProperty<Sizes.Unit> unit = new SimpleObjectProperty<>(Sizes.Unit.LINES);
  private final ReadOnlyObjectWrapper<Optional<Sizes>> shown =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<Built>> built =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final Problem problem = new Problem();
  private @Nullable Sizes lines;
  private boolean whole;

  public SizeModel(
      ProjectModel opened,
      NavigationModel navigation,
      PendingChanges pending,
      Proposals proposals,
      FactsModel facts,
      Messages messages,
      Jobs jobs) {
    this.opened = opened;
    this.navigation = navigation;
    this.pending = pending;
    this.proposals = proposals;
    this.facts = facts;
    this.messages = messages;
    this.jobs = jobs;
    counting = jobs.slot();
    building = jobs.slot();
    opened
        .graph()
        .addListener(
            (property, old, now) -> {
              counting.cancel();
              lines = null;
              shown.set(Optional.empty());
              forget();
            });
    navigation
        .scope()
        .addListener(
            (property, old, now) -> {
              if (!Objects.equals(old.program(), now.program())) {
                boolean same =
                    built
                        .get()
                        .filter(done -> done.saved().program().equals(program()))
                        .isPresent();
                (same ? (Runnable) this::refresh : (Runnable) this::forget).run();
              }
            });
    proposals
        .current()
        .addListener(
            (property, old, now) -> {
              building.cancel();
              problem.clear();
              built.set(built.get().map(done -> new Built(done.saved(), Optional.empty())));
              refresh();
            });
    navigation.view().addListener((property, old, now) -> refresh());
    unit.addListener((property, old, now) -> refresh());
  }

  /** What the view draws; empty until the lines have been counted. */
  public ReadOnlyObjectProperty<Optional<Sizes>> shown() {
    return shown.getReadOnlyProperty();
  }

  public ObjectProperty<Sizes.Unit> unit() {
    return unit;
  }

  public JobSlot building() {
    return building;
  }

  ReadOnlyObjectProperty<Optional<Built>> built() {
    return built.getReadOnlyProperty();
  }

  /** Why the last build failed, if it did. */
  ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  ProjectModel opened() {
    return opened;
  }

  PendingChanges pending() {
    return pending;
  }

  /** Counts the lines of no one program: those that ship, or of the whole build. */
  void showAll(boolean wholeBuild) {
    whole = wholeBuild;
    unit.set(Sizes.Unit.LINES);
    navigation.change(navigation.scope().get().withFocus(null).withProgram(null));
    refresh();
  }

  /** The one to build: that which the window is narrowed to, or else the main one. */
  Optional<GoPackage> program() {
    return chosen().or(() -> opened.graph().get().ownCode().programs().stream().findFirst());
  }

  /** Builds the program, and with pending changes builds it again with those. */
  void build() {
    ImportGraph now = opened.graph().get();
    Proposal proposal = proposals.current().get();
    Optional<Sizes> known = built.get().map(Built::saved);
    Optional<GoPackage> main = program();
    problem.clear();
    if (main.isPresent()) {
      building.start(
          "Building",
          progress -> measure(now, main.get(), known, proposal, progress),
          this::show,
          this::fail);
    }
  }

  /** For the program that {@link #build} would build, as it is saved. */
  Optional<TagsModel> tags() {
    return program()
        .map(main -> new TagsModel(opened.graph().get(), main, opened.environment(), jobs));
  }

  private Built measure(
      ImportGraph graph,
      GoPackage main,
      Optional<Sizes> known,
      Proposal proposal,
      Progress progress) {
    Sizes saved =
        known.orElseGet(() -> Programs.measure(graph, main, opened.environment(), progress));
    Built asSaved = new Built(saved, Optional.empty());
    building.deliver(progress, () -> show(asSaved));
    return proposal.changes().isEmpty()
        ? asSaved
        : new Built(
            saved,
            Optional.of(proposal.size(graph, main, progress.prefixed("With the changes: "))));
  }

  private void fail(Throwable failure) {
    AwaitingGo.resumable(problem::set, this::build)
        .accept(
            built.get().isPresent() && ErrorLog.expected(failure)
                ? new ChangeException(
                    "With the unsaved changes: " + ErrorLog.words(failure), failure)
                : failure);
  }

  private void show(Built done) {
    built.set(Optional.of(done));
    facts.put(Facts.BYTES.of(done.saved()));
    unit.set(Sizes.Unit.BYTES);
    refresh();
  }

  private Optional<GoPackage> chosen() {
    return Optional.ofNullable(navigation.scope().get().program())
        .map(opened.project().packages()::get);
  }

  private void forget() {
    building.cancel();
    problem.clear();
    built.set(Optional.empty());
    facts.remove(Facts.BYTES);
    unit.set(Sizes.Unit.LINES);
    refresh();
  }

  private void refresh() {
    if (navigation.view().get() != View.SIZE) {
      return;
    }
    Sizes counted = lines;
    if (unit.get() == Sizes.Unit.BYTES && built.get().isPresent()) {
      shown.set(built.get().map(done -> done.after().orElse(done.saved())));
    } else if (counted != null) {
      shown.set(
          Optional.of(
              chosen()
                  .map(counted::linkedInto)
                  .orElseGet(() -> whole ? counted : counted.shipped())));
    } else if (!counting.running().get()) {
      ImportGraph now = opened.graph().get();
      counting.start(
          "Counting lines",
          progress -> Sizes.lines(now, progress),
          done -> {
            lines = done;
            refresh();
          },
          messages::fail);
    }
  }
}
