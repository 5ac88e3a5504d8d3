package vendorscope.internal.sample;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.KnownTags;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * Builds a sample from an archive whose comment is a recipe, with a command on each line:
 *
 * <pre>
 * repository NAME VERSION DATE [NAME@VERSION...]   a git tag, with those versions in its vendor/
 * module NAME VERSION DATE                         a version on a module proxy
 * project FOLDER [NAME@VERSION...]                 the project, with those versions in vendor/
 * </pre>
 *
 * <p>A version has the files of the one before it, less its vendor folder, and over them those
 * below {@code NAME@VERSION/} in the archive. In any file {@code {{NAME@VERSION}}} stands for that
 * version's revision. The files below {@code vulndb/} are the sample's vulnerability database.
 */
public final class SampleInstaller {
  private static final Pattern REVISION = Pattern.compile("\\{\\{(\\S+@\\S+)}}");

  private final Archive archive;
  private final Path home;
  private final Map<String, Map<String, String>> latest = new HashMap<>();
  private final Map<String, Map<String, String>> vendorable = new HashMap<>();
  private final Map<String, Map<String, String>> revisions = new TreeMap<>();

  private SampleInstaller(Archive archive, Path home) {
    this.archive = archive;
    this.home = home;
  }

  /** Makes a fresh copy among the user's samples and returns the project's folder. */
  public static Path install(String name, String recipe, Environment environment)
      throws IOException {
    AppFolders folders = new AppFolders(environment);
    Files.createDirectories(folders.samples());
    int number = 1;
    while (Files.exists(folders.samples().resolve(name + "-" + number))) {
      number++;
    }
    SampleInstaller installer =
        new SampleInstaller(
            Archive.parse(recipe),
            Files.createDirectory(folders.samples().resolve(name + "-" + number)));
    Path project = installer.build();
    for (Map.Entry<String, Map<String, String>> tags : installer.revisions.entrySet()) {
      new KnownTags(folders).remember(tags.getKey(), tags.getValue());
    }
    return project;
  }

  private Path build() throws IOException {
    Path project = home;
    for (String line : archive.comment().lines().toList()) {
      List<String> words = List.of(line.strip().split(" +"));
      switch (words.get(0)) {
        case "repository", "module" -> release(words);
        case "project" -> {
          project = home.resolve(words.get(1));
          Archive.write(withVendor(filled(words.get(1)), words.subList(2, words.size())), project);
        }
        default -> {
          // Any other line describes the sample.
        }
      }
    }
    Map<String, String> database = archive.below("vulndb");
    Archive.write(database, home.resolve("upstream/vulndb"));
    StringBuilder mirrors = new StringBuilder("repos:\n");
    revisions
        .keySet()
        .forEach(
            name ->
                mirrors.append(
                    "- original: https://"
                        + name
                        + "\n  repo: "
                        + GoYaml.inline(repository(name).toString())
                        + "\n  vcs: git\n"));
    FileTrees.write(home.resolve("glide/mirrors.yaml"), mirrors.toString());
    FileTrees.write(
        home.resolve(Environment.SAMPLE_SETTINGS),
        String.join(
            "\n",
            "GLIDE_HOME=" + home.resolve("glide"),
            "GOPROXY=" + home.resolve("upstream/proxy").toUri(),
            "GONOPROXY=none",
            "GOSUMDB=off",
            "GOMODCACHE=" + home.resolve("module-cache"),
            "GOFLAGS=-modcacherw",
            "GO111MODULE=on",
            "GOWORK=auto",
            database.isEmpty()
                ? ""
                : Environment.SAMPLE_DATABASE
                    + "="
                    + home.resolve("upstream/vulndb").toUri()
                    + "\n"));
    return project;
  }

  private void release(List<String> words) throws IOException {
    String name = words.get(1);
    String version = words.get(2);
    Instant date = LocalDate.parse(words.get(3)).atTime(12, 0).toInstant(ZoneOffset.UTC);
    Map<String, String> files = new TreeMap<>(latest.getOrDefault(name, Map.of()));
    files.putAll(filled(name + "@" + version));
    latest.put(name, files);
    Map<String, String> all = withVendor(files, words.subList(4, words.size()));
    if (words.get(0).equals("module")) {
      LocalProxy.publish(
          home.resolve("upstream/proxy"), new ModuleVersion(name, version), date, all);
      all.remove(ModFile.GO_MOD);
    } else {
      String revision = LocalGit.publish(repository(name), version, date, all);
      revisions.computeIfAbsent(name, key -> new TreeMap<>()).put(version, revision);
      LocalProxy.publishTag(
          home.resolve("upstream/proxy"), new ModuleVersion(name, version), revision, date, files);
    }
    vendorable.put(name + "@" + version, all);
  }

  private Map<String, String> withVendor(Map<String, String> files, List<String> releases) {
    Map<String, String> all = new TreeMap<>(files);
    for (String release : releases) {
      requireNonNull(vendorable.get(release), release)
          .forEach((file, body) -> all.put("vendor/" + release.split("@")[0] + "/" + file, body));
    }
    return all;
  }

  private Map<String, String> filled(String folder) {
    Map<String, String> files = archive.below(folder);
    files.replaceAll(
        (name, body) ->
            REVISION
                .matcher(body)
                .replaceAll(
                    match -> {
                      String[] release = match.group(1).split("@");
                      return requireNonNull(
                          revisions.getOrDefault(release[0], Map.of()).get(release[1]),
                          match.group(1));
                    }));
    return files;
  }

  private Path repository(String name) {
    return home.resolve("upstream/git").resolve(name + ".git");
  }
}
