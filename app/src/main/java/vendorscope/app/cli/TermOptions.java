package vendorscope.app.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.tool.settings.StoredTerms;

/**
 * The options that say what an update may take. Each overrules the term of the same name in
 * vendorscope.yaml.
 */
final class TermOptions {
  @Option(
      names = "--patch",
      negatable = true,
      description = "Only versions with the same major and minor version.")
  private @Nullable Boolean patch;

  @Option(
      names = "--direct",
      negatable = true,
      description = "Only direct dependencies, and what they need.")
  private @Nullable Boolean direct;

  @Option(
      names = "--keep-go",
      negatable = true,
      description = "No version that would raise the go line.")
  private @Nullable Boolean keepGo;

  @Option(
      names = "--min-age",
      paramLabel = "AGE",
      description =
          "No version younger than this, such as 14d, unless it fixes a known vulnerability. It"
              + " goes by the date of the commit, which its author sets.")
  private @Nullable String minAge;

  boolean given() {
    return patch != null || direct != null || keepGo != null || minAge != null;
  }

  Terms of(Project project) {
    Terms stored = StoredTerms.of(project).terms();
    return new Terms(
        Objects.requireNonNullElse(patch, stored.patch()),
        Objects.requireNonNullElse(direct, stored.direct()),
        Objects.requireNonNullElse(keepGo, stored.keepGo()),
        minAge == null ? stored.minAge() : Terms.age(minAge));
  }
}
