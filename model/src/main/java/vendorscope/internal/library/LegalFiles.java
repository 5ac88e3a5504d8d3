package vendorscope.internal.library;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Toolchain;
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
          "(?i).*\\.(go|sh|py|json|ya?ml|toml|tm?pl|html|proto|[jt]s|[chs]|sql|csv|png|svg|pem|key|golden)"
              + "|.*(header|boilerplate|template).*");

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
        .filter(file -> Files.isRegularFile(file) && staysLegal(file, top))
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

  /** A link must not bring just any file of this computer into the notices. */
  private static boolean staysLegal(Path file, Path top) {
    if (!Files.isSymbolicLink(file)) {
      return true;
    }
    Path real = FileTrees.real(file);
    String name = String.valueOf(real.getFileName());
    return real.startsWith(FileTrees.real(top))
        || LICENCE.matcher(name).matches()
        || NOTICE.matcher(name).matches();
  }

  /** Go's LICENSE and PATENTS: in GOROOT, or where Homebrew, Debian, Fedora and Arch move them. */
  public static List<Path> ofGo(Toolchain go) {
    Path root = FileTrees.real(go.root());
    Path share = root.resolve("../../share").normalize();
    String debian = "doc/golang-1." + go.minor();
    List<Path> folders = new ArrayList<>(List.of(root));
    if (root.endsWith("libexec")) {
      folders.add(root.getParent());
    }
    Stream.of(
            debian + "-go",
            debian + "-src",
            debian + "-doc",
            "licenses/golang",
            "doc/golang",
            "licenses/go")
        .map(share::resolve)
        .forEach(folders::add);
    Function<List<String>, Optional<Path>> first =
        names ->
            folders.stream()
                .flatMap(folder -> names.stream().map(folder::resolve))
                .filter(Files::isRegularFile)
                .findFirst();
    return first
        .apply(List.of("LICENSE", "copyright"))
        .map(
            licence ->
                Stream.concat(Stream.of(licence), first.apply(List.of("PATENTS")).stream())
                    .toList())
        .orElse(List.of());
  }
}
