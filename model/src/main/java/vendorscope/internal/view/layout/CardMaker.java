package vendorscope.internal.view.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Duplicates;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Usage;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Card.Badge;
import vendorscope.internal.view.layout.Fold.Kind;

/** Gives each fold its words, colour and badges. */
final class CardMaker {
  private static final String FOLDER = "/…";

  private final Project project;
  private final Duplicates duplicates;
  private final boolean packageLevel;
  private final Set<String> pinned;
  private final Set<String> replaced;

  CardMaker(ImportGraph graph, boolean packageLevel) {
    project = graph.project();
    duplicates = graph.duplicates();
    this.packageLevel = packageLevel;
    replaced =
        project.dependencies().stream()
            .filter(each -> !project.tool().usesOwnVersion(each))
            .map(Dependency::name)
            .collect(Collectors.toSet());
    pinned =
        project.dependencies().stream()
            .filter(Dependency::pinned)
            .map(Dependency::name)
            .collect(Collectors.toSet());
  }

  List<Card> cards(Map<Fold, List<GoPackage>> contents) {
    Map<String, String> labels =
        Labels.distinct(
            contents.keySet().stream()
                .collect(
                    Collectors.toMap(
                        fold -> fold.name,
                        fold -> fold.kind == Kind.FOLDER ? FOLDER.length() + 1 : 0,
                        Math::max)));
    return contents.entrySet().stream()
        .map(
            entry ->
                card(
                    entry.getKey(), entry.getValue(), labels.getOrDefault(entry.getKey().name, "")))
        .toList();
  }

  private Card card(Fold fold, List<GoPackage> held, String label) {
    Copy copy = held.get(0).copy();
    Subject.Kind kind =
        switch (fold.kind) {
          case COPY -> Subject.Kind.COPY;
          case FOLDER -> Subject.Kind.FOLDER;
          case PACKAGE -> Subject.Kind.PACKAGE;
        };
    Subject subject = new Subject(kind, fold.name, copy, held);
    Optional<Duplicate> duplicate = duplicates.firstAmong(held);
    List<Badge> badges = new ArrayList<>();
    duplicate.ifPresent(found -> badges.add(new Badge(copyBadge(found, subject), Tone.of(found))));
    if (copy.managed() && pinned.contains(copy.name())) {
      badges.add(new Badge("pinned", Tone.PINNED));
    }
    if (copy.managed() && replaced.contains(copy.name())) {
      badges.add(Card.REPLACED);
    }
    // That code has yet to be downloaded is said once, for the whole project.
    boolean broken =
        held.stream()
            .anyMatch(each -> each.error() != null && !each.has(PackageError.Kind.NOT_DOWNLOADED));
    if (broken) {
      badges.add(new Badge(copy.origin() == Origin.MISSING ? "missing" : "error", Tone.MISSING));
    }
    Optional<String> usage = Usage.describe(project, held);
    usage.ifPresent(text -> badges.add(new Badge(text, Tone.GROUP)));
    Tone tone =
        switch (copy.origin()) {
          case LOCAL -> Tone.OWN;
          case STANDARD -> Tone.STANDARD;
          case MISSING -> broken ? Tone.MISSING : Tone.DEPENDENCY;
          default -> Tone.DEPENDENCY;
        };
    return new Card(
        fold.key,
        subject,
        fold.kind == Kind.FOLDER ? label + FOLDER : label,
        detail(fold, held, duplicate.filter(found -> !found.majors()).isPresent()),
        duplicate.map(Tone::of).orElse(tone),
        badges,
        fold.kind == Kind.FOLDER || (packageLevel && held.size() > 1),
        usage.isPresent());
  }

  private String copyBadge(Duplicate duplicate, Subject subject) {
    if (duplicate.majors()) {
      return duplicate.count();
    }
    List<Copy> all =
        subject.kind() == Subject.Kind.PACKAGE
            ? duplicates.copiesOf(subject.packages().get(0)).stream().map(GoPackage::copy).toList()
            : duplicate.copies();
    return "copy " + (all.indexOf(subject.copy()) + 1) + " of " + all.size();
  }

  private String detail(Fold fold, List<GoPackage> held, boolean duplicated) {
    Copy copy = held.get(0).copy();
    List<String> parts = new ArrayList<>();
    if (copy.origin() == Origin.LOCAL) {
      parts.add(fold.kind == Kind.PACKAGE && held.get(0).program() ? "program" : "your code");
    } else if (copy.version() != null) {
      parts.add(project.modules().versionLabel(copy.name(), copy.version()));
    }
    boolean partial = held.size() < fold.packages.size();
    if (copy.origin() != Origin.LOCAL
        && copy.origin() != Origin.STANDARD
        && (duplicated || !copy.managed())) {
      parts.add((parts.isEmpty() || copy.managed() ? "in " : "") + copy.place());
    } else if (fold.kind != Kind.PACKAGE
        && (packageLevel
            || parts.isEmpty()
            || partial
            || fold.kind == Kind.FOLDER
            || copy.origin() == Origin.LOCAL)) {
      parts.add(partial ? held.size() + " more" : Words.count(held.size(), "package"));
    }
    if (parts.isEmpty()) {
      return copy.origin() == Origin.STANDARD ? "standard library" : copy.place();
    }
    return String.join(" · ", parts);
  }
}
