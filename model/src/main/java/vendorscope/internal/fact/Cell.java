package vendorscope.internal.fact;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Tone;

/**
 * A fact about one dependency, as one place shows it.
 *
 * @param text "" to show nothing
 * @param label what goes before the text in the inspector; for a badge or a column, the longer form
 *     of the text
 * @param file one to open from it
 * @param term a word that explains it
 */
public record Cell(
    String text,
    String label,
    @Nullable Tone tone,
    @Nullable Path file,
    Glossary.@Nullable Term term) {
  public static final Cell EMPTY = of("");

  public static Cell of(String text) {
    return new Cell(text, "", null, null, null);
  }

  public Cell withLabel(String words) {
    return new Cell(text, words, tone, file, term);
  }

  public Cell withTone(Tone colour) {
    return new Cell(text, label, colour, file, term);
  }

  public Cell withFile(Path path) {
    return new Cell(text, label, tone, path, term);
  }

  public Cell withTerm(Glossary.Term word) {
    return new Cell(text, label, tone, file, word);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** The label of a badge or column if it has one, else its text. */
  public String longText() {
    return label.isEmpty() ? text : label;
  }
}
