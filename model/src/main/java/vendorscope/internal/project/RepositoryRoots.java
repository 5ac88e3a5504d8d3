package vendorscope.internal.project;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts an import path to its repository, for the hosts where no request is needed. */
public final class RepositoryRoots {
  private static final List<Pattern> RULES =
      Stream.of(
              "(?:github\\.com|bitbucket\\.org)/[^/]+/[^/]+",
              "launchpad\\.net/~[^/]+/[^/]+/[^/]+",
              "launchpad\\.net/[^/]+(?:/[^/]+)?",
              "git\\.launchpad\\.net/[^/]+",
              "hub\\.jazz\\.net/git/[^/]+/[^/]+",
              "code\\.google\\.com/[pr]/[^/]+",
              "[^/]+\\.[^/]+/.*?\\.(?:git|hg|bzr|svn)")
          .map(rule -> Pattern.compile(rule + "(?=/|$)"))
          .toList();

  /**
   * Hosts whose go-get pages follow a pattern. Good for drawing, but glide's hash must not use it.
   */
  private static final Pattern CUSTOMARY =
      Pattern.compile(
          "(?:golang\\.org/x/[^/]+|gopkg\\.in/(?:[^/]+/)??[^/]+\\.v\\d+[^/]*"
              + "|(?:k8s\\.io|sigs\\.k8s\\.io|google\\.golang\\.org|go\\.uber\\.org|cloud\\.google\\.com)/[^/]+)(?=/|$)");

  private RepositoryRoots() {}

  /** The root by the static rules that glide applies. */
  public static Optional<String> byRule(String path) {
    return RULES.stream()
        .map(rule -> rule.matcher(path))
        .filter(Matcher::lookingAt)
        .map(Matcher::group)
        .findFirst();
  }

  /** The root by rule, or by the custom of a well-known host. */
  public static Optional<String> byCustom(String path) {
    Matcher matcher = CUSTOMARY.matcher(path);
    return matcher.lookingAt() ? Optional.of(matcher.group()) : byRule(path);
  }
}
