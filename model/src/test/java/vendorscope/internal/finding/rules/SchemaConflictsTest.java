package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.testing.ModuleFixture;

/**
 * OpenTelemetry resources of two semconv versions. The SDK here is only a name and an import, since
 * no more of it is read.
 */
class SchemaConflictsTest extends ModuleFixture {
  private static final String SEMCONV = "go.opentelemetry.io/otel/semconv/v";

  @BeforeEach
  void writeTheSdk() throws IOException {
    write(
        "go.mod",
        "module x.test/app\n"
            + "go 1.21\n"
            + "require go.opentelemetry.io/otel v1.0.0\n"
            + "replace go.opentelemetry.io/otel => ./otel\n");
    write("otel/go.mod", "module go.opentelemetry.io/otel\ngo 1.21\n");
    for (String version : List.of("1.41.0", "1.43.0")) {
      write("otel/semconv/v" + version + "/s.go", "package semconv\n");
    }
    write("otel/sdk/resource/r.go", "package resource\nimport _ \"" + SEMCONV + "1.43.0\"\n");
  }

  private void program(String version, String body) throws IOException {
    write(
        "main.go",
        "package main\nimport \"go.opentelemetry.io/otel/sdk/resource\"\nimport conv \""
            + SEMCONV
            + version
            + "\"\n"
            + "const url = conv.SchemaURL\n"
            + "func own() *resource.Resource { return resource.NewWithAttributes(url) }\n"
            + "func main() {\n"
            + body
            + "\n}\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "resource.Merge(resource.Default(), resource.NewWithAttributes(conv.SchemaURL,"
            + " conv.ServiceName(name)))",
        "r, err := resource.Merge(own(), resource.Default())",
        "r, err := resource.New(ctx, resource.WithSchemaURL(conv.SchemaURL), resource.WithHost())",
        "r, _ := resource.New(ctx, resource.WithTelemetrySDK()); if ok { r, _ = resource.Merge(r,"
            + " own()) }",
        "o := []resource.Option{resource.WithSchemaURL(url)}; o = append(o, resource.WithOS());"
            + " resource.New(ctx, o...)",
        "resource.New(ctx, resource.WithProcess(),"
            + " resource.WithDetectors(resource.StringDetector(url, key, f)))"
      })
  void aMergeOfTwoVersionsNamesBothAndTheImport(String body) throws IOException {
    program("1.41.0", body);
    assertHas(
        check().describe("schema-conflict"),
        "warning: main.go:7 combines",
        "1.41.0 (from main.go) and 1.43.0",
        "In main.go:3, use " + SEMCONV + "1.43.0");
    program("1.43.0", body);
    assertEquals(List.of(), check().lines());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "use(own(), resource.Default())",
        "resource.Merge(resource.Default(), resource.NewSchemaless(conv.ServiceName(name)))",
        "resource.Merge(resource.Environment(), own())",
        "resource.New(ctx, resource.WithHost(), resource.WithAttributes(conv.ServiceName(name)))",
        "resource.New(ctx, resource.WithSchemaURL(url), resource.WithFromEnv())",
        "d := resource.Default(); resource.Merge(d, resource.NewWithAttributes(d.SchemaURL(),"
            + " conv.ServiceName(name)))",
        "r := own(); r = resource.Empty(); resource.Merge(resource.Default(), r)",
        "url := \"\"; resource.Merge(resource.Default(), resource.NewWithAttributes(url))"
      })
  void twoVersionsThatNeverMeetAreNoFinding(String body) throws IOException {
    program("1.41.0", body);
    assertEquals(List.of(), check().lines());
  }

  @Test
  void aUrlThatIsWrittenOutCounts() throws IOException {
    program(
        "1.43.0",
        "resource.Merge(own(),"
            + " resource.NewWithAttributes(\"https://opentelemetry.io/schemas/1.20.0\"))");
    assertHas(
        check().describe("schema-conflict"), "1.20.0 (from main.go) and 1.43.0", "In main.go:7");
  }

  @Test
  void aDetectorOfAnotherPackageCounts() throws IOException {
    write(
        "otel/cloud/c.go",
        "package cloud\nimport \"go.opentelemetry.io/otel/sdk/resource\"\nimport semconv \""
            + SEMCONV
            + "1.41.0\"\nvar r = resource.NewWithAttributes(semconv.SchemaURL)\n");
    write(
        "main.go",
        "package main\n"
            + "import \"go.opentelemetry.io/otel/sdk/resource\"\n"
            + "import \"go.opentelemetry.io/otel/cloud\"\n"
            + "var r, _ = resource.New(ctx, resource.WithDetectors(cloud.NewDetector()),"
            + " resource.WithHost())\n");
    assertHas(
        check().describe("schema-conflict"),
        "main.go:4 combines",
        "Use a version of go.opentelemetry.io/otel that imports " + SEMCONV + "1.43.0");
  }

  @Test
  void aChangeThatBringsTheConflictSaysSoBeforeItIsSaved() throws IOException {
    String uses =
        "package code\nimport \"go.opentelemetry.io/otel/sdk/resource\"\nimport semconv \""
            + SEMCONV
            + "1.41.0\"\n"
            + "var r, _ = resource.Merge(resource.Default(),"
            + " resource.NewWithAttributes(semconv.SchemaURL))\n";
    proxy.publish("log v1.3.0", Map.of("r.go", uses));
    write(
        "main.go",
        "package main\n"
            + "import _ \"x.test/log\"\n"
            + "import _ \"go.opentelemetry.io/otel/sdk/resource\"\n");
    go("", "get", "x.test/log@v1.0.0");
    assertFalse(said(plan(new Change.Use("x.test/log", "v1.1.0"))).contains("semconv"));
    assertHas(
        said(plan(new Change.Use("x.test/log", "v1.3.0"))),
        "After this change, ",
        "1.41.0 (from x.test/log v1.3.0) and 1.43.0");
  }
}
