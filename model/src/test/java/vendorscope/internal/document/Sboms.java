package vendorscope.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cyclonedx.Version;
import org.cyclonedx.model.Bom;
import org.cyclonedx.model.Component;
import org.cyclonedx.model.Dependency;
import org.cyclonedx.model.LicenseChoice;
import org.cyclonedx.model.LicenseItem;
import org.cyclonedx.parsers.JsonParser;
import org.jspecify.annotations.Nullable;
import org.spdx.jacksonstore.MultiFormatStore;
import org.spdx.library.SpdxModelFactory;
import org.spdx.storage.simple.InMemSpdxStore;
import vendorscope.internal.text.json.JsonNode;

/** An SBOM in both formats, as their own libraries read it once they have found it valid. */
record Sboms(String cycloneDx, String spdx) {
  private static final Schema SPDX_SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2019_09)
          .getSchema(Sboms.class.getResourceAsStream("/resources/spdx-schema-v2.3.json"));

  static {
    // Otherwise the library fetches the list of licences.
    System.setProperty("org.spdx.useJARLicenseInfoOnly", "true");
    SpdxModelFactory.init();
  }

  static Sboms of(Document.Request request) {
    return new Sboms(
        new CycloneDxSbom("1.0").write(request).content(),
        new SpdxSbom("1.0").write(request).content());
  }

  /**
   * A line for each module, on which both formats must agree: its package URL, its licence, and
   * what it depends on. What is described has a star.
   */
  String lines() throws Exception {
    List<String> lines = cycloneDxLines().stream().sorted().toList();
    assertEquals(lines, spdxLines().stream().sorted().toList());
    return lines.stream()
        .map(line -> line.replace("pkg:golang/", "") + "\n")
        .collect(Collectors.joining());
  }

  Bom bom() throws Exception {
    JsonParser parser = new JsonParser();
    assertEquals(List.of(), parser.validate(cycloneDx.getBytes(UTF_8), Version.VERSION_16));
    return parser.parse(cycloneDx.getBytes(UTF_8));
  }

  private List<String> cycloneDxLines() throws Exception {
    Bom bom = bom();
    Component subject = bom.getMetadata().getComponent();
    Map<String, Component> byRef =
        Stream.concat(
                Stream.of(subject),
                requireNonNullElse(bom.getComponents(), List.<Component>of()).stream())
            .collect(Collectors.toMap(Component::getBomRef, each -> each));
    Map<String, List<String>> needs =
        bom.getDependencies().stream()
            .collect(
                Collectors.toMap(
                    Dependency::getRef,
                    each ->
                        requireNonNullElse(each.getDependencies(), List.<Dependency>of()).stream()
                            .map(Dependency::getRef)
                            .toList()));
    assertEquals(byRef.keySet(), needs.keySet());
    List<String> described =
        subject.getPurl() == null ? needs.get(subject.getBomRef()) : List.of(subject.getBomRef());
    return byRef.values().stream()
        .filter(each -> each.getPurl() != null)
        .map(
            each ->
                line(
                    described.contains(each.getBomRef()),
                    each.getPurl(),
                    licence(each.getLicenses()),
                    needs.get(each.getBomRef()).stream()
                        .map(ref -> byRef.get(ref).getPurl())
                        .toList()))
        .toList();
  }

  private static String licence(@Nullable LicenseChoice choice) {
    if (choice == null) {
      return "NOASSERTION";
    }
    LicenseItem only = choice.getItems().get(0);
    return only.getExpression() != null
        ? only.getExpression().getValue()
        : only.getLicense().getId();
  }

  private List<String> spdxLines() throws Exception {
    assertEquals(List.of(), SPDX_SCHEMA.validate(spdx, InputFormat.JSON));
    try (MultiFormatStore store =
        new MultiFormatStore(new InMemSpdxStore(), MultiFormatStore.Format.JSON)) {
      // The text of the GPL does not say "only" or "or later", which the newer ids do.
      assertEquals(
          List.of(),
          store.deSerialize(new ByteArrayInputStream(spdx.getBytes(UTF_8)), false).verify().stream()
              .filter(fault -> !fault.contains(" is deprecated."))
              .toList());
    }
    JsonNode document = JsonNode.parse(Path.of("sbom.json"), spdx);
    Map<String, String> urls =
        document.items("packages").stream()
            .collect(
                Collectors.toMap(
                    each -> each.text("SPDXID"),
                    each -> each.items("externalRefs").get(0).text("referenceLocator")));
    BiFunction<String, String, List<String>> related =
        (id, type) ->
            document.items("relationships").stream()
                .filter(
                    each ->
                        each.text("spdxElementId").equals(id)
                            && each.text("relationshipType").equals(type))
                .map(each -> each.text("relatedSpdxElement"))
                .toList();
    return document.items("packages").stream()
        .map(
            each -> {
              String id = each.text("SPDXID");
              return line(
                  related.apply("SPDXRef-DOCUMENT", "DESCRIBES").contains(id),
                  urls.get(id),
                  each.text("licenseConcluded"),
                  related.apply(id, "DEPENDS_ON").stream().map(urls::get).toList());
            })
        .toList();
  }

  private static String line(boolean described, String url, String licence, List<String> needs) {
    return (described ? "*" : "")
        + url
        + (licence.equals("NOASSERTION") ? "" : " [" + licence + "]")
        + (needs.isEmpty() ? "" : " -> " + String.join(" ", needs));
  }
}
