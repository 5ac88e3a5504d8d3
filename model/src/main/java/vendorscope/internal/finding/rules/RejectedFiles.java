package vendorscope.internal.finding.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.tool.pins.PinFile;

/** {@code tool-refuses}: files that can be read here, and that their own tool would reject. */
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
        .ledger()
        .ifPresent(
            ledger ->
                ledger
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

  /**
   * glide's YAML library knows byte-order marks and UTF-16, but insists on valid text; the others
   * are the reverse.
   */
  private Optional<String> encoding(TextFile file) {
    String name = String.valueOf(file.path().getFileName());
    if (name.equals(PinFile.NAME) || !file.exists()) {
      return Optional.empty();
    }
    if (name.startsWith("glide.")) {
      return Optional.of("is not valid UTF-8").filter(what -> file.charset().equals(ISO_8859_1));
    }
    boolean wide = file.charset().name().startsWith("UTF-16");
    return Optional.of(wide ? "is UTF-16" : "starts with a byte-order mark")
        .filter(
            what -> wide || (file.marked() && !name.endsWith(".sum") && !name.equals("depfile")));
  }

  private String tool() {
    return context.modules() ? "go" : context.project().tool();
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
