package vendorscope.internal.upstream;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import vendorscope.internal.machine.Environment;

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
    FS.DETECTED.setGitSystemConfig(
        GitSettings.systemFile(Environment.system()).map(Path::toFile).orElse(null));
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
