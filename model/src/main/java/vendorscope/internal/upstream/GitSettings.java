package vendorscope.internal.upstream;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.text.GitConfigText.Entry;
import vendorscope.internal.tool.legacy.Source;

/**
 * The user's git configuration for one address, from the places in which git looks. Nothing in a
 * project's own .git/config is obeyed.
 */
final class GitSettings {

  private final Environment environment;
  private final String named;
  private final List<Entry> entries;
  private final List<Path> conditional;

  /** Reads them. A conditional include counts as it would in the project's repository. */
  GitSettings(Environment environment, Path project, String address) {
    this.environment = environment;
    named = address;
    GitConfigFiles files =
        new GitConfigFiles(environment, GitConfigFiles.recordsAround(project), List.of(address))
            .readUser();
    entries = files.entries();
    conditional = files.conditional();
  }

  /** The address after the longest url.BASE.insteadOf that matches it. */
  String address() {
    return entries.stream()
        .filter(each -> each.is("url.insteadof") && named.startsWith(each.value()))
        .max(Comparator.comparingInt(each -> each.value().length()))
        .map(rule -> rule.scope() + named.substring(rule.value().length()))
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
                  && concerns(each.scope()))
          .or(() -> variable("GIT_SSL_.*|(?i:all_proxy)"))
          .or(this::netrc);
    }
    if (address.startsWith("git://")) {
      return key(each -> each.is("core.gitproxy")).or(() -> variable("GIT_PROXY_COMMAND"));
    }
    if (!address.equals(named) && address.matches("(?!(git\\+)?ssh:)[\\w+-]+(::|://).*")) {
      return Optional.of("the remote helper of url.insteadOf");
    }
    return key(each -> each.is("core.sshcommand")).or(() -> variable("GIT_SSH(_COMMAND)?"));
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
        .filter(
            name ->
                entry
                    .matcher(
                        FileTrees.head(GitConfigFiles.home(environment).resolve(name), 1 << 20))
                    .find())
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
}
