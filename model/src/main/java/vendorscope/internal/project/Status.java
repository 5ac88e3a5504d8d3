package vendorscope.internal.project;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What govendor says of a package, and its selectors such as {@code +vendor,^unused}. */
public enum Status {
  EXTERNAL,
  VENDOR,
  UNUSED,
  MISSING,
  XCLUDED,
  LOCAL,
  PROGRAM,
  STANDARD;

  /** Any prefix of a word will do, and the first word that it fits is meant. */
  private static final List<Map.Entry<String, Predicate<Set<Status>>>> WORDS =
      List.of(
          word("external", EXTERNAL),
          word("vendor", VENDOR),
          word("unused", UNUSED),
          word("missing", MISSING),
          word("xcluded", XCLUDED),
          word("excluded", XCLUDED),
          word("local", LOCAL),
          word("program", PROGRAM),
          word("std", STANDARD),
          word("standard", STANDARD),
          Map.entry("all", all -> true),
          Map.entry("normal", all -> !all.contains(STANDARD)),
          word("outside", EXTERNAL, MISSING));

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The statuses of a package that a build loads. */
  public static Set<Status> of(Project project, GoPackage loaded) {
    Set<Status> all =
        new LinkedHashSet<>(
            List.of(
                switch (loaded.origin()) {
                  case LOCAL -> LOCAL;
                  case VENDOR -> VENDOR;
                  case EXTERNAL -> EXTERNAL;
                  case STANDARD -> STANDARD;
                  case MISSING -> MISSING;
                }));
    if (loaded.program()) {
      all.add(PROGRAM);
    }
    if (project.excluded().contains(loaded.id())) {
      all.add(XCLUDED);
    }
    return all;
  }

  /**
   * Parses selectors: a comma means and, {@code ^} negates a word, and several selectors mean or.
   *
   * @throws InputException for a word that is no status
   */
  public static Predicate<Set<Status>> selecting(List<String> selectors) {
    return selectors.stream()
        .map(
            selector ->
                Arrays.stream(selector.substring(1).split(",", -1))
                    .map(Status::term)
                    .reduce(Predicate::and)
                    .orElseThrow())
        .reduce(Predicate::or)
        .orElse(all -> true);
  }

  private static Predicate<Set<Status>> term(String text) {
    boolean negated = text.startsWith("^");
    String prefix = negated ? text.substring(1) : text;
    Predicate<Set<Status>> test =
        WORDS.stream()
            .filter(word -> !prefix.isEmpty() && word.getKey().startsWith(prefix))
            .findFirst()
            .map(Map.Entry::getValue)
            .orElseThrow(
                () ->
                    new InputException(
                        "\""
                            + text
                            + "\" is not a status. Use local, vendor, external, standard, missing,"
                            + " unused, excluded, program, outside, normal or all."));
    return negated ? test.negate() : test;
  }

  private static Map.Entry<String, Predicate<Set<Status>>> word(String word, Status... anyOf) {
    return Map.entry(word, all -> !Collections.disjoint(all, List.of(anyOf)));
  }
}
