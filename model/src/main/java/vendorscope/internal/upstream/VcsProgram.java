package vendorscope.internal.upstream;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;

/**
 * hg, svn or bzr, run without prompts and with output that does not depend on the user's settings.
 */
record VcsProgram(String vcs, String dependency, Environment environment, Progress progress) {
  private static final Map<String, String> PACKAGES =
      Map.of("hg", "Mercurial", "svn", "Subversion", "bzr", "Breezy or Bazaar");

  /** The program ran, and said no. */
  static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String said) {
      super(said);
    }
  }

  /**
   * Returns standard output. Nothing from a manifest may come first in an argument, unless after
   * "--".
   */
  String run(Path dir, String... arguments) throws IOException {
    Path program =
        Stream.concat(
                environment.programs(vcs).stream(),
                vcs.equals("bzr") ? environment.programs("brz").stream() : Stream.empty())
            .findFirst()
            .orElseThrow(
                () ->
                    new ChangeException(
                        ChangeException.Kind.UNAVAILABLE,
                        dependency
                            + " is kept in "
                            + vcs
                            + ", and the "
                            + vcs
                            + " program is not on PATH. Install "
                            + PACKAGES.getOrDefault(vcs, vcs)
                            + ", or set a git mirror for it.",
                        null));
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.add(
        switch (vcs) {
          case "hg" -> "--noninteractive";
          case "svn" -> "--non-interactive";
          default -> "--no-aliases";
        });
    command.addAll(List.of(arguments));
    Processes.Result result =
        Processes.run(
            command,
            dir,
            environment
                .with(
                    Map.of("HGPLAIN", "1", "BRZ_LOG", Environment.windows() ? "NUL" : "/dev/null"))
                .variables(),
            "",
            progress);
    if (result.status() != 0) {
      throw new Refusal(
          result
              .err()
              .lines()
              .filter(line -> !line.isBlank())
              .limit(3)
              .collect(Collectors.joining(" ")));
    }
    return result.out();
  }

  /** Standard output, unless the program refuses. */
  Optional<String> ask(Path dir, String... arguments) throws IOException {
    try {
      return Optional.of(run(dir, arguments));
    } catch (Refusal e) {
      return Optional.empty();
    }
  }
}
