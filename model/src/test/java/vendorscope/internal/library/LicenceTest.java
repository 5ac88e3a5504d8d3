package vendorscope.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Toolchain;
import vendorscope.testing.Needs;

/** Licences as Go and the system ship them. */
class LicenceTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({
    "Apache-2.0, Apache-2.0",
    "BSD, BSD-3-Clause",
    "CC0-1.0, CC0-1.0",
    "GPL-2, GPL-2.0",
    "GPL-3, GPL-3.0",
    "LGPL-2.1, LGPL-2.1",
    "LGPL-3, LGPL-3.0",
    "MPL-2.0, MPL-2.0",
    "MPL-1.1, unknown",
    "Artistic, unknown",
    "GFDL-1.3, unknown",
    "LGPL-2, unknown"
  })
  void namesWhatItKnowsAndGuessesNothing(String file, String id) throws IOException {
    Files.writeString(dir.resolve("LICENSE"), system(file));
    assertEquals(id, Licence.in(dir, List.of()).id());
  }

  @Test
  void aLicenceWithAClauseOfItsOwnIsUnknown() throws IOException {
    Files.writeString(
        dir.resolve("COPYING"),
        system("BSD")
            .replace(
                "3. Neither",
                "3. Whoever redistributes this in any form must first write to the authors, wait"
                    + " for their answer, and pay them the fee that they name in that answer, once"
                    + " for each copy.\n"
                    + "4. Neither"));
    assertEquals("unknown", Licence.in(dir, List.of()).id());
    Files.writeString(dir.resolve("COPYING"), system("Apache-2.0") + "\nFor personal use only.\n");
    assertEquals("unknown", Licence.in(dir, List.of()).id());
  }

  @Test
  void findsASecondLicenceInAFileOrBesideIt() throws IOException {
    Files.writeString(
        dir.resolve("LICENSE"), system("Apache-2.0") + "\nSome files:\n\n" + system("BSD"));
    assertEquals("Apache-2.0 AND BSD-3-Clause", Licence.in(dir, List.of()).id());
    Files.writeString(dir.resolve("LICENSE"), system("LGPL-3") + system("GPL-3"));
    Files.writeString(dir.resolve("GO_LICENSE"), system("BSD"));
    assertEquals("BSD-3-Clause AND LGPL-3.0", Licence.in(dir, List.of()).id());
  }

  @Test
  void severalFilesAllCount() throws IOException {
    Files.writeString(dir.resolve("LICENSE.md"), system("BSD").replaceAll("(?m)^", "> "));
    Files.writeString(dir.resolve("LICENSE-GPL"), system("GPL-3"));
    Files.writeString(dir.resolve("license.go"), "package license");
    assertEquals("BSD-3-Clause AND GPL-3.0", Licence.in(dir, List.of()).id());
    assertEquals(Licence.Family.STRONG_COPYLEFT, Licence.in(dir, List.of()).family());
    Files.writeString(dir.resolve("LICENSE.extra"), "Ask us.");
    assertEquals("unknown", Licence.in(dir, List.of()).id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Business Source License 1.1. Change License: Apache 2.0 | Apache-2.0 | BUSL-1.1
          Business Source License 1.1. Change License: GPL        | GPL-2      | BUSL-1.1
          SPDX-License-Identifier: BUSL-1.1; Change License:      | MPL-2.0    | BUSL-1.1
          Functional Source License, Version 1.1, Apache 2.0 Future License | Apache-2.0 | FSL-1.1-ALv2
          Server Side Public License VERSION 1, OCTOBER 16, 2018  |            | SSPL-1.0
          Elastic License 2.0                                     |            | Elastic-2.0
          The folder x-pack is under the Elastic License 2.0      | Apache-2.0 | Apache-2.0 AND Elastic-2.0
          Some of this is under the Elastic License               | Apache-2.0 | unknown
          “Commons Clause” License Condition v1.0                 | Apache-2.0 | Apache-2.0 AND LicenseRef-Commons-Clause
          SPDX-License-Identifier: MIT, with the Commons Clause   |            | LicenseRef-Commons-Clause AND MIT
          PolyForm Small Business License 1.0.0                   |            | PolyForm-Small-Business-1.0.0
          PolyForm Shield License 1.0.0                           |            | LicenseRef-PolyForm-Shield-1.0.0
          Attribution-NonCommercial-ShareAlike 4.0 International  |            | CC-BY-NC-SA-4.0
          EUROPEAN UNION PUBLIC LICENCE v. 1.2 EUPL               |            | EUPL-1.2
          modify it under the terms of the GNU Affero General Public License, version 3 | BSD | AGPL-3.0 AND BSD-3-Clause
          """)
  void anOpenTextDoesNotHideWhatLimitsIt(String start, @Nullable String rest, String id)
      throws IOException {
    write("LICENSE", start + "\n" + (rest == null ? "" : system(rest)));
    assertEquals(id, Licence.in(dir, List.of()).id());
  }

  @ParameterizedTest
  @CsvSource({
    "BSD-3-Clause AND GPL-3.0, BSD-3-Clause AND GPL-3.0",
    "GPL-3.0-or-later, BSD-3-Clause AND GPL-3.0-or-later",
    "gpl-3.0-only or bsd-3-clause, GPL-3.0-only OR BSD-3-Clause",
    "MIT OR GPL-3.0, BSD-3-Clause AND (MIT OR GPL-3.0)",
    "GPL-3.0 WITH GCC-exception-3.1, BSD-3-Clause AND GPL-3.0 WITH GCC-exception-3.1",
    "Ours, unknown"
  })
  void namesEachIdOnceAndKeepsAChoiceThatIsDeclared(String declared, String id) throws IOException {
    write("COPYING.md", "SPDX-License-Identifier: " + declared);
    write("LICENSE.BSD", system("BSD"));
    write("LICENSE.GPL", system("GPL-3"));
    assertEquals(id, Licence.in(dir, List.of()).id());
  }

  @Test
  void readsTheFoldersOfWhatIsBuiltAndThoseAboveThem() throws IOException {
    write("third/LICENSE", "SPDX-License-Identifier: MIT");
    write("third/zip/COPYING", "SPDX-License-Identifier: Zlib");
    write("third/zip/license.proto", "syntax");
    write("enterprise/LICENSE", "Elastic License 2.0");
    Path zip = dir.resolve("third/zip");
    assertEquals("MIT AND Zlib", Licence.in(dir, List.of(zip)).id());
    assertEquals("unknown", Licence.in(dir, List.of(dir, zip)).id());
    write("LICENSE", "SPDX-License-Identifier: ISC OR MIT");
    assertEquals("MIT AND Zlib", Licence.in(dir, List.of(zip)).id());
    assertEquals("ISC OR MIT", Licence.in(dir, List.of(dir)).id());
    assertEquals(
        Licence.Family.RESTRICTED, Licence.in(dir, List.of(dir.resolve("enterprise"))).family());
  }

  @Test
  void findsTheLicenceOfGoWhereDebianPutsIt() throws IOException {
    Toolchain go = new Toolchain(dir.resolve("usr/lib/go-1.24"), "1.24.4");
    assertEquals(List.of(), LegalFiles.ofGo(go));
    write("usr/share/doc/golang-1.24-go/copyright", "Copyright The Go Authors");
    assertEquals(
        List.of(dir.toRealPath().resolve("usr/share/doc/golang-1.24-go/copyright")),
        LegalFiles.ofGo(go));
  }

  private void write(String file, String text) throws IOException {
    FileTrees.write(dir.resolve(file), text);
  }

  private static String system(String name) throws IOException {
    Path file = Path.of("/usr/share/common-licenses", name);
    Needs.require(Files.exists(file), file + " is absent");
    return Files.readString(file);
  }
}
