package vendorscope.internal.upstream;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Progress;

/** Asks the desktop whether it is dark. */
public final class SystemTheme {
  private SystemTheme() {}

  /** False too if it does not say. Blocks. */
  public static boolean dark(Environment environment, Progress progress) {
    return dark(Environment.hostOs(), environment, progress);
  }

  static boolean dark(String os, Environment environment, Progress progress) {
    Function<List<String>, String> ask = command -> ask(command, environment, progress);
    if (os.equals("darwin")) {
      return ask.apply(List.of("defaults", "read", "-g", "AppleInterfaceStyle")).contains("dark");
    }
    if (os.equals("windows")) {
      return ask.apply(
              List.of(
                  "reg",
                  "query",
                  "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize",
                  "/v",
                  "AppsUseLightTheme"))
          .endsWith("0x0");
    }
    Optional<String> desktop = environment.get("XDG_CURRENT_DESKTOP");
    if (desktop.isEmpty()) {
      return false;
    }
    if (desktop.get().contains("KDE")) {
      return kdeDark(environment);
    }
    Function<String, String> gnome =
        key -> ask.apply(List.of("gsettings", "get", "org.gnome.desktop.interface", key));
    String scheme = gnome.apply("color-scheme");
    return (scheme.contains("prefer-") ? scheme : gnome.apply("gtk-theme")).contains("dark");
  }

  /** A colour scheme can have any name, so the colour of its windows decides. */
  private static boolean kdeDark(Environment environment) {
    Matcher colour =
        Pattern.compile(
                "(?ms)^\\[Colors:Window]$[^\\[]*?^BackgroundNormal=(\\d{1,3}),(\\d{1,3}),(\\d{1,3})")
            .matcher(
                FileTrees.head(
                    environment.folder("XDG_CONFIG_HOME", ".config").resolve("kdeglobals"),
                    1 << 20));
    return colour.find()
        && IntStream.of(1, 2, 3).map(part -> Integer.parseInt(colour.group(part))).sum() < 3 * 128;
  }

  /** What a program prints, in lower case; or "" if it cannot be run. */
  private static String ask(List<String> command, Environment environment, Progress progress) {
    List<Path> found = environment.programs(command.get(0));
    try {
      return found.isEmpty()
          ? ""
          : Processes.run(
                  Stream.concat(Stream.of(found.get(0).toString()), command.stream().skip(1))
                      .toList(),
                  environment.home(),
                  environment.variables(),
                  "",
                  progress)
              .out()
              .strip()
              .toLowerCase(Locale.ROOT);
    } catch (IOException e) {
      return "";
    }
  }
}
