package vendorscope.internal.view.tour;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Advice;

/**
 * One stop of the tour: a headline, a few sentences, and things to click.
 *
 * @param id stays the same when other steps come or go
 * @param program the id of the one program that the picture shows, if it shows only one
 */
public record TourStep(
    String id,
    String title,
    List<Phrase> text,
    List<Item> items,
    Picture picture,
    @Nullable String program) {
  /** What stands beside a step. */
  public enum Picture {
    MAP,
    CODE,
    SIZE,
    /** Just what the step names, package by package. */
    GRAPH
  }

  /**
   * A piece of a sentence.
   *
   * @param subject what it names, if it is a name
   * @param meaning its explanation, if it is a word that has one; else ""
   * @param site the line of source that it names, if it names one
   */
  public record Phrase(
      String text, @Nullable Subject subject, String meaning, @Nullable Site site) {
    Phrase(String text, @Nullable Subject subject, String meaning) {
      this(text, subject, meaning, null);
    }
  }

  /**
   * One point of a step. Any text but the label may be empty.
   *
   * @param subject what a click selects; null if there is nothing to show
   * @param meaning explains the note
   * @param command one of the project's own tool
   * @param advice what Vendorscope can do, in place of a command
   */
  public record Item(
      String label,
      @Nullable Subject subject,
      String note,
      String meaning,
      String command,
      @Nullable Advice advice) {
    Item(String label, @Nullable Subject subject, String note, String meaning, String command) {
      this(label, subject, note, meaning, command, null);
    }

    static Item of(String label, Subject subject, String note) {
      return new Item(label, subject, note, "", "");
    }

    static Item of(Advice advice) {
      return new Item(advice.lead(), null, "", "", "", advice);
    }
  }

  TourStep(String id, String title, Sentences text, List<Item> items, Picture picture) {
    this(id, title, text.phrases(), items, picture, null);
  }

  /** Everything that it names. */
  public List<Subject> lit() {
    return Stream.concat(text.stream().map(Phrase::subject), items.stream().map(Item::subject))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  public String plainText() {
    return text.stream().map(Phrase::text).collect(Collectors.joining());
  }
}
