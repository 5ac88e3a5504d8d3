package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.tool.legacy.Source;

/**
 * The user's git configuration for one address, from the places in which git looks. Nothing in a
 * project's own .git/config is obeyed.
 */
final class GitSettings {
  private static final int DEEPEST_INCLUDE = 10;
  private static final Pattern PARAMETER = Pattern.compile("'([^'=]*)(?:'=')?=?([^']*)'");
  private static final List<String> SYSTEM_FILES =
      List.of(
          "/etc/gitconfig",
          "/opt/homebrew/etc/gitconfig",
          "/usr/local/etc/gitconfig",
          "C:/Program Files/Git/etc/gitconfig");

  /** One setting. Its section and name are in lower case. */
  private record Entry(String section, String subsection, String name, String value) {}

  private final Environment environment;
  private final Path project;
  private final String named;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Path> conditional = new ArrayList<>();

  /**
   * Reads them. A conditional include counts as it would in the project's repository.
   *
   * @throws ChangeException if a file cannot be read, since it may hold the rule that keeps a name
   *     private
   */
  GitSettings(Environment environment, Path project, String address) {
    this.environment = environment;
    this.project = project;
    named = address;
    if (!environment.get("GIT_CONFIG_NOSYSTEM").orElse("0").matches("(?i)1|true|yes|on")) {
      systemFile(environment).ifPresent(file -> read(file, 0));
    }
    String global = environment.variables().get("GIT_CONFIG_GLOBAL");
    (global != null
            ? List.of(Path.of(global))
            : List.of(
                environment.folder("XDG_CONFIG_HOME", ".config").resolve("git/config"),
                home().resolve(".gitconfig")))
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
  }

  /** To find this file JGit would start git, which opening a project must not do. */
  static Optional<Path> systemFile(Environment environment) {
    return environment
        .get("GIT_CONFIG_SYSTEM")
        .map(Path::of)
        .or(() -> SYSTEM_FILES.stream().map(Path::of).filter(Files::isRegularFile).findFirst());
  }

  /** The address after the longest url.BASE.insteadOf that matches it. */
  String address() {
    return entries.stream()
        .filter(
            each ->
                each.section().equals("url")
                    && each.name().equals("insteadof")
                    && named.startsWith(each.value()))
        .max(Comparator.comparingInt(each -> each.value().length()))
        .map(rule -> rule.subsection() + named.substring(rule.value().length()))
        .orElse(named);
  }

  /** The options that give git, run in the cache, what it would read in the project. */
  List<String> options() {
    return conditional.stream().flatMap(file -> Stream.of("-c", "include.path=" + file)).toList();
  }

  /** A setting that bears on this address and that only git itself can follow, if there is one. */
  Optional<String> beyondJgit() {
    String address = address();
    if (!Source.onNetwork(address)) {
      return Optional.empty();
    }
    if (address.matches("(?i)https?://.*")) {
      return key(each ->
              each.section().equals("http")
                  && !each.name().matches("postbuffer|version|lowspeed.*|maxrequests")
                  && concerns(each.subsection()))
          .or(() -> variable("GIT_SSL_.*|(?i:all_proxy)"))
          .or(
              () ->
                  variable("(?i:https?_proxy)")
                      .filter(
                          name ->
                              environment.get(name).orElse("").matches(".*@.*|(socks|https).*")))
          .or(this::netrc);
    }
    if (address.startsWith("git://")) {
      return key(each -> each.section().equals("core") && each.name().equals("gitproxy"))
          .or(() -> variable("GIT_PROXY_COMMAND"));
    }
    if (!address.equals(named) && address.matches("(?!(git\\+)?ssh:)[\\w+-]+(::|://).*")) {
      return Optional.of("the remote helper of url.insteadOf");
    }
    return key(each -> each.section().equals("core") && each.name().equals("sshcommand"))
        .or(() -> variable("GIT_SSH(_COMMAND)?"));
  }

  private String host() {
    return address().replaceFirst("^\\w+://([^/@]*@)?([^/:]*).*", "$2");
  }

  /** Git itself decides whether the rest of an http.URL section matches. */
  private boolean concerns(String url) {
    return url.isEmpty()
        || url.contains("*")
        || url.toLowerCase(Locale.ROOT).contains(host().toLowerCase(Locale.ROOT));
  }

  private Optional<String> netrc() {
    Pattern entry =
        Pattern.compile("(?im)\\bmachine\\s+" + Pattern.quote(host()) + "(\\s|$)|^\\s*default\\b");
    return Stream.of(".netrc", "_netrc")
        .filter(name -> entry.matcher(FileTrees.head(home().resolve(name), 1 << 20)).find())
        .map(name -> "~/" + name)
        .findFirst();
  }

  private Optional<String> key(Predicate<Entry> test) {
    return entries.stream()
        .filter(test)
        .map(each -> each.section() + "." + each.name())
        .findFirst();
  }

  private Optional<String> variable(String pattern) {
    return environment.variables().keySet().stream()
        .filter(name -> name.matches(pattern) && environment.get(name).isPresent())
        .sorted()
        .findFirst();
  }

  private Path home() {
    return environment.get("HOME").map(Path::of).orElse(environment.home());
  }

  private void add(String key, String value) {
    int first = key.indexOf('.');
    int last = key.lastIndexOf('.');
    if (first > 0) {
      add(
          new Entry(
              key.substring(0, first).toLowerCase(Locale.ROOT),
              first == last ? "" : key.substring(first + 1, last),
              key.substring(last + 1).toLowerCase(Locale.ROOT),
              value),
          home(),
          0);
    }
  }

  private void add(Entry entry, Path dir, int depth) {
    entries.add(entry);
    boolean onCondition = entry.section().equals("includeif") && holds(entry.subsection(), dir);
    if (entry.name().equals("path") && (onCondition || entry.section().equals("include"))) {
      Path file =
          entry.value().startsWith("~/")
              ? home().resolve(entry.value().substring(2))
              : dir.resolve(entry.value());
      if (onCondition) {
        conditional.add(file);
      }
      read(file, depth + 1);
    }
  }

  private void read(Path file, int depth) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    Config config = new Config();
    try {
      if (depth > DEEPEST_INCLUDE) {
        throw new IOException("its includes form a cycle");
      }
      config.fromText(new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", ""));
    } catch (IOException | ConfigInvalidException e) {
      throw new ChangeException(
          "Your git settings in " + file + " cannot be read: " + Failures.describe(e), e);
    }
    for (String section : config.getSections()) {
      List<@Nullable String> subsections = new ArrayList<>(config.getSubsections(section));
      subsections.add(null);
      for (String subsection : subsections) {
        for (String name : config.getNames(section, subsection)) {
          for (String value : config.getStringList(section, subsection, name)) {
            add(
                new Entry(
                    section.toLowerCase(Locale.ROOT),
                    requireNonNullElse(subsection, ""),
                    name.toLowerCase(Locale.ROOT),
                    requireNonNullElse(value, "")),
                requireNonNull(file.toAbsolutePath().getParent()),
                depth);
          }
        }
      }
    }
  }

  private boolean holds(String condition, Path dir) {
    String[] parts = condition.split(":", 2);
    String pattern = parts[parts.length - 1].replaceFirst("/$", "/**");
    Path records =
        FileTrees.upwards(project)
            .map(each -> each.resolve(".git"))
            .filter(Files::exists)
            .findFirst()
            .orElse(project.resolve(".git"));
    if (Files.isRegularFile(records)) {
      records =
          records
              .resolveSibling(FileTrees.head(records, 4096).replaceFirst("^gitdir:", "").strip())
              .normalize();
    }
    return switch (parts[0]) {
      case "gitdir", "gitdir/i" -> {
        String whole =
            pattern.startsWith("~/") || pattern.startsWith("./")
                ? slashed(pattern.startsWith("~") ? home() : dir) + pattern.substring(1)
                : pattern.matches("(/|\\w:).*") ? pattern : "**/" + pattern;
        yield Stream.of(records, FileTrees.real(records))
            .anyMatch(each -> matches(whole, slashed(each), parts[0].endsWith("/i")));
      }
      case "onbranch" ->
          matches(
              pattern,
              FileTrees.head(records.resolve("HEAD"), 4096).strip().replace("ref: refs/heads/", ""),
              false);
      case "hasconfig" -> {
        String urls = pattern.replace("remote.*.url:", "");
        yield Stream.concat(
                Stream.of(named),
                Pattern.compile("(?m)^\\s*url\\s*=\\s*(\\S+)")
                    .matcher(FileTrees.head(records.resolve("config"), 1 << 16))
                    .results()
                    .map(url -> url.group(1)))
            .anyMatch(url -> matches(urls, url, false));
      }
      default -> false;
    };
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
