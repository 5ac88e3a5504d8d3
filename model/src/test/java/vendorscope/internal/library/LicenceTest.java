package vendorscope.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    Files.writeString(
        dir.resolve("COPYING"), system("Apache-2.0") + "\nSubject to the Commons Clause.\n");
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

  private static String system(String name) throws IOException {
    Path file = Path.of("/usr/share/common-licenses", name);
    Needs.require(Files.exists(file), file + " is absent");
    return Files.readString(file);
  }
}
