package vendorscope.internal.change.solve;

import java.util.List;
import java.util.Map;
import java.util.Set;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.legacy.Locked;

/**
 * One version of each repository that is needed.
 *
 * @param versions each with the packages that were reached
 * @param complete whether every package could be read, so that nothing else is needed
 * @param importers for each repository, the others that import it
 */
public record Solution(
    Map<String, Locked> versions,
    boolean complete,
    Map<String, Set<String>> importers,
    List<Note> notes,
    List<PinOffer> offers) {}
