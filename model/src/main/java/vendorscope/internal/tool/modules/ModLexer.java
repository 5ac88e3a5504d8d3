package vendorscope.internal.tool.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.project.InputException;
import vendorscope.internal.source.GoStrings;
import vendorscope.internal.tool.modules.ModLine.Word;

/** Splits a go.mod or go.work into directives, giving each line of a block that block's verb. */
final class ModLexer {
  private static final String PUNCTUATION = "()[]{},";

  private final Path file;
  private final String text;
  private int at;
  private int number;
  private String comment = "";

  ModLexer(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  List<ModLine> lines() {
    List<ModLine> lines = new ArrayList<>();
    Word blockVerb = null;
    while (at < text.length()) {
      List<Word> words = nextLine();
      if (words.isEmpty()) {
        continue;
      }
      Word first = words.get(0);
      int last = words.size() - 1;
      if (blockVerb != null && is(first, ")")) {
        if (last > 0) {
          throw error("expected a new line after the closing parenthesis");
        }
        blockVerb = null;
      } else if (blockVerb != null) {
        lines.add(
            new ModLine(
                blockVerb.text(), words, number, first.start(), comment, blockVerb.start()));
      } else if (last == 1 && is(words.get(1), "(")) {
        blockVerb = first;
      } else if (last != 2 || !is(words.get(1), "(") || !is(words.get(2), ")")) {
        lines.add(
            new ModLine(
                first.text(), words.subList(1, words.size()), number, first.start(), comment, -1));
      }
    }
    if (blockVerb != null) {
      throw error("the " + blockVerb.text() + " block is never closed");
    }
    return lines;
  }

  private boolean is(Word word, String punctuation) {
    return text.startsWith(punctuation, word.start());
  }

  private List<Word> nextLine() {
    number++;
    comment = "";
    int newLine = text.indexOf('\n', at);
    int end = newLine < 0 ? text.length() : newLine;
    List<Word> words = new ArrayList<>();
    while (at < end) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("//", at)) {
        comment = text.substring(at + 2, end).strip();
        break;
      } else {
        words.add(text.charAt(at) == '"' ? quoted(end) : bare(end));
      }
    }
    at = end + 1;
    return words;
  }

  private Word quoted(int lineEnd) {
    int start = at++;
    while (at < lineEnd && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    if (at >= lineEnd) {
      throw error("string not terminated");
    }
    String value =
        GoStrings.unescape(text.substring(start + 1, at++))
            .orElseThrow(() -> error("invalid escape in a string"));
    return new Word(value, start, at);
  }

  private Word bare(int lineEnd) {
    int start = at;
    for (; at < lineEnd; at++) {
      char c = text.charAt(at);
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '.') {
        continue;
      }
      if (Character.isWhitespace(c) || PUNCTUATION.indexOf(c) >= 0 || text.startsWith("//", at)) {
        break;
      }
      if (text.startsWith("/*", at)) {
        throw error("only // comments are allowed, not /* */");
      }
      if ("`'\"".indexOf(c) >= 0) {
        throw error("only double quotes are allowed, around a whole word");
      }
    }
    at = Math.max(at, start + 1);
    return new Word(text.substring(start, at), start, at);
  }

  private InputException error(String cause) {
    return InputException.at(file, number, cause);
  }
}
