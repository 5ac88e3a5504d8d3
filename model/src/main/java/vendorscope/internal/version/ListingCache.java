package vendorscope.internal.version;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.upstream.Release;

/** The last listing of each dependency, one line to a fact, for when upstream cannot be asked. */
record ListingCache(Environment environment) {
  /** A line may have one more, for a module that has moved. */
  private static final int FIELDS = 6;

  Optional<Listing> read(Project project, Dependency dependency) {
    List<String[]> lines =
        TextFile.read(file(project, dependency))
            .text()
            .lines()
            .map(line -> line.split("\t", -1))
            .toList();
    try {
      if (lines.isEmpty()
          || lines.get(0).length != 3
          || lines.stream().skip(1).anyMatch(words -> words.length < FIELDS)) {
        return Optional.empty();
      }
      String[] head = lines.get(0);
      return Optional.of(
          new Listing(
              lines.stream().skip(1).map(ListingCache::entry).toList(),
              head[1].isEmpty() ? List.of() : List.of(head[1].split(" ")),
              head[2],
              Instant.parse(head[0]),
              Listing.Freshness.CURRENT,
              ""));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static Listing.Entry entry(String[] words) {
    Release release =
        new Release(
            words[0],
            words[1].equals("branch"),
            words[2].isEmpty() ? null : words[2],
            words[3].isEmpty() ? null : Instant.parse(words[3]));
    return new Listing.Entry(
        release, words[4], words[5], words.length > FIELDS ? words[FIELDS] : "");
  }

  void write(Project project, Dependency dependency, Listing listing) throws IOException {
    StringBuilder text =
        new StringBuilder(
            line(
                listing.lookedUp().toString(),
                String.join(" ", listing.majors()),
                listing.deprecated()));
    for (Listing.Entry entry : listing.entries()) {
      Release release = entry.release();
      text.append(
          line(
              release.name(),
              release.branch() ? "branch" : "tag",
              requireNonNullElse(release.revision(), ""),
              Objects.toString(release.date(), ""),
              entry.retracted(),
              entry.go(),
              entry.moved()));
    }
    FileTrees.replace(file(project, dependency), text.toString().getBytes(UTF_8));
  }

  private static String line(String... fields) {
    return Arrays.stream(fields)
        .map(field -> field.replaceAll("\\p{Cntrl}+", " "))
        .collect(Collectors.joining("\t", "", "\n"));
  }

  private Path file(Project project, Dependency dependency) {
    String key =
        project.tool().fetchesRepositories()
            ? dependency.name() + " " + dependency.source()
            : "module " + dependency.name() + " " + origin(dependency.name());
    return new AppFolders(environment).cache().resolve("versions").resolve(Hashes.fileName(key));
  }

  /** Two proxies may offer different versions of one module. */
  private String origin(String module) {
    GoSettings settings = new GoSettings(environment);
    return settings.bypassesProxy(module)
        ? "direct"
        : Words.withoutCredentials(settings.get("GOPROXY").orElse(""));
  }
}
