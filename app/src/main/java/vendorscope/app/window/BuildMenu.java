package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.GraphModel;
import vendorscope.app.state.Session;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Target;

/** Chooses the build that the graph shows: platform, tags, tools, and one program or all. */
record BuildMenu(Session session, GraphModel model, Sheets sheets) {
  private static final List<String> USUAL =
      List.of("linux/amd64", "linux/arm64", "darwin/arm64", "darwin/amd64", "windows/amd64");

  MenuButton create() {
    MenuButton button =
        Parts.rigid(Parts.explained(new MenuButton(), "Platform, build tags, tools and program"));
    button.setId("build");
    Parts.follow(() -> fill(button), session.graph(), model.scope());
    return button;
  }

  private void fill(MenuButton button) {
    Target target = session.project().target();
    button.setText(
        (target.everyPlatform() ? "All platforms" : target.platform())
            + (target.tags().isEmpty() ? "" : " +tags")
            + (target.tools() ? " +tools" : ""));
    button
        .getItems()
        .setAll(
            List.of(
                Parts.item(
                    "All platforms",
                    target.everyPlatform(),
                    () -> session.reload(session.wanted().withEveryPlatform()))));
    Stream.concat(USUAL.stream(), Stream.of(target.goos() + "/" + target.goarch()))
        .distinct()
        .forEach(
            platform ->
                button
                    .getItems()
                    .add(
                        Parts.item(
                            platform,
                            platform.equals(target.platform()),
                            () -> setPlatform(platform))));
    Menu programs = new Menu("Program");
    String program = model.scope().get().program();
    programs
        .getItems()
        .add(
            Parts.item(
                "All", program == null, () -> model.change(model.scope().get().withProgram(null))));
    List<GoPackage> mains = session.graph().get().programs();
    Map<String, String> labels = Labels.distinct(mains.stream().map(GoPackage::path).toList());
    mains.forEach(
        main ->
            programs
                .getItems()
                .add(
                    Parts.item(
                        labels.getOrDefault(main.path(), ""),
                        main.id().equals(program),
                        () ->
                            model.change(
                                model.scope().get().withFocus(null).withProgram(main.id())))));
    button
        .getItems()
        .addAll(
            Parts.item("Another platform…", this::askPlatform),
            new SeparatorMenuItem(),
            Parts.item("Build tags…", this::askTags),
            Parts.item(
                "Tools",
                target.tools(),
                () -> session.reload(session.wanted().withTools(!target.tools()))),
            programs);
  }

  void askPlatform() {
    ask("Platform", "GOOS/GOARCH, such as freebsd/arm64", "", this::setPlatform);
  }

  void askTags() {
    ask(
        "Build tags",
        "Separated by commas",
        session.wanted().tagList(),
        tags -> session.reload(session.wanted().withTags(tags)));
  }

  private void setPlatform(String platform) {
    String[] parts = platform.strip().split("/", 2);
    session.reload(
        session
            .wanted()
            .withPlatform(parts[0], parts.length == 2 ? parts[1] : session.wanted().goarch()));
  }

  private void ask(String heading, String prompt, String initial, Consumer<String> answer) {
    TextField field = Parts.field("answer", prompt);
    field.setText(initial);
    sheets.ask(
        heading,
        new VBox(6, Parts.label(prompt, "muted"), field),
        Sheets.cancel(),
        new Sheets.Answer("apply", "Apply", Styles.ACCENT, () -> answer.accept(field.getText())));
    field.requestFocus();
  }
}
