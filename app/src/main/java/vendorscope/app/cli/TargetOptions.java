package vendorscope.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vendorscope.internal.project.Target;

/** The options that choose a build. */
final class TargetOptions {
  @Option(
      names = "--goos",
      paramLabel = "OS",
      description = "The operating system; by default this one, or GOOS.")
  private @Nullable String goos;

  @Option(
      names = "--goarch",
      paramLabel = "ARCH",
      description = "The architecture; by default this one, or GOARCH.")
  private @Nullable String goarch;

  @Option(names = "--tags", paramLabel = "TAGS", description = "Build tags, separated by commas.")
  private @Nullable String tags;

  @Option(names = "--test", description = "Follow the imports of tests too.")
  private boolean tests;

  /** Those that were given, a word each, for a command that is to see the same build. */
  List<String> words(Cli cli) {
    List<String> words = new ArrayList<>();
    if (goos != null) {
      words.add("--goos=" + goos);
    }
    if (goarch != null) {
      words.add("--goarch=" + goarch);
    }
    if (tags != null) {
      words.add("--tags=" + tags);
    }
    if (tests) {
      words.add("--test");
    }
    if (cli.allModules()) {
      words.add("--all-modules");
    }
    return words;
  }

  Target over(Target usual) {
    Target target =
        usual
            .withPlatform(
                requireNonNullElse(goos, usual.goos()), requireNonNullElse(goarch, usual.goarch()))
            .withTests(tests);
    return tags == null ? target : target.withTags(tags);
  }
}
