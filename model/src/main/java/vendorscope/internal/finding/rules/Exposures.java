package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.Declaration;
import vendorscope.internal.source.syntax.Declaration.Kind;
import vendorscope.internal.source.syntax.Declaration.Mention;
import vendorscope.internal.source.syntax.Declaration.Role;
import vendorscope.internal.source.syntax.Outline;

/** Follows a package's exported API to the types of certain other packages. */
final class Exposures {
  /**
   * One way in which a foreign type shows.
   *
   * @param entry the exported name through which it is reached
   * @param at the declaration that mentions it
   */
  record Exposure(String entry, Declaration at, int line, GoPackage target, String type) {
    boolean goesBy(String name) {
      return entry.equals(name) || at.name().equals(name);
    }
  }

  private record Visit(GoPackage owner, String name) {}

  private final Code code;
  private final ImportGraph graph;
  private final Set<GoPackage> targets;
  private final Map<GoPackage, List<Exposure>> known = new HashMap<>();
  private final Map<GoPackage, Boolean> mentioning = new HashMap<>();

  Exposures(RuleContext context, Set<GoPackage> targets) {
    code = context.code();
    graph = context.graph();
    this.targets = targets;
  }

  List<Exposure> of(GoPackage exposer) {
    return known.computeIfAbsent(
        exposer,
        key -> {
          List<Exposure> found = new ArrayList<>();
          if (mentionsTargets(exposer)) {
            code.outline(exposer).all().stream()
                .filter(each -> each.owner().isEmpty() && each.exported())
                .forEach(entry -> follow(entry.name(), exposer, entry, new HashSet<>(), found));
          }
          return found;
        });
  }

  /** Looks only at the files that import a target, which rules out most packages. */
  private boolean mentionsTargets(GoPackage each) {
    return mentioning.computeIfAbsent(
        each,
        key ->
            !each.standard()
                && graph.importsOf(each).stream().anyMatch(targets::contains)
                && code.filesImporting(each, targets::contains).parallelStream()
                    .filter(each.files()::contains)
                    .flatMap(file -> code.declarations(file).stream())
                    .anyMatch(declaration -> mentionsTargets(each, declaration)));
  }

  private boolean mentionsTargets(GoPackage owner, Declaration declaration) {
    return declaration.mentions().stream()
        .flatMap(mention -> packageOf(owner, declaration, mention).stream())
        .anyMatch(targets::contains);
  }

  /** The imported package that a mention names, or else one that is imported with a dot. */
  private Optional<GoPackage> packageOf(GoPackage owner, Declaration declaration, Mention mention) {
    return code.resolve(
        owner, declaration.imports(), mention.qualifier().isEmpty() ? "." : mention.qualifier());
  }

  private void follow(
      String entry,
      GoPackage owner,
      Declaration declaration,
      Set<Visit> seen,
      List<Exposure> found) {
    if (!seen.add(new Visit(owner, declaration.fullName()))) {
      return;
    }
    for (Mention mention : declaration.mentions()) {
      Optional<Declaration> own =
          mention.qualifier().isEmpty()
              ? code.outline(owner).find(mention.name())
              : Optional.empty();
      Optional<GoPackage> other =
          own.isPresent() ? Optional.empty() : packageOf(owner, declaration, mention);
      own.ifPresent(
          next ->
              follow(
                  entry,
                  owner,
                  mention.role() == Role.SOURCE ? resultsOf(next) : next,
                  seen,
                  found));
      if (other.filter(targets::contains).isPresent()) {
        typeOf(other.get(), mention)
            .ifPresent(
                type ->
                    found.add(new Exposure(entry, declaration, mention.line(), other.get(), type)));
      } else if (other.filter(this::mentionsTargets).isPresent()) {
        code.outline(other.get())
            .find(mention.name())
            .ifPresent(
                next ->
                    follow(
                        entry,
                        other.get(),
                        mention.role() == Role.SOURCE ? resultsOf(next) : next,
                        seen,
                        found));
      }
    }
    if (declaration.isType()) {
      code.outline(owner).members(declaration.name()).stream()
          .filter(member -> member.exported() || member.kind() == Kind.EMBEDDED)
          .forEach(member -> follow(entry, owner, member, seen, found));
    }
  }

  /** The type of a target that a mention comes to, unless another copy's would do as well. */
  private Optional<String> typeOf(GoPackage target, Mention mention) {
    Outline outline = code.outline(target);
    Optional<Declaration> declared = outline.find(mention.name());
    if (declared.isEmpty()) {
      return Optional.empty();
    }
    Declaration found = declared.get();
    if (mention.role() == Role.UNDERLYING) {
      // The new type is another one, but it has the fields, and so their types.
      return Stream.concat(
              Stream.of(found),
              outline.members(found.name()).stream()
                  .filter(
                      member ->
                          member.exported()
                              && (member.kind() != Kind.METHOD || found.kind() == Kind.INTERFACE)))
          .flatMap(part -> part.mentions().stream())
          .filter(inner -> inner.qualifier().isEmpty() && inner.role() != Role.UNDERLYING)
          .flatMap(
              inner -> outline.find(inner.name()).filter(type -> type.kind() == Kind.TYPE).stream())
          .map(Declaration::name)
          .findFirst();
    }
    if (!found.isType() || found.kind() == Kind.ALIAS) {
      return resultsOf(found).mentions().stream()
          .filter(inner -> inner.qualifier().isEmpty() && !inner.name().equals(mention.name()))
          .flatMap(inner -> outline.find(inner.name()).stream())
          .filter(
              type ->
                  type.kind() == Kind.TYPE
                      || (type.kind() == Kind.INTERFACE
                          && !structural(outline, type, new HashSet<>())))
          .map(Declaration::name)
          .findFirst();
    }
    return found.kind() == Kind.INTERFACE
            && mention.role() == Role.WHOLE
            && structural(outline, found, new HashSet<>())
        ? Optional.empty()
        : Optional.of(found.name());
  }

  /**
   * Go matches interfaces by their methods, so one that names nothing of its own package fits every
   * copy's values.
   */
  private static boolean structural(Outline outline, Declaration type, Set<String> seen) {
    if (!seen.add(type.name())) {
      return true;
    }
    for (Declaration member : outline.members(type.name())) {
      boolean embedded = member.kind() == Kind.EMBEDDED;
      boolean open =
          (member.exported() || embedded)
              && member.mentions().stream()
                  .filter(mention -> mention.qualifier().isEmpty())
                  .flatMap(mention -> outline.find(mention.name()).stream())
                  .allMatch(
                      inner ->
                          embedded
                              && inner.kind() == Kind.INTERFACE
                              && structural(outline, inner, seen));
      if (!open) {
        return false;
      }
    }
    return true;
  }

  /** A function as far as its value goes: without its parameters. */
  private static Declaration resultsOf(Declaration each) {
    if (each.kind() != Kind.FUNCTION) {
      return each;
    }
    String results = " " + String.join(" ", each.results()).replaceAll("\\W", " ") + " ";
    return new Declaration(
        Kind.VALUE,
        "()",
        each.name(),
        each.file(),
        each.line(),
        each.shown(),
        each.shape(),
        List.of(),
        each.results(),
        each.mentions().stream()
            .filter(mention -> results.contains(" " + mention.name() + " "))
            .toList(),
        each.imports());
  }
}
