package vendorscope.app.window;

import javafx.beans.binding.Bindings;
import vendorscope.app.changes.ChangesModel;
import vendorscope.app.changes.SaveModel;
import vendorscope.app.commit.CommitModel;
import vendorscope.app.findings.CopiesModel;
import vendorscope.app.findings.CureModel;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.findings.ForbidModel;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.inspector.InspectorModel;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.manage.BulkChangeModel;
import vendorscope.app.manage.MirrorsModel;
import vendorscope.app.map.CodeModel;
import vendorscope.app.map.MapModel;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.FactsModel;
import vendorscope.app.project.Messages;
import vendorscope.app.project.NamesModel;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.PendingKeeper;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Proposals;
import vendorscope.app.project.Reading;
import vendorscope.app.project.Selection;
import vendorscope.app.project.Settings;
import vendorscope.app.project.View;
import vendorscope.app.search.FindModel;
import vendorscope.app.size.SizeModel;
import vendorscope.app.size.TreemapModel;
import vendorscope.app.source.SourceChangeModel;
import vendorscope.app.source.SourceModel;
import vendorscope.app.table.DependencyTableModel;
import vendorscope.app.table.RowChanges;
import vendorscope.app.tour.TourModel;
import vendorscope.app.versions.PinModel;
import vendorscope.app.versions.ReplaceModel;
import vendorscope.app.versions.UpgradeModel;
import vendorscope.app.versions.VersionsModel;
import vendorscope.app.vulnerabilities.VulnerabilitiesModel;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.open.Opener;

/**
 * Makes the view models of one open project, and gives each its collaborators. Only the frame uses
 * it.
 */
public final class Session {
  private final Jobs jobs;
  private final Messages messages = new Messages();
  private final Selection selection = new Selection();
  private final PendingChanges pending = new PendingChanges();

  private final ProjectModel opened;
  private final NamesModel names;
  private final FactsModel facts;
  private final Proposals proposals;
  private final PreviewModel preview;
  private final VulnerabilitiesModel vulnerabilities;
  private final FindingsModel findings;
  private final VersionsModel versions;
  private final SourceModel source;
  private final NavigationModel navigation;
  private final GraphModel graph;
  private final MapModel map;
  private final CodeModel code;
  private final SizeModel size;
  private final TreemapModel treemap;
  private final DependencyTableModel table;
  private final TourModel tour;
  private final SaveModel save;
  private final PendingKeeper keeper;

  Session(Opener opener, Reading first, Settings settings, Jobs all) {

    jobs = all.group();
    opened = new ProjectModel(opener, first, selection, messages, jobs);
    names = new NamesModel(opened, messages, jobs);
    facts = new FactsModel(opened, messages, jobs);
    proposals = new Proposals(opened, pending, jobs.background());
    preview = new PreviewModel(opened, pending, proposals, messages, jobs);
    vulnerabilities = new VulnerabilitiesModel(opened, pending, preview, facts, messages, jobs);
    findings =
        new FindingsModel(opened, selection, pending, preview, vulnerabilities, messages, jobs);
    versions = new VersionsModel(opened, pending, facts, settings, messages, jobs);
    source = new SourceModel(opened, messages, jobs);
    opened.graph().addListener((property, old, now) -> source.refresh());
    navigation = new NavigationModel(opened, selection, preview, source);
    graph = new GraphModel(opened, navigation, preview, facts, messages, jobs);
    map = new MapModel(opened, navigation, preview, findings.marks(), messages, jobs);
    code = new CodeModel(opened, preview, navigation, findings.marks(), messages, jobs);
    size = new SizeModel(opened, navigation, pending, proposals, facts, messages, jobs);
    treemap = new TreemapModel(size, navigation, messages, jobs);
    table =
        new DependencyTableModel(
            opened,
            new RowChanges(opened, pending, preview, versions),
            facts,
            versions,
            messages,
            jobs);
    tour = new TourModel(opened, selection, navigation, size, findings, settings, messages, jobs);
    save = new SaveModel(opened, pending, proposals, preview, navigation, messages, jobs);
    findings
        .verdict()
        .addListener(
            (property, old, now) ->
                preview
                    .changes()
                    .built(
                        now.map(FindingsModel.Verdict::check).orElse(null),
                        pending.any().getValue()));
    keeper = new PendingKeeper(opened, pending, messages, jobs.background());
  }

  public ProjectModel opened() {
    return opened;
  }

  NamesModel names() {
    return names;
  }

  public Selection selection() {
    return selection;
  }

  public PendingChanges pending() {
    return pending;
  }

  public Messages messages() {
    return messages;
  }

  public PreviewModel preview() {
    return preview;
  }

  public FindingsModel findings() {
    return findings;
  }

  public VulnerabilitiesModel vulnerabilities() {
    return vulnerabilities;
  }

  public VersionsModel versions() {
    return versions;
  }

  NavigationModel navigation() {
    return navigation;
  }

  public GraphModel graph() {
    return graph;
  }

  public MapModel map() {
    return map;
  }

  CodeModel code() {
    return code;
  }

  SizeModel size() {
    return size;
  }

  TreemapModel treemap() {
    return treemap;
  }

  DependencyTableModel table() {
    return table;
  }

  TourModel tour() {
    return tour;
  }

  SaveModel save() {
    return save;
  }

  ChangesModel newChangesModel() {
    return new ChangesModel(
        opened,
        pending,
        selection,
        preview,
        findings,
        vulnerabilities,
        save,
        new SourceChangeModel(jobs),
        newSourceModel());
  }

  InspectorModel newInspectorModel() {
    return new InspectorModel(
        opened,
        preview,
        facts,
        Bindings.createObjectBinding(
            () -> size.shown().get().filter(now -> navigation.view().get() == View.SIZE),
            size.shown(),
            navigation.view()),
        jobs);
  }

  PinModel newPinModel() {
    return new PinModel(opened, pending, versions, vulnerabilities, jobs);
  }

  ReplaceModel newReplaceModel() {
    return new ReplaceModel(opened, pending, jobs);
  }

  CopiesModel newCopiesModel() {
    return new CopiesModel(opened, jobs);
  }

  SourceModel newSourceModel() {
    return source.another();
  }

  FindModel newFindModel() {
    return new FindModel(opened, jobs);
  }

  CommitModel newCommitModel() {
    return new CommitModel(opened, jobs, messages);
  }

  ForbidModel newForbidModel() {
    return new ForbidModel(opened, pending, selection, jobs);
  }

  CureModel newCureModel() {
    return new CureModel(proposals, pending, jobs);
  }

  UpgradeModel newUpgradeModel() {
    return new UpgradeModel(opened, pending, jobs);
  }

  MirrorsModel newMirrorsModel() {
    return new MirrorsModel(opened, messages, jobs);
  }

  ExportModel newExportModel() {
    return new ExportModel(opened, messages, jobs);
  }

  BulkChangeModel newBulkChangeModel() {
    return new BulkChangeModel(opened, pending, messages);
  }

  /** Goes on with other variables, if they differ from those that the project was read with. */
  void use(Environment environment) {
    opened.use(environment, versions::startIfAutomatic);
  }

  /** Ends every job, and gives up what is still pending. */
  void close() {
    jobs.cancelAll();
    preview.changes().close();
    proposals.close();
    keeper.close();
  }
}
