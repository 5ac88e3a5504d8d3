package vendorscope.app.versions;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.change.PinEdit;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Terms;
import vendorscope.internal.tool.settings.StoredTerms;
import vendorscope.internal.version.PinTrial;
import vendorscope.internal.version.Upgrade;
import vendorscope.internal.version.VersionCatalog;

/** One search for the newest versions that work, whose result becomes pending. */
public final class UpgradeModel {
  private final ProjectModel opened;
  private final PendingChanges pending;
  private final Loadable<Upgrade> result;
  private final Loadable<PinTrial> trial;
  private final Set<String> unsaved;

  public UpgradeModel(ProjectModel opened, PendingChanges pending, Jobs jobs) {
    this.opened = opened;
    this.pending = pending;
    unsaved = pending.marks().keySet();
    trial = jobs.loadable();
    trial.onResult(tried -> pending.putAll(tried.upgrade().changes(false)));
    result = jobs.loadable();
    result.onResult(upgrade -> pending.putAll(upgrade.changes(false)));
  }

  Project project() {
    return opened.project();
  }

  /** The build that judges the versions. */
  Target target() {
    return built(project().target());
  }

  /** A build is for one platform, and what it does not compile it cannot judge. */
  private static Target built(Target shown) {
    return shown.withPlatform(shown.goos(), shown.goarch()).withTools(false).withTests(true);
  }

  /** The dependencies that had a pending change before, which the search leaves alone. */
  Set<String> unsaved() {
    return unsaved;
  }

  Loadable<Upgrade> search(Upgrade.Verify verify) {
    Function<VersionCatalog, Terms> terms = terms();
    return result.load(
        "Looking up versions",
        opened.withCatalog(
            UpgradeModel::built,
            catalog -> Upgrade.search(catalog, List.of(), unsaved, terms.apply(catalog), verify)));
  }

  /** Tries the newer versions of some pinned dependencies. */
  Loadable<PinTrial> tryPins(List<String> names, Upgrade.Verify verify) {
    Function<VersionCatalog, Terms> terms = terms();
    return trial.load(
        "Looking up versions",
        opened.withCatalog(
            UpgradeModel::built,
            catalog -> PinTrial.of(catalog, names, terms.apply(catalog), verify)));
  }

  /** Those that the user has chosen; else the stored ones, which a job has to read. */
  private Function<VersionCatalog, Terms> terms() {
    Optional<Terms> chosen = pending.terms().get();
    return catalog -> chosen.orElseGet(() -> StoredTerms.of(catalog.project()).terms());
  }

  void pin(Upgrade.Held held) {
    pending.put(PinEdit.unforced(project(), held.pin()));
  }
}
