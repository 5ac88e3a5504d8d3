package vendorscope.app.window;

import java.util.List;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.findings.CureSheet;
import vendorscope.app.jobs.AwaitingGo;
import vendorscope.app.manage.MirrorSheet;
import vendorscope.app.versions.ReplaceSheets;
import vendorscope.app.versions.Switcher;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.change.plan.ChangeWords;
import vendorscope.internal.finding.Fixes;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Action.ChooseReplacement;
import vendorscope.internal.project.Action.ChooseVersion;
import vendorscope.internal.project.Action.CompareReplaced;
import vendorscope.internal.project.Action.Fix;
import vendorscope.internal.project.Action.OnProject;
import vendorscope.internal.project.Action.SetMirror;
import vendorscope.internal.project.Action.ShowWhy;
import vendorscope.internal.project.Action.Together;
import vendorscope.internal.project.Action.Visitor;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Words;

/** Names and carries out advice for the open project. */
record AdviceActions(ProjectActions actions, Runnable openAllModules) {

  /** A button's words, and what it does. */
  private record Deed(String label, Runnable run) {}

  String label(Advice.Step step) {
    return deed(step).label();
  }

  void follow(Advice advice) {
    if (advice.step() instanceof AwaitingGo.Offer offer) {
      // The sheet that shows the failure stays, for the result.
      actions.session().opened().downloadGo(offer.resume());
    } else if (actions.sheets().close()) {
      deed(advice.step()).run().run();
      if (advice.flags().contains(Advice.Flag.DRY_RUN)) {
        actions.review();
      }
    }
  }

  private Deed deed(Advice.Step step) {
    return step instanceof vendorscope.internal.project.Action action
        ? action.accept(new Deeds())
        : making((Change) step);
  }

  private Deed making(Change change) {
    Session session = actions.session();
    String label = Words.capitalised(ChangeWords.describe(change, session.opened().project()));
    if (change instanceof Change.Switch move) {
      // What it would break is shown first.
      return new Deed(
          "Switch to " + Labels.brief(move.path()) + "…",
          () ->
              new Switcher(session.newPinModel(), session.newSourceModel(), actions.sheets())
                  .show(move));
    }
    return new Deed(label, () -> stage(change));
  }

  /** A download changes nothing in the project, so there is nothing to review. */
  private void stage(Change change) {
    if (change instanceof Change.Mend mend && mend.remedy() == Remedy.DOWNLOAD) {
      actions.session().opened().download();
    } else {
      actions.session().pending().put(change);
    }
  }

  private final class Deeds implements Visitor<Deed> {
    private final Session session = actions.session();

    @Override
    public Deed showWhy(ShowWhy action) {
      return new Deed(
          "Show why", () -> session.navigation().focus(Focus.pathsTo(select(action.dependency()))));
    }

    @Override
    public Deed chooseVersion(ChooseVersion action) {
      return new Deed(
          "Choose a version…",
          () -> {
            select(action.dependency());
            actions.beside(actions.inspector()::startPinning);
          });
    }

    @Override
    public Deed chooseReplacement(ChooseReplacement action) {
      return new Deed(
          "Use a local copy or a fork…",
          () ->
              new ReplaceSheets(session.newReplaceModel(), actions.sheets())
                  .choose(action.dependency()));
    }

    @Override
    public Deed compareReplaced(CompareReplaced action) {
      return new Deed(
          "Compare with the original",
          () ->
              new ReplaceSheets(session.newReplaceModel(), actions.sheets())
                  .compare(action.dependency()));
    }

    @Override
    public Deed setMirror(SetMirror action) {
      return new Deed(
          "Set a mirror…",
          () -> MirrorSheet.show(session.newMirrorsModel(), actions.sheets(), action.original()));
    }

    @Override
    public Deed fix(Fix action) {
      if (action.kind().equals(Rules.BUILD_ERROR.word())) {
        return new Deed(
            "Find versions that build…",
            () -> CureSheet.show(session.newCureModel(), actions.sheets(), action.subject()));
      }
      return new Deed("Fix it", () -> stageFixes(action));
    }

    @Override
    public Deed together(Together action) {
      List<Change> changes = AdviceView.changesOf(action);
      return changes.size() == 1
          ? making(changes.get(0))
          : new Deed(
              "Make " + Words.count(changes.size(), "change"),
              () -> session.pending().putAll(changes));
    }

    @Override
    public Deed onProject(OnProject action) {
      return switch (action) {
        case CHECK_BUILD -> new Deed("Check build", session.findings()::checkBuild);
        case DOWNLOAD_GO ->
            new Deed("Download the newer Go", () -> session.opened().downloadGo(() -> {}));
        case FETCH_VULNERABILITIES ->
            new Deed("Look for vulnerabilities", session.vulnerabilities()::lookUp);
        case FETCH_VERSIONS -> new Deed("Look for newer versions", session.versions()::lookUpAll);
        case ADD_EXTERNAL ->
            new Deed("Copy what is only in GOPATH", session.newBulkChangeModel()::addExternal);
        case REMOVE_UNUSED ->
            new Deed("Remove what is unused", session.newBulkChangeModel()::removeUnused);
        case OPEN_ALL_MODULES -> new Deed("Open all modules", openAllModules);
      };
    }

    private Subject select(String dependency) {
      Subject subject = Subject.dependency(session.opened().project(), dependency);
      session.selection().select(subject);
      return subject;
    }

    private void stageFixes(Fix action) {
      List<Change> changes = Fixes.named(action, session.findings().open());
      changes.forEach(AdviceActions.this::stage);
      if (changes.isEmpty()) {
        session.messages().news().set("The checks have found nothing of that kind to fix.");
      }
    }
  }
}
