package vendorscope.internal.finding.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.tool.settings.ProjectSettings;

/**
 * {@code tool-refuses}: files that can be read here, and that their own tool would reject. And
 * {@code encoding}.
 */
record RejectedFiles(RuleContext context) {
  List<Finding> find() {
    Project project = context.project();
    List<Finding> found = new ArrayList<>();
    for (TextFile file : project.files().all()) {
      encoding(file)
          .ifPresent(
              what ->
                  found.add(
                      finding(
                          new Site(file.path(), 1, ""),
                          "It " + what + ", which " + tool() + " cannot read.",
                          "Save it as UTF-8, without a byte-order mark.")));
      if (encoding(file).isEmpty() && file.charset().equals(ISO_8859_1)) {
        String name = project.display(file.path());
        found.add(
            Finding.of(FindingKind.ENCODING, Severity.WARNING, name)
                .titled("Not UTF-8", name)
                .at(
                    List.of(
                        new Site(
                            file.path(), file.firstStrayLine(), "has a byte that is not UTF-8")))
                .says(
                    name
                        + " is not UTF-8, so text outside ASCII, such as the reason for a pin, may"
                        + " be shown garbled. A save keeps those bytes as they are.",
                    "Save it as UTF-8."));
      }
    }
    context
        .moduleFiles()
        .ifPresent(
            modules ->
                modules
                    .workspace()
                    .faults()
                    .forEach(
                        fault ->
                            found.add(
                                finding(
                                    new Site(modules.workspace().top().file(), 1, ""),
                                    fault,
                                    ""))));
    context
        .toolFiles()
        .ifPresent(
            toolFiles ->
                toolFiles
                    .refusals()
                    .forEach(
                        fault ->
                            found.add(
                                finding(
                                    Site.of(
                                        project.files().get(project.root().resolve(fault.file())),
                                        fault.near()),
                                    fault.text(),
                                    ""))));
    return found;
  }

  /** What keeps the tool from reading one of its own files. */
  private Optional<String> encoding(TextFile file) {
    return !file.exists() || file.path().endsWith(ProjectSettings.NAME)
        ? Optional.empty()
        : Adapters.of(context.project().tool()).flatMap(adapter -> adapter.encodingFault(file));
  }

  private String tool() {
    return context.modules() ? "go" : context.project().tool().toString();
  }

  private Finding finding(Site site, String what, String advice) {
    String name = context.project().display(site.file());
    return Finding.of(FindingKind.TOOL_REFUSES, Severity.ERROR, context.project().name())
        .titled("Refused by " + tool(), name)
        .at(List.of(site))
        .clues(List.of(name))
        .says(name + ": " + what, advice);
  }
}
