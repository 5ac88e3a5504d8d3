package vendorscope.internal.finding.rules;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.finding.startup.ResourceSchemas;
import vendorscope.internal.finding.startup.ResourceSchemas.Conflict;
import vendorscope.internal.finding.startup.ResourceSchemas.Schema;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Versions;

/**
 * {@code schema-conflict}: OpenTelemetry resources of two semconv versions are combined. One
 * finding for each place that chooses the odd one.
 */
record SchemaConflicts(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "schema-conflict",
              "OpenTelemetry refuses to merge resources that follow different versions of its"
                  + " semantic conventions. That compiles, and fails when the program starts.",
              Trait.ROOT_CAUSE)
          .explaining("(?i)schema ?URL");

  static final Rule RULE =
      new Rule(
          KIND,
          "OpenTelemetry resources",
          context -> new SchemaConflicts(context).find(),
          Rule.Need.SYNTAX);

  List<Finding> find() {
    Map<Site, Finding> found = new LinkedHashMap<>();
    for (GoPackage sdk : context.project().packages().values()) {
      if (sdk.path().equals(ResourceSchemas.SDK)) {
        addUsersOf(sdk, found);
      }
    }
    return List.copyOf(found.values());
  }

  private void addUsersOf(GoPackage sdk, Map<Site, Finding> found) {
    List<String> usual =
        context.project().importsOf(sdk).stream()
            .flatMap(each -> ResourceSchemas.versionOf(each).stream())
            .toList();
    Comparator<Schema> oddFirst =
        Comparator.comparing((Schema each) -> usual.contains(each.version()))
            .thenComparing(each -> each.chooser().origin() != Origin.LOCAL);
    for (GoPackage user : context.graph().importersOf(sdk)) {
      // The SDK's own packages are released together.
      if (user.copy().name().startsWith(sdk.copy().name())) {
        continue;
      }
      for (Conflict conflict :
          ResourceSchemas.conflictsIn(user, context.project(), context.code())) {
        Schema odd = Collections.min(conflict.schemas(), oddFirst);
        Schema other =
            conflict.schemas().stream()
                .filter(each -> !each.version().equals(odd.version()))
                .max(oddFirst)
                .orElseThrow();
        found.putIfAbsent(odd.site(), finding(user, conflict.call(), odd, other));
      }
    }
  }

  private Finding finding(GoPackage user, Site call, Schema odd, Schema other) {
    Copy copy = odd.chooser().copy();
    String wanted = ResourceSchemas.packageOf(other.version());
    boolean own = odd.chooser().origin() == Origin.LOCAL;
    return Finding.of(KIND, Severity.WARNING, user.path())
        .titled("Schemas differ", "semconv " + odd.version() + " is merged with " + other.version())
        .in(own ? "" : copy.name())
        .about(List.of(user))
        .at(List.of(odd.site(), call, other.site()))
        .clues(List.of(odd.version()))
        .says(
            call.describe(context.project())
                + " combines OpenTelemetry resources of semconv "
                + from(odd)
                + " and "
                + from(other)
                + ". That compiles, but gives the error \"conflicting Schema URL\" when it runs.",
            own
                ? "In "
                    + odd.site().describe(context.project())
                    + ", use "
                    + wanted
                    + " instead, or leave the schema out, as resource.NewSchemaless does."
                : "Use a version of " + copy.name() + " that imports " + wanted + ".");
  }

  private String from(Schema schema) {
    Copy copy = schema.chooser().copy();
    return schema.version()
        + " (from "
        + (copy.origin() == Origin.LOCAL
            ? context.project().display(schema.site().file())
            : copy.name() + (copy.version() == null ? "" : " " + Versions.shorten(copy.version())))
        + ")";
  }
}
