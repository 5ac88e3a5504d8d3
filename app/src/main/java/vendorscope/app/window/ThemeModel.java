package vendorscope.app.window;

import java.util.Map;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.Settings;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.upstream.SystemTheme;

/** Light or dark: as the user has chosen, or else as the system is. */
final class ThemeModel {
  private static final String CHOSEN = "theme";

  /** What the system said last, so that the window need not wait for it, or flash. */
  private static final String LAST_OF_SYSTEM = "theme.system";

  private final Environment environment;
  private final Settings settings;
  private final JobSlot asking;
  private final ReadOnlyBooleanWrapper dark = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper following = new ReadOnlyBooleanWrapper();

  ThemeModel(Environment environment, Settings settings, Jobs jobs) {
    this.environment = environment;
    this.settings = settings;
    asking = jobs.slot();
    following.set(!settings.get(CHOSEN).orElse("").matches("dark|light"));
    dark.set(settings.get(following.get() ? LAST_OF_SYSTEM : CHOSEN).orElse("").equals("dark"));
  }

  ReadOnlyBooleanProperty dark() {
    return dark.getReadOnlyProperty();
  }

  ReadOnlyBooleanProperty following() {
    return following.getReadOnlyProperty();
  }

  /** Chooses the other theme, which then stays. */
  void toggle() {
    asking.cancel();
    following.set(false);
    dark.set(!dark.get());
    settings.put(Map.of(CHOSEN, word(dark.get())));
  }

  void follow() {
    following.set(true);
    settings.put(Map.of(CHOSEN, "system"));
    refresh();
  }

  /** Asks the system again, if it is being followed. */
  void refresh() {
    if (following.get()) {
      asking.start(
          "", progress -> SystemTheme.dark(environment, progress), this::adopt, unread -> {});
    }
  }

  private void adopt(boolean systemDark) {
    dark.set(systemDark);
    if (!settings.get(LAST_OF_SYSTEM).orElse("light").equals(word(systemDark))) {
      settings.put(Map.of(LAST_OF_SYSTEM, word(systemDark)));
    }
  }

  private static String word(boolean dark) {
    return dark ? "dark" : "light";
  }
}
