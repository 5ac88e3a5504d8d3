package vendorscope.internal.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;

/** Publishes module versions in a folder that GOPROXY can name with a file:// address. */
final class LocalProxy {
  private LocalProxy() {}

  /**
   * Publishes a git tag as a proxy would: without its vendor folder, and under its revision too.
   */
  static void publishTag(
      Path proxy, ModuleVersion tag, String revision, Instant date, Map<String, String> files)
      throws IOException {
    boolean plain = tag.version().matches("v[01]\\..*") || tag.path().startsWith("gopkg.in/");
    ModuleVersion module =
        new ModuleVersion(tag.path(), tag.version() + (plain ? "" : "+incompatible"));
    publish(proxy, module, date, files);
    Path dir = proxy.resolve(ModuleCache.escape(module.path())).resolve("@v");
    Files.copy(
        dir.resolve(ModuleCache.escape(module.version()) + ".info"),
        dir.resolve(revision + ".info"));
  }

  static void publish(Path proxy, ModuleVersion module, Instant date, Map<String, String> files)
      throws IOException {
    Path dir = proxy.resolve(ModuleCache.escape(module.path())).resolve("@v");
    String version = ModuleCache.escape(module.version());
    FileTrees.write(
        dir.resolve(version + ".info"),
        "{\"Version\":\"" + module.version() + "\",\"Time\":\"" + date + "\"}\n");
    FileTrees.write(
        dir.resolve(version + ".mod"),
        files.getOrDefault(ModFile.GO_MOD, "module " + module.path() + "\n"));
    Files.writeString(
        dir.resolve("list"),
        module.version() + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(dir.resolve(version + ".zip")))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(
            new ZipEntry(module.path() + "@" + module.version() + "/" + file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
  }
}
