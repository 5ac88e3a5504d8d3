package vendorscope.internal.view.layout;

/** The pixels that a picture has. */
public record Room(double width, double height) {
  private static final int STEP = 20;

  /** Rounded down, so that not every pixel of a resize calls for a new layout. */
  public static Room about(double width, double height) {
    return new Room(Math.floor(width / STEP) * STEP, Math.floor(height / STEP) * STEP);
  }
}
