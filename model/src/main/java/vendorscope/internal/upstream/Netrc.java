package vendorscope.internal.upstream;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ImportPaths;

/** The passwords in the user's .netrc, which go sends with a request over https. */
final class Netrc {
  private static final int LARGEST = 1 << 20;

  private Netrc() {}

  /** That of the longest machine name that fits. Such a name may have a port and a path. */
  static Optional<WebAddress.Login> loginFor(GoSettings settings, WebAddress address) {
    boolean wanted =
        Stream.of(settings.get("GOAUTH").orElse("netrc").split(";"))
            .anyMatch(method -> method.strip().equals("netrc"));
    if (!wanted || !address.secure()) {
      return Optional.empty();
    }
    Map<String, WebAddress.Login> logins =
        parse(FileTrees.head(file(settings.environment()), LARGEST));
    return ImportPaths.longestPrefix(
            address.authority() + address.path().replaceFirst("/?\\?.*", ""), logins.keySet())
        .map(logins::get);
  }

  private static Path file(Environment environment) {
    Path older = environment.home().resolve("_netrc");
    return environment.folder(
        "NETRC", Environment.windows() && Files.exists(older) ? "_netrc" : ".netrc");
  }

  /**
   * The first entry of a machine counts. Go takes nothing from the default entry, nor from a macro.
   */
  private static Map<String, WebAddress.Login> parse(String text) {
    Map<String, WebAddress.Login> logins = new HashMap<>();
    Map<String, String> entry = new HashMap<>();
    String entries = text.replace("\r", "").replaceAll("(?ms)^[ \\t]*macdef\\s.*?(\\n\\n|\\z)", "");
    for (String line : entries.lines().toList()) {
      String[] words = line.strip().split("\\s+");
      if (line.strip().equals("default")) {
        break;
      }
      for (int i = 0; i + 1 < words.length; i += 2) {
        if (words[i].equals("machine")) {
          entry.clear();
        }
        entry.put(words[i], words[i + 1]);
        String machine = entry.get("machine");
        String user = entry.get("login");
        String password = entry.get("password");
        if (machine != null && user != null && password != null) {
          logins.putIfAbsent(
              machine.replaceAll("^https://|/$", ""), new WebAddress.Login(user, password));
        }
      }
    }
    return logins;
  }
}
