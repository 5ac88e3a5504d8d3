package vendorscope.internal.fact;

import java.util.Collections;
import java.util.List;
import vendorscope.internal.size.Sizes;

/** The list of facts. Every place shows them in this order. */
public final class Facts {
  public static final LatestFact LATEST = new LatestFact();
  public static final VulnerabilitiesFact VULNERABILITIES = new VulnerabilitiesFact();
  public static final LicenceFact LICENCE = new LicenceFact();
  public static final SizeFact BYTES = new SizeFact(Sizes.Unit.BYTES);

  public static final List<Fact<?>> ALL =
      List.of(
          new SynopsisFact(),
          new ConstraintFact(),
          new VersionFact(),
          LATEST,
          VULNERABILITIES,
          new SizeFact(Sizes.Unit.LINES),
          new NamesUsedFact(),
          BYTES,
          new BringersFact(),
          LICENCE,
          new DirectFact(),
          new DuplicatesFact(),
          new SourceFact(),
          new PackagesFact(),
          new PinFact(),
          new ModulesFact(),
          new MissingFact(),
          new UsageFact());

  private Facts() {}

  /** Those that show in any of some places. */
  public static List<Fact<?>> at(Place... places) {
    return ALL.stream()
        .filter(fact -> !Collections.disjoint(fact.places(), List.of(places)))
        .toList();
  }

  public static List<Fact<?>> costing(Fact.Cost cost, List<Fact<?>> facts) {
    return facts.stream().filter(fact -> fact.cost() == cost).toList();
  }
}
