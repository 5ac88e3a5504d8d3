package vendorscope.testing;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.Hashes;

/** Projects with local upstreams, for {@link Sandbox#install}. */
public final class Recipes {
  /** Module versions: web v1.0.0 needs log v1.1.0, and log v1.3.0 needs a new module, tint. */
  public static final String MODULES =
      """
      module x.test/Tint v1.0.0 2020-01-01
      module x.test/log v0.9.0 2019-01-01
      module x.test/log v1.0.0 2020-01-01
      module x.test/log v1.1.0 2020-02-01
      module x.test/log v1.2.0 2020-03-01
      module x.test/log v1.3.0 2020-04-01
      module x.test/web v1.0.0 2020-02-01
      module x.test/fork v1.0.0 2020-02-01
      project app
      -- x.test/Tint@v1.0.0/tint.go --
      package tint
      const Name = "tinted"
      -- x.test/log@v0.9.0/go.mod --
      module x.test/log
      go 1.21
      -- x.test/log@v0.9.0/old/old.go --
      package old
      -- x.test/log@v1.0.0/log.go --
      package log
      const Version = "1.0"
      -- x.test/log@v1.1.0/log.go --
      package log
      const Version = "1.1"
      -- x.test/log@v1.2.0/log.go --
      package log
      const Version = "1.2"
      -- x.test/log@v1.3.0/go.mod --
      module x.test/log
      go 1.21
      require x.test/Tint v1.0.0
      -- x.test/log@v1.3.0/log.go --
      package log
      import "x.test/Tint"
      const Version = "1.3 " + tint.Name
      -- x.test/fork@v1.0.0/go.mod --
      module x.test/log
      -- x.test/fork@v1.0.0/log.go --
      package log
      const Version = "fork"
      -- x.test/web@v1.0.0/go.mod --
      module x.test/web
      go 1.21
      require x.test/log v1.1.0
      -- x.test/web@v1.0.0/web.go --
      package web
      import _ "x.test/log"
      -- app/go.mod --
      // The app.
      module x.test/app

      go 1.21

      require (
      \tx.test/log v1.2.0 // for output
      \tx.test/web v1.0.0
      )
      -- app/main.go --
      package main
      import (
        "fmt"
        "x.test/log"
        _ "x.test/web"
      )
      func main() { fmt.Print(log.Version) }
      """;

  /** The files of a project in layers. store/index imports web/form, against them. */
  public static final String LAYERED =
      """
      -- go.mod --
      module x.test/shop
      go 1.22
      -- cmd/admin/main.go --
      package main
      import _ "x.test/shop/store"
      -- cmd/shop/main.go --
      package main
      import _ "x.test/shop/web"
      -- web/web.go --
      package web
      import (_ "x.test/shop/store"; _ "x.test/shop/store/index"; _ "x.test/shop/web/form")
      -- web/form/form.go --
      package form
      -- store/store.go --
      // Copyright 2020 the authors.

      //go:build !plan9

      /*
      Package store keeps
      the orders. And more.
      */
      package store
      import (_ "x.test/shop/log"; _ "x.test/shop/store/index"; _ "crypto/sha256")
      -- store/index/index.go --
      package index
      import (_ "x.test/shop/web/form"; _ "x.test/shop/log")
      -- store/storetest/help.go --
      package storetest
      import _ "testing"
      -- log/log.go --
      package log
      -- tools/seed/main.go --
      package main
      import (_ "x.test/shop/store"; _ "x.test/shop/internal/words")
      -- internal/words/words.go --
      package words
      -- examples/hello/main.go --
      package main
      -- checks/all_test.go --
      package checks
      """;

  /**
   * A program whose dependency web brings table.v1, which stores 200 kB, or 500 kB at v1.1.0, and
   * has 9 MB of zeroes.
   */
  public static final String SIZES =
      """
      module x.test/table.v1 v1.0.0 2020-01-01
      module x.test/table.v1 v1.1.0 2020-02-01
      module x.test/web v1.0.0 2020-02-01
      project app
      -- x.test/table.v1@v1.0.0/table.go --
      package table
      var Stored = [200000]byte{1}
      var Zeroes [9000000]byte
      -- x.test/table.v1@v1.1.0/table.go --
      package table
      var Stored = [500000]byte{1}
      var Zeroes [9000000]byte
      -- x.test/web@v1.0.0/go.mod --
      module x.test/web
      go 1.21
      require x.test/table.v1 v1.0.0
      -- x.test/web@v1.0.0/web.go --
      package web
      import "x.test/table.v1"
      var N int
      //go:noinline
      func Serve() byte { table.Zeroes[N]++; table.Stored[N]++; return table.Stored[N+1] }
      -- app/go.mod --
      module x.test/app
      go 1.21
      require x.test/web v1.0.0
      -- app/main.go --
      package main
      import "x.test/web"
      func main() { println(web.Serve()) }
      """;

  /** A glide project whose web uses log, which the manifest does not name. */
  public static final String GLIDE =
      """
      repository x.test/log v1.0.0 2020-01-01
      repository x.test/log v1.1.0 2020-02-01
      repository x.test/web v1.0.0 2020-01-01 x.test/log@v1.0.0
      repository x.test/web v1.1.0 2020-02-01 x.test/log@v1.0.0
      repository x.test/web v2.0.0 2020-03-01
      project app x.test/log@v1.0.0 x.test/web@v1.0.0
      -- x.test/log@v1.0.0/log.go --
      package log
      const Version = "1.0"
      -- x.test/log@v1.1.0/log.go --
      package log
      const Version = "1.1"
      -- x.test/web@v1.0.0/web.go --
      package web
      import "x.test/log"
      const Version = "web 1.0, log " + log.Version
      -- x.test/web@v1.1.0/web.go --
      package web
      import "x.test/log"
      const Version = "web 1.1, log " + log.Version
      -- x.test/web@v2.0.0/web.go --
      package web
      import "x.test/log"
      const Version = "web 2.0, log " + log.Version
      -- app/glide.yaml --
      # The app.
      package: x.test/app
      custom: kept
      import:
      - package: x.test/web
        version: '^1.0.0' # not 2
      -- app/glide.lock --
      hash: HASH
      updated: 2020-01-02T03:04:05.6+01:00
      imports:
      - name: x.test/log
        version: {{x.test/log@v1.0.0}}
      - name: x.test/web
        version: {{x.test/web@v1.0.0}}
      testImports: []
      -- app/main.go --
      package main
      import (
        "fmt"
        "x.test/web"
      )
      func main() { fmt.Print(web.Version) }
      """
          .replace(
              "HASH",
              Hashes.sha256(
                  "package: x.test/app\nimport:\n- package: x.test/web\n  version: ^1.0.0\n"));

  /** An archive of a vendored module with a dependency for each kind of build. */
  public static final String BUILDS =
      """
      -- go.mod --
      module x.test/p
      go 1.22
      tool x.test/lint
      -- main.go --
      package main
      import (_ "x.test/always"; _ "fmt")
      -- main_windows.go --
      package main
      import _ "x.test/win"
      -- unix.go --
      //go:build unix
      package main
      import _ "x.test/posix"
      -- extra.go --
      //go:build extra
      package main
      import _ "x.test/tagged"
      -- main_test.go --
      package main
      import _ "x.test/check"
      -- tools/tools.go --
      //go:build tools
      package tools
      import _ "x.test/gen"
      -- vendor/x.test/gen/a.go --
      package main
      -- vendor/x.test/lint/a.go --
      package main
      """
          + Stream.of("always", "win", "posix", "tagged", "check", "spare")
              .map(name -> "-- vendor/x.test/" + name + "/a.go --\npackage a\n")
              .collect(Collectors.joining());

  /** A module whose versions are retracted, deprecated, too new for Go, and so on. */
  public static final String MARKED_VERSIONS =
      """
      module x.test/lib v1.2.0 2020-01-01
      module x.test/lib v1.9.0 2020-02-01
      module x.test/lib v1.10.0 2020-03-01
      module x.test/lib v1.11.0 2020-04-01
      module x.test/lib v1.12.0-rc.1 2020-05-01
      module x.test/lib/v2 v2.0.1 2020-06-01
      project app
      -- x.test/lib@v1.2.0/lib.go --
      package lib
      -- x.test/lib@v1.11.0/go.mod --
      // Deprecated: use v2.
      module x.test/lib
      go 1.99
      retract v1.10.0 // loses data
      -- x.test/lib/v2@v2.0.1/lib.go --
      package lib
      -- app/go.mod --
      module x.test/app
      go 1.21
      require x.test/lib v1.2.0
      -- app/main.go --
      package main
      import _ "x.test/lib"
      """;

  /** The files of a project in GOPATH that links two copies of a library. */
  public static final String TWO_COPIES =
      """
      -- main.go --
      package main
      import (_ "x.test/lib"; _ "x.test/mid")
      -- vendor/x.test/lib/lib.go --
      package lib
      -- vendor/x.test/mid/mid.go --
      package mid
      import _ "x.test/lib"
      -- vendor/x.test/mid/vendor/x.test/lib/lib.go --
      package lib
      """;

  private Recipes() {}

  /** Two programs with a dependency each, and a test helper with a third. */
  public static final String PARTLY_SHIPPED =
      """
      -- go.mod --
      module x.test/shop
      go 1.22
      require (
        x.test/web v1.0.0
        x.test/mock v1.0.0
        x.test/docs v1.0.0
      )
      replace x.test/web => ./_deps/web
      replace x.test/mock => ./_deps/mock
      replace x.test/docs => ./_deps/docs
      -- _deps/web/go.mod --
      module x.test/web
      -- _deps/web/a.go --
      package web
      -- _deps/mock/go.mod --
      module x.test/mock
      -- _deps/mock/a.go --
      package mock
      -- _deps/docs/go.mod --
      module x.test/docs
      -- _deps/docs/a.go --
      package docs
      -- cmd/shop/main.go --
      package main
      import _ "x.test/shop/internal/store"
      -- cmd/mkdocs/main.go --
      package main
      import _ "x.test/docs"
      -- helpers/release/main.go --
      package main
      -- latest/a.go --
      package latest
      -- internal/store/a.go --
      package store
      import _ "x.test/web"
      -- internal/store/a_test.go --
      package store
      import _ "x.test/shop/internal/seed"
      -- internal/seed/a.go --
      package seed
      -- internal/old/a.go --
      package old
      -- internal/testmocks/a.go --
      package testmocks
      -- shoptest/a.go --
      package shoptest
      import _ "x.test/mock"
      """;
}
