package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;

/** A Mercurial repository, seen through a clone without files. */
final class HgStore extends ProgramStore {
  HgStore(Remote remote, Path folder, Environment environment, Progress progress) {
    super(remote, folder, environment, progress);
  }

  @Override
  void pull() throws IOException {
    if (cached()) {
      program.run(folder, "pull", "--quiet", "--", remote.url());
    } else {
      create(
          folder,
          draft -> {
            program.run(requireNonNull(draft.getParent()), "init", "--", draft.toString());
            program.run(draft, "pull", "--quiet", "--", remote.url());
          });
    }
  }

  @Override
  public List<Release> releases() throws IOException {
    List<Release> releases = new ArrayList<>();
    for (String kind : List.of("tag", "branch")) {
      program
          .run(
              folder,
              kind.equals("tag") ? "tags" : "branches",
              "-T",
              "{node} {word(0, date|hgdate)} {" + kind + "}\\n")
          .lines()
          .map(line -> line.split(" ", 3))
          .filter(words -> words.length == 3 && !words[2].equals("tip"))
          .forEach(
              words ->
                  releases.add(
                      new Release(words[2], kind.equals("branch"), words[0], time(words[1]))));
    }
    return releases;
  }

  @Override
  public String defaultBranch() {
    return "default";
  }

  @Override
  public Optional<Commit> head() throws IOException {
    return log("default");
  }

  @Override
  public Optional<Commit> find(String id) throws IOException {
    return id.matches("[0-9a-f]{6,40}") ? log("id('" + id + "')") : Optional.empty();
  }

  @Override
  public Map<String, String> export(String revision, Path target) throws IOException {
    archive(program, folder, revision, target);
    return Map.of();
  }

  @Override
  public List<CommitLine> log(String from, String to) throws IOException {
    return program
        .run(
            folder,
            "log",
            "--rev=reverse(only(" + to + ", " + from + "))",
            "-T",
            "{node} {word(0, date|hgdate)} {desc|firstline}\\n")
        .lines()
        .map(line -> line.split(" ", 3))
        .filter(words -> words.length == 3)
        .map(words -> new CommitLine(words[0], time(words[1]), words[2]))
        .toList();
  }

  static void archive(VcsProgram program, Path repository, String revision, Path target)
      throws IOException {
    program.run(
        repository,
        "archive",
        "--config",
        "ui.archivemeta=false",
        "--no-decode",
        "--type=files",
        "--rev=" + revision,
        "--",
        target.toString().replace("%", "%%"));
  }

  private Optional<Commit> log(String revisions) throws IOException {
    return program
        .ask(folder, "log", "--rev=" + revisions, "-T", "{node} {word(0, date|hgdate)}")
        .map(line -> line.split(" ", -1))
        .filter(words -> words.length == 2)
        .map(words -> new Commit(words[0], time(words[1])));
  }

  private static @Nullable Instant time(String seconds) {
    return seconds.matches("\\d{1,12}") ? Instant.ofEpochSecond(Long.parseLong(seconds)) : null;
  }
}
