package vendorscope.internal.tool.glide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.RepositoryRoots;

/** The roots that the user's mirrors name, and those that go-get pages have named before. */
public final class RememberedRoots implements KnownRoots {
  private final Environment environment;
  private final Set<String> mirrored = new HashSet<>();

  public RememberedRoots(Environment environment) {
    this.environment = environment;
    try {
      for (Mirrors.Mirror mirror : Mirrors.read(environment).all()) {
        String path = mirror.original().replaceFirst("^https://", "");
        String root =
            !mirror.base().isEmpty() && ImportPaths.within(path, mirror.base())
                ? mirror.base()
                : path;
        mirrored.add(root);
      }
    } catch (InputException e) {
      // A broken mirrors.yaml is reported when something is fetched. It must not keep a project
      // shut.
      mirrored.clear();
    }
  }

  /** The file in which the answer of a root's go-get page is kept. */
  public static Path note(Environment environment, String root) {
    return new AppFolders(environment).cache().resolve("roots").resolve(Hashes.fileName(root));
  }

  @Override
  public Optional<String> of(String path) {
    return RepositoryRoots.byCustom(path)
        .or(() -> ImportPaths.longestPrefix(path, mirrored))
        .or(
            () ->
                Stream.iterate(path, prefix -> !prefix.isEmpty(), ImportPaths::parent)
                    .filter(prefix -> Files.exists(note(environment, prefix)))
                    .findFirst());
  }
}
