package vendorscope.app.versions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import vendorscope.app.jobs.AwaitingGo;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.ProjectModel;
import vendorscope.app.vulnerabilities.VulnerabilitiesModel;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.version.ApiHint;
import vendorscope.internal.version.VersionList;
import vendorscope.internal.vulnerability.Component;

/** Choosing a version and a reason for the selected dependency. */
public final class PinModel {
  private static final int HINTED = 3;

  private final ProjectModel opened;
  private final PendingChanges pending;
  private final VersionsModel versions;
  private final VulnerabilitiesModel vulnerabilities;
  private final Jobs jobs;

  private final JobSlot job;
  private final JobSlot hinting;
  private final ReadOnlyObjectWrapper<Map<String, ApiHint.Summary>> hints =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final ReadOnlyObjectWrapper<Optional<VersionList>> releases =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final StringProperty version = new SimpleStringProperty("");
  private final PinChanges changes;
  private final Problem problem = new Problem();
  private String name = "";

  public PinModel(
      ProjectModel opened,
      PendingChanges pending,
      VersionsModel versions,
      VulnerabilitiesModel vulnerabilities,
      Jobs jobs) {
    this.vulnerabilities = vulnerabilities;
    this.opened = opened;
    this.pending = pending;
    this.versions = versions;
    this.jobs = jobs;
    changes = new PinChanges(opened, pending, versions);
    job = jobs.slot();
    hinting = jobs.slot();
    opened.graph().addListener((property, old, now) -> forgetHints());
    versions
        .lists()
        .addListener((property, old, now) -> releases.set(Optional.ofNullable(now.get(name))));
    version.addListener(changed -> problem.clear());
  }

  /** The look-up or check in progress. */
  public JobSlot job() {
    return job;
  }

  /** The dependency's versions, once the user has asked for them. */
  public ReadOnlyObjectProperty<Optional<VersionList>> releases() {
    return releases.getReadOnlyProperty();
  }

  /** For the versions that have been compared with the one in use, what each would break. */
  public ReadOnlyObjectProperty<Map<String, ApiHint.Summary>> hints() {
    return hints.getReadOnlyProperty();
  }

  /** Changes as vulnerabilities become known. */
  ObservableValue<?> scans() {
    return vulnerabilities.shown();
  }

  /** The dependency as the vulnerability database knows it, once the user has asked for that. */
  Optional<Component> component() {
    return vulnerabilities.governed(name);
  }

  /** What is wrong with the version that a pin would hold; or "". */
  String warning() {
    String typed = version.get().strip();
    Component known = component().orElse(null);
    if (known == null) {
      return "";
    }
    String text = known.advisories().warning(typed.isEmpty() ? known.version() : typed).orElse("");
    boolean heldBack =
        !text.isEmpty()
            && typed.isEmpty()
            && known.kind() == Component.Kind.PINNED
            && known.advisories().cure(known.version(), any -> true).isPresent();
    return heldBack ? "The pin holds back a fix. " + text : text;
  }

  /** What the user has picked or typed; empty for the version in use. */
  public StringProperty version() {
    return version;
  }

  PinChanges changes() {
    return changes;
  }

  UpgradeModel newTrial() {
    return new UpgradeModel(opened, pending, jobs);
  }

  public ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  /** Turns to a dependency. What was typed stays as long as it is the same one. */
  public void show(Dependency dependency) {
    if (!dependency.name().equals(name)) {
      name = dependency.name();
      job.cancel();
      version.set("");
      problem.clear();
      forgetHints();
      releases.set(Optional.ofNullable(versions.lists().get().get(name)));
      if (releases.get().isEmpty() && versions.automatic().get()) {
        lookUp();
      }
    }
  }

  public void lookUp() {
    Dependency dependency = opened.project().dependency(name).orElseThrow();
    problem.clear();
    job.start(
        "Looking up versions",
        opened.withCatalog(catalog -> catalog.versions(dependency)),
        found -> {
          versions.put(found);
          hint("");
        },
        AwaitingGo.resumable(problem::set, this::lookUp));
  }

  /** What the version that is picked or typed would do. */
  ImpactModel impact(Dependency dependency) {
    return ImpactModel.of(
        opened, pending, dependency, version.get().strip(), Optional.empty(), jobs);
  }

  ImpactModel impact(Change.Switch change) {
    return ImpactModel.of(
        opened,
        pending,
        opened.project().dependency(change.dependency()).orElseThrow(),
        change.version(),
        Optional.of(change),
        jobs);
  }

  /** The moves to a newer major, or to where the module has gone. */
  List<Change.Switch> switches() {
    return releases.get().filter(list -> opened.project().tool().hasMajorInPath()).stream()
        .flatMap(list -> Stream.concat(list.moved().stream(), list.majors().stream()))
        .map(target -> Change.Switch.to(name, target))
        .toList();
  }

  /** Compares a version with the one in use, and then the newest few. */
  public void hint(String first) {
    Optional<VersionList> list = releases.get();
    List<String> wanted =
        list.stream()
            .flatMap(
                known ->
                    Stream.concat(
                        known.rows().stream()
                            .filter(row -> row.name().equals(first) && !row.current()),
                        known.rows().stream().filter(VersionList.Row::upgrade).limit(HINTED)))
            .map(VersionList.Row::name)
            .filter(each -> !hints.get().containsKey(each))
            .distinct()
            .toList();
    if (wanted.isEmpty()) {
      return;
    }
    hinting.start(
        "",
        progress -> {
          for (String each : wanted) {
            ApiHint.Summary words = summary(list.orElseThrow().dependency(), each, progress);
            hinting.deliver(
                progress,
                () -> {
                  Map<String, ApiHint.Summary> more = new HashMap<>(hints.get());
                  more.put(each, words);
                  hints.set(more);
                });
          }
          return wanted;
        },
        done -> {},
        problem::set);
  }

  private ApiHint.Summary summary(Dependency dependency, String candidate, Progress progress) {
    try {
      return opened
          .withCatalog(catalog -> ApiHint.of(catalog, dependency, candidate).summary())
          .apply(progress);
    } catch (ChangeException e) {
      return new ApiHint.Summary(ApiHint.Summary.Kind.UNKNOWN, "could not compare");
    }
  }

  private void forgetHints() {
    hinting.cancel();
    hints.set(Map.of());
  }

  /** Pins it at the typed version, once it is sure that that exists; with none, where it is. */
  void pin(Runnable then) {
    String asked = name;
    if (version.get().isBlank()) {
      changes.pin(asked, true);
      then.run();
    } else {
      verify(
          typed -> {
            changes.pinAt(asked, typed);
            then.run();
          });
    }
  }

  /** Takes the typed version, once it is sure that it exists. A pin moves there. */
  void use(Runnable then) {
    List<String> names = List.of(name);
    verify(
        typed -> {
          changes.choose(names, typed);
          then.run();
        });
  }

  /**
   * A reason makes a pin. That cannot wait for a look-up, as a save may follow at once, so a typed
   * version is checked only with the rest of the changes.
   */
  void giveReason(String reason) {
    String typed = version.get().strip();
    try {
      if (reason.isBlank() || (typed.isEmpty() && changes.takesReason(name))) {
        changes.giveReason(List.of(name), reason);
      } else {
        changes.pinFor(
            reason, name, typed.isEmpty() ? changes.askedVersion(name).orElse(null) : typed);
      }
    } catch (InputException | ChangeException e) {
      problem.set(e);
    }
  }

  /** Hands on the typed version, once it is sure that it exists. */
  void verify(Consumer<String> then) {
    String asked = name;
    String typed = version.get().strip();
    if (typed.isEmpty()) {
      return;
    }
    ProjectEditor editor = opened.editor();
    problem.clear();
    job.start(
        "Checking the version",
        progress -> {
          Change.Use use = new Change.Use(asked, typed);
          editor.verify(asked, typed, progress);
          return use.version();
        },
        then,
        AwaitingGo.resumable(problem::set, () -> verify(then)));
  }
}
