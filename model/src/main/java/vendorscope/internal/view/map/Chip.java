package vendorscope.internal.view.map;

import java.util.List;
import java.util.Set;
import vendorscope.internal.view.layout.Card;

/**
 * One name on the map: a dependency, an owner that is folded, or the project's own code.
 *
 * @param note what follows the name in grey; on a large one, its second line
 * @param large whether it is a card by itself, rather than a name in a box
 * @param lanes the keys of the lanes that bring it
 */
public record Chip(
    Card card,
    String name,
    String note,
    List<Card.Badge> badges,
    boolean large,
    double width,
    Set<String> lanes) {}
