package vendorscope.internal.view.tour;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.project.BreadthFirst;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.Imports;
import vendorscope.internal.source.syntax.Syntax;

/** Where a program's func main is, and the calls in it that lead to most of the project. */
record MainCalls(Path file, int line, List<Call> calls) {
  private static final int MOST = 3;

  /** A function by its name, in the program's package or another. */
  record Call(GoPackage in, String name) {}

  private record Declared(Path file, Imports imports, Syntax syntax) {}

  /** Empty if no file that can be read has it. */
  static Optional<MainCalls> of(ImportGraph graph, GoPackage program, Code code) {
    Map<String, Declared> functions = new HashMap<>();
    for (Path file : program.files()) {
      code.treeOnDemand(file)
          .ifPresent(
              tree -> {
                Imports imports = Imports.of(tree);
                tree.children().stream()
                    .filter(node -> node.is("function_declaration"))
                    .forEach(
                        node ->
                            functions.putIfAbsent(node.name(), new Declared(file, imports, node)));
              });
    }
    return Optional.ofNullable(functions.get("main"))
        .map(
            main ->
                new MainCalls(
                    main.file(),
                    main.syntax().line(),
                    new Search(graph.ownCode(), program, code, functions).widest()));
  }

  private record Search(
      OwnCode own, GoPackage program, Code code, Map<String, Declared> functions) {
    List<Call> widest() {
      Map<Call, List<Call>> known = new HashMap<>();
      Map<Call, Integer> reach = new LinkedHashMap<>();
      for (Call call : callsIn(new Call(program, "main"))) {
        List<GoPackage> entered =
            BreadthFirst.reachable(
                    List.of(call), each -> known.computeIfAbsent(each, this::callsIn))
                .stream()
                .map(Call::in)
                .filter(each -> !each.equals(program))
                .toList();
        reach.put(call, BreadthFirst.reachable(entered, own::importsOf).size());
      }
      int widest = reach.values().stream().max(Integer::compare).orElse(0);
      return reach.entrySet().stream()
          .filter(each -> 2 * each.getValue() >= widest)
          .sorted(Map.Entry.<Call, Integer>comparingByValue().reversed())
          .limit(MOST)
          .map(Map.Entry::getKey)
          .toList();
    }

    /** Those of one of the program's own functions, but for calls into the standard library. */
    private List<Call> callsIn(Call caller) {
      Declared function = caller.in().equals(program) ? functions.get(caller.name()) : null;
      if (function == null) {
        return List.of();
      }
      Set<String> local = function.syntax().localNames();
      // The index knows where a variable hides an import, as in cmd := cmd.New().
      Set<String> qualified =
          code.names().uses(program, function.file()).stream()
              .map(use -> use.line() + " " + use.name())
              .collect(Collectors.toSet());
      Set<Call> calls = new LinkedHashSet<>();
      function
          .syntax()
          .each(
              node -> {
                Syntax called =
                    node.is("call_expression") ? node.child("function").orElse(null) : null;
                if (called != null
                    && called.is("identifier")
                    && !local.contains(called.text())
                    && functions.containsKey(called.text())) {
                  calls.add(new Call(program, called.text()));
                } else if (called != null && called.is("selector_expression")) {
                  code.resolve(program, function.imports(), called.text("operand"))
                      .filter(
                          each ->
                              !each.standard()
                                  && qualified.contains(called.line() + " " + called.text("field")))
                      .ifPresent(each -> calls.add(new Call(each, called.text("field"))));
                }
              });
      return List.copyOf(calls);
    }
  }
}
