package vendorscope.internal.finding.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.modules.DamagedFiles;
import vendorscope.internal.tool.settings.ProjectSettings;

/** {@code tool-refuses}: files that their own tool would reject. And {@code encoding}. */
record RejectedFiles(RuleContext context) {
  static final FindingKind REFUSED =
      new FindingKind(
              DamagedFiles.REFUSED,
              "The tool that this file belongs to would stop at it.",
              Trait.ROOT_CAUSE,
              Trait.KNOWN_BY_CLUES)
          .explaining(Explainer.ANY);

  static final Rule REFUSALS =
      new Rule(
          REFUSED,
          "the manifest",
          context -> new RejectedFiles(context).refused(),
          Rule.Need.ONLY_MANIFESTS);

  static final FindingKind ENCODING =
      new FindingKind(
          "encoding", "A manifest is not UTF-8, so some of its text may be shown garbled.");

  static final Rule ENCODINGS =
      new Rule(
          ENCODING,
          "the encoding of the manifest",
          context -> new RejectedFiles(context).garbled());

  private List<Finding> refused() {
    Project project = context.project();
    List<Finding> found = new ArrayList<>();
    for (TextFile file : project.files().all()) {
      Optional<String> what = encoding(file);
      if (what.isPresent()) {
        Finding.Draft draft = draft(new Site(file.path(), 1, ""), what.get());
        String message =
            project.display(file.path())
                + ": It "
                + what.get()
                + ", which "
                + tool()
                + " cannot read.";
        found.add(
            context.modules()
                    && DamagedFiles.Role.of(file.path())
                        .flatMap(DamagedFiles.Role::kind)
                        .isPresent()
                ? draft
                    .fix(true, "Save as UTF-8", RefusedModuleFiles.REPAIR)
                    .advisesFix(message, "To save it as UTF-8, without a byte-order mark")
                : draft.says(message, "Save it as UTF-8, without a byte-order mark."));
      }
    }
    if (context.modules()) {
      found.addAll(new RefusedModuleFiles(context).find());
    }
    for (ToolFiles.Fault fault : context.toolFiles().map(ToolFiles::refusals).orElse(List.of())) {
      TextFile file = project.files().get(project.root().resolve(fault.file()));
      found.add(
          draft(Site.of(file, fault.near()), fault.text())
              .says(project.display(file.path()) + ": " + fault.text(), ""));
    }
    return found;
  }

  private List<Finding> garbled() {
    return context.project().files().all().stream()
        .filter(file -> file.charset().equals(ISO_8859_1) && encoding(file).isEmpty())
        .map(this::garbled)
        .toList();
  }

  private Finding garbled(TextFile file) {
    String name = context.project().display(file.path());
    return Finding.of(ENCODING, Severity.WARNING, name)
        .titled("Not UTF-8", name)
        .at(List.of(new Site(file.path(), file.firstStrayLine(), "has a byte that is not UTF-8")))
        .says(
            name
                + " is not UTF-8, so text outside ASCII, such as the reason for a pin, may"
                + " be shown garbled. A save keeps those bytes as they are.",
            "Save it as UTF-8.");
  }

  /** What keeps the tool from reading one of its own files. */
  private Optional<String> encoding(TextFile file) {
    return !file.exists() || file.path().endsWith(ProjectSettings.NAME)
        ? Optional.empty()
        : Adapters.of(context.project().tool()).flatMap(adapter -> adapter.encodingFault(file));
  }

  private String tool() {
    return context.modules() ? "go" : context.project().toolName();
  }

  private Finding.Draft draft(Site site, String fault) {
    String name = context.project().display(site.file());
    return Finding.of(REFUSED, Severity.ERROR, context.project().name())
        .titled("Refused by " + tool(), name)
        .at(List.of(site))
        .atEachSite(name + ": " + fault)
        .clues(List.of(name));
  }
}
