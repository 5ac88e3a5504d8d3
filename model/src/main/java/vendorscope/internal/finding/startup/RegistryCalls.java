package vendorscope.internal.finding.startup;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.finding.startup.Registry.Effect;
import vendorscope.internal.finding.startup.Registry.Kind;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.TextFile;

/** Knows which calls register a name, and what each list does with a second one. */
record RegistryCalls(ImportGraph graph) {
  private static final Pattern FLAG =
      Pattern.compile(
          "(Bool|Count|Duration|Float|Int|Uint|String|Bytes|IP|Text|Func|Var)(?!Name)\\w*");
  private static final Pattern PROTO_NAME =
      Pattern.compile("(?m)^\\s*\\(\\*?\\w+\\)\\((?:nil|0)\\),\\s*// \\d+: ([\\w.]+)");

  /** A name that a call registers. */
  record Entry(Registry registry, String name, Effect effect) {}

  /**
   * What a call of a registry's package, or of its default instance, registers.
   *
   * @param arguments the text that each argument is known to have; for a collector, its metric's
   *     name
   * @param ownType for each argument, its type, if that is made of one of the calling package's
   */
  List<Entry> of(
      GoPackage holder,
      String function,
      List<Optional<String>> arguments,
      List<Optional<String>> ownType) {
    Kind kind = Registry.kindOf(holder.path()).orElseThrow();
    Registry registry = new Registry(kind, behind(holder).id());
    IntFunction<Stream<String>> argument =
        index -> arguments.stream().skip(index).limit(1).flatMap(Optional::stream);
    Stream<String> names =
        switch (kind) {
          case FLAGS ->
              FLAG.matcher(function).matches()
                  ? argument.apply(function.matches(".*VarP?F?") ? 1 : 0)
                  : Stream.empty();
          case SQL -> function.equals("Register") ? argument.apply(0) : Stream.empty();
          case EXPVAR ->
              function.matches("Publish|New(Int|Float|Map|String)")
                  ? argument.apply(0)
                  : Stream.empty();
          case HTTP -> function.matches("Handle(Func)?") ? argument.apply(0) : Stream.empty();
          // gob names a plain type by its whole path, which differs between copies, but a pointer,
          // slice or map by its package's name.
          case GOB ->
              switch (function) {
                case "RegisterName" ->
                    ownType.size() > 1 && ownType.get(1).isPresent()
                        ? argument.apply(0)
                        : Stream.empty();
                case "Register" ->
                    ownType.stream()
                        .flatMap(Optional::stream)
                        .filter(type -> !type.matches("[\\w.]+"));
                default -> Stream.empty();
              };
          case PROTOBUF ->
              switch (function) {
                case "RegisterEnum" -> argument.apply(0);
                // The old registries let one file replace another.
                case "RegisterFile" ->
                    behind(holder).equals(holder) ? Stream.empty() : argument.apply(0);
                case "RegisterType", "RegisterMapType" -> argument.apply(1);
                default -> Stream.empty();
              };
          case PROMETHEUS ->
              function.matches(holder.path().endsWith("auto") ? "New.*" : "(Must)?Register")
                  ? arguments.stream().flatMap(Optional::stream)
                  : Stream.empty();
        };
    return names.map(name -> new Entry(registry, name, effect(kind, holder, function))).toList();
  }

  /** What a file from today's protobuf generator registers: its own name, then its messages. */
  List<Entry> ofGeneratedFile(GoPackage runtime, String text) {
    Registry registry = new Registry(Kind.PROTOBUF, behind(runtime).id());
    Stream<String> file =
        Pattern.compile("(?m)^// source: (\\S+)")
            .matcher(text)
            .results()
            .map(found -> found.group(1))
            .limit(1);
    Effect effect = effect(Kind.PROTOBUF, runtime, "");
    return Stream.concat(file, PROTO_NAME.matcher(text).results().map(found -> found.group(1)))
        .map(name -> new Entry(registry, name, effect))
        .toList();
  }

  /** Newer protobuf packages and promauto only pass things on. */
  private GoPackage behind(GoPackage holder) {
    if (holder.standard()) {
      return holder;
    }
    String real =
        holder.path().endsWith("promauto")
            ? ImportPaths.parent(holder.path())
            : "google.golang.org/protobuf/reflect/protoregistry";
    boolean passesOn = holder.path().endsWith("promauto") || holder.path().contains("protobuf");
    return graph.below(List.of(holder), passesOn ? 2 : 0, false).stream()
        .filter(each -> each.path().equals(real))
        .findFirst()
        .orElse(holder);
  }

  /** Protobuf's answer has changed over the years, so the copy that is linked is asked. */
  private Effect effect(Kind kind, GoPackage holder, String function) {
    if (kind != Kind.PROTOBUF) {
      return kind == Kind.PROMETHEUS && function.equals("Register") ? Effect.FAILS : Effect.PANICS;
    }
    GoPackage real = behind(holder);
    if (real.equals(holder) || function.equals("RegisterEnum")) {
      return function.equals("RegisterEnum") ? Effect.PANICS : Effect.WARNS;
    }
    return real.files().stream()
            .anyMatch(file -> TextFile.read(file).text().contains("conflictPolicy = \"panic\""))
        ? Effect.PANICS
        : Effect.WARNS;
  }
}
