package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;

/**
 * A Bazaar branch, seen through a copy without files. Revisions are its ids; numbers are read too.
 */
final class BzrStore extends ProgramStore {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss xx", Locale.ROOT);

  BzrStore(Remote remote, Path folder, Environment environment, Progress progress) {
    super(remote, folder, environment, progress);
  }

  @Override
  void pull() throws IOException {
    if (cached()) {
      program.run(folder, "pull", "--quiet", "--overwrite", "--", remote.url());
    } else {
      create(
          folder,
          draft ->
              program.run(
                  requireNonNull(draft.getParent()),
                  "branch",
                  "--quiet",
                  "--no-tree",
                  "--standalone",
                  "--",
                  remote.url(),
                  draft.toString()));
    }
  }

  @Override
  public List<Release> releases() throws IOException {
    return program
        .run(folder, "tags", "--show-ids")
        .lines()
        .map(line -> line.split("\\s+", -1))
        .filter(words -> words.length == 2)
        .map(words -> new Release(words[0], false, words[1], null))
        .toList();
  }

  @Override
  public String defaultBranch() {
    return "";
  }

  @Override
  public Optional<Commit> head() throws IOException {
    return info("last:1");
  }

  @Override
  public Optional<Commit> find(String id) throws IOException {
    return id.contains("..")
        ? Optional.empty()
        : info((id.matches("\\d+(\\.\\d+)*") ? "revno:" : "revid:") + id);
  }

  @Override
  public Map<String, String> export(String revision, Path target) throws IOException {
    export(program, folder, revision, target);
    return Map.of();
  }

  /** bzr includes the first revision of a range, and refuses one that runs backwards. */
  @Override
  public List<CommitLine> log(String from, String to) throws IOException {
    List<CommitLine> lines =
        Pattern.compile("(?m)^\\s*([\\d.]+): .*? (\\d{4}-\\d\\d-\\d\\d) (.*)$")
            .matcher(
                program
                    .ask(folder, "log", "--line", "--revision=revid:" + from + "..revid:" + to)
                    .orElse(""))
            .results()
            .map(
                line ->
                    new CommitLine(
                        line.group(1),
                        LocalDate.parse(line.group(2)).atStartOfDay().toInstant(ZoneOffset.UTC),
                        line.group(3)))
            .toList();
    return lines.subList(0, Math.max(0, lines.size() - 1));
  }

  static void export(VcsProgram program, Path branch, String revision, Path target)
      throws IOException {
    program.run(
        branch, "export", "--format=dir", "--revision=revid:" + revision, "--", target.toString());
  }

  private Optional<Commit> info(String revision) throws IOException {
    return program
        .ask(
            folder,
            "version-info",
            "--revision=" + revision,
            "--custom",
            "--template={revision_id} {date}")
        .map(line -> line.strip().split(" ", 2))
        .filter(words -> words.length == 2)
        .map(words -> new Commit(words[0], OffsetDateTime.parse(words[1], DATE).toInstant()));
  }
}
