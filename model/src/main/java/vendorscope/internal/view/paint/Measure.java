package vendorscope.internal.view.paint;

/** Tells how wide text is. */
@FunctionalInterface
public interface Measure {
  /** For a reader whose font is unknown. It goes by the widest of the likely ones. */
  Measure WIDE =
      (text, lettering) ->
          text.chars().mapToDouble(Measure::ems).sum()
              * lettering.size()
              * (lettering.bold() ? 1.13 : 1);

  double width(String text, Surface.Lettering lettering);

  private static double ems(int c) {
    if ("fijlrt./-· :".indexOf(c) >= 0) {
      return 0.35;
    }
    return "mwMW…".indexOf(c) >= 0 ? 0.95 : Character.isUpperCase(c) ? 0.7 : 0.62;
  }
}
