package vendorscope.internal.tool.legacy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.machine.KnownTags;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.Lines;
import vendorscope.internal.tool.settings.PinRecord;

/**
 * What a project's files state.
 *
 * @param importPath the project's own; "" if they do not name it
 * @param statesDirect whether they tell direct dependencies from the others
 * @param vendorFolder where the project's copies of its dependencies lie
 * @param ignored tells the import paths that the manifest excludes
 */
public record Declared(
    String importPath,
    List<Dependency> dependencies,
    boolean statesDirect,
    List<String> notices,
    Path vendorFolder,
    Predicate<String> ignored) {

  private static final Pattern NAMELESS =
      Pattern.compile("(?im)(package|name|path)\"?[ \\t]*[:=][ \\t]*(\"\"|'')?,?[ \\t]*$");

  public static Declared nothing(Path root) {
    return new Declared("", List.of(), false, List.of(), root.resolve("vendor"), path -> false);
  }

  public static Declared of(ToolFiles toolFiles, KnownTags tags) {
    return read(toolFiles, tags::tagOf);
  }

  /** Without the tags that this computer has seen, and so the same on any other. */
  public static Declared asWritten(ToolFiles toolFiles) {
    return read(toolFiles, (name, revision) -> Optional.empty());
  }

  private static Declared read(
      ToolFiles toolFiles, BiFunction<String, String, Optional<String>> tags) {
    List<String> notices = new ArrayList<>();
    List<Dependency> dependencies = new ArrayList<>();
    Map<String, List<Locked>> locked =
        toolFiles.locked().stream().collect(Collectors.groupingBy(Locked::name));
    Map<String, Requirement> asked =
        toolFiles.requirements().stream()
            .collect(Collectors.toMap(Requirement::name, each -> each));
    List<String> mixed = new ArrayList<>();
    for (String name : toolFiles.names()) {
      List<Locked> parts = locked.getOrDefault(name, List.of());
      if (!ImportPaths.wellFormed(name)) {
        throw misnamed(toolFiles, name);
      }
      if (parts.stream().map(Locked::revision).distinct().count() > 1) {
        mixed.add(name);
      }
      dependencies.add(
          dependency(
              toolFiles,
              name,
              Optional.ofNullable(asked.get(name)),
              parts.stream().findFirst(),
              tags));
    }
    if (!mixed.isEmpty()) {
      notices.add(
          "Packages of one repository are at different revisions in "
              + Words.some(mixed)
              + ". An update, or a pin to a version, brings them to one.");
    }
    notices.addAll(toolFiles.notices());
    return new Declared(
        toolFiles.importPath(),
        dependencies,
        toolFiles.policy().listsDirect(),
        notices,
        toolFiles.vendoring().folder(),
        toolFiles::ignores);
  }

  /** Readers keep no line for a name, so it is looked for in the text. */
  private static InputException misnamed(ToolFiles toolFiles, String name) {
    Pattern written = name.isEmpty() ? NAMELESS : Pattern.compile(Pattern.quote(name));
    boolean inLock = toolFiles.requirement(name).isEmpty();
    Comparator<Map.Entry<Path, String>> byKind =
        Comparator.comparing(each -> each.getKey().toString().endsWith(".lock") == inLock);
    Map<Path, String> texts = new TreeMap<>(toolFiles.texts());
    Map.Entry<Path, String> file =
        texts.entrySet().stream()
            .filter(each -> !each.getValue().isEmpty())
            .max(byKind.thenComparing(each -> written.matcher(each.getValue()).find()))
            .orElseThrow();
    Matcher place = written.matcher(file.getValue());
    return InputException.at(
        file.getKey(),
        Lines.number(file.getValue(), place.find() ? place.start() : 0),
        name.isEmpty()
            ? "a dependency has no name"
            : "\"" + Words.withoutCredentials(name) + "\" is not an import path");
  }

  private static Dependency dependency(
      ToolFiles toolFiles,
      String name,
      Optional<Requirement> asked,
      Optional<Locked> locked,
      BiFunction<String, String, Optional<String>> tags) {
    Optional<String> revision = locked.filter(Locked::exact).map(Locked::revision);
    Optional<Constraint> constraint =
        asked.map(Requirement::constraint).filter(found -> !found.any());
    Optional<String> version =
        toolFiles
            .pinRecord(name)
            .filter(found -> found.revision().equals(revision.orElse(found.revision())))
            .map(PinRecord::version)
            .or(() -> locked.map(Locked::tag))
            .or(() -> revision.flatMap(id -> tags.apply(name, id)))
            .or(
                () ->
                    constraint
                        .filter(found -> revision.isEmpty() && namesTag(found))
                        .map(Constraint::text));
    Optional<String> source =
        Stream.concat(asked.stream().map(Requirement::source), locked.stream().map(Locked::source))
            .filter(found -> !found.own())
            .map(found -> Words.withoutCredentials(found.address()))
            .findFirst();
    return new Dependency(
        name,
        constraint.map(Constraint::text).orElse(null),
        version.orElse(null),
        revision.orElse(null),
        toolFiles.direct(name),
        toolFiles.pinOf(name).orElse(null),
        source.orElse(null));
  }

  private static boolean namesTag(Constraint constraint) {
    return constraint.kind() == Constraint.Kind.TAG
        || (constraint.kind() == Constraint.Kind.REF && Versions.semantic(constraint.text()));
  }
}
