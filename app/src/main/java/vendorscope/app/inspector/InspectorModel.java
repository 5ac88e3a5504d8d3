package vendorscope.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import vendorscope.app.findings.ForbidModel;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.FactsModel;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Selection;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.FactSource;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Glossary;
import vendorscope.internal.fact.Place;
import vendorscope.internal.graph.Affected;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.history.EntryHistory;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.size.Loss;
import vendorscope.internal.size.Saving;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.source.names.Contents;
import vendorscope.internal.source.names.NameIndex;
import vendorscope.internal.source.names.UsedNames;
import vendorscope.internal.version.VersionReasons;
import vendorscope.internal.view.layout.Folding;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Link;

/**
 * Finds out what the inspector says. What takes reading files comes as a {@link Loadable}, until
 * {@link #cancel}.
 */
public final class InspectorModel {
  private static final long SETTLING_NANOSECONDS = 200_000_000;
  private static final List<Fact<?>> SHOWN =
      Facts.at(Place.INSPECTOR_CAPTION, Place.INSPECTOR_LINK, Place.INSPECTOR_ROW);

  private final ProjectModel opened;
  private final PreviewModel preview;
  private final FactsModel facts;
  private final ObservableValue<Optional<Sizes>> sizes;
  private final Jobs jobs;

  private final List<JobSlot> running = new ArrayList<>();

  /** {@code sizes} are those of the Size view, while that is on show. */
  public InspectorModel(
      ProjectModel opened,
      PreviewModel preview,
      FactsModel facts,
      ObservableValue<Optional<Sizes>> sizes,
      Jobs jobs) {
    this.sizes = sizes;
    this.opened = opened;
    this.preview = preview;
    this.facts = facts;
    this.jobs = jobs;
  }

  ReadOnlyObjectProperty<ImportGraph> graph() {
    return opened.graph();
  }

  /** Whether the user's Go settings keep a module's name from public services. */
  boolean isPrivate(String module) {
    return opened.goSettings().isPrivate(module);
  }

  /** Whether the project has a manifest that versions can be recorded in. */
  boolean managed() {
    return opened.editor().managed();
  }

  /** Explains a word, with a subject as the example. */
  Supplier<String> meaning(Glossary.Term term, Subject subject) {
    return () ->
        term.title()
            + ": "
            + new Glossary(opened.project(), graphOf(subject).duplicates().all())
                .explain(term, subject.owner());
  }

  /** A card may be one that only the preview of unsaved changes has. */
  ImportGraph graphOf(Subject subject) {
    ImportGraph saved = graph().get();
    return saved.equals(preview.graph())
            || subject.packages().stream()
                .allMatch(each -> saved.project().packages().containsKey(each.id()))
        ? saved
        : preview.graph();
  }

  /** The facts that need no job. */
  FactSheet knownFacts(Subject subject) {
    return load(Fact.Cost.NONE, graph().get(), subject, Progress.NONE);
  }

  /** The facts that are read from files, with those that the user has had looked up. */
  Loadable<FactSheet> otherFacts(Subject subject) {
    ImportGraph graph = graph().get();
    FactSheet lookedUp = facts.loaded().get();
    return now(progress -> load(Fact.Cost.DISK, graph, subject, progress).and(lookedUp));
  }

  Loadable<List<EntryHistory.Event>> history(Dependency dependency) {
    Project project = opened.project();
    return onceSettled(
        progress ->
            EntryHistory.of(
                project.partWith(dependency), dependency.name(), opened.environment(), progress));
  }

  Loadable<VersionReasons> reasons(Dependency dependency) {
    ImportGraph graph = graph().get();
    return onceSettled(
        progress -> VersionReasons.of(graph, dependency, opened.environment(), false, progress));
  }

  /** The files and exported names of one of a subject's packages. */
  Loadable<Contents> contents(Subject subject, GoPackage one) {
    Project project = graphOf(subject).project();
    return now(progress -> Contents.of(project, one));
  }

  ObservableValue<Optional<Sizes>> sizes() {
    return sizes;
  }

  Loadable<SizeRows.Found> size(Sizes all, Subject subject) {
    return onceSettled(
        progress -> {
          Saving saving = Saving.of(all, subject.packages());
          List<ImportSite> sites = new ArrayList<>();
          for (Saving.Import held : saving.holders().stream().limit(SizeRows.LISTED).toList()) {
            ImportSite.find(all.graph().project(), held.importer(), held.imported()::equals)
                .stream()
                .findFirst()
                .ifPresent(sites::add);
          }
          return new SizeRows.Found(saving, saving.dependencies(all, subject.packages()), sites);
        });
  }

  /**
   * What would be lost without a subject. {@code program} is the one that the window is narrowed
   * to.
   */
  Loadable<Loss> weight(Subject subject, @Nullable String program) {
    ImportGraph graph = graphOf(subject);
    return onceSettled(
        progress ->
            Loss.of(
                graph,
                Optional.ofNullable(program).map(graph.project().packages()::get),
                subject.packages(),
                progress));
  }

  /** What the build would lose without the imports behind a line. */
  Loadable<Loss> weight(Link link) {
    ImportGraph graph = graph().get();
    return onceSettled(
        progress -> Loss.ofImports(graph, link.from().packages(), link.imports(), progress));
  }

  Loadable<Affected> affected(Subject subject) {
    ImportGraph graph = graphOf(subject);
    return onceSettled(progress -> Affected.by(graph, subject.packages(), List.of()));
  }

  /** The packages that every path to a subject passes through. */
  Loadable<List<GoPackage>> unavoidable(Subject subject) {
    ImportGraph graph = graphOf(subject);
    return onceSettled(
        progress -> graph.shipping().chainsFor(subject.packages()).unavoidable(subject.packages()));
  }

  /** For each of some importers, the lines of its code that cause a link. */
  Loadable<List<List<ImportSite>>> sites(Link link, List<GoPackage> importers) {
    Project project = opened.project();
    BiPredicate<GoPackage, GoPackage> part = link.imports();
    return now(
        progress -> {
          List<List<ImportSite>> all = new ArrayList<>();
          for (GoPackage importer : importers) {
            all.add(ImportSite.find(project, importer, imported -> part.test(importer, imported)));
          }
          all.removeIf(List::isEmpty);
          return all;
        });
  }

  /**
   * What the project's code uses of a subject; if that does not import it, what other code uses.
   */
  Loadable<UsesPage.Found> uses(Subject subject) {
    ImportGraph graph = graphOf(subject);
    NameIndex index =
        graph.equals(graph().get()) ? opened.current().names() : new NameIndex(graph.project());
    return now(
        progress -> {
          Set<GoPackage> itself = Set.copyOf(subject.packages());
          List<GoPackage> others =
              itself.stream()
                  .flatMap(each -> graph.importersOf(each).stream())
                  .filter(each -> each.origin().foreign() && !itself.contains(each))
                  .distinct()
                  .toList();
          UsedNames own = index.usedByOwn(itself, progress);
          return own.users().isEmpty()
              ? UsesPage.Found.of(index, index.used(others, itself, progress), 0)
              : UsesPage.Found.of(index, own, others.size());
        });
  }

  Loadable<UsesPage.Found> uses(Link link) {
    NameIndex index = opened.current().names();
    return now(
        progress ->
            UsesPage.Found.of(
                index, index.used(link.from().packages(), link.to().packages(), progress), 0));
  }

  /**
   * Cards for every copy, and for a subject and its own neighbours by themselves, with the links
   * between them.
   */
  Loadable<GraphView> neighbours(Subject subject) {
    ImportGraph graph = graphOf(subject);
    return onceSettled(
        progress -> {
          Folding folding =
              new Folding(graph, Scope.WHOLE.withStandard(!subject.own() && !subject.foreign()));
          Set<String> shown = folding.reveal(Set.of(), subject);
          if (subject.own()) {
            for (GoPackage each : ownNeighbours(graph, subject)) {
              shown = folding.reveal(shown, Subject.of(each));
            }
          }
          return folding.view(shown);
        });
  }

  private static List<GoPackage> ownNeighbours(ImportGraph graph, Subject subject) {
    Set<GoPackage> itself = Set.copyOf(subject.packages());
    return Stream.of(graph.above(itself, 1, false), graph.below(itself, 1, false))
        .flatMap(Set::stream)
        .filter(each -> each.origin() == Origin.LOCAL && !itself.contains(each))
        .toList();
  }

  /** What the map and the graph draw: the project, or what it would be after saving. */
  ImportGraph drawn() {
    return preview.graph();
  }

  ReadOnlyObjectProperty<Optional<PreviewModel.View>> preview() {
    return preview.view();
  }

  /** Gives up everything that is being loaded. */
  void cancel() {
    running.forEach(JobSlot::cancel);
    running.clear();
  }

  private FactSheet load(Fact.Cost cost, ImportGraph graph, Subject subject, Progress progress) {
    return FactSheet.load(
        Facts.costing(cost, SHOWN),
        new FactSource(graph, opened.environment(), progress, subject),
        List.of(subject.owner()));
  }

  private <T> Loadable<T> now(Function<Progress, T> work) {
    Loadable<T> result = jobs.loadable();
    running.add(result.job());
    return result.load("", work);
  }

  /** Heavy work is not begun for a selection that is only passed over. */
  private <T> Loadable<T> onceSettled(Function<Progress, T> work) {
    return now(
        progress -> {
          LockSupport.parkNanos(SETTLING_NANOSECONDS);
          progress.checkCancelled();
          return work.apply(progress);
        });
  }

  boolean canForbid(Selection selection) {
    return ForbidModel.draft(opened, selection).isPresent();
  }
}
