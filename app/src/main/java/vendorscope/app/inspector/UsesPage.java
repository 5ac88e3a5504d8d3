package vendorscope.app.inspector;

import static vendorscope.app.inspector.Rows.heading;
import static vendorscope.app.inspector.Rows.list;
import static vendorscope.app.inspector.Rows.note;
import static vendorscope.app.inspector.Rows.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.app.source.EditorMenu;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.names.Definition;
import vendorscope.internal.source.names.NameIndex;
import vendorscope.internal.source.names.UsedNames;
import vendorscope.internal.view.layout.Link;

/** The names that are used of a subject or along an edge, and where. */
record UsesPage(Page page, InspectorModel model, SourceModel source) {
  private static final int FIRST_NAMES = 8;
  private static final int FIRST_ROWS = 6;

  /**
   * @param declared what each of the names' packages exports
   * @param others how many importers in other dependencies were left out
   */
  record Found(
      Project project,
      UsedNames used,
      Map<GoPackage, Map<String, Definition>> declared,
      int others) {
    /** Reads the disk. */
    static Found of(NameIndex index, UsedNames used, int others) {
      return new Found(
          index.project(),
          used,
          used.names().stream()
              .map(UsedNames.Name::target)
              .distinct()
              .collect(Collectors.toMap(each -> each, index::exported)),
          others);
    }

    Optional<Definition> definition(UsedNames.Name name) {
      return Optional.ofNullable(declared.get(name.target())).map(all -> all.get(name.name()));
    }
  }

  void write(Subject subject) {
    OwnCode code = model.graphOf(subject).ownCode();
    page.later(
        model.uses(subject),
        found -> {
          List<UsedNames.User> users = found.used().users();
          if (users.isEmpty()) {
            return List.of(
                Controls.paragraph(
                    "Nothing imports it on " + found.project().target().describe() + ".", "muted"));
          }
          List<Node> nodes = new ArrayList<>();
          if (users.get(0).importer().origin() != Origin.LOCAL) {
            nodes.add(
                Controls.paragraph("Your code does not import it. This is what other code uses."));
          }
          nodes.addAll(names(found));
          nodes.add(heading("Used by " + Words.count(users.size(), "package")));
          nodes.add(list(users, FIRST_ROWS, user -> user(code, user)));
          if (found.others() > 0) {
            nodes.add(
                note(
                    "Not counted: "
                        + Words.count(found.others(), "importer")
                        + " in dependencies."));
          }
          return nodes;
        });
  }

  void write(Link link) {
    page.later(model.uses(link), this::names);
  }

  private List<Node> names(Found found) {
    UsedNames used = found.used();
    List<Node> nodes = new ArrayList<>(List.of(heading("Used: " + used.describe())));
    if (!used.names().isEmpty()) {
      nodes.add(list(used.names(), FIRST_NAMES, name -> name(found, name)));
    }
    nodes.add(note(UsedNames.NOT_COUNTED));
    used.gaps(found.project()).forEach(gap -> nodes.add(note(gap)));
    if (!used.hidden().isEmpty()) {
      nodes.add(heading("Imports that hide the use"));
      nodes.add(
          list(
              used.hidden(),
              FIRST_ROWS,
              each ->
                  row(
                      place(found.project(), List.of(new Site(each.file(), each.line(), "")), 0),
                      each.kind())));
    }
    return nodes;
  }

  /** A name that opens to its places. */
  private Node name(Found found, UsedNames.Name name) {
    Optional<Definition> definition = found.definition(name);
    String text = found.declared().size() > 1 ? name.qualified() : name.name();
    FontIcon arrow = new FontIcon(Feather.CHEVRON_RIGHT);
    VBox block = new VBox(2);
    Hyperlink opener =
        Controls.styled(
            Controls.link(
                text,
                () -> {
                  boolean open = block.getChildren().size() > 1;
                  arrow.setRotate(open ? 0 : 90);
                  if (open) {
                    block.getChildren().remove(1);
                  } else {
                    block.getChildren().add(places(found.project(), name, definition));
                  }
                }),
            "used-name");
    opener.setGraphic(
        Controls.row(
            2,
            arrow,
            Controls.rigid(
                Controls.label(definition.map(each -> each.kind().word()).orElse(""), "muted"))));
    definition.ifPresent(each -> EditorMenu.on(opener, source, each.file(), each.line()));
    Tips.on(opener, name.target().path() + "." + name.name());
    block.getChildren().add(row(opener, Words.number(name.uses().size())));
    if (found.used().names().size() == 1) {
      opener.fire();
    }
    return block;
  }

  private Node places(Project project, UsedNames.Name name, Optional<Definition> definition) {
    List<Site> sites =
        name.uses().stream()
            .map(use -> new Site(use.file(), use.line(), name.qualified()))
            .toList();
    VBox places =
        Controls.styled(
            new VBox(
                2,
                list(
                    IntStream.range(0, sites.size()).boxed().toList(),
                    FIRST_ROWS,
                    index -> place(project, sites, index))),
            "used-places");
    definition.ifPresent(
        each ->
            places
                .getChildren()
                .add(EditorMenu.link("Declaration", source, List.of(Site.of(each)), 0)));
    return places;
  }

  private Node place(Project project, List<Site> sites, int index) {
    String text = sites.get(index).describe(project);
    Hyperlink link = Controls.styled(EditorMenu.link(text, source, sites, index), "site");
    link.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    return Tips.on(link, text);
  }

  private Node user(OwnCode code, UsedNames.User user) {
    GoPackage importer = user.importer();
    return row(
        page.link(
            importer.origin() == Origin.LOCAL ? code.name(importer) : Labels.brief(importer.path()),
            Subject.of(importer)),
        Words.number(user.places()));
  }
}
