package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.PathText;
import vendorscope.internal.text.GitConfigText;
import vendorscope.internal.text.GitConfigText.Entry;

/**
 * Gathers git's settings from the places in which git looks, and follows their includes. A file
 * that cannot be read is a {@link ChangeException}, since it may hold the rule that keeps a name
 * private.
 */
final class GitConfigFiles {
  private static final int DEEPEST_INCLUDE = 10;
  private static final Pattern PARAMETER = Pattern.compile("'([^'=]*)(?:'=')?=?([^']*)'");
  private static final List<String> SYSTEM_FILES =
      List.of(
          "/etc/gitconfig",
          "/opt/homebrew/etc/gitconfig",
          "/usr/local/etc/gitconfig",
          "C:/Program Files/Git/etc/gitconfig");

  private final Environment environment;
  private final @Nullable Path records;
  private final List<String> addresses;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Path> conditional = new ArrayList<>();

  /**
   * Has read nothing yet.
   *
   * @param records the .git folder that conditional includes are about, if any
   * @param addresses what counts as a remote there, besides its own
   */
  GitConfigFiles(Environment environment, @Nullable Path records, List<String> addresses) {
    this.environment = environment;
    this.records = records;
    this.addresses = addresses;
  }

  /** The .git folder of the repository around a folder, or where it would be. */
  static Path recordsAround(Path dir) {
    Path found =
        FileTrees.upwards(dir)
            .map(each -> each.resolve(".git"))
            .filter(Files::exists)
            .findFirst()
            .orElse(dir.resolve(".git"));
    return Files.isRegularFile(found)
        ? found
            .resolveSibling(FileTrees.head(found, 4096).replaceFirst("^gitdir:", "").strip())
            .normalize()
        : found;
  }

  static Path home(Environment environment) {
    return environment.path("HOME").orElse(environment.home());
  }

  /** Reads the system's file, the user's files and the variables. */
  GitConfigFiles readUser() {
    if (!environment.get("GIT_CONFIG_NOSYSTEM").orElse("0").matches("(?i)1|true|yes|on")) {
      // To learn where this file is, git would have to run, which opening a project must not do.
      environment
          .path("GIT_CONFIG_SYSTEM")
          .or(() -> SYSTEM_FILES.stream().map(Path::of).filter(Files::isRegularFile).findFirst())
          .ifPresent(file -> read(file, 0));
    }
    (environment.variables().containsKey("GIT_CONFIG_GLOBAL")
            ? environment.path("GIT_CONFIG_GLOBAL").stream().toList()
            : List.of(
                environment.folder("XDG_CONFIG_HOME", ".config").resolve("git/config"),
                home(environment).resolve(".gitconfig")))
        .forEach(file -> read(file, 0));
    String count = environment.get("GIT_CONFIG_COUNT").orElse("0");
    if (!count.matches("\\d{1,5}")) {
      throw new ChangeException("GIT_CONFIG_COUNT is \"" + count + "\", which is not a number.");
    }
    for (int i = 0; i < Integer.parseInt(count); i++) {
      add(
          environment.get("GIT_CONFIG_KEY_" + i).orElse(""),
          environment.get("GIT_CONFIG_VALUE_" + i).orElse(""));
    }
    PARAMETER
        .matcher(environment.get("GIT_CONFIG_PARAMETERS").orElse(""))
        .results()
        .forEach(pair -> add(pair.group(1), pair.group(2)));
    return this;
  }

  /** Reads one more file, if it exists. */
  GitConfigFiles read(Path file) {
    read(file, 0);
    return this;
  }

  private void read(Path file, int depth) {
    if (depth > DEEPEST_INCLUDE) {
      throw new ChangeException(unreadable(file) + "its includes form a cycle");
    }
    entriesOf(file)
        .forEach(entry -> add(entry, requireNonNull(file.toAbsolutePath().getParent()), depth));
  }

  List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** The files that were included on a condition. */
  List<Path> conditional() {
    return List.copyOf(conditional);
  }

  /** The settings of one file, without its includes. */
  static List<Entry> entriesOf(Path file) {
    try {
      return Files.isRegularFile(file)
          ? GitConfigText.parse(new String(Files.readAllBytes(file), UTF_8))
          : List.of();
    } catch (IOException | ParseException e) {
      throw new ChangeException(unreadable(file) + Failures.describe(e), e);
    }
  }

  private static String unreadable(Path file) {
    return "Your git settings in " + file + " cannot be read: ";
  }

  private void add(String key, String value) {
    Entry.of(key, value).ifPresent(entry -> add(entry, home(environment), 0));
  }

  private void add(Entry entry, Path dir, int depth) {
    entries.add(entry);
    boolean onCondition =
        entry.is("includeif.path") && records != null && holds(entry.scope(), dir, records);
    if (onCondition || (entry.is("include.path") && entry.subsection() == null)) {
      boolean atHome = entry.value().startsWith("~/");
      Optional<Path> file =
          PathText.parse(entry.value().substring(atHome ? 2 : 0))
              .map((atHome ? home(environment) : dir)::resolve);
      file.filter(each -> onCondition).ifPresent(conditional::add);
      file.ifPresent(each -> read(each, depth + 1));
    }
  }

  private boolean holds(String condition, Path dir, Path gitDir) {
    String[] parts = condition.split(":", 2);
    String pattern = parts[parts.length - 1].replaceFirst("/$", "/**");
    return switch (parts[0]) {
      case "gitdir", "gitdir/i" ->
          spellings(pattern, dir)
              .anyMatch(
                  whole ->
                      Stream.of(gitDir, FileTrees.real(gitDir))
                          .anyMatch(
                              each -> matches(whole, slashed(each), parts[0].endsWith("/i"))));
      case "onbranch" -> {
        String head = FileTrees.head(gitDir.resolve("HEAD"), 4096).strip();
        yield head.startsWith("ref: ")
            && matches(pattern, head.replace("ref: refs/heads/", ""), false);
      }
      case "hasconfig" ->
          remotes(gitDir)
              .anyMatch(url -> matches(pattern.replace("remote.*.url:", ""), url, false));
      default -> false;
    };
  }

  /** The home folder, and that of the including file, count by their real names too. */
  private Stream<String> spellings(String pattern, Path dir) {
    if (!pattern.startsWith("~/") && !pattern.startsWith("./")) {
      return Stream.of(pattern.matches("(/|\\w:).*") ? pattern : "**/" + pattern);
    }
    Path base = pattern.startsWith("~") ? home(environment) : dir;
    return Stream.of(base, FileTrees.real(base)).map(each -> slashed(each) + pattern.substring(1));
  }

  /** A linked work tree shares the remotes of the main one. */
  private Stream<String> remotes(Path gitDir) {
    Path common = gitDir.resolve(FileTrees.head(gitDir.resolve("commondir"), 4096).strip());
    return Stream.concat(
        addresses.stream(),
        Stream.concat(entries.stream(), entriesOf(common.resolve("config")).stream())
            .filter(each -> each.is("remote.url"))
            .map(Entry::value));
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private static boolean matches(String glob, String text, boolean anyCase) {
    String expression =
        Pattern.compile("\\*\\*/|\\*\\*|\\*|\\?|\\[[\\w-]+]|.")
            .matcher(glob)
            .results()
            .map(MatchResult::group)
            .map(
                part ->
                    switch (part) {
                      case "**/" -> "(.*/)?";
                      case "**" -> ".*";
                      case "*" -> "[^/]*";
                      case "?" -> "[^/]";
                      default -> part.length() > 2 ? part : Pattern.quote(part);
                    })
            .collect(Collectors.joining());
    return Pattern.compile(expression, anyCase ? Pattern.CASE_INSENSITIVE : 0)
        .matcher(text)
        .matches();
  }
}
