package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import vendorscope.app.common.Documents;
import vendorscope.internal.document.Document;
import vendorscope.internal.document.LicenceNotices;

/** The documents in the Export menu. */
class ExportWindowTest extends WindowTestCase {
  @Test
  void exportsEveryDocument() throws IOException {
    openGarage();
    for (Document document : Documents.ALL) {
      Path file = sandbox.dir().resolve("garage" + document.fileEnding());
      picked = file;
      menu("Export " + document.title() + "…");
      if (document.widestChoice().isPresent()) {
        click("#export");
      }
      awaitText("#news", "Exported " + file);
      assertTrue(Files.readString(file).contains("example.test/acme/vehicles"), document.title());
      // Without Go, the notices lack its license.
      if (document instanceof LicenceNotices) {
        awaitText("#dialog", "was written, but is not complete");
        click("#ok");
      }
    }
  }

  @Test
  void narrowsADocumentToTheChosenProgram() throws IOException {
    openGarage();
    picked = sandbox.dir().resolve("inventory.cdx.json");
    menu("Export an SBOM (CycloneDX)…");
    choose("#program", "Only cmd/inventory");
    click("#export");
    awaitText("#news", "Exported");
    assertTrue(Files.readString(picked).contains("#cmd/inventory"));
  }
}
