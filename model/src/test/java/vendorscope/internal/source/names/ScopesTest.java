package vendorscope.internal.source.names;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import vendorscope.internal.open.OpenProject;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Sandbox;

/** Which names are a package's, against go/parser. */
class ScopesTest extends ProjectFixture {
  private static final String GO_PARSER =
"""
-- main.go --
package main

import ("fmt"; "go/ast"; "go/parser"; "go/token"; "os")

func main() {
  set := token.NewFileSet()
  file, err := parser.ParseFile(set, os.Args[1], nil, 0)
  if err != nil { panic(err) }
  ast.Inspect(file, func(node ast.Node) bool {
    if s, ok := node.(*ast.SelectorExpr); ok {
      if x, ok := s.X.(*ast.Ident); ok && x.Obj == nil && (x.Name == "kv" || x.Name == "again") {
        fmt.Println(s.Sel.Name, set.Position(s.Sel.Pos()).Line)
      }
    }
    return true
  })
}
""";

  /** Each Yes is a use, and each No is not. */
  private static final String TRICKY =
"""
-- go.mod --
module x.test/app
-- go-store/s.go --
package kv
-- a.go --
package app

import (
  "x.test/app/go-store"
  again `x.test/app/go-store`
)

// kv.No
var s, r, raw = "kv.No \\" kv.No", '"', `kv.No
\\` + again.Yes /* kv.No
*/ var _ = 1. + .5 + kv.
  Yes
type T struct { kv.Yes; kv *kv.Yes `kv.No`; f func(kv kv.Yes) kv.Yes }
type I interface { M(kv kv.Yes); kv.Yes | ~int }

func parameter(a, kv kv.Yes, b ...kv.Yes) kv.Yes { return kv.No }
func unnamed(kv.Yes, []kv.Yes, G[kv.Yes]) { kv.Yes() }
func array(kv [3]int) { kv.No() }
func result() (kv *kv.Yes) { kv.No(); return }
func (kv *T) receiver() { kv.No() }
func generic[kv kv2]() { kv.No(nil) }
func closure() func(kv int) struct{ kv.Yes } { kv.Yes() }
func assembly(kv kv.Yes)
func blocks() {
  kv.Yes(t.kv.No, f().kv.No)
  { kv := kv.Yes(
      kv.Yes); kv.No() }
  { var kv kv.Yes = kv.Yes; kv.No() }
  { const (a = kv.Yes; kv = 1; b = kv.No) }
  { type kv int; kv.No(1) }
  go func(kv int) { kv.No() }(kv.Yes)
  _ = []func(kv int){kv.Yes}
  _ = map[kv.Yes]T{kv.Yes: {kv: kv.Yes, f: func() { kv := 1; kv.No() }}, kv.Yes: {}}
kv:
  for kv := range kv.Yes { kv.No(); continue kv }
  for _, kv := range []kv.Yes{{}, kv.Yes} { kv.No() }
  for _, kv := range []byte(kv.Yes) { kv.No() }
  for _, kv := range []struct{ a kv.Yes }{{}} { kv.No() }
  for kv := kv.Yes; kv.No; kv.No++ {}
  if m[kv.Yes] { kv := 1 } else if kv := kv.Yes; kv.No { kv.No() } else { kv.No() }
  if kv := func() int { return kv.Yes }(); kv.No {}; kv.Yes()
  switch kv := kv.Yes.(type) { default: kv.No() }
  switch { case kv.Yes, s[1:]: kv := 1; kv.No(); case kv.Yes: kv.Yes() }
  select { case kv, ok := <-kv.Yes: kv.No(); case kv.Yes <- 1: kv.Yes() }
  i++
  é, kv := kv.Yes, 2
  kv.No()
}
""";

  @Test
  void findsWhatGoParserFinds() throws IOException {
    root = sandbox.write("app", TRICKY);
    Path oracle = sandbox.write("oracle", GO_PARSER);
    Files.copy(root.resolve("a.go"), oracle.resolve("input"));
    List<String> found = uses();
    assertEquals(sandbox.go(oracle, "run", "main.go", "input").lines().toList(), found);
    assertEquals(TRICKY.split("Yes", -1).length - 1, found.size());

    Sandbox.edit(root.resolve("a.go"), text -> "\uFEFF" + text.replace("\n", "\r\n").strip());
    assertEquals(found, uses());
  }

  /** Here go/parser is wrong, and the compiler agrees with this. */
  @Test
  void theTypesOfATypeSwitchAreOutsideTheScopeOfItsName() throws IOException {
    root =
        sandbox.write(
            "app", TRICKY + "func f() { switch kv := v.(type) { case kv.Case: kv.No() } }\n");
    assertEquals(
        List.of("Case"),
        uses().stream()
            .map(use -> use.split(" ", -1)[0])
            .filter(name -> !name.equals("Yes"))
            .toList());
  }

  @Test
  void readsWhatItCanOfAFileThatIsCutAnywhere() {
    String text = TRICKY.substring(TRICKY.indexOf("package app"));
    int declared = 0;
    for (int cut = 0; cut <= text.length(); cut++) {
      NameReader.read(Path.of("a.go"), text.substring(cut));
      int now = NameReader.read(Path.of("a.go"), text.substring(0, cut)).definitions().size();
      assertTrue(now >= declared, text.substring(0, cut));
      declared = now;
    }
    assertEquals(14, declared);
  }

  @Test
  void saysThatItPassedOverEndlessNesting() {
    for (String opening : List.of("{", "func() {", "if x {")) {
      String text = "package a\nfunc f() {" + opening.repeat(20_000) + "}".repeat(20_001);
      assertEquals(
          Optional.of("it is nested too deeply"), NameReader.read(Path.of("a.go"), text).fault());
    }
  }

  private List<String> uses() {
    OpenProject opened = open();
    return opened
        .names()
        .uses(requireNonNull(opened.model().packages().get("x.test/app")), root.resolve("a.go"))
        .stream()
        .map(use -> use.name() + " " + use.line())
        .toList();
  }
}
