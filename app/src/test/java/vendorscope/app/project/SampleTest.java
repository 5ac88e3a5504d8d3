package vendorscope.app.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.app.cli.Commands;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Duplicates;
import vendorscope.testing.Sandbox;

/** The samples do what they say, with the real go command as the judge. */
class SampleTest {
  private static final String GARAGE = "example.test/acme/garage";

  private Sandbox sandbox;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
  }

  @Test
  void theGarageIsBrokenTwiceAndTwoPinsCureIt() throws IOException {
    Path root = Sample.GARAGE.install(sandbox.environment());
    assertEquals(List.of(), sandbox.open(root).notices());
    assertTrue(sandbox.goRunInGopath(root, GARAGE, "cmd/garage").err().contains("cannot use red"));
    assertTrue(
        sandbox
            .goRunInGopath(root, GARAGE, "cmd/inventory")
            .err()
            .contains("panic: sql: Register called twice for driver postgres"));
    sandbox.goOffline();
    sandbox.save(
        root,
        new Change.Pin("example.test/acme/vehicles", "v1.5.0", null),
        new Change.Pin("example.test/acme/store", "v2.2.0", null));
    assertEquals(
        "a red (rojo) sedan costs 19000\n",
        sandbox.goRunInGopath(root, GARAGE, "cmd/garage").out());
    assertEquals(
        "records are kept in postgres\n",
        sandbox.goRunInGopath(root, GARAGE, "cmd/inventory").out());
    assertEquals(0, new Duplicates(sandbox.open(root)).duplicatedPackages());
  }

  @Test
  void theWeatherHasTwoMajorsUntilForecastMovesOn() throws IOException {
    Path root = Sample.WEATHER.install(sandbox.environment());
    assertEquals(
        List.of("2 major versions"),
        new Duplicates(sandbox.open(root)).all().stream().map(Duplicate::count).toList());
    Map<String, String> fresh = Sandbox.snapshot(root);
    sandbox.go(root, "mod", "tidy");
    sandbox.go(root, "mod", "vendor");
    assertEquals(fresh, Sandbox.snapshot(root));
    sandbox.goOffline();
    String impact = Commands.output(sandbox, root, "impact", "forecast@v1.2.0", "--no-build");
    assertTrue(impact.matches("(?s).*si/units\\.\\w+.*  →  .*si/units/v2\\..*"), impact);
    sandbox.save(root, new Change.Pin("example.test/sky/forecast", "v1.2.0", null));
    assertEquals("TOMORROW | 18.5 °C", sandbox.go(root, "run", "."));
    assertEquals(List.of(), new Duplicates(sandbox.open(root)).all());
  }

  @Test
  void eachOpeningIsAFreshCopy() {
    assertNotEquals(
        Sample.GARAGE.install(sandbox.environment()), Sample.GARAGE.install(sandbox.environment()));
  }
}
