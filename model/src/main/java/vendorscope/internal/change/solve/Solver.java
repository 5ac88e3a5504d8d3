package vendorscope.internal.change.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import vendorscope.internal.load.OwnImports;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.PinOffer;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.upstream.Upstreams;

/** Finds the versions that answer a problem, in the manner of the project's own tool. */
public final class Solver {
  private Solver() {}

  /**
   * Solves.
   *
   * @param before the project's files as they are on disk, which say what is locked
   * @param ledger the project's files, with the manifest already edited
   * @throws ChangeException if a repository cannot be fetched, or if in dep no versions fit
   *     together
   */
  public static Solution solve(
      ToolFiles before, ToolFiles toolFiles, OwnImports own, Problem problem, Upstreams upstreams)
      throws IOException {
    SolveInput input = new SolveInput(before, toolFiles, own, problem, upstreams);
    Chooser chooser = new Chooser(input, new CodeReader(input));
    List<String> notes = new ArrayList<>();
    List<PinOffer> offers = new ArrayList<>();
    ImportClosure closure;
    Map<String, Locked> chosen;
    if (toolFiles.policy().conflicts() == Policy.Conflicts.BACKTRACK) {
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
    closure
        .needs()
        .forEach(
            (name, need) -> {
              Locked version = chosen.get(name);
              if (version != null) {
                versions.put(name, version.withPackages(need.packages, need.testOnly));
                importers.put(name, need.importers);
                if (!need.absent.isEmpty() && (need.fresh || !input.stays(version))) {
                  notes.add(
                      "This version of "
                          + name
                          + " has no package "
                          + Words.some(need.absent)
                          + ", which the project uses.");
                }
              }
            });
    notes.addAll(chooser.reader().notes());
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
