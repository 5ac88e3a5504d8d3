package vendorscope.internal.change.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;

/** Finds the versions that answer a problem, in the manner of the project's own tool. */
public final class Solver {
  private Solver() {}

  /**
   * Solves for a project whose manifest has been edited already.
   *
   * @throws ChangeException if a repository cannot be fetched, or if in dep no versions fit
   *     together
   */
  public static Solution solve(LegacyWork work, Problem problem) throws IOException {
    ProjectNeeds project = ProjectNeeds.of(work);
    return solve(project, problem, new FetchedRepositories(work, project, problem));
  }

  static Solution solve(ProjectNeeds project, Problem problem, Repositories repositories)
      throws IOException {
    SolveInput input = new SolveInput(project, problem, repositories);
    Chooser chooser = new Chooser(input);
    List<Note> notes = new ArrayList<>();
    List<PinOffer> offers = new ArrayList<>();
    ImportClosure closure;
    Map<String, Locked> chosen;
    if (project.policy().conflicts() == Policy.Conflicts.BACKTRACK) {
      BacktrackingSearch search = new BacktrackingSearch(chooser);
      closure = search.run();
      chosen = search.chosen();
    } else {
      GreedySearch search = new GreedySearch(chooser);
      closure = search.run(notes, offers);
      chosen = search.chosen();
    }
    // What the user named stays, even if nothing imports it.
    Map<String, Locked> versions = new TreeMap<>(problem.forced);
    Map<String, Set<String>> importers = new TreeMap<>();
    for (Map.Entry<String, ImportClosure.Need> entry : closure.needs().entrySet()) {
      String name = entry.getKey();
      ImportClosure.Need need = entry.getValue();
      Locked version = chosen.get(name);
      if (version != null) {
        versions.put(name, version.withPackages(need.packages, need.testOnly));
        importers.put(name, need.importers);
        if (!need.absent.isEmpty() && (need.fresh || !input.stays(version))) {
          notes.add(
              Note.of(
                  "This version of "
                      + name
                      + " has no package "
                      + Words.some(need.absent)
                      + ", which the project uses."));
        }
      }
    }
    repositories.notes().forEach(text -> notes.add(Note.of(text)));
    return new Solution(versions, closure.complete(), importers, notes, offers);
  }

  /** A failure to fetch, with the reason why the repository was wanted. */
  static ChangeException wantedBy(ChangeException failure, String name, ImportClosure.Need need) {
    return need.direct || need.importers.isEmpty()
        ? failure
        : new ChangeException(
            failure.getMessage()
                + "\n"
                + name
                + " is imported by "
                + Words.some(need.importers)
                + ".",
            failure);
  }
}
