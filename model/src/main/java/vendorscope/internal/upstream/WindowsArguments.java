package vendorscope.internal.upstream;

import java.util.regex.Pattern;

/**
 * Windows gives a program one line, which the program splits itself. Java puts quotes around an
 * argument that has spaces, but leaves the quotes inside it to be taken for such.
 */
final class WindowsArguments {
  private static final Pattern QUOTE = Pattern.compile("(\\\\*)\"");

  private WindowsArguments() {}

  /** What to hand to Java, so that a program written in Go or C gets this very argument. */
  static String escaped(String argument) {
    return QUOTE.matcher(argument).replaceAll("$1$1\\\\\"");
  }
}
