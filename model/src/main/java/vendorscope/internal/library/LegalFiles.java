package vendorscope.internal.library;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.GoPackage;

/** The files that go with the built packages of a dependency: in their folders, and above them. */
public final class LegalFiles {
  private static final Pattern LICENCE =
      Pattern.compile(
          "(?i)(un|[\\w.-]*[-_.])?(licen[cs]e|copying|commons.?clause)([-._][\\w.-]+)?");
  private static final Pattern NOTICE =
      Pattern.compile("(?i)(notices?|patents|copyright)(\\.(txt|md|rst))?");
  private static final Pattern CODE =
      Pattern.compile(
          "(?i).*\\.(go|sh|py|json|ya?ml|toml|tm?pl|html)|.*(header|boilerplate|template).*");

  private LegalFiles() {}

  static List<Path> licences(Path top, Collection<Path> built) {
    return named(LICENCE, top, built);
  }

  /** What has to be passed on with the licences, such as NOTICE and PATENTS. */
  public static List<Path> notices(Path top, Collection<Path> built) {
    return named(NOTICE, top, built);
  }

  private static List<Path> named(Pattern wanted, Path top, Collection<Path> built) {
    return Stream.concat(
            Stream.of(top),
            built.stream()
                .flatMap(
                    folder -> FileTrees.upwards(folder).takeWhile(each -> each.startsWith(top))))
        .distinct()
        .sorted()
        .flatMap(
            folder ->
                FileTrees.names(folder).stream()
                    .filter(
                        name ->
                            !name.endsWith(".go")
                                && wanted.matcher(name).matches()
                                && !CODE.matcher(name).matches())
                    .sorted()
                    .map(folder::resolve))
        .filter(Files::isRegularFile)
        .toList();
  }

  /** The folders of those of some packages that belong to the dependency in a folder. */
  public static List<Path> folders(Path top, Collection<GoPackage> built) {
    return built.stream()
        .filter(each -> top.equals(each.copy().dir()))
        .map(GoPackage::dir)
        .filter(Objects::nonNull)
        .toList();
  }
}
