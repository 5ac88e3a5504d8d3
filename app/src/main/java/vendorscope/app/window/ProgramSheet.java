package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.internal.document.Document;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.size.Programs;

/** Asks which program a document is to be about. */
final class ProgramSheet {
  private ProgramSheet() {}

  /**
   * Gives {@code then} the program, or none for the whole. Where there is no choice, it does not
   * ask.
   */
  static void ask(
      Document document, ImportGraph graph, Sheets sheets, Consumer<Optional<GoPackage>> then) {
    OwnCode code = graph.ownCode();
    List<GoPackage> programs = code.programs();
    if (programs.isEmpty() || document.widestChoice().isEmpty()) {
      then.accept(Optional.empty());
      return;
    }
    ComboBox<String> choice = new ComboBox<>();
    choice.setId("program");
    choice.setAccessibleText("What it covers");
    choice.setMaxWidth(Double.MAX_VALUE);
    choice.getItems().add(document.widestChoice().get());
    programs.forEach(each -> choice.getItems().add("Only " + Programs.label(code, each)));
    choice.getSelectionModel().selectFirst();
    sheets.ask(
        "Export " + document.title(),
        new VBox(
            10,
            Controls.paragraph(
                "It describes the project as saved, built for "
                    + graph.project().target().withTests(false).withTools(false).describe()
                    + ".",
                "muted"),
            choice),
        Sheets.cancel(),
        new Sheets.Answer(
            "export",
            "Export…",
            Styles.ACCENT,
            () -> {
              int index = choice.getSelectionModel().getSelectedIndex();
              then.accept(index < 1 ? Optional.empty() : Optional.of(programs.get(index - 1)));
            }));
  }
}
