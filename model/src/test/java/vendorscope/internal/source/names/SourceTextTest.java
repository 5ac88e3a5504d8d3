package vendorscope.internal.source.names;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.testing.Sandbox;

/** What a file on show links to, and what a package lists. */
class SourceTextTest {
  private Path root;
  private Project project;

  @BeforeEach
  void open(@TempDir Path temporary) throws IOException {
    Sandbox sandbox = new Sandbox(temporary);
    root =
        sandbox.write(
            "p",
            """
            -- go.mod --
            module x.test/app
            go 1.22
            require x.test/dep v0.0.0
            replace x.test/dep => ./dep
            -- main.go --
            package main
            import ("strings"; d "x.test/dep"; "x.test/app/car"; "x.test/app/gone")
            func main() { car.New(d.Oil, strings.Cut, car.Old, gone.Away) }
            func other(car T) { car.New() }
            -- car/car.go --
            package car
            type Car struct{}
            func (Car) New() {}
            func New() {}
            func hidden() {}
            -- car/a.go --
            package car
            const Wheels = 4
            -- car/car_test.go --
            package car_test
            import "x.test/app/car"
            var Tested = car.Wheels
            -- dep/go.mod --
            module x.test/dep
            -- dep/dep.go --
            package dep
            var Oil = 1
            """);
    project = sandbox.open(root);
  }

  @Test
  void aQualifiedNameLeadsToItsDeclaration() throws IOException {
    List<Use> uses = read("main.go").uses();
    assertEquals(
        List.of("New", "Oil", "Cut", "Old", "Away"), uses.stream().map(Use::name).toList());
    assertEquals("car/car.go:4", place(uses.get(0)));
    assertEquals("dep/dep.go:2", place(uses.get(1)));
    Definition cut = SourceText.declaration(project, uses.get(2));
    assertTrue(Files.readAllLines(cut.file()).get(cut.line() - 1).startsWith("func Cut("));
    assertEquals(
        "No file of x.test/app/car declares Old.",
        assertThrows(InputException.class, () -> place(uses.get(3))).getMessage());
    assertTrue(
        String.valueOf(assertThrows(InputException.class, () -> place(uses.get(4))).getMessage())
            .contains("not on this computer"));
  }

  @Test
  void aFileOutsideTheBuildHasItsNamesToo() {
    assertEquals("car/a.go:2", place(read("car/car_test.go").uses().get(0)));
    assertEquals(List.of(), read("go.mod").uses());
    assertThrows(InputException.class, () -> read("absent.go"));
  }

  @Test
  void anEditMovesLinesAndDeclarations() throws IOException {
    SourceText before = read("car/car.go");
    Sandbox.edit(
        root.resolve("car/car.go"), text -> "// Cars.\n\n" + text.replace("hidden", "other"));
    assertEquals(6, read("car/car.go").lineOf(before, 4));
    assertEquals(5, read("car/car.go").lineOf(before, 5));
    assertEquals("car/car.go:6", place(read("main.go").uses().get(0)));
  }

  @Test
  void aPackageListsItsFilesAndExportedNames() {
    GoPackage car = requireNonNull(project.packages().get("x.test/app/car"));
    Contents contents = Contents.of(project, car);
    assertEquals(
        List.of("car/a.go", "car/car.go"),
        contents.files().stream().map(project::display).toList());
    assertEquals(
        List.of("Car", "Car.New", "New", "Wheels"),
        contents.exported().stream().map(Definition::fullName).toList());
    assertEquals(Optional.of(root.resolve("car/car.go")), SourceText.firstFile(car));
  }

  private SourceText read(String file) {
    return SourceText.read(project, root.resolve(file));
  }

  private String place(Use use) {
    Definition declared = SourceText.declaration(project, use);
    return project.display(declared.file()) + ":" + declared.line();
  }
}
