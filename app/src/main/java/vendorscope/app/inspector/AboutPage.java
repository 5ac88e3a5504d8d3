package vendorscope.app.inspector;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.fact.Glossary;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Project;
import vendorscope.internal.size.Sizes;

/** The About tab: a subject's facts, and where it lies. */
record AboutPage(Page page, InspectorModel model, Subject subject, SourceModel source) {
  private static final int ERRORS = 3;

  void write() {
    Project project = model.graph().get().project();
    FactRows facts =
        new FactRows(
            page,
            subject,
            project.tool(),
            model.isPrivate(subject.owner()),
            term -> model.meaning(term, subject),
            source);
    page.later(model.otherFacts(subject), facts::introduction);
    Optional<Sizes> sizes = model.sizes().getValue();
    sizes.ifPresent(
        now -> {
          page.section("Size");
          page.later(model.size(now, subject), new SizeRows(page, now, subject, source)::of);
          page.section("Details");
        });
    new ShippingRows(page, model.graphOf(subject)).aside(subject);
    facts.rows(model.knownFacts(subject)).forEach(page::add);
    new ReplaceRows(page, project, subject).offer();
    errors(project);
    Optional<OwnCodeRows> own =
        Optional.of(subject)
            .filter(Subject::own)
            .map(each -> new OwnCodeRows(page, model.graphOf(each), each));
    own.ifPresent(OwnCodeRows::writeFacts);
    if (!subject.packages().isEmpty()) {
      new AffectedRows(page, model, subject).write();
    }
    own.ifPresent(OwnCodeRows::writeNeighbours);
    List<Path> dirs =
        (subject.kind() == Subject.Kind.PACKAGE
                ? subject.packages().stream().map(GoPackage::dir)
                : subject.copies().stream().map(this::folderOf))
            .filter(Objects::nonNull)
            .toList();
    if (!dirs.isEmpty()) {
      page.section(
          "Location",
          subject.packages().get(0).origin() == Origin.VENDOR
              ? model.meaning(Glossary.Term.VENDOR, subject)
              : null);
      dirs.forEach(
          dir -> page.folder(project.root().equals(dir) ? dir.toString() : project.display(dir)));
    }
    if (sizes.isEmpty()
        && subject.packages().stream()
            .anyMatch(each -> each.origin() == Origin.VENDOR || each.origin() == Origin.EXTERNAL)) {
      page.weight(
          "Without it", model.weight(subject, page.model().navigation().scope().get().program()));
    }
  }

  private void errors(Project project) {
    List<GoPackage> broken =
        subject.packages().stream()
            .filter(each -> each.error() != null && !each.has(PackageError.Kind.NOT_DOWNLOADED))
            .toList();
    if (subject.packages().stream().anyMatch(each -> each.has(PackageError.Kind.NOT_DOWNLOADED))) {
      page.text("Its code is not downloaded yet, so its imports and size are not known.", "muted");
    }
    if (!broken.isEmpty()) {
      VBox callout =
          Controls.callout(
              Tone.MISSING,
              broken.stream().allMatch(each -> each.origin() == Origin.MISSING)
                  ? "Missing"
                  : "Go reports an error");
      broken.stream()
          .map(
              each ->
                  (subject.packages().size() > 1 && each.origin() != Origin.MISSING
                          ? Labels.brief(each.path()) + ": "
                          : "")
                      + requireNonNull(each.error()).message())
          .distinct()
          .limit(ERRORS)
          .forEach(
              error ->
                  callout
                      .getChildren()
                      .add(Controls.paragraph(error.replace(project.root() + File.separator, ""))));
      page.add(callout);
    }
  }

  private @Nullable Path folderOf(Copy copy) {
    Path dir = copy.dir();
    return dir != null
            && subject.kind() == Subject.Kind.FOLDER
            && ImportPaths.within(subject.name(), copy.name())
        ? dir.resolve(ImportPaths.below(subject.name(), copy.name()))
        : dir;
  }
}
