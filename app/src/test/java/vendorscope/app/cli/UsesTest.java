package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.testing.Json;
import vendorscope.testing.Sandbox;

/** {@code uses}: its output, and what it says when there is nothing to count. */
public class UsesTest extends ProjectTestCase {
  /** The project is in the folder "app". */
  public static final String FILES =
"""
-- app/go.mod --
module x.test/app

require (
  y.test/kv v1.0.0
  y.test/driver v1.0.0
  y.test/deep v1.0.0
)

replace (
  y.test/kv => ../kv
  y.test/driver => ../driver
  y.test/deep => ../deep
)
-- app/main.go --
package main

import (
  _ "y.test/driver"
  "y.test/kv"
  "x.test/app/pkg/util"
)

var db *kv.DB = kv.Open(util.Name)
var other = kv.Open("")
-- app/main_windows.go --
package main

import "y.test/kv"

var _ = kv.Lock
-- app/pkg/util/u.go --
package util

const Name = ""
-- kv/go.mod --
module y.test/kv
-- kv/kv.go --
package kv

import "y.test/deep"

type DB deep.Page

func Open(string) *DB { return nil }
-- driver/go.mod --
module y.test/driver
-- driver/d.go --
package driver
-- deep/go.mod --
module y.test/deep
-- deep/d.go --
package deep

type Page int
""";

  @BeforeEach
  void write() throws IOException {
    root = sandbox.set("GOOS", "linux").write("work", FILES).resolve("app");
  }

  @Test
  void printsTheMostUsedFirstInTheChosenBuild() throws IOException {
    assertEquals(
        "y.test/kv.Open (2)\n"
            + "  main.go:9\n"
            + "  main.go:10\n"
            + "y.test/kv.DB (1)\n"
            + "  main.go:9\n\n"
            + "2 names in 3 places. Methods and fields are not counted.\n",
        run("uses", "kv"));
    Json last =
        Json.parse(Commands.output(sandbox, root, "uses", "kv", "--json", "--goos", "windows"))
            .get(0)
            .items()
            .get(2);
    Json place = last.get("uses").items().get(0);
    assertEquals(
        List.of("y.test/kv", "Lock", "main_windows.go", "5"),
        Stream.of(last.get("package"), last.get("name"), place.get("file"), place.get("line"))
            .map(Json::text)
            .toList());
  }

  @Test
  void takesAFolder() {
    for (String path : List.of("util", "pkg/util", "./pkg/util/", "pkg")) {
      assertHas(run("uses", path), "x.test/app/pkg/util.Name (1)");
    }
    assertHas(run("-C", "pkg/util", "uses", "."), "\n  main.go:9\n");
  }

  @Test
  void saysWhyThereIsNothing() throws IOException {
    assertHas(
        run("uses", "driver"), "main.go:4: a blank import hides what is used of y.test/driver.");
    Sandbox.Result indirect = Commands.run(sandbox, root, "uses", "deep", "--json");
    assertEquals(List.of(), Json.parse(indirect.out()).get(0).value());
    assertHas(
        indirect.err(), "does not import y.test/deep on linux/", "vendorscope why y.test/deep");
    Sandbox.Result unknown = Commands.run(sandbox, root, "uses", "nothing");
    assertEquals(2, unknown.status());
    assertHas(unknown.err(), "nothing is neither a dependency");
  }
}
