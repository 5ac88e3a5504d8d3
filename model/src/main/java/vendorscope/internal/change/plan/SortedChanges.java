package vendorscope.internal.change.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.ChangeVisitor;
import vendorscope.internal.change.DropException;
import vendorscope.internal.change.Forbid;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.change.migrate.GlideConversion;
import vendorscope.internal.change.migrate.ModuleMigration;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Terms;

/** Some changes, sorted by who plans them. */
final class SortedChanges implements ChangeVisitor<RuntimeException> {
  /** A move to another tool. */
  interface Conversion {
    void plan(LegacyWork work, boolean vendor) throws IOException;
  }

  final List<Change.Edit> edits = new ArrayList<>();
  final List<Accept> acceptances = new ArrayList<>();
  final List<Conversion> conversions = new ArrayList<>();
  final List<Terms> stored = new ArrayList<>();
  final List<Forbid> forbidden = new ArrayList<>();
  final List<DropException> dropped = new ArrayList<>();
  boolean undo;

  SortedChanges(List<Change> changes) {
    changes.forEach(change -> change.visit(this));
  }

  @Override
  public void edit(Change.Edit edit) {
    edits.add(edit);
  }

  @Override
  public void accept(Accept accept) {
    acceptances.add(accept);
  }

  @Override
  public void forbid(Forbid forbid) {
    forbidden.add(forbid);
  }

  @Override
  public void dropException(DropException drop) {
    dropped.add(drop);
  }

  @Override
  public void storeTerms(Change.StoreTerms store) {
    stored.add(store.terms());
  }

  @Override
  public void init(Change.Init init) {
    conversions.add(
        (work, vendor) -> {
          if (init.tool().resolvedByGo()) {
            new ModuleMigration(work).plan(vendor);
          } else {
            new GlideConversion(work).init(init.ranges());
          }
        });
  }

  @Override
  public void migrate(Change.Migrate migrate) {
    conversions.add(
        (work, vendor) -> {
          if (migrate.tool().resolvedByGo()) {
            new ModuleMigration(work).plan(vendor);
          } else if (work.project().tool().hasManifest()) {
            new GlideConversion(work).migrate(vendor);
          } else {
            throw new ChangeException(
                "There is no manifest to migrate.", new Advice("Create one", Change.Init.USUAL));
          }
        });
  }

  @Override
  public void undo(Change.Undo change) {
    undo = true;
  }
}
