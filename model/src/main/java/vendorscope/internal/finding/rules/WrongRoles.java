package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.WrittenName;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.StoredName;
import vendorscope.internal.tool.settings.StoredRole;

/** {@code wrong-role}: the corrections to what ships that cannot be read, or have no effect. */
record WrongRoles(ImportGraph graph) {
  static final FindingKind KIND =
      new FindingKind(
          "wrong-role",
          "An entry under roles in vendorscope.yaml cannot be read, names no package of the"
              + " project, or sets aside one that ships.");

  static final Rule RULE =
      new Rule(
          KIND,
          "what ships",
          context -> new WrongRoles(context.graph()).find(),
          Rule.Need.WHOLE_REPOSITORY,
          Rule.Need.OTHER_FILES);

  List<Finding> find() {
    return graph.shipping().fault().map(fault -> List.of(unreadable(fault))).orElseGet(this::idle);
  }

  private Finding unreadable(InputException fault) {
    return Finding.of(KIND, Severity.ERROR, ProjectSettings.NAME)
        .titled("Roles cannot be read", "what ships is only guessed")
        .at(site(Math.max(1, fault.line())))
        .says(
            "The roles in " + ProjectSettings.NAME + " cannot be read: " + fault.reason(),
            "Correct that line. Until then, what ships is guessed from the names of folders.");
  }

  private List<Site> site(int line) {
    return List.of(new Site(graph.project().root().resolve(ProjectSettings.NAME), line, ""));
  }

  private List<Finding> idle() {
    OwnCode code = graph.ownCode();
    List<Finding> findings = new ArrayList<>();
    for (StoredRole role : ProjectSettings.of(graph.project()).roles()) {
      StoredName name = role.name();
      WrittenName written = new WrittenName(graph, name);
      if (written.gone() || written.subject().filter(found -> !found.own()).isPresent()) {
        boolean holdsSome =
            code.packages().stream()
                .anyMatch(each -> ImportPaths.within(code.folder(each), name.path()));
        findings.add(
            finding(
                name,
                name.written(),
                " names no package",
                "The project has no package " + name.written() + ".",
                holdsSome
                    ? "For the packages below that folder, write "
                        + ImportPaths.join(name.path(), "...")
                        + "."
                    : "Correct or remove that name in " + ProjectSettings.NAME + "."));
      }
    }
    graph
        .shipping()
        .overruled()
        .forEach(
            (own, name) ->
                findings.add(
                    finding(
                        name,
                        code.name(own),
                        " ships all the same",
                        ProjectSettings.NAME
                            + " sets "
                            + code.name(own)
                            + " aside, but it ships, because it is imported by "
                            + Words.some(
                                graph.importersOf(own).stream()
                                    .filter(each -> graph.shipping().extent().has(each, own))
                                    .map(code::name)
                                    .toList())
                            + ".",
                        "Remove that import, or list " + code.name(own) + " under ships.")));
    return findings;
  }

  private Finding finding(
      StoredName name, String subject, String title, String what, String advice) {
    return Finding.of(KIND, Severity.WARNING, subject)
        .titled("Role without effect", subject + title)
        .at(site(name.line()))
        .says(what, advice);
  }
}
