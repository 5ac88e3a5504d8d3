package vendorscope.internal.view.map;

import java.util.List;
import java.util.stream.Stream;
import vendorscope.internal.view.layout.Card;

/**
 * A box of names on the map, or one card, with what stands behind it.
 *
 * @param imports how many imports the line into it stands for
 * @param toShared for a lane, how many of its imports lead into the shared box
 */
record Group(
    String key,
    boolean card,
    String heading,
    String note,
    List<Card> members,
    int imports,
    List<Group> behind,
    int toShared) {
  static final String OWN = "own";
  static final String SHARED = "shared";
  static final String ASIDE = "not shipped";

  /** This and all behind it. */
  Stream<Group> all() {
    return Stream.concat(Stream.of(this), behind.stream().flatMap(Group::all));
  }

  Stream<Card> allMembers() {
    return all().flatMap(group -> group.members.stream());
  }
}
