package vendorscope.internal.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;

/** A project's packages and imports, and the questions that can be asked of them. Immutable. */
public final class ImportGraph {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private final Project project;
  private final Duplicates duplicates;
  private final Map<GoPackage, List<GoPackage>> imports = new HashMap<>();
  private final Map<GoPackage, List<GoPackage>> importers = new HashMap<>();
  private final Map<GoPackage, List<GoPackage>> needs = new ConcurrentHashMap<>();

  private final List<GoPackage> own;
  private final Chains chains;
  private @Nullable Bringers bringers;
  private @Nullable Holders holders;
  private @Nullable OwnCode ownCode;
  private @Nullable Shipping shipping;
  private @Nullable RuleBook rules;

  public ImportGraph(Project project) {
    this.project = project;
    duplicates = new Duplicates(project);
    for (GoPackage importer : project.packages().values()) {
      imports.put(importer, project.importsOf(importer));
      importsOf(importer)
          .forEach(
              imported ->
                  importers.computeIfAbsent(imported, key -> new ArrayList<>()).add(importer));
    }
    own =
        project.packages().values().stream()
            .filter(GoPackage::matched)
            .sorted(
                Comparator.comparing((GoPackage each) -> !each.program())
                    .thenComparing(GoPackage::id))
            .toList();
    chains = new Chains(this, own, (importer, imported) -> true);
  }

  public Project project() {
    return project;
  }

  public Duplicates duplicates() {
    return duplicates;
  }

  /** Worked out on first use. */
  public synchronized Bringers bringers() {
    if (bringers == null) {
      bringers = new Bringers(this, project.packages().values());
    }
    return bringers;
  }

  /** Worked out on first use. */
  public synchronized Holders holders() {
    if (holders == null) {
      holders = new Holders(project.packages().values());
    }
    return holders;
  }

  /** Worked out on first use. */
  public synchronized OwnCode ownCode() {
    if (ownCode == null) {
      ownCode = new OwnCode(project);
    }
    return ownCode;
  }

  /** Worked out on first use. */
  public synchronized Shipping shipping() {
    if (shipping == null) {
      shipping = new Shipping(this);
    }
    return shipping;
  }

  /** Worked out on first use. */
  public synchronized RuleBook rules() {
    if (rules == null) {
      rules = new RuleBook(this, project.root());
    }
    return rules;
  }

  /** A program with every package that is linked into it, those that the compiler adds included. */
  public Set<GoPackage> linkedInto(GoPackage program) {
    return BreadthFirst.reachable(List.of(program), this::needsOf);
  }

  /** The packages that one needs to build. */
  public List<GoPackage> needsOf(GoPackage any) {
    return needs.computeIfAbsent(
        any,
        key -> key.needs().stream().map(project.packages()::get).filter(Objects::nonNull).toList());
  }

  public List<GoPackage> importsOf(GoPackage importer) {
    return imports.getOrDefault(importer, List.of());
  }

  public List<GoPackage> importersOf(GoPackage imported) {
    return importers.getOrDefault(imported, List.of());
  }

  /** The packages that everything else is loaded for, programs first. */
  public List<GoPackage> roots() {
    return own;
  }

  public List<GoPackage> programs() {
    return own.stream().filter(GoPackage::program).toList();
  }

  /**
   * The shortest chains of imports that end in any of the targets, at most one through each direct
   * importer. They start in the project's code; for its own packages, in a program.
   */
  public List<List<GoPackage>> chainsTo(Collection<GoPackage> packages, int most) {
    return chains.to(packages, most);
  }

  /** The first chain by which some packages ship, or else are in the build; or none. */
  public List<GoPackage> shortestChainTo(Collection<GoPackage> packages) {
    return shipping().chainsFor(packages).shortestTo(packages);
  }

  Chains chains() {
    return chains;
  }

  /** The packages that every chain to the targets passes through, in that order. */
  public List<GoPackage> unavoidable(Collection<GoPackage> packages) {
    return chains.unavoidable(packages);
  }

  /**
   * Some packages, and what imports them within a number of steps.
   *
   * @param byCopy whether only a step from one copy to another counts
   */
  public Set<GoPackage> above(Collection<GoPackage> start, int steps, boolean byCopy) {
    return reach(start, steps, byCopy, this::importersOf);
  }

  /** The programs that link any of some packages. */
  public List<GoPackage> programsAbove(Collection<GoPackage> packages) {
    return programs().stream().filter(above(packages, UNLIMITED, false)::contains).toList();
  }

  /** Some packages, and what they import within a number of steps. */
  public Set<GoPackage> below(Collection<GoPackage> start, int steps, boolean byCopy) {
    return reach(start, steps, byCopy, this::importsOf);
  }

  /** Every package on a path from one group to the other, in either direction. */
  public Set<GoPackage> between(Collection<GoPackage> first, Collection<GoPackage> second) {
    Set<GoPackage> forwards = below(first, UNLIMITED, false);
    forwards.retainAll(above(second, UNLIMITED, false));
    Set<GoPackage> backwards = below(second, UNLIMITED, false);
    backwards.retainAll(above(first, UNLIMITED, false));
    forwards.addAll(backwards);
    return forwards;
  }

  /** The packages outside the standard library that a picture loses if nothing imports these. */
  public List<GoPackage> lostWithout(Collection<GoPackage> packages) {
    Set<GoPackage> gone = new HashSet<>(packages);
    Set<GoPackage> kept =
        reach(
            own,
            UNLIMITED,
            false,
            importer ->
                importsOf(importer).stream().filter(imported -> !gone.contains(imported)).toList());
    return below(own, UNLIMITED, false).stream()
        .filter(each -> !kept.contains(each) && each.origin() != Origin.STANDARD)
        .toList();
  }

  private static Set<GoPackage> reach(
      Collection<GoPackage> start,
      int steps,
      boolean byCopy,
      Function<GoPackage, List<GoPackage>> neighbours) {
    if (!byCopy || steps == 0 || steps == UNLIMITED) {
      return BreadthFirst.within(start, neighbours, steps);
    }
    Function<GoPackage, List<GoPackage>> inSameCopy =
        each ->
            neighbours.apply(each).stream()
                .filter(other -> other.copy().equals(each.copy()))
                .toList();
    Set<GoPackage> reached = BreadthFirst.reachable(start, inSameCopy);
    int before = 0;
    for (int step = 0; step < steps && reached.size() > before; step++) {
      before = reached.size();
      reached = BreadthFirst.reachable(BreadthFirst.within(reached, neighbours, 1), inSameCopy);
    }
    return reached;
  }
}
