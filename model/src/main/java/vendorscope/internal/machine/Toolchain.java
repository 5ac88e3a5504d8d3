package vendorscope.internal.machine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;

/**
 * An installed Go.
 *
 * @param version such as {@code 1.26.8}
 */
public record Toolchain(Path root, String version) {
  private static final Pattern VERSION = Pattern.compile("go(1\\.\\d{1,4}[\\w.]*)");

  /** The installation in a folder, if it has {@code src/runtime} and {@code VERSION}. */
  public static Optional<Toolchain> at(Path root) {
    if (!Files.isDirectory(root.resolve("src/runtime"))) {
      return Optional.empty();
    }
    Matcher matcher = VERSION.matcher(TextFile.read(root.resolve("VERSION")).text());
    return matcher.find() ? Optional.of(new Toolchain(root, matcher.group(1))) : Optional.empty();
  }

  /** The GOROOT of a go command, if it is a real one or a link to one, and no shim. */
  public static Path rootOf(Path program) {
    return FileTrees.real(program).resolve("../..").normalize();
  }

  public Path program() {
    return root.resolve(Environment.windows() ? "bin/go.exe" : "bin/go");
  }

  /** The 26 of 1.26.8. */
  public int minor() {
    return Integer.parseInt(version.split("\\D")[1]);
  }

  public boolean supports(String goLine) {
    return Versions.compareGo(version, goLine) >= 0;
  }
}
