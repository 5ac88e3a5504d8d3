package vendorscope.app.window;

import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.util.Duration;
import vendorscope.app.controls.Controls;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.jobs.JobSlot;

/**
 * What is running, and what has just been done. A result stays until the user goes on to something
 * else.
 */
final class StatusLine {
  /** A click or key so soon after a result was not an answer to it. */
  private static final Duration GLANCE = Duration.seconds(2);

  private final Session session;
  private final List<JobSlot> jobs;
  private final BooleanProperty read = new SimpleBooleanProperty();
  private final PauseTransition glance = new PauseTransition(GLANCE);

  StatusLine(Session session) {
    this.session = session;
    jobs =
        List.of(
            session.opened().loading(),
            session.opened().examining(),
            session.versions().job(),
            session.preview().job(),
            session.findings().building());
    session
        .pending()
        .changes()
        .addListener(
            (property, old, now) -> news().set(now.isEmpty() ? "No unsaved changes." : ""));
    news().addListener((property, old, now) -> arrived(!now.isEmpty()));
    session.findings().verdict().addListener((property, old, now) -> arrived(now.isPresent()));
  }

  StringProperty news() {
    return session.messages().news();
  }

  /** Whether there is anything to show. */
  BooleanBinding any() {
    BooleanBinding any =
        news()
            .isNotEmpty()
            .or(session.findings().verdict().isNotEqualTo(Optional.empty()).and(read.not()));
    for (JobSlot job : jobs) {
      any = any.or(job.running());
    }
    return any;
  }

  /** The user has clicked or typed elsewhere. */
  void wentOn() {
    if (glance.getStatus() != Animation.Status.RUNNING) {
      news().set("");
      read.set(true);
    }
  }

  /** The Changes view has its own places for the build and the preview. */
  List<Node> parts(BooleanBinding inChanges) {
    JobSlot preview = session.preview().job();
    JobSlot building = session.findings().building();
    return List.of(
        Controls.shownWhen(
            inChanges
                .not()
                .or(session.pending().changes().isEqualTo(List.of()))
                .and(session.findings().verdict().isNotEqualTo(Optional.empty())),
            verdict()),
        Controls.progress(session.opened().loading(), session.opened()::stopLoading),
        Controls.progress(session.opened().examining(), session.opened()::stopExamining),
        Controls.progress(session.versions().job(), session.versions().job()::cancel),
        Controls.shownWhen(
            inChanges.not().and(preview.running()),
            Controls.row(0, Controls.progress(preview, preview::cancel))),
        Controls.progress(building, building::cancel));
  }

  private void arrived(boolean something) {
    if (something) {
      read.set(false);
      glance.playFromStart();
    }
  }

  private Label verdict() {
    Label verdict = Controls.rigid(Controls.label("", "strong"));
    verdict.setId("verdict");
    Controls.follow(
        () -> {
          Optional<FindingsModel.Verdict> last = session.findings().verdict().get();
          verdict.setText(last.map(FindingsModel.Verdict::text).orElse(""));
          verdict
              .getStyleClass()
              .setAll(
                  "label",
                  "strong",
                  last.map(FindingsModel.Verdict::builds).orElse(true) ? "good" : "problem");
        },
        session.findings().verdict());
    return verdict;
  }
}
