package vendorscope.internal.project;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an update may take.
 *
 * @param patch only versions with the same major and minor
 * @param direct only what the project itself asks for
 * @param keepGo no version that would raise the go line
 * @param minAge no version that is younger
 */
public record Terms(boolean patch, boolean direct, boolean keepGo, Duration minAge) {
  public static final Terms NONE = new Terms(false, false, false, Duration.ZERO);

  /** Reads what {@link #toString} writes. */
  public static Terms parse(String text) {
    List<String> words = List.of(text.split(", "));
    return new Terms(
        words.contains("patch"),
        words.contains("direct"),
        words.contains("keep-go"),
        age(
            words.stream()
                .filter(word -> word.startsWith("min-age "))
                .findFirst()
                .orElse("0")
                .replace("min-age ", "")));
  }

  /** Reads an age such as 14d, 2w or 36h. */
  public static Duration age(String text) {
    if (!text.matches("0|\\d{1,5}[hdw]")) {
      throw new InputException(
          "\"" + text + "\" is not an age. Give one such as 14d, 2w or 36h, or 0 for none.");
    }
    return Duration.ofHours(
        Long.parseLong(text.replaceAll("\\D", ""))
            * (text.endsWith("w") ? 7 * 24 : text.endsWith("d") ? 24 : 1));
  }

  /** The minimum age as it is typed. */
  public String minAgeText() {
    return minAge.toHoursPart() == 0 ? minAge.toDays() + "d" : minAge.toHours() + "h";
  }

  public boolean any() {
    return !equals(NONE);
  }

  /** Why a version cannot be taken if it has a date, or none that is known. */
  public Optional<String> againstAge(@Nullable Instant date) {
    if (minAge.isZero() || (date != null && !date.plus(minAge).isAfter(Instant.now()))) {
      return Optional.empty();
    }
    return Optional.of(
        date == null
            ? "has no date, so it may be too young"
            : "is too young: " + Words.age(date) + " old, not " + minAgeText());
  }

  /** Why one version cannot follow another. */
  public Optional<String> againstStep(String from, String to) {
    return !patch
            || (Versions.semantic(from)
                && Versions.semantic(to)
                && Versions.minor(from).equals(Versions.minor(to)))
        ? Optional.empty()
        : Optional.of("is not a patch release");
  }

  /** Such as "patch, min-age 14d". */
  @Override
  public String toString() {
    return Stream.of(
            patch ? "patch" : "",
            direct ? "direct" : "",
            keepGo ? "keep-go" : "",
            minAge.isZero() ? "" : "min-age " + minAgeText())
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
