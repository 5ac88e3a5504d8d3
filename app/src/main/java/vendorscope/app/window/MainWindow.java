package vendorscope.app.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.jspecify.annotations.Nullable;
import vendorscope.app.common.Threads;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.parts.Sheets.Answer;
import vendorscope.app.review.ReviewSheet;
import vendorscope.app.state.ChangeWords;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.Jobs;
import vendorscope.app.state.Sample;
import vendorscope.app.state.SearchIndex;
import vendorscope.app.state.Session;
import vendorscope.app.state.Shell;
import vendorscope.app.welcome.WelcomeView;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectFinder;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Words;

/** The one window: the welcome screen or a project, under the menus and any sheet. */
public final class MainWindow {
  private static final String NAME = "Vendorscope";

  private final Stage stage;
  private final FilePicker picker;
  private final Shell shell;
  private final Appearance appearance;
  private final Image icon =
      new Image(requireNonNull(MainWindow.class.getResourceAsStream("/vendorscope/icon.png")));
  private final MenuBar menus;
  private final BorderPane frame = new BorderPane();
  private final Sheets sheets = new Sheets(frame);
  private @Nullable ProjectView project;

  public MainWindow(Stage stage, Environment environment, FilePicker picker) {
    this.stage = stage;
    this.picker = picker;

    shell = new Shell(environment, new Jobs(Threads::start, Threads::start, Platform::runLater));
    appearance = new Appearance(stage, shell.settings());
    menus = new MenuBar();
  }

  /** Tells of an error that nothing expected, unless a sheet is in the way. */
  void tell(String words) {
    if (!sheets.open().get()) {
      sheets.tell("That did not work", Parts.paragraph(words));
    }
  }

  Shell shell() {
    return shell;
  }

  Optional<GraphModel> graph() {
    return Optional.ofNullable(project).map(open -> open.actions().model());
  }

  /** Shows the welcome screen, or the progress of a project that is already being opened. */
  public void show(Runnable whenClosed) {
    menus.setUseSystemMenuBar(true);
    frame.setTop(menus);
    frame.setOnDragOver(
        event ->
            dropped(event)
                .ifPresent(
                    folder -> event.acceptTransferModes(TransferMode.COPY, TransferMode.LINK)));
    frame.setOnDragDropped(
        event ->
            dropped(event)
                .ifPresent(
                    folder -> {
                      event.setDropCompleted(true);
                      leaving(() -> shell.open(folder, null));
                    }));
    stage.getIcons().add(icon);
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
    stage.setOnHidden(
        event -> {
          shell.opening().cancel();
          shell.close();
          whenClosed.run();
        });
    Parts.follow(this::showSession, shell.session());
    shell.opening().running().addListener((property, old, running) -> showProgress(running));
    shell
        .error()
        .addListener(
            (property, old, error) -> {
              if (!error.isEmpty()) {
                sheets.tell("Cannot open the project", Parts.paragraph(error));
              }
            });
    shell
        .choices()
        .addListener(
            (property, old, found) -> {
              if (!found.isEmpty()) {
                choose("Which project in this folder?", found);
              }
            });
    appearance.show(sheets.root());
    showProgress(shell.opening().running().get());
  }

  private void showSession() {
    rememberPanes();
    Optional<Session> session = shell.session().get();
    project =
        session
            .map(
                open ->
                    new ProjectView(open, sheets, shell.settings(), picker, appearance, this::find))
            .orElse(null);
    stage.setTitle(
        session.map(open -> Labels.brief(open.project().name()) + " – ").orElse("") + NAME);
    frame.setCenter(
        project != null
            ? project.root()
            : shell.opening().running().get()
                ? null
                : WelcomeView.create(shell, icon, this::chooseFolder));
    menus.getMenus().setAll(Menus.of(actions(), sheets.open()::get));
  }

  private List<Action> actions() {
    List<Action> actions =
        new ArrayList<>(
            List.of(Action.of("File", "Open folder…", "Shortcut+O", this::chooseFolder)));
    for (Sample sample : Sample.values()) {
      actions.add(
          Action.of(
              "File",
              "Open the " + sample.title() + " sample",
              "",
              () -> leaving(() -> shell.open(sample))));
    }
    if (project != null) {
      actions.add(Action.of("File", "Other projects in this folder…", "", this::chooseAlternative));
      actions.add(Action.of("Go", "Find…", "Shortcut+K", this::find));
      actions.addAll(project.actions().all());
      actions.add(Action.of("File", "Close project", "Shortcut+W", () -> leaving(shell::close)));
    }
    actions.add(Action.of("File", "Quit", "Shortcut+Q", this::quit));
    actions.add(
        Action.of(
            "View", "Switch between light and dark", "Shortcut+Shift+D", appearance::toggleTheme));
    actions.add(
        Action.of(
            "Help",
            "Mouse and keys in the graph",
            "F1",
            () -> sheets.tell("Mouse and keys in the graph", KeyHelp.create())));
    return actions;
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
    // The message counts the packages. An animated bar would take a core from the reading.
    Label message = Parts.path("", "muted");
    message.textProperty().bind(shell.opening().message());

    Button cancel = Parts.button("cancel", "Cancel", shell.opening()::cancel);
    VBox sheet =
        new VBox(
            Parts.label("Opening the project", "heading"),
            Parts.row(12, message, Parts.spacer(), cancel));
    sheet.setMaxSize(520, Region.USE_PREF_SIZE);
    sheets.show(
        sheet,
        cancel,
        () -> {
          if (shell.opening().running().get()) {
            shell.opening().cancel();
          }
          return true;
        });
  }

  private void find() {
    if (project != null) {
      List<SearchIndex.Entry> named =
          actions().stream()
              .filter(action -> !action.name().isEmpty() && action.enabled().getValue())
              .map(
                  action ->
                      new SearchIndex.Entry(
                          action.name(),
                          action.shortcut().isEmpty()
                              ? ""
                              : KeyCombination.valueOf(action.shortcut()).getDisplayText(),
                          "action",
                          1,
                          action.run()))
              .toList();
      FindSheet.show(
          sheets,
          new SearchIndex(
              project.actions().session().project(), project.actions().model()::goTo, named));
    }
  }

  private void chooseFolder() {
    picker
        .folder(
            stage,
            shell.session().get().map(open -> open.project().root().getParent()).orElse(null))
        .ifPresent(folder -> leaving(() -> shell.open(folder, null)));
  }

  private void chooseAlternative() {
    shell
        .session()
        .get()
        .ifPresent(
            session -> {
              Location location = session.location();
              session
                  .slot()
                  .start(
                      "Searching",
                      progress -> new ProjectFinder(session.environment()).alternatives(location),
                      found -> {
                        if (found.isEmpty()) {
                          sheets.tell(
                              "No other project",
                              Parts.paragraph(
                                  "This folder holds no other module, and no manifest of another"
                                      + " tool."));
                        } else {
                          choose("Other projects in this folder", found);
                        }
                      },
                      session.error()::set);
            });
  }

  private void choose(String heading, List<Location> locations) {
    sheets.ask(
        heading,
        WelcomeView.choices(locations, location -> leaving(() -> shell.open(location))),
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

  private void rememberPanes() {
    if (project != null) {
      project.rememberPanes();
    }
  }

  /** Does something that ends the open project, once its pending changes are saved or given up. */
  private void leaving(Runnable action) {
    if (!sheets.close()) {
      return;
    }
    Optional<Session> unsaved =
        shell.session().get().filter(open -> open.pending().any().getValue());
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
        Parts.paragraph(
            "Not saved yet: "
                + Words.some(
                    changes.stream()
                        .map(change -> ChangeWords.describe(change, session.project()))
                        .toList())
                + "."),
        new Answer("discard", "Discard", Styles.DANGER, action),
        Sheets.cancel(),
        new Answer(
            "review-first",
            "Review and save…",
            Styles.ACCENT,
            () -> ReviewSheet.show(session, sheets, action)));
  }

  private static Optional<Path> dropped(DragEvent event) {
    return event.getDragboard().getFiles().stream()
        .findFirst()
        .map(File::toPath)
        .map(path -> Files.isDirectory(path) ? path : path.getParent());
  }
}
