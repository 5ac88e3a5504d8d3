package vendorscope.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Folding;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.testing.Graphs;

class ImportGraphTest {
  private final ImportGraph graph =
      Graphs.parse(
          """
          app -> web cli log
          web -> web/router web/forms
          web/router -> net log
          web/forms -> net
          cli -> log
          net -> tls
          """);

  private List<GoPackage> of(String name) {
    return List.of(Graphs.find(graph, name));
  }

  private static String names(Collection<GoPackage> packages) {
    return packages.stream()
        .map(each -> each.id().substring("h.io/me/".length()))
        .collect(Collectors.joining(" "));
  }

  private static String sorted(Collection<GoPackage> packages) {
    return names(packages.stream().sorted(Comparator.comparing(GoPackage::id)).toList());
  }

  @Test
  void theShortestChainsComeFirst() {
    assertEquals(
        List.of("app log", "app cli log", "app web web/router log"),
        graph.chainsTo(of("log"), 5).stream().map(ImportGraphTest::names).toList());
  }

  @Test
  void theQuickShortestChainIsTheFirstOfThem() {
    for (GoPackage one : graph.project().packages().values()) {
      for (GoPackage other : graph.project().packages().values()) {
        List<GoPackage> both = List.of(one, other);
        assertEquals(
            graph.chainsTo(both, 1).stream().findFirst().orElse(List.of()),
            graph.shortestChainTo(both));
      }
    }
  }

  @Test
  void aNameMayLeaveOutItsMajorVersionUnlessAnotherEndsInIt() {
    List<String> names = List.of("a.io/chi/v5", "gopkg.in/yaml.v3", "b.io/log", "c.io/log/v2");
    assertEquals(List.of("a.io/chi/v5"), Names.matching("chi", List.of(names)));
    assertEquals(List.of("gopkg.in/yaml.v3"), Names.matching("yaml", List.of(names)));
    assertEquals(List.of("b.io/log"), Names.matching("log", List.of(names)));
  }

  @Test
  void namesWhatEveryPathPassesThrough() {
    assertEquals("app web net", names(graph.unavoidable(of("tls"))));
    assertEquals("app", names(graph.unavoidable(of("log"))));
  }

  @Test
  void weightIsWhatNothingElseReaches() {
    assertEquals("net tls web web/forms web/router", sorted(graph.lostWithout(of("web"))));
    assertEquals(
        "",
        sorted(
            Extent.whole(graph)
                .lostWithout((importer, imported) -> importer.id().endsWith("cli"))));
  }

  @Test
  void depthCountsDependenciesOrPackages() {
    assertEquals("web web/forms web/router", sorted(graph.below(of("web"), 1, false)));
    assertEquals("log net web web/forms web/router", sorted(graph.below(of("web"), 1, true)));
    assertEquals("net web web/forms web/router", sorted(graph.between(of("net"), of("web"))));
  }

  @Test
  void hidingTakesAlongWhatOnlyTheHiddenBrings() {
    assertEquals(
        "app cli log",
        sorted(
            Scope.WHOLE
                .withHidden(List.of(Subject.dependency(graph.project(), "h.io/me/web")))
                .visible(graph)));
  }

  @Test
  void parallelImportsAreOneLinkAndImpliedOnesAreLeftOutUnlessTheyAreTheProjects() {
    ImportGraph dense = Graphs.parse("app -> a b c\na -> a/x b c\na/x -> b\nb -> c");
    Folding folding = new Folding(dense, Scope.WHOLE);
    GraphView view = folding.view(folding.unfolded());
    assertEquals(6, view.links().size());
    Drawing drawing = folding.draw(folding.unfolded(), null, Progress.NONE);
    assertEquals(1, drawing.leftOut());
    assertEquals(
        List.of("me/app me/a 1", "me/app me/b 1", "me/app me/c 1", "me/a me/b 2", "me/b me/c 1"),
        drawing.routes().keySet().stream()
            .map(link -> link.from().title() + " " + link.to().title() + " " + link.count())
            .toList());
  }

  @Test
  void whatIsBroughtIsFollowedPackageByPackageAndStopsAtADirectDependency() {
    ImportGraph some =
        Graphs.parse("app -> a b\na -> b mid/x\nb -> mid/y deep\nmid/x -> onlya\nmid/y -> onlyb");
    assertEquals(
        List.of("your code", "me/a, me/b", "me/b", "me/a", "me/b"),
        Stream.of("b", "mid/x", "deep", "onlya", "onlyb")
            .map(name -> some.bringers().describe(List.of(Graphs.find(some, name).copy())))
            .toList());
  }

  @Test
  void aShortNameSaysSomethingAndIsLikeNoOther() {
    Map<String, String> expected =
        Map.of(
            "golang.org/x/sync",
            "x/sync",
            "h.io/otel/otlp/internal/retry",
            "otlp/retry",
            "h.io/spf13/cobra",
            "cobra",
            "h.io/blang/semver/v4",
            "blang/semver/v4",
            "h.io/coreos/semver",
            "coreos/semver",
            "gopkg.in/yaml.v2",
            "yaml.v2",
            "h.io/ghodss/yaml",
            "ghodss/yaml",
            "h.io/c/cgroups",
            "cgroups",
            "h.io/c/cgroups/v3",
            "cgroups/v3",
            "k8s.io/api",
            "k8s.io/api");
    assertEquals(expected, ShortNames.of(expected.keySet()));
  }

  @Test
  void aChainOfDiamondsWithBillionsOfPathsIsAnswered() {
    ImportGraph diamonds =
        Graphs.parse(
            "app -> n0\n"
                + IntStream.range(0, 40)
                    .mapToObj(
                        i ->
                            "n%d -> l%1$d r%1$d\nl%1$d -> n%2$d\nr%1$d -> n%2$d"
                                .formatted(i, i + 1))
                    .collect(Collectors.joining("\n")));
    List<GoPackage> last = List.of(Graphs.find(diamonds, "n40"));
    assertEquals(41, diamonds.unavoidable(last).size());
    assertEquals(122, diamonds.above(last, ImportGraph.UNLIMITED, false).size());
  }

  @Test
  void labelsGrowOnlyAsFarAsTheyMust() {
    assertEquals(
        Map.of(
            "github.com/spf13/cobra",
            "spf13/cobra",
            "gopkg.in/yaml.v2",
            "yaml.v2",
            "a.io/x/log",
            "a.io/x/log",
            "b.io/x/log",
            "b.io/x/log",
            "github.com/opencontainers/selinux",
            "selinux"),
        Labels.distinct(
            List.of(
                "github.com/spf13/cobra",
                "gopkg.in/yaml.v2",
                "a.io/x/log",
                "b.io/x/log",
                "github.com/opencontainers/selinux")));
  }

  @ParameterizedTest
  @CsvSource({
    "go.uber.org/zap/exp, zap/exp, zap/exp",
    "golang.org/x/exp, x/exp, x/exp",
    "google.golang.org/api, google.golang.org/api, google.golang.org/api",
    "h.io/a/azure/sdk/internal, azure/sdk/internal, azure/sdk/internal",
    "cloud.google.com/go/storage, cloud.google.com/go/storage, cloud.google.com/go/storage",
    "go.etcd.io/etcd/client/pkg/v3, etcd/client/pkg/v3, etcd/client/pkg/v3",
    "github.com/pkg/errors, pkg/errors, pkg/errors",
    "github.com/spf13/cobra, cobra, spf13/cobra"
  })
  void noNameIsOnlyAWordThatManyLibrariesHave(String path, String shortest, String brief) {
    assertEquals(shortest, Labels.shortest(path));
    assertEquals(Map.of(path, shortest), ShortNames.of(List.of(path)));
    assertEquals(brief, Labels.brief(path));
  }

  @Test
  void aLabelNeverBeginsWithAMajorVersion() {
    assertEquals("server/v3/features", Labels.brief("go.etcd.io/etcd/server/v3/features"));
    assertEquals("etcd/server/v3", Labels.brief("go.etcd.io/etcd/server/v3"));
  }

  @Test
  void aFocusOnACopyThatHasGoneFollowsItsImportPath() {
    GoPackage log = of("log").get(0);
    GoPackage dropped =
        new GoPackage(
            "app/vendor/" + log.id(),
            log.path(),
            null,
            "log",
            false,
            log.copy(),
            null,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            false,
            List.of());
    assertEquals(
        "app cli log web web/router",
        sorted(Focus.pathsTo(Subject.of(dropped)).packages(graph, false)));
  }
}
