package vendorscope.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.library.Licence;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.text.Spdx;

/**
 * An SBOM as SPDX 2.3 JSON. It has no checksums: those in go.sum are not the checksums of any file.
 *
 * @param toolVersion that of Vendorscope, if it is known
 */
public record SpdxSbom(@Nullable String toolVersion) implements Document {
  private static final String DOCUMENT = "SPDXRef-DOCUMENT";
  private static final String NOT_KNOWN = "NOASSERTION";

  @Override
  public String title() {
    return "an SBOM (SPDX)";
  }

  @Override
  public String fileEnding() {
    return ".spdx.json";
  }

  @Override
  public Text write(Request request) {
    Bill bill = Bill.of(request);
    return Text.whole(Bill.numbered(serial -> document(bill, serial)));
  }

  private Map<String, Object> document(Bill bill, UUID serial) {
    Map<String, String> ids =
        bill.components().stream().collect(Collectors.toMap(Bill.Component::id, SpdxSbom::id));
    List<Map<String, Object>> relationships = new ArrayList<>();
    bill.roots().forEach(root -> relationships.add(relationship(DOCUMENT, "DESCRIBES", id(root))));
    for (Bill.Component each : bill.components()) {
      String id = id(each);
      each.dependsOn().stream()
          .map(ids::get)
          .forEach(other -> relationships.add(relationship(id, "DEPENDS_ON", other)));
    }
    List<Map<String, Object>> unlisted = unlistedLicences(bill);
    return JsonText.withoutNulls(
        JsonText.object(
            "spdxVersion",
            "SPDX-2.3",
            "dataLicense",
            "CC0-1.0",
            "SPDXID",
            DOCUMENT,
            "name",
            bill.name(),
            "documentNamespace",
            "https://spdx.org/spdxdocs/" + plain(bill.name()) + "-" + serial,
            "creationInfo",
            JsonText.object(
                "created",
                bill.created().toString(),
                "creators",
                List.of("Tool: vendorscope" + (toolVersion == null ? "" : "-" + toolVersion))),
            "comment",
            bill.comment(),
            "packages",
            bill.components().stream().map(SpdxSbom::entry).toList(),
            "hasExtractedLicensingInfos",
            unlisted.isEmpty() ? null : unlisted,
            "relationships",
            relationships));
  }

  private static Map<String, Object> entry(Bill.Component component) {
    Licence licence = component.licence();
    String terms = licence.expression().map(Spdx::toString).orElse(NOT_KNOWN);
    boolean recorded = licence.recorded() != null;
    return JsonText.withoutNulls(
        JsonText.object(
            "SPDXID",
            id(component),
            "name",
            component.identity().name(),
            "versionInfo",
            component.identity().version(),
            "primaryPackagePurpose",
            component.part() == Bill.Part.APPLICATION ? "APPLICATION" : "LIBRARY",
            "downloadLocation",
            NOT_KNOWN,
            "filesAnalyzed",
            false,
            "licenseConcluded",
            terms,
            "licenseDeclared",
            recorded ? NOT_KNOWN : terms,
            "licenseComments",
            recorded ? "The project has recorded this license." : null,
            "copyrightText",
            NOT_KNOWN,
            "comment",
            component.notes(),
            "externalRefs",
            List.of(
                JsonText.object(
                    "referenceCategory",
                    "PACKAGE-MANAGER",
                    "referenceType",
                    "purl",
                    "referenceLocator",
                    component.packageUrl()))));
  }

  /** A document has to define each id that is not on SPDX's list. */
  private static List<Map<String, Object>> unlistedLicences(Bill bill) {
    Map<String, Set<String>> users = new TreeMap<>();
    for (Bill.Component each : bill.components()) {
      each.licence().expression().stream()
          .flatMap(terms -> terms.ids().stream())
          .map(Spdx.Id::name)
          .filter(name -> name.startsWith(Spdx.REFERENCE))
          .forEach(
              name ->
                  users.computeIfAbsent(name, key -> new TreeSet<>()).add(each.identity().name()));
    }
    return users.entrySet().stream()
        .map(
            each ->
                JsonText.object(
                    "licenseId",
                    each.getKey(),
                    "name",
                    each.getKey().substring(Spdx.REFERENCE.length()),
                    "extractedText",
                    "See the terms of " + String.join(", ", each.getValue()) + "."))
        .toList();
  }

  private static Map<String, Object> relationship(String from, String type, String to) {
    return JsonText.object(
        "spdxElementId", from, "relationshipType", type, "relatedSpdxElement", to);
  }

  /** The hash tells apart versions, and names that differ only in what an id cannot hold. */
  private static String id(Bill.Component component) {
    return "SPDXRef-Package-"
        + plain(component.identity().name())
        + "-"
        + Hashes.sha256(component.id()).substring(0, 12);
  }

  private static String plain(String name) {
    return name.replaceAll("[^A-Za-z0-9.]+", "-");
  }
}
