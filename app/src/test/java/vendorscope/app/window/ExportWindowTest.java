package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import vendorscope.app.common.Documents;
import vendorscope.internal.document.Document;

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
      push(KeyCode.ESCAPE);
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
