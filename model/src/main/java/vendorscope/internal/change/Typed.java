package vendorscope.internal.change;

import java.time.DateTimeException;
import java.time.LocalDate;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;

/** Checks what the user has typed for a change. */
public final class Typed {
  private Typed() {}

  /** Reads a day, such as 2027-03-31. */
  public static LocalDate day(String typed) {
    try {
      return LocalDate.parse(typed.strip());
    } catch (DateTimeException e) {
      throw new InputException("\"" + typed + "\" is not a date. Give one such as 2027-03-31.", e);
    }
  }

  /** Whether text can only be one version, and no range. */
  public static boolean single(String version) {
    return version.matches("\\w[^\\s:^~<>*?\\\\]*") && !version.contains("..");
  }

  static void requireVersion(String version) {
    if (!version.matches("[\\w^~<>=!*][^\\p{Cntrl}:?\\\\'\"]*") || version.contains("..")) {
      throw new ChangeException(
          "\"" + version + "\" is not a version, range, tag, branch or commit.");
    }
  }

  static void requireImportPath(String path) {
    if (!ImportPaths.wellFormed(path) || !ImportPaths.hasHost(path)) {
      throw new InputException(
          "\""
              + Words.withoutCredentials(path)
              + "\" is not the import path of a dependency. Give one such as"
              + " github.com/pkg/errors.");
    }
  }

  static void requireWritable(Tool tool) {
    if (!tool.writable()) {
      throw Tool.notWritable(tool.toString());
    }
  }

  static void requireSingle(String version) {
    if (!single(version)) {
      throw new ChangeException(
          "\""
              + version
              + "\" is not a version, tag, branch or commit. A pin takes one version, not a"
              + " range.");
    }
  }
}
