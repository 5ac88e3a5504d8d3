package vendorscope.internal.upstream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import vendorscope.internal.machine.Environment;

/** Shares out a list of arguments among as many runs of a program as it takes. */
public final class CommandLines {
  /** Windows allows a line of 32,767 characters, and other systems at least 262,144. */
  private static final int MOST_CHARACTERS = Environment.windows() ? 24_000 : 150_000;

  private CommandLines() {}

  /** The words in order, in lists that leave room for a command and its options. */
  public static List<List<String>> of(Collection<String> words) {
    List<List<String>> lines = new ArrayList<>();
    int length = MOST_CHARACTERS;
    for (String word : words) {
      if (length >= MOST_CHARACTERS) {
        lines.add(new ArrayList<>());
        length = 0;
      }
      lines.get(lines.size() - 1).add(word);
      length += word.length() + 1;
    }
    return lines;
  }
}
