package vendorscope.internal.upstream;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ChangeException;

/** A store for one request: fetched at most once, and used by one thread at a time. */
final class SharedStore {
  /** Something asked of a store. */
  interface Question<T> {
    T ask(Store store) throws IOException;
  }

  private final Store store;
  private boolean fresh;
  private @Nullable ChangeException failure;
  private @Nullable List<Release> releases;

  SharedStore(Store store) {
    this.store = store;
  }

  /** Asks the copy as it is. */
  synchronized <T> T cached(Question<T> question) throws IOException {
    return question.ask(store);
  }

  /** Asks after fetching. Offline, what was fetched before has to do. */
  synchronized <T> T current(Question<T> question) throws IOException {
    if (failure != null) {
      throw failure;
    }
    if (!fresh && (store.reachable() || !store.cached())) {
      try {
        store.fetch();
      } catch (ChangeException e) {
        failure = e;
        throw e;
      }
      releases = null;
    }
    fresh = true;
    return question.ask(store);
  }

  /** The tags and branches in the copy as it is. */
  synchronized List<Release> releases() throws IOException {
    if (releases == null) {
      releases = store.cached() ? store.releases() : List.of();
    }
    return releases;
  }

  synchronized void close() {
    store.close();
  }
}
