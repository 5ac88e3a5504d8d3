package vendorscope.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.packaged.Installed.assertHas;
import static vendorscope.packaged.Installed.crlfText;
import static vendorscope.packaged.Installed.toCrlf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.app.project.Sample;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** The main commands of an {@link Installed} package. */
class PackagedCommands {
  private static final String REASON = "проверено: 100% & *";

  private Installed vendorscope;
  private Sandbox sandbox;

  @BeforeEach
  void install(@TempDir Path temporary) throws IOException {
    vendorscope = new Installed(temporary);
    sandbox = vendorscope.sandbox();
  }

  @Test
  void onAModule() throws IOException {
    Path root = sandbox.install(Recipes.MODULES);
    sandbox.go(root, "mod", "tidy");
    toCrlf(root, "go.mod", "go.sum", "main.go");
    Path goMod = root.resolve("go.mod");
    String before = Files.readString(goMod);

    assertHas(vendorscope.ok(sandbox.dir(), "-C", root.toString(), "status"), "x.test/web");
    assertEquals(
        sandbox.go(root, "list", "-deps", "./...").lines().toList(),
        vendorscope.ok(root, "list").lines().toList());
    assertHas(vendorscope.ok(root, "why", "log"), "x.test/app");
    assertHas(vendorscope.ok(root, "uses", "log"), "Version");
    assertHas(vendorscope.ok(root, "check", "--build"), "No findings");
    assertHas(vendorscope.ok(root, "outdated"), "v1.3.0");
    assertHas(vendorscope.ok(root, "versions", "log"), "v0.9.0");
    assertHas(vendorscope.ok(root, "impact", "log@v1.3.0"), "x.test/Tint");
    assertHas(vendorscope.ok(root, "size"), "std");
    assertHas(vendorscope.ok(root, "sbom"), "pkg:golang/x.test/web@v1.0.0");

    vendorscope.ok(root, "pin", "log", "--no-replace", "--reason", REASON);
    assertHas(crlfText(goMod), "pinned at v1.2.0: " + REASON);
    assertHas(vendorscope.ok(root, "status"), REASON);
    vendorscope.ok(root, "unpin", "log");
    assertEquals(before, Files.readString(goMod));

    vendorscope.ok(root, "update");
    assertHas(crlfText(goMod), "x.test/log v1.3.0");
    vendorscope.ok(root, "undo");
    assertEquals(before, Files.readString(goMod));
    vendorscope.ok(root, "upgrade", "--verify", "build");
    assertEquals("1.3 tinted", sandbox.go(root, "run", "."));

    vendorscope.ok(root, "forbid", "x.test/Tint", "--reason", REASON);
    assertHas(vendorscope.ends(1, root, "check"), REASON);
    vendorscope.ok(root, "graph", "-o", "граф.png");
    assertHas(Sandbox.snapshot(root).getOrDefault("граф.png", ""), "PNG");
    vendorscope.ends(2, root, "why", "nothing");
  }

  @Test
  void onAVendoredModule() throws IOException {
    Path root = Sample.WEATHER.install(sandbox.environment());
    toCrlf(root, "go.mod", "go.sum");

    assertHas(vendorscope.ok(root, "check"), "units");
    assertHas(vendorscope.ends(1, root, "vulns"), "example.test/");
    vendorscope.ok(root, "use", "forecast@v1.2.0");
    assertFalse(crlfText(root.resolve("go.mod")).contains("si/units v1"));
    sandbox.go(root, "build", "./...");
    vendorscope.ok(root, "report", "-o", "отчёт.html");
    assertHas(Files.readString(root.resolve("отчёт.html")), "forecast");
  }

  @Test
  void onAWorkspace() throws IOException {
    Path root =
        sandbox.install(
            Recipes.MODULES
                + """
                -- app/go.work --
                go 1.21

                use (
                \t.
                \t"./вторая часть"
                )
                -- app/вторая часть/go.mod --
                module x.test/second

                go 1.21

                require x.test/log v1.1.0
                -- app/вторая часть/second.go --
                package second
                import _ "x.test/log"
                """);
    Path member = root.resolve("вторая часть");
    sandbox.go(root, "mod", "tidy");
    sandbox.go(member, "mod", "tidy");
    toCrlf(root, "go.work", "go.mod", "вторая часть/go.mod");

    assertHas(vendorscope.ok(member, "status", "--json"), "вторая часть");
    assertHas(vendorscope.ok(root, "outdated"), "v1.3.0");
    vendorscope.ok(root, "check", "--build");
    vendorscope.ok(member, "pin", "log@v1.3.0", "--reason", REASON);
    assertHas(crlfText(root.resolve("go.work")), "x.test/log v1.3.0 // " + REASON);
    assertEquals("1.3 tinted", sandbox.go(root, "run", "."));
  }

  @Test
  void onAGlideProject() throws IOException {
    Path root = Sample.GARAGE.install(sandbox.environment());
    toCrlf(root, "glide.yaml", "glide.lock");

    assertHas(vendorscope.ends(1, root, "check", "--build"), "cmd/garage/main.go:16");
    assertHas(vendorscope.ok(root, "versions", "store"), "v2.2.0");
    assertHas(vendorscope.ok(root, "outdated"), "acme/vehicles");
    vendorscope.ok(root, "flatten", "colors");
    vendorscope.ok(root, "pin", "store@v2.2.0", "--reason", REASON);
    assertHas(Files.readString(root.resolve("vendorscope.yaml")), REASON);
    assertFalse(crlfText(root.resolve("glide.yaml")).contains("^2.1.0"));
    vendorscope.ok(root, "update");
    crlfText(root.resolve("glide.lock"));
    vendorscope.ok(root, "check", "--build");
    vendorscope.ok(root, "migrate", "--to", "modules");
    sandbox.go(root, "build", "./...");
  }
}
