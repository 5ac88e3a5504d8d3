package vendorscope.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.text.Spdx;

/**
 * An SBOM as CycloneDX 1.6 JSON. It has no hashes: those in go.sum are not the hashes of any file.
 *
 * @param toolVersion that of Vendorscope, if it is known
 */
public record CycloneDxSbom(@Nullable String toolVersion) implements Document {
  /** No package URL can be mistaken for it. */
  private static final String WHOLE = "project";

  @Override
  public String title() {
    return "an SBOM (CycloneDX)";
  }

  @Override
  public String fileEnding() {
    return ".cdx.json";
  }

  @Override
  public Text write(Request request) {
    Bill bill = Bill.of(request);
    return Text.whole(Bill.numbered(serial -> document(bill, serial)));
  }

  /** The format describes one component, so several own modules get one above them. */
  private Map<String, Object> document(Bill bill, UUID serial) {
    List<Bill.Component> roots = bill.roots();
    List<Bill.Component> listed = new ArrayList<>(bill.components());
    List<Map<String, Object>> dependencies = new ArrayList<>();
    Map<String, Object> subject;
    if (roots.size() == 1) {
      subject = component(roots.get(0));
      listed.remove(roots.get(0));
    } else {
      subject = JsonText.object("bom-ref", WHOLE, "type", type(roots), "name", bill.name());
      dependencies.add(dependency(WHOLE, roots.stream().map(Bill.Component::id).toList()));
    }
    bill.components().forEach(each -> dependencies.add(dependency(each.id(), each.dependsOn())));
    Map<String, Object> tool =
        JsonText.withoutNulls(
            JsonText.object("type", "application", "name", "vendorscope", "version", toolVersion));
    return JsonText.object(
        "bomFormat",
        "CycloneDX",
        "specVersion",
        "1.6",
        "serialNumber",
        "urn:uuid:" + serial,
        "version",
        1,
        "metadata",
        JsonText.object(
            "timestamp", bill.created().toString(),
            "lifecycles", List.of(Map.of("phase", "pre-build")),
            "tools", Map.of("components", List.of(tool)),
            "component", subject,
            "properties",
                List.of(JsonText.object("name", "vendorscope:comment", "value", bill.comment()))),
        "components",
        listed.stream().map(CycloneDxSbom::component).toList(),
        "dependencies",
        dependencies);
  }

  private static Map<String, Object> component(Bill.Component component) {
    return JsonText.withoutNulls(
        JsonText.object(
            "bom-ref",
            component.id(),
            "type",
            type(List.of(component)),
            "name",
            component.identity().name(),
            "version",
            component.identity().version(),
            "description",
            component.notes(),
            "licenses",
            component.licence().expression().map(each -> List.of(licence(each))).orElse(null),
            "purl",
            component.packageUrl()));
  }

  private static String type(List<Bill.Component> some) {
    return some.stream().anyMatch(each -> each.part() == Bill.Part.APPLICATION)
        ? "application"
        : "library";
  }

  /** The schema takes as an id only what is on SPDX's list. */
  private static Map<String, Object> licence(Spdx terms) {
    return terms instanceof Spdx.Id id
            && id.exception().isEmpty()
            && !id.name().endsWith("+")
            && !id.name().startsWith(Spdx.REFERENCE)
        ? Map.of("license", Map.of("id", id.name()))
        : Map.of("expression", terms.toString());
  }

  private static Map<String, Object> dependency(String id, List<String> others) {
    return JsonText.object("ref", id, "dependsOn", others);
  }
}
