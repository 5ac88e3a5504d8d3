package vendorscope.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.ImportPaths;

/** GOROOT/src, or with no Go installed a list of its packages. */
final class StandardLibrary {

  private final @Nullable Path src;
  private final Folders folders;
  private final Set<String> builtIn;
  private final Map<String, Optional<ResolvedImport>> known = new ConcurrentHashMap<>();

  StandardLibrary(@Nullable Toolchain toolchain, Folders folders) {
    src = toolchain == null ? null : toolchain.root().resolve("src");
    this.folders = folders;
    builtIn = toolchain == null ? readBuiltIn() : Set.of();
  }

  /** The standard package of that path. Standard importers also see Go's own vendor folders. */
  Optional<ResolvedImport> find(String path, @Nullable ResolvedImport importer) {
    if (src == null) {
      return builtIn.contains(path) ? Optional.of(found(path, null)) : Optional.empty();
    }
    String id = path;
    if (ImportPaths.hasHost(path)) {
      if (importer == null || !importer.standard()) {
        return Optional.empty();
      }
      id = (ImportPaths.within(importer.id(), "cmd") ? "cmd/vendor/" : "vendor/") + path;
    }
    Optional<ResolvedImport> answer = known.get(id);
    if (answer == null) {
      Path dir = src.resolve(id);
      answer = folders.hasGoFiles(dir) ? Optional.of(found(id, dir)) : Optional.empty();
      known.put(id, answer);
    }
    return answer;
  }

  /** Whether a project is itself part of this Go installation, as GOROOT/src/cmd is. */
  boolean contains(Path root) {
    return src != null && FileTrees.real(root).startsWith(FileTrees.real(src));
  }

  List<Layout.Tree> trees() {
    return src == null ? List.of() : List.of(new Layout.Tree("", src));
  }

  private static ResolvedImport found(String id, @Nullable Path dir) {
    return new ResolvedImport(id, ImportPaths.unvendored(id), dir, true, Copy.STANDARD, null, null);
  }

  private static Set<String> readBuiltIn() {
    try (InputStream list =
        requireNonNull(StandardLibrary.class.getResourceAsStream("standard-packages.txt"))) {
      return new String(list.readAllBytes(), UTF_8).lines().collect(Collectors.toSet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
