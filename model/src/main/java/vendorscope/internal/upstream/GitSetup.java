package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/**
 * Left to itself, JGit spends seconds writing probe files to learn the disk's timestamp resolution,
 * and stores the result in the user's home. This gives it a cautious answer instead.
 */
public final class GitSetup {
  private static final Duration COARSEST_TIMESTAMPS = Duration.ofSeconds(2);
  private static boolean done;

  private GitSetup() {}

  /** Call before any use of a repository. */
  public static synchronized void ensure() {
    if (done) {
      return;
    }
    done = true;
    // To find this file JGit would start git, which opening a project must not do.
    FS.DETECTED.setGitSystemConfig(
        Stream.of(
                requireNonNullElse(System.getenv("GIT_CONFIG_SYSTEM"), "/etc/gitconfig"),
                "/opt/homebrew/etc/gitconfig",
                "/usr/local/etc/gitconfig",
                "C:/Program Files/Git/etc/gitconfig")
            .map(File::new)
            .filter(File::isFile)
            .findFirst()
            .orElse(null));
    SystemReader.setInstance(
        new SystemReader.Delegate(SystemReader.getInstance()) {
          @Override
          public StoredConfig getUserConfig() throws ConfigInvalidException, IOException {
            return new WithResolution(super.getUserConfig());
          }
        });
  }

  private static final class WithResolution extends StoredConfig {
    WithResolution(Config user) {
      super(user);
    }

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
