package vendorscope.internal.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VersionsTest {
  private static void assertAscending(String versions, Comparator<String> order) {
    List<String> all = List.of(versions.split(" "));
    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j < all.size(); j++) {
        assertEquals(
            Integer.compare(i, j),
            Integer.signum(order.compare(all.get(i), all.get(j))),
            all.get(i) + " against " + all.get(j));
      }
    }
  }

  @Test
  void ordersSemanticVersions() {
    assertAscending(
        "master v0.0.0-20190101000000-abcdefabcdef v0.9 v1.0.0-1 v1.0.0-beta v1.0.0-beta.2"
            + " v1.0.0-beta.10 v1.0.0 1.2.0 v1.10.0 v2.0.0+incompatible",
        Versions::compare);
  }

  @Test
  void ordersGoReleases() {
    assertAscending(
        "1.9 1.20rc1 1.20 1.20.3 1.21 1.21rc2 1.21rc10 1.21.0 1.26.8", Versions::compareGo);
  }

  @Test
  void shortensOnlyCommits() {
    assertEquals(
        List.of("abcdef1", "abcdef1", "v1.2.0"),
        Stream.of("v1.2.1-0.20190101000000-abcdef123456", "abcdef1" + "0".repeat(33), "v1.2.0")
            .map(Versions::shorten)
            .toList());
  }
}
