package vendorscope.app.inspector;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.source.EditorMenu;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Words;
import vendorscope.internal.size.Saving;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.source.ImportSite;

/**
 * What a subject takes of the build in the Size view, what would go with it, and what holds it in.
 */
record SizeRows(Page page, Sizes sizes, Subject subject, SourceModel source) {
  static final int LISTED = 5;

  /**
   * What has been worked out.
   *
   * @param sites the lines of the first few of the saving's holders
   */
  record Found(Saving saving, List<Subject> dependencies, List<ImportSite> sites) {}

  List<Node> of(Found found) {
    Saving saving = found.saving();
    Sizes.Unit unit = sizes.unit();
    String build = sizes.extent().words();
    if (saving.itself() == 0) {
      return List.of(Controls.paragraph("It adds nothing to " + build + ".", "muted"));
    }
    List<Node> nodes = new ArrayList<>();
    nodes.add(
        Controls.paragraph(
            unit.describe(saving.itself())
                + ", "
                + sizes.share(saving.itself())
                + " of "
                + build
                + ".",
            "strong"));
    long extra = subject.kind().insideCopy() ? 0 : sizes.extra(subject.packages());
    if (extra > 0) {
      nodes.add(
          Controls.callout(
              Tone.DUPLICATE,
              "",
              Controls.paragraph("Its extra copies cost " + unit.describe(extra) + ".")));
    }
    nodes.add(
        Controls.paragraph(
            saving.others().isEmpty()
                ? "Removing it would remove nothing else."
                : Words.count(saving.others().size(), "other package")
                    + " would go with it: "
                    + unit.describe(saving.inAll())
                    + " in all."));
    for (Subject each : found.dependencies().stream().limit(LISTED).toList()) {
      Label size = Controls.label(unit.describe(sizes.of(each.packages())), "muted", "fine");
      nodes.add(
          Controls.row(6, page.link(each.label(), each), Controls.spacer(), Controls.rigid(size)));
    }
    more(nodes, found.dependencies().size());
    if (unit == Sizes.Unit.BYTES) {
      nodes.add(
          Controls.paragraph(
              "Its types and debug information are not counted. Build without it to see the real"
                  + " saving.",
              "muted",
              "fine"));
    }
    if (!saving.holders().isEmpty()) {
      nodes.add(
          Rows.heading("Kept in the build by " + Words.count(saving.holders().size(), "import")));
      found.sites().forEach(site -> nodes.add(site(site)));
      more(nodes, saving.holders().size());
    }
    return nodes;
  }

  private Node site(ImportSite site) {
    Hyperlink file =
        EditorMenu.link(
            sizes.graph().project().display(site.file()) + ":" + site.line(),
            source,
            site.file(),
            site.line());
    file.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    GoPackage imported = site.imported();
    return new VBox(
        file,
        Controls.paragraph(
            "imports "
                + Labels.within(imported.copy().name(), imported.path())
                + (subject.packages().contains(imported) ? "" : ", which needs it"),
            "muted",
            "fine"));
  }

  private static void more(List<Node> nodes, int all) {
    if (all > LISTED) {
      nodes.add(Controls.label("and " + (all - LISTED) + " more", "muted"));
    }
  }
}
