package vendorscope.internal.view.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Usage;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Card.Badge;
import vendorscope.internal.view.layout.Fold.Kind;

/** Gives each fold its words, colour and badges. */
final class CardMaker {
  private static final int DETAIL_ROOM = 28;
  private static final String FOLDER = "/…";

  private final Project project;
  private final Duplicates duplicates;
  private final boolean packageLevel;
  private final Set<String> pinned;

  CardMaker(ImportGraph graph, boolean packageLevel) {
    project = graph.project();
    duplicates = graph.duplicates();
    this.packageLevel = packageLevel;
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
                .filter(fold -> !fold.kind.group())
                .collect(
                    Collectors.toMap(
                        fold -> fold.name,
                        fold -> fold.kind == Kind.FOLDER ? FOLDER.length() + 1 : 0,
                        Math::max)));
    return contents.entrySet().stream()
        .map(
            entry ->
                entry.getKey().kind.group()
                    ? groupCard(entry.getKey(), entry.getValue())
                    : card(
                        entry.getKey(),
                        entry.getValue(),
                        labels.getOrDefault(entry.getKey().name, "")))
        .toList();
  }

  private Card groupCard(Fold fold, List<GoPackage> held) {
    String title =
        switch (fold.kind) {
          case OWN -> Labels.last(fold.name);
          case OWNER -> fold.name.replaceFirst("^github\\.com/", "") + "/*";
          case BEHIND -> "behind " + Labels.last(fold.name);
          default -> "everything else";
        };
    boolean own = fold.kind == Kind.OWN;
    Optional<String> behind =
        Optional.ofNullable(fold.parent)
            .filter(parent -> parent.kind == Kind.BEHIND)
            .map(
                parent ->
                    (packageLevel ? held.size() : names(held))
                        + " behind "
                        + Labels.last(parent.name));
    String detail =
        own
            ? "your code · " + Words.count(names(held), "module")
            : behind.orElse(
                amount(held, fold.kind == Kind.OWNER && names(held) < names(fold.packages)));
    return new Card(
        fold.key,
        new Subject(Subject.Kind.GROUP, title, null, held),
        title,
        detail,
        own ? Tone.OWN : Tone.GROUP,
        Stream.concat(summaryBadges(held).stream(), usage(held).stream()).toList(),
        held,
        true,
        usage(held).isPresent());
  }

  private String amount(List<GoPackage> held, boolean more) {
    return packageLevel
        ? Words.count(held.size(), more ? "more package" : "package")
        : Words.count(names(held), more ? "more dependency" : "dependency");
  }

  private Card card(Fold fold, List<GoPackage> held, String label) {
    Map<Boolean, List<GoPackage>> split =
        held.stream()
            .collect(
                Collectors.partitioningBy(
                    each -> fold.kind != Kind.DEPENDENCY || each.copy().name().equals(fold.name)));
    List<GoPackage> itself = split.getOrDefault(true, List.of());
    List<GoPackage> behind = split.getOrDefault(false, List.of());
    List<Copy> copies =
        itself.stream().map(GoPackage::copy).distinct().sorted(Copy.MANAGED_FIRST).toList();
    Copy copy = copies.get(0);
    Subject.Kind kind =
        copies.size() > 1
            ? Subject.Kind.DEPENDENCY
            : switch (fold.kind) {
              case FOLDER -> Subject.Kind.FOLDER;
              case PACKAGE -> Subject.Kind.PACKAGE;
              default -> Subject.Kind.COPY;
            };
    Subject subject = new Subject(kind, fold.name, copies.size() > 1 ? null : copy, itself);

    Optional<Duplicate> duplicate = duplicates.firstAmong(itself);
    List<Badge> badges = new ArrayList<>();
    duplicate.ifPresent(found -> badges.add(new Badge(copyBadge(found, subject), Tone.DUPLICATE)));
    if (copy.managed() && pinned.contains(copy.name())) {
      badges.add(new Badge("pinned", Tone.PINNED));
    }
    if (itself.stream().anyMatch(each -> each.error() != null)) {
      badges.add(
          new Badge(
              itself.stream().anyMatch(each -> each.origin() == Origin.MISSING)
                  ? "missing"
                  : "error",
              Tone.MISSING));
    }
    summaryBadges(behind).stream()
        .filter(badge -> badges.stream().noneMatch(own -> own.tone() == badge.tone()))
        .forEach(badges::add);
    usage(itself).ifPresent(badges::add);
    Tone tone =
        switch (copy.origin()) {
          case LOCAL -> Tone.OWN;
          case STANDARD -> Tone.STANDARD;
          case MISSING -> Tone.MISSING;
          default -> Tone.DEPENDENCY;
        };
    String title = fold.kind == Kind.FOLDER ? label + FOLDER : label;
    return new Card(
        fold.key,
        subject,
        title,
        detail(fold, subject, copy, behind, duplicate.filter(found -> !found.majors()).isPresent()),
        duplicate.isPresent() ? Tone.DUPLICATE : tone,
        badges,
        held,
        !behind.isEmpty()
            || copies.size() > 1
            || fold.kind == Kind.FOLDER
            || (packageLevel && held.size() > 1),
        usage(itself).isPresent());
  }

  private String copyBadge(Duplicate duplicate, Subject subject) {
    if (duplicate.majors() || subject.copy() == null) {
      return duplicate.count();
    }
    List<Copy> all =
        subject.kind() == Subject.Kind.PACKAGE
            ? duplicates.copiesOf(subject.packages().get(0)).stream().map(GoPackage::copy).toList()
            : duplicate.copies();
    return "copy " + (all.indexOf(subject.copy()) + 1) + " of " + all.size();
  }

  private String detail(
      Fold fold, Subject subject, Copy copy, List<GoPackage> behind, boolean duplicated) {
    List<String> parts = new ArrayList<>();
    if (copy.origin() == Origin.LOCAL) {
      parts.add(
          subject.kind() == Subject.Kind.PACKAGE && subject.packages().get(0).program()
              ? "program"
              : "your code");
    } else if (copy.version() != null) {
      int versions = project.modules().versionsOf(copy.name()).size();
      parts.add(versions > 1 ? versions + " versions" : Versions.shorten(copy.version()));
    }
    boolean partial =
        fold.kind != Kind.DEPENDENCY && subject.packages().size() < fold.packages.size();
    if (!behind.isEmpty()) {
      parts.add("+" + names(behind) + " behind it");
    } else if (subject.copy() == null) {
      String holders =
          subject.copies().stream()
              .map(each -> each.place().replaceFirst("/.*", ""))
              .distinct()
              .collect(Collectors.joining(", ", "in ", ""));
      return !duplicated
          ? Words.count(subject.packages().size(), "package")
          : holders.length() <= DETAIL_ROOM
              ? holders
              : "in " + Words.count(subject.copies().size(), "place");
    } else if (copy.origin() != Origin.LOCAL
        && copy.origin() != Origin.STANDARD
        && (duplicated || !copy.managed())) {
      parts.add((parts.isEmpty() || copy.managed() ? "in " : "") + copy.place());
    } else if (subject.kind() != Subject.Kind.PACKAGE
        && (packageLevel
            || parts.isEmpty()
            || partial
            || fold.kind == Kind.FOLDER
            || copy.origin() == Origin.LOCAL)) {
      parts.add(
          partial
              ? subject.packages().size() + " more"
              : Words.count(subject.packages().size(), "package"));
    }
    return parts.isEmpty()
        ? copy.origin() == Origin.STANDARD ? "standard library" : copy.place()
        : String.join(" · ", parts);
  }

  /** What a folded card must not hide. */
  private List<Badge> summaryBadges(List<GoPackage> held) {
    List<Badge> badges = new ArrayList<>();
    int duplicated = duplicates.among(held).size();
    long pins =
        held.stream()
            .map(GoPackage::copy)
            .filter(Copy::managed)
            .map(Copy::name)
            .distinct()
            .filter(pinned::contains)
            .count();
    long errors = held.stream().filter(each -> each.error() != null).count();
    if (duplicated > 0) {
      badges.add(new Badge(Words.count(duplicated, "duplicate"), Tone.DUPLICATE));
    }
    if (pins > 0) {
      badges.add(new Badge(Words.count(pins, "pin"), Tone.PINNED));
    }
    if (errors > 0) {
      badges.add(new Badge(Words.count(errors, "error"), Tone.MISSING));
    }
    return badges;
  }

  private Optional<Badge> usage(List<GoPackage> packages) {
    return Usage.describe(project, packages).map(text -> new Badge(text, Tone.GROUP));
  }

  private static long names(List<GoPackage> packages) {
    return packages.stream().map(each -> each.copy().name()).distinct().count();
  }
}
