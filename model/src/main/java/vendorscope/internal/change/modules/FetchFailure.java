package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Go's failure in a module, with all the modules that it failed in because their go.sum cannot be
 * completed.
 */
final class FetchFailure extends ChangeException {
  private static final long serialVersionUID = 1L;

  private final transient Map<Path, ChangeException> byFolder;

  private FetchFailure(ChangeException first, Map<Path, ChangeException> byFolder) {
    super(Failures.describe(first), first);
    this.byFolder = byFolder;
  }

  /**
   * The result for each item, worked out in parallel. If any fail, so does this. It is a {@code
   * FetchFailure} if all of those lack something that no proxy serves.
   *
   * @param folder that of an item's module or workspace
   */
  static <T, R> List<R> unlessAny(
      List<T> items, Function<T, Path> folder, Progress progress, Parallel.Mapping<T, R> work)
      throws IOException {
    Map<Path, ChangeException> stuck = new ConcurrentSkipListMap<>();
    List<Optional<R>> results =
        Parallel.map(
            items,
            progress,
            item -> {
              try {
                return Optional.of(work.apply(item));
              } catch (ChangeException e) {
                if (e.kind() != Kind.NOT_ON_PROXY && e.kind() != Kind.MISSING_SUM) {
                  throw e;
                }
                stuck.putIfAbsent(folder.apply(item), e);
                return Optional.empty();
              }
            });
    if (!stuck.isEmpty()) {
      throw new FetchFailure(stuck.values().iterator().next(), stuck);
    }
    return results.stream().map(Optional::orElseThrow).toList();
  }

  /** The failure in a build or in one of its members, if there is one. */
  Optional<ChangeException> in(Workspace build) {
    return build.files().stream()
        .map(file -> byFolder.get(file.dir()))
        .filter(Objects::nonNull)
        .findFirst();
  }
}
