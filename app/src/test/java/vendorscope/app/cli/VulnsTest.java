package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.Sample;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.Json;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;
import vendorscope.testing.VulnerabilityData;

/** Matching, fixing and accepting vulnerabilities. */
class VulnsTest extends ModuleTestCase {
  private static final String COLORS = "example.test/paint/colors";
  private final VulnerabilityData data = new VulnerabilityData();

  /** Each as "id dependency version level fixed". */
  private List<String> vulns(String... options) throws IOException {
    return json(options).stream()
        .map(
            each ->
                Stream.of("id", "dependency", "version", "level", "fixed")
                    .map(key -> each.get(key).text())
                    .collect(Collectors.joining(" "))
                    .strip())
        .toList();
  }

  private List<Json> json(String... options) throws IOException {
    Sandbox.Result result =
        Commands.run(
            sandbox,
            root,
            Stream.concat(Stream.of("vulns", "--json"), Stream.of(options)).toArray(String[]::new));
    assertTrue(result.status() <= 1, result.err());
    return Json.parse(result.out()).get(0).items();
  }

  @Test
  void tellsImportedFromRequiredForTheChosenBuild() throws IOException {
    proxy.publish("web v1.0.0 log@v1.0.0");
    module("", "gen web@v1.0.0");
    data.addWith(
            "GO-1", ",'database_specific':{'review_status':'UNREVIEWED'}", "x.test/log 0..1.1.0")
        .add("GO-2", "x.test/log 0.. x.test/log/extra")
        .add("GO-3", "x.test/log 0..1.0.1 x.test/log@plan9")
        .addWith("GO-4", ",'withdrawn':'2024-01-01T00:00:00Z'", "x.test/log 0..")
        .add("GO-5", "x.test/log/v2 0..")
        .install(sandbox);
    assertEquals(
        List.of("GO-1 x.test/log v1.0.0 imported v1.1.0", "GO-2 x.test/log v1.0.0 required"),
        vulns());
    assertTrue(vulns("--goos", "plan9").contains("GO-3 x.test/log v1.0.0 imported v1.0.1"));
    assertEquals(
        "{id=GO-1, aliases=[CVE-GO-1], summary=Flaw GO-1, dependency=x.test/log, version=v1.0.0,"
            + " fixed=v1.1.0, level=imported, packages=[x.test/log], reviewed=false,"
            + " accepted=false}",
        json().get(0).text());
    assertHas(
        failing("vulns"),
        "web → ",
        "linked by gen",
        "unreviewed",
        "no fix recorded",
        "1 imported, 1 only required");
    assertEquals(List.of(), found());
    assertFalse(run("check", "--sarif").contains("vulnerability"));
    assertEquals(List.of("error vulnerability GO-1", "note vulnerability GO-2"), found("--vulns"));
    assertHas(
        failing("vulns", "--sarif"),
        "\"ruleId\": \"vulnerability\"",
        "\"uri\": \"go.mod\"",
        "GO-1");
  }

  @Test
  void eachVulnerabilityIsItsOwnAlertWhereverItsLineMoves() throws IOException {
    module("", "app log@v1.0.0");
    data.add("GO-1", "x.test/log 0..").add("GO-2", "x.test/log 0..").install(sandbox);
    List<String> alerts = alerts();
    assertEquals(2, Set.copyOf(alerts).size());
    Sandbox.edit(
        root.resolve("go.mod"),
        text -> "// A comment.\n" + text.replace("v1.0.0", "v1.0.0 // ours"));
    assertEquals(alerts, alerts());
  }

  private List<String> alerts() {
    return failing("vulns", "--sarif")
        .lines()
        .filter(line -> line.contains("primaryLocationLineHash"))
        .toList();
  }

  @Test
  void judgesTheStandardLibraryOfTheGoInUse() throws IOException {
    module("", "app");
    write("more.go", "package code\nimport _ \"net/url\"\n");
    data.add("GO-1", "stdlib 1.22.0..1.999.0 net/url")
        .add("GO-2", "stdlib 0..1.21.9 net/url")
        .add("GO-3", "stdlib 0.. net/smtp")
        .install(sandbox);
    String go = go("", "env", "GOVERSION").replace("go", "v");
    assertEquals(
        List.of("GO-1 stdlib " + go + " imported v1.999.0", "GO-3 stdlib " + go + " required"),
        vulns());
    refused("Build with Go 1.999.0 or later", "fix", "vulnerability");
  }

  @Test
  void judgesAPinAndListsWhatCannotBeJudged() throws IOException {
    proxy.publish("fork v1.0.0", Map.of("go.mod", "module x.test/kit\n"));
    module("sub", "sub");
    ModuleText.write(root, "app log@v1.2.0 kit@v1.0.0 sub=./sub");
    write(
        "go.mod",
        read("go.mod")
            + "replace x.test/log => x.test/log v1.0.0\n"
            + "replace x.test/kit => x.test/fork v1.0.0\n");
    go("", "mod", "tidy");
    data.add("GO-1", "x.test/log 0..1.1.0")
        .add("GO-2", "x.test/kit 0..", "x.test/sub 0..")
        .add("GO-3", "x.test/fork 0.. x.test/fork")
        .install(sandbox);
    assertEquals(
        List.of("GO-3 x.test/kit v1.0.0 imported", "GO-1 x.test/log v1.0.0 imported v1.1.0"),
        vulns());
    assertHas(
        failing("vulns"),
        "x.test/kit: it is replaced by the fork x.test/fork",
        "x.test/sub: it is replaced by the folder ./sub",
        "2 not checked");
    refused(
        "The pin holds back the fix. To move it: vendorscope pin x.test/log@v1.1.0",
        "fix",
        "vulnerability");
    assertHas(
        run("pin", "log@v1.0.1"), "holds a vulnerable version", "GO-1", "the fix is in v1.1.0");
    assertHas(run("pin", "log@v1.1.0"), "Fixes 1 vulnerability: GO-1.");
    assertHas(
        run("pin", "log@v1.0.0", "--dry-run"), "brings in 1 vulnerability (1 imported): GO-1");
  }

  @Test
  void raisesEachNoFurtherThanItMustAndSaysWhatIsLeft() throws IOException {
    proxy.publish("web v1.0.0 log@v1.0.0", "web v1.1.0 log@v1.1.0", "web v1.2.0 log@v1.2.0");
    module("", "app web@v1.0.0 log@v1.0.0");
    data.add("GO-1", "x.test/log 0..1.0.1")
        .add("GO-2", "x.test/web 0..1.1.0")
        .add("GO-3", "x.test/web 0.. x.test/web/other")
        .install(sandbox);
    assertHas(
        run("fix", "vulnerability"),
        "Fixes 2 vulnerabilities",
        "Not fixed: GO-3 of x.test/web v1.0.0. No fix is recorded.");
    assertSound("web", "v1.1.0", "");
    assertSound("log", "v1.1.0", "");
    assertEquals(List.of("GO-3 x.test/web v1.1.0 required"), vulns());
  }

  @Test
  void fixesOneByItsAliasOrOneDependency() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0");
    module("", "app web@v1.0.0 log@v1.0.0");
    data.add("GO-1", "x.test/log 0..1.0.1")
        .add("GO-2", "x.test/log 0..1.0.5")
        .add("GO-3", "x.test/web 0..1.1.0")
        .install(sandbox);
    assertHas(
        run("versions", "log"), "first fixed", "affected by GO-2", "affected by 2 vulnerabilities");
    assertHas(run("fix"), "There is nothing to fix");
    run("fix", "vulnerability", "CVE-GO-1");
    assertSound("log", "v1.0.1", "");
    // v1.0.5 was never published.
    run("fix", "vulnerability", "log");
    assertSound("log", "v1.1.0", "");
    assertEquals(List.of("GO-3 x.test/web v1.0.0 imported v1.1.0"), vulns());
    refused("neither a dependency nor a vulnerability", "fix", "vulnerability", "GO-9");
  }

  @Test
  void aFixThatCannotBeHadDoesNotHoldUpTheOthers() throws IOException {
    proxy.publish("web v1.0.0");
    module("", "app web@v1.0.0 log@v1.0.0");
    data.add("GO-1", "x.test/log 0..1.0.1").add("GO-2", "x.test/web 0..1.1.0").install(sandbox);
    assertHas(failing("fix", "vulnerability"), "x.test/web could not be looked up");
    assertEquals(List.of("GO-2 x.test/web v1.0.0 imported v1.1.0"), vulns());
  }

  @Test
  void theAdviceForAPinReachesEveryModuleOfARepository() throws IOException {
    module("a", "a log@v1.0.0");
    run("pin", "log", "--no-replace", "--all-modules");
    module("b", "b log@v1.0.0");
    data.add("GO-1", "x.test/log 0..1.1.0").install(sandbox);
    String advice = "vendorscope pin x.test/log@v1.1.0 --all-modules";
    String found = failing("vulns", "--all-modules");
    assertHas(found, advice, "vendorscope fix vulnerability --all-modules");
    assertEquals(1, found.lines().filter(line -> line.startsWith("  GO-1")).count());
    run("pin", "x.test/log@v1.1.0", "--all-modules");
    assertSound("log", "v1.1.0", "a", "b");
  }

  @Test
  void judgesAndFixesEveryModuleOfARepository() throws IOException {
    module("a", "a log@v1.0.0");
    module("b", "b log@v1.0.1");
    module("c", "c log@v1.2.0");
    data.add("GO-1", "x.test/log 0..1.1.0").install(sandbox);
    assertEquals(
        List.of("GO-1 x.test/log v1.0.0 imported v1.1.0", "GO-1 x.test/log v1.0.1 imported v1.1.0"),
        vulns("--all-modules"));
    assertHas(run("fix", "vulnerability", "--all-modules"), "Fixes 1 vulnerability");
    assertSound("log", "v1.1.0", "a", "b");
    assertSound("log", "v1.2.0", "c");
  }

  @Test
  void anAcceptanceEndsAfterItsLastDay() throws IOException {
    module("", "app log@v1.0.0");
    data.add("GO-1", "x.test/log 0..1.1.0").install(sandbox);
    run("accept", "vulnerability", "CVE-GO-1", "--reason", "no input", "--until", "2999-01-01");
    assertHas(
        read("vendorscope.yaml"), "subject: GO-1\n    reason: no input\n    until: 2999-01-01\n");
    assertHas(run("vulns"), "(accepted: no input, until 2999-01-01)");
    assertEquals("true", json().get(0).get("accepted").text());
    assertHas(run("fix", "vulnerability"), "nothing to fix");
    assertHas(
        run("accept", "vulnerability", "GO-1", "--reason", "no input", "--until", "2020-01-01"),
        "has passed");
    assertHas(failing("vulns"), "1 imported");
    run("accept", "vulnerability", "GO-1", "--reason", "never");
    assertFalse(read("vendorscope.yaml").contains("until"));
    run("check", "--vulns");
    assertEquals(
        2,
        Commands.run(
                sandbox,
                root,
                "accept",
                "vulnerability",
                "GO-1",
                "--reason",
                "x",
                "--until",
                "soon")
            .status());
    run("accept", "vulnerability", "CVE-GO-1", "--undo");
    assertFalse(exists("vendorscope.yaml"));
  }

  @Test
  void judgesEachCopyOfAGlideProjectByItsTagOrItsPlaceAmongTheTags() throws IOException {
    root = Sample.GARAGE.install(sandbox.environment());
    data.add("GO-1", COLORS + " 0..1.2.0").add("GO-2", COLORS + " 1.1.0..1.3.0").install(sandbox);
    List<String> tagged =
        List.of(
            "GO-1 " + COLORS + " v1.0.0 imported v1.2.0",
            "GO-2 " + COLORS + " v1.2.0 imported v1.3.0");
    assertEquals(tagged, vulns());
    assertHas(
        failing("vulns"), "v1.0.0 in vehicles/vendor", "the manifest does not govern this copy");
    FileTrees.delete(sandbox.dir().resolve("vendorscope/cache/tags"));
    assertEquals(tagged, vulns());
    sandbox.git(upstream(COLORS), "tag", "-d", "v1.2.0");
    FileTrees.delete(sandbox.dir().resolve("vendorscope/cache"));
    assertTrue(
        vulns().stream()
            .anyMatch(
                each ->
                    each.matches("GO-1 .* v1\\.0\\.1-0\\.20180604120000-\\w{12} imported v1.2.0")),
        vulns().toString());
    FileTrees.delete(upstream(COLORS));
    FileTrees.delete(sandbox.dir().resolve("vendorscope/cache"));
    assertHas(
        run("vulns"), COLORS + ": the commit's place among the tags is not known", "2 not checked");
  }

  @Test
  void fixesWhatAGlideManifestGoverns() throws IOException {
    root = Sample.GARAGE.install(sandbox.environment());
    data.add("GO-1", COLORS + " 0..1.3.0").install(sandbox);
    assertHas(
        failing("fix", "vulnerability"),
        "Not fixed: GO-1 of " + COLORS + " v1.0.0 in vehicles/vendor");
    assertEquals("v1.3.0", dependency(COLORS).version());
    assertEquals(2, Commands.run(sandbox, root, "vulns", "--calls").status());
  }

  @Test
  void textFromTheDatabaseStaysText() throws IOException {
    module("", "app log@v1.0.0");
    data.addWith(
            "GO-1",
            ",'summary':'<img src=x> {{rows}} \\u001b[2J\\n"
                + "next','database_specific':{'url':'javascript:alert(1)'}",
            "x.test/log 0..")
        .install(sandbox);
    assertHas(failing("vulns"), "<img src=x> {{rows}} \\u001b[2J next\n");
    String report = run("report");
    assertHas(
        report,
        "&lt;img src&#x3D;x&gt; {{rows}}",
        "Go Vulnerability Database",
        "CC-BY-4.0",
        "2025-01-01");
    assertFalse(report.contains("<img") || report.contains("javascript:"));
  }

  /** The script stands in for govulncheck, with output in its format. */
  @Test
  void callsComeFromGovulncheck() throws IOException {
    module("", "app log@v1.0.0");
    Path database =
        data.add("GO-1", "x.test/log 0..").add("GO-2", "x.test/log 0..").install(sandbox);
    Path bin = Files.createDirectories(sandbox.dir().resolve("gopath/bin"));
    sandbox.set("PATH", Needs.program("go").toRealPath().getParent().toString());
    assertHas(
        Commands.run(sandbox, root, "vulns", "--calls").err(),
        "go install golang.org/x/vuln/cmd/govulncheck@latest");
    Path script =
        Files.writeString(
            bin.resolve("govulncheck"),
            """
            #!/bin/sh
            echo "$@" "$GOVERSION" "$(go list -m x.test/log)" > "$0.arguments"
            echo '{"config": {}}
            {"finding": {"osv": "GO-2", "trace": [{"package": "x.test/log"}]}}
            {"finding": {"osv": "GO-1", "trace": [
              {"package": "x.test/log", "function": "Print", "receiver": "*Log",
               "position": {"filename": "code.go", "line": 1}},
              {"package": "x.test/app", "function": "Run",
               "position": {"filename": "code.go", "line": 2}}]}}'
            """);
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    assertEquals(
        List.of("GO-1 x.test/log v1.0.0 called", "GO-2 x.test/log v1.0.0 imported"),
        vulns("--calls"));
    assertHas(
        failing("vulns", "--calls", "--tags", "a"),
        "takes minutes",
        "      code.go:2: code.Run\n",
        "code.go:1: code.Log.Print");
    assertHas(
        Files.readString(bin.resolve("govulncheck.arguments")),
        "-db " + database.toUri().toString().replaceFirst("/$", "") + " ",
        "-tags a",
        go("", "env", "GOVERSION"));
    Files.copy(root.resolve("go.mod"), root.resolve("other one.mod"));
    Sandbox.edit(root.resolve("other one.mod"), text -> text.replace("v1.0.0", "v1.1.0"));
    sandbox.set("GOFLAGS", "-modcacherw -mod=mod '-modfile=other one.mod'");
    go("", "mod", "tidy");
    Map<String, String> before = Sandbox.snapshot(root);
    failing("vulns", "--calls");
    assertHas(Files.readString(bin.resolve("govulncheck.arguments")), "x.test/log v1.1.0");
    assertEquals(before, Sandbox.snapshot(root));
    sandbox.set("GOFLAGS", "-modcacherw");
    run("accept", "vulnerability", "GO-1", "--reason", "harmless");
    run("vulns", "--calls");
    Files.writeString(
        script, "#!/bin/sh\necho '{\"config\": {}}'\necho 'a type error' >&2\nexit 1\n");
    Sandbox.Result failed = Commands.run(sandbox, root, "vulns", "--calls");
    assertEquals(2, failed.status());
    assertHas(failed.err(), "a type error");
  }
}
