package vendorscope.internal.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.project.TextFile;

/** How alike the copies of a package are, judged by their Go files other than tests. */
public enum Sameness {
  IDENTICAL("Their code is identical."),
  LINE_ENDINGS("Their code differs only in line endings."),
  DIFFERENT("Their code is different.");

  private final String sentence;

  Sameness(String sentence) {
    this.sentence = sentence;
  }

  public String sentence() {
    return sentence;
  }

  /** The one of the two that is less alike. */
  public Sameness worse(Sameness other) {
    return this == DIFFERENT || other == IDENTICAL ? this : other;
  }

  public static Sameness of(List<Path> dirs) {
    List<List<Path>> files = dirs.stream().map(GoFiles::code).toList();
    if (files.stream().map(each -> each.stream().map(Path::getFileName).toList()).distinct().count()
        > 1) {
      return DIFFERENT;
    }
    Sameness result = IDENTICAL;
    for (int i = 0; !files.isEmpty() && i < files.get(0).size(); i++) {
      int index = i;
      Set<String> texts =
          files.stream()
              .map(each -> TextFile.read(each.get(index)).text())
              .collect(Collectors.toSet());
      if (texts.size() > 1
          && texts.stream().map(text -> text.replace("\r\n", "\n")).distinct().count() > 1) {
        return DIFFERENT;
      }
      result = texts.size() > 1 ? LINE_ENDINGS : result;
    }
    return result;
  }
}
