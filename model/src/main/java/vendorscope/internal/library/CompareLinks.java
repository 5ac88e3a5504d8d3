package vendorscope.internal.library;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;

/** The pages on which code hosts compare two versions. */
public final class CompareLinks {
  /** Vanity paths whose repositories are on GitHub, with what stands for them there. */
  private static final Map<String, String> ON_GITHUB =
      Map.of(
          "golang.org/x/",
          "golang/",
          "k8s.io/",
          "kubernetes/",
          "sigs.k8s.io/",
          "kubernetes-sigs/",
          "go.uber.org/",
          "uber-go/",
          "go.etcd.io/",
          "etcd-io/",
          "google.golang.org/grpc/",
          "grpc/grpc-go/",
          "google.golang.org/protobuf/",
          "protocolbuffers/protobuf-go/",
          "go.opentelemetry.io/otel/",
          "open-telemetry/opentelemetry-go/",
          "go.opentelemetry.io/contrib/",
          "open-telemetry/opentelemetry-go-contrib/",
          "cloud.google.com/go/",
          "googleapis/google-cloud-go/");

  private CompareLinks() {}

  /**
   * Empty if the host is not known, or either version is none. The older version comes first, since
   * a host's A...B shows only what B has and A lacks. Where the names do not tell which is older,
   * as with commits, the page compares the two trees directly.
   */
  public static Optional<String> of(String dependency, @Nullable String from, @Nullable String to) {
    return link(dependency, from, to, false);
  }

  /** The same for an update, where a commit is known to be older than what follows it. */
  public static Optional<String> ofUpdate(
      String dependency, @Nullable String from, @Nullable String to) {
    return link(dependency, from, to, true);
  }

  private static Optional<String> link(
      String dependency, @Nullable String from, @Nullable String to, boolean update) {
    if (from == null
        || to == null
        || from.equals(to)
        || !Stream.of(dependency, from, to).allMatch(text -> text.matches("[\\w.+~/-]+"))) {
      return Optional.empty();
    }
    String path = hosted(ImportPaths.withoutMajor(dependency) + "/").replaceFirst("/$", "");
    String repository = ImportPaths.first(path, 3);
    // A module in a folder of its repository has tags that start with that folder.
    UnaryOperator<String> ref =
        version ->
            Versions.pseudoRevision(version).isPresent() || Versions.commit(version)
                ? Versions.inRepository(version)
                : ImportPaths.join(
                    ImportPaths.below(path, repository), Versions.inRepository(version));
    int order = order(from, to);
    boolean direct = order == 0 && !update;
    String older = ref.apply(order > 0 ? to : from);
    String newer = ref.apply(order > 0 ? from : to);
    String range = older + (direct ? ".." : "...") + newer;
    return Optional.ofNullable(
        switch (ImportPaths.first(path, 1)) {
          case "github.com", "codeberg.org" -> "https://" + repository + "/compare/" + range;
          // GitLab's groups nest, so a longer path does not tell where its repository ends.
          case "gitlab.com" ->
              path.equals(repository)
                  ? "https://"
                      + repository
                      + "/-/compare/"
                      + older
                      + "..."
                      + newer
                      + (direct ? "?straight=true" : "")
                  : null;
          // Bitbucket has no direct comparison.
          case "bitbucket.org" ->
              direct
                  ? null
                  : "https://" + repository + "/branches/compare/" + newer + "%0D" + older;
          default -> null;
        });
  }

  /** Negative if the first is older, and 0 if the names do not tell. */
  private static int order(String one, String other) {
    Optional<String> time = Versions.pseudoTime(one);
    Optional<String> otherTime = Versions.pseudoTime(other);
    if (time.isPresent() && otherTime.isPresent()) {
      return time.get().compareTo(otherTime.get());
    }
    // Digits alone may be a commit.
    boolean numbered =
        Stream.of(one, other)
            .allMatch(
                name -> Versions.semantic(name) && (name.contains(".") || name.startsWith("v")));
    return numbered ? Versions.compare(one, other) : 0;
  }

  private static String hosted(String path) {
    return ON_GITHUB.entrySet().stream()
        .filter(each -> path.startsWith(each.getKey()))
        .findFirst()
        .map(each -> "github.com/" + each.getValue() + path.substring(each.getKey().length()))
        .orElse(
            path.replaceFirst("^gopkg\\.in/([^/]+)/$", "github.com/go-$1/$1/")
                .replaceFirst("^gopkg\\.in/", "github.com/"));
  }
}
