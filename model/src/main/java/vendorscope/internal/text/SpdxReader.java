package vendorscope.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Words;

/** Reads one {@link Spdx} expression. */
final class SpdxReader {
  private static final Pattern TOKEN = Pattern.compile("[()]|[^\\s()]+");
  private static final Pattern SUFFIX =
      Pattern.compile("(?i)((?:[AL]?GPL|GFDL)-[\\d.]+)(-only|-or-later)|(.+)(\\+)");
  private static final int MOST_TOKENS = 200;

  private final String text;
  private final Deque<String> tokens = new ArrayDeque<>();

  SpdxReader(String text) {
    this.text = text;
    TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
  }

  Spdx read() {
    if (tokens.size() > MOST_TOKENS) {
      throw malformed();
    }
    Spdx whole = choice();
    if (!tokens.isEmpty()) {
      throw malformed();
    }
    return whole;
  }

  private Spdx choice() {
    return several(true, () -> several(false, this::operand));
  }

  private Spdx several(boolean choice, Supplier<Spdx> next) {
    Set<Spdx> parts = new LinkedHashSet<>();
    do {
      parts.add(next.get());
    } while (skip(choice ? "OR" : "AND"));
    return parts.size() == 1
        ? parts.iterator().next()
        : new Spdx.Several(choice, List.copyOf(parts));
  }

  private Spdx operand() {
    if (skip("(")) {
      Spdx inner = choice();
      if (!skip(")")) {
        throw malformed();
      }
      return inner;
    }
    String name = licence(word());
    if (!skip("WITH")) {
      return new Spdx.Id(name, "");
    }
    String exception = word();
    return new Spdx.Id(
        name,
        among(SpdxIds.EXCEPTIONS, exception)
            .orElseThrow(() -> unknown(exception, SpdxIds.EXCEPTIONS)));
  }

  private static String licence(String word) {
    Matcher suffixed = SUFFIX.matcher(word);
    String suffix = suffixed.matches() ? suffixed.group(suffixed.group(1) == null ? 4 : 2) : "";
    String name = word.substring(0, word.length() - suffix.length());
    String reference = word.replaceFirst("(?i)^" + Spdx.REFERENCE, "");
    return among(SpdxIds.LICENCES, name)
        .map(id -> id + suffix.toLowerCase(Locale.ROOT))
        .or(
            () ->
                among(SpdxIds.REFERENCES, reference)
                    .or(
                        () ->
                            Optional.of(reference)
                                .filter(own -> !own.equals(word) && own.matches("[A-Za-z0-9.-]+")))
                    .map(Spdx.REFERENCE::concat))
        .orElseThrow(
            () ->
                unknown(
                    word,
                    Stream.concat(SpdxIds.LICENCES.stream(), SpdxIds.REFERENCES.stream())
                        .toList()));
  }

  private static Optional<String> among(List<String> ids, String word) {
    return ids.stream().filter(word::equalsIgnoreCase).findFirst();
  }

  private boolean skip(String token) {
    return token.equalsIgnoreCase(tokens.peek()) && tokens.poll() != null;
  }

  private String word() {
    String word = tokens.poll();
    if (word == null || word.matches("(?i)[()]|AND|OR|WITH")) {
      throw malformed();
    }
    return word;
  }

  private static InputException unknown(String word, List<String> ids) {
    // People write GPLv3 and Apache2.
    String spelt = word.replaceFirst("(?<=[A-Za-z])v?(?=\\d[\\d.]*$)", "-");
    Pattern start = Pattern.compile(Pattern.quote(spelt) + "[-.]", Pattern.CASE_INSENSITIVE);
    List<String> begun =
        ids.stream().filter(id -> start.matcher(id).lookingAt() && !id.contains("-with-")).toList();
    return new InputException(
        "\""
            + word
            + "\" is not an SPDX id that Vendorscope knows. "
            + (begun.size() > 1
                ? "It has " + Words.some(begun)
                : "The nearest is " + Words.nearest(word, begun.isEmpty() ? ids : begun))
            + ".");
  }

  private InputException malformed() {
    return new InputException(
        "\""
            + text
            + "\" is not an SPDX id such as Apache-2.0, or several with AND or OR between them.");
  }
}
