package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.controls.Controls;

/**
 * The strip that says why the window is offline, while the shell is slow or after it has failed.
 */
final class ShellNotice {
  private static final Duration PATIENCE = Duration.seconds(2);

  private ShellNotice() {}

  static Node create(ShellModel shell) {
    VBox root = new VBox();
    root.setId("shell-notice");
    PauseTransition slow = new PauseTransition(PATIENCE);
    slow.setOnFinished(
        event ->
            root.getChildren()
                .setAll(
                    Notices.strip(
                        "Waiting for your shell's variables, such as GOPRIVATE. Until it answers,"
                            + " Vendorscope only reads files.")));
    Controls.follow(
        () -> {
          slow.stop();
          root.getChildren().clear();
          if (shell.reading().get()) {
            slow.play();
          }
          shell
              .problem()
              .get()
              .ifPresent(
                  failure ->
                      root.getChildren()
                          .add(
                              Notices.strip(
                                  "Your shell's variables could not be read: "
                                      + ErrorLog.words(failure)
                                      + " Vendorscope is offline, because without GOPRIVATE it"
                                      + " could send private names to a public proxy.",
                                  Controls.button(
                                      "shell-again",
                                      "Try again",
                                      shell::read,
                                      Styles.ACCENT,
                                      Styles.SMALL),
                                  Controls.button(
                                      "shell-without",
                                      "Go online without them",
                                      shell::doWithout,
                                      Styles.SMALL))));
        },
        shell.reading(),
        shell.problem());
    return root;
  }
}
