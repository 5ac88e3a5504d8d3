package vendorscope.benchmark;

import java.util.Locale;

/** A line of the benchmark's table. */
record Row(String work, double ours, String unit) {
  static final String HEADING =
      "| Work | Vendorscope | Beside | Ratio | Target |\n|---|---|---|---|---|";

  /** For a row that only informs. */
  static final double NO_TARGET = Double.POSITIVE_INFINITY;

  /** Prints it beside a peer; {@code target} is the highest ratio that is good enough. */
  void beside(double peer, String name, double target) {
    double ratio = ours / peer;
    String verdict = target == NO_TARGET ? "" : verdict(ratio, target, "");
    System.out.printf(
        Locale.ROOT,
        "| %s | %,.0f %s | %,.0f %s, %s | %.2f | %s |%n",
        work,
        ours,
        unit,
        peer,
        unit,
        name,
        ratio,
        verdict);
  }

  /** Prints it with a target in its own unit. */
  void atMost(double target) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %,.0f %s | | | %s |%n",
        work,
        ours,
        unit,
        verdict(ours, target, " " + unit));
  }

  private static String verdict(double value, double target, String unit) {
    return String.valueOf(target).replaceFirst("\\.0$", "")
        + unit
        + (value > target ? ", **missed**" : "");
  }
}
