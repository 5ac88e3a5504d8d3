package vendorscope.app.versions;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Terms;
import vendorscope.internal.tool.settings.StoredTerms;
import vendorscope.internal.version.Upgrade;

/** One search for the newest versions that work, whose result becomes pending. */
public final class UpgradeModel {
  private final ProjectModel opened;
  private final PendingChanges pending;
  private final Loadable<Upgrade> result;
  private final Set<String> unsaved;

  public UpgradeModel(ProjectModel opened, PendingChanges pending, Jobs jobs) {
    this.opened = opened;
    this.pending = pending;
    unsaved = pending.marks().keySet();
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
    Optional<Terms> terms = pending.terms().get();
    return result.load(
        "Looking up versions",
        opened.withCatalog(
            UpgradeModel::built,
            catalog ->
                Upgrade.search(
                    catalog,
                    List.of(),
                    unsaved,
                    terms.orElseGet(() -> StoredTerms.of(catalog.project()).terms()),
                    verify)));
  }

  void pin(Upgrade.Held held) {
    pending.put(held.pin());
  }
}
