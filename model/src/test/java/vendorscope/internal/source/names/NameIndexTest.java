package vendorscope.internal.source.names;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.library.Synopsis;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.testing.ProjectFixture;

/** What packages declare and use, in the chosen build. */
class NameIndexTest extends ProjectFixture {
  @BeforeEach
  void write() throws IOException {
    root =
        sandbox.write(
            "app",
"""
-- go.mod --
module x.test/app
-- store/s.go --
package store

const (
  Size, small = 1, 2
  _
)

type DB[K any] struct{ Name string }

func (db *DB[K]) Get() {}
func (hidden) Put() {}

var Default = Open()

func Open() *DB[int] { return nil }
-- store/s_test.go --
package store_test

import "x.test/app/store"

var _ = store.Default
-- store/windows_test.go --
//go:build windows

package store_test

import "x.test/app/store"

var _ = store.Size
-- main.go --
package main

import "x.test/app/store"

var a, b *store.DB[int] = store.Open(), store.Open()

func main() { a.Get(); _ = T{Name: ""}; switch 1 { case 0, Other: } }
-- dot/d.go --
package dot

import . "x.test/app/store"

var _ = map[int]int{Size: 1}

-- blank/b.go --
package blank

import _ "x.test/app/store"
""");
  }

  @Test
  void countsTheMostUsedFirstAndSaysWhereAnImportHidesTheUse() {
    NameIndex index = open().names();
    UsedNames used = ofStore(index);
    assertEquals(
        List.of("store.Open", "store.DB"),
        used.names().stream().map(UsedNames.Name::qualified).toList());
    assertEquals("2 names in 3 places", used.describe());
    assertEquals(List.of(32, 46), used.names().get(0).uses().stream().map(Use::column).toList());
    assertEquals(List.of(3, 0, 0), used.users().stream().map(UsedNames.User::places).toList());
    assertEquals(
        List.of("blank import blank/b.go:3", "dot import dot/d.go:3"),
        used.hidden().stream()
            .map(
                each ->
                    each.kind() + " " + index.project().display(each.file()) + ":" + each.line())
            .toList());
    assertEquals(
        Optional.of("Most used: Open, DB."),
        Synopsis.ofPackage(find(index, "/store"), index, Progress.NONE));
  }

  @Test
  void testsCountIfTheBuildHasThem() {
    assertEquals(
        "3 names in 4 places",
        ofStore(open(usual -> usual.withPlatform("linux", "amd64").withTests(true)).names())
            .describe());
    assertEquals(
        "4 names in 5 places",
        ofStore(open(usual -> usual.withEveryPlatform().withTests(true)).names()).describe());
  }

  @Test
  void listsDeclarations() {
    NameIndex index = open().names();
    GoPackage store = find(index, "/store");
    assertEquals(
        List.of(
            "const Size 4",
            "const small 4",
            "type DB 8",
            "func DB.Get 10",
            "func hidden.Put 11",
            "var Default 13",
            "func Open 15"),
        index.definitions(store).stream()
            .map(each -> each.kind().word() + " " + each.fullName() + " " + each.line())
            .toList());
    assertEquals(Set.of("DB", "Default", "Open", "Size"), index.exported(store).keySet());
  }

  @Test
  void possibleUsesHaveMembersAndWhatADotImportBrings() {
    NameIndex index = open().names();
    GoPackage store = find(index, "/store");
    assertEquals(
        List.of("Get", "Name"),
        index.possibleUses(find(index, ""), store).stream()
            .filter(use -> use.target() == null)
            .map(Use::name)
            .toList());
    assertEquals(
        List.of(
            new Use(null, "Size", root.resolve("dot/d.go"), 5, 20),
            new Use(store, "Size", root.resolve("dot/d.go"), 5, 20)),
        index.possibleUses(find(index, "/dot"), store));
  }

  @Test
  void aLaterIndexReadsOnlyTheFilesThatChanged() throws IOException {
    for (Path file : FileTrees.files(root).values()) {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now().minusSeconds(60)));
    }
    NameIndex first = open().names().fill(Progress.NONE);
    edit("main.go", "store.DB", "store.XY");
    NameIndex second = open().names().fill(Progress.NONE);
    assertEquals("XY", ofStore(second).names().get(1).name());
    assertSame(
        first.definitions(find(first, "/store")).get(0),
        second.definitions(find(second, "/store")).get(0));
  }

  @Test
  void namesAFileThatIsBrokenOrGone() throws IOException {
    edit("main.go", "{ a.Get();", "{ a.Get(;");
    NameIndex index = open().names();
    Files.delete(root.resolve("dot/d.go"));
    UsedNames used = ofStore(index);
    assertEquals(3, used.places());
    assertHas(
        String.join("\n", used.gaps(index.project())),
        "dot/d.go may have more uses",
        "main.go may have more uses: a bracket");
  }

  @Test
  void followsRelativeImportsAndVendoredCopies() throws IOException {
    inGopath(
"""
-- main.go --
package main

import ("./near"; "y.test/go-far"; "y.test/go-absent")

var _ = near.A + away.B + absent.C
-- near/n.go --
package near
-- vendor/y.test/go-far/f.go --
package away
""");
    OpenProject opened = open();
    assertEquals(
        Set.of("near.A", "away.B", "absent.C"),
        opened.names().usedByOwn(opened.model().packages().values(), Progress.NONE).names().stream()
            .map(UsedNames.Name::qualified)
            .collect(Collectors.toSet()));
  }

  private static UsedNames ofStore(NameIndex index) {
    return index.usedByOwn(List.of(find(index, "/store")), Progress.NONE);
  }

  private static GoPackage find(NameIndex index, String folder) {
    return requireNonNull(index.project().packages().get("x.test/app" + folder));
  }
}
