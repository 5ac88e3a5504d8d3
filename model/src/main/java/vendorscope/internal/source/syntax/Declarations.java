package vendorscope.internal.source.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a file that the grammar cannot read as a whole into its top-level declarations. */
final class Declarations {
  private static final Pattern START =
      Pattern.compile(
          "/\\*.*?\\*/|//[^\\n"
              + "]*|`[^`]*+`|\"(?:[^\"\\\\\\n"
              + "]++|\\\\.)*+\"|'(?:[^'\\\\\\n"
              + "]++|\\\\.)*+'|(?m)^(func|var|const|type|import)\\b",
          Pattern.DOTALL);

  /**
   * Go 1.26 lets new take a value. Only an argument that starts like a type needs the grammar's
   * rule.
   */
  private static final Pattern NEW_VALUE =
      Pattern.compile(
          "\\bnew\\((?!\\s*(?:\\[[^(){}\\n"
              + "]*\\)|(?:\\*|map\\[|chan\\b|<-chan|func\\(|struct\\b|interface\\b)[^{\\n"
              + "]*(?:\\{\\s*})?\\)))");

  private Declarations() {}

  /** Where each starts, in bytes; the first is 0. */
  static List<Integer> starts(byte[] source) {
    return Stream.concat(
            Stream.of(0),
            START
                .matcher(new String(source, ISO_8859_1))
                .results()
                .filter(found -> found.group(1) != null)
                .map(MatchResult::start))
        .distinct()
        .toList();
  }

  /** The same length of text, in which each new with a value reads as a plain call. */
  static byte[] withPlainCalls(byte[] source) {
    return NEW_VALUE
        .matcher(new String(source, ISO_8859_1))
        .replaceAll("neW(")
        .getBytes(ISO_8859_1);
  }
}
