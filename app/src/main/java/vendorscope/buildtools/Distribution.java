package vendorscope.buildtools;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;

/**
 * What the packages of all systems share.
 *
 * @param built where Maven has left the jars
 */
record Distribution(Path checkout, Path built, String version) {
  private static final List<String> MODULES =
      List.of(
          "java.desktop",
          "java.logging",
          "java.management",
          "java.naming",
          "java.rmi",
          "java.security.jgss",
          "java.sql",
          "jdk.crypto.ec",
          "jdk.jfr",
          "jdk.net",
          "jdk.unsupported");

  /**
   * Sound, JPEG and AWT's own windows are not used, and on Linux would each need the system's
   * libraries.
   */
  private static final String UNUSED =
      "**/libjavajpeg.so,**/libsplashscreen.so,**/libjsound.so,**/libawt_xawt.so,**/libjawt.so";

  private static final Pattern LICENSE_TEXT =
      Pattern.compile("(?i)(META-INF/)?[^/]*(licen[cs]e|notice|copying|about\\.html)[^/]*");

  Path out() {
    return checkout.resolve("target/dist");
  }

  /** A folder for what is made on the way. */
  Path work() {
    return built.resolve("dist");
  }

  Path source(String name) {
    return checkout.resolve("app/src/dist").resolve(name);
  }

  Path icon() {
    return checkout.resolve("resources/src/main/resources/vendorscope/icon.png");
  }

  Path javaOptions() {
    return checkout.resolve("config/java.options");
  }

  Path archive(String extension) {
    return out()
        .resolve(
            String.join("-", "vendorscope", version, Environment.hostOs(), Environment.hostArch())
                + extension);
  }

  void tar(Path image) throws IOException {
    Tools.run(
        "tar",
        "-C",
        requireNonNull(image.getParent()),
        "-czf",
        archive(".tar.gz"),
        image.getFileName());
  }

  /** Fills a folder with the jars, their licenses and Java's options. */
  void copyProgram(Path folder) throws IOException {
    FileTrees.copy(javaOptions(), folder.resolve("java.options"));
    FileTrees.copy(built.resolve("vendorscope.jar"), folder.resolve("vendorscope.jar"));
    try (FileSystem content = FileSystems.newFileSystem(folder.resolve("vendorscope.jar"))) {
      for (Path tool : FileTrees.children(content.getPath("vendorscope/buildtools"), "*")) {
        Files.delete(tool);
      }
    }
    FileTrees.copy(built.resolve("THIRD-PARTY.txt"), folder.resolve("licenses/THIRD-PARTY.txt"));
    for (Path jar : FileTrees.children(built.resolve("lib"), "*.jar")) {
      String name = jar.getFileName().toString();
      FileTrees.copy(jar, folder.resolve(name));
      copyLicenses(jar, folder.resolve("licenses").resolve(name.replaceFirst("\\.jar$", "")));
    }
    ClassArchive.removeSignatures(folder);
  }

  private static void copyLicenses(Path jar, Path folder) throws IOException {
    try (ZipFile content = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(content.entries())) {
        if (LICENSE_TEXT.matcher(entry.getName()).matches()) {
          FileTrees.createParents(folder.resolve(entry.getName()));
          Files.copy(content.getInputStream(entry), folder.resolve(entry.getName()));
        }
      }
    }
  }

  /** Makes a Java runtime with the modules that every system needs, and these. */
  void linkRuntime(Path folder, String... modules) throws IOException {
    Tools.jdk(
        "jlink",
        "--strip-debug",
        "--no-man-pages",
        "--no-header-files",
        "--exclude-files",
        UNUSED,
        "--output",
        folder,
        "--add-modules",
        Stream.concat(MODULES.stream(), Stream.of(modules)).collect(Collectors.joining(",")));
  }

  /** Archives a runtime's own classes, which needs no jar and so holds wherever it is unpacked. */
  static void archiveClasses(Path runtime) throws IOException {
    Tools.run(runtime.resolve("bin/java"), "-Xshare:dump", "-Xlog:disable");
  }
}
