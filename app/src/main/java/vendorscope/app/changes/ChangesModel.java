package vendorscope.app.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.preview.ComparisonModel;
import vendorscope.app.preview.PreviewModel;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.project.Selection;
import vendorscope.app.source.SourceChangeModel;
import vendorscope.app.source.SourceModel;
import vendorscope.app.vulnerabilities.VulnerabilitiesModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Reach;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Row;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;

/** What the Changes view shows and acts on. */
public record ChangesModel(
    ProjectModel opened,
    PendingChanges pending,
    Selection selection,
    PreviewModel preview,
    FindingsModel findings,
    VulnerabilitiesModel vulnerabilities,
    SaveModel save,
    SourceChangeModel source,
    SourceModel files) {
  ComparisonModel compared() {
    return preview.changes();
  }

  ReadOnlyObjectProperty<Optional<Comparison>> comparison() {
    return compared().comparison();
  }

  /** Whether Check build compiles the later of the two states. */
  boolean canBuild() {
    return preview.comparison().isEmpty()
        ? !preview.proposal().converts() && preview.proposal().reach().compareTo(Reach.CODE) >= 0
        : !pending.any().getValue();
  }

  void stopPlanning() {
    compared().planning().cancel();
    preview.job().cancel();
  }

  void select(Row row) {
    if (row.kind() != Row.Kind.OF_PROJECT) {
      selection.select(Subject.dependency(preview.graph().project(), row.name()));
    }
  }

  /** Opens a row's dependency as the project has it now. */
  void openInEditor(Row row) {
    files.openInEditor(Subject.dependency(opened.project(), row.name()));
  }

  /** Gives up the changes that ask for a row. */
  void discard(Row row) {
    row.changes().forEach(pending::withdraw);
  }

  /** What planning has said. A change of tool has no rows that could say some of it. */
  List<Note> notes(SavePlan plan) {
    boolean all = preview.proposal().converts() || comparison().get().isEmpty();
    return plan.notes().stream().filter(note -> all || !note.kind().compared()).toList();
  }

  /** The unsaved changes that are of no one row, such as an update of everything. */
  List<Change> withoutRow(Comparison comparison) {
    List<Change> rest =
        new ArrayList<>(comparison.since().isPresent() ? List.of() : pending.changes().get());
    comparison.rows().forEach(row -> rest.removeAll(row.changes()));
    return rest;
  }
}
