package vendorscope.internal.proposal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.ScratchCopy;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.GoFinder;
import vendorscope.internal.upstream.GoOutput;
import vendorscope.internal.upstream.ModuleVersions;

/** Asks upstream which versions of a project's modules there are. */
public record Releases(Project project, Environment environment, Progress progress) {

  /** Those that can stand in for a version, the lowest first. */
  public List<String> like(ModuleVersion module) {
    progress.report("Looking up " + module.path());
    return ask(upstream -> upstream.releasesLike(module));
  }

  /**
   * For each of some versions that upstream knows, by its path, why its author has retracted it; or
   * "".
   */
  public Map<String, String> retracted(List<ModuleVersion> modules) {
    progress.report("Looking for retractions");
    Map<String, String> reasons = new TreeMap<>();
    ask(upstream ->
            upstream.facts(
                modules.stream().map(each -> each.path() + "@" + each.version()).toList()))
        .forEach(facts -> reasons.put(facts.module().path(), facts.retracted()));
    return reasons;
  }

  private interface Question<T> {
    T answer(ModuleVersions upstream) throws IOException;
  }

  private <T> T ask(Question<T> question) {
    GoSettings settings = new GoSettings(environment.forProject(project.root()));
    try (Scratch scratch = new Scratch()) {
      return question.answer(
          new ModuleVersions(new GoFinder(settings, project.root(), progress).command(), scratch));
    } catch (IOException e) {
      throw ScratchCopy.failure(e, progress);
    }
  }

  /**
   * A failure as an error of the project's, if go stopped at a version that upstream lacks although
   * it has others. Where it has none, the module may just be out of this computer's reach.
   */
  public Optional<CompileError> goneVersion(ChangeException failure) {
    Optional<GoOutput> said = GoException.outputOf(failure);
    Optional<ModuleVersion> absent = said.flatMap(GoOutput::absentVersion);
    if (absent.isEmpty() || environment.offline() || !hasOthers(absent.get())) {
      return Optional.empty();
    }
    return Optional.of(
        new CompileError(
            project.root(),
            0,
            "",
            Words.withoutCredentials(Words.joinedLines(said.orElseThrow().shortened(4)))));
  }

  /** The way to the next release, if go stopped at a dependency's version that upstream lacks. */
  public Optional<Advice> pastGone(ChangeException failure) {
    ModuleVersion gone =
        GoException.outputOf(failure).flatMap(GoOutput::absentVersion).orElse(null);
    if (gone == null || goneVersion(failure).isEmpty()) {
      return Optional.empty();
    }
    Optional<String> next =
        like(gone).stream()
            .filter(version -> Versions.compare(version, gone.version()) > 0)
            .findFirst();
    return project
        .dependency(gone.path())
        .filter(each -> gone.version().equals(each.version()))
        .flatMap(
            each ->
                next.map(
                    version ->
                        new Advice(
                            "If upstream has deleted that version", Change.moving(each, version))));
  }

  /** Fills the module cache. If a version is gone, the failure has the way to one that exists. */
  public void download() {
    try {
      new ProjectEditor(project, environment).download(progress);
    } catch (ChangeException e) {
      Advice search =
          new Advice(
              "If upstream has deleted that version", new Action.Fix(Rules.BUILD_ERROR.word(), ""));
      throw goneVersion(e).isEmpty() ? e : new ChangeException(Failures.describe(e), e, search);
    }
  }

  private boolean hasOthers(ModuleVersion module) {
    try {
      return like(module).stream().anyMatch(version -> !version.equals(module.version()));
    } catch (ChangeException e) {
      return false;
    }
  }
}
