package vendorscope.internal.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.testing.ModuleFixture;

class LicenceNoticesTest extends ModuleFixture {
  private Document.Request request(String program) {
    ImportGraph graph = open().graph();
    return new Document.Request(
        graph,
        graph.programs().stream().filter(each -> each.path().endsWith("/" + program)).findFirst(),
        sandbox.environment(),
        Progress.NONE);
  }

  @BeforeEach
  void twoPrograms() throws IOException {
    proxy.publish(
        "web v1.0.0",
        Map.of(
            "LICENSE", "Copyright 2020 the web project\r\nSPDX-License-Identifier: Apache-2.0\r\n",
            "NOTICE", "Made at Example.",
            "zip/zip.go", "package zip",
            "zip/LICENSE", "Copyright 2019 the zip project\nSPDX-License-Identifier: MIT"));
    write("cmd/agent/main.go", "package main\nimport _ \"x.test/web\"\nfunc main() {}\n");
    write(
        "cmd/server/main.go",
        "package main\nimport (_ \"x.test/web/zip\"; _ \"x.test/sub\")\nfunc main() {}\n");
    module("sub", "sub");
    module(".", "app sub=./sub");
  }

  @Test
  void aProgramHasTheTextsOfWhatItLinksAndOfGo() {
    Document.Text text = new LicenceNotices().write(request("agent"));
    assertEquals(Optional.empty(), text.gap());
    assertHas(
        text.content(),
        "x.test/web v1.0.0\nLicense: Apache-2.0\n",
        "the web project\nSPDX",
        "Made at Example.",
        "The Go Authors");
    assertFalse(text.content().contains("zip") || text.content().contains("x.test/sub"));
  }

  @Test
  void theTableOfAProgramHasOnlyWhatItLinks() {
    assertEquals(
        "Dependency,Version,Licence,Files\nx.test/web,v1.0.0,Apache-2.0,LICENSE\n",
        LicenceList.CSV.write(request("agent")).content());
    assertHas(
        LicenceList.CSV.write(request("")).content(),
        "x.test/sub,",
        "Apache-2.0 AND MIT",
        "LICENSE zip/LICENSE");
  }

  @Test
  void namesWhatHasNoText() throws IOException {
    Document.Text text = new LicenceNotices().write(request(""));
    assertHas(text.content(), "the zip project");
    assertHas(text.gap().orElseThrow(), "found for x.test/sub.");

    write("vendorscope.yaml", "format: 1\nlicenses: {recorded: {x.test/sub: MIT}}\n");
    assertTrue(new LicenceNotices().write(request("")).gap().isPresent());
    edit("vendorscope.yaml", "MIT", "LicenseRef-Ours");
    assertEquals(Optional.empty(), new LicenceNotices().write(request("")).gap());

    write("sub/LICENSE", "\n");
    assertHas(new LicenceNotices().write(request("")).gap().orElseThrow(), "x.test/sub (LICENSE)");
    Files.writeString(root.resolve("sub/LICENSE"), "© Søren", ISO_8859_1);
    assertHas(new LicenceNotices().write(request("")).content(), "© Søren");
  }

  @Test
  void codeThatIsNotDownloadedIsAnError() throws IOException {
    proxy.withdraw("web", sandbox);
    Document.Request request = request("agent");
    for (Document document : List.of(new LicenceNotices(), LicenceList.CSV)) {
      assertHas(
          assertThrows(InputException.class, () -> document.write(request)).reason(),
          "x.test/web has not been downloaded");
    }
  }
}
