package vendorscope.internal.tool.modules;

import java.util.List;
import java.util.stream.Collectors;

/**
 * One directive of a go.mod or go.work, with the positions that edits need.
 *
 * @param start where its text begins: at the verb, or inside a block at the first argument
 * @param comment the text after {@code //} on the same line, stripped
 * @param block where the block that holds it opens, or -1
 */
public record ModLine(
    String verb, List<Word> words, int number, int start, String comment, int block) {

  /** An argument without its quotes, and the characters that it spans. */
  public record Word(String text, int start, int end) {}

  public String word(int index) {
    return words.get(index).text();
  }

  int end() {
    return words.get(words.size() - 1).end();
  }

  /** Its words, with one space between each two. */
  String arguments() {
    return words.stream().map(Word::text).collect(Collectors.joining(" "));
  }

  /** As it would read outside a block, without its comment. */
  @Override
  public String toString() {
    return verb + " " + arguments();
  }
}
