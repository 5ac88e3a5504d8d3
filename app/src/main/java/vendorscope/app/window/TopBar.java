package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.project.View;
import vendorscope.app.tour.TourModel;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Words;

/** The project's name, the tabs of its views, and the choice of build. */
final class TopBar {
  /** Below this width the tabs close up, and the tool's name gives way. */
  private static final double NARROW = 1150;

  private TopBar() {}

  static Node create(ProjectActions actions, Runnable find) {
    Session session = actions.session();
    NavigationModel navigation = session.navigation();
    Label name =
        Tips.on(Controls.label("", "heading"), session.opened().project().root().toString());
    name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    name.textProperty()
        .bind(session.opened().graph().map(now -> Labels.brief(now.project().name())));
    Label tool = Controls.chip("", Tone.GROUP);
    tool.setId("tool");
    tool.textProperty()
        .bind(
            session
                .opened()
                .graph()
                .map(
                    now ->
                        now.project().wholeRepository()
                            ? "all " + Words.count(now.project().modules().names().size(), "module")
                            : session.opened().manifestUnread()
                                ? session.opened().location().tool().toString()
                                : now.project().toolName()));
    Button search =
        Controls.withIcon(
            Feather.SEARCH,
            Controls.button(
                "find",
                "Find…   " + KeyCombination.valueOf("Shortcut+K").getDisplayText(),
                find,
                "search"));
    search.setAccessibleText("Find a package, a dependency or an action");
    Controls.rigid(search);

    HBox bar =
        Controls.styled(
            new HBox(
                Controls.row(
                    0,
                    Controls.enabledWhen(
                        navigation.canGoBack(),
                        Controls.sign(
                            "back", Feather.CHEVRON_LEFT, "Back", navigation::back, Styles.FLAT)),
                    Controls.enabledWhen(
                        navigation.canGoForward(),
                        Controls.sign(
                            "forward",
                            Feather.CHEVRON_RIGHT,
                            "Forward",
                            navigation::forward,
                            Styles.FLAT))),
                name,
                tool,
                tabs(session, actions.views()),
                Controls.spacer(),
                search,
                new BuildMenu(session, navigation, actions.sheets()).create()),
            "bar",
            "top");
    bar.setMinWidth(0);
    Controls.follow(
        () -> {
          boolean narrow = bar.getWidth() > 0 && bar.getWidth() < NARROW;
          bar.pseudoClassStateChanged(PseudoClass.getPseudoClass("narrow"), narrow);
          tool.setVisible(!narrow);
          tool.setManaged(!narrow);
        },
        bar.widthProperty());
    return bar;
  }

  private static Node tabs(Session session, Views views) {
    HBox tabs = Controls.rigid(Controls.styled(new HBox(), "view-tabs"));
    for (View view : View.values()) {
      ToggleButton tab =
          Controls.toggle("tab-" + view.name().toLowerCase(Locale.ROOT), view.title());
      Runnable update = () -> tab.setSelected(session.navigation().view().get() == view);
      Controls.follow(update, session.navigation().view());
      tab.setOnAction(
          event -> {
            views.enter(view);
            update.run();
          });
      if (view == View.FINDINGS) {
        Controls.follow(
            () -> tab.setText(view.title() + count(session.findings())),
            session.findings().all(),
            session.findings().stage());
      }
      if (view == View.CHANGES) {
        tab.textProperty()
            .bind(
                session
                    .pending()
                    .changes()
                    .map(all -> view.title() + (all.isEmpty() ? "" : " " + all.size())));
      }
      tabs.getChildren().add(tab);
    }
    TourModel tour = session.tour();
    ToggleButton tab = Controls.toggle("tab-tour", "Tour");
    Controls.follow(
        () ->
            tab.setSelected(
                tour.touring().get() && session.navigation().view().get() != View.CHANGES),
        tour.touring(),
        session.navigation().view());
    tab.setOnAction(
        event -> {
          Runnable action = tab.isSelected() ? tour::resume : tour::pause;
          session.save().leave();
          action.run();
        });
    tabs.getChildren().add(tab);
    return tabs;
  }

  /** Dots say that more may come. */
  private static String count(FindingsModel findings) {
    int open = findings.open().size();
    return findings.stage().get() == FindingsModel.Stage.DONE
        ? " " + open
        : (open == 0 ? " " : " " + open) + "…";
  }
}
