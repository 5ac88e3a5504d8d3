package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Target;

/** Chooses the build on show: platform, tags, tests, tools, and one program or all. */
record BuildMenu(Session session, NavigationModel navigation, Sheets sheets) {
  private static final List<String> USUAL =
      List.of("linux/amd64", "linux/arm64", "darwin/arm64", "darwin/amd64", "windows/amd64");

  MenuButton create() {
    MenuButton button =
        Controls.rigid(
            Controls.explained(new MenuButton(), "Platform, build tags, tests, tools and program"));
    button.setId("build");
    Controls.follow(() -> fill(button), session.opened().graph(), navigation.scope());
    return button;
  }

  private void fill(MenuButton button) {
    Target target = session.opened().project().target();
    button.setText(
        (target.everyPlatform() ? "All platforms" : target.platform())
            + (target.tags().isEmpty() ? "" : " +tags")
            + (target.tests() ? " +tests" : "")
            + (target.tools() ? " +tools" : ""));
    button
        .getItems()
        .setAll(
            List.of(Controls.item("All platforms", target.everyPlatform(), this::everyPlatform)));
    Set<String> platforms = new LinkedHashSet<>(USUAL);
    platforms.add(target.goos() + "/" + target.goarch());
    for (String platform : platforms) {
      boolean chosen = platform.equals(target.platform());
      button.getItems().add(Controls.item(platform, chosen, () -> setPlatform(platform)));
    }
    button
        .getItems()
        .addAll(
            Controls.item("Another platform…", this::askPlatform),
            new SeparatorMenuItem(),
            Controls.item("Build tags…", this::askTags),
            Controls.item("Include tests", target.tests(), this::toggleTests),
            Controls.item("Include tools", target.tools(), this::toggleTools),
            programs());
  }

  private Menu programs() {
    Menu menu = new Menu("Program");
    Scope scope = navigation.scope().get();
    menu.getItems()
        .add(
            Controls.item(
                "All", scope.program() == null, () -> navigation.change(scope.withProgram(null))));
    List<GoPackage> mains = session.opened().graph().get().programs();
    Map<String, String> labels = Labels.distinct(mains.stream().map(GoPackage::path).toList());
    for (GoPackage main : mains) {
      Runnable show = () -> navigation.change(scope.withFocus(null).withProgram(main.id()));
      String label = labels.getOrDefault(main.path(), "");
      menu.getItems().add(Controls.item(label, main.id().equals(scope.program()), show));
    }
    return menu;
  }

  void everyPlatform() {
    session.opened().reload(session.opened().wanted().withEveryPlatform());
  }

  void toggleTests() {
    ProjectModel opened = session.opened();
    opened.reload(opened.wanted().withTests(!opened.project().target().tests()));
  }

  void toggleTools() {
    ProjectModel opened = session.opened();
    opened.reload(opened.wanted().withTools(!opened.project().target().tools()));
  }

  void askPlatform() {
    ask("Platform", "GOOS/GOARCH, such as freebsd/arm64", "", this::setPlatform);
  }

  void askTags() {
    ask(
        "Build tags",
        "Separated by commas",
        session.opened().wanted().tagList(),
        tags -> session.opened().reload(session.opened().wanted().withTags(tags)));
  }

  private void setPlatform(String platform) {
    String[] parts = platform.strip().split("/", 2);
    session
        .opened()
        .reload(
            session
                .opened()
                .wanted()
                .withPlatform(
                    parts[0], parts.length == 2 ? parts[1] : session.opened().wanted().goarch()));
  }

  private void ask(String heading, String prompt, String initial, Consumer<String> answer) {
    TextField field = Controls.field("answer", prompt);
    field.setText(initial);
    sheets.ask(
        heading,
        new VBox(6, Controls.label(prompt, "muted"), field),
        Sheets.cancel(),
        new Sheets.Answer("apply", "Apply", Styles.ACCENT, () -> answer.accept(field.getText())));
    field.requestFocus();
  }
}
