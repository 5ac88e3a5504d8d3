package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.TextFile;

/**
 * A Subversion folder. It has revision numbers and no tags. There is no history to copy, so the
 * cache holds each revision that was exported.
 */
final class SvnStore extends ProgramStore {
  private static final Pattern COMMIT =
      Pattern.compile("(?s)<commit\\s+revision=\"(\\d+)\">.*?<date>([^<]+)</date>");
  private static final String HEAD = "HEAD";

  SvnStore(Remote remote, Path folder, Environment environment, Progress progress) {
    super(remote, folder, environment, progress);
  }

  @Override
  void pull() throws IOException {
    FileTrees.replace(
        note(HEAD), program.run(scratch(), "info", "--xml", "--", at(HEAD)).getBytes(UTF_8));
  }

  @Override
  public List<Release> releases() {
    return List.of();
  }

  @Override
  public String defaultBranch() {
    return "";
  }

  @Override
  public Optional<Commit> head() {
    return noted(HEAD);
  }

  /** A number names the state of the whole repository, so it stays as it was given. */
  @Override
  public Optional<Commit> find(String id) throws IOException {
    if (!id.matches("\\d{1,9}")) {
      return Optional.empty();
    }
    if (noted(id).isEmpty() && reachable()) {
      Optional<String> info = program.ask(scratch(), "info", "--xml", "--", at(id));
      if (info.isPresent()) {
        FileTrees.replace(note(id), info.get().getBytes(UTF_8));
      }
    }
    return noted(id)
        .or(() -> head().filter(head -> head.revision().equals(id)))
        .map(found -> new Commit(id, found.time()));
  }

  @Override
  public Map<String, String> export(String revision, Path target) throws IOException {
    Path kept = folder.resolve("r" + revision);
    if (!Files.isDirectory(kept)) {
      if (!reachable()) {
        throw remote.offline();
      }
      try {
        create(
            kept,
            draft ->
                program.run(
                    scratch(),
                    "export",
                    "--quiet",
                    "--ignore-externals",
                    "--",
                    at(revision),
                    draft + "@"));
      } catch (VcsProgram.Refusal e) {
        throw remote.unreachable(Failures.describe(e), e);
      }
    }
    for (Map.Entry<String, Path> file : FileTrees.files(kept).entrySet()) {
      FileTrees.copy(file.getValue(), target.resolve(file.getKey()));
    }
    return Map.of();
  }

  @Override
  public List<CommitLine> log(String from, String to) throws IOException {
    if (!reachable()) {
      throw remote.offline();
    }
    return Pattern.compile(
            "(?s)<logentry\\s+revision=\"(\\d+)\">.*?<date>([^<]+)</date>.*?<msg>([^<\\n]*)")
        .matcher(
            program.run(scratch(), "log", "--xml", "--revision=" + to + ":" + from, "--", at(to)))
        .results()
        .filter(entry -> Long.parseLong(entry.group(1)) > Long.parseLong(from))
        .map(
            entry ->
                new CommitLine(
                    entry.group(1),
                    Instant.parse(entry.group(2)),
                    entry.group(3).replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")))
        .toList();
  }

  private String at(String revision) {
    String url = remote.url();
    return (url.contains("://") ? url : Path.of(url).toUri().toString()) + "@" + revision;
  }

  private Optional<Commit> noted(String revision) {
    Matcher commit = COMMIT.matcher(TextFile.read(note(revision)).text());
    return commit.find()
        ? Optional.of(
            new Commit(
                commit.group(1), Instant.parse(commit.group(2)).truncatedTo(ChronoUnit.SECONDS)))
        : Optional.empty();
  }

  private Path note(String revision) {
    return folder.resolve(revision + ".xml");
  }

  /** A folder of ours to run in, which does not make the repository count as fetched. */
  private Path scratch() throws IOException {
    return Files.createDirectories(requireNonNull(folder.getParent()));
  }
}
