package vendorscope.app.inspector;

import java.util.List;
import java.util.function.BiPredicate;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.source.EditorMenu;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.view.layout.Link;

/**
 * What the inspector says about an edge of the graph: its weight, and the imports that cause it.
 */
record LinkPage(Page page, InspectorModel model, Link link, SourceModel source) {
  private static final int IMPORTERS = 40;

  void write(List<Node> actions) {
    ImportGraph graph = model.graph().get();
    page.add(
        new Title(actions.toArray(Node[]::new))
            .show(
                link.from().title() + " → " + link.to().title(),
                Words.count(link.count(), "import") + " between their packages"));
    BiPredicate<GoPackage, GoPackage> part = link.imports();
    new UsesPage(page, model, source).write(link);
    page.weight("Without these imports", model.weight(link));
    page.section("Where it comes from");
    List<GoPackage> importers =
        link.from().packages().stream()
            .filter(
                importer ->
                    graph.importsOf(importer).stream()
                        .anyMatch(imported -> part.test(importer, imported)))
            .toList();
    page.later(
        model.sites(link, importers.stream().limit(IMPORTERS).toList()),
        found -> found.stream().map(this::block).toList());
    if (importers.size() > IMPORTERS) {
      page.text(
          "and "
              + Words.count(importers.size() - (long) IMPORTERS, "more package")
              + ". Expand a card in the graph to see which packages the edge joins.",
          "muted");
    }
  }

  private Node block(List<ImportSite> sites) {
    VBox block = new VBox(2, Controls.path(Labels.brief(sites.get(0).importer().path()), "strong"));
    for (ImportSite site : sites) {
      Hyperlink place =
          EditorMenu.link(
              site.file().getFileName() + ":" + site.line(), source, site.file(), site.line());
      block
          .getChildren()
          .add(
              Controls.row(
                  8,
                  Controls.styled(place, "site"),
                  Controls.spacer(),
                  Controls.path(Labels.last(site.imported().path()), "muted", "fine")));
    }
    return block;
  }
}
