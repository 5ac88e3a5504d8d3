package vendorscope.internal.library;

import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import vendorscope.internal.text.Spdx;

/**
 * Recognises the licences that limit what code may be used for. Their name is enough: to overlook
 * one costs more than to report one that a file only mentions.
 */
final class RestrictedText {
  private static final String V = " (?:version |v ?)?";

  /** A name as {@link LicenceText} reads it, and the id that it stands for. */
  private record Name(Pattern pattern, Function<MatchResult, String> id) {
    Name(String pattern, Function<MatchResult, String> id) {
      this(Pattern.compile(pattern + "\\b"), id);
    }

    Name(String pattern, String id) {
      this(pattern, found -> id);
    }
  }

  private static final List<Name> NAMES =
      List.of(
          new Name("business source licen[cs]e(?: bu?sl)?" + V + "1 1", "BUSL-1.1"),
          new Name("server side public license(?: sspl)?" + V + "1", "SSPL-1.0"),
          new Name("elastic license" + V + "2", "Elastic-2.0"),
          new Name("elastic license agreement", "Elastic-1.0"),
          new Name("attribution noderivs noncommercial 1 0", "CC-BY-NC-ND-1.0"),
          new Name("commons clause", "Commons-Clause"),
          new Name(
              "confluent community license(?: agreement)?" + V + "1 0", "Confluent-Community-1.0"),
          new Name("redis source available license(?: agreement)?" + V + "2", "RSAL-2.0"),
          new Name("sustainable use license" + V + "1 0", "SUL-1.0"),
          new Name(
              "functional source license" + V + "1 ([01]) (mit|apache|alv2)",
              found ->
                  "FSL-1." + found.group(1) + (found.group(2).equals("mit") ? "-MIT" : "-ALv2")),
          new Name(
              "polyform (noncommercial|small business|free trial|internal"
                  + " use|perimeter|shield|strict) license 1 0 (\\d)",
              found -> "PolyForm-" + found.group(1).replace(' ', '-') + "-1.0." + found.group(2)),
          new Name(
              "attribution( non ?commercial(?: share ?alike| no ?deriv\\w+)?| no ?deriv\\w+) (\\d)"
                  + " ([05])",
              found ->
                  "CC-BY"
                      + found
                          .group(1)
                          .replaceAll(" non ?commercial", "-NC")
                          .replaceAll(" share ?alike", "-SA")
                          .replaceAll(" no ?deriv\\w+", "-ND")
                      + "-"
                      + found.group(2)
                      + "."
                      + found.group(3)));

  private RestrictedText() {}

  static List<String> idsIn(String words) {
    return NAMES.stream()
        .flatMap(name -> name.pattern().matcher(words).results().map(name.id()))
        .toList();
  }

  /** Whether the open licence that a text names or quotes holds only from some later day. */
  static boolean opensLater(Spdx.Id id, String words) {
    return id.name().matches("(LicenseRef-)?(BUSL|FSL)-.*")
        && (words.contains("change license") || words.contains("future license"));
  }
}
