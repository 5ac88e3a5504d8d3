package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.upstream.GoException;

/**
 * Tells which modules were tidy before the change. Tidying any other would also change what has
 * nothing to do with it. Safe for use from several threads.
 */
final class Tidiness {
  private enum State {
    /** {@code go mod tidy -diff} prints nothing. */
    EXACT,
    /** Only the layout is not go's. */
    IN_CONTENT,
    UNTIDY
  }

  private final StagedGo go;
  private final boolean offline;
  private final Map<Path, State> known = new ConcurrentHashMap<>();

  Tidiness(StagedGo go, boolean offline) {
    this.go = go;
    this.offline = offline;
  }

  boolean wasTidy(Stage stage, ModFile module) throws IOException {
    return state(stage, module) != State.UNTIDY;
  }

  /** Whether {@link #wasTidy} has yet to run a tidy for its answer. */
  boolean needsGo(Stage stage, ModFile module) {
    return !known.containsKey(module.dir()) && go.standIns(stage, module).none();
  }

  /**
   * How to settle a module from which lines have just been taken. If they were all that made it
   * untidy, it is tidied, and their checksums go too.
   */
  Goal.Settling afterRemoval(Stage stage, ModFile module) throws IOException {
    if (wasTidy(stage, module) || !go.standIns(stage, module).none()) {
      return Goal.Settling.AS_BEFORE;
    }
    try {
      if (!go.alone(stage, module, StagedGo.TIDY)
          .spliced()
          .text()
          .equals(stage.now(module).text())) {
        return Goal.Settling.AS_BEFORE;
      }
      String inGoLayout =
          go.alone(stage.original(), module, List.of("mod", "edit", "-fmt", "-print")).out();
      return inGoLayout.equals(stage.original().now(module).text())
          ? Goal.Settling.TIDY
          : Goal.Settling.TIDY_CONTENT;
    } catch (GoException e) {
      if (inconclusive(e)) {
        throw e;
      }
      return Goal.Settling.AS_BEFORE;
    }
  }

  /**
   * The go.mod to keep of a go command's result: go's own text if the file was in go's layout, else
   * ours.
   */
  ModFile toKeep(Stage stage, StagedGo.Result result) throws IOException {
    ModFile verbatim = result.verbatim();
    return verbatim != null && state(stage, verbatim) == State.EXACT ? verbatim : result.spliced();
  }

  /**
   * Whether a failure leaves it open what go would have said. Offline, what is not at hand counts
   * as absent.
   */
  boolean inconclusive(ChangeException failure) {
    return failure.kind() == ChangeException.Kind.NEEDS_GO
        || (failure.kind() == ChangeException.Kind.UNAVAILABLE && !offline);
  }

  private State state(Stage stage, ModFile module) throws IOException {
    State state = known.get(module.dir());
    if (state == null) {
      state = find(stage.original(), stage.original().now(module));
      known.put(module.dir(), state);
    }
    return state;
  }

  private State find(Stage disk, ModFile module) throws IOException {
    if (!go.standIns(disk, module).none()) {
      return State.UNTIDY;
    }
    try {
      StagedGo.Result tidied = go.alone(disk, module, StagedGo.TIDY);
      if (!tidied.spliced().text().equals(module.text())
          || !new GoSum(tidied.sums()).sameAs(new GoSum(disk.sums(module)))) {
        return State.UNTIDY;
      }
      return tidied.verbatim() != null && tidied.verbatim().text().equals(module.text())
          ? State.EXACT
          : State.IN_CONTENT;
    } catch (GoException e) {
      if (inconclusive(e)) {
        throw e;
      }
      return State.UNTIDY;
    }
  }
}
