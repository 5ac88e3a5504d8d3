package vendorscope.internal.view.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Role;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.MapStyle;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Measure;

/** Chooses the roomiest way in which a project's code fits, and folds the largest folders first. */
public final class CodeLayout {
  private static final double MARGIN = 12;
  private static final double GUTTER = 104;
  private static final double LEAST_GAP = 9;
  private static final double WIDEST_GAP = 36;
  private static final double PAGE_WIDTH = 1400;
  private static final int NEVER = Integer.MAX_VALUE;

  /** On a page, more unfolded names than this stand below the layers and not beside them. */
  private static final int LONGEST_COLUMN = 24;

  /** With so few packages there is room to say on each what it imports. */
  private static final int FEW_PACKAGES = 16;

  private static final int FEW_PROGRAMS = 4;

  private record Choice(MapStyle style, int foldFrom, int asideFoldFrom) {
    boolean page() {
      return asideFoldFrom == NEVER;
    }
  }

  private static final List<Choice> CHOICES =
      List.of(
          new Choice(MapStyle.WITH_VERSIONS, NEVER, 8),
          new Choice(MapStyle.ROOMY, NEVER, 4),
          new Choice(MapStyle.TIGHT, NEVER, 2),
          new Choice(MapStyle.TIGHT, 16, 2),
          new Choice(MapStyle.TIGHT, 8, 2),
          new Choice(MapStyle.TIGHT, 4, 2),
          new Choice(MapStyle.TIGHT, 2, 2));

  private final ImportGraph graph;
  private final OwnCode code;
  private final Layers layers;
  private final Faults faults;
  private final Measure measure;

  /** For each program that ships, how many other packages of the project it links. */
  private final Map<GoPackage, Long> links = new LinkedHashMap<>();

  public CodeLayout(ImportGraph graph, Faults faults, Measure measure) {
    this.graph = graph;
    this.faults = faults;
    this.measure = measure;
    code = graph.ownCode();
    layers = new Layers(code);
    graph
        .shipping()
        .programs()
        .forEach(
            each ->
                links.put(
                    each,
                    graph.linkedInto(each).stream()
                            .filter(linked -> linked.origin() == Origin.LOCAL)
                            .count()
                        - 1));
  }

  /**
   * The code map for a window. It is higher than that only if folding is not enough, or for what
   * has been opened.
   *
   * @param named the packages that must not be folded away
   */
  public CodeMap within(double width, double height, Set<String> opened, Set<GoPackage> named) {
    Choice choice = CHOICES.get(0);
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < CHOICES.size() && lowest > height; i++) {
      double needed = place(CHOICES.get(i), width, 0, Set.of(), Set.of()).bounds().height();
      // What has to scroll anyway is folded only if that shortens it much.
      if (needed <= height || needed < 0.9 * lowest) {
        choice = CHOICES.get(i);
        lowest = needed;
      }
    }
    return place(choice, width, height, opened, named);
  }

  /** The code map for a file, which is as high as it takes to name every package. */
  public CodeMap page() {
    return place(new Choice(MapStyle.ROOMY, NEVER, NEVER), PAGE_WIDTH, 0, Set.of(), Set.of());
  }

  private CodeMap place(
      Choice choice, double width, double room, Set<String> opened, Set<GoPackage> named) {
    Function<Integer, CodeChips> chips =
        foldFrom ->
            new CodeChips(graph, layers, faults, choice.style(), measure, foldFrom, opened, named);
    List<Bundle> all = aside(chips.apply(choice.asideFoldFrom()));
    boolean below =
        choice.page() && code.packages().size() - code.packages(Role.SHIPS).size() > LONGEST_COLUMN;
    List<Bundle> aside = below ? List.of() : all;
    double asideWidth =
        aside.stream()
            .mapToDouble(bundle -> Math.max(bundle.leastWidth(), bundle.widthFor(8, width / 5)))
            .max()
            .orElse(0);
    double beside = aside.isEmpty() ? 0 : asideWidth + 2 * MARGIN;
    Map<String, List<Bundle>> rows = rows(chips.apply(choice.foldFrom()), choice.page());
    if (below) {
      rows.put("NOT SHIPPED", all);
    }
    double inner =
        Math.max(
            width - GUTTER - MARGIN - beside,
            rows.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Bundle::leastWidth)
                .max()
                .orElse(0));
    Map<String, Band> bands = new LinkedHashMap<>();
    rows.forEach((title, bundles) -> bands.put(title, Band.of(bundles, inner)));
    double spare = room - MARGIN - bands.values().stream().mapToDouble(Band::height).sum();
    double gap =
        Math.max(LEAST_GAP, Math.min(WIDEST_GAP, Math.floor(spare / Math.max(1, bands.size()))));

    Map<Bundle, Box> places = new LinkedHashMap<>();
    List<CodeMap.Layer> labels = new ArrayList<>();
    double top = MARGIN;
    for (Map.Entry<String, Band> row : bands.entrySet()) {
      Band band = row.getValue();
      for (int i = 0; i < band.bundles().size(); i++) {
        places.put(band.bundles().get(i), band.places().get(i).moved(GUTTER, top));
      }
      labels.add(
          new CodeMap.Layer(
              row.getKey(),
              new Box(MARGIN, top, GUTTER + inner - MARGIN, band.height() + gap / 2)));
      top += band.height() + gap;
    }
    double asideTop = MARGIN;
    for (Bundle bundle : aside) {
      Box box =
          new Box(GUTTER + inner + 2 * MARGIN, asideTop, asideWidth, bundle.height(asideWidth));
      places.put(bundle, box);
      asideTop = box.bottom() + LEAST_GAP;
    }
    return new CodeMap(
        graph,
        layers,
        faults,
        choice.style(),
        labels,
        places,
        new Box(0, 0, GUTTER + inner + beside + MARGIN, Math.max(top, asideTop)));
  }

  /** The bundles of each layer by its title, from the top. */
  private Map<String, List<Bundle>> rows(CodeChips chips, boolean page) {
    Map<String, List<Bundle>> rows = new LinkedHashMap<>();
    boolean roomy = chips.style() != MapStyle.TIGHT;
    boolean few = code.packages(Role.SHIPS).size() <= FEW_PACKAGES;
    List<CodeChips.Entry> programs =
        links.entrySet().stream()
            .map(
                each ->
                    chips.program(
                        each.getKey(), each.getValue(), roomy || links.size() <= FEW_PROGRAMS))
            .toList();
    if (!programs.isEmpty()) {
      rows.put("PROGRAMS", List.of(new Bundle(null, 0, programs, chips.style())));
    }
    int number = layers.all().size();
    for (List<CodeFolder> layer : layers.all()) {
      List<Bundle> bundles = new ArrayList<>();
      List<CodeChips.Entry> loose = new ArrayList<>();
      for (CodeFolder folder :
          withSiblingsTogether(layer).stream()
              .sorted(Comparator.comparing(each -> -each.packages().size()))
              .toList()) {
        if (folder.packages().size() == 1 && !folder.module()) {
          loose.add(chips.alone(folder.packages().get(0), roomy && few));
        } else {
          bundles.add(
              framed(
                  CodeFolder.subject(code, folder.path(), folder.packages()),
                  code.name(folder.path()),
                  folder.module() ? "module" : "",
                  (!page && folder.packages().size() > CodeFolder.FULLEST
                          ? chips.foldingFrom(2)
                          : chips)
                      .within(folder, Role.SHIPS.name()),
                  chips.style()));
        }
      }
      if (!loose.isEmpty()) {
        bundles.add(new Bundle(null, 0, loose, chips.style()));
      }
      rows.put(
          number > 1 ? "LAYER " + number : layers.all().size() > 1 ? "FOUNDATIONS" : "PACKAGES",
          bundles);
      number--;
    }
    return rows;
  }

  /** The lone packages of one folder share a box, which says their path once. */
  private static List<CodeFolder> withSiblingsTogether(List<CodeFolder> layer) {
    List<CodeFolder> boxes = new ArrayList<>(layer);
    layer.stream()
        .filter(folder -> folder.packages().size() == 1 && !folder.parent().isEmpty())
        .collect(Collectors.groupingBy(CodeFolder::parent, TreeMap::new, Collectors.toList()))
        .forEach(
            (parent, siblings) -> {
              if (siblings.size() > 2) {
                boxes.removeAll(siblings);
                boxes.add(
                    new CodeFolder(
                        parent,
                        false,
                        siblings.stream().map(each -> each.packages().get(0)).toList()));
              }
            });
    return boxes;
  }

  private List<Bundle> aside(CodeChips chips) {
    List<Bundle> bundles = new ArrayList<>();
    for (Role role : Role.values()) {
      List<GoPackage> packages = code.packages(role);
      if (role != Role.SHIPS && !packages.isEmpty()) {
        bundles.add(
            framed(
                new Subject(Subject.Kind.GROUP, role.title(), null, packages),
                role.title(),
                String.valueOf(packages.size()),
                chips.within(new CodeFolder("", false, packages), role.name()),
                chips.style()));
      }
    }
    return bundles;
  }

  private Bundle framed(
      Subject subject, String title, String note, List<CodeChips.Entry> entries, MapStyle style) {
    return new Bundle(
        new Card(
            "box " + subject.packages().get(0).id(),
            subject,
            title,
            note,
            Tone.GROUP,
            List.of(),
            false,
            false),
        measure.width(title, MapStyle.HEADING)
            + measure.width(note, MapStyle.NOTE)
            + 3 * MapStyle.SPACE
            + 2 * Bundle.PADDING,
        entries,
        style);
  }
}
