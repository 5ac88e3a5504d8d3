package vendorscope.internal.change.solve;

import java.util.Collection;
import java.util.List;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Typed;
import vendorscope.internal.project.Advice;

/** A pin that would settle a conflict between constraints. */
public record PinOffer(String dependency, String version) {

  /** Leaves out a tag whose name no pin can hold. */
  public static List<Advice> advice(Collection<PinOffer> offers) {
    return offers.stream()
        .filter(offer -> Typed.single(offer.version))
        .map(
            offer ->
                new Change.Pin(offer.dependency, offer.version, "resolves conflicting constraints"))
        .map(pin -> new Advice("To resolve the conflict", pin))
        .toList();
  }
}
