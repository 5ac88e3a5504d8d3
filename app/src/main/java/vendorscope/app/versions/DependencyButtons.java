package vendorscope.app.versions;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.project.PendingChanges;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;

/** The small buttons that update, repin, fetch, copy or remove the selected dependency. */
final class DependencyButtons {
  private final PendingChanges pending;
  private final HBox row = Controls.row(0);

  /** By id. A new button is slow to style, and most dependencies have the same ones. */
  private final Map<String, Button> buttons = new HashMap<>();

  DependencyButtons(PendingChanges pending) {
    this.pending = pending;
  }

  Node root() {
    return row;
  }

  void turnTo(Project project, Dependency dependency) {
    String name = dependency.name();
    Supplier<Stream<GoPackage>> packages =
        () -> project.packages().values().stream().filter(each -> each.copy().name().equals(name));
    boolean recorded =
        dependency.shortVersion() != null
            || dependency.constraint() != null
            || dependency.source() != null;
    List<Button> shown = new ArrayList<>();
    if (project.tool().searchesGopath()
        && packages.get().anyMatch(each -> each.origin() == Origin.EXTERNAL)) {
      shown.add(
          button(
              "adopt",
              "Copy from GOPATH",
              "Vendor the revision that is checked out there",
              new Change.Adopt(name)));
    }
    if (!recorded) {
      packages
          .get()
          .filter(each -> ImportPaths.hasHost(each.path()))
          .findFirst()
          .ifPresent(
              each ->
                  shown.add(
                      button(
                          "fetch",
                          "Add",
                          "Fetch its newest version, and record that",
                          new Change.Add(each.path(), "", ""))));
    } else {
      shown.add(
          dependency.pinned()
              ? button(
                  "repin",
                  "Repin",
                  "Update the pin to the newest version that is allowed",
                  new Change.Repin(name))
              : button(
                  "update",
                  "Update",
                  "Update to the newest version that is allowed",
                  new Change.Update(name)));
      shown.add(
          button(
              "remove",
              "Remove",
              "Remove it from the manifest, the lock and vendor/",
              new Change.Remove(name)));
    }
    Controls.fill(row, shown);
  }

  private Button button(String id, String text, String meaning, Change change) {
    Button button =
        buttons.computeIfAbsent(
            id,
            key ->
                Controls.explained(
                    Controls.button(id, text, () -> {}, Styles.SMALL, Styles.FLAT), meaning));
    button.setOnAction(event -> pending.put(change));
    return button;
  }
}
