package vendorscope.internal.library;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;

/**
 * The terms of one dependency.
 *
 * @param id an SPDX expression, or "unknown"
 * @param files its licence files
 * @param read false if its code is not on this computer
 */
public record Licence(String id, List<Path> files, boolean read) {
  public static final Licence UNKNOWN = new Licence("unknown", List.of(), false);

  private static final int LONGEST = 256 * 1024;
  private static final Pattern NAME =
      Pattern.compile("(?i)(un|[\\w.-]*[-_.])?(licen[cs]e|copying)([-._][\\w.-]+)?");
  private static final Pattern CODE =
      Pattern.compile(
          "(?i).*\\.(go|sh|py|json|ya?ml|toml|tm?pl|html)|.*(header|boilerplate|template).*");

  /** How much a licence asks of those who use the code. */
  public enum Family {
    PERMISSIVE,
    WEAK_COPYLEFT,
    STRONG_COPYLEFT,
    UNKNOWN
  }

  /**
   * Reads the licence files at the top of a folder. One that is not recognised makes the whole
   * unknown.
   */
  public static Licence in(Path dir) {
    List<Path> files =
        FileTrees.children(dir, "*").stream()
            .filter(
                file ->
                    NAME.matcher(String.valueOf(file.getFileName())).matches()
                        && !CODE.matcher(String.valueOf(file.getFileName())).matches()
                        && Files.isRegularFile(file))
            .toList();
    List<Set<String>> ids =
        files.stream().map(file -> LicenceText.idsIn(FileTrees.head(file, LONGEST))).toList();
    List<String> all = ids.stream().flatMap(Set::stream).distinct().sorted().toList();
    return new Licence(
        ids.isEmpty() || ids.stream().anyMatch(Set::isEmpty)
            ? UNKNOWN.id
            : all.stream()
                .map(id -> all.size() > 1 && id.contains(" OR ") ? "(" + id + ")" : id)
                .collect(Collectors.joining(" AND ")),
        files,
        true);
  }

  /** That of its most demanding part. */
  public Family family() {
    List<Family> parts =
        Arrays.stream(id.replaceAll("[()]| WITH \\S+", "").split(" (AND|OR) "))
            .map(Licence::familyOf)
            .toList();
    return Stream.of(Family.UNKNOWN, Family.STRONG_COPYLEFT, Family.WEAK_COPYLEFT)
        .filter(parts::contains)
        .findFirst()
        .orElse(Family.PERMISSIVE);
  }

  private static Family familyOf(String id) {
    if (id.matches(
        "MIT|BSD-[23]-Clause|ISC|0BSD|Apache-2.0|Unlicense|CC0-1.0|CC-BY-4.0|BSL-1.0|Zlib")) {
      return Family.PERMISSIVE;
    }
    return id.matches("(MPL|EPL|LGPL|CC-BY-SA)-.*")
        ? Family.WEAK_COPYLEFT
        : id.matches("A?GPL-.*") ? Family.STRONG_COPYLEFT : Family.UNKNOWN;
  }
}
