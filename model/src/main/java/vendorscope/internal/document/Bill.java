package vendorscope.internal.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Shipment;
import vendorscope.internal.graph.ShippedModule;
import vendorscope.internal.library.Licence;
import vendorscope.internal.library.Licences;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.text.JsonText;

/**
 * What an SBOM says, in any format.
 *
 * @param name that of the project, or the import path of the program
 * @param components by id
 * @param comment what it covers, and what it does not
 */
record Bill(String name, List<Component> components, String comment, Instant created) {
  private static final String DATE_VARIABLE = "SOURCE_DATE_EPOCH";

  /** Both formats have four digits for the year. */
  private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

  /**
   * Why a component is there: as what is described, with or without a program, or as what that
   * needs.
   */
  enum Part {
    APPLICATION,
    LIBRARY,
    DEPENDENCY
  }

  /**
   * One module.
   *
   * @param id its package URL, with a number where several have the same
   * @param dependsOn ids, sorted
   */
  record Component(
      String id,
      Identity identity,
      String packageUrl,
      Part part,
      Licence licence,
      List<String> dependsOn) {
    /** Null if there is nothing to add. */
    @Nullable String notes() {
      return identity.notes().isEmpty() ? null : String.join(" ", identity.notes());
    }
  }

  static Bill of(Document.Request request) {
    Instant created = created(request.environment());
    Shipment shipment = request.shipment();
    Project project = request.graph().project();
    if (shipment.roots().isEmpty()) {
      throw new InputException(
          project.name() + " ships no Go package for " + project.target().platform() + ".");
    }
    return new Bill(
        request.program().map(GoPackage::path).orElse(project.name()),
        components(shipment, request.progress()),
        "The Go modules of "
            + shipment.extent().words()
            + ", read from the source for "
            + project.target().withTests(false).describe()
            + ". The standard library is not listed: its version is that of the Go that builds"
            + " them.",
        created);
  }

  /** Those that it describes. The others are there because these depend on them. */
  List<Component> roots() {
    return components.stream().filter(each -> each.part() != Part.DEPENDENCY).toList();
  }

  /** The JSON of a document whose serial number, which it is given, follows from all else in it. */
  static String numbered(Function<UUID, Map<String, Object>> document) {
    String unnumbered = JsonText.of(document.apply(new UUID(0, 0)));
    return JsonText.of(
        document.apply(UUID.nameUUIDFromBytes(unnumbered.getBytes(StandardCharsets.UTF_8))));
  }

  private static List<Component> components(Shipment shipment, Progress progress) {
    Project project = shipment.graph().project();
    Licences licences = new Licences(project).checked();
    Function<ShippedModule, Identity> identities = Identity.in(project);
    IdentityHashMap<ShippedModule, String> ids = new IdentityHashMap<>();
    Map<String, List<ShippedModule>> byId = new TreeMap<>();
    for (ShippedModule each : shipment.modules()) {
      Identity identity = identities.apply(each);
      String url = identity.packageUrl(folderOfProgram(shipment, each));
      String id = url;
      // Copies at one version are the same code. Without a version that cannot be told.
      for (int number = 2; identity.version() == null && byId.containsKey(id); number++) {
        id = url + "|" + number;
      }
      ids.put(each, id);
      byId.computeIfAbsent(id, key -> new ArrayList<>()).add(each);
    }
    try {
      return Parallel.map(
          List.copyOf(byId.entrySet()),
          progress,
          copies -> {
            ShippedModule first = copies.getValue().get(0);
            Identity identity = identities.apply(first);
            return new Component(
                copies.getKey(),
                identity,
                identity.packageUrl(folderOfProgram(shipment, first)),
                partOf(shipment, first),
                licences.of(first),
                copies.getValue().stream()
                    .flatMap(each -> shipment.dependsOn(each).stream())
                    .map(ids::get)
                    .filter(id -> !id.equals(copies.getKey()))
                    .distinct()
                    .sorted()
                    .toList());
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Part partOf(Shipment shipment, ShippedModule module) {
    if (!module.own() || !shipment.roots().contains(module)) {
      return Part.DEPENDENCY;
    }
    return module.packages().stream().anyMatch(GoPackage::program)
        ? Part.APPLICATION
        : Part.LIBRARY;
  }

  /** Where in a module the program lies that the SBOM is about; else "". */
  private static String folderOfProgram(Shipment shipment, ShippedModule module) {
    return shipment
        .extent()
        .program()
        .filter(program -> shipment.roots().contains(module))
        .map(
            program ->
                ImportPaths.within(program.path(), module.name())
                    ? ImportPaths.below(program.path(), module.name())
                    : shipment.graph().ownCode().folder(program))
        .orElse("");
  }

  private static Instant created(Environment environment) {
    Optional<String> given = environment.get(DATE_VARIABLE);
    if (given.isEmpty()) {
      return Instant.now().truncatedTo(ChronoUnit.SECONDS);
    }
    return given
        .filter(text -> text.matches("\\d{1,15}"))
        .map(text -> Instant.ofEpochSecond(Long.parseLong(text)))
        .filter(time -> !time.isAfter(LATEST))
        .orElseThrow(
            () ->
                new InputException(
                    DATE_VARIABLE
                        + " must be a number of seconds since 1970, not \""
                        + given.get()
                        + "\"."));
  }
}
