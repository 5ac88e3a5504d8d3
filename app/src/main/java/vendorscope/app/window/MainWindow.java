package vendorscope.app.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.common.Threads;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Keys;
import vendorscope.app.controls.Sheets;
import vendorscope.app.controls.Sheets.Answer;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.Sample;
import vendorscope.app.project.Settings;
import vendorscope.app.search.FindSheet;
import vendorscope.app.search.SearchIndex;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ChangeWords;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/** The one window: the welcome screen or a project, under the menus and any sheet. */
public final class MainWindow {
  private static final String NAME = "Vendorscope";

  /** At launch, a project that is read within this time appears without a sheet before it. */
  private static final Duration QUICK_OPENING = Duration.seconds(1);

  private final Stage stage;
  private final FilePicker picker;
  private final WindowModel model;
  private final Appearance appearance;
  private final MenuBar menus;
  private final BorderPane frame = new BorderPane();
  private final Sheets sheets = new Sheets(frame);
  private @Nullable ProjectView project;

  public MainWindow(Stage stage, Environment environment, Settings settings, FilePicker picker) {
    this.stage = stage;
    this.picker = picker;

    Jobs jobs = new Jobs(Threads::start, Threads::start, Platform::runLater);
    model = new WindowModel(environment, settings, jobs);
    appearance = new Appearance(stage, settings, new ThemeModel(environment, settings, jobs));
    menus = new MenuBar();
  }

  /** Logs a failure that nothing caught, and tells of it. */
  void report(Throwable failure) {
    ErrorLog.record(failure);
    Platform.runLater(() -> sheets.tellOf(failure));
  }

  WindowModel model() {
    return model;
  }

  /** Shows the welcome screen, or the progress of a project that is already being opened. */
  public void show(Runnable whenClosed) {
    menus.setUseSystemMenuBar(true);
    frame.setTop(new VBox(menus, ShellNotice.create(model.shell())));
    Keys.install(sheets.root());
    frame.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
          }
        });
    frame.setOnDragDropped(this::drop);
    // Decoding the large one would hold up every start.
    stage.getIcons().add(image("icon-small.png"));
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
    stage.setOnHidden(
        event -> {
          model.opening().cancel();
          model.close();
          whenClosed.run();
        });
    Controls.follow(this::showSession, model.session());
    model.opening().running().addListener((property, old, running) -> showProgress(running));
    model.problem().addListener((property, old, now) -> now.ifPresent(this::cannotOpen));
    model
        .choices()
        .addListener(
            (property, old, found) -> {
              if (!found.isEmpty()) {
                choose("Which project in this folder?", found);
              }
            });
    AdviceView.serve(sheets.root(), new ProjectAdviser());
    appearance.show(sheets.root());
    if (model.opening().running().get()) {
      PauseTransition patience = new PauseTransition(QUICK_OPENING);
      patience.setOnFinished(
          event -> {
            if (model.opening().running().get() && !sheets.open().get()) {
              showProgress(true);
            }
          });
      patience.play();
    }
  }

  private void cannotOpen(Throwable failure) {
    sheets.tell("Cannot open the project", FailureView.of(failure));
  }

  private void showSession() {
    rememberPanes();
    Optional<Session> session = model.session().get();
    project =
        session
            .map(
                open ->
                    new ProjectView(open, sheets, model.settings(), picker, appearance, this::find))
            .orElse(null);
    stage.setTitle(
        session.map(open -> Labels.brief(open.opened().project().name()) + " – ").orElse("")
            + NAME);
    frame.setCenter(
        project != null
            ? project.root()
            : model.opening().running().get()
                ? null
                : WelcomeView.create(
                    model.settings().recent(),
                    image("icon.png"),
                    this::chooseFolder,
                    root -> model.open(root, null),
                    model::open));
    // The project that is on its way would replace them at once.
    if (frame.getCenter() != null) {
      fillMenus();
    }
    // A migration changes what applies.
    session.ifPresent(
        open ->
            open.opened()
                .graph()
                .addListener(
                    (property, old, now) -> {
                      if (old.project().tool() != now.project().tool()) {
                        fillMenus();
                      }
                    }));
  }

  private void fillMenus() {
    menus
        .getMenus()
        .setAll(
            Menus.of(
                actions(),
                action ->
                    sheets.open().get()
                        || saving()
                        || Keys.takenByField(action.shortcut(), stage.getScene())));
  }

  private List<Action> actions() {
    List<Action> actions =
        new ArrayList<>(
            List.of(Action.of("File", "Open folder…", "Shortcut+O", this::chooseFolder)));
    for (Sample sample : Sample.values()) {
      actions.add(
          Action.of(
              "File/Open a sample",
              "Open the " + sample.title() + " sample",
              "",
              () -> leaving(() -> model.open(sample))));
    }
    if (project != null) {
      Project open = project.actions().session().opened().project();
      actions.add(
          Action.of(
                  "File",
                  "Open all modules of the repository",
                  "",
                  () -> leaving(model::openAllModules))
              .onlyIf(open.tool().hasWorkspaces() && !open.wholeRepository()));
      actions.add(Action.of("File", "Other projects in this folder…", "", this::chooseAlternative));
      actions.add(Action.of("Go", "Find…", "Shortcut+K", this::find));
      actions.addAll(project.actions().all());
      actions.add(Action.of("File", "Close project", "Shortcut+W", () -> leaving(model::close)));
    }
    actions.add(Action.of("File", "Quit", "Shortcut+Q", this::quit));
    actions.add(
        Action.of(
            "View/Theme",
            "Switch between light and dark",
            "Shortcut+Shift+D",
            appearance.theme()::toggle));
    actions.add(
        new Action(
            "View/Theme",
            "Follow the system's theme",
            "",
            appearance.theme().following().not(),
            appearance.theme()::follow));
    actions.add(
        Action.of(
            "Help", "Mouse and keys", "F1", () -> sheets.tell("Mouse and keys", KeyHelp.create())));
    return actions.stream().filter(Action::applies).toList();
  }

  private void showProgress(boolean running) {
    if (!running) {
      sheets.close();
      // The result follows at once, and is usually a project.
      Platform.runLater(
          () -> {
            if (frame.getCenter() == null) {
              showSession();
            }
          });
      return;
    }
    // The message counts the packages. A wide animated bar would take a core from the reading.
    Label message = Controls.path("", "muted");
    message.setGraphic(Controls.spinner(model.opening()));
    message.setGraphicTextGap(8);
    message.textProperty().bind(model.opening().message());

    Button cancel = Controls.button("cancel", "Cancel", model.opening()::cancel);
    VBox sheet =
        new VBox(
            Controls.label("Opening the project", "heading"),
            Controls.row(12, message, Controls.spacer(), cancel));
    sheet.setMaxSize(520, Region.USE_PREF_SIZE);
    sheets.show(
        sheet,
        cancel,
        () -> {
          if (model.opening().running().get()) {
            model.opening().cancel();
          }
          return true;
        });
  }

  private void find() {
    if (project != null) {
      List<SearchIndex.Entry> named =
          actions().stream()
              .filter(action -> !action.name().isEmpty() && action.enabled().getValue())
              .map(MainWindow::entry)
              .toList();
      ProjectActions open = project.actions();
      FindSheet.show(
          sheets,
          new SearchIndex(open.session().opened().project(), open::found, named),
          open.session().newFindModel().code(open::found));
    }
  }

  private static SearchIndex.Entry entry(Action action) {
    String keys =
        action.shortcut().isEmpty()
            ? ""
            : KeyCombination.valueOf(action.shortcut()).getDisplayText();
    return new SearchIndex.Entry(action.name(), keys, "action", 1, action.run());
  }

  private void chooseFolder() {
    picker
        .folder(
            stage,
            model
                .session()
                .get()
                .map(open -> open.opened().project().root().getParent())
                .orElse(null))
        .ifPresent(folder -> leaving(() -> model.open(folder, null)));
  }

  private void chooseAlternative() {
    model.findAlternatives(
        found -> {
          if (found.isEmpty()) {
            sheets.tell(
                "No other project",
                Controls.paragraph(
                    "This folder holds no other module, and no manifest of another tool."));
          } else {
            choose("Other projects in this folder", found);
          }
        });
  }

  private void choose(String heading, List<Location> locations) {
    sheets.ask(
        heading,
        WelcomeView.choices(locations, location -> leaving(() -> model.open(location))),
        Sheets.cancel());
  }

  private void quit() {
    leaving(
        () -> {
          rememberPanes();
          appearance.rememberSize();
          stage.hide();
        });
  }

  private boolean saving() {
    return model.session().get().filter(open -> open.save().saving().get()).isPresent();
  }

  private void rememberPanes() {
    if (project != null) {
      project.rememberPanes();
    }
  }

  /** Does something that ends the open project, once its pending changes are saved or given up. */
  private void leaving(Runnable action) {
    if (saving() || !sheets.close()) {
      return;
    }
    Optional<Session> unsaved =
        model.session().get().filter(open -> open.pending().any().getValue());
    if (unsaved.isEmpty()) {
      action.run();
      return;
    }
    Session session = unsaved.get();
    List<Change> changes = session.pending().changes().get();
    sheets.ask(
        changes.size() == 1
            ? "Save your change first?"
            : "Save your " + changes.size() + " changes first?",
        Controls.paragraph(
            "Unsaved: "
                + Words.some(
                    changes.stream()
                        .map(change -> ChangeWords.describe(change, session.opened().project()))
                        .toList())
                + "."),
        new Answer("discard", "Discard", Styles.DANGER, action),
        Sheets.cancel(),
        new Answer(
            "review-first",
            "Review and save…",
            Styles.ACCENT,
            () -> requireNonNull(project).actions().views().review(action)));
  }

  private static Image image(String name) {
    return new Image(requireNonNull(MainWindow.class.getResourceAsStream("/vendorscope/" + name)));
  }

  private void drop(DragEvent event) {
    List<File> files = event.getDragboard().getFiles();
    if (!files.isEmpty()) {
      event.setDropCompleted(true);
      leaving(() -> model.openDropped(files.get(0).toPath()));
    }
  }

  /** Advice always concerns the project that is open. */
  private final class ProjectAdviser implements AdviceView.Adviser {
    @Override
    public String label(Advice.Step step) {
      return current().map(actions -> actions.label(step)).orElse("");
    }

    @Override
    public void follow(Advice advice) {
      current().ifPresent(actions -> actions.follow(advice));
    }

    private Optional<AdviceActions> current() {
      return Optional.ofNullable(project)
          .map(view -> new AdviceActions(view.actions(), () -> leaving(model::openAllModules)));
    }
  }
}
