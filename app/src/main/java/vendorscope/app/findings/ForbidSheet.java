package vendorscope.app.findings;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.internal.finding.RuleTrial;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.tool.settings.StoredName;

/** Asks for a rule, and shows what breaks it as it is typed. */
public final class ForbidSheet {
  public static final String TITLE = "Forbid…";

  private final ForbidModel model;
  private final TextField deny =
      Controls.field("forbid-deny", "Import path or ./folder, with /... for all below it");
  private final TextField from =
      Controls.field("forbid-from", "Everything that ships, or folders such as ./cmd/agent");
  private final CheckBox direct = new CheckBox("Only imports in your own files");
  private final TextField reason =
      Controls.field("forbid-reason", "Why, for whoever breaks the rule");
  private final Label summary = Controls.paragraph("", "strong");
  private final VBox doubts = new VBox();
  private final ListView<RuleTrial.Case> cases =
      Controls.growing(
          Controls.list("breaches", "What breaks the rule", this::row, RuleTrial.Case::chain));
  private final CheckBox except = new CheckBox();

  private ForbidSheet(ForbidModel model) {
    this.model = model;
  }

  /** Starts from what is selected. */
  public static void show(ForbidModel model, Sheets sheets) {
    new ForbidSheet(model).show(sheets);
  }

  private void show(Sheets sheets) {
    model
        .draft()
        .ifPresent(
            draft -> {
              deny.setText(draft.deny().written());
              from.setText(String.join(", ", StoredName.written(draft.from())));
              direct.setSelected(draft.direct());
            });
    direct.setId("forbid-direct");
    except.setId("forbid-except");
    Button forbid =
        Controls.button(
            "forbid-confirm",
            "Forbid",
            () -> {
              if (model.forbid(reason.getText(), except.isSelected())) {
                sheets.close();
              }
            },
            Styles.ACCENT);
    forbid.setDefaultButton(true);
    Controls.follow(
        () ->
            forbid.setDisable(
                reason.getText().isBlank()
                    || model.job().running().get()
                    || model.trial().get().isEmpty()),
        reason.textProperty(),
        model.job().running(),
        model.trial());
    Controls.follow(this::showTrial, model.trial());
    Controls.follow(
        () -> model.tryOut(deny.getText(), from.getText(), direct.isSelected()),
        deny.textProperty(),
        from.textProperty(),
        direct.selectedProperty());
    VBox sheet =
        new VBox(
            Controls.label("Forbid imports", "heading"),
            form(),
            FailureView.following(model.problem()),
            doubts,
            summary,
            cases,
            Controls.row(
                8,
                except,
                Controls.spacer(),
                Controls.button("cancel", "Cancel", sheets::close),
                forbid));
    sheet.setId("forbidding");
    sheet.setMaxSize(760, 560);
    sheets.show(sheet, deny.getText().isEmpty() ? deny : reason, model.job()::giveUp);
  }

  private GridPane form() {
    GridPane form = new GridPane();
    form.setHgap(10);
    form.setVgap(8);
    form.addRow(0, caption("Deny", deny), deny);
    form.addRow(1, caption("From", from), from);
    form.add(direct, 1, 2);
    form.addRow(3, caption("Reason", reason), reason);
    GridPane.setHgrow(deny, Priority.ALWAYS);
    return form;
  }

  private static Label caption(String text, TextField field) {
    Label label = Controls.rigid(Controls.label(text, "muted"));
    label.setLabelFor(field);
    return label;
  }

  private void showTrial() {
    Optional<RuleTrial> trial = model.trial().get();
    summary.setText(trial.map(RuleTrial::summary).orElse(""));
    doubts
        .getChildren()
        .setAll(
            trial.stream()
                .flatMap(found -> found.doubts().stream())
                .map(doubt -> Controls.callout(Tone.WARNING, "", Controls.paragraph(doubt)))
                .toList());
    doubts.setManaged(!doubts.getChildren().isEmpty());
    cases.getItems().setAll(trial.map(RuleTrial::cases).orElse(List.of()));
    cases.setVisible(!cases.getItems().isEmpty());
    int packages = trial.map(found -> found.exceptions().size()).orElse(0);
    except.setVisible(packages > 0);
    except.setText(
        packages == 1
            ? "List that package as an exception"
            : "List those " + packages + " packages as exceptions");
  }

  private Node row(RuleTrial.Case each) {
    return new VBox(
        Controls.paragraph(each.chain()),
        Controls.paragraph(each.lines(model.project()), "muted", "fine"));
  }
}
