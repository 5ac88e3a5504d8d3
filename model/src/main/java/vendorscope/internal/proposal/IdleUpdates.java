package vendorscope.internal.proposal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vendorscope.internal.change.Batch;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.change.terms.Family;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.MainModules;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.settings.StoredTerms;

/**
 * The updates of a proposal that turn out to move nothing, and so are no changes.
 *
 * @param batch all its updates, and why these stay
 */
public record IdleUpdates(List<Change> changes, Batch batch) {
  public static final String UPDATED = "updated";
  public static final String PINNED = "pinned";
  public static final String NEWEST = "no newer version to take";

  /** Blocks until the proposal is planned. */
  public static IdleUpdates of(Proposal proposal, Progress progress) {
    Delta delta = proposal.delta(progress);
    boolean empty = proposal.ofPlan(progress, SavePlan::empty);
    List<Note> failures =
        proposal.ofPlan(progress, plan -> plan.failures().stream().map(Note::of).toList());
    Map<String, String> held = Choices.heldIn(proposal.notes(progress));
    Set<String> asked = new HashSet<>();
    List<Change> idle = new ArrayList<>();
    Map<String, String> reasons = new HashMap<>();
    String otherwise = failures.isEmpty() ? NEWEST : "no newer version could be had";
    for (Change change : proposal.changes()) {
      if (!(change instanceof Change.Update update)) {
        continue;
      }
      String name = update.dependency();
      if (update.ofAll() && empty) {
        idle.add(update);
        reasons.putAll(held.isEmpty() ? Map.of(name, otherwise) : held);
      } else if (!update.ofAll()) {
        asked.add(name);
        if (stays(name, proposal, delta)) {
          idle.add(update);
          reasons.put(
              name, pinned(delta.before(), name) ? PINNED : held.getOrDefault(name, otherwise));
        }
      }
    }
    asked.addAll(reasons.keySet());
    return new IdleUpdates(idle, new Batch(UPDATED, asked, reasons, failures));
  }

  /**
   * An update may also bring the modules of a repository into step, or move the rest of a declared
   * family.
   */
  private static boolean stays(String name, Proposal proposal, Delta delta) {
    Project before = delta.before();
    Set<String> together = new HashSet<>(Set.of(name));
    if (!StoredTerms.of(before).families().isEmpty()) {
      Family.allOf(before, proposal.environment()).stream()
          .filter(family -> family.stored() && family.members().contains(name))
          .forEach(family -> together.addAll(family.members()));
    }
    return delta.moves().stream().noneMatch(move -> together.contains(move.name()))
        && required(before, name).equals(required(delta.after(), name));
  }

  private static List<String> required(Project project, String name) {
    return project.modules().usesOf(name).stream().map(MainModules.Use::asks).toList();
  }

  private static boolean pinned(Project project, String name) {
    return project.dependency(name).filter(Dependency::pinned).isPresent();
  }
}
