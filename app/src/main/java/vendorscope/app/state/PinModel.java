package vendorscope.app.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.ProjectEditor;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.upstream.Release;

/** Choosing a version and a reason for the selected dependency. */
public final class PinModel {
  private final Session session;
  private final JobSlot job;
  private final Map<String, List<Release>> lookedUp = new HashMap<>();
  private final ReadOnlyObjectWrapper<Optional<List<Release>>> releases =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final StringProperty version = new SimpleStringProperty("");
  private final StringProperty reason = new SimpleStringProperty("");
  private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
  private String name = "";

  public PinModel(Session session) {
    this.session = session;
    job = session.slot();
    version.addListener(changed -> problem.set(""));
  }

  /** The look-up or check in progress. */
  public JobSlot job() {
    return job;
  }

  /** The dependency's versions, once the user has asked for them. */
  public ReadOnlyObjectProperty<Optional<List<Release>>> releases() {
    return releases.getReadOnlyProperty();
  }

  /** What the user has picked or typed; empty for the version in use. */
  public StringProperty version() {
    return version;
  }

  public StringProperty reason() {
    return reason;
  }

  public ReadOnlyStringProperty problem() {
    return problem.getReadOnlyProperty();
  }

  /** Turns to a dependency. What was typed stays as long as it is the same one. */
  public void show(Dependency dependency) {
    if (!dependency.name().equals(name)) {
      name = dependency.name();
      job.cancel();
      Optional<Change.Pin> unsaved =
          session
              .pending()
              .of(name)
              .filter(Change.Pin.class::isInstance)
              .map(Change.Pin.class::cast);
      version.set(unsaved.map(Change.Pin::version).orElse(""));
      reason.set(unsaved.map(Change.Pin::reason).orElse(savedReason(dependency)));
      problem.set("");
      releases.set(Optional.ofNullable(lookedUp.get(name)));
    }
  }

  public void lookUp() {
    ProjectEditor editor = session.editor();
    String asked = name;
    problem.set("");
    job.start(
        "Looking up versions",
        progress -> editor.versions(asked, progress),
        found -> {
          lookedUp.put(asked, found);
          releases.set(Optional.of(found));
        },
        problem::set);
  }

  /** Makes the pin pending, once it is sure that the version exists. */
  public void pin() {
    Dependency dependency = session.project().dependency(name).orElseThrow();
    String typed = version.get().strip();
    String why = reason.get().strip();
    ProjectEditor editor = session.editor();
    boolean listed =
        releases.get().orElse(List.of()).stream().anyMatch(release -> release.name().equals(typed));
    problem.set("");
    job.start(
        "Checking the version",
        progress -> {
          Change.Pin pin =
              new Change.Pin(
                  dependency.name(),
                  typed.isEmpty() ? null : typed,
                  why.equals(savedReason(dependency)) ? null : why);
          if (!listed && !typed.isEmpty()) {
            editor.verify(dependency.name(), typed, progress);
          }
          return pin;
        },
        pin -> {
          if (dependency.pinned() && pin.staysAt(dependency) && pin.reason() == null) {
            session.pending().discard(pin.dependency());
          } else {
            session.pending().put(pin);
          }
        },
        problem::set);
  }

  /** Makes the typed version pending without a pin, once it is sure that it exists. */
  public void use() {
    String asked = name;
    String typed = version.get().strip();
    ProjectEditor editor = session.editor();
    problem.set("");
    job.start(
        "Checking the version",
        progress -> {
          Change.Use use = new Change.Use(asked, typed);
          editor.verify(asked, typed, progress);
          return use;
        },
        session.pending()::put,
        problem::set);
  }

  public void unpin() {
    if (session.project().dependency(name).orElseThrow().pinned()) {
      session.pending().put(new Change.Unpin(name));
    } else {
      session.pending().discard(name);
    }
  }

  private static String savedReason(Dependency dependency) {
    return Optional.ofNullable(dependency.pin()).map(Dependency.Pin::reason).orElse("");
  }
}
