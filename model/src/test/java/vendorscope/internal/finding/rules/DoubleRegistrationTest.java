package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Fixes;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Sandbox;

/** Each kind of registration, in two linked copies. The real runtime is the judge. */
class DoubleRegistrationTest extends ProjectFixture {
  /** Stand-ins that answer a second registration as the libraries of these paths do. */
  private static final String REGISTRIES =
      """
      -- vendor/github.com/golang/protobuf/proto/p.go --
      package proto
      var seen = map[string]bool{}
      func RegisterType(x any, name string) { if seen[name] { println("duplicate") }; seen[name] = true }
      func RegisterEnum(name string, a, b any) { if seen[name] { panic("duplicate") }; seen[name] = true }
      -- vendor/github.com/prometheus/client_golang/prometheus/p.go --
      package prometheus
      type CounterOpts struct{ Namespace, Name string }
      type Registry map[CounterOpts]bool
      var all = Registry{}
      func NewRegistry() Registry { return Registry{} }
      func NewCounter(o CounterOpts) CounterOpts { return o }
      func (r Registry) MustRegister(c CounterOpts) { if r[c] { panic("duplicate") }; r[c] = true }
      func MustRegister(c CounterOpts) { all.MustRegister(c) }
      """;

  private static final Map<String, String> PATHS =
      Map.of(
          "sql",
          "database/sql",
          "http",
          "net/http",
          "gob",
          "encoding/gob",
          "proto",
          "github.com/golang/protobuf/proto",
          "prometheus",
          "github.com/prometheus/client_golang/prometheus");

  @ParameterizedTest(name = "{0} {1}: {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          panics | flag       | var v = flag.Int("n", 0, "")
          panics | flag       | const n = "a" + "b"; var s string; func init() { flag.StringVar(&s, n, "", "") }
          panics | flag       | func init() { add(flag.CommandLine, "n") }; func add(f *flag.FlagSet, n string) { f.Bool(n, false, "") }
          panics | flag       | var _ = func() int { flag.Bool("n", false, ""); return 0 }()
          panics | flag       | type t struct{}; func (t) add() { flag.Bool("n", false, "") }; func init() { t{}.add() }
          panics | sql        | type d struct{ driver.Driver }; func init() { sql.Register("db", d{}) }
          panics | expvar     | var v = expvar.NewInt("hits")
          panics | http       | func init() { http.Handle("/x", http.NotFoundHandler()) }
          panics | http       | func init() { http.DefaultServeMux.HandleFunc("/x", http.NotFound) }
          panics | gob        | type T struct{ N int }; func init() { gob.Register(&T{}) }
          panics | gob        | type T struct{ N int }; func init() { gob.RegisterName("t", T{}) }
          panics | proto      | func init() { proto.RegisterEnum("a.E", nil, nil) }
          warns  | proto      | type M struct{}; func init() { proto.RegisterType((*M)(nil), "a.M") }
          panics | prometheus | var c = prometheus.NewCounter(prometheus.CounterOpts{Name: "n"}); func init() { prometheus.MustRegister(c) }
          panics | flag       | func init() { /* no recover() */ flag.Int("n", 0, ""); flag.Lookup("n").DefValue = "1" }
          panics | flag       | func init() { add(nil) }; func add(f *flag.FlagSet) { if f == nil { f = flag.CommandLine }; f.Int("n", 0, "") }
          panics | flag       | func set() *flag.FlagSet { return flag.CommandLine }; var v = set().Int("n", 0, "")
          panics | flag       | func add[T any]() { flag.Int("n", 0, "") }; func init() { add[int]() }
          panics | flag       | type a struct{}; type b struct{}; func (*a) add() { flag.Int("n", 0, "") }; func (b) add() {}; var v a; func init() { v.add() }
          panics | flag       | func init() { n := "a"; n += "b"; flag.Int(n, 0, "") }
          panics | expvar     | type name string; const n name = "n"; var v = expvar.NewInt(string(n))
          panics | gob        | type T struct{ N int }; func init() { gob.Register([]T{}) }
          panics | gob        | type T struct{ N int }; func init() { var t T; gob.Register(&t) }
          quiet  | flag       | type a struct{}; func (a) Name() { flag.Int("n", 0, "") }; var f flag.FlagSet; func init() { f.Name() }
          quiet  | flag       | func init() { flag.CommandLine = flag.NewFlagSet("", 0); flag.Int("n", 0, "") }
          quiet  | flag       | func init() { n := "COPY"; n += "b"; flag.Int(n, 0, "") }
          quiet  | http       | func init() { defer func() { recover() }(); http.HandleFunc("/x", http.NotFound) }
          quiet  | flag       | var f = flag.NewFlagSet("", 0); var v = f.Int("n", 0, "")
          quiet  | flag       | func Setup() { flag.Int("n", 0, "") }
          quiet  | flag       | var Setup = func() { flag.Int("n", 0, "") }
          quiet  | flag       | func init() { if flag.Lookup("n") == nil { flag.Int("n", 0, "") } }
          quiet  | flag       | func init() { add(flag.NewFlagSet("", 0)) }; func add(f *flag.FlagSet) { f.Bool("n", false, "") }
          quiet  | flag       | var _ = flag.Parsed; func init() { flag := flag.NewFlagSet("", 0); flag.Int("n", 0, "") }
          quiet  | flag       | var v = flag.Int("COPY", 0, "")
          quiet  | sql        | var v = sql.Drivers()
          quiet  | expvar     | var v = new(expvar.Map).Init(); func init() { v.Add("hits", 1) }
          quiet  | http       | func init() { http.NewServeMux().HandleFunc("/x", http.NotFound) }
          quiet  | gob        | type T struct{ N int }; func init() { gob.Register(T{}) }
          quiet  | gob        | func init() { gob.Register(map[string]int{}) }
          quiet  | proto      | type M struct{}; func Later() { proto.RegisterType((*M)(nil), "a.M") }
          quiet  | prometheus | func init() { prometheus.NewRegistry().MustRegister(prometheus.NewCounter(prometheus.CounterOpts{Name: "n"})) }
          """)
  void agreesWithTheRuntime(String outcome, String registry, String code) throws IOException {
    write(registry, code, "");
    Sandbox.Result ran = goInGopath("run", ".");
    assertEquals(
        outcome,
        ran.err().contains("panic")
            ? "panics"
            : ran.err().equals("duplicate\n") ? "warns" : "quiet" + ran.err(),
        ran.err());
    if (outcome.equals("quiet")) {
      assertEquals(List.of(), check().all("double-registration"));
    } else {
      assertHas(
          check().describe("double-registration"),
          outcome.equals("panics") ? "error: " : "warning: ",
          outcome.equals("panics") ? "panics at start" : "only logs",
          "mid/vendor/x.test/lib/lib.go:3");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "func init() { switch { case !on: return }; flag.Int(\"n\", 0, \"\") }",
        "var v = on && *flag.Bool(\"n\", false, \"\")",
        "func init() { for on { flag.Int(\"n\", 0, \"\") } }"
      })
  void oneThatMayBeSkippedIsOnlyAWarning(String code) throws IOException {
    write("flag", "var on bool; " + code, "");
    assertEquals(0, goInGopath("run", ".").status());
    assertHas(check().describe("double-registration"), "warning: ", "if the condition");
  }

  @Test
  void copiesThatEachHaveTheirOwnRegistryAreQuiet() throws IOException {
    write(
        "proto",
        "func init() { proto.RegisterEnum(\"a.E\", nil, nil) }",
        REGISTRIES.replace("-- vendor/", "-- vendor/x.test/mid/vendor/"));
    assertEquals(0, goInGopath("run", ".").status());
    assertEquals(List.of(), check().all("double-registration"));
  }

  @Test
  void copiesInDifferentProgramsAreOnlyANote() throws IOException {
    write(
        "flag",
        "var v = flag.Int(\"n\", 0, \"\")",
        "-- other/main.go --\npackage main\nimport _ \"x.test/mid\"\nfunc main() {}\n");
    edit("main.go", "; _ \"x.test/mid\"", "");
    assertEquals(0, goInGopath("run", ".").status());
    assertEquals(
        List.of("note duplicate x.test/lib"),
        check().lines().stream().filter(each -> !each.contains("unused")).toList());
  }

  @ParameterizedTest
  @CsvSource({"sqlite, both, 1", "sqlite3, both, 0", "sqlite, each, 0"})
  void unrelatedPackagesClashIfOneProgramLinksThem(String name, String linked, int panics)
      throws IOException {
    String driver =
        "package db\n"
            + "import (\"database/sql\"; \"database/sql/driver\")\n"
            + "type d struct{ driver.Driver }\n"
            + "func init() { sql.Register(\"%s\", d{}) }\n";
    inGopath(
        "-- vendor/x.test/pure/db.go --\n"
            + driver.formatted("sqlite")
            + "-- vendor/y.test/c/db.go --\n"
            + driver.formatted(name)
            + "-- main.go --\npackage main\nimport _ \"x.test/pure\"\nfunc main() {}\n"
            + (linked.equals("both")
                ? "-- more.go --\npackage main\nimport _ \"y.test/c\"\n"
                : "-- other/main.go --\npackage main\nimport _ \"y.test/c\"\nfunc main() {}\n"));
    assertEquals(panics, goInGopath("run", ".").status());
    assertEquals(panics, check().all("double-registration").size());
    if (panics > 0) {
      assertHas(check().describe("double-registration"), "error", "x.test/pure", "y.test/c");
      assertEquals(List.of(), check().only("double-registration").fixes());
    }
  }

  @Test
  void keepingOneCopyEndsThePanic() throws IOException {
    write("flag", "var v = flag.Int(\"n\", 0, \"\")", "");
    assertFalse(Fixes.evident(check().only("double-registration")));
    fix("double-registration");
    assertEquals(0, goInGopath("run", ".").status());
  }

  @Test
  void aRealPanicLeadsToItsFinding() throws IOException {
    write("flag", "var v = flag.Int(\"depth\", 0, \"\")", "");
    List<Finding> findings = check().findings();
    assertEquals(
        Rules.DOUBLE_REGISTRATION,
        Explainer.explain(goInGopath("run", ".").err(), findings).orElseThrow().kind());
    assertEquals(Optional.empty(), Explainer.explain("panic: index out of range [3]", findings));
  }

  private void write(String registry, String code, String more) throws IOException {
    String lib =
        "package lib\nimport (\""
            + PATHS.getOrDefault(registry, registry)
            + (code.contains("driver.") ? "\"; \"database/sql/driver" : "")
            + "\")\n"
            + code
            + "\n";
    inGopath(
        "-- main.go --\npackage main\nimport (_ \"x.test/lib\"; _ \"x.test/mid\")\nfunc main() {}\n"
            + "-- vendor/x.test/mid/mid.go --\npackage mid\nimport _ \"x.test/lib\"\n"
            + "-- vendor/x.test/lib/lib.go --\n"
            + lib.replace("COPY", "one")
            + "-- vendor/x.test/mid/vendor/x.test/lib/lib.go --\n"
            + lib.replace("COPY", "other")
            + REGISTRIES
            + more);
  }
}
