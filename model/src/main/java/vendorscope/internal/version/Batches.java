package vendorscope.internal.version;

import java.util.List;
import java.util.stream.IntStream;
import vendorscope.internal.machine.Parallel;

/**
 * How look-ups are shared among runs. One go command answers its queries one after another, and
 * starting one costs as much as a request, so many runs take a few modules each.
 *
 * @param atOnce how many batches are worked on at a time
 * @param largest the most dependencies in one batch
 */
record Batches(int atOnce, int largest) {
  static final Batches OF_MODULES = new Batches(20, 8);
  static final Batches ONE_BY_ONE = new Batches(Parallel.AT_ONCE, 1);

  <T> List<List<T>> split(List<T> items) {
    int size = Math.min(largest, items.size() / (atOnce + 1) + 1);
    return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
        .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
        .toList();
  }
}
