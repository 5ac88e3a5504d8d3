package vendorscope.internal.fact;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.library.Synopsis;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.text.JsonText;

/** The first sentence of what the code says about itself. */
final class SynopsisFact implements Fact<String> {

  @Override
  public String name() {
    return "synopsis";
  }

  @Override
  public Set<Place> places() {
    return Set.of(
        Place.TABLE_DETAIL_COLUMN, Place.INSPECTOR_CAPTION, Place.REPORT_CAPTION, Place.API);
  }

  @Override
  public Cost cost() {
    return Cost.DISK;
  }

  @Override
  public Optional<String> load(FactSource source, String name) {
    // A folder is described by its own package, if it has one.
    Optional<GoPackage> single =
        source
            .part()
            .filter(part -> part.kind().insideCopy())
            .flatMap(
                part ->
                    part.packages().stream()
                        .filter(each -> each.path().equals(part.name()))
                        .findFirst())
            .filter(each -> each.dir() != null);
    if (single.isPresent()) {
      return Synopsis.ofPackage(single.get(), source.index(), source.progress());
    }
    return source.part().filter(part -> part.kind() == Subject.Kind.FOLDER).isPresent()
        ? Optional.empty()
        : source.library(name).synopsis();
  }

  @Override
  public Cell show(String value, Place place) {
    return Cell.of(value);
  }

  @Override
  public Map<String, Object> json(String value, Place place) {
    return JsonText.object("synopsis", value);
  }
}
