package vendorscope.internal.fact;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.JsonText;

/** How many of its packages the build loads. */
final class PackagesFact implements Fact<PackagesFact.Loaded> {
  /** {@code single} is set where the question is about one package. */
  record Loaded(int count, @Nullable GoPackage single) {}

  @Override
  public String name() {
    return "packages";
  }

  @Override
  public Set<Place> places() {
    return Set.of(Place.TABLE_COLUMN, Place.INSPECTOR_ROW);
  }

  /** A duplicate holds only some of a library's packages, so it has no count. */
  @Override
  public Optional<Loaded> load(FactSource source, String name) {
    return source.part().filter(part -> part.kind() == Subject.Kind.DUPLICATE).isPresent()
        ? Optional.empty()
        : Optional.of(
            new Loaded(
                source.packages(name).size(), source.part().flatMap(Subject::single).orElse(null)));
  }

  @Override
  public String heading(Place place) {
    return "Packages";
  }

  @Override
  public Cell show(Loaded value, Place place) {
    if (place != Place.INSPECTOR_ROW) {
      return Cell.of(value.count() == 0 ? "–" : String.valueOf(value.count()));
    }
    GoPackage single = value.single();
    if (single != null) {
      return Cell.of(single.name() + ", " + Words.count(single.files().size(), "file"))
          .withLabel("Package");
    }
    return value.count() == 0
        ? Cell.EMPTY
        : Cell.of(Words.count(value.count(), "package")).withLabel("In this build");
  }

  @Override
  public Map<String, Object> json(Loaded value, Place place) {
    return JsonText.object("packages", value.count());
  }

  @Override
  public Comparator<Loaded> order() {
    return Comparator.comparingInt(Loaded::count);
  }
}
