package vendorscope.app.versions;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import vendorscope.app.controls.Controls;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;

/** The small buttons that update, pin, unpin, fetch, copy or remove the selected dependency. */
final class DependencyButtons {
  /** What the buttons that need more from the user lead to. */
  record Asking(Runnable version, Runnable reason, Consumer<String> trial) {}

  private final PinChanges changes;
  private final Asking asking;
  private final FlowPane row = new FlowPane(5, 5);

  /** By id. A new button is slow to style, and most dependencies have the same ones. */
  private final Map<String, Button> buttons = new HashMap<>();

  DependencyButtons(PinChanges changes, Asking asking) {
    this.changes = changes;
    this.asking = asking;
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
    }
    if (changes.obstacle(name).isEmpty() && project.tool().usesOwnVersion(dependency)) {
      shown.addAll(changes.pinned(name) ? ofPinned(name) : ofFree(dependency, recorded));
    } else if (changes.pinned(name)) {
      shown.add(unpin(name));
    }
    if (recorded) {
      shown.add(button("remove", "Remove", "Remove it from the project", new Change.Remove(name)));
    }
    Controls.fill(row, shown);
  }

  private List<Button> ofFree(Dependency dependency, boolean recorded) {
    String name = dependency.name();
    Button version =
        button("change-version", "Version…", "Choose another version", asking.version());
    return !recorded
        ? List.of(version)
        : List.of(
            button("update", "Update", "Update it, within the update limits", update(name)),
            button(
                "pin",
                changes
                    .askedVersion(name)
                    .or(() -> Optional.ofNullable(dependency.shortVersion()))
                    .map(held -> "Pin at " + Versions.shorten(held))
                    .orElse("Pin"),
                "Hold it at that version through updates",
                () -> {
                  changes.pin(name, true);
                  asking.reason().run();
                }),
            version);
  }

  private List<Button> ofPinned(String name) {
    Button edit =
        button(
            "edit-pin",
            "Edit pin…",
            "Change its version, its reason or its form",
            asking.version());
    return !changes.wasPinned(name)
        ? List.of(edit, unpin(name))
        : List.of(
            button(
                "try-pin",
                "Is it still needed?",
                "Try the newer versions with a build or the tests",
                () -> asking.trial().accept(name)),
            edit,
            unpin(name),
            button(
                "unpin-update",
                "Unpin and update",
                "Lift the pin, and update it within the update limits",
                update(name)));
  }

  private Change update(String name) {
    Change.Update update = new Change.Update(name);
    return changes.wasPinned(name) ? new Change.Unpin(name, update) : update;
  }

  private Button unpin(String name) {
    return button("unpin", "Unpin", "Let updates move it again", () -> changes.pin(name, false));
  }

  private Button button(String id, String text, String meaning, Change change) {
    return button(id, text, meaning, () -> changes.pending().put(change));
  }

  private Button button(String id, String text, String meaning, Runnable action) {
    Button button =
        buttons.computeIfAbsent(
            id,
            key -> Controls.explained(Controls.button(id, text, () -> {}, Styles.SMALL), meaning));
    button.setText(text);
    button.setOnAction(event -> action.run());
    return button;
  }
}
