package vendorscope.internal.view.tour;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.WrittenName;
import vendorscope.internal.library.Synopsis;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.StoredName;
import vendorscope.internal.tool.settings.StoredStep;
import vendorscope.internal.view.tour.TourStep.Item;
import vendorscope.internal.view.tour.TourStep.Picture;

/** The steps that a team has written into vendorscope.yaml. */
record TeamSteps(ImportGraph graph) {
  /** A mistake in them becomes a step that says where it is. */
  List<TourStep> all() {
    try {
      List<TourStep> steps = new ArrayList<>();
      ProjectSettings.of(graph.project())
          .tour()
          .forEach(stored -> steps.add(step("team " + (steps.size() + 1), stored)));
      return steps;
    } catch (InputException e) {
      String why = Failures.describe(e).replace(graph.project().root() + File.separator, "");
      return List.of(
          new TourStep(
              "team 1",
              "The team's steps cannot be read",
              new Sentences().say(why),
              List.of(),
              Picture.CODE));
    }
  }

  private TourStep step(String id, StoredStep stored) {
    List<Item> items = stored.packages().stream().map(this::item).toList();
    List<Subject> lit = items.stream().map(Item::subject).filter(Objects::nonNull).toList();
    Picture picture =
        lit.stream().allMatch(Subject::own)
            ? Picture.CODE
            : lit.stream()
                    .allMatch(
                        subject -> subject.kind() == Subject.Kind.DEPENDENCY && subject.foreign())
                ? Picture.MAP
                : Picture.GRAPH;
    return new TourStep(id, stored.title(), new Sentences().say(stored.text()), items, picture);
  }

  private Item item(StoredName name) {
    WrittenName written = new WrittenName(graph, name);
    return written
        .subject()
        .map(
            subject ->
                Item.of(
                    name.written(),
                    subject,
                    subject
                        .single()
                        .map(GoPackage::dir)
                        .flatMap(Synopsis::ofPackage)
                        .map(Sentences::brief)
                        .orElse("")))
        .orElseGet(
            () ->
                new Item(
                    name.written(),
                    null,
                    written.gone()
                        ? "Gone from the project. Correct line "
                            + name.line()
                            + " of "
                            + ProjectSettings.NAME
                            + "."
                        : "Not in this build.",
                    "",
                    ""));
  }
}
