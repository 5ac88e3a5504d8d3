package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.FS_POSIX;
import org.eclipse.jgit.util.FS_Win32;
import org.eclipse.jgit.util.SystemReader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.text.GitConfigText.Entry;

/**
 * Gives JGit the settings as git reads them. Its own parser refuses files that git accepts, and it
 * knows no conditional includes.
 */
public final class GitSetup {
  private static final Duration COARSEST_TIMESTAMPS = Duration.ofSeconds(2);

  /** The files that stand in for a repository's own, by their text. They last until Java exits. */
  private static final Map<String, File> RESTATED = new HashMap<>();

  private static volatile StoredConfig user = new Given(List.of());

  static {
    // JGit would start git to find this file.
    FS.DETECTED.setGitSystemConfig(null);
    SystemReader.setInstance(
        new SystemReader.Delegate(SystemReader.getInstance()) {
          @Override
          public StoredConfig getUserConfig() {
            return user;
          }

          @Override
          public StoredConfig getSystemConfig() {
            return user;
          }
        });
  }

  private GitSetup() {}

  /** The one way to open or create a repository. */
  public static FileRepositoryBuilder builder() {
    return builder(Environment.system());
  }

  static FileRepositoryBuilder builder(Environment environment) {
    user = new Given(new GitConfigFiles(environment, null, List.of()).readUser().entries());
    FS files =
        Environment.windows()
            ? new FS_Win32(FS.DETECTED) {
              @Override
              public File resolve(File dir, String name) {
                return readable(super.resolve(dir, name), environment);
              }
            }
            : new FS_POSIX(FS.DETECTED) {
              @Override
              public File resolve(File dir, String name) {
                return readable(super.resolve(dir, name), environment);
              }
            };
    return new FileRepositoryBuilder().setFS(files);
  }

  /** A file itself; but for a repository's settings that JGit would misread, a plainer copy. */
  private static File readable(File file, Environment environment) {
    File records = file.getParentFile();
    if (!file.getName().equals(Constants.CONFIG)
        || !file.isFile()
        || !new File(records, Constants.HEAD).isFile()) {
      return file;
    }
    List<Entry> entries =
        new GitConfigFiles(environment, records.toPath(), List.of())
            .readUser()
            .read(file.toPath())
            .entries();
    Config meant = new Given(entries);
    FileBasedConfig seen = new FileBasedConfig(user, file, FS.DETECTED);
    try {
      seen.load();
      if (entries.stream()
          .allMatch(
              entry -> includes(entry) || valueIn(meant, entry).equals(valueIn(seen, entry)))) {
        return file;
      }
    } catch (IOException | ConfigInvalidException e) {
      // Git reads it all the same.
    }
    return restated(meant.toText());
  }

  private static boolean includes(Entry entry) {
    return entry.section().matches("include(if)?");
  }

  private static String valueIn(Config config, Entry entry) {
    return requireNonNullElse(
        config.getString(entry.section(), entry.subsection(), entry.name()), "");
  }

  private static synchronized File restated(String text) {
    return RESTATED.computeIfAbsent(
        text,
        absent -> {
          try {
            return Files.writeString(new Scratch().folder().resolve(Constants.CONFIG), text)
                .toFile();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Settings whose includes have been followed already. */
  private static final class Given extends StoredConfig {
    Given(List<Entry> entries) {
      for (Entry entry : entries) {
        if (!includes(entry)) {
          List<String> values =
              new ArrayList<>(
                  Arrays.asList(getStringList(entry.section(), entry.subsection(), entry.name())));
          values.add(entry.value());
          setStringList(entry.section(), entry.subsection(), entry.name(), values);
        }
      }
    }

    /**
     * Left to itself, JGit spends seconds writing probe files to learn the disk's timestamp
     * resolution, and stores the result in the user's home. This is a cautious answer instead.
     */
    @Override
    public long getTimeUnit(
        String section, String subsection, String name, long fallback, TimeUnit unit) {
      return section.equals(ConfigConstants.CONFIG_FILESYSTEM_SECTION)
          ? unit.convert(COARSEST_TIMESTAMPS)
          : super.getTimeUnit(section, subsection, name, fallback, unit);
    }

    @Override
    public void load() {}

    @Override
    public void save() {}
  }
}
