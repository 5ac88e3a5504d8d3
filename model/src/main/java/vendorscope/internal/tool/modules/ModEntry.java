package vendorscope.internal.tool.modules;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.Lines;

/**
 * One thing that a go.mod or go.work decides, however many lines say it: its go line, the version
 * of a module, what replaces a module, and so on.
 *
 * @param subject "" for a directive of which there is only one
 */
record ModEntry(String verb, String subject) {
  private static final List<String> VERBS =
      List.of(
          "module",
          "go",
          "toolchain",
          "godebug",
          "use",
          "require",
          "replace",
          "exclude",
          "retract",
          "tool",
          "ignore");

  /** Those of either of two files. */
  static Set<ModEntry> in(ModFile one, ModFile other) {
    Set<ModEntry> entries = new LinkedHashSet<>();
    for (String verb : VERBS) {
      for (ModFile file : List.of(one, other)) {
        file.lines(verb).forEach(line -> entries.add(of(file, line)));
      }
    }
    return entries;
  }

  private static ModEntry of(ModFile file, ModLine line) {
    return new ModEntry(
        line.verb(),
        switch (line.verb()) {
          case "module", "go", "toolchain" -> "";
          case "require", "replace" -> line.word(0);
          case "godebug" -> line.word(0).split("=", -1)[0];
          case "use" -> file.resolve(line.word(0)).toString();
          default -> line.arguments();
        });
  }

  boolean requirement() {
    return verb.equals("require");
  }

  /** Whether of two values one is the higher. */
  boolean ordered() {
    return requirement() || verb.equals("go") || verb.equals("toolchain");
  }

  int compare(String one, String other) {
    return requirement()
        ? Versions.compare(one, other)
        : Versions.compareGo(one.replaceFirst("^go", ""), other.replaceFirst("^go", ""));
  }

  List<ModLine> lines(ModFile file) {
    return file.lines(verb).stream().filter(line -> of(file, line).equals(this)).toList();
  }

  /** What a file says of it, for comparing; "" if nothing. */
  String value(ModFile file) {
    if (requirement()) {
      return file.require(subject).map(require -> require.module().version()).orElse("");
    }
    return lines(file).stream()
        .map(line -> verb.equals("use") ? subject : line.arguments())
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }

  /** The same for a reader. */
  String quote(ModFile file) {
    List<ModLine> lines =
        requirement()
            ? file.require(subject).map(ModFile.Require::line).stream().toList()
            : lines(file);
    return lines.isEmpty()
        ? "no such line"
        : lines.stream().map(ModLine::toString).collect(Collectors.joining(", "));
  }

  /** Such as "the replace of x.test/log". */
  String name() {
    return subject.isEmpty() ? "the " + verb + " line" : "the " + verb + " of " + subject;
  }

  /** Makes a file say of it what another does, with the comments that the other has on it. */
  ModFile copy(ModFile source, ModFile target) {
    String value = value(source);
    if (requirement()) {
      return copyRequirement(source, target);
    }
    if (verb.equals("toolchain")) {
      return ModEdits.withToolchain(target, source.toolchain());
    }
    if (subject.isEmpty() && !value.isEmpty()) {
      return lines(target).isEmpty()
          ? ModEdits.withGo(target, source.go())
          : overwritten(target, lines(target).get(0), source, lines(source).get(0));
    }
    ModFile result = target;
    while (!lines(result).isEmpty()) {
      result = ModEdits.drop(result, lines(result).get(0), true);
    }
    for (ModLine line : lines(source)) {
      result = added(result, source, line);
    }
    return result;
  }

  private ModFile copyRequirement(ModFile source, ModFile target) {
    Optional<ModFile.Require> wanted = source.require(subject);
    if (wanted.isEmpty()) {
      return ModEdits.unrequire(target, subject);
    }
    Optional<ModFile.Require> old = target.require(subject);
    ModFile result = ModEdits.require(target, wanted.get().module(), wanted.get().indirect());
    ModLine line = result.require(subject).orElseThrow().line();
    if (!remark(wanted.get().line()).isEmpty() && remark(line).isEmpty()) {
      result = overwritten(result, line, source, wanted.get().line());
    }
    String above = commentsAbove(source, wanted.get().line(), target);
    return old.isPresent() || above.isEmpty()
        ? result
        : result.withText(
            Lines.insertBefore(result.text(), line.start(), indented(above, result, line)));
  }

  /** Whether one file has a comment on the requirement, and another has none. */
  boolean remarkedOnlyIn(ModFile one, ModFile other) {
    return requirement() && remarked(one) && !remarked(other);
  }

  private boolean remarked(ModFile file) {
    return file.require(subject).filter(require -> !remark(require.line()).isEmpty()).isPresent();
  }

  private static String remark(ModLine line) {
    return line.comment().replaceFirst("^indirect(;\\s*|$)", "");
  }

  private static ModFile overwritten(ModFile target, ModLine line, ModFile source, ModLine wanted) {
    return target.withText(
        Lines.splice(
            target.text(),
            line.words().get(0).start(),
            Lines.end(target.text(), line.end()),
            tail(source, wanted)));
  }

  /** After the last line of its kind, or else at the end. */
  private ModFile added(ModFile target, ModFile source, ModLine line) {
    String above = commentsAbove(source, line, target);
    String lead = above.isEmpty() ? "" : above + "\n";
    List<ModLine> others = target.lines(verb);
    if (others.isEmpty()) {
      return target.withText(
          Lines.append(target.text(), "\n" + lead + verb + " " + tail(source, line)));
    }
    ModLine last = others.get(others.size() - 1);
    String entry =
        last.block() >= 0
            ? indented(lead + tail(source, line), target, last)
            : "\n" + lead + verb + " " + tail(source, line);
    return target.withText(Lines.insertAfter(target.text(), last.end(), entry));
  }

  /** A line's words and its comment, as they are written. */
  private static String tail(ModFile file, ModLine line) {
    return file.text().substring(line.words().get(0).start(), Lines.end(file.text(), line.end()));
  }

  /** Those that the target does not have already. */
  private static String commentsAbove(ModFile source, ModLine line, ModFile target) {
    return source
        .text()
        .substring(source.commentsAbove(line), Lines.start(source.text(), line.start()))
        .lines()
        .map(String::strip)
        .filter(comment -> !target.text().contains(comment))
        .collect(Collectors.joining("\n"));
  }

  private static String indented(String lines, ModFile file, ModLine like) {
    String indent = file.text().substring(Lines.start(file.text(), like.start()), like.start());
    return lines.lines().map(line -> indent + line).collect(Collectors.joining("\n"));
  }
}
