package vendorscope.app.versions;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.project.PendingChanges;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;

/** The small buttons that update, repin, fetch, copy or remove the selected dependency. */
final class DependencyButtons {
  private DependencyButtons() {}

  static Node create(Project project, PendingChanges pending, Dependency dependency) {

    String name = dependency.name();
    List<GoPackage> packages =
        project.packages().values().stream()
            .filter(each -> each.copy().name().equals(name))
            .toList();
    boolean recorded =
        dependency.shortVersion() != null
            || dependency.constraint() != null
            || dependency.source() != null;
    HBox row = Controls.row(0);
    if (project.tool() != Tool.MODULES
        && packages.stream().anyMatch(each -> each.origin() == Origin.EXTERNAL)) {
      add(
          row,
          pending,
          "adopt",
          "Copy from GOPATH",
          "Vendor the revision that is checked out there",
          new Change.Adopt(name));
    }
    if (!recorded) {
      packages.stream()
          .filter(each -> ImportPaths.hasHost(each.path()))
          .findFirst()
          .ifPresent(
              each ->
                  add(
                      row,
                      pending,
                      "fetch",
                      "Add",
                      "Fetch its newest version, and record that",
                      new Change.Add(each.path(), "", "")));
    } else if (dependency.pinned()) {
      add(
          row,
          pending,
          "repin",
          "Repin",
          "Update the pin to the newest version that is allowed",
          new Change.Repin(name));
    } else {
      add(
          row,
          pending,
          "update",
          "Update",
          "Update to the newest version that is allowed",
          new Change.Update(name));
    }
    if (recorded) {
      add(
          row,
          pending,
          "remove",
          "Remove",
          "Remove it from the manifest, the lock and vendor/",
          new Change.Remove(name));
    }
    return row;
  }

  private static void add(
      HBox row, PendingChanges pending, String id, String text, String meaning, Change change) {
    row.getChildren()
        .add(
            Controls.explained(
                Controls.button(id, text, () -> pending.put(change), Styles.SMALL, Styles.FLAT),
                meaning));
  }
}
