package vendorscope.internal.project;

import java.util.List;

/** A look-up or change that cannot be made. The message is meant for the user. */
public final class ChangeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<PinOffer> offers;

  public ChangeException(String message) {
    this(message, List.of());
  }

  /** A conflict that each of some pins would settle. */
  public ChangeException(String message, List<PinOffer> offers) {
    super(message);
    this.offers = List.copyOf(offers);
  }

  public ChangeException(String message, Throwable cause) {
    super(message, cause);
    offers = List.of();
  }

  public List<PinOffer> offers() {
    return offers;
  }
}
